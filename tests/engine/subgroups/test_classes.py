"""The list of classes of subgroups: known counts, limits, and interruptions."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import reduce
from itertools import product
from random import Random

import numpy as np
import pytest

from oracles import groups
from permscope import Perm, progress
from permscope._native.census import SubgroupCensus
from permscope._native.maximal import MaximalSubgroups
from permscope._native.numbered import NumberedGroup
from permscope.chains.closure import derived_subgroup, is_normal
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled, LimitReached
from permscope.maps.cosets import coset_action
from permscope.subgroups import census, numbering
from permscope.subgroups.classes import is_within_reach, subgroup_classes
from permscope.subgroups.lattice import subgroup_lattice
from permscope.subgroups.smaller_action import smaller_action

M11 = [groups.cycle(1, 11), Perm("(3,7,11,8)(4,10,5,6)")]
M12 = [*M11, Perm("(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)")]
PLANE = list(product(range(5), repeat=2))
SL25 = [
    groups.on_points(PLANE, lambda v: (v[0], (v[0] + v[1]) % 5)),
    groups.on_points(PLANE, lambda v: (-v[1] % 5, v[0])),
]


def elementary(rank):
    return reduce(groups.direct, [[groups.cycle(1, 2)]] * rank)


def disguised(generators):
    return groups.disguised([Perm(), *generators], Random(len(generators)), 3, [99])


def regular(generators):
    group = PermGroup.generated_by(generators)
    return coset_action(group, group.subgroup([])).image()


def tally(classes):
    return Counter((each.order, each.size) for each in classes)


@pytest.mark.parametrize(
    ("generators", "classes", "subgroups", "perfect"),
    [
        (groups.symmetric(5), 19, 156, [1, 60]),
        (SL25, 12, 76, [1, 120]),
        (groups.symmetric(7), 96, 11300, [1, 60, 60, 168, 360, 2520]),
        (groups.alternating(7), 40, 3786, [1, 60, 60, 168, 168, 360, 2520]),
        (groups.symmetric(8), 296, 151221, [1, 60, 60, 168, 168, 360, 1344, 2520, 20160]),
        (M11, 39, 8651, [1, 60, 60, 360, 660, 7920]),
        (M12, 147, 214871, [1, 60, 60, 60, 60, 360, 360, 660, 660, 7920, 7920, 95040]),
    ],
)
def test_known_counts_with_the_perfect_subgroups(generators, classes, subgroups, perfect):
    group = disguised(generators)
    found = list(subgroup_classes(group))
    assert (len(found), sum(each.size for each in found)) == (classes, subgroups)
    orders = [each.order for each in found if derived_subgroup(each.representative).order() == each.order]
    assert sorted(orders) == perfect
    for each in found[::7]:
        assert each.representative.domain is group.domain and group.holds(each.representative.rows)
        assert is_normal(each.normaliser(), each.representative)
        assert each.normaliser().order() * each.size == group.order()


def test_a_starved_random_phase_changes_nothing(starved):
    assert len(list(subgroup_classes(disguised(groups.symmetric(6))))) == 56


@pytest.mark.parametrize("points", [(), (1, 2)])
def test_the_trivial_group(points):
    lattice = subgroup_lattice(PermGroup.generated_by([], points))
    assert tally(lattice.classes) == {(1, 1): 1}
    assert (lattice.maximal, lattice.frattini, lattice.above(0)) == ((), 0, ())


def test_representatives_have_few_generators():
    group = disguised(groups.direct(groups.dihedral(12), [groups.cycle(1, 5)]))
    for each in subgroup_classes(group):
        is_cyclic = any(perm.order() == each.order for perm in each.representative.elements())
        if each.order < group.order():
            assert len(each.representative.rows) == (0 if each.order == 1 else 1 if is_cyclic else 2)


def test_a_long_list_comes_lazily():
    group = PermGroup.generated_by(elementary(7))
    assert len(group.found(subgroup_classes)[:50]) == 50
    assert not group.kept(census.census_of).is_complete
    assert len(group.found(subgroup_classes)) == 29212


def test_the_limit_on_classes_is_exact(monkeypatch):
    for most, shortfall in [(11, ""), (10, "The group has more than 10 classes of subgroups.")]:
        monkeypatch.setattr(census, "MOST_CLASSES", most)
        for elements in (24, 23):
            monkeypatch.setattr(numbering, "MOST_ELEMENTS", elements)
            found = disguised(groups.symmetric(4)).found(subgroup_classes).first(100)
            assert (len(found.items), found.shortfall) == (most, shortfall)


def test_past_too_many_conjugates_lifting_goes_on_if_there_is_a_radical(monkeypatch):
    generators = groups.direct(groups.alternating(5), groups.symmetric(3))
    expected = tally(subgroup_classes(disguised(generators)))
    monkeypatch.setattr(census, "MOST_SUBGROUPS", 100)
    lattice = subgroup_lattice(disguised(generators))
    assert tally(lattice.classes) == expected and not lattice.is_listed
    found = disguised(groups.symmetric(5)).found(subgroup_classes).first(100)
    assert found.shortfall == "The group has more than 100 subgroups."
    assert 0 < sum(each.size for each in found.items) <= 100


def test_a_large_solvable_group_is_lifted():
    lattice = subgroup_lattice(PermGroup.generated_by(groups.affine(1453)))  # 1452 has 18 divisors
    assert len(lattice.classes) == 36 and is_within_reach(lattice.group)
    assert [lattice.group.order() // lattice.classes[place].order for place in lattice.maximal] == [
        1453,
        11,
        3,
        2,
    ]
    assert lattice.frattini == 0


@pytest.mark.parametrize(
    "generators",
    [groups.M24, groups.symmetric(30), groups.wreath([groups.cycle(1, 2)], groups.symmetric(12))],
)
def test_a_group_out_of_reach_says_why(generators):
    group = PermGroup.generated_by(generators)
    assert not is_within_reach(group)
    with pytest.raises(LimitReached, match="largest solvable normal subgroup has index at most"):
        next(subgroup_classes(group))


def test_too_many_points_are_named_as_the_cause(monkeypatch):
    monkeypatch.setattr(numbering, "MOST_ENTRIES", 10)
    with pytest.raises(LimitReached, match="acts on 5 points"):
        next(subgroup_classes(PermGroup.generated_by(groups.alternating(5))))


def test_a_regular_action_gives_way_to_a_smaller_one():
    group = regular(M11)
    assert numbering.numbering(group) is not None
    found = list(subgroup_classes(group))
    assert tally(found) == tally(subgroup_classes(disguised(M11)))
    assert all(group.holds(each.representative.rows) for each in found[::5])


def test_an_action_that_is_not_faithful_is_never_taken():
    assert smaller_action(regular([groups.cycle(1, 16)]), lambda _: False) is None
    phi = smaller_action(regular(SL25), lambda _: False)
    assert phi.kernel().order() == 1 and 24 <= len(phi.target) < 120


def test_keys_that_collide_change_nothing():
    group, watcher = PermGroup.generated_by(groups.symmetric(5)), progress.current()
    numbered = NumberedGroup(group.table, 2, watcher)
    lists = []
    for mask in (0xFFFFFFFF, 1, 0):
        residual = numbered.numbers(derived_subgroup(group).rows)
        native = SubgroupCensus(numbered, numbered.numbers(group.rows), residual, 100, 1000, watcher, mask)
        native.advance(10**9, watcher)
        lists.append(native.orders_and_sizes(0))
    assert len(lists[0]) == 19 and lists[0] == lists[1] == lists[2]


def test_the_compiled_code_checks_what_it_is_given():
    group, watcher = PermGroup.generated_by(groups.symmetric(4)), progress.current()
    numbered = NumberedGroup(group.table, 1, watcher)
    assert numbered.numbers(numbered.rows(range(24))) == list(range(24))
    native = SubgroupCensus(numbered, numbered.numbers(group.rows), [], 100, 100, watcher)
    for call in (
        lambda: numbered.rows([24]),
        lambda: numbered.numbers(np.array([[0, 1, 2, 4]], np.int32)),
        lambda: native.locate([-1], watcher),
        lambda: native.representative(1),
        lambda: NumberedGroup(group.table, 9, watcher),
        lambda: SubgroupCensus(numbered, [1], [], 100, 100, watcher),
        lambda: MaximalSubgroups(native, watcher),
    ):
        with pytest.raises((IndexError, ValueError)):
            call()


class CancelledOnGrowth(progress.Progress):
    """The census asks for memory in the middle of a class."""

    def require_memory(self, size, purpose):
        if purpose == "Listing the subgroups" and size > self.allowed:
            self.allowed = size
            self.cancel()

    allowed = 5000


def test_a_census_goes_on_after_each_interruption():
    expected = [(each.order, each.size) for each in subgroup_classes(disguised(groups.symmetric(7)))]
    group, allowed, interruptions = disguised(groups.symmetric(7)), 5000, 0
    while not group.found(subgroup_classes).is_complete:
        with CancelledOnGrowth() as watcher:
            watcher.allowed = allowed
            try:
                len(group.found(subgroup_classes))
            except Cancelled:
                allowed, interruptions = watcher.allowed, interruptions + 1
    assert interruptions > 3
    assert [(each.order, each.size) for each in group.found(subgroup_classes)] == expected


def test_a_census_keeps_to_the_memory_budget_and_goes_on_under_a_larger_one():
    group = disguised(groups.symmetric(8))
    with progress.Progress(memory_budget=3_000_000), pytest.raises(progress.OverBudget, match="subgroups"):
        len(group.found(subgroup_classes))
    assert len(group.found(subgroup_classes)) == 296


def test_threads_share_one_census():
    found = disguised(groups.symmetric(7)).found(subgroup_classes)

    def is_right(place):
        each = found[place]
        return each.representative.order() == each.order and each.normaliser().order() * each.size == 5040

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(is_right, range(96)))
