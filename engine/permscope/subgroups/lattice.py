"""The classes of subgroups with their inclusions."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.lazy import Unpickled, once
from permscope.points import Ints, identity_row
from permscope.search.problems import intersection
from permscope.subgroups.carriers import Carriers
from permscope.subgroups.census import Census
from permscope.subgroups.classes import chosen_census, subgroup_classes
from permscope.subgroups.inclusions import maximal_places, place_and_carrier, places_above
from permscope.subgroups.subgroup_class import ClassOfSubgroups, conjugated


class SubgroupLattice(ABC, Unpickled):
    """A class is known by its place in `classes`, and a subgroup by that and its number in the class.

    Inclusions are found when they are asked for. Unless the lattice `is_listed`, each question is a search,
    which may take seconds or raise `LimitReached`.
    """

    is_listed: bool

    def __init__(self, group: PermGroup, found: Sequence[ClassOfSubgroups]) -> None:
        self.group = group
        self._found_at = sorted(range(len(found)), key=lambda at: (found[at].order, found[at].size))
        self.classes = tuple(found[at] for at in self._found_at)

    @abstractmethod
    def below(self, place: int) -> tuple[int, ...]:
        """The classes that have a member maximal in this one's representative, ascending."""

    @abstractmethod
    def above(self, place: int) -> tuple[int, ...]:
        """The classes that have a member minimal over this one's representative, ascending."""

    @abstractmethod
    def _carriers_below(self, place: int) -> list[tuple[int, Ints]]:
        """Classes, with the elements that take their representatives to this one's maximal subgroups."""

    @abstractmethod
    def _place_and_carrier(self, subgroup: PermGroup) -> tuple[int, Ints]: ...

    @once
    def maximal(self) -> tuple[int, ...]:
        return self.below(len(self.classes) - 1)

    @once
    def frattini(self) -> int:
        """The largest normal subgroup that lies in one maximal subgroup of each class."""
        common = self.group
        for place in self.maximal:
            if not (top := self.classes[place].representative).holds(common.rows):
                common = intersection(common, top)
        while moving := [row for row in self.group.rows if not common.holds(conjugates(common.rows, row))]:
            common = intersection(common, conjugated(common, moving[0]))
        return self._place_and_carrier(common)[0]

    def members_below(self, place: int, number: int) -> list[tuple[int, int]]:
        """The maximal subgroups of one subgroup, ascending."""
        by = self.classes[place].carriers.row(number)
        return sorted(
            (lower, at)
            for lower, carriers in self._carriers_below(place)
            for at in self.classes[lower].carriers.numbers_of(by.take(carriers))
        )

    def locate(self, subgroup: PermGroup) -> tuple[int, int]:
        self.group.require_subgroup(subgroup)
        place, carrier = self._place_and_carrier(subgroup.on(self.group.domain))
        return place, self.classes[place].carriers.numbers_of(carrier[np.newaxis])[0]


class _ListedLattice(SubgroupLattice):
    """Every subgroup is in a census."""

    is_listed = True

    def __init__(self, census: Census, found: Sequence[ClassOfSubgroups]) -> None:
        super().__init__(census.group, found)
        self._census = census
        self._places: list[int] = np.argsort(self._found_at).tolist()
        self._below: dict[int, tuple[int, ...]] = {}

    def below(self, place: int) -> tuple[int, ...]:
        if place not in self._below:
            lowers = set(self._census.maximal(self._found_at[place])[0])
            self._below[place] = tuple(sorted(map(self._places.__getitem__, lowers)))
        return self._below[place]

    def above(self, place: int) -> tuple[int, ...]:
        return tuple(self._above[place])

    @once
    def _above(self) -> list[list[int]]:
        above: list[list[int]] = [[] for _ in self.classes]
        for upper in range(len(above)):
            progress.current().report("Finding the inclusions", upper, len(above))
            for lower in self.below(upper):
                above[lower].append(upper)
        return above

    def _carriers_below(self, place: int) -> list[tuple[int, Ints]]:
        numbers: dict[int, list[int]] = {}
        for lower, carrier in zip(*self._census.maximal(self._found_at[place]), strict=True):
            numbers.setdefault(self._places[lower], []).append(carrier)
        return [(lower, self._census.rows(carriers)) for lower, carriers in numbers.items()]

    def _place_and_carrier(self, subgroup: PermGroup) -> tuple[int, Ints]:
        found = self._census.locate(subgroup)
        assert found is not None, "a complete census holds every subgroup"
        return self._places[found[0]], found[1]


class _SearchedLattice(SubgroupLattice):
    """The maximal subgroups of a proper subgroup come from its own lattice."""

    is_listed = False

    def __init__(self, group: PermGroup, found: Sequence[ClassOfSubgroups]) -> None:
        super().__init__(group, found)
        self._below: dict[int, list[tuple[int, Ints, Carriers]]] = {}
        self._above: dict[int, tuple[int, ...]] = {}

    def below(self, place: int) -> tuple[int, ...]:
        return tuple(sorted({lower for lower, _, _ in self._maximal_classes(place)}))

    def above(self, place: int) -> tuple[int, ...]:
        if place not in self._above:
            self._above[place] = places_above(self.classes, place)
        return self._above[place]

    def _carriers_below(self, place: int) -> list[tuple[int, Ints]]:
        return [
            (lower, carriers.rows(0, carriers.count).take(start, axis=1))
            for lower, start, carriers in self._maximal_classes(place)
        ]

    def _place_and_carrier(self, subgroup: PermGroup) -> tuple[int, Ints]:
        return place_and_carrier(self.classes, subgroup)

    def _maximal_classes(self, place: int) -> list[tuple[int, Ints, Carriers]]:
        """The representative's own classes of maximal subgroups: a place, a carrier to one, and on to all."""
        if place not in self._below:
            self._below[place] = list(self._find_maximal_classes(self.classes[place].representative))
        return self._below[place]

    def _find_maximal_classes(self, top: PermGroup) -> Iterator[tuple[int, Ints, Carriers]]:
        if top.order() == self.group.order():
            for place in maximal_places(self.classes):
                yield place, identity_row(top.degree), self.classes[place].carriers
            return
        own = subgroup_lattice(PermGroup(top.domain, (top.names, top.rows), top.table))  # so it is not kept
        for each in map(own.classes.__getitem__, own.maximal):
            yield *self._place_and_carrier(each.representative), each.carriers


def subgroup_lattice(group: PermGroup) -> SubgroupLattice:
    """Raises `LimitReached` unless the list of classes is complete."""
    return group.kept(_lattice)


def _lattice(group: PermGroup) -> SubgroupLattice:
    found, census = list(group.found(subgroup_classes)), chosen_census(group)
    return _ListedLattice(census, found) if census and census.is_complete else _SearchedLattice(group, found)
