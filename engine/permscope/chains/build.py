"""Random Schreier–Sims, which also changes the base.

The base is read off an order of all the points: a point is a base point when the stabiliser of the points
before it moves it. So a base depends on the group and that order alone, never on chance.
"""

from collections.abc import Callable, Sequence
from random import Random

import numpy as np

from permscope import progress
from permscope._native import descent
from permscope._native.descent import descend, scramble, steer
from permscope._native.rows import conjugates, inverse, is_identity
from permscope._native.table import Table
from permscope.chains.rows import identity_rows
from permscope.points import Ints, identity_row

Sampler = Callable[[int, Random], Ints]
"""Gives so many random elements of a group."""

_POOL = 10
_SMALL_DEGREE = 100


def seed_from(rng: Random) -> int:
    return rng.getrandbits(64)


def orbit_by_orbit(roots: Ints) -> Ints:
    """The usual order of the points."""
    return np.argsort(roots, kind="stable").astype(np.int32)


def starting_with(first: Sequence[int] | Ints, point_order: Ints) -> Ints:
    return descent.starting_with(np.ascontiguousarray(first, dtype=np.int32), point_order)


def uniform_sampler(table: Table) -> Sampler:
    return lambda count, rng: table.random_rows(count, seed_from(rng), progress.current())


def product_sampler(generators: Ints) -> Sampler:
    """Nearly uniform elements from generators alone. Each call goes on mixing the last call's rows."""
    pool = identity_rows(0, generators.shape[1])

    def sample(count: int, rng: Random) -> Ints:
        nonlocal pool
        if len(pool) < max(count, 2):
            pool = identity_rows(max(count, 2), generators.shape[1])
            scramble(pool, generators, 3, seed_from(rng), progress.current())
        scramble(pool, generators, 4, seed_from(rng), progress.current())
        return pool[:count].copy()

    return sample


def extended(table: Table, rows: Ints, point_order: Ints, rng: Random) -> Table:
    return descend(table, rows, point_order, seed_from(rng), progress.current())


def probable_table(generators: Ints, point_order: Ints, rng: Random, start: Table | None = None) -> Table:
    """A table that holds the generators and that a whole pool of random elements could not enlarge."""
    progress.current().report("Building a stabiliser chain")
    table = Table(len(point_order), ()) if start is None else start
    if len(generators) <= _POOL and table.degree <= _SMALL_DEGREE:
        table = extended(table, generators, point_order, rng)  # so that people recognise the first labels
    sample = product_sampler(generators)
    while True:
        larger = extended(table, sample(_POOL, rng), point_order, rng)
        if larger is table:
            outsider = table.first_outsider(generators, progress.current())
            if outsider is None:
                return table
            larger = extended(table, generators[outsider : outsider + _POOL], point_order, rng)
        table = larger


def table_of_order(order: int, sample: Sampler, point_order: Ints, rng: Random) -> Table:
    """The complete table of a group of known order. Reaching the order is the proof."""
    table = Table(len(point_order), ())
    pool = min(4 + order.bit_length() // 16, _POOL + 2)
    while table.order < order:
        table = descend(table, sample(pool, rng), point_order, seed_from(rng), progress.current(), order)
    if table.order != order:
        raise AssertionError("a group is larger than its known order")
    return table


def rebased(table: Table, point_order: Ints, rng: Random) -> Table:
    """A complete table's group on the base that `point_order` gives.

    As far as an element takes the new base points to the old ones, the levels are only conjugated by it.
    """
    back, depth = steer(table, point_order)
    top, rest = cut(table, depth)
    sample = uniform_sampler(rest)
    if not is_identity(back):
        top, sample = top.renumbered(back), _conjugated(sample, inverse(back))
    rest = table_of_order(rest.order, sample, point_order, rng)
    return Table(table.degree, top.levels + rest.levels)


def _conjugated(sample: Sampler, by: Ints) -> Sampler:
    return lambda count, rng: conjugates(sample(count, rng), by)


def all_labels(table: Table) -> Ints:
    """From the last level up."""
    return np.concatenate(
        [identity_rows(0, table.degree), *(level.generators for level in table.levels[::-1])]
    )


def cut(table: Table, depth: int) -> tuple[Table, Table]:
    return Table(table.degree, table.levels[:depth]), Table(table.degree, table.levels[depth:])


def split(table: Table, points: Ints) -> tuple[Table, Table]:
    """The levels at `points`, which come first, and the levels of their pointwise stabiliser."""
    chosen = np.zeros(table.degree, dtype=bool)
    chosen[points] = True
    return cut(table, int(np.count_nonzero(chosen[table.base])))


def outsiders(table: Table, rows: Ints) -> Ints:
    """The rows that do not sift through the table."""
    outside: Ints = rows[(table.residues(rows, progress.current()) != identity_row(table.degree)).any(axis=1)]
    return outside
