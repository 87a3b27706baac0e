"""Wrapping, indenting, prompts and unrelated statements never change the group. The answers are real."""

import re
from functools import cache
from itertools import combinations
from math import factorial
from random import Random

import pytest

from oracles import gap, groups, transcripts
from permscope import FpGroup, Group, InputError, Perm
from permscope.formats.reader import read_group

pytestmark = pytest.mark.slow

ABOUT_ANYTHING = [
    "2^70;",
    'Print("K := Group((1,2)); [ if \\n");',
    's := "it\'s # (1,2";',
    "r := rec(u := (7,8), K := 2);",
    "f := function(u) local v; v := u; return (v); end;",
    "for i in [1..3] do Print((i,i+1)); od;",
    "NoSuchFunction(1);",
    "numbers := [3,1,2];",
    "others := [(21,22), (23,24)];",
    "w := (31,32)(33,34);",
    "List([1..40], n -> n^2);",
    "Random(SymmetricGroup(60));",
]
ABOUT_K = [
    *("Size(K);", "x := Random(K);", "Random(K);", "Orbits(K);", "D := DerivedSubgroup(K);", "K;"),
    *("GeneratorsOfGroup(Centre(K));", "SylowSubgroup(K, 2);", "(1,2) in K;", "u := Random(K);;"),
    "if IsAbelian(K) then Print(K); else Display(GeneratorsOfGroup(K)); fi;",
]
PYTHON_ANYTHING = [
    "print('K = PermutationGroup((')",
    's = "it\'s # (1,2"',
    "d = {'u': Permutation(7, 8), 'K': 2}",
    "def f(u):\n    K = u\n    return K",
    "for i in range(3):\n    print(Permutation(i, i + 1))",
    "[u for u in range(30) if u % 2]",
    "w = Permutation(31, 32)",
    "no_such_function(1)",
]
PYTHON_K = ["K.order()", "K.generators[0]", "x = K.generators[-1]", "K.orbits()", "K.center()", "K", "u = 5"]


def some_generators(rng):
    case = rng.choice([groups.assorted, groups.cyclic, groups.linked, lambda rng: groups.M24])(rng)
    return [perm for perm in dict.fromkeys(case) if perm][:3] or [Perm("(1,2)")]


def shuffled_in(rng, definitions, anything, about):
    statements = list(definitions)
    for extra in rng.sample(anything, rng.randrange(4)):
        statements.insert(rng.randint(0, len(statements)), extra)
    return statements + rng.sample(about, rng.randrange(4))


def gap_statements(rng, generators):
    texts = list(map(str, generators))
    images = [f"PermList({[g(p) for p in range(1, groups.degree_of([g]) + 1)]})" for g in generators]
    named = [f"{name} := {text}{rng.choice([';', ';;'])}" for name, text in zip("uvt", texts, strict=False)]
    definitions = rng.choice(
        [
            [f"K := Group({', '.join(texts)});"],
            [f"gens := [{', '.join(rng.choice([texts, images]))}];", "K := Group(gens);;"],
            [*named, f"K := Group([{', '.join('uvt'[: len(texts)])}]);"],
        ]
    )
    return shuffled_in(rng, definitions, ABOUT_ANYTHING, ABOUT_K)


def python_statements(rng, generators):
    texts = [f"Permutation({list(map(list, g.cycles()))}, size=200)" for g in generators]
    named = [f"{name} = Permutation{g}" for name, g in zip("uvt", generators, strict=False)]
    definitions = rng.choice(
        [
            [f"K = PermutationGroup({', '.join(texts)})"],
            [*named, f"gens = [{', '.join('uvt'[: len(texts)])}]", "K = PermutationGroup(gens)"],
        ]
    )
    return ["from sympy.combinatorics import *", *shuffled_in(rng, definitions, PYTHON_ANYTHING, PYTHON_K)]


def wrapped_gap(rng, statement):
    """GAP takes a line end wherever it takes a space, and a backslash anywhere."""
    if '"' in statement:
        return statement
    chance = rng.choice([0, 0.05, 0.5])
    places = r"(?<=[,(\[])|(?<=\))(?=\()|(?<=:=)| "
    text = re.sub(
        places, lambda gap: "\n" + " " * rng.randrange(4) if rng.random() < chance else gap[0], statement
    )
    return re.sub(r"(?<=[0-9])(?=[0-9])", lambda gap: "\\\n" * (rng.random() < chance / 5), text)


def wrapped_python(rng, statement):
    if "'" in statement or "\n" in statement or '"' in statement:
        return statement
    return re.sub(r"(?<=[,(])", lambda gap: "\n    " * (rng.random() < 0.1), statement)


def pasted(rng, statements, answers, prompts, wrapped):
    """As a transcript or a script, perhaps indented, with any line ends."""
    first, more = prompts if rng.random() < 0.7 else ("", "")
    lines = []
    for statement, answer in zip(statements, answers, strict=True):
        head, *rest = wrapped(rng, statement).split("\n")
        lines += [
            first + head,
            *(more + line for line in rest),
            *(answer.split("\n") if first and answer else ()),
        ]
    margin = rng.choice(["", "", "  ", "    ", "\t"])
    return rng.choice(["\n", "\r\n"]).join(margin + line for line in lines)


@cache
def sessions(make_statements, answer, count):
    rng = Random(13)
    cases = [some_generators(rng) for _ in range(count)]
    typed = [make_statements(rng, case) for case in cases]
    answers = iter(answer([statement for statements in typed for statement in statements]))
    return [
        (case, statements, [next(answers) for _ in statements])
        for case, statements in zip(cases, typed, strict=True)
    ]


def check_pasted(found, prompts, wrapped):
    rng, refused = Random(14), []
    for case, statements, answers in found * 4:
        text = pasted(rng, statements, answers, prompts, wrapped)
        try:
            assert list(Group.parse(text).generators.values()) == case, text
        except InputError as error:
            refused.append(f"{error}\n{text}")
    assert not refused, refused[0]


@gap.needs_gap
def test_gap():
    check_pasted(sessions(gap_statements, transcripts.gap_answers, 150), ("gap> ", "> "), wrapped_gap)


def test_sympy():
    check_pasted(
        sessions(python_statements, transcripts.python_answers, 60), (">>> ", "... "), wrapped_python
    )


@gap.needs_gap
def test_a_presentation_in_gap():
    rng = Random(15)
    definitions = [
        'F := FreeGroup("a", "b");',
        "a := F.1;; b := F.2;;",
        "rels := [a^2, b^3, (a*b)^4];",
        "K := F/rels;",
    ]
    definitions[1:2] = ["a := F.1;", "b := F.2;;"]
    about = [
        "Size(K);",
        "Elements(K);",
        "P := Image(IsomorphismPermGroup(K));",
        "a := Random(K);",
        "K/Centre(K);",
    ]
    typed = [shuffled_in(rng, definitions, ABOUT_ANYTHING, about) for _ in range(60)]
    answers = iter(transcripts.gap_answers([statement for statements in typed for statement in statements]))
    for statements in typed:
        text = pasted(rng, statements, [next(answers) for _ in statements], ("gap> ", "> "), wrapped_gap)
        assert str(FpGroup.parse(text)) == "<a, b | a^2, b^3, (a*b)^4>", text


@gap.needs_gap
def test_a_replaced_group_is_the_printed_one_or_none():
    rng = Random(16)
    cases = [some_generators(rng) for _ in range(40)]
    typed = [
        [f"K := Group({', '.join(map(str, case))});", "K := DerivedSubgroup(K);", "Size(K);"]
        for case in cases
    ]
    answers = iter(transcripts.gap_answers([statement for statements in typed for statement in statements]))
    read = 0
    for statements in typed:
        printed = [next(answers) for _ in statements]
        try:
            assert Group.parse(pasted(rng, statements, printed, ("gap> ", "> "), wrapped_gap)).order() == int(
                printed[2]
            )
            read += 1
        except InputError as error:
            assert "“K := DerivedSubgroup(" in " ".join(error.message.split()).replace("> ", "")
    assert 10 < read < len(cases)


def cube(dimension):
    edges = [(a, a ^ 1 << bit) for a in range(2**dimension) for bit in range(dimension) if not a >> bit & 1]
    return 2**dimension, edges, 2**dimension * factorial(dimension)


GRAPHS = {
    "6-cube": cube(6),
    "square": cube(2),
    "cycle": (101, [(a, a + 1) for a in range(100)] + [(0, 100)], 202),
    "complete": (9, list(combinations(range(9), 2)), factorial(9)),
    "matching": (12, [(a, a + 1) for a in range(0, 12, 2)], 2**6 * 720),
}


@transcripts.needs_graph_programs
@pytest.mark.parametrize("graph", GRAPHS)
def test_dreadnaut_and_bliss(graph, tmp_path):
    size, edges, order = GRAPHS[graph]
    texts = [
        transcripts.dreadnaut(size, edges, options) for options in ("", "l=30", "-m", "+p", "As", "At +a")
    ]
    for text in [*texts, transcripts.bliss(size, edges, tmp_path)]:
        for margin in ("", "    "):
            assert Group.parse(re.sub("(?m)^", margin, text)).order() == order, text
    generators_alone = "\n".join(re.findall(r"(?m)^(?:\(| {3}).*", texts[0]))
    assert read_group(generators_alone).generators == read_group(texts[0]).generators
