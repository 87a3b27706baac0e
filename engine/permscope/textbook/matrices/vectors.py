"""Matrices as permutations of row vectors, or of the lines through them, and the way back."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial

import numpy as np

from permscope import progress
from permscope.numbers import prime_powers
from permscope.perm import Perm, decode
from permscope.points import Domain, Ints, Point, as_ints, point_key
from permscope.textbook.matrices.entries import written_vector
from permscope.textbook.matrices.finite_fields import FiniteField
from permscope.textbook.matrices.linear_algebra import (
    diagonal,
    identity_matrix,
    inverse_matrix,
    matrix_product,
    scaled,
    vector_times,
)
from permscope.textbook.matrices.rings import EntryRing, Matrix, Vector, Vectors
from permscope.textbook.powers import idempotent
from permscope.textbook.spelling import normalised

MOST_NAMED = 5_000
"""More vectors are numbered: names would slow every step."""

Naming = Callable[[Vector], str] | None
"""A point's name from its vector. Without one, the points are numbered from 1."""


def vector_naming(ring: EntryRing, separator: str = ",", length: int | None = None) -> Naming:
    return lambda vector: normalised(written_vector(ring, vector[:length], separator))


def all_vectors(size: int, length: int) -> Vectors:
    """In lexicographic order."""
    vectors: Vectors = np.arange(size**length)[:, None] // size ** np.arange(length)[::-1] % size
    return vectors


def split_basis(ring: EntryRing, length: int) -> Matrix:
    """The unit vectors. Modulo n, each is split into a sum with one term for each prime power in n."""
    if ring.is_field:
        return identity_matrix(length)
    factors = [idempotent(prime**exponent, ring.size) for prime, exponent in prime_powers(ring.size)]
    return tuple(row for factor in factors for row in diagonal([factor] * length))


def _codes(ring: EntryRing, vectors: Vectors) -> Vectors | None:
    """One integer for each vector, if 63 bits are enough."""
    length = vectors.shape[1]
    return vectors @ ring.size ** np.arange(length) if 0 < ring.size**length < 2**63 else None


def _keys(ring: EntryRing, vectors: Vectors) -> Sequence[Hashable]:
    codes = _codes(ring, vectors)
    return list(map(tuple, vectors.tolist())) if codes is None else codes.tolist()


def vector_orbits(
    ring: EntryRing, seeds: Vectors, maps: Sequence[Callable[[Vectors], Vectors]], most: int
) -> Vectors | None:
    """The distinct seeds and all their images, breadth first. None if there are more than `most`."""
    layers, seen = [seeds], set(_keys(ring, seeds))
    for layer in layers:
        fresh = []
        for images in (apply(layer) for apply in maps):
            progress.current().check()
            keys = _keys(ring, images)
            fresh.append(images[[place for place, key in enumerate(keys) if key not in seen]])
            seen.update(keys)
            if len(seen) > most:
                return None
        if any(map(len, fresh)):
            layers.append(np.concatenate(fresh))
    return np.concatenate(layers)


def as_maps(ring: EntryRing, matrices: Sequence[Matrix]) -> list[Callable[[Vectors], Vectors]]:
    return [partial(ring.images, matrix=matrix) for matrix in matrices]


class VectorAction:
    """The points are `vectors`. Among them is a `basis`, or if the ring is no field, its `split_basis`."""

    def __init__(
        self, ring: EntryRing, vectors: Vectors, basis: Matrix, naming: Naming, first: int = 1
    ) -> None:
        self.ring, self.length = ring, vectors.shape[1]
        self.is_numbered = naming is None or len(vectors) > MOST_NAMED
        points: Sequence[Point] = range(first, first + len(vectors))
        if naming and not self.is_numbered:
            names = [naming(vector) for vector in vectors.tolist()]
            order = sorted(range(len(names)), key=lambda place: point_key(names[place]))
            vectors, points = vectors[order], [names[place] for place in order]
        self.vectors, self.domain = vectors, Domain(points)
        codes = _codes(ring, vectors)
        self._index = {key: n for n, key in enumerate(_keys(ring, vectors))} if codes is None else {}
        self._order = np.argsort([] if codes is None else codes).astype(np.int32)
        self._sorted = None if codes is None else codes[self._order]
        self._frame = [self._place(vector) for vector in basis]
        sums = tuple(row * (len(basis) // self.length) for row in identity_matrix(self.length))
        self._from_frame = (ring.is_field and inverse_matrix(ring, basis)) or sums

    def _place(self, vector: Vector) -> int:
        places = self.places(self.ring.array([vector]))
        assert places is not None
        return int(places[0])

    def places(self, vectors: Vectors) -> Ints | None:
        """None if one of the vectors is no point."""
        codes = _codes(self.ring, vectors)
        if codes is None or self._sorted is None:
            places = as_ints(self._index.get(key, -1) for key in _keys(self.ring, vectors))
            return places if places.min() >= 0 else None
        found = np.minimum(self._sorted.searchsorted(codes), len(self._sorted) - 1)
        return self._order[found] if (self._sorted[found] == codes).all() else None

    def row(self, matrix: Matrix) -> Ints | None:
        return self.places(self.ring.images(self.vectors, matrix))

    def perm(self, matrix: Matrix) -> Perm:
        """For a matrix that is known to permute the points."""
        row = self.row(matrix)
        assert row is not None
        return decode(row, self.domain)

    def _at(self, places: Ints) -> Matrix:
        return tuple(map(tuple, self.vectors[places].tolist()))

    def candidate(self, row: Ints) -> Matrix | None:
        """If any matrix acts as this row does, the result does. That is left to check."""
        return matrix_product(self.ring, self._from_frame, self._at(row[self._frame]))


class ProjectiveAction(VectorAction):
    """Each line is held as its vector that ends in 1. A matrix is found only up to a scalar.

    It is fixed by the images of a basis, and of one more point with no coordinate 0 in that basis.
    """

    def __init__(self, field: FiniteField, vectors: Vectors, basis: Matrix, naming: Naming) -> None:
        self.field = field
        super().__init__(field, vectors, basis, naming)
        coordinates = field.images(self.vectors, self._from_frame)
        extra = int(np.flatnonzero(coordinates.all(axis=1))[0])
        self._frame.append(extra)
        weights = [field.inverse(x) for x in coordinates[extra].tolist()]
        self._from_frame = matrix_product(field, self._from_frame, diagonal(weights))

    def places(self, vectors: Vectors) -> Ints | None:
        return super().places(self.field.ending_in_one(vectors))

    def candidate(self, row: Ints) -> Matrix | None:
        images = self._at(row[self._frame])
        if (inverse := inverse_matrix(self.field, images[:-1])) is None:
            return None
        weights = vector_times(self.field, images[-1], inverse)
        basis = tuple(scaled(self.field, *pair) for pair in zip(weights, images[:-1], strict=True))
        return matrix_product(self.field, self._from_frame, basis)
