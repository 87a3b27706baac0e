"""How many positions a puzzle has, and the subgroups that ticked moves and held pieces give."""

from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.puzzles.counting import PositionCounts, count_positions
from permscope.puzzles.layout import Piece
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import Points, Recipe, Stabiliser
from permscope_desktop.features.puzzle.compute.board import Board, Turn


@dataclass(frozen=True)
class SubgroupSize:
    """A subgroup, and how to explore it."""

    recipe: Recipe
    order: int
    index: int


def count(board: Board) -> PositionCounts:
    return count_positions(board.puzzle)


def ticked_turns(board: Board, ticked: tuple[str, ...]) -> list[Turn]:
    return [turn for turn in board.turns.values() if turn.text in ticked]


def has_half_turn(turn: Turn) -> bool:
    return turn.order > 2 and turn.order % 2 == 0


def generated(board: Board, ticked: tuple[str, ...], half_turns: bool) -> SubgroupSize:
    """A half turn is the power of order 2. A move that has none stays as it is."""
    words = [
        f"{turn.generator}^{turn.order // 2}" if half_turns and has_half_turn(turn) else turn.generator
        for turn in ticked_turns(board, ticked)
    ]
    recipe = Subgroup(f"<{', '.join(words)}>")
    return _share(board, recipe, Scope(board.puzzle.group).find(recipe))


def held_pieces(board: Board, held: Points) -> list[Piece]:
    pieces = (board.piece_of[point] for point in held if point in board.piece_of)
    return list({piece.points[0]: piece for piece in pieces}.values())


def holding(board: Board, held: Points) -> SubgroupSize:
    pieces, own = held_pieces(board, held), board.puzzle.group.domain.index
    points = tuple(point for piece in pieces for point in piece.points if point in own)
    return _share(board, Stabiliser(points), board.puzzle.holding(pieces))


def _share(board: Board, recipe: Recipe, subgroup: PermGroup) -> SubgroupSize:
    return SubgroupSize(recipe, subgroup.order(), board.puzzle.group.order() // subgroup.order())
