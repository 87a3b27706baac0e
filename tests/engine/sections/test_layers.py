"""Elementary abelian layers and their coordinates, against the definitions."""

from functools import reduce
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from oracles import groups
from permscope.chains.closure import derived_subgroup, is_normal, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, inverses, products
from permscope.perm import Perm
from permscope.sections.section import AbelianSection
from permscope.sections.series import elementary_layers, solvable_layers


def regenerated(group):
    """With a table that owes nothing to the layers."""
    return PermGroup(group.domain, (group.names, group.rows))


def is_solvable(group):
    while (below := derived_subgroup(group)).order() < group.order():
        group = below
    return group.order() == 1


def check_section(group, section):
    rng, prime = Random(1), section.prime
    first, second = section.top.sampler()(6, rng), section.top.sampler()(6, rng)
    vectors = section.coordinates(first)
    assert np.array_equal(section.coordinates(section.basis), np.eye(section.dimension))
    sums = (vectors + section.coordinates(second)) % prime
    assert np.array_equal(section.coordinates(products(first, second)), sums)
    assert section.bottom.holds(products(inverses(first), section.elements(vectors)))
    for row, matrix in zip(group.rows, section.matrices(group.rows), strict=True):
        assert np.array_equal(section.coordinates(conjugates(first, row)), vectors @ matrix % prime)
    between = section.subgroup(vectors[:1])
    assert between.holds(first[:1]) and between.holds(section.bottom.rows)
    assert between.order() == section.bottom.order() * (prime if vectors[0].any() else 1)


def check_layers(group, normal):
    layers = elementary_layers(group, normal)
    assert all(upper.bottom is lower.top for upper, lower in pairwise(layers))
    assert (layers[0].top, layers[-1].bottom.order()) == (normal, 1) if layers else normal.order() == 1
    for layer in layers:
        assert layer.dimension and is_normal(group, layer.bottom)
        assert regenerated(layer.bottom).order() == layer.bottom.order()
        check_section(group, layer)
        check_section(group, AbelianSection(regenerated(layer.top), regenerated(layer.bottom), layer.prime))
    return layers


def test_groups_of_every_kind_and_their_normal_subgroups():
    solvable = 0
    for generators in groups.of_every_kind(3, 70):
        group = PermGroup.generated_by(generators)
        for normal in group, normal_closure(group, group.sampler()(1, Random(0))):
            if is_solvable(normal):
                solvable += bool(check_layers(group, normal))
            else:
                assert solvable_layers(group, normal) is None
    assert 60 < solvable < 130


@pytest.mark.parametrize(
    ("generators", "shape"),
    [
        (groups.symmetric(4), [(2, 1), (3, 1), (2, 2)]),
        (groups.dihedral(100_003), [(2, 1), (100_003, 1)]),
        (groups.wreath(groups.dihedral(1009), [groups.cycle(1, 2)]), [(1009, 2)]),
        (reduce(groups.direct, [[groups.cycle(1, 2)]] * 100), [(2, 100)]),
        ([Perm()], []),
    ],
)
def test_large_primes_and_dimensions(generators, shape):
    group = PermGroup.generated_by(generators)
    layers = elementary_layers(group, group)
    assert [(layer.prime, layer.dimension) for layer in layers[-len(shape) :]] == shape
    for layer in layers:
        check_section(group, layer)


def test_the_layers_owe_nothing_to_chance(starved):
    group = PermGroup.generated_by(groups.wreath(groups.symmetric(4), groups.symmetric(3)))
    assert len(check_layers(group, group)) >= 5


def test_a_trivial_section_has_empty_vectors():
    group = PermGroup.generated_by(groups.symmetric(4))
    section = AbelianSection(group, group, 2)
    assert section.coordinates(group.rows).shape == (2, 0)
    check_section(group, section)


def test_false_claims_are_refused():
    group = PermGroup.generated_by(groups.symmetric(5))
    with pytest.raises(ValueError, match="not solvable"):
        elementary_layers(group, group)
    trivial, square = group.subgroup([]), group.subgroup([groups.cycle(1, 4)])
    with pytest.raises(ValueError, match="not an elementary abelian 2-group"):
        AbelianSection(square, trivial, 2)
    section, outsider = AbelianSection(group.subgroup([Perm("(1,2)")]), trivial, 2), Perm("(1,5)")
    with pytest.raises(ValueError, match="outside"):
        section.coordinates(group.member_row(outsider)[np.newaxis])
    with pytest.raises(ValueError, match="does not normalise"):
        section.matrices(group.member_row(Perm("(2,5)"))[np.newaxis])
