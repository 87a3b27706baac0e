"""A small group as its whole multiplication table. The elements are numbers, and 0 is the identity."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.lazy import once
from permscope.maps.cosets import coset_rows
from permscope.points import Ints, identity_row
from permscope.search.listed_group import ListedGroup

MAX_TABLE_ORDER = 2048

_Number = TypeVar("_Number", np.int16, np.int32)
Mask = NDArray[np.bool_]
"""A set of elements."""
Tree = list[tuple[int, int, int]]
"""Each element but the identity, after the one that it extends, and with the place of the last generator."""


def spanning_tree(steps: NDArray[_Number]) -> Tree:
    """Breadth first from 0. `steps` has a row for each generator: multiplication by it on the right."""
    rows, reached, tree = steps.tolist(), {0}, [(0, 0, 0)]
    watcher = progress.current()
    for element, _, _ in tree:
        watcher.check()
        for place, row in enumerate(rows):
            if row[element] not in reached:
                reached.add(row[element])
                tree.append((row[element], element, place))
    return tree[1:]


def product_columns(steps: NDArray[_Number]) -> NDArray[_Number]:
    """At `[y, x]` stands x y. If y is z and then a generator, its line is z's, taken on by that generator."""
    order = steps.shape[1]
    columns = np.tile(np.arange(order, dtype=steps.dtype), (order, 1))
    for element, parent, place in spanning_tree(steps):
        columns[element] = steps[place][columns[parent]]
    progress.current().check()
    return columns


class Multiplication:
    """`table[x, y]` is the product x y. It must be a group's."""

    def __init__(self, table: Ints) -> None:
        self.table = np.ascontiguousarray(table, dtype=np.int32)
        self.order = len(table)

    @once
    def inverses(self) -> Ints:
        inverses: Ints = self.table.argmin(axis=1).astype(np.int32)
        return inverses

    @once
    def orders(self) -> Ints:
        every = identity_row(self.order)
        orders, powers, exponent = np.zeros_like(every), every, 1
        while not orders.all():
            orders[(powers == 0) & (orders == 0)] = exponent
            powers, exponent = self.table[powers, every], exponent + 1
        return orders

    @once
    def conjugates(self) -> Ints:
        """At `[x, y]` stands y⁻¹ x y."""
        return self.table[self.inverses, self.table]

    def listed(self) -> ListedGroup:
        return ListedGroup(self.table.T, [0], self.order)

    def times(self, first: Ints, second: Ints) -> Ints:
        return self.table[first, second]

    def tree(self, generators: Sequence[int]) -> Tree:
        return spanning_tree(self.table[:, list(generators)].T)

    def span(self, generators: Sequence[int], known: Mask | None = None) -> Mask:
        """The subgroup that they generate, coset by coset of a subgroup of it that is `known`."""
        members = np.arange(self.order) == 0 if known is None else known.copy()
        below, representatives = np.flatnonzero(members), [0]
        for representative in representatives:
            for generator in generators:
                if not members[step := self.table.item(representative, generator)]:
                    members[self.table[below, step]] = True
                    representatives.append(step)
        return members

    def generators_among(self, elements: Iterable[int]) -> list[int]:
        """Some that generate as much as all of them, none in vain. The earlier are preferred."""
        chosen, members = list[int](), self.span([])
        for element in elements:
            if not members[element]:
                chosen.append(element)
                members = self.span(chosen, members)
        for element in chosen[-2::-1]:
            if self.span(others := [other for other in chosen if other != element])[element]:
                chosen = others
        return chosen

    def few_generators(self, members: Mask | None = None) -> list[int]:
        by_order = np.argsort(-self.orders, kind="stable")
        return self.generators_among((by_order if members is None else by_order[members[by_order]]).tolist())

    def core(self, members: Mask) -> Mask:
        core = members.copy()
        core[members] = members[self.conjugates[members]].all(axis=1)
        return core


def tabulate(
    group: PermGroup, right_to_left: bool = False, normal: PermGroup | None = None
) -> tuple[Multiplication, list[int]]:
    """The group, or its quotient by a `normal` subgroup, and the elements that its generators are."""
    if group.order() == (normal.order() if normal else 1):
        return Multiplication(np.zeros((1, 1), dtype=np.int32)), [0] * len(group.rows)
    steps = coset_rows(group, normal or PermGroup.generated_by([]))
    columns = product_columns(steps)
    return Multiplication(columns if right_to_left else columns.T), steps[:, 0].tolist()
