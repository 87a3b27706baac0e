"""From a place in a walk to the texts and the drawing that show it. This runs on a worker."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

from permscope import progress
from permscope.errors import InputError
from permscope.points import Point
from permscope.working.recording import Place, Recording
from permscope.working.steps import StepTable, Tick
from permscope.working.tree import OrbitTable
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.presented import Presented
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.features.working.compute.algorithms.cosets import COSETS
from permscope_desktop.features.working.compute.drawing import StepDrawing, draw
from permscope_desktop.features.working.compute.entry import Subject, WalkEntry
from permscope_desktop.features.working.compute.registry import WALKS
from permscope_desktop.features.working.compute.words import heading, sentence, text

_MOST_ROWS = 200
_FEWEST_ROWS = 12
_POINTS_READ = 200_000
"""Rows times the degree, since a row may have to multiply permutations."""


@dataclass(frozen=True)
class Sheet:
    """`focus` is the row to scroll to. If the rows are points of a tree, `points` has them."""

    title: str = ""
    columns: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    changed: frozenset[tuple[int, int]] = frozenset()
    focus: int = 0
    faint: frozenset[int] = frozenset()
    points: tuple[Point, ...] = ()


@dataclass(frozen=True, eq=False)
class Run:
    """A walk on one group. `texts` has each input as it was used, default or typed."""

    entry: WalkEntry
    texts: dict[str, str]
    recording: Recording
    most_rows: int


@dataclass(frozen=True, eq=False)
class StepFrame:
    run: Run
    place: Place
    sentence: str
    sheets: tuple[Sheet, ...]
    drawing: StepDrawing | None


def working_of(state: State, is_presented: bool) -> WalkPlace:
    """A presented group has just one walk."""
    return WalkPlace(COSETS) if is_presented and state.working.walk != COSETS else state.working


def subject_of(source: Explored | Presented, state: State) -> Subject:
    """A walk that is not about the map does not start again when the pick changes."""
    if isinstance(source, Presented):
        return Subject(source, subgroup=state.node.sheet.subgroup)
    entry = WALKS.get(state.working.walk)
    return Subject(source, state.node.pick if entry and entry.applies else None, state.node.base)


def begin(subject: Subject, key: str, inputs: tuple[tuple[str, str], ...]) -> Run:
    if key not in WALKS:
        raise InputError(f"There is no walk named “{clipped(key, 40)}”. Choose one from the list.")
    entry, typed, degree = WALKS[key], dict(inputs), subject.degree
    if entry.applies and not entry.applies(subject.pick):
        raise InputError(entry.needs)
    texts = {each.name: typed.get(each.name, "").strip() or each.default(subject) for each in entry.inputs}
    most_rows = min(max(_POINTS_READ // max(degree, 1), _FEWEST_ROWS), _MOST_ROWS)
    return Run(entry, texts, Recording(partial(entry.start, subject, texts), degree), most_rows)


def frame(run: Run, number: int, detail: int | None, traced: Point | None = None) -> StepFrame:
    place = run.recording.at(number, detail)
    picture = place.step.picture
    drawing = None if picture is None else draw(picture, traced, run.entry.colours)
    return StepFrame(run, place, sentence(place.step), sheets(place.step.tables, run.most_rows), drawing)


def sheets(tables: Iterable[StepTable], most_rows: int) -> tuple[Sheet, ...]:
    return tuple(_sheet(table, most_rows) for table in tables)


def _sheet(table: StepTable, most_rows: int) -> Sheet:
    """The rows round the first change."""
    focus, total = next((row for row, _ in table.changed), 0), len(table.rows)
    first = max(min(focus - most_rows // 2, total - most_rows), 0)
    rows, faint, points = [], set(), []
    for place in range(first, min(first + most_rows, total)):
        progress.current().check()
        rows.append(tuple(map(text, row := table.rows[place])))
        if any(cell is Tick.TREE_EDGE for cell in row):
            faint.add(place - first)
        if isinstance(table, OrbitTable) and isinstance(row[0], Point):
            points.append(row[0])
    changed = frozenset((row - first, column) for row, column in table.changed)
    title, columns = heading(table)
    if len(rows) < total:
        title += f" (rows {first + 1:,} to {first + len(rows):,} of {total:,})"
    return Sheet(title, tuple(columns), tuple(rows), changed, focus - first, frozenset(faint), tuple(points))
