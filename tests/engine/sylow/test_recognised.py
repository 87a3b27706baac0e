"""Normalisers and conjugators of subgroups that turn out to be Sylow subgroups."""

from functools import reduce
from math import factorial

import pytest

from oracles import groups
from permscope import Group, Perm
from permscope.search import problems

M11 = [groups.cycle(1, 11), Perm("(3,7,11,8)(4,10,5,6)")]


def conjugate(subgroup, by):
    return Group([by**-1 * g * by for g in subgroup.generators.values()])


@pytest.mark.parametrize(
    "generators, prime, order",
    [
        (groups.alternating(60), 2, 2**55),
        (groups.alternating(60), 7, 7**9 * 6**3 * factorial(4) // 2),
        (reduce(groups.direct, [M11] * 4), 3, 144**4),
        (reduce(groups.wreath, [groups.symmetric(3)] * 3), 3, 3**13 * 2**3),
        (groups.alternating(5), 2, 12),
        ([Perm("(0,a,b,7,x)"), Perm("(0,a)")], 5, 20),
    ],
)
def test_any_sylow_subgroup_needs_no_search_for_subgroups(generators, prime, order, monkeypatch):
    monkeypatch.delattr(problems, "SearchedSubgroup")
    group = Group(generators)
    first, second = (conjugate(group.sylow_subgroup(prime), group.random_element()) for _ in range(2))
    normaliser, by = group.normaliser(first), group.conjugator(first, second)
    assert normaliser.order() == order
    for g, target in [(by, second), *((normaliser.random_element(), first) for _ in range(3))]:
        assert g in group and all(x in target for x in conjugate(first, g).generators.values())


def test_a_group_of_the_right_order_is_no_sylow_subgroup_unless_it_lies_inside():
    group, inside = Group.parse("A4"), Group(["(1,2)(3,4)", "(1,3)(2,4)"])
    for outside, order in (Group(["(1,2)", "(3,4)"]), 4), (Group(["(1,2)(5,6)", "(3,4)(5,6)"]), 4):
        assert group.normaliser(outside).order() == order
        assert (group.conjugator(inside, outside), group.conjugator(outside, inside)) == (None, None)
    assert (group.conjugator("<(1,2,3)>", inside), group.conjugator("<(1,2,3)>", "<(1,2,5)>")) == (None, None)
