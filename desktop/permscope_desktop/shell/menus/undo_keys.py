"""Takes the keys for Undo and Redo away from text fields, which would keep them for themselves."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from permscope_desktop.document.document import Document
from permscope_desktop.document.state import State

_UNDO, _REDO = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo


class UndoKeys(QObject):
    """Typing that made no step of Undo, as in a lesson's answer, is undone in its own field first."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window = window
        self._document = document
        self._before_typing: State | None = None
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._follow_focus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        if event.matches(_UNDO) or event.matches(_REDO):
            return event.type() == QEvent.Type.ShortcutOverride and not self._is_local(watched, event)
        if event.type() == QEvent.Type.KeyPress and event.text() and self._before_typing is None:
            self._before_typing = self._document.state
        return False

    def _is_local(self, field: QObject, event: QKeyEvent) -> bool:
        if not isinstance(field, QLineEdit) or self._before_typing != self._document.state:
            return False
        return field.isUndoAvailable() if event.matches(_UNDO) else field.isRedoAvailable()

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        self._before_typing = None
        if new is not None and new.window() is self._window:
            new.installEventFilter(self)
