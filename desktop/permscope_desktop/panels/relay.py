"""The analysis as a tab sees it, which is silent while the tab is hidden."""

from typing import Any

from PySide6.QtCore import QObject

from permscope_desktop.analysis import Analysis
from permscope_desktop.compute.spotlight import Selection


class Relay(Analysis):
    """Stands for an analysis, but passes `changed` on only while it is open, and once as it opens."""

    def __init__(self, analysis: Analysis, parent: QObject) -> None:
        QObject.__init__(self, parent)
        self._analysis = analysis
        self._open = False
        self._wants_puzzle = False
        analysis.changed.connect(self._pass_on)

    def __getattr__(self, name: str) -> Any:
        return getattr(vars(self).get("_analysis"), name)

    def want_puzzle(self, user: object = None, wanted: bool = True) -> None:
        self._wants_puzzle = wanted
        self._analysis.want_puzzle(self, wanted and self._open)

    def select(self, selection: Selection | None) -> None:
        self._analysis.select(selection)

    def set_open(self, is_open: bool) -> None:
        self._open = is_open
        self.want_puzzle(wanted=self._wants_puzzle)
        self._pass_on()

    def _pass_on(self) -> None:
        if self._open:
            self.changed.emit()
