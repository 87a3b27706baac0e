"""The Compare tab, by clicks and keys."""

from threading import Event

import pytest

from desktop.user import spaced
from permscope import progress
from permscope_desktop.document.recipes import Kernel
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.features.inputs.compare import answers

pytestmark = pytest.mark.slow


def cells(panel):
    return [tuple(row) for row in panel.table.lines.rows]


def selected(panel):
    return [cells(panel)[index.row()][0] for index in panel.table.selectionModel().selectedRows()]


def orders(user):
    mapped = user.window.analysis.map.result
    return mapped.kernel.order, mapped.image.order


def test_counting_picking_and_comparing(newcomer, qtmodeltester, tmp_path):
    user, window = newcomer, newcomer.window
    user.paste("Z_24")
    assert window.pickers.currentWidget() is window.pickers.orbits
    user.click(user.overview.maps.compare_button)
    panel = window.pickers.compare.panel
    assert panel.field.hasFocus() and panel.suggestions.isVisible()
    user.click_row(panel.suggestions, 0)
    assert panel.total.text() == "Z_24 → itself: 24 homomorphisms" and panel.onto.text() == "↠ 8 onto"
    user.click(panel.onto)
    assert {image for _, image, _ in cells(panel)} == {"≅ C₂₄"} and len(cells(panel)) == 8
    user.click(panel.field)
    user.type(panel.field, "Z_18")
    assert panel.total.text() == "Z_24 → Z_18: 6 homomorphisms"
    assert panel.footer.text().startswith("No map is onto: the order of an image divides 24")
    assert (
        panel.verdict.text().startswith("Not isomorphic: Z_24 has ")
        and not panel.isomorphism_button.isVisible()
    )
    user.click(panel.onto)
    qtmodeltester.check(panel.table.lines)
    assert panel.table.viewport().height() >= 5 * panel.table.sizeHintForRow(0)
    bar = window.pickers.tabBar()
    assert bar.tabRect(bar.count() - 1).right() < window.pickers.width()

    user.click_row(panel.table, cells(panel).index(("1 ↦ 3", "C₆", "1")))
    assert user.tab == "Map" and orders(user) == (4, 6) and selected(panel) == ["1 ↦ 3"]
    assert window.analysis.map.result.picked.codomain.order() == 18
    assert "Z_24 → Z_18: 6 homomorphisms, 0 onto, 0 one-to-one." in str(user.report)
    write_work(tmp_path / "work.permscope", window.document.state)
    user.choose("Edit", "Undo")
    assert window.document.state.node.pick is None and not selected(panel)
    window.document.load(read_work(tmp_path / "work.permscope").state)
    user.wait()
    assert panel.isVisible() and selected(panel) == ["1 ↦ 3"]
    window.document.change(State.exploring, Kernel(window.document.state.node.pick))
    user.wait()
    assert user.order.startswith("4") and window.pickers.currentWidget() is window.pickers.orbits

    window.document.load(State("S3"))
    user.choose("Group", "Is it isomorphic to")
    user.type(panel.field, "D3")
    assert panel.verdict.text() == "✓ S3 is isomorphic to D3."
    user.click(panel.isomorphism_button)
    assert orders(user) == (1, 6) and len(selected(panel)) == 1
    window.document.change(State.with_direction, True)
    window.document.change(State.with_notation, "cycles")
    user.wait()
    assert orders(user) == (1, 6) and len(selected(panel)) == 1


def test_a_presented_group_is_compared_on_the_left_and_drawn_in_one_more_click(user):
    window = user.window
    user.paste("<a,b | a^2, b^3>")
    panel, card = window.pickers.compare.panel, window.pages["Presentation"].panel.map
    assert [window.pickers.isTabVisible(place) for place in range(5)] == [False, True, False, False, False]
    assert panel.suggestions.model().index(0, 0).data() != "The group itself"
    user.type(panel.field, "S3")
    assert panel.total.text() == "G → S3: 12 homomorphisms"
    user.click(panel.onto)
    user.click_row(panel.table, 0)
    assert user.tab == "Presentation" and card.kernel.text() == "index 6  ·  order infinite"
    assert card.image_name.text() == "S₃"
    assert selected(panel) and not panel.picture_button.isVisible()
    assert "G is infinite, and S3 has order 6" in str(user.report)

    user.paste("<a,b | a^2, b^3, (ab)^4>")
    assert card.kernel.text() == "index 6  ·  order 4"
    user.click(panel.picture_button)
    assert user.tab == "Map" and orders(user) == (4, 6) and panel.isVisible() and selected(panel)
    assert window.pickers.isTabVisible(0)


def test_rows_come_before_a_slow_count_and_a_long_list_says_that_it_is_partial(user, monkeypatch):
    count, may_count = answers.count_maps, Event()

    def slow_count(pairing):
        while not may_count.wait(0.01):
            progress.current().check()
        return count(pairing)

    monkeypatch.setattr(answers, "count_maps", slow_count)
    user.window.document.load(State("Z_60").with_entries(target="Z_120"))
    panel = user.window.pickers.compare.panel
    user.qtbot.waitUntil(panel.more_button.isVisible, timeout=30_000)
    assert panel.total.text() == "Z_60 → Z_120: at least 50; counting…"
    may_count.set()
    user.wait()
    assert panel.footer.text() == "Only the first 50 of 60 rows."
    user.click(panel.more_button)
    assert len(cells(panel)) == 60 and not panel.footer.isVisible() and not panel.more_button.isVisible()
    user.window.document.load(State("Z2^6").with_entries(target="Z2 x Z2 x Z2 x Z2^3"))
    user.wait()
    assert spaced(panel.total.text()) == "68 719 476 736 homomorphisms"
    assert panel.width() <= user.window.pickers.width()
    user.window.document.load(State("SmallGroup(32,10)").with_entries(target="SmallGroup(32,14)"))
    user.wait()
    assert panel.verdict.text().endswith("a complete search found no isomorphism.")
    assert panel.table.viewport().height() >= 5 * panel.table.sizeHintForRow(0)
