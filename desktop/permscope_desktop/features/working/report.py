"""The report's section on the walk that the Working tab is on."""

from collections.abc import Iterator
from dataclasses import replace

from permscope.errors import Cancelled, InputError, PermscopeError
from permscope.working.recording import Place
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.presented import Presented
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import LAST, WalkPlace
from permscope_desktop.features.working.compute.drawing import TRACE_HINT, StepDrawing, draw
from permscope_desktop.features.working.compute.entry import convention
from permscope_desktop.features.working.compute.frames import (
    Run,
    Sheet,
    begin,
    sheets,
    subject_of,
    working_of,
)
from permscope_desktop.features.working.compute.words import sentence
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Heading, Paragraph, Section, TextTable
from permscope_desktop.report.snapshot import Snapshot

_MOST_STEPS = 200
_STEPS_SEARCHED = 10  # from the end, for a picture


def sections(snapshot: Snapshot) -> Iterator[Section]:
    figure = Figure(f"{__package__}.step_picture:on_paper", _last_drawing(snapshot.current, snapshot.state))
    yield Section(
        "Working", working_blocks(snapshot.current, snapshot.state) + [figure] * bool(figure.subject)
    )


def working_blocks(source: Explored | Presented, state: State) -> list[Block]:
    """There are none until the Working tab has been used."""
    working = state.working
    if not _is_used(source, state):
        return []
    try:
        said = [Paragraph(text)] if (text := convention(source)) else []
        return [*said, *_walk(_begin(source, state), working.detail)]
    except Cancelled:
        raise
    except InputError:
        return []  # the tab is only asking for what the walk needs
    except PermscopeError as error:
        return [Paragraph(f"The chosen walk has no steps. {error}")]


def _last_drawing(source: Explored | Presented, state: State) -> StepDrawing | None:
    """The walk's last picture. Its title names the step."""
    if not _is_used(source, state):
        return None
    try:
        run = _begin(source, state)
        recording = run.recording
        last = recording.at(LAST, state.working.detail)
        for number in last.numbers[::-1][:_STEPS_SEARCHED]:
            place = recording.at(int(number), last.detail)
            if place.step.picture is not None:
                drawing = draw(place.step.picture, colours=run.entry.colours)
                title = f"{drawing.title}, at step {place.rank + 1}"
                return replace(drawing, title=title, caption=drawing.caption.removeprefix(TRACE_HINT).strip())
    except Cancelled:
        raise
    except PermscopeError:
        pass  # a walk without steps has no picture
    return None


def _is_used(source: Explored | Presented, state: State) -> bool:
    return WalkPlace() != state.working == working_of(state, isinstance(source, Presented))


def _begin(source: Explored | Presented, state: State) -> Run:
    return begin(subject_of(source, state), state.working.walk, state.working.inputs)


def _walk(run: Run, detail: int | None) -> Iterator[Block]:
    yield Heading(run.entry.title)
    for each in run.entry.inputs:
        if text := run.texts[each.name]:
            yield Paragraph(f"{each.label}: {clipped(text, 400)}")
    place = run.recording.at(0, detail)
    rows, places = [("1", sentence(place.step))], [place]
    while not _is_last(place):
        number = int(place.numbers[place.rank + 1]) if len(rows) < _MOST_STEPS - 1 else LAST
        place = run.recording.at(number, place.detail)
        rows.append((str(place.rank + 1), sentence(place.step)))
        places.append(place)
    if folded := int(place.numbers[-1]) + 1 - len(place.numbers):
        yield Paragraph(f"The walk is folded, which hides {counted(folded, 'finer step')}.")
    if len(place.numbers) > len(rows):
        yield Paragraph(
            f"A report holds {_MOST_STEPS} steps, so these are the first {_MOST_STEPS - 1} "
            f"and the last of {counted(len(place.numbers), 'step')}."
        )
    yield TextTable(("Step", "What happens, and why"), rows)
    yield from _last_tables(places, min(run.most_rows, PAGE.rows))


def _last_tables(places: list[Place], most_rows: int) -> Iterator[Block]:
    """Each kind of table as it was last seen, since the sentences speak of them all."""
    last = {type(table): place for place in places for table in place.step.tables}
    for place in places:
        tables = [table for table in place.step.tables if last[type(table)] is place]
        for sheet in sheets(tables, most_rows):
            yield from _table(sheet, "the end" if place is places[-1] else f"step {place.rank + 1}")


def _is_last(place: Place) -> bool:
    return place.rank + 1 == len(place.numbers)


def _table(sheet: Sheet, when: str) -> Iterator[Block]:
    if sheet.rows:
        yield Heading(f"{sheet.title}, at {when}")
        yield TextTable(sheet.columns, sheet.rows)
