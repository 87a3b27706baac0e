from itertools import pairwise
from math import factorial
from random import Random
from threading import Timer

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracles import brute, gap, groups
from permscope import Cancelled, Group, Perm, Progress
from permscope.chains.group import PermGroup
from permscope.perm import encode_all
from permscope.search import problems
from permscope.search.backtrack import Search
from permscope.search.subjects import ElementList

pytestmark = pytest.mark.slow

core = PermGroup.generated_by


def conjugate(element, by):
    return brute.times(brute.times(brute.inverse(by), element), by)


@given(groups.generator_lists(6), st.sets(st.integers(1, 7)), groups.perms(7))
def test_set_stabiliser_centraliser_and_centre_match_brute_force(generators, points, element):
    group = Group(generators)
    everything, other = brute.elements(group, 7), brute.as_tuple(element, 7)
    kept = {g for g in everything if {g[p] for p in points} == points}
    assert brute.elements(group.set_stabiliser(points), 7) == kept
    assert brute.elements(group.centraliser(element), 7) == {
        g for g in everything if conjugate(other, g) == other
    }
    steps = [brute.as_tuple(perm, 7) for perm in generators]
    central = {z for z in everything if all(conjugate(z, g) == z for g in steps)}
    assert brute.elements(problems.centre(group._core), 7) == central


@given(groups.generator_lists(5), groups.generator_lists(6))
def test_normaliser_and_intersection_match_brute_force(first, second):
    group, other = Group(first), Group(second)
    ours, theirs = brute.elements(group, 6), brute.elements(other, 6)
    steps = [brute.as_tuple(perm, 6) for perm in second]
    normalising = {g for g in ours if all(conjugate(h, g) in theirs for h in steps)}
    assert brute.elements(group.normaliser(other), 6) == normalising
    assert brute.elements(problems.intersection(group._core, other._core), 6) == ours & theirs


@given(groups.generator_lists(6), groups.generator_lists(5), groups.perms(6))
def test_conjugacy_matches_brute_force(generators, elements, by):
    group, moved = core(generators), [by.inverse() * perm * by for perm in elements]
    everything, target = brute.elements(group, 6), brute.elements(core(moved), 6)
    steps = [brute.as_tuple(perm, 6) for perm in elements]
    found = problems.conjugating_subgroups(group, core(elements), core(moved))
    possible = {g for g in everything if all(conjugate(h, g) in target for h in steps)}
    assert brute.as_tuple(found, 6) in possible if found is not None else not possible
    for step, first, second in zip(steps, elements, moved, strict=True):
        found = problems.conjugating_element(group, first, second)
        possible = {g for g in everything if conjugate(step, g) == brute.as_tuple(second, 6)}
        assert brute.as_tuple(found, 6) in possible if found is not None else not possible


def compare_with_gap(seed, count):
    rng, ours, questions = Random(seed), [], []
    for number in range(count):
        generators = groups.M24 if number % 10 == 0 else groups.assorted(rng)
        group, named = core(generators), gap.group(generators)
        some = [group.random_element(rng) ** rng.choice([1, 2, 3, 4, 6]) for _ in range(4)]
        first, second = some[: rng.randint(1, 2)], some[2:]
        points = sorted(rng.sample(range(1, group.degree + 2), group.degree // 2))
        by = Perm.from_cycles([points[:2]]) * group.random_element(rng)
        near = [by.inverse() * perm * by for perm in first]
        ours += [
            problems.set_stabiliser(group, points).order(),
            problems.centraliser(group, some[:1]).order(),
            problems.centre(group).order(),
            problems.normaliser(group, core(first)).order(),
            problems.intersection(core(second), core(near)).order(),
            problems.conjugating_element(group, first[0], near[0]) is not None,
            problems.conjugating_subgroups(group, core(first), core(near)) is not None,
        ]
        questions += [
            f"Size(Stabilizer({named}, {points}, OnSets))",
            f"Size(Centralizer({named}, {some[0]}))",
            f"Size(Centre({named}))",
            f"Size(Normalizer({named}, {gap.group(first)}))",
            f"Size(Intersection({gap.group(second)}, {gap.group(near)}))",
            f"RepresentativeAction({named}, {first[0]}, {near[0]}) <> fail",
            f"RepresentativeAction({named}, {gap.group(first)}, {gap.group(near)}) <> fail",
        ]
    for question, answer, expected in zip(questions, ours, gap.values(questions), strict=True):
        assert answer == expected, question


@gap.needs_gap
def test_searches_match_gap():
    compare_with_gap(5, 60)


def test_groups_far_too_large_to_list():
    whole = Group(groups.symmetric(61))
    assert whole.set_stabiliser(range(1, 60, 2)).order() == factorial(30) * factorial(31)
    assert whole.centraliser("(1,2,3)(4,5,6)(7,8)").order() == 18 * 2 * factorial(53)
    assert whole.normaliser(Group([groups.cycle(1, 61)])).order() == 61 * 60
    assert whole.normaliser(Group(groups.M24)).order() == 244823040 * factorial(37)


def test_a_failing_search_is_pruned_by_the_centraliser():
    """Nine odd cycles of different lengths: the class splits in the alternating group."""
    ends = [n * n for n in range(10)]
    element = Perm.from_cycles([range(a + 1, b + 1) for a, b in pairwise(ends)])
    group, other = core(groups.alternating(81)), Perm("(2,3)") * element * Perm("(2,3)")
    subject, target = (ElementList(encode_all([perm], group.domain)) for perm in (element, other))
    search = Search(group, subject, subject.first_points())
    assert search.carrier(target) is None
    assert search.nodes < 2000


def test_a_search_can_be_cancelled():
    rng = Random(0)
    code = [Perm.from_cycles([(p, p + 1) for p in range(1, 240, 2) if rng.random() < 0.5]) for _ in range(60)]
    whole = Group(groups.symmetric(240))
    with Progress() as progress, pytest.raises(Cancelled):
        Timer(0.3, progress.cancel).start()
        whole.normaliser(code)
