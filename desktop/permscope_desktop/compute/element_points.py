"""The points of an automorphism group, which are elements of the group that it came from."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from permscope.points import Point
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.compute.writing import ElementWriter

if TYPE_CHECKING:
    from permscope.isomorphism.automorphisms import GroupAutomorphisms

_WRITTEN_AT_ONCE = 200
_IN_A_SENTENCE = 3
_POINTS_SHOWN = 12


class ElementPoints:
    """`writer` is that of the group. The first points are written at once, so make it on a worker."""

    def __init__(self, found: "GroupAutomorphisms", writer: ElementWriter) -> None:
        self._found, self._writer = found, writer
        self._texts: dict[Point, str] = {}
        for point in found.group.points[:_WRITTEN_AT_ONCE]:
            self.text(point)

    def text(self, point: Point) -> str:
        if point not in self._texts:
            (row,) = self._found.elements_at(self._found.group.own_places([point]))
            self._texts[point] = self._writer.write(self._found.source.decode(row), _POINTS_SHOWN)
        return self._texts[point]

    def sentence(self, points: Sequence[Point]) -> str:
        if not points:
            return "It moves no point."
        meant = [f"point {point} is {self.text(point)}" for point in points[: _IN_A_SENTENCE + 1]]
        listed = points_text(meant, _IN_A_SENTENCE) + "." * (len(points) <= _IN_A_SENTENCE)
        return f"It permutes {counted(len(points), 'element')} of the group that it came from: {listed}"
