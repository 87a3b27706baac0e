"""Tables: CSV, TSV and bare rows of numbers. This module tells whether the generators run across or down.

table = { title } [ header ] { [ name ] ( permutation | images ) | point images }
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from string import digits

from permscope import progress
from permscope.errors import InputError
from permscope.formats.elements import MAX_GENERATORS, too_many_generators
from permscope.formats.tables.cells import (
    BARE,
    FORMATTED,
    POINT,
    POINT_LETTER,
    POINT_WORD,
    REMARK_WORD,
    SHORT,
    VALUE,
    CellSplitter,
    refuse_sheet_error,
    rows,
)
from permscope.formats.tables.columns import Columns, point_heading
from permscope.formats.tables.rows import Entry, TableRows
from permscope.formats.tables.shapes import SAMPLE, Shape, image_columns
from permscope.notation.source import Source, quote
from permscope.notation.tree import Node
from permscope.points import MAX_POINTS

_ROWS_A_CHECK = 1024
_MOST_LINES = 2 * MAX_GENERATORS
"""In two-line notation each generator has two. Only a table with a row for each point is longer."""


def read_table(source: Source, shape: Shape) -> list[Entry]:
    """The generators in the rest of the text."""
    _check_length(source, shape)
    try:
        return _Table(source, shape).entries()
    except InputError as error:
        message = f"The text is read as a table. {error.message}"
        raise InputError(message, error.line, error.column, error.length) from None


def _check_length(source: Source, shape: Shape) -> None:
    if source.text.count("\n", shape.start) < MAX_POINTS:
        return
    lines = rows(source.text, shape.start, len(source.text), shape.model)
    for number, row in enumerate(lines, -shape.has_header):
        if number == MAX_POINTS:
            message = f"This table has more rows than the limit of {MAX_POINTS:,} points."
            raise source.error(message, row.start, row.end)
        if number % _ROWS_A_CHECK == 0:
            progress.current().check()


class _Table:
    def __init__(self, source: Source, shape: Shape) -> None:
        self._source = source
        self._shape = shape
        self._splitter = CellSplitter(source.text, shape.marks)
        first = next(rows(source.text, shape.start, len(source.text), shape.model))
        self._header = first if shape.has_header else None
        self._headings = self._splitter.words(first) if self._header else []
        if self._header and source.text[first.start : first.end].rstrip('" \r').endswith(shape.marks):
            self._headings.append("")
        self._lines = list(islice(self._rows(), _MOST_LINES + 1))

    def _rows(self) -> Iterator[Node]:
        text = self._source.text
        lines = rows(text, self._shape.start, len(text), self._shape.model)
        return islice(lines, self._shape.has_header, None)

    def entries(self) -> list[Entry]:
        for title in self._shape.titles:
            self._note_line(title, "heading", "a heading, and skipped")
        if self._header:
            refuse_sheet_error(self._source, self._header)
            self._note_line(self._header, "header", "the table's header")
        if not self._lines and self._header:
            raise self._source.error(
                "The rows under this header are missing.", self._header.start, self._header.end
            )
        try:
            return self._generators()
        except InputError:
            self._refuse_formatted_numbers()
            raise

    def _refuse_formatted_numbers(self) -> None:
        """They lead to other faults, which would hide the cause."""
        lines = [
            line for line in (self._header, *self._lines[:SAMPLE]) if line and line.end - line.start < SHORT
        ]
        for cell in (cell for line in lines for cell in self._splitter.cells(line)):
            if FORMATTED.fullmatch(word := self._splitter.word(cell)) and not VALUE.match(word):
                message = f"{quote(word)} is not a point. Save the table with plain whole numbers."
                raise self._source.error(message, cell.start, cell.end)

    def _generators(self) -> list[Entry]:
        if self._is_by_columns():
            return self._columns.entries()
        if len(self._lines) > _MOST_LINES:
            raise too_many_generators(self._source, self._lines[MAX_GENERATORS])
        return TableRows(self._source, self._splitter, self._header, self._lines).entries()

    def _note_line(self, line: Node, topic: str, role: str) -> None:
        words = quote(self._source.text[line.start : line.end].rstrip(" \t\r,;"))
        self._source.note(topic, f"{words} is taken as {role}.", line.start, each_time=True)

    @cached_property
    def _columns(self) -> Columns:
        return Columns(self._source, self._splitter, self._header, self._rows)

    def _is_by_columns(self) -> bool:
        """Whether a row holds a point and its images, and not the images of all the points."""
        if any(line.end - line.start > 20 * SHORT for line in self._lines[:SAMPLE]):
            return False
        sample = list(map(self._splitter.words, self._lines[:SAMPLE]))
        if self._holds_permutations(sample):
            return False
        under_points = sum(bool(image_columns(self._headings, row)) for row in sample)
        fitting = max(under_points, sum(_is_images(row, sample[0]) for row in sample))
        are_headed = not under_points and self._heads_points(sample)
        if fitting < len(sample):
            may_be = (
                self._header
                and (2 * fitting < len(sample) or len(sample[0]) == 2)
                and self._is_as_wide(sample)
            )
            return are_headed or self._columns.has_images() or bool(may_be and self._are_words(sample))
        width = len(sample[0])
        if not width - 3 <= len(self._lines) <= max(width, SAMPLE) or not self._columns.has_images():
            return are_headed
        if len(self._lines) > width:
            return True
        by_columns = are_headed or (not under_points and self._heads_generators(sample))
        self._note_both_ways(by_columns)
        return by_columns

    def _holds_permutations(self, sample: list[list[str]]) -> bool:
        remarks = {at for at, word in enumerate(self._headings) if REMARK_WORD.fullmatch(word)}
        holding = sum(
            any(VALUE.match(cell) for at, cell in enumerate(row) if at not in remarks) for row in sample
        )
        is_sure = point_heading(self._headings) is not None and all(row[0][:1].isalnum() for row in sample)
        is_spaced = is_sure and all(len(row) == 1 for row in sample)
        return 2 * holding >= len(sample) and not is_spaced

    def _heads_points(self, sample: list[list[str]]) -> bool:
        """Whether one heading is a word for points, or the corner over a column of numbers is blank."""
        headings = self._headings
        if len(headings) < 2 or not any(headings):
            return False
        if point_heading(headings) is not None or POINT_LETTER.fullmatch(headings[0]):
            return self._are_words(sample) or all(row[0].isdigit() for row in sample if row)
        corners = (at for at, word in enumerate(headings) if word in ("", "#"))
        is_corner = any(all("".join(row[at : at + 1]).isdigit() for row in sample) for at in corners)
        words = [at for at, word in enumerate(headings) if POINT_WORD.fullmatch(word)]
        is_word = len(words) == 1 and _are_points(sample, words[0])
        return (is_corner or is_word) and self._is_as_wide(sample) and self._are_words(sample)

    def _heads_generators(self, sample: list[list[str]]) -> bool:
        """Headings such as p1, p2, p3 or A, B, C stand for points, as do those beside a column of names."""
        headings = [word for word in self._headings if word and not REMARK_WORD.fullmatch(word)]
        is_series = len({word.rstrip(digits) for word in headings}) < 2 or set(map(len, headings)) == {1}
        has_names = not _are_points(sample, 0) and len({row[0] for row in sample} - {""}) == len(sample)
        is_title = len(self._headings) < len(sample[0]) or any(" " in word for word in headings[1:])
        return not (is_series or has_names or is_title)

    def _is_as_wide(self, sample: list[list[str]]) -> bool:
        return any(len(row) <= len(self._headings) for row in sample)

    def _are_words(self, sample: list[list[str]]) -> bool:
        """Whether rows have two points or more, where a generator's row would have a name and a formula."""
        spaced = (row[0].split() if len(row) == 1 and BARE.fullmatch(row[0]) else row for row in sample)
        return any(sum(map(bool, map(POINT.fullmatch, row))) > 1 for row in spaced)

    def _note_both_ways(self, by_columns: bool) -> None:
        if by_columns:
            message = (
                "Each column is read as a generator. To read the rows, head the columns with the points."
            )
        else:
            message = (
                "Each row is read as a generator. To read the columns, use a header such as “point,r,s”."
            )
        start = self._lines[0].start
        self._source.note("both ways", f"Both the rows and the columns could be images. {message}", start)


def _are_points(sample: list[list[str]], at: int) -> bool:
    """Words in a column beside numbers are the names of generators."""
    return any("".join(row[at : at + 1]).isdigit() or not any(map(str.isdigit, row)) for row in sample)


def _is_images(row: list[str], first: list[str]) -> bool:
    """Whether the row's numbers could be images of 1, 2, … or of 0, 1, …, or it rearranges the first row."""
    numbers = [int(cell) for cell in row if cell.isdecimal() and len(cell) < 20]
    points = set(numbers)
    if len(points) == len(numbers) > 1 and min(points) < 2 and max(points) - min(points) < len(points):
        return True
    return len(row) == len(set(row)) > 1 and set(row) == set(first) and all(map(POINT.fullmatch, row))
