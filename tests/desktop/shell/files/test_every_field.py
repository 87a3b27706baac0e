"""Whatever is typed, in any field, is in the document at once."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QTabWidget,
    QTextEdit,
    QWidget,
)

from desktop.user import CONTROL
from permscope_desktop.document.presentation_entries import WordMap
from permscope_desktop.document.questions import OrbitMaps, Subgroup
from permscope_desktop.document.recipes import Blocks, Images, Kernel
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.features.working.compute.registry import WALKS
from permscope_desktop.shell.files import recovery

pytestmark = pytest.mark.slow

SQUARE = State("a = (1,2,3,4)\nb = (1,3)")
SIGN = SQUARE.with_pick(Images((("a", "(1,2)"), ("b", "(1,2)"))))
LONGEST_WALK = max(WALKS.values(), key=lambda walk: len(walk.inputs)).key
SCENES = (
    SQUARE.with_pick(Blocks((1, 3))).with_question(Subgroup("a")).with_working(WalkPlace(LONGEST_WALK)),
    State("(1,2,3,4)(5,6,7,8)").with_question(OrbitMaps("1", "5")),
    SQUARE.with_entries(target="Z_2"),
    SQUARE.with_lattice(selected=("<(1,3)>",)),
    State("<a, b | a^2, b^3, (ab)^2>").with_sheet(
        subgroup="b", presents_subgroup=True, map=WordMap((("a", "(1,2)"), ("b", "()")))
    ),
)
"""Between them they show every field. A field that none of them shows needs another."""


def editable_cell(view):
    model = view.model()
    if model is None or not view.editTriggers() or isinstance(view.window().parent(), QComboBox):
        return None
    cells = (model.index(0, column) for column in range(20) if model.hasIndex(0, column))
    return next((cell for cell in cells if cell.flags() & Qt.ItemFlag.ItemIsEditable), None)


def fields_of(window):
    """Spin boxes and editable combo boxes are found by their lines."""
    for widget in window.findChildren(QWidget):
        if isinstance(widget, QAbstractItemView):
            if not isinstance(widget, QHeaderView) and editable_cell(widget) is not None:
                yield widget
        elif isinstance(widget, QLineEdit | QPlainTextEdit | QTextEdit):
            edits_a_cell = isinstance(widget.parent().parent(), QAbstractItemView)
            if not (widget.isReadOnly() or edits_a_cell):
                yield widget


def text_of(field):
    if isinstance(field, QAbstractItemView):
        return editable_cell(field).data()
    return field.text() if isinstance(field, QLineEdit) else field.toPlainText()


def bring_forward(user, field):
    for tabs in user.window.findChildren(QTabWidget):
        for page in map(tabs.widget, range(tabs.count())):
            if page.isAncestorOf(field) and tabs.isVisible():
                tabs.setCurrentWidget(page)
                user.wait()
    user.wait()


def visit_inner_views(user, page):
    """They are built when they are first shown."""
    for views in page.findChildren(QTabWidget):
        for place in range(views.count()):
            views.setCurrentIndex(place)
            user.wait()


def open_file(user, path):
    user.window.document.mark_saved()
    user.window.files.open(path)
    user.wait()


def start_typing(user, field, text):
    """Presses no Enter, and leaves the cursor where it is."""
    if isinstance(field, QAbstractItemView):
        user.click(field.viewport(), field.visualRect(editable_cell(field)).center())
    else:
        field.setFocus()
    user.type(typed := QApplication.focusWidget(), text)
    assert QApplication.focusWidget() is typed
    return typed


def check_field(user, field, path):
    window, text = user.window, "3" if isinstance(field.parent(), QAbstractSpinBox) else "(7, 9"
    name = field.accessibleName() or field.parent().accessibleName()
    before = path.read_bytes()
    assert not window.isWindowModified()
    typed = start_typing(user, field, text)
    assert text_of(field).startswith(text) and window.isWindowModified(), name
    window.recovery.flush()
    (copy,) = recovery.recovery_folder().glob("*.permscope")
    autosaved = copy.read_bytes()
    user.press(typed, Qt.Key.Key_S, CONTROL)
    assert before != path.read_bytes() == autosaved, name
    saved = path.rename(path.with_stem("saved"))
    path.write_bytes(before)
    for file, has_it in ((path, False), (saved, True)):
        open_file(user, file)
        bring_forward(user, field)
        assert text_of(field).startswith(text) == has_it, name
    open_file(user, path)


def test_every_field_of_every_tab_is_marked_autosaved_saved_and_read_back(user, tmp_path):
    window, path, found, checked = user.window, tmp_path / "work.permscope", {}, set()
    window.remember()
    for scene in SCENES:
        write_work(path, scene)
        open_file(user, path)
        for page in window.pages.values():
            window.tabs.setCurrentWidget(page)
            user.wait()
            visit_inner_views(user, page)
            user.wait()
        found |= dict.fromkeys(fields_of(window))
        for field in found:
            if field not in checked:
                bring_forward(user, field)
                if field.isVisible():
                    user.press(window, Qt.Key.Key_S, CONTROL)  # the view in front is saved too
                    check_field(user, field, path)
                    checked.add(field)
    assert [field.accessibleName() for field in found if field not in checked] == []
    assert {window.pickers.images.table, window.editor.edit, user.chain.membership.field} < checked


@pytest.fixture
def images(user, tmp_path):
    write_work(tmp_path / "sign.permscope", SIGN)
    open_file(user, tmp_path / "sign.permscope")
    assert user.window.pickers.images.remark.text().startswith("✓")
    return user.window.pickers.images


def test_the_verdict_and_the_report_follow_a_cell_that_is_being_typed(user, images):
    editor = start_typing(user, images.table, "(1,2,3)")
    assert images.remark.property("tone") == "error"
    user.qtbot.keyClick(editor, Qt.Key.Key_A, CONTROL)
    user.qtbot.keyClicks(editor, "(5, 6)")
    user.wait()
    assert editor.text() == "(5, 6)" and user.kernel_and_image == ("2", "4")
    assert "(5,6)" in str(user.report)
    user.qtbot.keyClicks(editor, "(")
    assert not images.remark.text().startswith("✓")


def test_quitting_saves_a_cell_that_is_being_typed(user, images):
    start_typing(user, images.table, "()")
    user.choose("File", "Quit")
    user.answer("Save")
    assert dict(read_work(user.window.document.path).state.node.pick.texts)["a"] == "()"


@pytest.mark.parametrize("keys", [(Qt.Key.Key_Escape,), (Qt.Key.Key_Z, CONTROL)])
def test_escape_and_one_undo_each_take_back_the_typing_in_a_cell(user, images, keys):
    user.press(start_typing(user, images.table, "[2,1,3]"), *keys)
    assert user.window.document.state == SIGN and text_of(images.table) == "(1,2)"


def test_a_long_image_is_not_cut_short(user, images):
    editor = start_typing(user, images.table, "(")
    QApplication.clipboard().setText(text := "1,2)" + "()" * 20_000)
    user.press(editor, Qt.Key.Key_V, CONTROL)
    assert dict(user.window.document.state.node.pick.texts)["a"] == f"({text}"


def test_each_group_keeps_its_own_entries_and_the_membership_test_stays(user):
    document = user.window.document
    document.load(SCENES[0])
    user.wait()
    start_typing(user, user.map.two_way.image, "(1,2)")
    user.turn_to(user.window.tabs, "Chain")
    start_typing(user, user.chain.membership.field, "(1,2,3,4)")
    start_typing(user, user.chain.base.field, "2, (")
    assert document.state.node.base == (2,) and user.chain.base.remark.isVisible()
    document.change(State.exploring, Kernel(Blocks((1, 3))))
    user.wait()
    assert user.chain.base.field.text() == "" and not user.chain.base.remark.isVisible()
    assert user.chain.membership.remark.property("tone") == "warning"
    user.choose("Group", "Go to parent")
    assert user.chain.base.field.text() == "2, (" and user.chain.base.remark.isVisible()
    user.turn_to(user.window.tabs, "Map")
    assert user.map.two_way.image.text() == "(1,2)" and user.map.two_way.source.text()
