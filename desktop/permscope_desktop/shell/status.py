"""The status bar: what is being computed, with Cancel and Resume."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QPushButton, QStatusBar

from permscope_desktop.jobs.pool import Jobs
from permscope_desktop.widgets.controls import caption

_POLL_EVERY = 100
_QUIET_SECONDS = 0.25
_STEPS = 1000


class StatusBar(QStatusBar):
    """Polls the jobs while they run, and keeps quiet about those that are quick."""

    def __init__(self, jobs: Jobs) -> None:
        super().__init__()
        self._jobs = jobs
        self.text = caption("")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(180, 8)
        self.cancel_button = QPushButton("Cancel")
        self.resume_button = QPushButton("Resume")
        self.setSizeGripEnabled(False)
        self.setContentsMargins(10, 0, 10, 0)
        self.setMinimumHeight(self.cancel_button.sizeHint().height() + 6)
        self.addWidget(self.text, 1)
        for widget in (self.bar, self.cancel_button, self.resume_button):
            self.addPermanentWidget(widget)
        self._timer = QTimer(self, interval=_POLL_EVERY)
        self._timer.timeout.connect(self._poll)
        self.cancel_button.clicked.connect(jobs.cancel)
        self.resume_button.clicked.connect(jobs.resume)
        jobs.activity_changed.connect(self._poll)
        self._poll()

    def _poll(self) -> None:
        busy = self._jobs.is_awaited
        if not busy:
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()
        seconds, status = self._jobs.longest_running()
        slow, stopped = busy and seconds > _QUIET_SECONDS, self._jobs.can_resume
        self.bar.setVisible(slow)
        self.cancel_button.setVisible(slow)
        self.resume_button.setVisible(stopped)
        if slow:
            self.bar.setRange(0, _STEPS if status.total else 0)
            self.bar.setValue(_STEPS * status.done // max(1, status.total))
        self.text.setText((status.text or "Computing…") if slow else "Cancelled" if stopped else "Ready")
