"""The keys that zoom and move a picture. Directions are complex numbers, with y downwards."""

import pyqtgraph as pg
from PySide6.QtCore import Qt

ZOOMS: dict[int, float] = {Qt.Key.Key_Plus: 0.8, Qt.Key.Key_Equal: 0.8, Qt.Key.Key_Minus: 1.25}
DIRECTIONS: dict[int, complex] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: -1j,
    Qt.Key.Key_Down: 1j,
}


def steer(view: pg.ViewBox, key: int) -> None:
    """For a key of `ZOOMS` or `DIRECTIONS`."""
    if key in ZOOMS:
        view.scaleBy((ZOOMS[key], ZOOMS[key]))
    else:
        step = DIRECTIONS[key] * view.viewRect().height() / 8
        view.translateBy((step.real, step.imag))
