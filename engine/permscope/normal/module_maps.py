"""The homomorphisms onto an irreducible module V over GF(p), from generators with linear relations.

Such a map is a matrix F with a row for each generator. It obeys A·F = F·D for each pair of matrices by which
an element acts on the generators and on V, and R·F = 0 for the other relations. As V is irreducible, the
matrices D spin the first unit column e to a basis of all columns. So the one column F·e determines F, and
the system has only as many unknowns as there are generators, however large V is.
"""

import numpy as np

from permscope import progress
from permscope.sections.linear import Matrix, echelon, inverse, matrix_product


class IrreducibleModule:
    def __init__(self, matrices: Matrix, prime: int) -> None:
        self.prime, self.dimension = prime, matrices.shape[1]
        self.is_trivial = self.dimension == 1 and bool((matrices == 1).all())
        self._steps: list[tuple[int, int]] = []  # each later column is a matrix times an earlier one
        columns, done = np.eye(self.dimension, 1, dtype=np.int64), 0
        while (count := columns.shape[1]) < self.dimension:
            found = np.concatenate([columns, *(matrices @ columns[:, done:] % prime)], axis=1)
            pivots = echelon(found, prime)[1]
            new = (divmod(place, count - done) for place in (pivots[count:] - count).tolist())
            self._steps += [(matrix, done + column) for matrix, column in new]
            columns, done = found[:, pivots], count
        self._to_units = inverse(columns, prime)
        self._spun = matrix_product(self._to_units, matrix_product(matrices, columns, prime), prime)

    def homomorphisms(self, acting: Matrix, relations: Matrix) -> tuple[list[int], Matrix]:
        """A basis of the matrices F, with the last row in which each has a first entry; these ascend.

        That entry is 1.
        """
        prime, count = self.prime, acting.shape[1]
        acting, relations = acting % prime, relations % prime
        if self.dimension == 1:
            equations = acting - self._spun * np.eye(count, dtype=np.int64)
            lasts, solutions = _null_columns(np.concatenate([relations, *equations]), prime)
            return lasts.tolist(), solutions.T[:, :, np.newaxis]
        lasts, firsts = _null_columns(relations, prime)
        for checked in slice(-1, None), slice(None):  # a few equations leave little to do for all
            columns = self._columns(acting, firsts)
            kept, combinations = _null_columns(self._equations(acting, relations, columns, checked), prime)
            lasts, firsts = lasts[kept], matrix_product(firsts, combinations, prime)
            if not len(lasts):
                break
        return lasts.tolist(), self._columns(acting, firsts).T @ self._to_units % prime

    def _columns(self, acting: Matrix, firsts: Matrix) -> Matrix:
        """F times each spun column, for every candidate for F·e."""
        progress.current().require_memory(24 * self.dimension * firsts.size, "Finding normal subgroups")
        columns = [firsts]
        for matrix, earlier in self._steps:
            progress.current().check()
            columns.append(matrix_product(acting[matrix], columns[earlier], self.prime))
        return np.array(columns)

    def _equations(self, acting: Matrix, relations: Matrix, columns: Matrix, checked: slice) -> Matrix:
        """On the candidates, from the `checked` columns."""
        prime, (dimension, _, candidates) = self.prime, columns.shape
        equations = [matrix_product(relations, columns[checked], prime)]
        for matrix, spun in zip(acting, self._spun, strict=True):
            progress.current().check()
            left = matrix_product(matrix, columns[checked], prime)
            right = matrix_product(spun.T[checked], columns.reshape(dimension, -1), prime)
            equations.append(left - right.reshape(left.shape))
        stacked = np.concatenate(equations, axis=1)
        return stacked.reshape(stacked.shape[0] * stacked.shape[1], candidates)


def _null_columns(equations: Matrix, prime: int) -> tuple[Matrix, Matrix]:
    """Columns that span the solutions, and the ascending places where each ends with a 1."""
    rows, pivots = echelon(equations[equations.any(axis=1)], prime)
    spanning = np.eye(equations.shape[1], dtype=np.int64)
    spanning[pivots] -= rows
    free = spanning.diagonal().nonzero()[0]
    return free, spanning[:, free] % prime
