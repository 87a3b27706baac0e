"""Matrices as generators."""

import json
import pickle
from itertools import islice, pairwise, product

import numpy as np
import pytest

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.formats.book.matrices import LONGEST_MATRICES, may_be_matrices, read_matrices
from permscope.formats.generator_list import read_list
from permscope.notation.source import Source
from permscope.perm import Perm
from permscope.textbook.matrices import generated


def _group(book):
    return PermGroup.generated_by(book.generators, book.points)


def _reflections(edges, rank):
    """The simple reflections of a simply laced Coxeter group, in the basis of roots."""
    cartan = 2 * np.eye(rank, dtype=int)
    for i, j in edges:
        cartan[i, j] = cartan[j, i] = -1
    units = np.eye(rank, dtype=int)
    return "\n".join(str((units - np.outer(cartan[k], units[k])).tolist()) for k in range(rank))


E8 = [*pairwise(range(7)), (2, 7)]


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("[[1,1],[0,1]], [[0,1],[1,0]] mod 3", 48),
        ("modulo 4\n[[1,1],[0,1]]\n[[0,-1],[1,0]]", 48),
        ("[[1,1],[0,1]] (mod 6), [[1,0],[1,1]] (mod 6)", 144),
        ("[[1,2],[3,4]] mod 5", 8),
        ("[[0,1],[999999936,0]] mod 999999937", 4),
        ("[[0,1,0],[0,0,1],[-1,0,0]] mod 1000000000", 6),
        ("[[2]] over Z/9Z", 6),
        ("[[z,0],[0,1]] and [[1,1],[1,0]] over GF(4)", 180),
        (r"\begin{bmatrix} \alpha + 1 & 0 \\ 0 & 1 \end{bmatrix} \text{ over } \mathbb{F}_{2^3}", 7),
        (r"$\left(\begin{array}{cc} 1&1\\0&1\\ \end{array}\right) \pmod{4}$", 4),
        ("[[0,1],[-1,0]]", 4),
        ("[[0,1],[1,0]]", 2),
        ("[[1,0],[0,1]]", 1),
        ("[[0,1,0],[0,0,1],[1,0,0]]", 3),
        ("[0 1; −1 0], [0 1; 1 0]", 8),
        ("[[ 0 -1]\n [ 1  1]]", 6),
        ("{{0,1},{-1,0}}", 4),
        ("G = <[[0,1],[-1,0]], [[0,1],[1,0]]>", 8),
        ("G := Group([[[0,1],[-1,0]], [[0,1],[1,0]]]);", 8),
        ("[[i,0],[0,-i]], [[0,1],[-1,0]]", 8),
        ("[0 i; i 0] over C", 4),
        ("[[i]]", 4),
        ("[[0,2],[1/2,0]]", 2),
        (r"\begin{pmatrix}0 & -2\\ \frac{1}{2} & 0\end{pmatrix}", 4),
        ("[[(1+i)/2,(1+i)/2],[(-1+i)/2,(1-i)/2]], [[i,0],[0,-i]]", 24),
    ],
)
def test_orders_and_labels(text, order, right_to_left):
    book = read_matrices(text, right_to_left)
    group = _group(book)
    assert group.order() == order and book.points_are
    for element in islice(group.elements(), 12):
        assert book.terms.element(book.terms.label(element)) == element == Perm(str(element))


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize("modulus", [0, 5, 12])
def test_products_are_the_books(modulus, right_to_left):
    text = "[[0,-1,0],[1,-1,0],[2,0,1]], [[0,1,0],[1,0,0],[0,0,1]]" + f" mod {modulus}" * bool(modulus)
    text = text if modulus else _reflections([(0, 1), (1, 2)], 3)
    book = read_matrices(text, right_to_left)
    for x, y in product(islice(_group(book).elements(), 6), repeat=2):
        perms = (x, y, y * x if right_to_left else x * y)
        first, second, found = (np.array(json.loads(book.terms.label(perm))) for perm in perms)
        assert np.array_equal((first @ second) % (modulus or 1000), found % (modulus or 1000))


@pytest.mark.parametrize("right_to_left", [False, True])
def test_names_comments_and_title(right_to_left):
    book = read_matrices("# The square\na = [[0,1],[-1,0]]  // mod 2\n[[1,0],[0,-1]]\n", right_to_left)
    labels = {name: book.terms.label(perm) for name, perm in book.generators.items()}
    assert (book.title, labels) == ("The square", {"a": "[[0,1],[-1,0]]", "b": "[[1,0],[0,-1]]"})
    assert set(book.points) == {"[1,0]", "[0,1]", "[-1,0]", "[0,-1]"}
    assert pickle.loads(pickle.dumps(book)).terms.label(book.generators["a"]) == labels["a"]


def test_one_orbit_is_enough_when_it_spans():
    book = read_matrices(_reflections(E8, 8))
    assert (len(book.points), _group(book).order()) == (240, 696_729_600)
    assert len(read_matrices("[[1,1],[0,1]] mod 5").points) == 5


def test_strangers():
    terms = read_matrices("[[0,1],[-1,0]]").terms
    assert terms.label(Perm("([1,0],[-1,0])")) is None
    for typed in ["[[-1,0],[0,1]]", "[[1,1],[0,1]]", "[[i,0],[0,1]]"]:
        with pytest.raises(InputError, match="no product of the generators"):
            terms.element(typed)


@pytest.mark.parametrize(
    ("text", "cause", "place"),
    [
        ("[[1,1],[0,1]]\nB = [[1,2],[2,4]] mod 5", "determinant is 0", (2, 5)),
        ("[[2,0],[0,1]] mod 4", "2, which has no inverse modulo 4", (1, 1)),
        ("[[1,0],[0,-1,2]]", "the first has 2, and this has 3", (1, 9)),
        ("[[1,0,0],[0,-1,0]]", "is 2×3", (1, 1)),
        ("[[0,1],[-1,0]]\r\n  [[1]]", "1×1, but the first is 2×2", (2, 3)),
        ("[[1,],[0,1]] mod 3", "missing", (1, 5)),
        (r"\begin{pmatrix}\alpha&y\\0&1\end{pmatrix} over 𝔽₄", "“y”.*polynomials in z", (1, 23)),
        ("[[1,1],[0,1]] over GF(6)", "no field with 6 elements.*mod 6", (1, 20)),
        ("[[1,1],[0,1]] over K", "“K” is not known", (1, 20)),
        ("[[1,1],[0,1]] mod 1", "from 2", (1, 19)),
        ("[[1,1],[0,1]] mod 2\n[[1,1],[0,1]] mod 3", "same modulus", (2, 15)),
        ("[[1,1],[0,1]] mod 3\nand so on", "“so on” is not a matrix", (2, 5)),
        ("A = [[-1]]\nA = [[i]]", "Two matrices are called “A”", (2, 5)),
        ("[[-1,9^999999],[0,1]]", "too large", (1, 6)),
        ("[[-1,1/0],[0,1]]", "divides by 0", (1, 6)),
        ("[[-1]]\n" * 101, "100 matrices", (101, 1)),
        (str((-np.eye(33, dtype=int)).tolist()), "up to 32 rows", (1, 1)),
        ("[[1,1],[0,1]], [[0,-1],[1,0]]", r"infinite: a = \[\[1,1\],\[0,1\]\].*trace 2", (1, 1)),
        ("S = [[0,-1],[1,0]], T = [[0,-1],[1,1]]", r"infinite: S\*T = .*power 2", (1, 5)),
        ("[[2,1],[1,1]]", "infinite.*trace 3", (1, 1)),
        ("[[3/5,-4/5],[4/5,3/5]]", "infinite.*fraction", (1, 1)),
        ("[[1+i]]", "infinite", (1, 1)),
        (_reflections([*E8, (6, 8)], 9), "infinite", (1, 1)),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_name_cause_and_place(text, cause, place):
    with pytest.raises(InputError, match=cause) as caught:
        read_matrices(text)
    assert (caught.value.line, caught.value.column) == place


def test_too_large_is_not_called_infinite(monkeypatch):
    with pytest.raises(InputError, match=r"finite, but too large.*100,000"):
        read_matrices("[[1,1],[0,1]], [[1,0],[1,1]] mod 1009")
    monkeypatch.setattr(generated, "MOST_EXACT_VECTORS", 600)
    with pytest.raises(InputError, match=r"too large.*may be finite"):
        read_matrices(_reflections(E8, 8), right_to_left=True)


@pytest.mark.parametrize(
    "text",
    [
        *[
            "[[1,2,3],[4,5]]",
            "[[1,2],[3,4]]",
            "[[1,2],[0,1]]",
            "[[1,2],[2,1]]",
            "[[1,2,3],[4,4]]",
            "(1,2); (3,4)",
        ],
        *["[0 1; 1 0]", "(1 2 3; 2 3 1)", r"\begin{pmatrix}1&2\\2&1\end{pmatrix}", "[[1,2],[3,4]] # mod 5"],
        *["a = (1,2)\nb = (2,3)\n[[a,b],[a,b]]", "x := [[1,1],[0,1]];; y := 5 mod 3;; Group((1,2));"],
    ],
)
def test_permutations_are_left_alone(text):
    assert read_matrices(text) is None


@pytest.mark.parametrize(
    "shape", ["[[{},{}],[{},{}]]", "[{} {}; {} {}]", "({} {}; {} {})", "{{{{{},{}}},{{{},{}}}}}"]
)
def test_no_text_is_both_permutations_and_matrices(shape):
    both = []
    for entries in product(["0", "1", "2", "-1", "i"], repeat=4):
        text = shape.format(*entries)
        try:
            read_list(Source(text), False)
        except InputError:
            continue
        both += [text] * (read_matrices(text) is not None)
    assert both == []


def test_other_and_long_texts_are_not_scanned():
    assert may_be_matrices("[[1]]") and not may_be_matrices("(1,2,3)\n[2,1,3]")
    assert not may_be_matrices("[[1]]" + " " * LONGEST_MATRICES)
