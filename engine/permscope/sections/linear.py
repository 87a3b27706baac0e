"""Linear algebra over GF(p), for primes below 2²⁰. Vectors are rows, and matrices act from the right.

Any integers are taken. Results are int64 from 0 to p − 1, so `a @ b % prime` never overflows.
"""

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope._native.linear import eliminated, spun

Matrix = NDArray[np.int64]

_FEW_ENTRIES = 256
_EXACT = 2**53


def matrix_product(first: Matrix, second: Matrix, prime: int) -> Matrix:
    """Of entries from 0 to p − 1. Floating point is much quicker, and exact while the sums are small."""
    if second.size <= _FEW_ENTRIES or first.shape[-1] * prime**2 >= _EXACT:
        return first @ second % prime
    return (first.astype(np.float64) @ second.astype(np.float64)).astype(np.int64) % prime


def echelon(matrix: Matrix, prime: int) -> tuple[Matrix, Matrix]:
    """The reduced echelon basis of the rows' span, and its pivot columns."""
    rows, pivots = eliminated(matrix, matrix.shape[1], prime, progress.current())
    return rows[: len(pivots)], pivots


def null_space(matrix: Matrix, prime: int) -> Matrix:
    """A basis of the rows v with v · matrix = 0."""
    rows, pivots = echelon(matrix.T, prime)
    spanning = np.eye(len(matrix), dtype=np.int64)
    spanning[:, pivots] -= rows.T
    basis: Matrix = spanning[spanning.diagonal() != 0] % prime
    return basis


def solve(matrix: Matrix, targets: Matrix, prime: int) -> Matrix | None:
    """Rows X with X · matrix = targets, or None if some target is outside the span of the matrix's rows."""
    unknowns = len(matrix)
    rows, pivots = eliminated(np.concatenate([matrix, targets]).T, unknowns, prime, progress.current())
    if rows[len(pivots) :].any():
        return None
    solution = np.zeros((len(targets), unknowns), dtype=np.int64)
    solution[:, pivots] = rows[: len(pivots), unknowns:].T
    return solution


def inverse(matrix: Matrix, prime: int) -> Matrix:
    result = solve(matrix, np.eye(len(matrix), dtype=np.int64), prime)
    if result is None:
        raise ValueError("the matrix is singular")
    return result


def spin(vectors: Matrix, matrices: Matrix, prime: int) -> Matrix:
    """The reduced echelon basis of the least subspace that holds the vectors and that the matrices keep."""
    return echelon(spun(vectors, matrices, prime, progress.current()), prime)[0]
