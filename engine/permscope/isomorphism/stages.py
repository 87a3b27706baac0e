"""What the generating classes look like from some chosen elements x₁, …, xₖ.

The centraliser C of the chosen elements permutes the listed ones. Each gets a colour from its orbit's length,
the orders of some products, and the colours of its conjugates and multiples by the xᵢ. So an isomorphism that
takes the chosen elements to those of another stage keeps the colours. Colours are hashes: a collision makes
them tell less, and nothing false.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope._native.level import level_of
from permscope._native.rows import orders
from permscope.chains import build
from permscope.chains.group import seeded
from permscope.chains.rows import identity_rows, orbit_roots, side_by_side, stack
from permscope.isomorphism.generating_classes import GeneratingClasses
from permscope.isomorphism.listing import ElementIndex
from permscope.points import Ints, identity_row

Hashes = NDArray[np.uint64]

_PROBES = 6
_COLOURING_PROBES = 2
_MOST_PROBED = 1_000_000  # entries of the rows of one element from each orbit
_BATCH = 200_000  # entries
_ROUNDS = 2
_DRAWN = 3


@dataclass(frozen=True)
class SearchStage:
    listed: ElementIndex
    degree: int  # for judging costs; the same for both groups
    rows: Ints  # the chosen elements
    probes: Ints  # fixed words in them
    links: tuple[Ints, ...]  # where conjugating and multiplying by each takes the listed elements, or -1
    acting: Ints  # generators of C, on the group's points and then on the listed elements
    order: int  # of C
    roots: Ints  # its orbits
    colours: Hashes

    @staticmethod
    def first(classes: GeneratingClasses, degree: int) -> "SearchStage":
        listed, group = classes.listed, classes.group
        moves, probes = listed.tree.moves, identity_rows(_PROBES, group.degree)
        acting, colours = side_by_side(listed.tree.letters, moves), _mixed(classes.kind_numbers)
        return SearchStage(
            listed, degree, probes[:0], probes, (), acting, group.order(), orbit_roots(moves), colours
        )

    def census(self) -> tuple[int, int]:
        """Stages that correspond have the same."""
        return self.order, int(self.colours.sum())

    def leaders(self) -> Ints:
        return np.flatnonzero(self.roots == identity_row(len(self.roots))).astype(np.int32)

    def batches(self, numbers: Ints) -> Iterator[tuple[Ints, Ints]]:
        """The numbers and their rows, a few and then more at a time."""
        start, most = 0, max(1, _BATCH // self.listed.group.degree)
        while len(part := numbers[start : start + min(most, 8 + 3 * start)]):
            yield part, self.listed.rows(part)
            start += len(part)

    def after(self, number: int, row: Ints) -> "SearchStage":
        """With one more element chosen."""
        listed, everything = self.listed, identity_row(len(self.listed))
        size = 4 * len(listed) * (len(self.rows) + 2) * (len(self.acting) + 5)
        progress.current().require_memory(size, "The search")
        acting, order = self._stabiliser(number)
        roots = self.roots if order == self.order else orbit_roots(_on_listed(acting, len(row)))
        links = (*self.links, listed.conjugated(row, everything), listed.times(row))
        probes = _next_probes(self.probes, row)
        leaders = everything[roots == everything]
        places = np.append(np.searchsorted(leaders, roots), len(leaders))
        marks = 4 * np.bincount(roots)[leaders] + 2 * (links[-2][leaders] == leaders) + (leaders == number)
        colours = _mixed(self.colours[leaders] + _mixed(marks))
        if len(leaders) * self.degree <= _MOST_PROBED:
            rows = listed.rows(leaders)
            for probe in probes[:_COLOURING_PROBES]:
                colours = _mixed(colours + _mixed(product_orders(rows, probe)))
        neighbours = [places[link[leaders]] for link in links]
        for _ in range(_ROUNDS):
            for others in neighbours:
                progress.current().check()
                colours = _mixed(3 * colours + np.append(colours, np.uint64(0))[others])
        chosen = np.concatenate([self.rows, row[np.newaxis]])
        return SearchStage(
            listed, self.degree, chosen, probes, links, acting, order, roots, colours[places[:-1]]
        )

    def _stabiliser(self, number: int) -> tuple[Ints, int]:
        """Random elements of it, until they reach the order that the orbit's length gives."""
        group, rng = self.listed.group, seeded()
        length = int(np.count_nonzero(self.roots == self.roots[number]))
        point, order = group.degree + number, self.order // length
        if length == 1 or order == 1:
            return self.acting[: 0 if order == 1 else None], order
        level, sample = level_of(point, self.acting, progress.current()), build.product_sampler(self.acting)
        found, table = list[Ints](), None
        while table is None or table.order < order:
            drawn = sample(max(_DRAWN, len(found) // 2), rng)
            found += [level.inverse_representative(int(row[point])).take(row) for row in drawn]
            own = stack([row[: group.degree] for row in found], group.degree)
            table = build.probable_table(own, group.point_order, rng, table)
        return stack(found, self.acting.shape[1]), order


def product_orders(rows: Ints, probe: Ints) -> Ints:
    return orders(probe.take(rows))


def _on_listed(acting: Ints, degree: int) -> Ints:
    return acting[:, degree:] - np.int32(degree)


def _next_probes(probes: Ints, row: Ints) -> Ints:
    """The new element, the product of all, the one before, and longer words."""
    words = [row, row.take(probes[1]), probes[0]]
    for older in probes[len(words) :]:
        words.append(words[-2].take(row.take(older)).take(words[-1]))
    return stack(words, len(row))


def _mixed(values: NDArray[np.integer]) -> Hashes:
    mixed = (values.astype(np.uint64) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    mixed ^= mixed >> np.uint64(29)
    mixed *= np.uint64(0xBF58476D1CE4E5B9)
    return mixed ^ (mixed >> np.uint64(32))
