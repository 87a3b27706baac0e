"""A map given by the images of the generators.

The pairs (s, f(s)) generate a subgroup F of G × H. The images define a homomorphism exactly when no pair
(1, h) with h ≠ 1 lies in F, that is when a base for G is a base for F.
"""

from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.proof import proven_table
from permscope.chains.rows import conjugates, identity_rows, inverses, side_by_side
from permscope.errors import InputError, LimitReached, NotAHomomorphism
from permscope.maps.map import Map
from permscope.maps.witness import failing_relator
from permscope.numbers import grouped, rough
from permscope.perm import Perm, elide
from permscope.points import MAX_POINTS, Domain, Ints, Point, identity_row
from permscope.wording import LONGEST_SHOWN, cut_after


class _ByImages(Map):
    def __init__(self, source: PermGroup, target: Domain, pairs: Table) -> None:
        super().__init__(source, target)
        self._pairs = pairs

    def act(self, rows: Ints) -> Ints:
        """Sifting (g, 1) leaves (1, φ(g)⁻¹)."""
        pairs = side_by_side(rows, identity_rows(len(rows), len(self.target)))
        degree = self.source.degree
        return inverses(self._pairs.residues(pairs, progress.current())[:, degree:] - np.int32(degree))


def images_group(names: Sequence[str], images: Sequence[Perm]) -> PermGroup:
    """The group that the images generate, each under the name of its generator."""
    if len(images) != len(names):
        raise InputError(f"Give one image for each generator: {len(names)} are needed, not {len(images)}.")
    return PermGroup.generated_by(dict(zip(names, images, strict=True)))


def require_degree(group: PermGroup, degree: int, what: str) -> None:
    """Refuses an action that would be too large."""
    if degree > MAX_POINTS:
        raise LimitReached(
            f"There are {rough(degree)} {what}; an action can have {grouped(MAX_POINTS)} points."
        )
    rows = 2 * len(group.rows) + 12 * len(group.table) + 30  # two tables of the graph, and a pool
    progress.current().require_memory((4 * rows + 200) * degree, f"The action on {grouped(degree)} {what}")


def labelled_action(group: PermGroup, images: Ints, labels: Sequence[Point] | None) -> Map:
    """From images that are known to define an action. Without labels its points are 1, 2, …"""
    target = Domain.numbered(images.shape[1]) if labels is None else Domain.of(labels)
    if labels is not None and len(target) < len(labels):  # the user's names can spell one label twice
        return labelled_action(group, images, None)
    if labels is not None:
        images = conjugates(images, target.places(labels))
    pairs = side_by_side(group.rows, images)
    point_order = np.concatenate([group.point_order, identity_row(pairs.shape[1])[group.degree :]])
    table = build.table_of_order(group.order(), build.product_sampler(pairs), point_order, seeded())
    return _ByImages(group, target, table)


def by_images(group: PermGroup, images: Sequence[Perm]) -> Map:
    target, degree = images_group(group.names, images), group.degree
    pairs = side_by_side(group.rows, target.rows)
    point_order = np.concatenate([group.point_order, target.point_order + np.int32(degree)])
    table = build.probable_table(pairs, point_order, seeded())
    if all(point < degree for point in table.base):
        table = proven_table(table, pairs, point_order, seeded())
    if all(point < degree for point in table.base):
        return _ByImages(group, target.domain, table)

    def images_of_identity() -> PermGroup:
        _, rest = build.split(proven_table(table, pairs, point_order, seeded()), identity_row(degree))
        return PermGroup(target.domain, table=rest.renumbered(identity_row(rest.degree)[degree:]))

    relator = failing_relator(pairs, degree, group.names)
    value, shown = target.evaluate(relator), cut_after(str(relator), LONGEST_SHOWN)
    message = f"These images define no homomorphism: {shown} is the identity, but it maps to {elide(value)}."
    raise NotAHomomorphism(message, relator, value, images_of_identity)
