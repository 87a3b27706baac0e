"""How many positions there are if those that differ by a rotation of the whole count as one.

By Burnside's lemma that is the mean number of positions that a rotation leaves looking the same. Division by
the number of rotations is right only if no position is symmetric.

Below, K is the stabiliser of the solved position, and each orbit of K has a colour of its own. These finer
colourings have the same stabiliser, so they stand for the positions.
"""

from collections import Counter
from dataclasses import dataclass
from math import factorial, prod

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import classes
from permscope.lazy import once
from permscope.numbers import prime_powers
from permscope.perm import Perm, encode_all
from permscope.points import Ints
from permscope.puzzles.puzzle import StickerPuzzle
from permscope.puzzles.rotations import Certainty, whole_rotations
from permscope.search.problems import centraliser, conjugating_element, intersection

_MOST_ROTATIONS = 1_000
_MOST_LISTED = 20_000_000  # positions times points times generators
_MOST_ALIKE = 2_000
_MOST_STEPS = 200_000
_MOST_ARRANGED = 2_000  # points


@dataclass(frozen=True)
class PositionCounts:
    """`rotations` counts those in the group, with the identity.

    `up_to_rotation` is only a lower bound unless it `is_exact`.
    """

    order: int
    positions: int
    rotations: int
    up_to_rotation: int
    is_exact: bool
    certainty: Certainty


def count_positions(puzzle: StickerPuzzle) -> PositionCounts:
    positions, (whole, certainty) = puzzle.position_count(), whole_rotations(puzzle.layout)
    rotations = PermGroup.generated_by(whole)
    if whole:
        rotations = intersection(puzzle.acting, rotations)
    fixed: list[int | None] = [None]
    if rotations.order() <= _MOST_ROTATIONS:
        fixed = list(map(_Symmetric(puzzle).count, filter(None, rotations.elements())))
    up_to_rotation = -(-(positions + sum(filter(None, fixed))) // rotations.order())
    is_exact = None not in fixed
    return PositionCounts(
        puzzle.group.order(), positions, rotations.order(), up_to_rotation, is_exact, certainty
    )


class _Symmetric:
    """Counts the positions that a rotation leaves looking the same, by the first method that applies."""

    def __init__(self, puzzle: StickerPuzzle) -> None:
        self._group, self._alike = puzzle.acting, puzzle.alike
        self._positions = puzzle.position_count()

    def count(self, rotation: Perm) -> int | None:
        progress.current().report("Counting symmetric positions")
        if self._is_ruled_out(rotation):
            return 0
        if self._reaches_every_arrangement and (count := self._by_cycles(rotation)) is not None:
            return count
        if self._positions * self._group.rows.size <= _MOST_LISTED:
            return int((self._listed[:, self._row(rotation)] == self._listed).all(axis=1).sum())
        return self._by_conjugacy(rotation) if self._alike.order() <= _MOST_ALIKE else None

    def _row(self, perm: Perm) -> Ints:
        row: Ints = encode_all([perm], self._group.domain)[0]
        return row

    @once
    def _orbits(self) -> list[tuple[Ints, list[int]]]:
        """Each orbit of the group, and how many of its points have each colour."""
        colours = self._alike.roots
        return [(o, list(Counter(colours[o].tolist()).values())) for o in classes(self._group.roots)]

    def _is_ruled_out(self, rotation: Perm) -> bool:
        """A power of prime order p moves each colour's points p at a time, so it must fix those left over."""
        order = rotation.order()
        for prime, _ in prime_powers(order):
            row = self._row(rotation ** (order // prime))
            if any(
                sum(n % prime for n in sizes) > (row[orbit] == orbit).sum() for orbit, sizes in self._orbits
            ):
                return True
        return False

    @once
    def _reaches_every_arrangement(self) -> bool:
        return self._group.degree <= _MOST_ARRANGED and self._positions == prod(
            _multinomial(sizes) for _, sizes in self._orbits
        )

    def _by_cycles(self, rotation: Perm) -> int | None:
        """Any way to give each of its cycles one colour is a position."""
        cycles, count = [self._group.domain.places(cycle) for cycle in rotation.cycles()], 1
        roots = self._group.roots
        for orbit, sizes in self._orbits:
            lengths = [len(cycle) for cycle in cycles if roots[cycle[0]] == roots[orbit[0]]]
            if (ways := _paintings(lengths, sizes)) is None:
                return None
            count *= ways
        return count

    @once
    def _listed(self) -> Ints:
        """A row of colours for each position."""
        found = [self._alike.roots]
        seen = {found[0].tobytes()}
        for position in found:
            progress.current().check()
            for turned in position[self._group.rows]:
                if (key := turned.tobytes()) not in seen:
                    seen.add(key)
                    found.append(turned.copy())
        return np.stack(found)

    def _by_conjugacy(self, rotation: Perm) -> int:
        """r fixes the coset Kg if g·r·g⁻¹ is in K, and each conjugate of r comes from |C(r)| elements g."""
        group, order = self._group, rotation.order()
        members = (member for member in self._alike.elements() if member.order() == order)
        conjugates = sum(conjugating_element(group, rotation, member) is not None for member in members)
        return conjugates and conjugates * centraliser(group, [rotation]).order() // self._alike.order()


def _multinomial(sizes: list[int] | tuple[int, ...]) -> int:
    return factorial(sum(sizes)) // prod(map(factorial, sizes))


def _paintings(cycles: list[int], sizes: list[int]) -> int | None:
    """The ways to colour cycles of these lengths, and fixed points, with so many points of each colour."""
    ways, steps = Counter({tuple(sorted(sizes)): 1}), 0
    for length in cycles:
        before, ways = ways, Counter()
        for left, count in before.items():
            progress.current().check()
            if (steps := steps + len(left)) > _MOST_STEPS:
                return None
            for size, colours in Counter(left).items():
                if size >= length:
                    at = left.index(size)
                    ways[tuple(sorted((*left[:at], size - length, *left[at + 1 :])))] += count * colours
    return sum(count * _multinomial(left) for left, count in ways.items())
