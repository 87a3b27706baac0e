"""The classes of an imprimitive group, by cycle products.

A group G with k blocks lies in H ≀ P, where H acts on one block and P on the k. Let K be what G can do to
one block alone, and N = Kᵏ. Going once round a cycle of blocks, an element acts on the first as its *cycle
product* in H, and two elements of a coset of N are conjugate under N exactly when their cycle products are
conjugate under K. So over each class of G/N, those of G are the orbits of its centraliser on the ways to
give each cycle a *label*, which is a K-class in H. In the whole wreath product K = H and G/N = P.
"""

from collections.abc import Iterator
from math import prod
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.rows import inverse
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, identity_rows
from permscope.conjugacy.element_class import ClassesOf, ConjugacyClass
from permscope.conjugacy.labellings import Labelling, LabelMove, giant_labellings, labelling_orbits
from permscope.conjugacy.small_quotient import QuotientMap, SmallQuotient
from permscope.conjugacy.smaller_actions import BlockLevel, block_levels, numbered_group
from permscope.lazy import once
from permscope.maps.cosets import coset_rows
from permscope.points import Ints, identity_row

_MOST_LABELLINGS = 4_000_000
_MOST_LABELS = 50_000
_LARGEST_QUOTIENT = 48


class Wreath:
    """A transitive group in coordinates: `grid[i, j]` is point j of block i."""

    def __init__(self, group: PermGroup, level: BlockLevel) -> None:
        self.group, self._on_blocks = group, level.rows
        tree, self.blocks = group.table.levels[0], level.rows.shape[1]
        members = np.argsort(level.numbers, kind="stable").astype(np.int32).reshape(self.blocks, -1)
        self._first = members[level.numbers[tree.point]]
        self.grid = np.array([tree.representative(point).take(self._first) for point in members[:, 0]])
        column = np.empty(group.degree, np.int32)
        column[self.grid] = identity_row(len(self._first))
        self._components = column.take(group.rows.take(self.grid, axis=1)).reshape(-1, len(self._first))
        distinct = {row.tobytes(): row for row in self._components}
        self.bottom = numbered_group(np.array(list(distinct.values())))

    @once
    def _alone(self) -> PermGroup:
        """K."""
        others = np.delete(identity_row(self.group.degree), self._first)
        table = self.group.stabiliser(self.group.domain.labels_at(others)).table
        return PermGroup(self.bottom.domain, table=table.renumbered(self._first))

    @property
    def alone_order(self) -> int:
        return self._alone.order()

    @property
    def index(self) -> int:
        """Of K in H."""
        return self.bottom.order() // self.alone_order

    @once
    def phi(self) -> QuotientMap:
        """From H onto H/K."""
        is_whole = self.index == 1
        images = identity_rows(len(self.bottom.rows), 1) if is_whole else coset_rows(self.bottom, self._alone)
        return QuotientMap(self.bottom, SmallQuotient(images))

    @once
    def top(self) -> PermGroup:
        """G/N, on the pairs of a block and an element of H/K."""
        on_quotient = self.phi.quotient.rows[self.phi.numbers(self._components)]
        rows = on_quotient + np.int32(self.index) * self._on_blocks.reshape(-1, 1)
        return numbered_group(rows.reshape(len(self._on_blocks), -1))

    def classes(self, classes_of: ClassesOf) -> Iterator[ConjugacyClass] | None:
        """None if there would be too many labellings."""
        giant = giant_index(self.top) if self.index == 1 else None
        most = _MOST_LABELS if giant else int(_MOST_LABELLINGS ** (1 / self.blocks))
        if (classes := classes_of(self.bottom).whole_within(most * self.index)) is None:
            return None
        labels = _CycleLabels(self.phi, classes)
        if max(map(len, labels.over)) > most:
            return None
        return (found for top in classes_of(self.top) for found in _Fibre(self, labels, top).classes(giant))


def wreaths(group: PermGroup) -> Iterator[Wreath]:
    """The ways to see a transitive group so that K is transitive and H/K small, the largest blocks first."""
    for level in reversed(group.kept(block_levels)):
        blocks = level.rows.shape[1]
        if blocks <= len(group.table) and group.order() % (group.degree // blocks) ** blocks == 0:
            wreath = Wreath(group, level)
            if wreath.alone_order > 1 and wreath.index <= _LARGEST_QUOTIENT:
                yield wreath


def whole_wreaths(group: PermGroup) -> list[Wreath]:
    return [wreath for wreath in wreaths(group) if wreath.index == 1]


class _CycleLabels:
    """The K-classes in H. A class of H has one for each coset of its centraliser's image in H/K."""

    def __init__(self, phi: QuotientMap, classes: tuple[ConjugacyClass, ...]) -> None:
        self._phi, quotient = phi, phi.quotient
        self._sources: list[tuple[ConjugacyClass, int]] = []
        self.sizes: list[int] = []
        self.over: list[list[int]] = [[] for _ in range(quotient.order)]  # the labels with each image
        self.moved: list[list[int]] = []  # for each label, its conjugates by the elements of H/K
        for found in classes:
            progress.current().check()
            image, cosets = self._cosets(found)
            numbers = {turn: len(self.sizes) + place for place, turn in enumerate(sorted(set(cosets)))}
            for turn, number in numbers.items():
                self._sources.append((found, turn))
                self.sizes.append(found.size // len(numbers))
                self.over[quotient.conjugate[turn, image]].append(number)
                self.moved.append([numbers[cosets[product]] for product in quotient.rows[:, turn].tolist()])

    def _cosets(self, found: ConjugacyClass) -> tuple[int, list[int]]:
        """The representative's image, and the least member of each element's coset."""
        phi = self._phi
        if phi.quotient.order == 1:
            return 0, [0]
        members = phi.quotient.generated_by(phi.numbers(found.centraliser().rows))
        return int(phi.numbers(found.row[np.newaxis])[0]), phi.quotient.rows[:, members].min(axis=1).tolist()

    def row(self, label: int) -> Ints:
        found, turn = self._sources[label]
        return conjugates(found.row[np.newaxis], self._phi.lift(turn))[0] if turn else found.row


class _BlockCycle(NamedTuple):
    blocks: list[int]
    labels: list[int]  # those that its cycle product can have


class _Fibre:
    """What lies over one class of G/N."""

    def __init__(self, wreath: Wreath, labels: _CycleLabels, top: ConjugacyClass) -> None:
        self.group, self._wreath, self._labels, self._top = wreath.group, wreath, labels, top
        self._targets, self._steps = self._in_coordinates(top.row)
        self._cycles: list[_BlockCycle] = []
        self._reached: dict[int, tuple[int, int]] = {}  # each block's cycle, and the product from its start
        for start in range(wreath.blocks):
            block, product, blocks = start, 0, []
            while block not in self._reached:
                self._reached[block] = len(self._cycles), product
                blocks.append(block)
                block, product = (
                    self._targets[block],
                    wreath.phi.quotient.product(product, self._steps[block]),
                )
            if blocks:
                self._cycles.append(_BlockCycle(blocks, labels.over[product]))

    def _in_coordinates(self, row: Ints) -> tuple[list[int], list[int]]:
        """Where an element of G/N takes each block, and by which element of H/K."""
        targets, steps = np.divmod(row[:: self._wreath.index], self._wreath.index)
        return targets.tolist(), steps.tolist()

    def _move(self, row: Ints) -> LabelMove:
        quotient, (targets, steps), move = self._wreath.phi.quotient, self._in_coordinates(row), LabelMove()
        for cycle in self._cycles:
            target, product = self._reached[targets[cycle.blocks[0]]]
            by = quotient.product(steps[cycle.blocks[0]], int(quotient.inverse[product]))
            place = {label: place for place, label in enumerate(self._cycles[target].labels)}
            move.append((target, [place[self._labels.moved[label][by]] for label in cycle.labels]))
        return move

    def _labellings(self, giant: int | None) -> Iterator[Labelling]:
        if giant:
            lengths = [len(cycle.blocks) for cycle in self._cycles]
            return giant_labellings(lengths, len(self._labels.sizes), is_alternating=giant == 2)
        moves = map(self._move, self._top.centraliser().rows)
        return labelling_orbits([len(cycle.labels) for cycle in self._cycles], moves)

    def classes(self, giant: int | None) -> Iterator[ConjugacyClass]:
        sizes = [[self._labels.sizes[label] for label in cycle.labels] for cycle in self._cycles]
        common = self._top.size * self._wreath.alone_order ** (self._wreath.blocks - len(self._cycles))
        for places, count in self._labellings(giant):
            yield _LabelledClass(self, common * count * prod(map(list.__getitem__, sizes, places)), places)

    def row(self, places: tuple[int, ...]) -> Ints:
        """Each cycle's last step completes the product."""
        grid, row = self._wreath.grid, np.empty(self.group.degree, np.int32)
        for cycle, place in zip(self._cycles, places, strict=True):
            product = identity_row(grid.shape[1])
            for block in cycle.blocks[:-1]:
                step = self._wreath.phi.lift(self._steps[block])
                row[grid[block]], product = grid[self._targets[block]].take(step), step.take(product)
            step = self._labels.row(cycle.labels[place]).take(inverse(product))
            row[grid[cycle.blocks[-1]]] = grid[cycle.blocks[0]].take(step)
        return row


class _LabelledClass(ConjugacyClass):
    def __init__(self, fibre: _Fibre, size: int, places: tuple[int, ...]) -> None:
        self.group, self.size, self._fibre, self._places = fibre.group, size, fibre, places

    @property
    def row(self) -> Ints:
        return self._fibre.row(self._places)
