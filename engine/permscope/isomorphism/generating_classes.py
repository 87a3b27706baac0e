"""Few elements that generate a group, chosen so that any isomorphism takes them to the other group's.

Classes are of one kind if they have one size and their elements one order. The kinds with few elements are
taken first, and of each only the classes outside the characteristic subgroup that is generated so far.
"""

from collections import defaultdict
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import stack
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.isomorphism.listing import ElementIndex, require_listable
from permscope.isomorphism.small_classes import Alike, classes_by_size
from permscope.lazy import once
from permscope.points import Ints

_FEW_ELEMENTS = 2_000  # a kind with fewer is taken without a look at the larger classes


class ClassKind(NamedTuple):
    size: int
    order: int
    classes: int
    generated: int  # the order of the subgroup, with the earlier kinds


class GeneratingClasses:
    """Of a non-trivial group. Isomorphic groups have equal `kinds`."""

    def __init__(self, group: PermGroup) -> None:
        self.group, self.kinds, self._chosen = group, list[ClassKind](), list[ConjugacyClass]()
        self._inside = group.subgroup([])
        waiting: list[tuple[int, int, int, Alike]] = []
        sizes = iter(classes_by_size(group))
        alike = next(sizes, None)
        while self._inside.order() < group.order():
            progress.current().report("Choosing conjugacy classes that generate the group")
            if alike is None or (waiting and waiting[0][0] < max(alike[0].size, _FEW_ELEMENTS)):
                self._take(self._outside(heappop(waiting)[-1]))
                continue
            by_order: dict[int, Alike] = defaultdict(list)
            for found in self._outside(alike):
                by_order[found.order].append(found)
            for order, kind in by_order.items():
                heappush(waiting, (len(kind) * kind[0].size, kind[0].size, order, kind))
            alike = next(sizes, None)

    def _outside(self, classes: Alike) -> Alike:
        watcher, outside = progress.current(), Alike()
        for found in classes:
            watcher.check()
            if not self._inside.table.contains(found.row):
                outside.append(found)
        return outside

    def _take(self, kind: Alike) -> None:
        if kind:
            self._chosen += kind
            progress.current().require_memory(4 * len(self._chosen) * self.group.degree, "Listing elements")
            rows = stack([found.row for found in self._chosen], self.group.degree)
            self._inside = normal_closure(self.group, rows)
            self.kinds.append(ClassKind(kind[0].size, kind[0].order, len(kind), self._inside.order()))

    @once
    def listed(self) -> ElementIndex:
        require_listable(sum(found.size for found in self._chosen))
        listed = ElementIndex(self.group, by_classes=True)
        for found in self._chosen:
            listed.add(found.row, found.size)
        return listed

    @once
    def kind_numbers(self) -> Ints:
        """Of each listed element."""
        counts = [kind.size * kind.classes for kind in self.kinds]
        return np.arange(len(counts), dtype=np.int32).repeat(counts)
