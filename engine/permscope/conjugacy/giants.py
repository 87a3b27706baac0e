"""The classes of the symmetric and alternating groups on their own points.

A class of Sₙ is a cycle type. If that has mₗ cycles of length l, the centraliser is the product of the
groups Cₗ ≀ Sₘₗ. An even type is one class of Aₙ too, unless the centraliser is all even, which it is when
the lengths are odd and distinct. Then it is two, and a transposition conjugates one to the other.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from math import lcm

import numpy as np

from permscope import progress
from permscope._native.rows import parities
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, inverses, stack
from permscope.conjugacy.element_class import ConjugacyClass, SoughtMember
from permscope.errors import LimitReached
from permscope.points import Ints, identity_row
from permscope.structure.cycle_types import CycleType

_Counts = tuple[tuple[int, int], ...]
_Partition = tuple[_Counts, int]
"""Cycles of two or more points, and the order of their centraliser in the symmetric group of those points."""

MOST_COUNTED_POINTS = 100

_KEPT_TOTAL = 32


def giant_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    """Those that move fewer points come first."""
    degree, is_alternating, choices = len(group.moved_places), giant_index(group) == 2, 1
    for moved in range(degree + 1):
        for parity in (0,) if is_alternating else (0, 1):
            may_split = is_alternating and moved >= degree - 1
            for counts, symmetries in _partitions(moved, moved, parity):
                if may_split and symmetries % 2:
                    yield _HalfType(group, choices // symmetries // 2, counts, False)
                    yield _HalfType(group, choices // symmetries // 2, counts, True)
                else:
                    yield _WholeType(group, choices // symmetries, counts)
        choices *= degree - moved


def least_class_count(degree: int, enough: int) -> int:
    """Half the number of partitions, which a giant has at least. It stops counting past `enough`."""
    degree = min(degree, enough.bit_length() ** 2)
    ways = [1] + [0] * degree
    for length in range(1, degree + 1):
        for total in range(length, degree + 1):
            ways[total] += ways[total - length]
    return ways[degree] // 2


def giant_order_counts(degree: int, is_alternating: bool) -> dict[int, int]:
    """The cycle of the last of n points can have length l in (n−1)!/(n−l)! ways, and leaves n−l points."""
    if degree > MOST_COUNTED_POINTS:
        raise LimitReached(f"The orders in Sₙ and Aₙ are counted exactly for n up to {MOST_COUNTED_POINTS}.")
    known = [(Counter({1: 1}), Counter[int]())]  # for each number of points: the even elements, and the odd
    for points in range(1, degree + 1):
        counts, ways = (Counter[int](), Counter[int]()), 1
        for length in range(1, points + 1):
            progress.current().report("Counting the elements", points, degree)
            for parity, others in enumerate(known[points - length]):
                totals = counts[is_alternating and (parity + length - 1) % 2]
                for order, count in others.items():
                    totals[lcm(order, length)] += count * ways
            ways *= points - length
        known.append(counts)
    return known[degree][0]


def _partitions(total: int, longest: int, parity: int) -> Iterable[_Partition]:
    """Those of `total` points into cycles of at most `longest`, that make an even or an odd permutation."""
    return (_kept_partitions if total <= _KEPT_TOTAL else _new_partitions)(total, min(longest, total), parity)


@cache
def _kept_partitions(total: int, longest: int, parity: int) -> list[_Partition]:
    return list(_new_partitions(total, longest, parity))


def _new_partitions(total: int, longest: int, parity: int) -> Iterator[_Partition]:
    if not total and not parity:
        yield (), 1
    for length in range(2, longest + 1):
        symmetries = 1
        for count in range(1, total // length + 1):
            symmetries *= length * count
            head, rest = ((length, count),), total - length * count
            for counts, others in _partitions(rest, length - 1, (parity + count * (length - 1)) % 2):
                yield head + counts, symmetries * others


class _WholeType(ConjugacyClass):
    def __init__(self, group: PermGroup, size: int, counts: _Counts) -> None:
        self.group, self.size, self._counts = group, size, counts

    @property
    def cycle_type(self) -> CycleType:
        return CycleType(self._counts)

    def _points(self) -> Ints:
        return self.group.moved_places

    def _grids(self) -> Iterator[Ints]:
        """For each length, its cycles as the rows of a matrix. The fixed points come last."""
        points = self._points()
        for length, count in self._counts:
            yield points[: length * count].reshape(count, length)
            points = points[length * count :]
        yield points.reshape(-1, 1)

    @property
    def row(self) -> Ints:
        row = identity_row(self.group.degree)
        for grid in self._grids():
            row[grid[:, :-1]], row[grid[:, -1]] = grid[:, 1:], grid[:, 0]
        return row

    def _find_centraliser(self) -> PermGroup:
        group = self.group
        parts = (part for grid in self._grids() if len(grid) for part in (grid[:1].T, grid[:2], grid[1:]))
        rows = stack([_turning(part, group.degree) for part in parts if len(part) > 1], group.degree)
        if giant_index(group) == 2:
            rows = _even_part(rows)
        return PermGroup.generated_by(list(map(group.decode, rows)), order=group.order() // self.size)

    def holds(self, member: SoughtMember) -> bool:
        return self._counts == member.cycle_type.counts


class _HalfType(_WholeType):
    def __init__(self, group: PermGroup, size: int, counts: _Counts, is_twin: bool) -> None:
        super().__init__(group, size, counts)
        self._is_twin = is_twin

    def _points(self) -> Ints:
        points = self.group.moved_places
        return np.concatenate([points[:-2], points[:-3:-1]]) if self._is_twin else points

    def holds(self, member: SoughtMember) -> bool:
        return super().holds(member) and member.search.reaches(self.row)


def _turning(grid: Ints, degree: int) -> Ints:
    """Takes each row of the matrix to the next."""
    row = identity_row(degree)
    row[grid[:-1]], row[grid[-1]] = grid[1:], grid[0]
    return row


def _even_part(rows: Ints) -> Ints:
    """Schreier's generators of the even subgroup."""
    is_odd = parities(rows) == 1
    even, odd = rows[~is_odd], rows[is_odd]
    if not len(odd):
        return rows
    back = inverses(odd[:1])[0]
    return stack([*even, *conjugates(even, back), *back.take(odd[1:]), *odd.take(odd[0], axis=1)], len(back))
