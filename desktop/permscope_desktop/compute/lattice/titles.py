"""What a subgroup is called, and the generators that a book would give for it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from permscope.chains.group import PermGroup
from permscope.numbers import rough
from permscope.perm import Perm
from permscope.puzzles.effect import describe_effect
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.cayley.products import Products, multiply_all
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.wording import clipped
from permscope_desktop.compute.writing import PLAIN_WRITER

T = TypeVar("T")

_TIDIED_ORDER = 64
_TIDIED_DEGREE = 2_000
_WRITTEN = 4
_POINTS_SHOWN = 16
_TITLE_GENERATORS, _TITLE_LETTERS, _WHOLE_LETTERS = 3, 40, 8
_CELL_LETTERS = 70
_DIGITS = 9

_known: WeakKeyDictionary[Explored, Cache[Any]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class TitledSubgroup:
    """`listed` has its first generators as the document shows them, and `saved` all of them in cycles.

    Subgroups of one order are sorted by `key`.
    """

    group: PermGroup
    generators: tuple[Perm, ...]
    title: str
    listed: str
    saved: str
    key: tuple[Any, ...]


def titled(explored: Explored, subgroup: PermGroup) -> TitledSubgroup:
    key: tuple[Any, ...] = ()
    generators = tuple(filter(None, subgroup.generators.values()))
    if 1 < subgroup.order() <= _TIDIED_ORDER and subgroup.degree <= _TIDIED_DEGREE:
        generators = _book_generators(explored, subgroup)
        key = (len(generators), *(_remembered(explored, natural_key, each) for each in generators))
    texts = [_remembered(explored, _write, each) for each in generators[:_WRITTEN]]
    texts += ["…"] * (len(generators) > _WRITTEN)
    title = subgroup_title(explored, subgroup, texts)
    listed = _bracketed(texts) if texts else title
    return TitledSubgroup(subgroup, generators, title, listed, PLAIN_WRITER.subgroup(generators), key)


def in_brief(explored: Explored, subgroup: TitledSubgroup) -> str:
    """For a cell on paper. Of a puzzle's subgroup, what it does says more than the start of long cycles."""
    is_cut = len(subgroup.listed) > _CELL_LETTERS or "…" in subgroup.listed
    if is_cut and subgroup.group.order() == explored.group.order():
        return "the whole group"
    if is_cut and explored.layout:
        return f"a subgroup that {describe_effect(explored.layout, subgroup.generators)}"
    return clipped(subgroup.listed, _CELL_LETTERS)


def _write(explored: Explored, element: Perm) -> str:
    return explored.write(element, _POINTS_SHOWN)


def _remembered(explored: Explored, find: Callable[[Explored, Perm], T], element: Perm) -> T:
    """An element lies in many subgroups, and its own terms are slow to find."""
    found: T = _known.setdefault(explored, Cache(4096)).get((find, element), partial(find, explored, element))
    return found


def subgroup_title(explored: Explored, subgroup: PermGroup, generators: Sequence[str]) -> str:
    """Its generators if they are short, and else the smaller of its order and its index."""
    order, listed = subgroup.order(), _bracketed(generators)
    index = explored.group.order() // order
    if order == 1:
        identity = explored.write(Perm())
        return "1" if identity == "()" or len(identity) > _WHOLE_LETTERS else f"{{{identity}}}"
    if index == 1:
        return f"G = {listed}" if len(listed) <= _WHOLE_LETTERS else "G"
    if len(generators) <= _TITLE_GENERATORS and len(listed) <= _TITLE_LETTERS and "…" not in listed:
        return listed
    is_by_index = index < order and order >= 10_000
    return f"Index {rough(index, _DIGITS)}" if is_by_index else f"Order {rough(order, _DIGITS)}"


def _bracketed(texts: Sequence[str]) -> str:
    return f"⟨{', '.join(texts)}⟩"


def _book_generators(explored: Explored, subgroup: PermGroup) -> tuple[Perm, ...]:
    """Few, and early in the natural order. They depend on the subgroup alone, not on how it was found."""
    products = multiply_all(subgroup, False)
    ranked = sorted(
        range(1, len(products)), key=lambda x: _remembered(explored, natural_key, products.elements[x])
    )
    tries = [_greedy(products, ranked, [ranked[0]]), _greedy(products, ranked, [])]
    fewest = min(tries, key=len)
    return tuple(products.elements[x] for x in sorted(fewest, key=ranked.index))


def _greedy(products: Products, ranked: Sequence[int], chosen: list[int]) -> list[int]:
    """Adds whichever element gives the largest subgroup, and at last drops those that are not needed."""
    reached = set(products.generated(chosen).tolist())
    while len(reached) < len(products):
        tried, best = set(reached), 0
        for element in ranked:
            if element not in tried:
                members = set(products.generated([*chosen, element]).tolist())
                tried |= members if len(members) < len(products) else set(ranked)
                if len(members) > len(reached):
                    reached, best = members, element
                if 2 * len(members) == len(products) and len(chosen) > 1:
                    break
        chosen.append(best)
    for element in list(chosen):
        if len(products.generated(rest := [x for x in chosen if x != element])) == len(products):
            chosen = rest
    return chosen
