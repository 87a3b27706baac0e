"""A lattice of subgroups whose nodes can be picked by mouse and keyboard."""

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, plain
from permscope_desktop.widgets.keys import ADDING
from permscope_desktop.widgets.pictures.lattice.drawing import LatticeDrawing, LatticeLights
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot
from permscope_desktop.widgets.pictures.view_keys import DIRECTIONS, ZOOMS, steer

_MEANING = (
    "Each subgroup stands at the level of its order. A line joins it to those next above it, and has the "
    "index on it. A node marked ×n stands for n conjugate subgroups."
)
_ZOOM_IN = "Each node shows its name or its order. Point at it, or scroll to zoom in, for its generators."
_MARGIN = 4  # pixels
_MOST_SCALE = 135  # per cent, so that a tiny lattice is not blown up to fill the card
_MOST_STRETCH = 1.3


class LatticePicture(ThemedPlot):
    """It only tells what was picked. The owner says what is selected, through `light`."""

    picked = Signal(object, bool)
    """The node's number or None, and whether it is to be the second."""
    pointed = Signal(object)
    """The number of the node under the mouse, or None."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Lattice of subgroups", _MEANING, parent)
        self.lattice: LatticeLayout | None = None
        self.lights = LatticeLights()
        self.drawing: LatticeDrawing | None = None
        self.view = pg.ViewBox(enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self.canvas.addItem(self.view)
        self.heading.hide()
        self.caption.hide()
        self.view.sigResized.connect(self.fit)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)

    def show_lattice(self, layout: LatticeLayout, description: str) -> None:
        self.lattice, self.lights = layout, LatticeLights()
        self.show_drawing(_ZOOM_IN * layout.is_brief)
        self.caption.setVisible(layout.is_brief)
        self.setAccessibleDescription(description)

    def draw(self) -> None:
        self.view.clear()
        if self.lattice:
            self.drawing = LatticeDrawing(self.lattice)
            self.drawing.lights = self.lights
            self.view.addItem(self.drawing, ignoreBounds=True)
            self.fit()

    def light(self, lights: LatticeLights) -> None:
        self.lights = lights
        if self.drawing:
            self.drawing.lights = lights
            self.drawing.update()

    def fit(self) -> None:
        """Brings it all into the room between the orders and the legend."""
        if not (self.lattice and self.drawing):
            return
        whole, extent, drawing = (
            QRectF(0, 0, self.view.width(), self.view.height()),
            self.lattice.extent,
            self.drawing,
        )
        below = drawing.legend.height(whole.width()) + _MARGIN
        room = whole.adjusted(drawing.axis_width, drawing.title_height, -_MARGIN, -below)
        if min(room.width(), room.height()) < 1:
            return
        most = fonts.scaled(_MOST_SCALE) / 100
        across, down = min(room.width() / extent.real, most), min(room.height() / extent.imag, most)
        across, down = min(across, _MOST_STRETCH * down), min(down, _MOST_STRETCH * across)
        left, top = extent.real / 2 - room.center().x() / across, extent.imag / 2 - room.center().y() / down
        self.view.setRange(QRectF(left, top, whole.width() / across, whole.height() / down), padding=0)

    def position_of(self, node: int) -> QPoint:
        """In the canvas's viewport."""
        assert self.lattice
        centre = self.lattice.centres[node]
        return QPoint(self.canvas.mapFromScene(self.view.mapViewToScene(QPointF(centre.real, centre.imag))))

    def _node_at(self, in_scene: QPointF) -> int | None:
        if self.lattice is None:
            return None
        point, sizes = self.view.mapSceneToView(in_scene), self.lattice.sizes
        apart = self.lattice.centres - complex(point.x(), point.y())
        outside = np.maximum(abs(apart.real) - sizes.real / 2, abs(apart.imag) - sizes.imag / 2)
        return int(outside.argmin()) if outside.min() <= _MARGIN else None

    def _hover(self, in_scene: QPointF) -> None:
        node = self._node_at(in_scene)
        self.canvas.setToolTip(
            plain.tooltip(self.lattice.nodes[node].tip) if self.lattice and node is not None else ""
        )
        self.pointed.emit(node)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.pointed.emit(None)

    def _click(self, event: MouseClickEvent) -> None:
        self.setFocus()
        node = self._node_at(event.scenePos())
        if event.double() and node is None:
            self.fit()
        elif event.button() == Qt.MouseButton.LeftButton and not event.double():
            self.picked.emit(node, bool(event.modifiers() & ADDING))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if self.lattice is None or not self.has_picture:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key in ZOOMS:
            steer(self.view, key)
        elif key in DIRECTIONS:
            node = self._next(self.lattice, DIRECTIONS[key])
            self._reveal(self.lattice.centres[node])
            self.picked.emit(node, bool(event.modifiers() & ADDING))
        elif key == Qt.Key.Key_Escape and self.lights.selected:
            self.picked.emit(None, False)
        else:
            super().keyPressEvent(event)

    def _next(self, layout: LatticeLayout, direction: complex) -> int:
        """The nearest node of the same level, or of the next. The first key picks the whole group."""
        if not self.lights.selected:
            return int(layout.centres.imag.argmin())
        node = [*self.lights.selected][-1]
        apart = (layout.centres - layout.centres[node]) / direction
        ahead = np.flatnonzero((apart.real > 1e-6) & (bool(direction.imag) | (abs(apart.imag) < 1e-6)))
        return int(min(ahead, key=lambda x: (round(apart[x].real), abs(apart[x].imag)), default=node))

    def _reveal(self, place: complex) -> None:
        seen = self.view.viewRect()
        if not seen.contains(QPointF(place.real, place.imag)):
            self.view.translateBy((place.real - seen.center().x(), place.imag - seen.center().y()))


def on_paper(subject: tuple[LatticeLayout, str], parent: QWidget) -> Picture | None:
    plot, (layout, caption) = LatticePicture(parent), subject
    height = round(min(1.2 * layout.extent.imag + 50, 640))
    return photograph(plot, height, lambda: plot.show_lattice(layout, caption), caption)
