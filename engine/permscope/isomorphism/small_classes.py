"""Conjugacy classes from the smallest up. Giants and subdirect products need not list the others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from itertools import accumulate
from math import comb, factorial

from permscope import progress
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import classes_of, is_quickly_listed
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.smaller_actions import (
    SmallerAction,
    faithful_restriction,
    on_moved_points,
    smaller_action,
)
from permscope.conjugacy.subdirect import Subdirect, subdirect
from permscope.errors import LimitReached
from permscope.found import FoundList
from permscope.numbers import grouped

MOST_COMPARED = 300_000  # classes

_FEW = 5_000

Alike = list[ConjugacyClass]


def classes_by_size(group: PermGroup) -> FoundList[Alike]:
    """All those of each size together."""
    return group.found(_by_size)


def are_quickly_sorted(group: PermGroup) -> bool:
    """Whether the classes are few, or those of each part are."""
    match group.kept(_parts):
        case SmallerAction() as action:
            return are_quickly_sorted(action.image)
        case Subdirect() as split:
            return all(map(are_quickly_sorted, split.factors))
    return bool(giant_index(group)) or classes_of(group).whole_within(_FEW) is not None


def _parts(group: PermGroup) -> SmallerAction | Subdirect | None:
    if giant_index(group) or is_quickly_listed(group):
        return None
    if len(group.moved_places) < group.degree:
        return group.kept(on_moved_points)
    if not group.roots.any():
        return group.kept(smaller_action)
    split = group.kept(subdirect)
    return faithful_restriction(split.faithful) if split and split.faithful else split


def _by_size(group: PermGroup) -> Iterator[Alike]:
    match group.kept(_parts):
        case SmallerAction() as action:
            return (_pulled_back(action, alike) for alike in classes_by_size(action.image))
        case Subdirect() as split:
            return _gathered(_paired(split))
    if giant_index(group):
        return _of_giant(group)
    return _gathered((found, 0) for found in classes_of(group))


def _as_found(alike: Alike) -> FoundList[ConjugacyClass]:
    return FoundList(lambda: iter(alike))


def _pulled_back(action: SmallerAction, alike: Alike) -> Alike:
    return list(action.classes(lambda _: _as_found(alike)))


def _gathered(classes: Iterable[tuple[ConjugacyClass, int]]) -> Iterator[Alike]:
    """Each comes with a size that neither it nor any later class is below."""
    waiting: dict[int, Alike] = defaultdict(list)
    for count, (found, least) in enumerate(classes):
        if count >= MOST_COMPARED:
            raise LimitReached(
                f"It takes a look at more than {grouped(MOST_COMPARED)} conjugacy classes, "
                "which is the limit."
            )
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


def _paired(split: Subdirect) -> Iterator[tuple[ConjugacyClass, int]]:
    """With the index q in the product, its classes over those of sizes a and b have ab/q members or more."""

    def over(*alike: Alike) -> Iterator[ConjugacyClass]:
        return split.classes(lambda factor: _as_found(alike[factor is split.factors[1]]))

    left, right = map(classes_by_size, split.factors)
    heap = [(1, 0, 0)]
    while heap:
        progress.current().check()
        size, row, column = heappop(heap)
        yield from ((found, size // split.quotient_order) for found in over(left[row], right[column]))
        for i, j in [(row, column + 1), (row + 1, 0)][: 1 if column else 2]:
            if left[i : i + 1] and right[j : j + 1]:
                heappush(heap, (left[i][0].size * right[j][0].size, i, j))
