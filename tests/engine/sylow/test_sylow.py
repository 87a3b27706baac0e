"""Sylow subgroups, their normalisers and their number."""

from functools import reduce
from itertools import combinations, product
from math import factorial

import pytest
from hypothesis import given, settings

from oracles import brute, groups, libraries, sylow
from oracles.groups import disguised
from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled
from permscope.numbers import p_part
from permscope.progress import Progress
from permscope.sylow import giants, primitive, subgroup
from permscope.sylow.count import sylow_count
from permscope.sylow.subgroup import sylow_subgroup

pytestmark = pytest.mark.slow

M11 = [groups.cycle(1, 11), Perm("(3,7,11,8)(4,10,5,6)")]


@pytest.fixture(scope="module")
def known():
    some = """Concatenation(
        List([1..40], i -> TransitiveGroup(12, 7 * i)), List([1..25], i -> TransitiveGroup(9, i)),
        Filtered(AllPrimitiveGroups(NrMovedPoints, [5, 6, 8, 10, 13, 14, 15, 16]), G -> Size(G) < 10^5))"""
    return list(
        sylow.answered(f"Concatenation({some}, {sylow.listed(groups.of_every_kind(1, 35))})", sylow.COUNTS)
    )


def afresh(cases):
    return [(groups.afresh(group), answer) for group, answer in cases]


@libraries.needs_libraries
def test_counts_agree_with_gap(known):
    for group, counts in afresh(known):
        assert sylow.checked_counts(group) == counts, dict(group.generators)


@libraries.needs_libraries
@pytest.mark.parametrize(
    "module, name, value",
    [
        (subgroup, "_CYCLIC_TRIES", ()),
        (subgroup, "_FIRST_GUESSES", 1),
        (primitive, "_FEW_POWERS", 0),
        (primitive, "_LISTED_ENTRIES", 0),
        (primitive, "affine_socle", lambda *_: None),
        (giants, "is_giant", lambda *_: False),
    ],
)
def test_each_method_agrees_with_gap_when_another_is_shut_off(known, monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    for group, counts in afresh(known[65:-35:2]):
        assert sylow.checked_counts(group) == counts, dict(group.generators)


@libraries.needs_libraries
def test_counts_do_not_rest_on_luck(known, starved):
    for group, counts in afresh(known[::12]):
        assert sylow.checked_counts(group) == counts, dict(group.generators)


@settings(max_examples=40, deadline=None)
@given(groups.generator_lists(6))
def test_the_count_is_that_of_the_conjugates(generators):
    group, elements = (
        PermGroup.generated_by(generators),
        brute.closure([brute.as_tuple(g, 6) for g in generators], 6),
    )
    for prime in 2, 3, 5:
        members = brute.elements(sylow_subgroup(group, prime), 6)
        conjugates = {
            frozenset(brute.times(brute.times(brute.inverse(g), x), g) for x in members) for g in elements
        }
        assert (len(members), len(conjugates)) == (p_part(len(elements), prime), sylow_count(group, prime))


@pytest.mark.parametrize(
    "generators, prime, normaliser",
    [
        (groups.symmetric(20), 2, 2**18),
        (groups.symmetric(20), 3, 3**8 * 2 * 2**4 * 2),
        (groups.symmetric(20), 19, 19 * 18),
        (groups.alternating(60), 2, 2**55),
        (groups.alternating(60), 7, 7**9 * 6**2 * 6 * factorial(4) // 2),
        (groups.wreath(groups.alternating(5), [groups.cycle(1, 7)]), 7, 7 * 60),
        (groups.wreath(M11, groups.symmetric(4)), 2, 16**4 * 8),
        (groups.wreath(M11, groups.symmetric(4)), 11, 55**4 * 24),
        (reduce(groups.direct, [M11] * 12), 3, 144**12),
        (reduce(groups.wreath, [groups.symmetric(3)] * 4), 3, 3**40 * 2**4),
        (groups.psl2(997), 499, 998),
        (groups.affine(1009), 1009, 1009 * 1008),
        (groups.dihedral(6000), 2, 32),
    ],
)
def test_large_groups(generators, prime, normaliser):
    group = disguised(generators)
    assert groups.afresh(sylow_subgroup(group, prime)).order() == p_part(group.order(), prime)
    assert sylow_count(group, prime) * normaliser == group.order()


def test_other_primitive_actions_have_the_same_counts():
    pairs = [frozenset(pair) for pair in combinations(range(1, 13), 2)]
    on_pairs = [groups.on_points(pairs, lambda x, g=g: frozenset(map(g, x))) for g in groups.symmetric(12)]
    assert sylow.checked_counts(disguised(on_pairs)) == sylow.checked_counts(disguised(groups.symmetric(12)))
    stacked = groups.wreath(groups.symmetric(5), groups.symmetric(3))
    words = [frozenset(word) for word in product(range(1, 6), range(6, 11), range(11, 16))]
    on_words = [groups.on_points(words, lambda x, g=g: frozenset(map(g, x))) for g in stacked]
    assert sylow.checked_counts(disguised(on_words)) == sylow.checked_counts(disguised(stacked))


@pytest.mark.parametrize("generators", [[], [Perm()], groups.symmetric(4)])
def test_a_prime_that_does_not_divide_the_order(generators):
    group = PermGroup.generated_by(generators)
    assert (sylow_subgroup(group, 1_000_003).order(), sylow_count(group, 1_000_003)) == (1, 1)


def test_a_cancelled_search_leaves_nothing_behind():
    group = disguised(groups.wreath(groups.symmetric(5), groups.symmetric(4)))
    group.order()
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        sylow_count(group, 2)
    assert sylow_count(group, 2) == 15**4 * 3
    assert (sylow_subgroup(group, 2).rows == sylow_subgroup(afresh([(group, 0)])[0][0], 2).rows).all()
