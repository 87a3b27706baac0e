"""Loads what the other tabs need soon after the start, so that neither the start nor a first click waits.

This stays on the UI thread. PySide builds each class on first use, and crashes if two threads meet there,
so a worker must never import a module that uses Qt.
"""

from collections.abc import Iterator
from importlib import import_module

from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtCore import QTimer

from permscope_desktop.features.registry import TABS
from permscope_desktop.shell.window import MainWindow

_AFTER, _LATER = 700, 200  # milliseconds
_FOR_PYQTGRAPH = ("subprocess", "multiprocessing.connection", "pydoc", "xml.etree.ElementTree")


def warm_up(window: MainWindow) -> None:
    timer, steps = QTimer(window, singleShot=True), _steps(window)

    def step() -> None:
        if (pause := next(steps, None)) is not None:
            timer.start(pause)

    timer.timeout.connect(step)
    timer.start(_AFTER)


def _steps(window: MainWindow) -> Iterator[int]:
    """Gives the pause after each step. An import cannot be divided, so it waits until the workers rest."""
    for module in QtCore, QtGui, QtWidgets:  # pyqtgraph asks for every class, which is half of its import
        for name in dir(module):
            getattr(module, name)
            yield 0
    tabs = (tab.module("tab") for tab in TABS)
    for name in (*_FOR_PYQTGRAPH, "pyqtgraph", *tabs, "permscope_desktop.shell.exporting"):
        while window.jobs.busy:
            yield _LATER
        import_module(name)
        yield 1
