"""The subgroups that have been given names."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShortcut, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QHeaderView, QPushButton, QTreeView, QWidget

from permscope_desktop.compute.naming import describe_definition
from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.document.questions import Named, Names
from permscope_desktop.document.state import State
from permscope_desktop.features.subgroups.compute.questions import NAMED_HEADER, NamedRow, list_named
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import keys
from permscope_desktop.widgets.controls import Remark, as_card, column, heading, row
from permscope_desktop.widgets.plain import tooltip


class NamedSubgroups(QWidget):
    opened = Signal(object)
    """Passes the `Named` that was clicked."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._entries: Channel[list[NamedRow]] = context.channel()
        self._shown: list[NamedRow] = []
        self.model = QStandardItemModel(self)
        self.model.setHorizontalHeaderLabels(list(NAMED_HEADER))
        self.view = self._build_view()
        self.remark = Remark()
        self.remove_button = QPushButton("Remove")
        self.setLayout(
            column(row(heading("Named subgroups"), (self.remark, 1), self.remove_button), self.view)
        )
        self.view.clicked.connect(self._open)
        self.view.activated.connect(self._open)
        self.view.selectionModel().selectionChanged.connect(self._show)
        self.remove_button.clicked.connect(self._remove)
        delete = QShortcut(self.view)
        delete.setKeys(keys.bound("Del"))
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self._remove)
        self._entries.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _build_view(self) -> QTreeView:
        view = as_card(QTreeView())
        view.setModel(self.model)
        view.setAccessibleName("Named subgroups")
        view.setRootIsDecorated(False)
        view.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        view.header().setStretchLastSection(False)
        view.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for narrow in (0, len(NAMED_HEADER) - 1):
            view.header().setSectionResizeMode(narrow, QHeaderView.ResizeMode.ResizeToContents)
        return view

    def _selected(self) -> Named | None:
        names = [index.data() for index in self.view.selectionModel().selectedRows()]
        return next((each for each in self._context.document.state.node.names if each.name in names), None)

    def _open(self) -> None:
        if named := self._selected():
            self.opened.emit(named)

    def _remove(self) -> None:
        if named := self._selected():
            self._context.document.change(State.unnaming, named.name)

    def _refresh(self) -> None:
        if names := self._context.document.state.node.names:
            self._entries.follow(self._analysis.proven, _list, names)
        else:
            self._entries.clear()
        self._show()

    def _show(self) -> None:
        names = self._context.document.state.node.names
        entries = self._entries.result or [
            NamedRow(n.name, describe_definition(n.definition, names), "…") for n in names
        ]
        if entries != self._shown:
            self._shown = entries
            self.model.setRowCount(0)
            for entry in entries:
                self.model.appendRow([_cell(text) for text in entry])
        self.remove_button.setEnabled(self._selected() is not None)
        hint = (
            "Type a name wherever a subgroup is asked for."
            if names
            else "None yet. Find a subgroup above, then name it."
        )
        self.remark.explain_own(self._entries, hint)


def _cell(text: str) -> QStandardItem:
    cell = QStandardItem(text)
    cell.setToolTip(tooltip(text))
    return cell


def _list(proven: Proven, names: Names) -> list[NamedRow]:
    return list(list_named(proven.explored.scope(names)))
