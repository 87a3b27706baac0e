"""The automorphisms' branch of the list of maps."""

from typing import Any

from PySide6.QtCore import Qt

from permscope.numbers import rough
from permscope_desktop.compute.automorphism_counts import (
    AUT,
    INN,
    MEANINGS,
    ONLY_ORDERS,
    OUT,
    AutomorphismTally,
)
from permscope_desktop.document.recipes import (
    ALL_AUTOMORPHISMS,
    INNER_AUTOMORPHISMS,
    OUTER_AUTOMORPHISMS,
    ByConjugation,
    Pick,
    Recipe,
)
from permscope_desktop.features.inputs.branches import DETAIL, IS_LINK, MapBranch, check_state
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_TOOLTIP = Qt.ItemDataRole.ToolTipRole
_CHECK = Qt.ItemDataRole.CheckStateRole
_PARTS = ((AUT, ALL_AUTOMORPHISMS), (INN, INNER_AUTOMORPHISMS), (OUT, OUTER_AUTOMORPHISMS))
_MAP = "Each element goes to the conjugation by it. The kernel is the centre, and the image is Inn(G)."

MAP_ROW = len(_PARTS)


class AutomorphismRows(MapBranch):
    """The three groups and then the map, once there is a `tally`. Until then one row has the `status`."""

    def __init__(self) -> None:
        super().__init__()
        self.tally: AutomorphismTally | None = None
        self.status = ""
        self.is_wanted = False

    def want(self, more: bool) -> None:
        self.is_wanted = True

    def heading(self, role: int) -> str | None:
        if role == DETAIL:
            return self.tally.split if self.tally else "inner and outer"
        if role == _TOOLTIP:
            return tooltip(f"{MEANINGS[AUT]}\n{self.tally.split if self.tally else 'Open it to count them.'}")
        return "Automorphisms" if role == _DISPLAY else None

    def pick_at(self, row: int) -> Pick | None:
        return ByConjugation() if self.tally and not self.tally.obstacle and row == MAP_ROW else None

    def recipe_at(self, row: int) -> Recipe | None:
        return _PARTS[row][1] if self.tally and not self.tally.obstacle and row < MAP_ROW else None

    def data(self, row: int, role: int) -> Any:
        tally = self.tally
        if tally is None:
            return _status(self.status or "Not counted yet…", role)
        if row < MAP_ROW:
            return self._group_data(tally, row, role)
        if tally.obstacle:
            return _status(f"{ONLY_ORDERS} {tally.obstacle}", role)
        if role == _CHECK:
            return check_state(row == self.picked)
        if role == _TOOLTIP:
            return tooltip(_MAP)
        return "G → Aut(G)" if role == _DISPLAY else "by conjugation" if role == DETAIL else None

    def _group_data(self, tally: AutomorphismTally, row: int, role: int) -> Any:
        part = _PARTS[row][0]
        if role == _TOOLTIP:
            use = tally.obstacle or "Click to explore it."
            return tooltip(
                f"{tally.title(part)}, of order {rough(tally.orders[part])}\n{MEANINGS[part]}\n{use}"
            )
        if role == IS_LINK:
            return not tally.obstacle
        if role == DETAIL:
            return f"order {rough(tally.orders[part], 9)}"
        return tally.title(part) if role == _DISPLAY else None


def _status(text: str, role: int) -> str | None:
    return text if role == DETAIL else tooltip(text) if role == _TOOLTIP else None
