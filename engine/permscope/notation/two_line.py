"""Two-line notation: a row of points above the row of their images."""

import re
from collections.abc import Sequence
from itertools import pairwise

from permscope.notation.source import Source
from permscope.notation.tree import Cycles, Node, Numbers, TwoRows
from permscope.points import Point

_TOP = re.compile(r"\s*+[(\[]\s*+([^\r\n;]++)[\r\n]")
_ROW = r"[0-9]{1,18}+(?:(?:[ \t]++[0-9]{1,18}+)++|(?:,[ \t]*+[0-9]{1,18}+)++)"
_SLASHED = re.compile(rf"({_ROW})[ \t]*+/[ \t]*+({_ROW})(?![\w.])")
_LONGEST_SLASHED = 2000


def is_rearrangement(top: Sequence[Point], bottom: Sequence[Point]) -> bool:
    return len(top) == len(bottom) and len(points := set(top)) == len(top) and points == set(bottom)


def is_top_row(points: Sequence[Point]) -> bool:
    """Whether there are two numbers or more, and they ascend."""
    pairs = pairwise(points)
    return len(points) > 1 and all(isinstance(a, int) and isinstance(b, int) and a < b for a, b in pairs)


def halved(source: Source, node: Node, points: Sequence[Point]) -> TwoRows | None:
    """One bracket of two lines, where the second rearranges the first. No cycle looks like that."""
    half = len(points) // 2
    if half < 2 or points[0] not in points[half:]:
        return None
    top = _TOP.match(source.text, node.start, node.end)
    if top and len(top[1].replace(",", " ").split()) == half:
        return TwoRows(node.start, node.end, points[:half], points[half:])
    return None


def slashed(source: Source, start: int, stop: int) -> TwoRows | None:
    """Two bare rows on one line, as in `1 2 3 / 2 3 1`."""
    if source.text.find("/", start, min(stop, start + _LONGEST_SLASHED)) < 0:
        return None
    if not (match := _SLASHED.match(source.text, start, stop)):
        return None
    top, bottom = ([int(entry) for entry in row.replace(",", " ").split()] for row in match.groups())
    return TwoRows(start, match.end(), top, bottom)


def only_row(node: Node) -> Sequence[Point]:
    """The numbers in a node that is a single bracket of them."""
    if isinstance(node, Cycles) and len(node.cycles) == 1:
        return node.cycles[0]
    return node.values if isinstance(node, Numbers) else ()


def stacked(upper: Node, lower: Node) -> TwoRows | None:
    """Two brackets that could be the rows of one permutation."""
    top, bottom = only_row(upper), only_row(lower)
    if len(top) == len(bottom) > 2 and is_top_row(top) and is_rearrangement(top, bottom):
        return TwoRows(upper.start, lower.end, top, bottom)
    return None


def checked_images(source: Source, rows: TwoRows) -> dict[Point, Point]:
    if not is_rearrangement(rows.top, rows.bottom):
        raise source.error(
            "In two-line notation the lower row holds the points of the upper row, each once. "
            "The points of a cycle are separated by commas or spaces.",
            rows.start,
            rows.end,
        )
    return dict(zip(rows.top, rows.bottom, strict=True))


def disjoint_cycles(images: dict[Point, Point]) -> list[Sequence[Point]]:
    """Empties `images` into cycles."""
    cycles: list[Sequence[Point]] = []
    for point in list(images):
        cycle = []
        while point in images:
            cycle.append(point)
            point = images.pop(point)
        if len(cycle) > 1:
            cycles.append(cycle)
    return cycles
