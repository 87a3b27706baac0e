"""Where the selection stands in a catalogue."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue
from permscope_desktop.features.subgroups.compute.details import (
    DetailLine,
    SubgroupSelection,
    neighbour_lines,
)
from permscope_desktop.features.subgroups.compute.inclusions import locate, neighbours


@dataclass(frozen=True, eq=False)
class SelectionPlaces:
    """Places of entries. `tags` says why others are lit."""

    catalogue: SubgroupCatalogue
    selected: Sequence[int]
    tags: Mapping[int, str]


def place_selection(
    catalogue: SubgroupCatalogue,
    selection: SubgroupSelection | None,
    meet_and_join: Sequence[PermGroup],
    element: tuple[str, Perm] | None,
) -> SelectionPlaces:
    """The `element`, which comes with its name, lights the subgroup of its powers."""
    group, lit = catalogue.explored.group, list(zip(("meet", "join"), meet_and_join, strict=False))
    if element and group.contains(element[1]):
        lit.append((f"⟨{clipped(element[0], 16)}⟩", group.subgroup([element[1]])))
    tags: dict[int, str] = {}
    for tag, subgroup in lit:
        if (place := locate(catalogue, subgroup)) is not None:
            tags[place] = f"{tags[place]}, {tag}" if place in tags else tag
    places = [locate(catalogue, each.subgroup.group) for each in selection.subgroups] if selection else []
    return SelectionPlaces(catalogue, [place for place in places if place is not None], tags)


def unknown_neighbours(reason: str, title: str = "Next above and below") -> list[DetailLine]:
    return [DetailLine(title, is_heading=True), DetailLine(reason)] if reason else []


def describe_neighbours(catalogue: SubgroupCatalogue, place: int) -> list[DetailLine]:
    found, kind = neighbours(catalogue, place), "Normal subgroups" if catalogue.only_normal else "Subgroups"
    kind = "Classes" if catalogue.total > len(catalogue.entries) else kind
    return [
        *neighbour_lines(f"{kind} next above", found.above),
        *unknown_neighbours(found.shortfall, f"{kind} next above"),
        *neighbour_lines(f"{kind} next below", found.below),
    ]
