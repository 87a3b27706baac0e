"""The line above the net that says what is lit, and puts it out."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.spotlight import Light, light_drawing
from permscope_desktop.features.puzzle.game import Game
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import link_button, row
from permscope_desktop.widgets.plain import ElidedLabel


class Lamp(QWidget):
    """Turning or painting puts the light out too."""

    changed = Signal()

    def __init__(self, game: Game) -> None:
        super().__init__()
        self._game, self._selected = game, game.analysis.selected
        self._entered = self._position()
        self.light: Channel[Light] = game.context.channel()
        self.words = ElidedLabel()
        self.clear_button = link_button("Show all")
        self.setLayout(row((self.words, 1), self.clear_button))
        self.hide()
        self.clear_button.clicked.connect(self._selected.dismiss)
        self._selected.changed.connect(self._refresh)
        self.light.changed.connect(self._show)
        game.changed.connect(self._refresh)

    def _position(self) -> object:
        return self._game.play.moves, self._game.play.painting, self._game.step

    def _refresh(self) -> None:
        analysis, selected = self._game.analysis, self._selected
        before, self._entered = self._entered, self._position()
        if before != self._entered:
            selected.dismiss()
        mapped, explored = analysis.map.result, analysis.current.result
        if selected.is_asked and explored and (selected.selection or mapped):
            self.light.follow(
                analysis.puzzle, light_drawing, explored, selected.selection, mapped and mapped.picked
            )
        else:
            self.light.clear()

    def _show(self) -> None:
        light = self.light.result
        self.words.setText(f"{light.title}: {' '.join(light.words.split())}" if light else "")
        self.setVisible(light is not None)
        self.changed.emit()
