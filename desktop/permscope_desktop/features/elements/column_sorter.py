"""Sorting a table by a click on a title, or from its context menu."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMenu

from permscope_desktop.features.elements.line_table import LineTable


class ColumnSorter(QObject):
    """`titles` are those of the first columns, which sort."""

    chosen = Signal(str, bool)
    """A title, or "" for the first order, and whether it descends."""

    def __init__(self, table: LineTable, titles: Iterable[str]) -> None:
        super().__init__(table)
        self._header, self._titles = table.horizontalHeader(), list(titles)
        self._title, self._descending = "", False
        self._header.setSectionsClickable(True)
        self._header.setSortIndicatorShown(True)
        self._header.sectionClicked.connect(self._sort)
        table.menu_opening.connect(self._offer)

    def show_sort(self, title: str, descending: bool) -> None:
        self._title, self._descending = title, descending
        self._header.setSortIndicator(
            self._titles.index(title) if title in self._titles else -1,
            Qt.SortOrder.DescendingOrder if descending else Qt.SortOrder.AscendingOrder,
        )

    def _sort(self, place: int) -> None:
        """Ascending, descending, and back to the first order."""
        if place >= len(self._titles):
            self.show_sort(self._title, self._descending)
            return
        is_again = self._title == self._titles[place]
        title = "" if is_again and self._descending else self._titles[place]
        self.chosen.emit(title, is_again and bool(title))

    def _offer(self, menu: QMenu) -> None:
        sorts = menu.addMenu("S&ort by")
        for place, title in enumerate(self._titles):
            if not self._header.isSectionHidden(place):
                sorts.addAction(title, partial(self._sort, place))
