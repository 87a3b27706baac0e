"""The classes of an intransitive group, from those of its actions A and B on two sets of orbits.

By Goursat's lemma G is the set of pairs (a, b) that agree in a common quotient Q. Take classes of A and B
with members a and b over one element q, whose centralisers have the images H and K in C = C_Q(q). The
classes of G among their pairs are those of (a, bᵈ), for one d from each double coset K·d·H in C, and such a
class has |aᴬ|·|bᴮ|·|K·d·H| / |Q| members.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import zip_longest
from math import lcm
from random import Random

import numpy as np

from permscope import progress
from permscope._native.level import level_of
from permscope.chains import build
from permscope.chains.group import PermGroup
from permscope.chains.known_order import of_order
from permscope.chains.rows import classes, conjugates, identity_rows, orbit_roots, side_by_side, stack
from permscope.conjugacy.element_class import ClassesOf, ConjugacyClass
from permscope.conjugacy.small_quotient import QuotientMap, SmallQuotient
from permscope.conjugacy.smaller_actions import faithful_restriction
from permscope.lazy import once
from permscope.maps.cosets import coset_rows
from permscope.maps.restriction import Restriction
from permscope.points import Ints, identity_row
from permscope.structure.cycle_types import CycleType, gathered_type

_LARGEST_QUOTIENT = 720
_TRIED_ORBITS = 8
_MOST_PEELED = 40  # orbits; more would nest too deeply if they went one at a time


class Subdirect:
    """`parts` are two invariant sets that cover the moved points."""

    def __init__(self, group: PermGroup, *parts: Ints) -> None:
        self.group, self.parts = group, [np.sort(part) for part in parts]
        self._restrictions = [Restriction(group, group.domain.labels_at(part)) for part in self.parts]
        self.factors = [restriction.image() for restriction in self._restrictions]
        self.quotient_order = self.factors[0].order() * self.factors[1].order() // group.order()
        self.faithful = next((r for r in self._restrictions if r.kernel().order() == 1), None)
        self._double_cosets: dict[tuple[int, bytes, bytes], list[tuple[int, int]]] = {}

    @once
    def quotient(self) -> SmallQuotient:
        first, second = self._restrictions
        if self.quotient_order == 1:
            return SmallQuotient(identity_rows(len(self.group.rows), 1))
        kernel = PermGroup(first.target, table=first.graph_of(second.kernel()).image.table)
        return SmallQuotient(coset_rows(first.image(), kernel))

    @once
    def maps(self) -> list[QuotientMap]:
        return [QuotientMap(factor, self.quotient) for factor in self.factors]

    def embedded(self, side: int, rows: Ints) -> Ints:
        """One factor's rows, fixing all other points."""
        whole, part = identity_rows(len(rows), self.group.degree), self.parts[side]
        whole[:, part] = part.take(rows)
        return whole

    def classes(self, classes_of: ClassesOf) -> Iterator[ConjugacyClass]:
        if self.faithful is not None:
            return faithful_restriction(self.faithful).classes(classes_of)
        return self._direct(classes_of) if self.quotient_order == 1 else self._linked(classes_of)

    def _direct(self, classes_of: ClassesOf) -> Iterator[ConjugacyClass]:
        for first in classes_of(self.factors[0]):
            for second in classes_of(self.factors[1]):
                yield _PairedClass(self, first.size * second.size, first, second, 0)

    def _linked(self, classes_of: ClassesOf) -> Iterator[ConjugacyClass]:
        """The factors take turns, as both lists may be endless. A class meets the other's earlier ones."""
        over = [defaultdict[int, list[_OverLeader]](list) for _ in self.factors]
        for pair in zip_longest(*map(classes_of, self.factors)):
            progress.current().check()
            for side, found in enumerate(pair):
                if found is not None:
                    new = _OverLeader(found, self.maps[side])
                    over[side][new.leader].append(new)
                    for old in over[1 - side][new.leader]:
                        yield from self._paired(old, new) if side else self._paired(new, old)

    def _paired(self, first: "_OverLeader", second: "_OverLeader") -> Iterator[ConjugacyClass]:
        quotient, key = self.quotient, (first.leader, second.image, first.image)
        if key not in self._double_cosets:
            self._double_cosets[key] = _double_cosets(quotient, first.around, second.image, first.image)
        for element, count in self._double_cosets[key]:
            turn = quotient.product(quotient.product(second.turn, element), first.turn_back)
            size = first.found.size * second.found.size * count // quotient.order
            yield _PairedClass(self, size, first.found, second.found, turn)


def subdirect(group: PermGroup) -> Subdirect | None:
    """A division of the orbits in two that serves: the quotient is small, or one part is faithful."""
    orbits = sorted((orbit for orbit in classes(group.roots) if len(orbit) > 1), key=len)
    if len(orbits) < 2:
        return None
    chosen = [range(len(orbits) // 2)]
    if 2 < len(orbits) <= _MOST_PEELED:
        chosen += [range(place, place + 1) for place in range(len(orbits))][-_TRIED_ORBITS:]
    for places in dict.fromkeys(chosen):
        others = orbits[: places.start] + orbits[places.stop :]
        split = Subdirect(group, np.concatenate(orbits[places.start : places.stop]), np.concatenate(others))
        if split.faithful is not None or split.quotient_order <= _LARGEST_QUOTIENT:
            return split
    return None


class _OverLeader:
    """A factor's class. Conjugating by `turn` takes its representative's image to the least of its class."""

    def __init__(self, found: ConjugacyClass, phi: QuotientMap) -> None:
        self.found, self._phi = found, phi
        images = phi.quotient.conjugate[:, phi.numbers(found.row[np.newaxis])[0]]
        self.turn = int(images.argmin())
        self.leader, self.turn_back = int(images[self.turn]), int(phi.quotient.inverse[self.turn])

    @once
    def around(self) -> Ints:
        """The leader's centraliser."""
        return np.flatnonzero(self._phi.quotient.conjugate[:, self.leader] == self.leader).astype(np.int32)

    @once
    def image(self) -> bytes:
        """The members of the centraliser's image, turned like the representative."""
        quotient = self._phi.quotient
        members = quotient.generated_by(np.array([self.leader], np.int32))
        if len(members) < len(self.around):
            numbers = self._phi.numbers(self.found.centraliser().rows)
            members = quotient.generated_by(quotient.conjugate[self.turn, numbers])
        return members.tobytes()


def _double_cosets(quotient: SmallQuotient, around: Ints, left: bytes, right: bytes) -> list[tuple[int, int]]:
    """The least member and the size of each."""
    moves = [quotient.rows.T[np.frombuffer(left, np.int32)], quotient.rows[np.frombuffer(right, np.int32)]]
    sizes = np.bincount(orbit_roots(np.ascontiguousarray(np.concatenate(moves)))[around])
    return [(element, int(sizes[element])) for element in np.flatnonzero(sizes).tolist()]


class _PairedClass(ConjugacyClass):
    """Of (a, bʷ), where w lies over `turn`."""

    def __init__(
        self, split: Subdirect, size: int, first: ConjugacyClass, second: ConjugacyClass, turn: int
    ) -> None:
        self.group, self.size, self._split = split.group, size, split
        self._first, self._second, self._turn = first, second, turn

    def _turned(self, rows: Ints) -> Ints:
        return conjugates(rows, self._split.maps[1].lift(self._turn)) if self._turn else rows

    @property
    def row(self) -> Ints:
        row, (left, right) = identity_row(self.group.degree), self._split.parts
        row[left] = left.take(self._first.row)
        row[right] = right.take(self._turned(self._second.row[np.newaxis])[0])
        return row

    @property
    def cycle_type(self) -> CycleType:
        return gathered_type(self._first.cycle_type.counts + self._second.cycle_type.counts)

    @property
    def order(self) -> int:
        return lcm(self._first.order, self._second.order)

    def _find_centraliser(self) -> PermGroup:
        """A pair (s, t) takes p in Q to s⁻¹·p·t, so the pairs of G are those that fix the identity."""
        group, split, order = self.group, self._split, self.group.order() // self.size
        left, right = self._first.centraliser().rows, self._turned(self._second.centraliser().rows)
        rows = np.concatenate([split.embedded(0, left), split.embedded(1, right)])
        if split.quotient_order == 1:
            return PermGroup.generated_by(list(map(group.decode, rows)), order=order)
        quotient, (phi, psi) = split.quotient, split.maps
        moves = [quotient.rows.T[quotient.inverse[phi.numbers(left)]], quotient.rows[psi.numbers(right)]]
        pairs = np.ascontiguousarray(side_by_side(rows, np.concatenate(moves)))
        tree, sample_pairs = level_of(group.degree, pairs, progress.current()), build.product_sampler(pairs)

        def sample(count: int, rng: Random) -> Ints:
            backs = ((tree.inverse_representative(row[tree.point]), row) for row in sample_pairs(count, rng))
            return stack([back.take(row[: group.degree]) for back, row in backs], group.degree)

        return of_order(group, order, sample)
