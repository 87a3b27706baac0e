"""A table with a generator in each row, or with one row of generators under their names."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from permscope import progress
from permscope.errors import InputError
from permscope.formats.elements import PointRow
from permscope.formats.systems import FUNCTIONS
from permscope.formats.tables.cells import (
    BARE,
    HASH_LABEL,
    HEADER_WORD,
    POINT,
    REMARK_WORD,
    SHEET_ERROR,
    SHORT,
    VALUE,
    CellSplitter,
    name_in,
    note_skipped,
    refuse_sheet_error,
    starts_with_hash,
)
from permscope.formats.tables.shapes import ACROSS, LEADER, SAMPLE, image_columns
from permscope.notation import bulk
from permscope.notation.cycles import first_repeat, read_point
from permscope.notation.lexer import NAME
from permscope.notation.names import IDENTITY_NAMES
from permscope.notation.parser import Parser
from permscope.notation.source import Source, quote
from permscope.notation.tree import Name, Node, Numbers, Quoted, TwoRows
from permscope.notation.two_line import is_rearrangement, is_top_row
from permscope.points import Point

_VALUE_WORD = re.compile(r"cycl|zykl|perm|image|notation", re.I)
_DECIMAL = re.compile(r"\b[0-9]++(?:\.[0-9]++|[eE][-+]?[0-9]++)")
_NUMERIC = re.compile(r'(?:[ \t,;"]*+[0-9]{1,18}+(?![0-9]))++[ \t,;"\r]*+')

Entry = tuple[Name | None, Node]


class _Row(NamedTuple):
    name: Name | None
    place: Node
    points: Sequence[Point] | None
    has_label: bool


class TableRows:
    def __init__(
        self, source: Source, splitter: CellSplitter, header: Node | None, lines: list[Node]
    ) -> None:
        self._source = source
        self._text = source.text
        self._splitter = splitter
        self._lines = lines
        self._header = splitter.cells(header) if header else []
        self._headings = list(map(splitter.word, self._header))
        self._sample = [splitter.words(line) for line in lines[:SAMPLE] if line.end - line.start < 20 * SHORT]
        self._image_columns = self._find_image_columns()
        self._value_column = None if self._image_columns else self._find_value_column()
        self._top = self._header_points()
        self._name_columns: dict[int, bool] = {}

    def entries(self) -> list[Entry]:
        return self._under_names() or list(self._paired([self._row(line) for line in self._lines]))

    def _find_image_columns(self) -> list[int]:
        rows = self._sample or map(self._splitter.words, self._lines[:1])
        found = (image_columns(self._headings, row) for row in rows) if self._header else ()
        return next(filter(None, found), [])

    def _find_value_column(self) -> int | None:
        """The column of permutations, by its heading or else by what it holds."""
        headed = [at for at, word in enumerate(self._headings) if _VALUE_WORD.search(word)]
        holding = [
            at
            for at, word in enumerate(self._headings[:SAMPLE])
            if not REMARK_WORD.fullmatch(word)
            and any(VALUE.match("".join(row[at : at + 1])) for row in self._sample)
        ]
        if 0 < len(headed) <= 2:
            return next((at for at in reversed(headed) if at in holding), headed[-1])
        has_more = len(self._headings) > 2 or holding == [0]
        return holding[0] if len(holding) == 1 and has_more else None

    def _header_points(self) -> Sequence[Point]:
        if self._image_columns:
            return self._points_in([self._header[at] for at in self._image_columns])
        heads = self._header[1:] if all(map(POINT.fullmatch, self._headings[1:])) else []
        return self._points(heads[0].start, heads[-1].end) if heads else ()

    def _points(self, start: int, end: int) -> list[Point]:
        if _NUMERIC.fullmatch(self._text, start, end):
            return list(map(int, POINT.findall(self._text, start, end)))
        words = POINT.finditer(self._text, start, end)
        return [read_point(self._source, Node(*word.span())) for word in words]

    def _points_in(self, cells: list[Node]) -> list[Point]:
        return [point for cell in cells for point in self._points(cell.start, cell.end)]

    def _under_names(self) -> list[Entry]:
        """One row of generators, with their names in the header."""
        if len(self._lines) != 1 or not self._header or self._image_columns:
            return []
        line = self._lines[0]
        cells = self._splitter.cells(line)
        if ACROSS.fullmatch(self._text, line.start, line.end) and len(cells) == len(self._header):
            named = (at for at, word in enumerate(self._headings) if not REMARK_WORD.fullmatch(word))
            columns = [at for at in named if self._splitter.word(cells[at])]
        elif not (columns := self._generator_columns(list(map(self._splitter.word, cells)))):
            return []
        filled = [at for at, cell in enumerate(cells) if self._splitter.word(cell)]
        for at, heading in enumerate(self._headings):
            if at not in filled and 0 < len(heading) < 3:
                raise self._source.error(
                    f"A permutation is missing under {quote(heading)}.", line.start, line.end
                )
        headed = [at for at, heading in enumerate(self._headings) if heading]
        note_skipped(self._source, self._headings, sorted({*filled, *headed} - {*columns}), line.start)
        return [(self._heading_name(at), self._value(cells[at])) for at in columns]

    def _heading_name(self, at: int) -> Name | None:
        return name_in(self._source, self._header[at]) if at < len(self._header) else None

    def _generator_columns(self, words: list[str]) -> list[int]:
        """Those that hold a permutation or a word in the generators, if the headings are their names."""
        known = {*self._headings, *IDENTITY_NAMES}
        headings = self._headings + [""] * len(words)
        columns = [
            at
            for at, word in enumerate(words)
            if word and not REMARK_WORD.fullmatch(headings[at]) and _is_generator(word, known)
        ]
        written = [at for at in columns if VALUE.match(words[at]) or SHEET_ERROR.match(words[at])]
        has_name = any(HEADER_WORD.fullmatch(word) or _VALUE_WORD.search(word) for word in self._headings)
        are_names = written and all(len(headings[at]) < 3 and headings[at] for at in written)
        if are_names and (len(written) > 1 or not has_name):
            return columns
        others = [word for at, word in enumerate(self._headings) if word and at not in columns]
        is_alone = len(written) == 1 and others and all(map(REMARK_WORD.fullmatch, others))
        return columns if (len(written) > 1 or is_alone) and not has_name else []

    def _value(self, cell: Node) -> Node:
        if len(numbers := bulk.read_bare(self._source, cell.start, cell.end) or []) > 1:
            return self._images(cell, numbers)
        return self._expression(cell)

    def _row(self, line: Node) -> _Row:
        progress.current().check()
        label = self._hash_label(line)
        if self._image_columns and (row := self._under_points(line)):
            return row
        if (picked := self._picked(line)) is not None:
            name, place = picked
        elif leader := label or LEADER.match(self._text, line.start, line.end):
            name, place = name_in(self._source, Node(*leader.span(1))), Node(leader.end(), line.end)
        else:
            name, place = None, line
        points: Sequence[Point] | None = bulk.read_bare(self._source, place.start, place.end)
        if points is None and BARE.fullmatch(self._text, place.start, min(place.end, place.start + SHORT)):
            points = self._points(place.start, place.end) if place.end - place.start < SHORT else None
        return _Row(name, place, points if points and len(points) > 1 else None, bool(name or label))

    def _hash_label(self, line: Node) -> re.Match[str] | None:
        """`#2` labels a row, unless the row would fit the table as well if the # made it a comment."""
        if not starts_with_hash(self._text, line.start):
            return None
        label = HASH_LABEL.match(self._text, line.start, line.end)
        cell = Node(*label.span(1)) if label else line
        refuse_sheet_error(self._source, cell)
        word = self._splitter.word(cell)
        others = [row[0] for row in self._sample if row and not row[0].startswith("#")]
        if self._headings and REMARK_WORD.fullmatch(self._headings[0]):
            return label
        if not word[1:].strip().isdigit() or any(other[:1].isdigit() for other in others):
            message = (
                f"The line that starts with {quote(word)} could be a row or a comment. "
                "To read it, remove the #. To skip it, start it with //."
            )
            raise self._source.error(message, cell.start, cell.end)
        self._source.note(
            "hash", f"{quote(word)} is read as the number of a row, not as a comment.", cell.start
        )
        return label

    def _under_points(self, line: Node) -> _Row | None:
        """A row of images, where the header says which cells are those. A plain row needs no such care."""
        columns, words = self._image_columns, self._splitter.words(line)
        images = [words[at] for at in columns if at < len(words)]
        others = sorted(set(range(len(words))).difference(columns))
        is_start = set(images) == {self._headings[at] for at in columns[: len(images)]}
        is_plain = (
            others == [0] and not words[0].isdigit() and (is_start or _are_numbers(images, len(columns)))
        )
        is_longer = len(words) > len(self._header) and words[len(self._header)].isdigit()
        lacks_name = columns[0] == 1 and len(words) == len(columns) and words[0] in self._headings[1:]
        is_formula = len(words) < 3 and len(words) < len(self._header) and not words[-1].isdigit()
        if is_plain or is_longer or lacks_name or is_formula or any(map(VALUE.match, images)):
            return None
        cells = self._splitter.cells(line)
        places = [cells[at] if at < len(cells) else line for at in columns]
        for at, place in zip(columns, places, strict=True):
            refuse_sheet_error(self._source, place)
            if place is line or not POINT.fullmatch(words[at]):
                fault = (
                    f"{quote(words[at])} is not a point"
                    if place is not line and words[at]
                    else "it is missing"
                )
                message = f"This row needs the image of {quote(self._headings[at])}, but {fault}."
                raise self._source.error(message, place.start, place.end)
        named = self._name_column(others, len(words))
        self._note_unread([at for at in others if at != named and words[at]], line)
        name = None if named is None else name_in(self._source, cells[named])
        has_label = any(words[at] for at in others)
        return _Row(name, Node(places[0].start, places[-1].end), self._points_in(places), has_label)

    def _name_column(self, others: list[int], before: int) -> int | None:
        """The one that is headed so, or else one with names in it, or else the first."""
        headings = {at: self._headings[at] for at in others if at < len(self._headings)}
        named = (at for at, word in headings.items() if HEADER_WORD.fullmatch(word))
        free = [at for at, word in headings.items() if at < before and not REMARK_WORD.fullmatch(word)]
        likely = sorted(filter(self._holds_names, free), key=lambda at: bool(headings[at]))
        if 0 in free and not likely:
            likely.append(0)
        return next(named, likely[0] if likely else None)

    def _holds_names(self, at: int) -> bool:
        if at not in self._name_columns:
            cells = {"".join(row[at : at + 1]).replace("-", "_") for row in self._sample}
            like_name = re.compile(rf"{NAME}(?: \w++)*+" if at == 0 else NAME)
            self._name_columns[at] = len(cells) == len(self._sample) and all(map(like_name.fullmatch, cells))
        return self._name_columns[at]

    def _note_unread(self, columns: list[int], line: Node) -> None:
        note_skipped(self._source, self._headings, columns, line.start)

    def _picked(self, line: Node) -> tuple[Name | None, Node] | None:
        """The name and the permutation, where one of several columns holds it."""
        if (column := self._value_column) is None:
            return None
        cells = self._splitter.cells(line)
        words = list(map(self._splitter.word, cells))
        beyond = words[len(self._header) :]
        if (
            column >= len(cells)
            or words[column].isdigit()
            or any(_is_generator(word, set()) for word in beyond)
        ):
            return None
        others = [at for at, word in enumerate(words) if at != column and (word or at < len(self._header))]
        named = self._name_column(
            others, column if _VALUE_WORD.search(self._headings[column]) else len(words)
        )
        self._note_unread([at for at in others if at != named and words[at]], line)
        return None if named is None else name_in(self._source, cells[named]), cells[column]

    def _paired(self, rows: list[_Row]) -> Iterator[Entry]:
        """A row of points with a rearrangement under it is the top row of two-line notation."""
        top, carried = self._top, None
        for (name, place, points, _), below in zip(rows, [*rows[1:], None], strict=True):
            if points and below and not below.has_label and _stands_above(points, below.points, top):
                top, carried = points, name
                self._source.note("two-line", "These rows are read as two-line notation.", place.start)
                continue
            if points and is_rearrangement(top, points):
                yield name or carried, TwoRows(place.start, place.end, top, points)
            elif points and (numbers := [point for point in points if isinstance(point, int)]) == points:
                if len(rows) > 1 and not name and not any(row.points for row in rows[1:]):
                    message = (
                        "This could be a list of images, or a cycle without its brackets. Add [ ] or ( )."
                    )
                    raise self._source.error(message, place.start, place.end)
                yield name, self._images(place, numbers, top)
            elif points and len(points) == len(top) and self._image_columns:
                raise self._not_images(place, points, top)
            else:
                yield from ((name, value) for value in self._expressions(place, name))
            carried = None

    def _images(self, place: Node, numbers: list[int], top: Sequence[Point] = ()) -> Numbers:
        """A row that stands alone is hardly a table, so it is left to be checked as any list of images."""
        is_alone = len(self._lines) == 1 and not self._header
        if not is_alone and PointRow(place, list(numbers)).first is None:
            first = 0 if 0 in numbers else 1
            is_under = len(top) == len(numbers) and (self._image_columns or isinstance(top[0], int))
            raise self._not_images(place, numbers, top if is_under else range(first, first + len(numbers)))
        return Numbers(place.start, place.end, "[", numbers)

    def _not_images(self, place: Node, images: Sequence[Point], top: Sequence[Point]) -> InputError:
        present, repeat = set(images), first_repeat(images)
        missing = next((point for point in top if point not in present), None)
        faults = [f"has {quote(str(images[repeat]))} twice"] if repeat >= 0 else []
        strays = present.difference(top) if self._image_columns else ()
        faults += [f"has {quote(str(point))}, which heads no column," for point in list(strays)[:1]]
        faults += [] if missing is None else [f"lacks {quote(str(missing))}"]
        message = f"A row of images holds each point once, but this one {' and '.join(faults)}."
        return self._source.error(message, place.start, place.end)

    def _expressions(self, place: Node, name: Name | None) -> list[Node]:
        refuse_sheet_error(self._source, place)
        cells = [cell for cell in self._splitter.cells(place) if self._splitter.word(cell)]
        if not cells:
            message = "The permutation is missing from this row."
            raise self._source.error(message, name.start if name else place.start, place.end)
        if name and len(cells) != 1:
            if number := _DECIMAL.search(self._text, place.start, place.end):
                message = f"{quote(number[0])} is not a point. Save the table with plain whole numbers."
                raise self._source.error(message, *number.span())
            message = f"After {quote(name.text)} comes one permutation. For more columns, add a header."
            raise self._source.error(message, name.start, place.end)
        if len(cells) > 1:
            self._source.note("cells", "Each cell of the row is read as a generator.", place.start)
        return list(map(self._expression, cells))

    def _expression(self, cell: Node) -> Node:
        refuse_sheet_error(self._source, cell)
        inside, word = Quoted(cell.start - 1, cell.end + 1, "", 0), self._splitter.word(cell)
        try:
            return Parser(self._source, FUNCTIONS, inside=inside).whole().items[0]
        except InputError as error:
            message = f"The cell {quote(word)} is not a permutation, such as (1,2,3). {error.message}"
            raise InputError(message, error.line, error.column, error.length) from None


def _are_numbers(words: list[str], count: int) -> bool:
    return len(words) == count and all(map(str.isdigit, words))


def _is_generator(word: str, known: set[str]) -> bool:
    """Whether a cell is meant as one, though it may be damaged. Any other is a remark."""
    if (
        VALUE.match(word)
        or SHEET_ERROR.match(word)
        or re.fullmatch(r"[-0-9\s,;.()\[\]]*[,()\[\]].*", word[:200])
    ):
        return True
    return bool(names := re.findall(NAME, word)) and known.issuperset(names)


def _stands_above(points: Sequence[Point], below: Sequence[Point] | None, top: Sequence[Point]) -> bool:
    if not below or len(below) != len(points):
        return False
    is_named = isinstance(points[0], str) and (points == top or not is_rearrangement(top, points))
    return (is_named or is_top_row(points)) and points != below and is_rearrangement(points, below)
