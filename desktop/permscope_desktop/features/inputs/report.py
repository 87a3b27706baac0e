"""The report's section on what was typed."""

from collections.abc import Iterator, Mapping, Sequence

from permscope.formats.reader import Reading
from permscope.notation.source import Note
from permscope.perm import Perm
from permscope_desktop.compute.wording import clipped, direction
from permscope_desktop.report.group import perm_table
from permscope_desktop.report.limits import MAX_TYPED, PAGE, Limits
from permscope_desktop.report.outline import Block, Heading, Listing, Section
from permscope_desktop.report.snapshot import Snapshot


def sections(snapshot: Snapshot) -> Iterator[Section]:
    reading, typed = snapshot.source.reading, Listing(clipped(snapshot.state.text.strip(), MAX_TYPED))
    labels = snapshot.source.labels
    read = generator_blocks(
        reading.generators if isinstance(reading, Reading) else {}, PAGE, labels, snapshot.state.right_to_left
    )
    yield Section("Generators", [typed, *read, *note_blocks(reading.notes, PAGE)])


def generator_blocks(
    generators: Mapping[str, Perm],
    limits: Limits,
    labels: Sequence[str | None] = (),
    right_to_left: bool = False,
) -> Iterator[Block]:
    """`labels` has the generators in the group's own terms, if there are any."""
    if generators:
        yield Heading(f"Generators (products run {direction(right_to_left)})")
        yield from perm_table(("Name", "Generator"), generators, limits)
    if named := [
        (name, text) for name, text in zip(generators, labels, strict=False) if text and text != name
    ]:
        yield Heading("In the group's own terms")
        yield from limits.table(
            ("Name", "Element"), named, lambda pair: (pair[0], clipped(pair[1], MAX_TYPED)), "{} = {}"
        )


def note_blocks(notes: Sequence[Note], limits: Limits) -> Iterator[Block]:
    if notes:
        yield Heading("Notes on the input")
        yield from limits.paragraphs(notes, lambda note: f"Line {note.line}: {note.message}")
