"""The window at a projector, by keyboard alone, and to a screen reader."""

import re
import subprocess
import sys
from collections import Counter
from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShortcut
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QDialog, QMenu, QTabBar, QWidget

from desktop.user import CONTROL
from permscope.formats.examples import presented_examples
from permscope_desktop.shell.focus import FocusRing, tab_stops
from permscope_desktop.shell.window import MainWindow
from permscope_desktop.widgets import fonts, theme

pytestmark = pytest.mark.slow

Key = Qt.Key


@pytest.fixture(autouse=True)
def usual_look(qapp):
    yield
    fonts.set_text_size(100)
    if qapp.property("theme"):
        theme.choose("")


def visit_every_tab(user):
    window = user.window
    user.paste("a = (1,2,3,4)\nb = (1,3)(5,6)")
    for title, page in window.pages.items():
        if title == "Presentation":
            window.document.mark_saved()
            window.files.open_example(next(iter(presented_examples())))
            user.wait()
        window.tabs.setCurrentWidget(page)
        user.wait()
        user.wait()
        assert page.panel is not None
        yield page


def open_lesson(user):
    user.window.document.mark_saved()
    user.choose("Lessons", "A five-minute tour")
    user.wait()


def is_in_view(widget):
    middle = widget.rect().center()
    while widget.parentWidget() and widget.rect().contains(middle):
        middle, widget = widget.mapToParent(middle), widget.parentWidget()
    return widget.isWindow()


def has_room(widget):
    return widget.size().expandedTo(widget.minimumSizeHint()) == widget.size()


def takes_tab(widget):
    if isinstance(widget.parent(), QTabBar):  # the arrow keys do what its buttons do
        return False
    usable = widget.isVisible() and widget.isEnabled() and not widget.focusProxy()
    return usable and widget.focusPolicy() & Qt.FocusPolicy.TabFocus


def is_named(widget):
    """A button is known by its text, a tab bar by its tabs, and a combo box's list by the box."""
    if isinstance(widget, QTabBar) or widget.focusProxy() or isinstance(widget.window().parent(), QComboBox):
        return True
    text = widget.text() if isinstance(widget, QAbstractButton) else ""
    return bool(widget.accessibleName() or re.search(r"\w", text))


def test_every_control_has_a_name(user):
    window = user.window
    list(visit_every_tab(user))
    open_lesson(user)
    dialogs = (
        ("Group", "Memory budget"),
        ("Help", "Manual"),
        ("Help", "About"),
        ("Examples", "Puzzle gallery"),
    )
    for menu, entry in dialogs:
        user.choose(menu, entry)
    controls = [
        each
        for top in {window, *QApplication.topLevelWidgets()}
        if top is window or top.isVisible()
        for each in top.findChildren(QWidget)
        if each.focusPolicy() & Qt.FocusPolicy.TabFocus
    ]
    unnamed = {(type(c).__name__, type(c.parent()).__name__) for c in controls if not is_named(c)}
    for dialog in window.findChildren(QDialog):
        dialog.close()
    assert len(controls) > 100
    assert not unnamed


@pytest.mark.parametrize("size", [100, 200])
def test_the_window_fits_a_small_screen_with_every_tab_built(user, size):
    fonts.set_text_size(size)
    window = user.window
    window.resize(960, 540)
    for page in visit_every_tab(user):
        user.qtbot.waitUntil(partial(has_room, page.panel))
    open_lesson(user)
    for least in (window.minimumSize(), window.minimumSizeHint(), window.size()):
        assert least.width() <= 960 and least.height() <= 540


def test_a_lesson_does_not_squeeze_the_properties(user):
    open_lesson(user)
    user.window.resize(960, 540)
    user.turn_to(user.window.tabs, "Structure")
    user.wait()
    facts = user.window.pages["Structure"].panel.facts
    assert facts.height() >= facts.minimumSizeHint().height()


def test_tab_goes_round_every_control_and_shows_where_it_is(user):
    window = user.window
    window.resize(800, 450)
    for _ in visit_every_tab(user):
        window.editor.edit.setFocus()
        stops = list(tab_stops(window.centralWidget()))
        controls = [each for each in window.centralWidget().findChildren(QWidget) if takes_tab(each)]
        assert set(stops) == set(controls)
        for stop in [*stops[1:], stops[0]]:
            user.qtbot.keyClick(window.focusWidget(), Key.Key_Tab)
            assert window.focusWidget() is stop
            assert [ring.parent() for ring in window.findChildren(FocusRing) if ring.isVisible()] == [stop]
            assert is_in_view(stop), stop.accessibleName()


def test_keys_go_to_the_tabs_and_the_editor(user):
    window = user.window
    user.paste("a = (1,2,3)")
    for place in range(window.tabs.count()):
        tenth = Key.Key_P, CONTROL | Qt.KeyboardModifier.ShiftModifier
        user.press(window.focusWidget(), *((Key(Key.Key_1 + place), CONTROL) if place < 9 else tenth))
        assert window.tabs.currentIndex() == place
    user.press(window.focusWidget(), Key.Key_F9)
    assert not window.editor.isVisible()
    user.press(window.focusWidget(), Key.Key_E, CONTROL)
    assert window.editor.edit.hasFocus() and window.editor.isVisible()


def test_no_keys_clash(user):
    window = user.window
    list(visit_every_tab(user))
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        letters = [m[1].lower() for a in menu.actions() if (m := re.search(r"&(\w)", a.text()))]
        assert len(letters) == len(set(letters)), [action.text() for action in menu.actions()]
    wide = Qt.ShortcutContext.WindowShortcut
    keys = [k for a in window.findChildren(QAction) if a.shortcutContext() == wide for k in a.shortcuts()]
    keys += [each.key() for each in window.findChildren(QShortcut) if each.context() == wide]
    assert [key for key, count in Counter(k.toString() for k in keys).items() if key and count > 1] == []


def test_text_size_changes_every_font_and_comes_back(user):
    window = user.window
    user.paste("a = (1,2,3)")
    texts = (window.editor.edit, window.header.crumbs, window.gallery_button, window.explored.tree)
    before = [each.font().pointSizeF() for each in texts]
    user.press(window.editor.edit, Key.Key_Equal, CONTROL)
    assert [each.font().pointSizeF() for each in texts] == pytest.approx([1.15 * size for size in before])
    user.press(window.editor.edit, Key.Key_0, CONTROL)
    assert [each.font().pointSizeF() for each in texts] == pytest.approx(before)


def test_the_view_is_remembered(user, qtbot):
    user.window.remember()
    user.choose("View", "Larger text")
    user.choose("View", "Left column")
    next(a for a in user.window.findChildren(QAction) if a.text() == "&Dark").trigger()
    user.window.shut_down()
    fonts.set_text_size(100)
    theme.choose("")
    later = MainWindow()
    qtbot.addWidget(later)
    later.remember()
    later.shut_down()
    assert (fonts.text_size(), theme.is_dark(), later.editor.isVisibleTo(later)) == (115, True, False)


AMONG_GARBAGE = """
import gc
from PySide6.QtWidgets import QApplication, QFileDialog
from permscope_desktop.widgets import fonts

application = QApplication([])
gc.disable()
for _ in range(30):
    dialog = QFileDialog()
    dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
    dialog.cycle = dialog
del dialog
gc.set_threshold(gc.get_count()[0] + 1000)
gc.enable()
fonts.set_text_size(150)
print(fonts.text_size())
"""


def test_the_text_size_changes_while_dead_widgets_await_collection():
    command = [sys.executable, "-c", AMONG_GARBAGE]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert done.stdout.split() == ["150"], done.stderr
