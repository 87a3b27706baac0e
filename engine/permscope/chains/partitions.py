"""Invariant partitions of a transitive group on dense points. Each point names the least of its class."""

from collections.abc import Iterator
from itertools import islice
from random import Random

import numpy as np

from permscope import progress
from permscope._native.level import Level, level_of
from permscope._native.orbits import invariant_join, next_candidate
from permscope.chains.build import product_sampler
from permscope.chains.rows import classes, orbit_roots, restricted, stack
from permscope.numbers import is_prime
from permscope.points import Ints, identity_row

_SAMPLES = 6
_TRIES = 6


def joined(rows: Ints, first: int, second: int, roots: Ints | None = None) -> Ints:
    """The finest invariant partition, coarser than `roots`, that has the two points in one class."""
    return invariant_join(rows, roots, np.array([[first, second]], dtype=np.int32), progress.current())


def leaders(roots: Ints) -> Ints:
    return np.flatnonzero(roots == identity_row(len(roots))).astype(np.int32)


def on_classes(rows: Ints, roots: Ints) -> Ints:
    """The action on the classes of an invariant partition."""
    return _class_numbers(roots).take(rows.take(leaders(roots), axis=1))


def _class_numbers(roots: Ints) -> Ints:
    numbers: Ints = np.cumsum(roots == identity_row(len(roots)), dtype=np.int32).take(roots) - np.int32(1)
    return numbers


def stabiliser_sample(rows: Ints, point: int, rng: Random) -> Ints:
    """A few random elements that fix `point`. They usually, but not surely, have the stabiliser's orbits."""
    return _tree_and_sample(rows, point, rng)[1]


def _tree_and_sample(rows: Ints, point: int, rng: Random) -> tuple[Level, Ints]:
    pool = product_sampler(rows)(_SAMPLES + 3, rng)
    tree = level_of(point, pool[_SAMPLES:], progress.current())
    roots = orbit_roots(rows)
    if tree.size < np.count_nonzero(roots == roots[point]):
        tree = level_of(point, np.concatenate([pool, rows]), progress.current())
    stripped = [tree.inverse_representative(row[point]).take(row) for row in pool[:_SAMPLES]]
    return tree, stack(stripped, rows.shape[1])


def invariant_partitions(rows: Ints, rng: Random) -> Iterator[Ints]:
    """The non-trivial invariant partitions, each once, in constant memory.

    A partition is fixed by its class of point 0, and that class is reached by joining, in ascending order,
    the least of its points that is still missing. So a join is followed up only if it adds no lesser point.
    A point brings along its class and its orbit under the stabiliser of 0, so it has to lead both.
    """
    degree = rows.shape[1]
    if degree == 1 or is_prime(degree):
        return
    tree, sample = _tree_and_sample(rows, 0, rng)
    suborbits, pending = orbit_roots(sample), [(identity_row(degree), 0)]
    while pending:
        roots, after = pending.pop()
        if (point := next_candidate(tree, roots, suborbits, after, progress.current())) is None:
            continue
        pending.append((roots, point))
        if len(pending) == 1:
            progress.current().report("Finding block systems", point, degree)
        coarser = joined(rows, 0, point, roots)
        if np.count_nonzero(coarser[:point]) == np.count_nonzero(roots[:point]) and coarser.any():
            yield coarser
            pending.append((coarser, point))


def minimal_partition(rows: Ints, rng: Random, tries: int | None = None) -> Ints | None:
    """An invariant partition with the smallest blocks, or None for a primitive group.

    With `tries`, only so many of the shortest suborbits are tried, and neither answer is certain.
    """
    if rows.shape[1] == 1 or is_prime(rows.shape[1]):
        return None
    points, lengths = np.unique(orbit_roots(stabiliser_sample(rows, 0, rng))[1:], return_counts=True)
    best, best_size = None, rows.shape[1]
    for point in points[np.argsort(lengths, kind="stable")][:tries].tolist():
        roots = joined(rows, 0, point)
        if (size := int(np.count_nonzero(roots == 0))) < best_size:
            best, best_size = roots, size
            if size == 1 or is_prime(size):
                break
    return best


def minimal_among(rows: Ints, first: int, points: Ints) -> Ints:
    """A block system that no other refines, if `points` meets each orbit of the stabiliser of `first`.

    A primitive group has one block. A point is tried only while it shares the block of `first`.
    """
    roots, size = np.zeros(rows.shape[1], dtype=np.int32), rows.shape[1]
    for point in points.tolist():
        if is_prime(size):
            break
        if point != first and roots[point] == roots[first]:
            roots = joined(rows, first, point)
            size = int(np.count_nonzero(roots == roots[first]))
    return roots


def block_tower(rows: Ints, rng: Random) -> Iterator[tuple[Ints, Ints]]:
    """The actions on the points and on ever larger blocks, each with the block number of every point.

    The tower need not be as long as it could be.
    """
    number = identity_row(rows.shape[1])
    while rows.shape[1] > 1:
        yield rows, number
        if (roots := minimal_partition(rows, rng, _TRIES)) is None:
            return
        rows, number = on_classes(rows, roots), _class_numbers(roots).take(number)


def block_towers(rows: Ints, rng: Random) -> list[Ints]:
    """Invariant partitions of any group's points: the n-th has the n-th system of each orbit's tower."""
    partitions: list[Ints] = []
    for orbit in classes(orbit_roots(rows)):
        for height, (_, number) in enumerate(islice(block_tower(restricted(rows, orbit), rng), 1, None)):
            if height == len(partitions):
                partitions.append(identity_row(rows.shape[1]))
            partitions[height][orbit] = orbit[np.unique(number, return_index=True)[1]][number]
    return partitions
