"""A solvable normal subgroup N of G, cut into elementary abelian layers from the bottom up (after Sims).

Let M be normal in G, and take seeds in N whose p-th powers are in M. If the seeds commute modulo M with all
their conjugates, their normal closure is the next term, and its table grows from M's without a proof. If not,
a commutator lies one step further down N's derived series, and the seeds are taken from it instead. A
solvable group on n points has a derived length of at most 2.5 log₃ n (Dixon), so more steps prove N not
solvable.
"""

from collections.abc import Iterable
from functools import partial
from itertools import pairwise
from math import log

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup
from permscope.chains.rows import commutators, conjugates, inverses, products, stack
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Ints
from permscope.sections.growing import GrowingTable
from permscope.sections.section import AbelianSection

_MOST_WITNESSES = 8


def elementary_layers(group: PermGroup, normal: PermGroup) -> list[AbelianSection]:
    """From the top down. `normal` is a solvable normal subgroup, and every term is normal in the group."""
    layers = solvable_layers(group, normal)
    if layers is None:
        raise ValueError("the normal subgroup is not solvable")
    return layers


def solvable_layers(
    group: PermGroup, normal: PermGroup, bottom: PermGroup | None = None
) -> list[AbelianSection] | None:
    """The same, or None if that is not solvable. They end at `bottom`, a smaller normal subgroup."""
    base, start = normal.table.base, Table(group.degree, ())
    growing = GrowingTable(base, start if bottom is None else bottom.table_from(base))
    terms, primes, sources = [PermGroup(group.domain, table=growing.finished())], [], [normal.rows]
    order = normal.order()
    while growing.table.order < order:
        progress.current().report("Cutting into layers", growing.table.order.bit_length(), order.bit_length())
        below = growing.table
        if not len(rows := build.outsiders(below, sources[-1])):
            sources.pop()
            continue
        if not len(witnesses := build.outsiders(below, commutators(rows[1:], rows[:-1]))):
            prime, seeds = _seeds(below, rows, order // below.order)
            witnesses = _close(growing, seeds, group.rows)
        if len(witnesses):
            growing.table = below
            sources.append(witnesses[:_MOST_WITNESSES])
            if len(sources) > 2.5 * log(group.degree, 3) + 1:
                return None
        else:
            is_all = growing.table.order == order
            terms.append(normal if is_all else PermGroup(group.domain, table=growing.finished()))
            primes.append(prime)
    steps = zip(pairwise(terms), primes, strict=True)
    return [AbelianSection(top, bottom, prime) for (bottom, top), prime in steps][::-1]


def _seeds(table: Table, rows: Ints, index: int) -> tuple[int, Ints]:
    """The largest prime for which some rows have a power of that order modulo the table, and those powers."""
    orders = [row_order(row) for row in rows]
    for prime, _ in reversed(prime_powers(index)):
        seeds = []
        for row, order in zip(rows, orders, strict=True):
            progress.current().check()
            if order % prime == 0 and (seed := _of_prime_order(table, row, order, prime)) is not None:
                seeds.append(seed)
        if seeds:
            return prime, stack(seeds, table.degree)
    raise AssertionError("an element outside a subgroup has a power of prime order modulo it")


def _of_prime_order(table: Table, row: Ints, order: int, prime: int) -> Ints | None:
    while order % prime == 0:
        order //= prime
        if not table.contains(power := row if order == 1 else row_power(row, order)):
            return power
    return None


def _close(growing: GrowingTable, seeds: Ints, generators: Ints) -> Ints:
    """Adds the seeds' normal closure, or stops with commutators that show it is not abelian."""
    below, kept, watcher = growing.table, seeds[:0], progress.current()
    waiting: Iterable[Ints] = [seeds]
    while True:
        added = []
        for rows in waiting:
            for row in rows if growing.table.first_outsider(rows, watcher) is not None else ():
                if (label := growing.add(row)) is None:
                    continue
                shifts = products(inverses(kept), conjugates(kept, label))
                if below.first_outsider(shifts, watcher) is not None:
                    return build.outsiders(below, shifts)
                added.append(label)
                if rows is seeds:
                    kept = stack(added, below.degree)
        if not added:
            return seeds[:0]
        waiting = map(partial(conjugates, stack(added, below.degree)), generators)
