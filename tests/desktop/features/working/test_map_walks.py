"""The walks about homomorphisms on the Working tab, on the examples and exercises of Butler's chapter."""

import pytest
from PySide6.QtCore import Qt

from desktop.features.presentation.test_tab import report
from desktop.user import spaced

pytestmark = pytest.mark.slow

Key = Qt.Key
DEGREE_14 = "a = (1,2)(3,4)(5,6)(7,8)(9,10)(11,12)\nb = (1,13)(2,3,7,5)(6,9,11,8)(10,14)"
PAIRS = "a = (1,4,6,3)(2,5)\nb = (1,3)(4,6)"
S4 = "a = (1,2,3,4)\nb = (1,2,3)"


def open_walk(user, key):
    user.turn_to(user.window.tabs, "Working")
    user.wait()
    tab = user.window.pages["Working"].panel
    while (walks := tab.chooser.walks).currentData() != key:
        user.press(walks, Key.Key_Down if walks.findData(key) > walks.currentIndex() else Key.Key_Up)
    return tab


def rows(tab, place=0):
    view = tab.sheets.views[place]
    assert view.isVisible()
    return [tuple(map(spaced, row)) for row in view.model.sheet.rows]


def read_through(user, tab):
    """Every sentence, with the Next button and the Right key in turn."""
    user.click(tab.stepper.first_button)
    sentences = [spaced(tab.sentence.text())]
    for number in range(tab.stepper.slider.maximum()):
        if number % 2:
            user.press(user.window.focusWidget(), Key.Key_Right)
        else:
            user.click(tab.stepper.next_button)
        for sheet in tab.shown.sheets:
            assert all(len(row) == len(sheet.columns) for row in sheet.rows)
            assert all(0 <= r < len(sheet.rows) and 0 <= c < len(sheet.columns) for r, c in sheet.changed)
        sentences.append(spaced(tab.sentence.text()))
    return sentences


def test_exercise_3(user):
    user.paste(DEGREE_14)
    user.pick(0, 0)
    tab = open_walk(user, "blocks")
    assert [row[1] for row in rows(tab)] == list("12345566213477")
    assert rows(tab, 1)[2] == ("3", "{3, 11}", "3")
    sentences = read_through(user, tab)
    found = [sentence for sentence in sentences if "the next K" in sentence]
    for sentence, product in zip(found, ("768 · 2 = 1 536", "128 · 2 = 256", "32 · 2 = 64"), strict=True):
        assert product in sentence
    assert rows(tab)[1:] == [
        ("1", "{1, 10}", "7", "1 536"),
        ("2", "{2, 9}", "6", "256"),
        ("3", "{3, 11}", "4", "64"),
    ]
    assert "[1, 2, 3]" in sentences[-1] and "10 752 / 64 = 168" in sentences[-1]
    assert [row[0] for row in rows(tab, 1)[:2]] == ["(1,2)(3,4)", "(1,7)(2,3,6,5)"]
    user.click(tab.stepper.back_button)
    assert "it is the kernel: it has order 64" in tab.sentence.text()


def test_preimages_in_exercise_3(user):
    user.paste(DEGREE_14)
    user.pick(0, 0)
    tab = open_walk(user, "blocks-element")
    for typed, answer in ("(3,6)(4,7)", "all 64 preimages"), ("(3,4)", "is not in the image"):
        user.type(tab.chooser.fields[0], typed)
        assert answer in read_through(user, tab)[-1]
    user.type(tab.chooser.fields[0], "(1,12)")
    assert "blocks 1 to 7, but not 12" in tab.sentence.text()
    open_walk(user, "blocks-subgroup")
    user.type(tab.chooser.fields[0], "(3,6)(4,7), (3,7)(4,6), (2,4)(5,7)")
    assert read_through(user, tab)[-1].endswith("24 · 64 = 1 536.")
    open_walk(user, "random-kernel")
    assert "64 · 168 = 10 752" in read_through(user, tab)[-1]


def test_the_square_on_its_edges(user):
    user.paste(PAIRS)
    user.pick(0)
    tab = open_walk(user, "restriction")
    user.type(tab.chooser.fields[0], "(1,4)(2,3)")
    assert [row[1] for row in rows(tab)] == list("102304")
    assert [row[1] for row in rows(tab, 1)] == list("1346")
    assert read_through(user, tab)[-1].startswith("g = (1,6)(3,4) maps to")
    assert [row[-1] for row in rows(tab)] == ["6", "4"]


def test_exercise_4a_and_the_sign(user):
    user.paste(S4)
    user.turn_to(user.window.pickers, "Images")
    user.enter_image(0, "(5,6)")
    user.enter_image(1, "(5,6)")
    tab = open_walk(user, "images")
    assert read_through(user, tab)[-1].startswith(
        "The relator b^3 is the identity in G, but f sends it to (5,6)"
    )
    user.enter_image(1, "()")
    open_walk(user, "images")
    assert "24 / 12 = 2" in read_through(user, tab)[-1]


def test_coset_enumerations(user):
    user.paste(S4)
    tab = open_walk(user, "cosets")
    user.click(tab.stepper.last_button)
    assert tab.sentence.text().endswith("the group has order 24.")
    user.type(tab.chooser.fields[0], "<x, y | x^3, y^2, (x*y)^2, (x*y)^3>")
    sentences = read_through(user, tab)
    assert any("a coincidence" in sentence for sentence in sentences) and sentences[-1].endswith("order 1.")
    user.type(tab.chooser.fields[0], "<x, y | x^2, y^3>")
    user.click(tab.stepper.last_button)
    assert tab.sentence.text().startswith("The walk stops undecided")
    user.type(tab.chooser.fields[1], "z")
    assert tab.sentence.text().startswith("The subgroup:")


def test_an_exported_walk_has_its_picture(user, monkeypatch, tmp_path):
    user.paste(PAIRS)
    user.pick(0)
    open_walk(user, "restriction")
    html = report(user, monkeypatch, tmp_path / "walk.html")
    working = html[html.index("What happens, and why") :]
    assert working.index("<img") < working.index("Pictures") and ", at step " in working
    assert "The points of Δ come first" in working and "The vector l, at step " in working
