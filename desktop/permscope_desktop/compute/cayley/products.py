"""A small group with its elements numbered, and all their products as one array."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached, NotAMember
from permscope.lazy import once
from permscope.numbers import grouped, shortened
from permscope.perm import Perm, encode_all
from permscope.textbook.multiplication import product_columns
from permscope_desktop.compute.explored import Explored

Numbering = NDArray[np.intp]
"""Elements, cosets or places, by their numbers."""


@dataclass(frozen=True, eq=False)
class Products:
    """`table[x, y]` is the element that the document writes `x*y`. The identity is 0."""

    elements: tuple[Perm, ...]
    table: NDArray[np.int16]

    def __len__(self) -> int:
        return len(self.elements)

    @once
    def _numbers(self) -> dict[Perm, int]:
        return {element: number for number, element in enumerate(self.elements)}

    def number(self, element: Perm) -> int:
        if element not in self._numbers:
            raise NotAMember("The element is not in the group.", element)
        return self._numbers[element]

    @once
    def inverses(self) -> Numbering:
        inverses: Numbering = self.table.argmin(axis=1)
        return inverses

    def powers(self, element: int) -> list[int]:
        """From the identity on."""
        powers = [0]
        while following := int(self.table[powers[-1], element]):
            powers.append(following)
        return powers

    def generated(self, generators: Iterable[int]) -> Numbering:
        """As books list them: the powers of the first, then coset by coset, as in e, r, r², s, rs, r²s."""
        members, is_in = np.zeros(1, dtype=np.intp), np.arange(len(self)) == 0
        used: list[int] = []
        for generator in generators:
            used.append(generator)
            representatives = [0]
            for representative in representatives:
                for step in self.table[representative, used].tolist():
                    if not is_in[step]:
                        is_in[self.table[members, step]] = True
                        representatives.append(step)
            members = self.table[members[:, np.newaxis], representatives].T.ravel().astype(np.intp)
        return members

    def left_cosets(self, members: Numbering) -> Numbering:
        """The number of each element's coset xH. Cosets are counted by their first elements."""
        firsts = self.table[:, members].min(axis=1)
        cosets: Numbering = (np.cumsum(firsts == np.arange(len(self))) - 1)[firsts]
        return cosets

    def members(self, subgroup: PermGroup) -> Numbering:
        return self.generated(map(self.number, subgroup.generators.values()))

    def among(self, members: Numbering) -> "Products":
        """Of a subgroup, or of the whole group in another order. The identity must come first."""
        numbers = np.zeros(len(self), dtype=np.int16)
        numbers[members] = np.arange(len(members))
        return Products(tuple(self.elements[x] for x in members), numbers[self.table[members][:, members]])


def label_all(explored: Explored, elements: Iterable[Perm]) -> tuple[str, ...]:
    labels = []
    for element in elements:
        progress.current().check()
        labels.append(explored.write(element))
    return tuple(labels)


def require_order(group: PermGroup, limit: int, picture: str) -> None:
    if group.order() > limit:
        raise LimitReached(
            f"A {picture} is drawn for up to {grouped(limit)} elements, "
            f"and this group has {shortened(group.order())}."
        )


def multiply_all(group: PermGroup, right_to_left: bool) -> Products:
    """The elements stand in the order of `Products.generated` for the group's generators.

    An element is known by the images of the base, which tell where a generator takes it.
    """
    order, watcher = group.order(), progress.current()
    watcher.require_memory(4 * order * (group.degree + 2 * order), "Listing the elements")
    elements = tuple(group.elements())
    base = np.array([level.point for level in group.table.levels], dtype=np.intp)
    images = np.array([encode_all([element], group.domain)[0, base] for element in elements])
    numbers = {row.tobytes(): number for number, row in enumerate(images)}
    steps = np.empty((len(group.rows), order), dtype=np.int16)
    for step, row in zip(steps, group.rows, strict=True):
        watcher.check()
        step[:] = [numbers[image.tobytes()] for image in row[images]]
    columns = product_columns(steps)
    products = Products(elements, columns if right_to_left else columns.T)
    return products.among(products.generated(steps[:, 0].tolist()))
