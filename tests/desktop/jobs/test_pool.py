import gc
import threading
import time
import weakref
from itertools import count

import pytest

from permscope import progress
from permscope_desktop.jobs import memory
from permscope_desktop.jobs.pool import Channel, Jobs, Phase
from permscope_desktop.shell.status import StatusBar


@pytest.fixture
def jobs(qapp):
    made = Jobs()
    yield made
    made.close()


def until(event):
    while not event.is_set():
        progress.current().report("Waiting", 1, 4)
        time.sleep(0.001)
    return "done"


def test_a_stale_result_is_dropped(qtbot, jobs):
    channel, release = Channel(jobs), threading.Event()
    channel.run(release.wait)
    qtbot.waitUntil(lambda: jobs.active_threads == 1)
    channel.run(pow, 10, 5000)
    qtbot.waitUntil(lambda: channel.phase is Phase.DONE)
    release.set()
    qtbot.waitUntil(lambda: jobs.active_threads == 0)
    qtbot.wait(10)
    assert channel.result == 10**5000


def test_a_quick_job_passes_long_ones_and_closing_stops_them(qtbot, jobs):
    for _ in range(12):
        Channel(jobs).run(until, threading.Event())
    quick = Channel(jobs)
    quick.run(gc.isenabled)
    qtbot.waitUntil(lambda: quick.phase is Phase.DONE)
    assert quick.result is False
    jobs.close()
    assert jobs.active_threads == 0


def test_a_failure_is_a_message_and_keeps_the_last_value(qtbot, jobs):
    channel, follower = Channel(jobs), Channel(jobs)
    channel.changed.connect(lambda: follower.follow(channel, sum))
    channel.run(divmod, 7, 2)
    qtbot.waitUntil(lambda: follower.result == 4)
    channel.run(divmod, 7, 0)
    qtbot.waitUntil(lambda: not jobs.busy)
    assert (channel.value, channel.result, follower.result) == ((3, 1), None, None)
    assert "ZeroDivisionError" in follower.message


def test_the_status_bar_shows_progress_cancels_and_resumes(qtbot, jobs):
    status, channel, release = StatusBar(jobs), Channel(jobs), threading.Event()
    qtbot.addWidget(status)
    status.show()
    channel.run(until, release)
    qtbot.waitUntil(status.cancel_button.isVisible)
    assert (status.text.text(), status.bar.value() / status.bar.maximum()) == ("Waiting", 0.25)
    status.cancel_button.click()
    qtbot.waitUntil(lambda: jobs.active_threads == 0)
    assert channel.phase is Phase.CANCELLED
    release.set()
    status.resume_button.click()
    qtbot.waitUntil(lambda: channel.result == "done")


def test_a_job_that_outgrows_the_budget_in_small_pieces_stops_and_can_go_on(qtbot, jobs, monkeypatch):
    sizes, release = count(0, 100 * 2**20), threading.Event()
    monkeypatch.setattr(memory, "_process_size", sizes.__next__)
    jobs.set_memory_budget(100 * 2**20)
    channel = Channel(jobs)
    channel.run(until, release)
    qtbot.waitUntil(lambda: channel.phase is Phase.FAILED)
    assert "more than the memory budget of 100 MB. Raise it" in channel.message
    release.set()
    jobs.set_memory_budget(2**40)
    qtbot.waitUntil(lambda: channel.result == "done")


def test_memory_that_was_taken_before_a_job_does_not_count():
    watched, size = memory.WatchedProgress(2**20), memory._process_size()
    assert size > 2**24
    watched.note_size(size + 2**40)
    watched.note_size(size + 2**40 + 2**20)
    assert not watched.cancelled


def test_garbage_is_collected_at_work_and_at_rest(qtbot, jobs):
    def litter():
        made = [threading.Event() for _ in range(20_000)]
        made[0].cycle = made
        return made[0]

    channel, release = Channel(jobs), threading.Event()
    channel.run(until, release)
    qtbot.waitUntil(lambda: jobs.active_threads == 1)
    for _ in range(2):
        gone = weakref.ref(litter())
        qtbot.waitUntil(lambda gone=gone: gone() is None)
        release.set()
        qtbot.waitUntil(lambda: channel.result == "done")
