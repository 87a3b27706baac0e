"""Sifting: dividing an element by one coset representative at each level."""

from typing import NamedTuple

from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Word
from permscope.working.draft import Draft
from permscope.working.steps import MAIN, OUTLINE, Count, Row, Step, StepTable, Tick, Walk, so_far, whole_row

_SHORT_BASE = 12


class Sifted(NamedTuple):
    """`depth` is the level whose orbit was missed, or else the number of levels."""

    residue: Perm
    depth: int
    factors: tuple[Word, ...]


class SiftTable(StepTable):
    """A row is a level from 1, the image of its base point, the representative, and what is left."""

    element: Perm


class SiftBegun(Step):
    element: Perm


class Divided(Step):
    depth: int
    point: Point
    image: Point
    element: Perm
    word: Word
    rest: Perm


class OrbitMissed(Step):
    depth: int
    point: Point
    image: Point
    element: Perm


class SiftEnded(Step):
    """`point` is the base point of the level that failed, if one did."""

    element: Perm
    sifted: Sifted
    point: Point | None


def strip(draft: Draft, element: Perm, start: int = 0, rows: list[Row] | None = None) -> Walk[Sifted]:
    """The levels from `start` on, with no verdict. It fills `rows`."""
    rest, factors, rows = element, list[Word](), [] if rows is None else rows
    for depth, tree in enumerate(draft.trees[start:], start):
        image, before = rest(tree.root), rest
        if image not in tree:
            rows.append((Count(depth + 1), image, Tick.NO, rest))
            tables = _tables(draft, element, rows, depth)
            yield OrbitMissed(depth, tree.root, image, rest, tables=tables, picture=tree.picture())
            return Sifted(rest, depth, tuple(factors))
        factors.append(word := tree.word(image))
        if word:
            rest *= tree.representative(image).inverse()
        rows.append((Count(depth + 1), image, word, rest))
        tables, picture = _tables(draft, element, rows, depth), tree.picture(traced=image)
        level = OUTLINE if depth < _SHORT_BASE else MAIN
        yield Divided(
            depth, tree.root, image, before, word, rest, tables=tables, picture=picture, level=level
        )
    return Sifted(rest, len(draft.trees), tuple(factors))


def sift_walk(draft: Draft, element: Perm) -> Walk[Sifted]:
    """The membership test, in a complete chain."""
    rows: list[Row] = []
    yield SiftBegun(element, tables=_tables(draft, element, rows), picture=draft.picture())
    sifted = yield from strip(draft, element, rows=rows)
    failed = sifted.depth if sifted.depth < len(draft.trees) else None
    point = None if failed is None else draft.base[failed]
    tables = _tables(draft, element, rows, failed)
    yield SiftEnded(element, sifted, point, tables=tables, picture=draft.picture(sifted.depth))
    return sifted


def _tables(draft: Draft, element: Perm, rows: list[Row], depth: int | None = None) -> tuple[StepTable, ...]:
    if depth is None:
        return *draft.tables(), SiftTable(element, rows=so_far(rows))
    return *draft.tables(depth), SiftTable(element, rows=so_far(rows), changed=whole_row(len(rows) - 1, 4))
