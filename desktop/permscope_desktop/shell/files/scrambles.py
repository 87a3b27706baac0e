"""Opening a scramble file, which joins the open work as one edit."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from permscope.formats.puzzle_files.scrambles import NotAPuzzle
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.play import ScrambleFile
from permscope_desktop.document.play_edits import opening_scrambles
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.messages import tell

if TYPE_CHECKING:
    from permscope_desktop.features.puzzle.compute.scramble_files import ScrambleChoice


class ScrambleOpener(QObject):
    opened = Signal()
    noted = Signal(str)

    def __init__(self, window: QWidget, analysis: Analysis) -> None:
        super().__init__(window)
        self._window, self._document = window, analysis.document
        self._notes = ""
        self._fitting: Channel[tuple[ScrambleFile, ScrambleChoice]] = Channel(analysis.jobs)
        self._fitting.changed.connect(self._fitted)
        self._document.loaded.connect(self.stop)

    def open(self, refusal: NotAPuzzle) -> None:
        """Nothing changes unless a scramble fits the open puzzle."""
        from permscope_desktop.features.puzzle.compute.scramble_files import (
            first_choice,  # it would add to every start
        )

        self._notes = "\n".join(note.message for note in refusal.guesses)
        self._fitting.run(first_choice, self._document.state, refusal)

    def stop(self) -> None:
        self._fitting.clear()

    def _fitted(self) -> None:
        if found := self._fitting.result:
            file, choice = found
            self._document.change(opening_scrambles, file, choice.painting, choice.moves)
            self.opened.emit()
            self.noted.emit(self._notes)
        elif self._fitting.phase is Phase.FAILED:
            tell(self._window, "Cannot open the scramble file", self._fitting.message)
