"""The Table, Calculator and Cosets views, by clicks and keys."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from desktop.features.elements.test_compute import CUBE
from desktop.user import CONTROL, spaced
from permscope import Perm
from permscope_desktop.document.codec import decode, encode
from permscope_desktop.document.questions import Centraliser, Named
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.elements.compute.listing import ListedElements

pytestmark = pytest.mark.slow


def view(user, title, state=None):
    if state is not None:
        user.window.document.load(state)
        user.wait()
    user.turn_to(user.window.tabs, "Elements")
    user.turn_to(tab := user.window.pages["Elements"].panel, title)
    user.wait()
    return tab.pages[title].panel


def in_front(user):
    return user.window.pages["Elements"].panel.currentWidget().panel


def rows(table, count=None):
    model = table.model()
    columns = [n for n in range(model.columnCount()) if not table.isColumnHidden(n)]
    return [[model.index(row, n).data() for n in columns] for row in range(count or model.rowCount())]


def facts(calculator):
    return {name: value for name, value, _ in rows(calculator.facts)}


def click_cell(user, table, row, column):
    user.click(table.viewport(), table.visualRect(table.model().index(row, column)).center())


def click_title(user, table, column):
    header = table.horizontalHeader()
    user.click(header.viewport(), QPoint(header.sectionViewportPosition(column) + 12, 8))


def copied(user, table):
    user.press(table, Qt.Key.Key_C, CONTROL)
    return QApplication.clipboard().text()


def choose(user, menu, start):
    next(a for a in menu.actions() if a.text().replace("&", "").startswith(start)).trigger()
    menu.close()
    user.wait()


def context_menu(table):
    QApplication.sendEvent(table, QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, QPoint(), QPoint()))
    return next(menu for menu in table.findChildren(QMenu) if menu.isVisible())


def test_the_square_s_elements_are_counted_sorted_and_copied(user, qtmodeltester):
    shown = view(user, "Table", State("D_4"))
    table = shown.table
    qtmodeltester.check(table.model())
    assert shown.summary.text() == "8 elements: 1 of order 1, 5 of order 2, 2 of order 4."
    assert rows(table)[1] == ["r", "4", "odd", "4", "r³", "a", "none"]
    assert all(
        table.model().headerData(n, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole) for n in range(7)
    )
    for orders in ("12222244", "44222221", "14242222"):
        click_title(user, table, 1)
        assert "".join(row[1] for row in rows(table)) == orders
    user.choose("Edit", "Undo")
    assert rows(table)[0][:2] == ["r", "4"] and table.horizontalHeader().sortIndicatorSection() == 1
    click_cell(user, table, 0, 4)
    assert copied(user, table) == "r³"
    choose(user, context_menu(table).actions()[-1].menu(), "Sign")
    assert [row[2] for row in rows(table)] == ["even"] * 4 + ["odd"] * 4


def test_a_row_goes_to_the_calculator_and_to_the_cosets(user):
    shown = view(user, "Table", State("Z_24"))
    assert not shown.calculate_button.isEnabled()
    click_cell(user, shown.table, 15, 0)
    user.click(shown.cosets_button)
    assert rows(in_front(user).members) == [["{0, 3, 6, 9, 12, 15, 18, 21}"]]
    assert in_front(user).table.model().headerData(0, Qt.Orientation.Horizontal) == "g + H"
    user.choose("Edit", "Undo")
    assert in_front(user) is shown
    user.press(shown.table, Qt.Key.Key_Return)
    assert in_front(user).first.text() == "15" and facts(in_front(user))["Order"] == "8"
    click_cell(user, view(user, "Table").table, 10, 0)
    choose(user, context_menu(shown.table), "Calculate with it as y")
    assert facts(in_front(user))["x + y"] == "1"


def test_the_cube_s_rows_are_written_as_they_come_in_sight_and_light_up(user, monkeypatch):
    written, line = [], ListedElements.line
    monkeypatch.setattr(
        ListedElements, "line", lambda self, place: written.append(place) or line(self, place)
    )
    table = view(user, "Table", State(CUBE)).table
    assert table.model().rowCount() == 10_000 and 0 < len(written) < 100
    click_cell(user, table, 1, 5)
    assert user.window.analysis.light.result.title == "U" == copied(user, table)
    user.press(table, Qt.Key.Key_End, CONTROL)
    assert table.model().index(9_999, 5).data() == user.window.analysis.selected.selection.title
    assert len(written) < 200


def test_a_group_of_degree_100_000_opens_and_copies_in_full(user):
    shown = view(user, "Table", State("C100003"))
    assert spaced(shown.summary.text()).startswith("Of 100 003 elements, these are the 499 ")
    assert [spaced(row[1]) for row in rows(shown.table, 4)] == ["1", *["100 003"] * 3]
    click_cell(user, shown.table, 0, 6)
    assert copied(user, shown.table).count(",") == 100_002


def test_the_calculator_answers_exercises_with_no_group(user, qtmodeltester):
    shown = view(user, "Calculator")
    assert shown.remark.text().startswith("This is an example") and facts(shown)["Order"] == "6"
    user.type(shown.first, "1 2 3 4 5 / 2 4 1 5 3")
    assert facts(shown)["Cycles"] == "(1,2,4,5,3)" and "In the group" not in facts(shown)
    user.type(shown.first, "(1,2,3)(4,5) times (6,7,8,9,10)")
    assert facts(shown)["Order"] == "30" and facts(shown)["Sign"].startswith("odd")
    assert shown.powers.model().rowCount() == 30
    user.window.document.change(State.with_direction, True)
    user.type(shown.first, "(1 3 4 5)(2 3 4)")
    assert facts(shown)["Cycles"] == "(1,3,5)(2,4)" and "right to left" in shown.remark.text()
    user.type(shown.first, "(1 4 3 5 6)")
    assert facts(shown)["Transpositions"] == "(1,6)(1,5)(1,3)(1,4)" and facts(shown)["Sign"].startswith(
        "even"
    )
    click_cell(user, shown.facts, 2, 0)
    assert Perm(copied(user, shown.facts)) == Perm("(1,4,3,5,6)")
    qtmodeltester.check(shown.facts.model())
    user.type(shown.second, "(1,")
    assert shown.remark.text().startswith("In y") and rows(shown.facts) == []


def test_cosets_side_by_side_and_what_follows_from_them(user, qtmodeltester):
    shown = view(user, "Cosets", State("S_4").naming(Named("K", Centraliser("(1,2)"))))
    assert "example" in shown.subgroup.remark.text() and rows(shown.table)[0][0] == "H"
    user.type(shown.subgroup.field, "{(1),(1 2 3),(1 3 2)}")
    assert shown.subgroup.remark.text() == "H has order 3 and index 8, and is not normal."
    assert "".join(row[2] for row in rows(shown.table)) == "==≠≠≠≠≠≠"
    click_cell(user, shown.table, 0, 4)
    assert copied(user, shown.table) == "{(), (1,2,3), (1,3,2)}"
    qtmodeltester.check(shown.table.model())
    user.type(shown.subgroup.field, "(1,5)")
    assert "not in the group" in shown.subgroup.remark.text() and not shown.explore_button.isEnabled()
    shown.subgroup.menu.aboutToShow.emit()
    choose(user, shown.subgroup.menu, "K\t")
    user.click(shown.explore_button)
    assert user.order == "4" and len(rows(in_front(user).table)) == 4
    user.choose("Edit", "Undo")
    user.type(shown.subgroup.field, "(1,2)(3,4), (1,3)(2,4)")
    assert shown.map_button.text() == "Quotient map"
    user.click(shown.map_button)
    assert user.kernel_and_image == ("4", "6")


def test_entries_are_saved_undone_and_reported(user, tmp_path):
    document = user.window.document
    calculator = view(user, "Calculator", State("S4"))
    user.type(calculator.first, "(1,2,3)")
    user.type(calculator.second, "(3,4)")
    user.type(view(user, "Cosets").subgroup.field, "(1,2)")
    sections = {section.heading: section.blocks for section in user.report.sections}
    assert len(sections["Elements"][1].rows) == 24 and len(sections["Cosets"][2].rows) == 12
    assert ("xy", "(1,2,4,3); order 4, odd") in sections["Calculation"][2].rows
    write_work(path := tmp_path / "work.permscope", saved := document.state)
    for _ in range(2):
        user.choose("Edit", "Undo")
    assert in_front(user) is calculator and (calculator.first.text(), calculator.second.text()) == (
        "(1,2,3)",
        "",
    )
    assert read_work(path).state == saved
    document.load(saved)
    user.turn_to(user.window.tabs, "Elements")
    assert in_front(user).subgroup.field.text() == "(1,2)"


def test_the_view_is_a_bookmark(user):
    document = user.window.document
    cosets = view(user, "Cosets", State("S3"))
    assert not document.modified and not document.history.count() and in_front(user) is cosets
    assert decode(State, encode(document.state)).node.elements.view == "Cosets"
