"""Direct and wreath products, found from the action or from normal subgroups. Orders prove them."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby, islice
from math import gcd
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.level import Level
from permscope._native.orbits import essential_labels
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.closure import derived_subgroup
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import generated
from permscope.chains.partitions import leaders, minimal_partition, on_classes
from permscope.chains.rows import conjugates, inverses
from permscope.normal.block_frames import BlockFrames
from permscope.normal.extension import prime_steps
from permscope.normal.minimal import minimal_normal
from permscope.normal.radical import radical
from permscope.normal.subgroups import normal_subgroups
from permscope.numbers import prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Domain, Ints, identity_row
from permscope.search.problems import centre
from permscope.structure.properties import is_primitive
from permscope.sylow.elements import p_component
from permscope.word import default_names

_MOST_PAIRS = 200
_CENTRAL_SAMPLE = 8


def from_rows(rows: Ints) -> PermGroup:
    return PermGroup(Domain.numbered(rows.shape[1]), (default_names(len(rows)), rows))


def on_needed_orbits(group: PermGroup) -> PermGroup:
    """The same group on the orbits that hold a base, with a table that takes them one after the other."""
    if not group.roots.any():
        return group
    lengths = np.bincount(group.roots)[group.roots[group.point_order]]
    table = group.table_from(group.point_order[np.argsort(-lengths, kind="stable")])
    return _on_orbits(group, table.levels)


def _on_orbits(group: PermGroup, levels: Sequence[Level]) -> PermGroup:
    table = Table(group.degree, levels)
    places = np.flatnonzero(np.isin(group.roots, group.roots[table.base])).astype(np.int32)
    return PermGroup(Domain.numbered(len(places)), table=table.renumbered(places))


def disjoint_factors(group: PermGroup) -> list[PermGroup]:
    """The finest direct factors that move different points (Chang and Jefferson), after `on_needed_orbits`.

    Strong generators are sifted through the later orbits' levels, until they move only the orbits that they
    must. Generators that move different points commute.
    """
    if not group.roots.any():
        return [group]
    table, watcher = group.table, progress.current()
    rows, starts = essential_labels(table, watcher)
    rows = rows.copy()
    for _, run in groupby(range(len(table)), lambda depth: group.roots[table.base[depth]]):
        if count := starts[(depths := list(run))[0]]:
            later = Table(group.degree, table.levels[depths[0] : depths[-1] + 1])
            rows[:count] = later.residues(rows[:count], watcher)
    cells = group.roots
    for row in rows:
        watcher.check()
        moved = cells[row != identity_row(group.degree)]
        cells = np.where(np.isin(cells, moved), moved.min(initial=group.degree), cells)
    by_cell: dict[int, list[Level]] = {}
    for level in table.levels:
        by_cell.setdefault(cells[level.point], []).append(level)
    return [group] if len(by_cell) == 1 else [_on_orbits(group, levels) for levels in by_cell.values()]


class WreathParts(NamedTuple):
    """What a block's stabiliser does to the block, and what the group does to the blocks."""

    bottom: PermGroup
    top: PermGroup


def wreath_parts(group: PermGroup) -> Iterator[WreathParts]:
    """A transitive group lies in the wreath product of these, so it is that if the orders agree.

    Its blocks are comparable with all others, so every longest tower has them. The fewest come first.
    """
    if group.roots.any():
        return
    tower, rng = [(group.rows, identity_row(group.degree))], seeded()
    while (finest := minimal_partition(tower[-1][0], rng)) is not None:
        rows, numbers = tower[-1]
        tower.append(
            (on_classes(rows, finest), leaders(finest).searchsorted(finest)[numbers].astype(np.int32))
        )
    for rows, numbers in reversed(tower[1:]):
        if (count := rows.shape[1]) > len(group.table):
            continue
        roots = np.unique(numbers, return_index=True)[1].astype(np.int32)[numbers]
        bottom = BlockFrames(group, roots).primitive_group(Domain.numbered(group.degree // count))
        top = from_rows(rows)
        if bottom.order() ** count * top.order() == group.order():
            yield WreathParts(PermGroup(bottom.domain, table=bottom.table), top)


def on_coordinates(group: PermGroup) -> PermGroup | None:
    """A primitive group in product action on mᵏ points, acting instead on k blocks of m.

    Each maximal normal subgroup of the socle has m orbits: the sets where one coordinate has one value.
    """
    is_power = gcd(*(exponent for _, exponent in prime_powers(group.degree))) > 1
    if not is_power or not is_primitive(group) or group.kept(radical).order() > 1:
        return None
    socle = minimal_normal(group, lambda: group)
    normals = socle.found(normal_subgroups).first(2 + group.degree.bit_length()).items[2:]
    maximal = [normal for normal in normals if normal.order() == normals[0].order()]
    cells = [normal.roots == root for normal in maximal for root in leaders(normal.roots)]
    if len(maximal) < 2 or (len(cells) // len(maximal)) ** len(maximal) != group.degree:
        return None
    numbers = {cell.tobytes(): number for number, cell in enumerate(cells)}
    images = [[numbers[cell[back].tobytes()] for cell in cells] for back in inverses(group.rows)]
    image = from_rows(np.array(images, dtype=np.int32))
    return image if image.order() == group.order() else None


def central_factor(group: PermGroup) -> PermGroup | None:
    """A central z of order q = pᵏ spans a direct factor if it has that order modulo G′ and q-th powers."""
    middle, derived = centre(group), group.kept(derived_subgroup)
    rows = np.concatenate([middle.rows, middle.sampler()(_CENTRAL_SAMPLE, seeded())])
    for prime, _ in prime_powers(gcd(middle.order(), group.order() // derived.order())):
        parts = sorted((p_component(row, prime) for row in rows), key=row_order)
        for order, run in groupby(parts, row_order):
            powers = _with_powers(group, derived.table, order)
            for row in run if order > 1 else ():
                if not powers.contains(row_power(row, order // prime)):
                    return generated(group, order, row[np.newaxis])
    return None


def _with_powers(group: PermGroup, table: Table, exponent: int) -> Table:
    for row in group.rows:
        for _, larger in prime_steps(group, table, row_power(row, exponent)):
            table = larger
    return table


def normal_pair(group: PermGroup, normals: Sequence[PermGroup]) -> tuple[PermGroup, PermGroup] | None:
    """Two of these proper normal subgroups of which the group is the direct product."""
    pairs = (pair for pair in combinations(normals, 2) if pair[0].order() * pair[1].order() == group.order())
    for first, second in islice(pairs, _MOST_PAIRS):
        progress.current().check()
        if all(np.array_equal(conjugates(first.rows, row), first.rows) for row in second.rows):
            both = np.concatenate([first.rows, second.rows])
            if build.probable_table(both, group.point_order, seeded()).order == group.order():
                return first, second
    return None
