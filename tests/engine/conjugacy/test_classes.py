from collections import Counter
from itertools import combinations, islice, product
from math import factorial

import numpy as np
import pytest
from hypothesis import given, settings

from oracles import groups
from oracles.conjugacy import check_by_listing, check_members, from_gap, profile
from oracles.groups import (
    alternating,
    cycle,
    diagonal,
    dihedral,
    direct,
    disguised,
    on_points,
    symmetric,
    wreath,
)
from oracles.libraries import needs_libraries
from permscope import Perm, progress
from permscope._native.commuting import CycleTree, small_power
from permscope._native.ranks import class_numbers, ranked_row
from permscope.chains.group import PermGroup
from permscope.conjugacy import classes, element_search, walk
from permscope.conjugacy.classes import class_of, classes_of, conjugacy_classes
from permscope.conjugacy.listed import listed_classes
from permscope.conjugacy.smaller_actions import smaller_action
from permscope.conjugacy.subdirect import Subdirect, subdirect
from permscope.conjugacy.walk import walked_classes
from permscope.conjugacy.wreath import wreaths
from permscope.errors import Cancelled, LimitReached

pytestmark = pytest.mark.slow


def on_subsets(generators, size):
    subsets = list(map(frozenset, combinations(range(1, groups.degree_of(generators) + 1), size)))
    return [on_points(subsets, lambda subset, g=g: frozenset(map(g, subset))) for g in generators]


def in_product_action(base, top):
    m, k = groups.degree_of(base), groups.degree_of(top)
    sections = [frozenset(i * m + j + 1 for i, j in enumerate(word)) for word in product(range(m), repeat=k)]
    return [on_points(sections, lambda section, g=g: frozenset(map(g, section))) for g in wreath(base, top)]


def even_wreath(m, top):
    """Where the signs in the blocks multiply to 1."""
    return [*wreath(alternating(m), top), Perm(f"(1,2)({m + 1},{m + 2})")]


@pytest.fixture
def unlisted(monkeypatch):
    monkeypatch.setattr(classes, "_QUICK_LISTING", (0, 0))
    monkeypatch.setattr(classes, "_ABELIAN_LISTING", (0, 0))


@pytest.fixture(scope="module")
def library():
    return list(
        from_gap(
            """Concatenation(
            List([1..12], i -> SmallGroup(48, 4 * i)), List([1..10], i -> TransitiveGroup(8, 5 * i)),
            List([1..15], i -> TransitiveGroup(10, 3 * i)), List([1..15], i -> TransitiveGroup(12, 20 * i)),
            List([1..5], i -> PrimitiveGroup(25, 22 + i)), List([1..4], i -> PrimitiveGroup(28, 3 * i)))"""
        )
    )


@needs_libraries
@pytest.mark.parametrize("method", [conjugacy_classes, walked_classes])
def test_the_libraries(library, method):
    for generators, expected in library:
        assert profile(method(PermGroup.generated_by(generators))) == expected


@needs_libraries
def test_the_libraries_without_listing(library, unlisted):
    for generators, expected in library:
        group = PermGroup.generated_by(generators)
        found = list(conjugacy_classes(group))
        assert profile(found) == expected
        check_members(group, found, 2)


@pytest.mark.parametrize("method", [conjugacy_classes, walked_classes, listed_classes])
def test_groups_of_every_kind(method, unlisted):
    for generators in groups.of_every_kind(3, 42):
        group = PermGroup.generated_by(generators, points=[0, 500])
        if group.order() <= 600:
            found = list(method(group))
            check_by_listing(group, found)
            check_members(group, found, 2)


@settings(max_examples=40, deadline=None)
@given(groups.generator_lists(6))
def test_any_small_group(generators):
    group = PermGroup.generated_by(generators)
    for method in (conjugacy_classes, walked_classes):
        check_by_listing(group, list(method(group)))


def test_with_little_luck(starved, unlisted):
    for generators in (groups.psl2(7), wreath(symmetric(3), [cycle(1, 2)]), on_subsets(symmetric(5), 2)):
        group = disguised(generators)
        check_by_listing(group, list(conjugacy_classes(group)))


@pytest.mark.parametrize("budget", [0, 300])
def test_the_refined_search_takes_over(monkeypatch, budget):
    monkeypatch.setattr(element_search, "_BUDGET", budget)
    monkeypatch.setattr(element_search, "_BUDGET_PER_POINT", 0)
    group = disguised(groups.psl2(11))
    found = list(walked_classes(group))
    check_by_listing(group, found)
    check_members(group, found)


@pytest.mark.parametrize("generators", [*map(symmetric, range(2, 7)), *map(alternating, range(3, 8))])
def test_small_giants(generators):
    group = PermGroup.generated_by(generators, points=[0, 20])
    found = list(conjugacy_classes(group))
    check_by_listing(group, found)
    check_members(group, found, 20)


@pytest.mark.parametrize(
    ("generators", "count"),
    [
        ([], 1),
        (groups.M24, 26),
        (groups.psl2(199), 102),
        (symmetric(35), 14883),
        (alternating(20), 324),
        (on_subsets(symmetric(20), 2), 627),
        (in_product_action(alternating(5), alternating(5)), 337),
        (wreath(symmetric(5), symmetric(4)), 490),
        (dihedral(3000), 1503),
    ],
)
def test_known_numbers_of_classes(generators, count):
    group = disguised(generators) if generators else PermGroup.generated_by([])
    found = list(conjugacy_classes(group))
    assert len(found) == count
    check_members(group, found, 3)


@pytest.mark.parametrize(
    ("generators", "degree"),
    [
        (on_subsets(alternating(12), 2), 12),
        (on_subsets(symmetric(11), 3), 11),
        (in_product_action(symmetric(5), [cycle(1, 3)]), 15),
    ],
)
def test_the_natural_action_is_found(generators, degree):
    assert smaller_action(disguised(generators)).image.degree == degree


def test_an_unfaithful_action_is_not_taken():
    assert smaller_action(disguised(wreath(symmetric(3), symmetric(3)))) is None


@pytest.mark.parametrize(
    ("generators", "quotient"),
    [
        (direct(symmetric(4), dihedral(5)), 1),
        ([*direct(alternating(4), alternating(5)), Perm("(1,2)(5,6)")], 2),
        ([*diagonal(symmetric(4), symmetric(4)), Perm("(1,2)(3,4)")], 6),
        ([*diagonal(*[wreath([cycle(1, 2)], alternating(4))] * 2), Perm("(1,2)(3,4)")], 24),
    ],
)
def test_subdirect_products(generators, quotient):
    group = disguised(generators)
    split = subdirect(group)
    assert split.quotient_order == quotient and split.faithful is None
    found = list(split.classes(classes_of))
    check_by_listing(group, found)
    check_members(group, found, 20)


@pytest.mark.parametrize(
    ("generators", "index"),
    [
        (wreath(symmetric(3), dihedral(4)), 1),
        (wreath(alternating(4), alternating(3)), 1),
        (wreath(symmetric(3), alternating(5)), 1),
        (even_wreath(5, symmetric(2)), 2),
        (even_wreath(5, symmetric(3)), 2),
        (
            [
                *wreath([Perm("(1,2)(3,4)")], symmetric(3)),
                Perm("(1,2,3)(5,6,7)(9,10,11)"),
                Perm("(1,2)(5,6)(9,10)"),
            ],
            6,
        ),
    ],
)
def test_cycle_products(generators, index):
    group = disguised(generators)
    [way] = [way for way in wreaths(group) if way.index == index][:1]
    found = list(way.classes(classes_of))
    known = list(walked_classes(group))
    assert profile(found) == profile(known)
    assert sorted(class_of(known, each.representative) for each in found) == list(range(len(known)))
    check_members(group, found)


def test_the_top_of_the_cube():
    group = disguised([*direct(alternating(8), alternating(12)), Perm("(1,2)(9,10)")])
    found = list(conjugacy_classes(group))
    assert len(found) == 12 * 40 + 10 * 37 + 2 * 3
    check_members(group, found)


@pytest.mark.parametrize(
    "generators",
    [
        symmetric(200),
        wreath(symmetric(5), symmetric(20)),
        [cycle(2 * i + 1, 2 * i + 2) for i in range(70)],
        [groups.shifted(g, 5 * i) for i in range(20) for g in alternating(5)],
    ],
)
def test_endless_lists_begin(generators):
    group = PermGroup.generated_by(generators)
    start = classes_of(group).first(2000)
    assert not start.is_complete and len({found.row.tobytes() for found in start.items}) == 2000
    last = start.items[-1]
    assert group.contains(last.representative) and last.centraliser().order() * last.size == group.order()


def test_linked_factors_are_read_in_turn():
    many = [groups.shifted(g, 5 * i) for i in range(6) for g in alternating(5)]
    group = PermGroup.generated_by([*direct(many, many), Perm("(1,2)(31,32)")])
    split = Subdirect(group, *np.arange(60, dtype=np.int32).reshape(2, 30))
    read = []

    def counted(factor):
        for found in classes_of(factor):
            read.append(found)
            yield found

    assert len(list(islice(split.classes(counted), 2000))) == 2000 and len(read) < 300


def test_a_long_cycle():
    group = PermGroup.generated_by([cycle(1, 20_000)])
    found = list(conjugacy_classes(group))
    assert Counter(each.order for each in found)[20_000] == 8000
    assert class_of(found, found[12_345].representative) == 12_345


def test_strangers_have_no_class():
    found = list(conjugacy_classes(PermGroup.generated_by(alternating(5))))
    assert class_of(found, Perm("(1,2)")) is class_of(found, Perm("(1,2,6)")) is class_of([], Perm()) is None


def test_the_order_of_the_list_is_always_the_same():
    first, second = (
        [found.representative for found in conjugacy_classes(disguised(groups.M24))] for _ in "12"
    )
    assert first == second


def test_limits_follow_what_was_found(monkeypatch):
    monkeypatch.setattr(classes, "MOST_CLASSES", 128)
    monkeypatch.setattr(walk, "MOST_WALKED", 3)
    start = classes_of(PermGroup.generated_by(symmetric(20))).first(1000)
    assert len(start.items) == 128 and "more than 128 conjugacy classes" in start.shortfall
    with pytest.raises(LimitReached, match="one by one"):
        list(conjugacy_classes(PermGroup.generated_by(groups.M24)))


@pytest.mark.parametrize("generators", [groups.M24, symmetric(30)])
def test_cancelling(generators):
    with progress.Progress() as watcher, pytest.raises(Cancelled):
        for found in conjugacy_classes(PermGroup.generated_by(generators)):
            if found.size > 1:
                watcher.cancel()


def test_the_compiled_loops_check_their_arguments():
    table, watcher = PermGroup.generated_by(dihedral(4)).table, progress.current()
    with pytest.raises(IndexError):
        ranked_row(table, 8)
    with pytest.raises(ValueError, match="too large"):
        ranked_row(PermGroup.generated_by(symmetric(13)).table, factorial(5))
    with pytest.raises(ValueError, match="normalise"):
        class_numbers(table, np.array([[1, 0, 2, 3]], np.int32), watcher)
    with pytest.raises(IndexError):
        CycleTree(table, np.array([0, 1, 2, 4], np.int32))
    with pytest.raises(ValueError, match="negative"):
        small_power(np.array([1, 0], np.int32), -1)


def test_the_walk_serves_where_the_radical_is_out_of_reach(monkeypatch, unlisted):
    def refuse(group):
        raise LimitReached("There are too many cosets.")

    monkeypatch.setattr(classes, "radical_quotient", refuse)
    group = disguised(groups.affine(7))
    check_by_listing(group, list(conjugacy_classes(group)))
