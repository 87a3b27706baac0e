"""Results never pass for those of a text that they do not belong to."""

import shutil
import subprocess

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication

from desktop.shell.test_sharing import bar, context_menu, entry, export
from desktop.user import CONTROL

pytestmark = pytest.mark.slow

SQUARE = "a = (1,2,3,4)\nb = (1,3)"


def spoil(user, text="U(8"):
    user.type(user.window.editor.edit, text)
    user.qtbot.waitUntil(user.window.outdated.isVisible)


def contrast(window, widget):
    """How far its strongest ink is from the window's colour, as it is seen."""
    image = window.grab(widget.rect().translated(widget.mapTo(window, QPoint()))).toImage()
    ground = window.palette().color(QPalette.ColorRole.Window).lightness()
    pixels = ((x, y) for x in range(min(image.width(), 250)) for y in range(min(image.height(), 100)))
    return max(abs(image.pixelColor(x, y).lightness() - ground) for x, y in pixels)


def test_old_results_are_dimmed_and_nothing_moves(user):
    window = user.window
    user.choose("Examples", "Rubik")
    text = window.document.state.text
    parts = (
        window.header.order,
        window.tabs.currentWidget(),
        window.pickers,
        window.small_net,
        window.explored,
    )
    strong, places = [contrast(window, part) for part in parts], [part.geometry() for part in parts[:2]]
    top = window.tabs.geometry()
    spoil(user)
    assert "cannot be read" in window.outdated.reason.text()
    assert window.outdated.mapTo(window, QPoint()).y() < window.header.order.mapTo(window, QPoint()).y()
    assert all(contrast(window, part) < 0.5 * full for part, full in zip(parts, strong, strict=True))
    assert [part.geometry() for part in parts[:2]] == places and window.tabs.geometry() == top
    user.paste(text)
    assert not window.outdated.isVisible()
    assert all(contrast(window, part) > 0.9 * full for part, full in zip(parts, strong, strict=True))


def test_a_tab_that_is_first_opened_later_is_dimmed_too(user):
    user.paste("A5")
    spoil(user)
    for title in user.window.pages:
        user.turn_to(user.window.tabs, title)
        assert contrast(user.window, user.window.pages[title]) < 110


def test_the_notice_waits_for_a_pause_and_then_stays(user):
    window, seen = user.window, []
    user.paste("(1,2)")
    window.outdated.patience.setInterval(3_600_000)
    window.analysis.changed.connect(lambda: seen.append(window.outdated.isVisible()))
    for key in "(3,4)(5":
        user.press(window.editor.edit, key)
    assert not any(seen) and window.outdated.patience.isActive()
    window.outdated.patience.start(0)
    user.qtbot.waitUntil(window.outdated.isVisible)
    seen.clear()
    words = window.outdated.reason.text()
    for key in ",6,7":
        user.qtbot.keyClick(window.editor.edit, key)
        assert window.outdated.reason.text() == words
        user.wait()
    assert seen and all(seen)
    user.press(window.editor.edit, ")")
    assert not window.outdated.isVisible() and user.order == "6"


def test_a_cancelled_reading_leaves_results_out_of_date(user):
    user.paste("(1,2)")
    user.qtbot.keyClicks(user.window.editor.edit, "(3,4,5)")
    user.press(user.window.editor.edit, Qt.Key.Key_Escape)
    user.qtbot.waitUntil(user.window.outdated.isVisible)
    assert "cancelled" in user.window.outdated.reason.text()


def test_old_results_are_not_exported_and_a_copy_says_that_it_is_old(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.turn_to(user.window.tabs, "Graph")
    copies = [
        entry(bar(user, "Edit"), f"Copy {what}") for what in ("order", "group", "map", "kernel", "image")
    ]
    assert all(action.isEnabled() for action in copies)
    spoil(user)
    assert not any(action.isEnabled() for action in copies)
    exports = entry(bar(user, "File"), "Export").menu()
    assert entry(exports, "Nothing to export") and not any(
        a.isEnabled() and a.text() for a in exports.actions()
    )
    menu = context_menu(user.window.pages["Graph"].panel.graph)
    assert menu.actions() and not any(action.isEnabled() for action in menu.actions())
    menu.close()
    user.press(user.window.header.order, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == "8"
    assert "out of date" in user.window.statusBar().currentMessage()
    user.paste(SQUARE)
    assert all(action.isEnabled() for action in copies)


@pytest.mark.skipif(shutil.which("pdftotext") is None, reason="Poppler is not installed")
def test_the_report_captions_blocks_as_blocks(user, tmp_path):
    user.paste(SQUARE)
    user.pick(0, 0)
    export(user, "Analysis as PDF", tmp_path / "a.pdf")
    text = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], text=True)
    assert "one shaded band are in one block" in " ".join(text.split())
