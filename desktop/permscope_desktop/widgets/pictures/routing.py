"""Bends arrows so that none passes behind a dot or runs along another. A dot has diameter 1.

Arrows may cross. One *runs along* another if it stays within `_NEAR` of it for longer than both
`_CROSSING` and the share `_CROSSING_SHARE` of the shorter one, or if their ends meet.
"""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from math import pi

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope_desktop.compute.arcs import Arcs, Edges, Flags, Numbers, Places

Frame = Callable[[Arcs], Flags]
"""Says which arcs keep to the room that the picture has."""

_CLEARANCE = 0.63
_LEAST_LENGTH = 0.45
_LEAST_HOP = 0.8
_WAYS_COMPARED = 30
_NEAR = 0.1
_CROSSING = 0.45
_CROSSING_SHARE = 0.13
_ENDS_APART = 0.08
_HEADS_APART = 0.27
_BENDS = np.linspace(-2.1, 2.1, 43)
_FAN_STEP = 5  # in places of `_BENDS`
_SWERVES = np.linspace(-2.4, 2.4, 81)
_LOOP_DIRECTIONS = np.linspace(-pi, pi, 24, endpoint=False)


def fan_out(ring: Places, edges: Edges, frame: Frame) -> Numbers:
    """Bends that clear all dots of a ring about 0, and differ for the arrows between the same two dots.

    An arc meets the ring only at its ends, so only the dots next to those can be in its way.
    """
    count, low, high = len(ring), edges.min(axis=1), edges.max(axis=1)
    keys, pair, sizes = np.unique(low * count + high, return_inverse=True, return_counts=True)
    first, last = np.divmod(keys[:, np.newaxis], count)
    lanes = Arcs.between(ring[first], ring[last], _BENDS)
    free = frame(lanes) & (lanes.lengths >= _LEAST_HOP)
    for dot in np.array([first - 1, first + 1, last - 1, last + 1]) % count:
        free &= ~lanes.pass_near(ring[dot], _CLEARANCE) | (dot == first) | (dot == last)
    best = np.where(free, abs(_BENDS - _natural_bends(ring, first, last)), np.inf).argmin(axis=1)
    ranks = free.cumsum(axis=1) - 1
    top = ranks[:, -1]
    step = np.minimum(_FAN_STEP, top // np.maximum(sizes - 1, 1))
    width = step * (sizes - 1)
    start = np.clip(ranks[np.arange(len(keys)), best] - width // 2, 0, top - width)
    rank = start[pair] + step[pair] * _places_among_equals(pair)
    bends: Numbers = _BENDS[(ranks[pair] >= rank[:, np.newaxis]).argmax(axis=1)]
    return np.where(edges[:, 0] == low, bends, -bends)


def _natural_bends(ring: Places, first: NDArray[np.intp], last: NDArray[np.intp]) -> Numbers:
    """Outwards between neighbours, and otherwise a little towards the middle."""
    angles = np.angle(ring[last] * ring[first].conjugate())
    neighbours = (last - first == 1) | (last - first == len(ring) - 1)
    bends: Numbers = np.sign(angles) * np.where(neighbours, 0.2, -0.15 * (pi - abs(angles)))
    return bends * (len(ring) > 2)


def _places_among_equals(numbers: NDArray[np.intp]) -> NDArray[np.intp]:
    order = np.argsort(numbers, kind="stable")
    places = np.empty_like(order)
    places[order] = np.arange(len(order)) - np.searchsorted(numbers[order], numbers[order])
    return places


def untangle(dots: Places, edges: Edges, bends: Numbers, frame: Frame) -> Arcs | None:
    """An arc for each edge in turn, as near to the given bend as it can be. None if there is too little room.

    The bend of a loop is the direction in which it stands out. An edge that finds no free way takes one
    from those that have given way least often, and they go to the end of the queue.
    """
    count = len(edges)
    arcs = Arcs(np.zeros(count, dtype=complex), np.ones(count, dtype=complex), np.zeros(count))
    ends, is_laid, ousted = np.zeros((count, 2), dtype=complex), np.zeros(count, dtype=bool), np.zeros(count)
    queue = deque(range(count))
    while queue:
        progress.current().check()
        number, laid = queue.popleft(), np.flatnonzero(is_laid)
        start, end = edges[number]
        taken = ends[laid][(edges[laid] == start) | (edges[laid] == end)]
        ways = _ways(dots, start, end, bends[number], taken, frame)
        best = _least_harmful(ways, arcs[laid], ends[laid], 1 + ousted[laid])
        if best is None or ousted.sum() > count / 2:
            return None
        way, clashes = best
        arcs[number], ends[number], is_laid[number] = way, way.paths(2), True
        is_laid[laid[clashes]] = False
        ousted[laid[clashes]] += 1
        queue.extend(laid[clashes].tolist())
    return arcs


def _ways(dots: Places, start: int, end: int, bend: float, taken: Places, frame: Frame) -> Iterator[Arcs]:
    """The arcs that clear the dots: first those that swerve little and leave room for the `taken` ends."""
    if start == end:
        swerves, ways = _LOOP_DIRECTIONS, Arcs.loops(dots[start], bend + _LOOP_DIRECTIONS)
    else:
        swerves = _SWERVES[abs(bend + _SWERVES) <= _BENDS[-1] + 0.1]
        ways = Arcs.between(dots[start], dots[end], bend + swerves)
    apart = abs(ways.paths(2)[..., np.newaxis] - taken).min(axis=(1, 2), initial=_HEADS_APART)
    free = frame(ways) & (ways.lengths >= _LEAST_LENGTH)
    others = np.delete(dots, [start, end])
    order = np.argsort(abs(swerves) - 6 * apart + 3 * (apart < _ENDS_APART), kind="stable")
    return (ways[way] for way in order[free[order]] if not ways[way].pass_near(others, _CLEARANCE).any())


def _least_harmful(
    ways: Iterator[Arcs], laid: Arcs, ends: Places, costs: Numbers
) -> tuple[Arcs, Flags] | None:
    """A way, and which of the laid arcs it runs along."""
    tried = []
    for way in islice(ways, _WAYS_COMPARED):
        clashes = _runs_along(way, laid, ends)
        if not clashes.any():
            return way, clashes
        tried.append((way, clashes))
    return min(tried, key=lambda each: costs[each[1]].sum(), default=None)


def _runs_along(arc: Arcs, others: Arcs, ends: Places) -> Flags:
    length = float(arc.lengths)
    path = arc.paths(int(length / _NEAR) + 8)
    shared = others.pass_near(path[:, np.newaxis], _NEAR).sum(axis=0) * length / len(path)
    allowed = np.maximum(_CROSSING, _CROSSING_SHARE * np.minimum(length, others.lengths))
    meet = np.minimum(abs(ends - path[0]), abs(ends - path[-1])).min(axis=1) < _ENDS_APART
    clashes: Flags = (shared > allowed) | meet
    return clashes
