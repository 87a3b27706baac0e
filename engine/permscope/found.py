"""Lists that are found as they are read, and kept."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice
from threading import Lock
from typing import Generic, NamedTuple, TypeVar, overload

from permscope import progress
from permscope.errors import LimitReached
from permscope.lazy import Unpickled
from permscope.numbers import grouped

T = TypeVar("T")

_PATIENCE = 0.02  # seconds between a waiting thread's checks for cancelling


class Gathered(NamedTuple, Generic[T]):
    """The start of a list. If there may be more, `shortfall` says why they are missing."""

    items: tuple[T, ...]
    shortfall: str = ""

    @property
    def is_complete(self) -> bool:
        return not self.shortfall


class LazySequence(Sequence[T], Unpickled):
    """What `search` yields, always in the same order. Its end is proven; at a limit it raises `LimitReached`.

    A search belongs to the `Progress` that it began under. Under another one, or after an error, it begins
    again and passes over what is known. One thread searches at a time.
    """

    def __init__(self, search: Callable[[], Iterator[T]]) -> None:
        self._search = search
        self._items: list[T] = []
        self._is_complete = False
        self._limit: LimitReached | None = None
        self._running: tuple[progress.Progress, Iterator[T]] | None = None
        self._lock = Lock()

    def __iter__(self) -> Iterator[T]:
        for place in count():
            if not self._reaches(place):
                return
            yield self._items[place]

    def __len__(self) -> int:
        self._reaches(None)
        return len(self._items)

    def __bool__(self) -> bool:
        return self._reaches(0)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: int | slice) -> T | list[T]:
        if isinstance(index, slice):
            is_bounded = index.stop is not None and min(index.start or 0, index.stop, index.step or 1) >= 0
            self._reaches(index.stop - 1 if is_bounded else None)
        else:
            self._reaches(index if index >= 0 else None)
        return self._items[index]

    def __repr__(self) -> str:
        shown = ", ".join(map(repr, self._items[:20]))
        is_all = self._is_complete and len(self._items) <= 20
        return f"[{shown}]" if is_all else f"[{shown}{', ' * bool(shown)}…]"

    def _reaches(self, place: int | None) -> bool:
        """Whether there is an item at the place. None is past every place."""
        if not self._is_complete and (place is None or place >= len(self._items)):
            while not self._lock.acquire(timeout=_PATIENCE):
                progress.current().check()
            try:
                self._extend(place)
            finally:
                self._lock.release()
        return place is not None and place < len(self._items)

    def _extend(self, place: int | None) -> None:
        items, watcher = self._items, progress.current()
        if self._is_complete or (place is not None and place < len(items)):
            return
        if self._limit is not None:
            raise self._limit.with_traceback(None)
        running, self._running = self._running, None
        try:
            if running is None or running[0] is not watcher:
                running = watcher, islice(self._search(), len(items), None)
            for item in running[1]:
                items.append(item)
                if place is not None and place < len(items):
                    self._running = running
                    return
        except progress.OverBudget:
            raise  # the caller may raise the budget and ask again
        except LimitReached as error:
            self._limit = error
            raise
        self._is_complete = True


class FoundList(LazySequence[T]):
    """With what the engine and the application ask, and the public lists leave out."""

    @property
    def is_complete(self) -> bool:
        """Whether the end has been reached already. It never computes."""
        return self._is_complete

    def whole_within(self, most: int) -> tuple[T, ...] | None:
        """None if the list is longer, or meets a limit. A search may go by this answer, since the memory
        budget never changes it: `OverBudget` is raised."""
        try:
            return None if self._reaches(most) else tuple(self._items)
        except progress.OverBudget:
            raise
        except LimitReached:
            return None

    def first(self, most: int) -> Gathered[T]:
        """As many as can be had, up to `most`."""
        try:
            is_longer = self._reaches(most)
        except LimitReached as error:
            return Gathered(tuple(self._items[:most]), str(error))
        return Gathered(tuple(self._items[:most]), f"There are more than {grouped(most)}." * is_longer)
