"""What the cycles of one permutation tell: its type, its sign, and a product of transpositions."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import lcm
from typing import NamedTuple

import numpy as np

from permscope._native import rows as native
from permscope.numbers import written_power
from permscope.perm import Perm, common_domain, encode_all
from permscope.points import Ints, Point


class CycleType(NamedTuple):
    """Pairs of a length from 2 and how many cycles have it, the longest first."""

    counts: tuple[tuple[int, int], ...]

    @property
    def moved(self) -> int:
        return sum(length * count for length, count in self.counts)

    @property
    def transpositions(self) -> int:
        """The fewest whose product has this type."""
        return sum((length - 1) * count for length, count in self.counts)

    @property
    def sign(self) -> str:
        return "odd" if self.transpositions % 2 else "even"

    def __str__(self) -> str:
        return " · ".join(written_power(str(length), count) for length, count in self.counts) or "1"


def gathered_type(counts: Iterable[tuple[int, int]]) -> CycleType:
    """From pairs of a length and a number of cycles, in any order and with repeats."""
    totals: Counter[int] = Counter()
    for length, count in counts:
        if length > 1 and count:
            totals[length] += count
    return CycleType(tuple(sorted(totals.items(), reverse=True)))


def type_order(cycle_type: CycleType) -> int:
    return lcm(*[length for length, _ in cycle_type.counts])


def _row(perm: Perm) -> Ints:
    row: Ints = encode_all([perm], common_domain([perm]))[0]
    return row


def row_cycle_type(row: Ints) -> CycleType:
    counts = np.bincount(np.diff(native.cycles(row)[1]))
    return CycleType(tuple((length, int(counts[length])) for length in np.flatnonzero(counts)[::-1].tolist()))


def cycle_type(perm: Perm) -> CycleType:
    return row_cycle_type(_row(perm))


def first_places(perm: Perm, most: int) -> list[int]:
    """The dense numbers of the first points of its cycle notation, to sort permutations of one domain by."""
    places: list[int] = native.cycles(_row(perm))[0][:most].tolist()
    return places


def transpositions(perm: Perm, right_to_left: bool = False) -> Iterator[tuple[Point, Point]]:
    """As few as possible. (1,2,3) is (1,2)(1,3) from the left, and (1,3)(1,2) from the right."""
    for first, *others in perm.cycles():
        for point in reversed(others) if right_to_left else others:
            yield first, point
