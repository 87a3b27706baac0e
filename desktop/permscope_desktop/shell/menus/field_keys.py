"""How the menus share keys with the control that has the focus."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QMenuBar, QWidget

_Key = QKeySequence.StandardKey
# macOS's own dialogs have these keys only through menu entries with just these texts and real shortcuts.
_EDITING = {"Cu&t": _Key.Cut, "&Copy": _Key.Copy, "&Paste": _Key.Paste, "Select &all": _Key.SelectAll}
_LEFT_TO_FIELDS = (*_EDITING.values(), _Key.Undo, _Key.Redo, _Key.Cancel)


def editing_actions(window: QWidget) -> Iterator[QAction]:
    """Each presses its key in the focused control, which knows best what to cut, copy or paste."""
    for text, key in _EDITING.items():
        action = QAction(text, window)
        action.setShortcut(key)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # or it would catch its own press
        action.triggered.connect(partial(_press, window, action.shortcut()))
        yield action


def _press(window: QWidget, shortcut: QKeySequence, _checked: bool = False) -> None:
    control = QApplication.focusWidget() or window.focusWidget()
    if control is not None and not isinstance(control, QMenuBar | QMenu):
        key = shortcut[0]  # type: ignore[index]
        QApplication.sendEvent(control, QKeyEvent(QEvent.Type.KeyPress, key.key(), key.keyboardModifiers()))


class MenuKeys(QObject):
    """Takes the menus' keys away from fields. On X11, one would keep Ctrl+E for the end of its line."""

    def __init__(self, window: QWidget) -> None:
        """The window's menus must be complete."""
        super().__init__(window)
        self._window = window
        self._keys = [
            key
            for action in window.findChildren(QAction)
            if action.shortcutContext() == Qt.ShortcutContext.WindowShortcut
            for key in action.shortcuts()
        ]
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._follow_focus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            is_in_menus = QKeySequence(event.keyCombination()) in self._keys
            return is_in_menus and not any(map(event.matches, _LEFT_TO_FIELDS))
        if isinstance(event, QFocusEvent) and isinstance(watched, QLineEdit) and _is_for_menu_bar(event):
            # It keeps its selection for a popup, and must for Alt+E too, or there is nothing to cut.
            QApplication.sendEvent(watched, QFocusEvent(event.type(), Qt.FocusReason.PopupFocusReason))
            return True
        return False

    def _follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if new is not None and new.window() is self._window:
            new.installEventFilter(self)


def _is_for_menu_bar(event: QFocusEvent) -> bool:
    return event.lostFocus() and event.reason() == Qt.FocusReason.MenuBarFocusReason
