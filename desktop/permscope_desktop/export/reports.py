"""Exporting the analysis: workers compute and write, and the UI thread draws the pictures in between."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from permscope.formats.outline import Outline, Picture, as_html
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.export import figures
from permscope_desktop.export.pdf import as_pdf
from permscope_desktop.export.sections import outline
from permscope_desktop.export.snapshot import Snapshot
from permscope_desktop.features.presentation.report import PresentedSnapshot
from permscope_desktop.jobs.one_off import OneOffJobs
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets.export_dialog import write_file

FORMATS: dict[str, Callable[[Outline], bytes]] = {
    "html": lambda report: as_html(report).encode(),
    "pdf": as_pdf,
}
_FAILURE = "Cannot export"


def snapshot_of(analysis: Analysis) -> Snapshot | PresentedSnapshot | None:
    if analysis.verdict.result and analysis.source.result:
        return PresentedSnapshot(analysis.title, analysis.document.state, analysis.source.result)
    return None if analysis.map.phase is Phase.BUSY else Snapshot.of(analysis)


def export(
    window: QWidget, one_off: OneOffJobs, snapshot: Snapshot | PresentedSnapshot, suffix: str, path: Path
) -> None:
    if isinstance(snapshot, PresentedSnapshot):
        one_off.run(_FAILURE, lambda: write_file(path, FORMATS[suffix](snapshot.outline())))
        return

    def finish(layouts: figures.Layouts) -> None:
        pictures = figures.draw(layouts, window)
        drawn = replace(snapshot, walk_pictures=figures.draw_walk(layouts.walk, window))
        one_off.run(_FAILURE, partial(_write, drawn, pictures, suffix, path))

    one_off.run(_FAILURE, partial(figures.lay_out, snapshot), finish)


def _write(snapshot: Snapshot, pictures: list[Picture], suffix: str, path: Path) -> str:
    return write_file(path, FORMATS[suffix](outline(snapshot, pictures)))
