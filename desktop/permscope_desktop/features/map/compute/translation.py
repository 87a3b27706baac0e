"""Where typed elements and subgroups go under the picked map, and where they come from."""

from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.numbers import shortened
from permscope.perm import Perm
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.summary import GroupSummary, with_preimages, with_trivial_images
from permscope_desktop.compute.wording import clipped
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.document.questions import Names, used_names


@dataclass(frozen=True)
class Answer:
    """`writers` are those of what was `asked` and of what was `found`."""

    text: str
    remark: str
    asked: Perm | PermGroup
    found: Perm | PermGroup
    writers: tuple[ElementWriter, ElementWriter]

    @property
    def is_subgroup(self) -> bool:
        return isinstance(self.found, PermGroup)


def map_forwards(summary: MapSummary, text: str, names: Names = ()) -> Answer:
    phi, source = summary.picked.phi, summary.explored
    writers = own, other = source.writer, summary.image.writer
    if used_names(names, text) or (typed := source.scope().typed(text)).elements.is_subgroup:
        subgroup = source.scope(names).read(text)
        image = phi.image_of(subgroup)
        remark = f"A subgroup of order {_order(subgroup)} maps onto one of order {_order(image)}."
        return Answer(other.subgroup(image.generators.values()), remark, subgroup, image, writers)
    (perm,) = typed.elements.perms
    if not phi.source.contains(perm):
        raise InputError(
            f"{own.without_words.write(perm, 60)} is not in the group, so it has no image.{typed.note}"
        )
    result = phi.apply(perm)
    fate = f"maps to one of order {shortened(result.order())}" if result else "lies in the kernel"
    remark = f"An element of order {shortened(perm.order())} {fate}.{typed.note}"
    return Answer(other.write(result), remark, perm, result, writers)


def map_backwards(summary: MapSummary, text: str, as_moves: bool = False) -> Answer:
    phi, own, other = summary.picked.phi, summary.image.writer, summary.explored.writer
    elements, note = Scope(phi.image(), vocabulary=own.vocabulary).typed(text)
    with own.naming_outsiders("the image"):
        asked = phi.image().subgroup(elements.perms) if elements.is_subgroup else elements.perms[0]
        found = phi.preimage_of(asked) if isinstance(asked, PermGroup) else phi.lift(asked)
    if isinstance(found, PermGroup):
        assert isinstance(asked, PermGroup)
        remark = f"A subgroup of order {_order(asked)} has a preimage of order {_order(found)}."
        return Answer(other.subgroup(found.generators.values()), remark, asked, found, (own, other))
    size, lift = shortened(phi.kernel().order()), other.write(found, effort=1)
    remark = f"The lifts form a coset of size {size}:  Kernel {other.operator} {clipped(lift, 64)}{note}"
    if as_moves and other.offers_moves:
        other = other.in_words
        lift = other.write(found, effort=1)
    return Answer(lift, remark, asked, found, (own, other))


def _order(group: PermGroup) -> str:
    return shortened(group.order())


def translate(summary: MapSummary, text: str, forwards: bool, names: Names, as_moves: bool) -> Answer:
    return map_forwards(summary, text, names) if forwards else map_backwards(summary, text, as_moves)


def with_partners(result: MapSummary) -> tuple[GroupSummary, GroupSummary]:
    return with_trivial_images(result.kernel), with_preimages(result.image, result.picked.phi)
