"""The groups that are not typed as permutations: names, expressions, matrices and Cayley tables."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace

from permscope.errors import InputError, PermscopeError
from permscope.formats.book.cayley_tables import find_table
from permscope.formats.book.described_names import refuse_described_name
from permscope.formats.book.expression_text import LONGEST_EXPRESSION_TEXT, ExpressionText, Stretch
from permscope.formats.book.expressions import read_expression
from permscope.formats.book.matrices import names_a_ring, read_matrices
from permscope.formats.reading import PERMUTATIONS_MARK, BookReading, Reading
from permscope.notation.source import Note, quote
from permscope.perm import Perm
from permscope.points import Domain, Point
from permscope.terms import BookGroup
from permscope.textbook.names import named_group
from permscope.textbook.tables import terms_of_rows

_MOST_LINES = 6
_OPERATOR = re.compile("[xX]|[Ww]r(?:eath)?")
_JOINING_OPERATOR = re.compile(rf"(?<=[0-9₀-₉])(?:{_OPERATOR.pattern})(?=[^\W\d])")  # as in C2xC2
_TOPICS_OF_IMAGES = ("both ways", "header")

_GroupReader = Callable[[str, bool], Reading]


def read_book(text: str, right_to_left: bool, read_group: _GroupReader) -> Reading | None:
    """For a text that is no list of permutations. None if it is not meant as any of these either."""
    return _or_refused(_book, text, right_to_left, read_group)


def _or_refused(
    read: Callable[[str, bool, _GroupReader], Reading | None],
    text: str,
    right_to_left: bool,
    read_group: _GroupReader,
) -> Reading | None:
    """A name that only describes a group gets an error of its own."""
    try:
        reading = read(text, right_to_left, read_group)
    except InputError:
        refuse_described_name(text)
        raise
    if reading is None:
        refuse_described_name(text)
    return reading


def _book(text: str, right_to_left: bool, read_group: _GroupReader) -> Reading | None:
    try:
        if matrices := read_matrices(text, right_to_left):
            return _reading(matrices, matrices.title or None, ())
    except InputError:
        if other := _table(text, right_to_left) or _expression(text, right_to_left, read_group):
            return other
        raise
    return _table(text, right_to_left) or _expression(text, right_to_left, read_group)


def read_plain_book(
    reading: Reading, text: str, right_to_left: bool, read_group: _GroupReader
) -> Reading | None:
    """For a text whose `reading` as permutations takes `mod` or `Z2` for a point or a title."""
    if names_a_ring(text) and (matrices := read_matrices(text, right_to_left)):
        return _reading(matrices, matrices.title or None, ())
    if (
        len(reading.generators) > 1
        or not reading.points
        or not all(map(_is_part_of_expression, reading.points))
    ):
        return None
    is_cycle = len(reading.points) > 1 and not any(_OPERATOR.fullmatch(str(p)) for p in reading.points)
    return None if is_cycle else _or_refused(_expression, text, right_to_left, read_group)


def _is_part_of_expression(point: Point) -> bool:
    with suppress(InputError):
        return isinstance(point, str) and bool(
            _OPERATOR.fullmatch(point) or all(map(named_group, _JOINING_OPERATOR.split(point)))
        )
    return False


def _expression(text: str, right_to_left: bool, read_group: _GroupReader) -> Reading | None:
    if len(text) > LONGEST_EXPRESSION_TEXT:
        return None
    typed = ExpressionText(text)

    def read_list(stretch: Stretch) -> BookGroup:
        before = "".join(c if c in "\r\n" else " " for c in text[: stretch.start])  # errors keep their place
        listed = read_group(before + typed.typed(stretch), right_to_left)
        for note in listed.notes:
            typed.source.note(note.topic, note.message, stretch.start)
        title = f"⟨{quote(typed[stretch].strip('<>'))[1:-1]}⟩"
        return BookGroup(title, listed.generators, listed.points or (1,), listed.points_are, listed.terms)

    book = read_expression(typed, right_to_left, read_list)
    return _reading(book, typed.title() or book.title, typed.source.notes) if book else None


def _table(text: str, right_to_left: bool) -> Reading | None:
    if not (table := find_table(text)):
        return None
    notes = [
        Note(f"{quote(row.text)} is taken as a title.", row.line, row.column, "title") for row in table.titles
    ]
    return _reading(table.group(right_to_left), table.title, tuple(notes))


def with_terms_of_name(reading: Reading, text: str, right_to_left: bool) -> Reading:
    """Permutations that were given by a group's name gain its terms."""
    typed = ExpressionText(text)
    for value in typed.values[: -_MOST_LINES - 1 : -1]:
        with suppress(InputError):
            book = named_group(typed[value], right_to_left)
            if book and _are_alike(book.generators, reading.generators):
                return replace(reading, terms=book.terms, points_are=book.points_are)
    return reading


def with_terms_of_table(reading: Reading, text: str, right_to_left: bool) -> Reading:
    """A Cayley table that reads as permutations stays so. If they are its rows, it names them.

    One that is no group is refused, unless its headings could just number the rows and the points.
    """
    table = find_table(text)
    if not table or not table.has_row_headings:
        return reading

    def noted(message: str, line: int, column: int) -> Reading:
        note = Note(message, line, column, "cayley")
        is_meant = table.has_symbol or table.has_like_headings
        return replace(reading, notes=(*reading.notes, note)) if is_meant else reading

    try:
        group, names = table.checked()
    except InputError as fault:
        if table.has_like_headings and not table.may_be_numbered:
            message = f"{fault.message} If the rows are permutations, add the line “{PERMUTATIONS_MARK}”."
            raise InputError(message, fault.line, fault.column, fault.length) from None
        message = f"This is read as permutations. As a Cayley table it is refused. {fault.message}"
        return noted(message, fault.line or 1, fault.column or 1)
    with suppress(PermscopeError):
        terms = terms_of_rows(group, names, Domain(reading.points), right_to_left, table.sign == "+")
        if (
            terms
            and all(map(terms.label, reading.generators.values()))
            and reading.group().order() == group.order
        ):
            points_are = "The points are the group's own elements, which it permutes by multiplication."
            if any(terms.element(name) not in (None, perm) for name, perm in reading.generators.items()):
                points_are += " A row multiplies on the left, so as a generator it is its heading's inverse."
            notes = tuple(note for note in reading.notes if note.topic not in _TOPICS_OF_IMAGES)
            return replace(reading, notes=notes, terms=terms, points_are=points_are)
    message = "This is read as permutations. For a Cayley table, put ∘ in its corner."
    return noted(message, table.header.line, 1)


def _are_alike(first: Mapping[str, Perm], second: Mapping[str, Perm]) -> bool:
    return list(first.values()) == list(second.values())


def _reading(book: BookGroup, title: str | None, notes: tuple[Note, ...]) -> Reading:
    return BookReading(
        book.generators,
        book.points,
        title,
        notes,
        terms=book.terms,
        points_are=book.points_are,
        order=book.order,
    )
