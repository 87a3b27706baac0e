"""Exhaustive searches for maps between small groups, by trying images for one generator after another."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from permscope import progress
from permscope.errors import LimitReached
from permscope.points import Ints
from permscope.textbook.multiplication import Mask, Multiplication

MAX_PRODUCTS = 200_000_000

Times = Callable[[Ints, Ints], Ints]

_BATCH_ENTRIES = 1 << 17
_CALL_COST = 200  # of one operation on arrays, in products


class Effort:
    """Counts the products that one question costs. `refusal` is the message past the limit."""

    def __init__(self, refusal: str) -> None:
        self._refusal, self._spent = refusal, 0

    def spend(self, products: int) -> None:
        progress.current().check()
        self._spent += products
        if self._spent > MAX_PRODUCTS:
            raise LimitReached(self._refusal)


class PartialMaps:
    """Extends images of the `generators` to the subgroup that they generate, whose elements are `members`."""

    def __init__(self, source: Multiplication, generators: Sequence[int], effort: Effort) -> None:
        self._source, self._generators, self._effort = source, generators, effort
        self._tree = source.tree(generators)
        self.members = np.array([0, *(element for element, _, _ in self._tree)], dtype=np.int32)
        self.batch = max(1, _BATCH_ENTRIES // source.order)

    def extend(self, images: Ints, times: Times) -> tuple[Ints, Mask]:
        """For each row of images, the map as a row, and whether it is a homomorphism."""
        self._effort.spend(len(self.members) * (_CALL_COST + len(images) * (1 + len(self._generators))))
        maps = np.zeros((self._source.order, len(images)), dtype=np.int32)
        for element, parent, place in self._tree:
            maps[element] = times(maps[parent], images[:, place])
        holds = np.ones(len(images), dtype=np.bool_)
        for place, generator in enumerate(self._generators):
            wanted = maps[self._source.table[self.members, generator]]
            holds &= (times(maps[self.members], images[:, place]) == wanted).all(axis=0)
        return maps.T, holds


def embeddings(source: Multiplication, target: Multiplication, effort: Effort) -> Iterator[Ints]:
    """All injective homomorphisms, in stacks of rows."""
    before, after, generators = source.orders, target.orders, source.few_generators()
    levels = [PartialMaps(source, generators[: count + 1], effort) for count in range(len(generators))]

    def search(images: Ints) -> Iterator[Ints]:
        level = levels[depth := images.shape[1]]
        candidates = np.flatnonzero(after == before[generators[depth]]).astype(np.int32)
        start, size, total = 0, 16, len(images) * len(candidates)
        while start < total:
            earlier, last = np.divmod(np.arange(start, min(start + size, total)), len(candidates))
            start, size = start + size, min(4 * size, level.batch)
            tried = np.column_stack([images[earlier], candidates[last]])
            maps, holds = level.extend(tried, target.times)
            holds &= (after[maps[:, level.members]] == before[level.members]).all(axis=1)
            if holds.any():
                yield from [maps[holds]] if level is levels[-1] else search(tried[holds])

    if levels:
        yield from search(np.zeros((1, 0), dtype=np.int32))
    else:
        yield np.zeros((1, 1), dtype=np.int32)
