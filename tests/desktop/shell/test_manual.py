from importlib.metadata import version

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QApplication

from permscope_desktop.shell.manual import pages
from permscope_desktop.shell.manual.viewer import Viewer
from permscope_desktop.widgets import theme


@pytest.fixture
def viewer(user):
    user.choose("Help", "Manual")
    return user.window.findChild(Viewer)


def title(viewer):
    return viewer.browser.document().firstBlock().text()


def top_line(viewer):
    browser = viewer.browser
    return browser.cursorForPosition(browser.viewport().rect().topLeft()).block().text()


def click_link(user, viewer, text):
    browser = viewer.browser
    cursor = browser.document().find(text, 0, QTextDocument.FindFlag.FindCaseSensitively)
    cursor.movePosition(QTextCursor.MoveOperation.Left)
    cursor.movePosition(QTextCursor.MoveOperation.Right, n=2)
    browser.setTextCursor(cursor)
    user.wait()
    browser.ensureCursorVisible()
    user.click(browser.viewport(), browser.cursorRect(cursor).center())


@pytest.mark.parametrize(("tab", "page"), [("Map", "Homomorphisms"), ("Working", "The Working tab")])
def test_f1_opens_the_page_of_the_tab(user, tab, page):
    user.turn_to(user.window.tabs, tab)
    user.press(user.window.editor.edit, Qt.Key.Key_F1)
    (viewer,) = user.window.findChildren(Viewer)
    assert viewer.isVisible() and title(viewer) == page


def test_links_lead_on_and_back_returns(user, viewer):
    assert not viewer.back.isEnabled()
    click_link(user, viewer, "Homomorphisms")
    assert title(viewer) == "Homomorphisms"
    click_link(user, viewer, "those images")
    assert top_line(viewer) == "Images of the generators"
    click_link(user, viewer, "Working tab")
    assert (title(viewer), top_line(viewer)) == ("The Working tab", "Homomorphisms")
    for _ in range(3):
        user.click(viewer.back)
    assert title(viewer) == "The Permscope manual"
    user.click(viewer.forward)
    assert title(viewer) == "Homomorphisms"


def test_search_goes_round_and_says_when_it_fails(user, viewer):
    user.type(viewer.search, "LESSON")
    places = []
    for _ in range(4):
        assert viewer.browser.textCursor().selectedText().lower() == "lesson"
        places.append(viewer.browser.textCursor().position())
        user.press(viewer.search, Qt.Key.Key_Return)
    assert len(set(places)) == viewer.browser.toPlainText().lower().count("lesson") < 4
    user.type(viewer.search, "zzz")
    assert viewer.remark.isVisible()


def test_a_link_to_the_web_is_only_copied(user, viewer):
    viewer.open("lessons.md")
    click_link(user, viewer, "TOML")
    assert title(viewer) == "Lessons"
    assert QApplication.clipboard().text() in viewer.remark.text()
    assert QApplication.clipboard().text().startswith("https:")


@pytest.mark.parametrize("name", ["../README.md", "__init__.py", "missing.md", "images", ""])
def test_only_the_manual_is_read(name):
    assert pages.read(name) is None


def test_an_open_page_follows_the_theme(user, viewer, qapp, monkeypatch):
    for wish in ("dark", "light"):
        monkeypatch.setenv("PERMSCOPE_THEME", wish)
        theme.apply(qapp)
        user.wait()
        ink = viewer.browser.document().find("Getting started").charFormat().foreground().color()
        assert (ink.lightness() > 128) == (wish == "dark")


def test_about_gives_the_version_and_the_notices(user):
    user.choose("Help", "About")
    assert version("permscope") in user.box.text()
    assert "third-party notices are in" in user.box.text()
    user.answer("Ok")
