"""The list of subgroups of low index. A click makes one the subgroup of the card."""

from permscope_desktop.current.context import Context
from permscope_desktop.features.presentation.card import Card, explain
from permscope_desktop.features.presentation.low_index import (
    COLUMNS,
    USUAL_INDEX,
    LowIndexPage,
    name_quotients,
    search_on,
)
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Field, Remark, caption, column, row
from permscope_desktop.widgets.picking_table import PickingTable


class LowIndexView(Card):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.setObjectName("")
        self._pages: Channel[LowIndexPage] = context.channel()
        self._names: Channel[tuple[str, ...]] = context.channel(background=True)
        self._asked: tuple[object, str] | None = None
        self._page: LowIndexPage | None = None
        self.field = Field("Largest index", str(USUAL_INDEX))
        self.field.setFixedWidth(fonts.scaled(56))
        self.remark = Remark(limit=160)
        self.table = PickingTable("Subgroups of low index", COLUMNS, wide=len(COLUMNS) - 1)
        self.setLayout(column(row(caption("Index up to"), self.field, (self.remark, 1)), self.table, top=6))
        self.field.textEdited.connect(lambda text: self._write(largest_index=text))
        self.table.picked.connect(self._pick)
        self._pages.changed.connect(self._go_on)
        self._names.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        sheet, verdict = self._sheet, self._analysis.verdict
        self.field.show_text(sheet.largest_index)
        asked = (verdict.result, sheet.largest_index) if sheet.lists_subgroups else None
        if asked != self._asked or verdict.result is None:
            self._asked, self._page = asked, None
            self._pages.clear()
            self._ask(self._pages, verdict, search_on, sheet.largest_index, wanted=asked)
        self._show()

    def _go_on(self) -> None:
        if page := self._pages.result:
            self._page = page
            if not page.is_finished:
                self._ask(self._pages, self._analysis.verdict, search_on, "", page)
        if self._page:
            self._names.run(name_quotients, self._page)
        else:
            self._names.clear()
        self._show()

    def _show(self) -> None:
        page = self._page
        self.table.show_rows(page.rows(self._names.value or ()) if page else [])
        if page is None:
            explain(self.remark, self._pages)
            return
        self.table.mark([at for at, entry in enumerate(page.entries) if entry.words == self._sheet.subgroup])
        rest = "Looking for more…" if self._pages.phase is Phase.BUSY else self._pages.message
        self.remark.say(f"{page.summary} {rest}".strip(), "")

    def _pick(self, place: int | None) -> None:
        if self._page:
            self._write(subgroup="" if place is None else self._page.entries[place].words)
