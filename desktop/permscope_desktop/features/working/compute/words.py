"""How steps, tables and cells are put into words. Each family of walks registers its own kinds."""

from collections.abc import Sequence
from functools import singledispatch
from itertools import islice
from typing import NamedTuple

from permscope.numbers import shortened
from permscope.perm import Perm, elide
from permscope.points import Point, sorted_points
from permscope.word import Word
from permscope.working.steps import Cell, Count, Step, StepTable, Tick
from permscope_desktop.compute.naming import braced
from permscope_desktop.compute.wording import points_text

_MOST_POINTS = 24
_LONGEST_PERM = 100
_MOST_SYLLABLES = 16
_MARKS = {Tick.YES: "✓", Tick.NO: "✗", Tick.NONE: "–", Tick.TREE_EDGE: "tree edge"}


class TableHead(NamedTuple):
    title: str
    columns: Sequence[str]


@singledispatch
def sentence(step: Step) -> str:
    """One plain sentence that says what the step does, and why. Add a kind with `@sentence.register`."""
    raise TypeError(f"{type(step).__name__} has no sentence")


@singledispatch
def heading(table: StepTable) -> TableHead:
    """Add a kind with `@heading.register`."""
    raise TypeError(f"{type(table).__name__} has no heading")


def text(cell: Cell) -> str:
    """A value of any size as a short text, for a table or a sentence."""
    match cell:
        case None:
            return ""
        case Perm():
            written = elide(cell, _MOST_POINTS)
            return written if len(written) <= _LONGEST_PERM else elide(cell, _MOST_POINTS // 2)
        case Word() if not cell:
            return "()"  # 1 would read as a point
        case Word():
            start = Word(islice(cell, _MOST_SYLLABLES))
            return str(start) if start == cell else f"{start}*…"
        case Count():
            return shortened(cell.value, 24)
        case Tick():
            return _MARKS[cell]
        case frozenset():
            return set_text(sorted_points(cell))
        case list():
            return f"[{text(tuple(cell))}]"
        case tuple():
            return points_text([text(each) for each in cell[: _MOST_POINTS + 1]], _MOST_POINTS)
    return str(cell)


def set_text(points: Sequence[Point]) -> str:
    """In the order given."""
    return braced(points, _MOST_POINTS)
