"""What a walk is, and what it yields.

A *walk* is a generator that runs a textbook algorithm, yields a `Step` whenever there is something to see,
and returns its result. `orbit.orbit_walk` is the model. A walk keeps these rules:

- Each kind of step is a subclass of `Step` whose own fields are its facts. There is no prose here:
  the application has one sentence for each kind of step, and one heading for each kind of table.
- A step never changes after it is yielded, and costs little to make, since most are never looked at.
  `so_far` and `Rows` give tables that cost nothing until they are read.
- It is repeatable: stepping far back runs it again. Randomness comes from `chains.group.seeded()`.
- Its first step says what is to be done, and its last states the answer. Both have the level `OUTLINE`.
- Whoever runs it checks for cancelling between steps. A long loop without a step must check for itself.

One walk uses another by `result = yield from nested(other)`, or unseen by `result = silently(other)`.
"""

from collections.abc import Callable, Collection, Generator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any, TypeVar, dataclass_transform, overload

from permscope import progress
from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Word

T = TypeVar("T")

OUTLINE, MAIN, FINE = 0, 1, 2
"""The levels of steps. Folding hides `FINE`, then `MAIN`; even a huge group should have a short outline."""


class Tick(Enum):
    """A cell that is a verdict."""

    YES = auto()
    NO = auto()
    NONE = auto()  # there is no such value, as against None, which is not filled in yet
    TREE_EDGE = auto()  # trivial because it is an edge of the Schreier tree


@dataclass(frozen=True)
class Count:
    """A number that is an order or a length, and not a point."""

    value: int


Cell = Point | Perm | Word | Count | Tick | list[Any] | tuple[Any, ...] | frozenset[Point] | None
"""A string is a name. A tuple is written `a, b`, a list `[a, b]` and a frozenset `{a, b}`."""

Row = tuple[Cell, ...]


class Rows(Sequence[T]):
    """`count` items that are made when read. `item` must give the same however far the walk has gone on."""

    def __init__(self, count: int, item: Callable[[int], T]) -> None:
        self._count, self._item = count, item

    def __len__(self) -> int:
        return self._count

    @overload
    def __getitem__(self, place: int) -> T: ...
    @overload
    def __getitem__(self, place: slice) -> list[T]: ...
    def __getitem__(self, place: int | slice) -> T | list[T]:
        chosen = range(self._count)[place]
        return self._item(chosen) if isinstance(chosen, int) else [self._item(each) for each in chosen]


def so_far(items: Sequence[T]) -> Rows[T]:
    """A snapshot of a list that is only ever appended to. It copies nothing."""
    return Rows(len(items), items.__getitem__)


@dataclass_transform(frozen_default=True)
class _Frozen:
    """Every subclass is a frozen dataclass."""

    def __init_subclass__(cls, **options: bool) -> None:
        dataclass(frozen=True, **options)(cls)


class StepTable(_Frozen, eq=False, kw_only=True):
    """A table as it stands. Each kind is a subclass, whose own fields are what its heading needs.

    `changed` has the (row, column) of each cell that the step wrote or turns on. Of a long table only the
    rows near the first of them are read, so a long vector goes down the rows, not across.
    """

    rows: Sequence[Row]
    changed: Collection[tuple[int, int]] = ()


def whole_row(row: int, columns: int) -> tuple[tuple[int, int], ...]:
    """For `StepTable.changed`."""
    return tuple((row, column) for column in range(columns))


@dataclass(frozen=True, slots=True)
class Edge:
    """The generator `name` takes `source` to `target`."""

    source: Point
    name: str
    target: Point


@dataclass(frozen=True, eq=False)
class TreePicture:
    """A Schreier tree, with each edge after the one that leads to its source. See `SchreierTree.picture`.

    `names` are the generators, in the order of their colours. `newest` is stressed, and is drawn dashed if
    it is not in the tree. The path from the root to `traced` is stressed too. `path` gives the edges from
    the root to a point of the tree, and `representative` their product.
    """

    root: Point
    edges: Sequence[Edge]
    names: Sequence[str]
    path: Callable[[Point], Sequence[Edge]]
    representative: Callable[[Point], tuple[Word, Perm | Word]]
    newest: Edge | None = None
    traced: Point | None = None


@dataclass(frozen=True, eq=False)
class PointsPicture:
    """Points in classes, such as blocks or orbits, each class in a colour. The `marked` ones are ringed."""

    classes: Sequence[Sequence[Point]]
    marked: Collection[Point] = ()


Picture = TreePicture | PointsPicture


class Step(_Frozen, eq=False, kw_only=True):
    """Each kind is a subclass, which needs no decorator. Up to three tables fit the window."""

    tables: tuple[StepTable, ...] = ()
    picture: Picture | None = None
    level: int = OUTLINE


Walk = Generator[Step, None, T]
"""`Walk[T]` returns a `T`."""


def nested(walk: Walk[T], deeper: int = 1, beside: tuple[StepTable, ...] = ()) -> Walk[T]:
    """A walk as part of another: its steps fold `deeper` levels sooner, and follow the tables `beside`."""
    return _altered(
        walk, lambda step: replace(step, level=min(step.level + deeper, FINE), tables=(*beside, *step.tables))
    )


def pictured(walk: Walk[T], picture: Callable[[], Picture]) -> Walk[T]:
    """Gives each step the picture of the moment."""
    return _altered(walk, lambda step: replace(step, picture=picture()))


def _altered(walk: Walk[T], alter: Callable[[Step], Step]) -> Walk[T]:
    while True:
        try:
            step = next(walk)
        except StopIteration as end:
            result: T = end.value
            return result
        yield alter(step)


def silently(walk: Walk[T]) -> T:
    """The result alone."""
    watcher = progress.current()
    while True:
        watcher.check()
        try:
            next(walk)
        except StopIteration as end:
            result: T = end.value
            return result
