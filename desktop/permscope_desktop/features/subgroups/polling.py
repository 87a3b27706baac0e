"""Looks at a job's unfinished work now and then, since signals from a worker would flood the window."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QTimer

from permscope_desktop.jobs.pool import Channel, Phase

_EVERY = 400  # milliseconds


def poll(channel: Channel[Any], look: Callable[[], None]) -> None:
    """Calls `look` while the channel is at work, and once more when it is cancelled or fails."""
    timer = QTimer(channel, interval=_EVERY)

    def follow() -> None:
        if channel.phase is Phase.BUSY:
            timer.start()
        else:
            timer.stop()
        if channel.phase in (Phase.CANCELLED, Phase.FAILED):
            look()

    timer.timeout.connect(lambda: look() if channel.working else None)
    channel.changed.connect(follow)
