"""The Cayley table of the group, of a subgroup or of a quotient."""

from functools import partial

from permscope_desktop.compute.cayley.table import CayleyTable
from permscope_desktop.current.context import Context
from permscope_desktop.document.cayley_edits import choosing_table
from permscope_desktop.document.cayley_entries import QUOTIENT, SUBGROUP
from permscope_desktop.features.elements.cayley_view import CayleyView
from permscope_desktop.features.elements.compute.cayley import find_table, tables_on_offer
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, column, push_button, row
from permscope_desktop.widgets.pictures.cayley.table import CayleyTablePlot

_HINT = "Point or use the arrow keys. Scroll to zoom, double-click to fit."


class CayleyTableView(CayleyView):
    def __init__(self, context: Context) -> None:
        super().__init__(
            context, "Give a subgroup to arrange the table by its cosets, and see if they multiply."
        )
        self._table: Channel[CayleyTable] = context.channel()
        self.plot = CayleyTablePlot(self)
        self.buttons = {
            QUOTIENT: push_button("Quotient G/H", "The table of the cosets, if H is normal."),
            SUBGROUP: push_button("H alone", "The table of the subgroup."),
        }
        self.copy_button = push_button("Copy", "Copy the table for a spreadsheet. The editor reads it back.")
        for kind, button in self.buttons.items():
            button.setCheckable(True)
            button.clicked.connect(partial(self._choose, kind))
        below = row((self.readout, 1), *self.buttons.values(), self.copy_button)
        self.setLayout(column(self.subgroup, (self.plot, 1), below, top=6))
        self.copy_button.clicked.connect(self.plot.copy)
        self.plot.cell_changed.connect(self._tell)
        self.plot.cell_chosen.connect(self._select_product)
        self._table.changed.connect(self._show)
        self.subgroup.chosen.changed.connect(self._refresh)
        context.changed.connect(self._refresh)

    def _choose(self, kind: str, *_: object) -> None:
        self._document.change(choosing_table, "" if kind == self._entries.table else kind)

    def _refresh(self) -> None:
        offered = tables_on_offer(self.subgroup.chosen.result)
        for kind, button in self.buttons.items():
            button.setEnabled(kind in offered)
            button.setChecked(kind in offered and kind == self._entries.table)
        self._ask(self._table, find_table, self._entries.table)
        self._show()

    def _show(self) -> None:
        if table := self._table.result:
            self.plot.show_table(table)
        elif self._table.phase is not Phase.BUSY or not self.plot.has_picture:
            self.plot.show_message(self._table.message or NO_GROUP)
        self.copy_button.setEnabled(table is not None)
        self._tell()

    def _tell(self) -> None:
        table, cell = self.plot.table if self.plot.has_picture else None, self.plot.current
        self._read_out(table.describe(*cell) if table and cell else "", _HINT if table else "")

    def _select_product(self) -> None:
        if (table := self._table.result) and self.plot.current:
            product = table.products.table[self.plot.current]
            self._select(table.labels[product], table.products.elements[product])
