"""A composition series of a module over GF(p), and all its submodules. Matrices act on rows from the right.

Let M be a minimal submodule. A submodule either holds M, or is a complement to M in one that does; and the
complements are the solutions of a linear system. So going down a composition series finds each just once.
"""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from permscope import progress
from permscope.chains.group import seeded
from permscope.sections.linear import Matrix, echelon, inverse
from permscope.sections.meataxe import proper_submodule

_BATCH_ENTRIES = 1 << 13


def adapted_basis(matrices: Matrix, prime: int) -> tuple[Matrix, list[int]]:
    """A basis, and the places from 0 to d from which its rows span the terms of a composition series.

    `matrices` has the shape (count, d, d).
    """
    whole, rng = np.eye(matrices.shape[1], dtype=np.int64), seeded()
    factors, cuts = [whole[:0]], [0]
    waiting = [(whole, _without_repeats(matrices, prime))] if len(whole) else []
    while waiting:
        progress.current().report("Splitting a module", cuts[-1], len(whole))
        rows, acting = waiting.pop()
        if not len(acting := acting[(acting != whole[: len(rows), : len(rows)]).any(axis=(1, 2))]):
            factors.append(rows)
            cuts += range(cuts[-1] + 1, cuts[-1] + len(rows) + 1)
        elif (proper := proper_submodule(acting, prime, rng)) is None:
            factors.append(rows)
            cuts.append(cuts[-1] + len(rows))
        else:
            basis, pivots = echelon(proper, prime)
            free, projection = quotient_map(basis, prime)
            waiting.append((basis @ rows % prime, basis @ acting[:, :, pivots] % prime))
            waiting.append((rows[free], acting[:, free] @ projection % prime))
    return np.concatenate(factors), cuts


def quotient_map(basis: Matrix, prime: int) -> tuple[Matrix, Matrix]:
    """For a reduced echelon basis: the unit vectors that complete it, and the matrix onto their span."""
    pivots, projection = pivots_of(basis), np.eye(basis.shape[1], dtype=np.int64)
    projection[pivots] -= basis
    free = projection.diagonal().nonzero()[0]
    return free, projection[:, free] % prime


def pivots_of(basis: Matrix) -> Matrix:
    return (basis != 0).argmax(axis=1) if basis.size else np.zeros(0, dtype=np.int64)


def submodules(matrices: Matrix, prime: int) -> Iterator[Matrix]:
    """Each once, as its reduced echelon basis, from the whole module to 0."""
    return (echelon(basis, prime)[0] for batch in submodule_batches(matrices, prime) for basis in batch)


def submodule_batches(matrices: Matrix, prime: int) -> Iterator[Matrix]:
    """The same in stacks of one dimension, whose bases are in no special form."""
    basis, cuts = adapted_basis(matrices, prime)
    if len(cuts) <= 2:
        yield from (basis[np.newaxis, cut:] for cut in cuts)
        return
    adapted = (basis @ _without_repeats(matrices, prime) % prime) @ inverse(basis, prime) % prime
    blocks = [adapted[:, :end, :end] for end in cuts[1:]]
    levels = [iter([basis[:0, :0]])]  # level i runs through the submodules of the quotient by term i
    while levels:
        if (upper := next(levels[-1], None)) is None:
            levels.pop()
        elif len(levels) < len(blocks):
            levels.append(chain.from_iterable(_over(upper, blocks[len(levels) - 1], prime)))
        else:
            yield from (batch @ basis % prime for batch in _over(upper, adapted, prime))


def _over(upper: Matrix, matrices: Matrix, prime: int) -> Iterator[Matrix]:
    """The submodules with the image `upper` modulo the last coordinates, which are a minimal submodule.

    Rows (upper | X) span one if they are mapped to their combinations: Q X = T + X R for every matrix.
    """
    progress.current().check()
    (count, start), end = upper.shape, matrices.shape[1]
    width = end - start
    whole = np.eye(count + width, end, start - count, dtype=np.int64)
    whole[:count, :start] = upper
    yield whole[np.newaxis]
    progress.current().require_memory(24 * len(matrices) * (count * width) ** 2, "Finding submodules")
    moved = upper @ matrices[:, :start] % prime
    system = np.zeros((count, width, len(matrices), count, width), dtype=np.int64)
    across, down = np.arange(width), np.arange(count)
    system[:, across, :, :, across] = moved[:, :, pivots_of(upper)].transpose(2, 0, 1)
    system[down, :, :, down] -= matrices[:, start:, start:].transpose(1, 0, 2)
    wanted = moved[:, :, start:].ravel()
    if (found := solutions(system.reshape(count * width, len(wanted)) % prime, wanted, prime)) is not None:
        for batch in affine_points(*found, prime):
            bases = np.empty((len(batch), count, end), dtype=np.int64)
            bases[:, :, :start], bases[:, :, start:] = upper, batch.reshape(len(batch), count, width)
            yield bases


def solutions(system: Matrix, wanted: Matrix, prime: int) -> tuple[Matrix, Matrix] | None:
    """One x with x · system = wanted, and a basis of the differences between them."""
    unknowns = len(system)
    reduced = echelon(np.concatenate([system, wanted[np.newaxis]]).T, prime)[0]
    if len(reduced) and not reduced[-1, :unknowns].any():
        return None
    spanning = quotient_map(reduced, prime)[1].T[:, :unknowns]
    return -spanning[-1] % prime, spanning[:-1]


def affine_points(origin: Matrix, directions: Matrix, prime: int) -> Iterator[Matrix]:
    """The origin plus each combination of the directions, in stacks."""
    total, batch = prime ** len(directions), max(_BATCH_ENTRIES // max(len(origin), 1), 1)
    for start in range(0, total, batch):
        progress.current().check()
        numbers = np.arange(start, min(start + batch, total), dtype=np.int64)
        weights = [prime**place for place in range(len(directions)) if prime**place < start + batch]
        digits: Matrix = numbers[:, np.newaxis] // np.array(weights, dtype=np.int64) % prime
        yield (origin + digits @ directions[: len(weights)]) % prime


def _without_repeats(matrices: Matrix, prime: int) -> Matrix:
    """Nor the identity."""
    dimension = matrices.shape[1]
    distinct = {matrix.tobytes(): matrix for matrix in np.asarray(matrices, dtype=np.int64) % prime}
    distinct.pop(np.eye(dimension, dtype=np.int64).tobytes(), None)
    return np.array(list(distinct.values()), dtype=np.int64).reshape(len(distinct), dimension, dimension)
