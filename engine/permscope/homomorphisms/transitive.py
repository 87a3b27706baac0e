"""The transitive actions of a source on few points, by the search for subgroups of low index.

That search needs short relators. A large group's are long, so it runs on the orders of short words alone, and
each action of that covering group is then tested. A large giant needs no search: for m ≥ 9, a subgroup of
Alt(m) with an index below m(m−1)/2 is all of it or a point's stabiliser (Dixon and Mortimer, Theorem 5.2A).
"""

from collections.abc import Iterator
from itertools import combinations, product
from math import comb

import numpy as np

from permscope import progress
from permscope._native.rows import parities
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.chains.rows import restricted
from permscope.homomorphisms.chain_relations import chain_program, word_order
from permscope.homomorphisms.found_class import Source
from permscope.homomorphisms.generators import low_order_sequence, short_sequence
from permscope.lazy import once
from permscope.numbers import grouped
from permscope.points import Domain, Ints
from permscope.presented.from_chain import presentation_of
from permscope.presented.low_index import classes_of_index, low_index_classes
from permscope.presented.presentation import Letters, Presentation, cyclically_reduced, period
from permscope.presented.tietze import canonical
from permscope.structure.gsets import automorphisms
from permscope.word import default_names

QUICKLY_PRESENTED = 10_000
"""Elements. Up to here, short defining relators are found."""

_LEAST_PLAIN_GIANT = 9
_LONGEST_WORD = 6
_LONGEST_RELATOR = 48


class TransitiveAction:
    """`rows` are the images of the source's generators. So many permutations commute with them."""

    def __init__(self, rows: Ints, symmetries: int) -> None:
        self.rows, self.degree, self.symmetries = np.ascontiguousarray(rows), rows.shape[1], symmetries
        self.signs = sum(odd << place for place, odd in enumerate(parities(self.rows).tolist()))

    @once
    def has_odd_symmetry(self) -> bool:
        image = PermGroup(Domain.numbered(self.degree), (default_names(len(self.rows)), self.rows))
        return self.symmetries % 2 == 0 and bool(parities(automorphisms(image, 1).rows).any())


def needs_no_search(group: PermGroup, most: int) -> bool:
    moved = len(group.moved_places)
    return moved >= _LEAST_PLAIN_GIANT and most < comb(moved, 2) and bool(giant_index(group))


def transitive_actions(source: Source, most: int) -> Iterator[TransitiveAction]:
    """On 2 to `most` points, by ascending degree."""
    if not isinstance(source, PermGroup):
        for table, size in low_index_classes(source.presentation, most):
            if len(table) > 1:
                yield TransitiveAction(table.action.rows, len(table) // size)
    elif needs_no_search(source, most):
        yield from (each for each in _of_giant(source) if each.degree <= most)
    else:
        yield from _searched(source, most)


def _of_giant(group: PermGroup) -> list[TransitiveAction]:
    rows = restricted(group.rows, group.moved_places)
    if giant_index(group) == 2:
        return [TransitiveAction(rows, 1)]
    odd = parities(rows)
    signs = np.stack([odd, 1 - odd], axis=1)
    both = (2 * rows[:, :, np.newaxis] + signs[:, np.newaxis, :]).reshape(len(rows), -1)
    return [TransitiveAction(signs, 2), TransitiveAction(rows, 1), TransitiveAction(both, 2)]


def _searched(group: PermGroup, most: int) -> Iterator[TransitiveAction]:
    watcher, is_small = progress.current(), group.order() <= QUICKLY_PRESENTED
    generators = group.kept(short_sequence if is_small else low_order_sequence)
    few = PermGroup(group.domain, (default_names(len(generators)), generators), group.table)
    presentation, program = (
        presentation_of(few) if is_small else _cover(few),
        chain_program(group, generators),
    )
    for index in range(2, min(most, group.order()) + 1):
        if group.order() % index == 0:
            watcher.report(f"Looking for actions on {grouped(index)} points", index, most)
            trial = program.on_rows(index)
            for table, size in classes_of_index(presentation, index):
                if (rows := program.source_images(trial, table.action.rows)) is not None:
                    yield TransitiveAction(rows, index // size)


def _cover(group: PermGroup) -> Presentation:
    """Of a group that maps onto this one."""
    count, free = len(group.rows), Presentation(group.names)
    words: set[Letters] = set()
    for first, second in combinations(range(count), 2):
        letters = 2 * first, 2 * first + 1, 2 * second, 2 * second + 1
        for length in range(2, (_LONGEST_WORD if count == 2 else 4) + 1):
            spelt = (word for word in product(letters, repeat=length) if word[0] == letters[0])
            words |= {canonical(word) for word in spelt if cyclically_reduced(word) == word}
    powers = (word * word_order(group.rows, word) for word in sorted(words) if period(word) == len(word))
    relators = [(2 * place,) * word_order(group.rows, (2 * place,)) for place in range(count)]
    relators += [word for word in powers if len(word) <= _LONGEST_RELATOR]
    return Presentation(free.names, tuple(map(free.word, relators)))
