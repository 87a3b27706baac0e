"""The Puzzle tab: the net, what can be done to it, and whether the position can be solved."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QPushButton, QStackedLayout, QTabWidget, QWidget

from permscope.formats.position_text import position_rows, rotation_remarks, up_to_rotation_text
from permscope.numbers import rough, shortened
from permscope.points import Point
from permscope.puzzles.counting import PositionCounts
from permscope_desktop.compute.wording import counted
from permscope_desktop.current.context import Context
from permscope_desktop.document.play_edits import labelling, resetting
from permscope_desktop.features.puzzle.compute.subgroups import count
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.features.puzzle.grid import SIDE_WIDTH, tick_box
from permscope_desktop.features.puzzle.lamp import Lamp
from permscope_desktop.features.puzzle.net_view import NetView
from permscope_desktop.features.puzzle.painting import Painter
from permscope_desktop.features.puzzle.player import Player
from permscope_desktop.features.puzzle.scramble_picker import ScramblePicker
from permscope_desktop.features.puzzle.subgroups import Subgroups
from permscope_desktop.features.puzzle.turning import Turning
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, row
from permscope_desktop.widgets.copying import ValueLabel

_PATIENCE = 250
"""Milliseconds for which the last verdict stays while the next is found, so that turning does not flicker."""


class PuzzleTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.game = game = Game(context, self)
        self._counts: Channel[PositionCounts] = context.channel()
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE)
        self.net = NetView()
        self.turning, self.painter, self.subgroups = Turning(game), Painter(game), Subgroups(game)
        self.player, self.lamp, self.scrambles = Player(game), Lamp(game), ScramblePicker(game)
        self.modes = QTabWidget()
        self.counts = ValueLabel("Number of positions")
        self.up_to_rotation = ValueLabel("Number of positions up to rotation")
        self.up_to_rotation.hide()
        self.labels = tick_box("Point labels")
        self.verdict, self.notice = Remark(400), Remark(600)
        self.scramble_button, self.reset_button, self.solve_button = map(
            QPushButton, ("Scramble", "Reset", "Solve")
        )
        self._pages = QStackedLayout(self)
        self._arrange()
        self._connect()
        context.wants_puzzle = True

    def _arrange(self) -> None:
        for title, page in {"Turn": self.turning, "Paint": self.painter, "Restrict": self.subgroups}.items():
            self.modes.addTab(page, title)
        self.modes.setFixedWidth(fonts.scaled(SIDE_WIDTH))
        self.modes.setAccessibleName("What to do with the puzzle")
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.verdict.setMinimumHeight(3 * self.verdict.fontMetrics().lineSpacing())
        self.scramble_button.setToolTip("Go to a random position. All are equally likely.")
        self.reset_button.setToolTip("Go back to the solved position.")
        counts = column(row((self.counts, 1), self.labels), self.up_to_rotation, spacing=0)
        left = column(counts, self.scrambles, self.lamp, (self.net, 1), self.verdict)
        buttons = QWidget()
        buttons.setFixedWidth(fonts.scaled(SIDE_WIDTH))
        buttons.setLayout(row(self.scramble_button, self.reset_button, (self.solve_button, 1)))
        body = QWidget()
        body.setLayout(
            column((row((left, 1), column((self.modes, 1), buttons), spacing=12), 1), self.player, spacing=8)
        )
        self._pages.addWidget(self.notice)
        self._pages.addWidget(body)

    def _connect(self) -> None:
        document = self.game.document
        self.game.changed.connect(self._show)
        self._counts.changed.connect(self._show_counts)
        self._patience.timeout.connect(self._show_verdict)
        self.lamp.changed.connect(self._light)
        self.modes.currentChanged.connect(self.game.analysis.selected.dismiss)
        self.modes.currentChanged.connect(self._light)
        self.painter.chosen_changed.connect(self._light)
        self.net.sticker_clicked.connect(self._click)
        self.labels.clicked.connect(lambda: document.change(labelling, self.labels.isChecked()))
        self.scramble_button.clicked.connect(self.game.scramble)
        self.reset_button.clicked.connect(lambda: document.change(resetting))
        self.solve_button.clicked.connect(self._solve)

    def _click(self, point: Point) -> None:
        self.game.analysis.selected.dismiss()
        if self.modes.currentWidget() is self.subgroups:
            self.subgroups.click(point)
        elif self.modes.currentWidget() is self.painter:
            self.painter.click(point)
        elif board := self.game.board.result:
            self.turning.remark.say(
                f"That is point {point}, on {board.piece_of[point].name}. Go to Paint to change it."
            )

    def _solve(self) -> None:
        if self.game.solution.working:
            self.game.stop_solving()
        else:
            self.game.solve()

    def _show(self) -> None:
        game = self.game
        self._counts.follow(game.board, count)
        board, position = game.board.result, game.position
        self.notice.explain(game.board, NO_GROUP)
        self._pages.setCurrentIndex(board is not None)
        if board is None or position is None:
            return
        self.net.set_labels(game.play.labels)
        self.labels.setChecked(game.play.labels)
        self.reset_button.setEnabled(bool(game.play.moves or game.play.painting.shown))
        self.scramble_button.setEnabled(any(turn.order > 1 for turn in board.turns.values()))
        if game.verdict.phase is not Phase.BUSY:
            self._patience.stop()
            self._show_verdict()
        elif not self._patience.isActive():
            self._patience.start()
        self._light()

    def _show_verdict(self) -> None:
        game = self.game
        verdict, solution = game.verdict.result, game.solution
        solvable = verdict is not None and verdict.element is not None and not verdict.is_solved
        self.solve_button.setText("Cancel" if solution.working else "Solve")
        self.solve_button.setEnabled(solvable and solution.result is None)
        if game.scrambled.working:
            self.verdict.say("Scrambling… The first time takes longest.")
        elif game.scrambled.message:
            self.verdict.explain(game.scrambled)
        elif game.facelets:
            self.verdict.say(
                "To see these facelets on the net, press Paint this position, under Turn.", "warning"
            )
        elif game.standing.phase is Phase.FAILED:
            self.verdict.say("The typed moves cannot be read, so the net does not follow them.", "warning")
        elif verdict is None:
            self.verdict.explain(game.verdict)
        elif solution.working:
            self.verdict.say("Looking for a solution… The first takes longest.")
        elif solution.message:
            self.verdict.explain(solution)
        elif verdict.is_solved or (solution.result and game.step == len(solution.result.moves)):
            self.verdict.say("✓ Solved.", "success")
        else:
            self.verdict.say(verdict.sentence, "" if solvable else "error")

    def _light(self) -> None:
        """Stickers keep their colours while there are too many of one, since painting is then under way."""
        board, position, light = self.game.board.result, self.game.position, self.lamp.light.result
        if board is None or position is None:
            return
        in_full = light if position == board.layout.colours else None
        self.net.show_layout(in_full.layout if in_full else board.layout)
        self.net.show_position(in_full.position if in_full else position)
        mode, verdict = self.modes.currentWidget(), self.game.verdict.result
        at_fault = verdict.at_fault if verdict else ()
        if light is not None:
            self.net.set_lit(light.lit)
        elif mode is self.subgroups:
            self.net.set_lit(self.subgroups.held_points)
        elif mode is self.painter:
            self.net.set_lit(self.painter.chosen or (() if self.painter.tally.text() else at_fault))
        else:
            self.net.set_lit(at_fault)

    def _show_counts(self) -> None:
        counts = self._counts.result
        self.up_to_rotation.setVisible(counts is not None and counts.rotations > 1)
        if counts is None:
            self.counts.show_value(self._counts.message, "")
            return
        positions, order = counts.positions, counts.order
        text = f"{rough(positions, 24 if positions == order else 12)} position{'s' * (positions > 1)}"
        write = partial(shortened, max_digits=200)
        rows = [*position_rows(counts, write), ("Order of the group", write(order))]
        tip = "\n".join([*map(": ".join, rows), *rotation_remarks(counts)])
        if positions < order:
            text += f"; the order is {rough(order, 12)}, as pieces look alike"
        self.counts.show_value(text, positions, tip)
        text = up_to_rotation_text(
            counts, partial(rough, max_digits=12 if counts.certainty == "possible" else 24)
        )
        ways = counted(counts.rotations, "inferred way" if counts.certainty == "inferred" else "way")
        text += " if it has no fixed centres and" if counts.certainty == "possible" else " if"
        text += f" {ways} to hold it count as one"  # a cuber reads "up to 12 rotations" as a depth
        self.up_to_rotation.show_value(text, counts.up_to_rotation, tip)
