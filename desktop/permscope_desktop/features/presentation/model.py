"""A coset table of any length, whose cells are written when they are seen."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from permscope_desktop.features.presentation.compute import ListedCosets
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class CosetModel(QAbstractTableModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.cosets: ListedCosets | None = None
        self._header: list[str] = []

    def show_cosets(self, cosets: ListedCosets | None) -> None:
        self.beginResetModel()
        self.cosets, self._header = cosets, cosets.header if cosets else []
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() or self.cosets is None else len(self.cosets.table)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._header)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        is_title = orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole
        return self._header[section] if is_title and 0 <= section < len(self._header) else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if self.cosets is None or not index.isValid():
            return None
        if role == _Role.DisplayRole:
            return self.cosets.cell(index.row(), index.column())
        if index.column() == 1:
            return tooltip(self.cosets.cell(index.row(), 1)) if role == _Role.ToolTipRole else None
        return Qt.AlignmentFlag.AlignCenter if role == _Role.TextAlignmentRole else None
