"""The chain on a chosen base, and the membership test."""

from dataclasses import dataclass

from permscope.formats.fields import read_element
from permscope.numbers import shortened
from permscope.perm import elide
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.compute.spelling import read_typed


@dataclass(frozen=True)
class Membership:
    is_member: bool
    remark: str


def check_membership(explored: Explored, text: str) -> Membership:
    elements, note = read_typed(text, explored)
    perm = read_element(text, explored.group.generators) if elements.is_subgroup else elements.perms[0]
    sifting = explored.group.sift(perm)
    if sifting.is_member:
        return Membership(
            True, f"✓ In the group, with order {shortened(perm.order())}: it sifts to the identity.{note}"
        )
    return Membership(False, f"✗ Not in the group: sifting leaves {elide(sifting.residue, 24)}.{note}")
