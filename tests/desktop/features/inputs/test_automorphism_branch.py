import pytest
from PySide6.QtCore import Qt

from desktop.features.subgroups.looking import (
    choose,
    click_node,
    follow,
    rows,
    selected,
    subgroups_view,
    told,
)
from permscope_desktop.compute.automorphism_counts import count_automorphisms, with_group_names
from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import (
    ALL_AUTOMORPHISMS,
    INNER_AUTOMORPHISMS,
    OUTER_AUTOMORPHISMS,
    ByConjugation,
)
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.branches import DETAIL
from permscope_desktop.features.inputs.compute import list_orbits
from permscope_desktop.features.inputs.model import OrbitTree
from permscope_desktop.features.overview.compute.automorphism_section import automorphism_sections
from permscope_desktop.features.subgroups import report as subgroups_report
from permscope_desktop.report.outline import Outline
from permscope_desktop.report.text import as_text
from permscope_desktop.shell.exporting import snapshot_of

pytestmark = pytest.mark.slow


def branch(model, role=Qt.ItemDataRole.DisplayRole):
    parent = model.index_of(model.automorphisms)
    return [model.index(row, 0, parent).data(role) for row in range(model.rowCount(parent))]


def reported(user, sections):
    return " ".join(as_text(Outline("", list(sections(snapshot_of(user.window.analysis))))).split())


def test_a_student_finds_all_the_automorphisms(newcomer):
    user, window = newcomer, newcomer.window
    model, document = window.pickers.orbits.model, window.document
    user.paste("Z_12")
    assert user.overview.facts.answers["Automorphisms"].text() == "4: 1 inner, 3 outer"
    assert model.index_of(model.automorphisms).data(DETAIL) == "4: 1 inner, 3 outer"
    assert branch(model) == ["Aut(G) ≅ V₄", "Inn(G) ≅ 1", "Out(G) ≅ V₄", "G → Aut(G)"]
    report = reported(user, automorphism_sections)
    assert "Aut(G) ≅ V₄" in report and "(1 ↦ 5)" in report
    user.click(user.overview.facts.buttons["Automorphisms"])
    assert "point 1 is 1, point 2 is 2" in user.overview.identity.points.text()
    legend = window.header.element_legend
    assert legend.isVisible() and legend.strip.rows.index(4).data().strip() == "5: 5"
    user.turn_to(window.tabs, "Elements")
    table = window.pages["Elements"].panel.currentWidget().panel.table
    user.wait()
    assert [[table.lines.index(row, column).data() for column in (0, 7)] for row in range(4)] == [
        ["(1 ↦ 1)", "inner, by 0"],
        ["(1 ↦ 5)", "outer"],
        ["(1 ↦ 7)", "outer"],
        ["(1 ↦ 11)", "outer"],
    ]
    assert not table.isColumnHidden(7)
    user.choose("Edit", "Undo")
    assert (document.state.route, table.isColumnHidden(7), legend.isVisible()) == ((), True, False)


def test_each_row_and_command_is_one_step(user):
    window = user.window
    model, document = window.pickers.orbits.model, window.document
    user.paste("Q8")
    user.pick(2, 3)
    assert (document.state.node.pick, user.window.analysis.map.result.kernel.order) == (ByConjugation(), 2)
    assert branch(model, Qt.ItemDataRole.CheckStateRole)[3] == Qt.CheckState.Checked
    user.pick(2, 3)
    assert document.state.node.pick is None
    for row, (recipe, word, order) in enumerate(
        [
            (ALL_AUTOMORPHISMS, "auto", 24),
            (INNER_AUTOMORPHISMS, "inner", 4),
            (OUTER_AUTOMORPHISMS, "outer", 6),
        ]
    ):
        user.pick(2, row)
        assert (document.state.route, window.analysis.proven.result.summary.order) == ((recipe,), order)
        user.choose("Edit", "Undo")
        user.choose("Group", f"Explore the {word}")
        assert document.state.route == (recipe,)
        user.choose("Edit", "Undo")
    user.choose("Group", "Map to Aut(G)")
    assert document.state.node.pick == ByConjugation()
    user.choose("Edit", "Undo")
    user.paste("A6")
    assert branch(model, DETAIL) == ["Not counted yet…"]
    window.pickers.orbits.tree.expand(model.index_of(model.automorphisms))
    user.wait()
    assert branch(model, DETAIL)[1:3] == ["order 360", "order 4"]


def test_the_model_says_when_only_the_orders_are_known(qtmodeltester, monkeypatch):
    monkeypatch.setattr("permscope.isomorphism.automorphisms.MAX_POINTS", 5)
    explored, model = Resolver().read("Z_12").root, OrbitTree()
    model.show_orbits(list_orbits(explored))
    tally = count_automorphisms(explored.group)
    for shown in (tally, None, with_group_names(tally)):
        model.show_automorphisms(shown)
        qtmodeltester.check(model)
    assert branch(model, DETAIL)[0] == "order 4"
    assert branch(model, DETAIL)[3].startswith(
        "Only the orders are known. The automorphisms would permute 11"
    )
    assert model.recipe(model.index(0, 0, model.index_of(model.automorphisms))) is None


def test_characteristic_subgroups_are_marked_counted_and_explained(user):
    user.paste("D4")
    view = subgroups_view(user, "Normal")
    nodes = view.picture.lattice.nodes
    assert [node.order for node in nodes if Trait.CHARACTERISTIC in node.traits] == [1, 2, 4, 8]
    assert Trait.CHARACTERISTIC in view.picture.drawing.legend.words
    assert view.bar.matches.text() == "4 characteristic"
    click_node(user, view, "⟨r²⟩")
    assert told(view)["Characteristic"] == ["It is the derived subgroup."]
    click_node(user, view, "⟨r², s⟩")
    mover, image = told(view)["Not characteristic"]
    assert mover.endswith(("s ↦ rs) takes it to", "s ↦ r³s) takes it to")) and image == "⟨r², rs⟩"
    assert "Of these: 4 characteristic." in (report := reported(user, subgroups_report.sections))
    assert "takes it to ⟨r², rs⟩." in report
    follow(user, view, image)
    assert selected(view) == [image]
    user.click(view.bar.list_button)
    choose(user, view.bar.trait, "Characteristic")
    assert [row[0] for row in rows(view.table)][1:3] == ["⟨r²⟩", "⟨r⟩"]
    search = subgroups_view(user, "Search")
    for text, words in (("<r>", "Normal in the group. Characteristic."), ("<r², s>", "Not characteristic.")):
        user.window.document.change(State.with_question, Subgroup(text))
        user.wait()
        assert words in search.detail.text()
