"""Subgroups whose order a theorem gives, so that a table that reaches it is complete."""

from abc import ABC, abstractmethod

from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.lazy import once
from permscope.points import Ints


class SubgroupOfOrder(PermGroup, ABC):
    """It costs nothing until more than its order is asked."""

    def __init__(self, parent: PermGroup, order: int) -> None:
        super().__init__(parent.domain)
        self._parent, self._order = parent, order

    @abstractmethod
    def spanning(self) -> Ints:
        """Generators, perhaps many."""

    @once
    def table(self) -> Table:
        sample = build.product_sampler(self.spanning())
        return build.table_of_order(self._order, sample, self._parent.point_order, seeded())

    @property
    def is_proven(self) -> bool:
        return True

    def order(self) -> int:
        return self._order

    def probable_order(self) -> int:
        return self._order


def of_order(group: PermGroup, order: int, sample: build.Sampler) -> PermGroup:
    """The subgroup that `sample` draws from."""
    if order == group.order():
        return group
    return PermGroup(group.domain, table=build.table_of_order(order, sample, group.point_order, seeded()))


def generated(group: PermGroup, order: int, rows: Ints) -> PermGroup:
    return of_order(group, order, build.product_sampler(rows))
