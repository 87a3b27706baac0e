"""A group's elements as numbers, and the way back from numbers to subgroups."""

from collections.abc import Sequence
from itertools import accumulate
from operator import mul

from permscope import progress
from permscope._native.numbered import NumberedGroup
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import generated
from permscope.maps.map import Map
from permscope.numbers import prime_powers
from permscope.points import Ints
from permscope.subgroups.smaller_action import smaller_action

MOST_ELEMENTS = 2_000_000
MOST_ENTRIES = 1 << 25  # of the rows that multiply the numbers: 128 MB
_FEW_ENTRIES = 1 << 21  # are quicker to fill than a smaller action is to find
_BYTES_AN_ELEMENT = 64
_TRIES = 8


class ElementNumbering:
    """`phi` is a faithful action that stands in for the group. It serves one thread at a time."""

    def __init__(self, group: PermGroup, phi: Map | None) -> None:
        self.group, self._phi = group, phi
        acting, watcher = group if phi is None else phi.image(), progress.current()
        entries, split = _least_entries(acting)
        watcher.report("Numbering the elements")
        watcher.require_memory(4 * entries + _BYTES_AN_ELEMENT * group.order(), "Numbering the elements")
        self.native = NumberedGroup(acting.table, split, watcher)

    def numbers(self, rows: Ints) -> list[int]:
        return self.native.numbers(rows if self._phi is None else self._phi.act(rows))

    def rows(self, numbers: Sequence[int]) -> Ints:
        rows = self.native.rows(numbers)
        return rows if self._phi is None else self._phi.lift_rows(rows)

    def subgroup(self, generators: Sequence[int]) -> PermGroup:
        """What they generate, on few generators."""
        order, few = self.fewer(generators)
        if order == self.group.order():
            return self.group
        rows, names = self.rows(few), [f"s{number}" for number in range(1, len(few) + 1)]
        return PermGroup(self.group.domain, (names, rows), generated(self.group, order, rows).table)

    def fewer(self, generators: Sequence[int]) -> tuple[int, list[int]]:
        """The order, and generators of which none can be left out. A cyclic group gets one."""
        elements = self.native.elements(generators, progress.current())
        order, longest = len(elements), int(elements[self.native.orders[elements].argmax()])
        few = self._irredundant([longest, *generators], order)
        if len(few) > 2 and len(prime_powers(order)) > 1:  # in a p-group they are equally many
            rng = seeded()
            for _ in range(_TRIES):
                tried = [int(elements[rng.randrange(order)]) for _ in few[1:]]
                if len(few) > 2 and self._order(tried) == order:
                    few = self._irredundant(tried, order)
        return order, few

    def _irredundant(self, generators: list[int], order: int) -> list[int]:
        kept = self.native.spanned(generators, progress.current())[1]
        for generator in kept[-2::-1]:
            others = [other for other in kept if other != generator]
            if self._order(others) == order:
                kept = others
        return kept

    def _order(self, generators: Sequence[int]) -> int:
        return self.native.spanned(generators, progress.current())[0]


def numbering(group: PermGroup) -> ElementNumbering | None:
    """None if there are too many elements, or too many points."""
    if group.order() > MOST_ELEMENTS:
        return None
    phi = smaller_action(group, lambda image: _least_entries(image)[0] <= _FEW_ENTRIES)
    fits = _least_entries(group if phi is None else phi.image())[0] <= MOST_ENTRIES
    return ElementNumbering(group, phi) if fits else None


def _least_entries(group: PermGroup) -> tuple[int, int]:
    """And the level at which to split the table for that. The upper half's inverses are held too."""
    uppers = accumulate((level.size for level in group.table.levels), mul, initial=1)
    return min(
        ((2 * upper + group.order() // upper) * group.degree, split) for split, upper in enumerate(uppers)
    )
