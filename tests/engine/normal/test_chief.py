"""Chief series and radicals, through each kind of primitive group."""

from itertools import combinations, product
from math import factorial
from random import Random

import pytest

from oracles import groups, normal
from permscope import Puzzle
from permscope.chains.group import PermGroup
from permscope.normal.block_frames import minimal_blocks
from permscope.normal.layers import SemisimpleLayer, normal_layers
from permscope.normal.radical import radical, radical_quotient

A5, S5, C2 = groups.alternating(5), groups.symmetric(5), [groups.cycle(1, 2)]
ELEMENTS = list(PermGroup.generated_by(A5).elements())
RIGHT = [groups.on_points(ELEMENTS, lambda x, g=g: x * g) for g in A5]
LEFT = [groups.on_points(ELEMENTS, lambda x, g=g: g * x) for g in A5]
INVERSION = groups.on_points(ELEMENTS, lambda x: x.inverse())
OUTER = groups.on_points(ELEMENTS, lambda x: C2[0] * x * C2[0])


def product_action(base, top):
    count = groups.degree_of(top)
    points = list(product(range(1, groups.degree_of(base) + 1), repeat=count))
    moves = [lambda v, g=g: (g(v[0]), *v[1:]) for g in base]
    moves += [lambda v, t=t: tuple(v[t(i + 1) - 1] for i in range(count)) for t in top]
    return [groups.on_points(points, move) for move in moves]


def grid(first, second):
    points = list(product(range(1, groups.degree_of(first) + 1), range(1, groups.degree_of(second) + 1)))
    moves = [lambda v, g=g: (g(v[0]), v[1]) for g in first] + [lambda v, g=g: (v[0], g(v[1])) for g in second]
    return [groups.on_points(points, move) for move in moves]


def affine_space(dimension, prime):
    moves = (
        lambda v: ((v[0] + 1) % prime, *v[1:]),
        lambda v: (*v[1:], v[0]),
        lambda v: ((v[0] + v[1]) % prime, *v[1:]),
    )
    return [groups.on_points(list(product(range(prime), repeat=dimension)), move) for move in moves]


def on_pairs(generators):
    pairs = list(map(frozenset, combinations(range(1, groups.degree_of(generators) + 1), 2)))
    return [groups.on_points(pairs, lambda pair, g=g: frozenset(map(g, pair))) for g in generators]


def linked_sides():
    """A5 ≀ C3 on three copies of A5. Each factor multiplies one from the right and the next from the left."""
    backwards = [perm.inverse() for perm in LEFT]
    return [*groups.diagonal(RIGHT, backwards), groups.wreath(RIGHT, [groups.cycle(1, 3)])[-1]]


CASES = {  # the chief factors, the radical's order, and how many normal subgroups there are
    "almost simple": (on_pairs(groups.symmetric(7)), [2, 2520], 1, 3),
    "simple of prime power degree": (groups.psl2(7), [168], 1, 2),
    "regular": (RIGHT, [60], 1, 2),
    "two regular": ([*RIGHT, *LEFT], [60, 60], 1, 4),
    "two regular, outer": ([*RIGHT, *LEFT, OUTER], [2, 60, 60], 1, 5),
    "two regular, in blocks": (grid([*RIGHT, *LEFT], groups.symmetric(3)), [2, 3, 60, 60], 6, 12),
    "two regular, wreathed": (groups.wreath([*RIGHT, *LEFT], C2), [2, 3600, 3600], 1, 5),
    "two regular, linked": (linked_sides(), [3, 60**3], 1, 3),
    "diagonal": ([*RIGHT, INVERSION, OUTER], [2, 2, 3600], 1, 6),
    "product action": (product_action(S5, groups.symmetric(3)), [2, 2, 3, 4, 60**3], 1, 10),
    "product action, perfect": (product_action(A5, A5), [60, 60**5], 1, 3),
    "affine": (affine_space(4, 2), [16, 20160], 16, 3),
    "affine, with scalars": (affine_space(2, 5), [2, 2, 25, 60], 100, 6),
    "affine, wreathed": (groups.wreath(affine_space(3, 2), C2), [2, 64, 168**2], 64, 4),
    "with a centraliser": (grid(S5, [groups.cycle(1, 4)]), [2, 2, 2, 60], 4, 11),
    "two simple, imprimitive": (grid(A5, groups.psl2(7)), [60, 168], 1, 4),
    "one factor on two orbits": (groups.diagonal(S5, on_pairs(S5)), [2, 60], 1, 3),
    "radical between": (groups.wreath(groups.wreath(A5, C2), A5), [2, 16, 60, 60**10], 1, 7),
    "solvable of order 120": (groups.direct(groups.affine(5), groups.symmetric(3)), [2, 2, 2, 3, 5], 120, 14),
    "S4": (groups.symmetric(4), [2, 3, 4], 24, 4),
}


@pytest.mark.parametrize("name", CASES)
def test_each_kind_of_group(name):
    generators, factors, radical_order, count = CASES[name]
    orders, *rest = normal.found(normal.disguised(generators, Random(2)))
    assert (*rest, sum(orders.values())) == (factors, radical_order, count)


def test_the_action_on_a_factor_has_its_centraliser_as_kernel():
    group = PermGroup.generated_by(grid([*RIGHT, *LEFT, OUTER], groups.symmetric(3)))
    actions = [layer.action for layer in normal_layers(group) if isinstance(layer, SemisimpleLayer)]
    assert [action.map(group).image().order() for action in actions] == [120, 120]


def test_large_groups():
    megaminx = Puzzle.from_gallery("megaminx").group._core
    assert radical(megaminx).order() == 3**19 * 2**29 and len(radical_quotient(megaminx).target) == 50
    halves = factorial(20) // 2, factorial(30) // 2
    assert normal.checked_chief_factors(megaminx) == [2, 2**28, 3**19, *halves]
    wreath = PermGroup.generated_by(groups.wreath(S5, groups.symmetric(20)))
    assert normal.checked_chief_factors(wreath) == [2, 2, 2, 2**18, halves[0], 60**20]


def test_the_quotient_leaves_out_the_factors_above_its_socle():
    group = PermGroup.generated_by(groups.direct(groups.wreath(A5, A5), C2))
    assert normal.checked_radical_order(group) == 2 and len(radical_quotient(group).target) == 25


def test_plain_cases_need_no_series():
    for generators, order in (groups.symmetric(9), 1), (groups.psl2(11), 1), (groups.dihedral(15), 30):
        group = PermGroup.generated_by(generators)
        assert normal.checked_radical_order(group) == order and normal_layers not in group._kept


def test_minimal_blocks_are_minimal_whatever_the_sample(starved):
    for generators, sizes in ([groups.cycle(1, 72)], {2, 3}), (groups.wreath(groups.symmetric(4), S5), {4}):
        rows = PermGroup.generated_by(groups.relabelled(generators, Random(4))).rows
        assert (minimal_blocks(rows) == 0).sum() in sizes
    assert not minimal_blocks(PermGroup.generated_by(on_pairs(S5)).rows).any()
