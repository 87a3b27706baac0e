"""The name of a presented group: by its permutations if it is finite, and else by what its relators prove."""

from contextlib import suppress
from itertools import combinations, islice
from math import gcd
from typing import TYPE_CHECKING

from permscope.errors import LimitReached
from permscope.numbers import decimal, subscript, written_power
from permscope.presented.group import PresentedGroup
from permscope.presented.infinite import Infinite
from permscope.presented.low_index import classes_of_index
from permscope.word import Word
from permscope_desktop.compute.group_names import LISTED_SECONDS, name_within
from permscope_desktop.compute.patience import for_at_most

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

_MOST_ELEMENTS = 200_000
_MOST_FACTORS = 12
_SPELT_OUT = 3
_INDICES, _CLASSES_TRIED, _SEARCH_WORK = (3, 4, 5), 20, 20_000


def presented_name(group: PresentedGroup) -> "GroupName | None":
    """For a group whose order has been asked for. None if that is not decided, or no name is proven."""
    with suppress(LimitReached):
        if not isinstance(group.verdict, Infinite):
            return name_within(group.regular) if group.order() <= _MOST_ELEMENTS else None
        with for_at_most(LISTED_SECONDS):
            return _free_product(group) or _abelian(group)
    return None


def _free_product(group: PresentedGroup) -> "GroupName | None":
    """If each relator is a power of one generator. A single infinite factor is left to `_abelian`."""
    orders = dict.fromkeys(group.names, 0)
    for relator in group.presentation.relators:
        if len(powers := list(relator)) > 1:
            return None
        for name, power in powers:
            orders[name] = gcd(orders[name], power)
    factors = sorted(order for order in orders.values() if order != 1)
    if len(factors) > 1 and not any(factors):
        meaning = f"The free group on {len(factors)} generators: they obey no relation."
        return _named(f"F{subscript(len(factors))}", f"F{len(factors)}", meaning)
    if factors == [2, 2]:
        meaning = "The infinite dihedral group: the symmetries of the integers on a line."
        return _named("D∞", "C2 * C2", meaning, "C₂ ∗ C₂")
    if not 1 < len(factors) <= _MOST_FACTORS:
        return None
    meaning = "A free product of cyclic groups: no relation joins one generator to another."
    return _named(" ∗ ".join(map(_cyclic, factors)), " * ".join(map(_plain, factors)), meaning)


def _abelian(group: PresentedGroup) -> "GroupName | None":
    """If the relators rewrite each commutator of two generators to 1, the invariants tell the group."""
    rank, finite = group.invariants.count(0), [order for order in group.invariants if order]
    if not rank or len(finite) > _MOST_FACTORS or _is_seen_not_to_commute(group):
        return None
    for a, b in combinations(group.names, 2):
        if group.reduce(Word([(a, -1), (b, -1), (a, 1), (b, 1)])).word:
            return None
    free = ["Z"] * rank if rank <= _SPELT_OUT else [written_power("Z", rank)]
    meaning = (
        "The infinite cyclic group: the integers under addition."
        if (rank, finite) == (1, [])
        else "An infinite abelian group: a direct product of cyclic groups, where Z is the integers."
    )
    plain = " x ".join(map(_plain, [0] * rank + finite))
    return _named(" × ".join([*free, *map(_cyclic, finite)]), plain, meaning)


def _is_seen_not_to_commute(group: PresentedGroup) -> bool:
    """By an action on a few points, which is found much sooner than rewriting gives up."""
    found = (classes_of_index(group.presentation, index, _SEARCH_WORK) for index in _INDICES)
    return any(size > 1 for classes in found for _, size in islice(classes, _CLASSES_TRIED))


def _cyclic(order: int) -> str:
    return f"C{subscript(order)}" if order else "Z"


def _plain(order: int) -> str:
    return f"C{decimal(order)}" if order else "Z"


def _named(name: str, plain: str, meaning: str, *others: str) -> "GroupName":
    from permscope.naming.names import GroupName  # slow to import

    return GroupName(name=name, meaning=meaning, plain=plain, is_exact=True, others=others)
