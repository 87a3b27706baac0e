"""A group acting on a puzzle's stickers.

A *position* says which colour each point shows. Positions that can be reached are the cosets of the solved
position's stabiliser, which is trivial unless some pieces look alike.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.factorise.solver import solution
from permscope.lazy import once
from permscope.perm import Perm
from permscope.points import Domain, Ints, Point, as_ints
from permscope.puzzles.layout import Layout, Piece
from permscope.search.problems import colouring_carrier, colouring_stabiliser
from permscope.word import Word

Position = Mapping[Point, int]


class Family(NamedTuple):
    """Pieces that can take each other's places, and all their points."""

    kind: str
    pieces: tuple[Piece, ...]
    points: tuple[Point, ...]


class StickerPuzzle:
    """`group` is the layout's own unless another is given, such as a subgroup or a kernel."""

    def __init__(self, layout: Layout, group: PermGroup | None = None) -> None:
        self.layout = layout
        self.domain = Domain.of(layout.colours)
        self.group = PermGroup.generated_by(layout.moves) if group is None else group
        if not fits(layout, self.group):
            raise InputError("These generators do not move the puzzle's pieces as wholes.")

    @once
    def acting(self) -> PermGroup:
        """The group on all the stickers."""
        self.group.order()
        return self.group.on(self.domain)

    @once
    def alike(self) -> PermGroup:
        """The elements that leave the puzzle looking solved."""
        return colouring_stabiliser(self.acting, self.colour_row(self.layout.colours))

    def position_count(self) -> int:
        return self.group.order() // self.alike.order()

    @once
    def families(self) -> tuple[Family, ...]:
        """The kinds of piece, those that no move touches included."""
        by_kind: dict[str, list[Piece]] = {}
        for piece in self.layout.pieces:
            by_kind.setdefault(piece.kind, []).append(piece)
        return tuple(
            Family(kind, tuple(pieces), Domain.of(point for piece in pieces for point in piece.points).labels)
            for kind, pieces in by_kind.items()
        )

    def colour_row(self, position: Position) -> Ints:
        return as_ints(position[point] for point in self.domain.labels)

    def element_for(self, position: Position) -> Perm | None:
        """An element that leads from solved to the position, if there is one."""
        return colouring_carrier(self.acting, self.colour_row(self.layout.colours), self.colour_row(position))

    def solve(self, element: Perm, effort: float = 1) -> Word:
        """Moves after which the position that `element` leads to looks solved."""
        return solution(self.group, element, self.alike.on(self.group.domain), effort)

    def holding(self, pieces: Iterable[Piece]) -> PermGroup:
        """The subgroup that neither moves nor turns the pieces."""
        return self.group.stabiliser(point for piece in pieces for point in piece.points)


def turned(position: Position, element: Perm) -> dict[Point, int]:
    """The position after the element: the colour at p goes to the image of p."""
    return {element(point): colour for point, colour in position.items()}


def fits(layout: Layout, group: PermGroup) -> bool:
    """Whether the group moves only the puzzle's stickers, and each piece as a whole, to one of its kind."""
    number = {point: place for place, piece in enumerate(layout.pieces) for point in piece.points}
    pieces = as_ints(number.get(point, -1) for point in group.points)
    moved = group.moved_places
    if (pieces[moved] < 0).any():
        return False
    kinds = {kind: place for place, kind in enumerate({piece.kind: None for piece in layout.pieces})}
    kind_of, size_of = (
        as_ints(kinds[piece.kind] for piece in layout.pieces),
        as_ints(len(piece.points) for piece in layout.pieces),
    )
    for row in group.rows:
        here = np.flatnonzero((pieces != pieces[row]) & (pieces >= 0))
        keys = pieces[here].astype(np.int64) * len(size_of) + pieces[row[here]]
        keys, counts = np.unique(keys, return_counts=True)
        routes = np.stack(np.divmod(keys, len(size_of)))
        if (counts != size_of[routes]).any() or (kind_of[routes[0]] != kind_of[routes[1]]).any():
            return False
    return True
