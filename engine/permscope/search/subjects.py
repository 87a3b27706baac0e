"""What is searched for: a colouring, some elements, or a subgroup, each up to renaming the points."""

from collections.abc import Sequence

import numpy as np

from permscope._native.rows import inverse
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import conjugates, orbit_roots
from permscope.points import Ints, identity_row
from permscope.search.backtrack import Invariants, SearchSubject

_WORDS = 6
_MOST_SQUARINGS = 8  # rows of each permutation, when there are several


class Colouring(SearchSubject):
    """Colours are numbers below the degree."""

    def __init__(self, colours: Ints) -> None:
        self.colours = colours

    def facts(self, depth: int, row: Ints, target: SearchSubject) -> Invariants | None:
        assert isinstance(target, Colouring)
        return None if depth else Invariants.of(len(row), colourings=[target.colours])

    def is_taken(self, row: Ints, target: SearchSubject) -> bool:
        assert isinstance(target, Colouring)
        return bool((target.colours.take(row) == self.colours).all())

    def first_points(self) -> Ints:
        """The rarest colours first."""
        return np.lexsort((self.colours, np.bincount(self.colours)[self.colours])).astype(np.int32)


class ElementList(SearchSubject):
    """A list of permutations, under conjugation."""

    def __init__(self, rows: Ints) -> None:
        self.rows = rows

    def facts(self, depth: int, row: Ints, target: SearchSubject) -> Invariants | None:
        assert isinstance(target, ElementList)
        if depth:
            return None
        return _facts_of(
            list(target.rows), [orbit_roots(target.rows), *target._cycles_of_products()], len(row)
        )

    def _cycles_of_products(self) -> list[Ints]:
        """The same words on both sides. Their cycles tell apart most points of a transitive group."""
        pool = build.product_sampler(self.rows)(_WORDS, seeded()) if len(self.rows) > 1 else ()
        return [orbit_roots(row[np.newaxis]) for row in pool]

    def is_taken(self, row: Ints, target: SearchSubject) -> bool:
        assert isinstance(target, ElementList)
        return bool((conjugates(self.rows, row) == target.rows).all())

    def first_points(self) -> Ints:
        return telling_orbits_first(orbit_roots(self.rows))


class SearchedSubgroup(SearchSubject):
    """A group H, under conjugation.

    A solution takes the stabiliser of the known points to the stabiliser of their images, so its orbits
    are facts. And once the images of a base B of H and of Bʰ are known, so is the conjugate of h.
    """

    def __init__(self, group: PermGroup) -> None:
        self.group = group
        self._point_order = telling_orbits_first(group.roots)
        self._table = group.table_from(self._point_order)
        self._fixed: Sequence[Ints] = ()
        self._stabilisers: dict[tuple[int, bool], tuple[bytes, Table]] = {}
        self._rebased: tuple[bytes, Table] | None = None

    def first_points(self) -> Ints:
        """B, then each Bʰ, starting with the generators that move the fewest base points."""
        base = np.array(self._table.base, dtype=np.int32)
        return np.concatenate(
            [base, build.all_labels(self._table).take(base, axis=1).ravel(), self._point_order]
        )

    def prepare(self, fixed: Sequence[Ints]) -> None:
        self._fixed, identity = fixed, identity_row(self.group.degree)
        self._orders = [self._stabiliser(depth, identity, self).order for depth in range(len(fixed))]
        known_at = np.empty_like(identity)
        known_at[np.concatenate(fixed)] = np.repeat(np.arange(len(fixed)), list(map(len, fixed)))
        self._base = np.array(self.group.table_from(np.concatenate(fixed)).base, dtype=np.int32)
        generators = build.all_labels(self._table)
        images = np.concatenate(
            [generators.take(self._base, axis=1), np.tile(self._base, (len(generators), 1))], 1
        )
        depths = known_at[images].max(axis=1, initial=0)
        self._settled = [generators[depths == depth] for depth in range(len(fixed))]

    def facts(self, depth: int, row: Ints, target: SearchSubject) -> Invariants | None:
        assert isinstance(target, SearchedSubgroup)
        partitions = [] if depth else [target.group.roots]
        if self._orders[depth] < (self._orders[depth - 1] if depth else self.group.order()):
            stabiliser = self._stabiliser(depth, row, target)
            if stabiliser.order != self._orders[depth]:
                return None
            partitions.append(orbit_roots(build.all_labels(stabiliser)))
        images = [self._conjugate(element, row, target) for element in self._settled[depth]]
        known = [image for image in images if image is not None]
        if len(known) < len(images) or not (known or partitions):
            return None
        return _facts_of(known, partitions, len(row))

    def is_taken(self, row: Ints, target: SearchSubject) -> bool:
        assert isinstance(target, SearchedSubgroup)
        return target.group.holds(conjugates(self.group.rows, row))

    def _stabiliser(self, depth: int, row: Ints, target: "SearchedSubgroup") -> Table:
        """The target's stabiliser of the images of the points known at `depth`. The last path is kept."""
        table = target._table
        for step in range(depth + 1):
            points = row.take(self._fixed[step])
            kept = self._stabilisers.get((step, target is self))
            if kept is None or kept[0] != points.tobytes():
                if len(table) and len(points):
                    order = build.starting_with(points, target._point_order)
                    table = build.split(build.rebased(table, order, seeded()), points)[1]
                self._stabilisers[step, target is self] = points.tobytes(), table
                self._stabilisers.pop((step + 1, target is self), None)
            else:
                table = kept[1]
        return table

    def _conjugate(self, element: Ints, row: Ints, target: "SearchedSubgroup") -> Ints | None:
        """The target's only element that can be the conjugate: it agrees with `element^row` on a base."""
        base = row.take(self._base)
        if target._rebased is None or target._rebased[0] != base.tobytes():
            target._rebased = base.tobytes(), target.group.table_from(base)
        table, wanted = target._rebased[1], conjugates(element[np.newaxis], row)[0]
        residue, reached = table.sift(wanted)
        return (
            wanted.take(inverse(residue)) if reached == len(table) and table.base == base.tolist() else None
        )


def telling_orbits_first(roots: Ints) -> Ints:
    """The points orbit by orbit: first those of a rare length, the longer before the shorter."""
    lengths = np.bincount(roots, minlength=1)[roots]
    alike = np.bincount(lengths, minlength=1)[lengths] // lengths
    return np.lexsort((roots, -lengths, alike, lengths == 1)).astype(np.int32)


def _facts_of(rows: list[Ints], partitions: list[Ints], degree: int) -> Invariants:
    """With the squares of squares, news goes round a cycle in one round."""
    powers = []
    for row in rows:
        longest = int(np.bincount(orbit_roots(row[np.newaxis]), minlength=1).max())
        for _ in range(min((longest - 1).bit_length(), _MOST_SQUARINGS if len(rows) > 4 else 32) or 1):
            powers.append(row)
            row = row.take(row)
    return Invariants.of(degree, permutations=powers, partitions=partitions)
