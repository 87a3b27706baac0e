"""The program of a permutation group: the Schreier–Sims algorithm in Knuth's form, written down as it runs.

Images that pass the same sifts make the pairs (g, φ(g)) a group with a chain of the same orbits. So it is no
larger than the source, and is the graph of a homomorphism. The orders of a few short words are tested first,
since they refute most images sooner.
"""

from collections.abc import Sequence
from math import prod
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.rows import inverse
from permscope.chains.closure import is_abelian
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.errors import LimitReached
from permscope.homomorphisms.program import IDENTITY, LONGEST_PERIOD, ProgramWriter, RelationProgram
from permscope.perm import row_order
from permscope.points import Ints, identity_row

LONGEST_BASE = 500

_SHORT_WORDS = ((0, 2), (0, 2, 1, 3), (0, 2, 0, 3), (0, 0, 2), (0, 2, 0, 2, 2), (0, 2, 0, 0, 2))
_LARGE = 2000  # elements; in a smaller group the sifts refute as soon as most of those words


class _Traced(NamedTuple):
    row: Ints
    value: int


class _TracedChain:
    def __init__(self, group: PermGroup, writer: ProgramWriter) -> None:
        self._base, self._writer = np.array(group.table.base), writer
        self._generators: list[list[_Traced]] = [[] for _ in self._base]
        # For each point of an orbit, its representative's value and the row of that one's inverse.
        self._orbits = [{point: _Traced(identity_row(group.degree), IDENTITY)} for point in group.table.base]

    def factors(self, row: Ints) -> list[int] | None:
        """Representatives whose product, from the last to the first, is the row. None for an outsider."""
        base, factors = self._base, []
        while len(moved := (row.take(base) != base).nonzero()[0]):
            if (back := self._orbits[moved[0]].get(row.item(base[moved[0]]))) is None:
                return None
            row = back.row.take(row)
            factors.append(back.value)
        return factors

    def value(self, factors: list[int], value: int = IDENTITY) -> int:
        for factor in factors:
            value = self._writer.product(factor, value)
        return value

    def values(self, rows: Ints) -> list[int] | None:
        spelt = [factors for row in rows if (factors := self.factors(row)) is not None]
        return list(map(self.value, spelt)) if len(spelt) == len(rows) else None

    def add(self, new: _Traced, depth: int = 0) -> None:
        writer, orbit, generators = self._writer, self._orbits[depth], self._generators[depth]
        generators.append(new)
        waiting, watcher = [(point, new) for point in orbit], progress.current()
        for point, generator in waiting:
            watcher.check()
            row, value = generator.row.take(inverse(orbit[point].row)), orbit[point].value
            image, value = generator.row.item(point), writer.product(value, generator.value)
            if (back := orbit.get(image)) is None:
                orbit[image] = _Traced(inverse(row), value)
                waiting += [(image, each) for each in generators]
            elif (factors := self.factors(rest := back.row.take(row))) is None:
                self.add(_Traced(rest, writer.product(value, writer.inverse(back.value))), depth + 1)
            else:
                writer.require_equal(value, self.value(factors, back.value))

    def add_commuting(self, new: _Traced) -> None:
        """It writes no tests. The element's powers carry an orbit to new points, until one leads back."""
        writer, base = self._writer, self._base
        while len(moved := (new.row.take(base) != base).nonzero()[0]):
            orbit, point = self._orbits[moved[0]], base.item(moved[0])
            old, power = list(orbit.items()), new
            while (back := orbit.get(power.row.item(point))) is None:
                progress.current().check()
                undone = inverse(power.row)
                for each, (row, value) in old:
                    orbit[power.row.item(each)] = _Traced(
                        row.take(undone), writer.product(value, power.value)
                    )
                power = _Traced(new.row.take(power.row), writer.product(power.value, new.value))
            new = _Traced(back.row.take(power.row), writer.product(power.value, writer.inverse(back.value)))


def chain_program(group: PermGroup, generators: Ints) -> RelationProgram:
    """On these generators of a group that is not trivial. The outputs are the group's own."""
    if len(group.table) > LONGEST_BASE:
        raise LimitReached(f"Maps are found only from a group with a base of at most {LONGEST_BASE} points.")
    rows = sum(level.size for level in group.table.levels)
    progress.current().require_memory(4 * rows * group.degree, "Finding relations")
    writer = ProgramWriter()
    chain, orders = _TracedChain(group, writer), list(map(row_order, generators))
    if prod(orders) == group.order() and max(orders) <= LONGEST_PERIOD and is_abelian(group):
        _write_basis(writer, chain, generators)
    else:
        _write_sifts(writer, chain, generators, _SHORT_WORDS if group.order() > _LARGE else _SHORT_WORDS[:3])
    outputs = chain.values(group.rows)
    assert outputs is not None, "the generators fall short of the group"
    return writer.finished(outputs)


def _write_sifts(
    writer: ProgramWriter, chain: _TracedChain, generators: Ints, words: Sequence[tuple[int, ...]]
) -> None:
    earlier: list[_Traced] = []
    for place, row in enumerate(generators):
        value = writer.generator(row_order(row), chain.values(conjugates(generators[:place], row)))
        for word in words:
            for other in earlier:
                writer.require_period(
                    writer.word([other.value, value], word), word_order([other.row, row], word)
                )
        earlier.append(_Traced(row, value))
        chain.add(earlier[-1])
    writer.end_level()


def _write_basis(writer: ProgramWriter, chain: _TracedChain, basis: Ints) -> None:
    """Images of a basis need only commute and have fitting orders. The chain serves the outputs alone."""
    values: list[int] = []
    for row in basis:
        value = writer.generator(row_order(row), values.copy())
        for other in values:
            writer.require_equal(writer.product(other, value), writer.product(value, other))
        values.append(value)
    writer.end_level()
    for row, value in zip(basis, values, strict=True):
        chain.add_commuting(_Traced(row, value))


def word_order(rows: list[Ints] | Ints, word: tuple[int, ...]) -> int:
    value = identity_row(len(rows[0]))
    for letter in word:
        value = (inverse(rows[letter >> 1]) if letter & 1 else rows[letter >> 1]).take(value)
    return row_order(value)
