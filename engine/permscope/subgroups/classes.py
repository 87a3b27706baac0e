"""All the conjugacy classes of subgroups. Each subgroup arises from a smaller one by adjoining an element."""

from collections.abc import Iterator

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.subgroups.inclusions import members_inside
from permscope.subgroups.subgroup_class import ClassOfSubgroups

MOST_ELEMENTS = 400


def is_within_reach(group: PermGroup) -> bool:
    """Whether `subgroup_classes` is worth starting. It costs next to nothing."""
    return group.order() <= MOST_ELEMENTS


def subgroup_classes(group: PermGroup) -> Iterator[ClassOfSubgroups]:
    if not is_within_reach(group):
        raise LimitReached(f"All the subgroups are found only for groups of order up to {MOST_ELEMENTS}.")
    found, elements = [ClassOfSubgroups.of(group, group.subgroup([]), group)], list(group.elements())
    for each in found:
        yield each
        progress.current().report("Finding the subgroups")
        for element in elements:
            if not each.representative.contains(element):
                larger = group.subgroup([*each.representative.generators.values(), element])
                alike = (other for other in found if other.order == larger.order())
                if not any(list(members_inside(other, larger)) for other in alike):
                    found.append(ClassOfSubgroups.of(group, larger))
