"""The upper central series, with no quotient formed.

Its last term is the product over the primes p of the p-elements that commute with every p′-element. Refine a
central series of that to steps b₁, b₂, … of prime index, from the bottom. Modulo a term Z, the *lead* of b is
the highest step that one of its commutators with the generators needs, and the first generator that needs it.
The steps are central, so leads cancel as in Gaussian elimination. Once they all differ, no product of steps
is central modulo Z except the products of those that have no lead.
"""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import stack
from permscope.normal.extension import with_element
from permscope.normal.lower_central import CentralLayer, central_layers, commutators_with
from permscope.numbers import p_part, prime_powers
from permscope.perm import row_power
from permscope.points import Ints
from permscope.search.problems import centre
from permscope.sylow.elements import p_component
from permscope.sylow.steps import conjugacy_search


@dataclass(eq=False)
class _CentralStep:
    row: Ints
    table: Table  # of Z, this step and those below it
    lead: "tuple[_CentralStep, int] | None" = None  # None until it is found


def upper_central_tables(group: PermGroup, lower: list[CentralLayer]) -> list[Table]:
    """From the trivial group up. `lower` is the lower central series."""
    if lower[-1].table.order > 1:
        lower = central_layers(group, _hypercentre(group, PermGroup(group.domain, table=lower[-1].table)))
    terms = [lower[-1].table]
    steps = [_CentralStep(row, terms[0]) for layer in reversed(lower) for row in layer.steps]
    _rebuild_tables(group, terms[0], steps)
    total = len(steps)
    while steps:
        progress.current().report("Finding the upper central series", total - len(steps), total)
        central, term = _central_steps(group, terms[-1], steps), terms[-1]
        for step in central:
            term = with_element(group, term, step.row)
        terms.append(term)
        unchanged, gone = steps.index(central[-1]) + 1 - len(central), set(central)
        steps = [step for step in steps if step not in gone]
        _rebuild_tables(group, term, steps[:unchanged])
        for step in steps:
            if step.lead and step.lead[0] in gone:
                step.lead = None
    return terms


def _hypercentre(group: PermGroup, residual: PermGroup) -> PermGroup:
    """The p′-elements generate the last term of the lower central series and the p′-parts of the generators.
    Their centraliser is nilpotent, since it is a central extension of a p-group."""
    found = []
    for prime, _ in prime_powers(centre(group).order()):
        coprime = stack([row_power(row, p_part(group.order(), prime)) for row in group.rows], group.degree)
        centraliser = conjugacy_search(group, np.concatenate([residual.rows, coprime])).stabiliser()
        found += [p_component(row, prime) for row in centraliser.rows]
    return normal_closure(group, stack(found, group.degree))


def _rebuild_tables(group: PermGroup, table: Table, steps: list[_CentralStep]) -> None:
    for step in steps:
        step.table = table = with_element(group, table, step.row)


def _central_steps(group: PermGroup, term: Table, steps: list[_CentralStep]) -> list[_CentralStep]:
    """Multiplies steps by lower ones until their leads differ, and gives those that have none."""
    pivots: dict[tuple[_CentralStep, int], Ints] = {}
    for step in steps:
        step.lead = step.lead or _lead(group, term, steps, step.row)
        while step.lead in pivots:
            step.row = pivots[step.lead].take(step.row)
            step.lead = _lead(group, term, steps, step.row)
        if step.lead:
            pivots[step.lead] = step.row
    return [step for step in steps if not step.lead]


def _lead(
    group: PermGroup, term: Table, steps: list[_CentralStep], row: Ints
) -> tuple[_CentralStep, int] | None:
    rows, watcher = commutators_with(group, row), progress.current()
    if term.first_outsider(rows, watcher) is None:
        return None
    place = bisect_left(steps, True, key=lambda step: step.table.first_outsider(rows, watcher) is None)
    generator = (steps[place - 1].table if place else term).first_outsider(rows, watcher)
    assert generator is not None
    return steps[place], generator
