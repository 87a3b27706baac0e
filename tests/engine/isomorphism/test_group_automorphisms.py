from collections import defaultdict
from functools import reduce
from itertools import product
from random import Random

import numpy as np
import pytest

from oracles import groups
from oracles.groups import alternating, cycle, dihedral, direct, disguised, symmetric
from permscope import Perm
from permscope._native.element_tree import ElementTree
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached, NotAMember
from permscope.isomorphism import points
from permscope.isomorphism.automorphisms import automorphisms
from permscope.progress import Progress


def stood_for(found):
    return list(map(found.source.decode, found.points))


def test_the_points_of_a_small_group_are_its_other_elements_in_order():
    found = automorphisms(PermGroup.generated_by([Perm("(1,3)"), Perm("(1,2,3)")]))
    assert list(map(str, stood_for(found))) == ["(2,3)", "(1,2)", "(1,2,3)", "(1,3,2)", "(1,3)"]
    assert found.conjugation.apply(Perm("(1,2)")) == Perm("(1,5)(3,4)")


def test_the_points_of_a_symmetric_group_are_its_transpositions():
    found = automorphisms(PermGroup.generated_by(symmetric(30)))
    assert stood_for(found)[:3] == [Perm("(29,30)"), Perm("(28,29)"), Perm("(28,30)")]
    assert found.group.degree == 435


def by_the_rule(group, found):
    elements, generators = list(group.elements()), list(group.generators.values())
    inner = [lambda x, g=g: g.inverse() * x * g for g in generators]

    def orbit(start, moves):
        seen, waiting = {start}, [start]
        for x in waiting:
            waiting += (new := {move(x) for move in moves} - seen)
            seen |= new
        return seen

    by_rank, left = defaultdict(list), set(elements)
    while left:
        members = orbit(x := next(iter(left)), inner + [each.apply for each in found.generator_maps])
        by_rank[len(orbit(x, inner)), x.order(), len(members)] += members
        left -= members
    chosen = []
    for rank in sorted(by_rank):
        lower = PermGroup.generated_by(chosen)
        chosen += [x for x in by_rank[rank] if not lower.contains(x)]
    return sorted(chosen, key=lambda x: [x(point) for point in group.points])


@pytest.mark.parametrize("is_whole", [True, False])
@pytest.mark.parametrize(
    ("generators", "degree"),
    [
        (symmetric(5), 10),
        (dihedral(36), 47),
        (direct(direct([cycle(1, 4)], [cycle(1, 6)]), [cycle(1, 3)]), 15),
        (direct(symmetric(4), dihedral(4)), None),
        (groups.affine(13), 77),
    ],
)
def test_the_points_of_a_larger_group_follow_the_rule(generators, degree, is_whole, monkeypatch):
    monkeypatch.setattr(points, "_is_listed_whole", lambda _: is_whole)
    group = disguised(generators, points=[0])
    found = automorphisms(group)
    assert stood_for(found) == by_the_rule(group, found)
    assert degree in (None, found.group.degree)


@pytest.mark.parametrize(
    ("generators", "order", "inner"),
    [
        ([], 1, 1),
        ([Perm()], 1, 1),
        ([cycle(1, 2)], 1, 1),
        ([cycle(1, 16)], 8, 1),
        (direct([cycle(1, 9)], [cycle(1, 3)]), 108, 1),
        (dihedral(4), 8, 4),
        (symmetric(6), 1440, 720),
        (alternating(8), 40320, 20160),
    ],
)
def test_the_permutations_are_the_automorphisms(generators, order, inner):
    group, rng = disguised(generators), Random(1)
    found = automorphisms(group)
    assert (found.order, found.inner_order, found.outer_order) == (order, inner, order // inner)
    assert groups.afresh(found.group).order() == order
    assert groups.afresh(found.inner).order() == found.conjugation.image().order() == inner
    for _ in range(3):
        perm, by = found.group.random_element(rng), group.random_element(rng)
        assert found.from_images(found.images(perm)) == perm
        assert found.images(found.conjugation.apply(by)) == [
            by.inverse() * g * by for g in group.generators.values()
        ]


def test_only_the_images_under_an_automorphism_give_an_element():
    group = PermGroup.generated_by(dihedral(4))
    found = automorphisms(group)
    perms = [found.from_images(images) for images in product(group.elements(), repeat=2)]
    assert len({*perms} - {None}) == len(perms) - perms.count(None) == 8
    assert found.from_images([Perm("(1,2)"), Perm()]) is None
    assert found.from_images([Perm()]) is None
    with pytest.raises(NotAMember):
        found.images(Perm("(1,2,3,4,5,6,7)"))


def test_characteristic_subgroups():
    group = PermGroup.generated_by(dihedral(4))
    found = automorphisms(group)
    expected = {"(1,2,3,4)": True, "(1,3)(2,4)": True, "()": True, "(1,3) (2,4)": False, "(1,3)": False}
    for text, answer in expected.items():
        assert found.is_characteristic(PermGroup.generated_by(list(map(Perm, text.split())))) == answer
    with pytest.raises(NotAMember):
        found.is_characteristic(PermGroup.generated_by([Perm("(1,2)")]))


def test_the_order_is_known_where_the_points_are_too_many():
    found = automorphisms(PermGroup.generated_by([cycle(2 * k + 1, 2 * k + 2) for k in range(30)]))
    assert found.order == np.prod([2**30 - 2**k for k in range(30)], dtype=object)
    with pytest.raises(LimitReached, match="elements, which is the limit"):
        found.group.order()


def test_a_huge_abelian_group_needs_only_its_sylow_subgroups():
    generators = reduce(direct, [[cycle(1, prime)] for prime in (2, 2, 3, 5, 7, 11, 13, 17, 19, 23)])
    found = automorphisms(disguised(generators))
    assert found.group.degree == 3 + 2 + 4 + 6 + 10 + 12 + 16 + 18 + 22
    assert groups.afresh(found.group).order() == 6 * 2 * 4 * 6 * 10 * 12 * 16 * 18 * 22


def test_an_element_tree_checks_what_it_is_given():
    group, watcher = PermGroup.generated_by(symmetric(4)), Progress()
    base, transposition = np.arange(3, dtype=np.int32), np.array([1, 0, 2, 3], dtype=np.int32)
    for size in 5, 7:
        with pytest.raises(ValueError, match="another size"):
            ElementTree(group.rows, base, True).add(transposition, size, watcher)
    tree = ElementTree(group.rows, base, True)
    tree.add(transposition, 6, watcher)
    assert tree.find(np.array([[1, 0, 2], [0, 1, 2]])).tolist() == [0, -1]
    for nodes, places in ([6], [0]), ([-1], [0]), ([0], [4]):
        with pytest.raises(ValueError, match="out of range"):
            tree.images(nodes, places, watcher)
