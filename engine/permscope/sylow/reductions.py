"""Maps onto groups of smaller degree, and the way back through them."""

from random import Random

import numpy as np

from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import of_order
from permscope.chains.partitions import leaders, minimal_among
from permscope.chains.rows import classes, orbit_roots, products, side_by_side
from permscope.maps.dense import RowAction, on_cells
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.points import Ints, identity_row


def on_usual_base(group: PermGroup, subgroup: PermGroup) -> PermGroup:
    """With a table that follows the group's order of the points, whatever the way to it was."""
    if subgroup is group:
        return group
    return PermGroup(group.domain, table=build.rebased(subgroup.table, group.point_order, seeded()))


def preimage(phi: Map, subgroup: PermGroup) -> PermGroup:
    """`Map.preimage_of` for a subgroup that is known to lie in the image."""
    kernel = phi.kernel()

    def sample(count: int, rng: Random) -> Ints:
        return products(kernel.sampler()(count, rng), phi.lift_rows(subgroup.sampler()(count, rng)))

    return of_order(phi.source, subgroup.order() * kernel.order(), sample)


def kernel_part(phi: Map, rows: Ints, order: int) -> Ints:
    """Generators of the kernel's intersection with ⟨rows⟩, which has this order."""
    degree = phi.source.degree
    point_order = np.roll(identity_row(degree + len(phi.target)), -degree)
    sample = build.product_sampler(side_by_side(rows, phi.act(rows)))
    _, kernel = build.split(build.table_of_order(order, sample, point_order, seeded()), point_order[:-degree])
    return np.ascontiguousarray(build.all_labels(kernel)[:, :degree])


def is_transitive(group: PermGroup) -> bool:
    """On its whole domain."""
    return not group.roots.any()


def halves(group: PermGroup) -> list[Ints]:
    """The moved points as at most two unions of orbits, the shorter orbits first."""
    orbits = sorted((orbit for orbit in classes(group.roots) if len(orbit) > 1), key=len)
    middle = len(orbits) // 2
    return [np.concatenate(part) for part in (orbits[:middle], orbits[middle:]) if part]


def on_points(group: PermGroup, places: Ints) -> Map:
    return Restriction(group, group.domain.labels_at(places))


def on_partition(group: PermGroup, roots: Ints) -> Map:
    return on_cells(roots, identity_row(group.degree)).map(group)


def on_minimal_blocks(group: PermGroup) -> Map | None:
    """For a transitive group. None if it is primitive."""
    suborbits = orbit_roots(build.all_labels(build.cut(group.table, 1)[1]))
    points = leaders(suborbits)
    shortest_first = points[np.argsort(np.bincount(suborbits)[points], kind="stable")]
    best = minimal_among(group.rows, group.table.base[0], shortest_first)
    return on_partition(group, best) if best.any() else None


def on_cycles(group: PermGroup, central: Ints) -> Map:
    """The action on the cycles of a central element of prime order p. Its kernel is a p-group."""
    return on_partition(group, orbit_roots(central[np.newaxis]))


def on_vectors(group: PermGroup, translations: PermGroup, prime: int) -> Map:
    """The linear part of a transitive group. Its kernel is a p-group.

    The normal subgroup `translations` acts on each of its orbits as a vector space over GF(p) does on itself.
    The group permutes the non-zero vectors of these spaces, and only translations fix them all.
    """
    points = _by_coordinates(translations, prime)
    spaces, size = points.shape
    space, vector = np.divmod(np.argsort(points.ravel()).astype(np.int32), np.int32(size))

    def act(rows: Ints) -> Ints:
        origins, ends = rows.take(points[:, :1], axis=1), vector.take(rows.take(points[:, 1:], axis=1))
        images, starts, unit = space.take(origins) * (size - 1) - 1, vector.take(origins), 1
        while unit < size:
            images = images + (ends // unit - starts // unit) % prime * unit
            unit *= prime
        return np.reshape(images, (len(rows), spaces * (size - 1)))

    return RowAction(group, spaces * (size - 1), act)


def _by_coordinates(translations: PermGroup, prime: int) -> Ints:
    """A line for each orbit, where a point's place has its coordinates as digits."""
    rows, points = translations.rows, leaders(translations.roots)[:, np.newaxis]
    while points.size < translations.degree:
        is_spanned = np.zeros(translations.degree, dtype=bool)
        is_spanned[points] = True
        leaving = np.argmin(is_spanned[rows.take(points[:, :1], axis=1)], axis=0)
        multiples = [points]
        for _ in range(prime - 1):
            multiples.append(rows[leaving, multiples[-1]])
        points = np.concatenate(multiples, axis=1)
    return points
