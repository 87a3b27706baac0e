"""A text of matrices with their names, and the ring of their entries, as in `mod 4` or `over GF(9)`."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from permscope.errors import InputError
from permscope.notation.source import LINE_END, quote
from permscope.terms import BookGroup
from permscope.textbook.matrices.entries import MATRIX, TypedEntry, read_entry, typed_rows
from permscope.textbook.matrices.finite_fields import finite_field, require_field
from permscope.textbook.matrices.generated import matrix_group
from permscope.textbook.matrices.linear_algebra import determinant
from permscope.textbook.matrices.matrix_terms import singularity
from permscope.textbook.matrices.rings import EntryRing, ExactNumbers, Matrix, ResidueRing
from permscope.textbook.names import RingName, named_ring
from permscope.textbook.spelling import spelling
from permscope.word import default_names

MOST_ROWS = 32
MOST_MATRICES = 100

_COMMENT = re.compile(r"(?:#|//|^[ \t]*+%)[^\r\n]*+|```\w*+", re.MULTILINE)
_TITLE = re.compile(r"\s*+([^\W\d_]{2}[^][{}<=&\r\n]*+)[\r\n]")
_RING_IN_TITLE = re.compile(r"\b(?:mod|over|in|of)")
_NAME = r"[^\W\d]\w*+"
_RING = r"[\w^/{}]++(?: ?\([\w^/{} ]++\)|\[i\])?"
_ITEM = re.compile(
    rf"""(?P<frame>[\s,;.:>]++|(?:and|[Ll]et)\b|(?:{_NAME}\s*+:?=\s*+)?(?P<opener><|(?:Matrix)?Group\s*+\())
    | \(?\s*+(?:[Mm]od(?:ulo)?(?![a-z])\s*+\{{?(?P<modulus>[0-9]{{1,18}}+(?:\^[0-9]{{1,2}}+)?)\}}?
        | (?:in|of|∈|\\in)\s*+(?P<linear>[GS])L[_(]?(?P<size>[0-9]{{1,9}}+)\s*+[(,]
          \s*+(?P<of>(?-x:{_RING}))\s*+\)
        | (?:[Oo]ver|in)\s++(?P<ring>(?-x:{_RING})))(?:\s*+\))?
    | (?:(?P<name>{_NAME})\s*+:?=\s*+)?(?P<matrix>(?-x:{MATRIX.pattern}))""",
    re.VERBOSE,
)
_EXACT = re.compile(r"(?:[-+*/^()\s0-9i{}]|\\[dt]?frac)*+")


class TypedMatrix(NamedTuple):
    name: str | None
    rows: list[list[TypedEntry]]
    start: int
    end: int


def _is_known_ring(clause: re.Match[str]) -> bool:
    return bool(clause["modulus"] or named_ring(clause["ring"] or clause["of"] or ""))


class MatricesText:
    def __init__(self, typed: str) -> None:
        self._typed = typed
        self._text, self._origins = spelling(_COMMENT.sub(lambda match: " " * len(match[0]), typed))
        self._matrices: list[TypedMatrix] = []
        self._rings: list[re.Match[str]] = []
        self._title, self._title_rings = "", list[re.Match[str]]()
        self._end = self._scan(self._after_title())
        if not self._rings and ("matri" in self._title.lower() or self._are_no_cycles()):
            self._rings = self._title_rings

    def names_a_ring(self) -> bool:
        is_whole = bool(self._matrices and self._rings) and self._end == len(self._text)
        return is_whole and all(map(_is_known_ring, self._rings))

    def group(self, right_to_left: bool) -> BookGroup | None:
        end = self._end
        if not self._matrices or not (self._rings or (end == len(self._text) and self._are_no_cycles())):
            return None
        if end < len(self._text):
            rest = self._text[end:].splitlines()[0]
            raise self._error(f"{quote(rest)} is not a matrix, such as [[1,1],[0,1]].", end, end + len(rest))
        ring, names = self._ring(), self._names()
        matrices = {
            name: self._matrix(ring, typed) for name, typed in zip(names, self._matrices, strict=True)
        }
        comment = _COMMENT.match(self._typed.lstrip())
        title = self._title or (comment[0].strip("#/% \t") if comment and comment[0][0] != "`" else "")
        with self._at(self._matrices[0].start, self._matrices[0].end):
            return matrix_group(ring, matrices, right_to_left, title)

    def _after_title(self) -> int:
        """A title such as “Matrices mod 5” may name the ring."""
        title = _TITLE.match(self._text)
        if not title or (
            (item := _ITEM.match(self._text, title.start(1))) and item.end() >= title.end(1) - 1
        ):
            return 0
        self._title = self._typed[self._origins[title.start(1)] : self._origins[title.end(1)]].strip(":. \t")
        for word in _RING_IN_TITLE.finditer(self._text, *title.span(1)):
            clause = _ITEM.match(self._text, word.start(), title.end(1))
            if clause and _is_known_ring(clause):
                self._title_rings.append(clause)
        return title.end()

    def _scan(self, place: int) -> int:
        """Returns how far the text makes sense."""
        is_in_call = False
        while place < len(self._text):
            if is_in_call and self._text[place] in ")]":
                place += 1
                continue
            item = _ITEM.match(self._text, place)
            if is_in_call and self._text.startswith("[", place) and not item:
                place += 1
                continue
            if not item:
                break
            if item["matrix"]:
                span = item.span("matrix")
                self._matrices.append(TypedMatrix(item["name"], typed_rows(self._text, *span), *span))
            elif not item["frame"]:
                self._rings.append(item)
            place, is_in_call = item.end(), is_in_call or item[0].endswith("(")
        return place

    def _are_no_cycles(self) -> bool:
        """Whether, with no ring named, the entries are numbers and some matrix cannot be a permutation."""
        entries = (entry for matrix in self._matrices for row in matrix.rows for entry in row)
        return all(_EXACT.fullmatch(entry.text) for entry in entries) and any(
            map(self._is_no_permutation, self._matrices)
        )

    def _is_no_permutation(self, matrix: TypedMatrix) -> bool:
        rows = [[entry.text for entry in row] for row in matrix.rows]
        entries = {entry for row in rows for entry in row}
        if len(rows) > 1 and any(re.match(r"-[0-9i\\]|[0-9i]++/[0-9]", entry) for entry in entries):
            return True
        is_nested = self._text[matrix.start + 1 : matrix.end].lstrip().startswith(("[", "{"))
        if any(len(row) != len(rows) for row in rows) or "" in entries:
            return False
        if is_nested and not all(map(str.isdigit, entries)):
            return entries != {"i"} or len(rows) == 1
        has_repeat = any(len(set(row)) < len(row) for row in rows)
        if entries <= {"0", "1", "i"}:
            return has_repeat or (is_nested and len(rows) == 2)
        return has_repeat and is_nested

    def _ring(self) -> EntryRing:
        rings = [self._named_ring(clause) for clause in self._rings] or [ExactNumbers()]
        for ring, clause in zip(rings[1:], self._rings[1:], strict=True):
            if ring.name != rings[0].name:
                raise self._error("All the matrices need the same modulus or field.", *clause.span())
        return rings[0]

    def _named_ring(self, clause: re.Match[str]) -> EntryRing:
        part = next(part for part in ("ring", "of", "modulus") if clause[part])
        with self._at(*clause.span(part)):
            match named_ring(f"Z/({clause[part]})" if part == "modulus" else clause[part]):
                case RingName(size=None):
                    return ExactNumbers()
                case RingName(size=int(size), is_field=False):
                    return ResidueRing(size)
                case RingName(size=int(size)):
                    require_field(size, f" For residues, write “mod {size}”.")
                    return finite_field(size)
            raise InputError(f"{quote(clause[part])} is not known. Write “over GF(4)”, or “mod 4”.")

    def _names(self) -> list[str]:
        if len(self._matrices) > MOST_MATRICES:
            extra = self._matrices[MOST_MATRICES]
            raise self._error(f"The limit is {MOST_MATRICES} matrices.", extra.start, extra.end)
        taken = list[str]()
        for matrix in self._matrices:
            if matrix.name in taken:
                raise self._error(f"Two matrices are called {quote(matrix.name)}.", matrix.start, matrix.end)
            taken += [matrix.name] if matrix.name else []
        spare = iter(default_names(len(self._matrices), taken))
        return [matrix.name or next(spare) for matrix in self._matrices]

    def _matrix(self, ring: EntryRing, typed: TypedMatrix) -> Matrix:
        self._check_shape(typed)
        matrix = tuple(tuple(self._entry(ring, entry) for entry in row) for row in typed.rows)
        if singular := singularity(ring, matrix):
            raise self._error(f"This matrix is in no group, as {singular}.", typed.start, typed.end)
        for clause in (clause for clause in self._rings if clause["linear"]):
            size, value = len(matrix), determinant(ring, matrix)
            if size != int(clause["size"]) or (clause["linear"] == "S" and value != 1):
                group = f"{clause['linear']}L({clause['size']},{clause['of']})"
                facts = f"it is {size}×{size}, with determinant {ring.write(value)}"
                raise self._error(f"This matrix is not in {group}: {facts}.", typed.start, typed.end)
        return matrix

    def _check_shape(self, typed: TypedMatrix) -> None:
        rows, first = typed.rows, len(self._matrices[0].rows)
        for row in rows:
            if len(row) != len(rows[0]):
                message = f"The rows differ in length: the first has {len(rows[0])}, and this has {len(row)}."
                raise self._error(message, row[0].start, row[-1].start + len(row[-1].text))
        with self._at(typed.start, typed.end):
            size, width = len(rows), len(rows[0]) if rows else 0
            if size != width or not size:
                raise InputError(f"A matrix in a group is square, with entries, and this is {size}×{width}.")
            if size != first:
                raise InputError(f"This matrix is {size}×{size}, but the first is {first}×{first}.")
            if size > MOST_ROWS:
                raise InputError(f"A matrix may have up to {MOST_ROWS} rows, and this has {size}.")

    def _entry(self, ring: EntryRing, entry: TypedEntry) -> object:
        with self._at(entry.start, entry.start + len(entry.text)):
            return read_entry(ring, entry.text)

    @contextmanager
    def _at(self, start: int, end: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise self._error(error.message, start, end) from None

    def _error(self, message: str, start: int, end: int) -> InputError:
        start, end = self._origins[start], self._origins[end]
        lines = LINE_END.split(self._typed[:start])
        return InputError(message, len(lines), len(lines[-1]) + 1, max(1, end - start))
