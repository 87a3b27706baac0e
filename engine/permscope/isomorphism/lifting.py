"""Automorphisms and isomorphisms, lifted from G/R down a characteristic series of the radical R.

This is Cannon and Holt's method. The automorphisms of G/N that lift over the next layer are the stabiliser of
its obstruction; with those that lift the identity they give the next quotient's. An isomorphism G/N → H/M can
be made to lift exactly when its obstruction is in that orbit.
"""

from collections.abc import Hashable, Iterator

import numpy as np

from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows, stack
from permscope.isomorphism.extensions import LayerExtension, Obstruction
from permscope.isomorphism.generating_classes import GeneratingClasses
from permscope.isomorphism.image_search import searched_automorphisms, searched_isomorphism
from permscope.isomorphism.known_map import KnownMap
from permscope.isomorphism.pieces import KeyOrbit, SeriesPiece
from permscope.isomorphism.presented_quotient import PresentedQuotient
from permscope.isomorphism.series import SemisimpleSection, characteristic_layers
from permscope.maps.map import Map
from permscope.normal.radical import radical_quotient
from permscope.points import Ints, identity_row

LONGEST_ORBIT = 30_000


class _KnownQuotient:
    """The automorphisms of ever larger quotients."""

    def __init__(self, group: PermGroup, most: int) -> None:
        self.quotient, self._most = group.kept(PresentedQuotient.by_radical), most
        self.order, self.pieces, self._central = 1, list[SeriesPiece](), group.rows[:0]
        top, image = self.quotient.top, self.quotient.top.image()
        if image.order() > 1:
            self.order, maps = image.kept(searched_automorphisms)
            listed = image.kept(GeneratingClasses).listed

            def permutations() -> Ints:
                return stack([listed.mapped(each, identity_row(len(listed))) for each in maps], len(listed))

            if maps:
                self.pieces.append(SeriesPiece([self.over(each, top) for each in maps], permutations))

    def over(self, isomorphism: Map, target: Map) -> Ints:
        """The map that an isomorphism from G/R onto the image of `target` gives."""
        return target.lift_rows(isomorphism.act(self.quotient.top.act(self.quotient.rows)))

    def passing(self, layer: SemisimpleSection) -> Iterator[tuple[LayerExtension, KeyOrbit]]:
        """Shows the orbit as it grows. Once that is over, the quotient has the layer too."""
        extension, known = LayerExtension(self.quotient, layer), dict[bytes, Obstruction]()
        own = extension.own.key()

        def key(images: Ints) -> Hashable:
            obstruction = (
                extension.own if images is self.quotient.rows else extension.obstruction(images, layer)
            )
            if (found := obstruction.key()) == own:
                known[images.tobytes()] = obstruction
            return found

        def lifted(images: Ints) -> Ints:
            return extension.lifted(known.get(images.tobytes()) or extension.obstruction(images, layer))

        orbit, left = KeyOrbit(self.quotient, key, self._most), []
        yield extension, orbit
        for piece in self.pieces:
            left.append(orbit.stabiliser(piece))
            yield extension, orbit
        order, pieces, self._central = extension.kernel(self._central)
        self.pieces = pieces + [
            SeriesPiece(list(map(lifted, piece.maps)), piece.permutations) for piece in left if piece
        ]
        self.order = self.order // len(orbit.members) * order
        self.quotient = self.quotient.extended(layer.section)


def lifted_automorphisms(group: PermGroup, most: int = LONGEST_ORBIT) -> tuple[int, list[Map]]:
    """Their number, and some that generate them with the inner ones."""
    known = _KnownQuotient(group, most)
    for layer in group.kept(characteristic_layers):
        for _ in known.passing(layer):
            pass
    every = (images for piece in known.pieces for images in piece.maps)
    return known.order, [KnownMap(group, group.domain, known.quotient.rows, images) for images in every]


def lifted_isomorphism(first: PermGroup, second: PermGroup, most: int = LONGEST_ORBIT) -> Map | None:
    """The groups have one order."""
    ours, theirs = first.kept(characteristic_layers), second.kept(characteristic_layers)
    if list(map(_shape, ours)) != list(map(_shape, theirs)):
        return None
    top, other_top = radical_quotient(first), radical_quotient(second)
    known, images = _KnownQuotient(first, most), identity_rows(1, second.degree)
    if top.image().order() > 1:
        if (found := searched_isomorphism(top.image(), other_top.image())) is None:
            return None
        images = known.over(found, other_top)
    rows = known.quotient.rows
    for layer, other in zip(ours, theirs, strict=True):
        steps, key = known.passing(layer), None
        for extension, orbit in steps:
            key = key or extension.obstruction(images, other).key()
            if key in orbit.places:
                images = extension.lifted(
                    extension.obstruction(orbit.divided(orbit.places[key], images), other)
                )
                break
        else:
            return None
        rows = np.concatenate([rows, layer.section.basis])
        for _ in steps if layer is not ours[-1] else ():
            pass
    return KnownMap(first, second.domain, rows, images)


def _shape(layer: SemisimpleSection) -> tuple[int, int, int]:
    return layer.section.prime, layer.section.dimension, len(layer.components)
