"""The maps to a symmetric or alternating group, which are the source's actions on its points.

Up to conjugacy in Sym(n) an action is a multiset of transitive ones, which are the classes of subgroups of
index at most n. Its centraliser is the product of the A wr Sym(m), for each orbit that has m copies and the
automorphism group A. In Alt(n) the even actions remain, and a class splits in two if its centraliser is even.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import chain
from math import factorial, prod
from operator import xor

from permscope import progress
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, identity_rows
from permscope.homomorphisms.found_class import HomomorphismClass, MapFamily, Source
from permscope.homomorphisms.transitive import TransitiveAction, transitive_actions
from permscope.points import Ints, identity_row

_Orbits = tuple[tuple[TransitiveAction, int], ...]
"""Each with its number of copies. The points that are left over are fixed."""


class _ActionFamily(MapFamily):
    """A key is the orbits, and whether two points have changed places."""

    def __init__(self, source: Source, target: PermGroup) -> None:
        super().__init__(source, target)
        self._orders: dict[tuple[TransitiveAction, ...], int] = {}

    def rows(self, key: tuple[_Orbits, bool]) -> Ints:
        (orbits, is_swapped), places, used = key, self.target.moved_places, 0
        rows = identity_rows(len(self.source.names), self.target.degree).copy()
        for action, copies in orbits:
            for _ in range(copies):
                rows[:, places[used : used + action.degree]] = places[used + action.rows]
                used += action.degree
        swap = identity_row(self.target.degree).copy()
        swap[places[:2]] = places[1::-1]
        return conjugates(rows, swap) if is_swapped else rows

    def image_order(self, key: tuple[_Orbits, bool]) -> int:
        """Copies change nothing."""
        kinds = tuple(action for action, _ in key[0])
        if kinds not in self._orders:
            self._orders[kinds] = super().image_order(key)
        return self._orders[kinds]


def action_classes(source: Source, cut: Source, target: PermGroup) -> Iterator[HomomorphismClass]:
    """`cut` is the source, or a quotient that has all its maps."""
    family, degree, watcher = _ActionFamily(source, target), len(target.moved_places), progress.current()
    is_alternating, whole = giant_index(target) == 2, factorial(degree)
    for orbits in chain([()], _multisets(transitive_actions(cut, degree), degree)):
        watcher.check()
        if is_alternating and reduce(xor, (each.signs for each, copies in orbits if copies % 2), 0):
            continue
        fixed = degree - sum(each.degree * copies for each, copies in orbits)
        symmetries = prod(each.symmetries**copies * factorial(copies) for each, copies in orbits)
        size = whole // (symmetries * factorial(fixed))
        if is_alternating and fixed < 2 and not any(_has_odd_symmetry(*each) for each in orbits):
            yield HomomorphismClass(family, size // 2, (orbits, False))
            yield HomomorphismClass(family, size // 2, (orbits, True))
        else:
            yield HomomorphismClass(family, size, (orbits, False))


def _has_odd_symmetry(action: TransitiveAction, copies: int) -> bool:
    return (copies > 1 and action.degree % 2 == 1) or action.has_odd_symmetry


def _multisets(actions: Iterator[TransitiveAction], degree: int) -> Iterator[_Orbits]:
    """As each action arrives, those that hold it and no later one."""
    known: list[TransitiveAction] = []

    def ending_with(place: int, room: int, later: _Orbits) -> Iterator[_Orbits]:
        action = known[place]
        for copies in range(1, room // action.degree + 1):
            orbits, left = ((action, copies), *later), room - copies * action.degree
            yield orbits
            for earlier in range(place):
                if known[earlier].degree > left:
                    break
                yield from ending_with(earlier, left, orbits)

    for action in actions:
        known.append(action)
        yield from ending_with(len(known) - 1, degree, ())
