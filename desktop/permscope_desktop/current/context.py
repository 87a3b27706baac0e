"""What a tab is given: the shared results, and jobs of its own that rest while it is hidden."""

from enum import Enum, auto
from typing import Any

from PySide6.QtCore import QObject, Signal

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.jobs.pool import Channel


class Topic(Enum):
    """What the window may have reason to bring forward, whichever tab shows it."""

    MAP = auto()
    GROUP = auto()
    ELEMENTS = auto()
    SUBGROUPS = auto()
    PUZZLE = auto()
    PRESENTATION = auto()


class Context(QObject):
    changed = Signal()
    """The analysis has changed, or the tab has just been shown. It never comes while the tab is hidden."""
    topic_wanted = Signal(Topic)
    library_wanted = Signal()
    comparison_wanted = Signal()

    def __init__(self, analysis: Analysis, parent: QObject) -> None:
        super().__init__(parent)
        self.analysis, self.document = analysis, analysis.document
        self.wants_puzzle = False
        self._is_active = False
        self._channels: list[Channel[Any]] = []
        analysis.changed.connect(self._pass_on)

    def channel(self, background: bool = False) -> Channel[Any]:
        channel: Channel[Any] = Channel(self.analysis.jobs, background)
        self._channels.append(channel)
        channel.set_paused(not self._is_active)
        return channel

    def set_active(self, is_active: bool) -> None:
        self._is_active = is_active
        self.analysis.want_puzzle(self, self.wants_puzzle and is_active)
        self._pass_on()
        for channel in self._channels:
            channel.set_paused(not is_active)

    def _pass_on(self) -> None:
        if self._is_active:
            self.changed.emit()
