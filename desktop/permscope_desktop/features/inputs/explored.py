"""The tree of the groups that have been explored."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QFont
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from permscope_desktop.compute.group_names import name_beside, name_tip
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Route
from permscope_desktop.document.state import State
from permscope_desktop.widgets import fonts, keys
from permscope_desktop.widgets.controls import as_card, column, heading
from permscope_desktop.widgets.plain import tooltip

_PLACE = Qt.ItemDataRole.UserRole
_NAME_WIDTH = 130
_EARLIER = "It was explored in another group. Change the text back, or click to try it in this one."


class ExploredTree(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._names: list[tuple[str, bool]] = []
        self._routes: list[Route] = []
        self._items: dict[Route, QTreeWidgetItem] = {}
        self.tree = as_card(QTreeWidget())
        self.tree.setHeaderHidden(True)
        self.tree.setColumnCount(2)
        self.tree.setAllColumnsShowFocus(True)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setMinimumSectionSize(0)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.setStyleSheet(self.tree.styleSheet() + "QTreeView::item { padding: 2px 0; }")
        self.tree.setRootIsDecorated(False)
        self.tree.setIndentation(14)
        self.tree.setMinimumHeight(2 * self.fontMetrics().height() + 4)
        self.tree.setAccessibleName("Explored groups")
        self.tree.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self._forget = QAction("&Forget this group", self.tree)
        self._forget.setShortcuts(keys.bound("Del"))
        self._forget.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.tree.addAction(self._forget)
        title = heading("Explored", "The kernels, images and subgroups that you have visited.")
        self.setLayout(column(title, (self.tree, 1)))
        document = analysis.document
        self._forget.triggered.connect(lambda: document.change(State.forgetting, document.state.route))
        self.tree.currentItemChanged.connect(self._go)
        analysis.changed.connect(self._refresh)
        analysis.names.changed.connect(self._show_names)

    def _go(self, item: QTreeWidgetItem | None) -> None:
        if item is not None:
            self._analysis.document.change(State.at, self._routes[item.data(0, _PLACE)])

    def _refresh(self) -> None:
        state = self._analysis.document.state
        routes = [node.route for node in state.nodes]
        self.tree.blockSignals(True)
        if routes != self._routes:
            self._routes, self._names = routes, []
            self._rebuild()
        if (names := [(self._analysis.step_name(n.route), n.earlier) for n in state.nodes]) != self._names:
            self._names = names
            for item, (name, earlier) in zip(self._items.values(), names, strict=True):
                _label(item, name, earlier)
        if self.tree.currentItem() is not self._items[state.route]:
            self.tree.setCurrentItem(self._items[state.route])
        self.tree.blockSignals(False)
        self._forget.setEnabled(bool(state.route))
        self._show_names()

    def _show_names(self) -> None:
        widths = [0]
        for route, item in self._items.items():
            name = self._analysis.names.visited.get(route)
            text = name_beside(item.text(0), name)
            item.setText(1, text)
            item.setToolTip(1, tooltip(name_tip(name)))
            widths.append(self.fontMetrics().horizontalAdvance(text) + 12 if text else 0)
        self.tree.setColumnWidth(1, min(max(widths), fonts.scaled(_NAME_WIDTH)))

    def _rebuild(self) -> None:
        self._items = {}
        self.tree.clear()
        for place, route in enumerate(self._routes):
            item = QTreeWidgetItem(self._items[route[:-1]]) if route else QTreeWidgetItem(self.tree)
            item.setData(0, _PLACE, place)
            self._items[route] = item
        self.tree.expandAll()


def _label(item: QTreeWidgetItem, name: str, earlier: bool) -> None:
    item.setText(0, f"Earlier text: {name}" if earlier else name)
    item.setToolTip(0, tooltip(f"{name}\n{_EARLIER}" if earlier else name))
    slanted = QFont()
    slanted.setItalic(earlier)
    item.setFont(0, slanted)
