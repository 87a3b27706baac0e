"""A chief series."""

from permscope.chains.group import PermGroup
from permscope.normal.subgroups import normal_subgroups


def chief_series(group: PermGroup) -> list[PermGroup]:
    terms = [group]
    for normal in sorted(group.found(normal_subgroups), key=PermGroup.order, reverse=True):
        if normal.order() < terms[-1].order() and terms[-1].holds(normal.rows):
            terms.append(normal)
    return terms
