"""An elementary abelian section top/bottom, as a vector space.

Put both groups on one base. At each level the bottom's orbits are blocks of the top's basic orbit, and some
elements of the top permute them regularly. Those of all levels are a basis, and a block's name is a vector
in them. So an element's coordinates are the names of the blocks that its base images meet as it is sifted.
"""

import numpy as np

from permscope import progress
from permscope._native.section import SectionTable
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import stack
from permscope.points import Ints, identity_row
from permscope.sections.growing import GrowingTable, with_label
from permscope.sections.linear import Matrix, echelon


class AbelianSection:
    """The two groups share a domain, and top/bottom is an elementary abelian p-group, perhaps trivial."""

    def __init__(self, top: PermGroup, bottom: PermGroup, prime: int) -> None:
        self.top, self.bottom, self.prime = top, bottom, prime
        self._base = top.table.base
        point_order = build.starting_with(self._base, identity_row(top.degree))
        self._lower = build.rebased(bottom.table, point_order, seeded())
        levels, widths, basis = [], [], list[Ints]()
        for upper, level in zip(top.table.levels, self._start().table.levels, strict=True):
            before = len(basis)
            for row in upper.generators if level.size < upper.size else ():
                if row[level.point] not in level:
                    level = with_label(level, row)
                    basis.append(row)
            levels.append(level)
            widths.append(len(basis) - before)
        self.dimension, self.basis = len(basis), stack(basis, top.degree)
        if bottom.order() * prime**self.dimension != top.order():
            raise ValueError(f"the section is not an elementary abelian {prime}-group")
        while widths and not widths[-1]:
            widths.pop()
        self.compiled = SectionTable(Table(top.degree, levels[: len(widths)]), widths, prime)

    def coordinates(self, rows: Ints) -> Matrix:
        """Of rows that are known to be in the top."""
        return self.compiled.coordinates(np.ascontiguousarray(rows), progress.current())

    def elements(self, vectors: Matrix) -> Ints:
        """One element with each vector; the identity for 0."""
        return self.compiled.elements(vectors, progress.current())

    def matrices(self, rows: Ints) -> Matrix:
        """How each row acts by conjugation. They normalise both groups."""
        return self.compiled.matrices(self.basis, np.ascontiguousarray(rows), progress.current())

    def subgroup(self, vectors: Matrix) -> PermGroup:
        """The group between bottom and top whose vectors are the span of these."""
        spanning = echelon(vectors, self.prime)[0]
        if len(spanning) in (0, self.dimension):
            return self.top if len(spanning) else self.bottom
        growing = self._start()
        for row in self.elements(spanning):
            growing.add(row)
        return PermGroup(self.top.domain, table=growing.finished())

    def _start(self) -> GrowingTable:
        return GrowingTable(self._base, self._lower)
