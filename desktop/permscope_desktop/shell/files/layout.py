"""The size of the window and the places of its splitters, from one run to the next."""

from PySide6.QtCore import QByteArray, QSettings
from PySide6.QtWidgets import QSplitter, QWidget

_GEOMETRY = "layout/window"


def save_layout(window: QWidget) -> None:
    settings = QSettings()
    settings.setValue(_GEOMETRY, window.saveGeometry())
    for key, splitter in _splitters(window).items():
        settings.setValue(key, splitter.saveState())


def restore_layout(window: QWidget) -> None:
    settings = QSettings()
    geometry = settings.value(_GEOMETRY)
    if isinstance(geometry, QByteArray):
        window.restoreGeometry(geometry)
    window.resize(window.size().boundedTo(window.screen().availableSize()))
    for key, splitter in _splitters(window).items():
        if isinstance(state := settings.value(key), QByteArray):
            splitter.restoreState(state)


def _splitters(window: QWidget) -> dict[str, QSplitter]:
    """Those that have a name."""
    return {
        f"layout/{each.objectName()}": each for each in window.findChildren(QSplitter) if each.objectName()
    }
