"""The conjugacy classes of a group, ready to be sorted and searched, and the members of one."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, stack
from permscope.conjugacy.classes import class_of, conjugacy_classes
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.errors import LimitReached
from permscope.lazy import once
from permscope.perm import Perm
from permscope.points import Ints, as_ints
from permscope.structure.properties import OrderCounts
from permscope_desktop.compute.element_orders import exact_orders, most_classes
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.patience import up_to, within
from permscope_desktop.features.elements.compute.ranking import Ranking

SMALL_GROUP = 5_040
"""Up to this order each class is represented by its first member in the natural order."""

_SMALL_ENTRIES = 2_000_000
_FIRST_PAGE, _FIRST_SECONDS = 500, 0.4


class RankedClasses:
    """With a `shortfall` there are more. It is not `is_final` while the search for them goes on."""

    def __init__(self, classes: Sequence[ConjugacyClass], shortfall: str = "", is_final: bool = True) -> None:
        progress.current().report("Sorting the classes")
        self.classes, self.shortfall, self.is_final = classes, shortfall, is_final
        self.types = Ranking.of((each.cycle_type.moved, each.cycle_type) for each in classes)
        self.orders = Ranking.of(each.order for each in classes)
        self.sizes = Ranking.of(each.size for each in classes)
        self.is_complete = is_final and not shortfall
        self.covered = sum(size * count for size, count in self.sizes.counts())


def _ranked(group: PermGroup) -> RankedClasses:
    return RankedClasses(*up_to(most_classes(group.degree), group.found(conjugacy_classes)))


class ClassList:
    """A class is known by its number in `ranked.classes`. `usual` has them by order, size and cycle type."""

    def __init__(self, explored: Explored, ranked: RankedClasses) -> None:
        self.explored, self.ranked, group = explored, ranked, explored.group
        self.is_small = group.order() <= min(SMALL_GROUP, _SMALL_ENTRIES // max(group.degree, 1))
        self._shown: dict[int, int] = {}
        self.natural = ranked.types.ranks
        if self.is_small:
            keys = [natural_key(explored, group.decode(rows[0])) for rows in self.members]
            self.natural = as_ints(np.argsort(sorted(range(len(keys)), key=keys.__getitem__)))
        self.usual = np.lexsort((self.natural, ranked.sizes.ranks, ranked.orders.ranks))
        self.orders: OrderCounts | None = exact_orders(group) if ranked.is_complete else None

    @once
    def members(self) -> list[Ints]:
        """Of each class of a small group."""
        return [members_of(self.explored, each.row, each.size, each.size) for each in self.ranked.classes]

    def representative(self, number: int) -> Perm:
        row = self.members[number][0] if self.is_small else self.ranked.classes[number].row
        self._shown[hash(row.tobytes())] = number
        return self.explored.group.decode(row)

    def number_of(self, element: Perm) -> int | None:
        """A representative that was shown needs no search."""
        number = self._shown.get(hash(self.explored.group.member_row(element).tobytes()))
        if number is not None and self.representative(number) == element:
            return number
        return class_of(self.ranked.classes, element)


def all_classes(explored: Explored) -> ClassList:
    return ClassList(explored, explored.group.kept(_ranked))


def first_classes(proven: Proven) -> ClassList:
    """Those that a moment gives, which may be all."""
    found = proven.explored.group.found(conjugacy_classes)
    classes = [found[0]]
    with suppress(LimitReached):
        within(_FIRST_SECONDS, classes.extend, islice(found, 1, _FIRST_PAGE))
    if found.is_complete:
        return all_classes(proven.explored)
    return ClassList(proven.explored, RankedClasses(classes, is_final=False))


def completed(first: ClassList) -> ClassList:
    return first if first.ranked.is_final else all_classes(first.explored)


def members_of(explored: Explored, row: Ints, size: int, most: int) -> Ints:
    """A whole class in the natural order, or else the conjugates nearest to `row`."""
    group, wanted = explored.group, min(size, most)
    found, layer = {row.tobytes(): row}, [row]
    while len(found) < wanted:
        before, rows = len(found), stack(layer, group.degree)
        for generator in group.rows:
            progress.current().check()
            found.update((each.tobytes(), each) for each in conjugates(rows, generator))
            if len(found) >= wanted:
                break
        layer = list(found.values())[before:]
    members = list(found.values())[:wanted]
    if size <= most:
        members.sort(key=lambda each: natural_key(explored, group.decode(each)))
    return stack(members, group.degree)
