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


def test_a_text_with_several_meanings_lists_them_and_a_click_is_one_step_of_undo(user, qtmodeltester):
    editor = user.window.editor
    user.paste("C8 ⋊ C2")
    qtmodeltester.check(editor.choices.model())
    assert editor.choices.isVisible() and editor.choices.model().rowCount() >= 3
    wanted = user.window.analysis.source.error.choices[1][1]
    user.click_row(editor.choices, 1)
    assert (user.order, editor.edit.toPlainText()) == ("16", wanted)
    assert not editor.choices.isVisible()
    user.press(editor.edit, Qt.Key.Key_Z, CONTROL)
    assert editor.edit.toPlainText() == "C8 ⋊ C2" and editor.choices.isVisible()
    editor.choices.setFocus()
    user.press(editor.choices, Qt.Key.Key_Down)
    user.press(editor.choices, Qt.Key.Key_Return)
    assert user.order == "16"


def test_the_editor_says_what_the_points_are_only_for_a_group_from_a_book(user):
    points = user.window.editor.points
    user.paste("D5")
    assert points.isVisible() and points.text().startswith("The points are")
    user.paste("(1,2,3)")
    assert not points.isVisible()


def test_an_empty_window_suggests_names(user):
    assert "Z_12" in user.window.editor.edit.placeholderText() and "Z_12" in user.notice
