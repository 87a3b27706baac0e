"""Recognising the symmetric and alternating groups by their order."""

from math import factorial

from permscope.chains.group import PermGroup


def giant_index(group: PermGroup, degree: int | None = None) -> int | None:
    """1 for the symmetric group, 2 for the alternating one: on `degree` points, or on the moved ones."""
    degree = len(group.moved_places) if degree is None else degree
    if len(group.table) < degree - 2:
        return None
    return {factorial(degree) // 2: 2, factorial(degree): 1}.get(group.order())
