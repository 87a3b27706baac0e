"""The course of each edge of a lattice, and where its index is written. Points are complex, y downwards."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope_desktop.compute.lattice.nodes import text_width
from permscope_desktop.compute.lattice.placing import Lengths, Skeleton

Course = tuple[complex, ...]

INDEX_SCALE = 0.82
"""The size of an index, beside that of a node's label."""

_INDEX_HEIGHT = 11.0
_MARGIN, _LANE = 3.0, 2.5
_SHARES = np.array([0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.17, 0.83])
_ALL_MARKED, _MOST_MARKED = 40, 80


class IndexMark(NamedTuple):
    edge: int
    text: str
    centre: complex
    size: complex


class Router:
    """An edge is straight unless a node is in its way. Then it bends through the nearest gap."""

    def __init__(self, skeleton: Skeleton, places: Lengths) -> None:
        self._skeleton, self._places = skeleton, places
        self._uses: Counter[tuple[float, int, bool]] = Counter()
        self._bands = []
        for nodes in reversed(skeleton.levels):
            nodes = nodes[places[nodes].argsort()]
            reaches = skeleton.widths[nodes] / 2 + _MARGIN
            gaps = np.append(-np.inf, places[nodes] + reaches), np.append(places[nodes] - reaches, np.inf)
            self._bands.append((skeleton.tops[nodes[0]], skeleton.bottoms[nodes[0]], *gaps))

    def course(self, lower: int, upper: int) -> Course:
        """From the bottom of the upper node to the top of the lower."""
        progress.current().check()
        start = complex(self._places[upper], self._skeleton.bottoms[upper])
        return (start, *self._onwards(start, complex(self._places[lower], self._skeleton.tops[lower])))

    def _onwards(self, start: complex, end: complex) -> Iterator[complex]:
        for top, bottom, lefts, rights in self._bands:
            if not start.imag < top < bottom < end.imag:
                continue
            slope = (end.real - start.real) / (end.imag - start.imag)
            first, last = (start.real + slope * (y - start.imag) for y in (top, bottom))
            detours = abs(np.clip(first, lefts, rights) - first) + abs(np.clip(last, lefts, rights) - last)
            if detours[gap := int(detours.argmin())] > 0:
                left, right = self._lane(top, gap, lefts[gap], rights[gap], first + last)
                entry, way_out = (
                    complex(min(max(x, left), right), y) for x, y in ((first, top), (last, bottom))
                )
                yield from (*self._onwards(start, entry), way_out, *self._onwards(way_out, end))
                return
        yield end

    def _lane(
        self, top: float, gap: int, left: float, right: float, twice_wanted: float
    ) -> tuple[float, float]:
        """Edges that bend round one node keep apart, as far as the gap allows."""
        key = top, gap, twice_wanted < left + right
        self._uses[key] += 1
        inset = min(_LANE * self._uses[key], (right - left) / 2)
        return left + inset, right - inset


def mark_indices(
    courses: Sequence[Course],
    texts: Sequence[str],
    kinds: Sequence[object],
    centres: np.ndarray,
    sizes: np.ndarray,
) -> list[IndexMark]:
    """No mark covers a node or another mark. In a dense drawing, one edge of each kind has one, if any."""
    owners = np.array([edge for edge, course in enumerate(courses) for _ in course[1:]])
    starts, ends = np.array([pair for course in courses for pair in pairwise(course)]).reshape(-1, 2).T
    marks: list[IndexMark] = []
    marked = set()
    for edge, (course, text, kind) in enumerate(zip(courses, texts, kinds, strict=True)):
        if kind in marked and len(courses) > _MOST_MARKED:
            continue
        progress.current().check()
        size = complex(INDEX_SCALE * text_width(text) + 3, _INDEX_HEIGHT)
        spots = _along(course)
        apart, reach = spots[:, np.newaxis] - centres, (sizes + size) / 2 + (1 + 1j)
        is_free = ((abs(apart.real) > reach.real) | (abs(apart.imag) > reach.imag)).all(axis=1)
        covered = _lines_through(spots, size, starts[owners != edge], ends[owners != edge])
        best = int(np.where(is_free, covered, len(starts)).argmin())
        if is_free[best] and (not covered[best] or len(courses) <= _ALL_MARKED):
            marks.append(IndexMark(edge, text, complex(spots[best]), size))
            centres, sizes = np.append(centres, spots[best]), np.append(sizes, size)
            marked.add(kind)
    return marks


def _along(course: Course) -> np.ndarray:
    points = np.array(course)
    heights = points[0].imag + _SHARES * (points[-1] - points[0]).imag
    spots: np.ndarray = np.interp(heights, points.imag, points.real) + 1j * heights
    return spots


def _lines_through(spots: np.ndarray, size: complex, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """How many of the lines, which all run downwards, pass through a box about each spot."""
    x, y = spots.real[:, np.newaxis], spots.imag[:, np.newaxis]
    top, bottom = np.maximum(y - size.imag / 2, starts.imag), np.minimum(y + size.imag / 2, ends.imag)
    slopes = (ends - starts).real / (ends - starts).imag
    first, last = (starts.real + slopes * (at - starts.imag) - x for at in (top, bottom))
    is_beside = (np.minimum(first, last) > size.real / 2) | (np.maximum(first, last) < -size.real / 2)
    counts: np.ndarray = ((top < bottom) & ~is_beside).sum(axis=1)
    return counts
