"""A collection on a worker would destroy QObjects there, so the UI thread does them all."""

import gc
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_AT_REST, _AT_WORK = 500, 15  # milliseconds between collections


class Collector(QObject):
    """Takes the place of Python's automatic collection until it is closed.

    A collection takes as long as it has objects to walk, and workers make a million a second. So while they
    run, only the youngest objects are collected, and often. The older ones wait until the workers rest.
    """

    def __init__(self, workers_busy: Callable[[], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._workers_busy = workers_busy
        gc.disable()
        self._timer = QTimer(self, interval=_AT_REST)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def wake(self) -> None:
        self._set_interval(_AT_WORK)

    def close(self) -> None:
        self._timer.stop()
        gc.enable()

    def _collect(self) -> None:
        at_work = self._timer.interval() == _AT_WORK
        due = [age for age in range(1 if at_work else 3) if gc.get_count()[age] > gc.get_threshold()[age]]
        if due:
            gc.collect(due[-1])
        if not self._workers_busy():
            self._set_interval(_AT_REST)

    def _set_interval(self, interval: int) -> None:
        if interval != self._timer.interval():  # setting it starts the wait again
            self._timer.setInterval(interval)
