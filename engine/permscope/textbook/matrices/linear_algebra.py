"""Small matrices over a ring, as tuples of rows."""

from collections.abc import Iterable, Sequence
from functools import reduce

from permscope.textbook.matrices.rings import EntryRing, ExactNumbers, Matrix, Scalar, Vector


def diagonal(entries: Sequence[Scalar]) -> Matrix:
    return tuple(tuple(x if i == j else 0 for j in range(len(entries))) for i, x in enumerate(entries))


def identity_matrix(size: int) -> Matrix:
    return diagonal([1] * size)


def transposed(matrix: Matrix) -> Matrix:
    return tuple(zip(*matrix, strict=True))


def in_blocks(*blocks: Matrix) -> Matrix:
    """The blocks down the diagonal."""
    rows, size = list[Vector](), sum(map(len, blocks))
    for block in blocks:
        rows += [(0,) * len(rows) + row + (0,) * (size - len(rows) - len(row)) for row in block]
    return tuple(rows)


def scaled(ring: EntryRing, factor: Scalar, vector: Vector) -> Vector:
    return tuple(ring.times(factor, x) for x in vector)


def _plus_multiple(ring: EntryRing, vector: Vector, factor: Scalar, other: Vector) -> Vector:
    if not factor:
        return vector
    return tuple(ring.plus(x, ring.times(factor, y)) if y else x for x, y in zip(vector, other, strict=True))


def vector_times(ring: EntryRing, vector: Vector, matrix: Matrix) -> Vector:
    total: Vector = (0,) * len(matrix[0])
    for factor, row in zip(vector, matrix, strict=True):
        total = _plus_multiple(ring, total, factor, row)
    return total


def matrix_product(ring: EntryRing, first: Matrix, second: Matrix) -> Matrix:
    return tuple(vector_times(ring, row, second) for row in first)


class Echelon:
    """A growing basis over a field. Each row has a leading 1, where all later rows have 0."""

    def __init__(self, field: EntryRing) -> None:
        self._field = field
        self.rows: dict[int, Vector] = {}

    def reduced(self, vector: Vector) -> Vector:
        for pivot, row in self.rows.items():
            vector = _plus_multiple(self._field, vector, self._field.negative(vector[pivot]), row)
        return vector

    def add(self, vector: Vector) -> Scalar:
        """The leading entry of what is new in the vector, or 0 if nothing is."""
        vector = self.reduced(vector)
        for pivot, leader in enumerate(vector):
            if leader:
                self.rows[pivot] = scaled(self._field, self._field.inverse(leader), vector)
                return leader
        return 0


def determinant(ring: EntryRing, matrix: Matrix) -> Scalar:
    if not ring.is_field:
        return ring.integer(int(determinant(ExactNumbers(), matrix)))
    echelon = Echelon(ring)
    product = reduce(ring.times, map(echelon.add, matrix))
    pivots = list(echelon.rows)
    swaps = sum(earlier > pivot for place, pivot in enumerate(pivots) for earlier in pivots[:place])
    return ring.negative(product) if swaps % 2 else product


def inverse_matrix(field: EntryRing, matrix: Matrix) -> Matrix | None:
    """The rows of (M | −I) reduce (v | 0) to (0 | v M⁻¹)."""
    size, echelon = len(matrix), Echelon(field)
    for row, tail in zip(matrix, diagonal([field.integer(-1)] * size), strict=True):
        echelon.add(row + tail)
    if max(echelon.rows) >= size:
        return None
    return tuple(echelon.reduced(row + (0,) * size)[size:] for row in identity_matrix(size))


def spun_basis(field: EntryRing, seeds: Iterable[Vector], matrices: Sequence[Matrix]) -> Matrix:
    """A basis among the images of the seeds. A seed is used only if the earlier ones' images miss it."""
    echelon, basis = Echelon(field), list[Vector]()
    for seed in seeds:
        waiting = [seed]
        for vector in waiting:
            if len(basis) < len(seed) and echelon.add(vector):
                basis.append(vector)
                waiting += [vector_times(field, vector, matrix) for matrix in matrices]
    return tuple(basis)
