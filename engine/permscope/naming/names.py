"""What a group is called. Every name is proven: by `search`, or for the catalogue in `small_names`."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.naming import families
from permscope.naming.description import Description
from permscope.naming.search import NameSearch
from permscope.numbers import rough
from permscope.structure.splits import Factor, is_cyclic
from permscope.structure.tree import decompose, describe_factors
from permscope.wording import cut_after

_LONGEST_FACTORS = 200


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
    found = NameSearch().describe(group)
    return _named(found) if found.is_named else _by_factors(group.order(), decompose(group).factors)


def name_quotient(group: PermGroup, normal: PermGroup) -> GroupName:
    """The subgroup has to be normal."""
    normal = normal.on(group.domain)
    if normal.order() == 1:
        return group.kept(name_group)
    if (found := NameSearch().quotient(group, normal)).is_named:
        return _named(found)
    factors = list((Counter(decompose(group).factors) - Counter(decompose(normal).factors)).elements())
    if len(factors) == 1 and not is_cyclic(factors[0]):
        return _named(families.simple(factors[0].name, factors[0].order))
    return _by_factors(found.order, factors)


def _named(found: Description) -> GroupName:
    meaning = found.meaning + " Other groups may have this name too." * (not found.is_exact)
    return GroupName(found.text, meaning, found.plain, found.is_exact, found.number, found.others)


def _by_factors(order: int, factors: Iterable[Factor]) -> GroupName:
    listed = cut_after(describe_factors(factors), _LONGEST_FACTORS)
    return GroupName(
        "", f"A group of order {rough(order)}, with the composition factors {listed}.", "", False
    )
