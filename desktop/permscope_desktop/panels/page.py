"""A tab that costs nothing until it is shown, and nothing while it is hidden."""

from pkgutil import resolve_name
from typing import Any

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from permscope_desktop.analysis import Analysis
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.panels.relay import Relay
from permscope_desktop.widgets.controls import column
from permscope_desktop.widgets.scroller import Scroller


class Page(QWidget):
    """Holds the panel named "module:Class", which takes an `Analysis` and needs no care for being hidden.

    The module is imported when the page is first shown. While the page is hidden, the panel hears of
    no change, and the channels that its constructor made are paused.
    """

    def __init__(self, analysis: Analysis, name: str) -> None:
        super().__init__()
        self.panel: QWidget | None = None
        self.module, self._name = name.partition(":")[0], name
        self._relay = Relay(analysis, self)
        self._channels: list[Channel[Any]] = []
        self._column = column(top=8)
        self.setLayout(column(Scroller(self._column)))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.panel is None:
            self._build()
        self._set_active(True)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # a minimised window goes on working
            self._set_active(False)

    def _build(self) -> None:
        jobs = self._relay.jobs
        others = len(jobs.channels)
        self.panel = panel = resolve_name(self._name)(self._relay)
        self._channels = jobs.channels[others:]
        self._column.addWidget(panel)
        panel.show()

    def _set_active(self, active: bool) -> None:
        self._relay.set_open(active)
        for channel in self._channels:
            channel.set_paused(not active)
