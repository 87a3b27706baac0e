import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QSplitter

from desktop.user import CONTROL
from permscope import load
from permscope_desktop.document import recipes as r
from permscope_desktop.document import state as s
from permscope_desktop.document.storage import write_work
from permscope_desktop.shell.window import MainWindow

pytestmark = pytest.mark.slow

SQUARE = "a = (1,2,3,4)\nb = (1,3)"


@pytest.fixture
def names(monkeypatch):
    """What the person will type into each Save dialog."""
    typed = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(typed.pop(0)), ""))
    return typed


@pytest.fixture
def triangle(tmp_path):
    (tmp_path / "triangle.txt").write_text("(1,2,3)")
    return tmp_path / "triangle.txt"


def drop(user, widget, text="", path=None):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)]) if path else data.setText(text)
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(widget, kind(QPointF(5, 5), *how))
    QApplication.processEvents()
    user.wait()


def test_work_is_saved_and_comes_back_from_the_recent_files(user, names, tmp_path):
    user.window.remember()
    user.paste(SQUARE)
    user.pick(0, 0)
    user.click(user.map.kernel.explore_button)
    assert user.window.isWindowModified()
    names.append(tmp_path / "square")
    user.press(user.window.editor.edit, Qt.Key.Key_S, CONTROL)
    assert not user.window.isWindowModified()
    assert user.window.windowTitle().startswith("square.permscope")
    user.choose("File", "New")
    (first, _) = user.submenu("Open recent")
    first.trigger()
    user.wait()
    assert user.order == "4"
    user.paste("(1,2)")
    user.choose("File", "Save")
    assert load(tmp_path / "square.permscope").order() == 2


def test_an_opened_text_file_is_never_overwritten(user, names, triangle):
    drop(user, user.window, path=triangle)
    assert not user.window.isWindowModified()
    user.paste(SQUARE)
    names.append(triangle)
    user.choose("File", "Save")
    assert triangle.read_text() == "(1,2,3)"
    assert load(f"{triangle}.permscope").order() == 8


def test_closing_asks_and_a_failed_save_keeps_the_work(user, names, tmp_path):
    user.paste(SQUARE)
    names.extend(["", tmp_path / "gone" / "x.permscope", tmp_path / "x.permscope"])
    for answer in ("Cancel", "Save", "Save"):
        user.window.close()
        user.answer(answer)
        assert user.window.isVisible() and user.window.isWindowModified()
    assert "Cannot write" in user.box.text()
    user.answer("Ok")
    user.window.close()
    user.answer("Save")
    assert not user.window.isVisible()
    assert load(tmp_path / "x.permscope").order() == 8


def test_only_a_touched_example_needs_the_question(user):
    user.choose("Examples", "Two triangles")
    user.choose("File", "New")
    assert user.box is None
    user.paste(SQUARE)
    user.choose("Examples", "Two triangles")
    user.answer("Cancel")
    assert user.order == "8"


def test_drops(user, triangle):
    editor = user.window.editor.edit
    drop(user, user.window, SQUARE)
    assert user.order == "8"
    drop(user, editor.viewport(), path=triangle)
    user.answer("Discard")
    assert editor.toPlainText() == "(1,2,3)"
    drop(user, editor.viewport(), "(1,2)\n")
    assert user.order == "6"


def test_a_damaged_document_leaves_the_work_alone(user, tmp_path):
    user.paste(SQUARE)
    (tmp_path / "x.permscope").write_text('{"format": "perm')
    drop(user, user.window, path=tmp_path / "x.permscope")
    assert "damaged" in user.box.text()
    assert user.order == "8"


@pytest.mark.parametrize("points", [(), (-1,), ("",), (1, 1), ("1", 99)], ids=str)
def test_picks_that_no_click_could_make_do_no_harm(user, tmp_path, points):
    for pick in (r.Orbits(points), r.Blocks(points)):
        state = s.State(SQUARE).with_pick(pick).with_base(points)
        for route in ((), (r.Kernel(pick),), (r.Stabiliser(points),)):
            write_work(tmp_path / "x.permscope", state.at(route))
            drop(user, user.window, path=tmp_path / "x.permscope")
            assert user.box or user.window.editor.edit.toPlainText() == SQUARE


def test_the_layout_is_remembered(user, qtbot):
    user.window.remember()
    user.window.findChild(QSplitter, "inputs").setSizes([1, 1000, 1])
    before = user.window.editor.height()
    user.window.close()
    window = MainWindow()
    qtbot.addWidget(window)
    window.remember()
    window.show()
    assert abs(window.editor.height() - before) < 20 and before < 200


def test_a_dropped_puzzle_file_opens_on_the_puzzle_tab(user, tmp_path):
    path = tmp_path / "beads.tws"
    path.write_text("Set BEAD 3 1\nSolved\nBEAD\n1 1 2\nEnd\nMove A\nBEAD\n2 3 1\nEnd\n")
    drop(user, user.window, path=path)
    user.wait()
    assert user.window.pages["Puzzle"].panel.counts.text() == "3 positions"


def test_a_workbook_is_to_be_saved_as_csv(user, tmp_path):
    user.paste(SQUARE)
    (tmp_path / "table.xlsx").write_bytes(b"PK\x03\x04\0\0xl/workbook.xml")
    drop(user, user.window, path=tmp_path / "table.xlsx")
    assert "Save the sheet as CSV" in user.box.text()
    assert user.order == "8"
