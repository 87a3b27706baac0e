"""Orbits and pages of block systems, as a worker hands them over."""

from dataclasses import dataclass

from permscope.chains.group import PermGroup
from permscope.points import Point
from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.document.recipes import Points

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
