"""Coset enumeration as it is done by hand (Todd and Coxeter, in the order of Haselgrove, Leech and Trotter).

Each generator of the subgroup must lead from coset 1 back to coset 1, and each relator from every coset
back to itself. A word is traced from both ends. A gap of one letter is a deduction, a wider gap needs a
definition, and ends that meet in different cosets are a coincidence.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from permscope.points import Point
from permscope.presented.coset_table import CosetTable
from permscope.presented.presentation import Letters, Presentation, as_power, inverted
from permscope.word import Word
from permscope.working.steps import (
    FINE,
    MAIN,
    Edge,
    Row,
    Rows,
    Step,
    StepTable,
    Tick,
    TreePicture,
    Walk,
    pictured,
    whole_row,
)

MOST_COSETS = 200
MOST_LETTERS = 300

_Pairs = tuple[tuple[int, int], ...]


class Scan(NamedTuple):
    """A word that has to lead from `coset` back to it."""

    coset: int
    word: Word
    is_relator: bool


class CosetRows(StepTable):
    """A row is a coset, and where each of the `letters` takes it."""

    letters: Sequence[Word]


class Conditions(StepTable):
    """A row is a word, whether it generates the subgroup, and whether it is a relator."""


class Trace(StepTable):
    """A row is a coset, a letter of the word, and the coset that it leads to."""

    scan: Scan


class Waiting(StepTable):
    """A row is two numbers for one coset."""


class CosetNumbering(StepTable):
    """A row is a coset's new number, its old one, and the coset, such as H*a."""


class TableOpened(Step):
    subgroup: Sequence[Word]


class Definition(Step):
    """Without a `scan`, no word asked for the entry."""

    scan: Scan | None
    coset: int
    letter: Word
    image: int


class Deduction(Step):
    scan: Scan
    coset: int
    letter: Word
    image: int


class WordCloses(Step):
    scan: Scan


class Coincidence(Step):
    """The trace from the start is at `ahead` where that from the end is at `behind`."""

    scan: Scan
    ahead: int
    behind: int
    reached_end: bool


class CosetsMerged(Step):
    """`forced` are the pairs of entries on which the two rows differed."""

    kept: int
    dropped: int
    forced: _Pairs


class TableClosed(Step):
    count: int
    defined: int


class IndexFound(Step):
    index: int
    subgroup: Sequence[Word]
    is_renumbered: bool


class TooManyCosets(Step):
    limit: int


class TooManyLetters(Step):
    letters: int
    limit: int


class _NoRoomError(Exception):
    pass


def cosets_walk(
    presentation: Presentation, subgroup: Sequence[Word], limit: int = MOST_COSETS
) -> Walk[CosetTable | None]:
    """None if the enumeration is not small. At most `limit` cosets are ever defined."""
    subgroup, relators = tuple(filter(None, subgroup)), tuple(filter(None, presentation.relators))
    letters = sum(abs(exponent) for word in (*relators, *subgroup) for _, exponent in word)
    if letters > MOST_LETTERS:
        yield TooManyLetters(letters, MOST_LETTERS)
        return None
    cosets = _Enumeration(presentation, limit)
    return (yield from pictured(_fill(cosets, presentation, subgroup, relators), cosets.picture))


def _fill(
    cosets: "_Enumeration", presentation: Presentation, subgroup: Sequence[Word], relators: Sequence[Word]
) -> Walk[CosetTable | None]:
    rows: list[Row] = [(as_power(word), Tick.YES, Tick.NONE) for word in subgroup]
    rows += [(as_power(word), Tick.NONE, Tick.YES) for word in relators]
    yield TableOpened(subgroup, tables=(cosets.table(), Conditions(rows=rows)))
    try:
        yield from cosets.close(subgroup, relators)
    except _NoRoomError:
        yield TooManyCosets(cosets.defined, tables=(cosets.table(), Conditions(rows=rows)))
        return None
    yield TableClosed(len(cosets.rows), cosets.defined, tables=(cosets.table(), Conditions(rows=rows)))
    old = cosets.renumber()
    columns = np.array([row[::2] for row in cosets.rows.values()], dtype=np.int32).T - np.int32(1)
    result = CosetTable(presentation, np.ascontiguousarray(columns))
    numbering = CosetNumbering(
        rows=[(new + 1, was, _coset_name(result.representative(new))) for new, was in enumerate(old)]
    )
    is_renumbered = old != list(cosets.rows)
    yield IndexFound(len(old), subgroup, is_renumbered, tables=(cosets.table(), numbering))
    return result


class _Enumeration:
    """`rows` has the entries of each living coset, letter by letter, with 0 for a blank."""

    def __init__(self, presentation: Presentation, limit: int) -> None:
        self._as_typed, self._limit = Presentation(presentation.names).letters, limit
        self._letters = [presentation.word([letter]) for letter in range(2 * len(presentation.names))]
        self.rows = {1: [0] * len(self._letters)}
        self.defined = 1

    def table(self, *changed: tuple[int, int]) -> StepTable:
        """`changed` are cosets with letters."""
        rows, living = [(coset, *row) for coset, row in self.rows.items()], list(self.rows)
        shown = Rows[Row](len(rows), lambda place: tuple(entry or None for entry in rows[place]))
        return CosetRows(self._letters, rows=shown, changed=[(living.index(c), x + 1) for c, x in changed])

    def picture(self) -> TreePicture:
        """The shortest ways from coset 1 through the entries so far."""
        paths: dict[Point, tuple[Edge, ...]] = {1: ()}
        words: dict[Point, Word] = {1: Word()}
        names, reached = list(map(str, self._letters)), [1]
        for coset in reached:
            for name, letter, image in zip(names, self._letters, self.rows[coset], strict=True):
                if image and image not in paths:
                    paths[image], words[image] = (
                        (*paths[coset], Edge(coset, name, image)),
                        words[coset] * letter,
                    )
                    reached.append(image)
        edges = [paths[coset][-1] for coset in reached[1:]]
        return TreePicture(1, edges, names, paths.__getitem__, lambda coset: (words[coset], words[coset]))

    def close(self, subgroup: Sequence[Word], relators: Sequence[Word]) -> Walk[None]:
        for word in subgroup:
            yield from self._scan(Scan(1, word, is_relator=False))
        coset = 0
        while (coset := coset + 1) <= self.defined:
            for relator in relators:
                if coset in self.rows:
                    yield from self._scan(Scan(coset, relator, is_relator=True))
            for letter, word in enumerate(self._letters):
                if coset in self.rows and not self.rows[coset][letter]:
                    table = self._join(coset, letter, new := self._new_coset())
                    yield Definition(None, coset, word, new, tables=(table,), level=MAIN)

    def _scan(self, scan: Scan) -> Walk[None]:
        letters = self._as_typed(scan.word)
        while True:
            ahead = self._follow(scan.coset, letters)
            place = len(ahead) - 1
            behind = self._follow(scan.coset, inverted(letters[place:]))[::-1]
            gap = len(letters) - place - (len(behind) - 1)
            if gap <= 1:
                break
            table = self._join(ahead[-1], letters[place], new := self._new_coset())
            tables = table, self._trace(scan, letters, ahead, behind, [(place, 2)], new)
            yield Definition(scan, ahead[-1], self._letters[letters[place]], new, tables=tables, level=MAIN)
        last, first = ahead[-1], behind[0]
        if gap == 1:
            table = self._join(last, letters[place], first)
            tables = table, self._trace(scan, letters, ahead, behind, whole_row(place, 3))
            yield Deduction(scan, last, self._letters[letters[place]], first, tables=tables, level=MAIN)
        elif last == first:
            tables = self.table(), self._trace(scan, letters, ahead, behind, [(place - 1, 2)])
            yield WordCloses(scan, tables=tables, level=FINE)
        else:
            cells = [(0, 0) if place == len(letters) else (place, 0), *[(place - 1, 2)][:place]]
            tables = self.table((last, -1), (first, -1)), self._trace(scan, letters, ahead, behind, cells)
            yield Coincidence(scan, last, first, place == len(letters), tables=tables)
            yield from self._merge(last, first)

    def _trace(
        self,
        scan: Scan,
        letters: Letters,
        ahead: list[int],
        behind: list[int],
        changed: Sequence[tuple[int, int]],
        new: int = 0,
    ) -> StepTable:
        """Where the two ends meet, a letter leads to `ahead`'s coset and the next starts from `behind`'s."""
        left, right = dict(enumerate(ahead)), dict(enumerate(behind, len(letters) + 1 - len(behind)))
        starts, ends = left | right, right | left | ({len(ahead): new} if new else {})
        rows = [(starts.get(i), self._letters[letter], ends.get(i + 1)) for i, letter in enumerate(letters)]
        return Trace(scan, rows=rows, changed=changed)

    def _follow(self, coset: int, letters: Iterable[int]) -> list[int]:
        path = [coset]
        for letter in letters:
            if not (coset := self.rows[coset][letter]):
                break
            path.append(coset)
        return path

    def _new_coset(self) -> int:
        if self.defined >= self._limit:
            raise _NoRoomError
        self.defined += 1
        self.rows[self.defined] = [0] * len(self._letters)
        return self.defined

    def _join(self, coset: int, letter: int, image: int) -> StepTable:
        self.rows[coset][letter], self.rows[image][letter ^ 1] = image, coset
        return self.table((coset, letter), (image, letter ^ 1))

    def _merge(self, first: int, second: int) -> Walk[None]:
        """The smaller number stays. Where both rows have an entry, those cosets are equal in turn."""
        waiting = _distinct_pairs([(first, second)])
        while waiting:
            kept, dropped = waiting[0]
            before = self.rows
            self.rows = {coset: _replaced(row, dropped, kept) for coset, row in before.items()}
            both = list(zip(self.rows[kept], self.rows.pop(dropped), strict=True))
            self.rows[kept] = [own or other for own, other in both]
            forced = _distinct_pairs(filter(all, both))
            waiting = _distinct_pairs([*(_replaced(pair, dropped, kept) for pair in waiting), *forced])
            cells = [(c, x) for c, row in self.rows.items() for x, to in enumerate(row) if to != before[c][x]]
            tables = self.table((kept, -1), *cells), Waiting(rows=waiting)
            yield CosetsMerged(kept, dropped, forced, tables=tables[: 2 if waiting else 1], level=MAIN)

    def renumber(self) -> list[int]:
        """In the order of first appearance, reading row by row. Gives the old numbers."""
        old = [1]
        for coset in old:
            old += [image for image in dict.fromkeys(self.rows[coset]) if image not in old]
        self.rows = {new: [old.index(to) + 1 for to in self.rows[was]] for new, was in enumerate(old, 1)}
        return old


def _coset_name(word: Word) -> str:
    return f"H*{word}" if word else "H"


def _replaced(cosets: Iterable[int], dropped: int, kept: int) -> list[int]:
    return [kept if coset == dropped else coset for coset in cosets]


def _distinct_pairs(pairs: Iterable[Sequence[int]]) -> _Pairs:
    return tuple(dict.fromkeys((min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]))
