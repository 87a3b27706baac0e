"""Whether an isomorphism φ: G/N → H/M lifts over the next layers, and all the lifts of the identity.

Through φ the layer W of H is a semisimple module of G/N, with a cohomology class c. For each simple module S,
the homomorphisms f: W → S give a space of classes c·f. Then φ lifts exactly when G's own layer V has as many
homomorphisms onto each S, and the same spaces: for then there are coordinates V ≅ ⊕ S ≅ W in which the two
classes are equal. This is the *obstruction*.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains.rows import commutators, products, stack
from permscope.errors import LimitReached
from permscope.isomorphism.cohomology import SimpleCohomology, SimpleModules
from permscope.isomorphism.pieces import SeriesPiece
from permscope.isomorphism.presented_quotient import PresentedQuotient, evaluated
from permscope.isomorphism.series import SemisimpleSection
from permscope.numbers import grouped
from permscope.points import Ints
from permscope.sections.linear import Matrix, echelon, inverse, matrix_product, null_space, solve
from permscope.subgroups.lifting_layers import power_words

_MOST_VECTORS = 2**20


class _Share(NamedTuple):
    """What one simple module has of a layer. For each of the `maps` onto it there is a row of the others."""

    simple: SimpleCohomology
    maps: Matrix
    moves: Matrix
    classes: Matrix

    def combined(self, coefficients: Matrix) -> Matrix:
        maps: Matrix = np.tensordot(coefficients, self.maps, 1) % self.simple.prime
        return maps

    def split(self) -> Matrix:
        """The combinations of the maps whose class is 0."""
        return null_space(self.classes, self.simple.prime)

    def coordinates(self, others: Matrix) -> tuple[Matrix, int]:
        """Combinations that are independent over S's field: all the split ones that can be, and how many."""
        split, size = self.split(), self.maps.shape[2]
        candidates = np.concatenate([split, others])
        chosen = echelon(np.hstack(list(self.combined(candidates))), self.simple.prime)[1][::size] // size
        return candidates[chosen], int(np.count_nonzero(chosen < len(split)))


class Obstruction(NamedTuple):
    images: Ints
    layer: SemisimpleSection
    shares: list[_Share]

    def key(self) -> tuple[tuple[int, int, bytes], ...]:
        spaces = (echelon(share.classes, share.simple.prime)[0].astype(np.int32) for share in self.shares)
        return tuple(
            (share.simple.number, len(share.maps), _sparse(space))
            for share, space in zip(self.shares, spaces, strict=True)
        )


def _sparse(matrix: Ints) -> bytes:
    places = np.flatnonzero(matrix)
    return places.astype(np.int32).tobytes() + matrix.take(places).tobytes()


class LayerExtension:
    """G's next layer, over the quotient that is known."""

    def __init__(self, quotient: PresentedQuotient, layer: SemisimpleSection) -> None:
        self.quotient, self.layer, self._prime = quotient, layer, layer.section.prime
        self._simples = SimpleModules(self._prime, quotient.relators)
        self.own = self.obstruction(quotient.rows, layer)
        self._chosen = [
            share.coordinates(np.eye(len(share.maps), dtype=np.int64)) for share in self.own.shares
        ]
        self._coordinates, self._moves = self._in_coordinates(self.own, [each for each, _ in self._chosen])

    def obstruction(self, images: Ints, layer: SemisimpleSection) -> Obstruction:
        """Of the map with these images, in the group that has this layer."""
        section, prime, shares = layer.section, self._prime, []
        matrices = section.matrices(images)
        tails = section.coordinates(evaluated(self.quotient.relators, images))
        for maps, back in layer.components:
            simple, onto = self._simples.identified((back @ matrices % prime) @ maps[0] % prime)
            maps = maps @ onto % prime
            moved = matrix_product(tails, maps, prime).reshape(len(maps), -1)
            shares.append(_Share(simple, maps, *simple.reduced(moved)))
        return Obstruction(images, layer, sorted(shares, key=lambda share: share.simple.number))

    def lifted(self, obstruction: Obstruction) -> Ints:
        """It has the same key as `own`."""
        chosen = []
        for own, (ours, split), share in zip(self.own.shares, self._chosen, obstruction.shares, strict=True):
            others = solve(share.classes, ours[split:] @ own.classes % self._prime, self._prime)
            assert others is not None, "the spaces of classes are equal"
            chosen.append(share.coordinates(others)[0] if split else others)
        return self._matched(obstruction, chosen)

    def _in_coordinates(self, obstruction: Obstruction, chosen: list[Matrix]) -> tuple[Matrix, Matrix]:
        """The isomorphism onto ⊕ S, and the vectors there by which the tails were reduced."""
        maps, moves, count = list[Matrix](), list[Matrix](), len(obstruction.images)
        for share, coefficients in zip(obstruction.shares, chosen, strict=True):
            maps += list(share.combined(coefficients))
            moves += list((coefficients @ share.moves).reshape(len(coefficients), count, -1))
        return np.hstack(maps), np.hstack(moves) % self._prime

    def _matched(self, obstruction: Obstruction, chosen: list[Matrix]) -> Ints:
        """The lift that takes G's coordinates to these, which have the same classes."""
        coordinates, moves = self._in_coordinates(obstruction, chosen)
        vectors = np.concatenate([self._moves - moves, self._coordinates]) @ inverse(coordinates, self._prime)
        images = obstruction.layer.section.elements(vectors % self._prime)
        images[: len(moves)] = products(obstruction.images, images[: len(moves)])
        return images

    def kernel(self, central: Ints) -> tuple[int, list[SeriesPiece], Ints]:
        """The automorphisms that lift the identity: how many, and their pieces but for some inner ones.

        `central` are elements that are central in the quotient. It also gives some for the next quotient.
        """
        order, pieces, central = self._cocycle_pieces(central)
        for place, (share, (chosen, split)) in enumerate(zip(self.own.shares, self._chosen, strict=True)):
            field = self._prime ** len(share.simple.field)
            order *= field ** (split * (len(chosen) - split))
            for power in range(split):
                order *= field**split - field**power
            pieces += self._linear_pieces(place) if split else []
        return order, pieces, central

    def _cocycle_pieces(self, central: Ints) -> tuple[int, list[SeriesPiece], Ints]:
        """Those that fix the layer too. Conjugating by a central element that fixes it is one of them."""
        section, rows, prime = self.layer.section, self.quotient.rows, self._prime
        unit, back = np.eye(section.dimension, dtype=np.int64), inverse(self._coordinates, prime)
        cocycles, start = [], 0
        for share, (chosen, _) in zip(self.own.shares, self._chosen, strict=True):
            basis, size = share.simple.cocycles, share.maps.shape[2]
            for _ in chosen:
                vectors = basis.reshape(len(basis), len(rows), size) @ back[start : start + size] % prime
                cocycles.append(vectors.reshape(len(basis), len(rows) * len(unit)))
                start += size
        every = np.concatenate(cocycles)
        central = np.concatenate(
            [central[(section.matrices(central) == unit).all(axis=(1, 2))], section.basis]
        )
        shifts = commutators(np.tile(rows, (len(central), 1)), central.repeat(len(rows), axis=0))
        inner = section.coordinates(shifts).reshape(len(central), -1)
        outer = echelon(np.concatenate([inner, every]).T, prime)[1] - len(inner)
        pieces = []
        for cocycle in every[outer[outer >= 0]]:
            images = products(rows, section.elements(cocycle.reshape(len(rows), -1)))
            pieces.append(SeriesPiece([np.concatenate([images, section.basis])]))
        return prime ** len(every), pieces, evaluated(power_words(0, 2, null_space(inner, prime)), central)

    def _linear_pieces(self, place: int) -> Iterator[SeriesPiece]:
        """Any split map may be added to a coordinate that is not split. The split ones go by GL(k, q)."""
        share, (chosen, split), prime = self.own.shares[place], self._chosen[place], self._prime

        def changed(target: int | slice, coefficients: Matrix) -> Ints:
            progress.current().check()
            new = [each.copy() for each, _ in self._chosen]
            new[place][target] = coefficients % prime
            return self._matched(self.own, new)

        for target in range(split, len(chosen)):
            yield from (SeriesPiece([changed(target, chosen[target] + added)]) for added in share.split())
        maps = []
        if prime ** len(share.simple.field) > 2:
            scaled = share.combined(chosen[:1]) @ share.simple.primitive_element() % prime
            maps.append(changed(0, _expressed(scaled, share.maps, prime)[0]))
        if split > 1:
            maps += [
                changed(0, chosen[0] + chosen[1]),
                changed(slice(split), np.roll(chosen[:split], 1, axis=0)),
            ]
        if maps:
            yield SeriesPiece(maps, partial(self._on_split_maps, share, maps))

    def _on_split_maps(self, share: _Share, automorphisms: list[Ints]) -> Ints:
        """A faithful action of GL(k, q): on the linear forms on the split maps."""
        section, prime, basis = self.layer.section, self._prime, share.combined(share.split())
        if (count := prime ** len(basis)) > _MOST_VECTORS:
            raise LimitReached(
                f"It takes an action on more than {grouped(_MOST_VECTORS)} vectors, which is the limit."
            )
        weights = prime ** np.arange(len(basis))
        vectors, rows = np.arange(count)[:, np.newaxis] // weights % prime, []
        for images in automorphisms:
            progress.current().check()
            matrix = _expressed(
                section.coordinates(images[-section.dimension :]) @ basis % prime, basis, prime
            )
            rows.append(matrix_product(vectors, matrix.T, prime) @ weights)
        return stack(rows, count)


def _expressed(maps: Matrix, basis: Matrix, prime: int) -> Matrix:
    coefficients = solve(basis.reshape(len(basis), -1), maps.reshape(len(maps), -1), prime)
    assert coefficients is not None, "the basis spans them"
    return coefficients
