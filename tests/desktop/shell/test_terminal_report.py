import json
from dataclasses import replace
from math import factorial, prod

import pytest

from permscope.chains.group import PermGroup
from permscope.formats.analysis import MAX_BLOCK_SYSTEMS, MAX_ORBITS, MapOrders, analyse, analyse_reading
from permscope.formats.examples import examples
from permscope.formats.reader import read_group
from permscope.formats.report import as_json
from permscope.notation.source import Note
from permscope.perm import Perm
from permscope_desktop.shell.terminal_report import analysis_text


def analysis_of(text):
    return analyse_reading(read_group(text))


def text_of(analysis):
    return analysis_text(analysis).replace("\u202f", " ")


@pytest.fixture(scope="module")
def cube():
    return analysis_of(next(example.text for example in examples() if example.key == "rubiks-cube"))


def test_the_cube_as_json(cube):
    report = json.loads(as_json(cube))
    assert report["title"] == "Rubik's cube"
    assert report["order"] == "43252003274489856000"
    assert report["prime_powers"] == [[2, 27], [3, 14], [5, 3], [7, 2], [11, 1]]
    assert list(report["generators"]) == list("UDLRFB")
    assert prod(level["orbit_length"] for level in report["chain"]) == cube.order
    assert report["base"] == [level["point"] for level in report["chain"]]
    assert PermGroup.generated_by([Perm(g) for g in report["strong_generators"]]).order() == cube.order
    corners, edges = report["orbits"]
    assert (corners["image_order"], corners["kernel_order"]) == ("88179840", "490497638400")
    assert [system["image_order"] for system in corners["block_systems"]] == [str(factorial(8))]
    assert [system["image_order"] for system in edges["block_systems"]] == [str(factorial(12))]
    assert not corners["more_block_systems"]


def test_the_cube_analysis_text(cube):
    text = text_of(cube)
    assert text.startswith(
        "Rubik's cube\nName    (3⁷ × 2¹¹) ⋊ ((A₈ × A₁₂) ⋊ C₂)\n"
        "Order   43 252 003 274 489 856 000\n      = 2²⁷ · 3¹⁴ · 5³ · 7² · 11"
    )
    assert "Restriction: image of order 88 179 840, kernel of order 490 497 638 400" in text
    assert "8 blocks of 3: image of order 40 320" in text
    assert "{1, 17, 23 | " in text
    assert "…" not in text


def test_the_trivial_group():
    analysis = analyse(PermGroup.generated_by({"a": Perm()}, [1, 2]))
    report = json.loads(as_json(analysis))
    assert (report["order"], report["base"], report["orbits"]) == ("1", [], [])
    assert "Fixed points\n  1, 2" in text_of(analysis)


def test_named_points_keep_their_names():
    analysis = analyse(PermGroup.generated_by([Perm.from_cycles([["x", "y", "z"]])]))
    assert json.loads(as_json(analysis))["orbits"][0]["points"] == ["x", "y", "z"]
    assert "Primitive" in text_of(analysis)


def test_notes_are_shown_with_their_place():
    analysis = replace(analysis_of("(1,2)"), notes=(Note("A choice was made.", 3, 4),))
    assert "Line 3: A choice was made." in text_of(analysis)
    assert json.loads(as_json(analysis))["notes"] == [
        {"message": "A choice was made.", "line": 3, "column": 4}
    ]


def test_block_systems_are_bounded_and_the_report_says_so():
    flips = [Perm.from_mapping({point: point ^ bit for point in range(32)}) for bit in (1, 2, 4, 8, 16)]
    analysis = analyse(PermGroup.generated_by(flips))
    (orbit,) = analysis.orbits
    assert len(orbit.block_systems) == MAX_BLOCK_SYSTEMS
    assert all(s.action == MapOrders(len(s.blocks), len(s.blocks[0])) for s in orbit.block_systems)
    assert json.loads(as_json(analysis))["orbits"][0]["more_block_systems"]
    assert f"only the first {MAX_BLOCK_SYSTEMS} block systems" in text_of(analysis)


def test_text_is_shortened_and_json_is_not():
    swaps = "".join(f"({point},{point + 1})" for point in range(1, 2000, 2))
    analysis = analysis_of(swaps)
    text, report = text_of(analysis), json.loads(as_json(analysis))
    assert len(text) < 8000
    assert "Orbits  1 000" in text
    assert "… and 940 more" in text
    assert list(report["generators"].values()) == [swaps]
    assert (len(report["orbits"]), len(report["further_orbits"])) == (MAX_ORBITS, 1000 - MAX_ORBITS)


def test_orders_too_long_for_str():
    small = analysis_of("(1,2)")
    orbit = replace(small.orbits[0], restriction=MapOrders(10**5000, 1))
    analysis = replace(small, order=10**5000, orbits=(orbit,))
    assert json.loads(as_json(analysis))["order"] == "1" + "0" * 5000
    assert "image of order 100000000000… (5 001 digits)" in text_of(analysis)
