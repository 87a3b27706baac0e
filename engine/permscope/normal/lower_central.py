"""The subgroups N, [N,G], [N,G,G], … of a normal subgroup N.

Commutators of random elements give members of each term, with no table to build. The terms are then built
from the last one up, each from the one below, which it extends by central elements. That their commutators
with G's generators lie in the term below proves both the table and that no term is too small; a commutator
that does not is added there. The descent ends within as many steps as the greatest exponent in |N|.
"""

from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.build import product_sampler
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import commutators, conjugates, inverses, products, stack
from permscope.normal.extension import prime_steps
from permscope.numbers import prime_powers
from permscope.points import Ints, identity_row

_POOL = 16


class CentralLayer(NamedTuple):
    table: Table
    steps: Ints  # they lead from the next term up to this one, each with a prime index


def central_layers(group: PermGroup, normal: PermGroup) -> list[CentralLayer]:
    """From N down, without repeats. The last has no steps."""
    members, none = _random_members(group, normal), normal.rows[:0]
    last, layers = len(members) - 1, list[CentralLayer]()  # from the last up
    while (depth := last - len(layers)) >= 0:
        progress.current().report("Finding a central series", len(layers), len(members))
        if not layers:
            layers.append(CentralLayer(normal_closure(group, members[last]).table, none))
            end = next(d for d, rows in enumerate(members) if not len(build.outsiders(layers[0].table, rows)))
            members[end:last] = [none] * (last - end)  # the terms from there on are probably equal
            continue
        below = layers[-1].table
        if below.order == normal.order() or not len(rows := build.outsiders(below, members[depth])):
            layers.append(CentralLayer(below, none))
        elif len(missing := _missing_commutators(group, below, rows, _POOL + len(members[depth + 1]))):
            members[depth + 1] = np.concatenate([members[depth + 1], missing])
            layers.pop()
        else:
            layers.append(_layer(group, below, rows))
            members[depth] = layers[-1].steps
    return [*(layer for layer in reversed(layers) if len(layer.steps)), layers[0]]


def commutators_with(group: PermGroup, row: Ints) -> Ints:
    """[g, row] for each generator g."""
    return products(inverses(group.rows), conjugates(group.rows, row))


def _random_members(group: PermGroup, normal: PermGroup) -> list[Ints]:
    """N's generators, and then some elements of each further term."""
    length = max((exponent for _, exponent in prime_powers(normal.order())), default=0)
    progress.current().require_memory(4 * _POOL * length * group.degree, "The central series")
    rng, identity, sample_group = seeded(), identity_row(group.degree), product_sampler(group.rows)
    members, pool = [normal.rows], normal.sampler()(_POOL, rng)
    while len(members) <= length:
        if len(pool):
            found = commutators(np.tile(pool, (2, 1)), sample_group(2 * _POOL, rng))
            pool = product_sampler(found)(_POOL, rng) if (found != identity).any() else pool[:0]
        members.append(pool)
    return members


def _missing_commutators(group: PermGroup, table: Table, rows: Ints, enough: int) -> Ints:
    missing = rows[:0]
    for row in rows:
        missing = np.concatenate([missing, build.outsiders(table, commutators_with(group, row))[:enough]])
        if len(missing) >= enough:
            break
    return missing


def _layer(group: PermGroup, table: Table, rows: Ints) -> CentralLayer:
    steps = []
    for row in rows:
        for step, larger in prime_steps(group, table, row):
            steps.append(step)
            table = larger
    return CentralLayer(table, stack(steps, group.degree))
