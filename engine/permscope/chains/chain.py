"""A complete table under the user's labels."""

from collections.abc import Sequence

from permscope import progress
from permscope._native import level as native
from permscope._native.orbits import essential_labels
from permscope._native.table import Table
from permscope.errors import InputError
from permscope.lazy import Unpickled, once
from permscope.perm import Perm, decode
from permscope.points import Domain, Point, as_point


class _Labelled:
    """What the levels of one chain share."""

    def __init__(self, table: Table, domain: Domain) -> None:
        self.table, self.domain = table, domain

    @once
    def strong(self) -> tuple[tuple[Perm, ...], list[int]]:
        rows, starts = essential_labels(self.table, progress.current())
        return tuple(decode(row, self.domain) for row in rows), starts


class ChainLevel(Unpickled):
    """One step of a chain: the group that fixes the earlier base points, acting on this one."""

    def __init__(
        self, point: Point, order: int, tree: native.Level | None, chain: _Labelled, depth: int
    ) -> None:
        self.point = point
        self.order = order
        self.orbit_length = 1 if tree is None else tree.size
        self._tree, self._chain, self._depth = tree, chain, depth

    @property
    def stabiliser_order(self) -> int:
        return self.order // self.orbit_length

    @once
    def orbit(self) -> tuple[Point, ...]:
        """The basic orbit: the base point, then the others in ascending order."""
        if self._tree is None:
            return (self.point,)
        places = self._tree.orbit
        places[1:].sort()
        return self._chain.domain.labels_at(places)

    @property
    def generators(self) -> tuple[Perm, ...]:
        """The strong generators that fix the earlier base points."""
        strong, starts = self._chain.strong
        return strong[starts[self._depth] :]

    def representative(self, point: Point) -> Perm:
        """The coset representative that takes the base point to `point`."""
        point = as_point(point)
        if point == self.point:
            return Perm.from_cycles(())
        place = self._chain.domain.index.get(point, -1)
        if self._tree is None or place not in self._tree:
            raise InputError(f"{point} is not in the basic orbit of {self.point}.")
        return decode(self._tree.representative(place), self._chain.domain)


class Chain(Unpickled):
    """G = G⁰ ≥ G¹ ≥ … ≥ Gᵏ = 1, where Gⁱ fixes the first i points of `base`.

    `levels[i]` describes Gⁱ. Those of the `strong_generators` that lie in Gⁱ generate it, and none of them
    can be left out. The `order` of G is the product of the lengths of the basic orbits.
    """

    def __init__(self, table: Table, domain: Domain, first_points: Sequence[Point] = ()) -> None:
        self._labelled = _Labelled(table, domain)
        self.order = table.order
        own_base, listed = [domain.labels[place] for place in table.base], set(first_points)
        self.base = (*first_points, *[point for point in own_base if point not in listed])
        levels, depth, order = [], 0, table.order
        for point in self.base:
            tree = table.levels[depth] if depth < len(table) and own_base[depth] == point else None
            levels.append(ChainLevel(point, order, tree, self._labelled, depth))
            if tree is not None:
                depth, order = depth + 1, order // tree.size
        self.levels = tuple(levels)

    @property
    def strong_generators(self) -> tuple[Perm, ...]:
        return self._labelled.strong[0]
