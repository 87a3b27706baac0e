"""Isomorphisms that only rename the points. Finding none here proves nothing."""

from math import factorial

import numpy as np

from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, identity_rows, restricted
from permscope.isomorphism.known_map import KnownMap
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.points import Domain, Ints, identity_row
from permscope.search.backtrack import Invariants, Search, SearchSubject
from permscope.search.subjects import SearchedSubgroup

MOST_RENAMED = 300  # points

_STEPS_A_POINT = 40


class _Exhausted(Exception):
    pass


class _BoundedSubgroup(SearchedSubgroup):
    """It gives up after so many steps."""

    def __init__(self, group: PermGroup) -> None:
        super().__init__(group)
        self._steps = _STEPS_A_POINT * group.degree

    def _step(self) -> None:
        self._steps -= 1
        if self._steps < 0:
            raise _Exhausted

    def facts(self, depth: int, row: Ints, target: SearchSubject) -> Invariants | None:
        self._step()
        return super().facts(depth, row, target)

    def is_taken(self, row: Ints, target: SearchSubject) -> bool:
        self._step()
        return super().is_taken(row, target)


def renaming(first: PermGroup, second: PermGroup) -> Map | None:
    """The groups have one order, which is not 1."""
    if _orbit_lengths(first) != _orbit_lengths(second):
        return None
    ours, theirs = _on_numbers(first), _on_numbers(second)
    if giant_index(first) or theirs.holds(ours.rows):
        carrier: Ints | None = identity_row(ours.degree)
    else:
        carrier = _carrier(ours, theirs) if ours.degree <= MOST_RENAMED else None
    if carrier is None:
        return None
    images = identity_rows(len(first.rows), second.degree)
    images[:, second.moved_places] = second.moved_places.take(conjugates(ours.rows, carrier))
    return KnownMap(first, second.domain, first.rows, images)


def _orbit_lengths(group: PermGroup) -> list[int]:
    lengths = np.bincount(group.roots)
    return sorted(lengths[lengths > 1].tolist())


def _on_numbers(group: PermGroup) -> PermGroup:
    moved = group.moved_places
    named_rows = group.names, restricted(group.rows, moved)
    return PermGroup(Domain.numbered(len(moved)), named_rows, group.table.renumbered(moved))


def _carrier(ours: PermGroup, theirs: PermGroup) -> Ints | None:
    generators = [Perm.from_cycles([ours.points]), Perm.from_cycles([ours.points[:2]])]
    symmetric, subject = (
        PermGroup.generated_by(generators, order=factorial(ours.degree)),
        _BoundedSubgroup(ours),
    )
    try:
        return Search(symmetric, subject, subject.first_points()).carrier(SearchedSubgroup(theirs), ours)
    except _Exhausted:
        return None
