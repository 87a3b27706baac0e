from itertools import product

import numpy as np
import pytest

from permscope.normal.module_maps import IrreducibleModule
from permscope.sections.linear import matrix_product

ROTATION, SWAP = [[0, 1], [1, 1]], [[0, 1], [1, 0]]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("matrices", [[ROTATION], [ROTATION, SWAP], [[[1]]]])
def test_the_solutions_are_all_that_trying_finds(matrices, seed):
    rng, module = np.random.default_rng(seed), np.array(matrices)
    size = module.shape[1]
    acting = np.kron(np.eye(4 // size, dtype=np.int64), module)
    acting[:, :2, 2:] = rng.integers(2, size=(len(module), 2, 2))
    relations = rng.integers(2, size=(seed % 2, 4))
    lasts, basis = IrreducibleModule(module, 2).homomorphisms(acting, relations)
    tried = (np.reshape(entries, (4, size)) for entries in product(range(2), repeat=4 * size))
    valid = [f for f in tried if not ((acting @ f - f @ module) % 2).any() and not (relations @ f % 2).any()]
    spanned = [np.tensordot(np.array(c, int), basis, 1) % 2 for c in product(range(2), repeat=len(basis))]
    assert sorted(f.tolist() for f in spanned) == sorted(f.tolist() for f in valid)
    assert lasts == sorted(set(lasts)) == [f[:, 0].nonzero()[0][-1] for f in basis]


@pytest.mark.parametrize("inner", [300, 10_001])
def test_products_are_exact_for_the_largest_primes(inner):
    prime = 999_983
    first = np.full((1, inner), prime - 2)
    assert matrix_product(first, first.T, prime).item() == 4 * inner
