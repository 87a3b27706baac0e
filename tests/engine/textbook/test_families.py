"""Groups by name: their spellings, their refusals, and what documents rely on."""

import pickle
import re
from contextlib import suppress
from pathlib import Path

import pytest

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.formats.reader import read_group
from permscope.perm import Perm
from permscope.textbook.names import named_group
from permscope.textbook.spelling import normalised, spelling

SPELLINGS = {
    "Z12": ["Z_12", "z12", "Z/12Z", "Z/12", "ℤ/12ℤ", "ℤ₁₂", r"\mathbb{Z}_{12}", r"$\mathbb Z/12\mathbb Z$"],
    "Z8": ["Z_{2^3}", "Z / 8 Z", "(Z_8, +)", "Z/(8)", "Integers(8)"],
    "C6": ["c6", "C_{6}", "CyclicGroup(6)", "CyclicGroup(IsPermGroup, 6)", "cyclic group of order 6"],
    "U(15)": ["U_15", "u(15)", "(Z/15Z)*", "(Z/15Z)^×", "Z_15^*", "(ℤ/15ℤ)ˣ", r"\mathbb{Z}_{15}^{\times}"],
    "D4": ["d4", "D₄", "Dih(4)", "DihedralGroup(4)", "DihedralGroup(IsPermGroup,8)"],
    "D5": ["the dihedral group of order 10", "dihedral group of degree five", "Dih_5"],
    "V4": ["K4", "v_4", "Klein four-group", "KleinFourGroup()"],
    "S4": ["s4", "Sym(4)", "SymmetricGroup(4)", r"\mathfrak{S}_4", "symmetric group on four points", "S4."],
    "A5": ["a5", "Alt(5)", "A_{5}"],
    "M11": ["m11", "M_{11}", "MathieuGroup(11)"],
    "Q8": ["Q_8", "q8", "QuaternionGroup()", "the quaternion group"],
    "Q16": ["Q_{2^4}", "QuaternionGroup(16)", "DicyclicGroup(16)"],
    "Dic3": ["Dic_3", "dic(3)", r"\operatorname{Dic}_3", "DiCyclicGroup(3)"],
    "SD16": ["QD16", "SD_{16}"],
    "GL(2,3)": ["gl(2, 3)", "GL_2(F_3)", "GL₂(𝔽₃)", r"\mathrm{GL}_2(\mathbb{F}_3)", "GL2(3)", "GL(2,Z_3)"],
    "GL(2,9)": ["GL(2,GF(9))", "GL(2, GF(3^2))", "GL_2(F_{3^2})", "GeneralLinearGroup(2,9)", "GL (2, 3²)"],
    "GL(2,Z4)": ["GL(2,Z_4)", "GL_2(Z/4Z)", "GL₂(ℤ₄)", "GL(2, Integers(4))", r"{\rm GL}_2\left(\Z_4\right)"],
    "PSL(2,8)": ["L2(8)", "L_2(8)", "psl(2,8)", "ProjectiveSpecialLinearGroup(2,8)"],
    "PΓL(2,8)": ["PGammaL(2,8)", r"P\Gamma L_2(8)", r"\mathrm{P\Gamma L}(2,8)", "pγl(2,8)"],
    "PSU(3,3)": ["U3(3)", "PSU_3(3)"],
    "Sp(4,2)": ["SP(4,2)", "SymplecticGroup(4,2)"],
}


@pytest.mark.parametrize("title", SPELLINGS)
def test_spellings(title):
    group = named_group(title)
    assert group.title == title and group.points_are.endswith(".")
    for text in SPELLINGS[title]:
        other = named_group(text)
        assert other and (other.title, other.generators) == (title, group.generators), text


@pytest.mark.parametrize(
    "text",
    ["", "(1,2)", "a (4)", "a(1,2)", "u(1,2)", "R", "U2", "M2", "K5", "S4 x S3", "Z2^3", "S4/V4", "GL(2,x)"],
)
def test_other_texts_are_left_alone(text):
    assert named_group(text) is None


def test_one_spelling_and_the_way_back():
    typed = r"\mathbb{Z}_{6} \times ℤ₄³ \rtimes C_2"
    text, origins = spelling(typed)
    assert text == normalised(typed) == "Z_6 × Z_4^3 ⋊ C_2"
    assert [typed[origins[text.index(sign)] :][:3] for sign in "×⋊C"] == [r"\ti", r"\rt", "C_2"]
    assert origins[-1] == len(typed) and len(origins) == len(text) + 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("GL(2,6)", r"no field with 6 elements.*GL\(2,Z_6\)"),
        ("PSL(2,1)", "no field with 1 "),
        ("SL(2,0)", "no field with 0 "),
        ("PSL(2,Z_4)", "needs a field"),
        ("GL(0,3)", "dimension of 1 or more"),
        ("GL(2,Z_1)", "modulus"),
        ("Sp(3,3)", "even dimension"),
        ("PGammaL(1,4)", "faithfully"),
        ("Q6", "multiple of 4"),
        ("SD8", "16, 32"),
        ("SD24", "16, 32"),
        ("Dic0", "from 1"),
        ("U(0)", "from 1"),
        ("Z0", "from 1"),
        ("dihedral group of order 7", "even order"),
        *((text, "infinite") for text in ["Z", "ℝ", "Q/Z", "C^*", "D_∞", r"D_\infty", "GL(2,R)", "SL_2(ℤ)"]),
        ("GL(40,101)", "10⁸⁰ points; the limit is 1,000,000"),
        ("GL(20,2)", "1,048,575 points"),
        ("GL(3,Z_1024)", "limit is 1,000,000"),
        ("PSU(3,101)", "1,030,302 points"),
        ("GL(99999999999,2)", "limit of 1,000,000"),
        ("SL(1,1000003)", "up to 1,000,000 elements"),
        ("Z1000003", "1,000,003 points"),
        ("U(2000303)", "limit is 1,000,000"),
        ("Q_{2^30}", "limit is 1,000,000"),
        ("S_{9^999999999}", "limit"),
        ("S1000001", "limit of 1,000,000"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        named_group(text)
    assert caught.value.line is None


RELEASED = {
    "S1": (1, "()"),
    "S2": (2, "(1,2)"),
    "S5": (5, "(1,2,3,4,5)", "(1,2)"),
    "A2": (2, "()"),
    "A4": (4, "(2,3,4)", "(1,2,3)"),
    "A5": (5, "(1,2,3,4,5)", "(1,2,3)"),
    "C1": (1, "()"),
    "C6": (6, "(1,2,3,4,5,6)"),
    "Z6": (6, "(1,2,3,4,5,6)"),
    "D1": (2, "(1,2)"),
    "D2": (4, "(1,2)", "(3,4)"),
    "D5": (5, "(1,2,3,4,5)", "(2,5)(3,4)"),
    "V4": (4, "(1,2)", "(3,4)"),
    "Q8": (8, "(1,2,3,4)(5,6,7,8)", "(1,5,3,7)(2,8,4,6)"),
    "M11": (11, "(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)"),
    "PSL(2,2)": (3, "(1,2)", "(1,3)"),
    "PSL(2,5)": (6, "(1,2,3,4,5)", "(1,6)(2,5)"),
    "L2(7)": (8, "(1,2,3,4,5,6,7)", "(1,8)(2,7)(3,4)(5,6)"),
}


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize("text", RELEASED)
def test_saved_documents_keep_their_generators(text, right_to_left):
    degree, *cycles = RELEASED[text]
    for group in (named_group(text, right_to_left), read_group(text, right_to_left)):
        assert list(group.generators.items()) == list(zip("ab", map(Perm, cycles), strict=False))
        assert group.points == tuple(range(1, degree + 1))


@pytest.mark.parametrize(
    ("text", "degree"),
    [
        ("Dic15", 12),
        ("U(1000)", 33),
        ("GL(2,Z_6)", 11),
        ("SU(2,5)", 24),
        ("SU(3,3)", 28),
        ("Z510510000", 692),
    ],
)
def test_degrees_are_small(text, degree):
    assert len(named_group(text).points) == degree


@pytest.mark.parametrize("text", ["GL(2,9)", "PSL(3,4)", "AGL(1,8)", "AGL(2,3)", "SL(2,Z_12)", "U(20)"])
def test_points_are_read_back_and_both_orders_share_the_generators(text):
    group = named_group(text)
    assert named_group(text, True).generators == group.generators
    assert all(Perm(str(perm)) == perm for perm in group.generators.values())
    assert PermGroup.generated_by(group.generators, group.points).points == group.points


@pytest.mark.parametrize("text", ["Z5", "Q8", "U(8)", "U(1000)", "PGammaL(2,4)", "AGL(2,2)", "GL(2,Z_4)"])
def test_terms_survive_pickling(text):
    group = named_group(text)
    copy = pickle.loads(pickle.dumps(group))
    assert [*map(copy.terms.label, copy.generators.values())] == [
        *map(group.terms.label, group.generators.values())
    ]


def test_in_a_longer_text_the_errors_say_what_to_do():
    with pytest.raises(InputError, match=r"“GL” is a group\. Give it alone"):
        read_group("GL(2,3), (1,2)")
    with pytest.raises(InputError, match=r"Give PSL\(2,8\) alone"):
        read_group("G := PSL(2,8);\nSize(G);")


def test_the_manuals_names_and_elements():
    page = (Path(__file__).parents[3] / "docs/groups.md").read_text("utf-8")
    families, matrices = (
        re.search(r"(^\|.*\n)+", page.partition(f"## {heading}\n")[2], re.MULTILINE)[0].splitlines()[2:]
        for heading in ("Families", "Matrices as generators")
    )
    for row in families:
        names, elements = (re.findall("`([^`]+)`", cell) for cell in row.split("|")[2:4])
        readings = [read_group(name) for name in names]
        for element in elements if readings[0].terms else ():
            assert any(_is_element(reading.terms, element) for reading in readings), element
    assert all(read_group(row.split("`")[1]).terms for row in matrices)


def _is_element(terms, text):
    with suppress(InputError):
        return terms.element(text) is not None
