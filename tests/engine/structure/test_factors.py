from collections import Counter
from itertools import islice, product
from math import factorial, prod
from random import Random

import pytest

from oracles import gap, groups
from oracles.libraries import described, needs_libraries
from permscope import Group
from permscope.chains.group import PermGroup
from permscope.formats.examples import examples
from permscope.points import MAX_POINTS
from permscope.structure.simple_orders import simple_names
from permscope.structure.splits import other_splits
from permscope.structure.tree import decompose, describe_factors

pytestmark = pytest.mark.slow


def names(generators):
    return sorted(factor.name for factor in Group(generators).composition_factors())


def product_action(base, top):
    m, k = groups.degree_of(base), groups.degree_of(top)
    points = list(product(range(1, m + 1), repeat=k))
    inner = [groups.on_points(points, lambda v, g=g: (g(v[0]), *v[1:])) for g in base]
    return inner + [
        groups.on_points(points, lambda v, t=t: tuple(v[t(i + 1) - 1] for i in range(k))) for t in top
    ]


def test_the_cube():
    [text] = [example.text for example in examples() if "Rubik" in example.title]
    factors = Group.parse(text).composition_factors()
    assert Counter(factor.name for factor in factors) == {"A8": 1, "A12": 1, "C3": 7, "C2": 12}
    assert describe_factors(factors) == "A12 · A8 · 3⁷ · 2¹²"


def test_the_trivial_group_has_no_factors():
    assert names([]) == names(["()"]) == []


def test_a_perfect_group_in_product_action():
    assert names(product_action(groups.alternating(5), groups.alternating(5))) == ["A5"] * 6
    assert names(product_action(groups.psl2(5), groups.alternating(5))) == ["A5"] * 6


def test_diagonal_action():
    elements = list(Group(groups.alternating(5)).elements())
    left = [groups.on_points(elements, lambda x, g=g: g * x) for g in groups.alternating(5)]
    right = [groups.on_points(elements, lambda x, g=g: x * g) for g in groups.alternating(5)]
    assert names(left + right) == ["A5", "A5"]
    assert names([*left, groups.on_points(elements, lambda x: x.inverse())]) == ["A5", "A5", "C2"]


def test_the_proof_of_simplicity_covers_the_degree_limit():
    assert MAX_POINTS <= 10**6


@pytest.mark.parametrize("seed", range(10))
def test_every_first_split_gives_the_same_factors(seed):
    group = PermGroup.generated_by(groups.assorted(Random(seed)))
    usual = decompose(group)
    assert prod(factor.order for factor in usual.factors) == group.order()
    for split in islice(other_splits(group), 6):
        tree = decompose(group, lambda path, at, split=split: None if path else split.map(at))
        assert sorted(tree.factors) == sorted(usual.factors)
        assert all(n.kernel.group.order() * n.image.group.order() == n.group.order() for n in tree if n.map)


def test_the_simple_orders_up_to_ten_thousand():
    found = {order: name for order in range(2, 10_000) for name in simple_names(order)}
    assert list(found) == [
        *(60, 168, 360, 504, 660, 1092, 2448, 2520, 3420, 4080, 5616, 6048, 6072, 7800, 7920, 9828)
    ]
    assert simple_names(20160) == ["A8", "PSL(3,4)"]
    assert simple_names(4585351680) == ["PSp(6,3)", "PΩ(7,3)"]
    assert simple_names(factorial(300) // 2) == ["A300"]


@needs_libraries
def test_orders_of_lie_type_and_sporadic_groups_match_gap():
    orders = gap.values(["List(SIMPLEGPSNONL2, entry -> entry[1])"], "LOADSIMPLE2();;")[0]
    assert len(orders) > 300
    assert all(len(simple_names(order)) == times for order, times in Counter(orders).items())


@needs_libraries
@pytest.mark.parametrize(
    "listed",
    [
        "AllTransitiveGroups(NrMovedPoints, [2..12])",
        "List([1, 20 .. 1939], k -> TransitiveGroup(16, k))",
        "AllPrimitiveGroups(NrMovedPoints, [2..50])",
        "AllPrimitiveGroups(NrMovedPoints, [351, 364], Size, 4585351680)",
        "AllPrimitiveGroups(NrMovedPoints, [100, 105, 120, 121, 125, 126], IsPerfectGroup, true)",
    ],
)
def test_factors_match_gaps_libraries(listed):
    cases = list(described(listed))
    assert cases
    for generators, expected in cases:
        assert names(generators) == expected, generators
