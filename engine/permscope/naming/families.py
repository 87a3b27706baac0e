"""The names of the familiar groups, with a sentence on each. Nothing here looks at a group."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from math import factorial, gcd, prod

from permscope.naming.description import LONGEST, Description, plain_power
from permscope.numbers import is_prime, prime_powers, rough, subscript, superscript, written_power
from permscope.structure.simple_orders import linear_order

_SHAPES = {3: "an equilateral triangle", 4: "a square", 5: "a regular pentagon", 6: "a regular hexagon"}
_ALSO = {
    "S3": ("the symmetries of an equilateral triangle", "D₃"),
    "S4": ("the rotations of a cube", "PGL(2,3)"),
    "S5": ("", "PGL(2,5)"),
    "S6": ("", "Sp(4,2)"),
    "A4": ("the rotations of a tetrahedron", "PSL(2,3)"),
    "A5": ("the rotations of an icosahedron", "PSL(2,5)", "SL(2,4)"),
    "A6": ("", "PSL(2,9)"),
    "A8": ("", "GL(4,2)"),
}
_CLASSICAL = {
    "GL": "general linear group: the invertible {n} × {n} matrices over {field}",
    "SL": "special linear group: the {n} × {n} matrices of determinant 1 over {field}",
    "PGL": "projective linear group: the invertible {n} × {n} matrices over {field}, up to scalars",
    "PSL": "simple group of the {n} × {n} matrices of determinant 1 over {field}, up to scalars",
    "PΓL": "group PGL({n},{q}) together with the automorphisms of {field}",
    "AGL": "affine group: the invertible maps x ↦ xA + b in dimension {n} over {field}",
    "ASL": "group of the maps x ↦ xA + b with det A = 1, in dimension {n} over {field}",
    "Sp": "symplectic group of {n} × {n} matrices over {field}",
    "PSp": "simple group of the symplectic {n} × {n} matrices over {field}, up to scalars",
    "SU": "group of the unitary {n} × {n} matrices of determinant 1 over the field with {q}² elements",
    "PSU": "simple group SU({n},{q}), up to scalars",
}
_MATRIX_ALIASES: dict[str, tuple[str, ...]] = {"PSL(2,7)": ("GL(3,2)",), "PSp(4,3)": ("PSU(4,2)",)}
_WITH_FIELD = re.compile(r"(PSL|PSp|PSU)\((\d+),(\d+)\)")


def abelian(invariants: Iterable[int]) -> Description:
    """From the prime powers that are the orders of its cyclic factors."""
    powers = tuple(sorted(invariants))
    orders, order = invariant_factors(powers), prod(powers)
    text, terse = _cyclic_product(orders), cyclic_powers(orders)
    plain = " x ".join(plain_power(f"C{n}", count) for n, count in Counter(orders).items()) or "C1"
    others = [" × ".join(f"C{subscript(n)}" for n in orders), _cyclic_product(list(powers))]
    meaning = f"The abelian group of order {rough(order)} that is a product of {len(orders)} cyclic groups."
    if len(orders) <= 1:
        meaning = f"The cyclic group of order {rough(order)}: the powers of one element."
        others.append(f"Z{subscript(order)}")
    elif _is_written_tersely(Counter(powers)):
        ranks = sorted(Counter(powers).items(), reverse=True)
        terse = " × ".join(written_power(str(prime), rank) for prime, rank in ranks)
        others.append(terse)
        if len(ranks) == 1:
            meaning = f"The elementary abelian group of order {terse}: a vector space modulo {powers[0]}."
    if order == 1:
        text, meaning, others = "1", "The trivial group: the identity alone.", []
    if powers == (2, 2):
        text, terse, plain, others = "V₄", "V₄", "V4", ["C₂ × C₂", "D₂"]
        meaning = "The Klein four-group, C₂ × C₂: the symmetries of a rectangle."
    return Description(
        text,
        plain,
        meaning,
        order,
        others=tuple(other for other in dict.fromkeys(others) if other != text and len(other) <= LONGEST),
        weight=sum(1 + 0.2 * (count > 1) for count in Counter(orders).values()),
        is_compound=" " in text,
        terse=f"({terse})" if " " in terse else terse,
        points=order if len(orders) == 1 else 0,
        invariants=powers,
    )


def _is_written_tersely(ranks: Counter[int]) -> bool:
    """As 3⁷ × 2¹¹; but C₆² is shorter than 3² × 2²."""
    is_elementary = all(is_prime(prime) and rank > 1 for prime, rank in ranks.items())
    return is_elementary and (len(ranks) == 1 or len(set(ranks.values())) > 1)


def invariant_factors(powers: Iterable[int]) -> list[int]:
    """The fewest cyclic factors. Each order divides the next."""
    orders, used = list[int](), Counter[int]()
    for power in sorted(powers, reverse=True):
        prime = prime_powers(power)[0][0]
        orders += [1] * (used[prime] == len(orders))
        orders[used[prime]] *= power
        used[prime] += 1
    return orders[::-1]


def cyclic_powers(orders: list[int]) -> str:
    return " × ".join(written_power(f"C{subscript(n)}", count) for n, count in Counter(orders).items())


def _cyclic_product(orders: list[int]) -> str:
    return " × ".join(f"C{subscript(n)}" for n in orders) if len(orders) <= 2 else cyclic_powers(orders)


def symmetric(degree: int) -> Description:
    meaning = f"The symmetric group: all the permutations of {degree:,} things"
    return _giant("S", degree, meaning, factorial(degree))


def alternating(degree: int) -> Description:
    meaning = f"The alternating group: the even permutations of {degree:,} things"
    return _giant("A", degree, meaning, factorial(degree) // 2)


def _giant(letter: str, degree: int, meaning: str, order: int) -> Description:
    also, *others = _ALSO.get(f"{letter}{degree}", ("",))
    meaning += f", or {also}." if also else "."
    return replace(_indexed(letter, degree, meaning, order), others=tuple(others), points=degree)


def _indexed(letters: str, index: int, meaning: str, order: int) -> Description:
    return Description(letters + subscript(index), f"{letters}{index}", meaning, order)


def dihedral(sides: int) -> Description:
    """With twice an odd number of sides it is a direct product."""
    shape = _SHAPES.get(sides, f"a regular polygon with {sides:,} sides")
    meaning = f"The dihedral group of order {2 * sides:,}: the symmetries of {shape}."
    found = replace(_indexed("D", sides, meaning, 2 * sides), points=sides)
    if sides % 4 != 2:
        return found
    half = symmetric(3) if sides == 6 else dihedral(sides // 2)
    return replace(found, others=(f"{half.text} × C₂",), invariants=(2,), factors=(half,))


def dicyclic(order: int) -> Description:
    n = order // 4
    if order == 8:
        return replace(_indexed("Q", 8, "The quaternion group: ±1, ±i, ±j and ±k.", 8), others=("Dic₂",))
    relations = f"a has order {2 * n:,}, x² = a{superscript(n)} and xax⁻¹ = a⁻¹"
    if order.bit_count() > 1:
        return _indexed("Dic", n, f"The dicyclic group of order {order:,}: {relations}.", order)
    meaning = f"The generalised quaternion group of order {order:,}: {relations}."
    return replace(_indexed("Q", order, meaning, order), others=(f"Dic{subscript(n)}",))


def semidihedral(order: int) -> Description:
    relations = f"a has order {order // 2:,}, x has order 2, and xax = a{superscript(order // 4 - 1)}"
    found = _indexed("SD", order, f"The semidihedral group of order {order:,}: {relations}.", order)
    return replace(found, others=(f"QD{subscript(order)}",))


def extraspecial(prime: int, rank: int, sign: int) -> Description:
    """Of order p¹⁺ʳᵃⁿᵏ. For an odd p, the sign is 1 if the exponent is p."""
    text = f"{prime}{'₊' if sign > 0 else '₋'}¹⁺{superscript(rank)}"
    order, kind = prime ** (1 + rank), f"exponent {prime if sign > 0 else prime**2}"
    if prime == 2:
        kind = f"{'plus' if sign > 0 else 'minus'} type"
    meaning = f"The extraspecial group of order {rough(order)} and {kind}: "
    if prime > 2 and rank == 2 and sign > 0:
        meaning += f"the Heisenberg group of unitriangular 3 × 3 matrices modulo {prime}."
    else:
        meaning += f"its centre has order {prime}, and the quotient by that is elementary abelian."
    plain = f"{prime}^(1+{rank})_{'+' if sign > 0 else '-'}"
    return Description(text, plain, meaning, order, reads_back=False, weight=2)


def classical(family: str, n: int, q: int, order: int) -> Description:
    text = f"{family}({n},{q})"
    meaning = "The " + _CLASSICAL[family].format(n=n, q=q, field=f"the field with {q:,} elements") + "."
    others = _MATRIX_ALIASES.get(text, ())
    if family == "PSL" and gcd(n, q - 1) == 1:
        others += (f"{'GL' if q == 2 else 'SL'}({n},{q})",)
    points = q + 1 if n == 2 and family in ("PSL", "PGL", "PΓL") else 0
    found = Description(text, text.replace("Γ", "Gamma"), meaning, order, others=others, points=points)
    if (family, n) != ("AGL", 1):
        return found
    meaning = f"The Frobenius group of the maps x ↦ ax + b over the field with {q:,} elements."
    if q == 5:
        return replace(found, text="F₂₀", plain="F20", meaning=meaning, others=(text,), points=q)
    return replace(found, meaning=meaning, others=(f"F{subscript(order)}",), points=q)


def special_linear_order(n: int, q: int) -> int:
    return linear_order(n, q) * gcd(n, q - 1)


def field_parameters(name: str) -> tuple[str, int, int] | None:
    """The family, dimension and field of a simple group that is linear, symplectic or unitary."""
    match = _WITH_FIELD.fullmatch({"A5": "PSL(2,5)", "A6": "PSL(2,9)"}.get(name, name))
    return None if match is None else (match[1], int(match[2]), int(match[3]))


def simple(name: str, order: int) -> Description:
    """From its name in `structure`."""
    if name[0] == "A":
        return alternating(int(name[1:]))
    if parameters := field_parameters(name):
        return classical(*parameters, order)
    if re.fullmatch(r"M\d\d", name):
        meaning = f"The Mathieu group on {name[1:]} points: a sporadic simple group of order {rough(order)}."
        return replace(_indexed("M", int(name[1:]), meaning, order), points=int(name[1:]))
    text = re.sub(r"(?<=[A-Za-z])\d+", lambda digits: subscript(int(digits[0])), name)
    text = re.sub(r"^\d", lambda digit: superscript(int(digit[0])), text).replace("'", "′")
    text = text.replace("Ω+", "Ω⁺").replace("Ω-", "Ω⁻")
    kind = "simple group of Lie type" if "(" in name else "sporadic simple group"
    meaning = f"A {kind}, of order {rough(order)}."
    return Description(text, name.replace("Ω", "Omega"), meaning, order, reads_back=False)


def mathieu_10() -> Description:
    meaning = "The Mathieu group on 10 points: a point's stabiliser in M₁₁, and a non-split extension of A₆."
    return replace(_indexed("M", 10, meaning, 720), reads_back=False, others=("A₆·C₂",))
