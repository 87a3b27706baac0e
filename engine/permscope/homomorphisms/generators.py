"""Generators of a source that leave few images to try. The choice affects the time alone."""

from collections import defaultdict
from functools import reduce
from itertools import combinations_with_replacement, zip_longest
from math import gcd
from random import Random

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.closure import is_abelian
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import conjugates, stack
from permscope.isomorphism.abelian import abelian_basis
from permscope.normal.series import derived_series
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Ints

_SAMPLE = 16
_TRIES = 8
_FEW = 12


def short_sequence(group: PermGroup) -> Ints:
    """Few generators, by descending order. The first goes by the target's classes, whatever its order."""
    if is_abelian(group):
        return _invariant_factors(group)
    rng = seeded()
    rows = list(group.rows if len(group.rows) <= _FEW else few_generators(group, 2))
    rows = _irredundant(group, sorted(rows, key=row_order), rng)
    if len(prime_powers(group.order())) > 1:  # in a p-group all irredundant sets are equally large
        rows = _pair(group, min(map(row_order, rows)) if len(rows) == 2 else None, rng) or rows
        for _ in range(_TRIES):
            if len(rows) > 3 and _generate(group, tried := list(group.sampler()(len(rows) - 1, rng)), rng):
                rows = _irredundant(group, tried, rng)
    return stack(sorted(rows, key=row_order, reverse=True), group.degree)


def low_order_sequence(group: PermGroup) -> Ints:
    """A pair whose orders are both small, if a longer search finds one. Else the short sequence."""
    rng = seeded()
    by_order = _by_order(group.sampler()(4 * _SAMPLE, rng))
    pairs = combinations_with_replacement(sorted(by_order)[:5], 2)
    for orders in sorted(pairs, key=lambda pair: -1 / pair[0] - 1 / pair[1])[1:]:
        for by in group.sampler()(6 * _TRIES, rng):
            first, second = (rng.choice(by_order[order]) for order in orders)
            if _generate(group, pair := [conjugates(second[None], by)[0], first], rng):
                return stack(pair, group.degree)
    return group.kept(short_sequence)


def subnormal_sequence(group: PermGroup) -> Ints:
    """Up the derived series. Above its last term each generator normalises the group of the earlier ones."""
    *terms, perfect = group.kept(derived_series)
    rows, table, rng = list(short_sequence(perfect)) if perfect.order() > 1 else [], perfect.table, seeded()
    if len(terms) == 1 and not rows:
        return _invariant_factors(group)
    table = build.rebased(table, group.point_order, rng)
    for term in reversed(terms):
        while table.order < term.order():
            tried = [(row, _with(group, [*rows, row], rng, table)) for row in term.sampler()(_TRIES, rng)]
            row, larger = max(tried, key=lambda each: (each[1].order, -row_order(each[0])))
            if larger.order > table.order:
                rows, table = [*rows, row], larger
    return stack(rows, group.degree)


def _invariant_factors(group: PermGroup) -> Ints:
    by_prime = defaultdict[int, list[Ints]](list)
    for row in group.kept(abelian_basis)[::-1]:
        by_prime[prime_powers(row_order(row))[0][0]].append(row)
    parts = ([row for row in rows if row is not None] for rows in zip_longest(*by_prime.values()))
    return stack([reduce(lambda first, second: second.take(first), rows) for rows in parts], group.degree)


def _pair(group: PermGroup, below: int | None, rng: Random) -> list[Ints] | None:
    """Two generators, one of them of as small an order as is found, and `below` that."""
    by_order = _by_order(group.sampler()(_SAMPLE, rng)) if below != 2 else {}
    for order in sorted(by_order)[:4]:
        if below is not None and order >= below:
            break
        for other in group.sampler()(_TRIES, rng):
            if _generate(group, pair := [other, rng.choice(by_order[order])], rng):
                return pair
    return None


def _by_order(rows: Ints) -> dict[int, list[Ints]]:
    """The rows, and their powers of prime order and of order 4."""
    by_order = defaultdict[int, list[Ints]](list)
    for row in rows:
        order = row_order(row)
        for wanted in {order, gcd(order, 4), *(prime for prime, _ in prime_powers(order))} - {1}:
            by_order[wanted].append(row_power(row, order // wanted))
    return by_order


def _irredundant(group: PermGroup, rows: list[Ints], rng: Random) -> list[Ints]:
    """Of a group that is not cyclic. The earlier are preferred."""
    for place in reversed(range(len(rows))):
        if len(rows) > 2 and _generate(group, others := rows[:place] + rows[place + 1 :], rng):
            rows = others
    return rows


def _generate(group: PermGroup, rows: list[Ints], rng: Random) -> bool:
    return _with(group, rows, rng).order == group.order()


def _with(group: PermGroup, rows: list[Ints], rng: Random, start: Table | None = None) -> Table:
    progress.current().report("Choosing generators")
    return build.probable_table(stack(rows, group.degree), group.point_order, rng, start)
