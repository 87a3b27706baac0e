"""The centraliser of one member, and whether others are conjugate to it.

A plain search along the cycles settles most cases in microseconds. Where it would take long, the search
with refinement takes over.
"""

from math import prod

import numpy as np

from permscope import progress
from permscope._native.commuting import CycleTree
from permscope._native.level import Level
from permscope._native.rows import cycles
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import orbit_roots
from permscope.lazy import once
from permscope.points import Ints
from permscope.search.backtrack import Search
from permscope.search.subjects import ElementList

_LONGEST_BASE = 32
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
        self._budget = _BUDGET + _BUDGET_PER_POINT * group.degree
        self._tree = None
        if 0 < len(group.table) <= _LONGEST_BASE:
            progress.current().require_memory(32 * len(group.table) * group.degree, "The search")
            order = build.starting_with(_along_cycles(row), group.point_order)
            self._tree = CycleTree(build.rebased(group.table, order, seeded()), row, *group.kept(_orbitals))

    @once
    def centralising(self) -> Centralising:
        if self._tree and (found := self._tree.centraliser(self._budget, progress.current())):
            return Centralising(self._group, found[0], prod(found[1]))
        centraliser = self._refined().stabiliser()
        return Centralising(self._group, centraliser.rows, centraliser.order())

    def reaches(self, member: Ints) -> bool:
        """Whether the member is conjugate to this one."""
        centralising = self.centralising
        if (
            self._tree
            and (answer := self._tree.reaches(member, self._budget, progress.current())) is not None
        ):
            return answer
        return self._refined().carrier(ElementList(member[np.newaxis]), centralising.group()) is not None

    def _refined(self) -> Search:
        subject = ElementList(self._row[np.newaxis])
        return Search(self._group, subject, subject.first_points())


def _along_cycles(row: Ints) -> Ints:
    """The moved points cycle by cycle: first those of a rare length, the longer before the shorter."""
    places, ends = cycles(row)
    lengths = ends[1:] - ends[:-1]
    keys = np.bincount(lengths)[lengths] * len(row) - lengths
    return places[keys.repeat(lengths).argsort(kind="stable")]


def _orbitals(group: PermGroup) -> tuple[Level | None, Ints | None]:
    """The first level and the stabiliser's orbits, unless all pairs of points are alike."""
    top, *below = group.table.levels
    if below and below[0].size == top.size - 1 == len(group.moved_places) - 1:
        return None, None
    return top, orbit_roots(build.all_labels(build.cut(group.table, 1)[1]))
