"""The quotients' branch of the list of maps."""

from typing import Any

from PySide6.QtCore import Qt

from permscope.numbers import grouped
from permscope_desktop.compute.group_names import in_full, known_name, name_tip
from permscope_desktop.compute.quotients import FIRST_QUOTIENTS, QuotientEntry, QuotientPage
from permscope_desktop.document.recipes import Pick
from permscope_desktop.features.inputs.branches import DETAIL, MapBranch, check_state
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_TOOLTIP = Qt.ItemDataRole.ToolTipRole
_CHECK = Qt.ItemDataRole.CheckStateRole
_TERM = "Every normal subgroup N is the kernel of a map onto the quotient G/N."


class QuotientRows(MapBranch):
    """The quotients of a `page`, and a row of status unless they are all. `wanted` is how many to list."""

    def __init__(self) -> None:
        super().__init__()
        self.page: QuotientPage | None = None
        self.wanted = 0

    def want(self, more: bool) -> None:
        if self.page is None:
            self.wanted = FIRST_QUOTIENTS
        elif more and self.page.has_more:
            self.wanted = 4 * len(self.page.entries)

    def entry(self, row: int) -> QuotientEntry | None:
        return self.page.entries[row] if self.page and row < len(self.page.entries) else None

    def pick_at(self, row: int) -> Pick | None:
        entry = self.entry(row)
        return entry.pick if entry else None

    def heading(self, role: int) -> str | None:
        if role == DETAIL:
            if self.page is None:
                return "by normal subgroups"
            return f"{grouped(len(self.page.entries))} {'so far' if self.page.shortfall else 'in all'}"
        return "Quotients" if role == _DISPLAY else tooltip(_TERM) if role == _TOOLTIP else None

    def data(self, row: int, role: int) -> Any:
        if (entry := self.entry(row)) is None:
            return self._status(role)
        if role == _TOOLTIP:
            return tooltip(
                f"{_TERM}\n{entry.sizes}\n{entry.kernel}\n{name_tip(known_name(entry.quotient))}".strip()
            )
        if role == _CHECK:
            return check_state(row == self.picked)
        if role == _DISPLAY:
            return in_full(known_name(entry.quotient)) or entry.title
        return entry.kernel if role == DETAIL else None

    def _status(self, role: int) -> str | None:
        if self.page is None or self.wanted > self.page.asked:
            return "Not listed yet…" if role == DETAIL else None
        if self.page.has_more:
            return "Show more…" if role == _DISPLAY else None
        text = f"Partial. {self.page.shortfall}"
        return text if role == DETAIL else tooltip(text) if role == _TOOLTIP else None
