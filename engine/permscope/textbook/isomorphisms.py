"""Exhaustive searches for maps between small groups, by trying images for one generator after another."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.errors import LimitReached
from permscope.points import Ints, identity_row
from permscope.textbook.multiplication import Mask, Multiplication

MAX_PRODUCTS = 200_000_000

Times = Callable[[Ints, Ints], Ints]
Colours = NDArray[np.uint64]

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


def embeddings(
    source: Multiplication,
    target: Multiplication,
    effort: Effort,
    colours: tuple[Colours, Colours] | None = None,
) -> Iterator[Ints]:
    """All injective homomorphisms, in stacks of rows.

    With `colours`, only those that keep them, and only some from each class under conjugation in the target.
    """
    before, after = colours or (source.orders, target.orders)
    generators, may_lead = source.few_generators(), np.ones(target.order, dtype=np.bool_)
    if colours:  # a generator with many conjugates makes that saving greatest
        centralisers = (source.table == source.table.T).sum(axis=1)
        generators = source.generators_among(np.lexsort([-source.orders, centralisers]).tolist())
        may_lead = target.conjugates.min(axis=1) == identity_row(target.order)
    levels = [PartialMaps(source, generators[: count + 1], effort) for count in range(len(generators))]

    def search(images: Ints) -> Iterator[Ints]:
        level = levels[depth := images.shape[1]]
        may_be_image = (after == before[generators[depth]]) & (may_lead | (depth > 0))
        candidates = np.flatnonzero(may_be_image).astype(np.int32)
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


def element_colours(group: Multiplication) -> Colours:
    """Numbers that every isomorphism keeps: of orders, of roots, and of products with the other elements."""
    every, table = identity_row(group.order), group.table
    squares, commutes = table[every, every], (table == table.T).astype(np.uint64)
    roots = np.bincount(squares, minlength=group.order).astype(np.uint64)
    colours = _mixed(_mixed(group.orders.astype(np.uint64)) + roots)
    colours += commutes.sum(axis=1, dtype=np.uint64)
    for _ in range(2):
        progress.current().check()
        colours = _mixed(_mixed(colours) + colours[squares])
        colours += _mixed(colours[table] + _mixed(colours) + commutes).sum(axis=1, dtype=np.uint64)
    return colours


def _mixed(values: Colours) -> Colours:
    values = values * np.uint64(0x9E3779B97F4A7C15)
    values ^= values >> np.uint64(29)
    return values


class Coloured:
    """A group that is ready to be compared with others."""

    def __init__(self, group: Multiplication) -> None:
        self.group, self._colours = group, element_colours(group)
        self._palette = np.sort(self._colours).tobytes()

    def is_isomorphic(self, other: "Coloured", effort: Effort) -> bool:
        if self._palette != other._palette:
            return False
        found = embeddings(self.group, other.group, effort, (self._colours, other._colours))
        return any((np.count_nonzero(maps, axis=1) == self.group.order - 1).any() for maps in found)
