"""The ways to find isomorphisms and automorphisms, and the order in which a group tries them.

Each is complete, or stops at a limit. Lifting suits large abelian layers, and the search among classes suits
many interchangeable factors, so each has a short try before either has a long one.
"""

from collections.abc import Callable, Iterator
from functools import partial
from math import factorial
from typing import NamedTuple, TypeVar

import numpy as np

from permscope import progress
from permscope._native.rows import orders
from permscope.chains.closure import derived_subgroup, is_abelian
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.errors import LimitReached
from permscope.isomorphism.abelian import abelian_automorphisms, abelian_isomorphism
from permscope.isomorphism.guessing import guessed_isomorphism
from permscope.isomorphism.image_search import MOST_TRIED, searched_automorphisms, searched_isomorphism
from permscope.isomorphism.known_map import KnownMap, extends
from permscope.isomorphism.lifting import LONGEST_ORBIT, lifted_automorphisms, lifted_isomorphism
from permscope.isomorphism.renaming import renaming
from permscope.isomorphism.small import is_small, small_automorphisms, small_isomorphism
from permscope.isomorphism.small_classes import are_quickly_sorted
from permscope.maps.map import Map
from permscope.normal.chief import chief_factors
from permscope.normal.invariants import abelian_invariants
from permscope.normal.radical import radical
from permscope.numbers import prime_powers
from permscope.perm import encode_all
from permscope.points import identity_row
from permscope.structure.simple_orders import simple_names

T = TypeVar("T")

_LISTED_FIRST = 8_000  # elements
_LISTED_SECOND = 70_000
_LONG_PRESENTATION = 1_000_000  # lifting is slow to start if G/R has more elements
_FEW_INVARIANTS = 10  # with more, its first orbits are long
_SHORT_ORBIT = 150
_FEW_IMAGES = 1_500
_SHORT_BASE = 7  # a group with one is quickly searched, as a rule
_POINTS_A_LEVEL = 16
_WITHOUT_OUTER = {"M11", "M23", "M24", "J1", "Ru", "Co1", "Co2", "Co3", "Fi23"}


class MapMethod(NamedTuple):
    isomorphism: Callable[[PermGroup, PermGroup], Map | None]
    automorphisms: Callable[[PermGroup], tuple[int, list[Map]]]


def _listed_isomorphism(first: PermGroup, second: PermGroup) -> Map | None:
    if (images := small_isomorphism(first, second)) is None:
        return None
    return KnownMap(first, second.domain, first.rows, encode_all(images, second.domain))


def _listed_automorphisms(group: PermGroup) -> tuple[int, list[Map]]:
    (order, generators), domain = small_automorphisms(group), group.domain
    return order, [KnownMap(group, domain, group.rows, encode_all(each, domain)) for each in generators]


BY_THEORY = MapMethod(abelian_isomorphism, abelian_automorphisms)
BY_LISTING = MapMethod(_listed_isomorphism, _listed_automorphisms)


def by_classes(most: int = MOST_TRIED) -> MapMethod:
    return MapMethod(partial(searched_isomorphism, most=most), partial(searched_automorphisms, most=most))


def by_lifting(most: int = LONGEST_ORBIT) -> MapMethod:
    return MapMethod(partial(lifted_isomorphism, most=most), partial(lifted_automorphisms, most=most))


def _suitable(group: PermGroup) -> Iterator[MapMethod]:
    if is_abelian(group):
        yield BY_THEORY
        return
    if group.order() <= _LISTED_FIRST:
        yield BY_LISTING
    if radical(group).order() == 1:
        yield by_classes()
        return
    is_top_heavy = group.order() > _LONG_PRESENTATION * radical(group).order()
    if not is_top_heavy and len(group.kept(abelian_invariants)) <= _FEW_INVARIANTS:
        yield by_lifting(_SHORT_ORBIT)
    if _LISTED_FIRST < group.order() <= _LISTED_SECOND:
        yield BY_LISTING
    if len(prime_powers(group.order())) > 1 and are_quickly_sorted(group):
        yield by_classes(_FEW_IMAGES)
    if group.order() > _LISTED_SECOND and is_small(group):
        yield BY_LISTING
    yield by_lifting()
    yield by_classes()


def _by_first_that_serves(group: PermGroup, use: Callable[[MapMethod], T]) -> T:
    limit = None
    for method in _suitable(group):
        try:
            return use(method)
        except progress.OverBudget:
            raise
        except LimitReached as error:
            limit = str(error)
    raise LimitReached(f"This group is beyond the search for isomorphisms and automorphisms. {limit}")


def find_isomorphism(first: PermGroup, second: PermGroup) -> Map | None:
    """The groups have one order, and are both abelian or both not."""
    if first.order() > _LISTED_FIRST and not is_abelian(first):
        if first.kept(derived_subgroup).order() != second.kept(derived_subgroup).order():
            return None
        if (found := _by_luck(first, second)) is not None:
            return found
    return _by_first_that_serves(first, lambda method: method.isomorphism(first, second))


def _by_luck(first: PermGroup, second: PermGroup) -> Map | None:
    if np.array_equal(orders(first.rows), orders(second.rows)) and extends(first, first.rows, second.rows):
        return KnownMap(first, second.domain, first.rows, second.rows)
    if len(first.table) > max(_SHORT_BASE, len(first.moved_places) // _POINTS_A_LEVEL):
        return renaming(first, second)
    return guessed_isomorphism(first, second)


def _is_complete_sporadic(group: PermGroup) -> bool:
    """None of their orders is a proper power, so a group with one chief factor is simple."""
    if group.order() % 4 or is_abelian(group) or not _WITHOUT_OUTER.intersection(simple_names(group.order())):
        return False
    return len(group.kept(chief_factors)) == 1


def find_automorphisms(group: PermGroup) -> tuple[int, list[Map]]:
    """Their number, and some that generate them with the inner ones."""
    if _is_complete_sporadic(group):
        return group.order(), []
    moved, index = group.moved_places, giant_index(group)
    if not index or len(moved) <= 6:
        return _by_first_that_serves(group, lambda method: method.automorphisms(group))
    swap = identity_row(group.degree).copy()  # from seven points on, Sym(n) is the group of both giants
    swap[moved[:2]] = moved[1::-1]
    outer: list[Map] = [KnownMap(group, group.domain, group.rows, conjugates(group.rows, swap))]
    return factorial(len(moved)), outer[: index - 1]
