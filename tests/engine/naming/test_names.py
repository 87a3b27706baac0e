"""Names as a textbook gives them, from disguised generators."""

import runpy
from pathlib import Path
from random import Random

import pytest

from oracles import groups
from oracles.typed import typed
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.errors import Cancelled
from permscope.naming import quotients, search, small_names
from permscope.naming.description import LONGEST
from permscope.naming.names import GroupName, name_group, name_quotient
from permscope.normal.radical import radical
from permscope.progress import Progress
from permscope.puzzles.gallery import gallery
from permscope.search.problems import centre
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group_count


def puzzle(key):
    return PermGroup.generated_by(next(entry for entry in gallery() if entry.key == key).layout().moves)


EXACT = {
    "C1": "1",
    "Z2 x Z3": "C₆",
    "U(8)": "V₄",
    "Z4 x Z6": "C₂ × C₁₂",
    "C2^3": "C₂³",
    "D3": "S₃",
    "C2 wr C2": "D₄",
    "S3 x C2": "D₆",
    "Q8": "Q₈",
    "C3 : C4": "Dic₃",
    "D4 x C2": "C₂ × D₄",
    "C7 : C3": "C₇ ⋊ C₃",
    "C4 : C4": "C₄ ⋊ C₄",
    "PGL(2,3)": "S₄",
    "SL(2,4)": "A₅",
    "GL(3,2)": "PSL(2,7)",
    "GL(2,3)": "GL(2,3)",
    "AGL(1,5)": "F₂₀",
    "S3 wr C2": "S₃ ≀ C₂",
    "SmallGroup(27,3)": "3₊¹⁺²",
    "C8 x C125": "C₁₀₀₀",
    "C2^9": "C₂⁹",
    "D255 x C2": "D₅₁₀",
    "D300": "D₃₀₀",
    "Dic100": "Dic₁₀₀",
    "Q512": "Q₅₁₂",
    "SD512": "SD₅₁₂",
    "S30": "S₃₀",
    "Sp(4,2)": "S₆",
    "PGL(2,9)": "PGL(2,9)",
    "PGammaL(2,9)": "PΓL(2,9)",
    "PGL(2,25)": "PGL(2,25)",
    "PGL(3,4)": "PGL(3,4)",
    "GL(4,2)": "A₈",
    "PSL(3,4)": "PSL(3,4)",
    "SL(2,9)": "SL(2,9)",
    "Sp(4,3)": "Sp(4,3)",
    "GL(2,7)": "GL(2,7)",
    "GL(3,4)": "GL(3,4)",
    "AGL(1,27)": "AGL(1,27)",
    "AGL(3,2)": "AGL(3,2)",
    "AGL(2,4)": "AGL(2,4)",
    "ASL(2,5)": "ASL(2,5)",
    "M12": "M₁₂",
    "C7 : C27": "C₇ ⋊ C₂₇",
    "S5 x D6 x C3": "C₆ × S₃ × S₅",
    "S4^3": "S₄³",
    "S3 wr S3 wr C2": "S₃ ≀ S₃ ≀ C₂",
    "A5 wr D5": "A₅ ≀ D₅",
}


@pytest.mark.parametrize("text", EXACT)
def test_an_exact_name_has_no_number(text):
    found = name_group(typed(text))
    assert (found.full, found.is_exact) == (EXACT[text], True)


@pytest.mark.parametrize(
    ("text", "full"),
    [
        ("SmallGroup(16,6)", "C₈ ⋊ C₂ [16, 6]"),
        ("SmallGroup(48,28)", "C₂·S₄ [48, 28]"),
        ("PΣL(2,25)", "PSL(2,25) ⋊ C₂"),
        ("C2 wr PSL(3,2)", "2⁷ ⋊ PSL(2,7)"),
        ("PΣL(2,27)", "PSL(2,27) ⋊ C₃"),
    ],
)
def test_a_name_that_may_fit_others_says_so(text, full):
    found = name_group(typed(text))
    assert (found.full, found.is_exact) == (full, False)
    assert found.meaning.endswith("Other groups may have this name too.")


def test_a_name_comes_with_its_meaning_and_its_other_names():
    meaning = "The dihedral group of order 8: the symmetries of a square."
    assert name_group(typed("D4")) == GroupName("D₄", meaning, "D4", True, (8, 3), ("C₂ ≀ C₂", "C₄ ⋊ C₂"))
    assert "S₃ × C₂" in name_group(typed("D6")).others
    assert "C₂ × C₂" in name_group(typed("V4")).others
    assert name_group(PermGroup.generated_by([])).small_group == (1, 1)
    assert name_group(groups.disguised(groups.affine(103, 34))).full == "C₁₀₃ ⋊ C₃"
    assert "Frobenius" in name_group(groups.disguised(groups.affine(101, 10))).meaning


def test_the_three_halves_of_the_automorphisms_of_a6_are_told_apart():
    whole = typed("PGammaL(2,9)")
    socle = list(derived_subgroup(whole).generators.values())
    halves = (whole.subgroup([*socle, perm]) for perm in list(whole.elements())[:40])
    assert {name_group(half).name for half in halves} == {"A₆", "S₆", "M₁₀", "PGL(2,9)"}


@pytest.mark.parametrize("seed", range(3))
def test_a_wreath_product_is_known_among_many_block_systems(seed):
    group = groups.disguised(groups.wreath(groups.symmetric(2), [groups.cycle(1, 64)]), Random(seed))
    assert name_group(group).full == "C₂ ≀ C₆₄"


def test_a_wreath_product_is_known_on_tuples():
    pairs = [(x, y) for x in range(1, 6) for y in range(1, 6)]
    moves = [lambda pair, perm=perm: (perm(pair[0]), pair[1]) for perm in groups.symmetric(5)]
    generators = [groups.on_points(pairs, move) for move in (*moves, lambda pair: pair[::-1])]
    assert name_group(groups.disguised(generators)).full == "S₅ ≀ C₂"


def test_the_cube_and_its_parts():
    cube = puzzle("cube3")
    corners, edges = sorted(
        (cube.stabiliser(orbit) for orbit in cube.orbits() if len(orbit) > 1), key=PermGroup.order
    )
    assert name_group(cube).name == "(3⁷ × 2¹¹) ⋊ ((A₈ × A₁₂) ⋊ C₂)"
    assert name_group(corners).name == "3⁷ ⋊ A₈"
    assert name_quotient(cube, edges).name == "3⁷ ⋊ S₈"
    assert name_quotient(cube, corners).name == "2¹¹ ⋊ S₁₂"
    assert name_quotient(cube, radical(cube)).name == "(A₈ × A₁₂) ⋊ C₂"
    assert name_quotient(cube, derived_subgroup(cube)).small_group == (2, 1)
    assert name_group(puzzle("cube2")).name == "3⁶ ⋊ S₇"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Q8", "V₄"),
        ("GL(2,3)", "S₄"),
        ("SL(2,7)", "PSL(2,7)"),
        ("GL(2,11)", "PGL(2,11)"),
        ("C4", "1"),
        ("S3", "S₃"),
    ],
)
def test_the_quotient_by_the_centre(text, name):
    group = typed(text)
    assert name_quotient(group, centre(group)).full == name


def test_a_quotient_without_an_action_is_known_by_its_factors(monkeypatch):
    monkeypatch.setattr(search, "quotient_action", lambda *_: None)
    simple, other = typed("SL(2,7)"), typed("GL(2,5)")
    assert name_quotient(simple, centre(simple)).name == "PSL(2,7)"
    assert name_quotient(other, centre(other)) == GroupName(
        "", "A group of order 120, with the composition factors A5 · C2.", "", False
    )


def test_no_large_action_is_built_for_a_quotient(monkeypatch):
    group = typed("C2 wr D8")
    image = quotients.quotient_action(group, centre(group)).image()
    assert image.order() == 2048 > image.degree
    monkeypatch.setattr(quotients, "MOST_POINTS", 3)
    assert quotients.quotient_action(group, centre(group)) is None
    assert name_quotient(group, derived_subgroup(group)).full == "C₂³"


def test_when_the_effort_is_spent_the_rest_is_given_by_orders(monkeypatch):
    monkeypatch.setattr(search, "EFFORT", 1)
    assert name_group(typed("S3 x M11")).name == "S₃ × [2⁴·3²·5·11]"
    monkeypatch.setattr(search, "EFFORT", 0)
    assert (
        name_group(typed("M11")).meaning == "A group of order 7\u202f920, with the composition factors M11."
    )


def test_an_extension_that_is_not_decided_is_not_called_non_split(monkeypatch):
    assert name_group(typed("SL(2,Z_25)")).name == "5³·SL(2,5)"
    monkeypatch.setattr(search, "MOST_EDGES", 0)
    found = name_group(typed("SL(2,Z_25)"))
    assert "." in found.name and "may or may not have a complement" in found.meaning


def test_naming_can_be_cancelled():
    group = typed("M11")
    group.order()
    with Progress() as watcher, pytest.raises(Cancelled):
        watcher.cancel()
        name_group(group)


def test_no_two_groups_of_the_catalogue_share_a_name_and_number():
    numbers = [(n, k + 1) for n in range(1, MAX_SMALL_ORDER + 1) for k in range(small_group_count(n))]
    found = list(map(small_names.small_description, numbers))
    assert [each.order for each in found] == [order for order, _ in numbers]
    exact = [each.text for each in found if each.is_exact]
    assert len(set(exact)) == len(exact)
    assert set(exact).isdisjoint(each.text for each in found if not each.is_exact)
    assert all(0 < len(each.text) <= LONGEST and each.plain.isascii() and each.meaning for each in found)


def test_the_file_of_names_is_what_its_script_derives():
    chooser = runpy.run_path(str(Path(__file__).parents[3] / "packaging/derive_names.py"))["NameChooser"]()
    assert sum(len(list(chooser.lines(order))) for order in range(1, 17)) == 42
    assert chooser.named == {number: small_names.small_description(number) for number in chooser.named}
