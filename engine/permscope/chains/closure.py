"""Normal closures and derived subgroups."""

from collections.abc import Iterable, Iterator
from itertools import chain
from random import Random

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.proof import proven_table
from permscope.chains.rows import commutators, conjugates, inverses, products
from permscope.points import Ints, identity_row

_POOL = 10


def normal_closure(group: PermGroup, rows: Ints) -> PermGroup:
    """The least normal subgroup that holds these elements of the group."""
    return _closure(group, rows, ())


def closure_of(group: PermGroup, subgroup: PermGroup) -> PermGroup:
    """The normal closure of what has to be a subgroup."""
    group.require_subgroup(subgroup)
    inside = subgroup.on(group.domain)
    return normal_closure(group, inside.rows) if len(inside.rows) else inside


def derived_subgroup(group: PermGroup) -> PermGroup:
    sample = group.sampler()(2 * _POOL, seeded())
    return _closure(group, commutators(sample[:_POOL], sample[_POOL:]), generator_commutators(group))


def generator_commutators(group: PermGroup) -> Iterator[Ints]:
    """For each generator, its commutators with the earlier ones."""
    for count, row in enumerate(group.rows[1:], 1):
        progress.current().check()
        yield products(inverses(group.rows[:count]), conjugates(group.rows[:count], row))


def is_abelian(group: PermGroup) -> bool:
    return all((rows == identity_row(group.degree)).all() for rows in generator_commutators(group))


def is_normal(group: PermGroup, other: PermGroup) -> bool:
    """Whether the group normalises another one on the same domain."""
    return all(other.holds(conjugates(other.rows, row)) for row in group.rows)


def probable_closure(group: PermGroup, rows: Ints, rng: Random, start: Table | None = None) -> Table:
    """Elements of the normal closure, almost surely all of them."""
    table = Table(group.degree, ()) if start is None else start
    sample_seeds, sample_group = build.product_sampler(rows), group.sampler()
    while table.order < group.order():
        pool = sample_seeds(_POOL, rng)
        for _ in range(3):
            by = sample_group(_POOL, rng)
            pool = products(products(products(inverses(by), pool), by), np.roll(pool, 1, axis=0))
        pool = products(pool, build.uniform_sampler(table)(_POOL, rng))
        if (larger := build.extended(table, pool, group.point_order, rng)) is table:
            break
        table = larger
    return table


def _closure(group: PermGroup, seeds: Ints, more: Iterable[Ints]) -> PermGroup:
    """The closure of `seeds` and of each stack in `more`.

    What sifts through a table is a product of its labels. So if the seeds do, and the labels' conjugates
    by the generators, the labels generate the closure.
    """
    rng, watcher = seeded(), progress.current()
    watcher.report("Finding a normal closure")
    table = probable_closure(group, seeds, rng)
    for wanted in chain([seeds], more):
        if table.order < group.order():
            table = _holding(group, table, wanted, rng)
    while table.order < group.order():
        labels, before = build.all_labels(table), table
        for row in group.rows:
            table = _holding(group, table, conjugates(labels, row), rng)
        if table is before:
            table = proven_table(table, labels, group.point_order, rng)
        if table is before:
            break
    return PermGroup(group.domain, table=table)


def _holding(group: PermGroup, table: Table, rows: Ints, rng: Random) -> Table:
    while (outsider := table.first_outsider(rows, progress.current())) is not None:
        missing = rows[outsider : outsider + _POOL]
        table = probable_closure(group, missing, rng, build.extended(table, missing, group.point_order, rng))
    return table
