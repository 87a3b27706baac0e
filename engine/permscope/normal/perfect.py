"""The least normal subgroup that covers a non-abelian chief factor.

A normal subgroup covers the factor or centralises it. If two cover it, so does their commutator. So there
is a least one, P, and it is perfect. P lies in the factor's upper term, and in the centraliser of each lower
factor that it does not cover. The intersection of those has no other non-abelian factors than P has, so P is
its perfect residual.
"""

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import side_by_side
from permscope.lazy import once
from permscope.maps.dense import DenseAction, together
from permscope.maps.map import Graph
from permscope.normal.chief import ChiefTerm, chief_factors
from permscope.normal.layers import SemisimpleLayer
from permscope.normal.minimal import perfect_residual
from permscope.points import Ints, identity_row


class PerfectCover:
    """P for the factor at `place`, on which the group has this action."""

    def __init__(self, group: PermGroup, place: int, action: DenseAction) -> None:
        self._group, self._place, self._action = group, place, action

    @once
    def subgroup(self) -> PermGroup:
        term = ChiefTerm(self._group, self._place) if self._place else self._group
        centralising = self._centralising(term, [*self._lower.values()])
        has_abelian = self._place + 1 + len(self._lower) < len(self._group.kept(chief_factors))
        return perfect_residual(centralising) if has_abelian else centralising

    @once
    def covered(self) -> frozenset[int]:
        """The places of the lower non-abelian factors that P covers."""
        lower = self._lower.items()
        return frozenset(place for place, action in lower if not action.is_trivial_on(self.subgroup.rows))

    @once
    def seed(self) -> Ints:
        """A stack of one element whose normal closure is P: any that does not centralise the factor."""
        return next(row for row in self.subgroup.rows[:, np.newaxis] if not self._action.is_trivial_on(row))

    @property
    def below(self) -> PermGroup:
        """What P has of the factor's lower term."""
        return self._graph.kernel

    def divided(self, rows: Ints) -> Ints | None:
        """Each row over an element of P that acts alike on the factor; None if there is not one for each."""
        pairs = side_by_side(rows, self._action.act(rows))
        residues, degree = self._graph.lifts.residues(pairs, progress.current()), self._group.degree
        if (residues[:, degree:] != identity_row(pairs.shape[1])[degree:]).any():
            return None
        return np.ascontiguousarray(residues[:, :degree])

    @once
    def _lower(self) -> dict[int, DenseAction]:
        return {
            place: factor.layer.action
            for place, factor in enumerate(self._group.kept(chief_factors))
            if place > self._place and isinstance(factor.layer, SemisimpleLayer)
        }

    @once
    def _graph(self) -> Graph:
        return self._action.map(self.subgroup).graph_of(self.subgroup)

    def _centralising(self, normal: PermGroup, actions: list[DenseAction]) -> PermGroup:
        """The part in the kernels of as many of the actions as leave the factor covered."""
        if not actions or together(actions).is_trivial_on(normal.rows):
            return normal
        kernel = together(actions).map(normal).kernel()
        if not self._action.is_trivial_on(kernel.rows):
            return kernel
        if half := len(actions) // 2:
            return self._centralising(self._centralising(normal, actions[:half]), actions[half:])
        return normal
