"""U(n): the residues that are coprime to n, under multiplication."""

from itertools import accumulate, count
from math import gcd, prod
from typing import NamedTuple

import numpy as np

from permscope.errors import InputError
from permscope.lazy import once
from permscope.numbers import prime_powers
from permscope.perm import Perm, decode, encode
from permscope.points import MAX_POINTS, Domain, Ints
from permscope.terms import BookGroup, Terms
from permscope.textbook.limits import require_degree
from permscope.textbook.metacyclic import typed_residue
from permscope.textbook.powers import idempotent
from permscope.word import default_names

_MOST_RESIDUES = 100
"""A larger group acts on cycles of prime-power length, which take far fewer points."""


class UnitCycle(NamedTuple):
    """A cyclic direct factor of U(n), whose `unit` is 1 modulo all prime powers in n but `modulus`."""

    unit: int
    order: int
    modulus: int


def unit_cycles(n: int) -> list[UnitCycle]:
    """A primitive root for each odd prime power, and −1 and 5 for the power of 2."""
    cycles = []
    for prime, exponent in prime_powers(n):
        modulus = prime**exponent
        order = modulus - modulus // prime
        roots = [(-1, 2), (5, order // 2)][: exponent - 1] if prime == 2 else [(_root(modulus, order), order)]
        lift = idempotent(modulus, n)
        cycles += [UnitCycle((1 + (root - 1) * lift) % n, size, modulus) for root, size in roots]
    return cycles


def _root(modulus: int, order: int) -> int:
    exponents = [order // prime for prime, _ in prime_powers(order)]
    units = (unit for unit in count(2) if gcd(unit, modulus) == 1)
    return next(unit for unit in units if all(pow(unit, exponent, modulus) != 1 for exponent in exponents))


class UnitTerms(Terms):
    """The points are the units themselves."""

    def __init__(self, n: int, domain: Domain) -> None:
        self._n, self.domain = n, domain

    def perm(self, unit: int) -> Perm:
        return decode(self._row(unit), self.domain)

    def _row(self, unit: int) -> Ints:
        return self.domain.places([int(point) * unit % self._n or 1 for point in self.domain.labels])

    def _unit(self, row: Ints) -> int | None:
        unit = int(self.domain.labels[row[0]])
        return unit if np.array_equal(self._row(unit), row) else None

    def label(self, element: Perm) -> str | None:
        row = encode(element, self.domain)
        unit = None if row is None else self._unit(row)
        return None if unit is None else str(unit)

    def element(self, text: str) -> Perm | None:
        if (unit := typed_residue(text)) is None:
            return None
        if (common := gcd(unit, self._n)) > 1:
            raise InputError(f"This is not in U({self._n}): it shares the factor {common} with {self._n}.")
        return self.perm(unit % self._n)


class UnitTermsOnCycles(UnitTerms):
    """The points form one cycle for each direct factor of prime-power order."""

    def __init__(self, n: int, cycles: list[UnitCycle]) -> None:
        self._cycles = [
            UnitCycle(pow(unit, order // prime**exponent, n), prime**exponent, modulus)
            for unit, order, modulus in cycles
            for prime, exponent in prime_powers(order)
        ]
        self._starts = list(accumulate((cycle.order for cycle in self._cycles), initial=0))
        super().__init__(n, Domain.numbered(require_degree(f"U({n})", self._starts.pop())))

    @once
    def _logarithms(self) -> list[dict[int, int]]:
        return [
            {pow(base, k, cycle.modulus): k for k in range(cycle.order)}
            for cycle in self._cycles
            for base in [_component(cycle.unit, cycle)]
        ]

    def _row(self, unit: int) -> Ints:
        tables = zip(self._cycles, self._logarithms, strict=True)
        return self._turned([logarithms[_component(unit, cycle)] for cycle, logarithms in tables])

    def _turned(self, exponents: list[int]) -> Ints:
        pieces = zip(self._cycles, self._starts, exponents, strict=True)
        turned = [start + (np.arange(cycle.order) + k) % cycle.order for cycle, start, k in pieces]
        return np.concatenate(turned).astype(np.int32)

    def _unit(self, row: Ints) -> int | None:
        exponents = [int(row[start]) - start for start in self._starts]
        if not np.array_equal(self._turned(exponents), row):
            return None
        powers = (pow(cycle.unit, k, self._n) for cycle, k in zip(self._cycles, exponents, strict=True))
        return prod(powers) % self._n


def _component(unit: int, cycle: UnitCycle) -> int:
    """The unit's image under a homomorphism that is faithful on this factor, and trivial on the others."""
    modulus = cycle.modulus
    if modulus % 2:
        order = modulus - modulus // prime_powers(modulus)[0][0]
        return pow(unit, order // cycle.order, modulus)
    sign = 2 - unit % 4
    return (sign if cycle.unit % 4 == 3 else sign * unit) % modulus


def units(n: int) -> BookGroup:
    if not 1 <= n <= MAX_POINTS**2:
        raise InputError(f"U(n) needs n from 1 up to {MAX_POINTS**2:,}.")
    cycles = unit_cycles(n)
    order = prod(cycle.order for cycle in cycles)
    if order <= _MOST_RESIDUES:
        terms = UnitTerms(n, Domain(unit for unit in range(1, n + 1) if gcd(unit, n) == 1))
        points_are = f"The points are the residues that are coprime to {n}, and an element multiplies them."
    else:
        terms = UnitTermsOnCycles(n, cycles)
        points_are = "The points form one circle for each cyclic factor of prime-power order, which turns it."
    perms = [terms.perm(cycle.unit) for cycle in cycles] or [terms.perm(1)]
    generators = dict(zip(default_names(len(perms)), perms, strict=True))
    return BookGroup(f"U({n})", generators, terms.domain.labels, points_are, terms, order)
