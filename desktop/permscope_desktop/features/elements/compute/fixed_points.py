"""Every point with its orbit and its stabiliser, and Burnside's count of the orbits by fixed points."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, stack
from permscope.numbers import rough
from permscope.perm import encode_all
from permscope.points import Ints, Point
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.geometry import with_piece
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.features.elements.compute.class_lines import SORTABLE, class_selection
from permscope_desktop.features.elements.compute.class_list import ClassList
from permscope_desktop.features.elements.compute.lines import (
    ShownLine,
    ShownValue,
    element_value,
    number_value,
    rows_value,
    typed_form,
)
from permscope_desktop.features.elements.compute.listing import fixed_points_value
from permscope_desktop.features.elements.compute.sums import in_sum, written_mean

POINT_COLUMNS = {
    "Point": "One of the points that the group acts on.",
    "Orbit": "The points to which the group can move it.",
    "Length": "How many points its orbit has.",
    "Stabiliser order": "How many elements fix it. Times the orbit's length, this is the group's order.",
    "Stabiliser": "The elements that fix it: all of them in { }, or generators in < >.",
}
FIXED_COLUMNS = {
    "Class of": SORTABLE["Representative"],
    "Fixed points": "The points that this member leaves in place. Every member fixes as many.",
    "Size": SORTABLE["Size"],
    "Each fixes": "How many points each member leaves in place.",
    "Product": "The size of the class times the number that each member fixes.",
}

_LISTED_ORDER = 12
_ORBIT_SHOWN = 8
_KEPT_ORBITS = 8


class PointLines:
    """An orbit's first point has its stabiliser found, and those of the others are conjugates of that."""

    def __init__(self, explored: Explored) -> None:
        self.explored, group = explored, explored.group
        self._lengths = np.bincount(group.roots, minlength=1)
        self._found: Cache[tuple[PermGroup, Ints]] = Cache(_KEPT_ORBITS)
        self.orbit_count = int(np.count_nonzero(self._lengths))
        self.places = group.domain.index

    def __len__(self) -> int:
        return self.explored.group.degree

    @property
    def summary(self) -> str:
        if not len(self):
            return "The group has no points."
        order = rough(self.explored.group.order())
        lying = f"{counted(len(self), 'point')} in {counted(self.orbit_count, 'orbit')}"
        return f"{lying}. For each point, the orbit's length × the stabiliser's order = {order}."

    def point(self, place: int) -> Point:
        return self.explored.group.points[place]

    def line(self, place: int) -> ShownLine:
        explored, group, point = self.explored, self.explored.group, self.point(place)
        orbit = np.flatnonzero(group.roots == group.roots[place]).astype(np.int32)
        order, name = group.order() // len(orbit), with_piece(explored.geometry, point)
        values = (
            ShownValue(name, partial(str, point)),
            ShownValue(self._braced(orbit, _ORBIT_SHOWN), partial(self._braced, orbit, len(orbit))),
            number_value(len(orbit)),
            number_value(order),
            self._stabiliser(place, order),
        )
        return ShownLine(values, selection=Selection(f"Point {point}", (point,), explored.geometry))

    def _braced(self, orbit: Ints, most: int) -> str:
        return f"{{{points_text(self.explored.group.domain.labels_at(orbit[: most + 1]), most)}}}"

    def _stabiliser(self, place: int, order: int) -> ShownValue:
        explored, group = self.explored, self.explored.group
        if order == group.order():
            return ShownValue("the whole group", tone="muted", is_prose=True)
        root = int(group.roots[place])
        rebased, rows = self._found.get(root, partial(self._at_root, root))
        rows = conjugates(rows, rebased.table.levels[0].representative(place))
        if order > _LISTED_ORDER:
            return rows_value(explored, rows, "<>")
        members = sorted(rows, key=lambda row: natural_key(explored, group.decode(row)))
        return rows_value(explored, stack(members, group.degree))

    def _at_root(self, root: int) -> tuple[PermGroup, Ints]:
        """The group with this first base point, and its stabiliser's members, or if many its generators."""
        group = self.explored.group
        rebased = PermGroup(group.domain, table=group.table_from([root]))
        stabiliser = rebased.stabiliser([self.point(root)])
        if stabiliser.order() > _LISTED_ORDER:
            return rebased, stabiliser.rows
        return rebased, encode_all(list(stabiliser.elements()), group.domain)


def list_points(proven: Proven) -> PointLines:
    return PointLines(proven.explored)


@dataclass(frozen=True, eq=False)
class FixedLines:
    """Without all the classes there is no `working`."""

    classes: ClassList
    working: str

    @property
    def explored(self) -> Explored:
        return self.classes.explored

    def __len__(self) -> int:
        return len(self.classes.usual)

    def line(self, place: int) -> ShownLine:
        explored, number = self.explored, self.classes.usual[place]
        element, (size, fixed) = self.classes.representative(number), _term(self.classes, number)
        name, numbers = element_value(explored, element), map(number_value, (size, fixed, size * fixed))
        values = (name, fixed_points_value(explored, element), *numbers)
        return ShownLine(values, element, typed_form(name), class_selection(explored, element))


def _term(classes: ClassList, number: int) -> tuple[int, int]:
    found = classes.ranked.classes[number]
    return found.size, found.group.degree - found.cycle_type.moved


def count_fixed(classes: ClassList) -> FixedLines:
    if not classes.ranked.is_complete:
        return FixedLines(classes, "")
    terms, order = (
        [_term(classes, number) for number in classes.usual.tolist()],
        classes.explored.group.order(),
    )
    total = sum(size * fixed for size, fixed in terms)
    mean = written_mean(terms, lambda term: f"{in_sum(term[0])}×{in_sum(term[1])}", total, order)
    return FixedLines(classes, f"{mean} orbit{'s' * (total != order)}")
