from collections import Counter
from itertools import islice, product
from math import factorial
from random import Random

import pytest
from hypothesis import given, settings

from oracles import gap, groups, normal
from oracles.libraries import needs_libraries
from permscope import Cancelled, LimitReached, Progress, Puzzle
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup
from permscope.normal import layers, subgroups
from permscope.normal.inclusions import covers
from permscope.normal.subgroups import normal_subgroups

pytestmark = pytest.mark.slow

A5, S5 = groups.alternating(5), groups.symmetric(5)


def orders(generators):
    group = normal.disguised(generators, Random(1))
    return sorted(each.order() for each in normal.checked_normal_subgroups(group))


def by_closures(group):
    """Every product of normal closures of elements, as a set of elements."""
    closures = {}
    for perm in group.elements():
        closure = normal_closure(group, group.member_row(perm)[None])
        closures[frozenset(closure.elements())] = perm
    seeds = {min(closures, key=len): []}
    for members, perm in closures.items():
        for known, perms in list(seeds.items()):
            if not members <= known:
                join = normal_closure(group, group.subgroup([*perms, perm]).rows)
                seeds[frozenset(join.elements())] = [*perms, perm]
    return set(seeds)


@settings(max_examples=25)
@given(groups.generator_lists(7))
def test_they_are_the_products_of_normal_closures(generators):
    group = PermGroup.generated_by(generators)
    if group.order() > 200:
        group = group.stabiliser([1, 2])
    listed = [frozenset(each.elements()) for each in normal_subgroups(group)]
    assert Counter(listed) == Counter(by_closures(group))


@needs_libraries
def test_the_libraries_agree_with_gap():
    chosen = "List([1..70], i -> [24, 32, 48, 54, 72, 96, 120][i mod 7 + 1])"
    small = f"List({chosen}, n -> SmallGroup(n, Random([1..NrSmallGroups(n)])))"
    transitive = "List([1..45], i -> TransitiveGroup([8, 10, 12, 14, 15][i mod 5 + 1], Random([1..45])))"
    wreathed = "List([230, 243, 261, 269, 277, 279, 285, 288, 293], i -> TransitiveGroup(12, i))"
    primitive = "List([1..12], i -> PrimitiveGroup([16, 25, 36][i mod 3 + 1], Random([8..20])))"
    described = list(normal.described(f"Concatenation({small}, {transitive}, {wreathed}, {primitive})"))
    assert len(described) == 136
    for seed, (generators, expected) in enumerate(described):
        assert normal.found(normal.disguised(generators, Random(seed))) == expected, generators


@gap.needs_gap
def test_linked_orbits_and_subgroups_of_wreath_products_agree_with_gap():
    cases = [groups.assorted(Random(seed)) for seed in range(25)] + groups.of_every_kind(3, 28)
    whole = groups.direct(groups.wreath(S5, groups.symmetric(2)), groups.direct(S5, groups.dihedral(4)))
    cases += [[groups.random_product(whole, Random(seed + k)) for k in (0, 99)] for seed in range(6)]
    made = [PermGroup.generated_by(case) for case in cases]
    made = [g for g in made if g.order() < 10**7 and g.found(normal_subgroups).first(150).is_complete]
    described = list(normal.described(f"[{','.join(gap.group(g.generators.values()) for g in made)}]"))
    assert len(described) > 40
    for group, (_, expected) in zip(made, described, strict=True):
        assert normal.found(group) == expected, group.generators


def test_the_cube_has_thirteen():
    cube = Puzzle.from_gallery("cube3").group._core
    corners, edges = 3**7 * factorial(8) // 2, 2**11 * factorial(12) // 2
    even = [a * b for a in (1, 3**7, corners) for b in (1, 2, 2**11, edges)]
    assert orders(list(cube.generators.values())) == sorted([*even, cube.order()])


def test_a_factor_that_permutes_simple_groups_leaves_them_no_complement():
    assert orders(groups.wreath(A5, A5)) == [1, 60**5, 60**6]


def test_outer_automorphisms_leave_no_complement_and_inner_ones_do():
    assert orders(S5) == [1, 60, 120]
    assert orders(groups.direct(S5, [groups.cycle(1, 2)])) == [1, 2, 60, 120, 120, 120, 240]


def test_a_perfect_group_has_no_complement_to_its_centre():
    plane = [v for v in product(range(5), repeat=2) if any(v)]
    moves = lambda v: ((v[0] + v[1]) % 5, v[1]), lambda v: (-v[1] % 5, v[0])
    sl25 = [groups.on_points(plane, move) for move in moves]
    assert orders(sl25) == [1, 2, 120]
    assert orders(groups.direct(sl25, [groups.cycle(1, 2)])) == [1, 2, 2, 2, 4, 120, 240]


def test_two_copies_of_a_module_have_a_diagonal_for_each_endomorphism():
    v4 = groups.symmetric(4)[0] ** 2
    for top, field in ([groups.cycle(1, 3)], 4), (groups.symmetric(3), 2):
        twice = [v4, groups.shifted(v4, 4), *(g * groups.shifted(g, 4) for g in top)]
        assert Counter(orders(twice))[4] == field + 1


def test_large_primes_and_large_modules():
    assert len(orders(groups.affine(1009))) == 1 + 30  # 1008 has 30 divisors
    assert Counter(orders(normal.power([groups.cycle(1, 101)], 2))) == {1: 1, 101: 102, 101**2: 1}
    cycled = groups.wreath([groups.cycle(1, 2)], [groups.cycle(1, 29)])  # 2 is a primitive root of 29
    assert orders(cycled) == [1, 2, 2**28, 2**29, 29 * 2**28, 29 * 2**29]


def test_an_elementary_abelian_group_has_the_gaussian_numbers():
    group = normal.disguised(normal.power([groups.cycle(1, 2)], 6), Random(0))
    counts = Counter(each.order() for each in normal_subgroups(group))
    assert [counts[2**k] for k in range(7)] == [1, 63, 651, 1395, 651, 63, 1]


def test_a_direct_product_of_simple_groups_has_its_subproducts():
    group = normal.disguised(normal.power(A5, 5), Random(0))
    supports = {frozenset(each.moved_places.tolist()) for each in normal.checked_normal_subgroups(group)}
    assert len(supports) == 2**5


def test_an_endless_list_begins_with_the_largest_and_builds_no_tables():
    group = PermGroup.generated_by(normal.power([groups.cycle(1, 2)], 100))
    listed = list(islice(normal_subgroups(group), 3000))
    assert [each.order() for each in listed] == [2**100, 1, *[2**99] * 2998]
    assert not any("table" in vars(each) for each in listed[2:])
    assert not listed[-1].holds(listed[-2].rows)


def test_the_orders_descend():
    group = PermGroup.generated_by(groups.direct(groups.dihedral(12), groups.symmetric(4)))
    sizes = [each.order() for each in normal_subgroups(group)]
    assert sizes[:2] == [576, 1] and sizes[2:] == sorted(sizes[2:], reverse=True)


@pytest.mark.parametrize(("most", "is_complete"), [(15, False), (16, True)])
def test_past_the_limit_the_list_says_that_it_is_partial(monkeypatch, most, is_complete):
    monkeypatch.setattr(subgroups, "MOST_NORMAL_SUBGROUPS", most)
    group = PermGroup.generated_by(normal.power([groups.cycle(1, 2)], 3))
    gathered = group.found(normal_subgroups).first(100)
    assert len(gathered.items) == most and gathered.is_complete == is_complete
    if not is_complete:
        with pytest.raises(LimitReached, match="more than 15 normal subgroups"):
            list(normal_subgroups(group))


def test_a_cancelled_search_begins_again_in_the_same_order():
    group, other = (PermGroup.generated_by(normal.power(groups.dihedral(4), 2)) for _ in range(2))
    with Progress() as watcher, pytest.raises(Cancelled):
        for place, _ in enumerate(group.found(normal_subgroups)):
            if place == 30:
                watcher.cancel()
    pairs = zip(group.found(normal_subgroups), normal_subgroups(other), strict=True)
    assert all(first.generators == second.generators for first, second in pairs)


def test_trivial_groups():
    for points in (), (1, 2):
        assert normal.found(PermGroup.generated_by([], points)) == ({1: 1}, [], 1)


def test_random_generators_are_used_only_if_they_generate(monkeypatch):
    monkeypatch.setattr(layers, "_FEW_GENERATORS", 1)
    assert len(orders(normal.power(groups.dihedral(4), 2))) == 91


def test_no_answer_rests_on_chance(starved):
    group = PermGroup.generated_by(groups.wreath(S5, groups.symmetric(2)))
    assert sorted(each.order() for each in normal_subgroups(group)) == [1, 3600, 7200, *[14400] * 3, 28800]
    group = PermGroup.generated_by(groups.wreath([groups.cycle(1, 2)], A5))
    assert sorted(each.order() for each in normal_subgroups(group)) == [1, 2, 16, 32, 960, 1920]


@pytest.mark.parametrize("step", [1, 3])
def test_covers_are_the_inclusions_with_nothing_between(step):
    group = PermGroup.generated_by(
        groups.direct(groups.wreath([groups.cycle(1, 2)], A5), groups.symmetric(3))
    )
    listed = list(normal_subgroups(group))[::step]
    places = range(len(listed))
    less = {(a, b) for a in places for b in places if a != b and listed[b].holds(listed[a].rows)}
    expected = sorted((a, b) for a, b in less if not any((a, c) in less and (c, b) in less for c in places))
    assert covers(listed) == covers(list(map(groups.afresh, listed))) == expected != []


def test_covers_do_not_rest_on_the_random_elements(monkeypatch):
    monkeypatch.setattr("permscope.normal.inclusions._PROBES", 0)
    group = PermGroup.generated_by(groups.direct(normal.power(A5, 2), normal.power([groups.cycle(1, 2)], 2)))
    assert len(covers(list(normal_subgroups(group)))) == 4 * 6 + 5 * 4  # a square times a diamond of five
