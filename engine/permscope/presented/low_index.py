"""Sims's search for the subgroups of low index.

A subgroup of index n is a complete coset table of n rows that breaks no relator, with the cosets numbered as
they first occur. Its conjugates are the same table read from the other cosets. So filling the first gap in
every way, and dropping a table as soon as it reads less from another coset, meets each class just once.
"""

from collections.abc import Generator, Iterator
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.low_index import TableSearch
from permscope.numbers import grouped
from permscope.points import as_ints
from permscope.presented.coset_table import CosetTable
from permscope.presented.presentation import Presentation, inverted

_LONGEST = 200  # of the relators that prune partial tables
_UNLIMITED = 1 << 62
_BYTES_AN_ENTRY = 24


class TableClass(NamedTuple):
    """The table of one of `size` conjugate subgroups."""

    table: CosetTable
    size: int


def low_index_classes(presentation: Presentation, largest: int) -> Iterator[TableClass]:
    """All the classes of subgroups of at most that index, by ascending index."""
    for index in range(1, largest + 1):
        progress.current().report(f"Looking for subgroups of index {grouped(index)}", index - 1, largest)
        if not (yield from classes_of_index(presentation, index)):
            return


def classes_of_index(
    presentation: Presentation, index: int, work: int = _UNLIMITED
) -> Generator[TableClass, None, bool]:
    """As many as about `work` steps find. It returns False if no larger index can have any."""
    width, watcher = 2 * len(presentation.names), progress.current()
    if index == 1:
        yield TableClass(CosetTable(presentation, np.zeros((width // 2, 1), dtype=np.int32)), 1)
    if index == 1 or not width:
        return width > 0
    watcher.require_memory(_BYTES_AN_ENTRY * width * index, "The search for subgroups")
    search = _search(presentation, index, work)
    while symmetries := search.advance(watcher):
        yield TableClass(CosetTable(presentation, search.table.T[::2].copy()), index // symmetries)
    return search.most_rows == index or search.work <= 0


def _search(presentation: Presentation, index: int, work: int) -> TableSearch:
    letters, powers = list[int](), list[int]()
    turns: list[list[tuple[int, int]]] = [[] for _ in range(2 * len(presentation.names))]
    for root, exponent in presentation.relator_powers:
        if len(root) * exponent > _LONGEST:
            powers += len(letters), len(letters) + len(root), exponent
            letters += root
            continue
        for word in root, inverted(root):
            for start, letter in enumerate(word, len(letters)):
                turns[letter].append((start, start + len(word) * exponent))
            letters += word * (exponent + 1)
    return TableSearch(
        len(turns),
        index,
        as_ints(letters),
        as_ints(end for each in turns for turn in each for end in turn).reshape(-1, 2),
        as_ints(accumulate(map(len, turns), initial=0)),
        as_ints(powers).reshape(-1, 3),
        work,
    )
