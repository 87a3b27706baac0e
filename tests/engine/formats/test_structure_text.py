import json

import pytest

from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.formats.analysis import analyse_reading
from permscope.formats.examples import examples
from permscope.formats.reader import read_group
from permscope.formats.report import as_json
from permscope.formats.structure_text import describe_linkage
from permscope.structure.links import linkage
from permscope_desktop.shell.terminal_report import analysis_text

CUBE = next(example.text for example in examples() if example.key == "rubiks-cube")


def sentences(text, name=None):
    return list(describe_linkage(linkage(PermGroup.generated_by(read_group(text).generators)), name))


def test_the_cube_in_a_puzzlers_words():
    def name(orbit, blocks):
        return f"the {['corner', 'edge'][orbit]}{'s' if blocks else ' stickers'}"

    assert sentences(CUBE, name) == [
        "The group has index 2 in the product of its actions on the corner stickers and the edge stickers.",
        "Two parities agree: the permutations of the corners and of the edges are both even or both odd.",
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(1,2)\n(3,4,5)", "direct product of its actions on the orbit of 1 and the orbit of 3"),
        ("(1,2,3)(4,5,6)", "to the orbit of 1 decides what it does to the orbit of 4"),
        ("(1,2,3)\n(4,5,6)\n(7,8,9)\n(1,2)(4,5)\n(4,5)(7,8)", "an even number are odd"),
        ("(1,2)(3,4)\n(5,6)(7,8)\n(1,2,3)(5,6,7)", "1 in 3 of the permutations of the orbit of 5"),
    ],
)
def test_each_kind_of_link(text, words):
    assert words in sentences(text)[-1]


def test_one_orbit_has_nothing_to_link():
    assert sentences("S4") == []


def test_the_report_has_factors_and_properties():
    analysis = analyse_reading(read_group("S4"))
    report = json.loads(as_json(analysis))
    assert report["composition_factors"] == [
        {"name": "C3", "order": "3", "multiplicity": 1},
        {"name": "C2", "order": "2", "multiplicity": 3},
    ]
    facts = {"abelian": False, "solvable": True, "transitivity": 4, "primitive": True, "regular": False}
    assert report["properties"] == facts
    assert "Composition factors  C3 · 2³" in analysis_text(analysis)


def test_a_limit_leaves_the_rest_of_the_report(monkeypatch):
    def refuse(group):
        raise LimitReached("Too large.")

    monkeypatch.setattr("permscope.formats.analysis.decompose", refuse)
    analysis = analyse_reading(read_group("S4"))
    report = json.loads(as_json(analysis))
    assert (report["order"], report["composition_factors"]) == ("24", None)
    assert "reached a limit" in analysis_text(analysis)
