"""Fewer generators, for work that grows with their number."""

from permscope._native.rows import orders
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.points import Ints

_SAMPLE = 16
_PAIRS_TRIED = 3


def few_generators(group: PermGroup, count: int) -> Ints:
    """`count` random elements, doubled until they reach the order; or the group's own, if fewer."""
    rng = seeded()
    while count < len(group.rows):
        rows = group.sampler()(count, rng)
        if build.probable_table(rows, group.point_order, rng).order == group.order():
            return rows
        count *= 2
    return group.rows


def on_one_or_two(subgroup: PermGroup) -> PermGroup:
    """The same on fewer generators, for people to read, if a few random tries find them."""
    if len(subgroup.rows) < 2:
        return subgroup
    rng = seeded()
    sample = subgroup.sampler()(_SAMPLE, rng)
    longest = int((lengths := orders(sample)).argmax())
    if int(lengths[longest]) == subgroup.order():
        return PermGroup(subgroup.domain, (["s1"], sample[[longest]]), subgroup.table)
    for other in range(_PAIRS_TRIED if len(subgroup.rows) > 2 else 0):
        pair = sample[[longest, longest - 1 - other]]
        if build.probable_table(pair, subgroup.point_order, rng).order == subgroup.order():
            return PermGroup(subgroup.domain, (["s1", "s2"], pair), subgroup.table)
    return subgroup
