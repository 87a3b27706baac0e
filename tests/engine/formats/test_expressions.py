"""Products and quotients of groups by name, as they are typed."""

import itertools

import pytest

from permscope import InputError
from permscope.errors import Ambiguous
from permscope.formats.opening import read_permutations
from permscope.formats.vocabulary import Vocabulary
from permscope.textbook.named_subgroups import subgroup_named
from permscope.textbook.names import named_group

both_orders = pytest.mark.parametrize("right_to_left", [False, True])


def words(text, right_to_left=False):
    reading = read_permutations(text, right_to_left)
    return reading, Vocabulary(reading.generators, terms=reading.terms, right_to_left=right_to_left)


def refusal(text, kind=InputError):
    with pytest.raises(kind) as caught:
        read_permutations(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "order", "degree"),
    [
        ("Z2 x Z4", 8, 6),
        ("z2xz4", 8, 6),
        ("Z_2 ⊕ Z_4", 8, 6),
        (r"$\mathbb{Z}_{6} \times \mathbb{Z}_4$", 24, 10),
        (r"\left(\mathbb{Z}/2\mathbb{Z}\right)^{3}", 8, 6),
        ("Z/2Z x Z/4Z", 8, 6),
        ("(Z/15Z)^× × U(8)", 32, 12),
        ("Z₂³", 8, 6),
        ("C2^2 x (S3 × C3)", 72, 10),
        ("C2 wr S3", 48, 6),
        (r"C3 x C2 \wr C2 ≀ C2", 384, 11),
        ("C7:C3", 21, 7),
        ("C7x|C3", 21, 7),
        ("C7:C3^2", 63, 10),
        ("C3 ⋉ C7", 21, 7),
        (r"V_4 \rtimes_\varphi C_3", 12, 4),
        ("C8 ⋊_{a^b = a^5} C2", 16, 8),
        ("C2^5 ⋊[g⁻¹ag = b, g⁻¹bg = a] C2", 64, 10),
        ("S4/V4", 6, 3),
        ("S4/S4'", 2, 2),
        ("(S4/V4)/C3", 2, 2),
        ("Z4 x Z4/<(1,2)>", 4, 4),
        ("Z/12Z/⟨4⟩", 4, 4),
        ("D4/{e, r^2}", 4, 4),
        ("SL(2,5)/Z(G)", 60, 5),
        ("GL(2,3)/<[[2,0],[0,2]]>", 24, 4),
        ("GL(3,4)/Z", 60480, 21),
        ("Exercise four\nG = Q8  # the quaternions\nG/Z(G)", 4, 4),
        ("G = <(1,2,3,4), (1,3)>\nN = <(1,3)(2,4)>\nG/N", 4, 4),
        ("G = [[1,1],[0,1]], [[0,1],[1,0]] mod 3\nG/Z(G)", 24, 4),
        ("Let G = Z3 x Z3.", 9, 6),
        ("G := SmallGroup(16, 3);", 16, 8),
    ],
)
@both_orders
def test_an_expression_has_its_order_on_few_points_and_its_labels_read_back(
    text, order, degree, right_to_left
):
    reading, vocabulary = words(text, right_to_left)
    group = reading.group()
    assert (group.order(), group.degree) == (order, degree)
    assert reading.points_are.startswith("The points are")
    some = list(itertools.islice(group.elements(), 12))
    labels = ", ".join(map(reading.terms.label, some))
    assert list(vocabulary.read(labels).elements.perms) == some


@pytest.mark.parametrize(
    ("text", "typed", "label"),
    [
        ("Z2 x Z4", "(1,3) + (1,2)", "(0,1)"),
        ("D4 x Q8", "(s, i)*(r, j)", "(r³s, k)"),
        ("D4 x Z2", "r^2*s", "(r²s, 0)"),
        ("Z3 wr Z2", "(1,0; 1)*(1,0; 0)", "(1,1; 1)"),
        ("C7 ⋊ C3", "b^-1*a*b", "a²"),
        ("C7 ⋊[b a b^-1 = a^2] C3", "b*a", "a²b"),
        ("Q8 ⋊ C3", "a^-1*i*a", "j"),
        ("Z12/<4>", "7 + <4>", "3+N"),
        ("Z12/<4>", "(3+N) + (2+N)", "1+N"),
        ("Z4 x Z4/<(1,2)>", "(3,3)", "(0,1)+N"),
        ("D4/<r^2>", "r³s⟨r²⟩", "rsN"),
        ("D6/<r^3>", "sN*rN", "r²sN"),
        ("Q8/Z(Q8)", "-k", "kN"),
        ("S4/V4", "(3,4)V_4", "(1,2)V4"),
        ("SmallGroup(8,3)", "f2*f1", "f1*f2*f3"),
    ],
)
@both_orders
def test_elements_multiply_as_in_the_book(text, typed, label, right_to_left):
    reading, vocabulary = words(text, right_to_left)
    assert reading.terms.label(vocabulary.element(typed)) == label


@pytest.mark.parametrize(
    ("text", "words", "place"),
    [
        ("S4/S3", "holds x = (1,2,3), but not g⁻¹xg = (2,3,4), where g = (1,2,3,4)", (1, 4)),
        ("D4/<s>", "holds x = s, but not g⁻¹xg = r²s, where g = r", (1, 4)),
        ("D4/{e, r}", "lacks r · r = r²", (1, 4)),
        ("S4/C5", "its order 5 does not divide 24", (1, 4)),
        ("A4/C6", "no subgroup that is isomorphic to C6", (1, 4)),
        ("A4/<(1,2,3), (1,2)>", "“(1,2)” is no element of A4", (1, 14)),
        ("# mine\nG = Z2 x Foo", "“Foo” is not the name of a group", (2, 10)),
        ("Z2 x", "A group is missing", (1, 5)),
        ("C2 x <(1,2,2)>", "twice", (1, 12)),
        ("C5 ⋊ C3", "only trivially", (1, 1)),
        ("C8 ⋊[b^-1*a*b = a^2] C2", "not one-to-one", (1, 6)),
        ("C7 ⋊[a^b = a^3] C3", "there b³ = e", (1, 6)),
        ("C7 ⋊[a = b] C3", "State the action as in b^-1*a*b", (1, 6)),
        ("C2^5 ⋊ C2", "over 25,000 automorphisms", (1, 1)),
        ("S7 ⋊ C2", "up to 2,048 elements", (1, 1)),
        ("C2^99999999999", "from 1 to 1,000", (1, 3)),
        ("C2000 wr C1000", "2,000,000 points", (1, 1)),
        ("C2 x " + "(" * 200 + "C2" + ")" * 200, "limit of 100", (1, 105)),
        ("SmallGroup(16,15)", "There are 14 groups of order 16", (1, 1)),
        ("C2 x SmallGroup(256,1)", "orders 1 to 255", (1, 6)),
        ("8T51", "There are 50 transitive groups of degree 8", (1, 1)),
    ],
)
def test_a_refusal_has_its_witness_and_place(text, words, place):
    error = refusal(text)
    assert words in error.message
    assert (error.line, error.column) == place


def test_several_actions_are_offered_as_whole_texts():
    assert refusal("Week three\nG = C8 : C2  # which?", Ambiguous).choices == tuple(
        (f"b⁻¹ab = {image}; {remarks} of order 2", f"Week three\nG = C8 ⋊[b⁻¹ab = {image}] C2  # which?")
        for image, remarks in [
            ("a³", "semidihedral, 5 elements"),
            ("a⁵", "modular, 3 elements"),
            ("a⁷", "dihedral, 9 elements"),
        ]
    )


@pytest.mark.parametrize(
    ("text", "orders"),
    [
        ("D4/V4", [2, 2]),
        ("C3 x C3 ⋊ C2", [18, Ambiguous]),
        (r"\mathbb{Z}_8 \times \mathbb{Z}_3/C2 x C3", [36, 4]),
    ],
)
def test_other_doubts_are_offered_too(text, orders):
    for (_, choice), order in zip(refusal(text, Ambiguous).choices, orders, strict=True):
        if order is Ambiguous:
            assert len(refusal(choice, Ambiguous).choices) == 2
        else:
            assert read_permutations(choice).group().order() == order


def test_the_only_action_is_stated_in_a_note():
    [note] = read_permutations("C7 ⋊ C3").notes
    assert "a generates C7" in note.message and "b⁻¹ab = a²" in note.message


def test_no_line_is_dropped_in_silence():
    assert "“H” is left out" in read_permutations("H = S3\nZ2 x Z2").notes[0].message
    refusal("(1,2,3)\nZ2 x Z2")


@pytest.mark.parametrize(
    ("text", "title", "label"),
    [
        ("Z12", "Z12", "1"),
        ("G = D_4", "G", "r"),
        ("Q8", None, "i"),
        ("the dihedral group of order 10", None, "r"),
    ],
)
def test_a_name_alone_keeps_its_title_and_gains_terms(text, title, label):
    reading = read_permutations(text)
    assert (reading.title, reading.terms.label(reading.generators["a"])) == (title, label)
    assert reading.points_are


def test_a_name_above_permutations_is_only_their_title():
    assert read_permutations("Z4\n(1,2,3,4)").terms is None


def test_the_subgroup_that_a_name_means():
    s4, q8 = (read_permutations(text).group() for text in ("S4", "Q8"))
    square = named_group("D_4")
    assert subgroup_named(s4, square).generators == square.generators
    assert [str(g) for g in subgroup_named(q8, named_group("C2")).generators.values()] == [
        "(1,3)(2,4)(5,7)(6,8)"
    ]
    assert all(len(g.support()) == 4 for g in subgroup_named(s4, named_group("V4"), True).generators.values())
    with pytest.raises(InputError, match="3 subgroups are isomorphic to C4"):
        subgroup_named(q8, named_group("C4"))
