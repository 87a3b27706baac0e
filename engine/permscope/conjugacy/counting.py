"""Exact counts of elements and colourings. None is ever made from a partial list of classes.

Where the group is a direct product, a whole wreath product or a giant, the counts follow from those of its
parts (Pólya), however many classes it has. Otherwise they are sums over the classes.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from math import comb, lcm, prod
from operator import mul
from typing import TypeVar

from permscope import progress
from permscope.chains.closure import is_abelian
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import MOST_CLASSES, classes_of, is_quickly_listed, too_many_classes
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.giants import giant_order_counts, least_class_count
from permscope.conjugacy.smaller_actions import on_moved_points, smaller_action
from permscope.conjugacy.subdirect import subdirect
from permscope.conjugacy.wreath import Wreath, whole_wreaths
from permscope.errors import LimitReached
from permscope.normal.invariants import abelian_invariants
from permscope.numbers import grouped, prime_powers
from permscope.structure.cycle_types import CycleType, gathered_type

K = TypeVar("K")
_Tally = tuple[tuple[K, int], ...]

MOST_TERMS = 200_000  # of a count that is put together from parts


def order_counts(group: PermGroup) -> _Tally[int]:
    """How many elements have each order, ascending."""
    if index := giant_index(group):
        return _sorted(giant_order_counts(len(group.moved_places), is_alternating=index == 2))
    if is_abelian(group):
        return _abelian_orders(abelian_invariants(group))
    match group.kept(_parts):
        case Wreath() as wreath:
            return _in_wreath(wreath, wreath.bottom.kept(order_counts), 1, lcm, mul)
        case [*factors]:
            return _product((factor.kept(order_counts) for factor in factors), 1, lcm)
    if not is_quickly_listed(group) and not group.roots.any() and (action := group.kept(smaller_action)):
        return action.image.kept(order_counts)
    return _summed((found.order, found.size) for found in _all_classes(group))


def class_equation(group: PermGroup) -> _Tally[int]:
    """How many classes have each size, ascending."""
    if is_abelian(group):
        return ((1, group.order()),)
    if isinstance(factors := group.kept(_parts), list):
        return _product((factor.kept(class_equation) for factor in factors), 1, mul)
    return _summed((found.size, 1) for found in _all_classes(group))


def cycle_index(group: PermGroup) -> _Tally[CycleType]:
    """How many elements have each cycle type, the identity's first."""
    match group.kept(_parts):
        case Wreath() as wreath:
            points = wreath.bottom.degree

            def stretched(kind: CycleType, times: int) -> CycleType:
                counts = (*kind.counts, (1, points - kind.moved))
                return gathered_type((length * times, count) for length, count in counts)

            return _in_wreath(
                wreath, wreath.bottom.kept(cycle_index), CycleType(()), _side_by_side, stretched
            )
        case [*factors]:
            return _product((factor.kept(cycle_index) for factor in factors), CycleType(()), _side_by_side)
    return _summed((found.cycle_type, found.size) for found in _all_classes(group))


def colourings(group: PermGroup, colours: int) -> int:
    """Of the moved points, up to the group. By Burnside it is the mean number that an element keeps."""
    points = len(group.moved_places)
    if colours < 2 or not points:
        return int(colours**points)
    progress.current().require_memory(points * colours.bit_length(), "The number of colourings")
    if index := giant_index(group):
        return comb(colours + points - 1, points) + (comb(colours, points) if index == 2 else 0)
    match group.kept(_parts):
        case Wreath() as wreath:
            return colourings(wreath.top, colourings(wreath.bottom, colours))
        case [*factors]:
            return prod(colourings(factor, colours) for factor in factors)
    kept = 0
    for cycles, count in _summed((points - kind.transpositions, n) for kind, n in group.kept(cycle_index)):
        progress.current().report("Counting the colourings")
        kept += count * colours**cycles
    return kept // group.order()


def _parts(group: PermGroup) -> Wreath | list[PermGroup] | None:
    """The group as a whole wreath product, or as the direct product of groups on separate points."""
    if giant_index(group) or is_quickly_listed(group):
        return None
    if len(group.moved_places) < group.degree:
        return [group.kept(on_moved_points).image]
    if group.roots.any():
        split = group.kept(subdirect)
        return split.factors if split and split.quotient_order == 1 else None
    return next(iter(group.kept(whole_wreaths)), None)


def _all_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    """It refuses at once where the classes are plainly too many."""
    if giant_index(group) and least_class_count(len(group.moved_places), MOST_CLASSES) > MOST_CLASSES:
        raise too_many_classes()
    if group.order() > MOST_CLASSES and is_abelian(group):
        raise too_many_classes()
    classes, watcher = classes_of(group), progress.current()
    total = len(classes)
    for done, found in enumerate(classes):
        if not done % 16:
            watcher.report("Counting over the classes", done, total)
        yield found


def _summed(terms: Iterable[tuple[K, int]]) -> _Tally[K]:
    totals: Counter[K] = Counter()
    for key, count in terms:
        totals[key] += count
    return _sorted(totals)


def _sorted(totals: dict[K, int]) -> _Tally[K]:
    return tuple(sorted(totals.items()))


def _side_by_side(first: CycleType, second: CycleType) -> CycleType:
    return gathered_type(first.counts + second.counts)


def _product(factors: Iterable[_Tally[K]], one: K, join: Callable[[K, K], K]) -> _Tally[K]:
    totals = {one: 1}
    for factor in factors:
        before, totals = totals, Counter()
        for first, count in before.items():
            _check_terms(totals)
            for second, times in factor:
                totals[join(first, second)] += count * times
    return _sorted(totals)


def _check_terms(totals: dict[K, int]) -> None:
    progress.current().report("Counting the elements")
    if len(totals) > MOST_TERMS:
        raise LimitReached(f"The count has more than {grouped(MOST_TERMS)} terms, which is the limit.")


def _in_wreath(
    wreath: Wreath, bottom: _Tally[K], one: K, join: Callable[[K, K], K], stretched: Callable[[K, int], K]
) -> _Tally[K]:
    """A cycle of l blocks has each cycle product in |H|ˡ⁻¹ ways, and lengthens that one's cycles l times."""
    powers: dict[int, list[_Tally[K]]] = {}

    def over(length: int, count: int) -> _Tally[K]:
        if length not in powers:
            ways = wreath.bottom.order() ** (length - 1)
            powers[length] = [((one, 1),), tuple((stretched(key, length), n * ways) for key, n in bottom)]
        known = powers[length]
        while len(known) <= count:
            known.append(_product((known[-1], known[1]), one, join))
        return known[count]

    totals: Counter[K] = Counter()
    for kind, elements in wreath.top.kept(cycle_index):
        cycles = (*kind.counts, (1, wreath.blocks - kind.moved))
        for key, count in _product((over(*pair) for pair in cycles), one, join):
            totals[key] += count * elements
        _check_terms(totals)
    return _sorted(totals)


def _abelian_orders(invariants: list[int]) -> _Tally[int]:
    """The group is the product of cyclic ones, and that of order pᵉ has pⁱ − pⁱ⁻¹ elements of order pⁱ."""

    def cyclic(order: int) -> _Tally[int]:
        [(prime, power)] = prime_powers(order)
        return ((1, 1), *((prime**i, prime**i - prime ** (i - 1)) for i in range(1, power + 1)))

    return _product(map(cyclic, invariants), 1, lcm)
