"""A subgroup that costs nothing until more than its order is asked."""

from collections.abc import Callable

from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.lazy import once
from permscope.points import Ints


class SubgroupOfOrder(PermGroup):
    """`find_rows` gives generators, and a theorem the order. So a table that reaches it is complete."""

    def __init__(self, parent: PermGroup, order: int, find_rows: Callable[[], Ints]) -> None:
        super().__init__(parent.domain)
        self._parent, self._order, self._find_rows = parent, order, find_rows

    @once
    def table(self) -> Table:
        if self._order == 1:
            return Table(self.degree, ())
        sample = build.product_sampler(self._find_rows())
        return build.table_of_order(self._order, sample, self._parent.point_order, seeded())

    @property
    def is_proven(self) -> bool:
        return True

    def order(self) -> int:
        return self._order

    def probable_order(self) -> int:
        return self._order
