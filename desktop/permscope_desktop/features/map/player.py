"""The controls that play the first isomorphism theorem. Nothing moves until one is used."""

from math import ceil, floor

from PySide6.QtCore import QAbstractAnimation, Qt, QTimer, QVariantAnimation, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSlider, QWidget

from permscope_desktop.features.map.compute.stages import TheoremStage
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import push_button, row
from permscope_desktop.widgets.plain import tooltip

MOVE_TIME, READING_TIME = 1500, 2600  # milliseconds

_TICKS = 100  # of the slider, in a stage
_PLAY = "Play the theorem"


class TheoremPlayer(QWidget):
    moved = Signal(float)
    """A stage's number, or a place between two."""

    def __init__(self) -> None:
        super().__init__()
        self.is_playing = False
        self.play_button = push_button(_PLAY, "The first isomorphism theorem, in stages: G → G/K → image.")
        self.play_button.setMinimumWidth(self.play_button.sizeHint().width())
        self.back_button = push_button("‹", "The stage before.")
        self.next_button = push_button("›", "The next stage. After the last comes the first.")
        self.back_button.setAccessibleName("Stage before")
        self.next_button.setAccessibleName("Next stage")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(TheoremStage.MAP * _TICKS)
        self.slider.setAccessibleName("Stage of the theorem")
        self.slider.setToolTip(tooltip("Drag through the stages."))
        self.slider.setFixedWidth(fonts.scaled(120))
        self.slider.setPageStep(_TICKS)
        self.slider.setSingleStep(_TICKS // 10)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setTickInterval(_TICKS)
        self.slider.setValue(self.slider.maximum())
        self._motion, self._pause = QVariantAnimation(self), QTimer(self, singleShot=True)
        self.setLayout(row(self.play_button, self.back_button, self.slider, self.next_button, spacing=5))
        self.play_button.clicked.connect(self._play)
        self.back_button.clicked.connect(lambda: self._step(-1))
        self.next_button.clicked.connect(lambda: self._step(1))
        self.slider.valueChanged.connect(lambda value: self.moved.emit(value / _TICKS))
        self.slider.actionTriggered.connect(self.stop)
        self.slider.sliderPressed.connect(self.stop)
        self._motion.valueChanged.connect(self._follow)
        self._motion.finished.connect(self._arrive)
        self._pause.timeout.connect(self._play_on)

    @property
    def is_moving(self) -> bool:
        return self._motion.state() is QAbstractAnimation.State.Running

    def stop(self) -> None:
        self.is_playing = False
        self._motion.stop()
        self._pause.stop()
        self.play_button.setText(_PLAY)

    def show_whole_map(self) -> None:
        self.stop()
        self.slider.setValue(self.slider.maximum())

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.stop()

    def _play(self) -> None:
        """From the end, it starts again."""
        if self.is_playing:
            self.stop()
            return
        self.is_playing = True
        self.play_button.setText("Pause")
        if self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
            self._arrive()
        else:
            self._play_on()

    def _play_on(self) -> None:
        self._glide(self.slider.value() // _TICKS + 1)

    def _step(self, step: int) -> None:
        """A click during a move counts from where that would end."""
        place = (self._motion.endValue() if self.is_moving else self.slider.value()) / _TICKS
        self.stop()
        stage = floor(place) + 1 if step > 0 else ceil(place) - 1
        if 0 <= stage <= TheoremStage.MAP:
            self._glide(stage)
        else:
            self.slider.setValue(stage % len(TheoremStage) * _TICKS)

    def _glide(self, stage: int) -> None:
        self._motion.stop()
        start, end = self.slider.value(), stage * _TICKS
        self._motion.setDuration(MOVE_TIME * min(abs(end - start), _TICKS) // _TICKS + 1)
        self._motion.setStartValue(start)
        self._motion.setEndValue(end)
        self._motion.start()

    def _follow(self, value: int) -> None:
        """An animation tells of values while it is being set up, too."""
        if self.is_moving:
            self.slider.setValue(value)

    def _arrive(self) -> None:
        if self.slider.value() == self.slider.maximum():
            self.stop()
        elif self.is_playing:
            self._pause.start(READING_TIME)
