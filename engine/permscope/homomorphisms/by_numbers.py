"""The maps to a target whose elements can be numbered, by a compiled search.

Two maps that agree on the earlier generators are conjugate only by the centraliser of those images. So each
generator takes one image from each orbit of that centraliser, and the last centraliser's index is the size.
"""

from collections.abc import Iterator
from math import gcd
from threading import Lock

import numpy as np

from permscope import progress
from permscope._native.images import NumberedSearch
from permscope.chains.group import PermGroup
from permscope.homomorphisms.found_class import HomomorphismClass, MapFamily, Source
from permscope.homomorphisms.program import RelationProgram
from permscope.points import Ints
from permscope.subgroups.numbering import ElementNumbering, numbering

_BYTES_AN_ELEMENT = 13  # for each level
_LARGEST_BATCH = 4096
_QUICKLY_SPANNED = 10_000  # elements; a larger image's order comes sooner from a chain


class NumberedTarget:
    """The numbering spans one subgroup at a time."""

    def __init__(self, numbers: ElementNumbering) -> None:
        self.numbers, self.lock = numbers, Lock()


def numbered_target(target: PermGroup) -> NumberedTarget | None:
    numbers = numbering(target)
    return None if numbers is None else NumberedTarget(numbers)


class _NumberedFamily(MapFamily):
    """A key is the numbers of the images."""

    def __init__(self, source: Source, numbered: NumberedTarget) -> None:
        super().__init__(source, numbered.numbers.group)
        self._numbered = numbered
        self._is_small = self.target_order <= _QUICKLY_SPANNED or (
            isinstance(source, PermGroup) and source.order() <= _QUICKLY_SPANNED
        )

    def rows(self, key: list[int]) -> Ints:
        return self._numbered.numbers.rows(key)

    def image_order(self, key: list[int]) -> int:
        if not self._is_small:
            return super().image_order(key)
        with self._numbered.lock:
            return self._numbered.numbers.native.spanned(key, progress.current())[0]


def numbered_classes(
    source: Source, program: RelationProgram, numbered: NumberedTarget
) -> Iterator[HomomorphismClass]:
    watcher, family, native = progress.current(), _NumberedFamily(source, numbered), numbered.numbers.native
    order = family.target_order
    watcher.require_memory(_BYTES_AN_ELEMENT * order * len(program.levels), "The search for maps")
    periods = {level.period for level in program.levels}
    pools = {each: np.flatnonzero(gcd(each, order) % native.orders == 0).astype(np.int32) for each in periods}
    levels = [
        (each.start, each.end, each.conjugates is not None, pools[each.period]) for each in program.levels
    ]
    generators = np.array(numbered.numbers.numbers(family.target.rows), dtype=np.int32)
    search, batch = NumberedSearch(native, generators, program.steps, levels, program.outputs, watcher), 8
    while not search.is_over:
        watcher.report("Finding the homomorphisms")
        found, batch = search.advance(batch, watcher), min(2 * batch, _LARGEST_BATCH)
        for size, key in zip(found[:, 0].tolist(), found[:, 1:].tolist(), strict=True):
            yield HomomorphismClass(family, size, key)
