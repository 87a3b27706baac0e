import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage

from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.puzzles.gallery import gallery
from permscope.puzzles.plain import plain_layout
from permscope.puzzles.puzzle import turned
from permscope_desktop.features.puzzle.net_view import NetView

LAYOUTS = {entry.key: entry.layout for entry in gallery()}


@pytest.fixture
def view(qtbot):
    view = NetView()
    qtbot.addWidget(view)
    view.resize(700, 500)
    view.show()
    return view


def plain(*generators):
    return plain_layout(PermGroup.generated_by({f"g{n}": perm for n, perm in enumerate(generators)}))


def colour_at(view, point):
    return QImage.fromData(view.as_png()).pixelColor((view.canvas.centre_of(point) * 2).toPoint()).name()


@pytest.mark.parametrize("key", LAYOUTS)
def test_every_sticker_is_on_show_and_can_be_hit(view, key):
    layout = LAYOUTS[key]()
    view.show_layout(layout)
    for point in list(layout.colours)[::5]:
        assert view.canvas.rect().contains(view.canvas.centre_of(point).toPoint())
        assert view.canvas.sticker_at(view.canvas.centre_of(point)) == point


def test_a_position_is_painted_and_what_is_not_lit_fades(view):
    layout = LAYOUTS["cube3"]()
    view.show_layout(layout)
    position = turned(layout.colours, layout.moves["R"])
    view.show_position(position)
    assert position[3] != layout.colours[3]
    assert colour_at(view, 3) == QColor(layout.paints[position[3]].rgb).name()
    bright = colour_at(view, 19)
    view.set_lit([3])
    assert colour_at(view, 19) != bright
    assert view.canvas.describe(9).startswith("Point 9, on UFR (corners)")
    assert b"<svg" in view.as_svg()


def test_the_mouse_and_the_keys_click_stickers(view, qtbot):
    view.show_layout(LAYOUTS["cube3"]())
    clicked = []
    view.sticker_clicked.connect(clicked.append)
    qtbot.mouseClick(view.canvas, Qt.MouseButton.LeftButton, pos=view.canvas.centre_of(1).toPoint())
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Down, Qt.Key.Key_Space):
        qtbot.keyClick(view.canvas, key)
    assert clicked == [1, 5]


def test_a_plain_drawing_says_which_sticker_is_where(view):
    move = Perm("(1,2,3,4)(x,y)")
    layout = plain(move)
    view.show_layout(layout)
    view.show_position(turned(layout.colours, move))
    assert [view.canvas.scene.look(point).mark for point in (1, 2, "x")] == ["4", "1", "y"]


def test_a_huge_group_is_cut_short(view):
    view.show_layout(plain(Perm.from_cycles([range(1, 5004)])))
    assert view.caption.text() == "Only 600 of the 5,003 points are drawn."
