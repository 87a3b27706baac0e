"""The first elements of a group by the length of their words, for listing."""

from typing import NamedTuple

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import identity_rows
from permscope.factorise.alphabet import Alphabet
from permscope.perm import Perm, row_power
from permscope.points import as_ints, identity_row
from permscope.word import Word

_STORED_ENTRIES = 4_000_000


class _LastSyllable(NamedTuple):
    """`before` is the number of the element that the rest of the word gives."""

    before: int
    generator: int
    exponent: int


class ShortestWords:
    """At most `most` elements, numbered breadth first from the identity, each with a shortest word.

    Elements are told apart by their base images. So on many points none is multiplied out until it is wanted.
    """

    def __init__(self, group: PermGroup, most: int) -> None:
        self._group, count = group, min(most, group.order())
        alphabet, watcher = Alphabet(group.rows), progress.current()
        steps = [(*letter, alphabet.value([letter])) for letter in alphabet.letters]
        is_stored = count * group.degree <= _STORED_ENTRIES
        self._rows = identity_rows(count, group.degree) if is_stored else None
        self._ends, images = [_LastSyllable(0, -1, 0)], [as_ints(group.table.base)]
        known, parent = {images[0].tobytes()}, 0
        while len(images) < count:
            watcher.check()
            for generator, sign, step in steps:
                moved = step.take(images[parent])
                if len(images) < count and (key := moved.tobytes()) not in known:
                    if self._rows is not None:
                        self._rows[len(images)] = step.take(self._rows[parent])
                    known.add(key)
                    images.append(moved)
                    self._ends.append(self._extended(parent, generator, sign))
            parent += 1

    def _extended(self, parent: int, generator: int, sign: int) -> _LastSyllable:
        end = self._ends[parent]
        if end.generator == generator:
            return end._replace(exponent=end.exponent + sign)
        return _LastSyllable(parent, generator, sign)

    def __len__(self) -> int:
        return len(self._ends)

    def _syllables(self, number: int) -> list[tuple[int, int]]:
        syllables = []
        while number:
            number, generator, exponent = self._ends[number]
            syllables.append((generator, exponent))
        return syllables[::-1]

    def word(self, number: int) -> Word:
        return Word((self._group.names[generator], power) for generator, power in self._syllables(number))

    def element(self, number: int) -> Perm:
        progress.current().check()
        if self._rows is not None:
            return self._group.decode(self._rows[number])
        row = identity_row(self._group.degree)
        for generator, exponent in self._syllables(number):
            progress.current().check()
            step = self._group.rows[generator]
            row = (step if exponent == 1 else row_power(step, exponent)).take(row)
        return self._group.decode(row)
