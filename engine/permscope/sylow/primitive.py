"""The normaliser N of a Sylow subgroup P of a primitive group.

Wherever the group acts transitively, N is transitive on P's fixed points (Witt). So N comes from the
normaliser inside a stabiliser: of a point if P fixes one, and otherwise of a central element of P, under
conjugation (Burnside).
"""

from collections.abc import Callable, Iterator

import numpy as np

from permscope import progress
from permscope._native.rows import inverse, orders
from permscope.chains import build
from permscope.chains.closure import normal_closure
from permscope.chains.group import PermGroup, seeded
from permscope.chains.known_order import generated
from permscope.chains.partitions import leaders
from permscope.chains.rows import conjugates, identity_rows, orbit_roots, stack
from permscope.numbers import p_part, prime_powers, primitive_root
from permscope.perm import row_order, row_power
from permscope.points import Ints, as_ints, identity_row
from permscope.search import problems
from permscope.search.backtrack import Search
from permscope.search.subjects import ElementList, SearchedSubgroup
from permscope.sylow.elements import central_element, most_singular
from permscope.sylow.steps import Narrowing, conjugacy_search

_LISTED_ENTRIES = 10_000_000  # of all the rows of P's centre
_FEW_POWERS = 12  # of an element, for each to be tried

Solver = Callable[[PermGroup], Narrowing]
"""Finds P's normaliser in a smaller subgroup that holds P."""


def affine_socle(group: PermGroup, sylow: PermGroup, prime: int) -> PermGroup | None:
    """The translations of an affine group over GF(p). They are their own centraliser, so they hold Z(P)."""
    if p_part(group.degree, prime) < group.degree:
        return None
    central = central_element(sylow, prime)[np.newaxis]
    other = conjugates(central, group.sampler()(1, seeded())[0])[0]
    if not np.array_equal(conjugates(central, other), central):
        return None
    closure = normal_closure(group, central)
    return closure if closure.order() == group.degree else None


def narrowed(group: PermGroup, sylow: PermGroup, prime: int, solve: Solver) -> Narrowing:
    if group.degree % prime:
        return _by_fixed_points(group, sylow, solve)
    generator, order = most_singular(sylow.rows, prime)
    if order == sylow.order() and prime > _FEW_POWERS:
        centraliser = conjugacy_search(group, generator[np.newaxis]).stabiliser()
        if len(leaders(centraliser.roots)) > prime:
            return _by_search(group, sylow)
        return _by_search(group, sylow, _by_powers(group, generator, centraliser, prime))
    centre = problems.centre(sylow)
    if centre.order() * group.degree > _LISTED_ENTRIES:
        return _by_search(group, sylow)
    return _by_central_elements(group, sylow, centre, prime, solve)


def _by_fixed_points(group: PermGroup, sylow: PermGroup, solve: Solver) -> Narrowing:
    fixed = _fixed_points(sylow.rows)
    top, rest = build.cut(group.table_from(fixed[:1]), 1)
    level, inside = top.levels[0], solve(PermGroup(group.domain, table=rest))

    def carrier_from(point: int, rows: Ints) -> Ints:
        back = level.inverse_representative(point)
        return inside.carrier(conjugates(rows, back)).take(back)

    found = inside.subgroup.rows
    while len(missed := fixed[orbit_roots(found)[fixed] != fixed[0]]):
        found = np.concatenate([found, carrier_from(missed[0], sylow.rows)[np.newaxis]])
    normaliser = generated(group, inside.subgroup.order() * len(fixed), found)
    return Narrowing(normaliser, lambda rows: carrier_from(_fixed_points(rows)[0], rows))


def _by_central_elements(
    group: PermGroup, sylow: PermGroup, centre: PermGroup, prime: int, solve: Solver
) -> Narrowing:
    chosen = central_element(sylow, prime)
    search = conjugacy_search(group, chosen[np.newaxis])
    centraliser = search.stabiliser()
    inside = solve(centraliser)

    def carriers_from(candidates: Ints, rows: Ints) -> Iterator[Ints]:
        for candidate in candidates:
            if (there := search.carrier(ElementList(candidate[np.newaxis]), centraliser)) is not None:
                yield inside.carrier(conjugates(rows, inverse(there))).take(inverse(there))

    def carrier(rows: Ints) -> Ints:
        return next(
            carriers_from(_lookalikes(problems.centre(generated(group, sylow.order(), rows)), chosen), rows)
        )

    candidates, found = _lookalikes(centre, chosen), inside.subgroup.rows
    place = {row.tobytes(): number for number, row in enumerate(candidates)}

    def joined(rows: Ints, roots: Ints | None = None) -> Ints:
        moves = [as_ints(place[image.tobytes()] for image in conjugates(candidates, row)) for row in rows]
        return orbit_roots(stack(moves, len(candidates)), roots)

    roots, home = joined(found), place[chosen.tobytes()]
    for number in range(len(candidates)):
        progress.current().report(f"Counting the Sylow {prime}-subgroups", number, len(candidates))
        if roots[number] == number != roots[home]:
            for row in carriers_from(candidates[number : number + 1], sylow.rows):
                found, roots = np.concatenate([found, row[np.newaxis]]), joined(row[np.newaxis], roots)
    order = inside.subgroup.order() * int(np.count_nonzero(roots == roots[home]))
    return Narrowing(generated(group, order, found), carrier)


def _by_powers(group: PermGroup, generator: Ints, centraliser: PermGroup, prime: int) -> PermGroup:
    """For a cyclic P. The quotient N/C(P) lies in a cyclic group of order p − 1, so few powers are tried."""
    top, rest = build.cut(group.table, 1)
    level, order = top.levels[0], row_order(generator)
    search = conjugacy_search(PermGroup(group.domain, table=rest), generator[np.newaxis])

    def conjugators(exponent: int) -> Iterator[Ints]:
        """The first base point's image matters only up to the centraliser."""
        power = row_power(generator, exponent)[np.newaxis]
        for point in leaders(centraliser.roots).tolist():
            there = search.carrier(ElementList(conjugates(power, level.inverse_representative(point))))
            if there is not None:
                yield level.representative(point).take(there)

    found, index, unit = list(centraliser.rows), 1, pow(primitive_root(prime), order // prime, order)
    for factor, times in prime_powers(prime - 1):
        for step in range(1, times + 1):
            if (row := next(conjugators(pow(unit, (prime - 1) // factor**step, order)), None)) is None:
                break
            found, index = [*found, row], index * factor
    return generated(group, centraliser.order() * index, stack(found, group.degree))


def _by_search(group: PermGroup, sylow: PermGroup, normaliser: PermGroup | None = None) -> Narrowing:
    known = normaliser or _subgroup_search(group, sylow).stabiliser(sylow)

    def carrier(rows: Ints) -> Ints:
        target = SearchedSubgroup(generated(group, sylow.order(), rows))
        there = _subgroup_search(group, sylow).carrier(target, known)
        assert there is not None  # by Sylow's theorem
        return inverse(there)

    return Narrowing(known, carrier)


def _subgroup_search(group: PermGroup, subgroup: PermGroup) -> Search:
    subject = SearchedSubgroup(subgroup)
    return Search(group, subject, subject.first_points())


def _fixed_points(rows: Ints) -> Ints:
    return np.flatnonzero((rows == identity_row(rows.shape[1])).all(axis=0)).astype(np.int32)


def _lookalikes(centre: PermGroup, row: Ints) -> Ints:
    """The elements that have the cycle type of `row`, whose order is prime."""
    rows, identity = identity_rows(1, centre.degree), identity_row(centre.degree)
    for level in reversed(centre.table.levels):
        rows = np.concatenate([level.representative(point).take(rows) for point in level.orbit.tolist()])
    rows = rows[(rows == identity).sum(axis=1) == (row == identity).sum()]
    return np.compress(orders(rows) == orders(row[np.newaxis]), rows, axis=0)
