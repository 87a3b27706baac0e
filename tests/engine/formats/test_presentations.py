import json
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permscope import FpGroup, Group, InputError, LimitReached, Progress, Word, load
from permscope.formats.examples import examples
from permscope.formats.opening import Opened, read_permutations
from permscope.formats.presentations import is_presentation, read_presentation, read_words, report
from permscope.formats.reader import read_group
from permscope.presented.presentation import Presentation
from permscope_desktop.shell.terminal_report import report_on

A5 = "<a, b | a^2, b^3, (a*b)^5>"
FREE = 'F := FreeGroup("a","b");;\n'
SPELLINGS = [
    "<a,b | a^2, b^3, (ab)^5>",
    "⟨a, b ∣ a², b³, (ab)⁵⟩",
    r"$G = \langle a, b \mid a^{2} = b^3 = (ab)^5 = 1 \rangle$.",
    r"\[ \left\langle a, b \,\middle\vert\, a^2, b^3, (a \cdot b)^5 \right\rangle \cong A_5 \]",
    "<a,b : a^2 = b^3 = (ab)^5 = e>",
    "<a,b; a^2; b^3; (ab)^5>",
    "{a, b | a**2, b**3, (a*b)**5}",
    "{a, b : 1 = a^2 = b^3 = (ab)^(5)}",
    "gp(a, b | aa, bbb, (ab)5)",
    "a, b | a^2, b^3, (ab)^5",
    "a, b : a^2 = 1, b^3 = 1, (ab)^5 = 1.",
    "a, b; a^2, b^3, (ab)^5",
    "The (2,3,5) triangle group\n# a note\nLet G = <a, b |  // generators\n  a^2\n  b^3,\n  (a\n b)^5\n>",
    "<a,b |\n a^2, b^3, (ab)^5\n> # the end",
    "G := Group<a,b |\n a^2, b^3, (a*b)^5\n> ;",
    "A5\nΔ(2,3,5) = <a b | a^2 = b^3\n = (ab)^5 = 1>",
    "Icosahedral group\na, b | a^2, b^3, (ab)^5",
    "Generators: a, b\nRelations: a^2, b^3, (ab)^5",
    "Finitely presented group < a, b | a^2, b^3, (a*b)^5 >",
    FREE + "a := F.1;; b := F.2;;\nG := F / [ a^2, b^3,\n (a*b)^5 ];",
    FREE + "G := F/[F.1^2, F.b^3, (F.1*F.2)^5, One(F)];",
    FREE + "AssignGeneratorVariables(F);\nc := a*b;\nrels := [a^2, b^4/b, c^5];\nF/rels;",
    FREE + "G := F/[a^2, b^3]; H := G/[(G.1*G.2)^5];",
    FREE + "G := F/[[a, a^-1], [b^3, One(F)], [(a*b)^5, One(F)]];",
    "F := FreeGroup(2);; g := GeneratorsOfGroup(F);; a := g[1];; b := F.2;; G := F/[a^2,b^3,(a*b)^5];",
    'gap> F := FreeGroup(["a", "b"]);\n<free group on the generators [ a, b ]>\n'
    "gap> AssignGeneratorVariables(F);\n#I  Assigned the global variables [ a, b ]\n"
    "gap> G := F/[a^2, b^3,\n> (a*b)^5];\n<fp group on the generators [ a, b ]>\ngap> Size(G);\n60\n"
    "gap> P := Image(IsomorphismPermGroup(G));\nGroup([ (2,3)(4,5), (1,2,4) ])\n"
    "gap> Subgroup(G,[a]);",
    "F/[a^2, b^3, (ab)^5]",
    "rels := [a^2, b^3, (a*b)^5];\nG := F/rels;",
    "> G<a,b> := Group< a, b | a^2 = b^3 = 1, (a*b)^5 >;\n> Order(G);\n60",
    "F<a,b> := FreeGroup(2);\nG<x,y> := quo< F | a^2 = Id(F), b^3, (a*b)^5 >;",
    "sage: F.<a,b> = FreeGroup()\nsage: G = F / [a^2, b^3, (a*b)^5]\nsage: G.order()\n60",
    "F = FreeGroup('a, b')\nx, y = F.gens()\nG = F.quotient([x**2, y**3, (x*y)**5])",
    ">>> from sympy.combinatorics.free_groups import free_group\n"
    '>>> F, a, b = free_group("a, b")\n>>> G = FpGroup(F, [a**2,b**3,\n...   (a*b)**5])\n>>> G.order()\n60',
]


def read(text):
    return str(read_presentation(text).presentation)


@pytest.mark.parametrize("text", SPELLINGS)
def test_one_presentation_in_many_forms(text):
    assert is_presentation(text)
    assert read(text) == A5


@pytest.mark.parametrize(
    ("text", "word", "topic"),
    [
        ("[a,b]", "a^-1*b^-1*a*b", "commutator"),
        ("Comm(a,b)", "a^-1*b^-1*a*b", None),
        ("(a,b)", "a^-1*b^-1*a*b", "round"),
        ("[a,b,c]^1", "b^-1*a^-1*b*a*c^-1*a^-1*b^-1*a*b*c", "left-normed"),
        ("ab'c⁻¹", "a*b^-1*c^-1", None),
        ("a^b", "b^-1*a*b", None),
        ("a^{bc}", "c^-1*b^-1*a*b*c", None),
        ("a/b*c", "a*b^-1*c", None),
        ("abAB^2", "a*b*a^-1*b^-2", "capitals"),
        ("a2b", "a^2*b", "digits"),
        ("a^(120)", "a^120", None),
        (f"(a^b)^{10**40}", f"b^-1*a^{10**40}*b", None),
    ],
)
def test_words(text, word, topic):
    reading, notes = read_presentation(f"<a,b,c | {text}>"), []
    assert reading.presentation.relators == (Word(word),)
    assert read_words(text, "abc", notes) == ([Word(word)], False)
    for found in (reading.notes, notes):
        assert topic in {note.topic for note in found} if topic else not found


@pytest.mark.parametrize(
    ("text", "expected", "topic"),
    [
        ("<a,b | a^2 = b^2 = abab>", "<a, b | a^2*b^-2, b*a^-1*b^-1*a^-1>", "chain"),
        ("<d,e | d^2 = e>", "<d, e | d^2*e^-1>", "e"),
        ("<a,b>", "<a, b | >", "free"),
        ("FreeGroup(2)", "<f1, f2 | >", "free"),
        ("F/[F.2^3]", "<f1, f2 | f2^3>", "inferred"),
        ("Z\n<a | ∅>", "<a | >", "title"),
        ("F = FreeGroup(2)\nF/[x0^2]\nF/[x1^2]", "<x0, x1 | x1^2>", "groups"),
        ("F/[[a,b]]", "<a, b | a*b^-1>", "pairs"),
        ("F/[a^2, [a,b]]", "<a, b | a^2, a^-1*b^-1*a*b>", "commutator"),
    ],
)
def test_choices_get_notes(text, expected, topic):
    assert read(text) == expected
    assert topic in {note.topic for note in read_presentation(text).notes}


@pytest.mark.parametrize(
    ("text", "line", "column", "words"),
    [
        ("<a,b | a^", 1, 9, "After ^"),
        ("<a,b | a^2,\n b^3", 1, 1, "never closed"),
        ("<a,b |\n a^2, c>", 2, 7, "No generator is called “c”"),
        ("<a,a | >", 1, 4, "twice"),
        ("<a,B | A>", 1, 8, "No generator"),
        ("<a,b | a = >", 1, 10, "missing"),
        ("<a,b | a | b>", 1, 10, "one bar"),
        ("<a | a^2>\nb^3", 2, 1, "has ended"),
        ("<x1,…,x4 | >", 1, 5, "dots"),
        ("<a,b | (ab)^1000000000000>", 1, 12, "1,000,000"),
        ("<a | " + "(" * 101 + "a", 1, 106, "nested"),
        ("F := FreeGroup(10001);", 1, 15, "10,000"),
        (FREE + "r := [a^2];\nAdd(r, b^3);\nF/r;", 3, 1, "never run"),
        (FREE + "for i in [1..3] do\n a := a*b;\nod;\nF/[a];", 2, 1, "never run"),
        (FREE + "G F/[a^2];", 2, 1, "cannot be read"),
        (FREE + "[a^2, b^3]", 2, 1, "cannot be read"),
        (FREE + "G := K/[a^2];", 2, 6, "No group"),
        (FREE + "G := F/[a^2, b^3;", 2, 8, "never closed"),
        (FREE + "G := F/[a^2];\nr := [c];\nG/r;", 3, 7, "No generator"),
        (FREE + "r := [a^2];", 2, 12, "never used"),
    ],
)
def test_errors_have_a_place(text, line, column, words):
    assert is_presentation(text)
    with pytest.raises(InputError) as caught:
        read_presentation(text)
    assert (caught.value.line, caught.value.column) == (line, column) and words in caught.value.message


@pytest.mark.parametrize(
    "text",
    [
        *(example.text for example in examples() if "|" not in example.text),
        "<(1,2),(3,4)>",
        "a = (1,2)\nb = (2,3)\n<a,b>",
        "<a; b^2>\na = (x y)\nb = (y z)",
        "a: (x y)\n<a; a^2>",
        "{a: b, b: a}",
        "(a b; b a)^3",
        "a: [2,3,1]",
        "name;cycles\nr;(1,2)",
        "S := Sym(4); H := sub< S | (1,2) >;",
        "G<a,b> := PermutationGroup< 4 | (1,2), (3,4) >;",
        "# <a | a^2> is F/[a^2]\n(1,2)",
        "F := FreeGroup(2);\nG := Group((1,2),(2,3));",
    ],
)
def test_permutations_are_no_presentation(text):
    assert not is_presentation(text)
    assert read_group(text).generators


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *((text, ["a", "b^2"]) for text in ("a, b^2", "<a, bb>", "{a; b²}", "H = [a, b^2]", "⟨a, b^2,⟩")),
        *((text, []) for text in ("", " ", "<>", "[ ]", "{}")),
        ("[a, b, ab]", ["a", "b", "a*b"]),
        ("<[a,b]>", ["a^-1*b^-1*a*b"]),
        ("[a]", ["a"]),
        ("{1}", ["1"]),
    ],
)
def test_lists_of_words(text, words):
    assert read_words(text, "ab") == (list(map(Word, words)), True)


def test_digits_in_names_are_no_exponents():
    reading = read_presentation("<s1, s2 | s1s2s1>")
    assert (reading.presentation.relators, reading.notes) == ((Word("s1*s2*s1"),), ())


NAMES = ["a", "b", "A", "ab", "e", "x1", "x_2", "σ", "id", "Comm", "rels", "gens", "sub", "Group"]


@given(st.lists(st.sampled_from(NAMES), unique=True, min_size=1), st.data())
def test_what_is_printed_reads_back(names, data):
    syllable = st.tuples(st.sampled_from(names), st.integers(-3, 3) | st.integers())
    word = st.builds(lambda root, n: Word(root) ** n, st.lists(syllable, max_size=4), st.integers(1, 3))
    presentation = Presentation(tuple(names), tuple(filter(None, data.draw(st.lists(word, max_size=4)))))
    assert is_presentation(str(presentation))
    assert read_presentation(str(presentation)).presentation == presentation
    assert read_words(f"<{', '.join(map(str, presentation.relators))}>", names)[0] == [*presentation.relators]


@given(
    st.sampled_from(SPELLINGS), st.data(), st.text("ab1F<>|()[]{},;:=^*/'\". \n-#\\", max_size=6) | st.text()
)
def test_any_text_gives_a_result_or_an_input_error(text, data, inserted):
    start = data.draw(st.integers(0, len(text)))
    text = text[:start] + inserted + text[data.draw(st.integers(start, len(text))) :]
    assert is_presentation(text) in (True, False)
    with suppress(InputError):
        read_words(inserted, "ab")
    try:
        presentation = read_presentation(text).presentation
    except InputError as error:
        assert error.line and error.column
    else:
        assert FpGroup(str(presentation)).relators == presentation.relators


def test_a_finite_presented_group_acts_on_its_elements(tmp_path):
    (path := tmp_path / "a5.txt").write_text(f"Icosahedral\n{A5}", encoding="utf-16")
    for group in (Group.parse(A5), load(path)):
        assert list(group.generators) == ["a", "b"] and group.order() == len(group.orbits()[0]) == 60
        assert group.evaluate(group.word("abab")) == group.evaluate("abab") and not group.evaluate("(ab)^5")
        assert [factor.order for factor in group.composition_factors()] == [60]
    assert "own 60 elements" in read_permutations(A5).notes[0].message
    assert Group.parse("<|>").order() == Group.parse("<a | a>").order() == 1


def test_other_presented_groups_point_to_their_class():
    with pytest.raises(InputError, match=r"infinite.*FpGroup\.parse"):
        Group.parse("<a,b | a^2, b^3>")
    with Progress(coset_limit=10), pytest.raises(LimitReached, match=r"Not decided.*FpGroup\.parse"):
        Group.parse(A5)


@pytest.mark.parametrize(
    ("text", "invariants", "order", "reason"),
    [
        ("<a,b | a^2, b^2, (ab)^2>", ["2", "2"], "4", ""),
        ("<a,b | a^2, b^3>", ["6"], "infinite", "maps onto"),
        (A5, [], "not decided", "within 10 cosets"),
    ],
)
def test_the_report(text, invariants, order, reason):
    reading = read_presentation(text)
    with Progress(coset_limit=10):
        shown = report_on(Opened(text), Path(), as_json=False)
        data = json.loads(report.as_json(reading))
    assert (data["abelian_invariants"], data["order"]) == (invariants, order)
    assert all(part in shown for part in (str(reading.presentation), f"  {order}\n", reason))
