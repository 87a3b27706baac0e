"""Generators of a normal subgroup K along a chief series, and the relations between them.

K covers or avoids each chief factor. For an abelian one that it covers, it has an element over each basis
vector, with no part in the other factors of that layer that it covers. For a non-abelian one it holds the
least normal subgroup P that does. Dividing layer by layer writes any element of K in those.
"""

from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.syllables import values
from permscope.chains.group import PermGroup
from permscope.chains.rows import commutators, conjugates, identity_rows, inverses, products
from permscope.lazy import once
from permscope.normal.chief import RefinedLayer, chief_factors, not_commuting
from permscope.normal.layers import SemisimpleLayer, on_few_generators
from permscope.normal.module_maps import IrreducibleModule
from permscope.normal.perfect import PerfectCover
from permscope.points import Ints
from permscope.sections.linear import Matrix, matrix_product


class InducedGenerators(NamedTuple):
    """The basis vectors of all the abelian factors are numbered from the top down, as columns."""

    columns: Matrix  # ascending, one for each row
    rows: Ints
    perfect: tuple[int, ...]  # the places of the non-abelian factors that K covers


class ChiefFrame:
    """What the generators of all of a group's normal subgroups refer to."""

    def __init__(self, group: PermGroup) -> None:
        self.group, self.factors = group, group.kept(chief_factors)
        widths = [factor.end - factor.start for factor in self.factors]
        self.starts = [0, *accumulate(widths)]  # each factor's first column
        self.covers = {
            place: PerfectCover(group, place, factor.layer.action)
            for place, factor in enumerate(self.factors)
            if isinstance(factor.layer, SemisimpleLayer)
        }
        runs = groupby(range(len(widths)), lambda place: id(self.factors[place].layer))
        self.layers = [list(places) for _, places in runs]  # each as the places of its factors
        primes = [f.layer.prime if isinstance(f.layer, RefinedLayer) else 0 for f in self.factors]
        self._primes, self._firsts = np.repeat(primes, widths), np.repeat(self.starts[:-1], widths)

    @once
    def whole(self) -> InducedGenerators:
        rows = (factor.rows() for factor in self.factors if factor.end)
        stacked = np.concatenate([identity_rows(0, self.group.degree), *rows])
        return InducedGenerators(np.arange(len(stacked)), stacked, tuple(self.covers))

    @once
    def modules(self) -> dict[int, IrreducibleModule]:
        """By the place of each abelian factor. Those with the same matrices share one."""
        modules, shared = {}, dict[tuple[int, int, bytes], IrreducibleModule]()
        for places in self.layers:
            if isinstance(layer := self.factors[places[0]].layer, RefinedLayer):
                matrices = layer.matrices(self._acting, slice(None))
                for place in places:
                    _, _, start, end = self.factors[place]
                    own = matrices[:, start:end, start:end]
                    if (key := (layer.prime, end - start, own.tobytes())) not in shared:
                        shared[key] = IrreducibleModule(own, layer.prime)
                    modules[place] = shared[key]
        return modules

    @once
    def _acting(self) -> Ints:
        """Few generators of the group, less those that commute with every abelian factor's elements."""
        return not_commuting(self.group.kept(on_few_generators).rows, self.whole.rows)

    def spanning(self, normal: InducedGenerators) -> Ints:
        return np.concatenate([normal.rows, *(self.covers[place].subgroup.rows for place in normal.perfect)])

    def seeds(self, normal: InducedGenerators) -> Ints:
        firsts = normal.rows[self._firsts[normal.columns] == normal.columns]
        return np.concatenate([firsts, *(self.covers[place].seed for place in normal.perfect)])

    def relations(self, normal: InducedGenerators, last: int) -> tuple[Matrix, Matrix]:
        """Modulo the term below the factor `last`, in exponents of the rows, with each P counted as 0.

        First the rows' conjugates by each acting generator. Then what is trivial: from the rows' powers,
        from the commutators of a factor's first row with its others, and from each P's part below its factor.
        """
        count = int(normal.columns.searchsorted(self.starts[last + 1]))
        columns, rows = normal.columns[:count], normal.rows[:count]
        size = (len(self._acting) + 2) * count * (16 * self.group.degree + 32 * count)
        progress.current().require_memory(size, "Finding normal subgroups")
        primes, firsts = self._primes[columns], columns.searchsorted(self._firsts[columns])
        later = np.flatnonzero(firsts != np.arange(count))
        stacks = [conjugates(rows, row) for row in self._acting]
        stacks.append(_words(np.arange(count)[:, np.newaxis], primes[:, np.newaxis], rows))
        stacks += [commutators(rows[firsts[later]], rows[later])] if len(later) else []
        stacks += [self.covers[place].below.rows for place in normal.perfect if place < last]
        exponents = self._exponents(InducedGenerators(columns, rows, normal.perfect), np.concatenate(stacks))
        acting, trivial = exponents[: len(self._acting) * count], exponents[len(self._acting) * count :]
        trivial[:count] -= np.diag(primes)
        return acting.reshape(len(self._acting), count, count), trivial

    def _exponents(self, normal: InducedGenerators, rows: Ints) -> Matrix:
        exponents = np.empty((len(rows), len(normal.columns)), dtype=np.int64)
        ends = normal.columns.searchsorted([self.starts[places[-1] + 1] for places in self.layers]).tolist()
        backwards, start = inverses(normal.rows), 0
        for places, end in zip(self.layers, ends, strict=True):
            layer = self.factors[places[0]].layer
            if isinstance(layer, RefinedLayer) and start < end:
                to_own = layer.to_basis[:, normal.columns[start:end] - self.starts[places[0]]]
                vectors = matrix_product(layer.section.coordinates(layer.path.act(rows)), to_own, layer.prime)
                exponents[:, start:end] = vectors
                if end == len(normal.columns):
                    break
                rows = times_powers(rows, backwards[start:end], vectors)
            elif places[0] in normal.perfect:
                divided = self.covers[places[0]].divided(rows)
                assert divided is not None, "an element of a factor's upper term acts as an inner one"
                rows = divided
            start = end
        return exponents


def times_powers(rows: Ints, letters: Ints, exponents: Matrix) -> Ints:
    """Each row times the letters in their order, raised to that row's exponents."""
    return products(rows, _words(np.arange(len(letters)), exponents, letters))


def _words(places: Matrix, exponents: Matrix, letters: Ints) -> Ints:
    words = np.empty((*exponents.shape, 2), dtype=np.int32)
    words[..., 0], words[..., 1] = places, exponents
    return values(words, letters, progress.current())
