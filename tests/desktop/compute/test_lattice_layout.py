"""Lattices look as they do in a book."""

from functools import cache
from itertools import combinations, pairwise

import numpy as np
import pytest

from permscope_desktop.compute.lattice.layout import short_number
from permscope_desktop.compute.lattice.titles import titled
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupSurvey, arranged
from permscope_desktop.features.subgroups.compute.inclusions import chart

CLEAN = {
    ("D4", "spread"): 0,
    ("D4", "folded"): 0,
    ("Q8", ""): 0,
    ("Z_12", ""): 0,
    ("A4", "spread"): 0,
    ("A4", "folded"): 0,
    ("S4", "folded"): 2,
    ("A5", "folded"): 1,
}
"""With the most crossings that each may have."""
OTHERS = [("S4", "spread"), ("A5", "spread"), ("SL(2,3)", "spread"), ("C2^3", ""), ("C8", ""), ("()", "")]


@cache
def laid_out(text, folding):
    return chart(arranged(SubgroupSurvey(Resolver().read(text).root, False).finish(), folding))


def inside(points, centres, sizes):
    apart = np.subtract.outer(points, centres)
    return (abs(apart.real) < sizes.real / 2 - 1e-6) & (abs(apart.imag) < sizes.imag / 2 - 1e-6)


def crossings(layout):
    def side(a, b, c):
        return ((b - a).conjugate() * (c - a)).imag

    return sum(
        side(a, b, c) * side(a, b, d) < -1e-6 and side(c, d, a) * side(c, d, b) < -1e-6
        for (a, b), (c, d) in combinations(layout.courses, 2)
    )


@pytest.mark.parametrize(("text", "folding"), [*CLEAN, *OTHERS])
def test_nothing_overlaps_and_no_edge_meets_a_node(text, folding):
    layout = laid_out(text, folding)
    centres = np.array([*layout.centres, *(mark.centre for mark in layout.indices)])
    sizes = np.array([*layout.sizes, *(mark.size for mark in layout.indices)])
    assert inside(centres, centres, np.add.outer(sizes, sizes)).sum() == len(centres)
    for (lower, upper), course in zip(layout.edges, layout.courses, strict=True):
        assert course[0] == pytest.approx(layout.centres[upper] + 0.5j * layout.sizes[upper].imag)
        assert course[-1] == pytest.approx(layout.centres[lower] - 0.5j * layout.sizes[lower].imag)
        points = np.concatenate([np.linspace(a, b, 200) for a, b in pairwise(course)])
        assert not inside(points, layout.centres, layout.sizes).any()
    orders, heights = [node.order for node in layout.nodes], layout.centres.imag
    assert (np.sign(np.subtract.outer(orders, orders)) == -np.sign(np.subtract.outer(heights, heights))).all()
    for mark in layout.indices:
        lower, upper = layout.edges[mark.edge]
        assert mark.text == str(orders[upper] // orders[lower])


@pytest.mark.parametrize(("text", "folding"), CLEAN)
def test_a_book_group_has_straight_marked_edges_and_few_crossings(text, folding):
    layout = laid_out(text, folding)
    assert {len(course) for course in layout.courses} == {2} and not layout.is_brief
    assert len(layout.indices) == len(layout.edges)
    assert crossings(layout) <= CLEAN[text, folding]


@pytest.mark.parametrize(
    ("text", "folding"),
    [("D4", "spread"), ("D4", "folded"), ("(1,2,3,4), (2,4)", ""), ("Q8", ""), ("A5", "spread")],
)
def test_the_nodes_stand_symmetrically(text, folding):
    centres = laid_out(text, folding).centres
    centres = centres - centres[0].real
    assert abs(np.subtract.outer(-centres.conj(), centres)).min(axis=1).max() < 1e-6


def test_labels_are_a_books():
    assert {node.lines for node in laid_out("D4", "spread").nodes} == {
        (label,)
        for label in (
            "{e}",
            "⟨r²⟩",
            "⟨s⟩",
            "⟨rs⟩",
            "⟨r²s⟩",
            "⟨r³s⟩",
            "⟨r⟩",
            "⟨r², s⟩",
            "⟨r², rs⟩",
            "G = ⟨r, s⟩",
        )
    }
    assert [node.lines for node in laid_out("A4", "folded").nodes] == [
        *[("1",), ("⟨(12)(34)⟩",), ("⟨(123)⟩",), ("⟨(12)(34),", "(13)(24)⟩"), ("G",)]
    ]
    assert not laid_out("S4", "spread").is_brief and laid_out("A5", "spread").is_brief


def test_commas_stay_where_points_have_two_digits_and_in_own_terms():
    assert laid_out("(1,2,10), (1,2)", "folded").nodes[2].lines == ("⟨(1,2,10)⟩",)
    assert laid_out("Z2 x Z2", "").nodes[1].lines == ("⟨(0,1)⟩",)


def test_long_generators_give_way_to_the_order_or_the_index():
    explored = Resolver().read("S20").root
    large, small = explored.group.stabiliser([1]), explored.group.subgroup([explored.group.generators["a"]])
    assert [titled(explored, each).title for each in (large, small)] == ["Index 20", "Order 20"]
    assert list(map(short_number, (60, 3**14, 10**19 * 4))) == ["60", "3¹⁴", "4.00×10¹⁹"]


@pytest.mark.parametrize(("text", "folding"), CLEAN)
def test_a_book_group_needs_little_more_than_a_small_window(text, folding):
    extent = laid_out(text, folding).extent
    assert extent.real <= 616 and extent.imag <= 440
