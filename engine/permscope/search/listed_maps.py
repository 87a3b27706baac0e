"""Isomorphisms and automorphisms of listed groups, by a search through the images of a generating sequence.

An isomorphism takes each term to an element of its colour, where the colours are refined after every term.
If one image fails, so does its orbit under the target's automorphisms that fix the earlier images. A map that
is found is checked on the whole Cayley graph. So colours and orbits affect only the time.

|Aut(G)| is the product of the lengths of each term's orbit under the automorphisms that fix the earlier
terms. Each element of the term's colour is put in that orbit by a map, or kept out by a complete search.
"""

from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import NamedTuple, TypeVar

import numpy as np

from permscope import progress
from permscope._native.marking import MarkedGroup, joined_orbits
from permscope.points import Ints, identity_row
from permscope.search.listed_group import ListedGroup, marked

QUICK_FAILURES = 24  # before the colours are refined thoroughly
FAILURES_A_CLASS = 1  # before the deep colours are used, which cost a mark for each class
FAILURES_A_STABILISER = 2  # times the square of the terms left: about what the target's automorphisms cost

T = TypeVar("T")
_BYTES_A_MARK = 48  # for each element, in both groups


class ListedAutomorphisms(NamedTuple):
    order: int
    maps: list[Ints]  # with the inner automorphisms they generate all
    orbits: Ints  # for each element, the least of its orbit


class _Impatient(Exception):
    """So many images have failed that finer colours are worth their cost."""


class _MarkSearch:
    """Along a path one element after another is marked, until the marks generate the group."""

    def __init__(self, target: ListedGroup, thorough: bool, deep: bool, patience: float) -> None:
        self._target, self._thorough, self._deep, self._patience = target, thorough, deep, patience
        self._failures, self._watcher = 0, progress.current()

    def root(self, group: ListedGroup) -> MarkedGroup:
        return group.deep_colours if self._deep else group.colours

    def isomorphism(self, source: ListedGroup) -> Ints | None:
        start, other = self.root(source), self.root(self._target)
        if start.certificate != other.certificate:
            return None
        return self._extension(self._path(source, start), other)

    def automorphisms(self, start: MarkedGroup) -> ListedAutomorphisms:
        """Those of the target that fix the marks."""
        path, order, maps = self._path(self._target, start), 1, list[Ints]()
        orbits = identity_row(self._target.order)
        for depth in reversed(range(len(path) - 1)):
            node, wanted = path[depth : depth + 2]
            orbits, settled = joined_orbits(orbits, node.inner_orbits()), [wanted.element]
            while (image := node.candidate(wanted, orbits, settled)) is not None:
                if (found := self._attempt(path[depth + 1 :], node, image)) is None:
                    settled.append(image)
                else:
                    maps.append(found)
                    orbits = joined_orbits(orbits, found)
                    self._watcher.require_memory(4 * len(found) * len(maps), "Holding the automorphisms")
            order *= int(np.count_nonzero(orbits == orbits[wanted.element]))
        return ListedAutomorphisms(order, maps, orbits)

    def _path(self, group: ListedGroup, start: MarkedGroup) -> list[MarkedGroup]:
        path = [start]
        while not (node := path[-1]).is_whole:
            self._watcher.require_memory(
                _BYTES_A_MARK * group.order * (node.depth + 1), "The search for maps"
            )
            path.append(marked(node, node.choice(group.frattini_cosets), self._thorough))
        return path

    def _attempt(self, path: list[MarkedGroup], node: MarkedGroup, image: int) -> Ints | None:
        child = node.marked(image, self._thorough, path[0], self._watcher)
        if child is not None and (found := self._extension(path, child)) is not None:
            return found
        self._failures += 1
        if self._failures > self._patience:
            raise _Impatient
        return None

    def _extension(self, path: list[MarkedGroup], node: MarkedGroup) -> Ints | None:
        """An isomorphism that takes the marks at the start of the path to the node's."""
        if not (rest := path[1:]):
            return path[0].map_to(node)
        failed, orbits = list[int](), None
        enough: float = self._failures + FAILURES_A_STABILISER * len(path) ** 2
        while (image := node.candidate(rest[0], orbits, failed)) is not None:
            if failed and self._failures > enough:
                orbits, enough = self.automorphisms(node).orbits, inf
            elif (found := self._attempt(rest, node, image)) is not None:
                return found
            else:
                failed.append(image)
                orbits = node.inner_orbits() if orbits is None else orbits
        return None


def listed_isomorphism(source: ListedGroup, target: ListedGroup) -> Ints | None:
    """The image of each element."""
    if source.order != target.order:
        return None
    progress.current().report("Searching for an isomorphism")
    return _with_ever_finer_colours(target, lambda search: search.isomorphism(source))


def listed_automorphisms(group: ListedGroup) -> ListedAutomorphisms:
    progress.current().report("Searching for automorphisms")
    return _with_ever_finer_colours(group, lambda search: search.automorphisms(search.root(group)))


def _with_ever_finer_colours(target: ListedGroup, run: Callable[[_MarkSearch], T]) -> T:
    with suppress(_Impatient):
        return run(_MarkSearch(target, False, False, QUICK_FAILURES))
    with suppress(_Impatient):
        return run(_MarkSearch(target, True, False, FAILURES_A_CLASS * len(target.representatives)))
    return run(_MarkSearch(target, True, True, inf))
