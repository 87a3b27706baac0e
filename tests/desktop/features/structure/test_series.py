"""The four series on the Structure tab, and the properties that come with them."""

from dataclasses import replace
from threading import Event

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.user import CONTROL, spaced
from permscope import Group, progress
from permscope.formats.examples import examples
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.structure import report
from permscope_desktop.features.structure.compute import series
from permscope_desktop.report.html import as_html

pytestmark = pytest.mark.slow

CUBE = next(example.text for example in examples() if example.key == "rubiks-cube")


def tab_of(user, text):
    user.paste(text)
    user.turn_to(user.window.tabs, "Structure")
    user.wait()
    return user.window.pages["Structure"].panel


def turn_to(user, tab, title):
    place = [tab.views.tabText(i) for i in range(tab.views.count())].index(title)
    user.click(tab.views, tab.views.tabRect(place).center())
    user.wait()
    return tab.series.panel


def cells(model, column):
    return [spaced(model.index(row, column).data()) for row in range(model.rowCount())]


def test_the_series_of_s4(user, qtmodeltester):
    tab = tab_of(user, "S4")
    assert tab.series.panel is None
    assert [tab.facts.answers[name].text() for name in ("Nilpotent", "Abelian invariants")] == ["no", "2"]
    card = turn_to(user, tab, "Derived series")
    assert cells(card.model, 1) == ["24", "12", "4", "1"]
    assert cells(card.model, 2) == ["G/G′ ≅ C2", "G′/G″ ≅ C3", "G″/G⁽³⁾ ≅ C2 × C2", ""]
    assert "3 steps, so the group is solvable" in card.verdict.text()
    assert "commutators of elements of G′" in card.model.index(2, 0).data(Qt.ItemDataRole.ToolTipRole)
    qtmodeltester.check(card.model)
    qtmodeltester.check(card.generator_model)
    user.press(tab.views, Qt.Key.Key_Right)
    assert cells(card.model, 1) == ["24", "12"] and "not nilpotent" in card.verdict.text()
    user.press(tab.views, Qt.Key.Key_Right)
    assert cells(card.model, 1) == ["1"] and "centre is trivial" in card.verdict.text()
    user.press(tab.views, Qt.Key.Key_Right)
    assert cells(card.model, 2) == ["N₀/N₁ ≅ C2", "N₁/N₂ ≅ C3", "N₂/N₃ ≅ C2 × C2", ""]


@pytest.mark.parametrize("title", ["Derived series", "Lower central", "Chief series"])
def test_a_term_is_copied_and_explored(user, title):
    card = turn_to(user, tab_of(user, "S5"), title)
    user.click_row(card.table, 0)
    assert not card.explore.isEnabled()
    user.press(card.table, Qt.Key.Key_Down)
    assert Group(cells(card.generator_model, 0)).order() == 60
    user.press(card.table, Qt.Key.Key_C, CONTROL)
    assert Group.parse(QApplication.clipboard().text()).order() == 60
    user.click(card.explore)
    assert user.order == "60"


def test_generators_are_in_the_documents_notation_and_a_term_has_a_quotient(user):
    tab = tab_of(user, "Q8")
    card = turn_to(user, tab, "Upper central")
    assert cells(card.model, 0)[1] == "Z₁, the centre" and cells(card.model, 2)[1] == "Z₂/Z₁ ≅ C2 × C2"
    assert tab.facts.answers["Nilpotent"].text() == "yes, of class 2"
    assert cells(card.generator_model, 0) == ["\N{MINUS SIGN}1"]
    user.window.document.change(State.with_notation, "cycles")
    user.wait()
    assert cells(card.generator_model, 0)[0].count("(") == 4
    user.click(card.quotient)
    assert user.kernel_and_image == ("2", "4")


def test_a_term_of_a_group_of_pairs_is_explored(user):
    card = turn_to(user, tab_of(user, "Z2 x Z4"), "Chief series")
    user.click(card.explore)
    assert user.order == "4"


def test_the_cube_has_simple_chief_factors_and_its_terms_light_up(user):
    card = turn_to(user, tab_of(user, CUBE), "Chief series")
    factors = sorted(text.split(" ≅ ")[1] for text in cells(card.model, 2)[:-1])
    assert factors == ["A12", "A8", "C2", "C2", "C2¹⁰", "C3⁷"]
    selected = user.window.analysis.selected
    assert selected.selection is None
    user.click_row(card.table, 1)
    assert selected.selection.subject.order() == 21_626_001_637_244_928_000 and selected.selection.geometry
    user.click_row(card.generators, 0)
    assert selected.selection.title == "A generator of N₁"


def test_the_choice_is_saved_and_is_no_step_of_undo(user, tmp_path):
    tab, document = tab_of(user, "D8"), user.window.document
    steps = document.history.count()
    turn_to(user, tab, "Lower central")
    assert document.history.count() == steps
    write_work(tmp_path / "work.permscope", document.state)
    turn_to(user, tab, "Kernels and images")
    assert tab.view.isVisible()
    document.load(read_work(tmp_path / "work.permscope").state)
    user.turn_to(user.window.tabs, "Structure")
    user.wait()
    assert tab.series.panel.isVisible() and cells(tab.series.panel.model, 1) == ["16", "4", "2", "1"]
    document.change(State.with_series, "of a later release")
    assert tab.view.isVisible()


def endless(started):
    def find(_):
        while True:
            started.set()
            progress.current().check()

    return find


def test_a_slow_series_holds_up_nothing_and_can_be_cancelled(user, monkeypatch):
    started = Event()
    monkeypatch.setattr(series, "derived_series", endless(started))
    tab = tab_of(user, "S4")
    assert not started.is_set()
    user.qtbot.keyClick(tab.views, Qt.Key.Key_Right)
    user.qtbot.waitUntil(started.is_set)
    card = tab.series.panel
    assert card.verdict.text() == "Computing…" and not card.copy.isEnabled()
    user.window.jobs.cancel()
    assert card.verdict.text().startswith("Cancelled")
    user.press(tab.views, Qt.Key.Key_Right)
    assert cells(card.model, 1) == ["24", "12"]


def test_the_report_has_every_series_but_one_that_takes_too_long(user, monkeypatch):
    monkeypatch.setattr(report, "SERIES", (*series.SERIES, replace(series.SERIES[0], find=endless(Event()))))
    monkeypatch.setattr(report, "REPORT_SECONDS", 1.0)
    user.paste("D4")
    text = as_html(user.report)
    for wanted in "Upper central series", "γ₁/γ₂ ≅ C2 × C2", "yes, of class 2", "2, 2", "was given up":
        assert wanted in text
