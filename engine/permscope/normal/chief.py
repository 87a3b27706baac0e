"""A chief series: each abelian layer of a normal series is refined by a composition series of its module."""

from itertools import pairwise
from math import prod
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.known_order import SubgroupOfOrder
from permscope.chains.rows import conjugates, identity_rows
from permscope.lazy import once
from permscope.normal.layers import AbelianLayer, SemisimpleLayer, normal_layers, on_few_generators
from permscope.points import Ints
from permscope.sections.linear import Matrix, inverse, matrix_product
from permscope.sections.submodules import adapted_basis


class RefinedLayer:
    """An abelian layer in a basis whose vectors from each of the `cuts` on span a submodule."""

    def __init__(self, group: PermGroup, layer: AbelianLayer) -> None:
        self.path, self.section, self.prime = layer.path, layer.section, layer.section.prime
        acting = not_commuting(self.path.act(group.rows), self.section.basis)
        self.basis, self.cuts = adapted_basis(self.section.matrices(acting), self.prime)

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


def not_commuting(rows: Ints, others: Ints) -> Ints:
    """The rows that do not commute with all the others."""
    places = []
    for place, row in enumerate(rows):
        progress.current().check()
        if (conjugates(others, row) != others).any():
            places.append(place)
    return rows.take(places, axis=0)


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
        refined = RefinedLayer(group.kept(on_few_generators), layer)
        factors += [ChiefFactor(refined, refined.prime ** (b - a), a, b) for a, b in pairwise(refined.cuts)]
    return factors


class ChiefTerm(SubgroupOfOrder):
    """The one that has the factors from `place` on."""

    def __init__(self, group: PermGroup, place: int) -> None:
        self._factors = group.kept(chief_factors)[place:]
        super().__init__(group, prod(factor.order for factor in self._factors))

    def spanning(self) -> Ints:
        return np.concatenate([identity_rows(0, self.degree), *(factor.rows() for factor in self._factors)])


def chief_series(group: PermGroup) -> list[PermGroup]:
    """From the group down to the trivial subgroup."""
    return [group, *(ChiefTerm(group, place + 1) for place in range(len(group.kept(chief_factors))))]
