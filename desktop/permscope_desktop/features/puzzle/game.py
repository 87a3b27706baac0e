"""The results that the parts of the Puzzle tab share, kept in step with the document."""

from collections.abc import Mapping
from random import Random

from PySide6.QtCore import QObject, Signal

from permscope.points import Point
from permscope.puzzles.facelets import Facelets
from permscope.puzzles.puzzle import Position
from permscope_desktop.current.context import Context
from permscope_desktop.document import play_edits
from permscope_desktop.document.play import Painting, Play
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.positions import (
    PositionVerdict,
    Standing,
    as_painting,
    fits,
    judge,
    stand,
)
from permscope_desktop.features.puzzle.compute.scrambles import scramble
from permscope_desktop.features.puzzle.compute.solutions import Solution, SolutionFrame, frame_at, solve
from permscope_desktop.jobs.pool import Channel, Phase


class Game(QObject):
    """Puzzle → `board` → `standing` → `verdict` → on request a `solution` → the `frame` at `step`."""

    changed = Signal()

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self.context, self.analysis, self.document = context, context.analysis, context.document
        self.board: Channel[Board] = context.channel()
        self.standing: Channel[Standing] = context.channel()
        self.verdict: Channel[PositionVerdict] = context.channel()
        self.solution: Channel[Solution] = context.channel()
        self.frame: Channel[SolutionFrame] = context.channel()
        self.scrambled: Channel[tuple[Painting, str]] = context.channel()
        self._scrambling: tuple[Board | None, Play] | None = None
        self.step = 0
        self._solving: Standing | None = None
        self._updating = False
        for channel in (self.board, self.standing, self.verdict, self.solution, self.frame):
            channel.changed.connect(self._update)
        self.scrambled.changed.connect(self._take_scramble)
        context.changed.connect(self._update)

    @property
    def play(self) -> Play:
        return self.document.state.play

    @property
    def position(self) -> Position | None:
        """What the net shows. While the moves cannot be read, it is the last position that could."""
        frame, standing, board = self.frame.value, self.standing.value, self.board.result
        if frame is not None and self.step:
            return frame.position
        if standing is not None and standing.board is board:
            return standing.position
        return board.layout.colours if board else None

    @property
    def facelets(self) -> Position | None:
        """The position that the typed text shows, if it is a letter for each sticker."""
        error = self.standing.error
        return error.position if self.standing.phase is Phase.FAILED and isinstance(error, Facelets) else None

    def paint_facelets(self) -> None:
        if (position := self.facelets) and (board := self.board.result):
            self.document.change(play_edits.painting_stickers, as_painting(board, position), "")

    def scramble(self) -> None:
        """It is given up if the puzzle or the position changes first."""
        if board := self.board.result:
            self._scrambling = board, self.play
            self.scrambled.run(scramble, board, Random())

    def _take_scramble(self) -> None:
        if self._scrambling and (found := self.scrambled.result):
            self._scrambling = None
            self.document.change(play_edits.scrambling, *found)
        self._update()

    def solve(self) -> None:
        self._solving = self.standing.result
        self.verdict.resume()
        self.solution.resume()
        self._update()

    def stop_solving(self) -> None:
        self._solving = None
        self._update()

    def go_to(self, step: int) -> None:
        if solution := self.solution.result:
            self.step = max(0, min(step, len(solution.moves)))
            self.frame.run(frame_at, solution, self.step, self.frame.value)

    def turn(self, move: str) -> None:
        painting, moves = self._entered()
        gap = "" if not moves or moves[-1].isspace() else "\n" if "//" in moves.rpartition("\n")[2] else " "
        self.document.change(play_edits.turning, painting, moves + gap + move)

    def paint(self, colours: Mapping[Point, int]) -> None:
        """Gives stickers of the position on show these colours. The typed moves stay, and lead to it."""
        if (standing := self.standing.result) is None:
            return
        board, (painting, moves) = standing.board, self._entered()
        shown, solved = dict(painting.shown if fits(board, painting) else ()), board.layout.colours
        back = standing.element.inverse()
        for point, colour in colours.items():
            shown[back(point) if moves else point] = board.homes[colour]
        pairs = tuple(pair for pair in shown.items() if solved[pair[0]] != solved[pair[1]])
        painting = Painting(len(solved), pairs) if pairs else Painting()
        self.document.change(play_edits.painting_stickers, painting, moves)

    def _entered(self) -> tuple[Painting, str]:
        """An edit in the middle of a solution goes on from the position on show."""
        if self.step and (frame := self.frame.value) and (board := self.board.result):
            return as_painting(board, frame.position), ""
        return self.play.painting, self.play.moves

    def _update(self) -> None:
        if self._updating:
            return
        self._updating = True
        try:
            explored = self.analysis.current.result
            self.board.follow(self.analysis.puzzle, Board, explored and explored.whole)
            if self._scrambling != (self.board.result, self.play):
                self._scrambling = None
                self.scrambled.clear()
            self.standing.follow(self.board, stand, self.play.painting, self.play.moves)
            self.verdict.follow(self.standing, judge)
            self._update_solution()
            self.analysis.unsaved["solution"] = self.solution.result
        finally:
            self._updating = False
        self.changed.emit()

    def _update_solution(self) -> None:
        verdict = self.verdict.result
        if self._solving is not self.standing.result or (verdict and verdict.element is None):
            self._solving = None
        if self._solving is None:
            self.solution.clear()
        else:
            self.solution.follow(self.verdict, solve)
        if self.solution.phase is not Phase.DONE:
            self.step = 0
            self.frame.clear()
