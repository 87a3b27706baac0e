"""Which subgroups lie in which, by searches, for classes that came without their inclusions."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows, inverses, products
from permscope.errors import LimitReached
from permscope.numbers import grouped
from permscope.perm import encode_all
from permscope.points import Ints, identity_row
from permscope.search.problems import conjugating_subgroups
from permscope.subgroups.carriers import MOST_CONJUGATES
from permscope.subgroups.subgroup_class import ClassOfSubgroups

_BATCH_ENTRIES = 1 << 18


def maximal_places(classes: Sequence[ClassOfSubgroups]) -> tuple[int, ...]:
    """The classes ascend. From the top, one is maximal unless a maximal subgroup found before holds it."""
    found: list[int] = []
    for place in reversed(range(len(classes) - 1)):
        progress.current().report("Finding the maximal subgroups", len(classes) - place, len(classes))
        lower = classes[place]
        uppers = (classes[upper] for upper in found if _may_hold(classes[upper], lower))
        if not any(len(carriers) for upper in uppers for carriers in _holders(upper, lower.representative)):
            found.append(place)
    return tuple(found[::-1])


def places_above(classes: Sequence[ClassOfSubgroups], place: int) -> tuple[int, ...]:
    """The classes ascend. From below, a group over H is minimal unless it holds one that was found before.

    Each of those is H and any one element outside H, so that element is all that has to be tested.
    """
    lower, found = classes[place].representative, []
    uppers = [upper for upper, each in enumerate(classes) if _may_hold(each, classes[place])]
    if sum(classes[upper].size for upper in uppers) > MOST_CONJUGATES:
        raise LimitReached(
            f"More than {grouped(MOST_CONJUGATES)} subgroups could lie above this one: too many to compare."
        )
    witnesses = identity_rows(0, lower.degree)
    for done, upper in enumerate(uppers):
        progress.current().report("Finding the subgroups above", done, len(uppers))
        top, new = classes[upper].representative, []
        for carriers in _holders(classes[upper], lower):
            for carrier, back in zip(carriers, inverses(carriers), strict=True):
                if not _members(top, back.take(witnesses.take(carrier, axis=1))).any():
                    rows = carrier.take(top.rows.take(back, axis=1))
                    new.append(rows[~_members(lower, rows)][:1])
        if new:
            found.append(upper)
            witnesses = np.concatenate([witnesses, *new])
    return tuple(found)


def place_and_carrier(classes: Sequence[ClassOfSubgroups], subgroup: PermGroup) -> tuple[int, Ints]:
    """A subgroup's class, and an element that takes the representative to it."""
    order, lengths = subgroup.order(), _orbit_lengths(subgroup)
    for place, each in enumerate(classes):
        if each.order != order or not np.array_equal(_orbit_lengths(each.representative), lengths):
            continue
        if each.size == 1:
            if each.representative.holds(subgroup.rows):
                return place, identity_row(subgroup.degree)
        elif (by := conjugating_subgroups(each.group, each.representative, subgroup)) is not None:
            return place, encode_all([by], subgroup.domain)[0]
    raise AssertionError("a complete list of classes lacks a subgroup")


def _orbit_lengths(group: PermGroup) -> NDArray[np.intp]:
    return np.sort(np.bincount(group.roots, minlength=group.degree))


def _may_hold(upper: ClassOfSubgroups, lower: ClassOfSubgroups) -> bool:
    return upper.order > lower.order and upper.order % lower.order == 0


def _holders(each: ClassOfSubgroups, subgroup: PermGroup) -> Iterator[Ints]:
    """In batches, the carriers of the conjugates that hold the subgroup."""
    batch = 1 + _BATCH_ENTRIES // subgroup.degree
    for start in range(0, each.size, batch):
        carriers = each.carriers.rows(start, start + batch)
        for row in subgroup.rows:
            carried_back = products(row.take(carriers), inverses(carriers))
            carriers = carriers[_members(each.representative, carried_back)]
        yield carriers


def _members(group: PermGroup, rows: Ints) -> NDArray[np.bool_]:
    residues = group.table.residues(rows, progress.current())
    return np.asarray((residues == identity_row(group.degree)).all(axis=1))
