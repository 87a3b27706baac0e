"""All the normal subgroups, by going down a chief series (after Hulpke).

For a normal subgroup N ≠ G, let A/B be the lowest chief factor that it does not cover. Then K = NA is a
larger normal subgroup, and N/B is a normal complement to A/B in K/B. That makes the normal subgroups a tree
with the root G, in which K's children are the complements to the factors of the terms that it holds.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import accumulate, count

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.known_order import SubgroupOfOrder
from permscope.errors import LimitReached
from permscope.normal.complements import NormalComplements, normal_complements
from permscope.normal.induced import ChiefFrame, InducedGenerators
from permscope.numbers import grouped
from permscope.points import Ints

MOST_NORMAL_SUBGROUPS = 1_000_000


@dataclass(frozen=True, slots=True)
class _Siblings:
    """The complements in the member `number` of `parents`, or in the group. No rows are kept."""

    complements: NormalComplements
    order: int
    parents: "_Siblings | None"
    number: int

    def parent(self, frame: ChiefFrame) -> InducedGenerators:
        line = [self]
        while line[-1].parents is not None:
            line.append(line[-1].parents)
        normal = frame.whole
        for upper, lower in zip(line[:0:-1], line[-2::-1], strict=True):
            normal = upper.complements.generators(frame, normal, lower.number)
        return normal


class FoundNormal(SubgroupOfOrder):
    def __init__(self, frame: ChiefFrame, siblings: _Siblings, number: int) -> None:
        super().__init__(frame.group, siblings.order)
        self._frame, self._siblings, self._number = frame, siblings, number

    def spanning(self) -> Ints:
        return self._frame.spanning(self._generators())

    def seeds(self) -> Ints:
        """One element for each chief factor that it covers. It is their normal closure."""
        return self._frame.seeds(self._generators())

    def _generators(self) -> InducedGenerators:
        frame, siblings = self._frame, self._siblings
        return siblings.complements.generators(frame, siblings.parent(frame), self._number)


def normal_subgroups(group: PermGroup) -> Iterator[PermGroup]:
    """The group, the trivial subgroup, and then the others from the largest down."""
    yield group
    if group.order() == 1:
        return
    yield group.subgroup([])
    frame, done, watcher = group.kept(ChiefFrame), 2, progress.current()
    for siblings in _by_order(frame):
        if siblings.order == 1:
            return
        for number in range(siblings.complements.count):
            if done == MOST_NORMAL_SUBGROUPS:
                raise LimitReached(f"The group has more than {grouped(done)} normal subgroups.")
            watcher.report("Listing the normal subgroups", done)
            yield FoundNormal(frame, siblings, number)
            done += 1


def _by_order(frame: ChiefFrame) -> Iterator[_Siblings]:
    """A subgroup's children are looked for only when they could be next."""
    if len(frame.factors) == 1:
        return
    least = list(accumulate((factor.order for factor in reversed(frame.factors)), min))[::-1]
    waiting: list[tuple[int, int, int, _Siblings | Iterator[list[_Siblings]]]] = []
    ticket, order = count(), frame.group.order()
    heappush(waiting, (-order, 1, next(ticket), iter([_children(frame, frame.whole, order, None, 0)])))
    while waiting:
        entry = heappop(waiting)
        if isinstance(task := entry[-1], _Siblings):
            yield task
            if (below := task.complements.place + 1) < len(least):
                heappush(waiting, (-(task.order // least[below]), 1, next(ticket), _families(frame, task)))
        elif (children := next(task, None)) is not None:
            heappush(waiting, entry)
            for siblings in children:
                heappush(waiting, (-siblings.order, 0, next(ticket), siblings))


def _families(frame: ChiefFrame, siblings: _Siblings) -> Iterator[list[_Siblings]]:
    """The children of each."""
    parent = siblings.parent(frame)
    for number in range(siblings.complements.count):
        progress.current().check()
        normal = siblings.complements.generators(frame, parent, number)
        yield _children(frame, normal, siblings.order, siblings, number)


def _children(
    frame: ChiefFrame, normal: InducedGenerators, order: int, parents: _Siblings | None, number: int
) -> list[_Siblings]:
    first = 0 if parents is None else parents.complements.place + 1
    return [
        _Siblings(complements, order // frame.factors[complements.place].order, parents, number)
        for complements in normal_complements(frame, normal, first)
    ]
