from PySide6.QtCore import Qt

CONTROL = Qt.KeyboardModifier.ControlModifier
WRAPPED = "(1,2,3)\n   (4,5,6)"


def test_one_click_gives_the_other_reading_and_undo_takes_it_back(user):
    editor = user.window.editor
    user.paste(WRAPPED)
    assert (user.order, editor.other_reading_button.text()) == ("3", "Read it as a new generator")
    assert "Line 2: Since it is indented" in editor.remark.text()
    user.click(editor.other_reading_button)
    assert (user.order, editor.edit.toPlainText()) == ("9", "(1,2,3)\n(4,5,6)")
    assert not editor.other_reading_button.isVisible()
    user.press(editor.edit, Qt.Key.Key_Z, CONTROL)
    assert (user.order, editor.edit.toPlainText()) == ("3", WRAPPED)


def test_a_line_with_a_stray_space_can_be_joined(user):
    user.paste("(1,2,3)\n (4,5,6)")
    assert (user.order, user.window.editor.other_reading_button.text()) == ("9", "Join it to the line above")
    user.click(user.window.editor.other_reading_button)
    assert user.order == "3"


def test_a_click_before_the_new_text_is_read_changes_nothing(user):
    editor = user.window.editor
    user.paste(WRAPPED)
    editor.edit.setPlainText(f"(7,8)\n{WRAPPED}")
    user.click(editor.other_reading_button)
    assert (user.order, editor.edit.toPlainText()) == ("6", f"(7,8)\n{WRAPPED}")
