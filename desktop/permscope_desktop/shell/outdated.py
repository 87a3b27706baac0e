"""Dims the results, and says why, while they are those of an earlier text."""

from collections.abc import Iterable

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QSizePolicy, QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import row
from permscope_desktop.widgets.plain import ElidedLabel
from permscope_desktop.widgets.veil import Veil, keep_over

_PATIENCE = 800
"""Milliseconds without a key. Most texts cannot be read while they are half typed."""
_REASONS = {
    Phase.FAILED: "The text cannot be read, so these results are for an earlier text.",
    Phase.CANCELLED: "Reading was cancelled, so these results are for an earlier text.",
    Phase.BUSY: "The text is being read. These results are for an earlier text.",
}


class OutdatedNotice(QFrame):
    """It lies over `title`, so nothing moves. It comes at a pause, and stays until a text is read."""

    def __init__(self, analysis: Analysis, title: QLabel, results: Iterable[QWidget]) -> None:
        super().__init__(title)
        self._analysis = analysis
        self._veils = [Veil(widget, QPalette.ColorRole.Window, 0.62) for widget in results]
        self.patience = QTimer(self, interval=_PATIENCE, singleShot=True)
        lead, self.reason = ElidedLabel("Out of date."), ElidedLabel()
        lead.setFont(fonts.scaled_font(bold=True))
        self.reason.setFont(fonts.scaled_font())
        self.reason.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        theme.set_tone(lead, "warning")
        layout = row(lead, (self.reason, 1))
        layout.setContentsMargins(8, 0, 8, 0)
        self.setLayout(layout)
        self.setObjectName("card")
        self.setAutoFillBackground(True)
        keep_over(self, title)
        self._set_shown(False)
        self.patience.timeout.connect(lambda: self._set_shown(True))
        analysis.source.changed.connect(self._follow)

    def _follow(self) -> None:
        source = self._analysis.source
        if not source.is_outdated:
            self.patience.stop()
            self._set_shown(False)
        elif source.phase is not Phase.BUSY:
            self.reason.setText(_REASONS[source.phase])
        elif self.isHidden():
            self.reason.setText(_REASONS[Phase.BUSY])
            self.patience.start()

    def _set_shown(self, shown: bool) -> None:
        for widget in (self, *self._veils):
            widget.setVisible(shown)
