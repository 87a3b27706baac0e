"""Holds jobs to the memory budget by what the process really takes.

The engine refuses one structure that is too large. Many small ones can only be noticed from outside.
"""

from collections.abc import Callable, Collection

from PySide6.QtCore import QObject, QTimer

from permscope.progress import Progress

_LOOK_EVERY = 100  # milliseconds
_WINDOW_SHARE = 64 * 2**20  # what the window itself may take meanwhile


class WatchedProgress(Progress):
    """It cancels its job, and is `outgrown`, once the process has grown by more than the budget."""

    _start_size: int | None = None
    outgrown = False

    def note_size(self, size: int) -> None:
        if self._start_size is None:
            self._start_size = size
        if size - self._start_size > self.memory_budget + _WINDOW_SHARE and not self.cancelled:
            self.outgrown = True
            self.cancel()


class MemoryWatch(QObject):
    """Jobs that run together cannot be told apart, so each answers for all growth since it began."""

    def __init__(self, running: Callable[[], Collection[WatchedProgress]], parent: QObject) -> None:
        super().__init__(parent)
        self._running = running
        self._timer = QTimer(self, interval=_LOOK_EVERY)
        self._timer.timeout.connect(self._look)

    def wake(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _look(self) -> None:
        if running := self._running():
            size = _process_size()
            for progress in running:
                progress.note_size(size)
        else:
            self._timer.stop()


def _process_size() -> int:
    import psutil  # the start should not wait for it

    return int(psutil.Process().memory_info().rss)
