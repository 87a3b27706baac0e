"""Stabilisers, centralisers, normalisers, intersections and conjugacy.

The other group or element may lie outside the group that is searched, and may move other points.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.perm import Perm, common_domain, encode_all
from permscope.points import Domain, Ints, Point
from permscope.search.backtrack import Search
from permscope.search.subjects import Colouring, ElementList, SearchedSubgroup, telling_orbits_first


def set_stabiliser(group: PermGroup, points: Iterable[Point]) -> PermGroup:
    colours = np.zeros(group.degree, dtype=np.int32)
    colours[group.own_places(points)] = 1
    return colouring_stabiliser(group, colours)


def colouring_stabiliser(group: PermGroup, colours: Ints) -> PermGroup:
    """`colours` has any number for each of the group's points."""
    [subject] = _colourings(colours)
    return Search(group, subject, subject.first_points()).stabiliser()


def colouring_carrier(group: PermGroup, colours: Ints, target: Ints) -> Perm | None:
    """An element g with `target[p^g] == colours[p]` for every point."""
    if not np.array_equal(np.sort(colours), np.sort(target)):
        return None
    subject, goal = _colourings(colours, target)
    return _decoded(Search(group, subject, subject.first_points()).carrier(goal), group)


def centraliser(group: PermGroup, elements: Sequence[Perm]) -> PermGroup:
    wide = _widened(group, common_domain(elements))
    subject = ElementList(encode_all(elements, wide.domain))
    return Search(wide, subject, subject.first_points()).stabiliser().on(group.domain)


def centre(group: PermGroup) -> PermGroup:
    return centre_search(group).stabiliser()


def centre_search(group: PermGroup) -> Search:
    """Elements of a point stabiliser are listed too, since their fixed points tell the points apart."""
    subject = ElementList(
        np.concatenate([group.rows, *(level.generators for level in group.table.levels[1:2])])
    )
    return Search(group, subject, subject.first_points())


def conjugating_element(group: PermGroup, first: Perm, second: Perm) -> Perm | None:
    """An element g with g⁻¹ · first · g = second."""
    if sorted(map(len, first.cycles())) != sorted(map(len, second.cycles())):
        return None
    wide = _widened(group, common_domain([first, second]))
    subject, target = (ElementList(encode_all([perm], wide.domain)) for perm in (first, second))
    return _decoded(Search(wide, subject, subject.first_points()).carrier(target), wide)


def normaliser(group: PermGroup, other: PermGroup) -> PermGroup:
    wide = _widened(group, other.domain)
    other = other.on(wide.domain)
    if is_normal(wide, other):
        return PermGroup(group.domain, table=group.table)
    subject = SearchedSubgroup(other)
    known = other if wide.holds(other.rows) else None
    return Search(wide, subject, subject.first_points()).stabiliser(known).on(group.domain)


def conjugating_subgroups(group: PermGroup, first: PermGroup, second: PermGroup) -> Perm | None:
    """An element g with g⁻¹ · first · g = second."""
    if first.order() != second.order():
        return None
    wide = _widened(_widened(group, first.domain), second.domain)
    subject, target = SearchedSubgroup(first.on(wide.domain)), SearchedSubgroup(second.on(wide.domain))
    known = subject.group if wide.holds(subject.group.rows) else None
    return _decoded(Search(wide, subject, subject.first_points()).carrier(target, known), wide)


def conjugator(group: PermGroup, first: Perm | PermGroup, second: Perm | PermGroup) -> Perm | None:
    if isinstance(first, Perm) and isinstance(second, Perm):
        return conjugating_element(group, first, second)
    if isinstance(first, PermGroup) and isinstance(second, PermGroup):
        return conjugating_subgroups(group, first, second)
    raise InputError("Give two elements or two subgroups, not one of each. Write a cyclic subgroup as <g>.")


def intersection(group: PermGroup, other: PermGroup) -> PermGroup:
    wide = _widened(group, other.domain)
    small, large = sorted([wide, other.on(wide.domain)], key=PermGroup.order)
    if large.holds(small.rows):
        return PermGroup(wide.domain, table=small.table).on(group.domain)
    cells = np.unique(small.roots.astype(np.int64) * wide.degree + large.roots, return_inverse=True)[1]
    subject = Colouring(cells.astype(np.int32))
    first_points = telling_orbits_first(subject.colours)
    return Search(small, subject, first_points, inside=large).stabiliser().on(group.domain)


def _colourings(*colourings: Ints) -> list[Colouring]:
    palette = np.unique(colourings[0])
    return [Colouring(np.searchsorted(palette, colours).astype(np.int32)) for colours in colourings]


def _widened(group: PermGroup, domain: Domain) -> PermGroup:
    return group if group.domain.matches(domain) else group.on(group.domain.including(domain.labels))


def _decoded(row: Ints | None, group: PermGroup) -> Perm | None:
    return None if row is None else group.decode(row)
