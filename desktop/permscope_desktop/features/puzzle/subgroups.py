"""The subgroup of the ticked moves, and the stabiliser of the held pieces."""

from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from permscope.numbers import rough, shortened
from permscope.points import Point
from permscope_desktop.compute.wording import clipped, points_text
from permscope_desktop.document.play_edits import holding_pieces, ticking
from permscope_desktop.document.state import State
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.subgroups import (
    SubgroupSize,
    generated,
    has_half_turn,
    held_pieces,
    holding,
    ticked_turns,
)
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.features.puzzle.grid import Grid, tick_box
from permscope_desktop.features.puzzle.turning import MOST_MOVES
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import Remark, column, heading, link_button, row
from permscope_desktop.widgets.copying import ValueLabel


class ShareView(QWidget):
    """A subgroup's order and index. Whoever places it also places its `explore_button`."""

    def __init__(self, game: Game, name: str, hint: str) -> None:
        super().__init__()
        self._game, self._hint = game, hint
        self.channel: Channel[SubgroupSize] = game.context.channel()
        self.order, self.index = ValueLabel(f"Order of {name}"), ValueLabel(f"Index of {name}")
        self.remark = Remark()
        self.explore_button = QPushButton("Explore")
        self.explore_button.setToolTip(f"Make {name} the current group.")
        self.setLayout(column(self.order, self.index, self.remark, spacing=2))
        self.setMinimumHeight(2 * self.order.sizeHint().height() + 4)
        self.channel.changed.connect(self._show)
        self.explore_button.clicked.connect(self._explore)
        self._show()

    def _show(self) -> None:
        share = self.channel.result
        self.remark.explain(self.channel, self._hint)
        self.remark.setVisible(share is None)
        self.explore_button.setEnabled(share is not None)
        for label in (self.order, self.index):
            label.setVisible(share is not None)
        if share is not None:
            for label, word, number in (self.order, "Order", share.order), (self.index, "Index", share.index):
                label.show_value(f"{word} {rough(number)}", number, shortened(number, 600))

    def _explore(self) -> None:
        if share := self.channel.result:
            self._game.document.change(State.exploring, share.recipe)


class Subgroups(QWidget):
    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game = game
        self._board: Board | None = None
        self.ticks: dict[str, QCheckBox] = {}
        self._grid = Grid()
        self.all_button, self.none_button, self.release_button = map(
            link_button, ("All", "None", "Release all")
        )
        self.half_turns = tick_box("Half turns only")
        self.generated = ShareView(
            game, "this subgroup", "Tick moves to see the subgroup that they generate."
        )
        self.holding = ShareView(
            game,
            "this stabiliser",
            "Click pieces on the net to hold them still, and see what can be done then.",
        )
        self.names = Remark(80)
        ticks = row(
            heading("Some moves"),
            None,
            self.all_button,
            self.none_button,
            self.generated.explore_button,
            spacing=4,
        )
        holds = row(heading("Held pieces"), None, self.release_button, self.holding.explore_button, spacing=4)
        self.setLayout(
            column(
                ticks,
                self._grid,
                self.half_turns,
                self.generated,
                column(holds, top=12),
                self.names,
                self.holding,
                None,
                top=8,
            )
        )
        self.all_button.clicked.connect(lambda: self._tick(tuple(self.ticks)))
        self.none_button.clicked.connect(lambda: game.document.change(ticking, (), False))
        self.half_turns.clicked.connect(lambda: self._tick(self._ticked() or tuple(self.ticks)))
        self.release_button.clicked.connect(lambda: game.document.change(holding_pieces, ()))
        game.changed.connect(self._show)

    @property
    def held_points(self) -> list[Point]:
        pieces = held_pieces(self._board, self._game.play.held) if self._board else []
        return [point for piece in pieces for point in piece.points]

    def click(self, point: Point) -> None:
        if self._board is not None:
            held, own = self._game.play.held, self._board.piece_of[point].points
            others = tuple(each for each in held if each not in own)
            self._game.document.change(holding_pieces, others if others != held else (*held, own[0]))

    def _ticked(self) -> tuple[str, ...]:
        return tuple(text for text, box in self.ticks.items() if box.isChecked())

    def _tick(self, ticked: tuple[str, ...]) -> None:
        self._game.document.change(ticking, ticked, self.half_turns.isChecked())

    def _show(self) -> None:
        board, play = self._game.board.result, self._game.play
        if board is not None and board is not self._board:
            self._board = board
            self._offer(board)
        for text, box in self.ticks.items():
            box.setChecked(text in play.ticked)
        self.half_turns.setChecked(play.half_turns)
        pieces = held_pieces(board, play.held) if board else []
        self.names.say(points_text([piece.name for piece in pieces]), "")
        self.names.setVisible(bool(pieces))
        self.release_button.setEnabled(bool(play.held))
        if board and ticked_turns(board, play.ticked):
            self.generated.channel.run(generated, board, play.ticked, play.half_turns)
        else:
            self.generated.channel.clear()
        if pieces:
            self.holding.channel.run(holding, board, play.held)
        else:
            self.holding.channel.clear()

    def _offer(self, board: Board) -> None:
        turns = list(board.turns.values())[:MOST_MOVES]
        self.ticks = {turn.text: tick_box(clipped(turn.text, 16)) for turn in turns}
        for box in self.ticks.values():
            box.clicked.connect(lambda: self._tick(self._ticked()))
        self._grid.fill(list(self.ticks.values()))
        self.half_turns.setVisible(any(map(has_half_turn, turns)))
