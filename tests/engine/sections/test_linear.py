"""Linear algebra over GF(p), against its definitions."""

from itertools import product

import numpy as np
import pytest

from permscope import Cancelled, Progress
from permscope.sections.linear import echelon, inverse, null_space, solve, spin

PRIMES = [2, 3, 7, 1009, 999_983]


def matrices(prime, count, most):
    """Of every shape and rank, the empty ones too, and not reduced."""
    rng = np.random.default_rng(prime)
    for _ in range(count):
        height, rank, width = rng.integers(0, most + 1, 3)
        yield rng.integers(-prime, prime, (height, rank)) @ rng.integers(0, prime, (rank, width))


def span(matrix, prime):
    combinations = product(range(prime), repeat=len(matrix))
    return {tuple(np.array(weights, dtype=int) @ matrix % prime) for weights in combinations}


@pytest.mark.parametrize("prime", [2, 3, 5])
def test_an_echelon_basis_spans_the_same_vectors(prime):
    for matrix in matrices(prime, 40, 4):
        rows, pivots = echelon(matrix, prime)
        assert span(rows, prime) == span(matrix, prime)
        assert np.array_equal(rows[:, pivots], np.eye(len(rows)))
        assert [row.nonzero()[0][0] for row in rows] == sorted(pivots)


@pytest.mark.parametrize("prime", PRIMES)
def test_null_spaces_and_solutions(prime):
    for matrix in matrices(prime, 40, 30):
        (rows, pivots), kernel, reduced = echelon(matrix, prime), null_space(matrix, prime), matrix % prime
        assert not (kernel @ reduced % prime).any()
        assert len(echelon(kernel, prime)[0]) == len(kernel) == len(matrix) - len(rows)
        assert np.array_equal(solve(matrix, rows, prime) @ reduced % prime, rows)
        outside = np.delete(np.eye(matrix.shape[1], dtype=int), pivots, axis=0)
        assert (solve(matrix, outside[:1], prime) is None) == bool(len(outside))


@pytest.mark.parametrize("prime", PRIMES)
def test_inverses(prime):
    rng, unit = np.random.default_rng(1), np.eye(120, dtype=int)
    triangle = np.triu(rng.integers(0, prime, unit.shape), 1) + unit
    matrix = rng.permutation(triangle.T @ triangle % prime)
    assert np.array_equal(inverse(matrix, prime) @ matrix % prime, unit)
    with pytest.raises(ValueError, match="singular"):
        inverse(triangle - unit, prime)


@pytest.mark.parametrize("prime", PRIMES)
def test_spinning_gives_the_least_invariant_subspace(prime):
    rng = np.random.default_rng(2)
    for count, dimension in product(range(3), range(1, 9)):
        acting = np.triu(rng.integers(0, prime, (count, dimension, dimension)))
        closure = vectors = rng.integers(0, prime, (2, dimension)) * (np.arange(dimension) > 1)
        for _ in range(dimension):
            closure = echelon(np.concatenate([closure, *(closure @ acting)]), prime)[0]
        assert np.array_equal(spin(vectors, acting, prime), closure)


def test_what_is_refused():
    with pytest.raises(ValueError, match="prime"):
        echelon(np.eye(2, dtype=int), 2**31 - 1)
    with pytest.raises(ValueError, match="dimension"):
        spin(np.eye(2, dtype=int), np.ones((1, 3, 3), dtype=int), 2)
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        echelon(np.eye(2, dtype=int), 2)
