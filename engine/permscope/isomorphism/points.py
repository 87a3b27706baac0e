"""The elements of G that Aut(G) is shown to permute. Documents name them, so the rule must never change.

Up to order 64 they are all the elements but the identity. In a larger group they are the orbits of Aut(G)
that lie outside the subgroup that all shorter orbits generate. So they generate G, and the action is
faithful. They are numbered in the lexicographic order of their rows.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope.chains import build
from permscope.chains.closure import is_abelian, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import orbit_roots, stack
from permscope.conjugacy.classes import classes_of
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.isomorphism.listing import MOST_LISTED, ListedElements
from permscope.isomorphism.small_classes import classes_by_size
from permscope.maps.map import Map
from permscope.points import Ints, identity_row

ALL_UP_TO = 64

_QUICKLY_LISTED = 5_000
_LARGE_CLASS = 100  # on average


def permuted_elements(group: PermGroup, maps: Sequence[Map]) -> tuple[ListedElements, Ints]:
    """The points in order, as numbers in a list. With the inner automorphisms, the maps generate them all."""
    progress.current().report("Finding the elements that the automorphisms permute")
    listed, numbers = (_among_all if _is_listed_whole(group) else _among_classes)(group, maps)
    return listed, numbers[np.lexsort(listed.tree.keys[numbers].T[::-1])]


def _is_listed_whole(group: PermGroup) -> bool:
    if group.order() <= _QUICKLY_LISTED or is_abelian(group):
        return True
    return (
        group.order() <= MOST_LISTED and classes_of(group).whole_within(group.order() // _LARGE_CLASS) is None
    )


def _among_all(group: PermGroup, maps: Sequence[Map]) -> tuple[ListedElements, Ints]:
    listed = ListedElements(group, by_classes=False)
    everything = roots = cosets = identity_row(len(listed))
    if len(listed) <= ALL_UP_TO:
        return listed, everything[1:]
    for row in () if is_abelian(group) else listed.tree.letters:
        roots = orbit_roots(listed.conjugated(row, everything)[np.newaxis], roots)
    for automorphism in maps:
        roots = orbit_roots(listed.mapped(automorphism, everything)[np.newaxis], roots)
    lengths, chosen = np.bincount(roots)[roots], []
    while cosets.any():  # the identity is 0, and so is the coset of what is generated so far
        outside = cosets != 0
        chosen.append(left := everything[outside & (lengths == lengths[outside].min())])
        while len(left := left[cosets[left] != 0]):
            cosets = orbit_roots(listed.times(listed.rows(left[-1:])[0])[np.newaxis], cosets)
    return listed, np.concatenate(chosen)


def _among_classes(group: PermGroup, maps: Sequence[Map]) -> tuple[ListedElements, Ints]:
    """An orbit is no shorter than its classes, so it is listed by the time that its length comes up."""
    listed, inside = ListedElements(group, by_classes=True), group.subgroup([])
    waiting: dict[int, list[tuple[Ints, Ints]]] = defaultdict(list)  # by length: class leaders, and numbers
    seeds, chosen = list[Ints](), list[Ints]()
    sizes = iter(classes_by_size(group))
    alike = next(sizes, None)
    while inside.order() < group.order():
        if alike is not None and (not waiting or alike[0].size <= min(waiting)):
            for found in alike:
                progress.current().check()
                if not inside.table.contains(found.row) and listed.numbers(found.row[np.newaxis])[0] < 0:
                    leaders, numbers = _add_orbit(listed, found, maps)
                    waiting[len(numbers)].append((leaders, numbers))
            alike = next(sizes, None)
        elif new := [
            each for each in waiting.pop(min(waiting)) if len(build.outsiders(inside.table, each[0]))
        ]:
            seeds += [leaders for leaders, _ in new]
            chosen += [numbers for _, numbers in new]
            inside = normal_closure(group, np.concatenate(seeds))
    return listed, np.concatenate(chosen)


def _add_orbit(listed: ListedElements, found: ConjugacyClass, maps: Sequence[Map]) -> tuple[Ints, Ints]:
    start, leaders = len(listed), [found.row]
    listed.add(found.row, found.size)
    for leader in leaders:
        for automorphism in maps:
            if listed.numbers(image := automorphism.act(leader[np.newaxis]))[0] < 0:
                listed.add(image[0], found.size)
                leaders.append(image[0])
    return stack(leaders, listed.group.degree), np.arange(start, len(listed), dtype=np.int32)
