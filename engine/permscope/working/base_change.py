"""A base change by Sims's exchange of neighbouring base points."""

from collections.abc import Sequence

from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Word
from permscope.working.draft import Draft
from permscope.working.steps import FINE, MAIN, Step, Walk
from permscope.working.tree import SchreierTree


class ChangeBegun(Step):
    base: tuple[Point, ...]
    wanted: tuple[Point, ...]


class PointInserted(Step):
    point: Point
    depth: int


class SwapBegun(Step):
    """`rising` changes places with `falling`. The lengths are those of the two orbits before and after."""

    rising: Point
    falling: Point
    before: tuple[int, int]
    after: tuple[int, int]


class ImageRefused(Step):
    """No element fixes `rising` and takes `falling` to `image`: `source` is outside the old lower orbit."""

    rising: Point
    falling: Point
    image: Point
    word: Word
    source: Point


class ImageReached(Step):
    rising: Point
    falling: Point
    image: Point
    word: Word
    name: str
    element: Perm


class SwapEnded(Step):
    falling: Point
    length: int
    base: tuple[Point, ...]


class PointDropped(Step):
    point: Point


class BaseChanged(Step):
    base: tuple[Point, ...]
    lengths: tuple[int, ...]
    order: int


def base_change_walk(draft: Draft, wanted: Sequence[Point]) -> Walk[Draft]:
    """Changes a complete chain, in place, into one whose base starts with `wanted`."""
    yield ChangeBegun(draft.base, tuple(wanted), tables=draft.tables(), picture=draft.picture())
    for goal, point in enumerate(wanted):
        if point not in draft.base:
            yield from _insert(draft, point, goal)
        for depth in reversed(range(goal, draft.base.index(point))):
            yield from _swap(draft, depth)
    for depth in reversed(range(len(wanted), len(draft.trees))):
        if len(tree := draft.trees[depth]) == 1:
            draft.splice(depth, depth + 1)
            yield PointDropped(tree.root, tables=draft.tables(), picture=draft.picture(depth))
    yield BaseChanged(draft.base, draft.lengths, draft.order, tables=draft.tables(), picture=draft.picture())
    return draft


def _insert(draft: Draft, point: Point, depth: int) -> Walk[None]:
    """At the first level from `depth` on whose group fixes it."""
    while any(perm(point) != point for perm in draft.generators(depth).values()):
        depth += 1
    draft.splice(depth, depth, SchreierTree(point, draft.generators(depth)))
    yield PointInserted(point, depth, tables=draft.tables(depth), picture=draft.picture(depth))


def _swap(draft: Draft, depth: int) -> Walk[None]:
    """The two levels' group is the same afterwards, so their orbit lengths have the same product."""
    upper, lower = draft.trees[depth : depth + 2]
    rising, falling = lower.root, upper.root
    risen = SchreierTree(rising, upper.generators).close()
    fallen = SchreierTree(falling, draft.generators(depth + 2))
    before, length = (len(upper), len(lower)), len(upper) * len(lower) // len(risen)
    tables = draft.tables(depth, depth + 1)
    yield SwapBegun(
        rising, falling, before, (len(risen), length), tables=tables, picture=risen.picture(), level=MAIN
    )
    draft.splice(depth, depth + 2, risen, fallen)
    for image in upper.points:
        if len(fallen) == length:
            break
        if image not in fallen:
            yield _try_image(draft, depth + 1, upper, lower, image)
    tables = draft.tables(depth, depth + 1)
    yield SwapEnded(falling, length, draft.base, tables=tables, picture=fallen.picture())


def _try_image(draft: Draft, depth: int, upper: SchreierTree, lower: SchreierTree, image: Point) -> Step:
    """The elements that take the upper point to `image` are h·u, with h in the lower level's group."""
    u, word = upper.representative(image), upper.word(image)
    facts, source = (lower.root, upper.root, image), u.inverse()(lower.root)
    if source not in lower:
        old = upper.picture(traced=image)
        return ImageRefused(*facts, word, source, tables=draft.tables(depth), picture=old, level=FINE)
    element = lower.representative(source) * u
    name = draft.adopt(element, [depth])
    tables, picture = draft.tables(depth, new=name), draft.picture(depth)
    return ImageReached(
        *facts, lower.word(source) * word, name, element, tables=tables, picture=picture, level=MAIN
    )
