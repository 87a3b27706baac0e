"""The map onto G/N, as an action on few points.

G acts on the cosets of a subgroup H ≥ N with a kernel between N and H. So while the kernel K so far is more
than N, the cosets of an H that does not hold K are added to the points. For a set S of points, N·G_S holds
K just when N·K_S is K, that is, when K has no more images of S than N has.

Documents name these points, so every choice below is part of the file format. None is left to chance.
"""

from random import Random

import numpy as np

from permscope import progress
from permscope.chains.closure import is_normal
from permscope.chains.group import PermGroup
from permscope.chains.known_order import of_order
from permscope.chains.rows import identity_rows, products, side_by_side
from permscope.errors import InputError, LimitReached
from permscope.maps.by_images import labelled_action
from permscope.maps.cosets import coset_rows
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.numbers import grouped, shortened
from permscope.points import Ints
from permscope.word import default_names

MOST_COSETS = 64
"""Up to this index, the points are the cosets of N itself, as in a textbook."""
MOST_POINTS = 100_000


def quotient_map(group: PermGroup, normal: PermGroup, most_points: int | None = None) -> Map:
    """Its kernel is `normal`. The points are 1, 2, …; but G/1 keeps those of G."""
    group.require_subgroup(normal)
    normal = normal.on(group.domain)
    if not is_normal(group, normal):
        raise InputError("The subgroup is not normal, so there is no quotient by it.")
    if normal.order() == 1:
        return Restriction(group, group.points, relabel=False)
    index = group.order() // normal.order()
    if index <= MOST_COSETS:
        return labelled_action(group, coset_rows(group, normal), None)
    images, kernel, most_points = identity_rows(len(group.rows), 0), group, most_points or MOST_POINTS
    while True:
        progress.current().report("Finding an action of the quotient")
        subgroup = _times_stabiliser(group, normal, _telling_points(kernel, normal))
        subgroup = _enlarged(group, subgroup, kernel)
        if images.shape[1] + group.order() // subgroup.order() > most_points:
            raise LimitReached(
                f"The quotient has order {shortened(index)}, and no action of it on at most "
                f"{grouped(most_points)} points was found."
            )
        images = side_by_side(images, coset_rows(group, subgroup))
        phi = labelled_action(group, images, None)
        if (kernel := phi.kernel()).order() == normal.order():
            return phi


def _telling_points(kernel: PermGroup, normal: PermGroup) -> list[int]:
    """The shortest start of the kernel's base that has more images under it, less the needless points."""
    levels = kernel.table_from(np.arange(kernel.degree, dtype=np.int32)).levels
    base = [level.point for level in levels]
    sizes = {level.point: level.size for level in normal.table_from(base).levels}
    points = base[: 1 + next(k for k, level in enumerate(levels) if level.size > sizes.get(level.point, 1))]
    for point in points[:-1]:
        fewer = [other for other in points if other != point]
        if _image_count(kernel, fewer) > _image_count(normal, fewer):
            points = fewer
    return points


def _stabiliser(group: PermGroup, points: list[int]) -> PermGroup:
    return group.stabiliser(group.points[point] for point in points)


def _image_count(group: PermGroup, points: list[int]) -> int:
    return group.order() // _stabiliser(group, points).order()


def _times_stabiliser(group: PermGroup, normal: PermGroup, points: list[int]) -> PermGroup:
    stabiliser = _stabiliser(group, points)

    def sample(count: int, rng: Random) -> Ints:
        return products(normal.sampler()(count, rng), stabiliser.sampler()(count, rng))

    order = stabiliser.order() * _image_count(normal, points)
    return of_order(group, order, sample)


def _enlarged(group: PermGroup, subgroup: PermGroup, kernel: PermGroup) -> PermGroup:
    """By each generator in turn that leaves the kernel outside, while it has more cosets than G points."""
    for row in group.rows:
        if group.order() <= subgroup.order() * len(group.moved_places):
            break
        if not subgroup.table.contains(row):
            rows = np.concatenate([subgroup.rows, row[np.newaxis]])
            larger = PermGroup(group.domain, (default_names(len(rows)), rows))
            subgroup = subgroup if larger.holds(kernel.rows) else larger
    return subgroup
