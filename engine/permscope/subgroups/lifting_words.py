"""Generators and relators for a subgroup A modulo a term N of the series, and words for its elements.

The generators are lifts of strong generators of A's image, and then a basis of A's part B of each layer
above N. To present an extension by B, each relator takes a tail that cancels its value in B, and new
relators give the order of each basis element and its conjugates.

A stack of words is an array of (letter, exponent). Letter 2j is generator j, and 2j + 1 is its inverse.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.syllables import values
from permscope.chains.group import PermGroup
from permscope.chains.rows import inverses, products
from permscope.maps.map import Map
from permscope.points import Ints
from permscope.presented.from_chain import strong_presentation
from permscope.presented.presentation import Letters
from permscope.sections.linear import Matrix
from permscope.subgroups.lifting_layers import ChiefLayer, power_words


class ImageWords:
    """A subgroup of a map's image, presented on its strong generators."""

    def __init__(self, phi: Map, subgroup: PermGroup) -> None:
        rows, relators, self._spelling = strong_presentation(subgroup)
        self.lifts, self.relators = phi.lift_rows(np.ascontiguousarray(rows)), _stacked(relators)
        self._phi, self._known = phi, dict[bytes, Letters]()

    def undoing(self, rows: Ints) -> Ints:
        """For each row, a word whose image is the inverse of the row's."""
        return _stacked([self._spelt(image) for image in inverses(self._phi.act(rows))])

    def _spelt(self, image: Ints) -> Letters:
        if (key := image.tobytes()) not in self._known:
            progress.current().check()
            self._known[key] = self._spelling.spelt(image)
        return self._known[key]


class LayerPart(NamedTuple):
    """The generators from `first` on are a reduced echelon basis in the layer, with these pivots."""

    layer: ChiefLayer
    first: int
    pivots: Matrix


class GeneratingSequence(NamedTuple):
    rows: Ints
    image: ImageWords | None
    parts: tuple[LayerPart, ...] = ()

    def letters(self) -> Ints:
        letters = np.empty((2 * len(self.rows), self.rows.shape[1]), dtype=np.int32)
        letters[::2], letters[1::2] = self.rows, inverses(self.rows)
        return letters

    def sifted(self, rows: Ints) -> tuple[Ints, Ints]:
        """For elements a of A: words w, and the products a · w, which lie in N."""
        letters, watcher = self.letters(), progress.current()
        pieces = [np.zeros((len(rows), 0, 2), dtype=np.int32)]
        if self.image is not None:
            pieces.append(self.image.undoing(rows))
            rows = products(rows, values(pieces[-1], letters, watcher))
        for layer, first, pivots in self.parts:
            if (exponents := layer.coordinates(rows)[:, pivots]).any():
                pieces.append(power_words(2 * first + 1, 2, exponents))
                rows = products(rows, values(pieces[-1], letters, watcher))
        return np.concatenate(pieces, axis=1), rows


def extended_relators(relators: Ints, tails: Matrix, actions: Matrix, prime: int) -> Ints:
    """`tails` are the relators' values in B, and `actions` are the matrices on B of the generators so far."""
    (old, length, _), (count, rank, _) = relators.shape, actions.shape
    by, acted = np.nonzero(np.arange(count + rank)[:, np.newaxis] < count + np.arange(rank))
    total, length = old + rank + len(by), max(length, 3)
    progress.current().require_memory(8 * total * (length + rank), "Presenting a subgroup")
    words = np.zeros((total, length + rank, 2), dtype=np.int32)
    words[:old, : relators.shape[1]] = relators
    powers, conjugates = words[old : old + rank], words[old + rank :]
    powers[:, 0, 0], powers[:, 0, 1] = 2 * (count + np.arange(rank)), prime
    conjugates[:, 0, 0], conjugates[:, 1, 0], conjugates[:, 2, 0] = 2 * by + 1, 2 * (count + acted), 2 * by
    conjugates[:, :3, 1] = 1
    words[:, length:, 0] = 2 * (count + np.arange(rank)) + 1
    words[:old, length:, 1] = tails
    outer = count * rank
    conjugates[:outer, length:, 1] = actions.reshape(outer, rank)
    conjugates[outer:, length:, 1] = acted[outer:, np.newaxis] == np.arange(rank)
    return words


def _stacked(words: Sequence[Letters]) -> Ints:
    stack = np.zeros((len(words), max(map(len, words), default=0), 2), dtype=np.int32)
    for place, word in enumerate(words):
        stack[place, : len(word), 0], stack[place, : len(word), 1] = word, 1
    return stack
