"""The report's sections on structure."""

from collections.abc import Iterator
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.formats.outline import Block, Heading, Paragraph, Table
from permscope.formats.structure_text import yes_or_no
from permscope.numbers import rough
from permscope.structure.properties import is_solvable
from permscope_desktop.compute.wording import counted
from permscope_desktop.export.limits import MAX_ROWS
from permscope_desktop.features.structure.compute.parts import HEADERS, Part, Structure
from permscope_desktop.features.structure.compute.properties import PROPERTIES, link_sentences


def structure_blocks(structure: Structure) -> Iterator[Block]:
    top = structure.top
    yield Paragraph(f"Composition factors: {top.factor_text}.")
    yield from map(Paragraph, structure.problems)
    if top.children:
        yield from _tree(top)
    yield Heading("Properties")
    yield _properties(top.group, is_solvable(top.factors))
    if sentences := link_sentences(top.group, top.geometry):
        yield Heading("How the orbits are linked")
        yield from map(Paragraph, sentences)


def _tree(top: Part) -> Iterator[Block]:
    """A large tree loses its deepest levels."""
    depths = sorted(len(part.path) for part in top)
    too_deep = next(islice(depths, MAX_ROWS, None), depths[-1] + 1)
    rows = [
        (
            "·\u00a0\u00a0" * len(part.path) + part.title,
            rough(part.group.order()),
            part.factor_text,
        )
        for part in top
        if len(part.path) < too_deep
    ]
    yield Paragraph("Under each group, one step further in, stand an image and its kernel.")
    yield Table(HEADERS, rows)
    if len(rows) < len(depths):
        yield Paragraph(f"… and {counted(len(depths) - len(rows), 'more group')} further in.")


def _properties(group: PermGroup, solvable: bool) -> Table:
    answers = [(question.name, str(question.answer(group))) for question in PROPERTIES]
    return Table((), [("Solvable", yes_or_no(solvable)), *answers])
