"""Catches what nothing else caught, on any thread: logs it, keeps the work, and says so once."""

import logging
import platform
import sys
import threading
import traceback
from collections.abc import Callable
from datetime import datetime
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QWidget

from permscope_desktop.shell.faults.log import Log
from permscope_desktop.shell.faults.message import FaultMessage

_GO_ON = (
    "Permscope met a fault of its own, and could not finish something.\n\n"
    "Your work is still open. You can go on; if anything looks wrong, save it and start Permscope again."
)
_NO_START = "Permscope met a fault of its own, and could not start.\n\nYour files have not been changed."
_MOST_CHARACTERS = 20_000
_MOST_MESSAGES = 3  # after that many have been closed, faults only go to the log


class _Relay(logging.Handler):
    """The job pool logs the faults of its workers."""

    def __init__(self, report: Callable[[BaseException], None]) -> None:
        super().__init__(logging.ERROR)
        self._report = report

    def emit(self, record: logging.LogRecord) -> None:
        if record.exc_info and record.exc_info[1]:
            self._report(record.exc_info[1])


class Guard(QObject):
    """It is on duty inside its `with` block."""

    _met = Signal(str)

    def __init__(self, log: Log) -> None:
        super().__init__()
        self.message: FaultMessage | None = None
        self._log = log
        self._window: QWidget | None = None
        self._keep_work: Callable[[], None] = lambda: None
        self._seen: set[object] = set()
        self._closed_messages = 0
        self._relay = _Relay(self.report)
        self._lock = threading.RLock()
        self._logged = False
        # Queued, since no widget may be made on a worker or in the middle of painting.
        self._met.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def __enter__(self) -> "Guard":
        self._hooks = sys.excepthook, threading.excepthook
        sys.excepthook = self._hook
        threading.excepthook = lambda fault: self.report(fault.exc_value or fault.exc_type())
        logging.getLogger("permscope_desktop").addHandler(self._relay)
        return self

    def __exit__(self, *_: object) -> None:
        sys.excepthook, threading.excepthook = self._hooks
        logging.getLogger("permscope_desktop").removeHandler(self._relay)

    def watch(self, window: QWidget, keep_work: Callable[[], None]) -> None:
        self._window, self._keep_work = window, keep_work

    def report(self, error: BaseException) -> None:
        """A fault that repeats, as one in painting does, is logged and shown only the first time."""
        frames = traceback.walk_tb(error.__traceback__)
        place = (type(error), tuple((frame.f_code, line) for frame, line in frames)[-1:])
        if place not in self._seen:
            self._seen.add(place)
            self._met.emit(self._record(error))
        if threading.current_thread() is threading.main_thread():
            try:
                self._keep_work()  # before anything worse can follow
            except Exception as second:
                self._keep_work = lambda: None
                self._record(second)

    def report_failed_start(self, error: BaseException) -> None:
        """Returns when the message has been closed."""
        self._show(_NO_START, self._record(error)).exec()

    def _hook(self, _kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        self.report(error)
        traceback.clear_frames(trace)  # a QPainter that outlived its paintEvent would crash Qt

    def _record(self, error: BaseException) -> str:
        details = _details(error)
        with self._lock:
            self._logged = self._log.write(f"{details}\n")
        return details

    def _tell(self, details: str) -> None:
        self._keep_work()
        if self._closed_messages < _MOST_MESSAGES:
            self._show(_GO_ON, details)

    def _show(self, words: str, details: str) -> FaultMessage:
        if self.message is None:
            self.message = FaultMessage()
            self.message.setParent(self._window, self.message.windowFlags())
            self.message.finished.connect(self._count)
        where = f" They are also in {self._log.path}" if self._logged else ""
        self.message.tell(f"{words}\n\nTo report the fault, copy the details.{where}", details)
        return self.message

    def _count(self) -> None:
        self._closed_messages += 1


def _details(error: BaseException) -> str:
    from importlib.metadata import version  # slow to import

    trace = "".join(traceback.format_exception(error))
    if len(trace) > _MOST_CHARACTERS:
        trace = f"{trace[: _MOST_CHARACTERS // 2]}\n…\n{trace[-_MOST_CHARACTERS // 2 :]}"
    return (
        f"{datetime.now():%Y-%m-%d %H:%M:%S}  Permscope {version('permscope')}, "
        f"Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}\n{trace}"
    )
