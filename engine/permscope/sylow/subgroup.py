"""A Sylow subgroup, by divide and conquer.

Every step passes to a subgroup whose index is prime to p, and the last one has the p-part of the order:

- the stabiliser of a point whose orbit has a length prime to p;
- the preimage of a Sylow subgroup of the action on some orbits, or on blocks;
- if the image on minimal blocks is a p-group, the normaliser of a Sylow subgroup of the kernel (Frattini);
- the centraliser of an element that is central in a Sylow subgroup (Butler and Cannon).

A normal p-subgroup gives an action of smaller degree whose kernel is a p-group.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, takewhile
from math import isqrt
from random import Random

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import generated
from permscope.maps.map import Map
from permscope.numbers import p_part
from permscope.points import Ints, identity_row
from permscope.search.problems import centre
from permscope.sylow import giants
from permscope.sylow.elements import central_element, elements_of_order, most_singular, p_component
from permscope.sylow.normaliser import normalised, normalises
from permscope.sylow.reductions import (
    halves,
    is_transitive,
    on_cycles,
    on_minimal_blocks,
    on_points,
    on_usual_base,
    on_vectors,
    preimage,
)
from permscope.sylow.steps import conjugacy_search, frattini

_CYCLIC_TRIES = (2, 6, 16)  # random elements, batch by batch
_FIRST_GUESSES = 4  # at a central element, before one is taken from a centre


def sylow_subgroup(group: PermGroup, prime: int) -> PermGroup:
    """It is trivial if the prime does not divide the order."""
    known = group.kept(_by_prime)
    if prime not in known:
        known.setdefault(prime, on_usual_base(group, _sylow(group, prime)))
    return known[prime]


def _by_prime(_: PermGroup) -> dict[int, PermGroup]:
    return {}


def _sylow(group: PermGroup, prime: int) -> PermGroup:
    wanted = p_part(group.order(), prime)
    if wanted == 1:
        return PermGroup(group.domain, table=Table(group.degree, ()))
    while group.order() > wanted:
        progress.current().report(f"Finding a Sylow {prime}-subgroup")
        group = (
            _below_coprime_levels(group, group.table, prime)
            or _cyclic(group, prime, wanted)
            or _stabiliser(group, prime)
            or _smaller(group, prime)
        )
    return group


def _below_coprime_levels(group: PermGroup, table: Table, prime: int) -> PermGroup | None:
    depth = len(list(takewhile(lambda level: level.size % prime, table.levels)))
    return PermGroup(group.domain, table=build.cut(table, depth)[1]) if depth else None


def _stabiliser(group: PermGroup, prime: int) -> PermGroup | None:
    lengths = np.bincount(group.roots)
    places = np.flatnonzero((lengths > 1) & (lengths % prime > 0)).astype(np.int32)
    return _below_coprime_levels(group, group.table_from(places), prime) if len(places) else None


def _cyclic(group: PermGroup, prime: int, wanted: int) -> PermGroup | None:
    """If a random element shows that the Sylow subgroups are cyclic."""
    if wanted > group.degree:
        return None
    rng = seeded()
    for count in _CYCLIC_TRIES:
        row, part = most_singular(group.sampler()(count, rng), prime)
        if part == wanted:
            return generated(group, wanted, p_component(row, prime)[np.newaxis])
        if 1 < part < wanted and count > _CYCLIC_TRIES[0]:
            break
    return None


def _smaller(group: PermGroup, prime: int) -> PermGroup:
    if not is_transitive(group):
        for places in halves(group):
            if group.order() > p_part(group.order(), prime):
                group = _through(on_points(group, places), prime)
        return group
    if giants.is_giant(group, prime):
        return giants.giant_sylow(group, prime)
    if (phi := on_minimal_blocks(group)) is None:
        return _by_centralisers(group, prime)
    smaller = _through(phi, prime)
    return smaller if smaller.order() < group.order() else _under_p_group(phi, prime)


def _through(phi: Map, prime: int) -> PermGroup:
    return preimage(phi, _sylow(phi.image(), prime))


def _under_p_group(phi: Map, prime: int) -> PermGroup:
    """The cases are those of `sylow.normaliser`."""
    group, kernel = phi.source, phi.kernel()
    below = _sylow(kernel, prime)
    if below.order() == 1:
        central = p_component(phi.lift_rows(central_element(phi.image(), prime)[np.newaxis])[0], prime)
        return _through(on_cycles(_centraliser(group, central), central), prime)
    if normalises(kernel, below):
        return _through(on_vectors(group, below, prime), prime)
    return frattini(phi, below.rows, normalised(kernel, below, prime))


def _by_centralisers(group: PermGroup, prime: int) -> PermGroup:
    """Let S be a Sylow subgroup of an element's centraliser. If it lies in a larger p-group, then the centre
    of that lies in the centre of S, so some element there has a centraliser with a greater p-part."""
    wanted, rng = p_part(group.order(), prime), seeded()
    if wanted == prime:
        return generated(group, prime, next(elements_of_order(group, prime, rng))[np.newaxis])
    guesses = []
    for part, centraliser, row in islice(_centralisers(group, group, prime, rng), _FIRST_GUESSES):
        guesses.append((part, centraliser, row))
        if part == wanted:
            break
    part, centraliser, row = max(guesses, key=lambda guess: guess[0])
    while (found := _through(on_cycles(centraliser, row), prime)).order() < wanted:
        better = (
            guess for guess in _centralisers(group, centre(found), prime, rng) if guess[0] > found.order()
        )
        _, centraliser, row = next(better)
    return found


def _centralisers(
    group: PermGroup, source: PermGroup, prime: int, rng: Random
) -> Iterator[tuple[int, PermGroup, Ints]]:
    """For random elements of `source`: the p-part of the centraliser's order, the centraliser, the element.

    Elements with a cycle type that was tried before are mostly passed over, since they are often conjugate.
    """
    seen: Counter[int] = Counter()
    for row in elements_of_order(source, prime, rng):
        seen[fixed := int(np.count_nonzero(row == identity_row(len(row))))] += 1
        if isqrt(seen[fixed]) ** 2 == seen[fixed]:
            centraliser = _centraliser(group, row)
            yield p_part(centraliser.order(), prime), centraliser, row


def _centraliser(group: PermGroup, row: Ints) -> PermGroup:
    return conjugacy_search(group, row[np.newaxis]).stabiliser()
