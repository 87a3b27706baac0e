"""The positions of an opened scramble file, to pick by name."""

from PySide6.QtWidgets import QComboBox, QSizePolicy, QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.play_edits import closing_scrambles, picking_scramble
from permscope_desktop.features.puzzle.compute.scramble_files import ScrambleChoice, list_choices
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import Remark, caption, column, push_button, row
from permscope_desktop.widgets.plain import tooltip


class ScramblePicker(QWidget):
    """It names the scramble whose position is on show.

    One that is random or does not fit has no position, and is named only until the position changes.
    """

    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game = game
        self._choices: Channel[list[ScrambleChoice]] = game.context.channel()
        self._listed: list[ScrambleChoice] = []
        self._picked_at: object = None
        self.title, self.remark = caption(""), Remark(300)
        self.box = QComboBox(placeholderText="Pick a position")
        self.box.setAccessibleName("Position from the scramble file")
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.box.setStyleSheet("combobox-popup: 0;")  # a long list scrolls
        self.box.setMaxVisibleItems(16)
        self.close_button = push_button("Close", "Close the scramble file. The position stays.")
        self.setLayout(column(row(self.title, (self.box, 1), self.close_button), self.remark, spacing=2))
        self.box.activated.connect(self._pick)
        self.close_button.clicked.connect(lambda: game.document.change(closing_scrambles))
        self._choices.changed.connect(self._show)
        game.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        if file := self._game.play.scrambles:
            self.title.setText(clipped(file.name, 24))
            self.title.setToolTip(tooltip(f"The positions in {file.name}."))
            self._choices.follow(self._game.board, list_choices, self._game.document.state.puzzle, file)
        else:
            self._choices.clear()
        self._show()

    def _pick(self, place: int) -> None:
        choice, self._picked_at = self._listed[place], self._game.play
        if choice.is_random:
            self._game.scramble()
        elif not choice.fault:
            self._game.go_to(0)
            self._game.document.change(picking_scramble, choice.painting, choice.moves)
        self._show()

    def _show(self) -> None:
        self.setVisible(self._game.play.scrambles is not None)
        choices = self._choices.result or []
        if choices is not self._listed:
            self._listed, self._picked_at = choices, None
            self.box.clear()
            self.box.addItems([clipped(c.name, 80) + " (does not fit)" * bool(c.fault) for c in choices])
        self.box.setEnabled(bool(choices))
        self.box.setCurrentIndex(place := self._on_show())
        if place < 0:
            self.remark.explain_own(self._choices)
        elif fault := choices[place].fault:
            self.remark.say(f"{fault} The net stays as it was.", "error")
        else:
            self.remark.say(choices[place].remark)
        self.remark.setVisible(bool(self.remark.text()))

    def _on_show(self) -> int:
        """Of equal scrambles, the one that was picked."""
        play, current = self._game.play, self.box.currentIndex()
        if current >= 0 and self._picked_at is play:
            return current
        for place in [current] * (current >= 0) + list(range(len(self._listed))):
            choice = self._listed[place]
            is_position = not (choice.fault or choice.is_random)
            if is_position and (choice.moves, choice.painting) == (play.moves, play.painting):
                return place
        return -1
