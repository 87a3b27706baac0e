"""A normaliser's orbits on subspaces, and its stabilisers. Each is proven by reaching its known order."""

from collections.abc import Iterable, Iterator
from random import Random
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.level import level_of
from permscope._native.subspaces import SubspaceOrbits
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import identity_rows, side_by_side
from permscope.errors import LimitReached
from permscope.numbers import grouped
from permscope.points import Ints
from permscope.sections.linear import Matrix

MOST_COMPARED = 4_000_000
_AT_ONCE = 64


class NormaliserOver(NamedTuple):
    """A group that a normal subgroup of it, of the given `index`, and the `rows` generate."""

    rows: Ints
    index: int


def orbit_leaders(batches: Iterable[Matrix], matrices: Matrix, prime: int) -> Iterator[tuple[Matrix, int]]:
    """The first basis of each orbit on the subspaces, which come once each, and the orbit's length."""
    matrices = matrices[(matrices != np.eye(matrices.shape[1], dtype=np.int64)).any(axis=(1, 2))]
    met: dict[int, SubspaceOrbits] = {}
    for batch in batches:
        rank = batch.shape[1]
        if not len(matrices) or rank in (0, matrices.shape[1]):
            yield from ((basis, 1) for basis in batch)
            continue
        if rank not in met:
            met[rank] = SubspaceOrbits(_narrow(matrices), prime, rank, MOST_COMPARED)
        for start in range(0, len(batch), _AT_ONCE):
            found = met[rank].new_orbits(_narrow(batch[start : start + _AT_ONCE]), progress.current())
            if found is None:
                raise LimitReached(
                    f"One step would compare more than {grouped(MOST_COMPARED)} subgroups to see which are "
                    "conjugate, which is the limit."
                )
            yield from ((batch[start + place], length) for place, length in found)


def stabiliser_over(
    group: PermGroup,
    inner: Ints,
    order: int,
    acting: NormaliserOver,
    matrices: Matrix,
    basis: Matrix,
    length: int,
    prime: int,
) -> NormaliserOver:
    """Of a subspace whose orbit has this length. The normal subgroup ⟨inner⟩ has this order, and fixes it."""
    if length == 1:
        return acting
    if length == acting.index:
        return NormaliserOver(acting.rows[:0], 1)
    watcher = progress.current()
    orbit = SubspaceOrbits(_narrow(matrices), prime, len(basis), length)
    orbit.new_orbits(_narrow(basis[np.newaxis]), watcher)
    watcher.require_memory(4 * length * (len(inner) + 60), "Finding a normaliser")
    outer = side_by_side(acting.rows, orbit.action(watcher))
    fixing = side_by_side(inner, identity_rows(len(inner), length))
    mixed = build.product_sampler(np.concatenate([outer, fixing]))
    transversal = Table(outer.shape[1], [level_of(group.degree, outer, watcher)])

    def sample(count: int, rng: Random) -> Ints:
        return np.ascontiguousarray(transversal.residues(mixed(count, rng), watcher)[:, : group.degree])

    index = acting.index // length
    table = build.table_of_order(order * index, sample, group.point_order, seeded())
    return NormaliserOver(PermGroup(group.domain, table=table).rows, index)


def _narrow(matrices: Matrix) -> Ints:
    return np.ascontiguousarray(matrices, dtype=np.int32)
