"""The parts of a group as the rows of a tree, and a tree whose groups have a column of names."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, Qt

from permscope.chains.group import PermGroup
from permscope.numbers import rough, shortened
from permscope_desktop.compute.group_names import known_name
from permscope_desktop.current.context import Context
from permscope_desktop.current.name_finder import NameFinder
from permscope_desktop.features.structure.compute.parts import Part
from permscope_desktop.features.structure.compute.series import SeriesTerm
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel, Row
from permscope_desktop.widgets.name_label import name_cell

_TONES = {"": "group", "i": "image", "k": "kernel"}


class NamedTreeModel(LazyTreeModel):
    """The column "Name" is filled in later, for rows whose tag is a part or a term."""

    def __init__(self, headers: Sequence[str], context: Context, parent: QObject) -> None:
        super().__init__(headers, parent)
        self._column = headers.index("Name")
        self.finder = NameFinder(context.channel(background=True))
        self.rewrite = self._text
        self.finder.arrived.connect(lambda: self._fill_in(QModelIndex()))

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole.value) -> Any:
        if role == Qt.ItemDataRole.ToolTipRole and (group := self._named_at(index)):
            return name_cell(self.finder, group, role)
        return super().data(index, role)

    def _named_at(self, index: Index) -> PermGroup | None:
        tag = self.tag_at(index) if index.column() == self._column else None
        return tag.group if isinstance(tag, Part | SeriesTerm) else None

    def _text(self, index: Index, cell: Cell) -> str:
        return name_cell(self.finder, self._named_at(index), Qt.ItemDataRole.DisplayRole) or cell.text

    def _fill_in(self, parent: QModelIndex) -> None:
        if count := self.rowCount(parent):
            self.dataChanged.emit(
                self.index(0, self._column, parent), self.index(count - 1, self._column, parent)
            )
        for place in range(count):
            self._fill_in(self.index(place, 0, parent))


def cell_for_name(group: PermGroup) -> Cell:
    return Cell(subject=lambda: name.plain or name.meaning if (name := known_name(group)) else group)


def part_row(part: Part) -> Row:
    order, tone = part.group.order(), _TONES[part.path[-1:]]
    title = part.title + (" (split as you chose)" if part.is_chosen else "")
    cells = (
        Cell(title, f"{title}\n{part.story}", lambda: part.group, tone),
        Cell(rough(order, 9), shortened(order), lambda: order),
        Cell(part.factor_text, subject=lambda: part.factor_text, tone="muted" if part.children else ""),
        cell_for_name(part.group),
    )
    return Row(cells, lambda: map(part_row, part.children), len(part.children), part)
