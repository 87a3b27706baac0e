"""Elements of a non-trivial group by number: all of them, or whole conjugacy classes."""

import numpy as np

from permscope import progress
from permscope._native.element_tree import ElementTree
from permscope._native.rows import inverse
from permscope.chains import build
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup, seeded
from permscope.errors import LimitReached
from permscope.maps.map import Map
from permscope.numbers import grouped
from permscope.points import Ints, identity_row

MOST_LISTED = 2_500_000

_LETTERS = 4  # some are random, which keeps the paths short


class ElementIndex:
    """The base ascends, so base images sort as the rows do."""

    def __init__(self, group: PermGroup, by_classes: bool) -> None:
        self.group, rng = group, seeded()
        table = build.rebased(group.table, identity_row(group.degree), rng)
        letters = few_generators(group, _LETTERS - 1)
        letters = np.concatenate([letters, group.sampler()(max(1, _LETTERS - len(letters)), rng)])
        self.tree = ElementTree(letters, np.array(table.base, dtype=np.int32), by_classes)
        if not by_classes:
            self.add(identity_row(group.degree), group.order())

    def __len__(self) -> int:
        return self.tree.count

    def add(self, row: Ints, size: int) -> None:
        """A class that is not there yet."""
        require_listable(len(self) + size)
        self.tree.add(row, size, progress.current())

    def rows(self, numbers: Ints) -> Ints:
        return self.tree.images(numbers, identity_row(self.group.degree), progress.current())

    def numbers(self, rows: Ints) -> Ints:
        """Of members of the group; -1 for one that is not listed."""
        return self.tree.find(rows.take(self.tree.base, axis=1))

    def times(self, row: Ints) -> Ints:
        """The number of each element times this one."""
        return self.tree.find(row.take(self.tree.keys))

    def conjugated(self, row: Ints, numbers: Ints) -> Ints:
        asked = inverse(row).take(self.tree.base)
        return self.tree.find(row.take(self.tree.images(numbers, asked, progress.current())))

    def mapped(self, automorphism: Map, numbers: Ints) -> Ints:
        tree = self.tree
        images, count = automorphism.act(np.concatenate([tree.letters, tree.roots])), len(tree.letters)
        return tree.find(tree.images(numbers, tree.base, progress.current(), images[:count], images[count:]))


def require_listable(count: int) -> None:
    if count > MOST_LISTED:
        raise LimitReached(
            f"It takes a list of more than {grouped(MOST_LISTED)} of its elements, which is the limit."
        )
