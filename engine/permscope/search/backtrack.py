"""The elements of a group that take one object to another.

Those that take an object to itself are a subgroup K. It is found from the last level up: one element for
each orbit of what is known so far. Those that take it elsewhere are a coset Kg, of which only the element
with the least base images is looked for (Sims).
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.backtrack import Tree
from permscope._native.level import Level
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import block_towers
from permscope.chains.rows import orbit_roots, stack
from permscope.points import Ints, identity_row

_LONG_BASE = 20


class Invariants(NamedTuple):
    """Things that a solution takes to their counterparts, row by row. Partitions name each class's root."""

    colourings: Ints
    permutations: Ints
    partitions: Ints

    @staticmethod
    def of(
        degree: int,
        colourings: Sequence[Ints] = (),
        permutations: Sequence[Ints] = (),
        partitions: Sequence[Ints] = (),
    ) -> "Invariants":
        return Invariants(*(stack(list(rows), degree) for rows in (colourings, permutations, partitions)))


class SearchSubject(ABC):
    """An object that the group acts on."""

    def prepare(self, fixed: Sequence[Ints]) -> None:  # noqa: B027
        """Learns, for each depth, the points whose images are first known there."""

    @abstractmethod
    def facts(self, depth: int, row: Ints, target: "SearchSubject") -> Invariants | None:
        """What `target` shows at this depth, if `row` takes the known points of this subject to its own.

        None stands for nothing new when the target is this subject and `row` the identity. Where that
        gave facts, None says that no solution agrees with `row`.
        """

    @abstractmethod
    def is_taken(self, row: Ints, target: "SearchSubject") -> bool: ...


class Search:
    """Solutions lie in `group`, and in `inside` if that is given. The base takes `first_points` first."""

    def __init__(
        self, group: PermGroup, subject: SearchSubject, first_points: Ints, inside: PermGroup | None = None
    ) -> None:
        self._group, self._subject, self._inside = group, subject, inside
        self._table = group.table_from(first_points)
        self._base = np.array(self._table.base, dtype=np.int32)
        self._blocks = block_towers(group.rows, seeded()) if len(self._base) > _LONG_BASE else []
        self._tree = self._plant([self._table, *([inside.table_from(self._base)] if inside else [])])
        self._after = np.full(len(self._base), -1, dtype=np.int32)
        self._symmetric = np.ones(len(self._base), dtype=np.int32)

    @property
    def nodes(self) -> int:
        return self._tree.nodes

    def stabiliser(self, known: PermGroup | None = None) -> PermGroup:
        """All that takes the subject to itself. `known` is a part of it."""
        given = (
            {level.point: level.generators for level in known.table_from(self._base).levels} if known else {}
        )
        found: list[Ints] = []
        roots, order = identity_row(self._group.degree), 1
        for depth, point in reversed(list(enumerate(self._table.base))):
            progress.current().report("Searching", len(self._base) - depth - 1, len(self._base))
            if point in given:
                found.extend(given[point])
                roots = orbit_roots(given[point], roots)
            roots = self._complete_level(depth, roots, found)
            in_orbit = roots == roots[point]
            self._symmetric[depth] = size = int(np.count_nonzero(in_orbit))
            self._after[in_orbit[self._base] & (self._after < 0) & (self._base != point)] = depth
            order *= size
        return self._subgroup(found, order)

    def carrier(self, target: SearchSubject, known: PermGroup | None = None) -> Ints | None:
        """One element that takes the subject to `target`."""
        self.stabiliser(known)
        progress.current().report("Searching")
        return self._find(None, target)

    def _complete_level(self, depth: int, roots: Ints, found: list[Ints]) -> Ints:
        """Tries one candidate from each orbit. Returns the orbits of all that is found by then."""
        tried = [int(self._base[depth])]
        done = {int(roots[tried[0]])}
        for candidate in self._tree.candidates(depth):
            if (root := int(roots[candidate])) in done:
                continue
            if (row := self._find((depth, candidate), self._subject)) is None:
                tried.append(candidate)
                done.add(root)
            else:
                found.append(row)
                roots = orbit_roots(row[np.newaxis], roots)
                done = set(roots[tried].tolist())
        return roots

    def _find(self, branch: tuple[int, int] | None, target: SearchSubject) -> Ints | None:
        def accept(row: Ints) -> bool:
            is_inside = self._inside is None or self._inside.table.contains(row)
            return is_inside and self._subject.is_taken(row, target)

        def counterpart(depth: int, row: Ints) -> Invariants | None:
            return self._facts(depth, row, target)

        return self._tree.find(branch, counterpart, accept, self._after, self._symmetric, progress.current())

    def _facts(self, depth: int, row: Ints, target: SearchSubject) -> Invariants | None:
        """At the root, the group's own blocks count too."""
        facts = self._subject.facts(depth, row, target)
        if facts is None or depth or not self._blocks:
            return facts
        return facts._replace(partitions=np.concatenate([facts.partitions, self._blocks]))

    def _plant(self, tables: list[Table]) -> Tree:
        degree, depths = self._group.degree, range(len(self._base) + 1)
        progress.current().require_memory(32 * len(depths) * degree, "The search")
        levels = [_levels_at(table, self._table.base) for table in tables]
        orbits = np.array([_stabiliser_orbits(*pair) for pair in zip(tables, levels, strict=True)])
        self._subject.prepare(_newly_fixed(orbits[0]))
        facts = [self._facts(depth, identity_row(degree), self._subject) for depth in depths]
        return Tree(levels, orbits, facts, progress.current())

    def _subgroup(self, rows: list[Ints], order: int) -> PermGroup:
        group = self._group
        if order == group.order():
            return PermGroup(group.domain, table=group.table)
        sample = build.product_sampler(stack(rows, group.degree))
        return PermGroup(group.domain, table=build.table_of_order(order, sample, group.point_order, seeded()))


def _levels_at(table: Table, points: list[int]) -> list[Level | None]:
    by_point = {level.point: level for level in table.levels}
    return [by_point.get(point) for point in points]


def _stabiliser_orbits(table: Table, levels: list[Level | None]) -> list[Ints]:
    """The orbits before each of the levels, and after the last."""
    roots = identity_row(table.degree)
    for later in table.levels[len(levels) - levels.count(None) :]:
        roots = orbit_roots(later.generators, roots)
    orbits = [roots]
    for level in reversed(levels):
        orbits.append(orbits[-1] if level is None else orbit_roots(level.generators, orbits[-1]))
    return orbits[::-1]


def _newly_fixed(orbits: Ints) -> list[Ints]:
    moved = orbits != identity_row(orbits.shape[1])
    depths, points = np.nonzero(moved)
    moved[depths, orbits[depths, points]] = True
    first_fixed = np.count_nonzero(moved, axis=0)
    ordered = np.argsort(first_fixed, kind="stable").astype(np.int32)
    ends = np.cumsum(np.bincount(first_fixed, minlength=len(orbits))).tolist()
    return [ordered[start:end] for start, end in zip([0, *ends], ends, strict=False)]
