from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.user import CONTROL, spaced
from oracles import gap
from oracles.presentations import M12
from permscope.formats.presentations import read_presentation
from permscope.formats.presentations.writers import as_gap, as_latex, as_magma
from permscope.presented.presentation import Presentation
from permscope.word import Word
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work

pytestmark = pytest.mark.slow

A5, MODULAR = "<a,b | a^2, b^3, (ab)^5>", "<a,b | a^2, b^3>"
HIGMAN = "<a,b,c,d | b^a=b^2, c^b=c^2, d^c=d^2, a^d=a^2>"
SAVED = Path(__file__).parents[2] / "document" / "version-1-presented.permscope"


def tab_of(user):
    user.wait()
    page = user.window.pages["Presentation"]
    assert user.window.tabs.currentWidget() is page
    return page.panel


def typed(user, text):
    user.type(user.window.editor.edit, text)
    return tab_of(user)


def enter_images(user, card, *texts):
    for row, text in enumerate(texts):
        user.click_row(card.table, row)
        user.type(QApplication.focusWidget(), text)
        user.press(QApplication.focusWidget(), Qt.Key.Key_Return)
        user.wait()


def copied(user, button, name):
    button.menu().aboutToShow.emit()
    next(action for action in button.menu().actions() if action.text() == name).trigger()
    user.wait()
    return QApplication.clipboard().text()


def report(user, monkeypatch, path):
    monkeypatch.setattr("permscope_desktop.shell.menus.sharing.ask_for_path", lambda *args: args[-1](path))
    menu = user.window.commands._sharing.export_menu
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    user.qtbot.waitUntil(path.exists, timeout=20_000)
    user.wait()
    return path.read_text("utf-8")


def test_from_a_typed_presentation_to_a_kernel(user, qtmodeltester):
    tab = typed(user, MODULAR)
    assert user.order == "Infinite" and "index 3" in user.window.header.primes.text()
    enter_images(user, tab.map, "(1,2)", "(1,2)")
    assert "b^3 is the identity" in tab.map.verdict.text() and not tab.map.results.isVisible()
    enter_images(user, tab.map, "(1,2)", "(1,2,3)")
    assert (tab.map.image.text(), tab.map.kernel.text()) == ("order 6", "index 6  ·  order infinite")
    user.type(tab.map.forwards, "ab")
    assert tab.map.backwards.text() == "(1,3)"
    user.type(tab.map.backwards, "<(1,2)>")
    assert "index 3" in tab.map.remark.text()
    user.click(tab.map.kernel_button)
    for word, sign in (("(ab)^2", "✓"), ("ab", "✗")):
        user.type(tab.subgroup.member, word)
        assert tab.subgroup.membership.text().startswith(sign)
    assert tab.subgroup.model.rowCount() == 6
    qtmodeltester.check(tab.subgroup.model)
    user.turn_to(tab.subgroup.views, "Its presentation")
    assert copied(user, tab.subgroup.relators.copy_button, "Plain text") == "<h1, h2 | >"
    user.click(tab.map.image_button)
    assert user.order == "6"


def test_the_cosets_lead_to_the_other_tabs_and_back(user):
    tab, window = typed(user, A5), user.window
    user.type(tab.subgroup.field, "ab")
    assert (user.order, tab.subgroup.facts.text()) == ("60", "Index 12  ·  order 5")
    user.click(tab.subgroup.explore_button)
    group = window.analysis.current.result.group
    assert (user.order, group.degree, group.names) == ("60", 12, ("a", "b"))
    assert user.overview.facts.isVisible() and window.pickers.isVisible()
    user.choose("Group", "Go to parent")
    assert tab_of(user).subgroup.field.text() == "ab"
    user.turn_to(window.tabs, "Chain")
    assert window.pages["Chain"].stand_in.isVisible() and not user.chain.isVisible()
    user.click(window.pages["Chain"].regular_button)
    assert user.chain.isVisible() and window.analysis.current.result.group.degree == 60


def test_an_error_keeps_the_last_result_and_entries_are_undone(user):
    tab, editor = typed(user, A5), user.window.editor
    user.type(tab.words.field, "ababababab")
    assert tab.words.reduced.text() == "1"
    user.click(tab.words.random_button)
    assert tab.words.reduced.text() == tab.words.field.text() != "ababababab"
    user.choose("Edit", "Undo")
    assert tab.words.field.text() == "ababababab"
    user.click(tab.words.field)
    user.press(tab.words.field, Qt.Key.Key_Z, CONTROL)
    assert tab.words.field.text() == ""
    user.paste("<a,b | a^2, c^3>")
    assert [mark.cursor.selectedText() for mark in editor.edit.extraSelections()] == ["c"]
    assert user.order == "60" and "last text" in editor.remark.text()


def test_an_undecided_order_can_be_cancelled_and_taken_further(user):
    window = user.window
    window.document.load(State(HIGMAN, coset_limit=1000))
    user.qtbot.waitUntil(lambda: window.analysis.verdict.working)
    window.jobs.cancel()
    assert "Cancelled" in window.header.primes.text()
    user.choose("Group", "Resume")
    assert user.order == "not decided"
    window.document.load(State(M12, coset_limit=50_000))
    tab = tab_of(user)
    assert user.order == "not decided"
    user.click(window.header.go_on)
    model = tab.subgroup.model
    assert (user.order, model.rowCount(), model.index(95_039, 0).data()) == ("95 040", 95_040, "95040")
    assert model.cosets.table.trace(Word(model.index(95_039, 1).data())) == 95_039


def test_permutations_get_a_presentation_and_a_map_to_words(user):
    user.paste("a = (1,2,3,4)\nb = (1,2)")
    user.turn_to(user.window.tabs, "Presentation")
    tab = tab_of(user)
    assert copied(user, tab.found.relators.copy_button, "Plain text") == "<a, b | a^4, b^2, (a*b)^3>"
    enter_images(user, tab.map, "t", "t")
    user.type(tab.map.target, "<t | >")
    assert "must be finite" in tab.map.verdict.text()
    user.type(tab.map.target, "<t | t^2>")
    user.type(tab.map.forwards, "(1,3)")
    assert tab.map.backwards.text() == "t"
    user.click(tab.map.kernel_button)
    assert user.order == "12"


def test_the_examples(user):
    user.choose("Examples", "A5")
    assert user.order == "60"
    user.choose("Examples", "The modular group")
    assert spaced(tab_of(user).map.kernel.text()).startswith("index 6")
    assert not user.window.document.modified


def test_saved_work_opens_and_is_reported(user, tmp_path, monkeypatch):
    state = read_work(SAVED).state
    write_work(tmp_path / "again.permscope", state)
    assert read_work(tmp_path / "again.permscope").state == state and state.coset_limit == 8_000_000
    user.window.files.open(SAVED)
    assert tab_of(user).map.forwards.text() == "a"
    text = report(user, monkeypatch, tmp_path / "presented.html")
    for part in ("infinite", "has index 6", "Not in the subgroup", "h2 ↦", "index 2", "Lifting t", "a*b*a*b"):
        assert part in text
    for node, order in zip(state.nodes[1:], ("2", "6", "3"), strict=True):
        user.window.document.change(State.at, node.route)
        user.wait()
        assert user.order == order
    text = report(user, monkeypatch, tmp_path / "explored.html")
    assert "has index 6" in text and "Stabiliser chain" in text


@gap.needs_gap
def test_gap_reads_the_copies(user):
    scripts = [copied(user, typed(user, A5).words.copy_button, "GAP")]
    awkward = read_presentation("<E, F, α | E^2, F^3, α^5, [E,F], [E,α], [F,α]>").presentation
    scripts += [as_gap(awkward), as_gap(Presentation(()))]
    printed = gap.run("".join(f'{script};\nPrint(Size(G), "\\n");\n' for script in scripts))
    assert printed.split() == ["60", "30", "1"]


@pytest.mark.parametrize("write", [as_gap, as_magma, as_latex])
def test_a_copy_reads_back(write):
    presentation = read_presentation(M12).presentation
    assert read_presentation(write(presentation)).presentation == presentation


def test_the_typed_presentation_and_subgroup_reach_the_coset_walk(user, monkeypatch, tmp_path):
    tab = typed(user, "<a,b | a^2, b^3, (ab)^3>")
    user.type(tab.subgroup.field, "b")
    user.turn_to(user.window.tabs, "Working")
    user.wait()
    working = user.window.pages["Working"].panel
    user.press(working.chooser.walks, Qt.Key.Key_Up)
    assert working.chooser.walks.currentData() == "cosets"
    user.click(working.stepper.last_button)
    assert working.sentence.text().endswith("H = <b> has index 4.")
    assert "There is one row for each coset" in report(user, monkeypatch, tmp_path / "walk.html")
    user.turn_to(user.window.tabs, "Presentation")
    enter_images(user, tab.map, "()", "(1,2,3)")
    user.click(tab.map.kernel_button)
    user.turn_to(user.window.tabs, "Working")
    user.wait()
    user.click(working.stepper.first_button)
    user.click(working.stepper.last_button)
    assert working.sentence.text().endswith("has index 3.")


def test_the_inclusion_maps_and_lifts_and_the_table_is_copied(user):
    card = typed(user, "<a | a^6>").subgroup
    user.type(card.field, "a^2")
    user.click(card.copy_button)
    assert QApplication.clipboard().text() == "Coset\tWord\ta\ta⁻¹\n1\t1\t2\t2\n2\ta\t1\t1"
    user.turn_to(card.views, "Its presentation")
    user.type(card.inclusion.outer, "a^2")
    lift = card.inclusion.inner.text()
    assert lift in ("h1", "h1^-1")
    user.type(card.inclusion.inner, f"({lift})^2")
    assert card.inclusion.outer.text() == "a^4"
    user.type(card.inclusion.outer, "a")
    assert card.inclusion.remark.text().startswith("✗") and not card.inclusion.inner.text()


def test_a_random_element_of_one_character_is_a_step_of_its_own(user, monkeypatch):
    monkeypatch.setattr("permscope_desktop.features.presentation.word_card.random_word", lambda *_: "1")
    tab = typed(user, A5)
    user.type(tab.words.field, "abab")
    user.click(tab.words.random_button)
    assert tab.words.field.text() == "1"
    user.choose("Edit", "Undo")
    assert tab.words.field.text() == "abab"
