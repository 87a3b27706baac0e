"""Permutations of labelled points, and their passage to and from dense rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import accumulate, chain, islice, pairwise
from math import lcm
from operator import index, mul

import numpy as np

from permscope import notation, progress
from permscope._native import rows as native
from permscope.checks import as_list, as_ordered, unexpected
from permscope.errors import InputError
from permscope.points import Domain, Ints, Point, as_ints, as_point, checked_points, identity_row


class Perm:
    """A permutation. Products run left to right, and two that move the same points alike are equal."""

    __slots__ = ("_domain", "_hash", "_row")
    _domain: Domain
    _row: Ints
    _hash: int | None

    def __new__(cls, text: "str | Perm" = "()") -> "Perm":
        if isinstance(text, Perm):
            return text
        if not isinstance(text, str):
            raise unexpected("a permutation or its text, such as '(1,2,3)'", text)
        return cls.from_cycles(notation.parse_cycles(text))

    @staticmethod
    def from_cycles(cycles: Iterable[Sequence[Point]]) -> "Perm":
        """The product of the cycles, from left to right."""
        watcher = progress.current()
        watcher.check()
        listed = [cycle for cycle in map(_as_cycle, as_list(cycles, "a list of cycles")) if len(cycle) > 1]
        points = checked_points(list(chain.from_iterable(listed)))
        watcher.check()
        domain = Domain.of(points)
        watcher.check()
        ends = as_ints(accumulate(map(len, listed), initial=0))
        watcher.check()
        places = domain.places(points)
        watcher.check()
        row = native.from_cycles(len(domain), places, ends)
        if row is None:
            raise InputError("A point stands twice in one cycle.")
        return decode(row, domain)

    @staticmethod
    def from_mapping(images: Mapping[Point, Point]) -> "Perm":
        """The permutation that sends each key to its value."""
        if not isinstance(images, Mapping):
            raise unexpected("a dictionary from points to their images", images)
        points = checked_points(list(images))
        domain = Domain.of(points)
        places = domain.places(checked_points(list(images.values())))
        if not np.array_equal(np.sort(places), identity_row(len(domain))):
            raise InputError("The images are not a rearrangement of the points.")
        row = np.empty_like(places)
        row[domain.places(points)] = places
        return decode(row, domain)

    def __call__(self, point: Point) -> Point:
        point = as_point(point)
        place = self._domain.index.get(point)
        return point if place is None else self._domain.labels[self._row[place]]

    def __mul__(self, other: "Perm | str") -> "Perm":
        if not isinstance(other, Perm | str):
            return NotImplemented
        other = Perm(other)
        domain = common_domain([self, other])
        first, second = encode_all([self, other], domain)
        return decode(second[first], domain)

    def __rmul__(self, other: str) -> "Perm":
        return Perm(other) * self if isinstance(other, str) else NotImplemented

    def __pow__(self, exponent: int) -> "Perm":
        return decode(row_power(self._row, index(exponent)), self._domain)

    def inverse(self) -> "Perm":
        return decode(native.inverse(self._row), self._domain)

    def order(self) -> int:
        return row_order(self._row)

    def support(self) -> tuple[Point, ...]:
        """The points that it moves, in ascending order."""
        return self._domain.labels_at(moved_places(self._row))

    def cycles(self) -> list[tuple[Point, ...]]:
        """The cycles of two or more points, each from its least point."""
        places, ends = native.cycles(self._row)
        points = self._domain.labels_at(places)
        return [points[start:end] for start, end in pairwise(ends.tolist())]

    def __bool__(self) -> bool:
        return len(moved_places(self._row)) > 0

    def _moves(self) -> tuple[tuple[Point, ...], tuple[Point, ...]]:
        moved = moved_places(self._row)
        return self._domain.labels_at(moved), self._domain.labels_at(self._row[moved])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Perm):
            return NotImplemented
        if self._domain is other._domain:
            return bool(np.array_equal(self._row, other._row))
        return self._moves() == other._moves()

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash(self._moves())
        return self._hash

    def __str__(self) -> str:
        return _write(self.cycles())

    def __repr__(self) -> str:
        return f"Perm({str(self)!r})"

    def __reduce__(self) -> tuple[object, ...]:
        return decode, (self._row, self._domain)


def _as_cycle(cycle: Sequence[Point]) -> Sequence[Point]:
    return cycle if type(cycle) in (list, tuple) else as_ordered(cycle, "a cycle as a list of points")


def decode(row: Ints, domain: Domain) -> Perm:
    """The permutation with this row, which must not change afterwards."""
    perm = object.__new__(Perm)
    perm._domain, perm._row, perm._hash = domain, row, None
    return perm


def encode(perm: Perm, domain: Domain) -> Ints | None:
    """The row of `perm` on `domain`, or None if it moves a point outside."""
    if perm._domain is domain or perm._domain.labels == domain.labels:
        return perm._row
    return native.relabel(perm._row, domain.places(perm._domain.labels), len(domain))


def encode_all(perms: Sequence[Perm], domain: Domain) -> Ints:
    """The rows of permutations that move only points of `domain`."""
    rows = np.empty((len(perms), len(domain)), dtype=np.int32)
    for place, perm in enumerate(perms):
        row = encode(perm, domain)
        if row is None:
            raise ValueError("a permutation moves a point outside the domain")
        rows[place] = row
    return rows


def common_domain(perms: Iterable[Perm]) -> Domain:
    """A domain with all the points that the permutations move."""
    domains = sorted({id(perm._domain): perm._domain for perm in perms}.values(), key=len)
    if not domains:
        return Domain(())
    widest = domains.pop()
    others = [domain.labels for domain in domains if not domain.matches(widest)]
    return widest.including(chain.from_iterable(others)) if others else widest


def moved_places(row: Ints) -> Ints:
    return np.flatnonzero(row != identity_row(len(row))).astype(np.int32)


def row_order(row: Ints) -> int:
    _, ends = native.cycles(row)
    # Not by np.unique, whose first call imports numpy.ma and would slow the window's start.
    return lcm(*np.flatnonzero(np.bincount(np.diff(ends))).tolist())


def row_power(row: Ints, exponent: int) -> Ints:
    """Turns each cycle by the exponent's remainder, so the exponent's size costs nothing."""
    places, ends = native.cycles(row)
    lengths = ends[1:] - ends[:-1]
    turns = np.bincount(lengths).astype(np.int32)
    for length in turns.nonzero()[0].tolist():
        turns[length] = exponent % length
    return native.turn_cycles(len(row), places, ends, turns[lengths])


def product(perms: Iterable[Perm]) -> Perm:
    listed = list(perms)
    domain = common_domain(listed)
    return reduce(mul, listed, decode(identity_row(len(domain)), domain))


def elide(perm: Perm, max_points: int = 60) -> str:
    """Cycle notation that breaks off with "…" after `max_points` points."""
    steps = list(islice(_walk(perm), max_points + 1))
    text = "".join(f"{')(' if opens else ','}{point}" for opens, point in steps[:max_points])[1:]
    if len(steps) <= max_points:
        return f"{text})" if text else "()"
    return f"{text})…" if steps[-1][0] else f"{text},…"


def _walk(perm: Perm) -> Iterator[tuple[bool, Point]]:
    """The points in the order that they print in, each with whether it opens a cycle."""
    seen: set[int] = set()
    for start in map(int, moved_places(perm._row)):
        place = start
        while place not in seen:
            seen.add(place)
            yield place == start, perm._domain.labels[place]
            place = int(perm._row[place])


def _write(cycles: Iterable[Sequence[Point]]) -> str:
    return "".join(f"({','.join(map(str, cycle))})" for cycle in cycles) or "()"
