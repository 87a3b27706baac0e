"""Scripts, transcripts and printouts: what is read, what is skipped, and what is refused."""

import pytest

from permscope import FpGroup, Group, InputError
from permscope.formats.presentations import is_presentation, read_presentation
from permscope.formats.reader import read_group
from permscope.formats.upgrading import with_lines_apart
from permscope.notation.source import edited

S3 = ["(1,2,3)", "(1,2)"]
GAP = "gap> G := Group((1,2,3), (1,2));;\n"
SCRIPT = "a := (1,2,3);; b := (1,2);;\n"
PYTHON = "a = Permutation(1,2,3)\nb = Permutation(1,2)\n"


def generators(text):
    return list(map(str, read_group(text).generators.values()))


@pytest.mark.parametrize(
    "text",
    [
        # GAP
        GAP + "gap> Length(ConjugacyClasses(G));\n3\ngap> x := Random(G);\n(1,3)",
        GAP + "gap> SylowSubgroup(G, 2);\nGroup([ (2,3) ])\ngap> others := [(4,5), (6,7)];;",
        GAP + "gap> Size(G;\nSyntax error: ) expected\nSize(G;\n      ^\ngap> AsSortedList(G);\n[ (), (2,3),",
        GAP + "gap> G := Group((1,2), 3);\nError, usage: type 'quit;' to leave (\nbrk> quit;",
        GAP + 'gap> for g in G do\n>   Print("a := (7,8); fi", g, "\\n");\n> od;\na := (7,8); fi()',
        "> gap> G := Group((1,2,3),\n> > (1,2));\n> Group([ (1,2,3), (1,2) ])",
        "    gap> G := Group(( 1, 2,\\\n    > 3), (1,2));;",
        "\x1b[1m\x1b[34mgap> \x1b[0mG := Group((1,2,3), (1,2));;\n\x1b[34mgap> \x1b[0mRandom(G);\n(1,3)",
        "gap> Size(Group((1,2,3), (1,2)));\n6",
        "gap> (1,2)*(1,3);\n(1,2,3)\ngap> G := Group(last, (1,2));;",
        "gap> x := Random(SymmetricGroup(3));\n(1,2,3)\ngap> G := Group(x, (1,2));;",
        "gap> G := SymmetricGroup(5);; G := Stabilizer(G, [4,5], OnTuples);\nGroup([ (1,2,3), (1,2) ])",
        "gap> G := Group((1,9));;\ngap> G := Foo(G);;\ngap> GeneratorsOfGroup(G);\n[ (1,2,3), (1,2) ]",
        SCRIPT + "f := function(x) local a; a := x^2; return a; end;\nf(b);\nG := Group(a, b);\nAdd(l, 1);",
        SCRIPT + "r := rec(a := 1, b := 2);\nl := [a, b];; for g in l do Print(g); od;\nGroup(l);",
        SCRIPT + "a := a^2;; a := a^-1;; c := (4,5);; G := Group(a, b);; a := Random(G);",
        "K := Group((1,2), (4,5), (1,2,3));; g := GeneratorsOfGroup(K);; G := Subgroup(K, [K.3, g[1]]);",
        "G := Group(List([[2,3,1], [2,1,3]], PermList));",
        "G := Group(Concatenation([(1,2,3)], [(1,2)]));",
        "n := 3;; G := SymmetricGroup(n);",
        "M11\na := (1,2,3);\nb := (1,2);\nSize(Group(a, b));",
        "P := PcGroupCode(25,6); u := P.1;\nG := Group((1,2,3), (1,2));\nM := Group([[[0,1],[1,0]]]);",
        # Magma
        "magma> G := PermutationGroup< 3 | (1,2,3),\nmagma> (1,2) >;\nmagma> #G;\n6",
        "S := Sym(3); l := [S | (1,2,3), (1,2)];\nfor x in l do if #l eq 2 then x; end if; end for;\n"
        "sub<S | l>;",
        "K<x,y> := PermutationGroup<3 | (1,2), (1,2,3)>; /* H := K; */ H := sub<K | y, K.1>; // a remark",
        "> G;\nPermutation group G acting on a set of cardinality 3\n    (1, 2,\n        3)\n    (1, 2)",
        # Python
        "import sympy.combinatorics as sc\n"
        "G = sc.PermutationGroup(sc.Permutation(1,2,3), sc.Permutation(1,2))",
        "from sympy.combinatorics import Permutation as P, PermutationGroup as H\nH(P(1,2,3), P(1,2))",
        PYTHON + "for g in (a, b):\n    c = g**2\n    print(f'{c} (')\nl = [a, b]\nG = PermutationGroup(*l)",
        PYTHON
        + "def f(a):\n    b = a\n    return [a for a in b]\nf(a)\nprint(PermutationGroup(a, b).order())",
        "l = [[0,2,3,1], [0,2,1,3]]\nG = PermutationGroup([Permutation(p) for p in l])",
        'if __name__ == "__main__":\n    a, b = Permutation(1,2,3), Permutation(1,2)\n'
        "    PermutationGroup(a, b)",
        ">>> G = PermutationGroup(Permutation(1,2,3),\n...     Permutation(1,2))\n>>> G.random()\n(1 3)",
        "sage: G = PermutationGroup([[(1,2,3), (4,)], [(1,2)]], domain=range(1, 5))\n"
        "sage: G.random_element()\n(2,3)",
        # Julia and Mathematica
        "julia> G = @permutation_group(3, (1,2,3), (1,2))\nPermutation group of degree 3",
        "using Oscar\nS = symmetric_group(3)\nH, f = sub(S, [cperm(S, [1,2,3]), perm(S, [2,1,3])])",
        "gens = @perm 3 [\n  (1,2,3)\n  (1,2)\n]\nG = permutation_group(3, gens)",
        'PermGroup(perm"(1,2,3)", perm"(1,2)")',
        "g = PermutationGroup[{Cycles[{{1,2,3}}],\n Cycles[{{1,2}}]}];\nTable[GroupOrder[g], {i, 2}]",
        # Printouts
        "(1 2 3)\nlevel 2:  1 orbit; 2 fixed; index 2\n(1 2)\n1 orbit; grpsize=6; 2 gens; 6 nodes; maxlev=3",
        "> x\n(7 8)\n1 orbit; grpsize=2; 1 gen;\n> x\nGen #1: (1 2\n    3)\nGen #2: (1 2)\n"
        "1 orbit; grpsize=6; 2 gens;",
        "Generator: (1,2,3)\nGenerator: (1,2)\nCanonical labeling: (4,5)\nGenerators: 2\n|Aut|: 6",
        "12 1 3 2\n2\n3\n1\n2\n1\n3\n",
        "# from two files\n12     1     3     1\n2 3 1\npermutation degree=3\n2\n1\n3",
    ],
)
def test_one_group_in_many_programs(text):
    assert not is_presentation(text)
    assert generators(text) == generators(text.replace("\n", "\r\n")) == S3


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("u:=(1,2,3)\n(4,5,6);", ["(1,2,3)(4,5,6)"]),
        ("My group\nu:=(1,2,3) # first\n(4,5,6);\nv = (1 2)", ["(1,2,3)(4,5,6)", "(1,2)"]),
        ("u := (1,2,3)\n(4,5,6)^2;", ["(1,3,2)(4,6,5)"]),
        ("u := (1,2,3)\n(4,5,6)\nv := (1,2);", ["(1,2,3)", "(4,5,6)", "(1,2)"]),
        ("u := (1,2), v := (3,4);", ["(1,2)", "(3,4)"]),
        ("x = [(1,2), (3,4)]\nG = PermutationGroup([x, (5,6)])", ["(1,2)(3,4)", "(5,6)"]),
        (" 0 3 2\n    1\n1 orbit; grpsize=2; 1 gen; 3 nodes", ["(1,3)"]),
        ("6 orbits; grpsize=1; 0 gens; 1 node; maxlev=1", ["()"]),
    ],
)
def test_where_a_generator_ends(text, expected):
    assert generators(text) == expected


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (GAP + "gap> G := DerivedSubgroup(G);;", 2, ["GAP", "“G := DerivedSubgroup(G)”"]),
        (GAP + "gap> G := Random(G);\n(1,2)", 2, ["GAP", "“G := Random(G)”"]),
        (GAP + "gap> H := Group(Random(G));;", 2, ["GAP", "“H := Group(Random(G))”"]),
        ("gap> Random(SymmetricGroup(5));\n(1,4)", 1, ["GAP", "Random"]),
        ("Random(SymmetricGroup(5));\n(1,4)", 1, ["GAP", "Random"]),
        ("gap> x := Random(S); y := Random(S);;\n(1,2)\ngap> Group(y);", 1, ["“y := Random(S)”"]),
        ("gap> M := MathieuGroup(11);; H := Group(M.1);", 1, ["GAP", "“M.1” is not known"]),
        (SCRIPT + "l := [a];; k := l;;\nAdd(k, b);\nGroup(l);", 3, ["“Add(k, b)”"]),
        (SCRIPT + "l := [a];;\nl[2] := b;\nGroup(l);", 3, ["“l[2] := b”"]),
        (SCRIPT + "f := function() a := b; end;\nf();\nGroup(a);", 3, ["“f()”"]),
        (SCRIPT + "for a in [b] do od;\nGroup(a);", 2, ["“for a in"]),
        (SCRIPT + "c := a + 1;\nGroup(c);", 2, ["“c := a + 1”"]),
        (SCRIPT + "G := Group(a, z);", 2, ["GAP", "Nothing above defines “z”"]),
        (SCRIPT + "G := Group(a, (1,2,2));", 2, ["GAP", "twice"]),
        (SCRIPT + "for x in G do\nG := Group(a);", 2, ["GAP", "never ends"]),
        (SCRIPT + "Size(a); /* open\nG := Group(a);", 2, ["GAP", "comment is never closed"]),
        (SCRIPT + "a := (2,3);\nSize(a);", 2, ["“a” is already taken"]),
        ("G := Group([[[0,1],[1,0]]]*Z(3));", 1, ["GAP", "Group([[[0,1],[1,0]]]*Z(3))"]),
        ("l := [Sym(3)!(1,2)];\nAppend(~l, Sym(3)!(2,3));\nsub<Sym(3) | l>;", 2, ["Magma", "“Append"]),
        (PYTHON + "l = [a]\nl += [b]\nPermutationGroup(l)", 4, ["SymPy", "“l += [b]”"]),
        (PYTHON + "with f() as a:\n    pass\nPermutationGroup(a)", 3, ["SymPy", "“with f()"]),
        (PYTHON + "G = PermutationGroup(a, b).derived_subgroup()", 3, ["SymPy", "derived_"]),
        (
            "sage: G = PermutationGroup([(2,3), (1,2)])\nsage: G.subgroup([G.gens()[0]])",
            2,
            ["Sage", "not known"],
        ),
        (
            "julia> l = [cperm([1,2])];\njulia> push!(l, x);\njulia> permutation_group(3, l)",
            2,
            ["Julia", "push!"],
        ),
        ("(0 1)\n1 orbit; grpsize=6; 2 gens; 6 nodes", 2, ["dreadnaut", "counts 2 generators"]),
        ("12 1 5 1\n2\n3\n1", 1, ["MeatAxe", "promises 5 images"]),
    ],
)
def test_a_refusal_names_the_dialect_and_the_statement(text, line, words):
    with pytest.raises(InputError) as caught:
        Group.parse(text)
    assert caught.value.line == line and all(word in caught.value.message for word in words), caught.value


def test_all_that_is_skipped_gets_a_note():
    reading = read_group(GAP + "gap> c := (4,5);;\ngap> Size(G);\n6\ngap> H := Group(c);;\ngap> G := H;;")
    assert [(note.topic, note.line) for note in reading.notes] == [
        *(("skipped", 1), ("skipped", 3), ("groups", 6))
    ]
    assert (list(reading.generators), reading.points) == (["c"], (4, 5))


KBMAG = "_RWS := rec(isRWS := true, generatorOrder := [a,b,B],\n inverses := [%s], equations := [%s]);"
FREE = 'gap> F := FreeGroup("a", "b");;\n'


@pytest.mark.parametrize(
    "text",
    [
        FREE + "gap> r := [F.1^2, F.2^3, (F.1*F.2)^5];\n[ a^2, b^3, (a*b)^5 ]\ngap> G := F/r;;\ngap> G/N(G);",
        FREE + 'gap> G := F/ParseRelators(F, "a2 = b^3 = 1, (ab)5");;\ngap> H := Group((1,2), (2,3));;',
        FREE + "gap> n := 5;; x := Random(F);; G := F/[F.1^2, F.2^3, (F.1*F.2)^n];;",
        FREE + "gap> Size(F/[F.1^2, F.2^3, (F.1*F.2)^5]);\n60",
        FREE + 'gap> E := FreeGroup("x");; G := F/[F.1^2, F.2^3, (F.1*F.2)^5];; for i in [1] do a := 1; od;',
        "F<a,b> := FreeGroup(2);\nG<x,y>, f := quo<F | a^2, b^3, (a*b)^5>;",
        "Finitely presented group G on 2 generators\nRelations\n  a^2 = Id(G)\n  b^3 = Id(G)\n"
        "  (a * b)^5 = Id(G)",
        "julia> F = free_group(2);\n\njulia> a, b = gens(F);\n\njulia> G, = quo(F, [a^2, b^3, (a*b)^5]);",
        "F = free_group(:a, :b)\nG, f = quo(F, [F[1]^2, F[2]^3, (F[1]*F[2])^5])",
        "import sympy\nF, a, b = sympy.free_group('a b')\nG = sympy.FpGroup(F, [a**2, b**3, (a*b)**5])",
        KBMAG % ("a,B,b", "[b*b*b, IdWord], [(a*b)^4*a, B]"),
        "< a, b | a2 = b3 = (ab)5 = 1 >.",
        "< a, b | a2 = b2(b-1)-1 = (ab)6b−1a-1 = 1 >",
        r"$$ G = \langle a, b \mid a^2 = b^3 = (ab)^5 = 1 \rangle \tag{3} $$",
    ],
)
def test_one_presentation_in_many_programs(text):
    assert is_presentation(text)
    assert str(read_presentation(text).presentation) == "<a, b | a^2, b^3, (a*b)^5>"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FREE + "gap> G := F/[F.1^2];; G := SimplifiedFpGroup(G);;", ["GAP", "“G := SimplifiedFpGroup(G)”"]),
        (FREE + "gap> a := Random(F);; G := F/[a^2];;", ["GAP", "“a := Random(F)”"]),
        (FREE + "gap> G := Foo(F/[F.1^2]);;", ["GAP", "“G := Foo(F/[F.1^2])”"]),
        (KBMAG % ("a,,b", ""), ["KBMAG", "monoid"]),
    ],
)
def test_a_presentation_that_depends_on_a_command_is_refused(text, words):
    with pytest.raises(InputError) as caught:
        FpGroup.parse(text)
    assert all(word in caught.value.message for word in words), caught.value


@pytest.mark.parametrize(
    ("text", "count", "topic", "other_count"),
    [
        ("(0 1)(2 3)\n   (4 5)\n   (6 7)\n(0 2)\n\t(4 6)", 2, "wrapped", 5),
        ("Generators:\n    (1, 2, 3)\n        (4, 5, 6)\n    (1, 4)", 2, "wrapped", 3),
        ("a = (1,2)\r\n (3,4)", 1, "continued", 2),
        ("(1,2)\n (3,4)", 2, "apart", 1),
        ("".join(f"({n},{n + 1})" for n in range(10, 30, 2)) + "\n(30,31)", 2, "apart", 1),
    ],
)
def test_where_only_indentation_decides_a_note_has_the_other_reading(text, count, topic, other_count):
    reading = read_group(text)
    [note] = [note for note in reading.notes if note.topic != "title"]
    assert (len(reading.generators), note.topic) == (count, topic)
    other = edited(text, note.otherwise)
    assert len(generators(other)) == other_count and other.split() == text.split()
    assert with_lines_apart(text) == (other if topic == "wrapped" else text)


@pytest.mark.parametrize(
    "text", ["(1,2)\n (1,3)", "(1,2)\n  (3,4)\n  (1,3)", "(12)\n   (23)", "  (1,2)\n  (3,4)"]
)
def test_lines_that_share_a_point_or_a_margin_are_never_joined(text):
    reading = read_group(text)
    assert len(reading.generators) == len(text.split()) and not any(note.otherwise for note in reading.notes)
