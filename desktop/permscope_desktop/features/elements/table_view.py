"""The table of the current group's elements."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.column_sorter import ColumnSorter
from permscope_desktop.features.elements.compute.listing import (
    AUTOMORPHISM_COLUMNS,
    KIND,
    ListedElements,
    columns_of,
    list_with_summary,
    sorted_by,
)
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, push_button, row

_WIDE = (0, 4)


class ElementTableView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._listed: Channel[ListedElements] = context.channel()
        self._sorted: Channel[ListedElements] = context.channel()
        self.summary = Remark(limit=400)
        self.table = LineTable(context, "The elements", AUTOMORPHISM_COLUMNS.items(), _WIDE)
        self.table.horizontalHeader().moveSection(list(AUTOMORPHISM_COLUMNS).index(KIND), 1)
        self.table.show_columns([KIND], _WIDE)
        self.calculate_button = push_button("Calculate", "Put the selected element into the calculator.")
        self.cosets_button = push_button("Its cosets", "The subgroup of the selected element's powers.")
        top = row((self.summary, 1), self.calculate_button, self.cosets_button)
        self.setLayout(column(top, (self.table, 1)))
        self._sorter = ColumnSorter(self.table, AUTOMORPHISM_COLUMNS)
        self._sorter.chosen.connect(self._sort)
        self.calculate_button.clicked.connect(lambda: self.table.send_to_calculator())
        self.cosets_button.clicked.connect(self.table.send_to_cosets)
        self.table.line_changed.connect(self._enable)
        self._listed.changed.connect(self._refresh)
        self._sorted.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _sort(self, title: str, descending: bool) -> None:
        self._document.change(State.choosing_in_elements, sort=title, descending=descending)

    def _refresh(self) -> None:
        entries = self._document.state.node.elements
        self._listed.follow(self._analysis.proven, list_with_summary)
        self._sorted.follow(self._listed, sorted_by, entries.sort, entries.descending)
        self._sorter.show_sort(entries.sort, entries.descending)
        self._show()

    def _show(self) -> None:
        listed, is_busy = self._listed.result, self._sorted.phase is Phase.BUSY
        if listed is not None:
            self.table.show_columns(AUTOMORPHISM_COLUMNS.keys() - columns_of(listed.explored).keys(), _WIDE)
        self.table.show_source(self._sorted.result, is_busy)
        if listed is not None and (is_busy or self._sorted.phase is Phase.DONE):
            self.summary.say(listed.summary, "")
        else:
            self.summary.explain(self._sorted, NO_GROUP)

    def _enable(self) -> None:
        for button in (self.calculate_button, self.cosets_button):
            button.setEnabled(self.table.line is not None)
