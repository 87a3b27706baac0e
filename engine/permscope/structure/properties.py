"""Facts about a group as a whole. They speak of the points that it moves."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from permscope import progress
from permscope._native.rows import orders
from permscope._native.table import Table
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import minimal_partition
from permscope.chains.rows import identity_rows, restricted
from permscope.errors import LimitReached
from permscope.numbers import prime_powers, rough
from permscope.perm import Perm, row_order
from permscope.points import Ints
from permscope.structure.splits import Factor, is_cyclic

_MOST_LISTED = 200_000
_ENTRIES = 20_000_000  # of all the rows that are looked at
_SAMPLE = 5_000
_LEAST_SAMPLE = 100


@dataclass(frozen=True)
class Properties:
    abelian: bool
    solvable: bool
    transitivity: int  # 0 if it is intransitive or trivial
    primitive: bool
    regular: bool


@dataclass(frozen=True)
class OrderCounts:
    """How many of `total` elements have each order, ascending. A sample is uniform, with repeats."""

    counts: tuple[tuple[int, int], ...]
    total: int
    is_sample: bool


def properties(group: PermGroup, factors: tuple[Factor, ...]) -> Properties:
    return Properties(
        abelian=is_abelian(group),
        solvable=is_solvable(factors),
        transitivity=transitivity(group),
        primitive=is_primitive(group),
        regular=is_regular(group),
    )


def is_solvable(factors: tuple[Factor, ...]) -> bool:
    return all(is_cyclic(factor) for factor in factors)


def is_primitive(group: PermGroup) -> bool:
    if (times := transitivity(group)) != 1:
        return times > 1
    return minimal_partition(restricted(group.rows, group.moved_places), seeded()) is None


def is_regular(group: PermGroup) -> bool:
    return transitivity(group) > 0 and group.order() == len(group.moved_places)


def transitivity(group: PermGroup) -> int:
    """A k-transitive group on n points has the basic orbit lengths n, n−1, … n−k+1."""
    degree, sizes = len(group.moved_places), [*(level.size for level in group.table.levels), 1]
    return next((k for k, size in enumerate(sizes) if size != degree - k), len(sizes))


def element_orders(group: PermGroup) -> OrderCounts:
    """By listing a small group, and from a sample of a large one."""
    counts: Counter[int] = Counter()
    for _, found in _examined(group):
        counts.update(found)
    return OrderCounts(tuple(sorted(counts.items())), counts.total(), _is_sampled(group))


def element_of_order(group: PermGroup, order: int) -> Perm:
    """It is sure to be found in a giant, and for every order that `element_orders` meets."""
    lengths = [prime**exponent for prime, exponent in prime_powers(order)]
    for cycles in (lengths, [*lengths, 2]):
        points = iter(group.domain.labels_at(group.moved_places))
        element = Perm.from_cycles(filter(None, [tuple(islice(points, length)) for length in cycles]))
        if element.order() == order and group.contains(element):
            return element
    for rows, found in _examined(group):
        for row, multiple in zip(rows, found, strict=True):
            if multiple % order == 0:
                return group.decode(row) ** (multiple // order)
    raise LimitReached(f"Elements of order {rough(order)} are too rare for a sample to have one.")


def _is_sampled(group: PermGroup) -> bool:
    return group.order() > max(min(_MOST_LISTED, _ENTRIES // max(group.degree, 1)), _LEAST_SAMPLE)


def _examined(group: PermGroup) -> Iterator[tuple[Ints, list[int]]]:
    """Stacks of elements with their orders: all of them, or always the same sample."""
    stacks: Iterator[Ints]
    if _is_sampled(group):
        count = max(min(_SAMPLE, _ENTRIES // group.degree // len(group.table)), _LEAST_SAMPLE)
        rng = seeded()
        stacks = (group.sampler()(10, rng) for _ in range(count // 10))
    else:
        stacks = _all_rows(group.table)
    for rows in stacks:
        progress.current().report("Counting the orders of elements")
        yield rows, [order or row_order(row) for order, row in zip(orders(rows).tolist(), rows, strict=True)]


def _all_rows(table: Table) -> Iterator[Ints]:
    """The first stabiliser as one stack, and then each of its cosets."""
    rows = identity_rows(1, table.degree)
    for level in reversed(table.levels[1:]):
        rows = np.concatenate([level.representative(point).take(rows) for point in level.orbit.tolist()])
    if not len(table):
        return iter([rows])
    return (table.levels[0].representative(point).take(rows) for point in table.levels[0].orbit.tolist())
