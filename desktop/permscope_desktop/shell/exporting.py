"""Exporting the analysis: workers compute and write, and the UI thread draws the pictures in between."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

from PySide6.QtWidgets import QWidget

from permscope import progress
from permscope_desktop.compute.explored import Explored
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.features.inputs import report as inputs
from permscope_desktop.features.inputs.compare import report as comparison
from permscope_desktop.features.registry import TABS
from permscope_desktop.jobs.one_off import OneOffJobs
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.report.html import as_html
from permscope_desktop.report.outline import Block, Figure, Outline, Section
from permscope_desktop.report.pdf import as_pdf
from permscope_desktop.report.snapshot import Snapshot
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.export_dialog import write_file

FORMATS: dict[str, Callable[[Outline], bytes]] = {
    "html": lambda report: as_html(report).encode(),
    "pdf": as_pdf,
}

_FAILURE = "Cannot export"
_REPORTS = {tab: import_module(tab.module("report")) for tab in sorted(TABS, key=lambda tab: tab.in_report)}


def snapshot_of(analysis: Analysis) -> Snapshot | None:
    """None until the results agree with the text."""
    source, proven, verdict, picked = (
        analysis.source.result,
        analysis.proven.result,
        analysis.verdict.result,
        analysis.map,
    )
    current = verdict.presented if verdict else proven.explored if proven else None
    if source is None or current is None or picked.phase is Phase.BUSY:
        return None
    state, unsaved = analysis.document.state, dict(analysis.unsaved)
    return Snapshot(analysis.title, state, source, current, picked.result, picked.message, unsaved)


def export(window: QWidget, one_off: OneOffJobs, snapshot: Snapshot, suffix: str, path: Path) -> None:
    def finish(report: Outline) -> None:
        drawn = with_pictures(report, window)
        one_off.run(_FAILURE, lambda: write_file(path, FORMATS[suffix](drawn)))

    one_off.run(_FAILURE, partial(outline, snapshot), finish)


def outline(snapshot: Snapshot) -> Outline:
    """Sections with nothing to say are left out."""
    sections = list(inputs.sections(snapshot))
    for done, (tab, report) in enumerate(_REPORTS.items()):
        progress.current().report("Writing the report", done, len(_REPORTS))
        if isinstance(snapshot.current, Explored) or not tab.needs_permutations:
            sections += report.sections(snapshot)
        if tab.topic is Topic.MAP:
            sections += comparison.sections(snapshot)
    return Outline(snapshot.title, [section for section in sections if section.blocks])


def with_pictures(report: Outline, window: QWidget) -> Outline:
    sections, closing = [], dict[int, Block]()
    with theme.on_paper():
        for section in report.sections:
            blocks: list[Block] = []
            for block in section.blocks:
                if not isinstance(block, Figure):
                    blocks.append(block)
                elif (picture := resolve_name(block.painter)(block.subject, window)) and block.place:
                    closing[block.place] = picture
                elif picture:
                    blocks.append(picture)
            sections.append(Section(section.heading, blocks))
    sections.append(Section("Pictures", [closing[place] for place in sorted(closing)]))
    return Outline(report.title, [section for section in sections if section.blocks])
