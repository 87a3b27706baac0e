"""What Windows does differently, with the platform faked."""

import errno
import faulthandler
import sys
import threading
import time

import pytest
from PySide6.QtCore import QObject

from permscope_desktop import cli
from permscope_desktop.jobs import giving_way
from permscope_desktop.shell import app, terminal
from permscope_desktop.shell.faults.log import Log

TICK = 1 / 64  # of time.monotonic, before Python 3.13


@pytest.mark.parametrize(("system", "microseconds"), [("win32", 1000), ("linux", 100), ("darwin", 100)])
def test_a_turn_is_as_short_as_the_system_can_wait(qapp, monkeypatch, system, microseconds):
    turns = []
    monkeypatch.setattr(sys, "setswitchinterval", turns.append)
    monkeypatch.setattr(sys, "platform", system)
    app._application()
    assert [int(turn * 1e6) for turn in turns] == [microseconds]


@pytest.mark.parametrize(("beat", "now", "waits"), [(0.015, 0.016, False), (0.001, 0.015, True)])
def test_a_coarse_clock_does_not_decide_whether_a_beat_is_late(qapp, monkeypatch, beat, now, waits):
    owner, naps = QObject(), []
    pulse = giving_way.Pulse(owner)

    def set_clocks(seconds):
        monkeypatch.setattr(time, "perf_counter", lambda: seconds)
        monkeypatch.setattr(time, "monotonic", lambda: seconds // TICK * TICK)

    monkeypatch.setattr(threading.Condition, "wait", lambda _, seconds: naps.append(seconds))
    set_clocks(beat)
    pulse.set_beating(True)
    set_clocks(now)
    pulse.wait_if_late()
    monkeypatch.undo()
    assert bool(naps) == waits


@pytest.mark.parametrize(("system", "caught"), [("win32", False), ("linux", True), ("darwin", True)])
def test_handled_exceptions_are_not_logged_as_crashes(tmp_path, monkeypatch, system, caught):
    log, files = Log(tmp_path / "errors.log"), []
    monkeypatch.setattr(faulthandler, "enable", files.append)
    monkeypatch.setattr(sys, "platform", system)
    log.catch_crashes()
    log.close()
    assert bool(files) == caught


@pytest.mark.parametrize(
    ("system", "number", "status"),
    [("win32", errno.EINVAL, 0), ("win32", errno.ENOSPC, 1), ("linux", errno.EINVAL, 1)],
)
def test_a_closed_pipe_is_no_error(tmp_path, monkeypatch, system, number, status):
    complaints = []

    def write(text, stream):
        if stream is sys.stdout:
            raise OSError(number, "Refused")
        complaints.append(text)

    with (tmp_path / "output").open("w") as output, monkeypatch.context() as faked:
        faked.setattr(terminal, "write", write)
        faked.setattr(sys, "stdout", output)
        faked.setattr(sys, "platform", system)
        assert cli._print("A report") == status
    assert len(complaints) == status
