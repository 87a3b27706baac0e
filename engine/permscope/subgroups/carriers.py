"""Numbers for the conjugates of a subgroup, which are the right cosets of its normaliser."""

from threading import Lock

import numpy as np

from permscope import progress
from permscope._native.cosets import least_inverses
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows, inverses
from permscope.errors import LimitReached
from permscope.numbers import grouped
from permscope.points import Ints, identity_row

MOST_CONJUGATES = 2_000_000
_BATCH_ENTRIES = 1 << 14


class Carriers:
    """An element of each coset, breadth first from the normaliser itself, and only as far as is asked.

    A coset is known by the inverse of its least element, and that by its base images.
    """

    def __init__(self, group: PermGroup, normaliser: PermGroup) -> None:
        self.count = group.order() // normaliser.order()
        self._table, self._steps = normaliser.table, inverses(group.rows)
        self._base = np.array(group.table.base, dtype=np.intp)
        self._inverses = identity_rows(1, group.degree)
        self._numbers = dict.fromkeys(self._keys(identity_row(group.degree), self._inverses)[1], 0)
        self._done = 0
        self._lock = Lock()

    def row(self, number: int) -> Ints:
        if not 0 <= number < self.count:
            raise IndexError(f"There is no conjugate number {number} among {self.count}.")
        rows: Ints = self.rows(number, number + 1)[0]
        return rows

    def rows(self, start: int, stop: int) -> Ints:
        stop = min(stop, self.count)
        self._require_listable(stop)
        while len(self._numbers) < stop:
            self._grow()
        return inverses(self._inverses[start:stop])

    def numbers_of(self, rows: Ints) -> list[int]:
        """The cosets that these elements of the group lie in."""
        keys = self._keys(identity_row(rows.shape[1]), inverses(rows))[1]
        for key in keys:
            while key not in self._numbers:
                self._grow()
        return [self._numbers[key] for key in keys]

    def _require_listable(self, count: int) -> None:
        if count > MOST_CONJUGATES:
            raise LimitReached(
                f"Only the first {grouped(MOST_CONJUGATES)} conjugates of a subgroup are listed."
            )

    def _keys(self, step: Ints, rows: Ints) -> tuple[Ints, list[bytes]]:
        least = least_inverses(self._table, step, rows, progress.current())
        return least, [key.tobytes() for key in least.take(self._base, axis=1)]

    def _grow(self) -> None:
        """One more batch. Nothing changes until it is whole, so cancelling does no harm."""
        with self._lock:
            known, degree, watcher = len(self._numbers), self._inverses.shape[1], progress.current()
            if known == self.count:
                return
            self._require_listable(known)
            watcher.report("Listing the conjugates", known, self.count)
            batch = self._inverses[self._done : min(known, self._done + 1 + _BATCH_ENTRIES // degree)]
            new: dict[bytes, Ints] = {}
            for step in self._steps:
                rows, keys = self._keys(step, batch)
                new.update((key, rows[at]) for at, key in enumerate(keys) if key not in self._numbers)
            if (total := known + len(new)) > len(self._inverses):
                room = min(2 * total, self.count)
                watcher.require_memory(4 * degree * room, "Listing the conjugates")
                self._inverses = np.resize(self._inverses, (room, degree))
            if new:
                self._inverses[known:total] = list(new.values())
            self._numbers.update(zip(new, range(known, total), strict=True))
            self._done += len(batch)
