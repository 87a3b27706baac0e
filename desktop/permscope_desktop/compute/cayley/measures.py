"""How readable a drawing of a graph is, and the bends that keep its arrows clear. A node has diameter 1."""

from dataclasses import dataclass
from math import log

import numpy as np

from permscope import progress
from permscope_desktop.compute.arcs import Arcs, Edges, Flags, Numbers, Places
from permscope_desktop.compute.cayley.products import Numbering

CLEARANCE = 0.66
"""From an arrow to the centre of a node that it passes."""

Symmetry = tuple[complex, bool, Numbering]
"""A turn, whether a reflection comes before it, and where the two take each node."""

_ASPECT = 1.7  # of the card
_BENDS = np.array([side * size for size in np.geomspace(0.08, 1.5, 16) for side in (1, -1)])
_PIECES = 5  # of a bent arrow, when crossings are counted
_MOST_WIDENINGS = 20
_TOLERANCE = 1e-6
_ROUNDING = 1e-10


@dataclass(frozen=True)
class Readability:
    """`hidden` arrows pass behind a node, and `extent` is the height of the picture, counted in nodes.

    So the room for a label is the card's height over `extent`. `length` is that of the average edge.
    """

    edges: int
    crossings: int
    hidden: int
    bent: int
    extent: float
    length: float
    symmetries: int

    @property
    def cost(self) -> float:
        """Rounded, so that ties fall the same way on every machine."""
        edges = max(self.edges, 1)
        tangle = log(1 + 4 * self.crossings / edges) + 0.3 * bool(self.crossings)
        detours = (6 * self.hidden + 1.2 * self.bent) / edges + 0.5 * bool(self.hidden)
        size = log(self.extent) + 0.2 * log(1 + self.length) + 1.7 * log(edges)
        return round(tangle + detours + size - 0.25 * log(self.symmetries), 6)


def measure(places: Places, edges: Edges, bends: Numbers | None = None) -> Readability:
    """Without `bends` it is a quick estimate, in which every arrow that needs a bend is taken to find one."""
    if bends is None:
        hidden, bent = 0, int(_is_blocked(places, edges).sum())
        outline, crossings = places, count_crossings(places, edges, np.zeros(len(edges)))
    else:
        arcs = arcs_of(places, edges, bends)
        hidden, bent = _count_hidden(places, edges, bends), int((bends != 0).sum())
        outline, crossings = np.append(places, arcs.at(0)), count_crossings(places, edges, bends)
    extent = max(np.ptp(outline.imag) + 1, (np.ptp(outline.real) + 1) / _ASPECT)
    length = abs(places[edges[:, 0]] - places[edges[:, 1]]).sum() / max(len(edges), 1)
    symmetry = len(symmetries(places, edges))
    return Readability(len(edges), crossings, hidden, bent, float(extent), float(length), symmetry)


def arcs_of(places: Places, edges: Edges, bends: Numbers) -> Arcs:
    starts, ends = places[edges[:, 0]], places[edges[:, 1]]
    return Arcs.between(starts, np.where(starts == ends, ends + _TOLERANCE, ends), bends)


def gaps_between(places: Places) -> Numbers:
    """The distances between nodes. A node is infinitely far from itself."""
    gaps: Numbers = np.abs(places[:, np.newaxis] - places)
    np.fill_diagonal(gaps, np.inf)
    return gaps


def from_edges(places: Places, edges: Edges) -> tuple[Places, Numbers, Numbers]:
    """For each straight edge and node: the way from the edge to the node, its length, and where it starts."""
    starts = places[edges[:, :1]]
    along, seen = places[edges[:, 1:]] - starts, places - starts
    shares = np.clip((seen * (along.conjugate() / (abs(along) ** 2 + _TOLERANCE**3))).real, 0, 1)
    ways = seen - shares * along
    lengths: Numbers = np.abs(ways)
    np.put_along_axis(lengths, edges, np.inf, axis=1)
    return ways, lengths, shares


def _is_blocked(places: Places, edges: Edges) -> Flags:
    blocked: Flags = from_edges(places, edges)[1].min(axis=1) < CLEARANCE - _TOLERANCE
    return blocked


def _passed(arcs: Arcs, places: Places, edges: Edges, distance: float) -> Flags:
    """Which nodes each arc passes within the distance, besides its own two."""
    near = arcs[..., np.newaxis].pass_near(places, distance)
    np.put_along_axis(near, edges, False, axis=-1)
    return near


def clear_bends(places: Places, edges: Edges) -> Numbers:
    """Straight where that clears the nodes, and else the least bend that does, outwards if it can."""
    bends, middle = np.zeros(len(edges)), places.mean()
    waiting = np.flatnonzero(_is_blocked(places, edges))
    starts, ends = places[edges[:, 0]], places[edges[:, 1]]
    outwards = np.where(((starts - middle) * (ends - starts).conjugate()).imag > _TOLERANCE, -1, 1)
    for distance in (CLEARANCE, 0.54):
        for bend in _BENDS:
            if not len(waiting):
                return bends
            tried = bend * outwards[waiting]
            arcs = arcs_of(places, edges[waiting], tried)
            is_free = ~_passed(arcs, places, edges[waiting], distance).any(axis=1)
            bends[waiting[is_free]], waiting = tried[is_free], waiting[~is_free]
    return bends


def _count_hidden(places: Places, edges: Edges, bends: Numbers) -> int:
    return int(_passed(arcs_of(places, edges, bends), places, edges, 0.5).any(axis=1).sum())


def uncluttered(places: Places, edges: Edges) -> tuple[Places, Numbers]:
    """The places and the bends, with the nodes moved apart until every arrow finds a way."""
    for _ in range(_MOST_WIDENINGS):
        progress.current().check()
        bends = clear_bends(places, edges)
        if not _count_hidden(places, edges, bends):
            return places, bends
        places = places * 1.15
    return places, clear_bends(places, edges)


def count_crossings(places: Places, edges: Edges, bends: Numbers) -> int:
    straight, paths = edges[bends == 0], arcs_of(places, edges, bends)[bends != 0].paths(_PIECES + 1)
    starts = np.append(places[straight[:, 0]], paths[:, :-1])
    ends = np.append(places[straight[:, 1]], paths[:, 1:])
    across = (ends - starts).conjugate()[:, np.newaxis]
    first, last = (((tips - starts[:, np.newaxis]) * across).imag for tips in (starts, ends))
    parts = (np.minimum(first, last) < -_ROUNDING) & (np.maximum(first, last) > _ROUNDING)
    return int((parts & parts.T).sum()) // 2


def symmetries(places: Places, edges: Edges) -> list[Symmetry]:
    """The turns and reflections about 0 that keep the drawing."""
    count, sizes = len(places), abs(places)
    found = [(1 + 0j, False, np.arange(count))]
    if sizes.max() < _TOLERANCE:
        return found
    joined = np.zeros((count, count), dtype=bool)
    joined[edges[:, 0], edges[:, 1]] = joined[edges[:, 1], edges[:, 0]] = True
    outermost = places[sizes > sizes.max() * (1 - _TOLERANCE)]
    for reflects in (False, True):
        seen = places.conjugate() if reflects else places
        first = outermost[0].conjugate() if reflects else outermost[0]
        for turn in outermost[1 - reflects :] / first:
            if abs(seen[-1] * turn - places).min() < _TOLERANCE:
                gaps = abs((seen * turn)[:, np.newaxis] - places)
                images = gaps.argmin(axis=1)
                if gaps.min(axis=1).max() < _TOLERANCE and joined[*images[edges].T].all():
                    found.append((complex(turn), reflects, images))
    return found


def spaced(places: Places, edges: Edges) -> Places | None:
    """Scaled so that arrows can be seen, and are straight if that costs little. None if two nodes meet."""
    if len(places) < 2:
        return places
    nearest = gaps_between(places).min()
    if nearest < _TOLERANCE:
        return None
    scale = min(2.5, 1.45 + 10 / len(places)) / nearest
    passes = from_edges(places, edges)[1] * scale
    return places * float(scale * CLEARANCE / passes[passes > CLEARANCE / 1.4].min(initial=CLEARANCE))
