"""A conjugacy class of subgroups."""

from collections.abc import Callable, Iterator

from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, inverses
from permscope.lazy import Unpickled, once
from permscope.points import Ints
from permscope.search import problems
from permscope.subgroups.carriers import Carriers


class ClassOfSubgroups(Unpickled):
    """`size` subgroups of one `order`. The representative and its normaliser are made on first use."""

    def __init__(
        self,
        group: PermGroup,
        order: int,
        size: int,
        representative: Callable[[], PermGroup],
        normaliser: Callable[[], PermGroup] | None = None,
    ) -> None:
        self.group, self.order, self.size = group, order, size
        self._find_representative, self._find_normaliser = representative, normaliser

    @staticmethod
    def of(
        group: PermGroup, subgroup: PermGroup, normaliser: PermGroup | None = None, size: int | None = None
    ) -> "ClassOfSubgroups":
        """The class of a subgroup on the group's domain. What is not given is searched for."""
        if normaliser is None and size is not None:
            return ClassOfSubgroups(group, subgroup.order(), size, lambda: subgroup)
        known = normaliser or problems.normaliser(group, subgroup)
        size = group.order() // known.order()
        return ClassOfSubgroups(group, subgroup.order(), size, lambda: subgroup, lambda: known)

    @once
    def representative(self) -> PermGroup:
        return self._find_representative()

    def normaliser(self) -> PermGroup:
        return self._normaliser

    @once
    def _normaliser(self) -> PermGroup:
        if self.size == 1:
            return self.group
        if self._find_normaliser is None:
            return problems.normaliser(self.group, self.representative)
        return self._find_normaliser()

    @once
    def carriers(self) -> Carriers:
        """For each conjugate, an element that takes the representative to it."""
        return Carriers(self.group, self.normaliser())

    def conjugate(self, number: int) -> PermGroup:
        """The conjugates count from 0, which is the representative."""
        return conjugated(self.representative, self.carriers.row(number)) if number else self.representative

    def conjugates(self) -> Iterator[PermGroup]:
        return map(self.conjugate, range(self.size))

    def __repr__(self) -> str:
        return f"<{self.size} of order {self.order}>"


def conjugated(subgroup: PermGroup, by: Ints) -> PermGroup:
    """by⁻¹ · subgroup · by"""
    table = subgroup.table.renumbered(inverses(by[None])[0])
    return PermGroup(subgroup.domain, (subgroup.names, conjugates(subgroup.rows, by)), table)
