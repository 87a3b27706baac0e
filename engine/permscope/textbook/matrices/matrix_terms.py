"""Elements as matrices, as affine maps, and as either times a power of the Frobenius map.

Inside, matrices act on rows. From right to left the book's act on columns, so they are the transposes.
"""

import re
from abc import abstractmethod

import numpy as np

from permscope.errors import InputError
from permscope.numbers import written_power
from permscope.perm import Perm, decode, encode
from permscope.terms import Terms
from permscope.textbook.matrices.entries import MATRIX, read_entry, typed_rows, written_matrix, written_vector
from permscope.textbook.matrices.linear_algebra import determinant, identity_matrix, transposed
from permscope.textbook.matrices.rings import EntryRing, Matrix, Vector
from permscope.textbook.matrices.vectors import VectorAction
from permscope.textbook.powers import EXPONENT
from permscope.textbook.spelling import normalised

_MAP = re.compile(r"x *(?:↦|→|\|?->) *(.+)", re.DOTALL)
_ON_A_LINE = re.compile(r"[-+]?(?:[^-+(^]|\^-?|\([^()]*+\))++")
_IN_SPACE = re.compile(
    rf"(?:(?P<left>{MATRIX.pattern})[ *]*+)?x(?:[ *]*+(?P<right>{MATRIX.pattern}))?"
    r" *+(?:\+ *+[\[(](?P<shift>.*)[\])])?"
)
_FROBENIUS = re.compile(rf"(.*?)(?:[ *]?f{EXPONENT})?", re.DOTALL)


def sentence_on_sides(right_to_left: bool) -> str:
    return f"A matrix M sends v to {'Mv, as a column' if right_to_left else 'vM, as a row'}."


def points_sentence(action: VectorAction, what: str, right_to_left: bool) -> str:
    count = len(action.domain)
    start = f"The points are {count:,} {what}" if count > 1 else "There is one point"
    numbered = " They are numbered." * action.is_numbered
    return f"{start}, with entries {action.ring.name}.{numbered} {sentence_on_sides(right_to_left)}"


def singularity(ring: EntryRing, matrix: Matrix) -> str:
    """Why the matrix has no inverse. Empty if it has one."""
    value = determinant(ring, matrix)
    if ring.inverse(value) is not None:
        return ""
    return f"its determinant is {value}" + f", which has no inverse {ring.name}" * bool(value)


def _is_something_else(ring: EntryRing, text: str) -> bool:
    """Lists of cycles such as [[1,2,3],[4,5]], two-line notation, or a commutator such as [[a,b],[a,c]]."""
    rows = [[entry.text for entry in row] for row in typed_rows(text, 0, len(text))]
    entries = [entry for row in rows for entry in row]
    if all(map(str.isalpha, entries)) and not all(map(ring.letter, entries)):
        return True
    return any(len(row) != len(rows) for row in rows) and all(len(set(row)) == len(row) for row in rows)


class MatrixTerms(Terms):
    def __init__(self, title: str, action: VectorAction, right_to_left: bool) -> None:
        self.title, self.action, self.right_to_left = title, action, right_to_left
        self.ring = action.ring

    @abstractmethod
    def objection(self, matrix: Matrix) -> str:
        """Why a typed matrix is not in the group. Empty if it is."""

    def representative(self, matrix: Matrix) -> Matrix | None:
        """The member to show for a matrix that the action gave."""
        return None if self.objection(matrix) else matrix

    def turned(self, matrix: Matrix) -> Matrix:
        """Between the book's matrix and the one that acts on rows."""
        return transposed(matrix) if self.right_to_left else matrix

    def label(self, element: Perm) -> str | None:
        row = encode(element, self.action.domain)
        if row is None or not (candidate := self.action.candidate(row)):
            return None
        found = self.action.row(candidate)
        if found is None or not np.array_equal(found, row):
            return None
        matrix = self.representative(candidate)
        return None if matrix is None else self._write(matrix)

    def element(self, text: str) -> Perm | None:
        if not (matrix := self._read(normalised(text).strip())):
            return None
        if objection := self.objection(matrix):
            raise InputError(f"This is not in {self.title}: {objection}.")
        return self.action.perm(matrix)

    def _write(self, matrix: Matrix) -> str:
        return written_matrix(self.ring, self.turned(matrix))

    def _read(self, text: str) -> Matrix | None:
        if not MATRIX.fullmatch(text) or _is_something_else(self.ring, text):
            return None
        return self._square(text, self.action.length)

    def _square(self, text: str, size: int) -> Matrix:
        rows = typed_rows(text, 0, len(text))
        if {len(rows), *map(len, rows)} != {size}:
            raise InputError(f"This is not in {self.title}, whose matrices are {size}×{size}.")
        return self.turned(tuple(tuple(read_entry(self.ring, entry.text) for entry in row) for row in rows))


class AffineTerms(MatrixTerms):
    """The points are the vectors (x, 1), so that x ↦ xM + t is the matrix with the rows (M, 0) and (t, 1)."""

    def __init__(self, title: str, action: VectorAction, right_to_left: bool, is_special: bool) -> None:
        super().__init__(title, action, right_to_left)
        self._is_special, self._size = is_special, action.length - 1

    def objection(self, matrix: Matrix) -> str:
        value = determinant(self.ring, matrix)
        if value == 1 or (value and not self._is_special):
            return ""
        return f"its determinant is {self.ring.write(value)}" + ", not 1" * bool(value)

    def _write(self, matrix: Matrix) -> str:
        *linear, shift = (row[:-1] for row in matrix)
        if self._size == 1:
            factor, term = self.ring.write(linear[0][0]), self.ring.write(shift[0])
            image = f"({factor})x" if "+" in factor else "x" if factor == "1" else f"{factor}x"
        else:
            factor, term = super()._write(tuple(linear)), written_vector(self.ring, shift)
            image = f"{factor}x" if self.right_to_left else f"x{factor}"
        return f"x ↦ {image}+{term}" if any(shift) else f"x ↦ {image}"

    def _read(self, text: str) -> Matrix | None:
        if not (match := _MAP.fullmatch(text)):
            return None
        parts = self._on_a_line(match[1]) if self._size == 1 else self._in_space(match[1])
        return parts and affine_matrix(*parts)

    def _on_a_line(self, image: str) -> tuple[Matrix, Vector] | None:
        image = "".join(image.split())
        terms = _ON_A_LINE.findall(image)
        if "".join(terms) != image or any(sign in image for sign in "↦→>,"):
            return None
        if any("x" in term[:-1] for term in terms):
            raise InputError(f"An element of {self.title} has the form x ↦ ax+b.")
        factors = [re.sub(r"^([-+]?)x$", r"\g<1>1", term) for term in terms if term.endswith("x")]
        factor = "".join(term.removesuffix("x").removesuffix("*") for term in factors)
        shift = "".join(term for term in terms if not term.endswith("x"))
        return ((read_entry(self.ring, factor or "0"),),), (read_entry(self.ring, shift or "0"),)

    def _in_space(self, image: str) -> tuple[Matrix, Vector] | None:
        if not (match := _IN_SPACE.fullmatch(image)):
            return None
        if match["left"] and match["right"]:
            raise InputError(f"An element of {self.title} has one matrix, as in x ↦ Mx+v.")
        linear = identity_matrix(self._size)
        if typed := match["left"] or match["right"]:
            linear = self.turned(self._square(typed, self._size))
            linear = transposed(linear) if match["left"] else linear
        entries = ["0"] * self._size if match["shift"] is None else match["shift"].split(",")
        if len(entries) != self._size:
            raise InputError(f"This is not in {self.title}, whose vectors have {self._size} entries.")
        return linear, tuple(read_entry(self.ring, entry) for entry in entries)


def affine_matrix(linear: Matrix, shift: Vector) -> Matrix:
    return (*((*row, 0) for row in linear), (*shift, 1))


class SemilinearTerms(Terms):
    """An element of the `linear` part times a power of f, the `frobenius` map, in that order."""

    def __init__(self, linear: MatrixTerms, frobenius: Perm) -> None:
        self._linear, self.names = linear, {"f": frobenius}
        self._powers = [frobenius**k for k in range(frobenius.order())]

    def _times_power(self, element: Perm, exponent: int) -> Perm:
        power = self._powers[exponent % len(self._powers)]
        return power * element if self._linear.right_to_left else element * power

    def label(self, element: Perm) -> str | None:
        domain = self._linear.action.domain
        if (row := encode(element, domain)) is None:
            return None
        for exponent in range(len(self._powers)):
            linear = self._times_power(decode(row, domain), -exponent)
            if label := self._linear.label(linear):
                return (label if linear or not exponent else "") + written_power("f", exponent)
        return None

    def element(self, text: str) -> Perm | None:
        text = normalised(text).strip()
        match = _FROBENIUS.fullmatch(text)
        if (
            not text
            or not match
            or (linear := self._linear.element(match[1]) if match[1] else Perm()) is None
        ):
            return None
        return self._times_power(linear, int(match[2] or 1) if match[1] != text else 0)
