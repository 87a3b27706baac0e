from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, Qt

from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope_desktop.compute.summary import summarise
from permscope_desktop.features.graph.compute.layout import MAX_DOTS, MAX_GENERATORS, layout_graph
from permscope_desktop.features.graph.orbit_graph import OrbitGraph
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.orbit_lengths import OrbitLengths


def group(*texts, points=()):
    return PermGroup.generated_by([Perm(text) for text in texts], points)


def cycles(count, length):
    perm = Perm.from_cycles([range(start, start + length) for start in range(0, count * length, length)])
    return PermGroup.generated_by([perm])


def colour_classes(picture):
    colours = {dot.colour for dot in picture.dots} - {None}
    return sorted(sorted(dot.point for dot in picture.dots if dot.colour == colour) for colour in colours)


def placed(qtbot, widget):
    qtbot.addWidget(widget)
    widget.resize(500, 320)
    widget.show()
    return widget


def test_colours_follow_blocks_or_selected_orbits():
    two = group("(1,2,3,4)(5,6)", "(1,3)", points=[9])
    assert colour_classes(layout_graph(two)) == [[1, 2, 3, 4], [5, 6]]
    assert colour_classes(layout_graph(two, selected=[6])) == [[5, 6]]
    assert colour_classes(layout_graph(two, [(1, 3), (2, 4)])) == [[1, 3], [2, 4]]
    across = layout_graph(two, [(1, 3, 5), (2, 4, 6)])
    assert colour_classes(across) == [[1, 3, 5], [2, 4, 6]] and len(across.halos) == 2


def test_edges_follow_the_generators_and_a_swap_is_one_edge():
    picture = layout_graph(group("(1,2,3)", "(1,2)", "()"))
    assert [set(arrows.edges) for arrows in picture.arrows] == [{(1, 2), (2, 3), (3, 1)}, {(1, 2)}, set()]
    assert picture.note == ""


@pytest.mark.parametrize(("count", "length"), [(1, 2), (3, 24), (1, 5000), (500, 2), (40, 100)])
@pytest.mark.parametrize("block_count", [0, 2])
def test_dots_never_overlap_and_omissions_are_said(count, length, block_count):
    blocks = [range(start, length, block_count) for start in range(block_count)]
    picture = layout_graph(cycles(count, length), blocks)
    assert 0 < len(picture.dots) <= MAX_DOTS
    assert bool(picture.note) == (len(picture.dots) < count * length)
    assert all(abs(a.position - b.position) >= 1 for a, b in combinations(picture.dots, 2))
    size = picture.size
    assert all(0 < d.position.real < size.real and 0 < d.position.imag < size.imag for d in picture.dots)


def test_a_selected_orbit_is_never_left_out():
    assert colour_classes(layout_graph(cycles(500, 2), selected=[999])) == [[998, 999]]


def test_many_generators_are_summarised():
    picture = layout_graph(group(*(f"({n},{n + 1})" for n in range(1, 21))))
    assert len(picture.arrows) == MAX_GENERATORS and "20 generators" in picture.note


def test_a_click_names_the_point(qtbot):
    graph = placed(qtbot, OrbitGraph())
    graph.show_picture(layout_graph(group("(left,right,up)", "()")))
    graph.grab()
    dot = graph.picture.dots[1]
    spot = graph.canvas.mapFromScene(graph.view.mapViewToScene(QPointF(dot.position.real, dot.position.imag)))
    with qtbot.waitSignal(graph.point_clicked) as clicked:
        qtbot.mouseClick(graph.canvas.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert clicked.args == [dot.point]


def test_a_digit_hides_and_shows_one_generator_s_arrows(qtbot):
    graph = placed(qtbot, OrbitGraph())
    graph.show_picture(layout_graph(group("(1,2,3,4)", "(1,2)")))
    whole = graph.as_png()
    for key, shown in (
        ("2", [True, False]),
        ("3", [True, False]),
        ("1", [False, False]),
        ("2", [False, True]),
    ):
        qtbot.keyClick(graph, key)
        assert [sample.item.isVisible() for sample, _ in graph.legend.items] == shown
    assert graph.as_png() != whole


def test_bars_are_the_orbit_lengths_in_either_theme(qtbot, qapp, monkeypatch):
    bars = placed(qtbot, OrbitLengths())
    bars.show_summary(summarise(group("(1,2,3,4)", "(1,2)")))
    assert list(bars.bars.opts["height"]) == [4, 3, 2]
    for name in ("dark", "light"):
        monkeypatch.setenv("PERMSCOPE_THEME", name)
        theme.apply(qapp)
        assert (bars.canvas.backgroundBrush().color().lightness() < 128) == (name == "dark")


def test_the_trivial_group_gets_a_sentence(qtbot):
    graph, bars = placed(qtbot, OrbitGraph()), placed(qtbot, OrbitLengths())
    graph.show_picture(layout_graph(group("()")))
    bars.show_summary(summarise(group("()")))
    assert "no points" in graph.message_label.text() and graph.message_label.isVisible()
    assert "identity" in bars.message_label.text() and bars.message_label.isVisible()
