import re
from math import factorial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMessageBox

from desktop.user import spaced
from permscope.formats.examples import examples
from permscope.perm import Perm
from permscope_desktop.shell import app

CUBE = """\
f = (1,3,9,7)(2,6,8,4)(17,41,33,29)(18,44,32,26)(19,47,31,23)
b = (51,53,59,57)(52,56,58,54)(11,27,39,43)(12,24,38,46)(13,21,37,49)
l = (21,23,29,27)(22,26,28,24)(1,31,59,11)(4,34,56,14)(7,37,53,17)
r = (41,43,49,47)(42,46,48,44)(3,13,57,33)(6,16,54,36)(9,19,51,39)
u = (11,13,19,17)(12,16,18,14)(1,21,51,41)(2,22,52,42)(3,23,53,43)
d = (31,33,39,37)(32,36,38,34)(7,47,57,27)(8,48,58,28)(9,49,59,29)
"""
SQUARE = "a = (1,2,3,4)\nb = (1,3)"
S4 = "a = (1,2,3,4)\nb = (1,2,3)"


def test_the_cube_is_taken_apart(user):
    user.paste(CUBE)
    assert user.order == "43 252 003 274 489 856 000"
    assert "Choose a map" in user.notice
    assert user.pick(0) == "Corners"
    assert user.kernel_and_image == ("490 497 638 400", "88 179 840")
    user.click(user.map.image.explore_button)
    assert user.order == "88 179 840"
    assert user.pick(0, 0) == "8 blocks of 3"
    assert user.kernel_and_image == ("2 187", "40 320")
    legend = user.map.legend.strip.model()
    keys = [re.sub("[UDLRFB]{3}", "corner", legend.index(row).data().strip()) for row in (0, 1)]
    assert keys == ["1 = corner {1, 17, 23}", "2 = corner {3, 19, 41}"]

    user.type(user.map.two_way.image, "(1,2)")
    lift = Perm(user.map.two_way.source.text())
    assert {lift(point) for point in (1, 17, 23)} == {3, 19, 41}
    assert {lift(point) for point in (7, 29, 31)} == {7, 29, 31}
    assert "coset" in user.map.two_way.remark.text()
    assert "2 187" in spaced(user.map.two_way.remark.text())
    user.type(user.map.two_way.source, str(lift))
    assert user.map.two_way.image.text() == "(1,2)"

    user.click_row(user.window.explored.tree, 0)
    assert user.kernel_and_image == ("490 497 638 400", "88 179 840")


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.key)
def test_an_example_opens_with_something_to_see(user, example):
    user.choose("Examples", example.title)
    assert example.title in user.window.explored.tree.topLevelItem(0).text(0)
    if example.key == "m24":
        assert user.tab == "Overview"
        assert spaced(user.overview.identity.title.text()).endswith("of order 244 823 040")
    else:
        kernel, image = (int(text.replace(" ", "")) for text in user.kernel_and_image)
        assert kernel * image == int(user.order.replace(" ", ""))
        assert image > 1


def test_orbits_are_ticked_by_keyboard_and_systems_act_on_their_orbit_alone(user):
    user.paste("(1,2,3,4)\n(5,6,7)")
    tree = user.window.pickers.orbits.tree
    user.pick(1)
    assert user.kernel_and_image == ("4", "3")
    user.press(tree, Qt.Key.Key_Home)
    user.press(tree, Qt.Key.Key_Space)
    assert user.kernel_and_image == ("1", "12")
    user.press(tree, Qt.Key.Key_Down)
    user.press(tree, Qt.Key.Key_Space)
    assert user.kernel_and_image == ("6", "2")


def test_more_block_systems_come_on_request(user):
    flips = ["".join(f"({p},{p ^ bit})" for p in range(16) if p < p ^ bit) for bit in (1, 2, 4, 8)]
    user.paste("\n".join(flips))
    model = user.window.pickers.orbits.model
    assert model.index(50, 0, model.index(0, 0)).data() == "Show more…"
    user.pick(0, 50)
    assert model.rowCount(model.index(0, 0)) == 15 + 35 + 15


def test_an_error_is_marked_and_the_last_result_stays(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.paste("a = (1,2,3,4)\nb = (1,3,1)")
    assert user.window.editor.remark.text().startswith("Line 2")
    (mark,) = user.window.editor.edit.extraSelections()
    assert mark.cursor.blockNumber() == 1
    assert user.kernel_and_image == ("4", "2")


def test_picks_and_explored_groups_outlast_an_edit(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    user.paste("a = (1,2,3,4)")
    assert user.kernel_and_image == ("2", "2")
    user.paste(S4)
    assert "{1, 3} is not a block" in user.notice
    user.paste(SQUARE)
    user.click(user.map.kernel.explore_button)
    user.paste(S4)
    assert "does not apply" in user.notice
    user.paste(SQUARE)
    assert user.order == "4"
    user.click_row(user.window.explored.tree, 0, 0)
    user.press(user.window.explored.tree, Qt.Key.Key_Delete)
    assert user.order == "8"


def test_the_ticked_orbits_that_remain_still_count(user):
    user.paste("(1,2)\n(3,4,5)\n(6,7)")
    user.pick(0)
    user.pick(1)
    user.paste("(3,4,5)\n(6,7)")
    assert user.kernel_and_image == ("2", "3")
    user.paste("(6,7)")
    assert "no generator moves 1, 3 now" in user.notice


def test_a_huge_paste_is_used_whole_and_shown_in_part(user):
    user.paste(f"a = ({','.join(map(str, range(5003)))})")
    assert user.order == "5 003"
    assert user.window.editor.excerpt.toPlainText().strip().endswith("…")
    user.choose("File", "New")
    user.answer("Discard")
    user.type(user.window.editor.edit, "(1,2)")
    assert user.order == "2"


def test_a_partition_is_judged_and_the_finest_one_is_offered(user):
    user.paste(SQUARE)
    user.turn_to(user.window.pickers, "Partition")
    picker = user.window.pickers.partition
    user.type(picker.field, "{1,3}")
    assert picker.remark.property("tone") == "error"
    assert "2 blocks of 2" in picker.offer_remark.text()
    user.click(picker.offer_button)
    assert picker.field.text() == "{1,3 | 2,4}"
    assert user.kernel_and_image == ("4", "2")
    assert not picker.offer_button.isVisible()


def test_images_get_a_verdict_or_a_witness(user):
    user.paste(S4)
    user.turn_to(user.window.pickers, "Images")
    user.enter_image(0, "(1,2)")
    assert "Give an image for b" in user.notice
    user.enter_image(1, "(1,2)")
    assert "Not a homomorphism" in user.notice
    assert "of order 2, generated by (1,2)" in user.notice
    user.enter_image(1, "()")
    assert "define a homomorphism" in user.window.pickers.images.remark.text()
    assert user.kernel_and_image == ("12", "2")


def test_words_and_subgroups_go_both_ways(user):
    user.paste(SQUARE)
    user.pick(0, 0)
    two_way = user.map.two_way
    user.type(two_way.source, "a^2*b")
    assert (two_way.image.text(), "kernel" in two_way.remark.text()) == ("()", True)
    user.type(two_way.source, "(1,2)")
    assert (two_way.image.text(), two_way.remark.property("tone")) == ("", "error")
    user.type(two_way.image, "<()>")
    assert "preimage of order 4" in two_way.remark.text()
    user.click(two_way.explore_source)
    assert user.order == "4"


def test_the_base_is_picked_and_a_stabiliser_explored(user):
    user.paste(S4)
    user.turn_to(user.window.tabs, "Chain")
    user.click_row(user.chain.base.strip, 3)
    user.click_row(user.chain.base.strip, 1)
    assert user.chain.view.summary.base[:2] == (4, 2)
    user.type(user.chain.base.field, "9")
    assert "9 is not a point" in user.chain.view.message_label.text()
    user.type(user.chain.base.field, "3")
    user.click(user.chain.view.stabiliser_button)
    assert user.order == "6"
    for text, verdict in (("(1,2)", "✓"), ("(1,3)", "✗")):
        user.type(user.chain.membership.field, text)
        assert user.chain.membership.remark.text().startswith(verdict)


def test_the_graph_follows_the_group(user):
    user.paste(SQUARE)
    user.turn_to(user.window.tabs, "Graph")
    user.paste("(1,2,3,4,5)")
    assert len(user.window.pages["Graph"].panel.graph.picture.dots) == 5


def test_the_menus_copy(user):
    user.paste(f"({','.join(map(str, range(60)))})\n(0,1)")
    user.choose("Edit", "Copy order")
    assert QApplication.clipboard().text() == str(factorial(60))
    user.paste(SQUARE)
    QApplication.clipboard().clear()
    user.window.editor.edit.selectAll()
    user.choose("Edit", "Copy")
    assert QApplication.clipboard().text() == SQUARE


def test_cancel_and_resume(user):
    user.qtbot.keyClicks(user.window.editor.edit, "(1,2,3)")
    user.press(user.window.editor.edit, Qt.Key.Key_Escape)
    assert "Cancelled" in user.notice
    user.click(user.window.status.resume_button)
    assert user.order == "3"


def test_a_missing_file_leaves_the_work_alone(user, tmp_path):
    user.paste(SQUARE)
    user.window.files.open(tmp_path / "gone.txt")
    user.wait()
    assert "gone.txt" in user.window.findChild(QMessageBox).text()
    assert user.order == "8"


@pytest.mark.parametrize(("text", "status"), [(SQUARE, 0), ("(1,2", 2)])
def test_a_screenshot_is_taken(qapp, tmp_path, text, status):
    (tmp_path / "group.txt").write_text(text)
    assert app.run(tmp_path / "group.txt", tmp_path / "out.png") == status
    assert QImage(str(tmp_path / "out.png")).size().toTuple() == (1280, 720)
