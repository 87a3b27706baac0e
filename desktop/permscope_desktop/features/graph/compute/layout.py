"""Where the points, blocks and arrows of the orbit graph go. Runs on a worker, and uses no Qt.

Positions are complex numbers, in units of a dot's diameter, with the imaginary axis pointing down.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from math import sqrt

import numpy as np
from numpy.typing import NDArray

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.numbers import grouped
from permscope.perm import Perm
from permscope.points import Point, sorted_points
from permscope_desktop.compute.arcs import Arcs
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.wording import capitalised, counted
from permscope_desktop.document.recipes import Points
from permscope_desktop.features.graph.compute.rings import GAP, Ring, make_ring, pack

MAX_DOTS = 400
MAX_ORBITS = 24
MAX_GENERATORS = 8
MAX_ARROWS = 600
MAX_TIDY_ARROWS = 150
"""Up to so many, each arrow is bent to keep clear of all the others."""
_WHOLE_ORBIT = 120
_SAMPLE = 18
_SMOOTH, _ROUGH = 25, 10  # points on an arrow
_CROWDED = "With so many arrows, some run close together."


@dataclass(frozen=True)
class Dot:
    """`colour` numbers a category, and is None for a point that is left grey."""

    point: Point
    position: complex
    colour: int | None
    description: str


@dataclass(frozen=True, eq=False)
class Halo:
    """The band behind a block, by its middle line."""

    line: NDArray[np.complex128]
    colour: int


@dataclass(frozen=True)
class Caption:
    text: str
    position: complex
    room: complex


@dataclass(frozen=True, eq=False)
class Arrows:
    """One generator's edges, and the line through them, which breaks at each NaN."""

    name: str
    edges: tuple[tuple[Point, Point], ...]
    line: NDArray[np.complex128]


@dataclass(frozen=True)
class GraphPicture:
    """`meaning` says how to read it. `note` says what was left out, and is empty if nothing was.

    No arrow passes behind a dot. If it `is_tidy`, none runs along another either: see `routing`.
    """

    dots: tuple[Dot, ...]
    halos: tuple[Halo, ...]
    captions: tuple[Caption, ...]
    arrows: tuple[Arrows, ...]
    size: complex
    meaning: str
    note: str
    is_tidy: bool

    @property
    def caption(self) -> str:
        crowded = not self.is_tidy and len(self.arrows) > 1
        return " ".join(filter(None, (self.meaning, self.note, _CROWDED * crowded)))


@dataclass(frozen=True)
class _Edge:
    generator: int
    source: Point
    target: Point
    is_swap: bool


@dataclass(frozen=True)
class _Cluster:
    """The points of one ring, in groups that sit together."""

    groups: list[list[Point]]
    length: int
    colour: int | None
    fixed: bool = False
    joined: bool = False
    """Whether it has several orbits, because they share blocks."""

    @property
    def points(self) -> list[Point]:
        return [point for points in self.groups for point in points]

    @property
    def shown(self) -> int:
        return sum(map(len, self.groups))

    @property
    def title(self) -> str:
        whole = counted(self.length, "fixed point" if self.fixed else "point")
        return whole if self.shown == self.length else f"{self.shown} of {whole}"


def layout_graph(
    group: PermGroup, blocks: Iterable[Sequence[Point]] | None = None, selected: Iterable[Point] = ()
) -> GraphPicture:
    """Colours by block if there are blocks, and otherwise by orbit: only those of `selected`, if any."""
    progress.current().report("Drawing the orbits")
    block_of = {point: number for number, block in enumerate(blocks or ()) for point in block}
    orbits = group.orbits()
    clusters = _clusters(group, orbits, block_of, set(selected))
    names, edges = _edges(group.generators, clusters)
    tidy = sum(map(len, edges)) <= MAX_TIDY_ARROWS
    rings = [_ring(cluster, own, tidy) for cluster, own in zip(clusters, edges, strict=True)]
    room = _caption_room(rings)
    boxes = [complex(max(ring.size.real, room.real), ring.size.imag + room.imag) for ring in rings]
    corners, size = pack(boxes)
    dots: list[Dot] = []
    halos: list[Halo] = []
    captions, arcs = [], []
    for cluster, ring, box, corner in zip(clusters, rings, boxes, corners, strict=True):
        origin = corner + (box.real - ring.size.real) / 2
        places = (origin + ring.places).tolist()
        dots += [_dot(p, z, cluster, block_of) for p, z in zip(cluster.points, places, strict=True)]
        for number, band in ring.bands.items():
            if (first := cluster.groups[number][0]) in block_of:
                halos.append(Halo(origin + band, block_of[first]))
        arcs.append(replace(ring.arcs, centre=origin + ring.arcs.centre))
        below = corner + complex(box.real / 2, ring.size.imag + 0.15)
        captions.append(Caption(cluster.title, below, complex(box.real + GAP, room.imag)))
    drawn = [edge for own in edges for edge in own]
    arrows = _arrows(names, drawn, Arcs.joined(arcs), _SMOOTH if tidy else _ROUGH)
    meaning = f"{_ring_words(clusters)} {_block_words(dots, halos, block_of)}{_arrow_words(drawn)}"
    note = _note(len(dots), sum(map(len, orbits)), len(arrows), len(group.generators))
    is_tidy = all(ring.is_tidy for ring in rings)
    return GraphPicture(
        tuple(dots), tuple(halos), tuple(captions), arrows, size, meaning.strip(), note, is_tidy
    )


def _ring(cluster: _Cluster, edges: Sequence[_Edge], tidy: bool) -> Ring:
    place = {point: number for number, point in enumerate(cluster.points)}
    ends = np.array([(place[edge.source], place[edge.target]) for edge in edges], dtype=np.intp)
    return make_ring([len(points) for points in cluster.groups], ends.reshape(-1, 2), tidy)


def _caption_room(rings: Sequence[Ring]) -> complex:
    """Text keeps its size on screen, so its room grows with the picture."""
    area = sum(ring.size.real * ring.size.imag for ring in rings)
    return max(1.2, 0.075 * sqrt(area)) * (3.5 + 1j)


def _clusters(
    group: PermGroup, orbits: Sequence[Sequence[Point]], block_of: Mapping[Point, int], selected: set[Point]
) -> list[_Cluster]:
    """Orbits that one block meets are one cluster, and so are the fixed points outside the blocks."""
    fixed = [orbit[0] for orbit in orbits if len(orbit) == 1 and orbit[0] not in block_of]
    parts = _joined([orbit for orbit in orbits if len(orbit) > 1 or orbit[0] in block_of], block_of)
    wanted = [part[0] in block_of if block_of else not selected.isdisjoint(part) for part in parts]
    kept = sorted(sorted(range(len(parts)), key=lambda number: not wanted[number])[:MAX_ORBITS])
    whole = sum(min(len(parts[number]), _WHOLE_ORBIT) for number in kept) <= MAX_DOTS
    quota = _WHOLE_ORBIT if whole else MAX_DOTS // len(kept)
    lengths = {orbit[0]: len(orbit) for orbit in orbits}
    clusters = []
    for number in kept:
        progress.current().check()
        part = parts[number]
        groups = _groups(group, part, len(part) if len(part) <= quota else min(quota, _SAMPLE), block_of)
        joined = len(part) > lengths[part[0]]
        coloured = wanted[number] or not (block_of or selected)
        clusters.append(_Cluster(groups, len(part), number if coloured else None, joined=joined))
    if fixed:
        colour = None if block_of or selected.isdisjoint(fixed) else len(parts)
        clusters.append(_Cluster([fixed[:_SAMPLE]], len(fixed), colour, fixed=True))
    return clusters


def _joined(orbits: Sequence[Sequence[Point]], block_of: Mapping[Point, int]) -> list[list[Point]]:
    """Orbits that share one invariant block meet just the same blocks, so the least of them is a key."""
    parts: dict[tuple[bool, int], list[Point]] = {}
    for number, orbit in enumerate(orbits):
        in_blocks = orbit[0] in block_of
        key = min(block_of[point] for point in orbit if point in block_of) if in_blocks else number
        parts.setdefault((in_blocks, key), []).extend(orbit)
    return list(parts.values())


def _groups(
    group: PermGroup, part: list[Point], count: int, block_of: Mapping[Point, int]
) -> list[list[Point]]:
    """At most `count` of the points: block by block, or else those nearest to the first."""
    if part[0] not in block_of:
        return [sorted_points(part) if count == len(part) else _neighbourhood(group, part[0], count)]
    blocks: dict[int, list[Point]] = {}
    for point in sorted_points(part):
        blocks.setdefault(block_of[point], []).append(point)
    ordered = [blocks[number] for number in sorted(blocks)]
    if count == len(part):
        return ordered
    each = min(len(ordered[0]), max(1, count // min(len(ordered), 6)))
    return [block[:each] for block in ordered[: count // each]]


def _neighbourhood(group: PermGroup, start: Point, count: int) -> list[Point]:
    found = [start]
    for point in found:
        for generator in group.generators.values():
            if len(found) < count and generator(point) not in found:
                found.append(generator(point))
    return found


def _dot(point: Point, position: complex, cluster: _Cluster, block_of: Mapping[Point, int]) -> Dot:
    if point in block_of:
        return Dot(point, position, block_of[point], f"Point {point}, in block {block_of[point] + 1}")
    where = "fixed by the group" if cluster.fixed else f"in an orbit of {counted(cluster.length, 'point')}"
    return Dot(point, position, cluster.colour, f"Point {point}, {where}")


def _edges(
    generators: Mapping[str, Perm], clusters: Sequence[_Cluster]
) -> tuple[list[str], list[list[_Edge]]]:
    """The generators that are drawn, and their edges in each cluster. A swap is one edge."""
    home = {point: number for number, cluster in enumerate(clusters) for point in cluster.points}
    names: list[str] = []
    edges: list[list[_Edge]] = [[] for _ in clusters]
    for number, (name, perm) in enumerate(islice(generators.items(), MAX_GENERATORS)):
        moves = {point: image for point in home if (image := perm(point)) != point and image in home}
        rank = {point: place for place, point in enumerate(moves)}
        pairs = [(p, q) for p, q in moves.items() if moves.get(q) != p or rank[p] < rank[q]]
        if names and sum(map(len, edges)) + len(pairs) > MAX_ARROWS:
            break
        names.append(name)
        for p, q in pairs:
            edges[home[p]].append(_Edge(number, p, q, moves.get(q) == p))
    return names, edges


def _arrows(names: Sequence[str], edges: Sequence[_Edge], arcs: Arcs, steps: int) -> tuple[Arrows, ...]:
    """A swap has no head."""
    owners = np.array([edge.generator for edge in edges], dtype=np.intp)
    headed = np.array([not edge.is_swap for edge in edges], dtype=bool)
    arrows = []
    for number, name in enumerate(names):
        own = np.flatnonzero(owners == number)
        ends = tuple((edges[place].source, edges[place].target) for place in own.tolist())
        arrows.append(Arrows(name, ends, arcs[own].line(headed[own], steps)))
    return tuple(arrows)


def _ring_words(clusters: Sequence[_Cluster]) -> str:
    moved = [cluster for cluster in clusters if not cluster.fixed]
    if not moved:
        return "Every point is fixed."
    if any(cluster.joined for cluster in moved):
        rings = "Orbits that share blocks stand on one ring, and any other has its own"
    elif any(cluster.shown < cluster.length for cluster in moved):
        rings = "Each ring has points of one orbit"
    else:
        rings = "Each ring is an orbit"
    return f"{rings}, and the fixed points stand apart." if len(moved) < len(clusters) else f"{rings}."


def _block_words(dots: Sequence[Dot], halos: Sequence[Halo], block_of: Mapping[Point, int]) -> str:
    if not block_of:
        return ""
    words = "Points are coloured by block"
    if halos:
        words = "Points on one shaded band are in one block"
    return f"{words}; grey points are in none. " if any(dot.colour is None for dot in dots) else f"{words}. "


def _arrow_words(edges: Sequence[_Edge]) -> str:
    arrow, swap = "An arrow leads from a point to its image.", "A plain line is a swap."
    kinds = {edge.is_swap for edge in edges}
    return " ".join([arrow] * (False in kinds) + [swap] * (True in kinds))


def _note(dots: int, points: int, arrows: int, generators: int) -> str:
    parts = [f"{grouped(dots)} of the {grouped(points)} points"] * (dots < points)
    parts += [f"the first {arrows} of the {grouped(generators)} generators"] * (arrows < generators)
    return f"Too much to draw: this shows {' and '.join(parts)}." if parts else ""


def layout_explored(explored: Explored, blocks: tuple[Points, ...], base: Points) -> GraphPicture:
    picture, geometry = layout_graph(explored.group, blocks or None, base), explored.geometry
    if geometry is None:
        return picture
    dots = (
        replace(dot, description=f"{dot.description}\n{capitalised(geometry.name([dot.point]))}")
        for dot in picture.dots
    )
    return replace(picture, dots=tuple(dots))
