"""The abelian invariants. In an abelian p-group A, the rank of pᵏA counts the invariants above pᵏ."""

from itertools import pairwise

from permscope import progress
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup
from permscope.normal.extension import with_element
from permscope.numbers import prime_powers
from permscope.perm import row_power
from permscope.sylow.elements import p_component


def abelian_invariants(group: PermGroup) -> list[int]:
    """The prime powers that are the orders of the cyclic factors of G/G′, ascending."""
    invariants = []
    for prime, _ in prime_powers(group.order() // group.kept(derived_subgroup).order()):
        for exponent, (count, longer) in enumerate(pairwise([*_ranks(group, prime), 0]), 1):
            invariants += [prime**exponent] * (count - longer)
    return sorted(invariants)


def _ranks(group: PermGroup, prime: int) -> list[int]:
    """The dimension of each pᵏA/pᵏ⁺¹A that is not trivial."""
    table, powers = group.kept(derived_subgroup).table, []
    rows = [p_component(row, prime) for row in group.rows]
    while rows := [row for row in rows if not table.contains(row)]:
        progress.current().report("Finding the abelian invariants")
        powers.append(rows)
        rows = [row_power(row, prime) for row in rows]
    ranks = []
    for rows in reversed(powers):
        ranks.append(0)
        for row in rows:
            if not table.contains(row):
                table = with_element(group, table, row)
                ranks[-1] += 1
    return ranks[::-1]
