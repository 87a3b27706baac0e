from PySide6.QtCore import Qt

from desktop.user import CONTROL

SQUARE = "a = (1,2,3,4)\nb = (1,3)"


def undo(user, widget, key=Qt.Key.Key_Z):
    widget.setFocus()
    user.press(widget, key, CONTROL)


def test_typing_is_undone_a_line_at_a_time(user):
    edit = user.window.editor.edit
    user.qtbot.keyClicks(edit, "(1,2,3)")
    user.qtbot.keyClick(edit, Qt.Key.Key_Return)
    user.qtbot.keyClicks(edit, "(1,2)")
    undo(user, edit)
    assert (edit.toPlainText(), edit.textCursor().atEnd(), user.order) == ("(1,2,3)\n", True, "3")
    undo(user, edit)
    assert (edit.toPlainText(), user.window.isWindowModified()) == ("", False)
    undo(user, edit, Qt.Key.Key_Y)
    undo(user, edit, Qt.Key.Key_Y)
    assert user.order == "6"


def test_picks_are_undone_wherever_the_focus_is(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.click(user.map.kernel.explore_button)
    undo(user, user.window.explored.tree)
    assert user.kernel_and_image == ("4", "2")
    field = user.map.two_way.source
    field.setFocus()
    user.qtbot.keyClicks(field, "ab")
    undo(user, field)
    assert (field.text(), user.kernel_and_image) == ("", ("4", "2"))
    user.choose("Edit", "Undo choice of map")
    assert "Choose a map" in user.notice
    user.turn_to(user.window.pickers, "Partition")
    field = user.window.pickers.partition.field
    field.setFocus()
    user.type(field, "{1,3|2,4}")
    undo(user, field)
    assert field.text() == ""
    undo(user, field)
    assert user.window.editor.edit.toPlainText() == ""


def test_overlapping_cycles_are_read_the_other_way_by_a_click(user):
    editor = user.window.editor
    user.paste(SQUARE)
    assert not editor.direction_button.isVisible()
    user.paste("a = (1 2)(2 3)")
    assert editor.understood.model().index(0).data() == "a = (1,3,2)"
    user.click(editor.direction_button)
    assert editor.understood.model().index(0).data() == "a = (1,2,3)"
    assert "from right to left" in editor.remark.text()
    undo(user, editor.edit)
    assert editor.understood.model().index(0).data() == "a = (1,3,2)"
