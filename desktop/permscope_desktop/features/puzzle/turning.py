"""Turning by buttons and by typed moves."""

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QPlainTextEdit, QPushButton, QWidget

from permscope.errors import InputError
from permscope.puzzles.facelets import cube_size
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.play_edits import typing_moves
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.features.puzzle.grid import Grid
from permscope_desktop.features.puzzle.line_breaks import as_typed, unbroken
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.controls import Remark, as_card, column, heading
from permscope_desktop.widgets.plain import tooltip, without_mnemonic
from permscope_desktop.widgets.text_view import TextView, excerpt, is_editable

MOST_MOVES = 100
_CYCLES = (
    "Each piece goes to the place of the next, letter by letter: (UL FU) takes U to F and L to U.\n"
    "After one round, + is a clockwise twist or a flip, and − an anticlockwise twist.\n"
    "A piece that is not named by its faces has such a sign if it arrives twisted."
)


class _Cycles(QPlainTextEdit):
    """It wraps only between pieces."""

    def text(self) -> str:
        return as_typed(self.toPlainText())

    def show_text(self, text: str) -> None:
        if text != self.text():
            self.setPlainText(unbroken(text))

    def createMimeDataFromSelection(self) -> QMimeData:
        data = super().createMimeDataFromSelection()
        text = as_typed(data.text())
        data.clear()
        data.setText(text)
        return data


class Turning(QWidget):
    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game = game
        self._board: Board | None = None
        self._text = ""
        self.buttons: dict[str, QPushButton] = {}
        self._grid = Grid()
        self.edit = TextView("Moves")
        self.edit.setFixedHeight(4 * self.edit.fontMetrics().lineSpacing() + 18)
        self.remark = Remark(160)
        self.paint_button = QPushButton("Paint this position")
        self.paint_button.setToolTip("Read the letters face by face, in the order U, R, F, D, L, B.")
        self.paint_button.hide()
        self.paint_button.clicked.connect(self._paint)
        self.cycles = as_card(_Cycles(readOnly=True, placeholderText="The cycles of pieces"))
        self.cycles.setAccessibleName("Cycles by piece")
        self.cycles.setToolTip(tooltip(_CYCLES))
        self.cycles.setMinimumHeight(60)
        self._title = heading("Moves")
        self.setLayout(
            column(
                self._grid, self._title, self.edit, self.remark, self.paint_button, (self.cycles, 1), top=8
            )
        )
        self.edit.textChanged.connect(lambda: self._typed(self.edit.toPlainText()))
        self.edit.overflowed.connect(lambda text: game.document.change(typing_moves, text))
        game.changed.connect(self._show)

    def _typed(self, text: str) -> None:
        if text != self._text and not self.edit.isReadOnly():
            self._text = text
            self._game.document.change(typing_moves, text)

    def _paint(self) -> None:
        self.edit.setFocus()
        self._game.paint_facelets()

    def _show(self) -> None:
        board, text = self._game.board.result, self._game.play.moves
        self._title.setText("Moves" + ", made from left to right" * self._game.document.state.right_to_left)
        if board is not None and board is not self._board:
            self._board = board
            self._offer(board)
        if text != self._text:
            self._text = text
            self.edit.setReadOnly(not is_editable(text))
            self.edit.replace_text(text if is_editable(text) else excerpt(text))
        if self._game.standing.phase is not Phase.BUSY:
            self._show_effect()

    def _offer(self, board: Board) -> None:
        turns = list(board.turns.values())[:MOST_MOVES]
        texts = [text for turn in turns for text in (turn.text, turn.inverse_text)]
        buttons = [self._button(text) for text in texts]
        self.buttons = dict(zip(texts, buttons, strict=True))
        self._grid.fill(buttons, together=2)
        a, b = (*(turn.text for turn in turns), "a", "b")[:2] if len(turns) != 1 else [turns[0].text] * 2
        hint = f"Type moves, such as {a} {b}', ({a} {b})3, [{a}, {b}] or [{a}: {b}]"
        self.edit.setPlaceholderText(
            clipped(hint, 120) + ", or paste facelets" * bool(cube_size(board.layout))
        )
        self._title.setToolTip(tooltip(f"These can be typed: {' '.join(list(board.moves)[:300])}"))

    def _button(self, text: str) -> QPushButton:
        button = QPushButton(without_mnemonic(clipped(text, 16)))
        button.setStyleSheet("padding: 3px 2px;")
        button.clicked.connect(lambda: self._game.turn(text))
        return button

    def _show_effect(self) -> None:
        channel, marks = self._game.standing, []
        if standing := channel.result:
            more = len(standing.board.turns) > MOST_MOVES
            hint = f"The first {MOST_MOVES} moves have buttons." if more else "Press a move, or type some."
            self.remark.say(standing.summary or hint, "" if standing.summary else "muted")
        elif isinstance(error := channel.error, InputError) and error.line and self._game.board.result:
            self.remark.say(error.message, "error")
            marks = [self.edit.mark(error.line, error.column or 1, error.length, theme.colours().error)]
        else:
            self.remark.explain(channel)
        self.edit.setExtraSelections(marks)
        self.paint_button.setVisible(self._game.facelets is not None)
        self.cycles.show_text("\n".join(standing.cycles) if standing else "")
