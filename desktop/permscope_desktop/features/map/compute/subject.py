"""All that the picture of a map is drawn from."""

from dataclasses import dataclass

from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.document.map_views import GRAPHS
from permscope_desktop.features.map.compute.fibres import Fibres, find_fibres
from permscope_desktop.features.map.compute.graphs import MapGraphs, lay_out_graphs


@dataclass(frozen=True, eq=False)
class DrawnMap:
    """`style` is one of `MAP_STYLES`."""

    style: str
    fibres: Fibres
    graphs: MapGraphs | None


def prepare_picture(result: MapSummary, style: str) -> DrawnMap:
    fibres = find_fibres(result)
    return DrawnMap(style, fibres, lay_out_graphs(result, fibres) if style == GRAPHS else None)
