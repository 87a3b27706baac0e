"""Elements whose order is a power of a prime."""

from collections.abc import Iterator
from random import Random

import numpy as np

from permscope import progress
from permscope._native.rows import orders
from permscope.chains.group import PermGroup
from permscope.chains.rows import commutators, conjugates, inverses, products
from permscope.numbers import p_part
from permscope.perm import row_order, row_power
from permscope.points import Ints, identity_row

_BATCH = 8
_DERIVED_DEPTH = 3


def p_component(row: Ints, prime: int) -> Ints:
    """A generator of the Sylow subgroup of ⟨row⟩."""
    order = row_order(row)
    return row_power(row, order // p_part(order, prime))


def of_prime_order(row: Ints, prime: int) -> Ints:
    """A power of an element whose order the prime divides."""
    return row_power(row, row_order(row) // prime)


def most_singular(rows: Ints, prime: int) -> tuple[Ints, int]:
    """The row whose order has the greatest p-part, and that part."""
    exact = (order or row_order(row) for order, row in zip(orders(rows).tolist(), rows, strict=True))
    parts = [p_part(order, prime) for order in exact]
    return rows[parts.index(max(parts))], max(parts)


def elements_of_order(group: PermGroup, prime: int, rng: Random) -> Iterator[Ints]:
    """Endless. Commutators are tried too, since in a Frobenius group nearly all elements miss the kernel."""
    while True:
        rows = group.sampler()(_BATCH if prime < _BATCH else 2 * _BATCH, rng)
        for _ in range(_DERIVED_DEPTH):
            row, part = most_singular(rows, prime)
            if part > 1:
                yield of_prime_order(row, prime)
                break
            rows = commutators(rows, np.roll(rows, 1, axis=0))


def central_element(p_group: PermGroup, prime: int) -> Ints:
    """A central element of prime order in a non-trivial p-group: repeated commutators must come to an end."""
    identity, rows = identity_row(p_group.degree), p_group.rows
    undone, candidates = inverses(rows), rows
    while len(moving := np.flatnonzero((candidates != identity).any(axis=1))):
        progress.current().check()
        last = candidates[moving[-1]]
        candidates = products(undone, conjugates(rows, last))
    return of_prime_order(last, prime)
