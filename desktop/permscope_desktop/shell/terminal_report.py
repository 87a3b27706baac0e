"""What `permscope report` prints: the parts of the features' sections that need no window, or JSON."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from permscope.formats import report
from permscope.formats.analysis import GroupAnalysis, analyse_opened
from permscope.formats.opening import Opened
from permscope.formats.presentations import is_presentation, read_presentation
from permscope.formats.presentations import report as presented
from permscope.presented.group import PresentedGroup
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.presented_names import presented_name
from permscope_desktop.compute.summary import summarise
from permscope_desktop.features.graph.report import orbit_blocks
from permscope_desktop.features.inputs.report import generator_blocks, note_blocks
from permscope_desktop.features.presentation.report import presentation_table
from permscope_desktop.features.puzzle.report import count_blocks
from permscope_desktop.features.structure.report import property_rows
from permscope_desktop.report.group import chain_blocks, size_table
from permscope_desktop.report.limits import TERMINAL
from permscope_desktop.report.outline import Block, Heading, Outline, Paragraph, Section, TextTable
from permscope_desktop.report.text import as_text


def report_on(opened: Opened, path: Path, as_json: bool) -> str:
    if not is_presentation(opened.text):
        found = analyse_opened(opened, path)
        return report.as_json(found, name_within(found.group)) if as_json else analysis_text(found)
    reading = read_presentation(opened.text)
    reading = replace(reading, notes=opened.guesses + reading.notes)
    if as_json:
        return presented.as_json(reading, presented_name)
    blocks = [presentation_table(PresentedGroup(reading.presentation)), *note_blocks(reading.notes, TERMINAL)]
    return as_text(Outline(reading.title or "", [Section("", blocks)]))


def analysis_text(found: GroupAnalysis) -> str:
    return as_text(Outline(found.title or "", [Section("", list(_blocks(found)))]))


def _blocks(found: GroupAnalysis) -> Iterator[Block]:
    yield size_table(found.group, TERMINAL)
    if found.counts:
        yield from (Heading("Puzzle"), *count_blocks(found.counts, TERMINAL))
    yield from note_blocks(found.notes, TERMINAL)
    yield from generator_blocks(found.group.generators, TERMINAL, found.labels, found.right_to_left)
    yield from chain_blocks(summarise(found.group), TERMINAL)
    yield from orbit_blocks(found, TERMINAL)
    yield Heading("Structure")
    if found.structure:
        yield TextTable((), property_rows(found.structure.factors, found.structure.properties))
    else:
        yield Paragraph("Not found: the computation reached a limit.")
