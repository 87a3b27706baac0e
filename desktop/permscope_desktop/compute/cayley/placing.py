"""Ways to place the nodes of a Cayley graph. Each gives candidates, of any size, about 0.

Multiplying on the left maps the graph to itself. So the powers of an element can be made to turn the picture,
and every left coset of a subgroup can be a copy of the subgroup's own picture.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, permutations
from math import ceil, pi, sqrt

import numpy as np

from permscope import progress
from permscope_desktop.compute.arcs import Edges, Numbers, Places
from permscope_desktop.compute.cayley.measures import (
    Symmetry,
    count_crossings,
    from_edges,
    gaps_between,
    symmetries,
)
from permscope_desktop.compute.cayley.products import Numbering, Products

_MOST_RINGS = 8
_MOST_FACES = 12
_SPREADING_STEPS = 140
_TOP = -1j  # the picture's y runs downwards


def edges_of(products: Products, generators: Sequence[int]) -> tuple[Edges, Numbering]:
    """From each x to x·g, but once for both ways if g is an involution; and the generator of each edge."""
    starts, kinds = np.meshgrid(np.arange(len(products)), np.arange(len(generators)))
    steps = np.array(generators, dtype=np.intp)[kinds]
    ends = products.table[starts, steps]
    kept = (starts < ends) | (products.inverses[steps] != steps)
    return np.column_stack([starts[kept], ends[kept]]), kinds[kept]


def polygon(count: int) -> Places:
    """With sides 1, clockwise from the top. A square stands on its side, and two corners side by side."""
    if count == 1:
        return np.zeros(1, dtype=complex)
    start = _TOP * np.exp(-1j * pi / count * (count in (2, 4)))
    corners: Places = start * np.exp(2j * pi * np.arange(count) / count) / (2 * np.sin(pi / count))
    return corners


def in_rings(products: Products, generators: Sequence[int]) -> Iterator[Places]:
    """The cosets ⟨c⟩x of a generator's powers, one inside another, each turned a little against the last."""
    for turning in generators:
        powers = products.powers(turning)
        size, count = len(powers), len(products) // len(powers)
        if count > _MOST_RINGS or (size < 3 and count > 1):
            continue
        others = [generator for generator in generators if generator != turning]
        members = products.generated([turning, *others, *range(len(products))]).reshape(count, size)
        depths = np.arange(count)[:, np.newaxis]
        for twist in dict.fromkeys((0, 0.5, size / 4, 1) if count > 1 else (0,)):
            for gap in (1, 1.6) if count > 1 else (1,):
                ring, places = polygon(size), np.zeros(len(products), dtype=complex)
                radii = 1 + gap * depths[::-1] / abs(ring[0])
                places[members] = ring * radii * np.exp(2j * pi * twist * depths / size)
                yield places


def in_the_plane(products: Products, generators: Sequence[int]) -> Iterator[Places]:
    """Drawings without crossings: a cycle that repeats a short word is pinned as the outer face.

    Every other node goes to the mean of its neighbours. By Tutte's theorem no edges then cross, if the graph
    is a polyhedron's and the cycle is one of its faces.
    """
    count, edges = len(products), edges_of(products, generators)[0]
    if not 3 <= len(edges) <= 3 * count - 6 or len(products.generated(generators)) < count:
        return
    laplacian = np.zeros((count, count))
    laplacian[edges[:, 0], edges[:, 1]] = laplacian[edges[:, 1], edges[:, 0]] = -1
    laplacian -= np.diag(laplacian.sum(axis=1))
    sizes = set()
    for face in islice(_cycles(products, generators), _MOST_FACES):
        if len(face) in sizes:
            continue
        system, pinned = laplacian.copy(), np.zeros(count, dtype=complex)
        system[face], pinned[face] = np.eye(count)[face], polygon(len(face))
        places = np.linalg.solve(system, pinned).astype(complex)
        is_apart = from_edges(places, edges)[1].min() > 1e-5
        if is_apart and not count_crossings(places, edges, np.zeros(len(edges))):
            sizes.add(len(face))
            yield _spread(places, edges, face)


def _cycles(products: Products, generators: Sequence[int]) -> Iterator[list[int]]:
    pairs, inverse = list(combinations(generators, 2)), products.inverses.tolist()
    words: list[tuple[int, ...]] = [(g,) for g in generators]
    words += [word for g, h in pairs for word in ((g, h), (g, inverse[h]), (g, h, inverse[g], inverse[h]))]
    for word in dict.fromkeys([*words, *permutations(generators[:3], 3)]):
        walk = [0]
        while (step := int(products.table[walk[-1], word[(len(walk) - 1) % len(word)]])) not in walk:
            walk.append(step)
        if step == 0 and len(walk) > 2:
            yield walk


def as_rosette(products: Products, generators: Sequence[int]) -> Iterator[Places]:
    """Distances on the page follow those in the graph, while an element's powers turn the picture.

    Several elements and starting places are tried, and the drawing with the fewest crossings is spread.
    """
    count, edges = len(products), edges_of(products, generators)[0]
    if count < 6 or len(products.generated(generators)) < count:
        return
    steps = _word_lengths(products, generators)[products.table[products.inverses]]
    cycles = {len(powers): powers for powers in map(products.powers, range(count))}
    rng, tried = np.random.default_rng(0), []
    for size in [size for size in sorted(cycles, reverse=True) if 1 < size <= 12][:3] * (
        3 if count <= 64 else 1
    ):
        turns = np.exp(2j * pi * np.arange(size) / size).tolist()
        kept = [
            (turn, False, products.table[c].astype(np.intp))
            for turn, c in zip(turns, cycles[size], strict=True)
        ]
        places = _stretched(_symmetrised(rng.random(count) + 1j * rng.random(count), kept), steps, kept)
        if from_edges(places, edges)[1].min() > 1e-5:
            tried.append((count_crossings(places, edges, np.zeros(len(edges))), places))
    if tried:
        places = min(tried, key=lambda each: each[0])[1]
        places = places * _TOP * np.exp(-1j * np.angle(places[0]))
        yield places
        yield _spread(places, edges, np.flatnonzero(abs(places) > abs(places).max() - 1e-9).tolist())


def _word_lengths(products: Products, generators: Sequence[int]) -> Numbers:
    lengths, moves = np.full(len(products), np.inf), [*generators, *products.inverses[list(generators)]]
    lengths[0] = 0
    while np.isinf(lengths).any():
        lengths = np.minimum(lengths, 1 + lengths[products.table[:, moves]].min(axis=1))
    return lengths


def _stretched(places: Places, steps: Numbers, kept: list[Symmetry]) -> Places:
    """Stress majorisation: each node goes to where the others would have it, and the nearest count most."""
    wanted = steps + np.eye(len(steps))
    for heat in np.linspace(1, 0, 60):
        progress.current().check()
        ways = places[:, np.newaxis] - places
        gaps = abs(ways) + 1e-9
        weights = wanted**-2 + (1 - heat) * 2 * (gaps < 0.8) * (1 - np.eye(len(steps)))
        aims = places + ways / gaps * np.where(gaps < 0.8, 1 + heat * (wanted - 1), wanted)
        places = _symmetrised((weights * aims).sum(axis=1) / weights.sum(axis=1), kept)
    return places


def _spread(places: Places, edges: Edges, outer: list[int]) -> Places:
    """Nodes push off nodes and edges, and edges pull. No step is long enough to make a crossing.

    The `outer` nodes slide along their circle, and the drawing keeps its symmetries.
    """
    kept, radius = symmetries(places, edges), abs(places[outer[0]])
    for heat in np.geomspace(0.3, 0.004, _SPREADING_STEPS):
        progress.current().check()
        gaps, (ways, lengths, shares) = gaps_between(places), from_edges(places, edges)
        unit, room = np.median(gaps.min(axis=1)), lengths.min(axis=0)
        forces = ((places[:, np.newaxis] - places) * (unit / gaps) ** 8).sum(axis=1)
        pushes = 3 * ways * (0.45 * unit / lengths) ** 8
        forces += pushes.sum(axis=0)
        pulls = 0.04 * (places[edges[:, 1]] - places[edges[:, 0]])
        for end, share, pull in ((0, 1 - shares, pulls), (1, shares, -pulls)):
            np.add.at(forces, edges[:, end], pull - (pushes * share).sum(axis=1))
            np.minimum.at(room, edges[:, end], lengths.min(axis=1))
        steps = forces * (heat * room / (abs(forces) + 0.05 * unit))
        places = places + steps
        places[outer] *= radius / abs(places[outer])
        places = _symmetrised(places, kept)
    return places


def _symmetrised(places: Places, kept: list[Symmetry]) -> Places:
    views = [(places[images] / turn, reflects) for turn, reflects, images in kept]
    mean: Places = np.mean([view.conjugate() if reflects else view for view, reflects in views], axis=0)
    return mean


def in_clusters(products: Products, edges: Edges, members: Numbering, shape: Places) -> Iterator[Places]:
    """Each left coset as a copy of the subgroup's `shape`: on a ring, turned or not, and if many in rows."""
    cosets, count = products.left_cosets(members), len(products) // len(members)
    if count == 1:
        yield shape[np.argsort(members)]
        return
    nearest = min(gaps_between(shape).min(), 2 * abs(shape).max()) or 1
    ring, plain = polygon(count) * (2 * abs(shape).max() + 1.3 * nearest), np.ones(count, dtype=complex)
    outwards = ring / abs(ring) / _TOP
    frames = [(ring, outwards), (ring, outwards * np.exp(1j * pi / len(members))), (ring, plain)]
    cell = complex(np.ptp(shape.real), np.ptp(shape.imag)) + 1.4 * nearest * (1 + 1j)
    for columns in {ceil(sqrt(count)), ceil(sqrt(2 * count))} if count > _MOST_RINGS else ():
        down, across = np.divmod(np.arange(count), columns)
        grid = across * cell.real + 1j * down * cell.imag
        frames.append((grid - grid.mean(), plain))
    transversal = _cyclic_transversal(products, edges, cosets)
    for centres, turns in frames:
        copies = centres[:, np.newaxis] + turns[:, np.newaxis] * np.array([[shape], [-shape.conjugate()]])
        if transversal and centres is ring:
            yield _turned(products, edges, members, transversal, copies[0])
        yield _settled(products, edges, members, cosets, copies[:, _seats(cosets[edges], centres)])


def _cyclic_transversal(products: Products, edges: Edges, cosets: Numbering) -> list[int]:
    """Powers of one element that meet every coset once. The identity's neighbours are tried first."""
    count = cosets.max() + 1
    neighbours = edges[edges[:, 0] == 0, 1].tolist()
    cycles = (products.powers(x) for x in [*neighbours, *range(len(products))])
    fitting = (powers for powers in cycles if len(set(cosets[powers[:count]].tolist())) == count)
    return min(fitting, key=len, default=[])[:count]


def _turned(
    products: Products, edges: Edges, members: Numbering, transversal: list[int], copies: Places
) -> Places:
    """The coset of cᵏ takes copy k, and all start from the member that makes the edges shortest."""
    options = np.zeros((len(members), len(products)), dtype=complex)
    for option, first in zip(options, members, strict=True):
        option[products.table[np.ix_(products.table[transversal, first], members)]] = copies
    best: Places = options[_lengths(options, edges).argmin()]
    return best


def _lengths(options: Places, edges: Edges) -> Numbers:
    lengths: Numbers = (abs(options[:, edges[:, 0]] - options[:, edges[:, 1]]) ** 2).sum(axis=1).round(6)
    return lengths


def _seats(links: Edges, centres: Places) -> Numbering:
    """A centre for each coset. Two change places while that brings linked cosets closer."""
    count = len(centres)
    weights, seats = np.zeros((count, count)), np.arange(count)
    np.add.at(weights, (links[:, 0], links[:, 1]), links[:, 0] != links[:, 1])
    weights += weights.T
    for _ in range(2 * count):
        progress.current().check()
        gaps = abs(centres[seats, np.newaxis] - centres[seats])
        moved = weights @ gaps
        change = moved - moved.diagonal()[:, np.newaxis] + weights * gaps
        change = (change + change.T).round(6)
        if change.min() >= 0:
            break
        pair = list(divmod(int(change.argmin()), count))
        seats[pair] = seats[pair[::-1]]
    return seats


def _settled(
    products: Products, edges: Edges, members: Numbering, cosets: Numbering, copies: Places
) -> Places:
    """Each coset in turn takes the first member, and the copy or its mirror image, that suit it best."""
    places = copies[0].mean(axis=1)[cosets]
    for coset in list(range(copies.shape[1])) * 3:
        progress.current().check()
        own = products.table[np.ix_(np.flatnonzero(cosets == coset), members)]
        options = np.tile(places, (2, len(own), 1))
        options[:, np.arange(len(own))[:, np.newaxis], own] = copies[:, coset, np.newaxis]
        options = options.reshape(-1, len(places))
        places = options[_lengths(options, edges[(cosets[edges] == coset).any(axis=1)]).argmin()]
    settled: Places = places
    return settled
