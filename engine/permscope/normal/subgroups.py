"""All the normal subgroups: each is a product of normal closures of elements."""

from collections.abc import Iterator

import numpy as np

from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached

_MOST_LISTED = 10_000


def normal_subgroups(group: PermGroup) -> Iterator[PermGroup]:
    found = [group.subgroup([])]
    yield found[0]
    if group.order() > _MOST_LISTED:
        yield group
        raise LimitReached("The group is too large for its normal subgroups to be listed.")

    def is_new(normal: PermGroup, known: list[PermGroup]) -> bool:
        return not any(other.order() == normal.order() and other.holds(normal.rows) for other in known)

    closures: list[PermGroup] = []
    for perm in group.elements():
        if perm and is_new(closure := normal_closure(group, group.member_row(perm)[np.newaxis]), closures):
            closures.append(closure)
    for normal in found:
        for closure in closures:
            if is_new(join := normal_closure(group, np.concatenate([normal.rows, closure.rows])), found):
                found.append(join)
                yield join
