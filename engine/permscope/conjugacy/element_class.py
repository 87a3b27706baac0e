"""A conjugacy class of elements. It is light, since a list may hold a million."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from permscope.chains.group import PermGroup
from permscope.conjugacy.element_search import MemberSearch
from permscope.found import FoundList
from permscope.lazy import Unpickled, once
from permscope.numbers import rough
from permscope.perm import Perm, elide
from permscope.points import Ints
from permscope.structure.cycle_types import CycleType, row_cycle_type, type_order

ClassesOf: TypeAlias = "Callable[[PermGroup], FoundList[ConjugacyClass]]"
"""Gives a method the classes of the smaller groups that it divides its own into."""


class SoughtMember:
    """A member whose class is looked for, with what has been worked out about it."""

    def __init__(self, group: PermGroup, row: Ints) -> None:
        self.group, self.row, self.cycle_type = group, row, row_cycle_type(row)
        self.numbers: dict[object, int] = {}  # of its class, in the listings that can tell

    @once
    def search(self) -> MemberSearch:
        return MemberSearch(self.group, self.row)

    @once
    def class_size(self) -> int:
        return self.group.order() // self.search.centralising.order


class ConjugacyClass(Unpickled):
    """`row` is a member, or a function that always makes the same one; what it makes is not held.

    `centraliser`, if it is known, is that of `row`, or a function that makes it. A subclass may instead set
    `group` and `size` alone, and override `row`.
    """

    _centraliser: PermGroup | Callable[[], PermGroup] | None = None
    _cycle_type: CycleType | Callable[[], CycleType] | None = None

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
            self._centraliser = known = self._find_centraliser() if known is None else known()
        return known

    def _find_centraliser(self) -> PermGroup:
        return MemberSearch(self.group, self.row).centralising.group()

    def holds(self, member: SoughtMember) -> bool:
        if self.size != member.class_size:
            return False
        if self.size == 1:
            return np.array_equal(self.row, member.row)
        return self.cycle_type == member.cycle_type and member.search.reaches(self.row)

    def __repr__(self) -> str:
        return f"<class of {rough(self.size)}: {elide(self.representative)}>"
