"""How workers give way to the window, which needs the interpreter thousands of times for one repaint."""

import os
import sys
import threading
import time
from contextlib import suppress

from PySide6.QtCore import QObject, Qt, QTimer

from permscope_desktop.jobs.memory import WatchedProgress

_BEAT_EVERY = 3  # milliseconds
_LATE, _BLOCKED = 0.005, 0.25  # seconds since a beat
_NAP = 0.1
_NICENESS = 5


class Pulse(QObject):
    """Beats on the UI thread while jobs run. A late beat means that the window is at work.

    The clock is `perf_counter`: on Windows before Python 3.13, `monotonic` ticks only every 15.6 ms.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._last = 0.0
        self._beaten = threading.Condition()
        self._timer = QTimer(self, interval=_BEAT_EVERY, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._beat)

    def set_beating(self, beating: bool) -> None:
        if not beating:
            self._timer.stop()
        elif not self._timer.isActive():
            self._beat()
            self._timer.start()

    def wait_if_late(self) -> None:
        """For workers. A window that is very late is waiting for something else, perhaps for them."""
        if _LATE < time.perf_counter() - self._last < _BLOCKED:
            with self._beaten:
                self._beaten.wait(_NAP)

    def _beat(self) -> None:
        self._last = time.perf_counter()
        with self._beaten:
            self._beaten.notify_all()


class PoliteProgress(WatchedProgress):
    """Wherever a job could be cancelled, it also waits for the window to catch up."""

    def __init__(self, memory_budget: int, pulse: Pulse) -> None:
        super().__init__(memory_budget)
        self._give_way = pulse.wait_if_late

    def check(self) -> None:
        if not self.cancelled:
            self._give_way()
        super().check()


def shorten_turns() -> None:
    """Limits how long a worker's Python code may keep the window from the interpreter.

    Windows waits in whole milliseconds, so there a shorter turn would be a busy wait.
    """
    sys.setswitchinterval(0.001 if sys.platform == "win32" else 0.0001)


def lower_priority() -> None:
    """Of the calling worker. Linux ignores Qt's thread priorities, but gives each thread a niceness."""
    if sys.platform == "linux":
        with suppress(OSError):
            niceness = os.getpriority(os.PRIO_PROCESS, os.getpid()) + _NICENESS
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), niceness)
