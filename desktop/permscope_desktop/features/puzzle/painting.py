"""Entering a position sticker by sticker."""

from collections import Counter

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QButtonGroup, QPushButton, QWidget

from permscope.points import Point
from permscope.puzzles.layout import Paint
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.features.puzzle.grid import Grid
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets.controls import Remark, column, row
from permscope_desktop.widgets.plain import without_mnemonic

_EXCHANGE, _TWIST = -2, -3  # a paint's button goes by its colour


class Painter(QWidget):
    """`chosen` has the first sticker of an exchange, until the second is clicked."""

    chosen_changed = Signal()

    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game = game
        self._board: Board | None = None
        self.chosen: tuple[Point, ...] = ()
        self.paints: list[QPushButton] = []
        self._tools = QButtonGroup(self)
        self.exchange_button = self._tool("Exchange two", _EXCHANGE)
        self.twist_button = self._tool("Twist a piece", _TWIST)
        self._grid = Grid()
        self.hint, self.tally = Remark(), Remark()
        tools = row(self.exchange_button, self.twist_button, spacing=3)
        self.setLayout(column(self._grid, tools, self.hint, self.tally, None, top=8))
        self._tools.idClicked.connect(lambda: self._choose(()))
        game.changed.connect(self._show)

    def click(self, point: Point) -> None:
        position, board, tool = self._game.position, self._board, self._tools.checkedId()
        if position is None or board is None:
            return
        if tool == _TWIST:
            points = board.piece_of[point].points
            self._game.paint({p: position[points[place - 1]] for place, p in enumerate(points)})
        elif tool != _EXCHANGE:
            self._game.paint({point: tool})
        elif self.chosen:
            [first] = self.chosen
            self._choose(())
            self._game.paint({first: position[point], point: position[first]})
        else:
            self._choose((point,))

    def _tool(self, text: str, number: int) -> QPushButton:
        button = QPushButton(without_mnemonic(text))
        button.setCheckable(True)
        button.setStyleSheet(
            "QPushButton { padding: 4px; }"
            "QPushButton:checked { background: palette(highlight); color: palette(highlighted-text); }"
        )
        self._tools.addButton(button, number)
        return button

    def _choose(self, chosen: tuple[Point, ...]) -> None:
        self.chosen = chosen
        self._show()
        self.chosen_changed.emit()

    def _show(self) -> None:
        if (board := self._game.board.result) is None:
            return
        if board is not self._board:
            self._board, self.chosen = board, ()
            self._offer(board)
        if self._game.standing.phase is Phase.FAILED:
            self.hint.say("Put the typed moves right first, under Turn.", "error")
        else:
            self.hint.say(self._hint(board))
        self.tally.say(self._tally(board), "warning")

    def _offer(self, board: Board) -> None:
        for button in self.paints:
            self._tools.removeButton(button)
        paints = [
            (colour, paint) for colour, paint in enumerate(board.layout.paints) if colour in board.homes
        ]
        buttons = [self._tool(paint.name, colour) for colour, paint in paints]
        for button, (_, paint) in zip(buttons, paints, strict=True):
            button.setIcon(_swatch(paint))
        self.paints = buttons
        self._grid.fill(buttons)
        self._grid.setVisible(bool(buttons))
        self.twist_button.setVisible(len(board.layout.pieces) < len(board.layout.colours))
        has_repeats = 0 < len(paints) < len(board.layout.colours)
        (buttons[0] if has_repeats else self.exchange_button).setChecked(True)

    def _hint(self, board: Board) -> str:
        tool = self._tools.checkedId()
        if tool == _TWIST:
            return "Click a piece to twist or flip it where it stands."
        if tool == _EXCHANGE:
            return "Now click the other sticker." if self.chosen else "Click two stickers to exchange them."
        return f"Click stickers to paint them {board.layout.paints[tool].name}."

    def _tally(self, board: Board) -> str:
        position, paints = self._game.position, board.layout.paints
        if position is None or not paints:
            return ""
        excess = Counter(position.values())
        excess.subtract(board.layout.colours.values())
        return "\n".join(
            f"{paints[colour].name.capitalize()}: {abs(n)} too {'many' if n > 0 else 'few'}"
            for colour, n in sorted(excess.items())
            if n
        )


def _swatch(paint: Paint) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor("#6f7887"))
        painter.setBrush(QColor(paint.rgb))
        painter.drawRoundedRect(1, 1, 30, 30, 6, 6)
    return QIcon(pixmap)
