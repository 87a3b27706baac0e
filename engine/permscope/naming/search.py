"""The search for a description: a familiar name, else a direct or wreath product, else an extension.

The effort is counted in steps and never in time, so a group always gets the same name. Parts that are
reached after it is spent are given by their orders.
"""

from collections.abc import Iterator
from itertools import chain, islice

from permscope import progress
from permscope.chains.closure import derived_subgroup, is_abelian, is_normal
from permscope.chains.giants import giant_index
from permscope.chains.group import PermGroup
from permscope.naming import factors, families, products, recognition, splitting
from permscope.naming.catalogue_number import catalogue_number
from permscope.naming.description import LONGEST, Description, unnamed
from permscope.naming.quotients import quotient_action
from permscope.naming.small_names import numbered_abelian, small_description
from permscope.normal.invariants import factor_invariants
from permscope.normal.layers import on_few_generators
from permscope.normal.radical import radical
from permscope.normal.series import derived_series
from permscope.normal.subgroups import normal_subgroups
from permscope.numbers import prime_powers
from permscope.structure.splits import usual_split
from permscope.subgroups.smaller_action import smaller_action
from permscope.sylow.subgroup import sylow_subgroup

EFFORT = 60
"""A step is one group or one extension that is looked at. A large table counts for more."""
MOST_EDGES = 4_000
"""Of the Schreier graphs of all the quotients that are presented, to find complements."""
MOST_NORMAL = 80
"""How many normal subgroups are looked at, the largest first."""
MODEST_ORDER = 10**12
MODEST_DEGREE = 5_000
"""Within both of these, the centre and the normal subgroups are searched."""

_ENTRIES_A_STEP = 20_000
_MOST_TRIED = 10
_MOST_COMPARED = 3
_LIGHT = 3.7  # the weight of a split extension of two familiar groups
_FEW_POINTS = 64
_SHRUNK_ORDER = 10**6
_FEW_PRIMES = 4


class NameSearch:
    def __init__(self) -> None:
        self._left: float = EFFORT
        self._edges_left = MOST_EDGES

    def describe(self, group: PermGroup) -> Description:
        progress.current().report("Naming the group")
        if (number := catalogue_number(group)) is not None:
            return small_description(number)
        if len(group.moved_places) > 2 and (index := giant_index(group)):
            return (families.symmetric if index == 1 else families.alternating)(len(group.moved_places))
        if is_abelian(group):
            return products.shortened(families.abelian(factor_invariants(group, group, group.subgroup([]))))
        if not self._spend(group):
            return unnamed(group.order())
        if (needed := factors.on_needed_orbits(group)).degree < len(group.moved_places):
            return self.describe(needed)
        return products.shortened(self._non_abelian(needed))

    def quotient(self, group: PermGroup, normal: PermGroup) -> Description:
        """The two share a domain."""
        if normal.order() == 1:
            return self.describe(group)
        if normal.holds(group.kept(derived_subgroup).rows):
            return products.shortened(_abelian_quotient(group, normal))
        phi = quotient_action(group, normal)
        return unnamed(group.order() // normal.order()) if phi is None else self.describe(phi.image())

    def _spend(self, group: PermGroup) -> bool:
        was_left = self._left > 0
        self._left -= 1 + group.degree * len(group.table) / _ENTRIES_A_STEP
        return was_left

    def _affords(self, edges: int) -> bool:
        """Half of what is left at most, so that the smaller quotients still to come get their turn."""
        fits = 2 * edges <= self._edges_left
        self._edges_left -= edges * fits
        return fits

    def _non_abelian(self, group: PermGroup) -> Description:
        parts, group = factors.disjoint_factors(group), group.kept(on_few_generators)
        if len(parts) > 1:
            return products.direct(map(self.describe, parts))
        if found := recognition.with_cyclic_half(group) or recognition.general_linear(group):
            return found
        if found := self._wreath(group) or recognition.extraspecial(group):
            return found
        may_shrink = group.order() <= _SHRUNK_ORDER
        if may_shrink and (phi := smaller_action(group, lambda image: image.degree <= _FEW_POINTS)):
            return self.describe(phi.image())
        if found := recognition.nearly_simple(group):
            return found
        if imprimitive := factors.on_coordinates(group):
            return self.describe(imprimitive)
        return self._direct(group) or self._extension(group)

    def _wreath(self, group: PermGroup) -> Description | None:
        """A ≀ B means B's usual action. With any other it is written as a semidirect product."""
        unusual = None
        for bottom, top in factors.wreath_parts(group):
            if (upper := self.describe(top)).points == top.degree:
                return products.wreath(self.describe(bottom), upper)
            unusual = unusual or products.split(products.direct([self.describe(bottom)] * top.degree), upper)
        return unusual

    def _direct(self, group: PermGroup) -> Description | None:
        if not _is_modest(group):
            return None
        if cyclic := factors.central_factor(group):
            return products.direct([self.describe(cyclic), self.quotient(group, cyclic)])
        pair = factors.normal_pair(group, _some_normal(group))
        return None if pair is None else products.direct(map(self.describe, pair))

    def _extension(self, group: PermGroup) -> Description:
        """The lightest of the first few. Once a split one is known, only split ones are compared with it."""
        found, compared = [unnamed(group.order())], 0
        for normal in islice(_distinct(group, _promising(group)), _MOST_TRIED):
            if (each := self._over(group, normal, must_split=len(found) > 2 or compared > 0)) is not None:
                found.append(each[0])
                compared += each[1]
                if each[1] and (each[0].weight <= _LIGHT or not _is_modest(group)):
                    break
            if compared == _MOST_COMPARED or not self._spend(group):
                break
        return min(found, key=lambda each: (len(each.text) > LONGEST, not each.is_named, each.weight))

    def _over(self, group: PermGroup, normal: PermGroup, must_split: bool) -> tuple[Description, bool] | None:
        """The group as an extension of this subgroup, and whether that is known to split."""
        if complement := splitting.transversal_complement(group, normal):
            return self._split(group, normal, self.describe(complement)), True
        is_above = normal.holds(group.kept(derived_subgroup).rows)
        top = _abelian_quotient(group, normal) if is_above else None
        if top and top.is_cyclic and splitting.has_cyclic_complement(group, normal):
            return self._split(group, normal, top), True
        phi = quotient_action(group, normal)
        verdict = None if phi is None else splitting.splits(group, normal, phi, self._affords)
        if must_split and not verdict:
            return None
        top = top or (self.describe(phi.image()) if phi else unnamed(group.order() // normal.order()))
        if verdict:
            return self._split(group, normal, top), True
        join = products.undecided if verdict is None else products.non_split
        return products.within_length(join, self.describe(normal), top), False

    def _split(self, group: PermGroup, normal: PermGroup, top: Description) -> Description:
        join = products.frobenius if recognition.is_frobenius(group, normal) else products.split
        return recognition.affine(group, normal, top) or products.within_length(
            join, self.describe(normal), top
        )


def _abelian_quotient(group: PermGroup, normal: PermGroup) -> Description:
    bottom = PermGroup(group.domain, table=normal.table_from(group.point_order))
    return numbered_abelian(factor_invariants(group, group, bottom))


def _is_modest(group: PermGroup) -> bool:
    return group.order() <= MODEST_ORDER and group.degree <= MODEST_DEGREE


def _some_normal(group: PermGroup) -> tuple[PermGroup, ...]:
    """Proper ones, the largest first."""
    return group.found(normal_subgroups).first(MOST_NORMAL).items[2:] if _is_modest(group) else ()


def _promising(group: PermGroup) -> Iterator[PermGroup]:
    """Normal subgroups: the radical if that is abelian, the other abelian ones, and then any."""
    lower = group.kept(radical)
    if is_abelian(lower):
        yield lower
    series = [*derived_series(group)[:0:-1], *derived_series(lower)[:0:-1]]
    kernels = [] if isinstance(split := usual_split(group), tuple) else [split.map(group).kernel()]
    others = [lower, *series, *_normal_sylow(group), *kernels, *_some_normal(group)]
    largest = sorted(filter(is_abelian, others), key=PermGroup.order, reverse=True)
    yield from chain(largest[: _MOST_TRIED // 2], others)


def _normal_sylow(group: PermGroup) -> list[PermGroup]:
    primes = [prime for prime, _ in prime_powers(group.order())]
    if not _is_modest(group) or not 1 < len(primes) <= _FEW_PRIMES:
        return []
    return [sylow for prime in primes if is_normal(group, sylow := sylow_subgroup(group, prime))]


def _distinct(group: PermGroup, normals: Iterator[PermGroup]) -> Iterator[PermGroup]:
    seen = list[PermGroup]()
    for normal in normals:
        alike = (other for other in seen if other.order() == normal.order())
        if 1 < normal.order() < group.order() and not any(other.holds(normal.rows) for other in alike):
            seen.append(normal)
            yield normal
