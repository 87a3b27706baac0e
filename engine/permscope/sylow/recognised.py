"""Normalisers and conjugators of any groups. A Sylow subgroup, known by its order, needs no search."""

from permscope.chains.group import PermGroup
from permscope.numbers import prime_powers
from permscope.perm import Perm
from permscope.search import problems
from permscope.sylow.normaliser import normalised
from permscope.sylow.reductions import on_usual_base


def normaliser_of(group: PermGroup, other: PermGroup) -> PermGroup:
    """The other group need not be a subgroup."""
    if (prime := _sylow_prime(group, other)) is None:
        return problems.normaliser(group, other)
    found = on_usual_base(group, normalised(group, other.on(group.domain), prime).subgroup)
    return PermGroup(group.domain, table=found.table)


def conjugator_of(group: PermGroup, first: Perm | PermGroup, second: Perm | PermGroup) -> Perm | None:
    """An element g with g⁻¹ · first · g = second."""
    if isinstance(first, PermGroup) and isinstance(second, PermGroup):
        prime = _sylow_prime(group, first)
        if prime is not None and prime == _sylow_prime(group, second):
            narrowing = normalised(group, second.on(group.domain), prime)
            return group.decode(narrowing.carrier(first.on(group.domain).rows))
    return problems.conjugator(group, first, second)


def _sylow_prime(group: PermGroup, other: PermGroup) -> int | None:
    """The prime for which the other group is a Sylow subgroup, if there is one."""
    powers = prime_powers(other.order())
    if len(powers) != 1 or group.order() % (other.order() * powers[0][0]) == 0:
        return None
    return powers[0][0] if all(map(group.contains, other.generators.values())) else None
