"""A homomorphism of a small group, element by element: the cosets of the kernel, and their images."""

from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from permscope.chains.group import PermGroup
from permscope.errors import NotAMember
from permscope.lazy import once
from permscope.perm import Perm
from permscope_desktop.compute.cayley.products import (
    Numbering,
    Products,
    label_all,
    multiply_all,
    require_order,
)
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.wording import clipped, points_text
from permscope_desktop.document.recipes import Quotient
from permscope_desktop.features.map.compute.views import MOST_DRAWN

MOST_MISSED = 40
"""So many elements outside the image are drawn. More are only counted."""

_LETTERS = 40
_LISTED = 6


class MapSide(IntEnum):
    SOURCE = 0
    QUOTIENT = 1
    TARGET = 2


class MapSpot(NamedTuple):
    """An element of one side. With a `column`, it is the row of a cell in that side's table."""

    side: MapSide
    element: int
    column: int | None = None


@dataclass(frozen=True, eq=False)
class Fibres:
    """Element x of the `source` lies in coset `cosets[x]`, and maps to the `target` element of that number.

    Coset 0 is the kernel, whose name is `letter`. After the image, `target` lists the elements that are not
    hit, or else `unlisted` counts them. `labels` has those of each `MapSide`.
    """

    source: Products
    cosets: Numbering
    target: Products
    unlisted: int
    labels: tuple[tuple[str, ...], tuple[str, ...], tuple[str, ...]]
    letter: str
    operators: tuple[str, str]

    @property
    def coset_count(self) -> int:
        return len(self.labels[MapSide.QUOTIENT])

    @property
    def kernel_order(self) -> int:
        return len(self.source) // self.coset_count

    @property
    def missed(self) -> int:
        return len(self.target) - self.coset_count + self.unlisted

    @once
    def members(self) -> Numbering:
        """A row for each coset."""
        return np.argsort(self.cosets, kind="stable").reshape(self.coset_count, -1)

    def table(self, side: MapSide) -> NDArray[np.int16]:
        size = len(self.labels[side])
        return self.source.table if side is MapSide.SOURCE else self.target.table[:size, :size]

    def colours(self, side: MapSide) -> Numbering:
        """The coset of each element. Those that are not hit have `coset_count`."""
        if side is MapSide.SOURCE:
            return self.cosets
        return np.minimum(np.arange(len(self.labels[side])), self.coset_count)

    def element_at(self, spot: MapSpot) -> int:
        return spot.element if spot.column is None else int(self.table(spot.side)[spot.element, spot.column])

    def coset_at(self, spot: MapSpot) -> int | None:
        coset = int(self.colours(spot.side)[self.element_at(spot)])
        return coset if coset < self.coset_count else None

    def spots_of(self, subject: Perm | PermGroup, side: MapSide) -> list[MapSpot]:
        """There are none for what is not in the picture."""
        products = self.source if side is MapSide.SOURCE else self.target
        try:
            if isinstance(subject, Perm):
                return [MapSpot(side, products.number(subject))]
            return [MapSpot(side, element) for element in products.members(subject).tolist()]
        except NotAMember:
            return []

    def describe(self, spot: MapSpot) -> str:
        """What maps to what."""
        side, row, column = spot
        if column is not None:
            product = self._equation(side, row, column)
            if side is MapSide.TARGET:
                return product
            row, column = self.colours(side)[[row, column]]
            return f"{product}   ↦   {self._equation(MapSide.TARGET, row, column)}"
        label, coset = self._label(side, row), self.coset_at(spot)
        if coset is None:
            return f"Nothing maps to {label}: it is not in the image."
        name, image = self._label(MapSide.QUOTIENT, coset), self._label(MapSide.TARGET, coset)
        members = [self._label(MapSide.SOURCE, x) for x in self.members[coset]]
        if len(members) == 1:
            return f"{members[0]} ↦ {image}, and no other element maps there."
        fibre = f"{'coset' if coset else 'kernel'} {name} = {{{points_text(members, _LISTED)}}}"
        if side is MapSide.SOURCE:
            return f"{label} ↦ {image}, as does all of {'its' if coset else 'the'} {fibre}."
        return f"The {fibre} ↦ {image}."

    def _label(self, side: MapSide, element: int) -> str:
        return clipped(self.labels[side][element], _LETTERS)

    def _equation(self, side: MapSide, row: int, column: int) -> str:
        x, y, z = (self._label(side, each) for each in (row, column, self.table(side)[row, column]))
        return f"{x} {self.operators[side is MapSide.TARGET]} {y} = {z}"


def find_fibres(result: MapSummary) -> Fibres:
    explored, picked = result.explored, result.picked
    require_order(explored.group, MOST_DRAWN, "map")
    image, source = explored.image(picked), multiply_all(explored.group, explored.right_to_left)
    source = source.among(np.array([*map(source.number, _as_listed(explored, source.elements))]))
    cosets = source.left_cosets(source.members(picked.phi.kernel()))
    firsts = np.unique(cosets, return_index=True)[1]
    images = tuple(picked.phi.apply(source.elements[x]) for x in firsts)
    missed = picked.codomain.order() - len(images) if picked.codomain else 0
    if picked.codomain and 0 < missed <= MOST_MISSED:
        target, missed = _image_first(image, picked.codomain, images), 0
    else:
        target = Products(images, cosets[source.table[np.ix_(firsts, firsts)]].astype(np.int16))
    labels, letter = label_all(explored, source.elements), kernel_letter(result)
    names = _coset_names(labels, cosets, letter, explored.writer.operator)
    written = labels, names, label_all(image, target.elements)
    return Fibres(
        source, cosets, target, missed, written, letter, (explored.writer.operator, image.writer.operator)
    )


def kernel_letter(result: MapSummary) -> str:
    """A quotient's kernel is N everywhere."""
    return "N" if isinstance(result.picked.pick, Quotient) else "K"


def _as_listed(explored: Explored, elements: tuple[Perm, ...] | set[Perm]) -> list[Perm]:
    return sorted(sorted(elements, key=str), key=partial(natural_key, explored))


def _image_first(image: Explored, codomain: PermGroup, images: tuple[Perm, ...]) -> Products:
    whole = multiply_all(codomain, image.right_to_left)
    others = _as_listed(image, set(whole.elements) - set(images))
    return whole.among(np.array([*map(whole.number, (*images, *others))]))


def _coset_names(labels: tuple[str, ...], cosets: Numbering, letter: str, operator: str) -> tuple[str, ...]:
    """Each after its shortest member, as a quotient's own terms are."""
    names = [letter]
    for coset in range(1, cosets.max() + 1):
        member = min((labels[x] for x in np.flatnonzero(cosets == coset)), key=lambda text: (len(text), text))
        names.append(member + ("+" if operator == "+" else "·" * member[-1].isupper()) + letter)
    return tuple(names)
