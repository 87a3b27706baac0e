"""A faithful action on fewer points has the same classes, and they are cheaper to find there."""

from collections.abc import Callable, Iterator
from functools import partial
from math import isqrt
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.level import Level
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.partitions import block_tower
from permscope.chains.rows import orbit_roots
from permscope.conjugacy.element_class import ClassesOf, ConjugacyClass
from permscope.lazy import once
from permscope.maps.by_images import labelled_action
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.points import Domain, Ints
from permscope.structure.cycle_types import CycleType

_MOST_SUBORBITS = 200
_TRIED_SUBORBITS = 2
_UNIFORM_ROWS = 6


class SmallerAction:
    """`make_map` gives the isomorphism from the group onto `image`."""

    def __init__(self, group: PermGroup, image: PermGroup, make_map: Callable[[], Map]) -> None:
        self.group, self.image, self._make_map = group, image, make_map
        self.keeps_cycles = len(image.moved_places) == len(group.moved_places)

    @once
    def map(self) -> Map:
        return self._make_map()

    def classes(self, classes_of: ClassesOf) -> Iterator[ConjugacyClass]:
        return (_PulledBack(self, found) for found in classes_of(self.image))


class _PulledBack(ConjugacyClass):
    def __init__(self, action: SmallerAction, image: ConjugacyClass) -> None:
        self.group, self.size, self._action, self._image = action.group, image.size, action, image

    @property
    def row(self) -> Ints:
        row: Ints = self._action.map.lift_rows(self._image.row[np.newaxis])[0]
        return row

    @property
    def cycle_type(self) -> CycleType:
        return self._image.cycle_type if self._action.keeps_cycles else super().cycle_type

    @property
    def order(self) -> int:
        return self._image.order

    def _find_centraliser(self) -> PermGroup:
        rows = self._action.map.lift_rows(self._image.centraliser().rows)
        return PermGroup.generated_by(
            list(map(self.group.decode, rows)), order=self.group.order() // self.size
        )


def faithful_restriction(restriction: Restriction) -> SmallerAction:
    return SmallerAction(restriction.source, restriction.image(), lambda: restriction)


def on_moved_points(group: PermGroup) -> SmallerAction:
    return faithful_restriction(Restriction(group, group.domain.labels_at(group.moved_places)))


def numbered_group(rows: Ints) -> PermGroup:
    """What the rows generate, on the points 1, 2, …"""
    return PermGroup(Domain.numbered(rows.shape[1]), ([f"s{place + 1}" for place in range(len(rows))], rows))


class BlockLevel(NamedTuple):
    rows: Ints  # the generators on the blocks
    numbers: Ints  # the block of each point


def block_levels(group: PermGroup) -> list[BlockLevel]:
    """Ever larger blocks of a transitive group. Few generators mix slowly, and would let small ones slip."""
    rng = seeded()
    tower = block_tower(np.concatenate([group.rows, group.sampler()(_UNIFORM_ROWS, rng)]), rng)
    return [BlockLevel(rows[: len(group.rows)], numbers) for rows, numbers in tower][1:]


def smaller_action(group: PermGroup) -> SmallerAction | None:
    """For a transitive group. Reaching the group's order proves both the image's chain and faithfulness."""
    levels = group.kept(block_levels)
    for images in [levels[0].rows] if levels else _on_coordinates(group):
        image = numbered_group(images)
        if image.probable_order() == group.order():
            image = PermGroup(image.domain, (image.names, images), image.probable_table)
            return SmallerAction(group, image, partial(labelled_action, group, images, None))
    return None


def _on_coordinates(group: PermGroup) -> Iterator[Ints]:
    """Guesses at the natural action of a primitive group on subsets, on tuples, or on tuples of subsets.

    There the shortest suborbit joins the points that differ in one entry. A largest clique of that graph
    varies one entry in all ways, and those who are nearer to α than to some other point of such a clique
    are those who share α's entry. Whatever the group is, the action on the images of a set is an action.
    """
    top, suborbits = group.table.levels[0], orbit_roots(build.all_labels(build.cut(group.table, 1)[1]))
    lengths = np.bincount(suborbits)
    roots = np.flatnonzero(lengths > 1)
    if not 2 <= len(roots) <= _MOST_SUBORBITS:
        return
    for root in roots[np.argsort(lengths[roots], kind="stable")][:_TRIED_SUBORBITS]:
        neighbours, most = np.flatnonzero(suborbits == root).astype(np.int32), 2 * isqrt(group.degree) + 2
        if len(neighbours) > 2 * most + 2 or (sharing := _sharing(top, suborbits, neighbours)) is None:
            continue
        if (images := _on_images(group.rows, sharing, min(most, 2 * len(neighbours)))) is not None:
            yield images


def _sharing(top: Level, suborbits: Ints, neighbours: Ints) -> Ints | None:
    distance = _distances(top, suborbits, neighbours)

    def from_point(point: int) -> Ints:
        return distance.take(top.inverse_representative(point))

    common = neighbours[from_point(neighbours[0])[neighbours] == 1]
    if len(common) < 3:
        return None
    is_near = from_point(common[0])[common] <= 1
    nearer = distance < from_point(neighbours[0])
    for point in max(common[is_near], common[~is_near], key=len):
        progress.current().check()
        nearer |= distance < from_point(point)
    return np.flatnonzero(nearer).astype(np.int32)


def _distances(top: Level, suborbits: Ints, neighbours: Ints) -> Ints:
    """From the base point. They are the same along each suborbit."""
    distance, queue = np.full(len(suborbits), -1, np.int32), [top.point]
    distance[top.point] = 0
    for root in queue:
        for reached in sorted(set(suborbits[top.representative(root)[neighbours]].tolist())):
            if distance[reached] < 0:
                distance[reached] = distance[root] + 1
                queue.append(reached)
    return distance.take(suborbits)


def _on_images(rows: Ints, points: Ints, most: int) -> Ints | None:
    """The action on the orbit of an ascending set of points, unless that is longer than `most`."""
    sets, numbers, images = [points], {points.tobytes(): 0}, []
    for known in sets:
        progress.current().require_memory(8 * len(points) * len(sets), "Looking for a smaller action")
        progress.current().check()
        for image in np.sort(rows.take(known, axis=1), axis=1):
            images.append(numbers.setdefault(image.tobytes(), len(sets)))
            if images[-1] == len(sets):
                sets.append(image)
        if len(sets) > min(most, rows.shape[1] - 1):
            return None
    return np.array(images, np.int32).reshape(len(sets), len(rows)).T.copy()
