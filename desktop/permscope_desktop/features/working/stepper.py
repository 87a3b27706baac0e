"""The controls that move through a walk."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QComboBox, QSlider, QWidget

from permscope.numbers import grouped
from permscope.working.recording import Place
from permscope_desktop.document.walk_place import LAST
from permscope_desktop.widgets.controls import caption, push_button, row

DETAILS = ("Outline", "Main steps", "Every step")
_PLAY_PAUSE = 1500


class Stepper(QWidget):
    """`moved` has the number of the step that is wanted."""

    moved = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._place: Place | None = None
        self.first_button = push_button("Start", "The first step (Home)")
        self.back_button = push_button("Back", "The step before (Left)")
        self.next_button = push_button("Next", "The next step (Right)")
        self.last_button = push_button("Answer", "The last step (End)")
        self.play_button = push_button("Play", "Step on by itself, or stop (P)")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName("Step")
        self.position = caption("")
        self.position.setMinimumWidth(self.fontMetrics().horizontalAdvance("Step 000 of 000"))
        self.detail = QComboBox()
        self.detail.addItems(DETAILS)
        self.detail.setAccessibleName("Detail")
        self.detail.setToolTip("Fold or unfold the finer steps (− and +)")
        self.timer = QTimer(self, interval=_PLAY_PAUSE)
        buttons = (self.first_button, self.back_button, self.next_button, self.last_button, self.play_button)
        self.setLayout(row(*buttons, (self.slider, 1), self.position, self.detail, spacing=6))
        self.first_button.clicked.connect(lambda: self._go(0))
        self.back_button.clicked.connect(lambda: self.slider.setValue(self.slider.value() - 1))
        self.next_button.clicked.connect(self._step_on)
        self.last_button.clicked.connect(lambda: self._go(LAST))
        self.play_button.clicked.connect(lambda: self.play(not self.timer.isActive()))
        self.slider.valueChanged.connect(self._slide)
        self.timer.timeout.connect(self._step_on)
        self.show_place(None)

    def show_place(self, place: Place | None) -> None:
        self._place = place
        self.setEnabled(place is not None)
        if place is None:
            self.position.clear()
            self.play(False)
            return
        with QSignalBlocker(self.slider):
            self.slider.setRange(0, len(place.numbers) - 1)
            self.slider.setValue(place.rank)
        total = grouped(len(place.numbers)) + ("" if place.is_whole else " or more")
        self.position.setText(f"Step {grouped(place.rank + 1)} of {total}")
        self.detail.setCurrentIndex(place.detail)
        if self._at_end():
            self.play(False)

    def play(self, playing: bool) -> None:
        """From the answer, it starts again."""
        self.play_button.setText("Pause" if playing else "Play")
        if not playing:
            self.timer.stop()
            return
        self.timer.start()
        if self._at_end():
            self.moved.emit(0)
        else:
            self._step_on()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.play(False)

    def _at_end(self) -> bool:
        return self._place is not None and self._place.rank + 1 == len(self._place.numbers)

    def _step_on(self) -> None:
        self.slider.setValue(self.slider.value() + 1)

    def _go(self, number: int) -> None:
        self.play(False)
        self.moved.emit(number)

    def _slide(self, index: int) -> None:
        if self._place is not None:
            self.moved.emit(int(self._place.numbers[index]))
