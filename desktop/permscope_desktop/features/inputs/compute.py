"""The orbits of a group and pages of their block systems, ready to list."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import islice
from operator import and_

from permscope import progress
from permscope.actions.blocks import BlockSystem, block_systems
from permscope.chains.group import PermGroup
from permscope.points import Point
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.document.recipes import Points

_COARSER_SHOWN = 7

FIRST_PAGE = 50


@dataclass(frozen=True, eq=False)
class OrbitList:
    """`orbits` have two points or more, and `place` gives the orbit of each of their points.

    With `geometry`, `names` has the pieces of each orbit in words.
    """

    group: PermGroup
    orbits: tuple[Points, ...]
    place: dict[Point, int]
    fixed: Points
    geometry: Geometry | None = None
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class SystemEntry:
    """A block system by its first blocks, with the places in the page of the first few that it refines."""

    blocks: tuple[Points, ...]
    count: int
    coarser: tuple[int, ...]
    pieces: str = ""


@dataclass(frozen=True, eq=False)
class SystemPage:
    row: int
    systems: tuple[SystemEntry, ...]
    is_complete: bool


def list_orbits(source: Explored) -> OrbitList:
    every = source.group.orbits()
    orbits = tuple(orbit for orbit in every if len(orbit) > 1)
    place = {point: row for row, orbit in enumerate(orbits) for point in orbit}
    fixed = tuple(orbit[0] for orbit in every if len(orbit) == 1)
    names = tuple(map(source.geometry.name, orbits)) if source.geometry else ()
    return OrbitList(source.group, orbits, place, fixed, source.geometry, names)


def list_systems(orbits: OrbitList, row: int, count: int) -> SystemPage:
    """The first `count` systems of an orbit. A longer page begins with the shorter one."""
    found = list(islice(block_systems(orbits.group, orbits.orbits[row]), count + 1))
    systems = sorted(found[:FIRST_PAGE], key=lambda system: system.block_size) + found[FIRST_PAGE:count]
    holders = _holders(systems)
    entries = []
    for done, system in enumerate(systems):
        progress.current().report("Comparing block systems", done, len(systems))
        # The group is transitive on the orbit, so a system refines those whose first block holds its own.
        coarser = _members(reduce(and_, map(holders.__getitem__, system[0])) ^ 1 << done)
        blocks = tuple(map(tuple, islice(system, 12)))
        pieces = _pieces(orbits.geometry, blocks) if orbits.geometry else ""
        entries.append(SystemEntry(blocks, len(system), tuple(islice(coarser, _COARSER_SHOWN)), pieces))
    return SystemPage(row, tuple(entries), len(found) <= count)


def _pieces(geometry: Geometry, blocks: Sequence[Sequence[Point]]) -> str:
    names = [geometry.piece_names(block) for block in blocks]
    return (
        " ".join(f"{{{name}}}" if "," in name or " " in name else name for name in names)
        if all(names)
        else ""
    )


def _holders(systems: Sequence[BlockSystem]) -> dict[Point, int]:
    """For each point, a bit for each system whose first block holds it."""
    holders: dict[Point, int] = defaultdict(int)
    for place, system in enumerate(systems):
        progress.current().check()
        for point in system[0]:
            holders[point] |= 1 << place
    return holders


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
