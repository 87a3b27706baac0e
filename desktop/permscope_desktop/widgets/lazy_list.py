"""A list of any length whose rows are written when they are seen."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QPersistentModelIndex, Qt

Index = QModelIndex | QPersistentModelIndex

_DISPLAY = Qt.ItemDataRole.DisplayRole
_ROOT = QModelIndex()
_ROWS_A_FETCH = 200


class LazyList(QAbstractListModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._total = self._shown = 0
        self._describe: Callable[[int, int], Any] = lambda row, role: None

    def show_rows(self, total: int, describe: Callable[[int, int], Any]) -> None:
        """`describe(row, role)` gives the data."""
        self.beginResetModel()
        self._total, self._shown, self._describe = total, min(total, _ROWS_A_FETCH), describe
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._shown

    def canFetchMore(self, parent: Index) -> bool:
        return not parent.isValid() and self._shown < self._total

    def fetchMore(self, parent: Index) -> None:
        if self.canFetchMore(parent):
            shown = min(self._total, self._shown + _ROWS_A_FETCH)
            self.beginInsertRows(_ROOT, self._shown, shown - 1)
            self._shown = shown
            self.endInsertRows()

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        return self._describe(index.row(), role) if index.isValid() else None
