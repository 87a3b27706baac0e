"""What a lifted class keeps: a class of the image, and one number for each layer. The rest is made again."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from permscope._native.fibre import row_at
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import side_by_side
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.lifting_step import Centralised, ClassesOver
from permscope.maps.map import Map
from permscope.points import Ints, identity_row
from permscope.sections.section import AbelianSection

_NOTHING = np.empty(0, dtype=np.int32)


class ClassRoot(NamedTuple):
    """A class of the group modulo all the layers."""

    group: PermGroup
    layers: list[AbelianSection]
    latest: "dict[int, tuple[ClassPath, Ints]]"  # for each depth, the last row that was made; roots share it
    row: Ints
    image: tuple[Map, ConjugacyClass] | None  # if the layers are not the whole group

    @staticmethod
    def of_each(
        group: PermGroup, layers: list[AbelianSection], phi: Map | None, top_classes: Iterable[ConjugacyClass]
    ) -> "Iterator[ClassRoot]":
        whole = ClassRoot(group, layers, {}, identity_row(group.degree), None)
        if phi is None:
            return iter([whole])
        return (
            whole._replace(row=phi.lift_rows(top.row[np.newaxis])[0], image=(phi, top)) for top in top_classes
        )

    def centralised(self) -> Centralised:
        none = _NOTHING.reshape(0, len(self.row))
        if self.image is None:
            return Centralised(self.row, 1, none, 1, none, _NOTHING)
        phi, top = self.image
        images = top.centraliser().rows
        tops = side_by_side(phi.lift_rows(images), images)
        return Centralised(self.row, top.size, tops, top.group.order() // top.size, none, _NOTHING)


class ClassPath:
    """A class modulo the bottom of the first `depth` layers: the orbit of `point`, over the class `above`."""

    __slots__ = ("above", "depth", "free", "is_identity", "point", "root")

    def __init__(
        self, root: ClassRoot, above: "ClassPath | None" = None, free: Ints = _NOTHING, point: int = 0
    ) -> None:
        self.root, self.above, self.free, self.point = root, above, free, point
        self.depth: int = 0 if above is None else above.depth + 1
        if above is None:
            self.is_identity = root.image is None or root.image[1].order == 1
        else:
            self.is_identity = above.is_identity and point == 0

    def row(self) -> Ints:
        """Neighbours in the list share most of their paths, and so most of the work."""
        layers, latest, row = self.root.layers, self.root.latest, self.root.row
        steps, path = [], self
        while path.above is not None:
            if (known := latest.get(path.depth)) is not None and known[0] is path:
                row = known[1]
                break
            steps.append(path)
            path = path.above
        for path in reversed(steps):
            row = row_at(layers[path.depth - 1].compiled, row, path.free, path.point)
            latest[path.depth] = path, row
        return row.copy()

    def centraliser(self) -> PermGroup:
        """Of `row()`, once the path has gone through every layer."""
        group, rng = self.root.group, seeded()
        points, path = [], self
        while path.above is not None:
            points.append(path.point)
            path = path.above
        found = self.root.centralised()
        for layer, point in zip(self.root.layers, reversed(points), strict=True):
            over = ClassesOver(found, layer)
            [(_, size)] = over.orbits(only=point)
            found = over.centralised(size, rng)
        sample = build.product_sampler(np.concatenate([found.tops[:, : group.degree], found.sequence]))
        table = build.table_of_order(group.order() // found.size, sample, group.point_order, rng)
        return PermGroup(group.domain, table=table)


class LiftedClass(ConjugacyClass):
    """The last step of its path is kept in itself, so that a long list has one object for each class."""

    def __init__(self, size: int, above: ClassPath, free: Ints, point: int) -> None:
        self.group, self.size = above.root.group, size
        self._above, self._free, self._point = above, free, point

    @property
    def row(self) -> Ints:
        return row_at(self._above.root.layers[-1].compiled, self._above.row(), self._free, self._point)

    def _find_centraliser(self) -> PermGroup:
        return ClassPath(self._above.root, self._above, self._free, self._point).centraliser()
