"""All the subgroups of a group whose elements are numbered, each from a smaller one and one more element.

A subgroup K that is not perfect has a normal subgroup M of prime index p. So K = ⟨M, z⟩, where z has
prime-power order, normalises M, and has its p-th power in M: this is cyclic extension.

A perfect K > 1 lies in the perfect residual, and maps onto a non-abelian simple group S. By Feit and Thompson
and by Burnside, 4 divides the order of S. Let M be the preimage of a maximal subgroup of S that holds a
Sylow 2-subgroup. The involutions generate S, so K = ⟨M, z⟩ for a 2-element z with z² in M. Try all such z in
turn. As M is maximal, the first that lies in K gives K, so a closure is given up when it meets an earlier z.

So extending one member of each class in both ways reaches every class, by induction on the order.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from threading import Lock

from permscope import progress
from permscope._native.census import CensusFull, SubgroupCensus
from permscope._native.maximal import MaximalSubgroups
from permscope.chains.group import PermGroup
from permscope.errors import LimitReached
from permscope.normal.series import derived_series
from permscope.numbers import grouped, prime_powers
from permscope.points import Ints
from permscope.subgroups.numbering import ElementNumbering, numbering
from permscope.subgroups.subgroup_class import ClassOfSubgroups

MOST_CLASSES = 100_000
MOST_SUBGROUPS = 12_000_000
_WORK = 200_000  # about so many products come between two reports
_PATIENCE = 0.02  # seconds


class TooManySubgroups(LimitReached):
    """A method that does not list every conjugate may still go on."""


class Census:
    """The compiled search, for any thread. It keeps what it has found when it is cancelled."""

    def __init__(self, numbered: ElementNumbering) -> None:
        self.group, self._numbered = numbered.group, numbered
        generators = numbered.numbers(self.group.rows)
        if len(generators) > 2:
            generators = numbered.fewer(generators)[1]
        residual = numbered.numbers(_residual_rows(self.group))
        self._native = SubgroupCensus(
            numbered.native, generators, residual, MOST_CLASSES, MOST_SUBGROUPS, progress.current()
        )
        self._maximal: MaximalSubgroups | None = None
        self._is_full = False
        self._lock = Lock()

    @property
    def is_complete(self) -> bool:
        return self._native.extended == self._native.classes

    def classes(self) -> Iterator[ClassOfSubgroups]:
        """In the order of their places. At a limit it raises `LimitReached`."""
        place = 0
        while found := self._classes_from(place):
            for order, size in found:
                representative, normaliser = partial(self._member, place), partial(self._normaliser, place)
                yield ClassOfSubgroups(self.group, order, size, representative, normaliser)
                place += 1
        if self._is_full:
            if place == MOST_CLASSES:
                raise too_many_classes()
            raise TooManySubgroups(f"The group has more than {grouped(MOST_SUBGROUPS)} subgroups.")

    def locate(self, subgroup: PermGroup) -> tuple[int, Ints] | None:
        """Its class, if that has been found, and an element that takes the representative to it."""
        with self._turn():
            found = self._native.locate(self._numbered.numbers(subgroup.rows), progress.current())
        return None if found is None else (found[0], self.rows([found[1]])[0])

    def knows(self, each: ClassOfSubgroups) -> bool:
        return self.locate(each.representative) is not None

    def maximal(self, place: int) -> tuple[list[int], list[int]]:
        """The classes of a representative's maximal subgroups, and the numbers of their carriers."""
        with self._turn():
            self._maximal = self._maximal or MaximalSubgroups(self._native, progress.current())
            return self._maximal.of(place, progress.current())

    def rows(self, numbers: list[int]) -> Ints:
        return self._numbered.rows(numbers)

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """A thread that waits for another can still be cancelled."""
        while not self._lock.acquire(timeout=_PATIENCE):
            progress.current().check()
        try:
            yield
        finally:
            self._lock.release()

    def _classes_from(self, place: int) -> list[tuple[int, int]]:
        native, watcher = self._native, progress.current()
        while True:
            watcher.report(f"Finding the subgroups: {grouped(place)} classes so far")
            with self._turn():
                if native.classes > place or self.is_complete or self._is_full:
                    return native.orders_and_sizes(place)
                try:
                    native.advance(_WORK, watcher)
                except CensusFull:
                    self._is_full = True

    def _member(self, place: int) -> PermGroup:
        with self._turn():
            return self._numbered.subgroup(self._native.representative(place))

    def _normaliser(self, place: int) -> PermGroup:
        with self._turn():
            return self._numbered.subgroup(self._native.normaliser(place, progress.current()))


def census_of(group: PermGroup) -> Census | None:
    """None if the group's elements cannot be numbered."""
    numbered = numbering(group)
    return None if numbered is None else Census(numbered)


def too_many_classes() -> LimitReached:
    return LimitReached(f"The group has more than {grouped(MOST_CLASSES)} classes of subgroups.")


def _residual_rows(group: PermGroup) -> Ints:
    """By Burnside, a group that is not solvable has three primes in its order."""
    if group.order() % 4 or len(prime_powers(group.order())) < 3:
        return group.rows[:0]
    return derived_series(group)[-1].rows
