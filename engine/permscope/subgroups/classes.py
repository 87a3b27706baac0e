"""All the conjugacy classes of subgroups."""

from collections.abc import Iterator

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.numbers import grouped
from permscope.subgroups import numbering
from permscope.subgroups.census import census_of
from permscope.subgroups.subgroup_class import ClassOfSubgroups


def is_within_reach(group: PermGroup) -> bool:
    """Whether `subgroup_classes` is worth starting. It costs next to nothing."""
    return group.order() <= numbering.MOST_ELEMENTS


def subgroup_classes(group: PermGroup) -> Iterator[ClassOfSubgroups]:
    if (census := group.kept(census_of)) is None:
        raise LimitReached(
            f"All the subgroups are found only for groups of order up to {grouped(numbering.MOST_ELEMENTS)}."
        )
    yield from census.classes()
