"""A chief series: each abelian layer of a normal series is refined by a composition series of its module."""

from functools import partial
from itertools import pairwise
from math import prod
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows
from permscope.lazy import once
from permscope.normal.homomorphisms import matrix_product
from permscope.normal.layers import AbelianLayer, SemisimpleLayer, normal_layers
from permscope.normal.of_order import SubgroupOfOrder
from permscope.points import Ints
from permscope.sections.linear import Matrix, inverse
from permscope.sections.submodules import adapted_basis


class RefinedLayer:
    """An abelian layer in a basis whose vectors from each of the `cuts` on span a submodule."""

    def __init__(self, group: PermGroup, layer: AbelianLayer) -> None:
        self.path, self.section, self.prime = layer.path, layer.section, layer.section.prime
        self.basis, self.cuts = adapted_basis(self.section.matrices(self.path.act(group.rows)), self.prime)

    @once
    def rows(self) -> Ints:
        """An element of the group for each basis vector."""
        return self.path.lift(self.section.elements(self.basis))

    @once
    def to_basis(self) -> Matrix:
        return inverse(self.basis, self.prime)

    def matrices(self, rows: Ints, vectors: slice | list[int]) -> Matrix:
        """For each element of the group, the images of these basis vectors."""
        images = matrix_product(self.basis[vectors], self.section.matrices(self.path.act(rows)), self.prime)
        return matrix_product(images, self.to_basis, self.prime)


class ChiefFactor(NamedTuple):
    """An abelian one is spanned by the vectors of its layer from `start` to before `end`."""

    layer: RefinedLayer | SemisimpleLayer
    order: int
    start: int = 0
    end: int = 0

    def rows(self) -> Ints:
        """They generate it modulo the term below."""
        if isinstance(self.layer, RefinedLayer):
            return self.layer.rows[self.start : self.end]
        return self.layer.path.lift(self.layer.socle.rows)


def chief_factors(group: PermGroup) -> list[ChiefFactor]:
    """From the top down."""
    layers, factors = group.kept(normal_layers), []
    for done, layer in enumerate(layers):
        progress.current().report("Finding a chief series", done, len(layers))
        if isinstance(layer, SemisimpleLayer):
            factors.append(ChiefFactor(layer, layer.socle.order()))
            continue
        refined = RefinedLayer(group, layer)
        factors += [ChiefFactor(refined, refined.prime ** (b - a), a, b) for a, b in pairwise(refined.cuts)]
    return factors


def chief_series(group: PermGroup) -> list[PermGroup]:
    """From the group down to the trivial subgroup."""
    return [chief_term(group, place) for place in range(len(group.kept(chief_factors)) + 1)]


def chief_term(group: PermGroup, place: int) -> PermGroup:
    """The one that has the factors from this place on."""
    order = prod(factor.order for factor in group.kept(chief_factors)[place:])
    return SubgroupOfOrder(group, order, partial(_rows_from, group, place)) if place else group


def _rows_from(group: PermGroup, place: int) -> Ints:
    factors = group.kept(chief_factors)[place:]
    return np.concatenate([identity_rows(0, group.degree), *(factor.rows() for factor in factors)])
