"""A class of homomorphisms. It is light, since a list may hold a million."""

from typing import Any

from permscope.chains.group import PermGroup
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.points import Ints
from permscope.presented.enumeration import NotDecided
from permscope.presented.group import PresentedGroup, Size
from permscope.presented.maps import ToPermutations, to_permutations

Source = PermGroup | PresentedGroup


def decided_order(source: Source) -> Size | None:
    try:
        return source.order()
    except NotDecided:
        return None


class MapFamily:
    """What the classes of one list share. Each keeps only a key, which here is its images' rows."""

    def __init__(self, source: Source, target: PermGroup) -> None:
        self.source, self.target, self.target_order = source, target, target.order()

    @once
    def source_order(self) -> Size | None:
        return decided_order(self.source)

    def rows(self, key: Any) -> Ints:
        rows: Ints = key
        return rows

    def image_order(self, key: Any) -> int:
        """A table's order is a lower bound, so one that reaches either group's needs no proof."""
        image = PermGroup(self.target.domain, (self.source.names, self.rows(key)))
        bounds = (self.target_order, self.source.order() if isinstance(self.source, PermGroup) else None)
        return image.probable_order() if image.probable_order() in bounds else image.order()


class HomomorphismClass:
    """`size` maps that differ by a conjugation in the target. The rest speaks of one of them."""

    __slots__ = ("_family", "_image_order", "_key", "_map", "size")

    def __init__(self, family: MapFamily, size: int, key: Any) -> None:
        self._family, self.size, self._key = family, size, key
        self._image_order = 0
        self._map: Map | ToPermutations | None = None

    @property
    def images(self) -> list[Perm]:
        """One for each of the source's generators."""
        return list(map(self._family.target.decode, self._family.rows(self._key)))

    @property
    def image_order(self) -> int:
        self._image_order = self._image_order or self._family.image_order(self._key)
        return self._image_order

    @property
    def is_onto(self) -> bool:
        return self.image_order == self._family.target_order

    @property
    def is_one_to_one(self) -> bool | None:
        """None if the order of a presented source is not decided."""
        order = self._family.source_order
        return None if order is None else order <= self._family.target_order and self.image_order == order

    @property
    def map(self) -> Map | ToPermutations:
        if self._map is None:
            self._map = to_permutations(self._family.source, self.images)
        return self._map
