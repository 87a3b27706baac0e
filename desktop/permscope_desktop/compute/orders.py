"""The order of the current group, probable and then proven, and those of a map's kernel and image."""

from dataclasses import dataclass, replace

from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.picks import PickedMap
from permscope_desktop.compute.quotients import describe_normal
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.document.recipes import Pick, Quotient


@dataclass(frozen=True, eq=False)
class Probable:
    explored: Explored
    order: int


@dataclass(frozen=True, eq=False)
class Proven:
    explored: Explored
    summary: GroupSummary


@dataclass(frozen=True, eq=False)
class MapSummary:
    picked: PickedMap
    source: GroupSummary
    kernel: GroupSummary
    image: GroupSummary
    explored: Explored


def estimate(explored: Explored) -> Probable:
    return Probable(explored, explored.group.probable_order())


def prove(probable: Probable) -> Proven:
    return Proven(probable.explored, probable.explored.summary())


def summarise_map(proven: Proven, resolver: Resolver, pick: Pick) -> MapSummary:
    explored = proven.explored
    picked = resolver.map(explored, pick)
    kernel, image = explored.subgroup(picked.phi.kernel()), explored.image(picked)
    if pieces := explored.acted_on(picked):
        picked = replace(picked, title=f"{picked.title}: {pieces}")
    elif isinstance(pick, Quotient):
        normal = describe_normal(explored, kernel.group)
        picked = replace(picked, title=f"{picked.title}, where N is {normal}")
    kernel_summary = replace(kernel.summary(), writer=explored.writer, partner_writer=image.writer)
    image_summary = replace(image.summary(), partner_writer=explored.writer)
    return MapSummary(picked, proven.summary, kernel_summary, image_summary, explored)
