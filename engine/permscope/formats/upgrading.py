"""The text of a group in an older document or lesson, rewritten to keep its meaning."""

import re
from contextlib import suppress

from permscope.errors import InputError, LimitReached
from permscope.formats.generator_list import TwoGroups
from permscope.formats.presentations import is_presentation
from permscope.formats.reader import may_be_cayley_table, may_be_plain_book, read_as_permutations, read_group
from permscope.formats.reading import PERMUTATIONS_MARK, BookReading
from permscope.notation.source import edited

_BEGINNING = 2000
_TWO_NAMES = re.compile(r"[,;][ \t]*+[^\W\d]")
_INDENTED_CYCLE = re.compile(r"[\r\n\u0085\u2028\u2029][^\S\r\n]++[(（]")


def with_lines_apart(text: str) -> str:
    """Without the indentation that would join two unnamed generators.

    A text that cannot be read still opens, for the editor to say so.
    """
    try:
        notes = read_as_permutations(text).notes if _INDENTED_CYCLE.search(text) else ()
    except (InputError, LimitReached):
        return text
    return edited(text, (edit for note in notes if note.topic == "wrapped" for edit in note.otherwise))


def with_names_apart(text: str) -> str:
    """Of two groups' names on one line, the first was the title of the second, as it is on a line above."""
    try:
        if _TWO_NAMES.search(text, 0, _BEGINNING):
            read_as_permutations(text)
    except TwoGroups as error:
        lines, row, place = text.split("\n"), (error.line or 1) - 1, (error.column or 1) - 1
        if row < len(lines) and (first := lines[row][:place].rstrip(",; \t")):
            return "\n".join([*lines[:row], first, lines[row][place:], *lines[row + 1 :]])
    except (InputError, LimitReached):
        pass  # it still opens, for the editor to say so
    return text


def kept_as_permutations(text: str) -> str:
    """Marks permutations that would be taken for matrices, an expression or a Cayley table."""
    if not (may_be_plain_book(text) or may_be_cayley_table(text)) or is_presentation(text):
        return text
    try:
        read_as_permutations(text)
    except (InputError, LimitReached):
        return text
    with suppress(InputError, LimitReached):
        reading = read_group(text)
        if not isinstance(reading, BookReading) and not (reading.terms and may_be_cayley_table(text)):
            return text
    return f"{text.rstrip()}\n{PERMUTATIONS_MARK}"


def from_the_left(text: str) -> str:
    """With overlapping cycles turned round, so that from the left they give what they did from the right."""
    try:
        notes = () if is_presentation(text) else read_group(text, right_to_left=True).notes
    except (InputError, LimitReached):
        return text
    return edited(
        text, sorted({edit for note in notes if note.topic == "overlap" for edit in note.otherwise})
    )


def upgraded_order(text: str, right_to_left: bool, version: int) -> tuple[str, bool]:
    """Up to version 2 only overlapping cycles ran from right to left, and all other products from the left.

    A text that means the same with all of them from the right is left as it is.
    """
    if version > 2 or not right_to_left:
        return text, right_to_left
    turned = from_the_left(text)
    try:
        is_same = (
            not is_presentation(text) and read_group(text, True).generators == read_group(turned).generators
        )
    except (InputError, LimitReached):
        is_same = turned == text and "*" not in text  # it cannot be read, so its cycles cannot be turned
    return (text, True) if is_same else (turned, False)


_STEPS = ((2, with_names_apart), (1, with_lines_apart), (2, kept_as_permutations))
"""Each with the last version that needs it. The others can read a text only after the first."""


def upgraded_text(text: str, version: int) -> str:
    for older, step in _STEPS:
        text = step(text) if version <= older else text
    return text
