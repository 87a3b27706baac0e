"""The derived series and the two central series, each without repeats."""

from itertools import permutations

import numpy as np

from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup, seeded
from permscope.normal.lower_central import CentralLayer, central_layers
from permscope.normal.upper_central import upper_central_tables
from permscope.numbers import prime_powers
from permscope.sylow.elements import p_component

_FEW_PRIMES = 4


def derived_series(group: PermGroup) -> list[PermGroup]:
    """From the group down."""
    terms = [group]
    while (below := terms[-1].kept(derived_subgroup)).order() < terms[-1].order():
        terms.append(below)
    return terms


def lower_central_series(group: PermGroup) -> list[PermGroup]:
    """From the group down."""
    return [group, *(PermGroup(group.domain, table=layer.table) for layer in group.kept(_lower)[1:])]


def upper_central_series(group: PermGroup) -> list[PermGroup]:
    """From the trivial group up."""
    tables = upper_central_tables(group, group.kept(_lower))
    return [group if t.order == group.order() else PermGroup(group.domain, table=t) for t in tables]


def nilpotency_class(group: PermGroup) -> int | None:
    """None if the group is not nilpotent."""
    if _has_clashing_primes(group):
        return None
    layers = group.kept(_lower)
    return len(layers) - 1 if layers[-1].table.order == 1 else None


def _lower(group: PermGroup) -> list[CentralLayer]:
    return central_layers(group, group)


def _has_clashing_primes(group: PermGroup) -> bool:
    """Whether two random elements of coprime orders fail to commute, as none do in a nilpotent group."""
    first, second = group.sampler()(2, seeded())
    primes = [prime for prime, _ in prime_powers(group.order())[:_FEW_PRIMES]]
    pairs = ((p_component(first, p), p_component(second, q)) for p, q in permutations(primes, 2))
    return any(not np.array_equal(x.take(y), y.take(x)) for x, y in pairs)
