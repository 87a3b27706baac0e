"""Every family against GAP's own construction of it."""

from collections import Counter

import pytest

from oracles import gap
from permscope.chains.group import PermGroup
from permscope.textbook.names import named_group

pytestmark = [gap.needs_gap, pytest.mark.slow]

_MOST_LISTED = 7_000
_FIELDS = [2, 3, 4, 5, 7, 8, 9]
_LINEAR = [
    *((n, q) for n in (1, 2) for q in _FIELDS),
    (2, 16),
    (2, 25),
    (2, 27),
    (3, 2),
    (3, 3),
    (3, 4),
    (4, 2),
]
_FORMS = {
    "Sp": [(2, 2), (2, 3), (2, 4), (2, 9), (4, 2), (4, 3), (4, 4), (4, 5), (6, 2), (6, 3), (8, 2)],
    "SU": [
        *((2, q) for q in _FIELDS),
        (3, 2),
        (3, 3),
        (3, 4),
        (3, 5),
        (4, 2),
        (4, 3),
        (5, 2),
        (6, 2),
        (7, 2),
    ],
}
CASES = {
    **{f"{letter}{n}": f"CyclicGroup({n})" for letter in "CZ" for n in (1, 2, 12, 35)},
    **{f"U({n})": f"Units(Integers mod {n})" for n in [*range(2, 41), 101, 128, 360, 512, 729, 1000, 1001]},
    **{f"D{n}": f"DihedralGroup({2 * n})" for n in range(1, 13)},
    **{f"Dic{n}": f"DicyclicGroup({4 * n})" for n in [*range(1, 13), 15, 18, 45]},
    **{f"Q{2**k}": f"QuaternionGroup({2**k})" for k in range(3, 8)},
    **{f"SD{2**k}": f"Semidihedral({2 ** (k - 1)})" for k in range(4, 8)},
    **{f"{name[0]}{n}": f"{name}Group({n})" for name in ("Symmetric", "Alternating") for n in range(1, 8)},
    **{f"M{n}": f"MathieuGroup({n})" for n in (11, 12, 22, 23, 24)},
    "V4": "AbelianGroup([2,2])",
    **{f"{name}({n},{q})": f"{name}({n},{q})" for name in ("GL", "SL") for n, q in _LINEAR},
    **{f"P{name}({n},{q})": f"OnItsLines({name}({n},{q}))" for name in ("GL", "SL") for n, q in _LINEAR},
    **{f"A{name}({n},{q})": f"Affine({name}({n},{q}),{q})" for name in ("GL", "SL") for n, q in _LINEAR[:13]},
    **{f"PGammaL({n},{q})": f"OnItsLines(GL({n},{q}),{q})" for n, q in _LINEAR if n > 1},
    **{f"PSigmaL({n},{q})": f"OnItsLines(SL({n},{q}),{q})" for n, q in [(2, 4), (2, 9), (3, 4)]},
    **{f"{name}({n},{q})": f"{name}({n},{q})" for name, sizes in _FORMS.items() for n, q in sizes},
    **{f"P{name}({n},{q})": f"P{name}({n},{q})" for name, sizes in _FORMS.items() for n, q in sizes[:-1]},
    **{f"{name}(1,{q})": "TrivialGroup()" for name in ("SU", "PSU") for q in (2, 3)},
    **{
        f"{name}({n},Z_{m})": f"{name}({n},Integers mod {m})"
        for name in ("GL", "SL")
        for n, m in [(2, 4), (2, 6), (2, 8), (2, 9), (2, 12), (3, 4)]
    },
    "GL(1,Z_24)": "Units(Integers mod 24)",
    "SL(1,Z_24)": "TrivialGroup()",
    "U(1)": "TrivialGroup()",
}
_PREAMBLE = f"""
Semidihedral := function(n) local f; f := FreeGroup(2);
  return f / [f.1^n, f.2^2, f.2*f.1*f.2 / f.1^(n/2-1)]; end;;
OnItsLines := function(g, q...) local lines, perms;
  lines := Set(NormedRowVectors(DefaultFieldOfMatrixGroup(g)^DimensionOfMatrixGroup(g)));
  perms := List(GeneratorsOfGroup(g), m -> Permutation(m, lines, OnLines));
  if q <> [] then
    Add(perms, PermList(List(lines, v -> Position(lines, List(v, x -> x^SmallestRootInt(q[1]))))));
  fi;
  return Group(perms, ()); end;;
Affine := function(g, q) local space, all;
  space := GF(q)^DimensionOfMatrixGroup(g); all := AsSSortedList(space);
  return Group(Concatenation(List(GeneratorsOfGroup(g), m -> Permutation(m, all, OnRight)),
    List(Basis(AsVectorSpace(PrimeField(GF(q)), space)), t -> Permutation(t, all, \\+))), ()); end;;
CatalogueNumber := function(g) if Size(g) < 512 then return IdGroup(g); fi; return []; end;;
Facts := function(g)
  if Size(g) > {_MOST_LISTED} then return [Size(g), [], []]; fi;
  g := Image(IsomorphismPermGroup(g), g);
  return [Size(g), Collected(List(Elements(g), Order)), CatalogueNumber(g)]; end;;
"""


def _in_gap(group):
    rows = [f"PermList({(row + 1).tolist()})" for row in group.rows]
    return gap.group(rows)


def test_orders_element_orders_and_catalogue_numbers():
    books = {text: named_group(text) for text in CASES}
    groups = {text: PermGroup.generated_by(book.generators, book.points) for text, book in books.items()}
    small = [text for text, book in books.items() if book.order < 512]
    answers = gap.values(
        [*(f"Facts({made})" for made in CASES.values()), *(f"IdGroup({_in_gap(groups[t])})" for t in small)],
        _PREAMBLE,
    )
    numbers = dict(zip(small, answers[len(CASES) :], strict=True))
    for (text, group), (order, counts, number) in zip(groups.items(), answers, strict=False):
        assert group.order() == books[text].order == order, text
        assert numbers.get(text, []) == number, text
        if order <= _MOST_LISTED and not number:
            assert Counter(element.order() for element in group.elements()) == dict(counts), text
