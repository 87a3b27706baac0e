"""The worker pool: the only way from the window to a computation."""

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Qt, QThread, QThreadPool, QTimer, Signal

from permscope.errors import Cancelled, LimitReached, PermscopeError
from permscope.progress import DEFAULT_MEMORY_BUDGET, OverBudget, Status
from permscope_desktop.jobs.garbage import Collector
from permscope_desktop.jobs.giving_way import PoliteProgress, Pulse, lower_priority
from permscope_desktop.jobs.memory import MemoryWatch

T = TypeVar("T")

TYPING_PAUSE = 200
"""Milliseconds without a key before typed text is worked on."""

# More threads than channels, so that the system shares out the cores and no job waits in a queue.
_THREADS = 48
_RAISE_BUDGET = "Raise it under Group > Memory budget."

_log = logging.getLogger(__name__)


class Phase(Enum):
    IDLE = auto()
    BUSY = auto()
    DONE = auto()
    FAILED = auto()
    CANCELLED = auto()


@dataclass(eq=False)
class _Job:
    work: Callable[[], Any]
    progress: PoliteProgress
    started: float = field(default_factory=time.monotonic)
    value: Any = None
    error: PermscopeError | None = None

    def run(self) -> None:
        try:
            with self.progress:
                self.progress.check()
                self.value = self.work()
        except OverBudget as error:
            self.error = OverBudget(f"{error} {_RAISE_BUDGET}")
        except PermscopeError as error:
            self.error = error.with_traceback(None)
            if isinstance(error, Cancelled) and self.progress.outgrown:
                budget = f"the memory budget of {self.progress.memory_budget / 2**20:,.0f} MB"
                self.error = OverBudget(f"The work in hand needs more than {budget}. {_RAISE_BUDGET}")
        except MemoryError:
            self.error = LimitReached("There is not enough memory for this computation.")
        except Exception as error:
            _log.exception("A job failed")
            self.error = PermscopeError(f"Permscope met a fault of its own: {type(error).__name__}: {error}")


class Jobs(QObject):
    """Runs jobs, and hands each outcome to its channel on the UI thread."""

    activity_changed = Signal()
    _finished = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._pool = QThreadPool(self, maxThreadCount=_THREADS)
        self._background = QThreadPool(self, maxThreadCount=1)
        for pool in (self._pool, self._background):
            pool.setThreadPriority(QThread.Priority.LowPriority)
        self._pulse = Pulse(self)
        self._running: dict[_Job, Channel[Any]] = {}
        self._closed = False
        self.memory_budget = DEFAULT_MEMORY_BUDGET
        self.channels: list[Channel[Any]] = []
        self._finished.connect(self._dispatch, Qt.ConnectionType.QueuedConnection)
        self._collector = Collector(lambda: bool(self._running), self)
        self._memory = MemoryWatch(lambda: [job.progress for job in self._running], self)

    @property
    def busy(self) -> bool:
        return bool(self._wanted_in(Phase.BUSY))

    @property
    def is_awaited(self) -> bool:
        """Whether it is busy with more than the background."""
        return any(not channel.background for channel in self._wanted_in(Phase.BUSY))

    @property
    def can_resume(self) -> bool:
        return bool(self._wanted_in(Phase.CANCELLED))

    @property
    def active_threads(self) -> int:
        return self._pool.activeThreadCount() + self._background.activeThreadCount()

    def longest_running(self) -> tuple[float, Status]:
        """The seconds that the oldest wanted job has run, and the first word of what a job is doing."""
        jobs = [
            job
            for job, channel in self._running.items()
            if not (job.progress.cancelled or channel.background)
        ]
        status = next((job.progress.status for job in jobs if job.progress.status.text), Status())
        return (time.monotonic() - jobs[0].started if jobs else 0.0), status

    def cancel(self) -> None:
        for channel in self.channels:
            channel.cancel()

    def resume(self) -> None:
        for channel in self.channels:
            channel.resume()

    def set_memory_budget(self, size: int) -> None:
        """It holds for the running jobs too, and those that the old budget stopped start again."""
        self.memory_budget = size
        for job in self._running:
            job.progress.memory_budget = size
        for channel in self.channels:
            if isinstance(channel.error, OverBudget):
                channel.retry()

    def close(self) -> None:
        """Stops every job and waits for the workers. No outcome is delivered afterwards."""
        self._closed = True
        self.blockSignals(True)
        for job in self._running:
            job.progress.cancel()
        self._pool.waitForDone()
        self._background.waitForDone()
        self._running.clear()
        self._pulse.set_beating(False)
        self._collector.close()

    def start(self, work: Callable[[], Any], channel: "Channel[Any]") -> _Job:
        job = _Job(work, PoliteProgress(self.memory_budget, self._pulse))
        if not self._closed:
            self._running[job] = channel
            self._pulse.set_beating(True)
            self._collector.wake()
            self._memory.wake()
            (self._background if channel.background else self._pool).start(partial(self._work, job))
        return job

    def _wanted_in(self, phase: Phase) -> "list[Channel[Any]]":
        """Every change of a channel asks this of all the others, so the cheap test comes first."""
        return [channel for channel in self.channels if channel.phase is phase and channel.wanted]

    def _work(self, job: _Job) -> None:
        lower_priority()
        job.run()
        self._finished.emit(job)

    def _dispatch(self, job: _Job) -> None:
        channel = self._running.pop(job, None)
        if channel is not None:
            channel.deliver(job)
        self._pulse.set_beating(bool(self._running))


class Channel(QObject, Generic[T]):
    """One result that follows its inputs: a new request supersedes the last, and a repeat costs nothing.

    `value` is the last good result, even while another is computed or has failed; `result` is
    the answer to the current request only.
    Nobody waits for `background` channels: they take turns on one thread, and the status line keeps quiet.
    """

    changed = Signal()

    def __init__(self, jobs: Jobs, background: bool = False) -> None:
        super().__init__(jobs)
        self.background = background
        self.phase = Phase.IDLE
        self.value: T | None = None
        self.error: PermscopeError | None = None
        self._jobs = jobs
        self._paused = False
        self._request: tuple[Callable[..., T], tuple[object, ...]] | None = None
        self._job: _Job | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        jobs.channels.append(self)

    @property
    def requested(self) -> bool:
        return self._request is not None

    @property
    def wanted(self) -> bool:
        return self.requested and not self._paused

    @property
    def working(self) -> bool:
        return self.wanted and self.phase is Phase.BUSY

    @property
    def status(self) -> Status:
        return Status() if self._job is None else self._job.progress.status

    @property
    def result(self) -> T | None:
        return self.value if self.phase is Phase.DONE else None

    @property
    def is_outdated(self) -> bool:
        """Whether `value` answers an earlier request."""
        return self.value is not None and self.phase is not Phase.DONE

    @property
    def own_message(self) -> str:
        """The `message`, unless it only repeats why the channel that it follows has stopped."""
        return self.message if self.requested or self.phase is Phase.BUSY else ""

    @property
    def message(self) -> str:
        """Why there is no result, if one was asked for."""
        if self.phase is Phase.CANCELLED:
            return "Cancelled. Press Resume to go on."
        if self.phase is Phase.BUSY:
            return "Computing…"
        return "" if self.error is None else str(self.error)

    def run(self, work: Callable[..., T], *args: object, delay: int = 0) -> None:
        """Asks for `work(*args)`, which runs on a worker and must touch no QObject."""
        if self._request != (work, args):
            self._request = (work, args)
            self._launch(delay)

    def follow(self, source: "Channel[Any]", work: Callable[..., T], *args: object, delay: int = 0) -> None:
        """Asks for `work(source.result, *args)`, and shares the source's fate until it has one."""
        if source.phase is Phase.DONE:
            self.run(work, source.value, *args, delay=delay)
        else:
            self.share_fate(source)

    def share_fate(self, source: "Channel[Any]") -> None:
        self._withdraw(source.phase, source.error)

    def clear(self) -> None:
        self._withdraw(Phase.IDLE, None)

    def cancel(self) -> None:
        if self.working:
            self._stop()
            self._enter(Phase.CANCELLED)

    def resume(self) -> None:
        if self.phase is Phase.CANCELLED:
            self.retry()

    def retry(self) -> None:
        if self.requested:
            self._launch(0)

    def set_paused(self, paused: bool) -> None:
        """A paused channel keeps its request and its result, but runs no job."""
        if paused != self._paused:
            self._paused = paused
            if self.phase is Phase.BUSY:
                self.retry()
            self._jobs.activity_changed.emit()

    def deliver(self, job: _Job) -> None:
        if job is not self._job:
            return
        self._job = None
        if job.error is None:
            self.value = job.value
            self._enter(Phase.DONE)
        elif isinstance(job.error, Cancelled):
            self._enter(Phase.CANCELLED)
        else:
            self._enter(Phase.FAILED, job.error)

    def _launch(self, delay: int) -> None:
        self._stop()
        if not self._paused:
            self._timer.start(delay)
        self._enter(Phase.BUSY)

    def _start(self) -> None:
        if self._request is not None:
            work, args = self._request
            self._job = self._jobs.start(partial(work, *args), self)

    def _stop(self) -> None:
        self._timer.stop()
        if self._job is not None:
            self._job.progress.cancel()
            self._job = None

    def _withdraw(self, phase: Phase, error: PermscopeError | None) -> None:
        if self.requested or (phase, error) != (self.phase, self.error):
            self._stop()
            self._request = None
            if phase is Phase.IDLE:
                self.value = None
            self._enter(phase, error)

    def _enter(self, phase: Phase, error: PermscopeError | None = None) -> None:
        self.phase, self.error = phase, error
        self.changed.emit()
        self._jobs.activity_changed.emit()
