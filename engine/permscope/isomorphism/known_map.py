"""A homomorphism that is proven already, from the images of any elements that generate its source."""

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.proof import proven_table
from permscope.chains.rows import identity_rows, inverses, side_by_side
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.points import Domain, Ints, identity_row


class KnownMap(Map):
    """It costs nothing until it is applied."""

    def __init__(self, source: PermGroup, target: Domain, rows: Ints, images: Ints) -> None:
        super().__init__(source, target)
        self._rows, self._images = rows, images

    @once
    def _pairs(self) -> Table:
        pairs = side_by_side(self._rows, self._images)
        sample = build.product_sampler(pairs)
        return build.table_of_order(self.source.order(), sample, _source_first(self.source, pairs), seeded())

    def act(self, rows: Ints) -> Ints:
        """Sifting (g, 1) leaves (1, φ(g)⁻¹)."""
        pairs, degree = side_by_side(rows, identity_rows(len(rows), len(self.target))), self.source.degree
        return inverses(self._pairs.residues(pairs, progress.current())[:, degree:] - np.int32(degree))


def extends(source: PermGroup, rows: Ints, images: Ints, proven: bool = True) -> bool:
    """Whether the images define a homomorphism on ⟨rows⟩: whether the pairs generate no (1, h) but (1, 1).

    A no is always proven.
    """
    pairs, rng = side_by_side(rows, images), seeded()
    point_order = _source_first(source, pairs)
    table = build.probable_table(pairs, point_order, rng)
    if proven and max(table.base, default=-1) < source.degree:
        table = proven_table(table, pairs, point_order, rng)
    return max(table.base, default=-1) < source.degree


def spanned(group: PermGroup, rows: Ints) -> PermGroup:
    """What these members generate."""
    part = PermGroup(group.domain, ([f"s{number + 1}" for number in range(len(rows))], rows))
    return group if part.probable_order() == group.order() else part


def _source_first(source: PermGroup, pairs: Ints) -> Ints:
    return np.concatenate([source.point_order, identity_row(pairs.shape[1])[source.degree :]])
