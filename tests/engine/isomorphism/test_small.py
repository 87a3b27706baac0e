from itertools import combinations
from math import gcd
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings

from oracles import gap, groups, small_groups
from permscope import Cancelled, Perm, Progress
from permscope._native.cayley import ElementGraph
from permscope._native.marking import MarkedGroup
from permscope.chains.group import PermGroup
from permscope.isomorphism.small import is_small, small_automorphisms, small_isomorphism
from permscope.maps.by_images import by_images
from permscope.progress import OverBudget
from permscope.search import listed_maps
from permscope.search.listed_group import ListedGroup, listed, marked
from permscope.textbook.catalogue import listed_small_group, small_group_count
from permscope.textbook.isomorphisms import Effort, embeddings
from permscope.textbook.multiplication import tabulate

pytestmark = pytest.mark.slow


@pytest.fixture(params=["quick", "thorough", "deep", "colourless"])
def method(request, monkeypatch):
    """Each stage of the search, and one that begins with a single colour, so that many images fail."""
    skipped = {"thorough": 1, "deep": 2}.get(request.param, 0)
    stage = (skipped > 0, skipped > 1, float("inf"))
    monkeypatch.setattr(
        listed_maps,
        "_with_ever_finer_colours",
        lambda target, run: run(listed_maps._MarkSearch(target, *stage)),
    )
    if request.param == "colourless":
        monkeypatch.setattr(ListedGroup, "_coloured", colourless)
        monkeypatch.setattr(listed_maps, "FAILURES_A_STABILISER", 0.2)


def colourless(group, _=None):
    nothing = np.zeros((0, group.order), dtype=np.int32)
    return MarkedGroup.unmarked(group.graph, nothing, nothing, nothing, Progress())


def assert_isomorphism(first, second, images):
    assert all(map(second.contains, images))
    assert by_images(first, images).image().order() == first.order() == second.order()


def generated_order(group, maps):
    """Of the group that they and the inner automorphisms generate, acting on all the elements."""
    elements = list(group.elements())
    rows = np.array([group.member_row(element) for element in elements])
    inner = [
        groups.on_points(elements, lambda x, g=g: g.inverse() * x * g) for g in group.generators.values()
    ]
    outer = []
    for images in maps:
        phi = by_images(group, images)
        moved = dict(zip(elements, map(phi.image().decode, phi.act(rows)), strict=True))
        outer.append(groups.on_points(elements, moved.get))
    return PermGroup.generated_by(inner + outer).order()


def counted_automorphisms(group):
    table = tabulate(group)[0]
    return sum(map(len, embeddings(table, table, Effort("too many"))))


@pytest.mark.parametrize("order", [16, 18, 27])
def test_every_group_of_an_order_is_isomorphic_to_itself_alone(order, method):
    rng, numbers = Random(order), range(1, small_group_count(order) + 1)
    firsts = [small_groups.disguised_small_group(order, number, rng) for number in numbers]
    for number, first in zip(numbers, firsts, strict=True):
        second = small_groups.disguised_small_group(order, number, rng)
        assert_isomorphism(first, second, small_isomorphism(first, second))
    assert all(small_isomorphism(*pair) is None for pair in combinations(firsts, 2))


def test_automorphisms_are_as_many_as_can_be_counted_and_are_generated(method):
    rng = Random(3)
    for order, number in [(8, 4), (16, 13), (24, 3), (32, 7), (32, 33), (32, 49), (39, 1), (50, 4), (60, 5)]:
        group = small_groups.disguised_small_group(order, number, rng)
        count, maps = small_automorphisms(group)
        assert count == counted_automorphisms(group) == generated_order(group, maps)


@settings(max_examples=25)
@given(groups.generator_lists(5))
def test_any_generators(generators):
    group, other = PermGroup.generated_by(generators, [1, 9]), groups.disguised(generators, extra=2)
    assert small_automorphisms(group)[0] == counted_automorphisms(group)
    assert_isomorphism(group, other, small_isomorphism(group, other))


def test_trivial_groups_and_unequal_orders():
    nothing, identity = PermGroup.generated_by([]), PermGroup.generated_by([Perm()], [1, 2])
    assert small_automorphisms(nothing) == small_automorphisms(identity) == (1, [])
    assert (small_isomorphism(nothing, identity), small_isomorphism(identity, nothing)) == ([], [Perm()])
    assert small_isomorphism(identity, groups.disguised(groups.symmetric(3))) is None


def test_the_limit_is_on_the_order_alone():
    assert is_small(PermGroup.generated_by(groups.dihedral(5000)))
    assert not is_small(PermGroup.generated_by(groups.symmetric(10)))


def elementary(p, rank):
    return [groups.cycle(p * k + 1, p * k + p) for k in range(rank)]


def hyperbolic(pairs):
    return np.kron(np.eye(pairs, dtype=int), [[0, 1], [0, 0]])


@pytest.mark.parametrize(
    "generators, expected",
    [
        (elementary(2, 6), small_groups.general_linear_order(6, 2)),
        (elementary(3, 5), small_groups.general_linear_order(5, 3)),
        (elementary(97, 2), small_groups.general_linear_order(2, 97)),  # its words are long
        (small_groups.class_two(2, [hyperbolic(3)]), 2**6 * 40320),  # 2^6.O+(6,2)
        (small_groups.class_two(2, [hyperbolic(3) + np.diag([1, 1, 0, 0, 0, 0])]), 2**6 * 51840),
        (small_groups.class_two(3, [hyperbolic(2)]), 3**4 * 51840 * 2),  # 3^4:GSp(4,3)
        (groups.dihedral(1000), 1000 * sum(gcd(k, 1000) == 1 for k in range(1000))),
        (groups.affine(101, 4), 101 * 100),
        (groups.symmetric(6), 1440),
        (groups.psl2(19), 19 * 360),
    ],
)
def test_known_automorphism_groups(generators, expected):
    rng = Random(4)
    group, other = small_groups.scrambled(generators, rng), small_groups.scrambled(generators, rng)
    assert small_automorphisms(group)[0] == expected
    assert_isomorphism(group, other, small_isomorphism(group, other))


@pytest.mark.parametrize("order", [64, 243])
def test_groups_that_share_their_colours_are_told_apart_by_the_search(order):
    alike = {}
    for number in range(1, small_group_count(order) + 1):
        group = listed_small_group(order, number)
        alike.setdefault(group.colours.certificate, []).append(group)
    pairs = [pair for some in alike.values() for pair in combinations(some, 2)]
    assert pairs
    assert all(listed_maps.listed_isomorphism(*pair) is None for pair in pairs)


def test_a_false_map_is_refused_whatever_the_colours():
    def whole(number):
        node = colourless(group := listed_small_group(8, number))
        for element in group.graph.needed[::-1]:
            node = marked(node, element, False)
        return node

    dihedral, quaternion = whole(3), whole(4)
    assert dihedral.is_whole and quaternion.is_whole and dihedral.depth == quaternion.depth
    assert dihedral.map_to(quaternion) is None
    assert dihedral.map_to(dihedral).tolist() == list(range(8))


def test_the_border_of_the_compiled_code():
    group, watcher = PermGroup.generated_by(groups.symmetric(4)), Progress()
    for order, fault in [(12, "more"), (48, "fewer"), (0, "cannot")]:
        with pytest.raises(ValueError, match=fault):
            ElementGraph(group.rows, group.table.base, order, watcher)
    with pytest.raises(IndexError):
        ElementGraph(group.rows, [4], 24, watcher)
    with pytest.raises(IndexError):
        marked(listed(group).colours, 24, False)
    with pytest.raises(TypeError):
        marked(MarkedGroup(), 0, False)


def test_it_can_be_cancelled_and_keeps_to_the_memory_budget():
    group = PermGroup.generated_by(groups.symmetric(8))
    group.order()
    with Progress(memory_budget=2**20), pytest.raises(OverBudget):
        small_automorphisms(group)
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        small_automorphisms(group)
    assert small_automorphisms(group)[0] == 40320


@gap.needs_gap
def test_orders_against_gap():
    rng = Random(5)
    numbers = [[order, rng.randint(1, small_group_count(order))] for order in [32, 64, 64, 81, 96, 128]]
    expected = gap.values(f"Size(AutomorphismGroup(SmallGroup({pair})))" for pair in numbers)
    found = [small_automorphisms(small_groups.disguised_small_group(*pair, rng))[0] for pair in numbers]
    assert found == expected
