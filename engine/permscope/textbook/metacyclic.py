"""Cyclic groups, and those with a cyclic subgroup of index 2: dihedral, dicyclic and semidihedral."""

import re
from collections.abc import Mapping
from itertools import accumulate, chain, pairwise

from permscope.errors import InputError
from permscope.numbers import prime_powers, written_power
from permscope.perm import Perm, common_domain, decode, encode, encode_all
from permscope.points import MAX_POINTS
from permscope.terms import BookGroup, Terms
from permscope.textbook.limits import require_degree
from permscope.textbook.powers import EXPONENT, PowersOfRow
from permscope.textbook.spelling import normalised
from permscope.textbook.standard import standard_generators

_QUATERNION = re.compile(r"([-+]?) *([1ijk])")
_RESIDUE = re.compile(r"[-+]?[0-9]{1,4000}")


def typed_residue(text: str) -> int | None:
    text = normalised(text).strip()
    return int(text) if _RESIDUE.fullmatch(text) else None


class PowerTerms(Terms):
    """aᵏ, for the first of the `letters`. A second letter x lies outside ⟨a⟩, and adds aᵏx."""

    def __init__(self, letters: Mapping[str, Perm], right_to_left: bool = False) -> None:
        self.names, self._right_to_left = dict(letters), right_to_left
        self._domain = common_domain(letters.values())
        turn, *self._flips = encode_all(list(letters.values()), self._domain)
        self._unflips = [flip.argsort() for flip in self._flips]
        self._powers = PowersOfRow(turn)
        self._turn, self._flip = [*letters, ""][:2]
        self._form = re.compile(rf"(?:({self._turn}){EXPONENT})? *({self._flip})?")

    def exponents(self, element: Perm) -> tuple[int, bool] | None:
        if (row := encode(element, self._domain)) is None:
            return None
        if (exponent := self._powers.logarithm(row)) is not None:
            return exponent, False
        for unflip in self._unflips:
            exponent = self._powers.logarithm(row[unflip] if self._right_to_left else unflip[row])
        return None if exponent is None else (exponent, True)

    def with_exponents(self, exponent: int, is_flipped: bool = False) -> Perm:
        row = self._powers.power(exponent)
        if is_flipped:
            row = row[self._flips[0]] if self._right_to_left else self._flips[0][row]
        return decode(row, self._domain)

    def label(self, element: Perm) -> str | None:
        found = self.exponents(element)
        return found and (written_power(self._turn, found[0]) + self._flip * found[1] or "e")

    def element(self, text: str) -> Perm | None:
        text = normalised(text).strip()
        if text in ("e", "1"):
            return self.with_exponents(0)
        if not text or not (match := self._form.fullmatch(text)):
            return None
        return self.with_exponents(int(match[2] or 1) if match[1] else 0, bool(match[3]))


class ResidueTerms(PowerTerms):
    """The integers modulo n, under addition."""

    is_additive = True

    def label(self, element: Perm) -> str | None:
        found = self.exponents(element)
        return found and str(found[0])

    def element(self, text: str) -> Perm | None:
        residue = typed_residue(text)
        return None if residue is None else self.with_exponents(residue)


class QuaternionTerms(PowerTerms):
    """±1, ±i, ±j and ±k, as the powers of i and those times j."""

    def __init__(self, i: Perm, j: Perm, right_to_left: bool) -> None:
        super().__init__({"i": i, "j": j}, right_to_left)
        self.names = {"i": i, "j": j, "k": self.with_exponents(1, True)}

    def label(self, element: Perm) -> str | None:
        found = self.exponents(element)
        return found and "−" * (found[0] // 2) + "1ijk"[found[0] % 2 + 2 * found[1]]

    def element(self, text: str) -> Perm | None:
        if not (match := _QUATERNION.fullmatch(normalised(text).strip())):
            return None
        is_flipped, exponent = divmod("1ijk".index(match[2]), 2)
        return self.with_exponents(exponent + 2 * (match[1] == "-"), bool(is_flipped))


def _numbered(degree: int) -> tuple[int, ...]:
    return tuple(range(1, degree + 1))


def cyclic(order: int, is_additive: bool) -> BookGroup:
    """One cycle, as long as the limit on points allows it."""
    title, degree = "CZ"[is_additive] + str(order), order
    if MAX_POINTS < order <= MAX_POINTS**2:
        lengths = [prime**exponent for prime, exponent in prime_powers(order)]
        degree = require_degree(title, sum(lengths))
        turn = Perm.from_cycles(range(*ends) for ends in pairwise(accumulate(lengths, initial=1)))
        points_are = f"The points form one circle for each prime power in {order}, and a turns each one step."
    else:
        turn = standard_generators("C", order)[0]
        points_are = "The points are places round a circle, and a turns them one step."
        if is_additive:
            points_are = f"The point k stands for k − 1 modulo {order}, and an element adds itself to it."
    terms = (ResidueTerms if is_additive else PowerTerms)({"a": turn})
    return BookGroup(title, {"a": turn}, _numbered(degree), points_are, terms, order)


def dihedral(sides: int, right_to_left: bool) -> BookGroup:
    perms = standard_generators("D", sides)
    turn, flip = perms if sides > 1 else (Perm(), *perms)
    shape = {3: "an equilateral triangle", 4: "a square"}.get(sides, f"a regular {sides}-gon")
    points_are = {
        1: "The points are the two ends of a rod, which s swaps.",
        2: "The points are two pairs: r swaps the first, and s the second.",
    }.get(sides, f"The points are the corners of {shape}: r turns it one step, s reflects it and fixes 1.")
    return BookGroup(
        f"D{sides}",
        dict(zip("ab", perms, strict=False)),
        _numbered(sides if sides > 2 else 2 * sides),
        points_are,
        PowerTerms({"r": turn, "s": flip}, right_to_left),
        2 * sides,
    )


def klein() -> BookGroup:
    generators = dict(zip("ab", standard_generators("D", 2), strict=True))
    points_are = "The points are two pairs: a swaps the first, and b the second."
    return BookGroup("V4", generators, _numbered(4), points_are, PowerTerms(generators), 4)


def quaternion(order: int, right_to_left: bool) -> BookGroup:
    if order % 4 or not order:
        raise InputError(f"A quaternion group is named by its order, a multiple of 4, and {order} is none.")
    if order != 8:
        return dicyclic(order // 4, right_to_left, f"Q{order}")
    i, j = standard_generators("Q", 8)
    terms = QuaternionTerms(i, j, right_to_left)
    named = {perm(1): terms.label(perm) for perm in (i**k * j**e for k in range(4) for e in (0, 1))}
    points_are = (
        f"The points 1 to 8 stand for {', '.join(str(named[point]) for point in _numbered(8))}, "
        f"and an element multiplies them on the {'left' if right_to_left else 'right'}."
    )
    return BookGroup("Q8", {"a": i, "b": j}, _numbered(8), points_are, terms, 8)


def dicyclic(n: int, right_to_left: bool, title: str = "") -> BookGroup:
    """It acts regularly as its Sylow 2-subgroup does, and on a polygon for each odd prime power in n."""
    title = title or f"Dic{n}"
    if not 1 <= n <= MAX_POINTS**2:
        raise InputError(f"The dicyclic group of order 4n needs n from 1 up to {MAX_POINTS**2:,}.")
    ring = 2 * (n & -n)
    polygons = [prime**exponent for prime, exponent in prime_powers(n) if prime > 2]
    degree = require_degree(title, 2 * ring + sum(polygons))
    turns = [range(1, ring + 1), range(ring + 1, 2 * ring + 1)]
    half = ring // 2
    flips = [(k + 1, ring + 1 + -k % ring, k + half + 1, ring + 1 + (half - k) % ring) for k in range(half)]
    for sides in polygons:
        turns.append(range(turns[-1].stop, turns[-1].stop + sides))
    swaps = ((corners[k], corners[-k]) for corners in turns[2:] for k in range(1, len(corners) // 2 + 1))
    generators = {"a": Perm.from_cycles(turns), "x": Perm.from_cycles(chain(flips, swaps))}
    cosets = f"the cosets of ⟨{written_power('a', ring)}⟩, then corners that a turns and x reflects"
    points_are = (
        f"{title} has order {4 * n}: a has order {2 * n}, x² = {written_power('a', n)}, and xax⁻¹ = a⁻¹. "
        f"The points are {cosets if polygons else 'its own elements, numbered'}."
    )
    terms = PowerTerms(generators, right_to_left)
    return BookGroup(title, generators, _numbered(degree), points_are, terms, 4 * n)


def semidihedral(order: int, right_to_left: bool) -> BookGroup:
    if order < 16 or order & (order - 1):
        raise InputError(f"A semidihedral group is named by its order, 16, 32, 64, …, and not {order}.")
    degree = require_degree(f"SD{order}", order // 2)
    factor = degree // 2 - 1
    flip = Perm.from_mapping({k + 1: k * factor % degree + 1 for k in range(degree)})
    generators = {"a": standard_generators("C", degree)[0], "x": flip}
    points_are = (
        f"The point k stands for the residue k − 1 modulo {degree}: a adds 1, and x multiplies by {factor}. "
        f"So xax = {written_power('a', factor)}."
    )
    terms = PowerTerms(generators, right_to_left)
    return BookGroup(f"SD{order}", generators, _numbered(degree), points_are, terms, order)
