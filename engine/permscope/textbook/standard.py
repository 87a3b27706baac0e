"""The generators of the families that act on the points 1, 2, 3, …. Saved documents depend on them."""

from collections.abc import Callable

from permscope.errors import InputError
from permscope.perm import Perm
from permscope.points import MAX_POINTS

_M11 = ["(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)"]
_M22 = [
    "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22)",
    "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)",
    "(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)",
]
_M23 = [
    "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)",
    "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)",
]
MATHIEU = {
    11: _M11,
    12: [*_M11, "(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)"],
    22: _M22,
    23: _M23,
    24: [*_M23, "(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)"],
}


def _cycle(first: int, last: int) -> Perm:
    return Perm.from_cycles([range(first, last + 1)])


def _cyclic(degree: int) -> list[Perm]:
    return [_cycle(1, degree)]


def _symmetric(degree: int) -> list[Perm]:
    return [_cycle(1, degree), _cycle(1, 2)] if degree > 2 else _cyclic(degree)


def _alternating(degree: int) -> list[Perm]:
    if degree <= 3:
        return _cyclic(3 if degree == 3 else 1)
    return [_cycle(1 if degree % 2 else 2, degree), _cycle(1, 3)]


def _dihedral(sides: int) -> list[Perm]:
    if sides < 3:
        return [_cycle(1, 2), _cycle(3, 4)][:sides]
    return [_cycle(1, sides), Perm.from_cycles((k, sides + 2 - k) for k in range(2, (sides + 3) // 2))]


def _mathieu(degree: int) -> list[Perm]:
    if degree not in MATHIEU:
        raise InputError("The Mathieu groups are M11, M12, M22, M23 and M24.")
    return [Perm(text) for text in MATHIEU[degree]]


def _quaternion(order: int) -> list[Perm]:
    if order != 8:
        raise InputError("Inside a longer text the only quaternion group is Q8. Give any other alone.")
    return [Perm("(1,2,3,4)(5,6,7,8)"), Perm("(1,5,3,7)(2,8,4,6)")]


_FAMILIES: dict[str, Callable[[int], list[Perm]]] = {
    "S": _symmetric,
    "A": _alternating,
    "C": _cyclic,
    "Z": _cyclic,
    "D": _dihedral,
    "M": _mathieu,
    "Q": _quaternion,
}


def standard_generators(family: str, number: int) -> list[Perm]:
    """The errors have no place: the caller adds it."""
    if not 1 <= number <= MAX_POINTS:
        raise InputError(f"A group by name needs a degree from 1 up to the limit of {MAX_POINTS:,} points.")
    return _FAMILIES[family](number)
