"""The library of groups: a list that follows a search field."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QPushButton, QTreeView, QWidget

from permscope.numbers import rough
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.inputs.library.search import Matches, search_library, whole_library
from permscope_desktop.features.inputs.library.shelves import LibraryEntry
from permscope_desktop.jobs.pool import Channel, Jobs, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Remark, as_card, column, row
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

_DISPLAY, _TOOLTIP = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole
_ROOT = QModelIndex()
_HEADERS = ("Name", "Order", "Family", "Description")
_WIDTHS = (160, 100, 150)
_MOVES = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class LibraryModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: tuple[LibraryEntry, ...] = ()

    def show_entries(self, entries: tuple[LibraryEntry, ...]) -> None:
        self.beginResetModel()
        self.entries = entries
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(_HEADERS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return _HEADERS[section] if role == _DISPLAY and orientation is Qt.Orientation.Horizontal else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if not index.isValid() or role not in (_DISPLAY, _TOOLTIP):
            return None
        entry = self.entries[index.row()]
        order = rough(entry.order, 10 if role == _DISPLAY else 100) if entry.order else ""
        text = (entry.text, order, entry.family, entry.description)[index.column()]
        return clipped(text, 200) if role == _DISPLAY else tooltip(text)


class Library(QDialog):
    chosen = Signal(str)
    """Passes the group's text."""

    def __init__(self, jobs: Jobs, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Library of groups")
        self._matches: Channel[Matches] = Channel(jobs)
        self._is_awaited = False
        self.field = QLineEdit(clearButtonEnabled=True)
        self.field.setAccessibleName("Search")
        self.field.setPlaceholderText("Search for a name (Q8), a word (simple), an order (16), or degree 8")
        self.model = LibraryModel(self)
        self.view = as_card(
            QTreeView(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        )
        self.view.setAccessibleName("Groups")
        self.view.setModel(self.model)
        for place, width in enumerate(_WIDTHS):
            self.view.setColumnWidth(place, fonts.scaled(width))
        self.remark = Remark()
        self.open_button, close = QPushButton("Open"), QPushButton("Close")
        self.open_button.setDefault(True)
        layout = column(
            self.field, (self.view, 1), row((self.remark, 1), self.open_button, close), spacing=10
        )
        layout.setContentsMargins(14, 14, 14, 12)
        self.setLayout(layout)
        self.resize(
            QSize(fonts.scaled(940), fonts.scaled(560)).boundedTo(self.screen().availableSize() * 0.92)
        )
        self.field.textChanged.connect(self._search)
        self.view.activated.connect(self._choose)
        self.open_button.clicked.connect(self._choose)
        close.clicked.connect(self.reject)
        self._matches.changed.connect(self._follow)
        self.finished.connect(self.field.clear)
        self._show(whole_library())

    def open(self) -> None:
        self.field.setFocus()
        super().open()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The list can be moved through without leaving the field."""
        if event.key() in _MOVES and self.field.hasFocus():
            QApplication.sendEvent(self.view, event)
        else:
            super().keyPressEvent(event)

    def _search(self, query: str) -> None:
        self._is_awaited = False
        if query.strip():
            self._matches.run(search_library, query)
        else:
            self._matches.clear()

    def _follow(self) -> None:
        channel = self._matches
        if channel.phase is not Phase.BUSY:
            self._show(
                channel.result or (Matches((), channel.message) if channel.message else whole_library())
            )
            if self._is_awaited:
                self._is_awaited = False
                self._choose()

    def _show(self, matches: Matches) -> None:
        self.model.show_entries(matches.entries)
        self.view.setCurrentIndex(self.model.index(0, 0))
        self.remark.say(matches.remark)

    def _choose(self) -> None:
        """An Enter that is quicker than the search waits for it."""
        if self._matches.phase is Phase.BUSY:
            self._is_awaited = True
        elif self.isVisible() and (index := self.view.currentIndex()).isValid():
            text = self.model.entries[index.row()].text
            self.accept()
            self.chosen.emit(text)
