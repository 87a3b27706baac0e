"""Where the nodes of a lattice stand from left to right, once their levels are fixed.

A level is evenly spaced, so it is known by its order, its width and its middle. Annealing changes one level
at a time. Where an edge is at a given height is linear in the places, so one product of matrices judges the
crossings of all the candidates at once.
"""

from dataclasses import dataclass
from functools import cache
from itertools import combinations, permutations

import numpy as np
from numpy.typing import NDArray

from permscope import progress

Lengths = NDArray[np.float64]
Places = NDArray[np.intp]

GAP = 12.0
"""The least room between two nodes of a level."""
DENSE = 40
"""A lattice with more edges is dense."""

_ROOMY_PITCH = 130.0
_CLEARANCE = 22.0
_WIDTHS, _MIDDLES, _ORDERS = 7, 17, 48
_MOST_PAIRS = 3_000
_SWEEPS, _MOST_STARTS, _EFFORT = 20, 10, 6_000
_HOT, _COLD = 1.2, 0.06
# What each fault costs, where a crossing costs 1.
_HIT, _NEAR, _SLANT, _CROWDING, _OFF_CENTRE, _LOPSIDED, _DISORDER = 2.5, 0.5, 2.0, 0.5, 0.3, 40.0, 0.01


@dataclass(frozen=True, eq=False)
class Skeleton:
    """`levels` has the nodes of each, from the bottom up. An edge leaves the `tops` of its lower node.

    Heights run downwards.
    """

    levels: list[Places]
    widths: Lengths
    tops: Lengths
    bottoms: Lengths
    edges: Places

    def course(self, edges: Places, heights: Lengths) -> Lengths:
        """The matrix that takes the nodes' places to those of these edges at these heights."""
        lower, upper = self.edges[edges].T
        share = (heights - self.bottoms[upper]) / (self.tops[lower] - self.bottoms[upper])
        matrix, columns = np.zeros((len(self.widths), len(edges))), np.arange(len(edges))
        matrix[lower, columns], matrix[upper, columns] = share, 1 - share
        return matrix


def least_width(widths: Lengths) -> float:
    return float(widths.sum() + GAP * (len(widths) - 1))


def place_across(skeleton: Skeleton, width: float) -> tuple[Lengths, float]:
    """The middle of each node, within `width` about 0, and the cost of the crossings and hits that are left.

    The lowest and the highest level stay centred. So do all in a dense lattice, where only symmetry helps,
    unless that would stack many single nodes.
    """
    rng = np.random.default_rng(0)
    faults, is_dense = _Faults(skeleton, width, rng), len(skeleton.edges) > DENSE
    is_slim = sum(len(nodes) == 1 for nodes in skeleton.levels) > 3
    levels = [
        _LevelChoices(
            nodes, skeleton.widths, width, faults.near(nodes), is_dense and not (is_slim and len(nodes) == 1)
        )
        for nodes in skeleton.levels
    ]
    starts = int(np.clip(_EFFORT // (faults.size + 20 * len(levels)), 1, _MOST_STARTS))
    tries = np.array(
        [_annealed(levels, len(skeleton.widths), rng, (start, starts)) for start in range(starts)]
    )
    whole = faults.near(np.arange(len(skeleton.widths)))
    best = tries[[(whole.cost(tries) + sum(level.cost(tries) for level in levels)).argmin()]]
    return best[0], float(whole.faults(best)[0][0])


@dataclass(frozen=True, eq=False)
class _Judge:
    """Each pair of matrices gives a gap at its two ends: between two edges, or an edge and a node."""

    crossings: tuple[NDArray[np.float32], ...]
    passes: tuple[NDArray[np.float32], ...]
    reaches: NDArray[np.float32]
    slants: NDArray[np.float32]
    half_widths: Lengths
    width: float

    def faults(self, places: Lengths) -> tuple[Lengths, Lengths]:
        """For each row of places, the cost of its crossings and hits, and that of its near misses."""
        x = places.astype(np.float32)
        crossings = ((x @ self.crossings[0]) * (x @ self.crossings[1]) <= 0).sum(axis=1)
        first, second = x @ self.passes[0], x @ self.passes[1]
        clear = np.maximum(np.minimum(first, second), -np.maximum(first, second)) - self.reaches
        near = np.clip(1 - clear / _CLEARANCE, 0, 1)
        return crossings + _HIT * (clear < 0).sum(axis=1), _NEAR * (near * near).sum(axis=1)

    def cost(self, places: Lengths) -> Lengths:
        tilt = (places + self.half_widths).max(axis=1) + (places - self.half_widths).min(axis=1)
        slant = np.square(places @ self.slants).sum(axis=1)
        cost: Lengths = sum(self.faults(places)) + _SLANT * slant + _LOPSIDED * (tilt / self.width) ** 2
        return cost


class _Faults:
    """Of a large lattice only a sample of the possible crossings and hits is watched."""

    def __init__(self, skeleton: Skeleton, width: float, rng: np.random.Generator) -> None:
        lower, upper = skeleton.edges.T
        starts, ends = skeleton.bottoms[upper], skeleton.tops[lower]
        high, low = np.maximum.outer(starts, starts), np.minimum.outer(ends, ends)
        apart = np.not_equal.outer(lower, lower) & np.not_equal.outer(upper, upper)
        one, other = _sample(np.triu(apart & (high < low)), rng)
        self._crossings = [
            skeleton.course(one, at[one, other]) - skeleton.course(other, at[one, other])
            for at in (high, low)
        ]
        edge, node = _sample(
            np.less.outer(starts, skeleton.tops) & np.greater.outer(ends, skeleton.bottoms), rng
        )
        own = np.eye(len(skeleton.widths))
        self._passes = [
            skeleton.course(edge, at[node]) - own[:, node] for at in (skeleton.tops, skeleton.bottoms)
        ]
        self._reaches = skeleton.widths[node] / 2 + 4
        rises = ends - starts + (skeleton.bottoms - skeleton.tops)[lower]
        self._slants = (own[:, lower] - own[:, upper]) * np.sqrt(rises.mean() / rises) / width
        self._half_widths, self._width = skeleton.widths / 2, width
        self.size = len(one) + len(edge)

    def near(self, nodes: Places) -> _Judge:
        """Of the faults that these nodes have a part in."""

        def involved(matrices: list[Lengths]) -> NDArray[np.bool_]:
            columns: NDArray[np.bool_] = np.any([each[nodes].any(axis=0) for each in matrices], axis=0)
            return columns

        def part(matrices: list[Lengths]) -> tuple[NDArray[np.float32], ...]:
            return tuple(each[:, involved(matrices)].astype(np.float32) for each in matrices)

        progress.current().check()
        reaches = self._reaches[involved(self._passes)].astype(np.float32)
        slants = part([self._slants])[0]
        return _Judge(
            part(self._crossings), part(self._passes), reaches, slants, self._half_widths, self._width
        )


def _sample(wanted: NDArray[np.bool_], rng: np.random.Generator) -> tuple[Places, Places]:
    rows, columns = np.nonzero(wanted)
    kept = rng.permutation(len(rows))[:_MOST_PAIRS]
    return rows[kept], columns[kept]


class _LevelChoices:
    """`shapes` has each choice of extra room between the nodes, and of the level's middle."""

    def __init__(self, nodes: Places, widths: Lengths, width: float, judge: _Judge, is_centred: bool) -> None:
        self.nodes, self.judge, self._width = nodes, judge, width
        alike = np.full(len(nodes), np.sort(widths[nodes])[-2:].mean())  # the widest two may be neighbours
        self._cells = (alike if least_width(alike) <= 0.9 * width else widths[nodes]) + GAP
        gaps, slack = len(nodes) - 1, max(width - least_width(self._cells - GAP), 0)
        self._pitch = min(_ROOMY_PITCH, width / len(nodes))
        self.shapes = np.array(
            [
                (spread / max(gaps, 1), middle)
                for spread in np.linspace(slack / 2 * is_centred * bool(gaps), slack, _WIDTHS if gaps else 1)
                for middle in ([0] if is_centred else np.linspace(-width / 2, width / 2, _MIDDLES))
                if abs(middle) <= (slack - spread) / 2 + 1e-6
            ]
        )

    def placed(self, places: Lengths, orders: Places, shapes: Lengths) -> Lengths:
        """`places` with this level changed: a row for each of the orders, or for each of the shapes."""
        cells = self._cells[orders] + shapes[:, :1]
        ends = cells.cumsum(axis=1)
        changed = np.repeat(places[np.newaxis], len(cells), axis=0)
        rows = np.arange(len(cells))[:, np.newaxis]
        changed[rows, self.nodes[orders]] = ends - cells / 2 - ends[:, -1:] / 2 + shapes[:, 1:]
        return changed

    def cost(self, places: Lengths) -> Lengths:
        """A level is best centred, roomy, and in its given order."""
        own, count = places[:, self.nodes], len(self.nodes)
        left, right = own.min(axis=1), own.max(axis=1)
        cost: Lengths = _OFF_CENTRE * (count - 1) * abs(left + right) / self._width
        if count == 1:
            return cost
        crowding = np.log((right - left) / (count - 1) / self._pitch) ** 2
        disorder = own @ np.linspace(1, -1, count) / self._width
        return cost + _CROWDING * count * crowding + _DISORDER * disorder  # type: ignore[no-any-return]


def _annealed(
    levels: list[_LevelChoices], count: int, rng: np.random.Generator, start: tuple[int, int]
) -> Lengths:
    places = np.zeros(count)
    orders = [np.arange(len(level.nodes))[np.newaxis] for level in levels]
    shapes = [level.shapes[[abs(level.shapes[:, 1]).argmin()]] for level in levels]
    for level, order, shape in zip(levels, orders, shapes, strict=True):
        places = level.placed(places, order, shape)[0]

    def choose(level: _LevelChoices, candidates: Lengths, heat: float) -> int:
        noise = heat * rng.gumbel(size=len(candidates))
        return int((level.judge.cost(candidates) + level.cost(candidates) - noise).argmin())

    for sweep, heat in enumerate([*np.geomspace(_HOT, _COLD, _SWEEPS), 0, 0]):
        for at in rng.permutation(np.arange(1, len(levels) - 1)):
            progress.current().report(
                "Drawing the lattice", start[0] * _SWEEPS + sweep, start[1] * _SWEEPS + 2
            )
            level, moves = levels[at], _moves(len(levels[at].nodes))
            for _ in range(min((len(level.nodes) + 1) // 3, 5)):
                some = moves if len(moves) <= _ORDERS else moves[[0, *rng.integers(len(moves), size=_ORDERS)]]
                others = orders[at][0][some]
                orders[at] = others[[choose(level, level.placed(places, others, shapes[at]), heat)]]
            candidates = level.placed(places, orders[at], level.shapes)
            best = choose(level, candidates, heat)
            places, shapes[at] = candidates[best], level.shapes[[best]]
    return places


@cache
def _moves(count: int) -> Places:
    """No change; then each swap of two nodes, and each move of one."""
    start = list(range(count))
    moves = [start]
    for one, other in combinations(start, 2):
        moves.append([other if x == one else one if x == other else x for x in start])
    for one, to in permutations(start, 2):
        if abs(one - to) > 1:
            rest = [x for x in start if x != one]
            moves.append([*rest[:to], one, *rest[to:]])
    return np.array(moves, dtype=np.intp)
