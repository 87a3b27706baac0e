"""Work that is asked for once, such as a copy or an export, with word of how it went."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMainWindow, QMessageBox, QWidget

from permscope_desktop.jobs.pool import Channel, Jobs, Phase

T = TypeVar("T")

_NOTICE_TIME = 4000


class OneOffJobs(QObject):
    """Each runs to its end, however many follow it. `reading` is that of the window's text."""

    def __init__(self, window: QMainWindow, jobs: Jobs, reading: Channel[Any]) -> None:
        super().__init__(window)
        self._window, self._jobs, self._reading = window, jobs, reading

    @property
    def results_are_outdated(self) -> bool:
        return self._reading.is_outdated

    @staticmethod
    def of(widget: QWidget) -> "OneOffJobs | None":
        """None for a widget outside a main window."""
        while parent := widget.parentWidget():
            widget = parent
        return widget.findChild(OneOffJobs, options=Qt.FindChildOption.FindDirectChildrenOnly)

    def run(self, failure: str, work: Callable[[], T], then: Callable[[T], object] | None = None) -> None:
        """`work` runs on a worker. `then` gets its result; without it, the result is a notice."""
        channel: Channel[T] = Channel(self._jobs)
        channel.run(work)
        channel.changed.connect(partial(self._end, channel, failure, then or self.notify))

    def notify(self, text: str) -> None:
        self._window.statusBar().showMessage(text, _NOTICE_TIME)

    def _end(self, channel: Channel[Any], failure: str, then: Callable[[Any], object]) -> None:
        self._jobs.channels = [other for other in self._jobs.channels if other is not channel]
        channel.deleteLater()
        if channel.phase is Phase.DONE:
            then(channel.value)
        elif channel.phase is Phase.FAILED:
            buttons = QMessageBox.StandardButton.Ok
            box = QMessageBox(QMessageBox.Icon.Warning, failure, channel.message, buttons, self._window)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            box.open()
        else:
            self.notify("Cancelled")
