"""A class of subgroups, or one of its members, as a row of a list and a node of a drawing."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import lcm

from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.lazy import once
from permscope.numbers import prime_powers, rough
from permscope.perm import row_order
from permscope.subgroups.subgroup_class import ClassOfSubgroups
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.lattice.nodes import LatticeNode, Trait
from permscope_desktop.compute.lattice.title_lines import title_lines
from permscope_desktop.compute.lattice.titles import TitledSubgroup, titled

ENTRY_COLUMNS = {
    "Generators": "Elements that generate the subgroup.",
    "Order": "The number of its elements.",
    "Index": "The number of its cosets: the group's order divided by its own.",
    "Conjugates": "The number of subgroups g⁻¹Hg, itself included. A normal subgroup has one.",
    "Properties": "Whether it is normal, characteristic, Sylow, maximal, central, abelian or cyclic.",
}
MOST_CONJUGATES = 60
"""So many of a class are listed."""

_COMPARED_ORDER = 200
_DIGITS = 9


@dataclass(frozen=True, eq=False)
class SubgroupEntry:
    """Conjugate `number` of its `family`. It stands for `count` subgroups: itself, or them all."""

    subgroup: TitledSubgroup
    family: ClassOfSubgroups
    number: int
    count: int
    traits: frozenset[Trait]

    @property
    def order(self) -> int:
        return self.family.order

    @once
    def cells(self) -> tuple[str, ...]:
        sizes = self.order, self.family.group.order() // self.order, self.family.size
        return self.subgroup.listed, *(rough(size, _DIGITS) for size in sizes), describe_traits(self.traits)

    def with_traits(self, more: Iterable[Trait]) -> "SubgroupEntry":
        return replace(self, traits=self.traits.union(more))

    @property
    def tip(self) -> str:
        listed, order, index, size, traits = self.cells
        facts = [f"order {order}", f"index {index}", *[f"{size} conjugates"] * (self.family.size > 1), traits]
        return f"{listed}\n{', '.join(filter(None, facts))}"

    def as_node(self, explored: Explored) -> LatticeNode:
        lines = title_lines(explored, self.subgroup.title)
        return LatticeNode(
            self.order,
            lines,
            rough(self.order, 6),
            self.count,
            self.traits,
            self.tip,
            awaits_name=self.order > 1,
        )


def class_entry(explored: Explored, family: ClassOfSubgroups) -> SubgroupEntry:
    """In a small group, the member that a book would name stands for the class."""
    most = family.size if explored.group.order() <= _COMPARED_ORDER else 1
    return replace(member_entries(explored, family, most)[0], count=family.size)


def member_entries(explored: Explored, family: ClassOfSubgroups, most: int) -> list[SubgroupEntry]:
    traits = traits_of(explored.group, family.representative, family.size == 1)
    entries = [
        SubgroupEntry(titled(explored, family.conjugate(number)), family, number, 1, traits)
        for number in range(min(family.size, most))
    ]
    return sorted(entries, key=lambda entry: entry.subgroup.key)


def traits_of(group: PermGroup, subgroup: PermGroup, is_normal: bool) -> frozenset[Trait]:
    """Those that need no other subgroup. One of prime index is maximal, and a normal one only then."""
    order, rows, abelian = subgroup.order(), subgroup.rows, is_abelian(subgroup)
    index = group.order() // order
    holds = {
        Trait.NORMAL: is_normal,
        Trait.SYLOW: sylow_prime(group, order) is not None,
        Trait.MAXIMAL: any(index == prime for prime, _ in prime_powers(group.order())),
        Trait.CENTRAL: is_normal
        and abelian
        and all((conjugates(rows, by) == rows).all() for by in group.rows),
        Trait.ABELIAN: abelian,
        Trait.CYCLIC: abelian and lcm(*map(row_order, rows)) == order,
    }
    return frozenset(trait for trait, is_so in holds.items() if is_so)


def sylow_prime(group: PermGroup, order: int) -> int | None:
    return next((prime for prime, power in prime_powers(group.order()) if prime**power == order), None)


def describe_traits(traits: frozenset[Trait]) -> str:
    """Cyclic says abelian."""
    said = traits - {Trait.ABELIAN} if Trait.CYCLIC in traits else traits
    return ", ".join(trait for trait in Trait if trait in said)
