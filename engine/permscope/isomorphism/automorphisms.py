"""The automorphisms of a group: their number and generators, and the permutation group that they form."""

from collections.abc import Sequence

import numpy as np

from permscope import progress
from permscope.chains import build
from permscope.chains.closure import is_abelian, is_normal
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import identity_rows, stack
from permscope.errors import LimitReached
from permscope.isomorphism.known_map import KnownMap, extends, spanned
from permscope.isomorphism.listing import ElementIndex
from permscope.isomorphism.methods import find_automorphisms
from permscope.isomorphism.points import permuted_elements
from permscope.lazy import once
from permscope.maps.map import Map
from permscope.numbers import grouped
from permscope.perm import Perm, encode_all
from permscope.points import MAX_POINTS, Domain, Ints, identity_row
from permscope.search.problems import centre
from permscope.word import default_names


class _Permuted:
    """The elements that the points stand for, and how automorphisms move them."""

    def __init__(self, listed: ElementIndex, numbers: Ints) -> None:
        if len(numbers) > MAX_POINTS:
            raise LimitReached(
                f"The automorphisms would permute {grouped(len(numbers))} elements; "
                f"a group can have {grouped(MAX_POINTS)} points."
            )
        self._listed, self._numbers = listed, numbers
        self._places = np.zeros(len(listed), dtype=np.int32)
        self._places[numbers] = identity_row(len(numbers))

    def __len__(self) -> int:
        return len(self._numbers)

    def rows(self, places: Ints) -> Ints:
        return self._listed.rows(self._numbers[places])

    def by_map(self, automorphism: Map) -> Ints:
        return self._places.take(self._listed.mapped(automorphism, self._numbers))

    def by_conjugating(self, row: Ints) -> Ints:
        return self._places.take(self._listed.conjugated(row, self._numbers))

    @once
    def generating(self) -> Ints:
        """A few places whose elements generate the group."""
        group, rng, count = self._listed.group, seeded(), 4
        while count < len(self):
            places = np.array(rng.sample(range(len(self)), count), dtype=np.int32)
            if spanned(group, self.rows(places)) is group:
                return places
            count *= 2
        return identity_row(len(self))


class GroupAutomorphisms:
    """With the inner automorphisms, `generator_maps` generate all `order` of them.

    Only `group` and what follows it need the points, which may be beyond a limit.
    """

    def __init__(self, source: PermGroup, order: int, generator_maps: list[Map]) -> None:
        self.source, self.order, self.generator_maps = source, order, generator_maps

    @once
    def inner_order(self) -> int:
        return 1 if is_abelian(self.source) else self.source.order() // self.source.kept(centre).order()

    @property
    def outer_order(self) -> int:
        return self.order // self.inner_order

    def is_characteristic(self, subgroup: PermGroup) -> bool:
        self.source.require_subgroup(subgroup)
        inside = subgroup.on(self.source.domain)
        if inside.order() in (1, self.source.order()):
            return True
        return is_normal(self.source, inside) and all(
            inside.holds(automorphism.act(inside.rows)) for automorphism in self.generator_maps
        )

    @once
    def group(self) -> PermGroup:
        """On the points 1, 2, …, by the rule in `isomorphism.points`."""
        degree = len(self._domain)
        moves = [*self._inner_rows, *(self._permuted.by_map(each) for each in self.generator_maps)]
        distinct = {row.tobytes(): row for row in moves if (row != identity_row(degree)).any()}
        rows = stack(list(distinct.values()), degree)
        return self._of_order(self.order, default_names(len(rows)), rows)

    @once
    def points(self) -> Ints:
        """Row i − 1 is the element that point i stands for."""
        return self.elements_at(identity_row(len(self._domain)))

    def elements_at(self, places: Ints) -> Ints:
        """Some rows of `points`, without the memory for all."""
        return self._permuted.rows(places) if len(places) else identity_rows(0, self.source.degree)

    @once
    def conjugation(self) -> Map:
        """Its kernel is the centre, and its image is `inner`."""
        return KnownMap(self.source, self._domain, self.source.rows, self._inner_rows)

    @once
    def inner(self) -> PermGroup:
        return self._of_order(self.inner_order, self.source.names, self._inner_rows)

    def images(self, perm: Perm) -> list[Perm]:
        """Where an element of `group` sends the generators."""
        source, row = self.source, self.group.member_row(perm, "the automorphism group")
        if not perm:
            return list(source.generators.values())
        places = self._permuted.generating
        automorphism = KnownMap(
            source, source.domain, self.elements_at(places), self.elements_at(row[places])
        )
        return list(map(source.decode, automorphism.act(source.rows)))

    def from_images(self, perms: Sequence[Perm]) -> Perm | None:
        """The element of `group` that sends the generators there, if there is one."""
        source = self.source
        if len(perms) != len(source.rows) or not all(map(source.contains, perms)):
            return None
        if source.order() == 1:
            return Perm()
        images = encode_all(perms, source.domain)
        if not extends(source, source.rows, images) or spanned(source, images).order() < source.order():
            return None
        return self.group.decode(self._permuted.by_map(KnownMap(source, source.domain, source.rows, images)))

    @once
    def _permuted(self) -> _Permuted:
        return _Permuted(*permuted_elements(self.source, self.generator_maps))

    @once
    def _domain(self) -> Domain:
        return Domain.numbered(len(self._permuted) if self.source.order() > 1 else 0)

    @once
    def _inner_rows(self) -> Ints:
        rows = identity_rows(len(self.source.rows), len(self._domain))
        for place, row in enumerate(() if is_abelian(self.source) else self.source.rows):
            rows[place] = self._permuted.by_conjugating(row)
        return rows

    def _of_order(self, order: int, names: Sequence[str], rows: Ints) -> PermGroup:
        progress.current().report("Building the automorphism group")
        point_order = PermGroup(self._domain, (names, rows)).point_order
        table = build.table_of_order(order, build.product_sampler(rows), point_order, seeded())
        return PermGroup(self._domain, (names, rows), table)


def automorphisms(group: PermGroup) -> GroupAutomorphisms:
    """Use it through `group.kept`."""
    progress.current().report("Finding the automorphisms")
    return GroupAutomorphisms(group, *find_automorphisms(group))
