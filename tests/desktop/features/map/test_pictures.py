"""The Map tab's pictures in the window, by mouse and keys."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage

from desktop.features.elements.test_cayley_views import move
from desktop.features.map.test_compute import MAPS
from permscope import Perm
from permscope_desktop.document.map_views import CHAINS, GRAPHS, LATTICES, MAP_VIEWS, SETS, TABLES
from permscope_desktop.document.recipes import Kernel
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.lessons.compute.reading import read_lesson
from permscope_desktop.features.map import player, report
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.picture.colours import coset_colours
from permscope_desktop.features.registry import known_names
from permscope_desktop.report.outline import Outline, Picture
from permscope_desktop.shell.exporting import snapshot_of, with_pictures

pytestmark = pytest.mark.slow

SOURCE, QUOTIENT, TARGET = MapSide
Key = Qt.Key


def open_map(user, name):
    text, pick = MAPS[name]
    user.window.document.load(State(text).with_pick(pick))
    user.turn_to(user.window.tabs, "Map")
    user.qtbot.waitUntil(lambda: user.window.analysis.names.image.result is not None or name == "huge")
    user.wait()
    return user.map.views


def turn_to(user, title):
    views = user.map.views
    user.click(views.bar, views.bar.tabRect(MAP_VIEWS.index(title)).center())
    assert views.in_front == title
    return views.pages[title].panel if title in views.pages else None


def reported(user):
    sections = list(report.sections(snapshot_of(user.window.analysis)))
    picture = with_pictures(Outline("", sections), user.window).sections[0].blocks[-1]
    assert isinstance(picture, Picture)
    return picture


def colour_of(plot, spot):
    """Just above its label."""
    place = plot.position_of(spot)
    return plot.canvas.viewport().grab().toImage().pixelColor(place.x(), place.y() - 11)


def test_a_small_map_opens_on_its_picture_which_answers_mouse_and_keys(newcomer):
    user, views = newcomer, open_map(newcomer, "Z24 to Z18")
    assert (
        views.in_front == SETS and user.kernel_and_image == ("4", "6") and "C₄" in views.kernel.label.text()
    )
    plot, field, colours = views.pages[SETS].panel.plot, user.map.two_way, coset_colours(6)
    fibre, other = [MapSpot(SOURCE, 7), MapSpot(SOURCE, 19), MapSpot(TARGET, 1)], MapSpot(SOURCE, 2)
    assert [colour_of(plot, spot) for spot in (*fibre, other)] == [colours[1]] * 3 + [colours[2]]
    assert QColor.saturation(colour_of(plot, MapSpot(TARGET, 6))) < 30
    move(user, plot, plot.position_of(fibre[0]))
    assert plot.caption.text().startswith("7 ↦ 3, as does all of its coset 1+K")
    assert [colour_of(plot, spot) for spot in fibre] == [colours[1]] * 3 and colour_of(
        plot, other
    ) != colours[2]
    user.click(plot.canvas.viewport(), plot.position_of(fibre[0]))
    assert (field.source.text(), field.image.text()) == ("7", "3")
    assert user.window.analysis.selected.selection.subject == plot.subject.fibres.source.elements[7]
    for key in (Key.Key_Down, *[Key.Key_Right] * 3, Key.Key_Return):
        user.press(plot, key)
    assert (
        plot.pointed == MapSpot(TARGET, 2) and field.image.text() == "6" and int(field.source.text()) % 6 == 2
    )
    user.press(plot, Key.Key_Right)
    user.press(plot, Key.Key_Return)
    assert plot.caption.text().startswith("Nothing maps to") and field.image.text() == "6"
    user.type(field.source, "<8>")
    assert (plot.layer.marked_on(SOURCE), plot.layer.marked_on(TARGET)) == ({0, 8, 16}, {0, 2, 4})
    table = turn_to(user, TABLES).plot
    user.click(table.canvas.viewport(), table.position_of(MapSpot(SOURCE, 3, 5)))
    assert table.caption.text() == "3 + 5 = 8   ↦   9 + 15 = 6" and field.source.text() == "8"
    assert user.window.minimumSizeHint().height() <= 720 and user.window.minimumSizeHint().width() <= 1280
    user.window.resize(940, 720)
    user.wait()
    assert views.width() <= user.window.pages["Map"].width() and views.kernel.y() < views.bar.y()
    user.click(views.kernel.explore_button)
    assert user.window.document.state.route == (Kernel(MAPS["Z24 to Z18"][1]),)


def test_the_theorem_plays_steps_and_scrubs_in_every_style_and_only_when_asked(newcomer, monkeypatch):
    user = newcomer
    monkeypatch.setattr(player, "MOVE_TIME", 30)
    monkeypatch.setattr(player, "READING_TIME", 1)
    open_map(user, "D4 to V4")
    for style in (GRAPHS, TABLES, SETS):
        view, pictures = turn_to(user, style), set()
        assert view.plot.position == 5 and not view.player.is_moving
        for value in range(0, 501, 50):
            view.player.slider.setValue(value)
            pictures.add(bytes(view.plot.canvas.grab().toImage().constBits()))
        assert len(pictures) == 11
        assert b">rsN</text>" in view.plot.as_svg() and not QImage.fromData(view.plot.as_png()).isNull()
    plot, controls, told = view.plot, view.player, []
    controls.moved.connect(lambda _: told.append(plot.caption.text()))
    user.click(controls.play_button)
    user.qtbot.waitUntil(lambda: not controls.is_playing)
    starts = ["G has 8", "The kernel N", "G falls into 4", "Each coset collapses", "G/N matches", "Each band"]
    assert all(text.startswith(start) for text, start in zip(dict.fromkeys(told), starts, strict=True))
    user.click(controls.back_button)
    user.qtbot.waitUntil(lambda: plot.position == 4)
    assert "first isomorphism theorem" in plot.caption.text() and QUOTIENT in plot.layer.sides
    user.press(controls.slider, Key.Key_PageDown)
    assert plot.position == 3 and not controls.is_moving
    open_map(user, "trivial")
    assert plot.position == 5 and plot.caption.text().startswith("The map is trivial")


def test_lattices_light_partners_and_the_view_is_saved_and_reported(newcomer, tmp_path):
    user, views = newcomer, open_map(newcomer, "D4 to V4")
    view, document = turn_to(user, LATTICES), user.window.document
    lit = view.source.lights.wanted
    assert [view.source.lattice.nodes[node].order for node in lit] == [2, 4, 4, 4, 8]
    move(user, view.image, view.image.position_of(2))
    assert list(view.source.lights.selected) == [lit[2]] and "is the full preimage of" in view.readout.text()
    user.click(view.source.canvas.viewport(), view.source.position_of(lit[0]))
    assert list(view.image.lights.selected) == [0] and user.map.two_way.image.text() == "<N>"
    assert set(user.window.analysis.selected.selection.subject.elements()) == {Perm(), Perm("(1,3)(2,4)")}
    assert "correspondence theorem" in reported(user).caption and view.image.lattice.nodes[-1].name == "V₄"
    document.mark_saved()
    turn_to(user, GRAPHS)
    write_work(tmp_path / "map.permscope", document.state)
    assert read_work(tmp_path / "map.permscope").state.node.map_view == GRAPHS and not document.modified
    assert "Each cluster is a coset" in reported(user).caption
    turn_to(user, CHAINS)
    assert user.map.kernel.isVisible() and not views.kernel.isVisible()
    open_map(user, "huge")
    assert views.in_front == CHAINS and not views.bar.isTabVisible(0) and document.state.node.map_view == ""
    assert "too many" in turn_to(user, LATTICES).source.message_label.text()


@pytest.mark.parametrize(("line", "view"), [("", CHAINS), ('view = "Cayley tables"', TABLES)])
def test_a_lesson_has_the_cards_in_front_unless_it_names_a_picture(line, view):
    text = 'format = "permscope-lesson"\nversion = 1\ntitle = "T"\n[[page]]\ntitle = "P"\n'
    text += f'generators = "S4"\n{line}'
    scenes = read_lesson(f'{text}\n[[page]]\ntitle = "Q"', known_names()).scenes
    assert [(scene.state.node.map_view, scene.state.node.lattice.view) for scene in scenes] == [
        (view, "")
    ] * 2
