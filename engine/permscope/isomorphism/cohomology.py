"""The simple modules S of a presented group, each with its cocycles and coboundaries.

Relators have *tails* in an extension by S. Multiplying generator j by a vector xⱼ adds x·D to the tails,
for a matrix D of Fox derivatives. So the cohomology class is the tails modulo D's rows, and the 1-cocycles
are the x with x·D = 0.
"""

from collections import defaultdict

import numpy as np

from permscope import progress
from permscope._native.syllables import derivatives
from permscope.chains.group import seeded
from permscope.errors import LimitReached
from permscope.isomorphism.series import module_maps
from permscope.lazy import once
from permscope.normal.module_maps import IrreducibleModule
from permscope.numbers import prime_powers, written_power
from permscope.points import Ints
from permscope.sections.linear import Matrix, echelon, inverse, matrix_product, null_space, solve

_LARGEST_FIELD = 2**44  # one less is factorised by trial division
_LEAST_COLUMNS = 64


class SimpleCohomology:
    def __init__(self, number: int, matrices: Matrix, prime: int, relators: Ints) -> None:
        self.number, self.matrices, self.prime = number, matrices, prime
        self.module, (count, size, _) = IrreducibleModule(matrices, prime), matrices.shape
        letters = matrices.repeat(2, axis=0).astype(np.int32)
        for place in np.flatnonzero((matrices != np.eye(size)).any(axis=(1, 2))):
            letters[2 * place + 1] = inverse(matrices[place], prime)
        progress.current().require_memory(24 * len(relators) * count * size**2, "Lifting the automorphisms")
        found = derivatives(relators, letters, prime, progress.current()).transpose(1, 2, 0, 3)
        self._effect = found.reshape(count * size, len(relators) * size).astype(np.float64)
        self.cocycles, self._pivots = self._eliminated()
        unit = np.eye(len(self._pivots), dtype=np.int64)
        solver = solve(self._effect[:, self._pivots].astype(np.int64), unit, prime)
        assert solver is not None, "the pivot columns are independent"
        self._solver = solver

    def _times_effect(self, vectors: Matrix, columns: slice = slice(None)) -> Matrix:
        effect = self._effect[:, columns]
        if len(effect) * self.prime**2 >= 2**53:
            return vectors @ effect.astype(np.int64) % self.prime
        return (vectors.astype(np.float64) @ effect).astype(np.int64) % self.prime

    def _eliminated(self) -> tuple[Matrix, Matrix]:
        """The null space, and columns that span D's. The first few leave little to do for the others."""
        unknowns, total = self._effect.shape
        null, pivots, step = np.eye(unknowns, dtype=np.int64), list[int](), max(2 * unknowns, _LEAST_COLUMNS)
        for start in range(0, total, step):
            progress.current().check()
            if (part := self._times_effect(null, slice(start, start + step))).any():
                new = echelon(part, self.prime)[1]
                null = matrix_product(null_space(part[:, new], self.prime), null, self.prime)
                pivots += (start + new).tolist()
        return null, np.array(pivots, dtype=np.int64)

    def reduced(self, tails: Matrix) -> tuple[Matrix, Matrix]:
        """For each row: the x, and the remainder tails − x·D, which depends only on the class."""
        moves = matrix_product(tails[:, self._pivots], self._solver, self.prime)
        return moves, (tails - self._times_effect(moves)) % self.prime

    @once
    def field(self) -> Matrix:
        """A basis of the endomorphisms."""
        return module_maps(self.matrices, self.module)

    def primitive_element(self) -> Matrix:
        """An endomorphism whose powers are all but 0."""
        prime, rng, unit = self.prime, seeded(), np.eye(self.module.dimension, dtype=np.int64)
        if (units := prime ** len(self.field) - 1) >= _LARGEST_FIELD:
            raise LimitReached(
                f"The automorphisms need a field with {written_power(str(prime), len(self.field))} elements; "
                "the limit is 2⁴⁴."
            )
        while True:
            progress.current().check()
            element: Matrix = np.tensordot([rng.randrange(prime) for _ in self.field], self.field, 1) % prime
            powers = (_power(element, units // factor, prime) for factor, _ in prime_powers(units))
            if element.any() and not any(np.array_equal(power, unit) for power in powers):
                return element


def _power(matrix: Matrix, exponent: int, prime: int) -> Matrix:
    result = np.eye(len(matrix), dtype=np.int64)
    for bit in f"{exponent:b}":
        result = result @ result % prime
        result = result @ matrix % prime if bit == "1" else result
    return result


class SimpleModules:
    """One of each isomorphism type that has been met."""

    def __init__(self, prime: int, relators: Ints) -> None:
        self._prime, self._relators, self._count = prime, relators, 0
        self._by_traces: dict[tuple[int, bytes], list[SimpleCohomology]] = defaultdict(list)
        self._known: dict[bytes, tuple[SimpleCohomology, Matrix]] = {}

    def identified(self, matrices: Matrix) -> tuple[SimpleCohomology, Matrix]:
        """The type of a simple module, and an isomorphism onto it."""
        if (key := matrices.tobytes()) not in self._known:
            self._known[key] = self._compared(matrices)
        return self._known[key]

    def _compared(self, matrices: Matrix) -> tuple[SimpleCohomology, Matrix]:
        size = matrices.shape[1]
        alike = self._by_traces[size, (matrices.trace(axis1=1, axis2=2) % self._prime).tobytes()]
        for simple in alike:
            if len(maps := module_maps(matrices, simple.module)):
                return simple, maps[0]
        self._count += 1
        progress.current().require_memory(
            8 * self._count * len(self._relators) * matrices.size, "Lifting the automorphisms"
        )
        alike.append(SimpleCohomology(self._count, matrices, self._prime, self._relators))
        return alike[-1], np.eye(size, dtype=np.int64)
