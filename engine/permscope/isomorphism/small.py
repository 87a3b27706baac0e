"""Isomorphisms and automorphisms of groups whose elements can be listed."""

from collections.abc import Iterator

import numpy as np

from permscope.chains.group import PermGroup
from permscope.perm import Perm, product
from permscope.points import Ints
from permscope.textbook.isomorphisms import Effort, element_colours, embeddings
from permscope.textbook.multiplication import tabulate
from permscope.textbook.tables import shortest_words


def is_small(group: PermGroup) -> bool:
    return group.order() <= 2048


def small_isomorphism(first: PermGroup, second: PermGroup) -> list[Perm] | None:
    """The images of the first group's generators."""
    return next(_maps(first, second, True), None) if first.order() == second.order() else None


def small_automorphisms(group: PermGroup) -> tuple[int, list[list[Perm]]]:
    """The order of Aut(G), and maps that with the inner ones generate it, as images of the generators."""
    every = list(_maps(group, group, False))
    return len(every), every if len(every) < 30 else every[:: len(every) // 23]


def _maps(first: PermGroup, second: PermGroup, coloured: bool) -> Iterator[list[Perm]]:
    (source, generators), (target, others) = tabulate(first), tabulate(second)
    perms = list(second.generators.values())
    elements = [product(perms[k] for k in word) for word in shortest_words(target, others)]
    colours = (element_colours(source), element_colours(target)) if coloured else None
    maps: Ints
    for maps in embeddings(source, target, Effort("The search is too long."), colours):
        for row in maps[np.count_nonzero(maps, axis=1) == source.order - 1]:
            yield [elements[row[generator]] for generator in generators]
