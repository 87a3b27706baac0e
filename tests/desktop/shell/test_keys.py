"""The keys on each system. macOS is faked, and X11 is real."""

import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from importlib.resources import files
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QPlainTextEdit, QSpinBox, QWidget

from desktop.features.subgroups.looking import subgroups_view
from desktop.user import CONTROL
from permscope_desktop.shell.manual import pages
from permscope_desktop.shell.manual.viewer import Viewer
from permscope_desktop.widgets import keys

pytestmark = pytest.mark.slow

Key = Qt.Key
DOCS = Path(__file__).parents[3] / "docs"
SQUARE = "a = (1,2,3,4)\nb = (1,3)"
# Apple's own, and those that move through text. In Qt's spelling, Ctrl is Command and Meta is Control.
RESERVED_BY_MACOS = re.compile(
    r"Ctrl\+(Alt\+)?(M|H|D|Space|Tab|Esc|`|,|\?|F5)|Ctrl\+Shift\+(Q|3|4|5|A|M|L|Y|/)"
    r"|(Alt|Ctrl)\+(Shift\+)?(Left|Right|Up|Down)|Alt\+.|Meta\+.*|F(5|8|9|10|11|12)"
)


@pytest.fixture
def macos(monkeypatch):
    """Comes before `user`, so that the window is built for it."""
    monkeypatch.setattr(keys, "sys", type("System", (), {"platform": "darwin"}))


def menu_actions(window):
    wide = Qt.ShortcutContext.WindowShortcut
    return [a for a in window.findChildren(QAction) if a.shortcutContext() == wide and a.shortcuts()]


def open_everything(user):
    user.choose("Lessons", "A five-minute tour")
    for page in user.window.pages.values():
        user.window.tabs.setCurrentWidget(page)
        user.wait()
        user.wait()
    user.choose("Help", "Keys")


def test_no_key_is_one_that_macos_reserves(macos, user):
    open_everything(user)
    window = user.window
    used = [key.toString() for each in window.findChildren(QAction) for key in each.shortcuts()]
    used += [key.toString() for each in window.findChildren(QShortcut) for key in QShortcut.keys(each)]
    assert {"Ctrl+[", "Ctrl+K", "Ctrl+U"} <= set(used)
    assert list(filter(RESERVED_BY_MACOS.fullmatch, used)) == []
    in_menus = Counter(key.toString() for action in menu_actions(window) for key in action.shortcuts())
    assert max(in_menus.values()) == 1


def test_no_text_names_a_key_that_macos_lacks(macos, user):
    open_everything(user)
    widgets = user.window.findChildren(QWidget)
    texts = [each.toolTip() for each in widgets]
    texts += [each.placeholderText() for each in widgets if isinstance(each, QLineEdit)]
    texts += [each.read_text("utf-8") for each in (files("permscope_resources") / "lessons").iterdir()]
    for page in DOCS.glob("*.md"):
        texts.append(re.sub("<code.*?</code>", "", pages.as_html(page.read_text("utf-8")), flags=re.DOTALL))
    assert re.findall(r"(?:Ctrl|Alt)\+\S+|\bF[59]\b", " ".join(texts)) == []
    assert "Cmd+]" in texts
    assert "Cmd+E, Cmd+K, Cmd+Shift+E" in user.window.findChild(Viewer).browser.toPlainText()


def test_the_manual_lists_the_keys_that_macos_has_instead(macos):
    text = (DOCS / "getting-started.md").read_text("utf-8")
    rows = re.findall(r"^\| [^|]+ \| (`.*`) \| (`.*`) \|$", text, re.MULTILINE)
    assert len(rows) == 6
    assert [keys.named(usual) for usual, _ in rows] == [instead for _, instead in rows]


def test_command_and_a_bracket_turn_the_page_on_macos(macos, user):
    user.choose("Lessons", "A five-minute tour")
    panel = user.window.lessons.course.panel
    for key, place in ((Key.Key_BracketRight, "2 of"), (Key.Key_BracketLeft, "1 of")):
        user.press(user.window.editor.edit, key, CONTROL)
        assert place in panel.place.text()


@pytest.mark.parametrize("key", [Key.Key_Backspace, Key.Key_Delete])
def test_either_delete_key_forgets_a_group_on_macos(macos, user, key):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.click(user.map.kernel.explore_button)
    assert len(user.window.document.state.nodes) == 2
    user.window.explored.tree.setFocus()
    user.press(user.window.explored.tree, key)
    assert len(user.window.document.state.nodes) == 1


def test_backspace_removes_a_named_subgroup_on_macos(macos, user):
    user.paste(SQUARE)
    tab = subgroups_view(user, "Search")
    user.type(tab.form.fields[0], "(1,3)")
    user.click(tab.uses.name_button)
    user.click_row(tab.named.view, 0)
    tab.named.view.setFocus()
    user.press(tab.named.view, Key.Key_Backspace)
    assert not user.window.document.state.node.names


def test_the_edit_menu_has_the_entries_that_native_dialogs_look_for(user):
    edit = next(menu for menu in user.window.findChildren(QMenu) if menu.title() == "&Edit")
    entries = {a.text().replace("&", "").lower(): a.shortcut().toString() for a in edit.actions()}
    wanted = {"cut": "Ctrl+X", "copy": "Ctrl+C", "paste": "Ctrl+V", "select all": "Ctrl+A"}
    assert wanted.items() <= entries.items()


def one_line_field(user):
    user.paste(SQUARE)
    user.turn_to(user.window.tabs, "Chain")
    user.wait()
    return next(f for f in user.chain.findChildren(QLineEdit) if f.isVisible() and not f.isReadOnly())


@pytest.mark.parametrize("in_editor", [True, False])
def test_the_edit_menu_works_on_the_focused_field(user, in_editor):
    field = user.window.editor.edit if in_editor else one_line_field(user)
    text = field.toPlainText if in_editor else field.text
    field.setFocus()
    user.type(field, "(1,3)")
    QApplication.clipboard().setText("")
    user.choose("Edit", "Select all")
    user.choose("Edit", "Cut")
    assert (text(), QApplication.clipboard().text()) == ("", "(1,3)")
    user.choose("Edit", "Paste")
    user.choose("Edit", "Paste")
    user.choose("Edit", "Select all")
    user.choose("Edit", "Copy")
    assert text() == QApplication.clipboard().text() == "(1,3)(1,3)"


def cut_by_the_menu_keys(user):
    user.press(QApplication.focusWidget(), Key.Key_E, Qt.KeyboardModifier.AltModifier)
    user.press(QApplication.activePopupWidget(), Key.Key_T)


def test_a_selection_outlasts_opening_the_menu_by_its_key(user):
    field = one_line_field(user)
    field.setFocus()
    user.type(field, "(1,3)(2,4)")
    field.setSelection(0, 5)
    cut_by_the_menu_keys(user)
    assert (field.text(), QApplication.clipboard().text()) == ("(2,4)", "(1,3)")


def test_a_cell_that_the_menu_closes_keeps_its_text(user):
    user.paste(SQUARE)
    user.turn_to(user.window.pickers, "Images")
    table = user.window.pickers.images.table
    user.click_row(table, 0)
    user.type(QApplication.focusWidget(), "(1,2)")
    cut_by_the_menu_keys(user)
    assert table.model().index(0, 0).data() == "(1,2)"


def test_every_shortcut_works_from_every_kind_of_field(user):
    """Each entry is cut off from its work, so that the field keeps the focus."""
    window, reached = user.window, []
    fields = [one_line_field(user), window.editor.edit, QSpinBox(window), QPlainTextEdit(window)]
    actions = menu_actions(window)
    for action in actions:
        action.triggered.disconnect()
        action.setCheckable(False)
        action.triggered.connect(lambda _=False, action=action: reached.append(action))
    shortcuts, missed = [(action, key) for action in actions for key in action.shortcuts()], []
    for field in fields:
        field.show()
        for action, key in shortcuts:
            field.setFocus()
            action.setEnabled(True)
            reached.clear()
            user.qtbot.keyClick(field, key[0].key(), key[0].keyboardModifiers())
            if reached != [action]:
                missed.append((type(field).__name__, key.toString()))
    assert len(actions) > 25
    assert missed == []


def test_ctrl_e_leaves_a_one_line_field(user):
    field = one_line_field(user)
    field.setFocus()
    user.press(field, Key.Key_E, CONTROL)
    assert user.window.editor.edit.hasFocus()


@pytest.mark.skipif("PERMSCOPE_TEST_PLATFORM" not in os.environ, reason="is for the run under Xvfb")
def test_x11_has_its_own_use_for_ctrl_e(qapp):
    press = QKeyEvent(QEvent.Type.KeyPress, Key.Key_E, CONTROL)
    assert qapp.platformName() == "xcb" and press.matches(QKeySequence.StandardKey.MoveToEndOfLine)


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs Xvfb")
def test_the_keys_on_real_x11():
    chosen = "every_shortcut or ctrl_e or edit_menu_works or outlasts"
    command = ["xvfb-run", "-a", sys.executable, "-m", "pytest", "-q", __file__, "-k", chosen]
    variables = os.environ | {"PERMSCOPE_TEST_PLATFORM": "xcb"}
    done = subprocess.run(command, env=variables, capture_output=True, text=True, timeout=300)
    assert "6 passed" in done.stdout and done.returncode == 0, done.stdout + done.stderr
