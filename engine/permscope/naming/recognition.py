"""Proofs that a non-abelian group beyond the catalogue is a familiar one. Each gives None if it has none."""

from dataclasses import replace
from math import gcd

import numpy as np

from permscope import progress
from permscope._native.rows import orders
from permscope.chains.closure import derived_subgroup, is_abelian
from permscope.chains.group import PermGroup, seeded
from permscope.chains.rows import commutators, conjugates, inverses, products
from permscope.maps.dense import on_cells
from permscope.naming import families
from permscope.naming.description import Description
from permscope.naming.products import non_split
from permscope.normal.invariants import factor_invariants
from permscope.normal.minimal import perfect_residual
from permscope.normal.radical import radical
from permscope.numbers import is_prime, prime_powers
from permscope.perm import row_order, row_power
from permscope.points import Ints, identity_row
from permscope.search.problems import centre
from permscope.structure.properties import element_orders, transitivity
from permscope.structure.simple_orders import simple_names
from permscope.structure.splits import Factor, is_cyclic
from permscope.structure.tree import decompose

_BATCH = 16
_BATCHES = 12


def of_order(group: PermGroup, order: int) -> Ints | None:
    """An element from a fixed sample, which finds those that are at least a tenth of the group."""
    rng = seeded()
    for _ in range(_BATCHES):
        rows = group.sampler()(_BATCH, rng)
        if order in (found := orders(rows).tolist()):
            row: Ints = rows[found.index(order)]
            return row
    return None


def with_cyclic_half(group: PermGroup) -> Description | None:
    """If ⟨a⟩ has index 2, the group is settled by the square of another element x, and by x⁻¹ax."""
    order, squares = group.order(), products(group.rows, group.rows)
    if order % 2 or (commutators(squares, np.roll(squares, 1, axis=0)) != identity_row(group.degree)).any():
        return None
    if order >> 31 or (turn := of_order(group, order // 2)) is None:
        return None
    flip = next(row for row in group.rows if not _commute(row, turn))
    turned = conjugates(turn[np.newaxis], flip)
    if np.array_equal(turned, inverses(turn[np.newaxis])):
        return families.dihedral(order // 2) if row_order(flip) == 2 else families.dicyclic(order)
    if order.bit_count() == 1 and np.array_equal(turned[0], row_power(turn, order // 4 - 1)):
        return families.semidihedral(order)
    return None


def _commute(first: Ints, second: Ints) -> bool:
    return np.array_equal(first.take(second), second.take(first))


def extraspecial(group: PermGroup) -> Description | None:
    kind = extraspecial_type(group)
    return None if kind is None else families.extraspecial(*kind)


def extraspecial_type(group: PermGroup) -> tuple[int, int, int] | None:
    """The prime, the rank and the sign of a p-group whose centre and derived subgroup have order p.

    For an odd p the p-th power is a homomorphism. For 2 it is a quadratic form, whose sign is Arf's.
    """
    (prime, exponent), *others = prime_powers(group.order())
    if others or exponent % 2 == 0 or group.kept(derived_subgroup).order() != prime:
        return None
    if centre(group).order() != prime:
        return None
    if prime > 2:
        return prime, exponent - 1, 1 if all(row_order(row) <= prime for row in group.rows) else -1
    rows, sign = list(group.rows), 1
    while rows:
        progress.current().check()
        x = rows.pop()
        if (y := next((row for row in rows if not _commute(row, x)), None)) is not None:
            sign *= -1 if row_order(x) == row_order(y) == 4 else 1
            rows = [row if _commute(row, x) else y.take(row) for row in rows]
            rows = [row if _commute(row, y) else x.take(row) for row in rows]
    return prime, exponent - 1, sign


def nearly_simple(group: PermGroup) -> Description | None:
    """A simple group, a perfect central extension of one, or one with some of its outer automorphisms."""
    if group.order() % 4 or len(prime_powers(group.order())) < 3:
        return None
    perfect = perfect_residual(group)
    if perfect.order() == 1:
        return None
    lower = group.kept(radical)
    if lower.order() == 1:
        factor = _simple_part(perfect, 1)
        return None if factor is None else _almost_simple(group, factor)
    if perfect.order() < group.order() or not _is_central(group, lower):
        return None
    factor = _simple_part(group, lower.order())
    return None if factor is None else _quasisimple(group, lower, factor)


def _simple_part(group: PermGroup, rest: int) -> Factor | None:
    """The composition factor of all the order but `rest`, if there is one."""
    order = group.order() // rest
    factors = decompose(group).factors if simple_names(order) else ()
    return next((factor for factor in factors if factor.order == order and not is_cyclic(factor)), None)


def _is_central(group: PermGroup, normal: PermGroup) -> bool:
    return all(np.array_equal(conjugates(normal.rows, row), normal.rows) for row in group.rows)


def _almost_simple(group: PermGroup, socle: Factor) -> Description | None:
    """Out(PSL(2,q)) has order d·f, for q = pᶠ and d = gcd(2, q − 1); so has PΓL/PSL in any dimension."""
    order, index = group.order(), group.order() // socle.order
    if index == 1:
        return families.simple(socle.name, order)
    if socle.name == "A6" and index == 2:
        longest = element_orders(group).counts[-1][0]
        return {6: families.symmetric(6), 8: families.mathieu_10()}.get(longest) or families.classical(
            "PGL", 2, 9, order
        )
    if socle.name[0] == "A" and index == 2:
        return families.symmetric(int(socle.name[1:]))
    family, n, q = families.field_parameters(socle.name) or ("", 0, 0)
    if family != "PSL":
        return None
    if n > 2 and (len(group.moved_places) != (q**n - 1) // (q - 1) or transitivity(group) < 2):
        return None  # on the points of the projective space, no element can swap them with the hyperplanes
    diagonal, field = gcd(n, q - 1), prime_powers(q)[0][1]
    if index == diagonal and (gcd(diagonal, field) == 1 or (n == 2 and of_order(group, q + 1) is not None)):
        return families.classical("PGL", n, q, order)
    return families.classical("PΓL", n, q, order) if index == diagonal * field else None


def _quasisimple(group: PermGroup, lower: PermGroup, top: Factor) -> Description:
    """The part of the Schur multiplier that is prime to the characteristic is the matrix group's centre."""
    if parameters := families.field_parameters(top.name):
        family, n, q = parameters
        if lower.order() == {"PSL": gcd(n, q - 1), "PSp": gcd(2, q - 1), "PSU": gcd(n, q + 1)}[family]:
            return families.classical(family[1:], n, q, group.order())
    middle = families.abelian(factor_invariants(group, lower, group.subgroup([])))
    found = non_split(middle, families.simple(top.name, top.order))
    return replace(found, is_exact=top.name[0] == "A" and is_prime(lower.order()))


def general_linear(group: PermGroup) -> Description | None:
    """GL(n,q) on its vectors is SL(n,q) ⋊ ⟨t⟩, where t has order q − 1 and acts on the lines as a homology.

    Up to a scalar such a t is diag(ω, 1, …, 1) for a generator ω, so that settles the group.
    """
    (prime, exponent), *others = prime_powers(group.degree + 1)
    if others or group.roots.any():
        return None
    for n in range(2, exponent + 1):
        q = prime ** (exponent // n)
        if exponent % n == 0 and q > 2 and group.order() == (q - 1) * families.special_linear_order(n, q):
            return families.classical("GL", n, q, group.order()) if _is_general_linear(group, n, q) else None
    return None


def _is_general_linear(group: PermGroup, n: int, q: int) -> bool:
    special, scalars = group.kept(derived_subgroup), centre(group)
    found = nearly_simple(special)
    if found is None or found.order * (q - 1) != group.order() or not is_linear(found, "SL", n, q):
        return False
    lines = on_cells(scalars.roots, identity_row(group.degree))
    if scalars.order() != q - 1 or transitivity(lines.map(special).image()) < 2:
        return False
    fixing = group.stabiliser(group.points[point] for point in group.table.base[: n - 1])
    if (homology := of_order(fixing, q - 1)) is None:
        return False
    [on_lines] = lines.act(homology[np.newaxis])
    fixed = np.count_nonzero(on_lines == identity_row(lines.degree))
    powers = (row_power(homology, (q - 1) // prime) for prime, _ in prime_powers(q - 1))
    is_homology = row_order(on_lines) == q - 1 and fixed == (q ** (n - 1) - 1) // (q - 1) + 1
    return is_homology and not any(map(special.table.contains, powers))


def is_linear(found: Description, family: str, n: int, q: int) -> bool:
    return not {f"{family}({n},{q})", f"GL({n},2)" if q == 2 else ""}.isdisjoint([found.text, *found.others])


def affine(group: PermGroup, normal: PermGroup, top: Description) -> Description | None:
    """For a split extension. A group that is transitive on the non-zero vectors, and cyclic or isomorphic
    to GL(n,q) or SL(n,q), acts on qⁿ vectors in the natural way (Singer; Hering)."""
    if normal.order() != group.degree or transitivity(group) < 2 or not is_abelian(normal):
        return None
    [(prime, exponent)] = prime_powers(group.degree)
    if top.is_cyclic:
        return families.classical("AGL", 1, group.degree, group.order())
    for n in (n for n in range(2, exponent + 1) if exponent % n == 0):
        for family in "GL", "SL":
            if is_linear(top, family, n, q := prime ** (exponent // n)):
                return families.classical(f"A{family}", n, q, group.order())
    return None


def is_frobenius(group: PermGroup, normal: PermGroup) -> bool:
    """As it acts: the normal subgroup is regular, and only the identity fixes two points."""
    if len(group.table) != 2 or normal.order() != group.degree or normal.roots.any():
        return False
    stabiliser = group.stabiliser(group.points[:1])
    lengths = np.bincount(stabiliser.roots)[1:]
    return bool((lengths[lengths > 0] == stabiliser.order()).all())
