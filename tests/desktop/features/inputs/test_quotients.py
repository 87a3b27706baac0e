from PySide6.QtCore import Qt

from permscope import Puzzle
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.quotients import QuotientPage, list_quotients
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.recipes import Image, Quotient
from permscope_desktop.document.state import GalleryPuzzle, State
from permscope_desktop.features.inputs.branches import DETAIL
from permscope_desktop.features.inputs.compute import list_orbits
from permscope_desktop.features.inputs.model import OrbitTree


def rows(model, role=Qt.ItemDataRole.DisplayRole):
    parent = model.quotients_index()
    return [model.index(row, 0, parent).data(role) for row in range(model.rowCount(parent))]


def ticked(model):
    states = rows(model, Qt.ItemDataRole.CheckStateRole)
    return [row for row, state in enumerate(states) if state == Qt.CheckState.Checked]


def test_one_click_shows_the_map_onto_a_quotient(user):
    user.paste("D4")
    model = user.window.pickers.orbits.model
    assert rows(model) == ["D₄", "V₄", "C₂", "C₂", "C₂", "1"]
    assert rows(model, DETAIL)[:3] == ["by the trivial subgroup", "by ⟨r²⟩", "by ⟨r⟩"]
    for row, orders in enumerate([("1", "8"), ("2", "4"), *[("4", "2")] * 3, ("8", "1")]):
        user.pick(1, row)
        assert (user.kernel_and_image, ticked(model)) == (orders, [row])
    user.pick(1, 5)
    assert (user.window.document.state.node.pick, ticked(model)) == (None, [])


def test_a_quotient_is_written_in_cosets_in_either_order(user):
    user.paste("Z_12")
    user.pick(1, 2)
    document = user.window.document
    document.change(State.exploring, Image(document.state.node.pick))
    for right_to_left in (False, True):
        document.change(State.with_direction, right_to_left)
        user.wait()
        explored = user.window.analysis.current.result
        assert sorted(map(explored.write, explored.group.elements())) == ["1+N", "2+N", "3+N", "N"]
        assert explored.trail == ("Quotient by ⟨4⟩",)


def test_a_saved_pick_is_found_by_its_meaning_and_fails_clearly(user):
    user.paste("S7")
    model = user.window.pickers.orbits.model
    assert rows(model, DETAIL) == ["Not listed yet…"]
    user.window.document.change(State.with_pick, Quotient("<(1,2,3), (1,2,3,4,5,6,7)>"))
    user.wait()
    assert (rows(model), ticked(model)) == (["S₇", "C₂", "1"], [1])
    user.window.document.change(State.with_pick, Quotient("<(1,2,3)>"))
    user.wait()
    assert ticked(model) == []
    assert "not normal" in user.notice


def test_a_long_list_grows_by_keys(user):
    user.paste("Z2 x Z2 x Z2 x Z2")
    picker = user.window.pickers.orbits
    assert rows(picker.model)[50:] == ["Show more…"]
    picker.tree.setCurrentIndex(picker.model.index(50, 0, picker.model.quotients_index()))
    user.press(picker.tree, Qt.Key.Key_Space)
    assert (len(rows(picker.model)), picker.model.quotients_index().data(DETAIL)) == (67, "67 in all")


def test_the_model_says_when_the_list_is_partial(qtmodeltester):
    explored, model = Resolver().read("S4").root, OrbitTree()
    model.show_orbits(list_orbits(explored))
    qtmodeltester.check(model)
    page = list_quotients(explored, 50)
    for shown in (page, QuotientPage(page.group, page.entries[:2], 50, "Too many.")):
        model.show_quotients(shown)
        qtmodeltester.check(model)
    assert rows(model, DETAIL)[2:] == ["Partial. Too many."]


def test_a_quotient_goes_by_its_order_until_it_has_a_name():
    def entries(text):
        return list_quotients(Resolver().read(text).root, 50).entries

    def names(text):
        return [name_within(entry.quotient).full for entry in entries(text)]

    assert [entry.title for entry in entries("SL(2,3)")] == ["Order 24", "Order 12", "Order 3", "Order 1"]
    assert names("SL(2,3)") == ["SL(2,3)", "A₄", "C₃", "1"]
    assert names("Z_12") == ["C₁₂", "C₆", "C₄", "C₃", "C₂", "1"]
    assert names("Z4 x Z6")[0] == "C₂ × C₁₂"


def test_a_puzzles_kernels_are_named_by_what_they_do():
    text = "\n".join(
        f"{name} = {perm}" for name, perm in Puzzle.from_gallery("cube3").group.generators.items()
    )
    page = list_quotients(Resolver().read(text, puzzle=GalleryPuzzle("cube3")).root, 50)
    assert (len(page.entries), page.shortfall) == (13, "")
    assert page.entries[1].kernel == "by a subgroup of order 2 that only flips edges"


def test_a_click_writes_no_generators(monkeypatch):
    explored, model = Resolver().read("S3").root, OrbitTree()
    model.show_orbits(list_orbits(explored))
    model.show_quotients(list_quotients(explored, 50))
    monkeypatch.delattr(ElementWriter, "write")
    assert model.toggled(model.index(0, 0, model.quotients_index())) == Quotient("<()>")
