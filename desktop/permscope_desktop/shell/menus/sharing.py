"""The submenus that give results back: File > Export, and the copies in Edit."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow, QMenu

from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.features.map.tab import map_subject
from permscope_desktop.jobs.one_off import OneOffJobs
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.copying import CopyMenu, Subject, as_shown
from permscope_desktop.widgets.export_dialog import ask_for_path
from permscope_desktop.widgets.pictures.card import PictureCard

T = TypeVar("T")


class Sharing(QObject):
    def __init__(self, window: QMainWindow, analysis: Analysis) -> None:
        super().__init__(window)
        self._window, self._analysis = window, analysis
        self._one_off = OneOffJobs(window, analysis.jobs, analysis.source)
        self.export_menu = QMenu("&Export", window)
        self.export_menu.aboutToShow.connect(self._fill_export_menu)
        self.copy_menus = [
            CopyMenu("Copy &group as", self._group, window),
            _copy_menu(window, "Copy &map as", analysis.map, map_subject),
            _copy_menu(window, "Copy &kernel as", analysis.map, lambda result: _as_on_card(result.kernel)),
            _copy_menu(window, "Copy &image as", analysis.map, lambda result: _as_on_card(result.image)),
        ]
        analysis.changed.connect(self._enable)
        self._enable()

    def _group(self) -> Subject | None:
        if presented := self._analysis.presented:
            return presented.group.presentation
        current = self._analysis.current.result
        return as_shown(current.group, current.writer.without_words) if current else None

    def _enable(self) -> None:
        for menu in self.copy_menus:
            menu.setEnabled(menu.subject() is not None and not self._analysis.source.is_outdated)

    def _fill_export_menu(self) -> None:
        from permscope_desktop.shell import exporting  # slow to import

        menu = self.export_menu
        menu.clear()
        if self._analysis.source.is_outdated:
            menu.addAction("Nothing to export while the results are out of date").setEnabled(False)
        snapshot = exporting.snapshot_of(self._analysis)
        for suffix in exporting.FORMATS:
            action = menu.addAction(f"Analysis as &{suffix.upper()}…")
            action.setEnabled(snapshot is not None)
            if snapshot is not None:
                export = partial(exporting.export, self._window, self._one_off, snapshot, suffix)
                ask = partial(ask_for_path, self._window, snapshot.title, suffix, export)
                action.triggered.connect(lambda _=False, ask=ask: ask())
        menu.addSeparator()
        plots = [card for card in self._window.findChildren(PictureCard) if card.isVisible()]
        for plot in plots:
            plot.add_export_actions(menu, plot.accessibleName())
        if not plots:
            menu.addAction("Picture (open a tab that shows one)").setEnabled(False)


def _as_on_card(summary: GroupSummary) -> Subject:
    return as_shown(summary.group, summary.writer)


def _copy_menu(
    window: QMainWindow, title: str, channel: Channel[T], part: Callable[[T], Subject]
) -> CopyMenu:
    return CopyMenu(title, lambda: None if channel.result is None else part(channel.result), window)
