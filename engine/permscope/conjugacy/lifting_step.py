"""From a class of G/N to the classes of G/M over it, where V = N/M is elementary abelian.

Let C/N centralise gN. The classes over gN are the orbits of C on the coset gV. V itself moves g·v by
[g, V], and an element c takes it to g·[g, c]·vᶜ. So they are the orbits of an affine action on V/[g, V]
(Mecky and Neubüser), and a centraliser in G/M is a stabiliser, corrected by elements of V.

C is held in two parts (Hulpke). What lies in the solvable kernel has a polycyclic sequence, whose orbits and
stabilisers are exact. The rest is known by its image. Random Schreier generators give its stabiliser, and are
proven by the order that their images have to reach.
"""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.fibre import Fibre
from permscope.chains import build
from permscope.points import Ints, identity_row
from permscope.sections.section import AbelianSection


class Centralised(NamedTuple):
    """An element, with its class's size and its centraliser, all modulo a term N of the series."""

    row: Ints
    size: int
    tops: Ints  # each beside its image
    top_order: int  # of the group that the images generate
    sequence: Ints  # of the part inside the kernel
    primes: Ints  # the sequence's relative orders


class ClassesOver:
    """V/[g, V] has the coordinates `free`, and so many `vectors`. Only `orbits` lists them."""

    def __init__(self, above: Centralised, layer: AbelianSection) -> None:
        self._above = above
        self._fibre = Fibre(layer.compiled, layer.basis, above.row, progress.current())
        self.free = self._fibre.free
        self.vectors: int = layer.prime ** len(self.free)
        self._point_size: int = above.size * layer.prime ** (layer.dimension - len(self.free))
        self._sample: build.Sampler | None = None

    def orbits(self, only: int | None = None) -> Iterator[tuple[int, int]]:
        """The least point of each orbit, or `only` that one, with the size of its class."""
        above, fibre = self._above, self._fibre
        fibre.act(above.tops, above.sequence, above.primes)
        for point in iter(fibre.unvisited, None) if only is None else [only]:
            yield point, self._point_size * fibre.visit(point)

    def centralised(self, size: int, rng: Random) -> Centralised:
        """For the orbit that was given last, whose class has this size."""
        above, fibre = self._above, self._fibre
        order = above.top_order // fibre.blocks
        if fibre.blocks > 1:
            tops = self._schreier_generators(order, rng)
        else:
            tops = fibre.stabilised(above.tops) if len(above.tops) else above.tops
        return Centralised(fibre.representative(), size, tops, order, *fibre.sequence())

    def _schreier_generators(self, order: int, rng: Random) -> Ints:
        tops, degree = self._above.tops, len(self._above.row)
        self._sample = sample_tops = self._sample or build.product_sampler(tops)
        found = [tops[:0]]

        def sample(count: int, rng: Random) -> Ints:
            found.append(self._fibre.stabilised(sample_tops(count, rng)))
            return found[-1][:, degree:] - np.int32(degree)

        build.table_of_order(order, sample, identity_row(tops.shape[1] - degree), rng)
        return np.concatenate(found)
