"""A solution, and the positions along it."""

from dataclasses import dataclass

from permscope import progress
from permscope.notation.moves import Moves
from permscope.puzzles.puzzle import Position, turned
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.puzzle.compute.positions import PositionVerdict


@dataclass(frozen=True, eq=False)
class Solution:
    verdict: PositionVerdict
    moves: Moves
    texts: list[str]
    text: str
    length: str


@dataclass(frozen=True, eq=False)
class SolutionFrame:
    """The position after `step` moves of the solution."""

    solution: Solution
    step: int
    position: Position


def solve(verdict: PositionVerdict) -> Solution:
    assert verdict.element is not None
    board = verdict.standing.board
    progress.current().report("Solving")
    turns = board.home.as_moves(board.home.puzzle.solve(verdict.element))
    turns = [*verdict.tips, *turns]
    moves, singles = [*verdict.rotation, *turns], sum(abs(exponent) for _, exponent in turns)
    length = counted(len(turns), "move")
    if singles > len(turns):
        quarters = all(board.moves[name].order() == 4 for name in {name for name, _ in turns})
        length += f", or {counted(singles, 'quarter turn' if quarters else 'single step')}"
    if verdict.rotation:
        length = f"{length}, after a rotation" if turns else "A rotation alone"
    texts = board.texts(moves)
    return Solution(verdict, moves, texts, " ".join(texts), length)


def frame_at(solution: Solution, step: int, last: SolutionFrame | None) -> SolutionFrame:
    """Walks from whichever is nearest: the start, the end or the last frame."""
    standing = solution.verdict.standing
    known = {0: standing.position, len(solution.moves): standing.board.layout.colours}
    if last is not None and last.solution is solution:
        known[last.step] = last.position
    start = min(known, key=lambda place: abs(place - step))
    between = standing.board.value(solution.moves[min(start, step) : max(start, step)])
    return SolutionFrame(
        solution, step, turned(known[start], between if start <= step else between.inverse())
    )
