"""Names for whatever a view shows, found in the background while it is on screen."""

from collections.abc import Iterable
from itertools import islice
from time import perf_counter
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from permscope_desktop.compute.group_names import (
    LISTED_SECONDS,
    Nameable,
    is_settled,
    known_name,
    name_within,
)
from permscope_desktop.jobs.pool import Channel, Phase

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

SCREENFUL = 24

_MOST_WAITING = 200
_BATCH_SECONDS = 0.15


class NameFinder(QObject):
    """It works through a `channel` of the background. `arrived` comes when there are new names."""

    arrived = Signal()

    def __init__(self, channel: Channel[None], seconds: float = LISTED_SECONDS) -> None:
        super().__init__(channel)
        self._batch, self._seconds = channel, seconds
        self._waiting: dict[Nameable, None] = {}
        self._failed: set[Nameable] = set()
        self._asked: tuple[Nameable, ...] = ()
        channel.changed.connect(self._take)

    def want(self, subjects: Iterable[Nameable], most: int = SCREENFUL) -> None:
        """The view has turned to these, so it drops all others. The first few are named unasked."""
        self._waiting = dict.fromkeys(islice(subjects, most))
        if self._asked and self._asked[0] not in self._waiting:
            self._asked = ()
            self._batch.clear()
        self._ask()

    def name(self, subject: Nameable) -> "GroupName | None":
        """If it is not known yet, it is looked for."""
        if self.is_awaited(subject):
            self._waiting[subject] = None
            self._ask()
        return known_name(subject)

    def is_awaited(self, subject: Nameable) -> bool:
        return not is_settled(subject, self._seconds) and subject not in self._failed

    def _ask(self) -> None:
        """Rows that have long been scrolled past are dropped."""
        if not self._asked:
            self._asked = tuple(filter(self.is_awaited, self._waiting))[-_MOST_WAITING:]
            self._waiting = dict.fromkeys(self._asked)
            if self._asked:
                self._batch.run(_name_some, self._asked, self._seconds)

    def _take(self) -> None:
        if self._asked and self._batch.phase in (Phase.DONE, Phase.FAILED):
            if self._batch.phase is Phase.FAILED:
                self._failed.update(islice(filter(self.is_awaited, self._asked), 1))
            self._asked = ()
            self._batch.clear()
            self._ask()
            self.arrived.emit()


def _name_some(subjects: tuple[Nameable, ...], seconds: float) -> None:
    """As many as a moment allows, so that other views get their turn."""
    deadline = perf_counter() + _BATCH_SECONDS
    for subject in subjects:
        name_within(subject, seconds)
        if perf_counter() > deadline:
            break
