"""The names of the groups in the catalogue, which depend on nothing but a group's number.

`packaging/derive_names.py` chooses them from all of a group's subgroups. Its file has a line for each group,
in order: the order, and then recipes, the name's first. A part such as `4,2` is a smaller group's number.

    24 symmetric 4;split 4,2 6,1 only     S₄, which is also the only group V₄ ⋊ S₃
"""

import gzip
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files

from permscope.naming import families, products
from permscope.naming.description import Description

SmallNumber = tuple[int, int]

_FAMILIES: dict[str, Callable[..., Description]] = {
    "abelian": lambda *invariants: families.abelian(invariants),
    "symmetric": families.symmetric,
    "alternating": families.alternating,
    "dihedral": families.dihedral,
    "dicyclic": families.dicyclic,
    "semidihedral": families.semidihedral,
    "extraspecial": families.extraspecial,
}
_PRODUCTS: dict[str, Callable[..., Description]] = {
    "direct": lambda *parts: products.direct(parts),
    "wreath": products.wreath,
    "split": products.split,
    "frobenius": products.frobenius,
    "non-split": products.non_split,
}
_NICKNAMES = {
    (16, 6): ("the modular group of order 16", "M₁₆"),
    (16, 13): ("the Pauli group", "C₄ ∘ D₄"),
    (24, 3): ("the binary tetrahedral group", "2T"),
    (48, 28): ("the binary octahedral group", "2O"),
    (120, 5): ("the binary icosahedral group", "2I"),
}


@cache
def small_description(number: SmallNumber) -> Description:
    return combined(number, _lines()[number[0]][number[1] - 1].split(";"), small_description)


def numbered_abelian(invariants: Sequence[int]) -> Description:
    """With its number, if it is in the catalogue."""
    found = families.abelian(invariants)
    if (lines := _lines().get(found.order)) is None:
        return found
    return small_description((found.order, lines.index(abelian_recipe(found.invariants)) + 1))


def abelian_recipe(invariants: Sequence[int]) -> str:
    return " ".join(["abelian", *map(str, invariants)])


def combined(
    number: SmallNumber, recipes: Sequence[str], part: Callable[[SmallNumber], Description]
) -> Description:
    """The first recipe names the group. The rest give other names, and perhaps its direct factors."""
    first, *rest = found = [from_recipe(recipe, part) for recipe in recipes]
    others = dict.fromkeys([*first.others, *(each.text for each in rest)])
    others.pop(first.text, None)
    first = replace(first, others=tuple(others), number=number)
    if number in _NICKNAMES:
        words, symbol = _NICKNAMES[number]
        first = replace(first, meaning=f"{first.meaning} It is {words}.", others=(symbol, *others))
    if first.reads_back:
        return first
    plain = next((each.plain for each in found if each.reads_back), "SmallGroup({},{})".format(*number))
    return replace(first, plain=plain, reads_back=True)


def from_recipe(recipe: str, part: Callable[[SmallNumber], Description]) -> Description:
    kind, *words = recipe.split()
    if kind in _FAMILIES:
        return _FAMILIES[kind](*map(int, words))
    if kind not in _PRODUCTS:
        return families.classical(kind, *map(int, words))
    return _PRODUCTS[kind](*map(part, part_numbers(recipe)), *[True] * ("only" in words))


def part_numbers(recipe: str) -> list[SmallNumber]:
    pairs = (word.split(",") for word in recipe.split() if "," in word)
    return [(int(order), int(number)) for order, number in pairs]


@cache
def _lines() -> dict[int, list[str]]:
    found: dict[int, list[str]] = {}
    packed = files("permscope.naming").joinpath("small_names.txt.gz").read_bytes()
    for line in gzip.decompress(packed).decode("ascii").splitlines():
        order, _, recipes = line.partition(" ")
        found.setdefault(int(order), []).append(recipes)
    return found
