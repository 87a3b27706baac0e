from collections import Counter
from math import prod
from random import Random

import pytest
from hypothesis import given

from oracles import gap, groups
from permscope import Group, Perm
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.formats.examples import examples
from permscope.formats.reader import read_group
from permscope.structure.gsets import GMaps, automorphisms
from permscope.structure.links import Parity, linkage
from permscope.structure.properties import element_of_order, element_orders, properties
from permscope.structure.tree import decompose

core = PermGroup.generated_by


def test_the_cubes_parities_agree():
    found = linkage(Group.parse(examples()[-1].text)._core)
    [link] = found.links
    assert found.index == 2 and link.partners == (0,)
    assert sorted(parity.degree for parity in link.parities) == [8, 12]


def test_a_parity_of_three_orbits():
    found = linkage(
        core(list(map(Perm, ["(1,2)(7,8)", "(4,5)(7,8)", "(1,2,3)", "(4,5,6)", "(7,8,9)", "(10,11)"])))
    )
    [link] = found.links
    assert (link.orbit, link.partners) == (2, (0, 1))
    assert link.parities == (Parity(0, 3), Parity(1, 3), Parity(2, 3))


def test_a_diagonal_is_determined():
    [link] = linkage(core(groups.diagonal(groups.symmetric(5), groups.symmetric(5)))).links
    assert link.is_determined and sorted(factor.name for factor in link.factors) == ["A5", "C2"]


@pytest.mark.parametrize("seed", range(25))
def test_the_links_make_up_the_index(seed):
    group = core(groups.assorted(Random(seed), 3))
    found = linkage(group)
    assert found.index * group.order() == prod(found.orders)
    assert all(prod(factor.order for factor in link.factors) == link.order for link in found.links)


@given(groups.generator_lists(7))
def test_g_maps_are_all_the_maps_that_commute(generators):
    group = core(generators)
    elements = list(group.elements())
    for source in group.orbits():
        stabiliser = [g for g in elements if g(source[0]) == source[0]]
        for target in group.orbits():
            maps = list(GMaps(group, source[0], target[0]))
            assert [f[source[0]] for f in maps] == [p for p in target if all(g(p) == p for g in stabiliser)]
            assert all(f[g(p)] == g(f[p]) for f in maps for g in generators for p in source)
        expected = {Perm.from_mapping(f) for f in GMaps(group, source[0], source[0])}
        assert set(automorphisms(group, source[0]).elements()) == expected


def test_the_two_actions_of_psl_3_2_are_not_isomorphic():
    points, lines = (
        ["(1,2,3,4,5,6,7)", "(2,3)(4,7)"],
        [{(i + d) % 7 + 1 for d in (0, 1, 3)} for i in range(7)],
    )
    on_points = list(map(Perm, points))
    on_lines = [
        groups.on_points(list(map(frozenset, lines)), lambda s, g=g: frozenset(map(g, s))) for g in on_points
    ]
    assert not GMaps(core(groups.diagonal(on_points, on_lines)), 1, 8).are_isomorphisms
    assert GMaps(core(groups.diagonal(on_points, on_points)), 1, 8).are_isomorphisms


@gap.needs_gap
def test_properties_match_gap():
    rng = Random(3)
    cases = [groups.M24, groups.symmetric(2), groups.symmetric(6), groups.alternating(7), groups.affine(7)]
    cases += [case for number in range(80) if any(case := groups.assorted(rng, number % 3))]
    asked = "IsAbelian(G), IsSolvable(G), Transitivity(G, D), IsPrimitive(G, D), "
    asked += "IsRegular(G, D), Size(DerivedSubgroup(G))"
    preamble = f"ask := function(G) local D; D := MovedPoints(G); return [{asked}]; end;;"
    for case, expected in zip(
        cases, gap.values((f"ask({gap.group(c)})" for c in cases), preamble), strict=True
    ):
        group = core(case)
        found = properties(group, decompose(group).factors)
        assert [*vars(found).values(), derived_subgroup(group).order()] == expected, case


@given(groups.generator_lists(6))
def test_element_orders_of_small_groups_are_exact(generators):
    found = element_orders(group := core(generators))
    assert not found.is_sample and dict(found.counts) == Counter(g.order() for g in group.elements())


def test_element_orders_of_large_groups_are_a_sample():
    found = element_orders(core(groups.M24))
    assert found.is_sample and sum(count for _, count in found.counts) == found.total
    assert {23, 21, 15} <= dict(found.counts).keys() <= {1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 14, 15, 21, 23}
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
    cycles = [groups.cycle(sum(primes[:i]) + 1, sum(primes[: i + 1])) for i in range(len(primes))]
    assert element_orders(core(cycles)).counts[-1][0] == prod(primes)


@pytest.mark.parametrize("text", ["M11", "A_9", "S_8", "Q8", "()"])
def test_every_order_that_occurs_has_an_example(text):
    group = read_group(text).group()
    for order, _ in element_orders(group).counts:
        assert group.contains(example := element_of_order(group, order)) and example.order() == order
    with pytest.raises(LimitReached):
        element_of_order(group, 13)
