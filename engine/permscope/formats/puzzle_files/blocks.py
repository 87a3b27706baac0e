"""The words of ksolve's and twsearch's files, and their blocks of numbers.

As in ksolve, a line break is a space like any other, except that it ends a name or a comment.
"""

import re
from collections.abc import Container, Iterator
from itertools import groupby
from typing import NamedTuple

from permscope import progress
from permscope.errors import InputError
from permscope.formats.puzzle_files.definition import HUGE, Fault, PieceSet, whole_number
from permscope.notation.source import quote
from permscope.notation.symbols import TOO_MANY_SYMBOLS, Counting, first_past_limit

_LINE = re.compile(r"^[^\S\n]*+[^\s#][^\n#]*+", re.MULTILINE)
_WORD = re.compile(r"\S+")
_NUMBER = re.compile(r"[-+]?[0-9]+")


class FileWord(NamedTuple):
    """`line` and `start` are the offsets of its line and of itself."""

    text: str
    line: int
    start: int

    def number(self, least: int = 1 - HUGE, most: int = HUGE - 1) -> int:
        value = None
        if _NUMBER.fullmatch(self.text):
            value = int(self.text) if len(self.text) < 19 else HUGE
        if value is None or not least <= value <= most:
            raise Fault(f"Expected {whole_number(least, most)}, not {quote(self.text)}.", self)
        return value


class SetNumbers(NamedTuple):
    """A set's name in a block, and the numbers after it."""

    heading: FileWord
    numbers: list[FileWord]

    def rows(self, pieces: PieceSet) -> tuple[list[FileWord], list[FileWord]]:
        """The pieces, and the twists if there are any."""
        size, name = pieces.size, quote(pieces.name)
        if len(self.numbers) in (size, 2 * size):
            return self.numbers[:size], self.numbers[size:]
        if not self.numbers:
            raise Fault("A line of pieces must follow this set's name.", self.heading)
        lines = [list(line) for _, line in groupby(self.numbers, lambda word: word.line)]
        if len(lines) > 2:
            message = f"{name} needs {size:,} numbers for its pieces and perhaps {size:,} for their twists"
            raise Fault(f"{message}, but {len(self.numbers):,} follow.", self.heading)
        line = next(line for line in lines if len(line) != size)
        message = f"{name} has {size:,} pieces, but this line lists {len(line):,}."
        raise Fault(message, line[min(size, len(line) - 1)])


def check_length(text: str) -> None:
    if (past := first_past_limit(text, Counting.EVERY_WORD)) is not None:
        raise InputError(TOO_MANY_SYMBOLS, text.count("\n", 0, past) + 1, past - text.rfind("\n", 0, past))


def _words(text: str) -> Iterator[FileWord]:
    for line in _LINE.finditer(text):
        for word in _WORD.finditer(text, *line.span()):
            progress.current().check()
            yield FileWord(word[0], line.start(), word.start())


class WordCursor:
    """A cursor. `openers` are the commands that cannot stand inside a block."""

    def __init__(self, text: str, openers: Container[str]) -> None:
        self._words, self._openers = _words(text), openers
        self._ahead = next(self._words, None)

    def __iter__(self) -> "WordCursor":
        return self

    def __next__(self) -> FileWord:
        if (word := self._ahead) is None:
            raise StopIteration
        self._ahead = next(self._words, None)
        return word

    def following(self, command: FileWord, form: str) -> list[FileWord]:
        """A word for each of `form`."""
        words = [word for _, word in zip(form.split(), self, strict=False)]
        if len(words) < len(form.split()):
            raise Fault(f"This line must have the form “{command.text} {form}”.", command)
        return words

    def rest_of_line(self, word: FileWord) -> str:
        rest = []
        while self._ahead and self._ahead.line == word.line:
            rest.append(next(self).text)
        return " ".join(rest)

    def until_end(self, opener: FileWord, name: str = "", sets: Container[str] = ()) -> Iterator[FileWord]:
        last = opener
        for word in self:
            if word.text == "End":
                return
            if word.line != last.line and word.text in self._openers and word.text not in sets:
                break
            yield (last := word)
        raise Fault(f"{quote(f'{opener.text} {name}'.strip())} is never closed: “End” is missing.", opener)

    def block(self, opener: FileWord, name: str = "", sets: Container[str] = ()) -> list[SetNumbers]:
        """One of the `sets` whose name looks like a number must stand alone on its line."""
        block: dict[str, SetNumbers] = {}
        numbers: list[FileWord] | None = None
        last = opener
        for word in self.until_end(opener, name, sets):
            is_alone = word.line != last.line and not (self._ahead and self._ahead.line == word.line)
            is_named = word.text in sets and (is_alone or not _NUMBER.fullmatch(word.text))
            if is_named or (word.text[0] not in "0123456789?-+" and (word.line != last.line or not numbers)):
                if word.text in block:
                    raise Fault(f"The set {quote(word.text)} stands twice in this block.", word)
                block[word.text] = SetNumbers(word, numbers := [])
            elif numbers is None:
                raise Fault("Expected a set's name or “End”, not a line of numbers.", word)
            else:
                numbers.append(word)
            last = word
        return list(block.values())


def span_of(place: object) -> tuple[int, int]:
    """The offset and the length of a fault's place."""
    return (place.start, len(place.text)) if isinstance(place, FileWord) else (0, 1)
