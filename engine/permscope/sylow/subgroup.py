"""A Sylow subgroup. A p-subgroup that is not one is smaller than a Sylow subgroup of its normaliser."""

import numpy as np

from permscope.chains.group import PermGroup, seeded
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.search.problems import normaliser


def p_part(number: int, prime: int) -> int:
    return int(prime ** dict(prime_powers(number)).get(prime, 0))


def sylow_subgroup(group: PermGroup, prime: int) -> PermGroup:
    wanted, rng = p_part(group.order(), prime), seeded()
    if wanted == group.order():
        return group
    found = group.subgroup([])
    while found.order() < wanted:
        sample = normaliser(group, found).sampler()
        while True:
            row = sample(1, rng)[0]
            row = row_power(row, row_order(row) // p_part(row_order(row), prime))
            if not found.holds(row[np.newaxis]):
                break
        found = group.subgroup([*found.generators.values(), group.decode(row)])
    return found
