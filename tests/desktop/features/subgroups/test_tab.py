"""New actions and searches for subgroups, by clicks and keys. The values are those of the textbook S4."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from desktop.features.subgroups.looking import subgroups_view
from oracles import gap
from permscope.formats.fields import read_element
from permscope.formats.reader import read_group
from permscope.formats.writers import GAP
from permscope_desktop.compute.picks import offer_partition
from permscope_desktop.compute.prompts import ACTIONS, QUESTIONS
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document import questions as q
from permscope_desktop.document import recipes as r
from permscope_desktop.document import state as s
from permscope_desktop.document.storage import read_work, write_work
from permscope_desktop.report.html import as_html
from permscope_desktop.widgets.copying import as_text

pytestmark = pytest.mark.slow

S4 = "a = (1,2,3,4)\nb = (1,2)"
V4 = "(1,2)(3,4), (1,3)(2,4)"


def select(user, box, prompts, kind):
    place = [prompt.make for prompt in prompts].index(kind)
    while box.currentIndex() != place:
        user.press(box, Qt.Key.Key_Down if box.currentIndex() < place else Qt.Key.Key_Up)


def act(user, kind, text):
    picker = user.window.pickers.actions_picker
    user.turn_to(user.window.pickers, "Actions")
    select(user, picker.choice, ACTIONS, kind)
    user.type(picker.field, text)
    return picker


def ask(user, kind, *texts):
    tab = subgroups_view(user, "Search")
    select(user, tab.form.choice, QUESTIONS, kind)
    for field, text in zip(tab.form.fields, texts, strict=False):
        user.type(field, text)
    return tab


def verdict(tab):
    return tab.verdict.text() if tab.verdict.isVisible() else tab.notice.text()


def lines(tab):
    return [tab.lines.index(row).data() for row in range(tab.lines.rowCount())]


def listed(tab):
    model = tab.named.model
    return [[model.item(row, column).text() for column in (0, 2, 3, 4)] for row in range(model.rowCount())]


@pytest.mark.parametrize(
    ("kind", "text", "orders", "point"),
    [
        (r.Cosets, "<a, (1,3)>", ("4", "6"), "[H*b]"),
        (r.Cosets, V4, ("4", "6"), "[N*a]"),
        (r.Sets, "2", ("1", "24"), "{1,2}"),
        (r.Tuples, "2", ("1", "24"), "[2,1]"),
        (r.ElementClass, "a^2", ("4", "6"), "[(1,2)(3,4)]"),
        (r.SubgroupClass, "<(1,2,3)>", ("1", "24"), "[H^a]"),
    ],
)
def test_a_new_action_maps_both_ways_and_keeps_its_labels(user, kind, text, orders, point):
    user.paste(S4)
    act(user, kind, text)
    user.turn_to(user.window.tabs, "Map")
    assert user.kernel_and_image == orders
    phi, two_way = user.window.analysis.map.result.picked.phi, user.map.two_way
    user.type(two_way.source, "a*b")
    image = two_way.image.text()
    user.type(two_way.image, image)
    written = user.map.image.summary.writer.write
    assert written(phi.apply(read_element(two_way.source.text(), {}))) == image
    user.type(two_way.image, f"<{image}>")
    assert f"preimage of order {3 * int(orders[0])}." in two_way.remark.text()
    assert read_group(as_text(phi.image())).generators == dict(phi.image().generators)
    user.click(user.map.image.explore_button)
    user.pick(0)
    assert user.kernel_and_image == ("1", orders[1])
    user.turn_to(user.window.tabs, "Chain")
    user.type(user.chain.base.field, point)
    assert user.chain.view.summary.base[0] == point


@gap.needs_gap
def test_new_actions_can_be_copied_to_gap():
    resolver = Resolver()
    root = resolver.read(S4).root
    picks = (r.Cosets(V4), r.Sets("2"), r.Tuples("2"), r.ElementClass("a^2"), r.SubgroupClass("<b>"))
    copies = (GAP.write(resolver.map(root, pick).phi) for pick in picks)
    printed = gap.run("".join(f'{text}\nPrint("kernel ", Size(Kernel(phi)), "\\n");\n' for text in copies))
    assert re.findall(r"kernel (\d+)", printed) == ["4", "1", "1", "4", "1"]


def test_labelled_points_can_be_partitioned():
    resolver = Resolver()
    pairs = resolver.explore(resolver.read(S4).root, (r.Image(r.Sets("2")),))
    offer = offer_partition(pairs.group, "{{1,2}, {3,4}}")
    assert resolver.map(pairs, offer.partition).phi.image().order() == 6
    assert (
        resolver.map(pairs, r.Partition("{1,2},{3,4} | {1,3},{2,4} | {1,4},{2,3}")).phi.kernel().order() == 4
    )


def test_an_action_explains_its_kernel_or_its_refusal(user):
    user.paste(S4)
    user.turn_to(user.window.tabs, "Map")
    act(user, r.Cosets, V4)
    assert "onto the quotient" in user.map.remark.text()
    act(user, r.Cosets, "<b>")
    assert "core of H" in user.map.remark.text()
    assert "number of points" in act(user, r.Sets, "two").remark.text()
    user.paste("S30")
    act(user, r.Tuples, "5")
    assert "an action can have" in user.notice


def test_each_question_is_answered(user, qtmodeltester):
    user.paste(S4)
    for kind, texts, expected in [
        (q.Subgroup, ["(1,5)"], "(1,5) is not in the group."),
        (q.SetStabiliser, ["{1,3}"], "Order 4"),
        (q.Centraliser, ["a^2"], "Order 8"),
        (q.Normaliser, ["<(1,2,3)>"], "Order 6"),
        (q.NormalClosure, ["(1,2,3)"], "Order 12"),
        (q.NormalClosure, ["()"], "Order 1"),
        (q.Intersection, ["<a>", V4], "Order 2"),
        (q.ConjugateElements, ["b", "a^2"], "Not conjugate"),
        (q.ConjugateElements, ["b", "(1,9)"], "Second element: (1,9) is not in the group."),
        (q.ConjugateSubgroups, ["<b>", "<(3,4)>"], "Conjugate"),
    ]:
        tab = ask(user, kind, *texts)
        assert verdict(tab) == expected
    by = read_element(lines(tab)[0], {})
    assert {by(1), by(2)} == {3, 4}
    qtmodeltester.check(tab.lines)


def test_orbits_are_compared(user):
    user.paste("a = (1,2,3,4)(5,6,7,8)(9,10)")
    tab = ask(user, q.OrbitMaps, "1", "6")
    assert (verdict(tab), lines(tab)) == ("Isomorphic G-sets", ["1 ↦ 5", "2 ↦ 6", "3 ↦ 7", "4 ↦ 8"])
    user.press(tab.number, Qt.Key.Key_Up)
    assert lines(tab) == ["1 ↦ 6", "2 ↦ 7", "3 ↦ 8", "4 ↦ 5"]
    assert "2 G-maps, each 2 to 1" in ask(user, q.OrbitMaps, "1", "9").detail.text()
    assert "no G-map" in ask(user, q.OrbitMaps, "9", "1").detail.text()
    assert verdict(ask(user, q.Automorphisms, "5")) == "4 automorphisms"


def test_names_serve_everywhere_and_follow_their_definitions(user, tmp_path, qtmodeltester):
    user.paste(S4)
    tab = ask(user, q.Subgroup, "<a>")
    user.type(tab.uses.name, "a")
    assert not tab.uses.name_button.isEnabled()
    user.type(tab.uses.name, "C")
    user.click(tab.uses.name_button)
    user.click(ask(user, q.Normaliser, "C").uses.cosets_button)
    assert user.kernel_and_image == ("4", "6")
    user.type(user.map.two_way.source, "C")
    assert user.map.two_way.remark.text() == "A subgroup of order 4 maps onto one of order 2."
    assert listed(ask(user, q.Normaliser)) == [["C", "4", "6", "no"], ["H", "8", "3", "no"]]
    user.click_row(tab.named.view, 0)
    user.type(tab.form.fields[0], "H")
    assert "defined by itself" in tab.uses.remark.text()
    user.type(tab.form.fields[0], V4)
    user.click(tab.uses.name_button)
    assert listed(tab) == [["C", "4", "6", "yes"], ["H", "24", "1", "yes"]]
    assert user.window.analysis.map.result.kernel.order == 24
    user.choose("Edit", "Undo")
    assert listed(tab)[1] == ["H", "8", "3", "no"]
    qtmodeltester.check(tab.named.model)
    report = as_html(user.report)
    assert all(text in report for text in ("Normaliser of C", "Order 8. Index 3.", "core of H"))
    user.click(ask(user, q.Subgroup, "H").uses.explore_button)
    assert user.order == "8"
    write_work(tmp_path / "work.permscope", user.window.document.state)
    assert read_work(tmp_path / "work.permscope").state == user.window.document.state


def test_a_name_that_no_longer_applies_says_why(user):
    user.paste(S4)
    tab = ask(user, q.Subgroup, "<(1,2)>")
    user.click(tab.uses.name_button)
    user.paste("a = (1,2,3,4)")
    assert "(1,2) is not in the group" in listed(tab)[0][1]
    user.click_row(tab.named.view, 0)
    user.click(tab.named.remove_button)
    assert listed(tab) == []


def test_typing_a_question_is_one_step_of_undo(user):
    user.paste(S4)
    tab = ask(user, q.Centraliser, "a*b*a")
    user.choose("Edit", "Undo")
    assert user.window.document.state.node.question == q.Centraliser("")
    assert tab.form.fields[0].text() == ""


def test_a_name_stands_among_generators_and_follows_its_definition(user):
    user.paste(S4)
    user.click(ask(user, q.Subgroup, V4).uses.name_button)
    for text, order in ("<H, b>", 8), ("a*b, H", 12), ("⟨H⟩", 4):
        tab = ask(user, q.Subgroup, "b")
        tab.form.fields[0].selectAll()
        QApplication.clipboard().setText(text)
        user.press(tab.form.fields[0], Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        assert tab.verdict.text() == f"Order {order}"
    act(user, r.Cosets, "<H, b>")
    user.turn_to(user.window.tabs, "Map")
    assert user.kernel_and_image == ("4", "6")
    user.type(user.map.two_way.source, "<H, a*b>")
    assert "order 12 maps onto one of order 3" in user.map.two_way.remark.text()
    user.window.document.change(s.State.naming, q.Named("H", q.Subgroup("b")))
    user.wait()
    assert user.kernel_and_image == ("1", "24")


def test_the_automorphisms_of_an_orbit_can_be_explored(user):
    user.paste("(1,2,3)(4,5,6)\n(1,4)(2,5)(3,6)\n(1,2,3)")
    tab = ask(user, q.Automorphisms, "1")
    assert tab.verdict.text() == "3 automorphisms"
    user.click(tab.explore_button)
    assert user.order == "3"
