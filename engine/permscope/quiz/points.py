"""Questions that are answered by points: an orbit, a block system or a base."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, takewhile
from typing import ClassVar

from permscope.actions.blocks import block_systems, finest_partition
from permscope.chains.group import PermGroup
from permscope.errors import InputError, NotInvariant
from permscope.formats.fields import read_partition, read_points
from permscope.maps.blocks import BlockAction
from permscope.numbers import rough
from permscope.perm import elide
from permscope.points import Point
from permscope.quiz.question import AboutGroup, Points, Setting, Wrong, braced, listed, require_points


def _orbit(group: PermGroup, point: Point) -> Points:
    require_points(group, [point])
    return next(orbit for orbit in group.orbits() if point in orbit)


@dataclass(frozen=True, kw_only=True)
class Orbit(AboutGroup):
    kind: ClassVar[str] = "orbit"
    form = "points, such as 1, 2, 5"
    advice = "Apply every generator to every point that you have, until nothing new turns up."
    point: Point

    def answer(self, setting: Setting) -> str:
        return listed(_orbit(self.subject(setting), self.point))

    def check(self, setting: Setting, text: str) -> None:
        group = self.subject(setting)
        typed, orbit = read_points(text, group.domain.index), set(_orbit(group, self.point))
        if self.point not in typed:
            raise Wrong(f"The orbit of {self.point} holds {self.point} itself.")
        for point in typed:
            if point not in orbit:
                raise Wrong(f"No element takes {self.point} to {point}.")
        have = set(typed)
        for perm in group.generators.values():
            for point in typed:
                if perm(point) not in have:
                    raise Wrong(f"There are more: see where {elide(perm, 16)} takes {point}.")


@dataclass(frozen=True, kw_only=True)
class BlockSystemQuestion(AboutGroup):
    """Any system on the orbit of `points` but the trivial ones, with those points in one block."""

    kind: ClassVar[str] = "block system"
    form = "blocks, such as {1,2 | 3,4}"
    advice = "If two points share a block, so do their images under each generator."
    points: Points

    def answer(self, setting: Setting) -> str:
        group = self.subject(setting)
        orbit = self._orbit(group)
        blocks: Sequence[Points]
        if len(set(self.points)) > 1:
            blocks = [block for block in finest_partition(group, [self.points]) if block[0] in orbit]
        else:
            blocks = next(block_systems(group, orbit), ())
        if len(blocks) < 2:
            raise InputError("There is no such block system.")
        return "{" + " | ".join(",".join(map(str, block)) for block in blocks) + "}"

    def check(self, setting: Setting, text: str) -> None:
        group = self.subject(setting)
        blocks, orbit = read_partition(text, group.domain.index), self._orbit(group)
        covered = set(chain.from_iterable(blocks))
        for point in sorted(covered ^ orbit, key=str):
            raise Wrong(f"{point} is {'in no block' if point in orbit else 'outside the orbit'}.")
        if len(blocks) in (1, len(orbit)):
            raise Wrong("Every group keeps that partition. Find one between single points and one block.")
        try:
            BlockAction(group, blocks)
        except NotInvariant as error:
            raise Wrong(str(error)) from None
        if not any(set(self.points) <= set(block) for block in blocks):
            raise Wrong(f"That is a block system, but {listed(self.points)} have to share a block.")

    def _orbit(self, group: PermGroup) -> set[Point]:
        orbit = set(_orbit(group, self.points[0])) if self.points else set()
        if not orbit or not orbit.issuperset(self.points):
            raise InputError("“points” must list one or more points of one orbit.")
        return orbit


@dataclass(frozen=True, kw_only=True)
class Base(AboutGroup):
    """Any base. It has to start with enough points of `first_in` to fix them all."""

    kind: ClassVar[str] = "base"
    form = "points in order, such as 1, 2"
    advice = "Fix a point. While some element other than the identity is left, fix a point that it moves."
    first_in: Points = ()

    def answer(self, setting: Setting) -> str:
        group = self.subject(setting)
        require_points(group, self.first_in)
        levels = group.chain(self.first_in).levels
        return listed(level.point for level in levels if level.orbit_length > 1) or "[]"

    def check(self, setting: Setting, text: str) -> None:
        group = self.subject(setting)
        base = read_points(text, group.domain.index)
        require_base(group, base)
        start = takewhile(lambda point: point in self.first_in, base)
        for perm in group.stabiliser(start).generators.values():
            if any(perm(point) != point for point in self.first_in):
                raise Wrong(
                    f"That is a base, but it has to start with enough points of {braced(self.first_in)} "
                    "to fix them all."
                )


def require_base(group: PermGroup, base: Sequence[Point]) -> None:
    require_points(group, base)
    rest = group.stabiliser(base)
    if rest.order() > 1:
        witness = elide(next(filter(None, rest.generators.values())), 16)
        raise Wrong(
            f"The stabiliser of these points still has order {rough(rest.order())}: it holds {witness}."
        )
