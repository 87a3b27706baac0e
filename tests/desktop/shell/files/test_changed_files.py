"""The open file is changed, replaced or deleted by someone else."""

import os

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from permscope import load
from permscope_desktop.document.autosave import Slot, orphans
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import write_work
from permscope_desktop.shell.files import recovery

pytestmark = pytest.mark.slow

OPENED, MINE, THEIRS = "(1,2)", "(1,2,3)", "(1,2,3,4,5)"
DROPPING = {
    "close": lambda user: user.window.close(),
    "new": lambda user: user.choose("File", "New"),
    "open": lambda user: user.submenu("Open recent")[1].trigger(),
    "example": lambda user: user.choose("Examples", "Two triangles"),
    "lesson": lambda user: user.choose("Lessons", "A five"),
}


@pytest.fixture
def path(user, tmp_path):
    """The open document. Another was open before it."""
    user.window.remember()
    for name in ("earlier", "work"):
        write_work(path := tmp_path / f"{name}.permscope", State(OPENED))
        user.window.files.open(path)
        user.wait()
    return path


def press(user, text):
    user.click(next(b for b in user.box.buttons() if b.text().replace("&", "") == text))


def orders(folder):
    return {each.stem: load(each).order() for each in folder.glob("work*")}


@pytest.mark.parametrize(
    ("answer", "expected"),
    [("Cancel", {"work": 5}), ("Replace", {"work": 3}), ("Keep both", {"work": 5, "work (3)": 3})],
)
def test_save_asks_before_it_replaces_other_changes(user, path, answer, expected):
    write_work(path.with_stem("work (2)"), State("()"))
    user.paste(MINE)
    write_work(path, State(THEIRS))
    user.choose("File", "Save")
    assert load(path).order() == 5 and "work (3).permscope" in user.box.text()
    press(user, answer)
    assert orders(path.parent) == {"work (2)": 1, **expected}
    assert user.window.isWindowModified() == (answer == "Cancel")
    user.choose("File", "Save")
    assert (user.box is not None) == (answer == "Cancel")


@pytest.mark.parametrize(("key", "files"), [(Qt.Key.Key_Return, 2), (Qt.Key.Key_Escape, 1)])
def test_no_hasty_key_replaces_the_file(user, path, key, files):
    write_work(path, State(THEIRS))
    user.choose("File", "Save")
    user.press(user.box.focusWidget(), key)
    assert user.box is None and load(path).order() == 5 and len(orders(path.parent)) == files


def test_a_change_of_the_same_size_and_date_is_seen(user, path):
    before = path.stat()
    path.write_text(path.read_text().replace("1,2", "1,3"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    user.choose("File", "Save")
    assert "has changed" in user.box.text()


def test_a_touch_and_ones_own_saves_ask_nothing(user, path):
    for text in (MINE, THEIRS):
        path.write_bytes(path.read_bytes())
        os.utime(path, (1, 1))
        user.paste(text)
        user.choose("File", "Save")
        assert user.box is None
    os.utime(path, (2, 2))
    assert user.window.close()


@pytest.mark.parametrize("way", DROPPING)
@pytest.mark.parametrize("fate", ["deleted", "changed"])
def test_unmodified_work_is_not_dropped_unasked_once_its_file_is_lost(user, path, way, fate):
    path.unlink() if fate == "deleted" else write_work(path, State(THEIRS))
    DROPPING[way](user)
    user.wait()
    assert fate in user.box.text()
    user.answer("Cancel")
    assert user.window.isVisible() and user.order == "2" and user.window.isWindowModified()


def test_closing_can_save_a_deleted_file_again(user, path):
    path.unlink()
    user.window.close()
    user.answer("Save")
    assert not user.window.isVisible() and load(path).order() == 2


def test_closing_waits_for_both_questions(user, path):
    write_work(path, State(THEIRS))
    for answer in ("Cancel", "Keep both"):
        assert not user.window.close()
        user.answer("Save")
        press(user, answer)
    assert not user.window.isVisible() and orders(path.parent) == {"work": 5, "work (2)": 2}


def test_discarding_closes_and_leaves_nothing_to_recover(user, path):
    path.unlink()
    user.window.close()
    user.answer("Discard")
    assert not user.window.isVisible() and not orphans(recovery.recovery_folder())


@pytest.mark.parametrize(
    ("answers", "order"), [(["Discard"], "5"), (["Save", "Keep both"], "5"), (["Save", "Replace"], "2")]
)
def test_opening_the_changed_file_shows_what_it_holds_in_the_end(user, path, answers, order):
    write_work(path, State(THEIRS))
    user.window.files.open(path)
    user.wait()
    user.answer(answers[0])
    for answer in answers[1:]:
        press(user, answer)
    user.wait()
    assert user.box is None and user.order == order and not user.window.isWindowModified()


def test_an_imported_file_that_is_deleted_is_asked_about(user, tmp_path):
    (path := tmp_path / "group.txt").write_text(MINE)
    user.window.files.open(path)
    user.wait()
    path.unlink()
    user.choose("File", "New")
    assert "deleted" in user.box.text()


def test_the_mark_and_autosave_follow_the_file_on_coming_back_to_the_window(user, path):
    folder = recovery.recovery_folder()
    for old, new, lost in ((path, path.with_stem("away"), True), (path.with_stem("away"), path, False)):
        old.rename(new)
        QApplication.sendEvent(user.window, QEvent(QEvent.Type.WindowActivate))
        user.window.recovery.flush()
        assert user.window.isWindowModified() == bool(list(folder.glob("*.permscope"))) == lost


@pytest.mark.parametrize("changed", [False, True])
def test_recovered_work_knows_whether_its_file_changed(user, path, monkeypatch, changed):
    user.paste(MINE)
    user.window.recovery.flush()
    (copy,) = recovery.recovery_folder().glob("*.permscope")
    left = Slot(copy.with_stem("left"))
    left.write(State(MINE), Slot(copy).origin(), Slot(copy).fingerprint())
    left.release()
    user.choose("File", "New")
    user.answer("Discard")
    if changed:
        write_work(path, State(THEIRS))
    user.window.recovery.recover_newest()
    user.wait()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda _window, _title, name, _kinds: (name, ""))
    user.choose("File", "Save")
    if changed:
        press(user, "Keep both")
    assert orders(path.parent) == ({"work": 5, "work (2)": 3} if changed else {"work": 3})


def test_the_note_on_keeping_both_stays_true_after_further_edits(user, path):
    write_work(path, State(THEIRS))
    user.choose("File", "Save")
    press(user, "Keep both")
    user.paste(MINE)
    expected = "Saved as “work (2).permscope”, and left “work.permscope” as it was."
    assert user.window.banner.remark.text() == expected
