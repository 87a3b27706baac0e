from itertools import product

import pytest

from permscope import Perm, Puzzle
from permscope.errors import InputError, LimitReached
from permscope.isomorphism.automorphisms import GroupAutomorphisms
from permscope.normal.subgroups import normal_subgroups
from permscope.search.problems import centre
from permscope_desktop.compute import characteristic
from permscope_desktop.compute.automorphism_counts import count_automorphisms, count_if_quick
from permscope_desktop.compute.automorphisms import automorphisms_of
from permscope_desktop.compute.characteristic import judge_normals, moved_by
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document import codec
from permscope_desktop.document.notations import CYCLES, TERMS, WORDS
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import (
    ALL_AUTOMORPHISMS,
    INNER_AUTOMORPHISMS,
    OUTER_AUTOMORPHISMS,
    ByConjugation,
    Image,
    Orbits,
)
from permscope_desktop.document.state import State
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupSurvey
from permscope_desktop.features.subgroups.compute.characteristic import (
    characteristic_note,
    with_characteristic,
)

PARTS = ALL_AUTOMORPHISMS, INNER_AUTOMORPHISMS, OUTER_AUTOMORPHISMS


def explore(text, *route, right_to_left=False, notation=TERMS):
    resolver = Resolver()
    return resolver.explore(resolver.read(text, right_to_left).root, route, notation)


def written(explored):
    return sorted(map(explored.writer.write, explored.group.elements()))


def test_all_the_automorphisms_of_z12():
    assert written(explore("Z_12", ALL_AUTOMORPHISMS)) == ["(1 ↦ 1)", "(1 ↦ 11)", "(1 ↦ 5)", "(1 ↦ 7)"]


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize(
    ("text", "orders"),
    [
        ("D4", (8, 4, 2)),
        ("Q8", (24, 4, 6)),
        ("Z2 x Z4", (8, 1, 8)),
        ("a = (1,2,3)\nb = (2,3,4)", (24, 12, 2)),
    ],
)
def test_what_is_written_reads_back(text, orders, right_to_left):
    for recipe, order in zip(PARTS, orders, strict=True):
        explored = explore(text, recipe, right_to_left=right_to_left)
        elements, writer = list(explored.group.elements()), explored.writer
        assert len(set(written(explored))) == len(elements) == order
        assert [explored.vocabulary.element(writer.write(each)) for each in elements] == elements
        assert explored.scope().read(writer.subgroup(elements[-2:])).order() == (
            explored.group.subgroup(elements[-2:]).order()
        )


def test_the_trivial_group_and_automorphisms_of_automorphisms():
    assert [written(explore("a = ()", recipe)) for recipe in PARTS] == [["()"]] * 3
    twice = explore("Z_5", ALL_AUTOMORPHISMS, ALL_AUTOMORPHISMS)
    assert written(twice) == ["((1 ↦ 2) ↦ (1 ↦ 2))", "((1 ↦ 2) ↦ (1 ↦ 3))"]
    assert twice.vocabulary.element("(1 ↦ 2) ↦ (1 ↦ 3)").order() == 2


def test_long_generators_go_by_their_names():
    whole = explore("S12", ALL_AUTOMORPHISMS)
    assert whole.write(Perm()) == "(a ↦ (1,2,3,4,5,6,7,8,9,10,11,12), b ↦ (1,2))"
    assert whole.vocabulary.element("a ↦ a^-1, b ↦ b").order() == 2


def test_arrows_may_start_from_any_generators_and_need_no_brackets():
    read = explore("D4", ALL_AUTOMORPHISMS).vocabulary.element
    same = "r ↦ r³, s ↦ rs", "(s -> r*s, r -> r^-1)", "s → rs, rs → s", "r |-> r^3, s |-> rs, e |-> e"
    assert len(set(map(read, same))) == 1
    assert explore("Z_12", ALL_AUTOMORPHISMS, Subgroup("1 ↦ 5, 1 ↦ 7")).group.order() == 4


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("r ↦ r³", r"Say where each generator goes, as in \(r ↦ …, s ↦ …\)"),
        ("r ↦ s, s ↦ r", "no homomorphism has these images"),
        ("r ↦ r², s ↦ s", "not one-to-one"),
        ("r ↦ (1,2), s ↦ s", "not in the group whose automorphisms"),
        ("r ↦ , s ↦ s", "missing beside an arrow"),
    ],
)
def test_what_is_no_automorphism_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        explore("D4", ALL_AUTOMORPHISMS).vocabulary.element(text)


@pytest.mark.parametrize(
    ("right_to_left", "composite"), [(False, "r ↦ r³, s ↦ r³s"), (True, "r ↦ r³, s ↦ rs")]
)
def test_automorphisms_compose_in_the_documents_order(right_to_left, composite):
    read = explore("D4", ALL_AUTOMORPHISMS, right_to_left=right_to_left).vocabulary.element
    assert read("(r ↦ r, s ↦ rs) * (r ↦ r³, s ↦ s)") == read(composite)


@pytest.mark.parametrize(("right_to_left", "formula"), [(False, "x ↦ g⁻¹·x·g"), (True, "x ↦ g·x·g⁻¹")])
def test_conjugation_is_what_its_remark_says(right_to_left, formula):
    source = explore("C7 : C3", right_to_left=right_to_left)
    picked = Resolver().map(source, ByConjugation())
    assert formula in picked.remark
    for name in "ab":
        pattern = "{g}*{x}*{g}^-1" if right_to_left else "{g}^-1*{x}*{g}"
        images = {x: source.write(source.vocabulary.element(pattern.format(g=name, x=x))) for x in "ab"}
        label = picked.terms.label(image := picked.phi.apply(source.vocabulary.element(name)))
        assert (label, picked.terms.conjugator(image)) == (f"(a ↦ {images['a']}, b ↦ {images['b']})", name)
    assert (picked.phi.image().order(), picked.codomain.order()) == (21, 42)


def test_the_kernel_of_conjugation_is_the_centre():
    source = explore("SL(2,3)")
    kernel = Resolver().map(source, ByConjugation()).phi.kernel()
    assert set(kernel.elements()) == set(centre(source.group).elements()) != {Perm()}


def test_points_say_which_elements_they_are():
    whole = explore("D4", ALL_AUTOMORPHISMS)
    texts = {point: whole.element_points.text(point) for point in whole.group.points}
    turn = whole.vocabulary.element("r ↦ r, s ↦ rs")
    assert {texts[point]: texts[turn(point)] for point in turn.support()} == {
        "s": "rs",
        "rs": "r²s",
        "r²s": "r³s",
        "r³s": "s",
    }
    part = explore("D4", ALL_AUTOMORPHISMS, Image(Orbits((3,))))
    assert part.element_points.sentence(part.group.points).endswith(": point 3 is r, point 6 is r³.")


def generators(explored):
    return {name: str(perm) for name, perm in explored.group.generators.items()}


def test_saved_routes_keep_their_points_and_generators():
    """They are part of the file format."""
    state = State("D4").with_pick(ByConjugation()).exploring(ALL_AUTOMORPHISMS, OUTER_AUTOMORPHISMS)
    data = codec.encode(state)
    assert data["nodes"][0] == {"pick": {"kind": "conjugation"}}
    assert data["route"] == [{"kind": "automorphism group"}, {"kind": "outer automorphism group"}]
    assert codec.decode(State, data) == state
    for right_to_left, notation in product((False, True), (TERMS, CYCLES, WORDS)):
        whole = explore("D4", ALL_AUTOMORPHISMS, right_to_left=right_to_left, notation=notation)
        assert generators(whole) == {"aut1": "(2,7)(3,6)", "aut2": "(1,2)(3,6)(4,7)"}
    assert generators(explore("D4", OUTER_AUTOMORPHISMS)) == {"aut1": "()", "aut2": "(1,2)"}


def test_the_generators_do_not_depend_on_those_that_the_search_finds(monkeypatch):
    expected = [generators(explore("Q8", recipe)) for recipe in PARTS]
    make = GroupAutomorphisms.__init__

    def otherwise(found, source, order, maps):
        make(found, source, order, [maps[0].then(maps[-1]), *reversed(maps)])

    monkeypatch.setattr(GroupAutomorphisms, "__init__", otherwise)
    assert [generators(explore("Q8", recipe)) for recipe in PARTS] == expected


def test_only_a_modest_group_is_counted_unasked():
    assert count_if_quick(explore("S12").group, 60) is None
    assert [count_automorphisms(explore(text).group).split for text in ("S4", "Z2", "Q8")] == [
        "24: all inner",
        "only the identity",
        "24: 4 inner, 20 outer",
    ]


@pytest.mark.parametrize("text", ["D4", "Q8", "Z2 x Z4", "S3 x S3", "Z2 x S3", "Z2 x A4", "SL(2,3)"])
def test_verdicts_agree_with_trying_every_automorphism(text):
    explored = explore(text)
    group, found = explored.group, automorphisms_of(explored.group)
    normals = list(group.found(normal_subgroups))
    elements = list(map(group.decode, found.points))
    for normal, verdict in zip(normals, judge_normals(group, normals), strict=True):
        points = {point for point, element in enumerate(elements, 1) if normal.contains(element)}
        is_kept = all(set(map(each, points)) == points for each in found.group.elements())
        assert verdict.is_characteristic == is_kept
        if not is_kept:
            _, image = moved_by(explored, verdict.mover, normal)
            assert image.order() == normal.order() and not normal.holds(image.rows)


def test_short_proofs_need_no_automorphisms(monkeypatch):
    def out_of_reach(_):
        raise LimitReached("Too large.")

    monkeypatch.setattr(characteristic, "automorphisms_of", out_of_reach)
    moves = Puzzle.from_gallery("cube3").group.generators
    cube = explore("\n".join(f"{name} = {perm}" for name, perm in moves.items())).group
    reasons = [verdict.reason for verdict in judge_normals(cube, list(cube.found(normal_subgroups)))]
    assert reasons.count("It is the only normal subgroup of its order.") == 9
    assert {"It is the centre.", "It is the derived subgroup."} < set(reasons)
    square = explore("D4")
    catalogue = with_characteristic(SubgroupSurvey(square, only_normal=True).finish())
    assert catalogue.characteristic_count == "3 characteristic, 3 undecided"
    assert characteristic_note(square, square.scope().read("<r>")).sentence.startswith("Perhaps")
