"""A lattice laid out: levels by order, a box for each node, and a course for each edge.

Nothing overlaps, and that stays so however the picture is stretched. Points are complex, with y downwards.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from math import log

import numpy as np
from numpy.typing import NDArray

from permscope.numbers import format_prime_powers, prime_powers, rough
from permscope_desktop.compute.cache import Cache
from permscope_desktop.compute.lattice.nodes import LatticeNode
from permscope_desktop.compute.lattice.placing import (
    DENSE,
    Lengths,
    Places,
    Skeleton,
    least_width,
    place_across,
)
from permscope_desktop.compute.lattice.routing import Course, IndexMark, Router, mark_indices

MOST_NODES = 160

_WIDTH, _HEIGHT = 560.0, 400.0
"""What the picture has in a small window."""
_OVERFLOW = 1.4
"""Labels are brief where in full they would need this much more, and so be too small to read."""
_TALL = 1.1
_LEAST_RISE, _MOST_RISE, _TIGHT_RISE = 16.0, 80.0, 6.0
_ROOMINESS = (1.0, 1.075, 1.15, 1.3)
"""The nodes get more room, and so smaller labels, as far as that spares a crossing or a bend."""
_WIDENING = 1.5
_DIGITS = 5


@dataclass(frozen=True, eq=False)
class LatticeLayout:
    """An edge is the numbers of its lower and its upper node. `levels` has each order and its height.

    `sizes` has the width and the height of each box. All lies between 0 and `extent`.
    If it `is_brief`, the boxes have room for the nodes' brief labels only.
    """

    nodes: tuple[LatticeNode, ...]
    edges: tuple[tuple[int, int], ...]
    centres: NDArray[np.complex128]
    sizes: NDArray[np.complex128]
    courses: tuple[Course, ...]
    indices: tuple[IndexMark, ...]
    levels: tuple[tuple[str, float], ...]
    extent: complex
    is_brief: bool


_recent: Cache[LatticeLayout] = Cache(16)


def lay_out_lattice(nodes: Sequence[LatticeNode], edges: Sequence[tuple[int, int]]) -> LatticeLayout:
    """Of equally good pictures, it takes one with each level in the given order."""
    return _recent.get((tuple(nodes), tuple(edges)), lambda: _lay_out(nodes, edges))


def _lay_out(nodes: Sequence[LatticeNode], edges: Sequence[tuple[int, int]]) -> LatticeLayout:
    orders = sorted({node.order for node in nodes})
    ranks = np.array([orders.index(node.order) for node in nodes])
    levels = [np.flatnonzero(ranks == rank) for rank in range(len(orders))]
    nodes = _flattened_if_tall(nodes, levels)
    (sizes, is_brief), pairs = _sizes(nodes, levels), np.array(edges, dtype=np.intp).reshape(-1, 2)
    boxes = np.array([sizes[level[0]].imag for level in levels])

    @cache
    def attempt(roominess: float) -> tuple[Lengths, float, Lengths, Skeleton]:
        y = _heights(orders, boxes, ranks[pairs], roominess * _HEIGHT)[ranks]
        skeleton = Skeleton(levels, sizes.real, y - sizes.imag / 2, y + sizes.imag / 2, pairs)
        return *_across(skeleton, roominess * _WIDTH), y, skeleton

    for roominess in _ROOMINESS[-1:] if len(edges) > DENSE else _ROOMINESS:
        x, faults, y, skeleton = attempt(roominess)
        if not faults or faults <= attempt(_ROOMINESS[-1])[1]:
            break
    router = Router(skeleton, x)
    courses = [router.course(lower, upper) for lower, upper in edges]
    reach = np.concatenate([x - sizes.real / 2, x + sizes.real / 2, [at.real for c in courses for at in c]])
    left = float(reach.min())
    centres, courses = x - left + 1j * y, [tuple(at - left for at in course) for course in courses]
    kinds = [(nodes[lower].order, nodes[upper].order) for lower, upper in edges]
    indices = mark_indices(courses, [short_number(high // low) for low, high in kinds], kinds, centres, sizes)
    return LatticeLayout(
        tuple(nodes),
        tuple(edges),
        centres,
        sizes,
        tuple(courses),
        tuple(indices),
        tuple((short_number(order), float(y[level[0]])) for order, level in zip(orders, levels, strict=True)),
        complex(np.ptp(reach), skeleton.bottoms.max()),
        is_brief,
    )


def short_number(number: int) -> str:
    """Such as 2¹², or 4.33×10¹⁹."""
    if number >= 10**_DIGITS and len(prime_powers(number)) == 1:
        return format_prime_powers(number)
    return rough(number, _DIGITS + 1).replace(" × ", "×").removeprefix("≈ ")


def _flattened_if_tall(nodes: Sequence[LatticeNode], levels: Sequence[Places]) -> Sequence[LatticeNode]:
    """Names stand beside the generators in a lattice that has width to spare, but no height."""
    if _boxes(nodes, levels, False)[1].imag <= _TALL * _HEIGHT:
        return nodes
    flat = [replace(node, is_flat=True) for node in nodes]
    return flat if _boxes(flat, levels, False)[1].real <= _WIDTH else nodes


def _sizes(nodes: Sequence[LatticeNode], levels: Sequence[Places]) -> tuple[NDArray[np.complex128], bool]:
    sizes, least = _boxes(nodes, levels, False)
    if least.real <= _OVERFLOW * _WIDTH and least.imag <= _OVERFLOW * _HEIGHT:
        return sizes, False
    return _boxes(nodes, levels, True)[0], True


def _boxes(
    nodes: Sequence[LatticeNode], levels: Sequence[Places], is_brief: bool
) -> tuple[NDArray[np.complex128], complex]:
    """Their sizes, and the least extent of them all. The boxes of a level are equally high."""
    sizes = np.array([node.room(is_brief) for node in nodes])
    for level in levels:
        sizes.imag[level] = sizes.imag[level].max()
    width = max(least_width(sizes.real[level]) for level in levels)
    return sizes, complex(width, sum(sizes.imag[level[0]] + _LEAST_RISE for level in levels))


def _heights(orders: Sequence[int], boxes: Lengths, spans: Places, height: float) -> Lengths:
    """Near the logarithm of the order, so that edges of one index rise alike.

    In a dense lattice the room goes where most edges pass. `spans` has the two levels of each edge.
    """
    halves, free = (boxes[1:] + boxes[:-1]) / 2, _OVERFLOW * _HEIGHT - boxes.sum()
    steps = np.clip([log(high) - log(low) for low, high in pairwise(orders)], 0.25, 1.1)
    bases = np.zeros(len(steps))
    if len(spans) > DENSE:
        passing = np.array([((spans[:, 0] <= at) & (at < spans[:, 1])).sum() for at in range(len(steps))])
        steps, bases = np.sqrt(passing / passing.max()) / 2, halves
    least = np.clip(free / len(boxes), _TIGHT_RISE, _LEAST_RISE)
    for scale in range(200, -1, -2):
        rises = np.clip(bases + scale * steps, halves + least, halves + _MOST_RISE)
        if rises.sum() + (boxes[0] + boxes[-1]) / 2 <= height:
            break
    heights: Lengths = boxes[-1] / 2 + np.append(rises[::-1].cumsum()[::-1], 0)
    return heights


def _across(skeleton: Skeleton, width: float) -> tuple[Lengths, float]:
    """Further apart, no edge comes nearer to a node."""
    if len(skeleton.edges) < len(skeleton.widths):  # a chain
        return np.zeros(len(skeleton.widths)), 0
    width = max(width, *(least_width(skeleton.widths[level]) for level in skeleton.levels))
    places, faults = place_across(skeleton, width)
    room = (width - skeleton.widths) / 2 / np.maximum(abs(places), 1)
    return places * float(np.clip(room.min(), 1, _WIDENING)), faults
