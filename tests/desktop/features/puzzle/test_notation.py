from PySide6.QtCore import Qt

from desktop.features.puzzle.test_tab import start
from desktop.user import CONTROL

FACELETS = "DRLUUBFBRBLURRLRUBLRDDFDLFUFUFFDBRDUBRUFLLFDDBFLUBLRBD"


def test_facelets_are_painted_by_one_click_which_can_be_undone(user):
    tab = start(user, "cube3")
    turning = tab.turning
    assert not turning.paint_button.isVisible()
    user.type(turning.edit, FACELETS)
    assert "look like facelets" in turning.remark.text()
    user.click(turning.paint_button)
    assert (turning.edit.toPlainText(), tab.verdict.text()) == ("", "This position can be solved.")
    assert not turning.paint_button.isVisible()

    user.press(turning.edit, Qt.Key.Key_Z, CONTROL)
    assert (turning.edit.toPlainText(), tab.game.play.painting.shown) == (FACELETS, ())
    user.click(turning.paint_button)
    user.type(turning.edit, "D2R'D'F2BDR2D2R'F2D'F2U'B2L2U2DR2U")
    assert tab.verdict.text() == "✓ Solved."


def test_facelets_that_no_cube_has_get_the_usual_reason(user):
    tab = start(user, "cube3")
    user.type(tab.turning.edit, FACELETS[1:])
    assert not tab.turning.paint_button.isVisible()
    user.type(tab.turning.edit, "WWWWWWWGW RRRRRRRRR GWGGGGGGG YYYYYYYYY OOOOOOOOO BBBBBBBBB")
    user.click(tab.turning.paint_button)
    assert tab.verdict.text() == "Impossible. The edges can be in these places, but not flipped like this."


def test_a_skewb_is_turned_back_after_a_move_of_its_held_corner(user):
    tab = start(user, "skewb")
    user.type(tab.turning.edit, "R' F R F' F")
    assert tab.verdict.text().startswith("This position can be solved, once the whole is rotated by ")
    user.type(tab.turning.edit, "(R U)x3")
    assert "Write (…)3 to repeat" in tab.turning.remark.text()


def test_a_pyraminx_is_turned_back_after_any_rotation(user):
    tab = start(user, "pyraminx")
    user.type(tab.turning.edit, "Rv")
    assert tab.verdict.text().startswith("Solved, once the whole is rotated by Rv'.")
