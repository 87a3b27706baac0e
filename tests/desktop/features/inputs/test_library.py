import pytest
from PySide6.QtCore import Qt

from oracles import gap
from permscope.chains.closure import is_abelian
from permscope.formats.reader import read_group
from permscope.structure.properties import is_solvable
from permscope.structure.tree import decompose
from permscope_desktop.features.inputs.library.search import search_library
from permscope_desktop.features.inputs.library.shelves import ENTRIES
from permscope_desktop.features.overview.compute.facts import cyclic_generator

pytestmark = pytest.mark.slow


def found(query):
    return [entry.text for entry in search_library(query).entries]


def test_every_entry_reads_and_is_as_it_says():
    wrong = []
    for entry in ENTRIES:
        group = read_group(entry.text).group()
        factors = decompose(group).factors
        facts = {
            "cyclic": cyclic_generator(group) is not None,
            "abelian": is_abelian(group),
            "solvable": is_solvable(factors),
            "simple": len(factors) == 1,
        }
        if (group.order(), {kind for kind in facts if facts[kind]}) != (entry.order, set(entry.kinds)):
            wrong.append(entry.text)
    assert wrong == []


@gap.needs_gap
def test_the_numbers_are_those_of_the_catalogue():
    numbered = [entry for entry in ENTRIES if entry.number]
    rows = ((read_group(entry.text).group().rows + 1).tolist() for entry in numbered)
    groups = (gap.group(f"PermList({row})" for row in each) for each in rows)
    numbers = gap.values([f"IdGroup({group})[2]" for group in groups])
    assert {e.text: int(n) for e, n in zip(numbered, numbers, strict=True)} == {
        e.text: e.number for e in numbered
    }


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("q8", "Q8"),
        ("Q_{8}", "Q8"),
        ("ℤ₁₂", "Z12"),
        ("c12", "Z12"),
        ("z2xz4", "Z2 × Z4"),
        ("gl(2, 3)", "GL(2,3)"),
        ("quaternion", "Q8"),
        ("Klein", "V4"),
        ("D17 x C3", "D17 x C3"),
        ("<a | a^5>", "<a | a^5>"),
    ],
)
def test_the_best_match_comes_first(query, first):
    assert found(query)[0] == first


def test_words_and_numbers_narrow_the_list():
    assert found("non-abelian simple 60") == ["A5"]
    assert set(found("non-abelian groups of order 12")) == {"D6", "A4", "Dic3"}
    assert {"Z7", "V4"} <= set(found("abelian")) and "S3" not in found("abelian")
    assert len(found("C8 ⋊ C2")) >= 3
    assert found("no such thing") == []


def test_an_order_or_a_degree_lists_every_group():
    assert found("order 16") == found("16") and len(found("16")) == 14
    assert found("16")[:3] == ["Z16", "Z4 × Z4", "SmallGroup(16,3)"]
    assert found("8") == ["Z8", "Z2 × Z4", "D4", "Q8", "Z2 × Z2 × Z2"]
    assert found("degree 8") == [f"8T{number}" for number in range(1, 51)]
    assert found("7920")[0] == "M11" and "only for orders 1 to 255" in search_library("7920").remark
    assert found("0") == found("degree 99") == []


def test_the_library_works_by_keyboard(newcomer, qtmodeltester):
    user, window = newcomer, newcomer.window
    assert "library" not in vars(window)
    user.choose("Examples", "Library of groups")
    library = window.library
    assert library.model.rowCount() == len(ENTRIES)
    qtmodeltester.check(library.model)
    user.type(library.field, "order 8")
    assert library.remark.text().startswith("All 5 groups of order 8")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        user.press(library.field, key)
    assert not library.isVisible()
    assert (window.document.state.text, user.order, user.tab) == ("D4", "8", "Overview")


def test_a_quick_enter_waits_for_the_search_and_unsaved_work_is_guarded(user):
    user.paste("(1,2,3)")
    user.click(user.window.library_button)
    user.qtbot.keyClicks(user.window.library.field, "s4")
    user.press(user.window.library.field, Qt.Key.Key_Return)
    assert user.order == "3"
    user.answer("Discard")
    assert user.order == "24"
