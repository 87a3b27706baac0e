"""The chain on a chosen base, and the membership test."""

from dataclasses import dataclass

from permscope.formats.fields import read_element
from permscope.maps.map import Map
from permscope.numbers import shortened
from permscope.perm import elide
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.spelling import read_typed
from permscope_desktop.compute.subgroups import require_points
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.document.recipes import Points


@dataclass(frozen=True)
class Membership:
    is_member: bool
    remark: str


def check_membership(proven: Proven, text: str) -> Membership:
    explored = proven.explored
    elements, note = read_typed(text, explored)
    perm = read_element(text, explored.group.generators) if elements.is_subgroup else elements.perms[0]
    sifting = explored.group.sift(perm)
    if sifting.is_member:
        return Membership(
            True, f"✓ In the group, with order {shortened(perm.order())}: it sifts to the identity.{note}"
        )
    return Membership(False, f"✗ Not in the group: sifting leaves {elide(sifting.residue, 24)}.{note}")


def on_base(proven: Proven, base: Points, phi: Map | None) -> GroupSummary:
    require_points(proven.explored.group, base)
    return proven.explored.summary(base, phi)
