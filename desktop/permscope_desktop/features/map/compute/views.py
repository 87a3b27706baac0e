"""Which of the Map tab's views suit a map."""

from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.document.map_views import CHAINS, LATTICES, MAP_VIEWS, SETS

MOST_DRAWN = 200
"""As many elements as a Cayley graph may have."""
DRAWN_UNASKED = 120
"""Up to this order the tab opens on the picture, and the report has it."""

_POINTS_UNASKED = 5_000


def views_on_offer(result: MapSummary) -> tuple[str, ...]:
    return MAP_VIEWS if result.source.order <= MOST_DRAWN else (LATTICES, CHAINS)


def view_in_front(result: MapSummary, chosen: str) -> str:
    """A choice that is not on offer was made for another group, and is passed over."""
    if chosen in views_on_offer(result):
        return chosen
    points = max(result.source.group.degree, result.image.group.degree)
    return SETS if result.source.order <= DRAWN_UNASKED and points <= _POINTS_UNASKED else CHAINS
