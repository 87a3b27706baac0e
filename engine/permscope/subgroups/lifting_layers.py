"""The chief factors inside a solvable normal subgroup, as vector spaces."""

from itertools import pairwise

import numpy as np

from permscope import progress
from permscope._native.syllables import values
from permscope.chains.group import PermGroup
from permscope.points import Ints
from permscope.sections.linear import Matrix, inverse
from permscope.sections.section import AbelianSection
from permscope.sections.series import elementary_layers
from permscope.sections.submodules import adapted_basis


class ChiefLayer:
    """A composition factor of a section. Its `vectors` there are a basis, and `reading` gives coordinates."""

    def __init__(self, section: AbelianSection, vectors: Matrix, reading: Matrix, lower: Ints) -> None:
        self.prime, self.dimension = section.prime, len(vectors)
        self.lower = lower  # generates the normal subgroup under the layer
        self.basis = section.elements(vectors)
        self._section, self._vectors, self._reading = section, vectors, reading

    def coordinates(self, rows: Ints) -> Matrix:
        vectors: Matrix = self._section.coordinates(rows) @ self._reading % self.prime
        return vectors

    def elements(self, vectors: Matrix) -> Ints:
        return values(power_words(0, 1, vectors), self.basis, progress.current())

    def matrices(self, rows: Ints) -> Matrix:
        if self.prime**self.dimension == 2:
            return np.ones((len(rows), 1, 1), dtype=np.int64)
        return (self._vectors @ self._section.matrices(rows) % self.prime) @ self._reading % self.prime


def chief_layers(group: PermGroup, normal: PermGroup) -> list[ChiefLayer]:
    """From the top down."""
    layers, lower = [], group.rows[:0]
    for section in reversed(elementary_layers(group, normal)):
        basis, cuts = adapted_basis(section.matrices(group.rows), section.prime)
        reading = inverse(basis, section.prime)
        for start, end in reversed(list(pairwise(cuts))):
            layers.append(ChiefLayer(section, basis[start:end], reading[:, start:end], lower))
            lower = np.concatenate([layers[-1].basis, lower])
    return layers[::-1]


def power_words(first: int, step: int, exponents: Matrix) -> Ints:
    """For each row of exponents, the word with these powers of the letters first, first + step, …"""
    words = np.empty((*exponents.shape, 2), dtype=np.int32)
    words[..., 0], words[..., 1] = np.arange(first, first + step * exponents.shape[-1], step), exponents
    return words
