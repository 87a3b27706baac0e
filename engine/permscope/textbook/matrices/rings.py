"""What the entries of a matrix can be, besides the elements of a finite field: residues or exact numbers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import gcd
from typing import Any

import numpy as np
from numpy.typing import NDArray

from permscope.errors import InputError
from permscope.numbers import is_prime

Scalar = Any
"""An element of one ring: an `int` below the size of a finite one. Zero and one are 0 and 1."""

Vector = tuple[Scalar, ...]
Matrix = tuple[Vector, ...]
Vectors = NDArray[Any]
"""One vector in each row."""

MAX_MODULUS = 10**9


class EntryRing(ABC):
    """`name` follows "entries" in a sentence. An infinite ring has the `size` 0."""

    name: str
    size = 0
    is_field = True

    @abstractmethod
    def integer(self, number: int) -> Scalar: ...

    @abstractmethod
    def plus(self, x: Scalar, y: Scalar) -> Scalar: ...

    @abstractmethod
    def times(self, x: Scalar, y: Scalar) -> Scalar: ...

    @abstractmethod
    def inverse(self, x: Scalar) -> Scalar | None: ...

    @abstractmethod
    def images(self, vectors: Vectors, matrix: Matrix) -> Vectors:
        """Each row times the matrix."""

    def negative(self, x: Scalar) -> Scalar:
        return self.times(self.integer(-1), x)

    def power(self, x: Scalar, exponent: int) -> Scalar:
        """The exponent is not negative."""
        result = 1
        for bit in f"{exponent:b}":
            result = self.times(self.times(result, result), x if bit == "1" else 1)
        return result

    def letter(self, letter: str) -> Scalar | None:
        """What a letter in an entry stands for."""
        return None

    def write(self, x: Scalar) -> str:
        return str(x)

    def array(self, vectors: Sequence[Vector]) -> Vectors:
        return np.array(vectors, dtype=np.int64 if self.size else object)


class ResidueRing(EntryRing):
    def __init__(self, modulus: int) -> None:
        if not 2 <= modulus <= MAX_MODULUS:
            raise InputError(f"The modulus must be from 2 up to {MAX_MODULUS:,}.")
        self.size, self.name = modulus, f"modulo {modulus}"
        self.is_field = is_prime(modulus)

    def integer(self, number: int) -> int:
        return number % self.size

    def plus(self, x: int, y: int) -> int:
        return (x + y) % self.size

    def times(self, x: int, y: int) -> int:
        return x * y % self.size

    def inverse(self, x: int) -> int | None:
        return pow(x, -1, self.size) if gcd(x, self.size) == 1 else None

    def images(self, vectors: Vectors, matrix: Matrix) -> Vectors:
        rows, total = self.array(matrix), np.zeros_like(vectors)
        step = 2**62 // self.size**2  # so many products add up without overflow
        for start in range(0, len(rows), step):
            total = (total + vectors[:, start : start + step] @ rows[start : start + step]) % self.size
        return total


@dataclass(frozen=True)
class Gaussian:
    """A number with rational parts that is not real."""

    real: int | Fraction
    imag: int | Fraction

    def __add__(self, other: Scalar) -> Scalar:
        return _exact(self.real + other.real, self.imag + other.imag)

    def __mul__(self, other: Scalar) -> Scalar:
        real, imag = other.real, other.imag
        return _exact(self.real * real - self.imag * imag, self.real * imag + self.imag * real)

    __radd__, __rmul__ = __add__, __mul__


def _exact(real: int | Fraction, imag: int | Fraction = 0) -> Scalar:
    """In the quickest type that holds it."""
    real, imag = (part.numerator if part.denominator == 1 else part for part in (real, imag))
    return Gaussian(real, imag) if imag else real


class ExactNumbers(EntryRing):
    """The field ℚ(i)."""

    name = "that are exact numbers"

    def integer(self, number: int) -> int:
        return number

    def plus(self, x: Scalar, y: Scalar) -> Scalar:
        return x + y

    def times(self, x: Scalar, y: Scalar) -> Scalar:
        product = x * y
        return _exact(product.real, product.imag)

    def inverse(self, x: Scalar) -> Scalar | None:
        norm = x.real**2 + x.imag**2
        return _exact(Fraction(x.real, norm), Fraction(-x.imag, norm)) if norm else None

    def images(self, vectors: Vectors, matrix: Matrix) -> Vectors:
        """Most entries are zero, and the others are Python's objects."""
        total = np.zeros_like(vectors)
        for place, row in enumerate(matrix):
            for column, entry in enumerate(row):
                if entry:
                    total[:, column] += vectors[:, place] * entry
        return total

    def letter(self, letter: str) -> Scalar | None:
        return Gaussian(0, 1) if letter == "i" else None

    def write(self, x: Scalar) -> str:
        if not x.imag:
            return str(x)
        top, bottom = abs(x.imag.numerator), x.imag.denominator
        sign = "-" if x.imag < 0 else "+" if x.real else ""
        return f"{x.real or ''}{sign}{top if top > 1 else ''}i{f'/{bottom}' if bottom > 1 else ''}"
