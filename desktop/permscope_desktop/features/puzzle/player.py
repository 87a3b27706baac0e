"""A solution as moves, played step by step."""

from bisect import bisect_right
from itertools import accumulate

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent, QPalette, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QPushButton, QSlider, QTextEdit, QWidget

from permscope.numbers import grouped
from permscope_desktop.features.puzzle.compute.solutions import Solution
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import as_card, caption, column, heading, row
from permscope_desktop.widgets.copying import copy
from permscope_desktop.widgets.plain import ElidedLabel

_PAGE = 1000  # moves; Qt is slow to wrap more
_SLOWEST, _FASTEST, _WHOLE = 600, 60, 30_000  # milliseconds


class MoveList(QPlainTextEdit):
    """Marks the move that was made last. A click on a move asks for its step."""

    step_clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__(readOnly=True)
        self._texts: list[str] = []
        self._starts = [0]
        self._first = self._step = 0
        self.setFont(fonts.mono_font())
        self.setAccessibleName("Solution")
        self.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 17)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        as_card(self)

    def show_moves(self, texts: list[str], step: int) -> None:
        first = max(0, step - 1) // _PAGE * _PAGE
        if texts is not self._texts or first != self._first:
            self._texts, self._first, page = texts, first, texts[first : first + _PAGE]
            self._starts = [
                0,
                *accumulate(len(text.encode("utf-16-le", "replace")) // 2 + 1 for text in page),
            ]
            self.setPlainText(" ".join(page) + " …" * (first + _PAGE < len(texts)))
        self._step = step
        self._mark()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.step_clicked.emit(self._first + bisect_right(self._starts, self.textCursor().position()))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if theme.is_change(event) and self._step:
            self._mark()

    def _mark(self) -> None:
        cursor, marks = QTextCursor(self.document()), []
        if made := self._step - self._first:
            played, current = QTextCharFormat(), QTextCharFormat()
            played.setForeground(theme.colours().muted)
            current.setBackground(theme.surface(QPalette.ColorRole.Highlight))
            current.setForeground(theme.surface(QPalette.ColorRole.HighlightedText))
            for end, style in (self._starts[made - 1], played), (self._starts[made] - 1, current):
                cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
                marks.append(mark := QTextEdit.ExtraSelection())
                mark.cursor, mark.format = QTextCursor(cursor), style
                cursor.clearSelection()
        self.setExtraSelections(marks)
        self.setTextCursor(cursor)


class Player(QWidget):
    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game = game
        self._shown: tuple[Solution, int] | None = None
        self.length = ElidedLabel()
        self.moves = MoveList()
        self.back_button, self.play_button, self.forward_button = map(
            QPushButton, ("‹ Back", "Pause", "Forward ›")
        )
        self.play_button.setFixedWidth(self.back_button.sizeHint().width())
        self.copy_button = QPushButton("Copy")
        self.copy_button.setToolTip("Copy the whole solution.")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName("Step of the solution")
        self.counter = caption("")
        self.counter.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._timer = QTimer(self)
        buttons = (self.back_button, self.play_button, self.forward_button)
        title = heading("Solution", "It is short, but seldom the shortest.")
        controls = row(title, self.length, *buttons, (self.slider, 1), self.counter, self.copy_button)
        self.setLayout(column(controls, self.moves))
        self.back_button.clicked.connect(lambda: self._go_to(game.step - 1))
        self.forward_button.clicked.connect(lambda: self._go_to(game.step + 1))
        self.play_button.clicked.connect(self._toggle)
        self.copy_button.clicked.connect(self._copy)
        self.slider.valueChanged.connect(self._go_to)
        self.moves.step_clicked.connect(self._go_to)
        self._timer.timeout.connect(self._advance)
        game.changed.connect(self._show)
        self._show()

    def _go_to(self, step: int) -> None:
        self._set_playing(False)
        self._game.go_to(step)

    def _toggle(self) -> None:
        if not self._timer.isActive() and self._game.step == self.slider.maximum():
            self._game.go_to(0)
        self._set_playing(not self._timer.isActive())

    def _set_playing(self, playing: bool) -> None:
        self.play_button.setText("Pause" if playing else "Play")
        if playing:
            self._timer.start(max(_FASTEST, min(_SLOWEST, _WHOLE // max(1, self.slider.maximum()))))
        else:
            self._timer.stop()

    def _advance(self) -> None:
        if not self.isVisible():
            self._set_playing(False)
        elif not self._game.frame.working:
            self._game.go_to(self._game.step + 1)

    def _copy(self) -> None:
        if solution := self._game.solution.result:
            copy(self, solution.text)

    def _show(self) -> None:
        solution, step = self._game.solution.result, self._game.step
        self.setVisible(solution is not None)
        if solution is None or step == len(solution.moves):
            self._set_playing(False)
        if solution is None or self._shown == (solution, step):
            return
        self._shown, last = (solution, step), len(solution.moves)
        self.length.setText(solution.length)
        self.moves.show_moves(solution.texts, step)
        self.counter.setText(f"{grouped(step)} of {grouped(last)}")
        self.counter.setMinimumWidth(
            self.fontMetrics().horizontalAdvance(f"{grouped(last)} of {grouped(last)} ")
        )
        self.back_button.setEnabled(step > 0)
        self.forward_button.setEnabled(step < last)
        self.slider.blockSignals(True)
        self.slider.setRange(0, last)
        self.slider.setValue(step)
        self.slider.blockSignals(False)
