"""Texts that speak of more than one group."""

import pytest

from permscope_desktop.features.inputs.exercises import find_leads, may_have_leads


@pytest.mark.parametrize(
    ("text", "leads"),
    [
        ("{(1),(1 2 3),(1 3 2)} in S_4", [("S_4", "{(1),(1 2 3),(1 3 2)}")]),
        ("A_4, D_4 in S_4", [("S_4", "A_4"), ("S_4", "D_4")]),
        ("(1 2) and (3 4) in S4.", [("S4", "(1 2), (3 4)")]),
        ("H = <15> ≤ Z_24", [("Z_24", "<15>")]),
        ("<(2,0),(0,2)>, <(1,2)> in Z4 x Z4", [("Z4 x Z4", "<(2,0),(0,2)>"), ("Z4 x Z4", "<(1,2)>")]),
        ("V4 ⊲ S4", [("S4", "V4")]),
        ("Z_24, U(20) and GL(2,3)", [("Z_24", ""), ("U(20)", ""), ("GL(2,3)", "")]),
        ("dihedral group of order 8", []),
        ("nothing in S4", []),
        ("S3, (1,2)", []),
    ],
)
def test_leads(text, leads):
    assert may_have_leads(text)
    assert [(lead.group, lead.subgroup) for lead in find_leads(text, False)] == leads


@pytest.mark.parametrize("text", ["(1,2,3,4), (1,2)", "GL(2,3)", "a = (1,2), b = (2,3)", "A4 in S4\n(1,2)"])
def test_usual_texts_cost_no_job(text):
    assert not may_have_leads(text)


def test_a_click_leads_to_the_cosets_and_undo_leads_back(user):
    editor = user.window.editor
    user.paste("A_4, D_4 in S_4")
    assert "Choose what to open" in editor.remark.text()
    assert user.click_row(editor.leads, 1) == "Cosets in S_4 of D_4"
    view = user.window.pages["Elements"].panel.currentWidget().panel
    assert (user.tab, user.order, editor.leads.isVisible()) == ("Elements", "24", False)
    assert view.subgroup.remark.text().startswith("H has order 8 and index 3, and is not normal.")
    user.choose("Edit", "Undo")
    assert editor.edit.toPlainText() == "A_4, D_4 in S_4"


def test_a_click_opens_one_of_several_groups(user):
    user.paste("Z_24, U(20)")
    user.click_row(user.window.editor.leads, 1)
    assert (user.window.editor.edit.toPlainText(), user.order) == ("U(20)", "8")
