"""A table of subgroups with a column of names, which fill in as they are found."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, Qt
from PySide6.QtWidgets import QHeaderView

from permscope.chains.group import PermGroup
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.name_label import NAME_MEANING, name_cell
from permscope_desktop.widgets.picking_table import PickedRowsModel, PickingTable, TextRows
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_ROOT = QModelIndex()
_NAME_DIGITS, _MOST_DIGITS = 15, 17


class NamedRowsModel(PickedRowsModel):
    """After its `columns` comes one with the name of each row's group."""

    def __init__(self, columns: Mapping[str, str], finder: NameFinder, parent: QObject) -> None:
        super().__init__(columns, parent)
        self.groups: Sequence[PermGroup | None] = ()
        self._finder = finder
        finder.arrived.connect(self._fill_in)

    def show_groups(self, groups: Sequence[PermGroup | None]) -> None:
        if groups != self.groups:
            self.groups = groups
            self._finder.want(filter(None, groups))
            self._fill_in()

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns) + 1

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if index.column() < len(self.columns):
            return super().data(index, role)
        return name_cell(
            self._finder, self.groups[index.row()] if index.row() < len(self.groups) else None, role
        )

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if section < len(self.columns) or orientation != Qt.Orientation.Horizontal:
            return super().headerData(section, orientation, role)
        return (
            "Name"
            if role == _DISPLAY
            else tooltip(NAME_MEANING)
            if role == Qt.ItemDataRole.ToolTipRole
            else None
        )

    def _fill_in(self) -> None:
        if self.rows:
            last = len(self.columns)
            self.dataChanged.emit(self.index(0, last), self.index(len(self.rows) - 1, last))


class NamedTable(PickingTable):
    """The names stand before the `wide` column, which has the generators."""

    def __init__(self, context: Context, name: str, columns: Mapping[str, str], wide: int) -> None:
        super().__init__(name, columns, wide)
        self.lines: NamedRowsModel = NamedRowsModel(
            columns, NameFinder(context.channel(background=True)), self
        )
        self.setModel(self.lines)
        header = self.header()
        header.setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(len(columns), _NAME_DIGITS * self.fontMetrics().horizontalAdvance("0"))
        header.moveSection(len(columns), wide)

    def show_groups(self, rows: TextRows, groups: Sequence[PermGroup | None]) -> None:
        """A long list of properties leaves room for the generators."""
        if rows != self.lines.rows:
            self.show_rows(rows)
            last, most = len(self.lines.columns) - 1, _MOST_DIGITS * self.fontMetrics().horizontalAdvance("0")
            self.setColumnWidth(last, min(self.columnWidth(last), most))
        self.lines.show_groups(groups)
