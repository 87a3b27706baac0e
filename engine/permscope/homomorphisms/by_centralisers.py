"""The maps to a target that is too large to list. Each image is taken up to the centraliser C of the earlier.

If the relations say how a generator conjugates the earlier ones, and t does that to their images, its image
lies in the coset Ct. There C's orbits are classes of ⟨C, t⟩, since that group is C⟨x⟩ for each x in Ct.
Otherwise the target's classes of a fitting order are listed, and C acts on the members that pass.
"""

from collections.abc import Callable, Iterator
from itertools import islice
from math import gcd, prod
from typing import NamedTuple

import numpy as np

from permscope import progress
from permscope._native.rows import inverse
from permscope.chains.closure import is_abelian
from permscope.chains.generating import few_generators
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, orbit_roots, stack
from permscope.conjugacy.classes import classes_of
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.errors import LimitReached
from permscope.homomorphisms.found_class import HomomorphismClass, MapFamily
from permscope.homomorphisms.program import ProgramLevel, RelationProgram
from permscope.isomorphism.abelian import abelian_basis
from permscope.numbers import rough
from permscope.perm import encode_all, row_order, row_power
from permscope.points import Ints, identity_row
from permscope.search.problems import centraliser, conjugating_element
from permscope.word import default_names

MOST_LISTED_ENTRIES = 1 << 26
"""Of one class: its size times the number of points."""

_BATCH = 256
_PIECE = 1 << 15  # rows between two checks for cancelling
_BYTES_A_KEY = 120


class _ImageOrbit(NamedTuple):
    row: Ints
    size: int
    centraliser: Callable[[], PermGroup] | None = None


def fitting_classes(group: PermGroup, period: int) -> Iterator[ConjugacyClass]:
    watcher = progress.current()
    for each in classes_of(group):
        watcher.check()
        if not period % each.order:
            yield each


class CentraliserSearch:
    def __init__(self, family: MapFamily, program: RelationProgram) -> None:
        self._family, self._program, self._target = family, program, family.target
        self._trial, self._is_abelian = program.on_rows(self._target.degree), is_abelian(self._target)
        self._members: dict[ConjugacyClass, Ints] = {}

    def classes(self) -> Iterator[HomomorphismClass]:
        """Depth first. `groups` has the centraliser of each start of the images."""
        program, target, watcher = self._program, self._target, progress.current()
        groups, searches = [target], [self._orbits([target])]
        while searches:
            watcher.report("Finding the homomorphisms")
            if (orbit := next(searches[-1], None)) is None:
                del groups[-1], searches[-1]
            elif len(groups) == len(program.levels):
                size = target.order() // groups[-1].order() * orbit.size
                rows = program.source_images(self._trial, orbit.row[np.newaxis])
                yield HomomorphismClass(self._family, size, rows)
            else:
                self._passing(program.levels[len(groups) - 1], orbit.row[np.newaxis])
                groups.append(self._centraliser(groups[-1], orbit))
                searches.append(self._orbits(groups.copy()))

    def _centraliser(self, group: PermGroup, orbit: _ImageOrbit) -> PermGroup:
        if orbit.size == 1:
            return group
        found = orbit.centraliser() if orbit.centraliser else centraliser(group, [group.decode(orbit.row)])
        return found.on(group.domain)

    def _passing(self, level: ProgramLevel, rows: Ints) -> Ints:
        return rows[self._trial.passing(level.start, level.end, rows, progress.current())]

    def _orbits(self, groups: list[PermGroup]) -> Iterator[_ImageOrbit]:
        level, acting = self._program.levels[len(groups) - 1], groups[-1]
        if self._is_abelian:
            return self._single_elements(level)
        if acting is self._target:
            return self._in_coset(level, acting, identity_row(acting.degree))
        if level.conjugates is None:
            return self._in_listed_classes(level, acting)
        carrier = self._carrier(level.conjugates, groups)
        return iter(()) if carrier is None else self._in_coset(level, acting, carrier)

    def _single_elements(self, level: ProgramLevel) -> Iterator[_ImageOrbit]:
        """In an abelian target the elements of a fitting order are a subgroup."""
        target, rows, orders = self._target, [], []
        for row in target.kept(abelian_basis):
            orders.append(gcd(order := row_order(row), level.period))
            rows.append(row_power(row, order // orders[-1]))
        elements = PermGroup.generated_by(list(map(target.decode, rows)), order=prod(orders)).elements()
        while batch := list(islice(elements, _BATCH)):
            for row in self._passing(level, encode_all(batch, target.domain)):
                yield _ImageOrbit(row, 1)

    def _carrier(self, wanted: list[int], groups: list[PermGroup]) -> Ints | None:
        """It takes the earlier images to the `wanted` values. Its inverse is found image by image."""
        images = self._trial.values([level.start for level in self._program.levels[: len(wanted)]])
        back = identity_row(self._target.degree)
        for image, goal, group in zip(images, self._trial.values(wanted), groups, strict=False):
            moved = conjugates(goal[np.newaxis], back)[0]
            if not np.array_equal(moved, image):
                if (step := conjugating_element(group, group.decode(moved), group.decode(image))) is None:
                    return None
                back = group.member_row(step).take(back)
        return inverse(back)

    def _in_coset(self, level: ProgramLevel, acting: PermGroup, carrier: Ints) -> Iterator[_ImageOrbit]:
        whole, back = acting, inverse(carrier)
        if not acting.table.contains(carrier):
            rows = stack([*acting.rows, carrier], acting.degree)
            whole = PermGroup(acting.domain, (default_names(len(rows)), rows))
        for each in fitting_classes(whole, level.period):
            row = each.row
            if len(self._passing(level, row[np.newaxis])) and acting.table.contains(back.take(row)):
                yield _ImageOrbit(row, each.size, each.centraliser if whole is acting else None)

    def _in_listed_classes(self, level: ProgramLevel, acting: PermGroup) -> Iterator[_ImageOrbit]:
        generators, base = few_generators(acting, 3), self._target.table.base
        for each in fitting_classes(self._target, level.period):
            if each not in self._members:
                self._members[each] = _members(each, sum(rows.nbytes for rows in self._members.values()))
            if not len(rows := self._passing(level, self._members[each])):
                continue
            places = {key: place for place, key in enumerate(_keys(rows, base))}
            moves = [[places[key] for key in _keys(rows, base, by)] for by in generators]
            roots = orbit_roots(np.array(moves, dtype=np.int32).reshape(len(moves), len(rows)))
            leaders, sizes = np.unique(roots, return_counts=True)
            yield from map(_ImageOrbit, rows[leaders], sizes.tolist())


def _keys(rows: Ints, base: list[int], by: Ints | None = None) -> Iterator[bytes]:
    """The base images of the rows, or of their conjugates."""
    columns = base if by is None else inverse(by)[base]
    for start in range(0, len(rows), _PIECE):
        progress.current().check()
        images = rows[start : start + _PIECE].take(columns, axis=1)
        yield from (images if by is None else by.take(images)).view(f"V{4 * len(base)}").ravel().tolist()


def _members(found: ConjugacyClass, held: int) -> Ints:
    group, watcher = found.group, progress.current()
    if found.size * group.degree > MOST_LISTED_ENTRIES:
        raise LimitReached(
            f"To find more maps, {rough(found.size)} elements of order {found.order} in the target would "
            "have to be tried one by one, which is too many."
        )
    watcher.require_memory(held + found.size * (4 * group.degree + _BYTES_A_KEY), "Listing the images to try")
    rows, base = np.empty((found.size, group.degree), dtype=np.int32), group.table.base
    rows[0], done, generators = found.row, 0, few_generators(group, 2)
    seen = set(_keys(rows[:1], base))
    while (count := len(seen)) < found.size:
        watcher.report("Listing the images to try", count, found.size)
        piece = rows[done : min(count, done + _PIECE)]
        for by in generators:
            keys = list(_keys(piece, base, by))
            new = [place for place, key in enumerate(keys) if key not in seen]
            rows[len(seen) : len(seen) + len(new)] = conjugates(piece[new], by)
            seen.update(keys)
        done += len(piece)
    return rows
