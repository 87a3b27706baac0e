"""A group's conjugacy classes from the smallest up. Giants and direct products need not list the others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import accumulate, islice
from math import comb, factorial

import numpy as np

from permscope import progress
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import classes_of, is_quickly_listed
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.smaller_actions import on_moved_points
from permscope.conjugacy.subdirect import Subdirect, subdirect
from permscope.errors import LimitReached
from permscope.found import FoundList
from permscope.numbers import grouped
from permscope.points import Ints

MOST_COMPARED = 300_000  # classes

_FEW = 2_000

Alike = list[ConjugacyClass]


def classes_by_size(group: PermGroup) -> FoundList[Alike]:
    """All those of each size together."""
    return group.found(_by_size)


def are_quickly_sorted(group: PermGroup) -> bool:
    """Whether the classes are few, or those of each direct factor are."""
    moving = group.kept(on_moved_points).image if len(group.moved_places) < group.degree else group
    if split := _direct_split(moving):
        return all(map(are_quickly_sorted, split.factors))
    return bool(giant_index(moving)) or classes_of(moving).whole_within(_FEW) is not None


def _direct_split(group: PermGroup) -> Subdirect | None:
    split = group.kept(subdirect) if group.roots.any() and not is_quickly_listed(group) else None
    return split if split and split.quotient_order == 1 else None


def _by_size(group: PermGroup) -> Iterator[Alike]:
    if giant_index(group):
        return _of_giant(group)
    if not is_quickly_listed(group):
        if len(group.moved_places) < group.degree:
            action = group.kept(on_moved_points)
            return (
                list(action.classes(lambda _, alike=alike: alike)) for alike in classes_by_size(action.image)
            )
        if split := _direct_split(group):
            return _of_product(group, split)
    classes = list(islice(classes_of(group), MOST_COMPARED + 1))
    _require_few(len(classes))
    return _gathered((found, 0) for found in classes)


def _require_few(count: int) -> None:
    if count > MOST_COMPARED:
        raise LimitReached(
            f"The search goes by conjugacy classes, and this group has more than {grouped(MOST_COMPARED)}, "
            "which is the limit."
        )


def _gathered(classes: Iterable[tuple[ConjugacyClass, int]]) -> Iterator[Alike]:
    """Each comes with a size that neither it nor any later class is below."""
    waiting: dict[int, Alike] = defaultdict(list)
    for found, least in classes:
        while least and waiting and min(waiting) < least:
            yield waiting.pop(min(waiting))
        waiting[found.size].append(found)
    yield from (waiting[size] for size in sorted(waiting))


def _of_giant(group: PermGroup) -> Iterator[Alike]:
    """They come by the number k of moved points, and on each k points a class has ⌊k/2⌋! members or more."""
    degree = len(group.moved_places)
    sizes = (comb(degree, moved) * factorial(moved // 2) for moved in range(degree, -1, -1))
    least = list(accumulate(sizes, min))[::-1]
    return _gathered((found, least[found.cycle_type.moved]) for found in classes_of(group))


def _of_product(group: PermGroup, split: Subdirect) -> Iterator[Alike]:
    def row(first: ConjugacyClass, second: ConjugacyClass) -> Ints:
        one, other = (split.embedded(side, c.row[np.newaxis])[0] for side, c in enumerate((first, second)))
        return one.take(other)

    left, right = map(classes_by_size, split.factors)
    heap, count = [(1, 0, 0)], 0
    while heap:
        size, alike, done = heap[0][0], Alike(), []
        while heap and heap[0][0] == size:
            progress.current().check()
            _, i, j = heappop(heap)
            _require_few(count := count + len(left[i]) * len(right[j]))
            alike += [ConjugacyClass(group, size, partial(row, a, b)) for a in left[i] for b in right[j]]
            done += [(i, j + 1), (i + 1, 0)][: 1 if j else 2]
        yield alike
        for i, j in done:
            if left[i : i + 1] and right[j : j + 1]:
                heappush(heap, (left[i][0].size * right[j][0].size, i, j))
