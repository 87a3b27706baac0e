"""Unexpected errors, in this process by clicks and in whole runs of the application."""

import os
import re
import subprocess
import sys
from functools import partial

import pytest
import shiboken6
from PySide6.QtCore import QStringListModel
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication, QListView, QPushButton, QWidget

from permscope_desktop.jobs.pool import Channel
from permscope_desktop.shell import app
from permscope_desktop.shell.faults.guard import Guard
from permscope_desktop.shell.faults.log import LIMIT, Log
from permscope_desktop.shell.faults.message import FaultMessage
from permscope_desktop.shell.files import recovery

pytestmark = [pytest.mark.slow, pytest.mark.qt_no_exception_capture]
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="moves the data folder by XDG variables")


def fail(*_):
    raise ValueError("<b>planted</b>")


class BadModel(QStringListModel):
    data = fail


class BadPicture(QWidget):
    def paintEvent(self, event):
        painter = QPainter(self)
        fail(painter)


def in_a_slot(window):
    fail()


def in_a_job(window):
    Channel(window.jobs).run(fail)


def in_data(window):
    view = QListView(window, objectName="broken")
    view.setModel(BadModel(["a", "b", "c"], view))
    view.show()


def in_painting(window):
    BadPicture(window, objectName="broken").show()


@pytest.mark.parametrize("fault", [in_a_slot, in_a_job, in_data, in_painting])
def test_a_fault_is_told_once_logged_and_loses_nothing(user, qtbot, tmp_path, caplog, monkeypatch, fault):
    monkeypatch.setattr("permscope_desktop.document.autosave._DELAY", 600_000)
    window, log = user.window, Log(tmp_path / "errors.log")
    window.recovery.start()
    user.paste("a = (1,2,77)")
    button = QPushButton("Fail", window)
    button.clicked.connect(lambda: fault(window))
    button.show()
    assert not list(recovery.recovery_folder().glob("*.permscope"))
    with Guard(log) as guard:
        guard.watch(window, partial(app.autosave_now, window))
        user.click(button)
        qtbot.waitUntil(lambda: guard.message is not None)
        (copy,) = recovery.recovery_folder().glob("*.permscope")
        assert "(1,2,77)" in copy.read_text()
        (message,) = window.findChildren(FaultMessage)
        assert "Traceback" not in message.words.text() and not message.details.isVisible()
        user.click(message.show_button)
        user.click(message.copy_button)
        assert re.search("ValueError: .*<b>planted</b>", QApplication.clipboard().text())
        user.click(message.close_button)
        user.click(button)
        qtbot.wait(30)
        assert not message.isVisible()
        for broken in window.findChildren(QWidget, "broken"):
            shiboken6.delete(broken)
    assert log.path.read_text().count("Traceback") == 1
    log.close()
    caplog.clear()


def test_different_faults_share_a_message_and_then_only_go_to_the_log(user, tmp_path):
    log = Log(tmp_path / "errors.log")
    guard = Guard(log)
    guard.watch(user.window, lambda: None)
    for kinds in ([KeyError, OSError], [TypeError], [IndexError]):
        for kind in kinds:
            guard.report(kind())
        user.wait()
        assert user.window.findChildren(FaultMessage) == [guard.message]
        assert all(kind.__name__ in guard.message.details.toPlainText() for kind in kinds)
        user.click(guard.message.close_button)
    guard.report(NameError())
    user.wait()
    assert not guard.message.isVisible() and "NameError" in log.path.read_text()
    log.close()


def test_the_log_keeps_its_size_and_its_latest_entry(tmp_path):
    log = Log(tmp_path / "errors.log")
    for number, size in enumerate([40_000] * 30 + [3 * LIMIT]):
        assert log.write(f"{'é' * size}\udc80 {number}\n")
        content = log.path.read_bytes()
        assert len(content) <= LIMIT and content.endswith(b" %d\n" % number)
    log.close()


def test_a_log_that_cannot_be_written_is_no_fault(tmp_path):
    (tmp_path / "file").touch()
    assert not Log(tmp_path / "file" / "errors.log").write("text")


PRELUDE = """
import os, sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from permscope_desktop.shell import app
application = app._application()
def shown():
    return next(w for w in application.topLevelWidgets() if w.isVisible())
"""


def run(folder, script):
    places = dict.fromkeys(("XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(folder))
    command = [sys.executable, "-c", f"{PRELUDE}{script}\nsys.exit(app.run())"]
    done = subprocess.run(command, env=os.environ | places, cwd=folder, capture_output=True, timeout=60)
    (log,) = folder.rglob("errors.log")
    return done.returncode, done.stdout.decode(), log.read_text()


@linux_only
def test_a_fault_at_start_up_is_told_and_logged(tmp_path):
    script = """
app.MainWindow.remember = lambda _: 1 / 0
QTimer.singleShot(0, lambda: (print(shown().words.text()), shown().close_button.click()))
"""
    status, said, log = run(tmp_path, script)
    assert status == 1 and "could not start" in said and "ZeroDivisionError" in log


@linux_only
def test_a_native_crash_is_logged(tmp_path):
    script = """
import resource
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
QTimer.singleShot(0, os.abort)
"""
    status, _, log = run(tmp_path, script)
    assert status < 0 and "Fatal Python error" in log


@linux_only
def test_a_file_open_event_opens_the_file(tmp_path):
    (tmp_path / "sent.txt").write_text("(1,2,3)")
    script = """
def send():
    shown().files.used.connect(lambda _: (print(shown().document.state.text), application.exit()))
    application.sendEvent(application, QFileOpenEvent(os.path.abspath("sent.txt")))
QTimer.singleShot(0, send)
"""
    assert run(tmp_path, script) == (0, "(1,2,3)\n", "")
