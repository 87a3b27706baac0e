"""The report's section on what was typed."""

from collections.abc import Iterator, Mapping, Sequence

from permscope.formats.reader import Reading
from permscope.notation.source import Note
from permscope.perm import Perm
from permscope_desktop.compute.wording import clipped
from permscope_desktop.report.group import perm_table
from permscope_desktop.report.limits import MAX_TYPED, PAGE, Limits
from permscope_desktop.report.outline import Block, Heading, Listing, Section
from permscope_desktop.report.snapshot import Snapshot


def sections(snapshot: Snapshot) -> Iterator[Section]:
    reading, typed = snapshot.source.reading, Listing(clipped(snapshot.state.text.strip(), MAX_TYPED))
    read = generator_blocks(reading.generators if isinstance(reading, Reading) else {}, PAGE)
    yield Section("Generators", [typed, *read, *note_blocks(reading.notes, PAGE)])


def generator_blocks(generators: Mapping[str, Perm], limits: Limits) -> Iterator[Block]:
    if generators:
        yield Heading("Generators (products run left to right)")
        yield from perm_table(("Name", "Generator"), generators, limits)


def note_blocks(notes: Sequence[Note], limits: Limits) -> Iterator[Block]:
    if notes:
        yield Heading("Notes on the input")
        yield from limits.paragraphs(notes, lambda note: f"Line {note.line}: {note.message}")
