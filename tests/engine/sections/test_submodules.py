from itertools import combinations, islice, pairwise, product
from random import Random

import numpy as np
import pytest
import sympy

from permscope.sections.linear import echelon, inverse, spin
from permscope.sections.polynomials import divided, least_factor
from permscope.sections.submodules import adapted_basis, submodules


def random_matrix(rng, prime, size, cuts=()):
    """Invertible, and block triangular with these cuts."""
    while True:
        matrix = rng.integers(prime, size=(size, size))
        for cut in cuts:
            matrix[cut:, :cut] = 0
        if len(echelon(matrix, prime)[0]) == size:
            return matrix


def disguised(matrices, prime):
    change = random_matrix(np.random.default_rng(1), prime, len(matrices[0]))
    return (change @ np.array(matrices) % prime) @ inverse(change, prime) % prime


def rotation(size):
    return np.roll(np.eye(size, dtype=np.int64), 1, axis=1)


def composition_series(matrices, prime):
    basis, cuts = adapted_basis(matrices, prime)
    return [basis[cut:] for cut in reversed(cuts)]


def factor_dimensions(matrices, prime):
    series = composition_series(matrices, prime)
    assert len(series[0]) == 0 and len(series[-1]) == matrices.shape[1]
    for lower, upper in pairwise(series):
        assert len(spin(np.concatenate([upper, lower]), matrices, prime)) == len(upper)
    return sorted(len(upper) - len(lower) for lower, upper in pairwise(series))


def all_by_spinning(matrices, prime):
    vectors = np.array(list(product(range(prime), repeat=matrices.shape[1])))
    cyclic = {str(each): each for each in (spin(vector[None], matrices, prime) for vector in vectors)}
    found = {each.tobytes(): each for each in cyclic.values()}
    while True:
        sums = (echelon(np.concatenate(pair), prime)[0] for pair in combinations(list(found.values()), 2))
        if len(larger := found | {each.tobytes(): each for each in sums}) == len(found):
            return found
        found = larger


@pytest.mark.parametrize("seed", range(40))
def test_small_modules_agree_with_spinning_every_vector(seed):
    rng, (prime, size) = np.random.default_rng(seed), [(2, 4), (2, 6), (3, 4), (5, 3)][seed % 4]
    cuts = rng.integers(size, size=seed % 5)
    matrices = disguised([random_matrix(rng, prime, size, cuts) for _ in range(1 + seed % 3)], prime)
    expected = all_by_spinning(matrices, prime)
    assert sorted(each.tobytes() for each in submodules(matrices, prime)) == sorted(expected)
    for lower, upper in pairwise(composition_series(matrices, prime)):
        for middle in expected.values():
            if len(lower) < len(middle) < len(upper):
                spans = [echelon(np.concatenate([middle, end]), prime)[0] for end in (lower, upper)]
                assert list(map(len, spans)) != [len(middle), len(upper)]


@pytest.mark.parametrize(("size", "prime"), [(7, 2), (101, 2), (127, 2), (64, 2), (13, 3), (30, 999_983)])
def test_the_factors_of_a_cyclic_group_are_those_of_its_polynomial(size, prime):
    x = sympy.Symbol("x")
    factors = sympy.Poly(x**size - 1, modulus=prime).factor_list()[1]
    expected = sorted(factor.degree() for factor, count in factors for _ in range(count))
    assert factor_dimensions(disguised([rotation(size)], prime), prime) == expected


@pytest.mark.parametrize(("size", "prime", "expected"), [(8, 2, [1, 1, 6]), (9, 2, [1, 8]), (60, 7, [1, 59])])
def test_the_permutation_modules_of_symmetric_groups(size, prime, expected):
    swap = np.eye(size, dtype=np.int64)[[1, 0, *range(2, size)]]
    assert factor_dimensions(disguised([rotation(size), swap], prime), prime) == expected


def test_isomorphic_factors_over_a_large_field_that_do_not_split():
    """The matrices [[a, b], [0, a²]] over GF(2¹⁸), where a null vector lies in the submodule once in 2¹⁸."""
    field = np.eye(18, k=1, dtype=np.int64)
    field[-1] = 1
    unit, zero = np.eye(18, dtype=np.int64), 0 * field
    matrices = [np.block([[field, zero], [zero, field @ field % 2]]), np.block([[unit, unit], [zero, unit]])]
    assert factor_dimensions(disguised(matrices, 2), 2) == [18, 18]


def test_trivial_modules():
    assert factor_dimensions(np.zeros((2, 0, 0), dtype=np.int64), 5) == []
    assert [each.shape for each in submodules(np.zeros((2, 0, 0), dtype=np.int64), 5)] == [(0, 0)]
    assert factor_dimensions(np.zeros((0, 300, 300), dtype=np.int64), 5) == [1] * 300
    assert sum(1 for _ in submodules(np.zeros((0, 5, 5), dtype=np.int64), 2)) == 374


def test_the_first_of_astronomically_many_submodules():
    first = islice(submodules(np.zeros((0, 100, 100), dtype=np.int64), 2), 300)
    assert len({each.tobytes() for each in first}) == 300


@pytest.mark.parametrize("prime", [2, 3, 999_983])
def test_a_least_factor_is_irreducible_and_least(prime):
    rng, x = Random(prime), sympy.Symbol("x")
    for degree in [*range(1, 12)] * 3:
        polynomial = np.array([*(rng.randrange(prime) for _ in range(degree)), 1])
        factor = least_factor(polynomial, prime, rng)
        factors = sympy.Poly(polynomial[::-1].tolist(), x, modulus=prime).factor_list()[1]
        assert len(factor) - 1 == min(each.degree() for each, _ in factors)
        assert len(divided(polynomial, factor, prime)[1]) == 0
