"""The chain on a chosen base, and the membership test."""

from dataclasses import dataclass, replace

from permscope.formats.vocabulary import one_element
from permscope.numbers import shortened
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import MapSummary, Proven
from permscope_desktop.compute.subgroups import require_points
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.document.recipes import Points


@dataclass(frozen=True)
class Membership:
    is_member: bool
    remark: str


def check_membership(proven: Proven, text: str) -> Membership:
    explored = proven.explored
    elements, note = explored.vocabulary.read(text)
    perm = one_element(elements)
    sifting = explored.group.sift(perm)
    if sifting.is_member:
        return Membership(
            True, f"✓ In the group, with order {shortened(perm.order())}: it sifts to the identity.{note}"
        )
    residue = explored.writer.without_words.write(sifting.residue, 24)
    return Membership(False, f"✗ Not in the group: sifting leaves {residue}.{note}")


def on_base(proven: Proven, base: Points, mapped: MapSummary | None) -> GroupSummary:
    require_points(proven.explored.group, base)
    return summary_with_images(proven.explored, base, mapped)


def summary_with_images(explored: Explored, base: Points, mapped: MapSummary | None) -> GroupSummary:
    if mapped is None:
        return explored.summary(base)
    return replace(explored.summary(base, mapped.picked.phi), partner_writer=mapped.image.writer)
