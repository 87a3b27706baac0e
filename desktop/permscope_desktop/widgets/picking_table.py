"""A table of finished texts, whose rows are picked by mouse and keyboard."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QItemSelectionModel, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QHeaderView, QTreeView

from permscope_desktop.widgets import copying
from permscope_desktop.widgets.controls import as_card
from permscope_desktop.widgets.keys import ADDING
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

_DISPLAY, _TIP = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole
_ROOT = QModelIndex()
_Command = QItemSelectionModel.SelectionFlag
_CHOOSING = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)

TextRows = Sequence[Sequence[str]]


class PickedRowsModel(QAbstractTableModel):
    def __init__(self, columns: Mapping[str, str], parent: QObject) -> None:
        super().__init__(parent)
        self.columns = list(columns.items())
        self.rows: TextRows = ()
        self.tip_at: Callable[[int], str] | None = None

    def show_rows(self, rows: TextRows) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _TIP) or not index.isValid():
            return None
        text = self.rows[index.row()][index.column()]
        return text if role == _DISPLAY else tooltip(self.tip_at(index.row()) if self.tip_at else text)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal or role not in (_DISPLAY, _TIP):
            return None
        title, meaning = self.columns[section]
        return title if role == _DISPLAY else tooltip(meaning)


class PickingTable(QTreeView):
    """It only tells what was picked. The owner says what is selected, through `mark`."""

    picked = Signal(object, bool)
    """The row or None, and whether it is to be the second."""

    def __init__(self, name: str, columns: Mapping[str, str], wide: int) -> None:
        super().__init__()
        as_card(self)
        self.lines = PickedRowsModel(columns, self)
        self.subject_at: Callable[[int], copying.Subject | None] = lambda row: "\t".join(self.lines.rows[row])
        self._wide, self._marked = wide, list[int]()
        self.setModel(self.lines)
        self.setAccessibleName(name)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)

    def show_rows(self, rows: TextRows) -> None:
        if rows == self.lines.rows:
            return
        scrolled, self._marked = self.verticalScrollBar().value(), []
        self.lines.show_rows(rows)
        self.verticalScrollBar().setValue(scrolled)
        for column, (title, _) in enumerate(self.lines.columns):
            if column != self._wide:
                texts = title, max((row[column] for row in rows), key=len, default="")
                self.setColumnWidth(column, max(map(self.fontMetrics().horizontalAdvance, texts)) + 16)

    def mark(self, rows: Collection[int]) -> None:
        if list(rows) == self._marked:
            return
        self._marked, selection = list(rows), self.selectionModel()
        selection.clearSelection()
        for row in rows:
            selection.setCurrentIndex(self.lines.index(row, 0), _Command.Select | _Command.Rows)

    def selectionCommand(
        self, index: Index, event: QEvent | None = None
    ) -> QItemSelectionModel.SelectionFlag:
        return _Command.NoUpdate

    def selectAll(self) -> None:
        """At most two rows are ever selected."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if (index := self.indexAt(event.position().toPoint())).isValid():
            self.picked.emit(index.row(), bool(event.modifiers() & ADDING))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex().row()
        if event.matches(QKeySequence.StandardKey.Copy):
            if before >= 0 and (subject := self.subject_at(before)) is not None:
                copying.copy(self, subject)
        elif event.key() == Qt.Key.Key_Escape and self._marked:
            self.picked.emit(None, False)
        else:
            super().keyPressEvent(event)
            if (row := self.currentIndex().row()) >= 0 and (row != before or event.key() in _CHOOSING):
                self.picked.emit(row, bool(event.modifiers() & ADDING))
