"""A quotient of the source through which every map to the target factors.

Every map kills the e-th powers, if e is a multiple of the target's exponent, and the d-th derived subgroup,
if the target is solvable of length d. So it kills their normal closure. Chance decides only how much is cut.
"""

from contextlib import suppress
from math import prod

import numpy as np

from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import identity_rows, stack
from permscope.errors import LimitReached
from permscope.normal.quotient import quotient_map
from permscope.normal.series import derived_series
from permscope.numbers import prime_powers
from permscope.perm import row_power
from permscope.subgroups.smaller_action import smaller_action

SMALL_SOURCE = 200
"""Up to this order there is nothing to gain."""

_SAMPLE = 24
_FEW_POINTS = 256


def cut_down(source: PermGroup, target: PermGroup) -> PermGroup:
    """Its generators are the images of the source's."""
    if source.order() <= SMALL_SOURCE:
        return source
    killed = _killed(source, target)
    if killed.order() == source.order():
        return PermGroup(source.domain, (source.names, identity_rows(len(source.rows), source.degree)))
    with suppress(LimitReached):
        if killed.order() > 1:
            source = quotient_map(source, killed, max(2 * source.degree, _FEW_POINTS)).image()
    phi = smaller_action(source, lambda image: image.degree <= _FEW_POINTS)
    return source if phi is None else phi.image()


def _killed(source: PermGroup, target: PermGroup) -> PermGroup:
    killed, series = PermGroup.generated_by([]).on(source.domain), target.kept(derived_series)
    if series[-1].order() == 1:
        killed = source
        for _ in series[1:]:
            killed = killed.kept(derived_subgroup) if killed.order() > 1 else killed
    exponent, rng = _exponent_multiple(target), seeded()
    while killed.order() < source.order():
        powers = [row_power(row, exponent) for row in source.sampler()(_SAMPLE, rng)]
        if not (powers := [row for row in powers if not killed.table.contains(row)]):
            break
        killed = normal_closure(source, stack([*powers, *killed.rows], source.degree))
    return killed


def _exponent_multiple(group: PermGroup) -> int:
    """An element of prime-power order has a cycle of that length."""
    longest = int(np.bincount(group.roots).max())
    return prod(
        max(prime**power for power in range(min(times, longest.bit_length()) + 1) if prime**power <= longest)
        for prime, times in prime_powers(group.order())
    )
