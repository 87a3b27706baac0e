import pytest

from permscope import FpGroup, InputError
from permscope_desktop.compute.presented import Presented, decide
from permscope_desktop.features.presentation import low_index

MODULAR = "<a,b | a^2, b^3>"


def whole_page(text, index):
    verdict = decide(Presented(FpGroup.parse(text)._core.presentation))
    page = low_index.search_on(verdict, index)
    while not page.is_finished:
        page = low_index.search_on(verdict, "", page)
    return page


def test_the_words_of_each_row_generate_a_subgroup_of_its_index():
    for text in MODULAR, "<x,y | xyx = yxy>", "<a,b | a^4, b^2, (ab)^2>":
        page, group = whole_page(text, "8" if "^4" in text else "5"), FpGroup.parse(text)
        assert [group.subgroup(entry.words).index() for entry in page.entries] == [
            entry.index for entry in page.entries
        ]


def test_the_summary_says_how_far_the_list_is_complete(monkeypatch):
    assert (
        whole_page("<a,b | a^4, b^2, (ab)^2>", "1000").summary
        == "10 subgroups of finite index, in 8 classes."
    )
    monkeypatch.setattr(low_index, "MOST_CLASSES", 12)
    assert whole_page("<a,b | >", "5").summary == (
        "17 subgroups of index up to 3, in 11 classes. The list stops after 12 classes, at index 4."
    )


@pytest.mark.parametrize("text", ["0", "1001", "-3", "six", "²", "2.5", "9" * 5000])
def test_a_bad_index_is_refused(text):
    with pytest.raises(InputError, match=r"whole number from 1 to 1\s000"):
        low_index.read_index(text)


def test_from_a_row_to_its_quotient(user, qtmodeltester, monkeypatch):
    monkeypatch.setattr(low_index, "_SECONDS_A_PAGE", 0)
    monkeypatch.setattr(low_index, "_SECONDS_A_NAME", 30)
    user.paste(MODULAR)
    card = user.window.pages["Presentation"].panel.subgroup
    view, bar = card.low_index, card.views.tabBar()
    user.click(bar, bar.tabRect(2).center())
    assert view.remark.text() == "41 subgroups of index up to 6, in 15 classes."
    user.type(view.field, "5")
    rows = view.table.lines.rows
    assert sorted(row[:3] for row in rows) == [
        ("1", "normal", "1"),
        ("2", "normal", "C₂"),
        ("3", "3", "S₃"),
        ("3", "normal", "C₃"),
        ("4", "4", "A₄"),
        ("4", "4", "S₄"),
        ("5", "5", "A₅"),
    ]
    qtmodeltester.check(view.table.lines)
    user.click_row(view.table, 6)
    assert card.facts.text().startswith("Index 5")
    assert [index.row() for index in view.table.selectionModel().selectedRows()] == [6]

    state = user.window.document.state
    assert (state.node.sheet.lists_subgroups, state.node.sheet.largest_index) == (True, "5")
    user.type(view.field, "x")
    assert "whole number" in view.remark.text() and not view.table.lines.rows
    user.click(card.explore_button)
    assert user.window.analysis.current.result.group.order() == 60
