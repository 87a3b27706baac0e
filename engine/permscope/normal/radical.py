"""The solvable radical."""

from permscope.chains.group import PermGroup
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.normal.quotient import quotient_map
from permscope.normal.series import derived_series
from permscope.normal.subgroups import normal_subgroups


def radical(group: PermGroup) -> PermGroup:
    if derived_series(group)[-1].order() == 1:
        return group
    solvable = (normal for normal in group.found(normal_subgroups) if derived_series(normal)[-1].order() == 1)
    return max(solvable, key=PermGroup.order)


def radical_quotient(group: PermGroup) -> Map:
    kernel = group.kept(radical)
    return Restriction(group, []) if kernel is group else quotient_map(group, kernel)
