"""Whether lines look like the start of a table."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, pairwise, zip_longest
from string import digits
from typing import NamedTuple

from permscope.formats.sentences import is_prose
from permscope.formats.tables.cells import (
    APPLIED,
    BARE,
    FORMATTED,
    HASH_LABEL,
    HEADER_WORD,
    LINE,
    MARKS,
    POINT,
    POINT_LETTER,
    POINT_WORD,
    REMARK_WORD,
    SHEET_ERROR,
    SHORT,
    VALUE,
    CellSplitter,
    all_lines,
    is_hash_row,
    mark_in,
    rows,
    starts_with_hash,
)
from permscope.notation.lexer import NAME
from permscope.notation.names import IDENTITY_NAMES
from permscope.notation.source import plain
from permscope.notation.tree import Node
from permscope.notation.two_line import is_rearrangement

_WORDS = r"[^\W\d][\w' -]{0,60}+"
LEADER = re.compile(
    rf'[ \t,;]*+"?({_WORDS}|[0-9]{{1,5}}(?="?[\t,;] *+"?[(\[]))'
    r'(?:\([a-z]\)(?= *+[\t,;:=|]))?"? *+(:?=|[\t,;:|])[ \t]*+'
)
_NUMBERS = re.compile(r'[ \t,;"|]*+[0-9]++(?:[ \t,;"]++[0-9]++)++[ \t,;"|\r]*+')
_HEADER = re.compile(r'(?:[ ]*+"?[^\t,;"()\[\]{}<>=^*]*+(?:(?<=\w )\([a-z ]++\))?"? *+(?:[\t,;]|\r?\Z))++')
_CYCLES = r'"?(?:\([^()]*+\) *+)++"?'
ACROSS = re.compile(rf"[ \t]*+{_CYCLES}(?:[\t,;][ \t]*+{_CYCLES})++[ \t,;\r]*+")
"""A row with a generator in each cell."""
_NEXT_CELL = re.compile(r'\) *+(?:\t|" *+[\t,;])[ \t]*+"?\(')
_FORMULA = re.compile(r"\A(?:[(\[{<]|sep=)|:=|= *+[(\[{]|[(\[] *+[0-9]++[ ,]++[0-9]|→|↦|->")
"""Shows that a cell is no heading and no title."""
_EMPTY_QUOTES = re.compile(r'(?<![^\t,;])""(?![^\t,;\r])')
_QUOTED_BLANKS = re.compile(r'[ \t,;]*+"[ \t\r,;"]++\n')
_MOST_TITLES = 100
SAMPLE = 50
"""How many rows are looked at to tell the layout."""


class Shape(NamedTuple):
    """`start` is that of the header or the first row, and `model` is a row that does not start with #.

    `marks` separate the cells. `titles` stand above `start`.
    """

    start: int
    has_header: bool
    marks: str
    model: str
    titles: tuple[Node, ...] = ()


def table_shape(text: str, start: int) -> Shape | None:
    """How the table begins that the line at `start` opens, perhaps with rows above that start with #."""
    titles: list[Node] = []
    is_blank = bool(_QUOTED_BLANKS.match(text, start, start + SHORT))
    if not is_blank and not LINE.match(text, start, start + SHORT):
        return None
    for line in islice(all_lines(text, start, start + 3 * SHORT), _MOST_TITLES):
        typed = text[line.start : line.end]
        if (titles or is_blank) and starts_with_hash(typed):
            continue
        if not _is_padded_title(typed) or _heads_one_column(text, line):
            shape = _shape_at(text, line)
            return shape and shape._replace(titles=tuple(titles))
        if not titles and not is_blank and is_prose(typed, lambda word: False, True):
            break  # it is read as any other title, and the table starts below
        titles.append(line)
    return None


def may_be_table(typed: str) -> bool:
    """Whether one starts in the first lines, perhaps under titles."""
    text = plain(typed[: 10 * SHORT])
    return any(table_shape(text, line.start) for line in islice(all_lines(text, 0, len(text)), _MOST_TITLES))


def _is_padded_title(line: str) -> bool:
    """A spreadsheet fills out the row of a title with empty cells."""
    mark = line.rstrip('" \r')[-1:]
    if len(line) > SHORT or mark not in tuple(MARKS):
        return False
    title, *others = [*filter(None, CellSplitter(line, mark).words(Node(0, len(line)))), ""]
    if len(others) > 1:
        return False
    is_title = re.search(r"[^\W\d]", title) and not (_FORMULA.search(title) or title.startswith("#"))
    return bool(is_title) and not _is_row(line)


def _heads_one_column(text: str, line: Node) -> bool:
    """One word beside a blank corner is no title, if two columns follow with the points under the blank."""
    typed = text[line.start : line.end]
    splitter = CellSplitter(text, typed.rstrip('" \r')[-1])
    lines = islice(rows(text, line.start, line.end + SHORT, typed), SAMPLE)
    top, *body = list(map(splitter.words, lines)) or [[]]
    if (
        len(top) not in (1, 2)
        or not POINT.fullmatch(top[-1])
        or len(body) < 2
        or any(len(row) != 2 for row in body)
    ):
        return False
    left, right = map(list, zip(*body, strict=True))
    is_grid = all(map(POINT.fullmatch, body[0])) and body[0][0].isdigit() == body[1][0].isdigit()
    return is_grid and (len(top) == 2 or (_ascend(right) and not _ascend(left)))


def _shape_at(text: str, line: Node) -> Shape | None:
    model = text[line.start : line.end][:SHORT]
    if starts_with_hash(model):
        if model.lstrip().startswith("#") and not is_hash_row(model, model):
            return None
        below = all_lines(text, line.start, line.start + SHORT)
        other = next((row for row in below if not starts_with_hash(text, row.start)), None)
        return _shape_at(text, other) if other else _shape_from(text, line.start, model)
    shape = _shape_from(text, line.start, model)
    above = _hash_rows_above(text, line.start, model)
    whole = _shape_from(text, above, model) if above < line.start else None
    is_row_too = shape and (not shape.has_header or _is_row(model))
    return whole if whole and (whole.has_header or is_row_too) else shape


def _hash_rows_above(text: str, start: int, model: str) -> int:
    """Where the highest row starts among the comments straight above."""
    top = end = start
    while end:
        above = text.rfind("\n", 0, end - 1) + 1
        line, end = text[above : end - 1], above
        if starts_with_hash(line):
            top = above if is_hash_row(line, model) else top
        elif any(all_lines(text, above, above + len(line))):
            break
    return top


def _shape_from(text: str, start: int, model: str) -> Shape | None:
    lines = (text[row.start : row.end][:SHORT] for row in rows(text, start, start + 3 * SHORT, model))
    first, second = [*islice(lines, 2), "", ""][:2]
    marks = mark_in(first) or MARKS
    first, second = _disguised(first, is_first=True), _disguised(second)
    if _is_header(first, second) or _are_names_above(first, second):
        is_caption = _is_caption(first, second, next(lines, ""))
        return None if is_caption else Shape(start, True, marks, model)
    if (
        (ACROSS.fullmatch(first) and _NEXT_CELL.search(first))
        or _is_row(first)
        or _are_two_rows(first, second)
    ):
        return Shape(start, False, MARKS, model)
    if shape := _grid_shape(text, Shape(start, True, mark_in(first) or " ", model), first):
        return shape
    has_remarks = mark_in(first) and all(_is_row(line.rpartition(marks)[0]) for line in (first, second))
    return Shape(start, False, MARKS, model) if has_remarks else None


def _disguised(line: str, is_first: bool = False) -> str:
    """With a plain name for a label that starts with #, and a number for a spreadsheet's error."""
    line = _EMPTY_QUOTES.sub("", line)
    if label := HASH_LABEL.match(line):
        is_corner = is_first and label[1] == "#" and not re.search(r"[(\[]", line)
        line = line[: label.start(1)] + ("name" if is_corner else "g") + line[label.end(1) :]
    return SHEET_ERROR.sub("0", line) if "#" in line or "Err:" in line else line


def _is_row(line: str) -> bool:
    leader = LEADER.match(line)
    rest = line[leader.end() :] if leader else line
    if _NUMBERS.fullmatch(rest):
        return True
    if (
        not leader
        or leader[2] not in "\t,;"
        or (leader[1].strip() in {*IDENTITY_NAMES, "1"} and '"' not in rest)
    ):
        return False
    return rest.lstrip('"').startswith(("(", "[")) and not re.search(r"generat\w++ (?:by|are)|\bLet ", line)


def _is_header(line: str, following: str) -> bool:
    cells = [cell.strip('" \r') for cell in re.split("[\t,;]", line)]
    if not following or len(cells) < 2 or not _HEADER.fullmatch(line) or cells[0].isdigit():
        return False
    if HEADER_WORD.fullmatch(cells[0] or cells[1]) and not _is_row(line):
        return _is_row(following) or any(mark in following for mark in "\t,;")
    if _is_row(line):
        row = [cell for cell in cells[1:] if cell]
        if not cells[0] and (_is_known_heading(row[0]) or following.lstrip(" ")[:1] not in MARKS):
            row = row if row[0].isdigit() else row[1:]
        is_word = len(cells[0]) > 2 and cells[0].casefold() not in IDENTITY_NAMES
        heads = not cells[0] or is_word or f"({cells[0]})" in following
        return heads and bool(row) and all(map(str.isdigit, row)) and row == sorted(row, key=_by_size)
    has_headings = sum(map(bool, cells)) > 1 or (len(cells) == 2 and not cells[0])
    is_data = sum(map(str.isdigit, cells)) > 1 and not _ascend([cell for cell in cells if cell.isdigit()])
    return _is_row(following) and has_headings and not is_data and (", " not in line or line.count(" ") < 3)


def _is_caption(line: str, second: str, third: str) -> bool:
    """`Name,Ada,` above the real header."""
    is_padded = line.rstrip('" \r').endswith(tuple(MARKS))
    return is_padded and not re.search(r"[0-9(\[]", second) and bool(re.search(r"[0-9(\[]", third))


def _are_names_above(first: str, second: str) -> bool:
    names = [cell.strip('" \r') for cell in re.split("[\t,;]", first.strip(" \t\r,;"))]
    if len(names) < 2 or not all(re.fullmatch(NAME, name) for name in names) or not ACROSS.fullmatch(second):
        return False
    return len(re.findall(r'\)[ "]*+[\t,;][ \t"]*+\(', second)) == len(names) - 1


def _are_two_rows(first: str, second: str) -> bool:
    top, bottom = POINT.findall(first), POINT.findall(second)
    return len(top) > 1 and bool(BARE.fullmatch(first + second)) and is_rearrangement(top, bottom)


def _grid_shape(text: str, shape: Shape, first: str) -> Shape | None:
    """A table that shows only in how its cells line up, whatever its headings."""
    splitter = CellSplitter(text, shape.marks)
    grid = map(splitter.words, rows(text, shape.start, shape.start + 3 * SHORT, shape.model))
    top, second = next(grid, []), next(grid, [])
    if len(top) > 1 and shape.marks in MARKS and _heads_applied(top) and not any(map(_FORMULA.search, top)):
        return shape
    if not top or not second or any(map(_FORMULA.search, top)) or _is_known_heading(second[0]):
        return None
    if shape.marks == " ":
        has_names = (len(top) > 2 or "(" in first) and not any(map(str.isdigit, top))
        is_headed = has_names and len(top) == len(second) and _heads_points(top)
        return shape if is_headed and all(map(str.isdigit, second)) else None
    is_sentence = f"{shape.marks} " in first and not any(map(_is_known_heading, top))
    if not is_sentence and (_stands_over_values(top, second) or image_columns(top, second)):
        return shape
    body = list(islice(_rows_of_points(chain([second], grid)), SAMPLE + 1))
    if not (pair := _like_columns(body)):
        return None
    below = {cell for row in body[1:] for cell in row if cell}
    if any(top[at].isdigit() or top[at] in below for at in pair if at < len(top)) and not _heads_points(top):
        return shape._replace(has_header=False) if _has_two_points(top) else None
    is_header_too = len(body) > 1 and not any(_is_like(second[at], below) for at in pair if at < len(second))
    is_title = is_sentence and (len(top) != len(second) or any(" " in cell for cell in top))
    return None if is_header_too or is_title else shape


def _rows_of_points(grid: Iterator[list[str]]) -> Iterator[list[str]]:
    """The rows at the top that hold two points or more. One may be damaged."""
    damaged = 0
    for row in grid:
        damaged += not _has_two_points(row)
        if damaged > 1 or not any(map(_is_point, row)):
            return
        yield row


def _is_like(cell: str, others: set[str]) -> bool:
    """Whether it could be a point beside the others: one of them, or a number or a name as they are."""
    are_numbers = 2 * sum(map(str.isdigit, others)) > len(others)
    return cell in others or cell[:1].isdigit() or not cell or not (_is_known_heading(cell) or are_numbers)


def _is_known_heading(cell: str) -> bool:
    return any(word.fullmatch(cell) for word in (HEADER_WORD, POINT_WORD, REMARK_WORD))


def _heads_points(headings: list[str]) -> bool:
    """Whether the first heading is a word for the points, or the x of an f(x) beside it."""
    is_short = all(len(cell) < 3 for cell in headings[1:])
    return _heads_applied(headings) or bool(POINT_WORD.fullmatch(headings[0]) and is_short)


def _heads_applied(headings: list[str]) -> bool:
    applied = filter(None, (APPLIED.fullmatch(cell[:200]) for cell in headings[1:]))
    return bool(POINT.fullmatch(headings[0])) and any(call[2] == headings[0] for call in applied)


def _is_point(cell: str) -> bool:
    return bool(POINT.fullmatch(cell) or FORMATTED.fullmatch(cell))


def _has_two_points(row: list[str]) -> bool:
    return sum(bool(_is_point(cell) or SHEET_ERROR.match(cell)) for cell in row) > 1


def _stands_over_values(headings: list[str], row: list[str]) -> bool:
    """Whole permutations under headings, with other cells beside them."""
    values = [at for at, cell in enumerate(row) if VALUE.match(cell) or SHEET_ERROR.match(cell)]
    if not values or values[-1] >= len(headings) or sum(map(bool, headings)) < 2:
        return False
    if len(values) == len(row):
        are_names = len(row) == len(headings) and all(len(cell) < 3 for cell in headings)
        return are_names or 1 < len(row) < len(headings) or any(map(_is_known_heading, headings))
    return len(row) <= len(headings) + 1 and not any(re.match(r"\w++ *+:?=", cell) for cell in row[:1])


def image_columns(headings: list[str], row: list[str]) -> list[int]:
    """The columns that are headed by points, if the row holds images of those."""
    columns = [at for at, cell in enumerate(headings) if cell.isdigit()]
    if len(columns) < 2:
        columns = _named_points(headings, row)
    points = [headings[at] for at in columns]
    images = set(points).intersection(row[at] for at in columns if at < len(row))
    others = [headings[at] for at in set(range(len(headings))).difference(columns)]
    is_header = _ascend(points) or any(not cell or _is_corner(cell) for cell in others)
    return columns if is_header and len(columns) > 1 and 2 * len(images) > len(columns) else []


def _named_points(headings: list[str], row: list[str]) -> list[int]:
    """Headings that stand in the row or over another heading, and those that are spelt like them."""
    above, below = set(filter(POINT.fullmatch, headings)), set(row)
    over = {heading for heading, cell in zip(headings, row, strict=False) if cell in above}
    found = above & (below | over)
    stems, sizes = {point.rstrip(digits) for point in found if point[-1] in digits}, set(map(len, found))
    return [
        at
        for at, cell in enumerate(headings)
        if cell in found or (cell in above and (cell.rstrip(digits) in stems or (at and len(cell) in sizes)))
        if cell in below or not _is_known_heading(cell)
    ]


def _is_corner(cell: str) -> bool:
    return _is_known_heading(cell) or bool(POINT_LETTER.fullmatch(cell))


def _like_columns(body: list[list[str]]) -> list[int]:
    """Columns of distinct points that share most of them. A sample of a long table may share none."""
    columns = [set(filter(_is_point, column)) for column in zip_longest(*body, fillvalue="")]
    distinct = [at for at, column in enumerate(columns) if 2 * len(column) >= len(body) > 1]
    counts = Counter(point for at in distinct for point in columns[at])
    shared = [at for at in distinct if 2 * sum(counts[point] > 1 for point in columns[at]) >= len(body)]
    alike = distinct if len(body) > SAMPLE else shared
    return alike if len(alike) > 1 else []


def _by_size(word: str) -> tuple[int, str]:
    return len(word), word


def _ascend(words: list[str]) -> bool:
    return all(a < b for a, b in pairwise(map(_by_size, words)))
