"""A group from its name, in any of the spellings that books and programs use."""

import re
from collections.abc import Callable
from math import factorial
from typing import NamedTuple

from permscope.errors import InputError
from permscope.terms import BookGroup
from permscope.textbook import metacyclic
from permscope.textbook.matrices.classical import over_field, over_residues
from permscope.textbook.matrices.classical_terms import ClassicalFamily
from permscope.textbook.phrases import BY_DEGREE, BY_ORDER, PHRASE, phrase_meaning
from permscope.textbook.spelling import normalised
from permscope.textbook.standard import MATHIEU, standard_generators
from permscope.textbook.units import units
from permscope.word import default_names

LONGEST_NAME = 200

_MORE_LIKE_GENERATORS = ("z", "q", "r", "c", "R", "C")
_MOST_FOR_ORDER = 10_000  # a larger factorial takes longer than the group
_MATHIEU_ORDERS = {11: 7920, 12: 95040, 22: 443520, 23: 10200960, 24: 244823040}

_NUMBER = r"[0-9]+(?:\^[0-9]+)?"
_INDEX = rf"_?(?:[0-9]+|\{{{_NUMBER}\}}|\({_NUMBER}\))"
_RESIDUES = rf"z(?:{_INDEX}|/(?:[0-9]+z?|\({_NUMBER}z?\)|{_NUMBER}z))|(?:integers|zmodnz|zmod){_INDEX}"
_LOOSE_SPACE = re.compile(r" (?=[,/^*×)_])|(?<=[,/^(_]) |(?<=[^\W\d]{2}) (?=\()|(?<=[0-9]) (?=z\b)")
_FILTER = re.compile(r"(?<=\()(?:ispermgroup|grpperm),")
_ONE_INDEX = re.compile(rf"([a-z]+)({_INDEX})")
_ADDITIVE = re.compile(rf"({_RESIDUES})|\(({_RESIDUES}),\+\)")
_UNITS = re.compile(rf"(?:\(({_RESIDUES})\)|({_RESIDUES}))(?:\^[*×x]|\*|(?<=\))[×x])|units\(({_RESIDUES})\)")
_INFINITE = re.compile(r"(?:z|[qrc](?:\^?\*|\^[×x])?|\([zqrc],\+\)|(?:[zcdsaq]|dih|dic)_?∞|[qr]/z)")
_WITH_OPERATION = re.compile(
    rf"[(<]({_RESIDUES}),\+(?:_?[0-9]+)?[)>]|[(<](u{_INDEX}|.+(?:\*|\^[×x])),[*×x](?:_?[0-9]+)?[)>]"
)
_WITH_A_LETTER = re.compile(r"(?:[SACZDQU](?:_2?[nmpk]|_\{2?[nmpk]\})|U\([nmpk]\)|Z/[nmp]Z)(?:\^?[*×])?")
_NOT_BUILT = re.compile(r"(?:Aut|Inn|Out|Hol|Heis)\(.+\)")
_RESPELLINGS = (
    (re.compile(r"^z\^?([*×])(_[0-9]+)$"), r"z\2^\1"),
    (re.compile(r"^d_\{2 ?[*×x] ?([0-9]+)\}$"), r"d\1"),  # by its order, 2·n
    (re.compile(r"^aff\(([^,]+)\)$"), r"agl(1,\1)"),
    (re.compile(r"^f_?20$"), "agl(1,5)"),
)
_TWO_INDICES = re.compile(r"([a-zγσ]+?)(?:\(([0-9]+),(.+)\)|_?([0-9]+) ?\((.+)\))")
_FIELD = re.compile(rf"({_NUMBER})|(?:gf|f|finitefield)({_INDEX}|_?{_NUMBER})")
_INFINITE_RINGS = {
    "z",
    "zz",
    "integers",
    "q",
    "qq",
    "rationals",
    "r",
    "rr",
    "c",
    "cc",
    "z[i]",
    "q(i)",
    "q[i]",
}


def named_group(text: str, right_to_left: bool = False) -> BookGroup | None:
    """None unless the whole text is one name. The errors have no place: the caller adds it."""
    if len(text) > LONGEST_NAME:
        return None
    typed = " ".join(normalised(text).split())
    if (phrase := PHRASE.fullmatch(typed.rstrip(".;"))) and (meaning := phrase_meaning(phrase)):
        function, number = meaning
        return metacyclic.klein() if phrase["klein"] else _FAMILIES[function.lower()](number, right_to_left)
    name = _LOOSE_SPACE.sub("", typed.lower()).removesuffix(".").removesuffix(";")
    if _INFINITE.fullmatch(name) and text.strip() not in _MORE_LIKE_GENERATORS:
        raise InputError(f"{typed} is infinite, and only finite groups can be explored.")
    if match := _WITH_OPERATION.fullmatch(name):
        name = match[1] or match[2]
    if _WITH_A_LETTER.fullmatch(typed):
        raise InputError(f"{typed} is a whole family of groups. Put a number in place of the letter.")
    if _NOT_BUILT.fullmatch(typed):
        raise InputError(f"{typed} is not known by name. Give its generators, or a product of known groups.")
    for pattern, usual in _RESPELLINGS:
        name = pattern.sub(usual, name)
    if match := _UNITS.fullmatch(name):
        return units(_number(match[0]))
    if match := _ADDITIVE.fullmatch(name):
        return metacyclic.cyclic(_number(match[0]), is_additive=True)
    if name.startswith("dihedralgroup(ispermgroup,") or typed.startswith("DicyclicGroup"):
        name = name.replace("group", "byorder", 1)  # as GAP counts; Sage writes DiCyclicGroup
    name = _FILTER.sub("", name)
    return _with_one_index(_ALIASES.get(name, name), right_to_left) or _with_two_indices(name, right_to_left)


def _number(text: str) -> int:
    """The first number in the text, which may be a power."""
    base, _, exponent = re.findall(_NUMBER, text)[0].partition("^")
    if len(base) * int(exponent or 1) > LONGEST_NAME:
        raise InputError(f"The number {base}^{exponent} is far past the limit on points.")
    return int(int(base) ** int(exponent or 1))


def _with_one_index(name: str, right_to_left: bool) -> BookGroup | None:
    """U2 and M2 are left to be a cuber's moves."""
    match = _ONE_INDEX.fullmatch(name)
    if not match or name == "u2":
        return None
    family, number = match[1], _number(match[2])
    if family in ("v", "k") and number == 4:
        return metacyclic.klein()
    if family not in _FAMILIES or (family == "m" and number not in MATHIEU):
        return None
    return _FAMILIES[family](number, right_to_left)


def is_classical(family: str) -> bool:
    return family.lower() in _CLASSICAL


def _with_two_indices(name: str, right_to_left: bool) -> BookGroup | None:
    match = _TWO_INDICES.fullmatch(name.replace("gamma", "γ").replace("sigma", "σ"))
    if not match or not (family := _CLASSICAL.get(match[1])) or (match[1] == "u" and match[2]):
        return None
    if (ring := named_ring(match[3] or match[5])) is None:
        return None
    n = int(match[2] or match[4])
    if ring.size is None:
        raise InputError(
            f"This {'group' if n > 1 else 'ring'} is infinite, and only finite groups can be explored. "
            f"Give a finite field, as in {family.name}({n},3)."
        )
    return (over_field if ring.is_field else over_residues)(family, n, ring.size, right_to_left)


class RingName(NamedTuple):
    """GF(q) or the integers modulo n, whether or not the number suits. An infinite ring has no size."""

    size: int | None
    is_field: bool = True


def named_ring(text: str) -> RingName | None:
    """From a normalised text such as `9`, `GF(3^2)`, `F_9` or `Z/4Z`."""
    name = "".join(text.lower().split())
    if name in _INFINITE_RINGS:
        return RingName(None)
    is_field = bool(_FIELD.fullmatch(name))
    return RingName(_number(name), is_field) if is_field or _ADDITIVE.fullmatch(name) else None


def _on_numbers(family: str, degree: int) -> BookGroup:
    perms = standard_generators(family, degree)
    if family == "M":
        order, points_are = _MATHIEU_ORDERS[degree], f"It permutes the {degree} points of a Steiner system."
    else:
        order = max(1, factorial(degree) // (1 + (family == "A"))) if degree <= _MOST_FOR_ORDER else 0
        kind = "even permutation" if family == "A" else "permutation"
        points_are = f"The points are the numbers up to {degree}, and the group has every {kind} of them."
    generators = dict(zip(default_names(len(perms)), perms, strict=True))
    points = tuple(range(1, degree + 1))
    return BookGroup(f"{family}{degree}", generators, points, points_are, order=order or None)


def _dihedral_by_order(order: int, right_to_left: bool) -> BookGroup:
    if order % 2:
        raise InputError(f"A dihedral group has even order. For the {order}-gon, write D{order}.")
    return metacyclic.dihedral(order // 2, right_to_left)


_BUILDERS: dict[tuple[str, ...], Callable[[int, bool], BookGroup]] = {
    ("s", "sym", "symmetricgroup"): lambda degree, _: _on_numbers("S", degree),
    ("a", "alt", "alternatinggroup"): lambda degree, _: _on_numbers("A", degree),
    ("m", "mathieugroup", "mathieugroupm"): lambda degree, _: _on_numbers("M", degree),
    ("c", "cyclicgroup", "cyclicpermutationgroup"): lambda order, _: metacyclic.cyclic(order, False),
    ("u",): lambda modulus, _: units(modulus),
    ("d", "dih", "dihedralgroup", "d by name", BY_DEGREE): metacyclic.dihedral,
    ("dihedralbyorder", BY_ORDER): _dihedral_by_order,
    ("q", "quaterniongroup", "dicyclicbyorder"): metacyclic.quaternion,
    ("dic", "dicyclicgroup"): metacyclic.dicyclic,
    ("sd", "qd"): metacyclic.semidihedral,
}
_FAMILIES = {name: build for names, build in _BUILDERS.items() for name in names}
_ALIASES = {
    "kleinfourgroup()": "v4",
    "quaterniongroup()": "q8",
    **{f"mathieugroupm{degree}()": f"m{degree}" for degree in MATHIEU},
}
_LONG_NAMES = {
    ClassicalFamily("GL", "GL"): "generallineargroup",
    ClassicalFamily("SL", "SL"): "speciallineargroup",
    ClassicalFamily("PGL", "GL"): "projectivegenerallineargroup",
    ClassicalFamily("PSL", "SL"): "projectivespeciallineargroup l",
    ClassicalFamily("PΓL", "GL"): "projectivegeneralsemilineargroup",
    ClassicalFamily("PΣL", "SL"): "projectivespecialsemilineargroup",
    ClassicalFamily("AGL", "GL"): "affinegenerallineargroup affinegroup aff",
    ClassicalFamily("ASL", "SL"): "affinespeciallineargroup",
    ClassicalFamily("Sp", "Sp"): "symplecticgroup",
    ClassicalFamily("PSp", "Sp"): "projectivesymplecticgroup",
    ClassicalFamily("SU", "SU"): "specialunitarygroup",
    ClassicalFamily("PSU", "SU"): "projectivespecialunitarygroup u",
}
_CLASSICAL = {
    name: family for family, names in _LONG_NAMES.items() for name in (family.name.lower(), *names.split())
}
