"""The centraliser of one member, and whether others are conjugate to it.

A plain search along the cycles settles most cases in microseconds. Where it would take long, it begins
again on another base, and in the end the search with refinement takes over.
"""

from math import prod
from random import Random

import numpy as np

from permscope import progress
from permscope._native.commuting import CycleTree
from permscope._native.rows import cycles
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.lazy import once
from permscope.points import Ints
from permscope.search.backtrack import Search
from permscope.search.subjects import ElementList

_LONGEST_BASE = 32
_SHORT_BASE = 16
_TRIES = 6  # of different bases, if they are short
_BUDGET = 4_000_000  # look-ups
_BUDGET_PER_POINT = 20_000


class Centralising:
    """Generators of a centraliser, and its order."""

    def __init__(self, whole: PermGroup, rows: Ints, order: int) -> None:
        self._whole, self.rows, self.order = whole, rows, order

    @once
    def _group(self) -> PermGroup:
        whole = self._whole
        table = build.table_of_order(
            self.order, build.product_sampler(self.rows), whole.point_order, seeded()
        )
        return PermGroup(whole.domain, table=table)

    def group(self) -> PermGroup:
        return self._group


class MemberSearch:
    """`row` is a member of the group. One thread uses this at a time."""

    def __init__(self, group: PermGroup, row: Ints) -> None:
        self._group, self._row = group, row
        self._budget, self._rng = _BUDGET + _BUDGET_PER_POINT * group.degree, seeded()
        base = len(group.table)
        self._tries = _TRIES if 0 < base <= _SHORT_BASE else int(0 < base <= _LONGEST_BASE)
        self._tree: CycleTree | None = None
        found = self._plant(_along_cycles(row)) if self._tries else None
        for _ in range(self._tries - 1):
            found = found or self._plant(_along_cycles(row, self._rng))
        if found is None:
            centraliser = self._refined().stabiliser()
            found = Centralising(group, centraliser.rows, centraliser.order())
        self.centralising = found

    def _plant(self, first_points: Ints) -> Centralising | None:
        """Takes this base, if the centraliser is soon found on it."""
        group, watcher = self._group, progress.current()
        watcher.require_memory(40 * len(group.table) * group.degree, "The search")
        table = build.rebased(group.table, build.starting_with(first_points, group.point_order), self._rng)
        tree = CycleTree(table, self._row)
        if (found := tree.centraliser(self._budget, watcher)) is None:
            return None
        self._tree = tree
        return Centralising(group, found[0], prod(found[1]))

    def reaches(self, member: Ints) -> bool:
        """Whether the member is conjugate to this one."""
        for attempt in range(self._tries if self._tree else 0):
            if attempt and not self._plant(_along_cycles(self._row, self._rng)):
                continue
            assert self._tree is not None
            if (answer := self._tree.reaches(member, self._budget, progress.current())) is not None:
                return answer
        return self._refined().carrier(ElementList(member[np.newaxis]), self.centralising.group()) is not None

    def _refined(self) -> Search:
        subject = ElementList(self._row[np.newaxis])
        return Search(self._group, subject, subject.first_points())


def _along_cycles(row: Ints, rng: Random | None = None) -> Ints:
    """The moved points cycle by cycle: at random, or first those of a rare length, the longer first."""
    places, ends = cycles(row)
    lengths = ends[1:] - ends[:-1]
    if rng is None:
        keys = np.bincount(lengths)[lengths] * len(row) - lengths
    else:
        keys = np.frombuffer(rng.randbytes(8 * len(lengths)), "<i8")
    points: Ints = places[keys.repeat(lengths).argsort(kind="stable")]
    return points
