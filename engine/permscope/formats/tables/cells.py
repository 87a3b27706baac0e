"""The rows of a table, the cells of a row, and the kinds of thing that a cell may hold."""

import re
from collections.abc import Iterator
from functools import cache

from permscope.notation.lexer import NAME
from permscope.notation.source import Source, quote
from permscope.notation.tree import Name, Node

MARKS = "\t;,"
SHORT = 10_000
POINT = re.compile(r"\w++'*+")
BARE = re.compile(r'[\w \t,;"\r]++')
VALUE = re.compile(r"[(\[] *+(?:[0-9)(\[]|\w++'*+[ ,]++\w)|[0-9]++(?:[ ,]++[0-9]++)++\Z")
"""How a cell starts that holds a whole permutation."""

HEADER_WORD = re.compile(
    r"(?:name|label|gen|generator|move|element|perm|permutation|point|image|cycle)s?", re.I
)
POINT_WORD = re.compile(
    r"(?:point|pt|vertex|vertices|node|corner|edge|face|facelet|sticker|piece|card|seat|slot|letter|symbol"
    r"|element|item|object|position|pos|place|input|from|source|domain|original)s?"
    r"(?:[ _](?:no\.?|number|id|#))?",
    re.I,
)
POINT_LETTER = re.compile(r"[xink]", re.I)
REMARK_WORD = re.compile(r"(?:remark|note|comment|description|meaning|explanation)s?", re.I)
APPLIED = re.compile(r"(.+?) *+\(([^()]++)\)")
"""A heading such as `f(x)`."""

SHEET_ERROR = re.compile(
    r"(?<![^\s,;\"])(?:#[¡¿]?(?:REF|VALUE|NAME|NUM|NULL|DIV/0|SPILL|CALC|ERROR|BEZUG|WERT|ZAHL|VALEUR|VALOR|NOM)"
    r"[!?]|#N/[AD]|#NV|Err:[0-9]{3})(?= *+(?:[\t\r\n,;\"]|\Z))"
)
"""What a spreadsheet shows in place of a formula's value."""

FORMATTED = re.compile(r"[0-9]++(?:[.,]0++|(?:[.,][0-9]++)?[eE][-+][0-9]++)")
"""A whole number as a spreadsheet may write it: 2.0 or 2.00E+00."""

_PADDING = f"{MARKS} \r"
_QUOTED = r'(?<![^\n\t,;])"(?![\r\n])(?:[^"]++|"")*+"(?![^\r\n\t,;])'
LINE = re.compile(rf'^(?![ \t\r,;"]*+(?://|%|```|$))(?:[^\n"]++|{_QUOTED}|")++', re.M)
_BEFORE_COMMENT = re.compile(rf"(?:{_QUOTED}|{SHEET_ERROR.pattern}|(?<![^\t,;])#(?=[\t,;])|[^#])*+")
_HASH = re.compile(r'[ \t,;"]*+#')
HASH_LABEL = re.compile(r'[ \t,;]*+"?(#(?: [0-9]++|[^\s,;":=]++(?:(?<=\w) \w++){0,3}+)?)"? *+(:?=|[\t,;:])')
"""The first cell of a line that starts like a comment, and the mark after it."""
_HASH_HEADING = re.compile(r"[^#0-9(\[]++(?<=[\t,;])#(?:[\w ]*+[\t,;]\S|\r?\Z)")
"""A header with a heading such as “# moved”."""
_ASIDES = re.compile(r'"[^"]*+"|\([^()]*+\)|\[[^][]*+\]')
_DATA = re.compile(rf"[0-9]++\Z|{VALUE.pattern}|{SHEET_ERROR.pattern}")


def starts_with_hash(text: str, start: int = 0) -> bool:
    return bool(_HASH.match(text, start))


def all_lines(text: str, start: int, stop: int) -> Iterator[Node]:
    """Those with something in them. A line end in a quoted cell does not count."""
    return (Node(*line.span()) for line in LINE.finditer(text, start, stop))


def mark_in(line: str) -> str:
    """What separates the cells, or nothing if there is only one."""
    outside = _ASIDES.sub("_", line[:SHORT])
    return next((mark for mark in MARKS if mark in outside), "")


def is_hash_row(line: str, model: str, is_inside: bool = False) -> bool:
    """Whether a line that starts with # is written like `model`, another row, and so is no plain comment.

    Above the table, a line of words alone is a header that was made a comment. Inside it, it may be points.
    """
    if SHEET_ERROR.match(line.lstrip(' \t,;"')):
        return True
    if not (label := HASH_LABEL.match(line)) or label[2] not in _ASIDES.sub("_", model):
        return False
    word, rest = label[1][1:].strip(), line[label.end() : SHORT].split(" #")[0]
    cells = list(filter(None, _words_in(rest, label[2] if label[2] in MARKS else "\t")))
    data = sum(bool(_DATA.match(cell)) and not re.search(r"[)\]] *+\w{2}", cell) for cell in cells)
    if not cells or any(heading.fullmatch(word) for heading in (HEADER_WORD, POINT_WORD, POINT_LETTER)):
        return is_inside and word.isdigit() and label[2] in MARKS
    if label[2] not in MARKS:
        return data == 1 and bool(VALUE.match(cells[0]))
    others = _words_in(model, label[2])
    is_as_wide = len(cells) + 1 == len(others)
    if label[1].startswith("# ") and _counts_up([word, *cells]):  # it says what the columns are
        return is_as_wide and _is_spaced(line) == _is_spaced(model) and not any(map(_DATA.match, others))
    if _is_spaced(line) and not _is_spaced(model):
        return data == len(cells) and is_as_wide
    if _is_spaced(line):
        return 2 * data >= len(cells) or (is_as_wide and all(map(POINT.fullmatch, cells)))
    return bool(data) or word.isdigit() or not word or (is_inside and is_as_wide and word.isalnum())


def _words_in(line: str, mark: str) -> list[str]:
    return CellSplitter(line, mark).words(Node(0, len(line)))


def _counts_up(words: list[str]) -> bool:
    return any(words == [str(first + step) for step in range(len(words))] for first in (0, 1))


def _is_spaced(line: str) -> bool:
    """Whether a space follows the first comma or semicolon, as in a sentence."""
    return bool(re.match(r"[^\t,;]*+[,;] ", _ASIDES.sub("_", line[:SHORT])))


def rows(text: str, start: int, stop: int, model: str) -> Iterator[Node]:
    """The lines that are no comments, without the comments at their ends."""
    splitter, width = CellSplitter(text, MARKS), 0
    for match in LINE.finditer(text, start, stop):
        line = Node(*match.span())
        if "#" in match[0]:
            if starts_with_hash(match[0]) and not is_hash_row(match[0], model, is_inside=width > 0):
                continue
            line = _without_comment(text, line, splitter, width)
        if not width:
            first = text[line.start : line.end]
            splitter = CellSplitter(text, mark_in(first) or MARKS)
            width = first.count(splitter.marks) + 1
        yield line


def _without_comment(text: str, line: Node, splitter: "CellSplitter", width: int) -> Node:
    """A # starts a comment, unless the row needs the cells after it to be as wide as the table."""
    label = HASH_LABEL.match(text, line.start, line.end)
    before = _BEFORE_COMMENT.match(text, label.end() if label else line.start, line.end)
    cut = Node(line.start, before.end() if before else line.end)
    if cut.end == line.end or re.fullmatch(r"[0-9)\]\"] ++", text[max(cut.start, cut.end - 2) : cut.end]):
        return cut
    if not width and _HASH_HEADING.match(text, line.start, line.end):
        return line
    is_needed = len(splitter.cells(Node(cut.start, cut.end + 1))) < len(splitter.cells(line)) <= width
    return line if is_needed and not text.startswith("# ", cut.end) else cut


@cache
def _cell_pattern(marks: str) -> re.Pattern[str]:
    if marks == " ":
        return re.compile(r'"([^"]*+)"|(\S++)')
    plain = rf"(?:[^{marks}(\[]++|\([^)]*+\)?|\[[^\]]*+\]?)*+"
    return re.compile(rf'(?: *+"((?:[^"]++|"")*+)" *+|({plain}))(?:[{marks}]|\r?\Z)')


class CellSplitter:
    """Cuts rows at any of `marks`, except in quotation marks and brackets."""

    def __init__(self, text: str, marks: str) -> None:
        self.marks = marks
        self._text = text
        self._cell = _cell_pattern(marks)
        self._needs_care = re.compile(r'["(\[]' if marks in tuple(MARKS) else "")

    def cells(self, line: Node) -> list[Node]:
        """Empty cells at the end are left off."""
        end = line.start + len(self._text[line.start : line.end].rstrip(_PADDING))
        matches = self._cell.finditer(self._text, line.start, end)
        cells = [Node(*match.span(match.lastindex or 0)) for match in matches]
        while cells and not self.word(cells[-1]):
            cells.pop()
        return cells

    def word(self, cell: Node) -> str:
        return self._text[cell.start : cell.end].strip()

    def words(self, line: Node) -> list[str]:
        """What the cells hold."""
        typed = self._text[line.start : line.end]
        if self._needs_care.search(typed):
            return list(map(self.word, self.cells(line)))
        return list(map(str.strip, typed.rstrip(_PADDING).split(self.marks)))


def refuse_sheet_error(source: Source, place: Node) -> None:
    if error := SHEET_ERROR.search(source.text, place.start, place.end):
        message = f"The cell {quote(error[0])} is a spreadsheet's error. Correct it there, and save again."
        raise source.error(message, *error.span())


def name_in(source: Source, cell: Node) -> Name | None:
    """The name of a generator. A number, with or without #, leaves it unnamed."""
    refuse_sheet_error(source, cell)
    typed = source.text[cell.start : cell.end].strip()
    if not typed or typed.lstrip("# ").isdigit():
        return None
    applied = APPLIED.fullmatch(typed[:200])
    name = re.sub(r"(?<=\w)[ -]+", "_", applied[1] if applied else typed)
    if not re.fullmatch(NAME, name):
        message = f"{quote(typed)} cannot be a name. Use letters, digits and underscores."
        raise source.error(message, cell.start, cell.end)
    return Name(cell.start, cell.end, name)


def note_skipped(source: Source, headings: list[str], columns: list[int], offset: int) -> None:
    names = [quote(headings[at]) if at < len(headings) and headings[at] else str(at + 1) for at in columns]
    if len(names) == 1:
        source.note("columns", f"The column {names[0]} is not read.", offset)
    elif names:
        listed = ", ".join(names[:10]) + ", …" * (len(names) > 10)
        source.note("columns", f"The columns {listed} are not read.", offset)
