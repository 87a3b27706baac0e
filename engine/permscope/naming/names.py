"""What a group is called."""

from dataclasses import dataclass
from math import prod

from permscope.chains.closure import derived_subgroup, is_abelian
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.normal.invariants import factor_invariants
from permscope.normal.quotient import quotient_map
from permscope.numbers import prime_powers, rough, subscript


@dataclass(frozen=True)
class GroupName:
    """The name is empty where none was found; the meaning never is."""

    name: str
    meaning: str
    plain: str
    is_exact: bool
    small_group: tuple[int, int] | None = None
    others: tuple[str, ...] = ()

    @property
    def full(self) -> str:
        """With the catalogue's number, if the name alone may fit other groups too."""
        if self.is_exact or self.small_group is None:
            return self.name
        return f"{self.name} {list(self.small_group)}"


def name_group(group: PermGroup) -> GroupName:
    if is_abelian(group):
        rest, orders = factor_invariants(group, group, derived_subgroup(group)), []
        while rest:
            largest = {prime_powers(power)[0][0]: power for power in rest}.values()
            orders.insert(0, prod(largest))
            for power in largest:
                rest.remove(power)
        name = " × ".join(f"C{subscript(n)}" for n in orders) or "1"
        plain = " x ".join(f"C{n}" for n in orders) or "C1"
        return GroupName("V₄" if orders == [2, 2] else name, "An abelian group.", plain, True)
    if index := giant_index(group):
        letter, degree = " SA"[index], len(group.moved_places)
        return GroupName(letter + subscript(degree), "A group of permutations.", f"{letter}{degree}", True)
    return GroupName("", f"A group of order {rough(group.order())}.", "", False)


def name_quotient(group: PermGroup, normal: PermGroup) -> GroupName:
    return name_group(quotient_map(group, normal).image())
