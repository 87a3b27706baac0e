"""Entries and matrices as text: `2z²+1`, `-i/2` and `[[1,1],[0,1]]`. What is read is normalised already."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from permscope.errors import InputError
from permscope.notation.source import quote
from permscope.textbook.matrices.rings import EntryRing, Matrix, Scalar

_ROW = r"\[[^][]*+\]"
_CURLY_ROW = r"\{[^{}]*+\}"
_BEGIN = r"\\begin\{(?:[pb]?(?:small)?matrix\}|array\}\{[^{}]*+\})"
_LATEX = rf"{_BEGIN}(?:[^\\]++|\\(?!begin|end)\\?)*+\\end\{{[a-z]++\}}"
MATRIX = re.compile(
    rf"\[(?:\s*+{_ROW}\s*+,?)++\s*+\]|\{{(?:\s*+{_CURLY_ROW}\s*+,?)++\s*+\}}"
    rf"|[\[(]\s*+{_LATEX}\s*+[\])]|{_LATEX}|\[[^][;]*+;[^][]*+\]|\([^();]*+;[^()]*+\)"
)
"""Nested lists, LaTeX, or rows between semicolons."""

_LATEX_ROWS = re.compile(rf"{_BEGIN}(.*)\\end", re.DOTALL)
_NESTED = re.compile(r"\[\s*+\[|\{")
_INNER_ROW = re.compile(r"[\[{]([^][{}]*+)[\]}]")
_SPACED_ENTRY = re.compile(r"\S++(?:\s++[-+*/]\s++\S++)*+")
_FRACTION = re.compile(r"\\[dt]?frac\s*+(?:\{([^{}]*+)\}|(\w))\s*+(?:\{([^{}]*+)\}|(\w))")
_TOKEN = re.compile(r"[0-9]++|\^\s*+-?[0-9]++|\S")
_LONGEST_ENTRY = 200
_MOST_POWER_DIGITS = 200


class TypedEntry(NamedTuple):
    text: str
    start: int


def typed_rows(text: str, start: int, end: int) -> list[list[TypedEntry]]:
    """The entries of the match of `MATRIX` between these offsets."""
    if latex := _LATEX_ROWS.search(text, start, end):
        rows = _pieces(TypedEntry(latex[1], latex.start(1)), "\\\\")
        return [list(_pieces(row, "&")) for row in rows if row.text]
    if _NESTED.match(text, start):
        inner = _INNER_ROW.finditer(text, start + 1, end - 1)
        return [_row(TypedEntry(row[1], row.start(1))) for row in inner]
    return [_row(row) for row in _pieces(TypedEntry(text[start + 1 : end - 1], start + 1), ";") if row.text]


def _pieces(whole: TypedEntry, separator: str) -> Iterator[TypedEntry]:
    start = whole.start
    for piece in whole.text.split(separator):
        yield TypedEntry(piece.strip(), start + len(piece) - len(piece.lstrip()))
        start += len(piece) + len(separator)


def _row(row: TypedEntry) -> list[TypedEntry]:
    if "," in row.text or not row.text.strip():
        return list(_pieces(row, ","))
    return [TypedEntry(match[0], row.start + match.start()) for match in _SPACED_ENTRY.finditer(row.text)]


def written_matrix(ring: EntryRing, matrix: Matrix) -> str:
    return f"[{','.join(written_vector(ring, row) for row in matrix)}]"


def written_vector(ring: EntryRing, vector: Sequence[Scalar], separator: str = ",") -> str:
    return f"[{separator.join(map(ring.write, vector))}]"


def read_entry(ring: EntryRing, text: str) -> Scalar:
    """The errors have no place."""
    if not text.strip():
        raise InputError("An entry is missing.")
    if len(text) > _LONGEST_ENTRY:
        raise InputError(f"An entry may have up to {_LONGEST_ENTRY} characters.")
    return _EntryReader(ring, text).whole()


class _EntryReader:
    """Sums of products of powers. The tokens are kept in reverse, above an empty one for the end."""

    def __init__(self, ring: EntryRing, text: str) -> None:
        self._ring, self._text = ring, text
        self._tokens = ["", *reversed(_TOKEN.findall(_FRACTION.sub(r"((\1\2)/(\3\4))", text)))]

    def whole(self) -> Scalar:
        value = self._sum()
        if self._tokens[-1]:
            raise self._unreadable()
        return value

    def _unreadable(self) -> InputError:
        ring = self._ring
        if not ring.size:
            advice = "Use whole numbers, fractions and i, or name a field, as in “over GF(4)”."
        else:
            advice = (
                f"Entries {ring.name}{', are polynomials in z' if ring.letter('z') else ' are integers'}."
            )
        return InputError(f"{quote(self._text)} cannot be read as an entry. {advice}")

    def _sum(self) -> Scalar:
        total = 0 if self._tokens[-1] in ("+", "-") else self._product()
        while self._tokens[-1] in ("+", "-"):
            sign, term = self._tokens.pop(), self._product()
            total = self._ring.plus(total, term if sign == "+" else self._ring.negative(term))
        return total

    def _product(self) -> Scalar:
        product = self._power()
        while (token := self._tokens[-1]) in ("*", "/", "(") or token.isalpha():
            if token in ("*", "/"):
                self._tokens.pop()
            factor = self._power()
            product = self._ring.times(product, self._inverse(factor) if token == "/" else factor)
        return product

    def _power(self) -> Scalar:
        base = self._atom()
        if len(self._tokens[-1]) < 2 or self._tokens[-1][0] != "^":
            return base
        exponent = int(self._tokens.pop()[1:])
        if not self._ring.size and abs(exponent) * len(self._ring.write(base)) > _MOST_POWER_DIGITS:
            raise InputError(f"The power in {quote(self._text)} is too large.")
        return self._ring.power(self._inverse(base) if exponent < 0 else base, abs(exponent))

    def _inverse(self, value: Scalar) -> Scalar:
        if (inverse := self._ring.inverse(value)) is None:
            raise InputError(
                f"{quote(self._text)} divides by {self._ring.write(value)}, which has no inverse."
            )
        return inverse

    def _atom(self) -> Scalar:
        token = self._tokens.pop()
        if token.isascii() and token.isdigit():
            return self._ring.integer(int(token))
        if token == "(":
            value = self._sum()
            if self._tokens.pop() == ")":
                return value
        elif token and (value := self._ring.letter(token)) is not None:
            return value
        raise self._unreadable()
