"""Labels read back and multiply as the book's elements do, in both orders, by the test's own arithmetic."""

import json
import re
from functools import reduce
from itertools import pairwise, product
from random import Random

import numpy as np
import pytest

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.perm import Perm
from permscope.textbook.names import named_group

both_orders = pytest.mark.parametrize("right_to_left", [False, True])

_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def _triples(text, right_to_left, count=12):
    """The labels of x, y and the book's product x y."""
    book = named_group(text, right_to_left)
    group, rng = PermGroup.generated_by(book.generators, book.points), Random(1)
    for x, y in pairwise(group.random_element(rng) for _ in range(count + 1)):
        labels = [book.terms.label(perm) for perm in (x, y, y * x if right_to_left else x * y)]
        assert book.terms.element(labels[0]) == x
        yield labels


@both_orders
@pytest.mark.parametrize("n", [1, 2, 24, 1_234_567_800])
def test_residues_add(n, right_to_left):
    assert named_group(f"Z{n}").terms.is_additive and not named_group(f"C{n}").terms.is_additive
    assert all((int(x) + int(y)) % n == int(z) for x, y, z in _triples(f"Z{n}", right_to_left))


@pytest.mark.parametrize("n", [3, 8, 20, 101, 1000, 1024, 2 * 3**6, 4 * 7 * 13 * 19, 8 * 1009])
def test_units_multiply(n):
    assert all(int(x) * int(y) % n == int(z) for x, y, z in _triples(f"U({n})", False))


@both_orders
def test_hamiltons_rules(right_to_left):
    terms = named_group("Q8", right_to_left).terms
    for rule in ["i j k", "j k i", "k i j", "j i −k", "i i −1", "k k −1", "-1 -j j", "i -i 1"]:
        *factors, expected = rule.split()
        x, y = map(terms.element, factors)
        assert terms.label(y * x if right_to_left else x * y) == expected
    assert {name: terms.label(perm) for name, perm in terms.names.items()} == {"i": "i", "j": "j", "k": "k"}


@both_orders
@pytest.mark.parametrize(
    ("text", "order", "square", "twist"),
    [
        *((f"D{n}", n, 0, -1) for n in (1, 2, 4, 7)),
        *((f"Dic{n}", 2 * n, n, -1) for n in (1, 2, 3, 12, 45)),
        ("Q32", 16, 8, -1),
        ("SD32", 16, 0, 7),
        ("C12", 12, 0, 1),
    ],
)
def test_normal_forms(text, order, square, twist, right_to_left):
    def exponents(label):
        letter, power, flip = re.fullmatch(r"e?([ar]?)(\d*)([xs]?)", label.translate(_PLAIN)).groups()
        return int(power or len(letter)), len(flip)

    for labels in _triples(text, right_to_left):
        (k, e), (m, f), found = map(exponents, labels)
        assert found == ((k + m * twist**e + square * e * f) % order, (e + f) % 2)


def _field(book):
    """The prime, and z as a matrix over the prime field, from the sentence that the student reads."""
    if not (relation := re.search(r"GF\((\d+)\), where z(.) = ([^.]+)\.", book.points_are)):
        return int(re.search(r"modulo (\d+)", book.points_are)[1]), np.eye(1, dtype=int)
    degree = int(relation[2].translate(_PLAIN))
    last = [_coefficients(relation[3]).get(k, 0) for k in range(degree)]
    return round(int(relation[1]) ** (1 / degree)), np.vstack([np.eye(degree, dtype=int)[1:], last])


def _coefficients(entry):
    terms = (re.fullmatch(r"([0-9]*)(z?)(.*)", term).groups() for term in entry.strip("()").split("+"))
    return {int(power.translate(_PLAIN) or len(z)): int(factor or 1) for factor, z, power in terms}


def _blown_up(label, z, modulus):
    """Each entry becomes a block, a polynomial in the matrix z."""
    rows = json.loads(re.sub(r"[^][,]+", r'"\g<0>"', label))
    power = np.linalg.matrix_power
    blocks = [[sum(c * power(z, k) for k, c in _coefficients(x).items()) for x in row] for row in rows]
    return np.block(blocks) % modulus


def _is_multiple(first, second, z, modulus):
    size = len(first) // len(z)
    powers = [np.linalg.matrix_power(z, k) for k in range(len(z))]
    scalars = (sum(map(np.multiply, digits, powers)) for digits in product(range(modulus), repeat=len(z)))
    return any(np.array_equal(np.kron(np.eye(size), s) @ first % modulus, second) for s in scalars)


@both_orders
@pytest.mark.parametrize(
    "text",
    [
        *["GL(1,2)", "GL(1,9)", "SL(1,5)", "GL(2,3)", "GL(2,8)", "SL(3,4)", "GL(2,Z_4)", "SL(3,Z_12)"],
        *[
            "Sp(4,3)",
            "SU(2,3)",
            "SU(3,2)",
            "SU(3,3)",
            "SU(4,2)",
            "SU(2,4)",
            "PSL(2,81)",
            "PGL(2,7)",
            "PSL(2,7)",
        ],
        *["PSL(1,4)", "PSL(2,9)", "PSL(3,4)", "PGL(3,3)", "PSp(4,3)", "PSU(2,3)", "PSU(3,2)", "PSU(3,5)"],
    ],
)
def test_matrices_multiply(text, right_to_left):
    modulus, z = _field(named_group(text))
    for labels in _triples(text, right_to_left, 6):
        x, y, found = (_blown_up(label, z, modulus) for label in labels)
        if text[0] == "P":
            assert _is_multiple(x @ y, found, z, modulus)
        else:
            assert np.array_equal(x @ y % modulus, found)


@both_orders
def test_a_matrix_moves_the_vectors_that_name_the_points(right_to_left):
    perm = named_group("GL(2,5)", right_to_left).terms.element("[[1,2],[3,4]]")
    assert perm("[1,0]") == ("[1,3]" if right_to_left else "[1,2]")


@both_orders
@pytest.mark.parametrize("text", ["PGammaL(2,8)", "PSigmaL(2,9)", "PGammaL(3,4)"])
def test_semilinear_maps(text, right_to_left):
    """f M f⁻¹ has the entries of M to the power p from right to left, and f⁻¹ M f from left to right."""
    prime, z = _field(named_group(text))
    conjugates = [np.linalg.matrix_power(z.astype(object), prime**k) % prime for k in range(len(z))]
    size = int(text[-4])
    for labels in _triples(text, right_to_left):
        parts = [
            re.fullmatch(r"(\[.*\])?(f?)(.*)", label.translate(_PLAIN) if label[0] == "f" else label)
            for label in labels
        ]
        (x, j), (y, k), (found, m) = (
            (
                part[1] or str(np.eye(size, dtype=int).tolist()).replace(" ", ""),
                int(part[3].translate(_PLAIN) or len(part[2])),
            )
            for part in parts
        )
        twisted = _blown_up(y, conjugates[j if right_to_left else -j], prime)
        assert m == (j + k) % len(z)
        assert _is_multiple(_blown_up(x, z, prime) @ twisted, _blown_up(found, z, prime), z, prime)


@both_orders
@pytest.mark.parametrize("text", ["AGL(1,2)", "AGL(1,7)", "AGL(1,9)", "AGL(2,3)", "ASL(2,4)", "AGL(3,2)"])
def test_affine_maps_compose(text, right_to_left):
    prime, z = _field(named_group(text))

    def moved(vector, label):
        left, right, shift = re.fullmatch(r"x ↦ (.*)x(\[.*\]\])?(?:\+(.*))?", label).groups()
        if text[4] == "1":
            left, shift = f"[[{left or 1}]]", shift and f"[{shift}]"
        if left:
            image, shift = _blown_up(left, z, prime) @ vector, shift and shift.replace(",", "],[")
        else:
            image = vector @ _blown_up(right, z, prime)
        return (image + (_blown_up(f"[{shift}]", z, prime) if shift else 0)) % prime

    n = int(text[4])
    for x, y, found in _triples(text, right_to_left):
        for entries in [[0] * n, *np.eye(n, dtype=int)]:
            start = np.kron(
                np.reshape(entries, (n, 1) if right_to_left else (1, n)), np.eye(len(z), dtype=int)
            )
            assert np.array_equal(
                reduce(moved, (y, x) if right_to_left else (x, y), start), moved(start, found)
            )


@pytest.mark.parametrize(
    ("text", "typed", "label"),
    [
        ("Z24", "−9", "15"),
        ("Z24", "39", "15"),
        ("C6", "1", "e"),
        ("C6", "a^-3", "a³"),
        ("U(20)", "-1", "19"),
        ("D4", "r^2 s", "r²s"),
        ("D4", "r^{-1}", "r³"),
        ("V4", "ab", "ab"),
        ("Q8", "-k", "−k"),
        ("GL(2,3)", "[ [1, -1], [0, 4] ]", "[[1,2],[0,1]]"),
        ("GL(2,3)", "[1 1; 0 1]", "[[1,1],[0,1]]"),
        ("GL(2,3)", r"\begin{pmatrix} 0 & −1 \\ 1/2 & 0 \end{pmatrix}", "[[0,2],[2,0]]"),
        ("GL(2,4)", "[[ω^2, 0], [z(z+1), z⁻¹]]", "[[z+1,0],[1,z+1]]"),
        ("PGL(2,7)", "[[0,2],[4,6]]", "[[0,1],[2,3]]"),
        ("PSL(2,7)", "[[3,3],[0,3]]", "[[1,1],[0,1]]"),
        ("PGammaL(2,8)", "f^-1", "f²"),
        ("AGL(1,5)", "x -> 1 - 3*x", "x ↦ 2x+1"),
        ("AGL(1,5)", r"x \mapsto -x", "x ↦ 4x"),
        ("AGL(1,4)", "x ↦ z^2x+z+1", "x ↦ (z+1)x+z+1"),
        ("AGL(2,3)", "x ↦ [[1,1],[0,1]]x + (0,-1)", "x ↦ x[[1,0],[1,1]]+[0,2]"),
        ("AGL(2,3)", "x ↦ x+[1,0]", "x ↦ x[[1,0],[0,1]]+[1,0]"),
    ],
)
def test_other_ways_to_type_an_element(text, typed, label):
    terms = named_group(text).terms
    assert terms.label(terms.element(typed)) == label


@pytest.mark.parametrize(
    ("text", "typed", "cause"),
    [
        ("U(20)", "15", "factor 5"),
        ("GL(2,3)", "[[1,2],[2,1]]", "determinant is 0"),
        ("GL(2,Z_4)", "[[2,0],[0,1]]", "no inverse modulo 4"),
        ("GL(2,3)", "[[1,0,0],[0,1,0],[0,0,1]]", "2×2"),
        ("GL(2,3)", "[[1,z],[0,1]]", "are integers"),
        ("GL(2,3)", "[[1/3,0],[0,1]]", "divides by 0"),
        ("SL(2,3)", "[[2,0],[0,1]]", "is 2, not 1"),
        ("PSL(2,7)", "[[3,0],[0,1]]", "no multiple"),
        ("Sp(4,2)", "[[1,1,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]", "form"),
        ("SU(2,2)", "[[z,0],[0,z]]", "not 1"),
        ("PSU(2,3)", "[[1,1],[0,1]]", "keeps the form"),
        ("AGL(1,5)", "x ↦ 5x+1", "determinant is 0"),
        ("AGL(1,5)", "x ↦ x^2", "ax\\+b"),
        ("AGL(2,3)", "x ↦ x+[1]", "2 entries"),
    ],
)
def test_a_stranger_is_told_why(text, typed, cause):
    with pytest.raises(InputError, match=cause):
        named_group(text).terms.element(typed)


@pytest.mark.parametrize("text", ["Z6", "U(20)", "Q8", "D5", "PSL(2,5)", "AGL(1,5)", "PGammaL(2,4)"])
def test_products_and_cycles_are_the_callers(text):
    terms = named_group(text).terms
    for typed in ["", "(1,2)", "a*b", "s r", "1+2", "[[1,2,3],[4,5]]", "[[a,b],[a,c]]", "[[1,1],[0,1]]^2"]:
        assert terms.element(typed) is None, typed


@pytest.mark.parametrize(
    "text",
    [
        "Z6",
        "D5",
        "Dic3",
        "U(20)",
        "U(1000)",
        "Q8",
        "SL(2,3)",
        "GL(2,Z_6)",
        "PSL(2,5)",
        "PSU(3,2)",
        "AGL(1,7)",
    ],
)
def test_only_members_have_labels(text):
    book, rng = named_group(text), Random(2)
    group = PermGroup.generated_by(book.generators, book.points)
    for _ in range(40):
        perm = group.random_element(rng) * Perm.from_cycles([rng.sample(book.points, rng.randint(1, 4))])
        assert (book.terms.label(perm) is not None) == group.contains(perm)
    assert book.terms.label(Perm("(1,99)")) is None


@pytest.mark.parametrize(
    ("inner", "outer"), [("SL(2,5)", "GL(2,5)"), ("Sp(4,2)", "SL(4,2)"), ("PSL(2,9)", "PGammaL(2,9)")]
)
def test_a_family_lies_in_the_larger_one_on_the_same_points(inner, outer):
    inner, outer = named_group(inner), named_group(outer)
    assert all(map(outer.terms.label, inner.generators.values()))
    assert not all(map(inner.terms.label, outer.generators.values()))
