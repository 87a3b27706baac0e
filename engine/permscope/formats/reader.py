"""A group from whatever a person types or pastes."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from permscope.errors import InputError
from permscope.formats.generator_list import Generators, read_list
from permscope.formats.printouts import read_printout
from permscope.formats.programs.dialects import Dialect, recognise
from permscope.formats.reading import PERMUTATIONS_MARK, Reading
from permscope.formats.tables.shapes import may_be_table
from permscope.notation.lexer import without_comments
from permscope.notation.names import respelt
from permscope.notation.source import Note, Source, quote
from permscope.notation.symbols import MAX_SYMBOLS, Counting
from permscope.perm import Perm
from permscope.points import sorted_points
from permscope.word import default_names

__all__ = [
    "Note",
    "Reading",
    "is_explorer_file",
    "may_be_cayley_table",
    "may_be_plain_book",
    "read_as_permutations",
    "read_group",
]

_BEGINNING = 2000
_LONGEST_NAMED_ROWS = 2**22
_LONGEST_MISREAD = 20_000
_MARK = re.compile(rf"^{PERMUTATIONS_MARK}(?=[ \t\r]*+$)", re.MULTILINE)
_LIKE_A_BOOK = re.compile(r"\b(?i:mod|over|matri)|\(in |\([\s(]*+(?:\\|[A-Za-zℤ]++[_{]*+[0-9₀-₉])")
_EXPLORER_FILE = re.compile(r'[\s\ufeff]*+(?:<[!?]|<group\b|\{\s*+")')
_CORNER = re.compile(
    r'^[ \t|"]*+[*+·⋅×⊕∘][_0-9]*+"?[ \t,;|]|^(?:"")?[,;\t] *+"?\w++"? *+[,;\t]', re.MULTILINE
)
_CYCLE = re.compile(r"(?<![\w}])[(\[]\s*+\w++[\s,]++\w")
_LIKE_A_TITLE = re.compile(r"[^\W\d_]{2,}+\.? [^=\r\n]{1,200}+[\r\n]\s*+\S")


def read_group(text: str, right_to_left: bool = False) -> Reading:
    """`right_to_left` is the order in which overlapping cycles, and a book's elements, multiply.

    A text that reads as permutations is those, unless it plainly comes from a book.
    The other readers are imported late, for a quick start.
    """
    if PERMUTATIONS_MARK in text and (mark := _MARK.search(text)):
        return read_as_permutations(text[: mark.start()] + text[mark.end() :], right_to_left)
    if is_explorer_file(text):
        return _as_explorer_file(text, right_to_left)
    try:
        reading = read_as_permutations(text, right_to_left)
    except InputError:
        if not text.strip():
            raise
        from permscope.formats.book.reader import read_book

        if book := read_book(text, right_to_left, read_group):
            return book
        raise
    if may_be_plain_book(text) and (reading.title or _has_names(reading)):
        from permscope.formats.book.reader import read_plain_book

        if book := read_plain_book(reading, text, right_to_left, read_group):
            return book
    return _with_terms(reading, text, right_to_left)


def may_be_plain_book(text: str) -> bool:
    return len(text) <= _LONGEST_MISREAD and bool(_LIKE_A_BOOK.search(text))


def may_be_cayley_table(text: str) -> bool:
    return len(text) <= _LONGEST_NAMED_ROWS and bool(_CORNER.search(text, 0, _BEGINNING))


def _has_names(reading: Reading) -> bool:
    return bool(reading.points) and isinstance(reading.points[-1], str)


def is_explorer_file(text: str) -> bool:
    return bool(_EXPLORER_FILE.match(text)) and (
        "<multtable" in text or '"multtable"' in text or "groupexplorerml" in text[:200]
    )


def _as_explorer_file(text: str, right_to_left: bool) -> Reading:
    from permscope.formats.book.group_explorer import explorer_table

    table = explorer_table(text)
    try:
        return replace(read_group(table.text, right_to_left), notes=())
    except InputError as error:
        raise InputError(error.message, table.lines[(error.line or 1) - 1]) from None


def _with_terms(reading: Reading, text: str, right_to_left: bool) -> Reading:
    """For a group by name, and for a Cayley table whose rows were read as permutations."""
    if may_be_cayley_table(text):
        from permscope.formats.book.reader import with_terms_of_table

        reading = with_terms_of_table(reading, text, right_to_left)
    if len(text) <= _BEGINNING and not _CYCLE.search(without_comments(text)):
        from permscope.formats.book.reader import with_terms_of_name

        return with_terms_of_name(reading, text, right_to_left)
    return reading


def read_as_permutations(text: str, right_to_left: bool = False) -> Reading:
    source = Source(text, _counting(text))
    if printed := read_printout(source):
        return _reading(source, printed)
    if recognised := recognise(source.text):
        return _as_program(source, *recognised, right_to_left)
    return _as_list(source, right_to_left)


def _as_program(source: Source, dialect: Dialect, has_prompts: bool, right_to_left: bool) -> Reading:
    """Or as a list that only looks like one. The imports would add to every start."""
    from permscope.formats.programs.following import Program
    from permscope.formats.programs.permutations import PermutationReader

    source.check_symbols()
    program = Program(source.fresh(), dialect, has_prompts)

    def as_list() -> Reading | None:
        if program.may_be_list:
            source.text = program.with_statements_whole(source.text)
            with suppress(InputError):
                return _as_list(source, right_to_left)
        return None

    is_well_formed = program.is_well_formed
    if not is_well_formed and (listed := as_list()):
        return listed
    try:
        return _reading(program.source, PermutationReader(program, right_to_left).read())
    except InputError:
        if is_well_formed and (listed := as_list()):
            return listed
        raise


def _as_list(source: Source, right_to_left: bool) -> Reading:
    try:
        return _reading(source, read_list(source, right_to_left))
    except InputError as error:
        if error.line != 1 or not _LIKE_A_TITLE.match(source.text):
            raise
        message = f"{error.message} If this line is a title, put # before it."
        raise InputError(message, error.line, error.column, error.length) from None


def _counting(text: str) -> Counting:
    is_table = len(text) > MAX_SYMBOLS and may_be_table(text)
    return Counting.OUTSIDE_CELLS if is_table else Counting.OUTSIDE_CYCLES


def _reading(source: Source, found: Generators) -> Reading:
    """Default names avoid the names of points, so that `(a b)` in a field has one meaning."""
    points = tuple(sorted_points(found.points))
    named_points = list(map(str, takewhile(lambda point: isinstance(point, str), reversed(points))))
    if pair := respelt(name for name in named_points if name[0] not in "[{"):
        message = f"{quote(pair[0])} and {quote(pair[1])} are two points. For one, spell them alike."
        source.note("respelt", message, max(0, *map(source.text.find, pair)))
    spare = iter(default_names(len(found.members), found.taken.union(named_points)))
    generators: dict[str, Perm] = {}
    for name, perm in found.members:
        generators[name if name and name not in generators else next(spare)] = perm
    return Reading(generators, points, found.title, source.notes)
