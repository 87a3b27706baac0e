"""Matrices that generate the classical groups, and the forms that those keep. They act on rows."""

from permscope.textbook.matrices.finite_fields import FiniteField
from permscope.textbook.matrices.linear_algebra import (
    diagonal,
    identity_matrix,
    in_blocks,
    inverse_matrix,
    transposed,
)
from permscope.textbook.matrices.rings import EntryRing, Matrix, Scalar
from permscope.textbook.units import unit_cycles


def _padded(block: Matrix, size: int) -> Matrix:
    return in_blocks(block, identity_matrix(size - len(block)))


def _elementary(ring: EntryRing, size: int) -> list[Matrix]:
    """A transvection and a cycle of the basis, of determinant 1. They generate SL(n, ℤ)."""
    if size == 1:
        return []
    first, *others = identity_matrix(size)
    cycle = (*others, (ring.integer(1 if size % 2 else -1), *first[1:]))
    return [_padded(((1, 0), (1, 1)), size), cycle]


def general_linear(ring: EntryRing, size: int) -> list[Matrix]:
    units = [ring.primitive] if isinstance(ring, FiniteField) else [c.unit for c in unit_cycles(ring.size)]
    return _elementary(ring, size) + [_padded(((unit,),), size) for unit in units if unit != 1]


def special_linear(ring: EntryRing, size: int) -> list[Matrix]:
    """The diagonal matrix multiplies the transvection's entry by squares, whose sums fill the field."""
    matrices = _elementary(ring, size)
    if matrices and isinstance(ring, FiniteField) and ring.degree > 1:
        matrices.append(_padded(diagonal([ring.primitive, ring.inverse(ring.primitive)]), size))
    return matrices


def symplectic_form(field: EntryRing, size: int) -> Matrix:
    """In blocks, [[0, I], [−I, 0]]."""
    rows = diagonal([field.integer(-1)] * (size // 2) + [1] * (size // 2))
    return rows[size // 2 :] + rows[: size // 2]


def symplectic(field: FiniteField, size: int) -> list[Matrix]:
    """GL on the first half of the basis, and SL₂ on the first hyperbolic pair."""
    half = size // 2
    if half == 1:
        return special_linear(field, 2)
    places = [0, *range(2, half + 1), 1, *range(half + 1, size)]
    on_pair = [_padded(matrix, size) for matrix in _elementary(field, 2)]
    return [
        *(in_blocks(matrix, _dual(field, matrix)) for matrix in general_linear(field, half)),
        *(tuple(tuple(matrix[i][j] for j in places) for i in places) for matrix in on_pair),
    ]


def _dual(field: EntryRing, matrix: Matrix) -> Matrix:
    inverse = inverse_matrix(field, matrix)
    assert inverse is not None
    return transposed(inverse)


def unitary_form(size: int) -> Matrix:
    return identity_matrix(size)[::-1]


def conjugate(field: FiniteField, x: Scalar) -> Scalar:
    """x ↦ x^q in GF(q²)."""
    return field.power(x, field.prime ** (field.degree // 2))


def conjugate_matrix(field: FiniteField, matrix: Matrix) -> Matrix:
    return tuple(tuple(conjugate(field, x) for x in row) for row in matrix)


def special_unitary(field: FiniteField, size: int) -> list[Matrix]:
    """SL on the first half of the basis, and SU₂ or SU₃ in the middle: between them, every simple root."""
    if size == 1:
        return []
    half, middle = size // 2, identity_matrix(size % 2)
    outer = identity_matrix(half - 1)
    matrices = [in_blocks(outer, matrix, outer) for matrix in (_su3 if size % 2 else _su2)(field)]
    for matrix in special_linear(field, half):
        mirrored = tuple(row[::-1] for row in conjugate_matrix(field, _dual(field, matrix))[::-1])
        matrices.append(in_blocks(matrix, middle, mirrored))
    return matrices


def _su2(field: FiniteField) -> list[Matrix]:
    z, bar = field.primitive, conjugate(field, field.primitive)
    skew, norm = field.plus(z, field.negative(bar)), field.times(z, bar)
    swap = ((0, skew), (field.negative(field.power(skew, -1)), 0))
    return [((1, 0), (skew, 1)), swap, diagonal([norm, field.inverse(norm)])]


def _su3(field: FiniteField) -> list[Matrix]:
    """Over GF(4) the diagonal matrix is a scalar, so a second triangular one takes its place."""
    z, bar, minus = field.primitive, conjugate(field, field.primitive), field.integer(-1)
    corner = field.negative(field.times(z, field.power(field.plus(z, bar), -1)))
    third = diagonal([z, field.times(bar, field.power(z, -1)), field.inverse(bar)])
    if field.size == 4:
        third = ((1, z, corner), (0, 1, bar), (0, 0, 1))
    return [((1, 1, corner), (0, 1, minus), (0, 0, 1)), ((0, 0, 1), (0, minus, 0), (1, 0, 0)), third]
