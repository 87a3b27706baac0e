"""Where everything stands in the picture of a map, at each stage. Lengths are pixels."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import ceil
from typing import NamedTuple

import numpy as np

from permscope_desktop.compute.arcs import Numbers
from permscope_desktop.features.map.compute.boxes import (
    NO_BOX,
    Boxes,
    around,
    boxes_at,
    grid,
    grown,
    split,
)
from permscope_desktop.features.map.compute.fibres import Fibres, MapSide

TITLE_HEIGHT, NODE_HEIGHT = 24, 34

_PADDING = 8
_LEAST_PANEL, _LEAST_SOURCE, _LEAST_GAP, _MOST_GAP = 130, 190, 54, 170
_COUNT_WIDTH = 120
_STRETCHES = (1, 1.25, 1.5, 1.75, 2, 2.5)


class LabelNeeds(NamedTuple):
    """`width` holds any label of one side with ease. `legibility` is about their size in a given box."""

    width: float
    legibility: Callable[[float, float], float]


class MapArrangement(NamedTuple):
    """`frames` has a box for each side, `hulls` one round each coset, and `tags` one for its name.

    `image` lies round the image, and `unlisted` holds the count of such elements. Either may be empty.
    In a table, an element's box is the heading of its row, and a hull that of a row of blocks.
    """

    frames: Boxes
    source: Boxes
    quotient: Boxes
    target: Boxes
    hulls: Boxes
    tags: Boxes
    image: Boxes
    unlisted: Boxes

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
        image += 3 * _PADDING * self.unit * bool(outside)
        middle = [self._wanted(MapSide.QUOTIENT)] * has_quotient
        frames = self._frames([self._wanted(MapSide.SOURCE), *middle, image + outside])[[0, 1, -1]]
        rooms = self._inside(frames)
        source, hulls, tags = self._gathered(rooms[0])
        target, outline, count = self._target(rooms[2], image, outside)
        quotient = self._collapsed(rooms[1], MapSide.QUOTIENT) if has_quotient else target[: len(hulls)]
        content = around(np.concatenate([hulls, target, rooms[:1] * [1, 1, 0, 0]]))
        reach = 2 * abs(content[1] - frames[0, 1]) + content[3] + 4 * _PADDING * self.unit
        frames[:, 3] = min(frames[0, 3], max(reach, _LEAST_PANEL * self.unit))
        return MapArrangement(frames, source, quotient, target, hulls, tags, outline, count)

    def _frames(self, wanted: list[float]) -> Boxes:
        count, unit, whole = len(wanted), self.unit, self.size.real - 2
        room = max(whole - (count - 1) * _LEAST_GAP * unit, count)
        least = min(_LEAST_PANEL * unit, room / count)
        wanted[0] = max(wanted[0], _LEAST_SOURCE * unit)
        extra = np.maximum(1.3 * np.array(wanted) + 2 * _PADDING * unit - least, 1e-6)
        widths = least + extra * min(1, (room - count * least) / extra.sum())
        gap = min((whole - widths.sum()) / (count - 1), _MOST_GAP * unit)
        rights = (widths + gap).cumsum() - gap
        xs, top = rights - widths / 2 + (self.size.real - rights[-1]) / 2, TITLE_HEIGHT * unit
        return boxes_at(xs, (self.size.imag + top) / 2 - 1, widths, max(self.size.imag - top - 1, 1))

    def _inside(self, frames: Boxes) -> Boxes:
        return grown(frames, -_PADDING * self.unit)

    def _wanted_outside(self) -> float:
        """The width for the elements that are not hit."""
        if self.fibres.unlisted:
            return _COUNT_WIDTH * self.unit
        columns = ceil(self.fibres.missed / max(1, self.height // (NODE_HEIGHT * self.unit)))
        return columns * (self.needs[MapSide.TARGET].width + 6)

    def _target(self, room: Boxes, wanted: float, outside: float) -> tuple[Boxes, Boxes, Boxes]:
        """The elements, the outline of the image, and the box of the count."""
        if not self.fibres.missed:
            return self._collapsed(room, MapSide.TARGET), NO_BOX, NO_BOX
        outline, rest = split(room, max(wanted / (wanted + outside), 0.35))
        image, margin = self._collapsed(grown(outline, -5, 0), MapSide.TARGET), 6 * self.unit
        outline[1], outline[3] = around(image)[1], around(image)[3] + 2 * margin
        rest += (margin / 2, 0, -margin, 0)
        if self.fibres.unlisted:
            return (
                image,
                outline,
                np.append(rest[:3], min(rest[3], max(outline[3], _COUNT_WIDTH * self.unit))),
            )
        missed = self._in_grid(rest, self.fibres.missed, MapSide.TARGET)
        return np.concatenate([image, missed]), outline, NO_BOX

    def _in_grid(self, room: Boxes, count: int, side: MapSide) -> Boxes:
        """With the columns that make the labels largest. A full grid, and then a flat one, is preferred."""

        def merit(columns: int) -> tuple[float, int]:
            rows = ceil(count / columns)
            node = self._nodes(boxes_at(0, 0, room[2] / columns, room[3] / rows), side)
            waste = 1 - count / rows / columns
            roomy = min(node[2] / self.needs[side].width, node[3] / NODE_HEIGHT / self.unit, 1)
            return round(self.needs[side].legibility(node[2], node[3]) - 4 * waste + roomy, 1), columns

        columns = max({ceil(count / rows) for rows in range(1, count + 1)}, key=merit)
        most = (1.6 * self.needs[side].width * columns, 2 * NODE_HEIGHT * self.unit * ceil(count / columns))
        return self._nodes(grid(np.append(room[:2], np.minimum(room[2:], most)), count, columns), side)

    def _best_size(self, most: Numbers, side: MapSide) -> tuple[float, float]:
        """Of a node or a cell. It is wider than high, or larger than usual, only if its label gains."""
        usual = 1.4 * NODE_HEIGHT * self.unit
        options = [
            (stretch * height, height, stretch + grow)
            for grow in (1, 1.5)
            for stretch in _STRETCHES
            for height in [min(most[1], most[0] / stretch, grow * usual)]
        ]
        legibility = self.needs[side].legibility
        return max(options, key=lambda each: legibility(0.85 * each[0], 0.9 * each[1]) - 0.7 * each[2])[:2]

    def _nodes(self, cells: Boxes, side: MapSide) -> Boxes:
        """A node that is short of width may be higher, for a second line."""
        width, height = cells.reshape(-1, 4)[0, 2:]
        gap, wanted = min(6, 0.13 * min(width, height)), self.needs[side].width
        tallest = NODE_HEIGHT * self.unit * (1.3 if width < 0.8 * wanted and width > NODE_HEIGHT else 1)
        width = min(width - gap, wanted)
        return boxes_at(cells[..., 0], cells[..., 1], width, min(height - gap, tallest, width))
