"""G/N for a term N of the series: generators, relators, and the arithmetic of maps that are defined on it.

A map is held as the images of the generators, which count only modulo the target's term.
"""

from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.syllables import values
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows, inverses, products
from permscope.isomorphism.known_map import KnownMap
from permscope.maps.map import Map
from permscope.normal.radical import radical_quotient
from permscope.points import Ints
from permscope.sections.linear import inverse
from permscope.sections.section import AbelianSection
from permscope.subgroups.lifting_layers import ChiefLayer, power_words
from permscope.subgroups.lifting_words import GeneratingSequence, ImageWords, LayerPart, extended_relators


def evaluated(words: Ints, images: Ints) -> Ints:
    return values(words, GeneratingSequence(images, None).letters(), progress.current())


class PresentedQuotient(NamedTuple):
    top: Map  # onto G/R, for the radical R
    generators: GeneratingSequence
    relators: Ints

    @staticmethod
    def by_radical(group: PermGroup) -> "PresentedQuotient":
        """The trivial group gets one generator, so that no stack is empty."""
        top = radical_quotient(group)
        if top.image().order() == 1:
            generators = GeneratingSequence(identity_rows(1, group.degree), None)
            return PresentedQuotient(top, generators, np.array([[[0, 1]]], dtype=np.int32))
        words = ImageWords(top, top.image())
        return PresentedQuotient(top, GeneratingSequence(words.lifts, words), words.relators)

    @property
    def rows(self) -> Ints:
        return self.generators.rows

    def extended(self, section: AbelianSection) -> "PresentedQuotient":
        """By the next layer."""
        rows, image, parts = self.generators
        tails, unit = (
            section.coordinates(evaluated(self.relators, rows)),
            np.eye(section.dimension, dtype=np.int64),
        )
        relators = extended_relators(self.relators, tails, section.matrices(rows), section.prime)
        part = LayerPart(ChiefLayer(section, unit, unit, rows[:0]), len(rows), np.arange(section.dimension))
        generators = GeneratingSequence(np.concatenate([rows, section.basis]), image, (*parts, part))
        return PresentedQuotient(self.top, generators, _packed(relators))

    def words(self, rows: Ints) -> Ints:
        """Evaluated on a map, they give the rows' images."""
        return self.generators.sifted(inverses(rows))[0]

    def inverse_words(self, automorphism: Ints) -> Ints:
        """For the elements that it takes to the generators. They are corrected layer by layer."""
        rows, image, parts = self.generators
        pieces, rest = [np.zeros((len(rows), 0, 2), dtype=np.int32)], inverses(rows)
        if image is not None:
            top, count = self.top, len(image.lifts)
            back = KnownMap(top.image(), top.target, top.act(automorphism[:count]), top.act(image.lifts))
            pieces.append(image.undoing(top.lift_rows(back.act(top.act(rest)))))
            rest = products(rest, evaluated(pieces[-1], automorphism))
        for layer, first, _ in parts:
            matrix = layer.coordinates(automorphism[first : first + layer.dimension])
            exponents = -layer.coordinates(rest) @ inverse(matrix, layer.prime) % layer.prime
            pieces.append(power_words(2 * first, 2, exponents))
            rest = products(rest, evaluated(pieces[-1], automorphism))
        return np.concatenate(pieces, axis=1)


def _packed(words: Ints) -> Ints:
    """Without the syllables whose exponent is 0, as far as the longest word allows."""
    used = words[:, :, 1] != 0
    packed = np.zeros((len(words), int(used.sum(axis=1).max()), 2), dtype=np.int32)
    packed[used.nonzero()[0], used.cumsum(axis=1)[used] - 1] = words[used]
    return packed
