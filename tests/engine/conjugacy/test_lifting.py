"""Classes lifted through solvable kernels, against searches, formulas and GAP."""

from collections import Counter
from functools import reduce
from itertools import islice
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings

from oracles import brute, gap, groups
from oracles.libraries import needs_libraries
from permscope import Cancelled, LimitReached, Progress, Puzzle
from permscope._native.fibre import Fibre
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.conjugacy import lifting
from permscope.conjugacy.classes import conjugacy_classes
from permscope.conjugacy.lifting import lifted_classes
from permscope.maps.blocks import BlockAction
from permscope.maps.restriction import Restriction
from permscope.normal.radical import radical_quotient
from permscope.perm import Perm
from permscope.sections.series import elementary_layers, solvable_layers

pytestmark = pytest.mark.slow


def through(phi):
    return lifted_classes(phi.source, phi, conjugacy_classes(phi.image()))


def lifted(group):
    if solvable_layers(group, group) is None:
        return through(radical_quotient(group))
    return lifted_classes(group, None, ())


def wreath_map(base, top):
    size, group = groups.degree_of(base), PermGroup.generated_by(groups.wreath(base, top))
    return BlockAction(group, [range(start, start + size) for start in range(1, group.degree, size)])


def check_centralisers(classes):
    for found in classes:
        group, centraliser = found.group, found.centraliser()
        assert group.holds(found.row[np.newaxis]) and group.holds(centraliser.rows)
        assert np.array_equal(conjugates(centraliser.rows, found.row), centraliser.rows)
        assert centraliser.order() * found.size == group.order()


def check_by_brute_force(group, classes, degree):
    left = brute.elements(group, degree)
    pairs = [(brute.inverse(element), element) for element in left]
    for found in classes:
        member = brute.as_tuple(found.representative, degree)
        members = {brute.times(brute.times(back, member), by) for back, by in pairs}
        assert len(members) == found.size and members <= set(left)
        left = set(left) - members
    assert not left and classes[0].order == 1
    check_centralisers(classes)


@pytest.fixture(params=["wide layers", "chief factors"])
def widths(request, monkeypatch):
    if request.param == "chief factors":
        monkeypatch.setattr(lifting, "_FEW_VECTORS", 1)


@given(groups.generator_lists(6))
@settings(max_examples=40, deadline=None)
def test_small_groups_by_brute_force(generators):
    group = PermGroup.generated_by(generators)
    check_by_brute_force(group, list(lifted(group)), 6)


@pytest.mark.parametrize(
    ("base", "top"),
    [
        (groups.symmetric(3), groups.symmetric(2)),
        (groups.symmetric(2), groups.symmetric(4)),
        ([groups.cycle(1, 3)], groups.symmetric(3)),
        ([groups.cycle(1, 7)], groups.symmetric(2)),
    ],
)
def test_any_map_with_a_solvable_kernel_serves(base, top, widths):
    phi = wreath_map(base, top)
    group = phi.source
    for each in phi, Restriction(group, []), Restriction(group, group.points):
        check_by_brute_force(group, list(through(each)), group.degree)


def multipartitions(colours, n):
    """The classes of H wr Sn, where H has so many: a coefficient of the product of 1 / (1 - x^i)^colours."""
    series = [1] + [0] * n
    for part in list(range(1, n + 1)) * colours:
        for power in range(part, n + 1):
            series[power] += series[power - part]
    return series[n]


@pytest.mark.parametrize(
    ("base", "colours", "n"),
    [
        (groups.symmetric(2), 2, 13),
        ([groups.cycle(1, 3)], 3, 8),
        ([groups.cycle(1, 4)], 4, 6),
        (groups.symmetric(4), 5, 5),
        (groups.dihedral(5), 4, 5),
        ([groups.cycle(1, 101)], 101, 2),
    ],
)
def test_wreath_products_by_their_formula(base, colours, n):
    classes = list(through(wreath_map(base, groups.symmetric(n))))
    assert len(classes) == multipartitions(colours, n)
    check_centralisers(Random(0).sample(classes, 15))


def test_the_cube_in_disguise():
    rng, turns = Random(1), list(Puzzle.from_gallery("cube3").group.generators.values())
    generators = groups.relabelled([groups.random_product(turns, rng, 40) for _ in range(5)], rng)
    classes, counts = list(lifted(PermGroup.generated_by(generators))), Counter()
    for found in classes:
        counts[found.order] += found.size
    assert (len(classes), len(counts), max(counts)) == (81_120, 73, 1260)
    assert (counts[2], counts[1260]) == (170_911_549_183, 51_490_480_088_678_400)
    check_centralisers(rng.sample(classes, 20))


def test_many_generators_cut_a_layer_as_few_do(widths):
    generators = groups.wreath(groups.symmetric(2), groups.dihedral(4))
    rng = Random(0)
    many = [groups.random_product(generators[1:], rng) for _ in range(30)] + generators
    group = PermGroup.generated_by(many)
    check_by_brute_force(group, list(lifted(group)), group.degree)


def test_the_classes_owe_nothing_to_chance(starved):
    assert len(list(through(wreath_map(groups.symmetric(3), groups.symmetric(5))))) == multipartitions(3, 5)


@pytest.mark.parametrize(
    ("prime", "index", "count"), [(1009, 1, 1009), (3001, 200, 215), (100_003, 16_667, 16_673)]
)
def test_large_primes(prime, index, count):
    classes = list(islice(lifted(PermGroup.generated_by(groups.affine(prime, index))), 1100))
    assert len(classes) == min(count, 1100)
    check_centralisers(classes[1:8:3])


_CLASSES = """List(ConjugacyClasses(G),
    c -> [Size(c), Order(Representative(c)), NrMovedPoints(Representative(c))])"""


def check_against_gap(expression, seconds=120):
    """Returns how many groups there were."""
    rng, known = Random(0), list(gap.answers(expression, _CLASSES, seconds))
    for generators, expected in known:
        generators = groups.relabelled([groups.random_product(generators, rng), *generators], rng)
        for few in 1, lifting._FEW_VECTORS:
            with pytest.MonkeyPatch.context() as patch:
                patch.setattr(lifting, "_FEW_VECTORS", few)
                classes = list(lifted(PermGroup.generated_by(generators)))
            described = Counter((found.size, found.order, found.cycle_type.moved) for found in classes)
            assert described == Counter(map(tuple, expected)), generators
        check_centralisers(rng.choices(classes, k=3))
    return len(known)


@needs_libraries
def test_groups_from_gaps_libraries():
    transitive = "List([1, 8 .. 295], i -> TransitiveGroup(12, i))"
    affine = "List([1, 4 .. 19], i -> PrimitiveGroup(16, i)), List([2, 6 .. 22], i -> PrimitiveGroup(25, i))"
    assert check_against_gap(f"Concatenation({transitive}, {affine})") == 56


def test_rows_do_not_depend_on_the_order_of_asking():
    classes = list(lifted(PermGroup.generated_by(groups.wreath(groups.symmetric(4), groups.symmetric(3)))))
    forwards = [found.row.tobytes() for found in classes]
    classes[-1].row[:] = 0
    assert [found.row.tobytes() for found in classes[::-1]][::-1] == forwards
    assert len(set(forwards)) == multipartitions(5, 3)


def test_an_endless_list_starts_at_once_and_can_be_cancelled():
    group = PermGroup.generated_by(reduce(groups.wreath, [groups.symmetric(2)] * 7))
    with Progress() as watcher:
        classes = lifted(group)
        assert len({found.row.tobytes() for found in islice(classes, 3000)}) == 3000
        watcher.cancel()
        with pytest.raises(Cancelled):
            next(classes)


def test_past_the_limit_the_cheap_classes_come_first(monkeypatch):
    """In C5 wr A4, the elements with two cycles on the blocks fix only 5 vectors of the factor 5³."""
    phi, classes = wreath_map([groups.cycle(1, 5)], groups.alternating(4)), []
    cheap = [found.row.tolist() for found in through(phi) if phi.apply(found.representative)]
    for name, value in ("MOST_VECTORS", 124), ("_FEW_VECTORS", 1), ("_CHEAP_VECTORS", 5):
        monkeypatch.setattr(lifting, name, value)
    with pytest.raises(LimitReached, match="chief factor of order 5³"):
        classes.extend(through(phi))
    assert len(classes) == 1 + len(cheap) == 1 + 15 + 25 + 25
    monkeypatch.setattr(lifting, "_MOST_SKIPS", 0)
    with pytest.raises(LimitReached, match="limit is 124"):
        list(islice(through(phi), 2))


def test_a_false_centraliser_is_refused():
    group = PermGroup.generated_by(groups.wreath(groups.symmetric(2), groups.symmetric(3)))
    layer, row = elementary_layers(group, group)[-1], group.member_row(Perm("(1,3)(2,4)"))
    none, turn = group.rows[:0], group.member_row(Perm("(1,3,5)(2,4,6)"))[np.newaxis]
    fibre = Fibre(layer.compiled, layer.basis, row, Progress())
    with pytest.raises(ValueError, match="not those of a centraliser"):
        fibre.act(turn, none, np.empty(0, dtype=np.int32))
    fibre = Fibre(layer.compiled, layer.basis, group.member_row(Perm()), Progress())
    fibre.act(none, row[np.newaxis], np.array([3], dtype=np.int32))
    with pytest.raises(ValueError, match="not those of a centraliser"):
        [fibre.visit(point) for point in iter(fibre.unvisited, None)]
