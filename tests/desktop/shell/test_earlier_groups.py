"""Explored groups follow an edit, are set aside for another group, and say an error once."""

import pytest
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QLabel

from permscope_desktop.document.codec import decode, encode
from permscope_desktop.document.questions import Named, Subgroup
from permscope_desktop.document.recipes import Stabiliser
from permscope_desktop.document.state import State

pytestmark = pytest.mark.slow

SQUARE = "a = (1,2,3,4)\nb = (1,3)"


@pytest.fixture
def in_kernel(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.click(user.map.kernel.explore_button)
    return user


def explored(user):
    return user.window.explored.tree.topLevelItem(0).child(0).text(0)


@pytest.mark.parametrize(("text", "order"), [("A5", "60"), ("<x, y | x^2, y^3, (xy)^2>", "6")])
@pytest.mark.parametrize("by_undo", [True, False])
def test_another_group_sets_explored_groups_aside_until_the_text_is_back(in_kernel, text, order, by_undo):
    user, before = in_kernel, in_kernel.window.document.state
    user.paste(text)
    assert user.order == order and explored(user).startswith("Earlier text: Kernel")
    if by_undo:
        user.choose("Edit", "Undo")
    else:
        user.paste(SQUARE)
    assert user.order == "4" and explored(user).startswith("Kernel")
    assert user.window.document.state == before
    user.choose("Edit", "Redo" if by_undo else "Undo")
    assert user.order == order and explored(user).startswith("Earlier text")


def test_a_text_that_only_resembles_the_earlier_one_stays_in_the_typed_group(in_kernel):
    user = in_kernel
    user.paste("A5")
    user.paste("(1,3), (5,6,7)")
    assert (user.order, user.window.document.state.route) == ("6", ())
    user.paste(SQUARE)
    assert user.order == "4"


def test_a_stabiliser_follows_edits_but_another_group_only_when_asked(user):
    user.paste("(1,2,3,4), (1,2)")
    user.turn_to(user.window.tabs, "Chain")
    user.type(user.chain.base.field, "1")
    user.click(user.chain.view.stabiliser_button)
    edit = user.window.editor.edit
    edit.moveCursor(QTextCursor.MoveOperation.End)
    for key in ", (4,5)":
        user.press(edit, key)
    assert (user.order, explored(user)) == ("24", "Stabiliser of 1")
    user.paste("M11")
    assert (user.order, explored(user)) == ("7 920", "Earlier text: Stabiliser of 1")
    user.click_row(user.window.explored.tree, 0, 0)
    assert (user.order, explored(user)) == ("720", "Stabiliser of 1")
    user.paste("M12")
    assert user.order == "7 920"


def test_the_mark_is_saved(in_kernel):
    in_kernel.paste("A5")
    document = in_kernel.window.document
    document.load(decode(State, encode(document.state)))
    in_kernel.wait()
    assert explored(in_kernel).startswith("Earlier text") and not document.modified


def times_said(user, words):
    return sum(words in label.text() for label in user.window.findChildren(QLabel) if label.isVisible())


@pytest.mark.parametrize("picker", ["Partition", "Actions"])
def test_a_group_that_does_not_apply_says_so_once(in_kernel, picker):
    user = in_kernel
    user.turn_to(user.window.pickers, picker)
    user.type(user.window.pickers.currentWidget().field, "2")
    user.turn_to(user.window.tabs, "Chain")
    user.type(user.chain.membership.field, "(1,3)")
    user.paste("a = (1,2,3,4)\nb = (1,2)")
    said = {}
    for title in user.window.pages:
        user.turn_to(user.window.tabs, title)
        said[title] = times_said(user, "does not apply")
    assert said == dict.fromkeys(user.window.pages, 1)


def test_the_net_and_the_named_subgroups_do_not_repeat_the_error(user):
    user.choose("Examples", "Rubik")
    document = user.window.document
    document.change(State.exploring, Stabiliser((999,)))
    document.change(State.naming, Named("H", Subgroup("U")))
    user.turn_to(user.window.tabs, "Subgroups")
    assert times_said(user, "does not apply") == 1


def test_an_error_in_the_first_text_is_said_once(user):
    user.paste("U(8")
    words = user.window.editor.remark.text()[:30]
    for title in user.window.pages:
        user.turn_to(user.window.tabs, title)
        assert times_said(user, words) == 1
