"""The classes, the stabilisers and the colourings as the views write them, against brute force."""

from itertools import product
from math import prod

import pytest

from desktop.features.elements.test_compute import CUBE, explore, in_both_orders, texts
from permscope.perm import Perm
from permscope_desktop.compute.element_orders import in_ranges
from permscope_desktop.features.elements.compute import chosen_class, class_list
from permscope_desktop.features.elements.compute.chosen_class import (
    describe_class,
    note_element,
    read_element,
)
from permscope_desktop.features.elements.compute.class_lines import (
    SORTABLE,
    arranged,
    describe_pieces,
    headlines_of,
)
from permscope_desktop.features.elements.compute.class_list import all_classes
from permscope_desktop.features.elements.compute.colourings import (
    CycleIndex,
    count_colourings,
    describe_points,
    work_out,
)
from permscope_desktop.features.elements.compute.fixed_points import PointLines, count_fixed
from permscope_desktop.features.elements.compute.ranking import Ranking

of_small_groups = pytest.mark.parametrize(
    "text", ["S4", "Q8", "Z_12", "D5", "(1,2,3)(x,y)\n(7,8,9,10)\n(7,9)"]
)


@of_small_groups
@in_both_orders
@pytest.mark.parametrize("small", [0, class_list.SMALL_GROUP])
def test_every_element_leads_to_its_own_class_and_centraliser(text, right_to_left, small, monkeypatch):
    monkeypatch.setattr(class_list, "SMALL_GROUP", small)
    explored = explore(text, right_to_left)
    elements, lines = list(explored.group.elements()), arranged(all_classes(explored))
    for x in elements[::3]:
        conjugates = {g.inverse() * x * g for g in elements}
        line = lines.line(lines.place_of(lines.classes.number_of(x)))
        assert line.element in conjugates
        numbers = [x.order(), len(conjugates), len(elements) // len(conjugates)]
        assert [int(value.text) for value in line.values[1:4]] == numbers
        found = describe_class(read_element(explored, note_element(explored, x).text))
        assert set(map(explored.group.decode, found.members.rows)) == conjugates
        assert set(found.centraliser.elements()) == {g for g in elements if g * x == x * g}


def test_a_long_class_is_cut_short_and_says_so(monkeypatch):
    monkeypatch.setattr(chosen_class, "MOST_MEMBERS", 25)
    members = texts(describe_class(read_element(explore("S7"), "(1,2,3)")).members)
    assert members[-1] == ["… and 45 more"] and len({text for (text,) in members[:-1]}) == 25
    assert all(Perm(text).order() == 3 and len(Perm(text).support()) == 3 for (text,) in members[:-1])


@pytest.mark.parametrize("column", [1, 2, 3])
@pytest.mark.parametrize("descending", [False, True])
def test_numbers_are_sorted_as_numbers(column, descending):
    lines = arranged(all_classes(explore("S6")), 0, list(SORTABLE)[column], descending)
    numbers = [int(row[column]) for row in texts(lines)]
    assert len(numbers) == 11 and numbers == sorted(numbers, reverse=descending)


def test_ranks_are_right_across_the_merged_runs():
    items = [(n * 7919 % 5003) << 70 for n in range(6000)]
    found = Ranking.of(items)
    assert found.values == sorted(set(items)) and [found.values[rank] for rank in found.ranks] == items


def test_a_long_class_equation_is_shortened_and_copied_whole():
    assert headlines_of(all_classes(explore("Z_30"))).equation == "30 = 30×1"
    said = headlines_of(all_classes(explore("S9")))
    left, right = said.whole_equation.split(" = ")
    assert "+ … +" in said.equation and said.count == "30 classes"
    assert sum(prod(map(int, term.split("*"))) for term in right.split(" + ")) == int(left) == 362_880
    assert in_ranges([1, 2, 4, 5, 6, 9]) == "1, 2, 4–6, 9"


@pytest.mark.parametrize(
    ("moves", "words"),
    [
        ("[R U R', D]", "corners: 3-cycle"),
        ("((R' D' R D)2 U) ((R' D' R D)4 U')", "corners: 1 twisted−, 1 twisted+"),
        ("U R2 F B R B2 R U2 L B2 R U' D' R2 F R' L B2 U2 F2", "edges: 12 flipped"),
    ],
)
def test_what_an_element_does_to_the_pieces(moves, words):
    cube = explore(CUBE)
    assert describe_pieces(cube.layout, cube.vocabulary.element(moves)).text == words


@of_small_groups
def test_each_point_s_stabiliser_and_the_count_of_orbits(text):
    explored = explore(text)
    group, lines = explored.group, PointLines(explored)
    for place, point in enumerate(group.points):
        _, _, length, order, stabiliser = lines.line(place).values
        fixing = {g for g in group.elements() if g(point) == point}
        assert (int(order.text), int(length.text)) == (len(fixing), len({g(point) for g in group.elements()}))
        assert set(explored.scope().read(stabiliser.in_full()).elements()) == fixing
    assert f"= {len(group.orbits())} orbit" in count_fixed(all_classes(explored)).working


def test_a_hundred_thousand_points_cost_only_the_rows_that_are_asked_for():
    lines = PointLines(explore("D_100000"))
    _, orbit, length, order, _ = (value.text for value in lines.line(77_777).values)
    assert (len(lines), orbit, length, order) == (100_000, "{1, 2, 3, 4, 5, 6, 7, 8, …}", "100\u202f000", "2")


@pytest.mark.parametrize("text", ["A4", "D5", "Z_6", "(1,2,3)(x,y)\n(7,8)"])
@pytest.mark.parametrize("colours", [1, 3])
def test_the_working_of_the_colourings_adds_up_to_the_number_of_orbits(text, colours):
    group = (explored := explore(text)).group
    moves = [[group.points.index(g(point)) for point in group.points] for g in group.elements()]
    painted = product(range(colours), repeat=group.degree)
    orbits = {min(tuple(each[place] for place in move) for move in moves) for each in painted}
    found = work_out(CycleIndex(explored), count_colourings(explored, str(colours)))
    *terms, total = (int(found.line(place).values[4].in_full()) for place in range(len(found)))
    assert found.count == len(orbits) and sum(terms) == total == len(orbits) * group.order()


def test_points_that_no_element_moves_are_not_coloured():
    whole = explore("S4")
    explored = whole.subgroup(whole.group.stabiliser([2]))
    assert count_colourings(explored, "2").count == 4
    assert describe_points(explored, "").endswith("1, 3, 4. That leaves out 1 point that no element moves.")
