import json
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QSettings, Qt

from desktop.user import User
from permscope_desktop.shell.window import MainWindow

pytestmark = pytest.mark.slow

HEAD = 'format = "permscope-lesson"\nversion = 1\ntitle = "Orders"\n'
CRASHING = """
import os, sys
from pathlib import Path
from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from permscope_desktop.shell.window import MainWindow

application = QApplication([])
application.setOrganizationName(sys.argv[1])
application.setApplicationName(sys.argv[2])
QSettings.setDefaultFormat(QSettings.Format.IniFormat)
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[3])
window = MainWindow()
window.lessons.remember()
window.lessons.open(Path(sys.argv[4]))
while not window.lessons.is_open():
    QTest.qWait(10)
window.lessons.turn(1)
QTest.keyClicks(window.lessons.course.panel.field, "2*")
os._exit(9)
"""


def page(title, generators, ask="Order?"):
    head = f'[[page]]\ntitle = "{title}"\ngenerators = "{generators}"\n'
    return f'{head}[page.question]\nkind = "order"\nask = "{ask}"\n'


TWO, THREE, FOUR = page("Two", "(1,2)"), page("Three", "(1,2,3)"), page("Four", "(1,2,3,4)")


@pytest.fixture
def path(tmp_path):
    (tmp_path / "orders.toml").write_text(HEAD + TWO + THREE + FOUR)
    return tmp_path / "orders.toml"


@pytest.fixture
def restart(user, qtbot):
    """Gives the person at a window that starts from the settings alone."""
    windows = []

    def start():
        windows.append(window := MainWindow())
        qtbot.addWidget(window, before_close_func=lambda window: window.document.mark_saved())
        window.remember()
        window.show()
        return User(qtbot, window)

    user.window.remember()
    yield start
    for window in windows:
        window.shut_down()


def open_lesson(user, path):
    user.window.files.open(path)
    user.wait()
    user.wait()
    return user.window.lessons.course.panel


def take(user, path, *answers):
    """Checks an answer on each page, and stays on the last of them."""
    panel = open_lesson(user, path)
    for number, text in enumerate(answers):
        if number:
            user.click(panel.next_button)
        user.type(panel.field, text)
        user.press(panel.field, Qt.Key.Key_Return)
    return panel


def look_through(user):
    """Each page's answer and the sign of its verdict, and then the score."""
    panel, seen = user.window.lessons.course.panel, []
    while panel.back_button.isEnabled():
        user.click(panel.back_button)
    while panel.isVisible():
        seen.append(panel.field.text() + panel.verdict.text()[:1])
        user.click(panel.next_button)
    return seen, user.window.banner.remark.text().partition("answered ")[2][:6]


def test_closing_the_lesson_keeps_the_page_the_answers_and_the_marks(user, path):
    panel = take(user, path, "2", "4")
    user.click(panel.close_button)
    open_lesson(user, path)
    assert panel.title.text() == "Three" and "back on page 2 of 3" in user.window.banner.remark.text()
    assert look_through(user) == (["2✓", "4✗", ""], "1 of 3")
    assert not QSettings().allKeys()  # this window was not told to remember


def test_after_quitting_the_lesson_is_offered_with_its_score(user, path, restart):
    panel = take(user, path, "2", "4")
    user.click(panel.answer_button)
    user.click(panel.next_button)
    assert user.window.close()
    user = restart()
    assert user.window.lessons.offer.text() == "Continue your lesson"
    user.click(user.window.lessons.offer)
    user.click(user.window.lessons.course.panel.next_button)
    assert "1 of 3" in user.window.banner.remark.text()
    assert not restart().window.lessons.offer.isVisible()


def test_a_crash_loses_no_key(path, restart, qapp):
    folder = Path(QSettings().fileName())
    folder = next(each for each in folder.parents if each.name.startswith("settings"))
    names = [qapp.organizationName(), qapp.applicationName()]
    assert subprocess.run([sys.executable, "-c", CRASHING, *names, folder, path], check=False).returncode == 9
    QSettings().sync()
    panel = open_lesson(restart(), path)
    assert (panel.title.text(), panel.field.text(), panel.verdict.text()) == ("Three", "2*", "")


def test_starting_again_asks_and_clears_for_good(user, path, restart):
    assert not open_lesson(user, path).restart_button.isVisible()
    panel = take(user, path, "2", "3")
    for answer, title in (("Cancel", "Three"), ("Yes", "Two")):
        user.click(panel.restart_button)
        user.answer(answer)
        assert panel.title.text() == title
    assert user.window.lessons.course.is_covering
    open_lesson(user := restart(), path)
    assert look_through(user) == (["", "", ""], "0 of 3")


@pytest.mark.parametrize(
    ("pages", "title", "expected"),
    [
        (FOUR + TWO + THREE, "Three", (["", "2✓", "3✓"], "2 of 3")),
        (page("Two", "(1,2,3,4,5)") + page("3", "(1,2,3)", "How many?"), "3", (["", "3✓"], "1 of 2")),
        (TWO + TWO, "Two", (["2✓", ""], "1 of 2")),
        (FOUR, "Four", ([""], "0 of 1")),
    ],
    ids=["moved", "changed and reworded", "repeated", "shortened"],
)
def test_answers_stay_with_their_questions_in_an_edited_lesson(user, path, restart, pages, title, expected):
    take(user, path, "2", "3")
    path.write_text(HEAD + pages)
    user = restart()
    assert open_lesson(user, path).title.text() == title
    assert look_through(user) == expected


@pytest.mark.parametrize(
    "damage",
    ["", '{"text": "2', "[" * 100_000, '{"number": "x", "text": 2}', ["a", "b"], 7],
    ids=range(6),
)
def test_damaged_records_are_left_out_and_said_to_be(user, path, restart, damage):
    take(user, path, "2", "3")
    for key in QSettings().allKeys():
        if key.startswith(("progress/", "lessons/")):
            QSettings().setValue(key, damage)
    panel = open_lesson(user := restart(), path)
    assert panel.title.text() == "Two" and "damaged" in user.window.banner.remark.text()
    assert look_through(user) == (["", "", ""], "0 of 3")


def test_a_stored_mark_is_not_taken_on_trust(user, path, restart):
    take(user, path, "2", "3")
    for key in QSettings().allKeys():
        if key.startswith("progress/") and not key.endswith("place"):
            QSettings().setValue(key, json.dumps({"text": "3", "is_checked": True, "right": "3"}))
    open_lesson(user := restart(), path)
    assert look_through(user) == (["3✗", "3✓", ""], "1 of 3")


def test_two_windows_keep_each_others_answers(user, path, restart):
    panel = open_lesson(other := restart(), path)
    other.click(panel.next_button)
    user.window.lessons.open(path)
    user.wait()
    user.window.lessons.turn(-1)
    user.type(user.window.lessons.course.panel.field, "2")
    other.type(panel.field, "3")
    other.click(panel.back_button)
    open_lesson(user := restart(), path)
    assert look_through(user)[0] == ["2", "3", ""]


def test_settings_that_cannot_be_written_are_reported_and_the_window_still_remembers(user, path):
    Path(QSettings().fileName()).mkdir(parents=True)
    user.window.remember()
    panel = open_lesson(user, path)
    assert "cannot be saved" in user.window.banner.remark.text()
    user.type(panel.field, "2")
    user.click(panel.close_button)
    assert open_lesson(user, path).field.text() == "2"


@pytest.mark.parametrize("button", ["check_button", "answer_button"])
@pytest.mark.parametrize("text", ["2", "5"])
def test_no_verdict_stands_beside_another_answer(user, path, text, button):
    panel = open_lesson(user, path)
    user.type(panel.field, text)
    user.click(getattr(panel, button))
    assert panel.verdict.text()
    user.type(panel.field, "7")
    assert panel.verdict.text() == ""
    user.click(panel.hint_button)
    user.type(panel.field, "8")
    assert panel.verdict.text()
