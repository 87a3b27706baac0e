"""A permutation group as the engine sees it: generators on a domain, and a table once one is needed."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from random import Random
from types import MappingProxyType
from typing import Any, NamedTuple, TypeVar

import numpy as np

from permscope import progress
from permscope._native.members import Members
from permscope._native.orbits import essential_labels
from permscope._native.table import Table
from permscope.chains import build
from permscope.chains.chain import Chain
from permscope.chains.proof import proven_table
from permscope.chains.rows import classes, orbit_roots, transfer
from permscope.errors import InputError, LimitReached, NotAMember
from permscope.found import FoundList
from permscope.lazy import once
from permscope.perm import Perm, common_domain, decode, elide, encode, encode_all, product
from permscope.points import MAX_POINTS, Domain, Ints, Point, identity_row
from permscope.word import Word, default_names

T = TypeVar("T")

_SEED = 0x5EED


def seeded() -> Random:
    """The randomness for one computation, so that its result never depends on what ran before."""
    return Random(_SEED)


class Sifting(NamedTuple):
    residue: Perm
    level: int | None  # where the element missed the basic orbit, if it did

    @property
    def is_member(self) -> bool:
        return not self.residue


class PermGroup:
    """It has named generators, or a complete table, or both; what is missing is found on first use."""

    def __init__(
        self, domain: Domain, named_rows: tuple[Sequence[str], Ints] | None = None, table: Table | None = None
    ) -> None:
        self.domain = domain
        self._known_order: int | None = None
        if named_rows is not None:
            vars(self).update(names=tuple(named_rows[0]), rows=named_rows[1])
        if table is not None:
            vars(self).update(table=table)

    @staticmethod
    def generated_by(
        generators: Mapping[str, Perm] | Sequence[Perm],
        points: Iterable[Point] = (),
        order: int | None = None,
    ) -> "PermGroup":
        """`order` is known by a theorem, so a table that reaches it needs no other proof."""
        if not isinstance(generators, Mapping):
            generators = dict(zip(default_names(len(generators)), generators, strict=True))
        perms = list(generators.values())
        domain = common_domain(perms).including(points)
        if len(domain) > MAX_POINTS:
            raise LimitReached(f"The group has {len(domain):,} points; the limit is {MAX_POINTS:,}.")
        progress.current().require_memory(4 * len(perms) * len(domain), "Holding the generators")
        group = PermGroup(domain, (list(generators), encode_all(perms, domain)))
        group._known_order = order
        return group

    def kept(self, find: "Callable[[PermGroup], T]") -> T:
        """`find(self)`, which is computed once."""
        if find not in self._kept:
            self._kept.setdefault(find, find(self))
        value: T = self._kept[find]
        return value

    def found(self, search: "Callable[[PermGroup], Iterator[T]]") -> FoundList[T]:
        """The one list of what `search(self)` yields. Asking for it computes nothing."""
        listed: FoundList[T] = self._kept.setdefault((FoundList, search), FoundList(lambda: search(self)))
        return listed

    @once
    def _kept(self) -> dict[object, Any]:
        return {}

    @once
    def rows(self) -> Ints:
        return essential_labels(self.table, progress.current())[0]

    @once
    def names(self) -> tuple[str, ...]:
        return tuple(f"s{number}" for number in range(1, len(self.rows) + 1))

    @once
    def generators(self) -> Mapping[str, Perm]:
        return MappingProxyType(dict(zip(self.names, map(self.decode, self.rows), strict=True)))

    @property
    def points(self) -> tuple[Point, ...]:
        return self.domain.labels

    @property
    def degree(self) -> int:
        return len(self.domain)

    def decode(self, row: Ints) -> Perm:
        return decode(row, self.domain)

    @once
    def roots(self) -> Ints:
        """For each point, the least point of its orbit."""
        return orbit_roots(self.rows)

    @once
    def moved_places(self) -> Ints:
        return np.flatnonzero(np.bincount(self.roots, minlength=1)[self.roots] > 1).astype(np.int32)

    @once
    def point_order(self) -> Ints:
        return build.orbit_by_orbit(self.roots)

    def orbits(self) -> list[tuple[Point, ...]]:
        return [self.domain.labels_at(orbit) for orbit in classes(self.roots)]

    @once
    def probable_table(self) -> Table:
        """Elements of the group, almost surely all of them."""
        return build.probable_table(self.rows, self.point_order, seeded())

    @once
    def table(self) -> Table:
        if self.probable_table.order == self._known_order:
            return self.probable_table
        return proven_table(self.probable_table, self.rows, self.point_order, seeded())

    @property
    def is_proven(self) -> bool:
        return "table" in vars(self)

    def order(self) -> int:
        return self.table.order

    def probable_order(self) -> int:
        return (self.table if self.is_proven else self.probable_table).order

    @once
    def _members(self) -> Members:
        return Members(self.table)

    def contains(self, perm: Perm) -> bool:
        row = encode(perm, self.domain)
        return row is not None and self._members.contains(row)

    def holds(self, rows: Ints) -> bool:
        return self.table.first_outsider(rows, progress.current()) is None

    def member_row(self, perm: Perm, role: str = "the group", name: str = "") -> Ints:
        """The row of an element that has to be a member."""
        row = encode(perm, self.domain)
        if row is None or not self.table.contains(row):
            subject = f"The generator {name} = {elide(perm)}" if name else elide(perm)
            raise NotAMember(f"{subject} is not in {role}.", perm)
        return row

    def require_subgroup(self, other: "PermGroup", role: str = "the group") -> None:
        for name, perm in other.generators.items():
            progress.current().check()
            self.member_row(perm, role, name)

    def sift(self, perm: Perm) -> Sifting:
        """Sifts through `chain()`."""
        rest, row = perm, encode(perm, self.domain)
        if row is not None:
            residue, reached = self.table.sift(row)
            return Sifting(self.decode(residue), reached if reached < len(self.table) else None)
        for depth, level in enumerate(self.table.levels):
            image = self.domain.index.get(rest(self.points[level.point]), -1)
            if image not in level:
                return Sifting(rest, depth)
            rest *= self.decode(level.inverse_representative(image))
        return Sifting(rest, None)

    def table_from(self, places: Sequence[int] | Ints) -> Table:
        """A complete table whose base takes the dense points `places` first, leaving out redundant ones."""
        if not len(places):
            return self.table
        progress.current().report("Changing the base")
        return build.rebased(self.table, build.starting_with(places, self.point_order), seeded())

    def own_places(self, points: Iterable[Point]) -> Ints:
        places = self.domain.places(list(points))
        return places[places >= 0]

    def chain(self, base: Sequence[Point] = ()) -> Chain:
        return Chain(self.table_from(self.own_places(base)), self.domain, base)

    def stabiliser(self, points: Iterable[Point]) -> "PermGroup":
        places = self.own_places(points)
        return PermGroup(self.domain, table=build.split(self.table_from(places), places)[1])

    def subgroup(self, perms: Mapping[str, Perm] | Sequence[Perm]) -> "PermGroup":
        for perm in perms.values() if isinstance(perms, Mapping) else perms:
            self.member_row(perm)
        return PermGroup.generated_by(perms).on(self.domain)

    def on(self, domain: Domain) -> "PermGroup":
        """The same group on another domain, which holds every point that it moves."""
        if self.domain.matches(domain):
            return self
        moved = PermGroup(domain, (self.names, transfer(self.rows, self.domain, domain)))
        if not self.is_proven:
            return moved
        if (places := self.domain.places(domain.labels)).min(initial=0) >= 0:
            return PermGroup(domain, (self.names, moved.rows), self.table.renumbered(places))
        table = build.table_of_order(self.order(), self.sampler(domain), moved.point_order, seeded())
        return PermGroup(domain, (self.names, moved.rows), table)

    def sampler(self, domain: Domain | None = None) -> build.Sampler:
        """Uniform random elements, as rows on `domain`."""
        sample, target = build.uniform_sampler(self.table), self.domain if domain is None else domain
        return lambda count, rng: transfer(sample(count, rng), self.domain, target)

    def random_element(self, rng: Random) -> Perm:
        return self.decode(self.sampler()(1, rng)[0])

    def evaluate(self, word: Word) -> Perm:
        for name, _ in word:
            if name not in self.generators:
                raise InputError(f"The group has no generator named {name}.")
        return product(self.generators[name] ** exponent for name, exponent in word)

    def elements(self) -> Iterator[Perm]:
        """Every element once, the identity first, counting through the transversals like an odometer."""
        levels, watcher = self.table.levels, progress.current()
        orbits = [level.orbit.tolist() for level in levels]
        digits = [0] * len(levels)
        partial = [identity_row(self.degree)] * (len(levels) + 1)  # partial[i] = uᵢ₋₁ ⋯ u₀
        while True:
            watcher.check()
            yield self.decode(partial[-1])
            depth = len(levels) - 1
            while depth >= 0 and digits[depth] + 1 == len(orbits[depth]):
                digits[depth] = 0
                depth -= 1
            if depth < 0:
                return
            digits[depth] += 1
            row = np.take(partial[depth], levels[depth].representative(orbits[depth][digits[depth]]))
            partial[depth + 1 :] = [row] * (len(levels) - depth)
