"""Where everything stands in the picture of a map, at each stage. Lengths are pixels."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import ceil, sqrt
from typing import NamedTuple

import numpy as np

from permscope_desktop.compute.arcs import Numbers
from permscope_desktop.compute.cayley.measures import arcs_of, gaps_between
from permscope_desktop.features.map.compute.fibres import Fibres, MapSide
from permscope_desktop.features.map.compute.graphs import MapGraphs, PlacedGraph

Boxes = Numbers
"""The last axis has the x and y of the centre, the width and the height."""

TITLE_HEIGHT = 24

_PADDING = 8
_LEAST_PANEL, _LEAST_GAP, _MOST_GAP = 150, 54, 150
_NODE_HEIGHT, _LEAST_ROW = 34, 19
_COUNT_WIDTH = 120
_STRETCHES = (1, 1.25, 1.5, 1.75, 2, 2.5, 3)
_NOTHING = np.zeros(4)


class LabelNeeds(NamedTuple):
    """`width` holds any label of one side with ease. `legibility` is about their size in a given box."""

    width: float
    legibility: Callable[[float, float], float]


class MapArrangement(NamedTuple):
    """`frames` has a box for each side, `hulls` one round each coset, and `tags` one for its name.

    `image` lies round the image, and `count` holds the number of unlisted elements. Either may be empty.
    In a table, an element's box is the heading of its row, and a hull that of a row of blocks.
    """

    frames: Boxes
    source: Boxes
    quotient: Boxes
    target: Boxes
    hulls: Boxes
    tags: Boxes
    image: Boxes
    count: Boxes

    def of(self, side: MapSide) -> Boxes:
        return (self.source, self.quotient, self.target)[side]

    def towards(self, other: "MapArrangement", share: float) -> "MapArrangement":
        return MapArrangement(*(own + share * (new - own) for own, new in zip(self, other, strict=True)))


class Arranger(ABC):
    """`unit` is the size of the text, where 1 is usual."""

    has_rows = False
    """Whether each coset stands level with its image."""

    def __init__(self, fibres: Fibres, needs: Sequence[LabelNeeds], size: complex, unit: float) -> None:
        self.fibres, self.needs, self.size, self.unit = fibres, needs, size, unit
        self.height = max(size.imag - unit * (TITLE_HEIGHT + 2 * _PADDING) - 2, 1)

    @abstractmethod
    def _wanted(self, side: MapSide) -> float:
        """The width for the source, the quotient or the image."""

    @abstractmethod
    def _apart(self, room: Boxes) -> Boxes: ...

    @abstractmethod
    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        """The source's elements, the hulls and the tags."""

    @abstractmethod
    def _collapsed(self, room: Boxes, side: MapSide) -> Boxes:
        """An element for each coset."""

    def stages(self) -> list[MapArrangement]:
        """One for each `TheoremStage`."""
        whole, factored = self._arrange(False), self._arrange(True)
        frames = np.array([whole.frames[0], factored.frames[1], whole.frames[2]])
        gathered = whole._replace(frames=frames, quotient=factored.quotient)
        apart = gathered._replace(source=self._apart(self._inside(whole.frames[0])))
        return [apart, apart, gathered, factored, factored, whole]

    def _arrange(self, has_quotient: bool) -> MapArrangement:
        """Without a place of its own, the quotient lies on the image."""
        image, outside = self._wanted(MapSide.TARGET), self._wanted_outside()
        middle = [self._wanted(MapSide.QUOTIENT)] * has_quotient
        frames = self._frames([self._wanted(MapSide.SOURCE), *middle, image + outside])[[0, 1, -1]]
        rooms = self._inside(frames)
        source, hulls, tags = self._gathered(rooms[0])
        target, outline, count = self._target(rooms[2], image, outside)
        quotient = self._collapsed(rooms[1], MapSide.QUOTIENT) if has_quotient else target[: len(hulls)]
        return MapArrangement(frames, source, quotient, target, hulls, tags, outline, count)

    def _frames(self, wanted: list[float]) -> Boxes:
        count, unit, whole = len(wanted), self.unit, self.size.real - 2
        room = max(whole - (count - 1) * _LEAST_GAP * unit, count)
        least = min(_LEAST_PANEL * unit, room / count)
        extra = np.maximum(1.25 * np.array(wanted) + 2 * _PADDING * unit - least, 1e-6)
        widths = least + extra * min(1, (room - count * least) / extra.sum())
        gap = min((whole - widths.sum()) / (count - 1), _MOST_GAP * unit)
        rights = (widths + gap).cumsum() - gap
        xs, top = rights - widths / 2 + (self.size.real - rights[-1]) / 2, TITLE_HEIGHT * unit
        return _boxes(xs, (self.size.imag + top) / 2 - 1, widths, max(self.size.imag - top - 1, 1))

    def _inside(self, frames: Boxes) -> Boxes:
        return grown(frames, -_PADDING * self.unit)

    def _wanted_outside(self) -> float:
        """The width for the elements that are not hit."""
        if self.fibres.unlisted:
            return _COUNT_WIDTH * self.unit
        columns = ceil(self.fibres.missed / max(1, self.height // (_NODE_HEIGHT * self.unit)))
        return columns * self.needs[MapSide.TARGET].width

    def _target(self, room: Boxes, wanted: float, outside: float) -> tuple[Boxes, Boxes, Boxes]:
        """The elements, the outline of the image, and the box of the count."""
        if not self.fibres.missed:
            return self._collapsed(room, MapSide.TARGET), _NOTHING, _NOTHING
        outline, rest = _split(room, max(wanted / (wanted + outside), 0.3))
        image = self._collapsed(grown(outline, -4, 0), MapSide.TARGET)
        outline, rest = (
            _boxes(outline[0], *_around(image)[1:2], outline[2], _around(image)[3] + 10),
            grown(rest, -3, 0),
        )
        rest[0] += 3
        if self.fibres.unlisted:
            return image, outline, rest
        missed = self._in_grid(rest, self.fibres.missed, MapSide.TARGET)
        return np.concatenate([image, missed]), outline, _NOTHING

    def _in_grid(self, room: Boxes, count: int, side: MapSide) -> Boxes:
        """With the columns that make the labels largest. A full grid, and then a flat one, is preferred."""

        def merit(columns: int) -> tuple[float, int]:
            rows = ceil(count / columns)
            node = self._nodes(_boxes(0, 0, room[2] / columns, room[3] / rows), side)
            waste = 1 - count / rows / columns
            roomy = min(node[2] / self.needs[side].width, node[3] / _NODE_HEIGHT / self.unit, 1)
            return round(self.needs[side].legibility(node[2], node[3]) - 4 * waste + roomy, 1), columns

        columns = max({ceil(count / rows) for rows in range(1, count + 1)}, key=merit)
        most = (1.6 * self.needs[side].width * columns, 2 * _NODE_HEIGHT * self.unit * ceil(count / columns))
        return self._nodes(_grid(np.append(room[:2], np.minimum(room[2:], most)), count, columns), side)

    def _nodes(self, cells: Boxes, side: MapSide) -> Boxes:
        """A node that is short of width may be higher, for a second line."""
        width, height = cells.reshape(-1, 4)[0, 2:]
        gap, wanted = min(6, 0.13 * min(width, height)), self.needs[side].width
        tallest = _NODE_HEIGHT * self.unit * (1.3 if width < 0.8 * wanted and width > _NODE_HEIGHT else 1)
        width = min(width - gap, wanted)
        return _boxes(cells[..., 0], cells[..., 1], width, min(height - gap, tallest, width))


class SetsArranger(Arranger):
    """A band for each coset, in one column if they are few. The images stand in the same pattern."""

    def __init__(self, fibres: Fibres, needs: Sequence[LabelNeeds], size: complex, unit: float) -> None:
        super().__init__(fibres, needs, size, unit)
        count, members = fibres.coset_count, fibres.kernel_order
        self.has_rows = count * _LEAST_ROW * unit <= self.height
        self._columns = 1 if self.has_rows else max(range(2, count + 2), key=self._merit)
        self._rows = ceil(count / self._columns)
        self._lines = int(np.clip(self.height / self._rows // (_NODE_HEIGHT * unit), 1, ceil(members / 6)))
        self._tag_width = needs[MapSide.QUOTIENT].width * (self.has_rows and members > 1)

    def _merit(self, columns: int) -> float:
        count, members = self.fibres.coset_count, self.fibres.kernel_order
        rows, width = ceil(count / columns), 0.8 * self.size.real / columns / (members + 1)
        legibility = min(each.legibility(0.9 * width, 0.8 * self.height / rows) for each in self.needs[::2])
        return legibility - 4 * (1 - count / rows / columns) - 0.01 * columns

    def _wanted(self, side: MapSide) -> float:
        width = self.needs[side].width + 6
        if side is MapSide.SOURCE:
            width = width * ceil(self.fibres.kernel_order / self._lines) + self._tag_width
        return self._columns * width

    def _apart(self, room: Boxes) -> Boxes:
        return self._in_grid(room, len(self.fibres.source), MapSide.SOURCE)

    def _cells(self, room: Boxes) -> Boxes:
        height = min(room[3], self._rows * (self._lines * 1.5 + 0.8) * _NODE_HEIGHT * self.unit)
        return _grid(np.append(room[:3], height), self.fibres.coset_count, self._columns)

    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        fibres, cells = self.fibres, self._cells(room)
        source = np.zeros((len(fibres.source), 4))
        if fibres.kernel_order == 1:
            source[fibres.members[:, 0]] = hulls = self._nodes(cells, MapSide.SOURCE)
            return source, hulls, 0 * hulls
        gap = min(3, 0.05 * cells[0, 3])
        hulls = grown(cells, -3 * (self._columns > 1), -gap)
        tags, bands = _split(hulls, min(self._tag_width / hulls[0, 2], 0.2))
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
        extent, stretch = (
            self._outline(graph)[2:],
            min(self.needs[side].width / _NODE_HEIGHT / self.unit, 1.6),
        )
        return float(extent[0] * min(self.height / extent[1], 1.1 * _NODE_HEIGHT * self.unit) * sqrt(stretch))

    def _outline(self, graph: PlacedGraph) -> Boxes:
        """In diameters of a node."""
        points = np.append(graph.places, arcs_of(graph.places, graph.edges, graph.bends).paths(7))
        boxes = _boxes(points.real, points.imag, 1.1, 1.1)
        if graph is self._graphs.gathered and self.fibres.kernel_order > 1:
            boxes = np.concatenate([boxes, self._rings()])
        return _around(boxes)

    def _rings(self) -> Boxes:
        clusters = self._graphs.gathered.places[self.fibres.members]
        centres = clusters.mean(axis=1)
        width = min(2 * abs(clusters - centres[:, np.newaxis]).max() + 1.45, gaps_between(centres).min())
        return _boxes(centres.real, centres.imag, width, width)

    def _fitted(self, graph: PlacedGraph, room: Boxes, side: MapSide, boxes: Boxes | None = None) -> Boxes:
        """The nodes or other `boxes`, widened if the labels need that."""
        outline = self._outline(graph)
        tallest = min(room[3] / outline[3], 1.4 * _NODE_HEIGHT * self.unit)
        heights = [(min(tallest, room[2] / outline[2] / each), each) for each in _STRETCHES[:5]]
        height, stretch = max(heights, key=lambda n: self.needs[side].legibility(n[0] * n[1], n[0]) - n[1])
        boxes = _boxes(graph.places.real, graph.places.imag, 1, 1) if boxes is None else boxes
        fitted: Boxes = (boxes - outline * [1, 1, 0, 0]) * ([height * stretch, height] * 2) + room * [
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
        height = min(self.height / count, 1.3 * _NODE_HEIGHT * self.unit)
        return count * float(np.clip(0.7 * self.needs[side].width, height, 1.5 * height))

    def _wanted_outside(self) -> float:
        return super()._wanted_outside() if self.fibres.unlisted else 0

    def _headings(self, room: Boxes, side: MapSide) -> Boxes:
        count = len(self.fibres.labels[side]) + 1
        tallest = min(room[3] / count, 1.4 * _NODE_HEIGHT * self.unit)
        heights = [(min(tallest, room[2] / count / each), each) for each in _STRETCHES]
        height, stretch = max(
            heights, key=lambda n: self.needs[side].legibility(n[0] * n[1], n[0]) - n[1] / 2
        )
        ys = room[1] + height * (np.arange(1, count) - (count - 1) / 2)
        return _boxes(room[0] - height * stretch * (count - 1) / 2, ys, height * stretch, height)

    def _apart(self, room: Boxes) -> Boxes:
        return self._headings(room, MapSide.SOURCE)

    def _gathered(self, room: Boxes) -> tuple[Boxes, Boxes, Boxes]:
        members = self.fibres.members
        source = self._apart(room)[np.argsort(members.ravel())]
        (x, _, width, height), size = source[0], self.fibres.kernel_order
        hulls = _boxes(
            x - (size - 1) * width / 2, source[members, 1].mean(axis=1), size * width, size * height
        )
        return source, hulls, 0 * hulls

    def _collapsed(self, room: Boxes, side: MapSide) -> Boxes:
        return self._headings(room, side)

    def _target(self, room: Boxes, wanted: float, outside: float) -> tuple[Boxes, Boxes, Boxes]:
        """The image's table is a corner of the target's."""
        table, count = _split(room, wanted / (wanted + outside)) if outside else (room, _NOTHING)
        headings = self._headings(grown(table, -4 * bool(outside)), MapSide.TARGET)
        if not self.fibres.missed:
            return headings, _NOTHING, _NOTHING
        corner = cells_of(headings)[self.fibres.coset_count - 1, self.fibres.coset_count - 1]
        return headings, _around(np.array([headings[0] - [0, headings[0, 3], 0, 0], corner])), count


def cells_of(headings: Boxes) -> Boxes:
    """The cells of a table, by row and column. Its columns stand in the order of its rows."""
    x, top, width, height = headings[0]
    return _boxes(x + width * (1 + (headings[:, 1] - top) / height), headings[:, 1:2], width, height)


def grown(boxes: Boxes, across: float, down: float | None = None) -> Boxes:
    """By so much on every side. Some size is always left."""
    sizes = np.maximum(boxes[..., 2:] + (2 * across, 2 * (across if down is None else down)), 1e-3)
    return np.concatenate([boxes[..., :2], sizes], axis=-1)


def _boxes(*parts: Numbers | float) -> Boxes:
    return np.stack(np.broadcast_arrays(*parts), axis=-1).astype(float)


def _around(boxes: Boxes) -> Boxes:
    low, high = (boxes[:, :2] - boxes[:, 2:] / 2).min(axis=0), (boxes[:, :2] + boxes[:, 2:] / 2).max(axis=0)
    return np.concatenate([(low + high) / 2, high - low])


def _split(boxes: Boxes, share: float) -> tuple[Boxes, Boxes]:
    """The left part has this share."""
    x, y, width, height = np.moveaxis(boxes, -1, 0)
    left = _boxes(x - width * (1 - share) / 2, y, width * share, height)
    return left, _boxes(x + width * share / 2, y, width * (1 - share), height)


def _grid(room: Boxes, count: int, columns: int) -> Boxes:
    rows, (down, across) = ceil(count / columns), np.divmod(np.arange(count), columns)
    width, height = room[2] / columns, room[3] / rows
    xs, ys = room[0] + width * (across - (columns - 1) / 2), room[1] + height * (down - (rows - 1) / 2)
    return _boxes(xs, ys, width, height)
