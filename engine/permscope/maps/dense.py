"""Actions of a group that apply to each of its subgroups."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from permscope.chains.group import PermGroup
from permscope.chains.rows import side_by_side
from permscope.maps.map import Map
from permscope.points import Domain, Ints, identity_row


class RowAction(Map):
    """A map that is known to be a homomorphism, given by what it does to rows."""

    def __init__(self, source: PermGroup, degree: int, act: Callable[[Ints], Ints]) -> None:
        super().__init__(source, Domain.numbered(degree))
        self._act = act

    def act(self, rows: Ints) -> Ints:
        return np.ascontiguousarray(self._act(rows), dtype=np.int32)


class DenseAction(NamedTuple):
    degree: int
    act: Callable[[Ints], Ints]

    def map(self, group: PermGroup) -> Map:
        return RowAction(group, self.degree, self.act)

    def is_trivial_on(self, rows: Ints) -> bool:
        return bool((self.act(rows) == identity_row(self.degree)).all())

    def after(self, first: Callable[[Ints], Ints]) -> "DenseAction":
        return DenseAction(self.degree, lambda rows: self.act(first(rows)))


def on_cells(roots: Ints, points: Ints) -> DenseAction:
    """On those classes of an invariant partition that make up the invariant, ascending `points`."""
    leaders = points[roots[points] == points]
    numbers = np.searchsorted(leaders, roots).astype(np.int32)
    return DenseAction(len(leaders), lambda rows: numbers.take(rows.take(leaders, axis=1)))


def together(actions: Sequence[DenseAction]) -> DenseAction:
    """On the disjoint union."""

    def act(rows: Ints) -> Ints:
        return reduce(side_by_side, (action.act(rows) for action in actions))

    return DenseAction(sum(action.degree for action in actions), act)
