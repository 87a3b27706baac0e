"""An action of G/N on few points, for naming it. Unlike `normal.quotient`, no document depends on it."""

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.maps.dense import on_cells
from permscope.maps.map import Map
from permscope.normal.quotient import quotient_map
from permscope.normal.radical import radical, radical_quotient
from permscope.points import identity_row
from permscope.progress import OverBudget

MOST_POINTS = 3_000


def quotient_action(group: PermGroup, normal: PermGroup) -> Map | None:
    """On the orbits of the normal subgroup, or as the radical's quotient, or on cosets."""
    index, on_orbits = group.order() // normal.order(), on_cells(normal.roots, identity_row(group.degree))
    if on_orbits.degree > 1 and (phi := on_orbits.map(group)).image().order() == index:
        return phi
    lower = group.kept(radical) if index > MOST_POINTS else group
    if lower.order() == normal.order() and lower.holds(normal.rows):
        return radical_quotient(group)
    try:
        return quotient_map(group, normal, MOST_POINTS)
    except OverBudget:
        raise
    except LimitReached:
        return None
