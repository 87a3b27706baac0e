import pytest
from PySide6.QtCore import QPointF, Qt

from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.document.walk_place import LAST, WalkPlace
from permscope_desktop.features.working.compute.algorithms import chains, orbits
from permscope_desktop.features.working.compute.frames import begin, frame, subject_of
from permscope_desktop.features.working.report import working_blocks

pytestmark = pytest.mark.slow

Key = Qt.Key
SQUARE = "a = (1,2,3,4)\nb = (2,4)"


@pytest.fixture
def tab(user):
    user.paste(SQUARE)
    user.turn_to(user.window.tabs, "Working")
    user.wait()
    return user.window.pages["Working"].panel


def choose(user, tab, key):
    while (walks := tab.chooser.walks).currentData() != key:
        user.press(walks, Key.Key_Down if walks.findData(key) > walks.currentIndex() else Key.Key_Up)


def test_stepping_by_buttons_keys_and_slider(user, tab, qtmodeltester):
    model = tab.sheets.views[0].model
    assert tab.stepper.position.text() == "Step 1 of 10"
    user.click(tab.stepper.next_button)
    assert tab.sentence.text().startswith("a takes 1 to 2, which is new")
    assert model.index(1, 0).data(Qt.ItemDataRole.BackgroundRole) is not None
    assert model.index(0, 0).data(Qt.ItemDataRole.BackgroundRole) is None
    user.press(user.window.focusWidget(), Key.Key_End)
    assert "{1, 2, 3, 4}" in tab.sentence.text() and model.sheet.rows[3] == ("4", "b", "2", "a*b")
    qtmodeltester.check(model)
    user.press(user.window.focusWidget(), Key.Key_Left)
    user.press(tab.stepper.slider, Key.Key_Left)
    assert tab.stepper.position.text() == "Step 8 of 10"
    user.press(tab, Key.Key_Home)
    assert model.rowCount() == 1


def test_play_runs_to_the_answer(user, tab, qtbot):
    tab.stepper.timer.setInterval(5)
    user.click(tab.stepper.play_button)
    qtbot.waitUntil(lambda: tab.stepper.play_button.text() == "Play")
    assert tab.stepper.position.text() == "Step 10 of 10"


def test_clicking_a_point_traces_its_representative(user, tab):
    user.click(tab.stepper.last_button)
    picture, centre = tab.picture, tab.picture.places[4]
    place = picture.canvas.mapFromScene(picture.view.mapViewToScene(QPointF(centre.real, centre.imag)))
    user.click(picture.canvas.viewport(), place)
    assert picture.caption.text() == "u(4) = a*b = (1,4)(2,3) takes 1 to 4."
    assert [link.edge.target for link in picture.drawing.links if link.stressed] == [2, 4]
    user.click_row(tab.sheets.views[0].table, 2)
    assert picture.caption.text().startswith("u(3) = a^2")
    user.click(tab.stepper.first_button)
    assert picture.caption.text().startswith("Click")


def test_folding_and_unfolding(user, tab):
    choose(user, tab, "schreier-sims")
    user.press(tab, Key.Key_Minus)
    user.press(tab, Key.Key_Minus)
    user.click(tab.stepper.next_button)
    user.click(tab.stepper.next_button)
    assert (tab.stepper.position.text(), tab.unfold_button.text()) == ("Step 3 of 4", "Unfold 13 steps")
    user.click(tab.unfold_button)
    assert (tab.stepper.position.text(), tab.stepper.detail.currentText()) == ("Step 4 of 18", "Every step")


def test_inputs_and_their_faults(user, tab):
    choose(user, tab, "sift")
    user.type(tab.chooser.fields[0], "(2,3)")
    user.click(tab.stepper.last_button)
    assert tab.sentence.text().startswith("(2,3) is not in the group: it fails at level 2")
    choose(user, tab, "orbit")
    user.type(tab.chooser.fields[0], "9")
    assert tab.sentence.text() == "9 is not a point of this group." and not tab.stepper.isEnabled()
    user.window.document.change(State.with_working, WalkPlace("unheard of"))
    user.wait()
    assert "no walk named" in tab.sentence.text()


def test_the_place_is_saved_but_is_no_change(user, tab, tmp_path):
    document = user.window.document
    document.change(State.with_base, (2,))
    document.mark_saved()
    edits = document.history.count()
    choose(user, tab, "base-change")
    user.click(tab.stepper.next_button)
    assert not document.modified and document.history.count() == edits
    document.history.undo()
    write_work(tmp_path / "a.permscope", document.state)
    assert read_work(tmp_path / "a.permscope").state.working == WalkPlace("base-change", step=1)


def test_the_report_has_the_walk_once_the_tab_is_used(user, tab):
    def sections():
        return {each.heading: each.blocks for each in user.report.sections}

    assert "Working" not in sections()
    user.click(tab.stepper.next_button)
    _, _, steps, _, orbit, tree = sections()["Working"]
    assert tree.caption.startswith("Schreier tree")
    assert len(steps.rows) == 10 and len(orbit.rows) == 4


def test_a_report_cuts_a_long_walk_short_but_keeps_the_answer():
    explored = Resolver().read(f"a = {tuple(range(1, 301))}").root
    _, _, note, steps, *_ = working_blocks(explored, State(working=WalkPlace(detail=2)))
    assert "first 199 and the last of 302" in note.text
    assert len(steps.rows) == 200 and "with 300 points" in steps.rows[-1][1]


@pytest.mark.parametrize("entry", [*orbits.WALKS, *chains.WALKS], ids=lambda entry: entry.key)
@pytest.mark.parametrize("text", [SQUARE, "(1,2,3,4)\n(1,2)", "a = (x,y,z)\nb = ()\nc = (x,y,z)", "(1)"])
def test_every_step_has_its_words(entry, text):
    run = begin(subject_of(Resolver().read(text).root, State()), entry.key, ())
    for number in frame(run, LAST, 2).place.numbers.tolist():
        shown = frame(run, number, 2)
        assert shown.sentence.endswith(".") and len(shown.sentence) < 200
        assert all(len(row) == len(sheet.columns) for sheet in shown.sheets for row in sheet.rows)


def test_a_report_leaves_out_a_walk_that_is_waiting_for_a_pick():
    assert working_blocks(Resolver().read(SQUARE).root, State(working=WalkPlace("blocks"))) == []
