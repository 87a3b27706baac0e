from random import Random

import pytest
from hypothesis import given, settings

from oracles import brute, groups
from permscope import Group, NotAMember, Perm, Progress
from permscope.chains.group import PermGroup, seeded
from permscope.factorise.alphabet import Alphabet
from permscope.factorise.solver import short_word, solution
from permscope.factorise.trees import Trees
from permscope.formats.examples import examples

pytestmark = pytest.mark.slow

core = PermGroup.generated_by


@settings(max_examples=40)
@given(groups.generator_lists(5))
def test_words_in_a_small_group_are_the_shortest(generators):
    group = Group(generators)
    steps = [brute.as_tuple(perm**sign, 5) for perm in generators for sign in (1, -1)]
    distance = {(queue := [tuple(range(6))])[0]: 0}
    for element in queue:
        for step in steps:
            if (new := brute.times(element, step)) not in distance:
                distance[new] = distance[element] + 1
                queue.append(new)
    for element in group.elements():
        word = group.word(element)
        assert group.evaluate(word) == element and len(word) == distance[brute.as_tuple(element, 5)]


@pytest.mark.parametrize("seed", range(6))
def test_words_in_assorted_groups(seed):
    rng = Random(seed)
    group = core(groups.assorted(rng))
    for element in (group.random_element(rng) for _ in range(3)):
        assert group.evaluate(short_word(group, element, 0.01)) == element


def test_the_cube():
    cube, rng = Group.parse(examples()[-1].text), Random(0)
    for element in (cube.random_element(rng) for _ in range(3)):
        word = cube.word(element)
        assert cube.evaluate(word) == element and len(word) <= 55
    assert str(cube.word("R*U*R^-1*F*D^2*B")) == "R*U*R^-1*F*D^2*B"
    assert not cube.word("()")
    with pytest.raises(NotAMember):
        cube.word("(1,3)")


def test_a_cyclic_group_of_huge_order():
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]
    element = Perm.from_cycles(range(sum(primes[:i]), sum(primes[: i + 1])) for i in range(len(primes)))
    assert str(Group([element]).word(element**123456789012345)) == "a^123456789012345"


def test_random_generators_of_a_symmetric_group():
    rng = Random(4)
    group = core([groups.from_images(rng.sample(range(1, 41), 40)) for _ in range(2)])
    element = group.random_element(rng)
    word = short_word(group, element, 0.01)
    assert group.evaluate(word) == element and len(word) < 10_000


@pytest.mark.parametrize(
    "generators", [groups.psl2(101), groups.dihedral(500), groups.M24, groups.symmetric(6)]
)
def test_words_from_trees(generators):
    group, rng = core(generators), Random(0)
    alphabet = Alphabet(group.rows)
    trees = Trees(alphabet, group.table, seeded())
    for row in group.sampler()(3, rng):
        assert not group.decode(alphabet.value(trees.undoing_word(row))[row])


def test_a_small_budget_falls_back_on_trees():
    group = Group(groups.psl2(1009))
    element = group.random_element()
    with Progress(memory_budget=2**20):
        assert group.evaluate(group.word(element)) == element


def test_solving_up_to_a_subgroup():
    group, rng = core(groups.M24), Random(0)
    alike = group.stabiliser([3, 7, 11])
    for element in (group.random_element(rng) for _ in range(3)):
        word = solution(group, element, alike, 0.05)
        assert alike.contains(element * group.evaluate(word)) and len(word) <= 10
