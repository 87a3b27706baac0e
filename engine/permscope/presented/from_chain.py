"""A presentation of a permutation group on its own generators.

Let the stabiliser H of a point be presented already. The group is presented once each step of its Schreier
graph is known to be a path of the tree times an element of H. A step is known when a relator, traced from
some point, has no other step that is unknown (Cannon). Where that stalls, the first unknown step becomes a
new relator. A small group is treated as one such level, with H = 1, which gives shorter relators.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from permscope import progress
from permscope._native.orbits import essential_labels
from permscope.chains.group import PermGroup
from permscope.chains.rows import inverses
from permscope.factorise.solver import short_word
from permscope.maps.cosets import coset_rows
from permscope.points import Ints, identity_row
from permscope.presented.coset_table import CosetTable
from permscope.presented.enumeration import NotDecided, enumerate_cosets
from permscope.presented.presentation import Letters, Presentation, cyclically_reduced, inverted
from permscope.presented.tietze import Simplifier
from permscope.word import Word

_SMALL = 10_000  # elements
_MOST_TRACED = 20_000_000
_MOST_PRUNED = 60  # relators
_EFFORT = 0.01


def presentation_of(group: PermGroup) -> Presentation:
    free = Presentation(group.names)
    powers = [Word([(name, perm.order())]) for name, perm in group.generators.items()]
    short = Presentation(group.names, tuple(powers))
    if group.order() <= _SMALL:
        relators = list(short.relator_letters)
        table = CosetTable(free, coset_rows(group, PermGroup.generated_by([])))
        _close(table, relators, [], lambda word: ())
    else:
        relators = [*short.relator_letters, *map(short.letters, _by_levels(group))]
    words = list(map(free.word, Simplifier(len(free.names), relators, eliminates=False).relators))
    words = [free.word(short.letters(word)) or word for word in words]  # an involution is its own inverse
    words = list(dict.fromkeys([*powers, *words]))
    return Presentation(group.names, tuple(_pruned(group, words) if group.order() <= _SMALL else words))


def _close(
    table: CosetTable, relators: list[Letters], fixing: list[int], inside: Callable[[Letters], Letters]
) -> None:
    """Adds relators. `fixing` are the generators of H, and `inside` rewrites an element of H in them."""
    known, size = table.is_in_tree.copy(), len(table)
    known[fixing, 0] = True
    flat, loops = known.reshape(-1), [_loops(table, relator) for relator in relators]
    order = np.arange(known.size).reshape(known.shape).T.ravel()
    while True:
        progress.current().report("Finding relators", int(np.count_nonzero(flat)), len(flat))
        before = -1
        while before < (before := int(np.count_nonzero(flat))):
            loops = [left for steps in loops if len(left := _deduce(steps, flat))]
        if flat.all():
            return
        progress.current().require_memory(sum(steps.nbytes for steps in loops), "Finding relators")
        generator, point = divmod(int(order[np.argmin(flat[order])]), size)
        word = (
            *table.path(point),
            2 * generator,
            *inverted(table.path(int(table.columns[2 * generator, point]))),
        )
        relators.append(cyclically_reduced(word + inverted(inside(word))))
        known[generator, point] = True
        loops.append(_loops(table, relators[-1]))


def _loops(table: CosetTable, relator: Letters) -> Ints:
    """For each point, the steps that the relator takes from it; none if they are too many."""
    size = len(table) if len(table) * len(relator) <= _MOST_TRACED else 0
    points, steps = identity_row(size), np.empty((size, len(relator)), dtype=np.int32)
    for place, letter in enumerate(relator):
        images = table.columns[letter].take(points)
        steps[:, place], points = (letter >> 1) * size + (images if letter & 1 else points), images
    return steps


def _deduce(steps: Ints, known: np.ndarray) -> Ints:
    """Marks what follows, and returns the loops that may yet give more."""
    progress.current().check()
    unknown = np.count_nonzero(~known[steps], axis=1)
    known[steps[unknown == 1]] = True
    return steps.compress(unknown > 1, axis=0)


class StrongSpelling:
    """Words in the strong generators, for the elements of the levels that have been added so far."""

    def __init__(self, rows: Ints, degree: int) -> None:
        self._degree = degree
        self._steps = np.stack([rows, inverses(rows)], axis=1).reshape(2 * len(rows), degree)  # by letter
        self._levels: list[tuple[int, dict[int, int], CosetTable]] = []

    def add_above(self, point: int, table: CosetTable) -> None:
        coset_of = {image: coset for coset, image in enumerate(table.images_of(point, self._steps).tolist())}
        self._levels.insert(0, (point, coset_of, table))

    def spelt(self, row: Ints) -> Letters:
        back: Letters = ()
        for point, coset_of, table in self._levels:
            for letter in inverted(table.path(coset_of[int(row[point])])):
                row, back = self._steps[letter].take(row), (*back, letter)
        return inverted(back)

    def respelt(self, word: Letters) -> Letters:
        row = identity_row(self._degree)
        for letter in word:
            row = self._steps[letter].take(row)
        return self.spelt(row)


def strong_presentation(group: PermGroup) -> tuple[Ints, list[Letters], StrongSpelling]:
    """Strong generators from the last level up, defining relators on them, and words in them."""
    rows, starts = essential_labels(group.table, progress.current())
    rows, counts = rows[::-1], [len(rows) - start for start in starts]
    spelling, relators = StrongSpelling(rows, group.degree), list[Letters]()
    for depth, point in reversed(list(enumerate(group.table.base))):
        table = _orbit_table(rows[: counts[depth]], point)
        _close(table, relators, list(range(counts[depth + 1])), spelling.respelt)
        spelling.add_above(point, table)
    return rows, relators, spelling


def _by_levels(group: PermGroup) -> Iterator[Word]:
    """The relators on the strong generators, with their words put in."""
    rows, relators, spelling = strong_presentation(group)
    words = [short_word(group, group.decode(row), _EFFORT) for row in rows]
    values = [value for word in words for value in (word, word.inverse())]
    yield from (_put_in(values, relator) for relator in relators)
    for name, row in zip(group.names, group.rows, strict=True):
        yield _put_in(values, spelling.spelt(row)) * Word([(name, -1)])


def _orbit_table(rows: Ints, point: int) -> CosetTable:
    """The Schreier graph of a point's orbit. A table starts from 0, so the two change places."""
    swap = identity_row(rows.shape[1])
    swap[[0, point]] = point, 0
    return CosetTable(Presentation(()), swap[rows[:, swap]])


def _put_in(values: list[Word], word: Letters) -> Word:
    progress.current().check()
    return Word(syllable for letter in word for syllable in values[letter])


def _pruned(group: PermGroup, relators: list[Word]) -> list[Word]:
    """Drops each relator, the longest first, without which the order is still found."""
    for relator in reversed(relators) if len(relators) <= _MOST_PRUNED else ():
        others = [other for other in relators if other != relator]
        with suppress(NotDecided):
            table = enumerate_cosets(Presentation(group.names, tuple(others)), (), 4 * group.order() + 100)
            relators = others if len(table) == group.order() else relators
    return relators
