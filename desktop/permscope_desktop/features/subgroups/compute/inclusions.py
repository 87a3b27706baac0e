"""Which entries of a catalogue lie in which, and where a given subgroup stands among them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.normal.inclusions import covers
from permscope.subgroups.lattice import SubgroupLattice
from permscope_desktop.compute.lattice.layout import LatticeLayout, lay_out_lattice
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue
from permscope_desktop.features.subgroups.compute.entries import SubgroupEntry


@dataclass(frozen=True, eq=False)
class AdjacentEntries:
    """The entries with nothing between them and the given one. `shortfall` says why none is `above`."""

    below: Sequence[SubgroupEntry]
    above: Sequence[SubgroupEntry]
    shortfall: str = ""


def chart(catalogue: SubgroupCatalogue) -> LatticeLayout:
    """The nodes are numbered as the entries are."""
    nodes = [entry.as_node(catalogue.explored) for entry in catalogue.entries]
    return lay_out_lattice(nodes, edges_of(catalogue))


def edges_of(catalogue: SubgroupCatalogue) -> list[tuple[int, int]]:
    if catalogue.lattice is None:
        return covers([entry.subgroup.group for entry in catalogue.entries])
    numbering, edges = _EntryNumbering(catalogue, catalogue.lattice), []
    for upper in range(len(catalogue.entries)):
        progress.current().report("Finding the inclusions", upper, len(catalogue.entries))
        edges += [(lower, upper) for lower in numbering.below(upper)]
    return edges


def locate(catalogue: SubgroupCatalogue, subgroup: PermGroup) -> int | None:
    """The place of the entry that stands for it. A partial list knows only the members that it shows."""
    if catalogue.lattice is not None:
        return _EntryNumbering(catalogue, catalogue.lattice).place(*catalogue.lattice.locate(subgroup))
    for place, entry in enumerate(catalogue.entries):
        if entry.order == subgroup.order() and entry.subgroup.group.holds(subgroup.rows):
            return place
    return None


def neighbours(catalogue: SubgroupCatalogue, place: int) -> AdjacentEntries:
    """In a complete catalogue."""
    entries = catalogue.entries
    if catalogue.lattice is None:
        below = _nearest(reversed(entries[:place]), entries[place], is_below=True)
        return AdjacentEntries(below[::-1], _nearest(entries[place + 1 :], entries[place], is_below=False))
    numbering = _EntryNumbering(catalogue, catalogue.lattice)
    below = [entries[each] for each in numbering.below(place)]
    try:
        return AdjacentEntries(below, [entries[each] for each in numbering.above(place)])
    except progress.OverBudget:
        raise
    except LimitReached as error:
        return AdjacentEntries(below, (), str(error))


def _nearest(others: Iterable[SubgroupEntry], entry: SubgroupEntry, is_below: bool) -> list[SubgroupEntry]:
    """The `others` come by their distance in order."""

    def is_beyond(far: SubgroupEntry, near: SubgroupEntry) -> bool:
        small, large = (far, near) if is_below else (near, far)
        return large.order % small.order == 0 and large.subgroup.group.holds(small.subgroup.group.rows)

    found: list[SubgroupEntry] = []
    for other in others:
        progress.current().check()
        if is_beyond(other, entry) and not any(is_beyond(other, each) for each in found):
            found.append(other)
    return found


class _EntryNumbering:
    """Between the places of the entries, and the lattice's numbers for classes and conjugates."""

    def __init__(self, catalogue: SubgroupCatalogue, lattice: SubgroupLattice) -> None:
        self._lattice, self._is_spread = lattice, catalogue.is_spread
        classes = {family: at for at, family in enumerate(lattice.classes)}
        self._keys = [(classes[entry.family], entry.number * self._is_spread) for entry in catalogue.entries]
        self._places = {key: place for place, key in enumerate(self._keys)}

    def place(self, family: int, number: int = 0) -> int:
        return self._places[family, number * self._is_spread]

    def below(self, place: int) -> list[int]:
        if self._is_spread:
            return sorted(self.place(*key) for key in self._lattice.members_below(*self._keys[place]))
        return sorted(map(self.place, self._lattice.below(self._keys[place][0])))

    def above(self, place: int) -> list[int]:
        if self._is_spread:
            return [upper for upper in range(place + 1, len(self._keys)) if place in self.below(upper)]
        return sorted(map(self.place, self._lattice.above(self._keys[place][0])))
