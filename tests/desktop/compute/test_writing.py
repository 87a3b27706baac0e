"""What is shown reads back, and what is typed means what a book means, in each notation and order."""

import re
from pathlib import Path
from random import Random

import pytest

from permscope.errors import InputError, NotAHomomorphism, NotAMember
from permscope.formats.analysis import analyse_reading
from permscope.formats.reader import read_group
from permscope.perm import Perm
from permscope_desktop.compute.orders import estimate, prove, summarise_map
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document import recipes as r
from permscope_desktop.document.notations import NOTATIONS
from permscope_desktop.document.presentation_entries import CosetAction, WordImage, WordMap
from permscope_desktop.document.questions import Centraliser, ConjugateElements, Subgroup
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation.compute import find_map, present_group, translate
from permscope_desktop.features.structure.compute.splitting import choices, take_apart
from permscope_desktop.features.subgroups.compute.questions import answer
from permscope_desktop.shell.terminal_report import analysis_text

MANUAL = (Path(__file__).parents[3] / "docs" / "notation.md").read_text("utf-8")
V4 = "(1,2)(3,4), (1,3)(2,4)"
both_orders = pytest.mark.parametrize("right_to_left", [False, True])


def explored(text, route=(), right_to_left=False, notation="terms"):
    resolver = Resolver()
    return resolver.explore(resolver.read(text, right_to_left).root, route, notation)


def quotient(text):
    return (r.Image(r.Cosets(text)),)


@both_orders
@pytest.mark.parametrize(
    ("text", "route"),
    [
        *((text, ()) for text in ("Z_24", "U(20)", "Z2 x Z4", "Q8", "D4", "V4", "SL(2,3)", "S4", "S3 x Z2")),
        ("C12", (Subgroup("a^3"),)),
        ("S4", (Subgroup("(1,2,3), (1,2)(3,4)"),)),
        ("SL(2,3)", (r.Derived(),)),
        ("S4", quotient(V4)),
        ("Z4 x Z4", quotient("<(1,2)>")),
        ("Q8", quotient("{1, -1}")),
        ("SL(2,3)", quotient("[[2,0],[0,2]]")),
        ("Z_24", (*quotient("12"), *quotient("4+N"))),
    ],
)
def test_what_is_shown_reads_back_and_multiplies(text, route, right_to_left):
    resolver, rng = Resolver(), Random(1)
    root = resolver.read(text, right_to_left).root
    for notation in NOTATIONS:
        here = resolver.explore(root, route, notation)
        for x, y in ([here.group.random_element(rng) for _ in "xy"] for _ in range(6)):
            first, second = here.write(x, None), here.write(y, None)
            assert here.vocabulary.element(first) == x, first
            assert here.vocabulary.element(f"({first})*({second})") == here.multiply(x, y), (first, second)
            listed = here.writer.subgroup([x, y])
            assert set(here.vocabulary.read(listed).elements.perms) - {Perm()} == {x, y} - {Perm()}, listed


@both_orders
@pytest.mark.parametrize(
    ("group", "typed", "shown"),
    [
        *re.findall(r"^\| `([A-Z].*)` \| `(.*)` \| `(.*)` \|$", MANUAL, re.MULTILINE),
        *(("Z_24", typed, "22") for typed in ("3-5", "-2", "-(1+1)", "11a^2", "a^-2")),
        *(("Q8", typed, "−k") for typed in ("-k", "−k", "ji", "-(ij)", "i*-j", "(-1)k", "k'", "j/(-i)")),
        ("Q8", "-k^2", "1"),
        pytest.param("Z_24", "(" * 100 + "1" + ")" * 100, "1", id="nested"),
        ("D4", "rs^2", "r"),
        ("D4", "r²s⁻¹", "r²s"),
        ("U(20)", "3^-1", "7"),
        ("SL(2,3)", "[[1,1],[0,1]]^2*[[0,1],[2,0]]", "[[1,1],[2,0]]"),
        ("SL(2,3)", "[[1,1],[0,1]][[1,0],[1,1]]", "[[2,1],[1,1]]"),
        ("SL(2,3)", "-[[1,1],[0,1]]", "[[2,2],[0,2]]"),
    ],
)
def test_own_terms_mean_what_the_book_means(group, typed, shown, right_to_left):
    here = explored(group, (), right_to_left)
    assert here.write(here.vocabulary.element(typed)) == shown


@pytest.mark.parametrize(
    ("group", "typed", "order"),
    [
        ("Z_24", "<15>", 8),
        ("Z4 x Z4", "<(2,0),(0,2)>", 4),
        ("Q8", "{1, -1}", 2),
        ("D4", "[(1,3),(2,4)]", 4),
        ("S4", "{(1),(1 2 3),(1 3 2)}", 3),
    ],
)
def test_subgroups_are_typed_as_lists(group, typed, order):
    assert explored(group).scope().read(typed).order() == order


@pytest.mark.parametrize(
    ("group", "typed", "cause"),
    [
        ("U(20)", "3*4", "shares the factor 4"),
        ("Z_24", "15 12", "between two numbers"),
        ("Z_24", "15+", "missing"),
        ("Z_24", "(" * 102 + "1" + ")" * 102, "nested too deeply"),
        ("Q8", "i*q", "“q” is not an element"),
        ("Q8", "(i", "never closed"),
        ("Q8", "i∘j", "left to right"),
        ("D4", "-r", "minus sign"),
        ("SL(2,3)", "[[1,1],[1,1]]", "determinant"),
    ],
)
def test_a_mistake_is_named(group, typed, cause):
    with pytest.raises(InputError, match=cause):
        explored(group).vocabulary.read(typed)


def test_an_outsider_is_named_in_the_terms():
    with pytest.raises(NotAMember, match=r"^5 is not in the group"):
        explored("Z_24", (Subgroup("3"),)).scope().read("5")


def test_a_quotient_is_written_in_cosets():
    here = explored("Z_12", quotient("4"))
    assert [here.write(here.vocabulary.element(text)) for text in ("1", "(3+N)+(3+N)", "4+N")] == [
        "1+N",
        "2+N",
        "N",
    ]
    here = explored("S4", quotient(V4))
    assert here.write(here.vocabulary.element("(3,4)N")) == "(1,2)N"


@both_orders
def test_a_failing_relator_fails_in_the_order_shown(right_to_left):
    text = "a = (1,2,3,4,5,6,7)\nb = (2,3,5)(4,7,6)"
    here, images = explored(text, (), right_to_left), r.Images((("a", "a"), ("b", "b^2")))
    with pytest.raises(NotAHomomorphism) as caught:
        Resolver().map(here, images)
    relator, image = re.search(r": (.*) is the identity .* image is (.*)\.", str(caught.value)).groups()
    assert not here.vocabulary.element(relator)
    assert here.vocabulary.element(relator.replace("b", "(b^2)")) == Perm(image)


@both_orders
def test_relators_conjugators_and_labels_are_true_in_the_order(right_to_left):
    here = explored("a = (1,2,3,4,5,6,7)\nb = (2,3,5)(4,7,6)", (), right_to_left)
    read = here.vocabulary.element
    assert not any(read(line.removesuffix(" = 1")) for line in present_group(here).lines)
    (g,) = answer(here.scope(), ConjugateElements("a", "a^2")).lines
    assert read(f"({g})^-1*a*({g})") == read(f"a^({g})") == read("a^2")
    for pick in (r.Cosets("b"), r.Cosets("()"), r.SubgroupClass("b")):
        phi = Resolver().map(here, pick).phi
        start = next(label for label in phi.target.labels if len(label) == 3)
        for label in set(phi.target.labels) - {start}:
            word = label[1:-1].replace(start[1], "()")
            if isinstance(pick, r.Cosets):
                assert label.endswith(f"*{start[1]}]") == right_to_left
                assert phi.apply(read(word))(start) == label
            else:  # the element that takes H to g⁻¹·H·g
                by = read(label[3:-1])
                assert phi.apply(by.inverse() if right_to_left else by)(start) == label


@both_orders
def test_permutations_obey_a_presentation_as_it_is_written(right_to_left):
    text, relator = "<a, b | a^7, b^3, b^-1*a*b*a^-2>", "b^-1*a*b*a^-2"
    acting = explored(text, (CosetAction("b"),), right_to_left)
    assert not acting.vocabulary.element(relator)
    images = WordMap(tuple((name, str(perm)) for name, perm in acting.group.generators.items()))
    assert explored(text, (WordImage(images),), right_to_left).group.generators == acting.group.generators
    out = find_map(Resolver().read(text, right_to_left).root, images)
    product = str(acting.vocabulary.element("a*b"))
    assert translate(out, "a*b", False).text == product
    assert str(acting.vocabulary.element(translate(out, product, True).text)) == product
    back = find_map(acting, WordMap((("a", "a"), ("b", "b")), text))
    assert str(acting.vocabulary.element(translate(back, product, False).text)) == product
    assert translate(back, "a*b", True).text == product


def test_another_order_or_notation_computes_nothing_again():
    resolver, text = Resolver(), "a = (1,2,3,4)(5,6)\nb = (1,2)"
    route = (r.Kernel(r.Orbits((5,))), r.Stabiliser((1,)), r.Found(Centraliser("(2,3,4)")))
    found = []
    for right_to_left, notation in ((False, "terms"), (True, "terms"), (True, "words")):
        here = resolver.explore(resolver.read(text, right_to_left).root, route, notation)
        assert (here.right_to_left, here.notation) == (right_to_left, notation)
        found.append(summarise_map(prove(estimate(here)), resolver, r.Orbits((2,))))
    assert len({(each.source.group, each.picked.phi) for each in found}) == 1


@pytest.mark.parametrize("pick", [r.Cosets("(1,2)"), r.SubgroupClass("(1,2,3)")])
def test_a_route_through_cosets_outlives_a_change_of_order(pick):
    image = (r.Image(pick),)
    for point in explored("S4", image).group.points:
        state = State("S4").at((*image, r.Stabiliser((point,))))
        turned = state.with_direction(True)
        assert explored("S4", turned.route, True).group.order() == explored("S4", state.route).group.order()
        assert turned.node.route == turned.route and turned.with_direction(False) == state


@both_orders
@pytest.mark.parametrize(
    "text", ["Z2 x Z2 x Z9", "U(8) x Z3", "SL(2,3)", "GL(2,4)", "S3 wr Z2", "Z7 ⋊ Z3", "Q16/Z2"]
)
def test_every_element_reads_back_as_terms_and_as_cycles(text, right_to_left):
    here, rng = explored(text, (), right_to_left), Random(2)
    for x in (here.group.random_element(rng) for _ in range(12)):
        assert (
            here.vocabulary.element(here.write(x, None))
            == x
            == here.vocabulary.element(here.writer.cycles(x))
        )


def test_the_structure_tab_gives_its_subgroups_as_cycles_that_are_no_pairs():
    here = explored("Z2 x Z2")
    picks = [choice.pick for part in take_apart(here).top if not part.route for choice in choices(part)]
    assert [Resolver().map(here, pick).phi.kernel().order() for pick in picks] == [2] * len(picks) != []


def test_the_printed_report_adds_terms_only_where_there_are_some():
    assert "own terms\n  a = i\n  b = j\n" in analysis_text(analyse_reading(read_group("Q8")))
    assert "own terms" not in analysis_text(analyse_reading(read_group("S4")))


def test_pasted_code_keeps_its_order_and_says_so():
    reading = Resolver().read("a := (1,2);; b := (2,3);; G := Group(a*b);", True).reading
    assert list(reading.generators.values()) == [Perm("(1,3,2)")]
    assert any("left to right" in note.message for note in reading.notes)
