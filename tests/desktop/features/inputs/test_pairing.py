"""Comparing two groups, without the window: the rows, the sentences, and picks that keep their meaning."""

import pytest

from permscope.errors import InputError, LimitReached
from permscope_desktop.compute.presented import Presented, decide
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.codec import decode, encode
from permscope_desktop.document.presentation_entries import CosetAction, WordImage
from permscope_desktop.document.questions import Named, Subgroup
from permscope_desktop.document.recipes import Derived
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.compare import answers
from permscope_desktop.features.inputs.compare.listing import MapListing, name_images, place_of
from permscope_desktop.features.inputs.compare.pairing import TargetRequest, pair_up
from permscope_desktop.features.presentation.compute import find_map

in_both_orders = pytest.mark.parametrize("right_to_left", [False, True])

PRESENTED_21 = "<x,y | x^7, y^3, y^-1*x*y = x^2>"
CYCLES_21 = "(1,2,3,4,5,6,7), (2,3,5)(4,7,6)"
TRIANGULAR = "[[1,1],[0,1]], [[2,0],[0,1]] mod 7"


def paired(state):
    resolver = Resolver()
    typed = resolver.read(state.text, state.right_to_left)
    is_presented = isinstance(typed.root, Presented) and not state.route
    source = decide(typed.root) if is_presented else resolver.explore(typed.root, state.route, state.notation)
    return pair_up(source, TargetRequest.of(state, typed.reading.title or "Group"))


def comparing(text, target, right_to_left=False, route=()):
    return State(text, right_to_left=right_to_left).at(route).with_entries(target=target)


def listed(pairing, **filters):
    listing = MapListing(pairing, **filters)
    assert listing.extend(1000)
    return listing


@in_both_orders
@pytest.mark.parametrize(
    ("text", "target", "counts"),
    [
        ("Z_24", "Z_18", (6, 0, 0)),
        ("S4", "S3", (10, 6, 0)),
        ("D4", "<r>", (4, 0, 0)),
        ("Z4 x Z4", "<(1,2)>", (16, 12, 0)),
        ("Z_2", "<(1,2), (3,4)>", (4, 0, 3)),
        ("Q8", "itself", (28, 24, 24)),
        ("S3", "<s,t | s^2, t^2, (st)^3>", (10, 6, 6)),
        ("<a,b | a^2, b^3>", "S3", (12, 6, 0)),
        ("<x,y | yxyx^-1, xyxy^-1>", "itself", (28, 24, 24)),
    ],
)
def test_the_list_and_the_count_agree(text, target, counts, right_to_left):
    pairing = paired(comparing(text, target, right_to_left))
    from_list, counted = answers.counts_in(listed(pairing)), answers.count_maps(pairing)
    assert (from_list.all, from_list.onto, from_list.one_to_one) == counts
    assert (counted.all, counted.onto, counted.one_to_one) == counts
    assert sum(row.size for row in listed(pairing, only_onto=True).rows) == counts[1]
    assert sum(row.size for row in listed(pairing, only_one_to_one=True).rows) == counts[2]


def test_rows_are_in_both_groups_own_terms_and_name_the_image():
    pairing = paired(comparing("Z_6", "Q8"))
    listing = listed(pairing)
    assert {row.cells() for row in listing.rows} == {("1 ↦ 1", "order 1", "1"), ("1 ↦ −1", "order 2", "1")}
    pairing = paired(comparing("Z_3", "<t | t^3>"))
    rows = listed(pairing, only_onto=True).rows
    name_images(pairing, rows)
    assert {row.cells() for row in rows} == {("1 ↦ t", "≅ C₃", "1"), ("1 ↦ t^-1", "≅ C₃", "1")}


def test_a_long_row_starts_with_what_tells_it_apart():
    rows = listed(paired(comparing("Z2 x Z2 x Z2", "Z2 x Z2 x Z3"))).rows
    assert all(not row.cells()[0].split(" ↦ ")[1].startswith("(0,0,0)") for row in rows[1:])


@pytest.mark.parametrize("target", ["<(1,2,3)>", "A3", "H", "<a>"])
def test_why_s3_does_not_map_onto_its_subgroup_of_order_3(target):
    pairing = paired(comparing("S3", target).naming(Named("H", Subgroup("(1,2,3)"))))
    listing = listed(pairing)
    assert answers.total_text(listing, answers.counts_in(listing)) == f"S3 → {target}: 1 homomorphism"
    reason = answers.explain_trivial(pairing)
    assert reason.startswith("Only the trivial map. ") and "S3" in reason and target in reason


@pytest.mark.parametrize(
    ("text", "target", "sentence"),
    [
        ("D4", "Q8", "Not isomorphic: D4 has 5 elements of order 2, and Q8 has 1."),
        ("<a,b | a^2, b^2>", "D4", "Not isomorphic: G is infinite, and D4 has order 8."),
        ("<x,y | yxyx^-1, xyxy^-1>", "Q8", "G is isomorphic to Q8."),
        ("Z_6", "Z_6", "Z_6 is isomorphic to the target."),
        ("A5", "itself", "A5 is isomorphic to itself."),
    ],
)
def test_the_verdict_has_the_groups_titles(text, target, sentence):
    assert answers.judge(paired(comparing(text, target))).text == sentence


@pytest.mark.parametrize(
    ("target", "message"),
    [
        ("<q>", "The target: .*q"),
        ("<t | >", "must be finite"),
        ("Z", "Z is infinite"),
        ("<t | t^", "The target: "),
    ],
)
def test_a_target_that_cannot_be_read_says_why(target, message):
    with pytest.raises(InputError, match=message):
        paired(comparing("S3", target))


def test_a_list_that_meets_a_limit_keeps_its_rows_and_claims_no_count(monkeypatch):
    monkeypatch.setattr("permscope_desktop.features.inputs.compare.listing.MOST_SIFTED", 2)
    listing = MapListing(paired(comparing("Z_12", "Z_12")))
    with pytest.raises(LimitReached, match="stops after 2 rows"):
        listing.extend(50)
    assert answers.counts_in(listing) is None
    assert answers.partial_text(listing, None) == "Only the first 2 rows."
    assert answers.total_text(listing, None) == "Z_12 → the target: at least 2"


def test_a_conjugate_map_is_found_in_its_row():
    pairing = paired(comparing("S3", "S4"))
    rows, g = listed(pairing).rows, pairing.target.element("(1,2,3,4)")
    places = [place_of(pairing, rows, [g.inverse() * x * g for x in row.images]) for row in rows]
    assert places == list(range(len(rows)))


def same_subgroup(old, old_vocabulary, new, new_vocabulary):
    texts = map(ElementWriter(old_vocabulary).write, old.generators.values())
    return old.order() == new.order() and all(new.contains(new_vocabulary.element(text)) for text in texts)


@in_both_orders
@pytest.mark.parametrize(
    ("text", "route", "target"),
    [
        (CYCLES_21, (), "C7 : C3"),
        ("C7 : C3", (), CYCLES_21),
        (TRIANGULAR, (), PRESENTED_21),
        (PRESENTED_21, (CosetAction(),), TRIANGULAR),
        (PRESENTED_21, (CosetAction(),), CYCLES_21),
        ("GL(2,3)", (), "S4"),
        ("GL(2,3)", (Derived(),), "A4"),
        ("S3 x S3", (), "S3"),
        ("D4", (), "<r, s>"),
    ],
)
def test_a_pick_keeps_its_kernel_and_image_in_the_other_order(text, route, target, right_to_left):
    state = comparing(text, target, right_to_left, route)
    old, new = paired(state), paired(state.with_direction(not right_to_left))
    for row in listed(old).rows:
        pick = decode(State, encode(state.with_pick(old.pick(row.images)))).node.pick
        before, after = (Resolver().map(side.source, pick) for side in (old, new))
        assert tuple(map(before.phi.apply, old.group.generators.values())) == row.images
        assert before.codomain.order() == old.target.group.order()
        assert same_subgroup(
            before.phi.kernel(), old.source.vocabulary, after.phi.kernel(), new.source.vocabulary
        )
        assert same_subgroup(
            before.phi.image(), old.target.vocabulary, after.phi.image(), new.target.vocabulary
        )


def test_a_pick_keeps_its_images_too_where_it_can_and_is_refused_for_other_generators():
    state = comparing("S3", "D3")
    old, new = paired(state), paired(state.with_direction(True))
    pick = old.pick(answers.judge(old).images)
    phi = Resolver().map(new.source, pick).phi
    assert [new.target.vocabulary.terms.label(phi.apply(g)) for g in new.group.generators.values()] == [
        image for _, image in pick.pairs
    ]
    with pytest.raises(InputError, match="picked for other generators"):
        Resolver().map(paired(comparing("S4", "D3")).source, pick)


@in_both_orders
@pytest.mark.parametrize("target", [CYCLES_21, TRIANGULAR, PRESENTED_21])
def test_a_map_from_a_presented_group_keeps_its_kernel_in_the_other_order(target, right_to_left):
    state = comparing("<x,y | x^7, y^3>", target, right_to_left)
    pairing = paired(state)
    other = paired(state.with_direction(not right_to_left))
    for row in listed(pairing, only_onto=True).rows:
        picked = state.with_word_map(typed := pairing.word_map(row.images)).exploring(WordImage(typed)).at(())
        turned = picked.with_direction(not right_to_left)
        assert turned.with_direction(right_to_left) == picked
        assert turned.nodes[1].route == (WordImage(turned.node.sheet.map),)
        assert pairing.read_word_map(typed) == row.images
        before = find_map(pairing.source.presented, typed).phi.kernel()
        after = find_map(other.source.presented, turned.node.sheet.map).phi.kernel()
        assert after.index() == 21 and all(map(after.contains, before.words))
