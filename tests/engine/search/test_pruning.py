"""Pruning may lose no solution: searches against a list of all the elements, with near misses as targets."""

from functools import cache
from random import Random

import numpy as np
import pytest

from oracles import brute, groups
from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.points import Domain
from permscope.search import problems
from permscope.search.backtrack import Search, SearchSubject
from permscope.search.subjects import ElementList, SearchedSubgroup

pytestmark = pytest.mark.slow

core = PermGroup.generated_by


class Listed:
    """A group with all its elements, each a row of images of 0 to n."""

    def __init__(self, generators, degree):
        self.generators, self.degree = generators, degree
        self.elements = brute.closure(self.tuples(generators), degree)
        self.rows = np.array(sorted(self.elements))

    def tuples(self, perms):
        return [brute.as_tuple(perm, self.degree) for perm in perms]

    def chosen(self, wanted):
        return set(map(tuple, self.rows[wanted].tolist()))

    def conjugating(self, perms, targets):
        """The elements that conjugate every one of `perms` into `targets`."""
        wanted, back = np.ones(len(self.rows), dtype=bool), self.rows.argsort(axis=1)
        for perm in map(np.array, self.tuples(perms)):
            conjugates = np.take_along_axis(self.rows, perm[back], axis=1)
            wanted &= [row in targets for row in map(tuple, conjugates.tolist())]
        return self.chosen(wanted)

    def check_subgroup(self, found, expected):
        assert found.order() == len(expected), self.generators
        assert set(self.tuples(found.generators.values())) <= expected, self.generators

    def check_element(self, found, expected):
        assert self.tuples([found])[0] in expected if found is not None else not expected, self.generators
        return found is not None


@cache
def listed_groups():
    cases = [case for case in groups.of_every_kind(5, 210) if core(case).order() <= 1200]
    return [Listed(case, groups.degree_of(case)) for case in cases]


def near_miss(group, rng):
    """An element, or one that is spoiled by a swap inside an orbit."""
    swap = rng.sample(max(group.orbits(), key=len), 2)
    return group.random_element(rng) * Perm.from_cycles([swap] * rng.randrange(2))


def conjugated(perms, by):
    return [by.inverse() * perm * by for perm in perms]


@pytest.mark.usefixtures("starved")
def test_colourings():
    rng, answers = Random(1), []
    for listed in listed_groups():
        group = core(listed.generators).on(Domain.numbered(listed.degree))
        cycles = (group.random_element(rng) ** rng.randint(1, 3)).cycles()
        colours = np.array([0, *rng.choices([0, 1], k=listed.degree)], dtype=np.int32)
        for points in cycles * rng.randrange(2):  # so that something keeps it
            colours[list(points)] = rng.randrange(3)
        target = colours[list(listed.tuples([near_miss(group, rng)])[0])]
        kept, carried = (
            listed.chosen((goal[listed.rows] == colours).all(axis=1)) for goal in (colours, target)
        )
        listed.check_subgroup(problems.colouring_stabiliser(group, colours[1:]), kept)
        answers.append(
            listed.check_element(problems.colouring_carrier(group, colours[1:], target[1:]), carried)
        )
    assert 10 < sum(answers) < len(answers) - 10


@pytest.mark.usefixtures("starved")
def test_elements():
    rng, answers = Random(2), []
    for listed in listed_groups():
        group = core(listed.generators)
        first, second = (near_miss(group, rng) ** rng.randint(1, 3) for _ in range(2))
        [target] = conjugated([first], near_miss(group, rng))
        one, other = (listed.conjugating([perm], set(listed.tuples([perm]))) for perm in (first, second))
        listed.check_subgroup(problems.centraliser(group, [first]), one)
        listed.check_subgroup(problems.centraliser(group, [first, second]), one & other)
        carried = listed.conjugating([first], set(listed.tuples([target])))
        answers.append(listed.check_element(problems.conjugating_element(group, first, target), carried))
    assert 10 < sum(answers) < len(answers) - 10


@pytest.mark.usefixtures("starved")
def test_subgroups():
    rng, answers = Random(3), []
    for listed in listed_groups():
        group = core(listed.generators)
        some = [group.random_element(rng) ** rng.randint(1, 4) for _ in range(rng.randint(1, 2))]
        first = Listed(conjugated(some, near_miss(group, rng)), listed.degree)
        second = Listed(conjugated(first.generators, near_miss(group, rng)), listed.degree)
        ours, theirs = core(first.generators), core(second.generators)
        normalising = listed.conjugating(first.generators, first.elements)
        listed.check_subgroup(problems.normaliser(group, ours), normalising)
        listed.check_subgroup(problems.intersection(group, theirs), listed.elements & second.elements)
        carried = listed.conjugating(first.generators, second.elements)
        answers.append(listed.check_element(problems.conjugating_subgroups(group, ours, theirs), carried))
    assert 10 < sum(answers) < len(answers) - 10


class Unrefined(SearchSubject):
    """It shows no facts, which leaves only the pruning by what has been found."""

    def __init__(self, subject):
        self.subject = subject

    def facts(self, depth, row, target):
        return None

    def is_taken(self, row, target):
        return self.subject.is_taken(row, target.subject)


@pytest.mark.parametrize("is_refined", [True, False])
def test_any_base_and_any_known_part_give_the_same(is_refined):
    rng = Random(4)
    for listed in listed_groups():
        group = core(listed.generators)
        some = [group.random_element(rng) ** rng.randint(1, 4) for _ in range(rng.randint(1, 2))]
        first, second = (
            Listed(perms, listed.degree) for perms in (some, conjugated(some, near_miss(group, rng)))
        )
        subject, target = (
            SearchedSubgroup(core(each.generators).on(group.domain)) for each in (first, second)
        )
        if not is_refined:
            subject, target = Unrefined(subject), Unrefined(target)
        base = np.array(rng.sample(range(group.degree), group.degree), dtype=np.int32)
        known = rng.choice([None, group.subgroup(some[:1])])
        found = Search(group, subject, base).stabiliser(known)
        listed.check_subgroup(found, listed.conjugating(some, first.elements))
        row = Search(group, subject, base).carrier(target, known)
        listed.check_element(
            None if row is None else group.decode(row), listed.conjugating(some, second.elements)
        )


def test_leaves_that_fail_on_two_points_are_never_entered():
    """Refinement alone would enter a leaf for each of the 509 elements that fix the first two base points."""
    group = core(groups.psl2(1019))
    subject = ElementList(group.member_row(groups.psl2(1019)[1])[np.newaxis])
    search = Search(group, subject, subject.first_points())
    assert search.stabiliser().order() == 1020
    assert search.nodes < 100


def test_the_centre_of_a_dihedral_group_is_not_tried_point_by_point():
    """Short words in these generators seldom fix a point, so that all points look alike."""
    turn, flip = groups.dihedral(600)
    search = problems.centre_search(core([flip, turn**7]))
    assert search.stabiliser().order() == 2
    assert search.nodes < 20
