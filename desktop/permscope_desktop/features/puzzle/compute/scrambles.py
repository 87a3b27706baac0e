"""A uniformly random position."""

from random import Random

from permscope.factorise.solver import short_word
from permscope.puzzles.puzzle import turned
from permscope_desktop.document.play import Painting
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.positions import as_painting

_MOST_SPELT, _LARGEST_SPELT = 140, 10**70
"""Stickers, and the order. Past either, finding moves takes long and there are too many to follow."""
_EFFORT = 0.1
_TRIES = 40


def scramble(board: Board, rng: Random) -> tuple[Painting, str]:
    """Moves that lead to it, or in a large puzzle a painting. It is unsolved, if any position is."""
    solved, home = board.layout.colours, board.home
    for _ in range(_TRIES):
        element = board.puzzle.group.random_element(rng)
        if (position := turned(solved, element)) != solved:
            break
    group = home.puzzle.group
    if len(group.moved_places) > _MOST_SPELT or group.order() > _LARGEST_SPELT:
        return as_painting(board, position), ""
    return Painting(), " ".join(board.texts(home.as_moves(short_word(group, element, _EFFORT))))
