"""GF(q). An element is the integer whose digits in base p are its coefficients as a polynomial in z."""

from functools import lru_cache
from itertools import product

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.numbers import prime_powers, written_power
from permscope.points import MAX_POINTS
from permscope.textbook.matrices.rings import EntryRing, Matrix, Vectors
from permscope.textbook.units import unit_cycles

_LETTERS = "zawtαωζ"
_PIECE = 20_000


def require_field(size: int, advice: str = "") -> None:
    if size > MAX_POINTS:
        raise InputError(f"A field may have up to {MAX_POINTS:,} elements.")
    if len(prime_powers(size)) != 1:
        raise InputError(f"There is no field with {size} elements, as {size} is not a prime power.{advice}")


@lru_cache(maxsize=4)
def finite_field(size: int) -> "FiniteField":
    require_field(size)
    return FiniteField(*prime_powers(size)[0])


class FiniteField(EntryRing):
    """The powers of `primitive` are all its units. Unless the field is prime, that element is z."""

    def __init__(self, prime: int, degree: int) -> None:
        self.prime, self.degree, self.size = prime, degree, prime**degree
        self._weights = prime ** np.arange(degree)
        powers = self._powers_of(_companion(prime, degree))
        logarithms = np.zeros(self.size, dtype=np.int64)
        logarithms[powers] = np.arange(self.size - 1)
        self._powers, self._logarithms = powers, logarithms
        self.primitive = self._exp(1)
        self.name = f"modulo {prime}"
        if degree > 1:
            self.name = f"in GF({self.size}), where {written_power('z', degree)} = "
            self.name += self.write(self._exp(degree))

    def __reduce__(self) -> tuple[object, ...]:
        return finite_field, (self.size,)

    def _powers_of(self, step: Vectors) -> Vectors:
        """Each round doubles their number."""
        powers = np.ones(1, dtype=np.int64)
        while len(powers) < self.size - 1:
            powers = np.concatenate([powers, self._on_digits(powers[:, None], step)[:, 0]])
            step = step @ step % self.prime
        return powers[: self.size - 1]

    def _digits(self, values: Vectors) -> Vectors:
        digits: Vectors = values[..., None] // self._weights % self.prime
        return digits

    def _on_digits(self, vectors: Vectors, matrix: Vectors) -> Vectors:
        """The images under a matrix over the prime field."""
        found = np.empty_like(vectors)
        for start in range(0, len(vectors), _PIECE):
            progress.current().check()
            digits = self._digits(vectors[start : start + _PIECE])
            images = digits.reshape(len(digits), -1) @ matrix % self.prime
            found[start : start + _PIECE] = images.reshape(digits.shape) @ self._weights
        return found

    def _exp(self, exponent: int) -> int:
        return int(self._powers.item(exponent % (self.size - 1)))

    def _log(self, x: int) -> int:
        return int(self._logarithms.item(x))

    def integer(self, number: int) -> int:
        return number % self.prime

    def plus(self, x: int, y: int) -> int:
        """x + y = x (1 + y/x), and adding 1 changes only the last digit."""
        if self.degree == 1 or not (x and y):
            return (x + y) % self.size
        ratio = self._exp(self._log(y) - self._log(x))
        return self.times(x, ratio - ratio % self.prime + (ratio + 1) % self.prime)

    def times(self, x: int, y: int) -> int:
        if self.degree == 1 or x < 2 or y < 2:
            return x * y % self.size
        return self._exp(self._log(x) + self._log(y))

    def inverse(self, x: int) -> int | None:
        return self.power(x, -1) if x else None

    def power(self, x: int, exponent: int) -> int:
        return self._exp(self._log(x) * exponent) if x else int(not exponent)

    def roots(self, x: int, degree: int) -> list[int]:
        """Every y whose power of this degree is the unit x."""
        steps = (divmod(self._log(x) + turns * (self.size - 1), degree) for turns in range(degree))
        return [self._exp(exponent) for exponent, remainder in steps if not remainder]

    def images(self, vectors: Vectors, matrix: Matrix) -> Vectors:
        entries = self.array(matrix)
        if self.degree > 1:
            multiples = self._units(entries[:, None], 1, np.arange(self.degree)[:, None])
            entries = self._digits(multiples).reshape(len(matrix) * self.degree, -1)
        return self._on_digits(vectors, entries)

    def _units(self, values: Vectors, exponent: int, shifts: Vectors | int) -> Vectors:
        """Each value to the exponent, times the primitive element to its shift."""
        logarithms = (self._logarithms[values] * exponent + shifts) % (self.size - 1)
        return np.where(values, self._powers[logarithms], 0)

    def frobenius(self, vectors: Vectors) -> Vectors:
        return self._units(vectors, self.prime, 0)

    def ending_in_one(self, vectors: Vectors) -> Vectors:
        """The multiple of each vector whose last entry other than 0 is 1."""
        last = vectors[np.arange(len(vectors)), -1 - (vectors[:, ::-1] > 0).argmax(axis=1)]
        return self._units(vectors, 1, -self._logarithms[last][:, None])

    def letter(self, letter: str) -> int | None:
        return self.primitive if self.degree > 1 and letter in _LETTERS else None

    def write(self, x: int) -> str:
        digits = [(k, x // self.prime**k % self.prime) for k in reversed(range(self.degree))]
        terms = (
            f"{'' if k and digit == 1 else digit}{written_power('z', k)}" for k, digit in digits if digit
        )
        return "+".join(terms) or "0"


def _companion(prime: int, degree: int) -> Vectors:
    """Multiplication by z, for the first primitive polynomial in Conway's order with the least norm."""
    size, identity = prime**degree, np.eye(degree, dtype=np.int64)
    norm = unit_cycles(prime)[0].unit if prime > 2 else 1
    signs = (-1) ** np.arange(degree)[::-1]
    exponents = [(size - 1) // factor for factor, _ in prime_powers(size - 1)]

    def is_primitive(matrix: Vectors) -> bool:
        is_one = (np.array_equal(_power(matrix, k, prime), identity) for k in (size - 1, *exponents))
        return next(is_one) and not any(is_one)

    relations = (signs * [norm, *higher[::-1]] % prime for higher in product(range(prime), repeat=degree - 1))
    return next(filter(is_primitive, (np.vstack([identity[1:], relation]) for relation in relations)))


def _power(matrix: Vectors, exponent: int, prime: int) -> Vectors:
    if exponent == 1:
        return matrix
    square = _power(matrix @ matrix % prime, exponent // 2, prime)
    return square @ matrix % prime if exponent % 2 else square
