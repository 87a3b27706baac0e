"""The list of a group's classes of subgroups, or of its normal subgroups, which can be read as it grows."""

from dataclasses import dataclass, replace

from permscope import progress
from permscope.errors import LimitReached
from permscope.lazy import once
from permscope.normal.subgroups import normal_subgroups
from permscope.numbers import decimal, grouped, rough
from permscope.subgroups.classes import is_within_reach, subgroup_classes
from permscope.subgroups.lattice import SubgroupLattice, subgroup_lattice
from permscope.subgroups.subgroup_class import ClassOfSubgroups
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.layout import MOST_NODES
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.document.lattice_entries import DRAWING, SPREAD, LatticeEntries
from permscope_desktop.features.subgroups.compute.entries import SubgroupEntry, class_entry, member_entries

MOST_CLASSES = 5_000

_MOST_LETTERS = 20_000_000
_DRAWN_UNASKED, _SPREAD_UNASKED = 40, 12


@dataclass(frozen=True, eq=False)
class SubgroupCatalogue:
    """The `entries` ascend by order. There is a `lattice` if they are all the subgroups.

    Once the characteristic ones are marked, `undecided` counts the normal ones that may be so too.
    """

    explored: Explored
    entries: tuple[SubgroupEntry, ...]
    only_normal: bool
    is_complete: bool = False
    shortfall: str = ""
    lattice: SubgroupLattice | None = None
    undecided: int | None = None

    @once
    def total(self) -> int:
        return sum(entry.count for entry in self.entries)

    @once
    def class_count(self) -> int:
        return len({entry.family for entry in self.entries})

    @once
    def orders(self) -> list[int]:
        return list(dict.fromkeys(entry.order for entry in self.entries))

    @once
    def places(self) -> dict[str, int]:
        """Of the entries, by their saved texts."""
        return {entry.subgroup.saved: place for place, entry in enumerate(self.entries)}

    @property
    def is_spread(self) -> bool:
        return len(self.entries) > self.class_count

    @property
    def can_spread(self) -> bool:
        return self.is_complete and self.class_count < self.total <= MOST_NODES

    @property
    def can_be_drawn(self) -> bool:
        return self.is_complete and len(self.entries) <= MOST_NODES

    def is_drawn(self, form: str) -> bool:
        return self.can_be_drawn and (form == DRAWING if form else self.class_count <= _DRAWN_UNASKED)

    def is_to_spread(self, folding: str) -> bool:
        return self.can_spread and (folding == SPREAD if folding else self.total <= _SPREAD_UNASKED)

    @once
    def headline(self) -> str:
        total, normal = self.total, sum(Trait.NORMAL in entry.traits for entry in self.entries)
        simple = ": the group is simple" * (self.is_complete and normal == 2)
        counts = f"{'At least ' * (not self.is_complete)}{rough(total, 12)} "
        counts += f"{'normal ' * self.only_normal}subgroup{'s' * (total != 1)}"
        if self.only_normal or total == 1:
            return counts + simple
        if self.is_complete and normal == total:
            return f"{counts}, {'both' if total == 2 else 'all'} normal{simple}"
        return f"{counts} in {grouped(self.class_count)} classes · {grouped(normal)} normal{simple}"

    @once
    def characteristic_count(self) -> str:
        count = sum(Trait.CHARACTERISTIC in entry.traits for entry in self.entries)
        if self.undecided is None:
            return ""
        return f"{grouped(count)} characteristic" + f", {grouped(self.undecided)} undecided" * bool(
            self.undecided
        )

    def wanted_order(self, chosen: LatticeEntries) -> int | None:
        """An order that no entry has was chosen for another group, and is passed over."""
        return self._orders_by_digits.get(chosen.order)

    def wanted_trait(self, chosen: LatticeEntries) -> Trait | None:
        return next((trait for trait in self.known_traits if trait == chosen.trait), None)

    @property
    def known_traits(self) -> list[Trait]:
        """Which is the Frattini subgroup takes all the subgroups to tell, and so does which are maximal."""
        unknown = [Trait.CHARACTERISTIC] * (self.undecided is None)
        if self.lattice is None:
            unknown += [Trait.FRATTINI] if self.only_normal else [Trait.FRATTINI, Trait.MAXIMAL]
        return [trait for trait in Trait if trait not in unknown]

    @once
    def _orders_by_digits(self) -> dict[str, int]:
        return {decimal(order): order for order in self.orders}

    def matching(self, chosen: LatticeEntries) -> list[int]:
        """The places of the entries that pass the filter."""
        order, trait = self.wanted_order(chosen), self.wanted_trait(chosen)
        return [
            place
            for place, entry in enumerate(self.entries)
            if order in (None, entry.order) and (trait is None or trait in entry.traits)
        ]


class SubgroupSurvey:
    """One worker calls `finish`, and any thread `so_far`. A group out of reach gives its normal subgroups."""

    def __init__(self, explored: Explored, only_normal: bool) -> None:
        self.explored = explored
        self.is_out_of_reach = not only_normal and not is_within_reach(explored.group)
        self.only_normal = only_normal or self.is_out_of_reach
        self._entries: dict[int, SubgroupEntry] = {}

    def __len__(self) -> int:
        return len(self._entries)

    def so_far(self) -> SubgroupCatalogue:
        entries = sorted(self._entries.copy().values(), key=lambda entry: entry.order)
        return SubgroupCatalogue(self.explored, tuple(entries), self.only_normal)

    def finish(self, most: int = MOST_CLASSES) -> SubgroupCatalogue:
        lack = "This list is partial."
        try:
            self._gather(most)
            lack = "These are all the classes, but which lie in which is out of reach."
            catalogue = replace(self._sorted(), is_complete=True)
            return catalogue if self.only_normal else _with_lattice(catalogue)
        except progress.OverBudget:
            raise
        except LimitReached as error:
            return replace(self._sorted(), shortfall=f"{lack} {error}")

    def _gather(self, most: int) -> None:
        group, letters = self.explored.group, 0
        families = (
            (ClassOfSubgroups.of(group, normal, group) for normal in group.found(normal_subgroups))
            if self.only_normal
            else group.found(subgroup_classes)
        )
        for place, family in enumerate(families):
            if place == most or letters > _MOST_LETTERS:
                noun = "normal subgroups" if self.only_normal else "classes"
                raise LimitReached(f"It stops at the first {grouped(place)} {noun} that were found.")
            progress.current().report("Listing the subgroups")
            if place not in self._entries:
                self._entries.setdefault(place, class_entry(self.explored, family))
            letters += len(self._entries[place].subgroup.saved)

    def _sorted(self) -> SubgroupCatalogue:
        catalogue = self.so_far()
        entries = sorted(catalogue.entries, key=lambda each: (each.order, each.subgroup.key, each.count))
        return replace(catalogue, entries=tuple(entries))


def _with_lattice(catalogue: SubgroupCatalogue) -> SubgroupCatalogue:
    lattice = subgroup_lattice(catalogue.explored.group)
    maximal, frattini = (
        {lattice.classes[place] for place in lattice.maximal},
        lattice.classes[lattice.frattini],
    )
    entries = (
        entry.with_traits(
            [Trait.MAXIMAL] * (entry.family in maximal) + [Trait.FRATTINI] * (entry.family is frattini)
        )
        for entry in catalogue.entries
    )
    return replace(catalogue, entries=tuple(entries), lattice=lattice)


def arranged(catalogue: SubgroupCatalogue, folding: str) -> SubgroupCatalogue:
    """With an entry for each subgroup, if that is wanted."""
    if not catalogue.is_to_spread(folding):
        return catalogue
    entries = (
        member.with_traits(entry.traits)
        for entry in catalogue.entries
        for member in member_entries(catalogue.explored, entry.family, entry.count)
    )
    return replace(catalogue, entries=tuple(entries))
