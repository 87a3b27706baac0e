"""The elements of G that Aut(G) is shown to permute. Documents name them, so the rule must never change.

Up to order 64 they are all the elements but the identity. In a larger group, the orbits of Aut(G) are
ranked by the size of their conjugacy classes, then by the order of their elements, and then by their
length. An orbit is taken unless it lies in the subgroup that those of lower rank generate. So the points
generate G, and the action is faithful. They are numbered in the lexicographic order of their rows.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter

import numpy as np

from permscope import progress
from permscope.chains.closure import is_abelian, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import orbit_roots, stack
from permscope.conjugacy.classes import classes_of
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.isomorphism.abelian import abelian_basis
from permscope.isomorphism.known_map import spanned
from permscope.isomorphism.listing import MOST_LISTED, ElementIndex
from permscope.isomorphism.small_classes import classes_by_size
from permscope.maps.map import Map
from permscope.normal.invariants import abelian_invariants
from permscope.numbers import prime_powers
from permscope.perm import row_order
from permscope.points import Ints, identity_row

ALL_UP_TO = 64

_QUICKLY_LISTED = 5_000
_LARGE_CLASS = 100  # on average


def permuted_elements(group: PermGroup, maps: Sequence[Map]) -> tuple[ElementIndex, Ints]:
    """The points in order, as numbers in a list. With the inner automorphisms, the maps generate them all."""
    progress.current().report("Finding the elements that the automorphisms permute")
    listed, numbers = (_among_all if _is_listed_whole(group) else _among_classes)(group, maps)
    return listed, numbers[np.lexsort(listed.tree.keys[numbers].T[::-1])]


def _is_listed_whole(group: PermGroup) -> bool:
    if group.order() <= _QUICKLY_LISTED:
        return True
    if is_abelian(group):
        in_sylows: int = sum(prime**power for prime, power in prime_powers(group.order()))
        return group.order() <= min(MOST_LISTED, in_sylows * group.degree)
    return (
        group.order() <= MOST_LISTED and classes_of(group).whole_within(group.order() // _LARGE_CLASS) is None
    )


def _among_all(group: PermGroup, maps: Sequence[Map]) -> tuple[ElementIndex, Ints]:
    listed = ElementIndex(group, by_classes=False)
    everything = roots = cosets = identity_row(len(listed))
    if len(listed) <= ALL_UP_TO:
        return listed, everything[1:]
    for row in () if is_abelian(group) else listed.tree.letters:
        roots = orbit_roots(listed.conjugated(row, everything)[np.newaxis], roots)
    leaders = everything[roots == everything]
    classes, fused = (np.cumsum(roots == everything, dtype=np.int32) - 1)[roots], identity_row(len(leaders))
    for automorphism in maps:
        fused = orbit_roots(classes[listed.mapped(automorphism, leaders)][np.newaxis], fused)
    firsts, orbits, lengths = np.unique(fused, return_inverse=True, return_counts=True)
    element_orders = [row_order(listed.rows(leaders[[first]])[0]) for first in firsts]
    keys = np.stack([np.bincount(classes)[firsts], element_orders, lengths], axis=1)
    ranks, chosen = np.unique(keys, axis=0, return_inverse=True)[1].ravel()[orbits][classes], []
    while cosets.any():  # the identity is 0, and so is the coset of what is generated so far
        outside = cosets != 0
        chosen.append(left := everything[outside & (ranks == ranks[outside].min())])
        while len(left := left[cosets[left] != 0]):
            cosets = orbit_roots(listed.times(listed.rows(left[-1:])[0])[np.newaxis], cosets)
    return listed, np.concatenate(chosen)


def _among_classes(group: PermGroup, maps: Sequence[Map]) -> tuple[ElementIndex, Ints]:
    listed, inside = ElementIndex(group, by_classes=True), group.subgroup([])
    seeds, chosen = list[Ints](), list[Ints]()
    for alike in _by_size_and_order(group):
        orbits: dict[int, list[tuple[Ints, Ints]]] = defaultdict(list)  # by length: leaders, and numbers
        for found in alike:
            progress.current().check()
            if not inside.table.contains(row := found.row) and listed.numbers(row[np.newaxis])[0] < 0:
                leaders, numbers = _add_orbit(listed, found, maps)
                orbits[len(numbers)].append((leaders, numbers))
        for length in sorted(orbits):
            if new := [orbit for orbit in orbits[length] if not inside.holds(orbit[0])]:
                seeds += [leaders for leaders, _ in new]
                chosen += [numbers for _, numbers in new]
                inside = normal_closure(group, np.concatenate(seeds))
        if inside.order() == group.order():
            break
    return listed, np.concatenate(chosen)


def _by_size_and_order(group: PermGroup) -> Iterator[Iterator[ConjugacyClass]]:
    order = attrgetter("order")
    for alike in [_of_prime_power_order(group)] if is_abelian(group) else classes_by_size(group):
        yield from (kind for _, kind in groupby(sorted(alike, key=order), key=order))


def _of_prime_power_order(group: PermGroup) -> list[ConjugacyClass]:
    """In an abelian group, any other element is a product of some with a lower rank."""
    invariants, classes = np.array(group.kept(abelian_invariants)), list[ConjugacyClass]()
    for prime, _ in prime_powers(group.order()):
        sylow = spanned(group, group.kept(abelian_basis)[invariants % prime == 0])
        listed = ElementIndex(sylow, by_classes=False)
        classes += [ConjugacyClass(group, 1, row) for row in listed.rows(identity_row(len(listed)))]
    return classes


def _add_orbit(listed: ElementIndex, found: ConjugacyClass, maps: Sequence[Map]) -> tuple[Ints, Ints]:
    start, leaders = len(listed), [found.row[np.newaxis]]
    listed.add(found.row, found.size)
    for latest in leaders:
        for automorphism in maps:
            images = automorphism.act(latest)
            new = []
            for image in images[listed.numbers(images) < 0]:
                if listed.numbers(image[np.newaxis])[0] < 0:
                    listed.add(image, found.size)
                    new.append(image)
            leaders += [stack(new, listed.group.degree)] if new else []
    return np.concatenate(leaders), np.arange(start, len(listed), dtype=np.int32)
