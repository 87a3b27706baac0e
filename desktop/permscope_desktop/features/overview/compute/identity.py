"""What a group is: its generators, its points, and whether the generators are strong."""

from dataclasses import dataclass
from itertools import islice

import numpy as np

from permscope import progress
from permscope.chains.chain import Chain
from permscope.chains.group import PermGroup
from permscope.numbers import rough
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.document.recipes import Points

_NAMED = 24
_LISTED = 8
_LEVELS = 5


@dataclass(frozen=True)
class Portrait:
    """`generators` has a line for each of the first few."""

    generators: tuple[str, ...]
    points_are: str


def portray(explored: Explored, points_are: str = "") -> Portrait:
    generators = explored.group.generators
    lines = [
        explored.writer.introduction(name, perm, 40) for name, perm in islice(generators.items(), _NAMED)
    ]
    if len(generators) > _NAMED:
        lines.append(f"… and {counted(len(generators) - _NAMED, 'more generator')}")
    return Portrait(tuple(lines), points_are or plain_points(explored))


def plain_points(explored: Explored) -> str:
    points = explored.group.points
    if explored.element_points:
        return explored.element_points.sentence(points)
    if explored.blocks:
        return f"It permutes {counted(len(points), 'block')} of the group that it came from."
    if explored.layout:
        return f"Its {counted(len(points), 'point')} are places on the puzzle."
    if not len(explored.group.moved_places):
        return "It moves no point."
    full_stop = "." if len(points) <= _LISTED else ""
    return f"It permutes {counted(len(points), 'point')}: {points_text(points, _LISTED)}{full_stop}"


def judge_strength(group: PermGroup, first_points: Points = ()) -> str:
    """For the base that starts with those of the points that the group has."""
    chain = group.chain([point for point in first_points if point in group.domain.index])
    if not chain.base:
        return "The identity alone needs no base and no strong generators."
    base, depth = points_text(chain.base, _LEVELS), first_weak_level(group, chain)
    verdict = f"The generators are {'' if depth is None else 'not '}strong for the base {base}"
    if depth is not None:
        verdict += f"; those that fix {points_text(chain.base[:depth], _LEVELS)} generate too little"
    orders = [rough(level.stabiliser_order, 9) for level in chain.levels[: _LEVELS + 1]]
    stabilisers = "The stabilisers have orders" if len(orders) > 1 else "The stabiliser has order"
    return f"{verdict}. {stabilisers} {points_text(orders, _LEVELS)}.".replace("….", "…")


def first_weak_level(group: PermGroup, chain: Chain) -> int | None:
    """A level whose basic orbit the generators in it do not fill. With none, they are strong."""
    rows = group.rows
    for depth, level in enumerate(chain.levels):
        progress.current().report("Testing the generators", depth, len(chain.levels))
        place = group.domain.index[level.point]
        roots = PermGroup(group.domain, (group.names[: len(rows)], rows)).roots
        if np.count_nonzero(roots == roots[place]) < level.orbit_length:
            return depth
        rows = rows[rows[:, place] == place]
    return None
