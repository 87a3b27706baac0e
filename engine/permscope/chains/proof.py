"""The proof that a table is complete, from the last level up.

At each level the table below is already proven to be a group H. With L = ⟨H, the level's labels⟩, the
level is right when its orbit Δ is L's orbit of the base point α, and the stabiliser L_α is no more than H.
There are three ways to show that; each is a theorem, and the one expected to be cheapest is taken. A long
table is first held against an upper bound for the order, which settles all its levels at once.
"""

from random import Random

import numpy as np

from permscope import progress
from permscope._native.level import Level
from permscope._native.table import Table
from permscope.chains import regular, suborbits
from permscope.chains.bound import order_bound
from permscope.chains.build import extended, probable_table
from permscope.chains.layer import Incomplete, Layer, layers_of
from permscope.chains.rows import orbit_roots
from permscope.chains.schreier import check_schreier_generators, schreier_cost, test_points
from permscope.points import Ints, identity_row

# Costs, in look-ups
_NEGLIGIBLE = 200_000  # less than it takes to plan a better way
_ORBIT_BOUND = 2_000_000
_MODERATE_SIFTS = 300
_LONG = 10  # levels


def proven_table(table: Table, generators: Ints, point_order: Ints, rng: Random) -> Table:
    """Completes a table of elements of ⟨generators⟩, and proves it."""
    if _bound_is_worth_trying(table, generators) and table.order == order_bound(generators, _order, rng):
        return table
    proven: list[Level] = []
    while (witness := missing_element(table, generators, rng, proven)) is not None:
        table = extended(table, witness[np.newaxis], point_order, rng)
        table = probable_table(generators, point_order, rng, table)
    return table


def _order(generators: Ints, rng: Random) -> int:
    point_order = identity_row(generators.shape[1])
    return proven_table(probable_table(generators, point_order, rng), generators, point_order, rng).order


def _bound_is_worth_trying(table: Table, generators: Ints) -> bool:
    if len(table) < _LONG:
        return False
    level_by_level = len(table) * (_NEGLIGIBLE + len(table) * table.sift_cost * table.degree / 8)
    orbit_count = int(np.count_nonzero(np.bincount(orbit_roots(generators)) > 1))
    return level_by_level > _ORBIT_BOUND * orbit_count


def missing_element(
    table: Table, generators: Ints, rng: Random, proven: list[Level] | None = None
) -> Ints | None:
    """An element of ⟨generators⟩ that does not sift to the identity, or None if the table is complete.

    `proven` is kept up to date with the levels proven so far, from the last up. A level's proof rests on it
    and those below alone, so it holds for every table that ends in the very same levels.
    """
    proven = [] if proven is None else proven
    watcher = progress.current()
    try:
        for done, layer in enumerate(layers_of(table)):
            if done < len(proven) and proven[done] is layer.level:
                continue
            del proven[done:]
            watcher.report(f"Proving the order, level {done + 1} of {len(table)}", done, len(table))
            _check(layer, rng)
            proven.append(layer.level)
    except Incomplete as failure:
        return failure.witness
    outsider = table.first_outsider(generators, watcher)
    return None if outsider is None else generators[outsider]


def _check(layer: Layer, rng: Random) -> None:
    degree = layer.table.degree
    if schreier_cost(layer, degree) < _NEGLIGIBLE:
        check_schreier_generators(layer, identity_row(degree))
        return
    layer.require_closed_orbit()
    points = test_points(layer)
    cost, moderate = schreier_cost(layer, len(points)), _MODERATE_SIFTS * layer.table.sift_cost * degree
    if cost > moderate > 10 * _NEGLIGIBLE and (
        suborbits.check(layer, moderate, rng) or regular.check(layer, rng)
    ):
        return
    if not suborbits.check(layer, cost, rng):
        check_schreier_generators(layer, points)
