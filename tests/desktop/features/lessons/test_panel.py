import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from desktop.shell.files.test_files import drop
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace

pytestmark = pytest.mark.slow

OWN = """format = "permscope-lesson"
version = 1
title = "<i>Mine</i>"
[[page]]
title = "<img src=x>"
text = "<a href='x'>link</a>"
generators = "a = (1,2,3)"
[page.question]
kind = "order"
ask = "<b>Order?</b>"
"""


def start(user, title):
    user.choose("Lessons", title)
    return user.window.lessons.course.panel


def answer(user, text):
    panel = user.window.lessons.course.panel
    assert QApplication.focusWidget() is panel.field
    user.type(panel.field, text)
    user.press(panel.field, Qt.Key.Key_Return)
    return panel.verdict.text()


def enter(user):
    user.press(QApplication.focusWidget(), Qt.Key.Key_Return)


def test_the_tour_from_its_offer_to_its_end(user):
    window = user.window
    window.remember()
    user.click(window.lessons.offer)
    panel = window.lessons.course.panel
    assert panel.place.text().endswith("1 of 8") and not panel.back_button.isEnabled()
    enter(user)
    assert answer(user, "1, 2") == "✗ No element takes 1 to 2."
    user.click(panel.hint_button)
    assert "same piece" in panel.verdict.text()
    user.press(panel.hint_button, Qt.Key.Key_F6)
    assert answer(user, "{6 4 3 1}").startswith("✓")
    enter(user)
    user.pick(0)
    assert panel.verdict.text() == ""
    user.pick(1)
    user.pick(0)
    assert panel.verdict.text().startswith("✓ Done")
    user.click(panel.next_button)
    assert user.kernel_and_image == ("4", "2")
    user.click(panel.answer_button)
    assert panel.field.text() == "4"
    user.press(panel.field, Qt.Key.Key_Right, Qt.KeyboardModifier.AltModifier)
    assert "maps to ()" in answer(user, "b")
    assert answer(user, "a^-1*b").startswith("✓")
    enter(user)
    user.click(panel.back_button)
    assert panel.field.text() == "a^-1*b" and panel.verdict.text().startswith("✓")
    user.click(panel.next_button)
    user.click(user.map.views.kernel.explore_button)
    assert panel.verdict.text().startswith("✓ Done") and user.order == "4"
    user.click(panel.next_button)
    assert window.tabs.currentWidget() is window.pages["Working"]
    enter(user)
    assert user.order == "43 252 003 274 489 856 000"
    assert window.minimumSizeHint().height() <= 720
    enter(user)
    assert not panel.isVisible() and "2 of 3" in window.banner.remark.text()
    assert not window.isWindowModified()
    window.lessons.offer_tour_once()
    assert not window.lessons.offer.isVisible()


def test_results_are_covered_until_the_answer(user):
    window, panel = user.window, start(user, "Restriction")
    cover = window.lessons.course.cover
    results = (window.tabs, window.header, window.pickers)
    assert "a = (1,4,6,3)(2,5)" in cover.givens.text()
    answer(user, "3")
    assert cover.isVisible() and not any(each.isVisible() for each in results)
    answer(user, "1,3,4,6")
    assert not cover.isVisible() and all(each.isVisible() for each in results)
    enter(user)
    user.click(cover.button)
    user.pick(1)
    user.click(panel.field)
    assert answer(user, "(3,4)").startswith("✓")  # the page's map counts, not the window's
    enter(user)
    assert answer(user, "6, 4").startswith("✓") and cover.isVisible()  # they would answer the next page
    user.click(panel.close_button)
    assert not cover.isVisible() and all(each.isVisible() for each in results)


def test_pages_that_share_a_walk_keep_the_place_in_it(user):
    panel, document = start(user, "The action on blocks"), user.window.document
    while panel.title.text() != "Down the chain":
        user.click(panel.next_button)
    document.change(State.with_working, WalkPlace("blocks", step=5))
    user.click(panel.next_button)
    assert document.state.working == WalkPlace("blocks", step=5)


def test_a_lesson_never_replaces_unsaved_work_unasked(user):
    user.paste("(1,2,3)")
    panel = start(user, "A five")
    user.answer("Cancel")
    assert user.order == "3" and not panel.isVisible()
    start(user, "A five")
    user.answer("Discard")
    user.paste("(1,2,3,4,5)")
    user.click(panel.next_button)
    user.answer("Cancel")
    assert user.order == "5" and panel.place.text().endswith("1 of 8")


def test_a_dropped_lesson_opens_and_its_text_stays_text(user, tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text(OWN.replace('"order"', '"ordre"'))
    drop(user, user.window, path=path)
    assert "Page 1, which starts on line 4: question.kind" in user.box.text()
    user.answer("Ok")
    path.write_text(OWN)
    drop(user, user.window, path=path)
    panel = user.window.lessons.course.panel
    assert panel.text.text() == "<a href='x'>link</a>"
    assert {label.textFormat() for label in panel.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    assert answer(user, "3").startswith("✓")


def test_launching_loads_no_lesson_code():
    code = "import sys, permscope_desktop.shell.window; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    loaded = {name.rpartition(".")[2] for name in modules.split() if "lessons" in name or "quiz" in name}
    assert loaded == {"lessons", "catalogue", "host", "records"}
