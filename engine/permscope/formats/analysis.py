"""What a report says about a group, as plain data that any format can render."""

from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from permscope.actions.blocks import block_systems
from permscope.chains.group import PermGroup
from permscope.errors import InputError, LimitReached
from permscope.formats.opening import Opened
from permscope.formats.reader import Reading
from permscope.maps.blocks import BlockAction
from permscope.maps.map import Map
from permscope.maps.restriction import Restriction
from permscope.notation.source import Note
from permscope.points import Point
from permscope.puzzles.counting import PositionCounts, count_positions
from permscope.puzzles.layout import Layout
from permscope.puzzles.puzzle import StickerPuzzle
from permscope.puzzles.refit import refitted
from permscope.structure.properties import Properties, properties
from permscope.structure.splits import Factor
from permscope.structure.tree import decompose

# A group can have hundreds of thousands of orbits or block systems, and each map costs a base change.
MAX_ORBITS = 20
MAX_BLOCK_SYSTEMS = 10

Points = tuple[Point, ...]


@dataclass(frozen=True)
class MapOrders:
    image: int
    kernel: int


@dataclass(frozen=True)
class SystemSummary:
    blocks: tuple[Points, ...]
    action: MapOrders


@dataclass(frozen=True)
class OrbitSummary:
    """An orbit, the restriction to it, and its first block systems from the smallest blocks up."""

    points: Points
    restriction: MapOrders
    block_systems: tuple[SystemSummary, ...]
    more_block_systems: bool


@dataclass(frozen=True)
class StructureSummary:
    factors: tuple[Factor, ...]
    properties: Properties


@dataclass(frozen=True)
class GroupAnalysis:
    """`orbits` are those of two or more points; any past the first `MAX_ORBITS` are `further_orbits`.

    `labels` has the generators in the group's own terms, if there are any.
    """

    title: str | None
    notes: tuple[Note, ...]
    group: PermGroup
    order: int
    orbits: tuple[OrbitSummary, ...]
    further_orbits: tuple[Points, ...]
    fixed_points: Points
    structure: StructureSummary | None = None
    counts: PositionCounts | None = None
    labels: tuple[str | None, ...] = ()
    right_to_left: bool = False


def analyse_opened(opened: Opened, path: Path) -> GroupAnalysis:
    """A document's puzzle that cannot be read must not cost the rest of the report."""
    reading = opened.read()
    try:
        puzzle = opened.layout(path)
    except InputError as error:
        note = Note(f"Positions are not counted. {error}", 1, 1)
        puzzle, reading = None, replace(reading, notes=(note, *reading.notes))
    return replace(analyse_reading(reading, puzzle), right_to_left=opened.right_to_left)


def analyse_reading(reading: Reading, puzzle: Layout | None = None) -> GroupAnalysis:
    group = reading.group()
    analysis = analyse(group, reading.title, reading.notes)
    labels = tuple(map(reading.terms.label, reading.generators.values())) if reading.terms else ()
    return replace(
        analysis, labels=labels, structure=_summarise_structure(group), counts=_count_positions(group, puzzle)
    )


def _count_positions(group: PermGroup, puzzle: Layout | None) -> PositionCounts | None:
    """None if the generators are not a puzzle's, or at a limit."""
    try:
        return count_positions(StickerPuzzle(layout, group)) if (layout := refitted(puzzle, group)) else None
    except LimitReached:
        return None


def _summarise_structure(group: PermGroup) -> StructureSummary | None:
    """None at a limit, which must not cost the rest of the report."""
    try:
        factors = decompose(group).factors
        return StructureSummary(factors, properties(group, factors))
    except LimitReached:
        return None


def analyse(group: PermGroup, title: str | None = None, notes: tuple[Note, ...] = ()) -> GroupAnalysis:
    orbits = group.orbits()
    moved = [orbit for orbit in orbits if len(orbit) > 1]
    return GroupAnalysis(
        title=title,
        notes=notes,
        group=group,
        order=group.order(),
        orbits=tuple(_summarise_orbit(group, orbit) for orbit in moved[:MAX_ORBITS]),
        further_orbits=tuple(moved[MAX_ORBITS:]),
        fixed_points=tuple(orbit[0] for orbit in orbits if len(orbit) == 1),
    )


def _summarise_orbit(group: PermGroup, orbit: Points) -> OrbitSummary:
    found = list(islice(block_systems(group, orbit), MAX_BLOCK_SYSTEMS + 1))
    kept = sorted(found[:MAX_BLOCK_SYSTEMS], key=lambda system: system.block_size)
    systems = tuple(SystemSummary(tuple(system), _orders(BlockAction(group, system))) for system in kept)
    return OrbitSummary(orbit, _orders(Restriction(group, orbit)), systems, len(found) > len(kept))


def _orders(homomorphism: Map) -> MapOrders:
    image = homomorphism.image().order()
    return MapOrders(image, homomorphism.source.order() // image)
