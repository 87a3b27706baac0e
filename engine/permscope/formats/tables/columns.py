"""A table with a column of points, and a column of images for each generator."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import islice, pairwise

from permscope import progress
from permscope.errors import InputError
from permscope.formats.tables.cells import (
    APPLIED,
    BARE,
    POINT,
    POINT_LETTER,
    POINT_WORD,
    REMARK_WORD,
    SHEET_ERROR,
    CellSplitter,
    name_in,
    note_skipped,
    refuse_sheet_error,
)
from permscope.notation.cycles import first_repeat, read_point
from permscope.notation.names import IDENTITY_NAMES
from permscope.notation.source import Source, quote
from permscope.notation.tree import Name, Node, TwoRows
from permscope.points import Point

_ROW_NUMBER = re.compile(r"|#|№|n[or]\.?|row|index|Unnamed: 0", re.I)
_NUMBER_LIKE = re.compile(rf"\W?[0-9]++(?:[.,][0-9]*+)?(?:[eE][-+]?[0-9]++)?\W*+|{SHEET_ERROR.pattern}")
_NAME = re.compile(r"[^\W\d]\w*+", re.ASCII)
_ONE_POINT = "This row needs one point under each heading"


def point_heading(headings: list[str]) -> int | None:
    """The column whose heading leaves no doubt that it holds the points."""
    arguments = {applied[2] for word in headings if (applied := APPLIED.fullmatch(word[:200]))}
    sure = (
        at for at, word in enumerate(headings) if word.lower() in ("point", "points") or word in arguments
    )
    return next(sure, None)


def _stands_out(headings: list[str], at: int) -> bool:
    """Whether one heading is a word, and the others are short, as the names of generators mostly are."""
    return [other for other, word in enumerate(headings) if len(word) > 2] == [at]


def _point_or_text(word: str) -> Point:
    return int(word) if word.isdigit() and word.isascii() and len(word) < 20 else word


class Columns:
    """`rows` gives the rows under the header afresh, so that a cell is only placed when it is at fault."""

    def __init__(
        self, source: Source, splitter: CellSplitter, header: Node | None, rows: Callable[[], Iterator[Node]]
    ) -> None:
        self._source = source
        self._splitter = splitter
        self._rows = rows
        self._header = header
        self._heads = splitter.cells(header) if header else []
        self._columns = self._read()
        self._start = (header or next(rows())).start
        if self._lacks_corner():
            self._heads.insert(0, Node(self._start, self._start))
        self._headings = list(map(splitter.word, self._heads))
        self._headings += [""] * (len(self._columns) - len(self._heads))

    def _read(self) -> list[list[Point]]:
        """Numbers become numbers, and any other cell stays text."""
        text, watcher = self._source.text, progress.current()
        width, count = len(self._heads), 0
        cells: list[Point] = []
        beyond: dict[int, list[str]] = {}
        for count, line in enumerate(self._rows(), 1):
            watcher.check()
            words = self._splitter.words(line)
            width = width or len(words)
            if len(words) != width:
                if BARE.fullmatch(text, line.start, line.end):
                    words = self._realigned(words, POINT.findall(text, line.start, line.end), width)
                if len(words) > width:
                    beyond[count - 1] = words[width:]
                words = words[:width] + [""] * (width - len(words))
            cells += map(_point_or_text, words)
        columns = [cells[at::width] for at in range(width)]
        for row, words in beyond.items():
            if len(words) > 2 and any(words[2:]):
                words = [words[0], " ".join(words[1:])]
            for at, word in enumerate(words, width):
                if at == len(columns):
                    columns.append([""] * count)
                columns[at][row] = _point_or_text(word)
        return columns

    def _realigned(self, words: list[str], points: list[str], width: int) -> list[str]:
        """A row that was typed with other separators than the header, or with some doubled."""
        is_loose = len(words) == 1 or (len(words) > width and len(points) == sum(map(bool, words)))
        is_full = all(map(self._splitter.word, self._heads)) and (len(words) == 1 or not self._padding())
        return points if len(points) == width and is_loose and is_full else words

    def _lacks_corner(self) -> bool:
        """Whether the header starts over the second column, as R writes it, or as a trimmed text has it."""
        if not self._header or len(self._columns) != len(self._heads) + 1 or not self._is_paired(-1):
            return False
        headings = list(map(self._splitter.word, self._heads))
        is_headed = any(map(POINT_WORD.fullmatch, headings)) or point_heading(headings) is not None
        return not is_headed and all(headings) and not self._padding()

    @cached_property
    def _contents(self) -> list[int | None]:
        """A hash of the set of cells in each column, if they all differ."""
        sets = map(frozenset, self._columns)
        return [hash(cells) if len(cells) == len(self._columns[0]) else None for cells in sets]

    @cached_property
    def _counts(self) -> Counter[int | None]:
        return Counter(self._contents)

    def _is_paired(self, at: int) -> bool:
        return self._contents[at] is not None and self._counts[self._contents[at]] > 1

    def has_images(self) -> bool:
        """Whether some column rearranges another."""
        return len(self._columns[0]) > 1 and any(map(self._is_paired, range(len(self._columns))))

    def entries(self) -> list[tuple[Name | None, Node]]:
        filled = [
            at for at, column in enumerate(self._columns) if self._headings[at] or any(map(str, column))
        ]
        read = [at for at in filled if not self._numbers_the_rows(at)]
        home = self._point_column(read)
        top = self._points(home)
        self._refuse_stray_name(home)
        points = set(top)
        images = [at for at in read if at != home and self._holds_images(at, points, home)]
        if not images:
            message = f"Beside the points in {self._title(home)}, a column of their images is missing."
            raise self._source.error(message, self._start, (self._header or self._cell(0, home)).end)
        skipped = sorted(set(filled) - {home, *images})
        note_skipped(self._source, self._headings, skipped, self._start)
        return [self._entry(at, top) for at in images]

    def _entry(self, at: int, top: Sequence[Point]) -> tuple[Name | None, Node]:
        head = self._heads[at] if at < len(self._heads) else self._cell(0, at)
        name = name_in(self._source, head) if self._headings[at] else None
        return name, TwoRows(head.start, head.end, top, self._as_points(at))

    def _numbers_the_rows(self, at: int) -> bool:
        """A first column that counts the rows, while the points stand in another."""
        column = self._columns[at]
        if at or not self._header or not _ROW_NUMBER.fullmatch(self._headings[0]) or column[0] not in (0, 1):
            return False
        has_points = any(map(POINT_WORD.fullmatch, self._headings)) or point_heading(self._headings)
        is_apart = self.has_images() and not self._is_paired(0)
        are_elsewhere = has_points or (
            is_apart and any(map(self._may_be_points, range(1, len(self._columns))))
        )
        return bool(are_elsewhere) and column == list(range(int(column[0]), int(column[0]) + len(column)))

    def _may_be_points(self, at: int) -> bool:
        return self._is_paired(at) and (self._ascends(at) or isinstance(self._columns[at][0], str))

    def _ascends(self, at: int) -> bool:
        keys = ((len(str(cell)), str(cell)) for cell in self._columns[at])
        return all(a < b for a, b in pairwise(keys))

    def _point_column(self, columns: list[int]) -> int:
        if (sure := point_heading(self._headings)) is not None:
            return sure
        signs = {at: self._signs_of_points(at, at == columns[0]) for at in columns}
        home = max(columns, key=signs.__getitem__)
        if not signs[home]:
            home = next(filter(self._is_paired, columns), columns[0])
            if isinstance(self._columns[home][0], int):
                message = "A column of the points is missing, or is not in order. Head it “point”."
                raise self._source.error(message, self._start, (self._header or self._cell(0, 0)).end)
        if home or not POINT_LETTER.fullmatch(self._headings[0]):
            message = (
                f"The points are read from {self._title(home)}, and each other column as their images. "
                "To choose the column of points, head it “point”."
            )
            self._source.note("points", message, self._start)
        return home

    def _signs_of_points(self, at: int, is_first: bool) -> int:
        heading = self._headings[at]
        if REMARK_WORD.fullmatch(heading) or not self._is_like_another(at):
            return 0
        is_word = POINT_WORD.fullmatch(heading) or (is_first and POINT_LETTER.fullmatch(heading))
        is_corner = self._header and _ROW_NUMBER.fullmatch(heading) and at <= len(self._heads)
        order = (2 if heading in IDENTITY_NAMES else 4) if self._ascends(at) else 0
        return 5 * bool(is_corner) + 4 * bool(is_word) + order + _stands_out(self._headings, at)

    def _is_like_another(self, at: int) -> bool:
        """Remarks may be in order too, but they share nothing with the other columns."""
        if self._is_paired(at) or all(isinstance(cell, int) for cell in self._columns[at][:3]):
            return True
        cells = set(self._columns[at]) - {""}
        others = (column for other, column in enumerate(self._columns) if other != at)
        return any(2 * len(cells.intersection(column)) >= len(column) for column in others)

    def _points(self, at: int) -> Sequence[Point]:
        points = self._as_points(at)
        if self._contents[at] is None:
            row = first_repeat(points)
            raise self._fault(row, at, f"The point {quote(str(points[row]))} has two rows.")
        return points

    def _refuse_stray_name(self, at: int) -> None:
        """A lone word among numbered points is at fault itself, if no other column has it."""
        named = [row for row, cell in enumerate(self._columns[at]) if isinstance(cell, str)]
        if len(named) == 1 < len(self._columns[at]) and not self._is_paired(at):
            word = str(self._columns[at][named[0]])
            if sum(word in column for column in self._columns) == 1:
                raise self._fault(
                    named[0], at, f"{quote(word)} stands among the numbers in {self._title(at)}."
                )

    def _as_points(self, at: int) -> Sequence[Point]:
        column = self._columns[at]
        for row, cell in enumerate(column):
            if isinstance(cell, str) and not _NAME.fullmatch(cell):
                column[row] = self._point(row, at, cell)
        return column

    def _point(self, row: int, at: int, word: str) -> Point:
        try:
            return read_point(Source(word), Node(0, len(word)))
        except InputError:
            raise self._not_a_point(row, at) from None

    def _holds_images(self, at: int, points: set[Point], home: int) -> bool:
        """False for remarks. A column that looks like images, and is none, is refused."""
        column, heading = self._columns[at], self._headings[at]
        if self._contents[at] == self._contents[home] and points.issuperset(column):
            if self._header and at >= len(self._heads) + self._padding():
                raise self._fault(0, at, f"A heading is missing over {self._title(at)}.")
            return True
        filled = [cell for cell in column if cell != ""]
        alike = sum(cell in points or bool(_NUMBER_LIKE.fullmatch(str(cell))) for cell in filled)
        is_unfilled = not filled and len(heading) < 3 and heading.lower() != "ok"
        if REMARK_WORD.fullmatch(heading) or not (is_unfilled or (alike and 3 * alike >= len(filled))):
            return False
        raise self._damage(at, points)

    def _padding(self) -> int:
        """How many empty cells end the header."""
        if not self._header or not self._heads:
            return 0
        return self._source.text.count(self._splitter.marks, self._heads[-1].end, self._header.end)

    def _damage(self, at: int, points: set[Point]) -> InputError:
        column, hint = self._columns[at], "If the column holds no images, head it “Remarks”."
        for row, cell in enumerate(column):
            if cell not in points:
                if not POINT.fullmatch(str(cell)):
                    return self._not_a_point(row, at)
                message = f"{quote(str(cell))} in {self._title(at)} is no point with a row of its own. {hint}"
                return self._fault(row, at, message)
        row, missing = first_repeat(column), min(map(str, points.difference(column)))
        message = (
            f"In {self._title(at)}, {quote(str(column[row]))} stands twice and {quote(missing)} is missing."
        )
        return self._fault(row, at, f"{message} {hint}")

    def _not_a_point(self, row: int, at: int) -> InputError:
        refuse_sheet_error(self._source, self._cell(row, at))
        word = str(self._columns[at][row])
        if word.startswith("#"):
            fault = f"{quote(word)} is not a point. Remove the #, or start a comment with //."
        elif word:
            fault = f"{quote(word)} in {self._title(at)} is not a plain whole number or a name."
        else:
            fault = f"{self._title(at)} has none."
        return self._fault(row, at, f"{_ONE_POINT}, but {fault}")

    def _title(self, at: int) -> str:
        return f"the column {quote(self._headings[at])}" if self._headings[at] else f"column {at + 1}"

    def _cell(self, row: int, at: int) -> Node:
        line = next(islice(self._rows(), row, None))
        cells = self._splitter.cells(line)
        return cells[at] if at < len(cells) else line

    def _fault(self, row: int, at: int, message: str) -> InputError:
        cell = self._cell(row, at)
        return self._source.error(message, cell.start, cell.end)
