"""The table, the calculator and the cosets, against brute force and in both orders of multiplication."""

import re
from dataclasses import replace
from functools import reduce
from itertools import permutations
from pathlib import Path

import pytest

from permscope.errors import Cancelled, InputError
from permscope.factorise import shortest
from permscope.formats.examples import examples
from permscope.maps.transversal import CommonTransversal
from permscope.perm import Perm
from permscope.progress import Progress
from permscope.word import letter_count
from permscope_desktop.compute.orders import estimate, prove
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.notations import NOTATIONS
from permscope_desktop.features.elements.compute import listing
from permscope_desktop.features.elements.compute.calculator import (
    calculate,
    calculate_alone,
    powers,
    with_word,
)
from permscope_desktop.features.elements.compute.cosets import CosetLines, CosetList, MemberLines
from permscope_desktop.features.elements.compute.listing import list_elements, sorted_by, summary_of
from permscope_desktop.features.elements.compute.subgroup import choose_subgroup, suggest_subgroups

pytestmark = pytest.mark.slow

CUBE = next(example.text for example in examples() if example.key == "rubiks-cube")
in_both_orders = pytest.mark.parametrize("right_to_left", [False, True])


def explore(text, right_to_left=False):
    return Resolver().read(text, right_to_left).root


def texts(source):
    return [[value.text for value in source.line(place).values] for place in range(len(source))]


def facts(found):
    return {name: value for name, value, *_ in texts(found)}


def then(right_to_left, x, y):
    return y * x if right_to_left else x * y


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Z_12", " ".join(map(str, range(12)))),
        ("U(20)", "1 3 7 9 11 13 17 19"),
        ("D4", "e r r² r³ s rs r²s r³s"),
        ("Q8", "1 −1 i −i j −j k −k"),
        ("Z2 x Z3", "(0,0) (0,1) (0,2) (1,0) (1,1) (1,2)"),
        ("S3", "() (1,2) (1,3) (2,3) (1,2,3) (1,3,2)"),
        ("()", "()"),
    ],
)
@in_both_orders
def test_a_small_group_is_listed_as_a_book_lists_it(text, labels, right_to_left):
    assert [row[0] for row in texts(list_elements(explore(text, right_to_left)))] == labels.split()


@pytest.mark.parametrize(
    "text", ["S4", "D4", "Q8", "Z_12", "Z2 x Z4", "SL(2,3)", CUBE], ids=lambda text: text[:8]
)
@in_both_orders
@pytest.mark.parametrize("notation", NOTATIONS)
def test_every_element_inverse_and_word_reads_back(text, right_to_left, notation):
    explored = replace(explore(text, right_to_left), notation=notation)
    listed, read = list_elements(explored), explored.vocabulary.element
    for line in map(listed.line, range(min(len(listed), 30))):
        element, *_, inverse, word, _ = line.values
        assert read(element.in_full()) == read(word.text) == read(line.typed) == line.element
        assert read(inverse.in_full()) == line.element.inverse()


def test_a_word_is_true_where_the_terms_have_taken_a_generator_s_name():
    whole = explore("D4")
    explored = whole.subgroup(whole.group.subgroup({"s": whole.vocabulary.element("r")}))
    listed = list_elements(explored)
    assert [explored.write(explored.vocabulary.element(listed.word(n))) for n in range(4)] == [
        "e",
        "r",
        "r²",
        "r³",
    ]


@pytest.mark.parametrize("stored", [0, 10**6])
def test_words_are_shortest_whether_rows_are_stored_or_not(monkeypatch, stored):
    monkeypatch.setattr(shortest, "_STORED_ENTRIES", stored)
    group = explore("S5").group
    steps = [g**sign for g in group.generators.values() for sign in (1, -1)]
    distances, queue = {Perm(): 0}, [Perm()]
    for element in queue:
        for found in {element * step for step in steps} - distances.keys():
            distances[found] = distances[element] + 1
            queue.append(found)
    words = shortest.ShortestWords(group, 1000)
    assert {words.element(n): letter_count(words.word(n)) for n in range(len(words))} == distances
    assert all(group.evaluate(words.word(n)) == words.element(n) for n in range(120))


def test_every_column_sorts():
    listed = list_elements(explore("S4"))

    def column(title, descending=False):
        return [
            row[list(listing.COLUMNS).index(title)] for row in texts(sorted_by(listed, title, descending))
        ]

    assert column("Order", True) == [*"4" * 6, *"3" * 8, *"2" * 9, "1"]
    assert column("Sign") == ["even"] * 12 + ["odd"] * 12
    assert list(dict.fromkeys(column("Cycle type"))) == ["1", "2", "2²", "3", "4"]
    assert column("Inverse") == column("Element") == [row[0] for row in texts(listed)]
    assert column("Word")[:4] == ["()", "a", "a^-1", "b"]
    assert column("Fixed points")[8:10] == ["none", "4"] and column("Fixed points")[-1] == "1, 2, 3, 4"


def test_a_large_group_starts_with_its_short_words_and_says_what_is_sorted():
    listed = list_elements(explore(CUBE))
    assert [listed.word(n) for n in range(4)] == ["()", "U", "U'", "D"] and len(listed) == 10_000
    assert summary_of(listed).endswith("with the shortest words. Sorting sorts only these.")


@in_both_orders
def test_transpositions_and_two_rows_give_the_element_again(right_to_left):
    for images in permutations(range(1, 6)):
        x = Perm.from_mapping(dict(enumerate(images, 1)))
        found = calculate_alone(right_to_left, str(x), "")
        swaps = [Perm(swap) for swap in re.findall(r"\(\d,\d\)", facts(found)["Transpositions"])]
        assert reduce(lambda a, b: then(right_to_left, a, b), swaps, Perm()) == x
        inversions = sum(a > b for place, a in enumerate(images) for b in images[place:])
        assert facts(found)["Sign"].startswith(("even", "odd")[inversions % 2])
        assert Perm(found.line(1).values[1].in_full()) == x


@in_both_orders
def test_products_with_y_are_what_their_names_say(right_to_left):
    explored = explore("x = (1,2,3,4,5)\ny = (1,3,6)", right_to_left)
    found = facts(calculate(explored, "x", "y"))
    for name in ("xy", "yx", "y⁻¹xy", "yxy⁻¹", "x⁻¹y⁻¹xy", "xyx⁻¹y⁻¹"):
        factors = [
            explored.group.generators[a] ** (-1 if b else 1) for a, b in re.findall("([xy])(⁻¹)?", name)
        ]
        assert Perm(found[name]) == reduce(lambda a, b: then(right_to_left, a, b), factors)
    assert facts(calculate(explored, "[x, y]"))["Cycles"] == found["x⁻¹y⁻¹xy"]
    assert facts(calculate(explored, "x^y"))["Cycles"] == found["y⁻¹xy"]
    word = facts(with_word(calculate(explored, "x*y^2*x")))["Word"]
    assert explored.vocabulary.element(word) == explored.vocabulary.element("x*y^2*x")


def test_an_additive_group_has_sums_and_multiples():
    found = calculate(explore("Z_24"), "15", "12")
    assert (facts(found)["x + y"], facts(found)["x − y"], facts(found)["Order"]) == ("3", "3", "8")
    assert texts(powers(found))[:3] == [["x", "15"], ["2x", "6"], ["3x", "21"]]


def test_cycles_and_transpositions_are_not_mistaken_for_pairs():
    explored = explore("Z2 x Z4")
    found = calculate(explored, "(1,2)")
    for name in ("x", "Cycles", "Transpositions"):
        assert explored.vocabulary.element(facts(found)[name]) == found.x


@pytest.mark.parametrize(
    ("x", "y", "message"),
    [
        ("(1,2), (2,3)", "", "Give one element as x"),
        ("(1,2)", "(1,2) times q", "In y, column 13: No generator is called “q”"),
        ("1 2 3 / 1 1 2", "", "the lower row holds the points of the upper row"),
    ],
)
def test_an_error_names_the_field_and_the_cause(x, y, message):
    with pytest.raises(InputError, match=message):
        calculate_alone(False, x, y)


@in_both_orders
def test_the_manual_s_calculations(right_to_left):
    page = (Path(__file__).parents[4] / "docs/elements.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| (?:none|`(.+?)`) \| `(.+?)` \| `(.+?)` \| `(.+?)` \|$", page)
    assert len(rows) > 5
    for group, x, *answers in rows:
        found = (
            calculate(explore(group, right_to_left), x) if group else calculate_alone(right_to_left, x, "")
        )
        assert texts(found)[0][1] == answers[right_to_left], x


@pytest.mark.parametrize(
    "subgroup", ["()", "(1,2)", "(1,2,3)", "(1,2,3,4), (1,3)", "(1,2,3), (2,3,4)", "a, b"]
)
@pytest.mark.parametrize("most", [10_000, 7])
@in_both_orders
def test_cosets_against_brute_force(subgroup, most, right_to_left):
    """With few elements listed, the representatives are found at random."""
    explored = explore("S4", right_to_left)
    chosen = choose_subgroup(explored, (), subgroup)
    members, everything = list(chosen.group.elements()), list(explored.group.elements())
    cosets = CosetList(chosen)
    if most < 24:
        cosets.pairs = CommonTransversal(explored.group, chosen.group, everything.__getitem__, most)
    for is_left in (True, False):
        wanted = {g: frozenset(then(right_to_left == is_left, g, h) for h in members) for g in everything}
        found = [frozenset(cosets.coset(n, is_left)) for n in range(cosets.count)]
        assert found == [wanted[cosets.pairs[n].element] for n in range(chosen.index)]
        assert set(found) == set(wanted.values()) and len(found) == len(set(found))
    equal = [cosets.coset(n, True) == cosets.coset(n, False) for n in range(cosets.count)]
    assert equal == [cosets.pairs[n].are_equal for n in range(cosets.count)]
    assert all(equal) == chosen.is_normal


def test_a_cancelled_transversal_is_taken_up_again():
    cosets = CosetList(choose_subgroup(explore("S5"), (), "(1,2)"))
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        cosets.pairs[59]
    assert len({frozenset(cosets.coset(n, True)) for n in range(60)}) == 60


def test_cosets_wrap_to_the_width_and_large_ones_say_what_is_left_out():
    cosets = CosetList(choose_subgroup(explore("Z_24"), (), "<15>"))
    assert texts(MemberLines(cosets, 5)) == [["{0, 3, 6, 9, 12,"], [" 15, 18, 21}"]]
    assert texts(CosetLines(cosets, 5))[2] == [
        "1 + H",
        "{1, 4, 7, 10, 13,",
        "=",
        "H + 1",
        "{1, 4, 7, 10, 13,",
    ]
    large = CosetList(choose_subgroup(explore("S6"), (), "(1,2,3), (2,3,4,5,6)"))
    assert texts(CosetLines(large, 2))[-1] == ["", " … and 354 more}", "", "", " … and 354 more}"]
    assert large.in_full(1, True).count(", ") == 359


def test_a_listed_set_that_is_no_subgroup_is_said_to_be_none():
    explored = explore("S4")
    assert not choose_subgroup(explored, (), "{(1),(1 2 3),(1 3 2)}").note
    assert "no subgroup" in choose_subgroup(explored, (), "{(1),(1 2 3),(1 2)}").note


@pytest.mark.parametrize("text", ["S4", "Z_24", "Z2 x Z4", "Q8", "()", CUBE], ids=lambda text: text[:8])
def test_each_suggestion_reads_as_a_subgroup_of_the_order_it_states(text):
    explored = explore(text)
    suggestions = suggest_subgroups(prove(estimate(explored)))
    orders = [choose_subgroup(explored, (), each.text).group.order() for each in suggestions]
    assert [int(re.sub(r"\D", "", each.title.partition("of order")[2])) for each in suggestions] == orders
    assert text == "()" or 1 < orders[0] < explored.group.order()
