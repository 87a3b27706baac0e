"""One irreducible factor of a polynomial over GF(p). The coefficients ascend, and the last is not 0.

x^(p^k) − x is the product of the irreducible polynomials whose degrees divide k. So for the least k at which
it shares a factor with f, that factor is a product of distinct irreducible ones of degree k. Modulo each of
those, a random polynomial's trace (p = 2) or its power (p^k − 1)/2 takes one of two values by chance, which
tells them apart (Cantor and Zassenhaus).
"""

from random import Random

import numpy as np
from numpy.typing import NDArray

from permscope import progress

Polynomial = NDArray[np.int64]


class _Residues:
    """Arithmetic modulo a monic polynomial of degree 2 or more."""

    def __init__(self, modulus: Polynomial, prime: int) -> None:
        self.prime, self.degree = prime, len(modulus) - 1
        self._powers = np.eye(2 * self.degree - 1, self.degree, dtype=np.int64)  # of x
        for exponent in range(self.degree, len(self._powers)):
            before = self._powers[exponent - 1]
            self._powers[exponent, 1:] = before[:-1]
            self._powers[exponent] = (self._powers[exponent] - before[-1] * modulus[:-1]) % prime
        self.one, self.x = self._powers[:2]

    def product(self, first: Polynomial, second: Polynomial) -> Polynomial:
        result: Polynomial = (np.convolve(first, second) % self.prime) @ self._powers % self.prime
        return result

    def power(self, base: Polynomial, exponent: int) -> Polynomial:
        result = base
        for bit in bin(exponent)[3:]:
            progress.current().check()
            result = self.product(result, result)
            if bit == "1":
                result = self.product(result, base)
        return result


def least_factor(polynomial: Polynomial, prime: int, rng: Random) -> Polynomial:
    """An irreducible monic factor of the least degree, of a monic polynomial that is not constant."""
    if len(polynomial) == 2:
        return polynomial
    residues = _Residues(polynomial, prime)
    power = residues.x
    for degree in range(1, residues.degree // 2 + 1):
        power = residues.power(power, prime)
        if len(common := _gcd(polynomial, (power - residues.x) % prime, prime)) > 1:
            return _factor_of_degree(common, degree, prime, rng)
    return polynomial


def _factor_of_degree(product: Polynomial, degree: int, prime: int, rng: Random) -> Polynomial:
    while len(product) > degree + 1:
        residues = _Residues(product, prime)
        term = np.array([rng.randrange(prime) for _ in range(residues.degree)], dtype=np.int64)
        if prime == 2:
            test = term
            for _ in range(degree - 1):
                test = residues.product(test, test) + term
        else:
            test = residues.power(term, (prime**degree - 1) // 2) - residues.one
        if len(common := _gcd(product, test % prime, prime)) > 1:
            product = common
    return product


def divided(dividend: Polynomial, divisor: Polynomial, prime: int) -> tuple[Polynomial, Polynomial]:
    """The quotient and the remainder, by a monic polynomial."""
    rest, degree = dividend.copy(), len(divisor) - 1
    for top in reversed(range(degree, len(rest))):
        rest[top] %= prime
        rest[top - degree : top] -= rest[top] * divisor[:-1]
    return rest[degree:], _trimmed(rest[:degree] % prime)


def _gcd(monic: Polynomial, other: Polynomial, prime: int) -> Polynomial:
    other = _trimmed(other)
    while len(other):
        other = other * pow(int(other[-1]), -1, prime) % prime
        monic, other = other, divided(monic, other, prime)[1]
    return monic


def _trimmed(coefficients: Polynomial) -> Polynomial:
    length = len(coefficients)
    while length and not coefficients[length - 1]:
        length -= 1
    return coefficients[:length]
