"""The text of cells that show elements, written on a worker as they come into view."""

from collections.abc import Callable
from time import perf_counter

from PySide6.QtCore import QObject, Signal

from permscope.perm import Perm
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.current.context import Context
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.copying import Subject

WAITING = "…"

_SHOWN_POINTS = 120
_MOST_WAITING = 120
_BATCH_SECONDS = 0.05

CellRequest = tuple[ElementWriter, Callable[[], Subject]]


class WrittenCells(QObject):
    """`arrived` comes when there are new texts. Rows that have long been scrolled past are dropped."""

    arrived = Signal()

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._texts: dict[CellRequest, str] = {}
        self._waiting: dict[CellRequest, None] = {}
        self._asked: tuple[CellRequest, ...] = ()
        self._batch: Channel[dict[CellRequest, str]] = context.channel()
        self._batch.changed.connect(self._take)

    def text(self, request: CellRequest) -> str:
        if request not in self._texts:
            self._waiting[request] = None
            self._ask()
        return self._texts.get(request, WAITING)

    def forget(self) -> None:
        self._texts, self._waiting, self._asked = {}, {}, ()
        self._batch.clear()

    def _ask(self) -> None:
        if self._waiting and not self._asked:
            self._asked = tuple(self._waiting)[-_MOST_WAITING:]
            self._waiting = dict.fromkeys(self._asked)
            self._batch.run(_write, self._asked)

    def _take(self) -> None:
        if self._asked and self._batch.phase in (Phase.DONE, Phase.FAILED):
            self._texts |= self._batch.result or dict.fromkeys(self._asked, self._batch.message)
            self._waiting = {request: None for request in self._waiting if request not in self._texts}
            self._asked = ()
            self._ask()
            self.arrived.emit()


def _write(requests: tuple[CellRequest, ...]) -> dict[CellRequest, str]:
    """As many as a moment allows, so that slow ones appear one by one."""
    texts, deadline = {}, perf_counter() + _BATCH_SECONDS
    for writer, subject in requests:
        element = subject()
        assert isinstance(element, Perm)
        texts[writer, subject] = writer.write(element, _SHOWN_POINTS)
        if perf_counter() > deadline:
            break
    return texts
