"""What is called simple or linked must be so, for look-alikes and with a starved random phase too."""

from functools import cache
from math import prod
from random import Random

import pytest

from oracles import brute, gap, groups
from oracles.libraries import described, needs_libraries
from permscope import Group, Perm
from permscope.chains.group import PermGroup
from permscope.structure.links import linkage
from permscope.structure.primitive import _degree_allows
from permscope.structure.properties import is_primitive
from permscope.structure.simple_orders import simple_names

pytestmark = pytest.mark.slow

LOOK_ALIKES = [
    # Not simple, but of a simple group's order
    "AllTransitiveGroups(NrMovedPoints, [2..21], Size, [60, 168, 360, 504, 660, 1092, 2520, 20160])",
    "[DirectProduct(AlternatingGroup(4), Group((1,2,3,4,5)))]",
    "[DirectProduct(AlternatingGroup(5), SymmetricGroup(3))]",
    # Perfect, simple or not
    "Filtered(AllTransitiveGroups(NrMovedPoints, [5..15]), IsPerfectGroup)",
    "AllPrimitiveGroups(NrMovedPoints, [8, 9, 16, 17, 25, 27, 28, 60], IsSolvableGroup, false)",
]


@cache
def look_alikes():
    return list(described(f"Concatenation({', '.join(LOOK_ALIKES)})"))


@needs_libraries
@pytest.mark.usefixtures("starved")
def test_no_look_alike_is_called_simple():
    assert sum(len(factors) > 1 for _, factors in look_alikes()) > 70
    for generators, expected in look_alikes():
        assert sorted(factor.name for factor in Group(generators).composition_factors()) == expected, (
            generators
        )


@needs_libraries
def test_order_and_degree_pick_out_the_simple_ones_among_perfect_primitive_groups():
    script = """
    for n in [5..400] do for k in [1..NrPrimitiveGroups(n)] do G := PrimitiveGroup(n, k);
      if 2 * Size(G) < Factorial(n) then Print([n, k, Size(G), IsSimpleGroup(G)], "\\n"); fi;
    od; od;"""
    rows = gap.values([], script)
    suspects = []
    for degree, number, order, is_simple in rows:
        passes = _degree_allows(degree, order) and bool(simple_names(order))
        assert passes or not is_simple or order == degree, (degree, number)
        suspects += [f"IsPerfectGroup(PrimitiveGroup({degree}, {number}))"] * (passes and not is_simple)
    assert len(rows) > 2000 and not any(gap.values(suspects))


@gap.needs_gap
@pytest.mark.usefixtures("starved")
def test_no_block_system_is_missed():
    rng = Random(1)
    cases = [case for case in (groups.transitive(rng) for _ in range(150)) if len(Group(case).orbits()) == 1]
    ask = "ask := G -> [IsPrimitive(G, MovedPoints(G)), Length(AllBlocks(G))];;"
    for case, expected in zip(cases, gap.values((f"ask({gap.group(c)})" for c in cases), ask), strict=True):
        group = Group(case)
        assert [is_primitive(group._core), len(list(group.block_systems()))] == expected, case


def sign(element, blocks):
    places = {point: place for place, block in enumerate(blocks) for point in block}
    images = [places[element[min(block)]] for block in blocks]
    return sum(a > b for place, a in enumerate(images) for b in images[place + 1 :]) % 2


def could_be_parities(group, elements, orbits, parities):
    """Whether, for some systems with those numbers of blocks, each sign varies and their sum is even."""
    sums = {(0,) * len(elements)}
    for parity in parities:
        orbit = orbits[parity.orbit]
        systems = [[(point,) for point in orbit], *group.block_systems(orbit)]
        signs = [[sign(g, system) for g in elements] for system in systems if len(system) == parity.degree]
        sums = {tuple(map(int.__xor__, known, new)) for known in sums for new in signs if any(new)}
    return (0,) * len(elements) in sums


@cache
def listed_groups():
    rng = Random(2)
    twisted = groups.diagonal(groups.symmetric(6), [Perm("(1,2,6)(3,5)"), Perm("(1,2)(3,4)(5,6)")])
    kinds = [groups.linked, groups.linked, groups.intransitive, groups.abelian]
    cases = [twisted, *(kinds[number % 4](rng) for number in range(120))]
    small = [case for case in cases if Group(case).order() <= 1500]
    return [(case, list(brute.elements(Group(case), groups.degree_of(case)))) for case in small]


@pytest.mark.usefixtures("starved")
def test_every_link_holds_for_all_the_elements_and_none_is_missed():
    with_parities = 0
    for case, elements in listed_groups():
        found = linkage(PermGroup.generated_by(case))

        def order_on(numbers, found=found, elements=elements):
            points = [point for number in numbers for point in found.orbits[number]]
            return len({tuple(element[point] for point in points) for element in elements})

        assert list(found.orders) == [order_on([number]) for number in range(len(found.orbits))]
        assert found.index * len(elements) == prod(found.orders), case
        for link in found.links:
            own, before = found.orders[link.orbit], list(range(link.orbit))
            for others in (link.partners, before):
                assert order_on([*others, link.orbit]) * link.order == order_on(others) * own, case
            assert link.is_determined == (link.order == own)
            assert prod(factor.order for factor in link.factors) == link.order
            steps = [brute.as_tuple(perm, groups.degree_of(case)) for perm in case]
            assert could_be_parities(Group(case), steps, found.orbits, link.parities), case
            with_parities += bool(link.parities)
    assert with_parities > 20
