"""The solvable radical R, and an action of G/R on at most as many points as G has.

R centralises every non-abelian chief factor, and what centralises them all has none itself. So R is the
kernel of the actions on those factors. Taken from the bottom up, only the factors in the socle of G/R make
that kernel smaller, and their actions fit into the orbits that they came from (Luks and Seress; Holt).
"""

from permscope.chains.group import PermGroup
from permscope.maps.dense import DenseAction, together
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.normal.block_frames import minimal_blocks
from permscope.normal.layers import SemisimpleLayer, normal_layers
from permscope.numbers import prime_powers
from permscope.structure.properties import transitivity


def radical(group: PermGroup) -> PermGroup:
    """The largest solvable normal subgroup."""
    actions = group.kept(_factor_actions)
    if actions is None:
        return group.subgroup([])
    return radical_quotient(group).kernel() if actions else group


def radical_quotient(group: PermGroup) -> Map:
    """Its kernel is the radical. If that is trivial, it is the identity."""
    return group.kept(_radical_quotient)


def _radical_quotient(group: PermGroup) -> Map:
    actions = group.kept(_factor_actions)
    if not actions:
        return Restriction(group, group.points if actions is None else (), relabel=False)
    chosen = [actions[-1]]
    phi = actions[-1].map(group)
    for action in reversed(actions[:-1]):
        if not action.is_trivial_on(phi.kernel().rows):
            chosen.insert(0, action)
            phi = together(chosen).map(group)
    return phi if phi.kernel().order() > 1 else Restriction(group, group.points, relabel=False)


def _factor_actions(group: PermGroup) -> list[DenseAction] | None:
    """On the non-abelian chief factors from the top down; or None if there is plainly no radical."""
    if group.order() % 4 or len(prime_powers(group.order())) < 3:  # Feit and Thompson; Burnside
        return []
    if _is_primitive_and_not_affine(group):
        return None
    layers = group.kept(normal_layers)
    actions = [layer.action for layer in layers if isinstance(layer, SemisimpleLayer)]
    return actions if len(actions) < len(layers) else None


def _is_primitive_and_not_affine(group: PermGroup) -> bool:
    """An affine group has a prime power as its degree, and only S4 is four times transitive."""
    times = transitivity(group)
    if len(prime_powers(len(group.moved_places))) == 1:
        return times >= 4 and group.order() > 24
    return times > 1 or (not group.roots.any() and not minimal_blocks(group.rows).any())
