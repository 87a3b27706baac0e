"""Fewer generators, for work that grows with their number."""

from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.points import Ints


def few_generators(group: PermGroup, count: int) -> Ints:
    """`count` random elements, doubled until they reach the order; or the group's own, if fewer."""
    rng = seeded()
    while count < len(group.rows):
        rows = group.sampler()(count, rng)
        if build.probable_table(rows, group.point_order, rng).order == group.order():
            return rows
        count *= 2
    return group.rows
