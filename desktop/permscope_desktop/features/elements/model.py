"""A table of any length, whose rows are written on workers and handed in."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from permscope_desktop.features.elements.compute.lines import LineSource, ShownLine, ShownValue
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell
from permscope_desktop.widgets.plain import tooltip

_TOP = QModelIndex()
_DISPLAY = Qt.ItemDataRole.DisplayRole.value
_TOOLTIP = Qt.ItemDataRole.ToolTipRole.value
_BLANK = ShownValue()
_KEPT_LINES = 2_000
_KEPT_POINTS = 10_000_000


class LineModel(QAbstractTableModel):
    """`columns` has each one's title and meaning. A row that has not been handed in is blank."""

    def __init__(self, columns: Iterable[tuple[str, str]], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.columns = list(columns)
        self.source: LineSource | None = None
        self._count = 0
        self._lines: dict[int, ShownLine] = {}

    def set_source(self, source: LineSource | None, lines: Mapping[int, ShownLine]) -> None:
        self.beginResetModel()
        self.source, self._count, self._lines = source, 0 if source is None else len(source), dict(lines)
        self.endResetModel()

    def set_title(self, column: int, title: str) -> None:
        self.columns[column] = title, self.columns[column][1]
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, column, column)

    def add(self, lines: Mapping[int, ShownLine], in_sight: range) -> None:
        """Each line holds a permutation, so the oldest of those out of sight are let go."""
        if self.source is None or not lines:
            return
        self._lines.update(lines)
        room = min(_KEPT_LINES, _KEPT_POINTS // max(self.source.explored.group.degree, 1))
        unseen = [place for place in self._lines if place not in in_sight and place not in lines]
        for place in islice(unseen, max(0, len(unseen) - room)):
            del self._lines[place]
        self.dataChanged.emit(self.index(min(lines), 0), self.index(max(lines), len(self.columns) - 1))

    def line_at(self, place: int) -> ShownLine | None:
        return self._lines.get(place)

    def value_at(self, index: Index) -> ShownValue:
        line, column = self._lines.get(index.row()), index.column()
        return line.values[column] if line and 0 <= column < len(line.values) else _BLANK

    def cell_at(self, index: Index) -> Cell:
        value = self.value_at(index)
        return Cell(value.text, tone=value.tone, mono=not value.is_prose)

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY and index.isValid():
            return self.value_at(index).text
        if role == _TOOLTIP:
            value = self.value_at(index)
            return tooltip(value.tip or value.text) or None
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(self.columns):
            return None
        title, meaning = self.columns[section]
        return title if role == _DISPLAY else tooltip(meaning) if role == _TOOLTIP else None
