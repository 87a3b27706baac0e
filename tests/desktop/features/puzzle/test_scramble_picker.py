"""Scramble files, from opening them to solving their positions."""

import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from desktop.features.puzzle.test_tab import looks_solved, start
from desktop.shell.files.test_files import drop
from desktop.test_cli import permscope
from permscope_desktop.document.play import Play
from permscope_desktop.document.storage import read_work, write_work

BEADS = "Set BEAD 4 2\nMove A\nBEAD\n2 3 1 4\n1 1 0 0\nEnd\nMove B\nBEAD\n1 3 4 2\nEnd\n"
SCRAMBLES = """Scramble Three beads
BEAD
2 3 1 4
1 0 1 0
End
Scramble One flip
BEAD
1 2 3 4
1 0 0 0
End
ScrambleAlg <b>By moves</b>
A B'
End
ScrambleAlg Of a cube
R U
End
RandomScramble Any
End
"""


@pytest.fixture
def open_file(user, tmp_path, monkeypatch):
    def open_file(name, text):
        (tmp_path / name).write_text(text)
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / name), ""))
        user.choose("File", "Open…")
        return user.window.pages["Puzzle"].panel

    return open_file


def pick(user, tab, name):
    box = tab.scrambles.box
    user.click(box)
    view = box.view()
    place = view.visualRect(box.model().index(box.findText(name), 0)).center()
    user.qtbot.mouseMove(view.viewport(), place)
    user.qtbot.waitUntil(lambda: user.click(view.viewport(), place) or not view.isVisible())


def test_positions_are_picked_by_name_then_solved_or_explained(user, open_file):
    assert not open_file("beads.def", BEADS).scrambles.isVisible()
    user.turn_to(user.window.tabs, "Map")
    before = user.window.document.state
    tab = open_file("beads.txt", SCRAMBLES)
    assert tab.scrambles.isVisible() and tab.scrambles.box.currentText() == "Three beads"
    assert (user.window.document.state.text, user.window.document.name) == (before.text, "beads.def")
    user.click(tab.solve_button)
    assert tab.player.moves.toPlainText() == "A'"
    user.click(tab.player.forward_button)
    assert looks_solved(tab)
    pick(user, tab, "Three beads")
    assert not looks_solved(tab)
    pick(user, tab, "One flip")
    assert tab.verdict.text().startswith("Impossible.") and not tab.solve_button.isEnabled()
    user.press(tab.scrambles.box, Qt.Key.Key_Down)
    assert (tab.scrambles.box.currentText(), tab.turning.edit.toPlainText()) == ("<b>By moves</b>", "A B'")
    user.press(tab.scrambles.box, Qt.Key.Key_Down)
    assert tab.scrambles.box.currentText() == "Of a cube (does not fit)"
    assert "“R” is not a move" in tab.scrambles.remark.text() and tab.game.play.moves == "A B'"
    user.click(tab.reset_button)
    assert (tab.scrambles.box.currentIndex(), tab.scrambles.remark.isVisible()) == (-1, False)
    pick(user, tab, "Any")
    assert not looks_solved(tab) and tab.solve_button.isEnabled()


def test_the_file_is_saved_and_every_step_is_undone(user, open_file, tmp_path):
    open_file("beads.def", BEADS)
    tab = open_file("beads.txt", SCRAMBLES)
    pick(user, tab, "One flip")
    assert user.window.isWindowModified()
    write_work(tmp_path / "work.permscope", state := user.window.document.state)
    user.click(tab.scrambles.close_button)
    assert not tab.scrambles.isVisible() and not looks_solved(tab)
    for name in ("One flip", "Three beads"):
        user.choose("Edit", "Undo")
        assert tab.scrambles.isVisible() and tab.scrambles.box.currentText() == name
    user.choose("Edit", "Undo")
    assert not tab.scrambles.isVisible() and tab.game.play == Play()
    assert read_work(tmp_path / "work.permscope").state == state
    (tmp_path / "beads.txt").unlink()
    drop(user, user.window, path=tmp_path / "work.permscope")
    assert tab.scrambles.box.currentText() == "One flip" and tab.verdict.text().startswith("Impossible.")


def test_a_dropped_list_fits_the_gallerys_cube_and_a_list_of_pieces_does_not(user, open_file, tmp_path):
    tab = start(user, "cube3")
    (tmp_path / "round.txt").write_text("1. R U2 F'\n2. R U2 F'\n")
    drop(user, user.window.editor.edit.viewport(), path=tmp_path / "round.txt")
    pick(user, tab, "Scramble 2")
    assert (tab.scrambles.box.currentText(), tab.game.play.moves) == ("Scramble 2", "R U2 F'")
    state = user.window.document.state
    open_file("one.json", json.dumps({"BEAD": {"pieces": [1, 0, 3, 2]}}))
    assert "“one” does not fit the open puzzle. It lists pieces" in user.box.text()
    user.answer("Ok")
    assert user.window.document.state == state


@pytest.mark.parametrize("text", ["", "(1,2", "<a | a^2>", "q = (1,2,3)"])
def test_with_no_fitting_puzzle_it_says_what_to_open_first(user, open_file, text):
    user.paste(text)
    state = user.window.document.state
    open_file("beads.txt", SCRAMBLES)
    assert "scramble file" in user.box.text() and "Open the puzzle first" in user.box.text()
    user.answer("Ok")
    assert user.window.document.state == state


def test_too_many_stickers_are_refused(user, open_file, monkeypatch):
    monkeypatch.setattr("permscope_desktop.features.puzzle.compute.scramble_files.MOST_STICKERS", 15)
    open_file("beads.def", BEADS)
    open_file("beads.txt", SCRAMBLES)
    assert "limit of 15" in user.box.text()
    user.answer("Ok")


def test_a_report_says_what_to_open_first(tmp_path):
    (path := tmp_path / "beads.txt").write_text(SCRAMBLES)
    done = permscope("report", str(path))
    assert done.returncode == 2
    assert "scramble file" in done.stderr and "Open the puzzle first" in done.stderr
