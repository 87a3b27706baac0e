"""Each method by itself, on groups that would never reach it, and the choice among them on large groups."""

from functools import reduce
from itertools import combinations
from math import factorial
from random import Random

import numpy as np
import pytest

from oracles import groups
from oracles.groups import alternating, cycle, dihedral, disguised, symmetric, wreath
from oracles.small_groups import disguised_small_group
from permscope import Perm, progress
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import classes_of
from permscope.errors import Cancelled, LimitReached
from permscope.isomorphism import guessing, methods
from permscope.isomorphism.automorphisms import GroupAutomorphisms, automorphisms
from permscope.isomorphism.compare import compare, isomorphism
from permscope.isomorphism.guessing import guessed_isomorphism
from permscope.isomorphism.known_map import extends
from permscope.isomorphism.methods import BY_LISTING, BY_THEORY, by_classes, by_lifting
from permscope.isomorphism.renaming import renaming
from permscope.isomorphism.small_classes import classes_by_size
from permscope.maps.by_images import by_images
from permscope.puzzles import twisty

pytestmark = pytest.mark.slow

M12 = [cycle(1, 11), Perm("(3,7,11,8)(4,10,5,6)"), Perm("(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)")]


def times(*factors):
    return reduce(groups.direct, [[cycle(1, each)] if isinstance(each, int) else each for each in factors])


def cube(size):
    cut = twisty.cut_cube(size)
    return [cut.turn(face, 1) for face in "RUFLDB"]


def described_anew(generators, seed=1):
    """On other points, by random generators."""
    rng, group, chosen = Random(seed), PermGroup.generated_by(generators), []
    while PermGroup.generated_by(chosen).order() < group.order():
        chosen.append(group.random_element(rng))
    return disguised(chosen, rng, points=[1000])


def assert_isomorphism(found, first, second):
    images = [found.apply(perm) for perm in first.generators.values()]
    assert all(map(second.contains, images))
    assert by_images(first, images).image().order() == first.order() == second.order()


def assert_automorphisms(group, order, maps):
    """They are automorphisms, and generate as many as is claimed."""
    for each in maps:
        assert_isomorphism(each, group, group)
    assert groups.afresh(GroupAutomorphisms(group, order, maps).group).order() == order


def check_every_method(known):
    """From pairwise non-isomorphic groups, each with the number of its automorphisms."""
    examples = [(disguised(generators), described_anew(generators), order) for generators, order in known]
    for group, other, order in examples:
        for method in [by_classes(), by_lifting(), *[BY_THEORY] * is_abelian(group)]:
            found, maps = method.automorphisms(group)
            assert found == order
            assert_isomorphism(method.isomorphism(group, other), group, other)
            assert_automorphisms(group, order, maps)
    for (first, _, order), (_, second, other_order) in combinations(examples, 2):
        if first.order() == second.order() and order == other_order:
            assert by_classes().isomorphism(first, second) is None
            assert by_lifting().isomorphism(first, second) is None


def test_every_method_agrees_with_the_search_over_listed_elements():
    numbers = {16: [2, 3, 4], 18: [4], 32: [13, 14], 48: [28, 29, 50], 75: [2], 147: [4]}
    rng = Random(2)
    examples = [disguised_small_group(order, number, rng) for order in numbers for number in numbers[order]]
    check_every_method(
        [(list(each.generators.values()), BY_LISTING.automorphisms(each)[0]) for each in examples]
    )


def test_every_method_on_groups_that_are_not_solvable():
    vectors = [(x, y) for x in range(5) for y in range(5) if x or y]
    shears = [lambda v: ((v[0] + v[1]) % 5, v[1]), lambda v: (v[0], (v[0] + v[1]) % 5)]
    special_linear = [groups.on_points(vectors, shear) for shear in shears]
    check_every_method(
        [
            (special_linear, 120),
            (times(alternating(5), 2), 120),
            (symmetric(5), 120),
            (times(alternating(6), 2), 1440),
            (symmetric(6), 1440),
        ]
    )


@pytest.mark.parametrize(
    ("generators", "outer"),
    [
        (M12, 2),
        (groups.psl2(31), 2),
        (symmetric(40), 1),
        (alternating(12), 2),
        (times(alternating(5), alternating(5), alternating(5)), 2**3 * 6),
        (times(*[symmetric(3)] * 7), factorial(7)),
        (wreath([cycle(1, 6)], [cycle(1, 6)]), 2592),
        (times(*[2] * 12), int(np.prod([2**12 - 2**k for k in range(12)], dtype=object))),
        (cube(2), 2),
    ],
    ids=["M12", "L2(31)", "S40", "A12", "A5^3", "S3^7", "C6wrC6", "2^12", "cube"],
)
def test_large_groups(generators, outer):
    first, second = disguised(generators), described_anew(generators)
    found = automorphisms(first)
    assert found.outer_order == outer
    for each in found.generator_maps[:3]:
        assert_isomorphism(each, first, first)
    assert_isomorphism(isomorphism(first, second), first, second)


def test_two_descriptions_of_the_cube_differ_by_a_renaming():
    first, second = PermGroup.generated_by(cube(3)), described_anew(cube(3))
    assert_isomorphism(renaming(first, second), first, second)


def test_a_failed_renaming_does_not_decide():
    first = PermGroup.generated_by(times(*[symmetric(3)] * 6))
    second = PermGroup.generated_by(times(groups.diagonal(symmetric(3), symmetric(3)), *[symmetric(3)] * 5))
    assert renaming(first, second) is None
    assert_isomorphism(isomorphism(first, second), first, second)


def test_a_group_with_very_many_classes_is_told_apart_without_them():
    first = PermGroup.generated_by(wreath([cycle(1, 2)], [cycle(1, 32)]))
    second = PermGroup.generated_by(times(wreath([cycle(1, 2)], [cycle(1, 16)]), *[2] * 17))
    assert compare(first, second).reason.startswith(
        "The centre of the first has order 2, and that of the second"
    )


def test_a_guess_is_proven_and_decides_nothing():
    first, second = disguised(M12), described_anew(M12)
    assert_isomorphism(guessed_isomorphism(first, second), first, second)
    assert guessed_isomorphism(disguised(symmetric(6)), disguised(times(alternating(6), 2))) is None


def test_the_order_of_a_sporadic_group_does_not_make_it_one():
    assert (
        automorphisms(disguised(M12[:2])).order == by_classes().automorphisms(disguised(M12[:2]))[0] == 7920
    )
    assert automorphisms(disguised(times(alternating(6), 22))).outer_order == 4 * 10


def test_false_images_do_not_extend():
    group = PermGroup.generated_by(M12)
    assert extends(group, group.rows, group.rows)
    assert not extends(group, group.rows, np.array([group.rows[0], group.rows[2], group.rows[1]]))


@pytest.mark.parametrize(
    "generators",
    [
        alternating(9),
        symmetric(11),
        times(symmetric(7), alternating(6), 2),
        [*times(alternating(7), alternating(6)), Perm("(1,2)(8,9)")],
    ],
)
def test_classes_come_by_size(generators):
    group = disguised(generators, points=[99])
    sizes = [[found.size for found in alike] for alike in classes_by_size(group)]
    assert [size for alike in sizes for size in alike] == sorted(found.size for found in classes_of(group))
    assert [alike[0] for alike in sizes] == sorted({alike[-1] for alike in sizes})


def test_beyond_every_limit_only_a_count_can_decide(monkeypatch):
    monkeypatch.setattr(methods, "_suitable", lambda _: [by_lifting(1), by_classes(0)])
    group = disguised(times(dihedral(4), 2))
    with pytest.raises(LimitReached, match=r"beyond the search.*which is the limit"):
        automorphisms(group)
    with pytest.raises(LimitReached, match="beyond the search"):
        compare(group, described_anew(times(dihedral(4), 2)))

    def refuse(*_):
        raise LimitReached("Too many.")

    monkeypatch.setattr(methods, "_suitable", lambda _: [methods.MapMethod(refuse, refuse)])
    assert "of order 8" in compare(group, disguised(dihedral(8))).reason


@pytest.mark.parametrize("method", [by_classes(), by_lifting()])
def test_a_search_can_be_cancelled_and_begun_again(method):
    class Impatient(progress.Progress):
        def report(self, text, done=0, total=0):
            if text.startswith(("Trying images", "Lifting the automorphisms")):
                self.cancel()
            super().report(text, done, total)

    group = disguised(times(symmetric(4), symmetric(4)))
    with Impatient(), pytest.raises(Cancelled):
        method.automorphisms(group)
    assert method.automorphisms(group)[0] == 2 * 24**2


def test_a_guess_survives_a_group_whose_samples_lack_the_prime(monkeypatch):
    first, second, real = disguised(M12), disguised(M12), guessing._of_prime_order
    calls = []

    def only_at_first(rows, prime):
        calls.append(prime)
        return real(rows, prime)[: None if len(calls) == 1 else 0]

    monkeypatch.setattr(guessing, "_of_prime_order", only_at_first)
    assert guessed_isomorphism(first, second) is None
    assert len(calls) > 1
