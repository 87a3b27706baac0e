"""Where typed elements and subgroups go under the picked map, and where they come from."""

from dataclasses import dataclass, replace

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.maps.map import Map
from permscope.numbers import shortened
from permscope.perm import Perm, elide
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.compute.spelling import read_typed, spell
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.summary import GroupSummary, with_preimages, with_trivial_images
from permscope_desktop.compute.wording import clipped, generators_text
from permscope_desktop.document.questions import Names, used_names


@dataclass(frozen=True)
class Answer:
    text: str
    remark: str
    asked: Perm | PermGroup
    found: Perm | PermGroup

    @property
    def is_subgroup(self) -> bool:
        return isinstance(self.found, PermGroup)


def map_forwards(phi: Map, source: Explored, text: str, names: Names = ()) -> Answer:
    scope = Scope(phi.source, names, source.vocabulary)
    if used_names(names, text):
        return _subgroup_forwards(phi, scope.read(text))
    elements, note = read_typed(text, source)
    if elements.is_subgroup:
        return _subgroup_forwards(phi, phi.source.subgroup(elements.perms))
    (perm,) = elements.perms
    if not phi.source.contains(perm):
        raise InputError(f"{elide(perm)} is not in the group, so it has no image.")
    result = phi.apply(perm)
    fate = f"maps to one of order {shortened(result.order())}" if result else "lies in the kernel"
    return Answer(str(result), f"An element of order {shortened(perm.order())} {fate}.{note}", perm, result)


def _subgroup_forwards(phi: Map, subgroup: PermGroup) -> Answer:
    image = phi.image_of(subgroup)
    remark = f"A subgroup of order {_order(subgroup)} maps onto one of order {_order(image)}."
    return Answer(generators_text(image), remark, subgroup, image)


def map_backwards(phi: Map, image: Explored, text: str) -> Answer:
    elements, note = read_typed(text, image)
    if elements.is_subgroup:
        subgroup = phi.image().subgroup(elements.perms)
        preimage = phi.preimage_of(subgroup)
        remark = f"A subgroup of order {_order(subgroup)} has a preimage of order {_order(preimage)}."
        return Answer(generators_text(preimage), remark, subgroup, preimage)
    (perm,) = elements.perms
    lift = phi.lift(perm)
    size = shortened(phi.kernel().order())
    coset = f"Kernel · {clipped(elide(lift), 64)}"
    return Answer(str(lift), f"The lifts form a coset of size {size}:  {coset}{note}", perm, lift)


def _order(group: PermGroup) -> str:
    return shortened(group.order())


def translate(summary: MapSummary, text: str, forwards: bool, names: Names, as_moves: bool) -> Answer:
    phi, source = summary.picked.phi, summary.explored
    if forwards:
        return map_forwards(phi, source, text, names)
    answer = map_backwards(phi, source.image(summary.picked), text)
    if as_moves and isinstance(answer.found, Perm):
        return replace(answer, text=spell(source.whole or source.group, answer.found, effort=1))
    return answer


def with_partners(result: MapSummary) -> tuple[GroupSummary, GroupSummary]:
    return with_trivial_images(result.kernel), with_preimages(result.image, result.picked.phi)
