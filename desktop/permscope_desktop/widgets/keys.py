"""Keys are written as on Windows and Linux. This gives the ones that macOS has in their place."""

import re
import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence

ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
"""Either adds to a selection."""

# In Qt's spelling, where Ctrl is the Command key. Alt with an arrow moves through text on macOS, Cmd+M
# minimises, F5 and F9 are the system's, and the key that is marked Delete sends Backspace.
_ON_MACOS = {
    "Alt+Left": ["Ctrl+["],
    "Alt+Right": ["Ctrl+]"],
    "Alt+Up": ["Ctrl+U"],
    "Ctrl+M": ["Ctrl+K"],
    "Ctrl+Y": ["Ctrl+Shift+Z"],
    "F5": ["Ctrl+R"],
    "F9": ["Ctrl+B"],
    "Del": ["Backspace", "Del"],
}
_REPLACED = re.compile(rf"(?<![\w+])(?:{'|'.join(map(re.escape, _ON_MACOS))})\b")


def bound(*keys: str) -> list[QKeySequence]:
    """The shortcuts that stand for these keys on this system."""
    instead = _ON_MACOS if sys.platform == "darwin" else {}
    return [QKeySequence(each) for key in keys if key for each in instead.get(key, [key])]


def named(text: str) -> str:
    """A text that names keys, with this system's keys."""
    if sys.platform != "darwin":
        return text
    return _REPLACED.sub(lambda key: _ON_MACOS[key[0]][0], text).replace("Ctrl+", "Cmd+")
