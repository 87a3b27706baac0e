"""Many items by the ranks of their values, so that NumPy can sort and count them."""

from collections.abc import Iterable
from dataclasses import dataclass
from heapq import merge
from typing import Any

import numpy as np

from permscope import progress
from permscope.points import Ints, as_ints

_SORTED_AT_ONCE = 2_000


@dataclass(frozen=True, eq=False)
class Ranking:
    """The distinct `values`, ascending, and for each item the place of its own among them."""

    values: list[Any]
    ranks: Ints

    @staticmethod
    def of(items: Iterable[Any]) -> "Ranking":
        """Short runs are sorted and then merged, since one long sort would hold the interpreter."""
        numbers, watcher, numbered = dict[Any, int](), progress.current(), []
        for item in items:
            watcher.check()
            numbered.append(numbers.setdefault(item, len(numbers)))
        distinct, places, values = list(numbers), np.empty(len(numbers), dtype=np.int32), list[Any]()
        starts = range(0, len(distinct), _SORTED_AT_ONCE)
        for value in merge(*(sorted(distinct[start : start + _SORTED_AT_ONCE]) for start in starts)):
            watcher.check()
            places[numbers[value]] = len(values)
            values.append(value)
        return Ranking(values, places[as_ints(numbered)])

    def counts(self) -> list[tuple[Any, int]]:
        """Each value, and how many items have it."""
        return list(zip(self.values, np.bincount(self.ranks).tolist(), strict=True))
