"""A minimal normal subgroup of a primitive group, and the action on one by conjugation.

Let Q ≠ 1 be a perfect normal subgroup of a primitive group of degree n. If n is no proper power, the group
is almost simple or has the socle T × T with |T| = n (O'Nan–Scott). Then Q lies in the socle, since outer
automorphism groups are solvable. Otherwise take a simple or abelian subnormal subgroup of Q. Its normal
closure is a product of its conjugates, or lies in the Fitting subgroup: minimal normal either way.
"""

from collections.abc import Callable
from math import gcd

import numpy as np

from permscope import progress
from permscope._native.orbits import invariant_join
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import joined
from permscope.chains.rows import side_by_side, stack
from permscope.maps.dense import DenseAction, on_cells
from permscope.normal.block_frames import BlockFrames
from permscope.numbers import prime_powers
from permscope.points import identity_row
from permscope.structure.splits import ByCosets, BySuborbits, usual_split


def perfect_residual(group: PermGroup) -> PermGroup:
    while (derived := group.kept(derived_subgroup)).order() < group.order():
        group = derived
    return group


def minimal_normal(normal: PermGroup, primitive: Callable[[], PermGroup]) -> PermGroup:
    """Inside a normal subgroup that is not solvable. The primitive group is made only if it is needed."""
    perfect, degree = perfect_residual(normal), normal.degree
    is_power = gcd(*(exponent for _, exponent in prime_powers(degree))) > 1
    if not is_power and perfect.order() != degree**2:
        return perfect
    subnormal = _least_subnormal(perfect)
    return perfect if subnormal is perfect else normal_closure(primitive(), subnormal.rows)


def _least_subnormal(group: PermGroup) -> PermGroup:
    """It is simple or abelian. Such a group is its own."""
    progress.current().report("Looking for a normal subgroup")
    if isinstance(split := usual_split(group), tuple):
        return group
    if isinstance(split, ByCosets | BySuborbits):
        return _least_subnormal(split.normal)
    phi = split.map(group)
    if phi.kernel().order() > 1:
        return _least_subnormal(phi.kernel())
    subnormal = _least_subnormal(phi.image())
    return group if subnormal is phi.image() else phi.preimage_of(subnormal)


def conjugation(group: PermGroup, socle: PermGroup, frames: BlockFrames, local: PermGroup) -> DenseAction:
    """An action whose kernel is the centraliser of `socle`, a non-abelian minimal normal subgroup.

    `socle` keeps each block and acts on the first as `local`. If that is regular, the orbitals of its
    centraliser are its elements, on which it acts by conjugation and so not regularly.
    """
    if local.order() > local.degree:
        return _on_stabilisers(group, socle)
    action = frames.on_orbitals(_centraliser_of_regular(local))
    image = action.map(socle).image()
    whole = PermGroup(image.domain, (group.names, action.act(group.rows)))
    return _on_stabilisers(whole, image).after(action.act)


def _on_stabilisers(group: PermGroup, socle: PermGroup) -> DenseAction:
    """On the conjugates of a point's stabiliser in `socle`, which is neither trivial nor all.

    The centraliser fixes them. The kernel is normal and does not hold `socle`, so it centralises it.
    """
    point, stabiliser = socle.table.base[0], build.all_labels(build.cut(socle.table, 1)[1])
    orbit = np.flatnonzero(group.roots == group.roots[point]).astype(np.int32)
    fixed = orbit[(stabiliser.take(orbit, axis=1) == orbit).all(axis=0)]
    pairs = np.stack([np.full_like(fixed, point), fixed], axis=1)
    return on_cells(invariant_join(group.rows, None, pairs, progress.current()), orbit)


def _centraliser_of_regular(group: PermGroup) -> Table:
    """In the symmetric group. Joining a point with one of a second copy gives the graph of an element."""
    degree, twice = group.degree, side_by_side(group.rows, group.rows)
    rows = stack([joined(twice, 0, degree + int(row[0]))[degree:] for row in group.rows], degree)
    return build.table_of_order(degree, build.product_sampler(rows), identity_row(degree), seeded())
