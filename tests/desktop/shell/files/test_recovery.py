import subprocess
import sys

import pytest

from permscope_desktop.document.autosave import orphans
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import write_work
from permscope_desktop.shell.files import recovery

pytestmark = pytest.mark.slow

APPLICATION = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from permscope_desktop.shell import app
from permscope_desktop.shell.files import recovery

folder, start = Path(sys.argv[1]), Path(sys.argv[2])
recovery.recovery_folder = lambda: folder
QSettings.setDefaultFormat(QSettings.Format.IniFormat)
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(start.parent))

def type_once_open():
    (window,) = [w for w in QApplication.topLevelWidgets() if isinstance(w, app.MainWindow)]
    if window.document.name:
        timer.stop()
        QTest.keyClicks(window.editor.edit, sys.argv[3])

application = QApplication([])
timer = QTimer(interval=50, timeout=type_once_open)
timer.start()
app.run(start)
"""


@pytest.fixture
def start(tmp_path):
    """Runs the application in a process of its own, and types into it."""
    processes = []

    def run(name, text):
        (tmp_path / name).write_text("")
        arguments = [recovery.recovery_folder(), tmp_path / name, text]
        processes.append(subprocess.Popen([sys.executable, "-c", APPLICATION, *arguments]))
        return processes[-1]

    yield run
    for process in processes:
        kill(process)


def kill(process):
    process.kill()
    process.wait()


def test_the_work_of_killed_applications_comes_back(user, start):
    folder = recovery.recovery_folder()
    first, second = start("first.txt", "(1,2,3)"), start("second.txt", "(1,2,3,4,5)")
    user.qtbot.waitUntil(lambda: len(list(folder.glob("*.permscope"))) == 2, timeout=60_000)
    user.window.remember()
    assert user.submenu("Recover") == []

    kill(first)
    user.window.recovery.recover_newest()
    user.wait()
    assert (user.order, user.window.isWindowModified()) == ("3", True)
    assert "recovered" in user.window.banner.remark.text()
    assert user.submenu("Recover") == []

    kill(second)
    (entry,) = user.submenu("Recover")
    assert entry.text().startswith("second.txt")
    entry.trigger()
    user.wait()
    user.answer("Discard")
    assert user.order == "5"
    user.window.close()
    user.answer("Discard")
    assert list(folder.iterdir()) == []


def test_a_window_that_is_shut_down_unasked_leaves_its_work(user):
    user.window.remember()
    user.paste("(1,2)")
    user.window.shut_down()
    assert len(orphans(recovery.recovery_folder())) == 1


def test_every_orphan_is_listed_and_a_damaged_one_is_kept(user):
    folder = recovery.recovery_folder()
    folder.mkdir()
    for name in "ab":
        write_work(folder / f"{name}.permscope", State("(1,2)"))
    (folder / "c.permscope").write_text("{")
    user.window.remember()
    user.window.recovery.recover(next(each for each in orphans(folder) if each.path.stem == "c"))
    user.wait()
    assert "c.unreadable" in user.window.banner.remark.text()
    assert len(user.submenu("Recover")) == 2


def test_a_failing_autosave_is_reported(user):
    recovery.recovery_folder().write_text("not a folder")
    user.window.remember()
    user.paste("(1,2)")
    user.qtbot.waitUntil(lambda: "Autosave is not working" in user.window.banner.remark.text())
