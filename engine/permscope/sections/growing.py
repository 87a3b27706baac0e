"""A table that grows by one step of prime index at a time, and so needs no proof.

Let z normalise H, with zᵖ in H. Sift z through H's table. What is left fixes the base points before some
level, and takes that level's orbit to p disjoint copies of it. Those p copies account for the whole index,
so it is the only level that changes (Sims).
"""

import numpy as np

from permscope import progress
from permscope._native.level import Level, level_of
from permscope._native.table import Table
from permscope.points import Ints


class GrowingTable:
    """It has a level at each point of `base`, which is a base for every group that it will hold."""

    def __init__(self, base: list[int], start: Table) -> None:
        """The base of `start` is a part of `base`, in its order."""
        known, none = {level.point: level for level in start.levels}, np.empty((0, start.degree), np.int32)
        progress.current().require_memory(4 * len(base) * start.degree, "The stabiliser chain")
        levels = [known.get(point) or level_of(point, none, progress.current()) for point in base]
        self.table = Table(start.degree, levels)

    def add(self, row: Ints) -> Ints | None:
        """The new label, which is the row modulo the group so far; None if that holds it already."""
        residue, depth = self.table.sift(row)
        if depth == len(self.table):
            return None
        levels = list(self.table.levels)
        levels[depth] = with_label(levels[depth], residue)
        self.table = Table(len(row), levels)
        return residue

    def finished(self) -> Table:
        """Without the levels of one point."""
        return Table(self.table.degree, [level for level in self.table.levels if level.size > 1])


def with_label(level: Level, row: Ints) -> Level:
    return level_of(level.point, np.concatenate([level.generators, row[np.newaxis]]), progress.current())
