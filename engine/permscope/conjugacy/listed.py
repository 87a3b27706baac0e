"""The classes of a small group, as the orbits of its generators on its numbered elements."""

from collections.abc import Iterator
from math import gcd

import numpy as np

from permscope import progress
from permscope._native.orbits import essential_labels
from permscope._native.ranks import class_numbers, power_ranks, ranked_row
from permscope.chains.group import PermGroup
from permscope.conjugacy.element_class import ConjugacyClass, SoughtMember
from permscope.points import Ints
from permscope.structure.cycle_types import CycleType, gathered_type, row_cycle_type, type_order

_MOST_ELEMENTS = 4_000_000
_FEW_GENERATORS = 4


def can_list_within(group: PermGroup, look_ups: int) -> bool:
    if group.order() > min(_MOST_ELEMENTS, look_ups):
        return False
    steps = sum(level.depth for level in group.table.levels)
    return group.order() * steps * (1 + len(group.kept(_conjugating_rows)) * len(group.table)) <= look_ups


def _conjugating_rows(group: PermGroup) -> Ints:
    if len(group.rows) <= _FEW_GENERATORS:
        return group.rows
    return min(group.rows, essential_labels(group.table, progress.current())[0], key=len)


class _Listing:
    def __init__(self, group: PermGroup) -> None:
        watcher = progress.current()
        watcher.require_memory(16 * group.order(), "Listing the elements")
        self.table = group.table
        self.numbers, self.leaders, self.sizes = class_numbers(
            self.table, group.kept(_conjugating_rows), watcher
        )
        self._types: dict[int, CycleType] = {}

    def row(self, number: int) -> Ints:
        return ranked_row(self.table, self.leaders[number])

    def cycle_type(self, number: int) -> CycleType:
        """One row gives the types of all its powers, which spares a long cyclic group most of its rows."""
        if number not in self._types:
            row = self.row(number)
            whole = row_cycle_type(row)
            order = type_order(whole)
            numbers = self.numbers[power_ranks(self.table, row, order)].tolist()
            divisors = np.gcd(np.arange(order), order).tolist()
            types = {divisor: _power_type(whole, divisor) for divisor in set(divisors)}
            self._types.update(zip(numbers, map(types.__getitem__, divisors), strict=True))
        return self._types[number]


def _power_type(whole: CycleType, exponent: int) -> CycleType:
    return gathered_type(
        (length // gcd(length, exponent), count * gcd(length, exponent)) for length, count in whole.counts
    )


class _ListedClass(ConjugacyClass):
    def __init__(self, group: PermGroup, size: int, listing: _Listing, number: int) -> None:
        self.group, self.size, self._listing, self._number = group, size, listing, number

    @property
    def row(self) -> Ints:
        return self._listing.row(self._number)

    @property
    def cycle_type(self) -> CycleType:
        return self._listing.cycle_type(self._number)

    def holds(self, member: SoughtMember) -> bool:
        listing = self._listing
        if listing not in member.numbers:
            member.numbers[listing] = int(listing.numbers[power_ranks(listing.table, member.row, 2)[1]])
        return member.numbers[listing] == self._number


def listed_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    listing = _Listing(group)
    for number, size in enumerate(listing.sizes.tolist()):
        yield _ListedClass(group, size, listing, number)
