"""Sylow subgroups of the symmetric and alternating groups.

Cut the points 0 … n−1 into runs, aₖ of length pᵏ for each digit aₖ of n in base p, the longest first. The
standard Sylow subgroup W of Sₙ is the product of the iterated wreath products of Cₚ on the runs. Its
normaliser also multiplies each digit of a run's points by a unit, and permutes runs of one length, so it has
the order |W| · ∏ aₖ! (p−1)^(k·aₖ). Aₙ has the even halves of both, except that for p = 2 the normaliser is
larger in A₄ and A₅.
"""

from collections.abc import Iterator
from math import factorial, prod
from random import Random

import numpy as np

from permscope import progress
from permscope._native.level import level_of
from permscope._native.rows import inverse, parities
from permscope.chains import build
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import of_order
from permscope.chains.partitions import leaders, minimal_partition, on_classes
from permscope.chains.rows import classes, conjugates, orbit_roots, restricted, stack
from permscope.numbers import p_part, primitive_root
from permscope.points import Ints, identity_row


def is_giant(group: PermGroup, prime: int) -> bool:
    """Whether the group is symmetric or alternating on its whole domain, and no exception."""
    index = giant_index(group, group.degree)
    return index == 1 or (index == 2 and (prime > 2 or group.degree > 5))


def giant_sylow(group: PermGroup, prime: int) -> PermGroup:
    rows = stack(list(_wreath_generators(group.degree, prime)), group.degree)
    return _part_in(group, p_part(group.order(), prime), rows)


def giant_normaliser(group: PermGroup, sylow_rows: Ints, prime: int) -> PermGroup:
    degree = group.degree
    rows = stack([*_wreath_generators(degree, prime), *_outer_generators(degree, prime)], degree)
    outer = prod(factorial(count) * (prime - 1) ** (k * count) for k, _, count in _runs(degree, prime))
    order = p_part(factorial(degree), prime) * outer * group.order() // factorial(degree)
    return _part_in(group, order, conjugates(rows, _arrangement(sylow_rows, prime)))


def giant_carrier(group: PermGroup, rows: Ints, target_rows: Ints, prime: int) -> Ints:
    """An element of the group that conjugates one Sylow subgroup to another."""
    there, back = inverse(_arrangement(rows, prime)), _arrangement(target_rows, prime)
    if not group.table.contains(back.take(there)):
        there = _scaling(group.degree, 0, _runs(group.degree, prime)[0][0], 0, prime).take(there)
    return back.take(there)


def _part_in(group: PermGroup, order: int, rows: Ints) -> PermGroup:
    """The intersection of the giant with ⟨rows⟩."""
    odd, sample_all = rows[parities(rows) == 1], build.product_sampler(rows)
    if not len(odd) or len(group.table) == group.degree - 1:
        return of_order(group, order, sample_all)

    def sample(count: int, rng: Random) -> Ints:
        drawn = sample_all(count, rng)
        return np.where(parities(drawn)[:, np.newaxis] == 1, odd[0].take(drawn), drawn)

    return of_order(group, order, sample)


def _runs(degree: int, prime: int) -> list[tuple[int, int, int]]:
    """For each digit that is not 0, from the highest: k, where the runs of length pᵏ start, and how many."""
    digits = ((k, degree // prime**k % prime) for k in reversed(range(degree.bit_length())))
    return [(k, degree - degree % prime ** (k + 1), count) for k, count in digits if count]


def _turn(degree: int, start: int, length: int, step: int) -> Ints:
    row = identity_row(degree)
    row[start : start + length] = start + (identity_row(length) + step) % length
    return row


def _wreath_generators(degree: int, prime: int) -> Iterator[Ints]:
    for height, start, count in _runs(degree, prime):
        for run in range(count):
            for k in range(height):
                yield _turn(degree, start + run * prime**height, prime ** (k + 1), prime**k)


def _outer_generators(degree: int, prime: int) -> Iterator[Ints]:
    for height, start, count in _runs(degree, prime):
        length = prime**height
        yield _turn(degree, start, count * length, length)
        yield _turn(degree, start, min(count, 2) * length, length)
        yield from (_scaling(degree, start, height, k, prime) for k in range(height))


def _scaling(degree: int, start: int, height: int, k: int, prime: int) -> Ints:
    """An odd element that normalises W. It multiplies a run's k-th digit by a primitive root, if p > 2."""
    if prime == 2:
        return _turn(degree, start, 2, 1)
    row, digits = identity_row(degree), np.arange(prime**height) // prime**k % prime
    row[start : start + len(digits)] += (digits * primitive_root(prime) % prime - digits) * prime**k
    return row


def _arrangement(rows: Ints, prime: int) -> Ints:
    """A permutation that conjugates W to a group that holds the p-group ⟨rows⟩."""
    orbits = sorted(classes(orbit_roots(rows)), key=len, reverse=True)
    return np.concatenate([o[_run(restricted(rows, o), prime)] if len(o) > 2 else o for o in orbits])


def _run(rows: Ints, prime: int) -> Ints:
    """The points of a transitive p-group, where each block of a tower is p translates of the one before."""
    tree = level_of(0, rows, progress.current())
    points, firsts = identity_row(1), identity_row(rows.shape[1])
    while len(firsts) > 1:
        roots = minimal_partition(rows, seeded()) if len(firsts) > prime else None
        roots = np.zeros_like(firsts) if roots is None else roots
        step, translates = tree.representative(firsts[roots == 0][1]), [points]
        for _ in range(prime - 1):
            translates.append(step.take(translates[-1]))
        points, firsts, rows = np.concatenate(translates), firsts[leaders(roots)], on_classes(rows, roots)
    return points
