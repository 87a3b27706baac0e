"""A small quotient of a group, with its elements as numbers and a table of their products."""

import numpy as np

from permscope.chains.group import PermGroup
from permscope.chains.rows import orbit_roots
from permscope.lazy import once
from permscope.maps.by_images import labelled_action
from permscope.maps.map import Map
from permscope.points import Ints, identity_row


class SmallQuotient:
    """From the generators' regular action. An element goes by the point that it takes 0 to."""

    def __init__(self, images: Ints) -> None:
        self.images, self.order = images, images.shape[1]
        self.rows = np.tile(identity_row(self.order), (self.order, 1))  # rows[q, p] is p·q
        self.steps: dict[int, tuple[int, int]] = {}  # to each element: an earlier one, and a generator
        queue, lists = [0], images.tolist()
        for element in queue:
            for generator, image in enumerate(lists):
                if (product := image[element]) and product not in self.steps:
                    self.steps[product] = element, generator
                    self.rows[product] = images[generator].take(self.rows[element])
                    queue.append(product)
        self.inverse = self.rows.argmin(axis=1)

    def product(self, first: int, second: int) -> int:
        return int(self.rows[second, first])

    @once
    def conjugate(self) -> Ints:
        """Its entry [t, q] is t⁻¹·q·t."""
        return np.take_along_axis(self.rows, self.rows.T[self.inverse], axis=1)

    def generated_by(self, elements: Ints) -> Ints:
        return np.flatnonzero(orbit_roots(self.rows[elements]) == 0).astype(np.int32)


class QuotientMap:
    """From a group whose generators have the quotient's `images`."""

    def __init__(self, group: PermGroup, quotient: SmallQuotient) -> None:
        self.group, self.quotient = group, quotient

    @once
    def _map(self) -> Map:
        return labelled_action(self.group, self.quotient.images, None)

    def numbers(self, rows: Ints) -> Ints:
        return self._map.act(rows)[:, 0] if self.quotient.order > 1 else np.zeros(len(rows), np.int32)

    def lift(self, element: int) -> Ints:
        row = identity_row(self.group.degree)
        while element:
            element, generator = self.quotient.steps[element]
            row = row.take(self.group.rows[generator])
        return row
