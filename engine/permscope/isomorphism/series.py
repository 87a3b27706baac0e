"""A characteristic series of the solvable radical, whose layers are semisimple modules.

From a term N it goes to N′Nᵖ for the least prime p that serves, in steps: each is the common kernel of the
homomorphisms onto those simple modules that have the least dimension, and then the fewest such homomorphisms.
No choice is made, so an isomorphism takes one group's series to the other's.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains import build
from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import stack
from permscope.normal.layers import on_few_generators
from permscope.normal.module_maps import IrreducibleModule
from permscope.normal.radical import radical
from permscope.numbers import prime_powers
from permscope.perm import row_power
from permscope.sections.linear import Matrix, inverse, null_space, solve
from permscope.sections.section import AbelianSection
from permscope.sections.submodules import adapted_basis


class LayerComponent(NamedTuple):
    """A simple module S that a layer maps onto."""

    maps: Matrix  # a basis of the homomorphisms onto S
    back: Matrix  # vectors that the first of them takes to S's basis


class SemisimpleSection(NamedTuple):
    section: AbelianSection
    components: list[LayerComponent]


def module_maps(matrices: Matrix, simple: IrreducibleModule) -> Matrix:
    """A basis of the homomorphisms onto the simple module."""
    return simple.homomorphisms(matrices, np.zeros((0, matrices.shape[1]), dtype=np.int64))[1]


def characteristic_layers(group: PermGroup) -> list[SemisimpleSection]:
    """From the top down."""
    layers, term = list[SemisimpleSection](), radical(group)
    while term.order() > 1:
        progress.current().report("Finding a characteristic series")
        lower = term.kept(derived_subgroup)
        prime = prime_powers(term.order() // lower.order())[0][0]
        powers = stack([row_power(row, prime) for row in term.rows], group.degree)
        if len(powers := build.outsiders(lower.table, powers)):
            lower = normal_closure(term, np.concatenate([lower.rows, powers]))
        layers += _refined(group, AbelianSection(term, lower, prime))
        term = lower
    return layers


def _refined(group: PermGroup, rest: AbelianSection) -> Iterator[SemisimpleSection]:
    rows, prime = group.kept(on_few_generators).rows, rest.prime
    simples = _simple_factors(rest.matrices(rows), prime)
    while rest.dimension:
        matrices = rest.matrices(rows)
        onto = [(simple, maps) for simple in simples if len(maps := module_maps(matrices, simple))]
        least = min((simple.dimension, len(maps)) for simple, maps in onto)
        onto = [(simple, maps) for simple, maps in onto if (simple.dimension, len(maps)) == least]
        kernel = rest.subgroup(null_space(np.hstack([each for _, maps in onto for each in maps]), prime))
        section = rest if kernel is rest.bottom else AbelianSection(rest.top, kernel, prime)
        inside = rest.coordinates(section.basis)
        yield SemisimpleSection(section, [_component(inside @ maps % prime, prime) for _, maps in onto])
        if section is rest:
            return
        rest = AbelianSection(kernel, rest.bottom, prime)


def _component(maps: Matrix, prime: int) -> LayerComponent:
    back = solve(maps[0], np.eye(maps.shape[2], dtype=np.int64), prime)
    assert back is not None, "a homomorphism to a simple module is onto"
    return LayerComponent(maps, back)


def _simple_factors(matrices: Matrix, prime: int) -> list[IrreducibleModule]:
    """One of each isomorphism type."""
    basis, cuts = adapted_basis(matrices, prime)
    adapted, simples = (basis @ matrices % prime) @ inverse(basis, prime) % prime, list[IrreducibleModule]()
    blocks = (adapted[:, start:end, start:end] for start, end in pairwise(cuts))
    for block in {block.tobytes(): block for block in blocks}.values():
        size = block.shape[1]
        if size == 1 or not any(len(module_maps(block, s)) for s in simples if s.dimension == size):
            simples.append(IrreducibleModule(block, prime))
    return simples
