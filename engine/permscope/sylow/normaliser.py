"""The normaliser N of a Sylow subgroup P, and elements that conjugate other Sylow subgroups to P.

N maps into the normaliser of P's image, and it normalises P's intersection Q with a kernel K. So the group
shrinks until P is normal in each constituent, and then P is normal. With minimal blocks, once P's image and Q
are both normal there are two cases. If Q ≠ 1 it is a normal p-subgroup of a primitive group on each block, so
it consists of translations, and the linear part has a smaller degree. If Q = 1 then P acts coprimely on K,
and N ∩ K centralises P. The search for that has no dead ends: by Glauberman's lemma, whatever commutes with
P on some of its orbits extends to the rest.
"""

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates
from permscope.maps.dense import RowAction
from permscope.maps.map import Map
from permscope.points import Ints, identity_row
from permscope.search.subjects import ElementList
from permscope.sylow import giants, primitive
from permscope.sylow.reductions import (
    halves,
    is_transitive,
    kernel_part,
    on_minimal_blocks,
    on_points,
    on_vectors,
    preimage,
)
from permscope.sylow.steps import Narrowing, conjugacy_search, frattini, in_turn


def normalised(group: PermGroup, sylow: PermGroup, prime: int) -> Narrowing:
    """The whole way down to the normaliser."""
    steps: list[Narrowing] = []
    rest = group
    while not normalises(rest, sylow):
        progress.current().report(f"Counting the Sylow {prime}-subgroups")
        steps.append(_step(rest, sylow, prime))
        rest = steps[-1].subgroup
    return in_turn(group, steps)


def normalises(group: PermGroup, subgroup: PermGroup) -> bool:
    if subgroup.order() in (1, group.order()):
        return True
    outside = (row for row in group.rows if not subgroup.table.contains(row))
    return all(subgroup.holds(conjugates(subgroup.rows, row)) for row in outside)


def _step(group: PermGroup, sylow: PermGroup, prime: int) -> Narrowing:
    if not is_transitive(group):
        steps: list[Narrowing] = []
        for places in halves(group):
            steps.append(_through(on_points(in_turn(group, steps).subgroup, places), sylow, prime))
        return in_turn(group, steps)
    if giants.is_giant(group, prime):
        return Narrowing(
            giants.giant_normaliser(group, sylow.rows, prime),
            lambda rows: giants.giant_carrier(group, rows, sylow.rows, prime),
        )
    if (phi := on_minimal_blocks(group)) is not None:
        return _imprimitive_step(phi, sylow, prime)
    if (socle := primitive.affine_socle(group, sylow, prime)) is not None:
        return _through(on_vectors(group, socle, prime), sylow, prime)
    return primitive.narrowed(group, sylow, prime, lambda subgroup: normalised(subgroup, sylow, prime))


def _through(phi: Map, sylow: PermGroup, prime: int, image: PermGroup | None = None) -> Narrowing:
    """To the preimage of the normaliser of P's `image`."""
    above = normalised(phi.image(), image or phi.graph_of(sylow).image, prime)
    return Narrowing(
        preimage(phi, above.subgroup), lambda rows: phi.lift_rows(above.carrier(phi.act(rows))[np.newaxis])[0]
    )


def _imprimitive_step(phi: Map, sylow: PermGroup, prime: int) -> Narrowing:
    own = RowAction(sylow, len(phi.target), phi.act)
    if not normalises(phi.image(), own.image()):
        return _through(phi, sylow, prime, own.image())
    if (below := own.kernel()).order() == 1:
        return _coprime_step(phi, own)
    if normalises(phi.kernel(), below):
        return _through(on_vectors(phi.source, below, prime), sylow, prime)
    inside = normalised(phi.kernel(), below, prime)
    return Narrowing(
        frattini(phi, below.rows, inside), lambda rows: inside.carrier(kernel_part(phi, rows, sylow.order()))
    )


def _coprime_step(phi: Map, own: Map) -> Narrowing:
    """An element of the kernel must take each generator to the element of P that has the same image."""
    kernel, sylow = phi.kernel(), own.source

    def carrier(rows: Ints) -> Ints:
        targets = own.lift_rows(phi.act(rows))
        if np.array_equal(rows, targets):
            return identity_row(kernel.degree)
        found = conjugacy_search(kernel, rows).carrier(ElementList(targets))
        assert found is not None  # by Sylow's theorem in PK
        return found

    centraliser = conjugacy_search(kernel, sylow.rows).stabiliser()
    return Narrowing(frattini(phi, sylow.rows, Narrowing(centraliser, carrier)), carrier)
