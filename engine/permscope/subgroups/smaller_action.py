"""A faithful action on fewer points, by dropping orbits and by passing to blocks.

An image is faithful if a table of its elements reaches the group's order, however that table was found.
"""

from collections.abc import Callable, Iterator
from random import Random

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import joined, leaders, minimal_partition
from permscope.chains.rows import classes, restricted
from permscope.maps.blocks import BlockAction
from permscope.maps.map import Map
from permscope.points import Domain, Ints, identity_row

_TRIES = 4


def smaller_action(group: PermGroup, is_small: Callable[[PermGroup], bool]) -> Map | None:
    """It goes on until the image is small, or no step is found. None if there was not even one."""
    rng, image, images = seeded(), group, identity_row(group.degree)
    while not is_small(image):
        steps = ((step, _image(image, step)) for step in _steps(image, rng))
        found = next((pair for pair in steps if pair[1].probable_order() == group.order()), None)
        if found is None:
            break
        images = np.where(images < 0, images, found[0][images])
        image = PermGroup(found[1].domain, (group.names, found[1].rows), found[1].probable_table)
    if image is group:
        return None
    blocks = (block for block in classes(images) if images[block[0]] >= 0)
    return BlockAction(group, map(group.domain.labels_at, blocks))


def _steps(group: PermGroup, rng: Random) -> Iterator[Ints]:
    """Each gives every point its number in a smaller action, or -1."""
    is_needed = np.isin(group.roots, group.roots[group.table.base])
    if not is_needed.all():
        yield _numbered(np.where(is_needed, identity_row(group.degree), -1))
    for orbit in sorted(classes(group.roots), key=len, reverse=True):
        roots = identity_row(group.degree).copy()
        if len(orbit) < group.degree:
            roots[orbit] = -1
            yield _numbered(roots)
        for blocks in _partitions(restricted(group.rows, orbit), rng):
            roots[orbit] = orbit[blocks]
            yield _numbered(roots)


def _partitions(rows: Ints, rng: Random) -> Iterator[Ints]:
    if (minimal := minimal_partition(rows, rng, _TRIES)) is not None:
        tried = (joined(rows, 0, rng.randrange(1, rows.shape[1])) for _ in range(_TRIES))
        yield from (roots for roots in tried if len(leaders(roots)) > 1)
        yield minimal


def _numbered(roots: Ints) -> Ints:
    numbers = np.cumsum(roots == identity_row(len(roots)), dtype=np.int32) - np.int32(1)
    return np.where(roots < 0, roots, numbers[roots])


def _image(group: PermGroup, step: Ints) -> PermGroup:
    progress.current().report("Looking for an action on fewer points")
    numbers, firsts = np.unique(step, return_index=True)
    rows = step.take(group.rows.take(firsts[numbers >= 0], axis=1))
    return PermGroup(Domain.numbered(rows.shape[1]), (group.names, rows))
