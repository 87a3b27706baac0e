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
    return factor_invariants(group, group, group.kept(derived_subgroup))


def factor_invariants(group: PermGroup, top: PermGroup, bottom: PermGroup) -> list[int]:
    """The same for an abelian top/bottom. The bottom's table follows the group's order of the points."""
    invariants = []
    for prime, times in prime_powers(top.order() // bottom.order()):
        ranks = [1] if times == 1 else _ranks(group, top, bottom, prime)
        for exponent, (count, longer) in enumerate(pairwise([*ranks, 0]), 1):
            invariants += [prime**exponent] * (count - longer)
    return sorted(invariants)


def _ranks(group: PermGroup, top: PermGroup, bottom: PermGroup, prime: int) -> list[int]:
    """The dimension of each pᵏA/pᵏ⁺¹A that is not trivial."""
    table, powers = bottom.table, []
    rows = [p_component(row, prime) for row in top.rows if not table.contains(row)]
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
