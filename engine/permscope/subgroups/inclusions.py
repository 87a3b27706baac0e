"""The maximal subgroups of a subgroup, from a complete list of classes and nothing else.

Take the classes by descending order. A member that lies in K is maximal there unless it lies in one of the
maximal subgroups that came before.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import inverses, products
from permscope.points import Ints, identity_row
from permscope.subgroups.subgroup_class import ClassOfSubgroups

_BATCH_ENTRIES = 1 << 18


def maximal_members(classes: Sequence[ClassOfSubgroups], subgroup: PermGroup) -> list[tuple[int, int]]:
    """Each as the place of its class, and its number there. The classes ascend by order."""
    found: list[tuple[int, int]] = []
    larger: list[PermGroup] = []
    for place in reversed(range(len(classes))):
        each = classes[place]
        if each.order < subgroup.order() and subgroup.order() % each.order == 0:
            progress.current().report("Finding maximal subgroups", len(classes) - place, len(classes))
            numbers = list(members_inside(each, subgroup, larger))
            found += [(place, number) for number in numbers]
            larger += map(each.conjugate, numbers)
    return sorted(found)


def members_inside(
    each: ClassOfSubgroups, subgroup: PermGroup, avoided: Sequence[PermGroup] = ()
) -> Iterator[int]:
    """The numbers of the conjugates that lie in the subgroup, and in none of the avoided ones."""
    rows, batch = each.representative.rows, 1 + _BATCH_ENTRIES // max(subgroup.degree, 1)
    for start in range(0, each.size, batch):
        carriers = each.carriers.rows(start, start + batch)
        inside = _carried_into(subgroup, rows, carriers)
        for other in avoided:
            if len(inside) and other.order() % each.order == 0:
                inside = np.delete(inside, _carried_into(other, rows, carriers[inside]))
        yield from (inside + start).tolist()


def _carried_into(subgroup: PermGroup, rows: Ints, carriers: Ints) -> NDArray[np.intp]:
    """The places of the carriers that conjugate all the rows into the subgroup."""
    places, back = np.arange(len(carriers)), inverses(carriers)
    for row in rows:
        moved = products(row.take(back[places]), carriers[places])
        residues = subgroup.table.residues(moved, progress.current())
        places = places[(residues == identity_row(subgroup.degree)).all(axis=1)]
    return places
