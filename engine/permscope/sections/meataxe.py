"""A proper submodule, or the proof that there is none.

Norton's test, as Holt and Rees put it. Let θ be in the algebra of the matrices, f irreducible, and the null
space of f(θ) of dimension deg f. A proper submodule holds all of that null space or none of it, and in the
second case its annihilator holds the null space of the transpose. So if one vector of each null space spins
to everything, the module is irreducible. Chance only decides how soon such a θ turns up.
"""

from random import Random

import numpy as np

from permscope import progress
from permscope.sections.linear import Matrix, echelon, null_space, spin
from permscope.sections.polynomials import Polynomial, divided, least_factor

_PLAIN_TRIES = 4


def proper_submodule(matrices: Matrix, prime: int, rng: Random) -> Matrix | None:
    """Its basis, or None if the module is irreducible."""
    dimension = matrices.shape[1]
    if dimension == 1:
        return None
    unit = np.eye(dimension, dtype=np.int64)
    commutators = echelon((matrices - unit).reshape(-1, dimension) % prime, prime)[0]
    if len(commutators) < dimension:
        return commutators if len(commutators) else unit[dimension // 2 :]
    algebra, tries = _Algebra(matrices, prime, rng), 0
    while True:
        progress.current().report("Splitting a module")
        element, tries = algebra.element(), tries + 1
        polynomial = _order_polynomial(algebra.vector(dimension), element, prime)
        factor = least_factor(polynomial, prime, rng)
        singular = _value(factor, element, prime)
        kernel = null_space(singular, prime)
        vector = algebra.vector(len(kernel)) @ kernel % prime
        if len(spun := spin(vector[np.newaxis], matrices, prime)) < dimension:
            return spun
        dual = spin(null_space(singular.T, prime)[:1], matrices.transpose(0, 2, 1), prime)
        if len(dual) < dimension:
            return null_space(dual.T, prime)
        if len(kernel) == len(factor) - 1:
            return None
        if tries > _PLAIN_TRIES:
            vector = vector @ _radical_candidate(element, algebra.element(), polynomial, factor, prime)
            if 0 < len(spun := spin(vector[np.newaxis] % prime, matrices, prime)) < dimension:
                return spun


class _Algebra:
    """Random elements: combinations of the matrices and of ever longer products."""

    def __init__(self, matrices: Matrix, prime: int, rng: Random) -> None:
        self._terms, self._prime, self._rng = list(matrices), prime, rng
        self._last: Matrix = matrices[0]

    def vector(self, length: int) -> Matrix:
        """It is not 0."""
        while not any(entries := [self._rng.randrange(self._prime) for _ in range(length)]):
            pass
        return np.array(entries, dtype=np.int64)

    def element(self) -> Matrix:
        first, second = self._rng.choice(self._terms), self._rng.choice([*self._terms, self._last])
        self._terms.append(first @ second % self._prime)
        self._last = np.zeros_like(first)
        for weight, term in zip(self.vector(len(self._terms)), self._terms, strict=True):
            self._last += weight * term
        self._last %= self._prime
        return self._last


def _order_polynomial(vector: Matrix, element: Matrix, prime: int) -> Polynomial:
    """The monic f of least degree with vector · f(element) = 0."""
    images = [vector]
    for _ in vector:
        images.append(images[-1] @ element % prime)
    reduced = echelon(np.array(images).T, prime)[0]
    return np.append(-reduced[:, len(reduced)] % prime, 1)


def _value(polynomial: Polynomial, element: Matrix, prime: int) -> Matrix:
    """By Horner's rule in a power of the element, so that the products are about 2 √degree."""
    powers = [np.eye(len(element), dtype=np.int64), element]
    while (len(powers) - 1) ** 2 < len(polynomial) - 1:
        progress.current().check()
        powers.append(powers[-1] @ element % prime)
    stride, result = powers.pop(), np.zeros_like(element)
    for start in reversed(range(0, len(polynomial), len(powers))):
        progress.current().check()
        terms = zip(polynomial[start:].tolist(), powers, strict=False)
        result = (result @ stride + sum(weight * power for weight, power in terms)) % prime
    return result


def _radical_candidate(
    element: Matrix, other: Matrix, polynomial: Polynomial, factor: Polynomial, prime: int
) -> Matrix:
    """For the modules on which null spaces are always too large, with isomorphic factors that do not split.

    On the factor's primary component, a commutator with θ probably lies in the radical (Ivanyos and Lux).
    """
    while not len((division := divided(polynomial, factor, prime))[1]):
        polynomial = division[0]
    onto = _value(polynomial, element, prime)
    inside = other @ onto % prime
    commutator: Matrix = (element @ inside - inside @ element) % prime
    return commutator
