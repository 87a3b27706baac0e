"""Exact counts from the conjugacy classes. None is ever made from a partial list."""

from collections import Counter

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.conjugacy.classes import conjugacy_classes
from permscope.conjugacy.element_class import type_order
from permscope.structure.cycle_types import CycleType


def cycle_index(group: PermGroup) -> tuple[tuple[CycleType, int], ...]:
    """How many elements have each cycle type, the identity's first."""
    counts: Counter[CycleType] = Counter()
    for found in group.found(conjugacy_classes):
        progress.current().check()
        counts[found.cycle_type] += found.size
    return tuple(sorted(counts.items()))


def order_counts(group: PermGroup) -> tuple[tuple[int, int], ...]:
    """How many elements have each order, ascending."""
    counts: Counter[int] = Counter()
    for cycle_type, count in group.kept(cycle_index):
        counts[type_order(cycle_type)] += count
    return tuple(sorted(counts.items()))


def class_equation(group: PermGroup) -> tuple[tuple[int, int], ...]:
    """How many classes have each size, ascending."""
    return tuple(sorted(Counter(found.size for found in group.found(conjugacy_classes)).items()))


def colourings(group: PermGroup, colours: int) -> int:
    """Of the moved points, up to the group. By Burnside it is the mean number that an element keeps."""
    points = len(group.moved_places)
    kept = sum(count * colours ** (points - kind.transpositions) for kind, count in group.kept(cycle_index))
    return int(kept // group.order())
