"""Generators that depend on the group alone, and not on how it was found.

Order the elements by their rows. Taking again and again the least element that the earlier ones do not
generate climbs the chain whose base is the points in order, from its end. Documents name these generators, so
every choice here is part of the file format.
"""

from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope._native.level import Level
from permscope.chains.group import PermGroup
from permscope.chains.rows import orbit_roots, stack
from permscope.perm import Perm
from permscope.points import Ints, identity_row


def least_generators(group: PermGroup) -> list[Perm]:
    """Ascending, and without those that the later ones generate."""
    levels, rows = group.table_from(identity_row(group.degree)).levels, list[Ints]()
    for depth in reversed(range(len(levels))):
        level = levels[depth]
        while True:
            progress.current().check()
            roots = orbit_roots(stack(rows, group.degree))
            unreached = level.orbit[roots[level.orbit] != roots[level.point]]
            if not len(unreached):
                break
            rows.append(_least(level.representative(int(unreached.min())), levels[depth + 1 :]))
    return without_needless(group, [group.decode(row) for row in reversed(rows)])[::-1]


def _least(row: Ints, levels: Sequence[Level]) -> Ints:
    """In the coset of the row, under the group of these levels."""
    for level in levels:
        row = row.take(level.representative(int(level.orbit[np.argmin(row[level.orbit])])))
    return row


def without_needless(group: PermGroup, generators: Sequence[Perm]) -> list[Perm]:
    """Of the group's `generators`, each that the earlier ones do not generate."""
    kept: list[Perm] = []
    so_far = PermGroup.generated_by(kept)
    for perm in filter(None, generators):
        progress.current().check()
        if not so_far.contains(perm):
            kept.append(perm)
            so_far = PermGroup.generated_by(kept, order=group.order())
    return kept
