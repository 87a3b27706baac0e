"""One table of a walk, for a view."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from permscope_desktop.features.working.compute.frames import Sheet
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class SheetModel(QAbstractTableModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.sheet = Sheet()

    def show_sheet(self, sheet: Sheet) -> None:
        self.beginResetModel()
        self.sheet = sheet
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        named = orientation == Qt.Orientation.Horizontal and 0 <= section < len(self.sheet.columns)
        return self.sheet.columns[section] if named and role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        row, column = index.row(), index.column()
        if role in (_Role.DisplayRole, _Role.ToolTipRole):
            text = "".join(self.sheet.rows[row][column : column + 1])
            return text if role == _Role.DisplayRole else tooltip(text)
        if role == _Role.BackgroundRole and (row, column) in self.sheet.changed:
            colour = theme.category(1)
            colour.setAlphaF(0.25)
            return colour
        if role == _Role.ForegroundRole and row in self.sheet.faint:
            return theme.colours().muted
        return None
