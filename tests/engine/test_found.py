import threading
from itertools import count

import pytest

from permscope import Cancelled, LimitReached, Progress, progress
from permscope.found import FoundList, Gathered


class Search:
    """Yields 0, 1, … and watches the `Progress` that it began under."""

    def __init__(self, length=None, error=None):
        self.length, self.error, self.starts, self.made = length, error, 0, 0

    def __call__(self):
        self.starts += 1
        watcher = progress.current()
        for number in count() if self.length is None else range(self.length):
            watcher.require_memory(number, "Counting")
            watcher.check()
            self.made += 1
            yield number
        if self.error:
            raise self.error


def test_it_finds_no_more_than_is_read_and_nothing_twice():
    found = FoundList(search := Search())
    assert (repr(found), search.made) == ("[…]", 0)
    assert (found[2], found[:4], found[1:5:2], bool(found), 6 in found) == (
        2,
        [0, 1, 2, 3],
        [1, 3],
        True,
        True,
    )
    assert (search.starts, search.made, found.is_complete) == (1, 7, False)
    assert found.first(3) == Gathered((0, 1, 2), "There are more than 3.")


def test_a_whole_list_is_a_sequence():
    found = FoundList(Search(3))
    assert found.first(3) == Gathered((0, 1, 2))
    assert (len(found), found[-1], found[::-1], list(found), repr(found)) == (
        3,
        2,
        [2, 1, 0],
        [0, 1, 2],
        "[0, 1, 2]",
    )
    assert FoundList(Search(5))[3:1:-1] == [3, 2]
    with pytest.raises(IndexError):
        found[3]


def test_a_list_that_meets_a_limit_never_passes_for_complete():
    found = FoundList(search := Search(2, LimitReached("Too many.")))
    assert found.first(10) == Gathered((0, 1), "Too many.")
    for whole in (len, list):
        with pytest.raises(LimitReached, match="Too many"):
            whole(found)
    assert (found[1], found.is_complete, search.starts) == (1, False, 1)


def test_it_goes_on_after_cancelling_and_under_a_larger_budget():
    found = FoundList(Search(8))
    with Progress() as watcher:
        assert found[1] == 1
        watcher.cancel()
        with pytest.raises(Cancelled):
            len(found)
    with Progress(memory_budget=3):
        assert found.first(10).items == (0, 1, 2, 3)
    assert list(found) == list(range(8))


def test_a_thread_that_waits_for_another_can_be_cancelled():
    began, may_end = threading.Event(), threading.Event()

    def search():
        began.set()
        may_end.wait(30)
        yield 1

    found = FoundList(search)
    other = threading.Thread(target=len, args=[found])
    other.start()
    began.wait(30)
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        len(found)
    may_end.set()
    other.join()
    assert list(found) == [1]


def test_whether_a_list_is_short_never_depends_on_the_budget():
    found = FoundList(Search(8))
    with Progress(memory_budget=3), pytest.raises(progress.OverBudget):
        found.whole_within(8)
    assert (found.whole_within(7), found.whole_within(8)) == (None, tuple(range(8)))
    assert FoundList(Search(2, LimitReached("Too many."))).whole_within(8) is None
