"""Start-up."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QEventLoop, Qt, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from permscope.formats.examples import examples
from permscope_desktop.jobs.giving_way import shorten_turns
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.shell.faults.guard import Guard
from permscope_desktop.shell.faults.log import Log, log_path
from permscope_desktop.shell.warm_up import warm_up
from permscope_desktop.shell.window import MainWindow
from permscope_desktop.widgets import theme

_FIRST_EXAMPLE = "rubiks-cube"
_LOOK_EVERY = 50


class _Application(QApplication):
    """macOS names a double-clicked document in an event, not on the command line."""

    file_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__(["permscope"])
        self._arguments = {Path(argument).absolute() for argument in sys.orig_argv}

    def event(self, event: QEvent) -> bool:
        if not (isinstance(event, QFileOpenEvent) and event.file()):
            return super().event(event)
        path = Path(event.file())
        if sys.platform == "darwin" and path in self._arguments:
            self._arguments.remove(path)  # macOS repeats the command line's files as events
        else:
            self.file_wanted.emit(path)
        return True


def run(path: Path | None = None, screenshot: Path | None = None) -> int:
    """Opens the window on a file, on recovered work or on the cube, and returns the exit status."""
    app = _application()
    if screenshot is not None:
        with _opened(MainWindow(), path) as window:
            return _photograph(window, screenshot)
    log = Log(log_path())
    log.catch_crashes()
    with Guard(log) as guard:
        try:
            return _converse(app, guard, path)
        except Exception as error:
            guard.report_failed_start(error)
            return 1


def _converse(app: QApplication, guard: Guard, path: Path | None) -> int:
    window = MainWindow()
    window.remember()
    guard.watch(window, partial(autosave_now, window))
    if isinstance(app, _Application):
        app.file_wanted.connect(window.files.open)
    warm_up(window)
    with _opened(window, path):
        return app.exec()


def autosave_now(window: MainWindow) -> None:
    window.recovery.flush()


@contextmanager
def _opened(window: MainWindow, path: Path | None) -> Iterator[MainWindow]:
    try:
        _open_first(window, path)
        window.show()
        yield window
    finally:
        window.shut_down()
        window.hide()


def _open_first(window: MainWindow, path: Path | None) -> None:
    if path is None:
        window.files.open_example(next(e for e in examples() if e.key == _FIRST_EXAMPLE))
        window.recovery.recover_newest()
    else:
        window.files.open(path)
        window.files.used.connect(
            lambda _: QTimer.singleShot(0, window.recovery.mention), Qt.ConnectionType.SingleShotConnection
        )


def _application() -> QApplication:
    shorten_turns()
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        app = _Application()
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    app.setOrganizationName("Permscope")
    app.setApplicationName("Permscope")
    app.setWindowIcon(theme.app_icon())
    theme.apply(app)
    return app


def _photograph(window: MainWindow, path: Path) -> int:
    """Saves a picture once nothing is left to compute. Text that cannot be read gives status 2."""
    loop = QEventLoop(window)
    while True:
        was_busy = window.jobs.busy
        QTimer.singleShot(_LOOK_EVERY, loop.quit)
        loop.exec()
        if not window.isVisible() or not (was_busy or window.jobs.busy):
            break
    if not window.grab().save(str(path), None if path.suffix else "PNG"):
        print(f"permscope: cannot write the picture {path}", file=sys.stderr)
        return 2
    failures = [c.message for c in (window.files.reading, window.analysis.source) if c.phase is Phase.FAILED]
    for message in failures:
        print(f"permscope: {message}", file=sys.stderr)
    return 2 if failures else 0
