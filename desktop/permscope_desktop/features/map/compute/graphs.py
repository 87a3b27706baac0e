"""The Cayley graphs of a map's source and image. The image's is the source's, with each coset shrunk."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from permscope_desktop.compute.arcs import Edges, Numbers, Places
from permscope_desktop.compute.cayley.graph import CayleyLayout, lay_out_cayley
from permscope_desktop.compute.cayley.measures import spaced, uncluttered
from permscope_desktop.compute.cayley.placing import polygon
from permscope_desktop.compute.cayley.products import Numbering
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.map.compute.fibres import Fibres, MapSide


class PlacedGraph(NamedTuple):
    """Its nodes are numbered as in the `Fibres`."""

    places: Places
    edges: Edges
    kinds: Numbering
    bends: Numbers


@dataclass(frozen=True, eq=False)
class MapGraphs:
    """The source's graph as it looks best, and gathered into cosets. `key` has the legend of all three."""

    apart: PlacedGraph
    gathered: PlacedGraph
    image: PlacedGraph
    key: CayleyLayout


def lay_out_graphs(result: MapSummary, fibres: Fibres) -> MapGraphs:
    explored, has_clusters = result.explored, min(fibres.kernel_order, fibres.coset_count) > 1
    kernel = result.kernel.group if has_clusters else None
    layout = lay_out_cayley(explored, None, kernel)
    plainer = tuple(min(each, each.inverse(), key=fibres.source.number) for each in layout.generators)
    if has_clusters and plainer != layout.generators:
        layout = lay_out_cayley(explored, plainer, kernel)
    apart = lay_out_cayley(explored, layout.generators) if has_clusters else layout
    gathered = _renumbered(layout, fibres)
    steps = [int(fibres.cosets[fibres.source.number(generator)]) for generator in layout.generators]
    legend = tuple(
        entry._replace(label=f"{entry.label} ↦ {clipped(fibres.labels[MapSide.TARGET][step], 30)}")
        for entry, step in zip(layout.legend, steps, strict=True)
    )
    image = _collapsed(gathered, fibres, steps, [entry.is_involution for entry in legend])
    return MapGraphs(_renumbered(apart, fibres), gathered, image, replace(layout, legend=legend))


def _renumbered(layout: CayleyLayout, fibres: Fibres) -> PlacedGraph:
    numbers = np.array([fibres.source.number(element) for element in layout.elements])
    return PlacedGraph(layout.places[np.argsort(numbers)], numbers[layout.edges], layout.kinds, layout.bends)


def _collapsed(
    source: PlacedGraph, fibres: Fibres, steps: list[int], are_involutions: list[bool]
) -> PlacedGraph:
    """A generator in the kernel has no edges left. Of two that would share edges, the first counts."""
    if fibres.kernel_order == 1:
        return source
    table, inverses = fibres.table(MapSide.QUOTIENT), fibres.target.inverses
    rows = [
        (start, end, kind)
        for kind, step in enumerate(steps)
        if step and not {step, inverses[step]} & set(steps[:kind])
        for start, end in enumerate(table[:, step].tolist())
        if start < end or not are_involutions[kind]
    ]
    found = np.array(rows, dtype=np.intp).reshape(-1, 3)
    edges, kinds = found[:, :2], found[:, 2]
    places = spaced(source.places[fibres.members].mean(axis=1), edges)
    places, bends = uncluttered(2.5 * polygon(fibres.coset_count) if places is None else places, edges)
    return PlacedGraph(places, edges, kinds, bends)
