from collections import Counter
from itertools import product
from math import comb, factorial
from random import Random

import pytest

from oracles import groups
from oracles.groups import alternating, cycle, dihedral, direct, symmetric, wreath
from permscope.chains.group import PermGroup
from permscope.conjugacy import classes, counting
from permscope.conjugacy.counting import class_equation, colourings, cycle_index, order_counts
from permscope.conjugacy.listed import listed_classes
from permscope.conjugacy.wreath import whole_wreaths
from permscope.errors import LimitReached
from permscope.structure.cycle_types import cycle_type

SMALL = [
    [],
    dihedral(4),
    symmetric(5),
    alternating(3),
    alternating(6),
    groups.psl2(7),
    direct([cycle(1, 4)], [cycle(1, 6)]),
    direct(symmetric(3), dihedral(5)),
    groups.diagonal(symmetric(4), symmetric(3)[::-1]),
    wreath(symmetric(3), [cycle(1, 3)]),
    wreath([cycle(1, 2)], alternating(4)),
    wreath(dihedral(4), symmetric(2)),
]


@pytest.fixture(params=["listed", "by parts"])
def method(request, monkeypatch):
    if request.param == "by parts":
        monkeypatch.setattr(classes, "_QUICK_LISTING", (0, 0))


def tally(values):
    return tuple(sorted(Counter(values).items()))


@pytest.mark.parametrize("generators", SMALL)
def test_counts_agree_with_the_elements(generators, method):
    group = PermGroup.generated_by(generators, points=[99])
    elements, moved = list(group.elements()), len(group.moved_places)
    assert order_counts(group) == tally(perm.order() for perm in elements)
    assert cycle_index(group) == tally(map(cycle_type, elements))
    assert class_equation(group) == tally(found.size for found in listed_classes(group))
    for colours in (0, 1, 3, 10**30):
        kept = sum(colours ** (moved - cycle_type(perm).transpositions) for perm in elements)
        assert colourings(group, colours) * len(elements) == kept


def test_colourings_are_orbits():
    group = PermGroup.generated_by(dihedral(6))
    rows = [[perm(point) - 1 for point in range(1, 7)] for perm in group.elements()]
    orbits = {min(tuple(word[i] for i in row) for row in rows) for word in product(range(3), repeat=6)}
    assert colourings(group, 3) == len(orbits) == 92


def test_groups_with_too_many_classes_to_list():
    assert colourings(PermGroup.generated_by(symmetric(200)), 2) == 201
    assert colourings(PermGroup.generated_by(alternating(80)), 80) == comb(159, 80) + 1
    assert colourings(PermGroup.generated_by(wreath(symmetric(5), symmetric(20))), 2) == comb(25, 20)
    swaps = PermGroup.generated_by([cycle(2 * i + 1, 2 * i + 2) for i in range(70)])
    assert colourings(swaps, 2) == 3**70
    assert order_counts(swaps) == ((1, 1), (2, 2**70 - 1)) and class_equation(swaps) == ((1, 2**70),)
    assert [count for _, count in cycle_index(swaps)] == [comb(70, i) for i in range(71)]


def test_a_wreath_product_is_seen_from_two_generators():
    rng, whole = Random(0), wreath([cycle(1, 2)], [cycle(1, 64)])
    for _ in range(4):
        group = PermGroup.generated_by(groups.relabelled([whole[0] * whole[1], whole[1]], rng))
        assert [way.blocks for way in whole_wreaths(group)] == [64]
    assert dict(order_counts(group))[128] == 32 * 2**63


def test_the_orders_of_a_giant():
    counts = dict(order_counts(PermGroup.generated_by(symmetric(47))))
    assert sum(counts.values()) == factorial(47) and counts[47] == factorial(46) and max(counts) == 120120


@pytest.mark.parametrize("count", [order_counts, class_equation, cycle_index])
def test_a_hopeless_giant_is_refused(count):
    group = PermGroup.generated_by(symmetric(101))
    with pytest.raises(LimitReached):
        count(group)


def test_a_partial_list_is_never_summed(monkeypatch):
    monkeypatch.setattr(classes, "MOST_CLASSES", 64)
    monkeypatch.setattr(counting, "MOST_TERMS", 10)
    with pytest.raises(LimitReached, match="conjugacy classes"):
        cycle_index(PermGroup.generated_by(dihedral(200)))
    with pytest.raises(LimitReached, match="terms"):
        cycle_index(PermGroup.generated_by(direct(symmetric(9), symmetric(9))))
