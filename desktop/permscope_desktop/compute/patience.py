"""Limits on the time of a computation or the length of a list, for work that must not hold up other work."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import TypeVar

from permscope import progress
from permscope.errors import Cancelled, LimitReached
from permscope.found import FoundList, Gathered

T = TypeVar("T")

REPORT_SECONDS = 10.0
"""What a report waits for one search."""

_POLL = 0.02


class _Subordinate(progress.Progress):
    def __init__(self, outer: progress.Progress) -> None:
        super().__init__(outer.memory_budget, outer.coset_limit)
        self._outer = outer

    def check(self) -> None:
        self._outer.check()
        super().check()

    def report(self, text: str, done: int = 0, total: int = 0) -> None:
        super().report(text, done, total)
        self._outer.status = self.status


@contextmanager
def for_at_most(seconds: float | None) -> Iterator[None]:
    """Leaves the block quietly once the time is up. Compiled loops see only a flag, so a thread raises it."""
    if seconds is None:
        yield
        return
    outer, is_over, deadline = progress.current(), Event(), time.monotonic() + seconds
    inner = _Subordinate(outer)

    def watch() -> None:
        while not outer.cancelled and time.monotonic() < deadline:
            if is_over.wait(_POLL):
                return
        inner.cancel()

    watcher = Thread(target=watch, daemon=True)
    watcher.start()
    try:
        with inner:
            yield
    except Cancelled:
        outer.check()
    finally:
        is_over.set()
        watcher.join()


def within(seconds: float, work: Callable[..., T], *args: object) -> T:
    """Raises `LimitReached` once the time is up."""
    with for_at_most(seconds):
        return work(*args)
    raise LimitReached(f"The search was given up after {seconds:g} seconds.")


def up_to(most: int, found: FoundList[T]) -> Gathered[T]:
    """Unlike `first` it raises `OverBudget`, so that the job starts again once the budget is raised."""
    found.whole_within(most)
    return found.first(most)
