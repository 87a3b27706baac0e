"""Cayley graphs: their edges against products, and their layouts by what can be measured."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest

from permscope import Perm
from permscope.errors import LimitReached
from permscope_desktop.compute.cayley.graph import STYLES, lay_out_cayley
from permscope_desktop.compute.cayley.measures import arcs_of, gaps_between, measure
from permscope_desktop.compute.resolver import Resolver

pytestmark = pytest.mark.slow


@cache
def read(text, right_to_left=False):
    return Resolver().read(text, right_to_left).root


def check(layout, explored):
    """The edges are right, and no node touches another or hides an arrow."""
    elements = layout.elements
    assert len(set(elements)) == explored.group.order() and layout.labels == tuple(
        map(explored.write, elements)
    )
    for kind, generator in enumerate(layout.generators):
        drawn = [(elements[x], elements[y]) for x, y in layout.edges[layout.kinds == kind]]
        assert layout.legend[kind] == (explored.write(generator), generator.order() == 2)
        drawn += [(y, x) for x, y in drawn if generator.order() == 2]
        assert len(drawn) == len(elements)
        assert set(drawn) == {(x, explored.multiply(x, generator)) for x in elements}
    assert gaps_between(layout.places).min() > 1.4
    paths = arcs_of(layout.places, layout.edges, layout.bends).paths(60)
    assert all(abs(path[:, np.newaxis] - layout.places).min() > 0.49 for path in paths)


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize(
    ("text", "edges", "crossings", "extent"),
    [("D4", 12, 0, 8), ("Q8", 16, 4, 8), ("A4", 18, 0, 12), ("S4", 36, 0, 12), ("A5", 90, 0, 18)],
)
def test_the_textbooks_graphs_are_straight_symmetric_and_as_uncrossed_as_can_be(
    text, edges, crossings, extent, right_to_left
):
    """That of Q8 is K4,4, whose crossing number is 4. The others are polyhedra."""
    explored = read(text, right_to_left)
    check(layout := lay_out_cayley(explored), explored)
    found = layout.readability()
    assert (found.edges, found.crossings, found.hidden, found.bent) == (edges, crossings, 0, 0)
    assert found.extent < extent and found.symmetries >= 6
    assert explored.group.subgroup(layout.generators).order() == explored.group.order()
    assert all(colour.label in layout.caption for colour in layout.legend)


@pytest.mark.parametrize(
    "text", ["()", "(1,2)", "Z_3", "V4", "Z_24", "Z2 x Z4", "C2^3", "C2^5", "Dic3", "SL(2,3)", "S5"]
)
def test_other_groups_are_drawn_clear_of_their_nodes(text):
    check(layout := lay_out_cayley(read(text)), read(text))
    assert read(text).group.subgroup(layout.generators).order() == len(layout.elements)


def test_a_dihedral_group_keeps_its_own_generators_on_two_rings():
    layout = lay_out_cayley(read("D12"))
    assert [colour.label for colour in layout.legend] == ["r", "s"]
    assert len(set(abs(layout.places).round(3).tolist())) == 2


@pytest.mark.parametrize("style", STYLES)
def test_each_style_can_be_asked_for_and_keeps_typed_generators(style):
    generators = (Perm("(1,2,3)"), Perm("(1,2)(3,4)"))
    check(layout := lay_out_cayley(read("A4"), generators, style=style), read("A4"))
    assert layout.generators == generators and "No layout" not in layout.caption


def test_a_style_that_cannot_be_had_is_owned_up_to():
    assert "No layout “Without crossings” was found" in lay_out_cayley(read("Q8"), style="plane").caption


@pytest.mark.parametrize(("texts", "order"), [(["(1,2,3)", "(1,3,2)", "()"], 3), (["()"], 1)])
def test_generators_of_a_subgroup_give_its_cosets(texts, order):
    check(layout := lay_out_cayley(read("S4"), list(map(Perm, texts))), read("S4"))
    assert f"a subgroup of order {order} only" in layout.caption and "left out" in layout.caption


@pytest.mark.parametrize(
    "text", ["(1,2,3)", "(1,2)(3,4), (1,3)(2,4)", "(1,2,3), (1,2)", "()", "(1,2,3,4), (1,2)"]
)
def test_left_cosets_share_a_colour_and_lie_together(text):
    explored = read("S4")
    subgroup = explored.scope().read(text)
    check(layout := lay_out_cayley(explored, subgroup=subgroup), explored)
    for x, y in combinations(range(24), 2):
        is_same = subgroup.contains(layout.elements[x].inverse() * layout.elements[y])
        assert (layout.cosets[x] == layout.cosets[y]) == is_same
    middles = np.array([layout.places[layout.cosets == n].mean() for n in range(24 // subgroup.order())])
    assert (abs(layout.places[:, np.newaxis] - middles).argmin(axis=1) == layout.cosets).all()


def test_the_notation_changes_only_the_labels():
    terms, cycles = lay_out_cayley(read("Q8")), lay_out_cayley(replace(read("Q8"), notation="cycles"))
    assert terms.key == cycles.key and (terms.places == cycles.places).all() and terms.labels != cycles.labels


def test_an_arrow_bends_round_a_node_that_is_moved_into_its_way():
    layout = lay_out_cayley(read("D4"))
    start, end = layout.edges[0]
    other = next(node for node in range(8) if node not in (start, end))
    moved = layout.with_moved({other: (layout.places[start] + layout.places[end]) / 2})
    assert moved.bends[0] and not moved.readability().hidden
    assert measure(moved.places, moved.edges, layout.bends).hidden


def test_the_measures_of_a_square_with_its_diagonals():
    found = measure(3 * np.array([1, 1j, -1, -1j]), np.array(list(combinations(range(4), 2))), np.zeros(6))
    assert (found.crossings, found.symmetries, found.extent) == (1, 8, 7)


def test_the_limits_are_stated():
    with pytest.raises(LimitReached, match="up to 200 elements, and this group has 360"):
        lay_out_cayley(read("A6"))
    with pytest.raises(LimitReached, match="up to 8 generators"):
        lay_out_cayley(read("S4"), list(read("S4").group.elements()))
