"""The classes of any group, by chance. The list is complete when the sizes add up to the order.

Going from an element to a random one of its centraliser visits all classes equally often in the limit,
however small they are (Jerrum's Burnside process). So each round samples the centraliser of each class that
is known, and takes the powers of what is new. An element with a new cycle type needs no search. The
generators of ⟨x⟩ share one centraliser, and their classes are the cosets of the exponents k with xᵏ ~ x.
"""

from collections.abc import Callable, Iterator
from functools import partial
from math import gcd

from permscope import progress
from permscope._native.commuting import cycle_keys, small_power
from permscope.chains.build import product_sampler
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import stack
from permscope.conjugacy.element_class import ConjugacyClass
from permscope.conjugacy.element_search import MemberSearch
from permscope.errors import LimitReached
from permscope.numbers import grouped, prime_powers
from permscope.points import Ints, identity_row
from permscope.structure.cycle_types import row_cycle_type, type_order

MOST_WALKED = 20_000  # classes of cyclic subgroups

_LONGEST_FAMILY = 100_000  # the powers of an element of greater order are left to be found singly
_FROM_GROUP = 16
_FROM_CENTRALISER = 4


class _Family:
    """The classes of the generators of one cyclic subgroup."""

    def __init__(self, group: PermGroup, row: Ints) -> None:
        self.row, self.search, self.cycle_type = row, MemberSearch(group, row), row_cycle_type(row)
        self.order, self.centralising = type_order(self.cycle_type), self.search.centralising
        self.sample = product_sampler(self.centralising.rows)
        self.exponents = [1] if self.order > _LONGEST_FAMILY else _exponents(self.order, self._is_fused)

    def _is_fused(self, exponent: int) -> bool:
        return self.search.reaches(small_power(self.row, exponent))

    def holds(self, row: Ints) -> bool:
        return any(self.search.reaches(row if k == 1 else small_power(row, k)) for k in self.exponents)

    def prime_powers(self) -> list[Ints]:
        return [small_power(self.row, p) for p, _ in prime_powers(self.order) if p < self.order]


def _exponents(order: int, is_fused: Callable[[int], bool]) -> list[int]:
    """One unit from each coset of those that are fused. It goes prime by prime, lower orders first."""
    units, fused = [k for k in range(1, order) if gcd(k, order) == 1], {1}
    for prime, power in prime_powers(len(units)):
        sylow, apart = {pow(k, len(units) // prime**power, order) for k in units}, set[int]()
        for height in range(1, power + 1):
            for k in sorted(k for k in sylow if pow(k, prime**height, order) == 1):
                if k in fused or k in apart or pow(k, prime, order) not in fused:
                    continue
                cosets = {pow(k, j, order) * known % order for j in range(1, prime) for known in fused}
                (fused if is_fused(k) else apart).update(cosets)
    leaders, seen = [], set[int]()
    for k in units:
        if k not in seen:
            leaders.append(k)
            seen.update(k * known % order for known in fused)
    return leaders


class _Lookalikes:
    """The families with one key. The more classes they are, the less often is an element compared."""

    def __init__(self) -> None:
        self.families: list[_Family] = []
        self._passed = 0

    def is_due(self) -> bool:
        self._passed += 1
        if self._passed * 4 * len(self.families) < sum(len(family.exponents) for family in self.families):
            return False
        self._passed = 0
        return True

    def holds(self, row: Ints) -> bool:
        return any(family.holds(row) for family in self.families)


class _Walk:
    def __init__(self, group: PermGroup) -> None:
        self._group, self._missing, self._rng = group, group.order() - 1, seeded()
        self._families: list[_Family] = []
        self._by_key: dict[int, _Lookalikes] = {}
        self._powers: list[Ints] = []  # that look like known classes

    def classes(self) -> Iterator[ConjugacyClass]:
        """The first round takes only what is plainly new."""
        group, compares = self._group, False
        yield ConjugacyClass(group, 1, identity_row(group.degree))
        while self._missing:
            for rows in self._round():
                for row, key in zip(rows, cycle_keys(rows, group.roots), strict=True):
                    alike = self._by_key.get(key)
                    if alike is None or (compares and alike.is_due() and not alike.holds(row)):
                        yield from self._add(row.copy(), key)
                    if not self._missing:
                        return
            compares = True

    def _round(self) -> Iterator[Ints]:
        """The whole group is sampled for longer while the missing classes are large."""
        group, sample = self._group, self._group.sampler()
        powers, self._powers = self._powers, []
        yield from (row.reshape(1, -1) for row in powers)
        for batch in range(2 + len(self._families) // 4):
            if not batch or self._missing * 200 * (len(self._families) + 4) > group.order():
                self._report()
                yield sample(_FROM_GROUP, self._rng)
        for family in self._families:
            if family.centralising.order > family.order or family.order > _LONGEST_FAMILY:
                self._report()
                yield family.sample(_FROM_CENTRALISER, self._rng)

    def _report(self) -> None:
        order = self._group.order()
        progress.current().report(
            "Finding the conjugacy classes", 1000 * (order - self._missing) // order, 1000
        )

    def _add(self, row: Ints, key: int) -> Iterator[ConjugacyClass]:
        """A new class, and those of its powers that are plainly new too."""
        group = self._group
        if not (row != identity_row(group.degree)).any():
            return
        self._require_room()
        family = _Family(group, row)
        self._families.append(family)
        self._by_key.setdefault(key, _Lookalikes()).families.append(family)
        size, centraliser = group.order() // family.centralising.order, family.centralising.group
        self._missing -= size * len(family.exponents)
        for k in family.exponents:
            yield ConjugacyClass(group, size, partial(small_power, row, k), centraliser, family.cycle_type)
        powers = stack(family.prime_powers(), group.degree)
        for power, power_key in zip(powers, cycle_keys(powers, group.roots), strict=True):
            if power_key in self._by_key:
                self._powers.append(power)
            else:
                yield from self._add(power, power_key)

    def _require_room(self) -> None:
        self._report()
        if len(self._families) >= MOST_WALKED:
            raise LimitReached(
                "The classes of this group can only be found one by one, and the search stops after those of "
                f"{grouped(MOST_WALKED)} kinds of cyclic subgroup."
            )
        each = (48 * len(self._group.table) + 80) * self._group.degree
        progress.current().require_memory(each * len(self._families), "Finding the conjugacy classes")


def walked_classes(group: PermGroup) -> Iterator[ConjugacyClass]:
    return _Walk(group).classes()
