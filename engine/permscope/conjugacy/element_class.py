"""A conjugacy class of elements. It is light, since a list may hold a million."""

from collections.abc import Callable
from math import lcm

import numpy as np

from permscope._native import rows as native
from permscope.chains.group import PermGroup
from permscope.lazy import Unpickled
from permscope.numbers import rough
from permscope.perm import Perm, elide
from permscope.points import Ints
from permscope.search import problems
from permscope.structure.cycle_types import CycleType


def row_cycle_type(row: Ints) -> CycleType:
    counts = np.bincount(np.diff(native.cycles(row)[1]))
    return CycleType(tuple((length, int(counts[length])) for length in np.flatnonzero(counts)[::-1].tolist()))


def type_order(cycle_type: CycleType) -> int:
    return lcm(*(length for length, _ in cycle_type.counts))


class ConjugacyClass(Unpickled):
    """`row` is a member, or a function that always makes the same one; what it makes is not held.

    `centraliser`, if it is known, is that of `row`, or a function that makes it.
    """

    __slots__ = ("_centraliser", "_cycle_type", "_row", "group", "size")

    def __init__(
        self,
        group: PermGroup,
        size: int,
        row: Ints | Callable[[], Ints],
        centraliser: PermGroup | Callable[[], PermGroup] | None = None,
        cycle_type: CycleType | Callable[[], CycleType] | None = None,
    ) -> None:
        self.group, self.size = group, size
        self._row, self._centraliser, self._cycle_type = row, centraliser, cycle_type

    @property
    def row(self) -> Ints:
        return self._row() if callable(self._row) else self._row

    @property
    def representative(self) -> Perm:
        return self.group.decode(self.row)

    @property
    def cycle_type(self) -> CycleType:
        known = self._cycle_type
        if not isinstance(known, CycleType):
            self._cycle_type = known = row_cycle_type(self.row) if known is None else known()
        return known

    @property
    def order(self) -> int:
        """Of each of its elements."""
        return type_order(self.cycle_type)

    def centraliser(self) -> PermGroup:
        """Of the representative."""
        known = self._centraliser
        if self.size == 1:
            return self.group
        if not isinstance(known, PermGroup):
            known = problems.centraliser(self.group, [self.representative]) if known is None else known()
            self._centraliser = known
        return known

    def __repr__(self) -> str:
        return f"<class of {rough(self.size)}: {elide(self.representative)}>"
