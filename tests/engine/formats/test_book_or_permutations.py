"""Texts from a book that could be permutations too, and the documents that hold them as those."""

import json

import pytest

from permscope import Group, Perm, load
from permscope.chains import group as chains
from permscope.errors import Ambiguous, InputError
from permscope.formats.reader import read_group
from permscope.formats.vocabulary import Vocabulary

NO_GROUP = "+,0,1,2\n0,0,2,1\n1,1,0,2\n2,2,1,0"
LOOP = ",0,1,2,3,4\n0,0,1,2,3,4\n1,1,0,3,4,2\n2,2,4,0,1,3\n3,3,2,4,0,1\n4,4,3,1,2,0"
SIX = ",e,r,t,s,u,v\ne,e,r,t,s,u,v\nr,r,t,e,u,v,s\nt,t,e,r,v,s,u\ns,s,v,u,e,t,r\nu,u,s,v,r,e,t\nv,v,u,s,t,r,e"


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"[[1,2],[3,4]] {ring}"
            for ring in ("(mod 5)", "(modulo 5)", "(over Z5)", "(in F5)", "in GL(2,5)")
        ),
        *(f"{title}\n[[1,2],[3,4]]" for title in ("mod 5", "Over GF(5)", "Matrices mod 5:")),
        "[[1,2],[3,4]]\n(mod 5)",
        "My group\nLet A = [[1,2],[3,4]] mod 5",
        "Subgroup of GL_2(Z_5)\n[[1,2],[3,-1]]",
        "```\n[[1,2],[3,4]] mod 5\n```",
        r"\begin{pmatrix}1&2\\3&4\end{pmatrix} (\text{mod } 5)",
    ],
)
def test_matrices_with_a_ring_are_matrices(text):
    group = Group(text)
    assert group.order() == 8 and list(map(group.label, group.generators.values())) == ["[[1,2],[3,4]]"]


@pytest.mark.parametrize(
    ("text", "order"),
    [
        *[("(Z_2)^3", 8), ("(ℤ₂)³", 8), ("(z2)^3", 8), ("(Z2 x Z4)^2", 64), ("G = (Dic3 x Z2)", 24)],
        *[
            ("(C2 wr C3)", 24),
            ("Z^*_8", 4),
            ("Z*_10", 4),
            (r"D_{2\cdot 4}", 8),
            ("Aff(Z_5)", 20),
            ("F_20", 20),
        ],
        *[("(Z_6, +_6)", 6), ("<Z_6, +>", 6), ("(U(9), ·)", 6), ("Z12/4Z", 4), ("SL(2,5)/{I,-I}", 60)],
        *[("AGL(1,5)/<x -> x+1>", 4), ("|  | e | a |\n|--|--|--|\n| **e** | e | a |\n| **a** | a | e |", 2)],
    ],
)
def test_a_books_spelling_gives_its_group(text, order):
    assert Group(text).order() == order


@pytest.mark.parametrize(
    ("text", "generator"),
    [
        ("(A1 C2 S3)", "(A1,C2,S3)"),
        ("(A1 x B2)", "(A1,x,B2)"),
        ("Over the hill\n[[1,2],[3,4]]", "(1,2)(3,4)"),
        ("Doubling mod 5\n[[1,2],[3,4]]", "(1,2)(3,4)"),
        ("[[1,2],[3,4]] (in out)", "(1,2)(3,4)(in,out)"),
        ("SmallGroup(4,1)\n(1,2,3,4)", "(1,2,3,4)"),
        ("# permutations\n(Z2 x Z3)", "(Z2,x,Z3)"),
    ],
)
def test_other_permutations_stay_so(text, generator):
    assert list(read_group(text).generators.values()) == [Perm(generator)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[[1,2],[2,4]] (mod 5)", "determinant is 0"),
        ("[[2,0],[0,1]] in SL(2,5)", "with determinant 2"),
        ("[[1,1],[0,1]] in GL(3,5)", "it is 2×2"),
        (NO_GROUP, "no identity"),
        (",a,b,c\na,a,c,b\nb,c,b,a\nc,b,a,c", "no identity"),
        (LOOP, "not associative"),
        ("D_{2n}", "Put a number"),
        ("Aut(Z8)", "not known by name"),
        ("S100000 : C2", "up to 2,048 elements"),
        ("C600000 x C600000 x Z0", "1,200,000 points"),
    ],
)
def test_refusals_say_why(text, words):
    with pytest.raises(InputError, match=words):
        read_group(text)


@pytest.mark.parametrize("text", [SIX, SIX.replace(",r,", " ,r ,", 1)])
def test_a_table_that_names_its_rows_has_no_notes_on_images(text):
    reading = read_group(text)
    assert reading.terms and reading.notes == ()


def test_a_group_explorer_file_is_read_in_the_encoding_that_it_declares(tmp_path):
    path = tmp_path / "c2.group"
    path.write_text(
        '<?xml version="1.0" encoding="windows-1253"?><group><multtable><row>0 1</row><row>1 0</row>'
        "</multtable><representation><element>e</element><element>α</element></representation></group>",
        "cp1253",
    )
    assert load(path).element("α").order() == 2


def test_the_dihedral_note_is_given_for_a_number_in_brackets():
    assert "of order 16" in read_group("D(8)").notes[0].message


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("[[1,2],[3,4]] (mod 5)", "(1,2)(3,4)(5,mod)"),
        ("(Z2 x Z3)", "(Z2,x,Z3)"),
        (NO_GROUP, "(1,2)"),
        (SIX, "()"),
    ],
)
def test_an_older_document_keeps_its_permutations(tmp_path, version, text, first):
    path = tmp_path / "old.permscope"
    path.write_text(json.dumps({"format": "permscope", "version": version, "text": text.split("\n")}))
    group = load(path)
    assert next(iter(group.generators.values())) == Perm(first)
    assert all(group.element(name) == perm for name, perm in group.generators.items())


def test_a_subgroups_name_is_not_settled_by_the_order_of_factors():
    with pytest.raises(Ambiguous, match="3 normal subgroups"):
        read_group("Z2 x Z4/Z2")


def test_cycles_with_spaces_permute_the_points_of_a_quotient():
    reading = read_group("S4/V4")
    words = Vocabulary(reading.generators, terms=reading.terms)
    for element in reading.group().elements():
        assert words.element(str(element).replace(",", " ")) == element
    assert words.element("(1 3)V4") == words.element("(1,3)") != Perm("(1,3)")
    assert "write (1,3)" in words.read("(1 3)").note and not words.read("(1 3)V4").note


def test_a_letter_in_brackets_is_the_subgroups_own_in_a_quotient():
    reading = read_group("S4/V4")
    turn = reading.terms.element("(1,2,3)")
    assert Vocabulary({"a": turn}, terms=reading.terms).element("(a)") == turn


def test_an_arrow_closes_no_bracket_in_a_field():
    reading = read_group("AGL(1,5) x C2")
    typed = Vocabulary(reading.generators, terms=reading.terms).read("<(x -> x+1, e), (x -> 2x, a)>")
    assert [perm.order() for perm in typed.elements.perms] == [5, 4]


@pytest.mark.parametrize(("text", "order"), [("C2^50", 2**50), ("C2 wr C30", 30 * 2**30)])
def test_an_order_that_a_theorem_gives_needs_no_other_proof(monkeypatch, text, order):
    monkeypatch.delattr(chains, "proven_table")
    assert Group(text).order() == order
