"""The classes of subgroups with their inclusions."""

from collections.abc import Iterable

import numpy as np

from permscope.chains.group import PermGroup
from permscope.chains.rows import products
from permscope.lazy import Unpickled, once
from permscope.subgroups.classes import subgroup_classes
from permscope.subgroups.inclusions import maximal_members, members_inside
from permscope.subgroups.subgroup_class import ClassOfSubgroups


class SubgroupLattice(Unpickled):
    """A class is known by its place in `classes`, and a subgroup by that and its number in the class."""

    def __init__(self, group: PermGroup, classes: Iterable[ClassOfSubgroups]) -> None:
        self.group = group
        self.classes = tuple(sorted(classes, key=lambda each: (each.order, each.size)))
        self._below: dict[int, list[tuple[int, int]]] = {}

    def below(self, place: int) -> tuple[int, ...]:
        """The classes that have a member maximal in this one's representative."""
        return tuple(sorted({lower for lower, _ in self.members_below(place, 0)}))

    def above(self, place: int) -> tuple[int, ...]:
        """The classes that have a member minimal over this one's representative."""
        return tuple(upper for upper in range(place, len(self.classes)) if place in self.below(upper))

    @once
    def maximal(self) -> tuple[int, ...]:
        return self.below(len(self.classes) - 1)

    @once
    def frattini(self) -> int:
        """The largest normal subgroup that lies in all the maximal ones."""
        tops = [self.classes[place].representative for place in self.maximal]
        return max(
            place
            for place, each in enumerate(self.classes)
            if each.size == 1 and all(top.holds(each.representative.rows) for top in tops)
        )

    def members_below(self, place: int, number: int) -> list[tuple[int, int]]:
        """The maximal subgroups of one subgroup."""
        if place not in self._below:
            self._below[place] = maximal_members(self.classes, self.classes[place].representative)
        if not number:
            return list(self._below[place])
        by = self.classes[place].carriers.row(number)[np.newaxis]
        return sorted(
            (lower, carriers.numbers_of(products(carriers.rows(at, at + 1), by))[0])
            for lower, at in self._below[place]
            for carriers in [self.classes[lower].carriers]
        )

    def locate(self, subgroup: PermGroup) -> tuple[int, int]:
        self.group.require_subgroup(subgroup)
        subgroup = subgroup.on(self.group.domain)
        return next(
            (place, number)
            for place, each in enumerate(self.classes)
            if each.order == subgroup.order()
            for number in members_inside(each, subgroup)
        )


def subgroup_lattice(group: PermGroup) -> SubgroupLattice:
    """Raises `LimitReached` unless the list of classes is complete."""
    return group.kept(_lattice)


def _lattice(group: PermGroup) -> SubgroupLattice:
    return SubgroupLattice(group, group.found(subgroup_classes))
