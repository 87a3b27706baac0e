"""A read-only tree whose rows come from iterators, a page at a time.

A tree is described by `Row`s. Their text is prepared when a page is fetched, so `data()` only looks it
up. Qt fetches the top level as it scrolls, but cannot tell when the end of an inner list is in sight,
so an unfinished inner list ends in a row that offers more.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from time import perf_counter
from typing import Any, overload

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt

from permscope.numbers import grouped
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.copying import Subject
from permscope_desktop.widgets.lazy_list import Index
from permscope_desktop.widgets.plain import tooltip

PAGE_ROWS = 100
_LEAST_PAGE = 6
PAGE_SECONDS = 0.008
"""A page of costly rows ends early, so that fetching never holds up the window."""

_TOP = QModelIndex()
_DISPLAY = Qt.ItemDataRole.DisplayRole.value
_TOOLTIP = Qt.ItemDataRole.ToolTipRole.value
_FONT = Qt.ItemDataRole.FontRole.value
_FOREGROUND = Qt.ItemDataRole.ForegroundRole.value
_HORIZONTAL = Qt.Orientation.Horizontal


@dataclass(frozen=True)
class Cell:
    """`subject` gives what Copy copies, on demand. `tone` names a field of `theme.Colours`."""

    text: str = ""
    tip: str = ""
    subject: Callable[[], Subject] | None = None
    tone: str = ""
    mono: bool = False


@dataclass(frozen=True)
class Row:
    """`children` is called when the row is first opened. `tag` is for whoever acts on the row."""

    cells: tuple[Cell, ...]
    children: "Callable[[], Iterable[Row]] | None" = None
    child_count: int | None = None
    tag: object = None


@dataclass
class _Node:
    """`children` and `parent` are places in the node table."""

    row: Row
    parent: int
    position: int
    children: list[int] = field(default_factory=list)
    source: Iterator[Row] | None = None
    upcoming: Row | None = None
    offers_more: bool = False


class LazyTreeModel(QAbstractItemModel):
    """`rewrite` gives the text that a cell shows, and `as_shown` the subject that is copied from it."""

    def __init__(self, headers: Sequence[str], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._headers = tuple(headers)
        self.rewrite: Callable[[Index, Cell], str] = lambda _, cell: cell.text
        self.as_shown: Callable[[Index, Subject], Subject] = lambda _, subject: subject
        self._mono = fonts.mono_font()
        self._nodes = [_Node(Row(()), 0, 0)]

    def set_rows(self, rows: Iterable[Row]) -> None:
        """Replaces the tree, and fetches the first page of its top level."""
        self.beginResetModel()
        self._nodes = [_Node(Row((), lambda: rows), 0, 0)]
        self._adopt(0, self._next_page(self._nodes[0]))
        self.endResetModel()

    def row_at(self, index: Index) -> Row:
        return self._nodes[index.internalId()].row

    def cell_at(self, index: Index) -> Cell:
        cells = self.row_at(index).cells
        return cells[index.column()] if 0 <= index.column() < len(cells) else Cell()

    def tag_at(self, index: Index) -> object:
        """The tag of the row, or of its nearest ancestor that has one."""
        place = index.internalId()
        while place and self._nodes[place].row.tag is None:
            place = self._nodes[place].parent
        return self._nodes[place].row.tag

    def subject_at(self, index: Index) -> Subject | None:
        """What Copy takes: the cell's value, or for a mere caption the first value in its row."""
        cells = (self.cell_at(index), *self.row_at(index).cells)
        return next((cell.subject() for cell in cells if cell.subject), None)

    def offers_more(self, index: Index) -> bool:
        return self._nodes[index.internalId()].offers_more

    def show_more(self, index: Index) -> None:
        """Puts the next page in the place of the row that offers it."""
        if self.offers_more(index):
            parent, position = self.parent(index), index.row()
            self.beginRemoveRows(parent, position, position)
            self._nodes[parent.internalId()].children.pop()
            self.endRemoveRows()
            self._append_page(parent)

    def index(self, row: int, column: int, parent: Index = _TOP) -> QModelIndex:
        children = self._nodes[parent.internalId()].children
        if 0 <= row < len(children) and 0 <= column < len(self._headers) and parent.column() <= 0:
            return self.createIndex(row, column, children[row])
        return QModelIndex()

    @overload
    def parent(self) -> QObject | None: ...
    @overload
    def parent(self, child: Index) -> QModelIndex: ...
    def parent(self, child: Index | None = None) -> QObject | QModelIndex | None:
        if child is None:
            return QObject.parent(self)
        place = self._nodes[child.internalId()].parent
        return self.createIndex(self._nodes[place].position, 0, place) if place else QModelIndex()

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self._nodes[parent.internalId()].children) if parent.column() <= 0 else 0

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self._headers)

    def hasChildren(self, parent: Index = _TOP) -> bool:
        return self.rowCount(parent) > 0 or self.canFetchMore(parent)

    def canFetchMore(self, parent: Index) -> bool:
        node = self._nodes[parent.internalId()]
        if not parent.isValid():
            return node.upcoming is not None
        unopened = node.source is None and node.row.children is not None
        return unopened and node.row.child_count != 0 and parent.column() == 0

    def fetchMore(self, parent: Index) -> None:
        if self.canFetchMore(parent):
            self._append_page(parent)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.rewrite(index, self.cell_at(index)) if index.isValid() else None
        if role == _FONT:
            return self._mono if self.cell_at(index).mono else None
        if role == _FOREGROUND:
            tone = self.cell_at(index).tone
            return getattr(theme.colours(), tone) if tone else None
        if role == _TOOLTIP:
            cell = self.cell_at(index)
            shown, tip = self.rewrite(index, cell), cell.tip or cell.text
            return tooltip(tip if shown == cell.text else f"{shown}\n{tip}") or None
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY and orientation == _HORIZONTAL and 0 <= section < len(self._headers):
            return self._headers[section]
        return None

    def _append_page(self, parent: Index) -> None:
        place = parent.internalId()
        node = self._nodes[place]
        page = self._next_page(node)
        unfinished = place != 0 and node.upcoming is not None
        if unfinished:
            page.append(_offer(node.row.child_count, len(node.children) + len(page)))
        if page:
            self.beginInsertRows(parent, len(node.children), len(node.children) + len(page) - 1)
            self._adopt(place, page)
            self._nodes[-1].offers_more = unfinished
            self.endInsertRows()

    def _adopt(self, place: int, page: Iterable[Row]) -> None:
        children = self._nodes[place].children
        for row in page:
            self._nodes.append(_Node(row, place, len(children)))
            children.append(len(self._nodes) - 1)

    @staticmethod
    def _next_page(node: _Node) -> list[Row]:
        """Reads one row ahead, to know whether there are more."""
        deadline = perf_counter() + PAGE_SECONDS
        if node.source is None:
            node.source = iter(node.row.children() if node.row.children else ())
            node.upcoming = next(node.source, None)
        page: list[Row] = []
        while node.upcoming is not None and len(page) < PAGE_ROWS:
            page.append(node.upcoming)
            node.upcoming = next(node.source, None)
            if len(page) >= _LEAST_PAGE and perf_counter() > deadline:
                break
        return page


def _offer(total: int | None, shown: int) -> Row:
    left = "" if total is None else f"{grouped(total - shown)} not shown"
    tip = "Click, or press Enter, for the next rows."
    return Row((Cell("Show more…", tip, tone="name"), Cell(left, tip, tone="muted")))
