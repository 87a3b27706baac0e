"""Every group on screen and in the report has its name, and no result waits for one."""

import json
from threading import Event

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.features.subgroups.looking import click_node, opened, selected, subgroups_view
from desktop.user import CONTROL
from permscope import progress
from permscope.formats.opening import open_file
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.writing import PLAIN_WRITER
from permscope_desktop.document.questions import Centraliser
from permscope_desktop.document.recipes import Derived, Quotient
from permscope_desktop.document.state import State
from permscope_desktop.report.text import as_text
from permscope_desktop.shell.terminal_report import report_on

pytestmark = pytest.mark.slow

Q8 = "<x,y | yxyx^-1, xyxy^-1>"


def last_column(model, *parent, role=Qt.ItemDataRole.DisplayRole):
    return [
        model.index(row, model.columnCount() - 1, *parent).data(role)
        for row in range(model.rowCount(*parent))
    ]


def sequence(user):
    return [term.text() for term in user.map.sequence.terms.values()]


def trail(user):
    return [item.text(1) for item in user.window.explored._items.values()]


def test_the_map_of_s4_onto_s3_is_named_in_every_tab_and_in_the_report(newcomer, qtmodeltester):
    user = newcomer
    user.paste("(1,2,3,4), (1,2)")
    window, card = user.window, user.overview.named
    assert (window.header.name.text(), card.name.text(), trail(user)) == ("≅ S₄", "S₄", ["S₄"])
    assert "symmetric group" in card.meaning.text() and "SmallGroup(24,12)" in card.others.text()
    assert user.overview.facts.names["Derived subgroup"].text() == "≅ A₄"
    user.press(window.header.name, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == "S4" and "symmetric group" in window.header.name.toolTip()
    user.pick(1, 1)
    assert sequence(user) == ["V₄", "S₄", "S₃"]
    assert [view.name_label.text() for view in (user.map.kernel, user.map.image)] == ["≅ V₄", "≅ S₃"]

    user.turn_to(window.tabs, "Structure")
    user.wait()
    tab = window.pages["Structure"].panel
    model = tab.view.model
    assert last_column(model) + last_column(model, model.index(0, 0)) == ["S₄", "C₂", "A₄"]
    assert "symmetric group" in last_column(model, role=Qt.ItemDataRole.ToolTipRole)[0]
    assert model.subject_at(model.index(0, model.columnCount() - 1)) == "S4"
    user.click(tab.views, tab.views.tabRect(1).center())
    user.wait()
    assert last_column(tab.series.panel.model) == ["S₄", "A₄", "V₄", "1"]

    primes = subgroups_view(user, "Sylow").primes
    assert last_column(primes.lines) == ["D₄", "C₃"]
    qtmodeltester.check(primes.lines)
    window.document.change(State.with_question, Centraliser("(1,2)(3,4)"))
    assert subgroups_view(user, "Search").name.text() == "≅ D₄"
    text = as_text(report := user.report)
    for wanted in "The group is S₄.", "V₄ ↪ S₄ ↠ S₃", "It is isomorphic to D₄.":
        assert wanted in text
    tables = [block for section in report.sections for block in section.blocks if hasattr(block, "rows")]
    columns = [[row[list(t.header).index("Name")] for row in t.rows] for t in tables if "Name" in t.header]
    for wanted in (
        ["S₄", "C₂", "A₄", "C₃", "V₄"],
        ["S₄", "A₄", "V₄", "1"],
        ["1", "V₄", "A₄", "S₄"],
        ["D₄", "C₃"],
    ):
        assert wanted in columns

    window.document.change(State.exploring, Derived(), Derived())
    user.wait()
    assert (window.header.name.text(), trail(user)) == ("≅ V₄", ["S₄", "A₄", "V₄"])
    window.document.change(State.at, ())
    user.paste("S4")
    assert (window.header.name.text(), trail(user)[0], card.name.text()) == ("", "", "S₄")


def test_the_questions_about_d4_z4_x_z4_and_a_presented_group(user):
    view = opened(user, "D_4")
    nodes = view.picture.lattice.nodes
    assert sorted(node.name for node in nodes) == ["1", *["C₂"] * 5, "C₄", "D₄", "V₄", "V₄"]
    assert ("C₄", "⟨r⟩") in [node.label(False) for node in nodes]
    click_node(user, view, "⟨r²⟩")
    assert (view.details.name.text(), view.details.quotient_name.text()) == ("≅ C₂", "Quotient ≅ V₄")
    normal = subgroups_view(user, "Normal").picture.lattice.nodes
    assert sorted(node.name for node in normal) == ["1", "C₂", "C₄", "D₄", "V₄", "V₄"]

    user.paste("Z4 x Z4")
    user.turn_to(user.window.tabs, "Map")
    for kernel, quotient in ("<(2,0),(0,2)>", "V₄"), ("<(1,2)>", "C₄"):
        user.window.document.change(
            State.with_pick,
            Quotient(
                PLAIN_WRITER.subgroup(
                    user.window.analysis.current.result.scope().read(kernel).generators.values()
                )
            ),
        )
        user.wait()
        assert sequence(user)[1:] == ["C₄ × C₄", quotient]

    user.window.document.change(State.with_pick, None)
    user.paste(Q8)
    assert user.window.header.name.text() == "≅ Q₈"
    user.paste("<a,b | ab = ba>")
    assert (user.window.header.name.text(), user.order) == ("≅ Z × Z", "Infinite")


def test_results_come_before_their_names_and_stay_in_place(user, monkeypatch):
    go = Event()

    def held_back(*args):
        while not go.wait(0.005):
            progress.current().check()
        return name_within(*args)

    def until_results_are_in():
        user.qtbot.waitUntil(lambda: not jobs.is_awaited, timeout=30_000)
        QApplication.processEvents()

    jobs = user.window.jobs
    for module in ("names", "name_finder"):
        monkeypatch.setattr(f"permscope_desktop.current.{module}.name_within", held_back)
    with monkeypatch.context() as patch:
        patch.setattr(user, "wait", until_results_are_in)
        view = opened(user, "(1,2,3), (1,2)")
        click_node(user, view, "⟨(123)⟩")
    before = [view.picture.position_of(node) for node in range(6)], view.geometry(), selected(view)
    assert jobs.busy and user.window.statusBar().text.text() == "Ready"
    assert (user.order, user.window.header.name.text(), view.details.name.text()) == ("6", "", "")
    go.set()
    user.wait()
    assert (user.window.header.name.text(), view.details.name.text()) == ("≅ S₃", "≅ C₃")
    assert view.picture.lattice.nodes[-1].name == "S₃"
    assert ([view.picture.position_of(node) for node in range(6)], view.geometry(), selected(view)) == before


@pytest.mark.parametrize("text", [Q8, "(1,2,3,4)(5,6,7,8), (1,5,3,7)(2,8,4,6)"])
def test_the_command_line_gives_the_name(tmp_path, text):
    (path := tmp_path / "group.txt").write_text(text)
    name = json.loads(report_on(open_file(path), path, as_json=True))["name"]
    assert (name["text"], name["plain"], name["exact"], name["small_group"]) == ("Q₈", "Q8", True, [8, 4])
    assert ["Name", "Q₈"] in [line.split() for line in report_on(open_file(path), path, False).splitlines()]
