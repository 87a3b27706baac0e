"""The orbits of a group and pages of their block systems, ready to list."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice
from operator import and_

from permscope import progress
from permscope.actions.blocks import BlockSystem, block_systems
from permscope.points import Point
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.resolver import Explored
from permscope_desktop.models.orbit_pages import FIRST_PAGE, OrbitList, SystemEntry, SystemPage

_COARSER_SHOWN = 7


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
