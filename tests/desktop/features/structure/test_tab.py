import time
from collections import Counter
from math import factorial

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from desktop.user import CONTROL
from permscope import progress
from permscope.formats.examples import examples
from permscope.numbers import grouped
from permscope.structure.tree import decompose
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.recipes import Suborbits
from permscope_desktop.document.state import State
from permscope_desktop.document.storage import write_work
from permscope_desktop.features.structure.compute.splitting import choices, take_apart
from permscope_desktop.report.html import as_html

pytestmark = pytest.mark.slow

CUBE = next(example.text for example in examples() if example.key == "rubiks-cube")


def structure_of(user, text):
    user.paste(text)
    user.turn_to(user.window.tabs, "Structure")
    user.wait()
    return user.window.pages["Structure"].panel


def test_the_cube_at_a_glance(user, qtmodeltester):
    tab = structure_of(user, CUBE)
    assert tab.view.factors.text() == "A12 · A8 · 3⁷ · 2¹²"
    assert user.click_row(tab.view.tree, 0, 0, 1) == "Kernel, fixing the 8 whole corners"
    assert "17.0%" in tab.shares.caption.text()
    assert "index 2" in tab.links.text.text() and "parities agree" in tab.links.text.text()
    assert tab.facts.answers["Centre"].text().startswith("order 2,")
    assert tab.orders.chart.caption.text().startswith("Exact") and len(tab.orders.best.result.counts) == 73
    qtmodeltester.check(tab.view.model)
    user.click(tab.view.explore)
    assert (user.order, tab.view.factors.text()) == ("2 187", "3⁷")
    assert tab.facts.answers["Abelian"].text() == "yes"


def test_a_piece_of_the_bar_selects_its_leaf_whose_map_can_be_shown(user):
    tab = structure_of(user, CUBE)
    bar = tab.shares.canvas.viewport()
    user.click(bar, QPoint(bar.width() - 10, bar.height() // 2))
    assert tab.view.tree.currentIndex().data() == "Kernel, fixing the 12 whole edges"
    user.click(tab.view.show_map)
    assert user.kernel_and_image == ("2 048", "239 500 800")


def test_a_chosen_split_falls_back_after_an_edit_and_can_be_forgotten(user):
    view = structure_of(user, "(1,2,3)\n(1,2)\n(4,5)").view
    user.press(view.split, Qt.Key.Key_Down)
    assert user.click_row(view.tree, 0, 0) == "Image on the orbit of 4 (2 points)"
    user.paste("(1,2,3)\n(1,2)\n(6,7)")
    assert view.warning.isVisible() and "no longer applies" in view.warning.text()
    assert user.click_row(view.tree, 0, 0) == "Image on the orbit of 1 (3 points)"
    user.click(view.reset)
    assert not view.warning.isVisible() and user.window.document.state.node.splits == ()


def test_the_derived_subgroup_can_be_explored(user):
    tab = structure_of(user, "S4")
    assert not tab.links.isVisible()
    assert list(tab.orders.chart.bars.opts["height"]) == [1, 9, 8, 6]
    user.click(tab.facts.buttons["Derived subgroup"])
    assert user.order == "12"
    assert tab.facts.answers["Transitive"].text() == "yes, 2-transitive"


def test_the_export_has_the_tree_and_both_pictures(user):
    user.paste(CUBE)
    html = as_html(user.report)
    for words in (
        "fixing the 8 whole corners",
        "parities agree",
        "Shares of the order",
        "Element orders. Exact",
    ):
        assert words in html


@pytest.mark.parametrize(
    "text", ["()", "S4", "S6", "(1,2,3)(4,5,6)\n(1,2)(4,5)", "(1,2,3,4,5,6)\n(1,3)", CUBE]
)
def test_every_offered_split_gives_the_same_factors_and_the_groups_that_explore_reaches(text):
    resolver = Resolver()
    root = resolver.read(text).root
    for splits in [(), *((("", choice.pick),) for choice in choices(take_apart(root).top))]:
        structure = take_apart(root, splits)
        assert not structure.problems
        assert Counter(structure.top.factors) == Counter(decompose(root.group).factors)
        for part in structure.top:
            assert part.factors or not part.path
            assert resolver.explore(root, part.route).group.generators == part.group.generators


def reopen(user, path):
    write_work(path, user.window.document.state)
    user.window.document.load(State())
    user.window.files.open(path)
    user.wait()
    user.turn_to(user.window.tabs, "Structure")
    user.wait()


def test_chosen_splits_are_saved_and_reopened(user, tmp_path):
    view = structure_of(user, "(1,2,3)\n(1,2)\n(4,5)").view
    user.press(view.split, Qt.Key.Key_Down)
    reopen(user, tmp_path / "split.permscope")
    assert user.click_row(view.tree, 0, 0) == "Image on the orbit of 4 (2 points)"


@pytest.mark.parametrize(("name", "order"), [("Centre", "2"), ("Derived subgroup", "4")])
def test_the_centre_and_the_derived_subgroup_are_explored_and_reopened(user, tmp_path, name, order):
    user.click(structure_of(user, "(1,2,3,4,5,6,7,8)\n(2,8)(3,7)(4,6)").facts.buttons[name])
    reopen(user, tmp_path / "part.permscope")
    assert user.order == order


def test_a_split_by_suborbits_is_explored_and_reopened(user, tmp_path):
    view = structure_of(user, "(1,2,3,4,5,6,7,8,9,10,11)\n(1,2,4,8,5,10,9,7,3,6)").view
    user.click_row(view.tree, 0, 0)
    user.click(view.explore)
    assert isinstance(user.window.document.state.route[-1].pick, Suborbits)
    order = user.order
    reopen(user, tmp_path / "part.permscope")
    assert user.order == order == "10"


def test_cancel_stops_the_tree_and_resume_finishes_it(user, monkeypatch):
    def stalled(*args):
        while stalling:
            progress.current().check()
            time.sleep(0.005)
        return take_apart(*args)

    stalling, status = [True], user.window.status
    tab = structure_of(user, "S3")
    monkeypatch.setattr("permscope_desktop.features.structure.tab.take_apart", stalled)
    user.window.document.change(State.with_text, "S4")
    user.qtbot.waitUntil(lambda: status.cancel_button.isVisible() and tab.structure.working)
    user.click(status.cancel_button)
    assert "Cancelled" in tab.view.story.text() and not tab.view.explore.isEnabled()
    stalling.clear()
    user.click(status.resume_button)
    assert tab.view.factors.text() == "C3 · 2³"


def test_a_huge_order_is_given_in_full(user):
    answer, order = structure_of(user, "S40").facts.answers["Derived subgroup"], factorial(40) // 2
    assert "≈" in answer.text() and grouped(order) in answer.toolTip()
    user.press(answer, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == str(order)
    assert f"order {grouped(order)}, index 2" in as_html(user.report)


def test_the_reason_for_a_link_is_in_sight(user):
    text = structure_of(user, CUBE).links.text
    assert user.window.height() == 720
    assert text.parentWidget().height() >= text.heightForWidth(text.width())
