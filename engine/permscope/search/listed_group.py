"""A group whose elements are listed, with colours that every isomorphism keeps.

The colours begin with an element's order, the size of its class and the powers that are conjugate to it.
They are refined along the power maps, and over the cosets of three characteristic subgroups.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope._native.cayley import ElementGraph
from permscope._native.marking import MarkedGroup
from permscope.chains.group import PermGroup
from permscope.lazy import once
from permscope.numbers import prime_powers
from permscope.points import Ints, identity_row

Mask = NDArray[np.bool_]

_ROWS = 32  # of the group's length that are held, beside the base images and the generators' rows
_FEATURE_BITS = (1 << 30) - 1


class ListedGroup:
    """The `order` elements that the rows generate, for which `base` is a base. Threads may share it."""

    def __init__(self, rows: Ints, base: Sequence[int] | Ints, order: int) -> None:
        watcher, rank = progress.current(), min(len(rows), order.bit_length())
        watcher.report("Listing the elements")
        watcher.require_memory(4 * order * (_ROWS + len(base) + 2 * rank), "Listing the elements")
        self.order, self.graph = order, ElementGraph(np.ascontiguousarray(rows), base, order, watcher)
        self._primes = [prime for prime, _ in prime_powers(order)]

    @once
    def representatives(self) -> list[int]:
        """Of the conjugacy classes."""
        return np.flatnonzero(self.graph.classes == identity_row(self.order)).tolist()

    @once
    def colours(self) -> MarkedGroup:
        return self._coloured([])

    @once
    def deep_colours(self) -> MarkedGroup:
        """Each class is also coloured by all that marking one of its elements shows."""
        shown = np.zeros(self.order, dtype=np.int32)
        for element in self.representatives:
            shown[element] = marked(self.colours, element, True).certificate & _FEATURE_BITS
        return self._coloured([shown[self.graph.classes]])

    @once
    def frattini_cosets(self) -> Ints:
        """Those of the product of Φ(P) over the normal Sylow subgroups P, which lies in Φ(G)."""
        graph, inside = self.graph, np.zeros(self.order, dtype=np.bool_)
        for prime, exponent in prime_powers(self.order):
            if exponent > 1 and len(sylow := _where(prime**exponent % graph.orders == 0)) == prime**exponent:
                inside[graph.powers[0, sylow]] = True
                if len(sylow) == self.order:
                    inside |= self._derived_cosets == 0
                else:
                    inside |= self._commutators(graph.cosets(sylow, progress.current())[1], sylow)
        return self._cosets(inside)

    @once
    def _derived_cosets(self) -> Ints:
        generators = [element for element in self.graph.needed if self.graph.class_sizes[element] > 1]
        return self._cosets(self._commutators(generators, identity_row(self.order)))

    def _commutators(self, generators: list[int], members: Ints) -> Mask:
        found = np.zeros(self.order, dtype=np.bool_)
        for generator in generators:
            progress.current().check()
            found[self.graph.commutators(generator)[members]] = True
        return found

    def _cosets(self, generators: Mask) -> Ints:
        return self.graph.cosets(_where(generators), progress.current())[0]

    def _coloured(self, more: list[Ints]) -> MarkedGroup:
        graph = self.graph
        cosets = [self._cosets(graph.class_sizes == 1), self._derived_cosets, self.frattini_cosets]
        proper = [labels for labels in cosets if 0 < np.count_nonzero(labels) < self.order - 1]
        features = [graph.orders, graph.class_sizes, graph.fusion, *(each == 0 for each in proper), *more]
        return MarkedGroup.unmarked(
            graph,
            np.array(features, dtype=np.int32),
            graph.powers[: 3 if len(self._primes) > 1 else 2],
            np.array([graph.classes, *proper]),
            progress.current(),
        )


def listed(group: PermGroup) -> ListedGroup:
    return ListedGroup(group.rows, group.table.base, group.order())


def marked(node: MarkedGroup, element: int, thorough: bool) -> MarkedGroup:
    child = node.marked(element, thorough, None, progress.current())
    assert child is not None
    return child


def _where(mask: Mask) -> Ints:
    return mask.nonzero()[0].astype(np.int32)
