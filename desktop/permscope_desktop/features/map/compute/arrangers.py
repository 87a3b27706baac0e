"""How each style arranges the picture of a map."""

from collections.abc import Sequence
from math import ceil

import numpy as np

from permscope_desktop.compute.cayley.measures import arcs_of, gaps_between
from permscope_desktop.features.map.compute.arrangement import NODE_HEIGHT, Arranger, LabelNeeds
from permscope_desktop.features.map.compute.boxes import (
    NO_BOX,
    Boxes,
    around,
    boxes_at,
    cells_of,
    grid,
    grown,
    split,
)
from permscope_desktop.features.map.compute.fibres import Fibres, MapSide
from permscope_desktop.features.map.compute.graphs import MapGraphs, PlacedGraph

_LEAST_ROW = 19
_LEGIBLE = 6


class SetsArranger(Arranger):
    """A band for each coset, in one column if they are few. The images stand in the same pattern."""

    def __init__(self, fibres: Fibres, needs: Sequence[LabelNeeds], size: complex, unit: float) -> None:
        super().__init__(fibres, needs, size, unit)
        count, members = fibres.coset_count, fibres.kernel_order
        self.has_rows = count * _LEAST_ROW * unit <= self.height
        self._columns = 1 if self.has_rows else max(range(2, count + 2), key=self._merit)
        self._rows = ceil(count / self._columns)
        self._lines = int(np.clip(self.height / self._rows // (NODE_HEIGHT * unit), 1, ceil(members / 6)))
        self._tag_width = needs[MapSide.QUOTIENT].width * (self.has_rows and members > 1)

    def _merit(self, columns: int) -> float:
        count, members = self.fibres.coset_count, self.fibres.kernel_order
        rows, width = ceil(count / columns), 0.8 * self.size.real / columns / (members + 1)
        legibility = min(each.legibility(0.9 * width, 0.8 * self.height / rows) for each in self.needs[::2])
        return legibility - 4 * (1 - count / rows / columns) - 0.01 * columns

    def _wanted(self, side: MapSide) -> float:
        """Where the cosets are many, long labels on one side do not crowd out the other's."""
        width = self.needs[side].width + 8
        if not self.has_rows:
            width = min(width, 1.2 * self.needs[MapSide.SOURCE].width + 8)
        if side is MapSide.SOURCE:
            width = width * ceil(self.fibres.kernel_order / self._lines) + self._tag_width
        return self._columns * width

    def _apart(self, room: Boxes) -> Boxes:
        return self._in_grid(room, len(self.fibres.source), MapSide.SOURCE)

    def _cells(self, room: Boxes) -> Boxes:
        height = min(room[3], self._rows * (self._lines * 1.5 + 0.8) * NODE_HEIGHT * self.unit)
        return grid(np.append(room[:3], height), self.fibres.coset_count, self._columns)

    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        fibres, cells = self.fibres, self._cells(room)
        source = np.zeros((len(fibres.source), 4))
        if fibres.kernel_order == 1:
            source[fibres.members[:, 0]] = hulls = self._nodes(cells, MapSide.SOURCE)
            return source, hulls, 0 * hulls
        gap = min(3, 0.05 * cells[0, 3])
        hulls = grown(cells, -3 * (self._columns > 1), -gap)
        tags, bands = split(hulls, min(self._tag_width / hulls[0, 2], 0.2))
        pattern = self._in_grid(
            grown(np.array([0, 0, *bands[0, 2:]]), -3, -gap / 2), fibres.kernel_order, MapSide.SOURCE
        )
        source[fibres.members] = pattern + (bands * [1, 1, 0, 0])[:, np.newaxis]
        return source, hulls, tags

    def _collapsed(self, room: Boxes, side: MapSide) -> Boxes:
        return self._nodes(self._cells(room), side)


class GraphsArranger(Arranger):
    def __init__(
        self, fibres: Fibres, needs: Sequence[LabelNeeds], size: complex, unit: float, graphs: MapGraphs
    ) -> None:
        super().__init__(fibres, needs, size, unit)
        self._graphs = graphs

    def _wanted(self, side: MapSide) -> float:
        graph = self._graphs.gathered if side is MapSide.SOURCE else self._graphs.image
        across, down = self._outline(graph)[2:]
        height = min(self.height / down, 1.1 * NODE_HEIGHT * self.unit)
        return float(across * np.clip(0.6 * self.needs[side].width, height, 2.2 * height))

    def _outline(self, graph: PlacedGraph) -> Boxes:
        """In diameters of a node."""
        points = np.append(graph.places, arcs_of(graph.places, graph.edges, graph.bends).paths(7))
        boxes = boxes_at(points.real, points.imag, 1.1, 1.1)
        if graph is self._graphs.gathered and self.fibres.kernel_order > 1:
            boxes = np.concatenate([boxes, self._rings()])
        return around(boxes)

    def _rings(self) -> Boxes:
        clusters = self._graphs.gathered.places[self.fibres.members]
        centres = clusters.mean(axis=1)
        width = min(2 * abs(clusters - centres[:, np.newaxis]).max() + 1.45, gaps_between(centres).min())
        return boxes_at(centres.real, centres.imag, width, width)

    def _fitted(self, graph: PlacedGraph, room: Boxes, side: MapSide, boxes: Boxes | None = None) -> Boxes:
        """The nodes or other `boxes`, widened if the labels need that."""
        outline = self._outline(graph)
        width, height = self._best_size(room[2:] / outline[2:], side)
        boxes = boxes_at(graph.places.real, graph.places.imag, 1, 1) if boxes is None else boxes
        fitted: Boxes = (boxes - outline * [1, 1, 0, 0]) * ([width, height] * 2) + room * [
            1,
            1,
            0,
            0,
        ]
        return fitted

    def _apart(self, room: Boxes) -> Boxes:
        return self._fitted(self._graphs.apart, room, MapSide.SOURCE)

    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        graph = self._graphs.gathered
        source = self._fitted(graph, room, MapSide.SOURCE)
        if self.fibres.kernel_order == 1:
            return source, source, 0 * source
        hulls = self._fitted(graph, room, MapSide.SOURCE, self._rings())
        return source, hulls, 0 * hulls

    def _collapsed(self, room: Boxes, side: MapSide) -> Boxes:
        return self._fitted(self._graphs.image, room, side)


class TablesArranger(Arranger):
    def _wanted(self, side: MapSide) -> float:
        count = len(self.fibres.labels[side]) + 1
        height = min(self.height / count, 1.3 * NODE_HEIGHT * self.unit)
        return count * float(np.clip(0.8 * self.needs[side].width, height, 1.6 * height))

    def _wanted_outside(self) -> float:
        return super()._wanted_outside() if self.fibres.unlisted else 0

    def _headings(self, room: Boxes, side: MapSide) -> Boxes:
        count = len(self.fibres.labels[side]) + 1
        width, height = self._best_size(room[2:] / count, side)
        blocks = self.fibres.kernel_order
        if side is MapSide.SOURCE and self.needs[side].legibility(width, height) < _LEGIBLE:
            width, height = np.array(self._best_size(blocks * room[2:] / count, MapSide.QUOTIENT)) / blocks
        ys = room[1] + height * (np.arange(1, count) - (count - 1) / 2)
        return boxes_at(room[0] - width * (count - 1) / 2, ys, width, height)

    def _apart(self, room: Boxes) -> Boxes:
        return self._headings(room, MapSide.SOURCE)

    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        members = self.fibres.members
        source = self._apart(room)[np.argsort(members.ravel())]
        (x, _, width, height), size = source[0], self.fibres.kernel_order
        hulls = boxes_at(
            x - (size - 1) * width / 2, source[members, 1].mean(axis=1), size * width, size * height
        )
        return source, hulls, 0 * hulls

    def _collapsed(self, room: Boxes, side: MapSide) -> Boxes:
        return self._headings(room, side)

    def _target(self, room: Boxes, wanted: float, outside: float) -> tuple[Boxes, Boxes, Boxes]:
        """The image's table is a corner of the target's."""
        table, count = split(room, wanted / (wanted + outside)) if outside else (room, NO_BOX)
        headings = self._headings(grown(table, -4 * bool(outside)), MapSide.TARGET)
        if not self.fibres.missed:
            return headings, NO_BOX, NO_BOX
        corner = cells_of(headings)[self.fibres.coset_count - 1, self.fibres.coset_count - 1]
        return headings, around(np.array([headings[0] - [0, headings[0, 3], 0, 0], corner])), count
