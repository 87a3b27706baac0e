"""The bars of the element orders on the Overview and on the Structure tab, by clicks and keys."""

import time

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QApplication

from desktop.features.elements.test_tab import facts, in_front, view
from desktop.user import CONTROL, spaced
from permscope import Perm, progress
from permscope.errors import Cancelled, LimitReached
from permscope.progress import Progress
from permscope.structure.properties import OrderCounts
from permscope_desktop.compute import element_orders, writing
from permscope_desktop.compute.patience import within
from permscope_desktop.features.elements.compute import calculator
from permscope_desktop.report import element_orders as order_report
from permscope_desktop.report.text import as_text
from permscope_desktop.shell.exporting import outline, snapshot_of
from permscope_desktop.widgets.pictures.element_orders import ElementOrders

pytestmark = pytest.mark.slow


def click_bar(user, chart, number):
    place = chart.canvas.mapFromScene(chart.plot.vb.mapViewToScene(QPointF(number, 1)))
    user.click(chart.canvas.viewport(), place)


def structure_chart(user):
    user.turn_to(user.window.tabs, "Structure")
    return user.window.pages["Structure"].panel.orders.chart


def endless(*_):
    while True:
        progress.current().check()
        time.sleep(0.01)


def test_a_bar_of_the_overview_leads_to_a_class_and_its_links_lead_on(newcomer):
    user = newcomer
    user.paste("S_7")
    answers = user.overview.facts.answers
    assert (answers["Element orders"].text(), answers["Nilpotent"].text()) == ("1–7, 10, 12", "no")
    for _ in range(2):
        click_bar(user, user.overview.orders.chart, 9)
        assert user.tab == "Elements" and in_front(user).table.currentIndex().row() == 0
        assert user.window.analysis.selected.selection.subject == Perm("(1,2,3,4)(5,6,7)")
        user.turn_to(user.window.tabs, "Overview")
    user.click(user.overview.facts.buttons["Classes"])
    assert in_front(user).table.model().rowCount() == 15
    user.paste("D4")
    user.turn_to(user.window.tabs, "Overview")
    user.click(user.overview.facts.buttons["Subgroups"])
    assert user.tab == "Subgroups"


def test_a_slow_word_is_given_up_until_it_is_asked_for(newcomer, monkeypatch):
    user, real = newcomer, writing.short_word
    user.paste("S4")
    monkeypatch.setattr(calculator, "_LONG_BASE", 2)
    monkeypatch.setattr(calculator, "_WORD_SECONDS", 0.01)
    shown = view(user, "Calculator")
    monkeypatch.setattr(writing, "short_word", endless)
    user.type(shown.first, "(1,2)")
    assert facts(shown)["Word"] == "none was found quickly"
    monkeypatch.setattr(writing, "short_word", real)
    user.click(shown.longer_button)
    assert facts(shown)["Word"] == "b" and not shown.longer_button.isVisible()


def test_a_sample_leads_to_the_calculator_and_gives_way_once_the_classes_are_known(newcomer, monkeypatch):
    user, real = newcomer, element_orders.exact_orders
    monkeypatch.setattr(element_orders, "exact_orders", endless)
    user.paste("S9")
    chart, answer = user.overview.orders.chart, user.overview.facts.answers["Element orders"]
    assert chart.heading.text() == "Element orders, in a sample" and answer.text().startswith("in a sample")
    user.press(chart, Qt.Key.Key_End)
    user.press(chart, Qt.Key.Key_Return)
    assert facts(in_front(user))["Order"] == "20"
    monkeypatch.setattr(element_orders, "exact_orders", real)
    view(user, "Classes")
    user.turn_to(user.window.tabs, "Overview")
    assert answer.text() == "1–10, 12, 14, 15, 20" and spaced(chart.caption.text()).startswith(
        "Exact: 362 880"
    )


def test_the_structure_tab_shows_a_sample_until_the_counts_are_exact(user, monkeypatch):
    real = element_orders.exact_orders
    monkeypatch.setattr(element_orders, "exact_orders", endless)
    monkeypatch.setattr(order_report, "REPORT_SECONDS", 0)
    user.paste("S4")
    chart = structure_chart(user)
    user.window.editor.edit.setPlainText("S9")
    user.qtbot.waitUntil(lambda: chart.caption.text().endswith("exact counts…"), timeout=30_000)
    user.press(chart, Qt.Key.Key_Escape)
    assert chart.has_picture and "Cancelled" in chart.caption.text()
    assert "shows a sample" in as_text(outline(snapshot_of(user.window.analysis)))
    monkeypatch.setattr(element_orders, "exact_orders", real)
    user.click(user.window.status.resume_button)
    user.press(chart, Qt.Key.Key_End)
    assert spaced(chart.caption.text()) == "18 144 elements of order 20"
    assert "18 144" in spaced(as_text(outline(snapshot_of(user.window.analysis))))
    user.press(chart, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text().splitlines()[1:3] == ["1\t1", "2\t2619"]


def test_an_exact_order_whose_class_is_out_of_reach_goes_to_the_calculator(user, monkeypatch):
    monkeypatch.setattr(element_orders, "MOST_CLASSES", 10)
    monkeypatch.setattr(element_orders, "_LEAST_CLASSES", 10)
    user.paste("A_11")
    chart = structure_chart(user)
    user.press(chart, Qt.Key.Key_End)
    order = spaced(chart.caption.text()).partition("of order ")[2]
    user.press(chart, Qt.Key.Key_Space)
    assert spaced(facts(in_front(user))["Order"]) == order and facts(in_front(user))["Sign"].startswith(
        "even"
    )


def test_many_bars_of_any_height_are_all_seen_labelled_and_reached(qtbot):
    counts = tuple((order * order, 7 ** (order % 23)) for order in range(1, 74))
    qtbot.addWidget(chart := ElementOrders())
    chart.resize(320, 220)
    chart.show()
    chart.show_counts(OrderCounts(counts, sum(count for _, count in counts), False))
    QApplication.processEvents()
    heights, chosen = chart.bars.opts["height"], []
    assert min(heights) > max(heights) / 20 and "log scale" in chart.heading.text()
    chart.order_chosen.connect(chosen.append)
    for number, (order, _) in enumerate(counts, 1):
        qtbot.keyClick(chart, Qt.Key.Key_Right)
        qtbot.keyClick(chart, Qt.Key.Key_Return)
        left, right = chart.plot.vb.viewRange()[0]
        assert left < number < right and dict(chart.plot.getAxis("bottom")._tickLevels[0])[
            number
        ].strip() == str(order)
    assert chosen == [order for order, _ in counts]


def test_giving_up_is_a_limit_and_cancelling_is_not():
    with pytest.raises(LimitReached, match="given up"):
        within(0, endless)
    with Progress() as outer, pytest.raises(Cancelled):
        within(60, lambda: (outer.cancel(), endless()))


def test_the_scroll_bar_covers_no_labels(user):
    user.paste("C16 x C9 x C5 x C7")
    chart = structure_chart(user)
    user.wait()
    user.qtbot.waitUntil(chart.scroll_bar.isVisible)
    assert chart.plot.height() <= chart.canvas.height()
