"""Files and text that are dropped on the window."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

from permscope_desktop.shell.files.opening import Files

_DRAGS = frozenset({QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop})


class Drops(QObject):
    """A file opens wherever it lands. Text goes into a field that takes it, and elsewhere is new work."""

    def __init__(self, window: QWidget, files: Files) -> None:
        super().__init__(window)
        self._files = files
        window.setAcceptDrops(True)
        for widget in (window, *window.findChildren(QWidget)):
            if widget.acceptDrops():
                widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or event.type() not in _DRAGS:
            return False
        data = event.mimeData()
        paths = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
        is_text = (
            watched is self.parent() and event.source() is None and data.hasText() and not data.hasUrls()
        )
        if not (paths or is_text):
            return False
        # A move would make the other program delete its original.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            QTimer.singleShot(0, self, partial(self._take, paths, data.text()))
        return True

    def _take(self, paths: list[Path], text: str) -> None:
        if len(paths) > 1:
            self._files.noted.emit("A window holds one file. Drop them one at a time.")
        elif paths:
            self._files.open(paths[0])
        else:
            self._files.open_text(text.replace("\r\n", "\n").replace("\r", "\n"))
