"""A faithful action of small degree for a group that is given by its table.

The action on the cosets of several subgroups is faithful when no minimal normal subgroup lies in them all. So
each step takes a large subgroup that misses part of the socle that is left. The subgroups are grown at
random: the action is always faithful, and its degree is usually the least.
"""

from random import Random

import numpy as np

from permscope import progress
from permscope.chains.group import seeded
from permscope.numbers import prime_powers
from permscope.points import Ints
from permscope.textbook.multiplication import Mask, Multiplication
from permscope.wording import in_words

_ATTEMPTS = 30


def small_action(group: Multiplication) -> tuple[Ints, str]:
    """A row for each element, multiplying from left to right, and a sentence on the points."""
    subgroups = sorted(_subgroups(group), key=np.count_nonzero) or [group.span([])]
    parts, degree = [], 0
    for members in subgroups:
        representatives, numbers = np.unique(group.table[members].min(axis=0), return_inverse=True)
        parts.append(numbers[group.table[representatives]].T + degree)
        degree += len(representatives)
    orders = [str(np.count_nonzero(members)) for members in subgroups]
    if orders == ["1"]:
        points_are = "the group's own elements, which it permutes by multiplication"
    elif len(orders) == 1:
        points_are = f"the cosets of a subgroup of order {orders[0]}"
    else:
        points_are = f"the cosets of subgroups of orders {in_words(orders)}"
    return np.ascontiguousarray(np.hstack(parts), dtype=np.int32), f"The points are {points_are}."


def _subgroups(group: Multiplication) -> list[Mask]:
    left, rng, found = _in_minimal_normal_subgroups(group), seeded(), list[tuple[Mask, Mask]]()
    socle = left
    while left.any():
        best, most = group.span([]), group.order // prime_powers(group.order)[0][0]
        for _ in range(_ATTEMPTS):
            best = max(best, _grown(group, np.flatnonzero(left), rng), key=np.count_nonzero)
            if np.count_nonzero(best) == most:
                break
        found.append((best, group.core(best)))
        left = left & found[-1][1]
    for place in reversed(range(len(found))):
        others = [core for other, (_, core) in enumerate(found) if other != place]
        if not np.logical_and.reduce([socle, *others]).any():
            del found[place]
    return [members for members, _ in found]


def _in_minimal_normal_subgroups(group: Multiplication) -> Mask:
    """Their elements of prime order: those whose normal closure holds no smaller one."""
    leaders, primes = group.conjugates.min(axis=1), [prime for prime, _ in prime_powers(group.order)]
    sizes, closures = np.full(group.order, group.order + 1), []
    for leader in sorted(set(leaders[np.isin(group.orders, primes)].tolist())):
        progress.current().check()
        if sizes[leader] <= group.order:
            continue
        generators, members = list[int](), group.span([])
        for conjugate in np.flatnonzero(leaders == leader).tolist():
            if not members[conjugate]:
                generators.append(conjugate)
                members = group.span(generators, members)
        powers = group.span([leader])
        powers[0] = False
        alike = np.isin(leaders, leaders[powers])
        sizes[alike] = np.count_nonzero(members)
        closures.append((alike, members))
    found = np.zeros(group.order, dtype=np.bool_)
    for alike, members in closures:
        found[alike] = sizes[members].min() == np.count_nonzero(members)
    return found


def _grown(group: Multiplication, avoided: np.ndarray, rng: Random) -> Mask:
    """A subgroup that is maximal among those that lack one of the elements `avoided`."""
    generators, members, table = list[int](), group.span([]), group.table
    tried = members.copy()
    while len(untried := np.flatnonzero(~tried)):
        progress.current().check()
        element = int(untried[rng.randrange(len(untried))])
        larger = group.span([*generators, element], members)
        if not larger[avoided].all():
            generators, members = [*generators, element], larger
            tried |= members
            continue
        inside, alike = np.flatnonzero(members), np.array([element])
        if len(inside) == 1:  # every generator of the same cyclic group fails too
            alike = np.flatnonzero(larger & (group.orders == group.orders[element]))
        tried[table[table[np.ix_(inside, alike)].reshape(-1, 1), inside]] = True
    return members
