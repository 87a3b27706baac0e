"""The abelian invariants. In an abelian A, the index of pᵏ⁺¹A in pᵏA counts the invariants above pᵏ."""

import numpy as np

from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import stack
from permscope.numbers import prime_powers
from permscope.perm import row_power


def abelian_invariants(group: PermGroup) -> list[int]:
    derived, invariants = group.kept(derived_subgroup), []
    for prime, _ in prime_powers(group.order() // derived.order()):
        rows, order, ranks = group.rows, group.order(), []
        while not ranks or ranks[-1]:
            rows = stack([row_power(row, prime) for row in rows], group.degree)
            smaller = normal_closure(group, np.concatenate([rows, derived.rows])).order()
            ranks.append(dict(prime_powers(order // smaller)).get(prime, 0))
            order = smaller
        for exponent in range(1, len(ranks)):
            invariants += [prime**exponent] * (ranks[exponent - 1] - ranks[exponent])
    return sorted(invariants)
