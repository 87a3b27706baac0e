"""A Cayley table as it is typed, saved by a spreadsheet or set in LaTeX.

The entry in the row of x and the column of y is the product x y, in either order of multiplication.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.notation.source import plain, quote
from permscope.terms import BookGroup
from permscope.textbook.axioms import NoGroup, checked_table
from permscope.textbook.multiplication import MAX_TABLE_ORDER, Multiplication
from permscope.textbook.tables import lookup_key, table_group

_BARS = ",;|&│┃║¦"
_BRACKETED = r"[(\[{<⟨](?:[^()\[\]{}<>⟨⟩\t]|[(\[{][^()\[\]{}\t]*+[)\]}])*+[)\]}>⟩]"
_QUOTED = r'"(?:[^"]|"")*+"'
_CELLS = (
    re.compile(rf"{_QUOTED}|(?:{_BRACKETED}|[^\s{_BARS}])++"),
    re.compile(rf"{_QUOTED}|(?!\s)(?:{_BRACKETED}|[^\t{_BARS}])++"),  # a name may hold spaces
)
_PLAIN_CELL = re.compile(rf"[^\s{_BARS}]++")
_NOT_PLAIN = re.compile(r'["(\[{<⟨]|\*\*')
_BOLD = re.compile(r"\*\*([^*]++|\*)\*\*")
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)?")
_RULE = re.compile(r"(?=.*[-=_─━═—]{2})[-=_+|:\s─-╿—]*+|sep=.\s*+")
_COMMENT = re.compile(r"(?:(?<![^\s\"])#(?![A-Z/0]{3})|//|(?<!\S)%)[^\r\n]*+|```\w*+")
_LATEX = re.compile(
    r"\\begin\{(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*+\})*+\}|\\(?:begin|end)\{\w++\*?\}(?:\[[\w!]*+\])?"
    r"|\\(?:hline|toprule|midrule|bottomrule|centering|[()\[\]])|\\(?:cline|label|caption)\{[^{}]*+\}|\$"
)
_SIGN = re.compile(
    r"(?:[-*+×x⊕⊗⊙∘o○◦.⋆★•]|\\(?:times|oplus|otimes|odot|ast|star|bullet)|op)(?:[_ ]?[0-9]++)?"
)
_MOST_TITLES = 5
_MOST_LINES = 3 * MAX_TABLE_ORDER  # with a rule or a gap after each row
_BEGINNING = 2**18


class _TableLine(NamedTuple):
    """`line` counts from 1. The cells are found in `text`, which starts at `column`, by `pattern`."""

    line: int
    column: int
    text: str
    pattern: re.Pattern[str]
    cells: list[str]

    def error(self, message: str, cell: int | None = None) -> InputError:
        spans = [match.span() for match in self.pattern.finditer(self.text) if _unquoted(match[0])]
        start, end = (spans[0][0], spans[-1][1]) if cell is None else spans[cell]
        return InputError(message, self.line, self.column + start, end - start)


@dataclass(frozen=True)
class CayleyText:
    """`header` heads the columns, after its first `skipped` cells."""

    titles: list[_TableLine]
    header: _TableLine
    skipped: int
    rows: list[_TableLine]
    has_row_headings: bool

    @property
    def sign(self) -> str:
        corner = lookup_key(self.header.cells[0]) if self.skipped else ""
        return "+" if corner.startswith(("+", "⊕", "\\oplus")) else "·"

    @property
    def has_symbol(self) -> bool:
        """Whether the corner holds an operator that is no letter."""
        corner = self.header.cells[0]
        return bool(self.skipped) and _is_operator(corner) and not corner[0].isalpha()

    @property
    def has_like_headings(self) -> bool:
        return sorted(row.cells[0] for row in self.rows) == sorted(self.header.cells[self.skipped :])

    @property
    def may_be_numbered(self) -> bool:
        """Whether it could be numbered rows of images: it has no operator, and starts with no identity."""
        names = self.header.cells[self.skipped :]
        starts_as_group = self.rows[0].cells[1:] == names and all(
            row.cells[0] in row.cells[1:2] for row in self.rows
        )
        return not self.has_symbol and all(map(str.isdigit, names)) and not starts_as_group

    @property
    def title(self) -> str | None:
        return self.titles[0].text.strip('":,; \t\r\n') if self.titles else None

    def checked(self) -> tuple[Multiplication, list[str]]:
        """The group, and the names of its elements."""
        numbers = self._numbers()
        names = [_shown(cell) for cell in self.header.cells[self.skipped :]]
        rows = self._in_order(numbers, names)
        table = np.array([self._entries(row, numbers, len(names)) for row in rows], dtype=np.int32)
        try:
            return checked_table(names, table, self.sign)
        except NoGroup as fault:
            row, column = fault.cell
            raise rows[row].error(fault.message, column + self.has_row_headings) from None

    def group(self, right_to_left: bool) -> BookGroup:
        return table_group("Cayley table", *self.checked(), right_to_left, self.sign == "+")

    def _numbers(self) -> dict[str, int]:
        """By the headings as they are typed, and in any other spelling."""
        exact: dict[str, int] = {}
        if len(self.header.cells) - self.skipped > MAX_TABLE_ORDER:
            raise self.header.error(f"A Cayley table may have up to {MAX_TABLE_ORDER:,} elements.")
        for number, cell in enumerate(self.header.cells[self.skipped :]):
            if exact.setdefault(cell, number) != number:
                raise self.header.error(f"Two columns are headed {quote(cell)}.", number + self.skipped)
        return {lookup_key(cell): number for cell, number in exact.items()} | exact

    def _in_order(self, numbers: dict[str, int], names: list[str]) -> list[_TableLine]:
        found: dict[int, _TableLine] = {}
        for place, row in enumerate(self.rows):
            number = _number(row, 0, numbers) if self.has_row_headings else place
            if number in found:
                raise row.error(f"Two rows are headed {quote(row.cells[0])}.", 0)
            if number == len(names):
                raise row.error(f"The table has {len(names)} columns, so this row is one too many.")
            found[number] = row
        for number, name in enumerate(names):
            if number not in found:
                raise self.header.error(f"The table has no row for {quote(name)}.", number + self.skipped)
        return [found[number] for number in range(len(names))]

    def _entries(self, row: _TableLine, numbers: dict[str, int], count: int) -> list[int]:
        progress.current().check()
        first = int(self.has_row_headings)
        if (found := len(row.cells) - first) != count:
            raise row.error(
                f"This row has {found} entr{'y' if found == 1 else 'ies'}, and the table has {count} columns."
            )
        try:
            return list(map(numbers.__getitem__, row.cells[first:]))
        except KeyError:
            return [_number(row, place, numbers) for place in range(first, len(row.cells))]


def _number(row: _TableLine, place: int, numbers: dict[str, int]) -> int:
    cell = row.cells[place]
    if (number := numbers.get(cell, numbers.get(lookup_key(cell)))) is None:
        raise row.error(
            f"This is no group: {quote(cell)} is not among the elements that head the columns.", place
        )
    return number


def find_table(text: str) -> CayleyText | None:
    """None unless the text has the shape of a Cayley table, perhaps with mistakes."""
    if text.count("\n") > _MOST_LINES:
        return None
    if len(text) > _BEGINNING and not _starts_as_table(text[:_BEGINNING]):
        return None
    lines, uneven = _lines(text), None
    for pattern in _CELLS:
        table = _table(_rows(lines, pattern))
        if table and len(table.rows) == len(table.header.cells) - table.skipped:
            return table
        uneven = uneven or table
    return uneven


def _starts_as_table(beginning: str) -> bool:
    lines = _lines(beginning)[: _MOST_TITLES + 4]
    headers = (
        rows[place].cells for p in _CELLS for rows in [_rows(lines, p)] for place in _header_places(rows)
    )
    return any(len(cells) <= MAX_TABLE_ORDER + 1 or _is_operator(cells[0]) for cells in headers)


def _lines(text: str) -> list[tuple[int, int, str]]:
    """Each with its number and its first column. In LaTeX a row ends at \\\\."""
    is_latex = "\\begin" in text or "\\\\" in text or "$" in text
    text = text.replace("\ufeff", " ").replace("\u200b", " ")
    for pattern in (_COMMENT, _LATEX) if is_latex else (_COMMENT,):
        text = pattern.sub(lambda match: " " * len(match[0]), text)
    found = []
    for number, line in enumerate(_LINE.findall(text), 1):
        column = 1
        for part in line.split("\\\\") if is_latex else [line]:
            if part.strip() and not _RULE.fullmatch(part):
                found.append((number, column, part.rstrip()))
            column += len(part) + 2
    return found


def _rows(lines: list[tuple[int, int, str]], pattern: re.Pattern[str]) -> list[_TableLine]:
    """No more than show that a table is too large."""
    rows = []
    for line, column, text in lines[: MAX_TABLE_ORDER + _MOST_TITLES + 2]:
        progress.current().check()
        if pattern is _CELLS[0] and not _NOT_PLAIN.search(text):
            cells = _PLAIN_CELL.findall(text)
        else:
            cells = list(filter(None, map(_unquoted, pattern.findall(text))))
        rows += [_TableLine(line, column, text, pattern, cells)] if cells else []
    return rows


def _unquoted(cell: str) -> str:
    if bold := _BOLD.fullmatch(cell.strip()):
        return bold[1]
    return (cell[1:-1].replace('""', '"') if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell).strip()


def _shown(cell: str) -> str:
    return lookup_key(cell) if "\\" in cell or "^{" in cell or "_{" in cell else " ".join(cell.split())


def _is_operator(cell: str) -> bool:
    return bool(_SIGN.fullmatch(plain(lookup_key(cell))))


def _header_places(rows: list[_TableLine]) -> Iterator[int]:
    """The rows under nothing but titles whose cells mostly stand in the next rows too."""
    for place, row in enumerate(rows[: _MOST_TITLES + 1]):
        below = {cell for later in rows[place + 1 : place + 4] for cell in later.cells}
        if 1 < len(row.cells) <= 2 * sum(cell in below for cell in row.cells):
            yield place
        if not _may_be_title(row.text):
            return


def _table(rows: list[_TableLine]) -> CayleyText | None:
    """A tiny one needs an operator or nothing above it, since the end of any table could pass for it."""
    for place in _header_places(rows):
        if table := _with_header(rows[:place], rows[place], rows[place + 1 :]):
            order = min(len(table.rows), len(table.header.cells) - table.skipped)
            if table.has_symbol or order > 1 + any(len(title.cells) > 1 for title in table.titles):
                return table
    return None


def _may_be_title(line: str) -> bool:
    return not re.search(r"=|(?<!\w)[(\[][0-9]++[ ,]++[0-9]", line) and bool(re.search(r"[^\W\d]", line))


def _with_header(titles: list[_TableLine], header: _TableLine, body: list[_TableLine]) -> CayleyText | None:
    corner, *rest = header.cells
    width = Counter(len(row.cells) for row in body).most_common(1)[0][0]
    has_corner = corner in rest or not any(corner in row.cells for row in body[:3])
    names, heads = set(rest if has_corner else header.cells), [row.cells[0] for row in body]
    is_marked = has_corner and _is_operator(corner) and len(names) > 1
    if 2 * len(names.intersection(heads)) < min(len(names), len(body)) + (not is_marked):
        return None
    if has_corner or width == len(header.cells) + 1:
        is_square = len(names) == len(body) or abs(len(names) - len(body)) == 1 < len(body) - 1
        fits = (is_marked and corner not in "xo-") or (is_square and abs(width - len(names)) <= 1)
        return CayleyText(titles, header, int(has_corner), body, width != len(names)) if fits else None
    if width != len(header.cells) or all(cell.isdigit() for cell in header.cells):
        return None  # rows of numbers are lists of images
    if len(body) == width:
        return CayleyText(titles, header, 0, body, False)
    return CayleyText(titles, header, 0, [header, *body], False) if heads == rest else None
