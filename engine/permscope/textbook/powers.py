"""The powers of one permutation, and their exponents."""

import numpy as np

from permscope._native import rows as native
from permscope.points import Ints, identity_row

EXPONENT = r"(?:\^(-?[0-9]{1,100}+))?"
"""As it stands in a normalised text."""


class PowersOfRow:
    """Powers and logarithms in time linear in the degree. Cycles of different lengths must be coprime."""

    def __init__(self, row: Ints) -> None:
        self._places, ends = native.cycles(row)
        lengths = np.diff(ends)
        self._starts, self._lengths = np.repeat(ends[:-1], lengths), np.repeat(lengths, lengths)
        self._steps = np.zeros(len(row), dtype=np.int64)
        self._steps[self._places] = np.arange(len(self._places)) - self._starts
        self._leaders = dict(zip(lengths.tolist(), self._places[ends[:-1]].tolist(), strict=True))
        self.order = int(np.prod(list(self._leaders)))

    def power(self, exponent: int) -> Ints:
        row = identity_row(len(self._steps))
        steps = (self._steps[self._places] + exponent % self.order) % self._lengths
        row[self._places] = self._places[self._starts + steps]
        return row

    def logarithm(self, row: Ints) -> int | None:
        """By the Chinese remainder theorem, from how far one cycle of each length has turned."""
        exponent = sum(
            int(self._steps[row[leader]]) * idempotent(length, self.order)
            for length, leader in self._leaders.items()
        )
        return exponent % self.order if np.array_equal(self.power(exponent), row) else None


def idempotent(factor: int, modulus: int) -> int:
    """The residue that is 1 modulo `factor`, and 0 modulo the coprime rest of the modulus."""
    rest = modulus // factor
    return rest * pow(rest, -1, factor) % modulus
