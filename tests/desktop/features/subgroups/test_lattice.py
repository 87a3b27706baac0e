"""The lattice and the normal and Sylow subgroups, by clicks and keys. The values are the books'."""

from threading import Event

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.features.elements.test_tab import view as elements_view
from desktop.features.subgroups.looking import (
    choose,
    click_node,
    follow,
    headline,
    labels,
    opened,
    rows,
    selected,
    subgroups_view,
    tags,
    toggle,
    told,
)
from desktop.user import CONTROL, spaced
from permscope import progress
from permscope.errors import LimitReached
from permscope.sylow.count import sylow_count
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.document.questions import Centraliser
from permscope_desktop.document.recipes import Quotient
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.lessons.compute.reading import read_lesson
from permscope_desktop.features.registry import known_names
from permscope_desktop.features.subgroups.compute import catalogue, sylow
from permscope_desktop.report.outline import Picture, TextTable
from permscope_desktop.widgets.controls import NO_GROUP

pytestmark = pytest.mark.slow

Key = Qt.Key


def with_trait(view, trait):
    return {" ".join(node.lines) for node in view.picture.lattice.nodes if trait in node.traits}


def labels_are_brief(view):
    across, down = view.picture.view.viewPixelSize()
    return view.picture.drawing.lettering(1 / across, 1 / down)[1]


def wait_for(event):
    while not event.wait(0.005):
        progress.current().check()


def test_the_cyclic_subgroups_of_residues(user):
    view = opened(user, "Z_24")
    click_node(user, view, "⟨3⟩")
    assert told(view)["Members"] == ["{0, 3, 6, 9, 12, 15, 18, 21}"]
    user.paste("U(20)")
    click_node(user, view, "⟨3⟩")
    assert told(view)["Members"] == ["{1, 3, 7, 9}"]
    user.paste("Z_12")
    assert headline(view) == "6 subgroups, all normal" and not view.bar.fold.isVisible()
    assert labels(view) == ["{0}", "⟨6⟩", "⟨4⟩", "⟨3⟩", "⟨2⟩", "G = ⟨1⟩"]


def test_an_element_selected_elsewhere_lights_its_powers(user):
    view = opened(user, "Z_24")
    explored = user.window.analysis.current.result
    user.turn_to(user.window.tabs, "Map")
    user.window.analysis.select(Selection("15", explored.vocabulary.element("15"), None))
    subgroups_view(user)
    assert tags(view) == {"⟨15⟩": "⟨3⟩"}


def test_the_squares_subgroups_normal_ones_and_quotients(user, qtmodeltester):
    view = opened(user, "D_4")
    assert headline(view) == "10 subgroups in 8 classes · 6 normal" and len(labels(view)) == 10
    assert not labels_are_brief(view) and not view.picture.caption.isVisible()
    assert with_trait(view, Trait.MAXIMAL) == {"⟨r⟩", "⟨r², s⟩", "⟨r², rs⟩"}
    assert with_trait(view, Trait.CENTRAL) == {"{e}", "⟨r²⟩"} and with_trait(view, Trait.FRATTINI) == {"⟨r²⟩"}
    assert view.picture.drawing.legend.words == [
        *("normal", "characteristic", "not normal", "Sylow", "maximal", "central", "Frattini", "index")
    ]
    click_node(user, view, "⟨s⟩")
    assert view.details.facts.text() == "Order 2, index 4.\nNot normal, cyclic, 2 conjugates."
    assert told(view) == {
        "Generator": ["s"],
        "Members": ["{e, s}"],
        "Normaliser": ["Order 4: ⟨r², s⟩"],
        "Its 2 conjugates": ["⟨s⟩", "⟨r²s⟩"],
    }
    qtmodeltester.check(view.details.list.rows)
    assert not view.details.quotient_button.isEnabled()
    follow(user, view, "Order 4: ⟨r², s⟩")
    assert selected(view) == ["⟨r², s⟩"] and "maximal" in view.details.facts.text()
    view = subgroups_view(user, "Normal")
    assert headline(view) == "6 normal subgroups" and selected(view) == ["⟨r², s⟩"]
    click_node(user, view, "⟨r²⟩")
    user.click(view.details.quotient_button)
    assert user.tab == "Map" and user.kernel_and_image == ("2", "4")


def test_a_subgroup_is_listed_named_acted_on_and_explored(user):
    view = opened(user, "D_4")
    click_node(user, view, "⟨rs⟩")
    user.click(view.details.cosets_button)
    user.wait()
    cosets = user.window.pages["Elements"].panel.currentWidget().panel
    assert user.tab == "Elements" and cosets.subgroup.field.text() == "<rs>"
    assert cosets.summary.text().startswith("4 left cosets")
    assert subgroups_view(user) is view
    user.type(view.details.uses.name, "T")
    user.click(view.details.uses.name_button)
    assert view.isVisible() and view.details.uses.remark.text() == "✓ Named T."
    user.click(view.details.uses.cosets_button)
    assert user.kernel_and_image == ("1", "8")
    user.click(subgroups_view(user).details.uses.explore_button)
    assert user.order == "2" and headline(view) == "2 subgroups, both normal: the group is simple"


def test_two_subgroups_give_their_meet_and_join(user):
    view = opened(user, "Z_12")
    click_node(user, view, "⟨3⟩")
    click_node(user, view, "⟨2⟩", CONTROL)
    assert selected(view) == ["⟨3⟩", "⟨2⟩"] and tags(view) == {"meet": "⟨6⟩", "join": "G = ⟨1⟩"}
    assert told(view)["Meet H ∩ K: order 2"] == ["⟨6⟩"] and not view.details.uses.explore_button.isEnabled()
    click_node(user, view, "⟨3⟩", CONTROL)
    assert selected(view) == ["⟨2⟩"] and not tags(view)
    click_node(user, view, "⟨4⟩")
    user.click(view.details.pair_button)
    assert view.details.remark.text() == "Now click another subgroup."
    click_node(user, view, "⟨6⟩")
    assert tags(view) == {"meet": "{0}", "join": "⟨2⟩"}
    follow(user, view, "⟨2⟩")
    assert selected(view) == ["⟨2⟩"] and not view.details.pair_button.isChecked()


def test_the_keys_walk_the_drawing(user):
    view = opened(user, "Q8")
    walked = []
    for key in (Key.Key_Down, Key.Key_Down, Key.Key_Right, Key.Key_Right, Key.Key_Left):
        user.press(view.picture, key)
        walked += selected(view)
    assert walked == ["G = ⟨i, j⟩", "⟨j⟩", "⟨k⟩", "⟨k⟩", "⟨j⟩"]
    user.press(view.picture, Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    assert selected(view) == ["⟨j⟩", "⟨i⟩"] and tags(view)["meet"] == "⟨−1⟩"
    whole = view.picture.view.viewRect()
    user.press(view.picture, Key.Key_Plus)
    assert view.picture.view.viewRect().width() < whole.width()
    user.press(view.picture, Key.Key_Home)
    user.press(view.picture, Key.Key_Escape)
    assert view.picture.view.viewRect() == whole and not selected(view) and view.details.hint.isVisible()
    assert "⟨i⟩" in view.picture.as_svg().decode() and view.picture.as_png().startswith(b"\x89PNG")


def test_a5_is_simple_and_has_five_sylow_2_subgroups(user):
    view = opened(user, "A_5")
    assert headline(view) == "59 subgroups in 9 classes · 2 normal: the group is simple"
    assert [node.count for node in view.picture.lattice.nodes] == [1, 15, 10, 5, 6, 10, 6, 5, 1]
    choose(user, view.bar.trait, "Sylow")
    assert [view.picture.lattice.nodes[node].order for node in sorted(view.picture.lights.wanted)] == [
        3,
        4,
        5,
    ]
    click_node(user, view, "⟨(12)(34), (13)(24)⟩")
    assert len(set(told(view)["Its 5 conjugates"])) == 5
    follow(user, view, told(view)["Its 5 conjugates"][-1])
    assert view.details.title.text() == "⟨(2,3)(4,5), (2,4)(3,5)⟩" and selected(view) == [
        "⟨(12)(34), (13)(24)⟩"
    ]
    choose(user, view.bar.trait, "All subgroups")
    toggle(user, view.bar.fold)
    assert len(set(labels(view))) == 59 and selected(view) == ["⟨(23)(45), (24)(35)⟩"]
    assert view.picture.caption.isVisible() and labels_are_brief(view)
    for _ in range(7):
        user.press(view.picture, Key.Key_Plus)
    assert not labels_are_brief(view)
    user.click(view.bar.list_button)
    assert len(rows(view.table)) == 59
    assert [row[1] for row in rows(view.table) if "normal" in row[4]] == ["1", "60"]


def test_all_sylow_3_subgroups_of_sl_2_3(user, qtmodeltester):
    view = opened(user, "SL_2(F_3)", "Sylow")
    assert [row[:3] for row in rows(view.primes)] == [["2", "8 = 2³", "1"], ["3", "3", "4"]]
    assert view.heading.text() == "The only Sylow 2-subgroup, which is normal"
    user.click_row(view.primes, 1)
    assert view.heading.text() == "The 4 Sylow 3-subgroups, all conjugate"
    members = set()
    for place in range(len(rows(view.members))):
        user.click_row(view.members, place)
        assert [index.row() for index in view.members.selectionModel().selectedRows()] == [place]
        members.add(told(view)["Members"][0])
    assert len(members) == 4 and "{[[1,0],[0,1]], [[1,1],[0,1]], [[1,2],[0,1]]}" in members
    for table in (view.primes, view.members):
        qtmodeltester.check(table.lines)


def test_a_large_lattice_is_a_list_with_neighbours(user, qtmodeltester):
    view = opened(user, "S6")
    assert headline(view) == "1 455 subgroups in 56 classes · 3 normal" and len(rows(view.table)) == 56
    assert not view.bar.fold.isEnabled()
    choose(user, view.bar.trait, "Maximal")
    assert [row[1] for row in rows(view.table)] == ["48", "48", "72", "120", "120", "360"]
    assert [view.table.lines.index(row, 5).data() for row in (3, 4, 5)] == ["S₅", "S₅", "A₆"]
    assert view.bar.matches.text() == "53 of them"
    qtmodeltester.check(view.table.lines)
    user.click_row(view.table, 4)
    user.press(view.table, Key.Key_Down)
    assert told(view)["Classes next above"] == ["The whole group"]
    assert [text.partition(":")[0] for text in told(view)["Classes next below"]] == [
        f"Order {order}" for order in (24, 24, 36, 60, 60)
    ]
    user.press(view.table, Key.Key_C, CONTROL)
    assert QApplication.clipboard().text().startswith("(")
    choose(user, view.bar.order, "Order 2")
    assert rows(view.table) == []
    user.click(view.bar.drawing_button)
    assert len(labels(view)) == 56 and len(selected(view)) == 1


def test_the_cube_shows_its_normal_and_sylow_subgroups(user):
    user.choose("Examples", "Rubik")
    view = subgroups_view(user)
    assert headline(view) == "13 normal subgroups" and "too large" in view.remark.text()
    click_node(user, view, "Order 2\u202f187")
    light = user.window.analysis.light.result
    assert len(light.lit) == 24 and "corners" in light.words
    user.click(view.bar.list_button)
    assert list(told(view))[-2:] == ["Normal subgroups next above", "Normal subgroups next below"]
    assert told(view)["Normal subgroups next below"] == ["The trivial subgroup"]


def test_the_card_offers_the_sylow_subgroups_while_nothing_is_selected(user, monkeypatch):
    monkeypatch.setattr(catalogue, "is_within_reach", lambda _: False)
    view = opened(user, "A4")
    links = view.details.sylow.list
    assert headline(view) == "3 normal subgroups" and links.isVisible()
    assert [line.text for line in links.lines[::2]] == ["Order 4: just one", "Order 3: 4 of them"]
    user.click_row(links, 3)
    assert not links.isVisible() and len(told(view)["Its 4 conjugates"]) == 4
    user.press(view.picture.canvas, Key.Key_Escape)
    assert links.isVisible()
    user.click_row(links, 1)
    user.press(view.details.list, Key.Key_Escape)
    assert links.isVisible()
    user.paste("()")
    assert not links.isVisible() and view.details.hint.isVisible()


def test_inclusions_that_are_out_of_reach_are_said_to_be(user, monkeypatch):
    def refuse(*_):
        raise LimitReached("Too many.")

    view = opened(user, "S4")
    monkeypatch.setattr(view.catalogue.lattice, "above", refuse)
    user.click(view.bar.list_button)
    user.click_row(view.table, 1)
    assert told(view)["Classes next above"] == ["Too many."]
    assert told(view)["Classes next below"] == ["The trivial subgroup"]
    monkeypatch.setattr(view.catalogue.lattice, "below", refuse)
    user.click_row(view.table, 2)
    assert told(view)["Next above and below"] == ["Too many."]
    monkeypatch.setattr(catalogue, "subgroup_lattice", refuse)
    user.paste("A4")
    assert len(rows(view.table)) == 5 and view.remark.text().startswith("These are all the classes, but")


def test_a_slow_count_holds_up_no_other(user, monkeypatch):
    go_on = Event()

    def slow_for_3(group, prime):
        if prime == 3:
            wait_for(go_on)
        return sylow_count(group, prime)

    monkeypatch.setattr(catalogue, "is_within_reach", lambda _: False)
    view = opened(user, "A5")
    monkeypatch.setattr(sylow, "sylow_count", slow_for_3)
    user.qtbot.mouseClick(view.sylow_button, Qt.MouseButton.LeftButton)
    view = user.window.pages["Subgroups"].panel.currentWidget().panel
    user.qtbot.waitUntil(
        lambda: [row[2] for row in view.primes.lines.rows] == ["5", "…", "6"], timeout=20_000
    )
    go_on.set()
    user.wait()
    assert [row[2] for row in rows(view.primes)] == ["5", "10", "6"]


def test_a_first_page_comes_while_the_search_goes_on_and_survives_cancel(user, monkeypatch):
    go_on, search = Event(), catalogue.subgroup_classes

    def stalling(group):
        for place, family in enumerate(group.found(search)):
            if place == 4:
                wait_for(go_on)
            yield family

    view = opened(user, "C2")
    monkeypatch.setattr(catalogue, "subgroup_classes", stalling)
    user.window.editor.edit.setPlainText("S4")
    user.qtbot.waitUntil(lambda: view.table.isVisible() and len(rows(view.table)) == 4, timeout=20_000)
    assert headline(view).startswith("At least") and not view.bar.drawing_button.isEnabled()
    user.window.jobs.cancel()
    assert len(rows(view.table)) == 4 and "Cancelled" in view.remark.text()
    go_on.set()
    user.window.jobs.resume()
    user.wait()
    assert len(labels(view)) == 11 and not view.remark.isVisible()


def test_a_list_past_its_limit_says_that_it_is_partial(user, monkeypatch):
    monkeypatch.setattr(catalogue.SubgroupSurvey.finish, "__defaults__", (7,))
    view = opened(user, "C2^4")
    assert headline(view) == "At least 7 subgroups in 7 classes · 7 normal"
    assert view.remark.text() == "This list is partial. It stops at the first 7 classes that were found."
    user.click_row(view.table, 3)
    assert view.details.title.text() == rows(view.table)[3][0]


def test_the_view_is_saved_by_its_meaning_and_undone(user, tmp_path):
    view, document = opened(user, "a = (1,2,3,4)\nb = (1,2)"), user.window.document
    toggle(user, view.bar.fold)
    choose(user, view.bar.order, "Order 2")
    click_node(user, view, "⟨(24)⟩")
    click_node(user, view, "⟨(13)⟩", CONTROL)
    subgroups_view(user, "Sylow")
    write_work(path := tmp_path / "work.permscope", document.state)
    assert read_work(path).state.node.lattice.selected == ("<(2,4)>", "<(1,3)>")
    path.write_text(path.read_text("utf-8").replace("a = (1,2,3,4)", "a = (2,4,3)"), "utf-8")
    document.mark_saved()
    document.load(State("C3"))
    user.window.files.open(path)
    user.wait()
    assert subgroups_view(user).primes.isVisible()
    assert subgroups_view(user, "Lattice") is view and not document.modified
    assert len(labels(view)) == 30 and view.bar.order.currentText() == "Order 2"
    assert selected(view) == ["⟨(24)⟩", "⟨(13)⟩"] and tags(view)["join"] == "⟨(13), (24)⟩"
    toggle(user, view.bar.fold)
    user.choose("Edit", "Undo")
    assert len(labels(view)) == 30
    user.paste("A4")
    assert not selected(view) and view.details.hint.isVisible()


def test_work_with_a_question_opens_on_its_answer(user):
    user.window.document.load(State("S4").with_question(Centraliser("(1,2)")))
    assert (view := subgroups_view(user)).verdict.text() == "Order 4"
    user.window.document.change(State.with_question, Centraliser(""))
    user.wait()
    assert view.isVisible()


@pytest.mark.parametrize(
    ("lines", "view"),
    [
        ('tab = "Subgroups"', "Search"),
        ('goal = { ask = "Go there.", tab = "Subgroups" }', "Search"),
        ('tab = "Subgroups"\nview = "Sylow"', "Sylow"),
        ('tab = "Map"', ""),
    ],
)
def test_a_lesson_that_names_only_the_tab_means_its_form(lines, view):
    text = 'format = "permscope-lesson"\nversion = 1\ntitle = "T"\n[[page]]\ntitle = "P"\n'
    text += f'generators = "S4"\n{lines}'
    assert read_lesson(text, known_names()).scenes[0].state.node.lattice.view == view


def test_without_a_group_each_view_says_so(user):
    for title in ("Sylow", "Normal", "Lattice"):
        view = subgroups_view(user, title)
        assert view.notice.isVisible() and view.notice.text() == NO_GROUP
    user.paste("()")
    assert headline(view) == "1 subgroup" and labels(view) == ["1"]
    assert "trivial group" in subgroups_view(user, "Sylow").notice.text()
    user.paste("<a | a^3>")
    user.turn_to(user.window.tabs, "Subgroups")
    assert user.window.pages["Subgroups"].stand_in.isVisible()


def test_the_report_has_the_picture_and_the_tables(user):
    view = opened(user, "A4")
    click_node(user, view, "⟨(123)⟩")
    (section,) = (each for each in user.report.sections if each.heading == "Subgroups")
    classes, normal, sylows, chosen = (each.rows for each in section.blocks if isinstance(each, TextTable))
    assert [(row[1], row[3]) for row in classes] == [
        ("1", "1"),
        ("2", "3"),
        ("3", "4"),
        ("4", "1"),
        ("12", "1"),
    ]
    assert [row[1] for row in normal] == ["1", "4", "12"] and [row[2] for row in sylows] == ["1", "4"]
    assert [spaced(text) for text in chosen[0]] == ["Normaliser", "Order 3: ⟨(1,2,3)⟩"]
    (picture,) = (each for each in section.blocks if isinstance(each, Picture))
    assert picture.caption == "Lattice of subgroups. Each has its own node."


def test_odd_saved_values_are_passed_over_or_explained(user, caplog):
    selection = "", "<(7,8)>", "<(3,4)>"
    state = State("a=(1,[<b>x],3)\nb=(3,4)").with_series("?").with_pick(Quotient("a^"))
    state = state.with_lattice(view="?", form="?", folding="?", trait="?", order="-1", selected=selection)
    odd = {"class_order": -(10**50), "class_of": "(9,", "point": "?", "colours": "-3", "class_sort": "?"}
    user.window.document.load(state.with_elements(**odd))
    assert headline(subgroups_view(user)) == "30 subgroups in 11 classes · 4 normal"
    assert elements_view(user, "Classes").table.model().rowCount() == 0
    assert elements_view(user, "Fixed points").points.line is None
    assert elements_view(user, "Colourings").remark.text().startswith("Give the number of colours")
    assert "Subgroups" in [each.heading for each in user.report.sections]
    assert not caplog.records
