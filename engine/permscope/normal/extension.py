"""A subgroup grown by elements that normalise it.

If y normalises H and its p-th power lies in H, then ⟨H, y⟩ has p times the order of H or is H. So a complete
table stays complete when such elements are added one at a time (Sims).
"""

from collections.abc import Iterator

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Ints


def with_element(group: PermGroup, table: Table, row: Ints) -> Table:
    """One such step, in a table that follows the group's order of the points."""
    return build.extended(table, row[np.newaxis], group.point_order, seeded())


def prime_steps(group: PermGroup, table: Table, row: Ints) -> Iterator[tuple[Ints, Table]]:
    """From H to ⟨H, row⟩: elements of prime-power order, each with the table that it leads to."""
    if table.contains(row):
        return
    order = row_order(row)
    for prime, exponent in prime_powers(order):
        powers = [row if order == prime**exponent else row_power(row, order // prime**exponent)]
        while not table.contains(powers[-1]):
            progress.current().check()
            powers.append(row_power(powers[-1], prime))
        for power in reversed(powers[:-1]):
            table = with_element(group, table, power)
            yield power, table
