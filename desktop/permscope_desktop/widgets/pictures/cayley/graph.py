"""A Cayley graph whose nodes can be selected and dragged."""

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent, MouseDragEvent
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.cayley.graph import CayleyLayout
from permscope_desktop.compute.cayley.measures import arcs_of
from permscope_desktop.compute.wording import points_text
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, plain
from permscope_desktop.widgets.pictures.cayley.drawing import GraphDrawing, GraphLegend
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot
from permscope_desktop.widgets.pictures.view_keys import DIRECTIONS, ZOOMS, steer

_MEANING = (
    "A node for each element, and an arrow from x to x·g for each generator g. "
    "A generator that is its own inverse has plain lines. The identity has a heavy rim."
)
_LARGEST_NODE = 64  # in pixels, so that a tiny group is not blown up to fill the card
_STRETCHES = (1, 1.25, 1.5, 1.75, 2)
_EASY_PIXELS = 10
_MARGIN = 0.65  # round the nodes' centres, in diameters of a node
_NUDGE = 0.25
_TURNS: dict[int, int] = {Qt.Key.Key_PageDown: 1, Qt.Key.Key_Space: 1, Qt.Key.Key_PageUp: -1}


class CayleyGraph(ThemedPlot):
    """Nodes can be dragged once `is_editable` is set. The owner keeps the places that `node_moved` gives."""

    node_selected = Signal(object)
    """The node's number, or None."""
    node_moved = Signal(int, object)

    def __init__(self, parent: QWidget | None = None, has_legend_above: bool = False) -> None:
        super().__init__("Cayley graph", _MEANING, parent)
        self.graph: CayleyLayout | None = None
        self.selected: int | None = None
        self.is_editable = False
        self._drawing: GraphDrawing | None = None
        self._held: tuple[int, complex] | None = None
        self.view = pg.ViewBox(lockAspect=True, enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self.view.mouseDragEvent = self._drag
        self.legend = GraphLegend(is_row=has_legend_above)
        self.canvas.addItem(self.view, row=int(has_legend_above), col=0)
        self.canvas.addItem(self.legend, row=0, col=int(not has_legend_above))
        self.view.sigResized.connect(self.fit)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)
        self.show_message("Enter a group to see its Cayley graph.")

    def show_layout(self, layout: CayleyLayout) -> None:
        """The same graph with moved nodes or other labels keeps the zoom and the selection."""
        old, self.graph, self._held = self.graph, layout, None
        is_new = old is None or old.key != layout.key
        if is_new:
            self.selected = None
        self.show_drawing(layout.caption)
        if is_new or (old and old.labels != layout.labels):
            self.fit()

    def draw(self) -> None:
        self.view.clear()
        if self.graph:
            self._drawing = GraphDrawing(self.graph)
            self._drawing.selected = self.selected
            self.view.addItem(self._drawing, ignoreBounds=True)
            self.legend.show_legend(self.graph)

    def fit(self) -> None:
        """Brings the whole graph into view, widened if its labels need that and the card has the room."""
        if not (self.graph and self._drawing) or min(self.view.width(), self.view.height()) < 1:
            return
        graph, lettering = self.graph, self._drawing.lettering
        outline = np.append(graph.places, arcs_of(graph.places, graph.edges, graph.bends).paths(7))
        width, height = np.ptp(outline.real) + 2 * _MARGIN, np.ptp(outline.imag) + 2 * _MARGIN
        tallest = min(self.view.height() / height, fonts.scaled(_LARGEST_NODE))
        nodes = [(min(tallest, self.view.width() / width / each), each) for each in _STRETCHES]
        easy = fonts.scaled(_EASY_PIXELS)
        size, stretch = max(
            nodes, key=lambda n: min(easy, lettering.fit(n[0] * n[1] * 0.96, n[0] * 0.96, True)[0])
        )
        area = QRectF(0, 0, self.view.width() / size / stretch, self.view.height() / size)
        area.moveCenter(
            QPointF(outline.real.min() + width / 2 - _MARGIN, outline.imag.min() + height / 2 - _MARGIN)
        )
        self.view.setAspectLocked(True, stretch)
        self.view.setRange(area, padding=0)

    def select(self, node: int | None) -> None:
        self.selected = node
        if self._drawing:
            self._drawing.selected = node
            self._drawing.update()
        self.node_selected.emit(node)

    def describe(self, node: int) -> str:
        """Where each generator takes the element, and what shares its colour."""
        assert self.graph
        graph, label = self.graph, self.graph.labels[node]
        products = [
            f"{label} {graph.operator} {colour.label} = {graph.labels[self._neighbour(node, kind)]}"
            for kind, colour in enumerate(graph.legend)
        ]
        if graph.cosets is not None:
            members = np.flatnonzero(graph.cosets == graph.cosets[node])
            products.append(f"its coset is {{{points_text([graph.labels[x] for x in members], 8)}}}")
        return ";   ".join(products) or label

    def _neighbour(self, node: int, kind: int) -> int:
        assert self.graph
        edges = self.graph.edges[self.graph.kinds == kind]
        return int(np.append(edges[edges[:, 0] == node, 1], edges[edges[:, 1] == node, 0])[0])

    def _place(self, in_scene: QPointF) -> complex:
        point = self.view.mapSceneToView(in_scene)
        return complex(point.x(), point.y())

    def _node_at(self, in_scene: QPointF) -> int | None:
        if self.graph is None:
            return None
        gaps = abs(self.graph.places - self._place(in_scene))
        return int(gaps.argmin()) if gaps.min() <= 0.55 else None

    def _hover(self, in_scene: QPointF) -> None:
        node = self._node_at(in_scene)
        self.canvas.setToolTip("" if node is None else plain.tooltip(self.describe(node)))

    def _click(self, event: MouseClickEvent) -> None:
        self.setFocus()
        if event.double():
            self.fit()
        elif event.button() == Qt.MouseButton.LeftButton:
            self.select(self._node_at(event.scenePos()))

    def _drag(self, event: MouseDragEvent, axis: int | None = None) -> None:
        """A node follows the mouse. Anywhere else the whole picture does."""
        if event.isStart() and self.graph and self.is_editable:
            start = event.buttonDownScenePos()
            node = self._node_at(start) if event.button() == Qt.MouseButton.LeftButton else None
            self._held = None if node is None else (node, self.graph.places[node] - self._place(start))
        if not (self._held and self.graph and self._drawing):
            pg.ViewBox.mouseDragEvent(self.view, event, axis)
            return
        event.accept()
        node, place = self._held[0], complex(self._place(event.scenePos()) + self._held[1])
        self.graph = self._drawing.graph = self.graph.with_moved({node: place})
        self._drawing.update()
        if event.isFinish():
            self._held = None
            self.node_moved.emit(node, place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, graph, node = event.key(), self.graph, self.selected
        is_shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if graph is None or not self.has_picture:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key in DIRECTIONS and is_shifted and node is not None and self.is_editable:
            self.node_moved.emit(node, complex(graph.places[node] + _NUDGE * DIRECTIONS[key]))
        elif key in ZOOMS or key in DIRECTIONS:
            steer(self.view, key)
        elif key in _TURNS:
            self.select(0 if node is None else (node + _TURNS[key]) % len(graph.places))
        elif 0 <= key - Qt.Key.Key_1 < len(graph.legend):
            self.select(self._neighbour(node or 0, key - Qt.Key.Key_1))
        else:
            super().keyPressEvent(event)


def on_paper(layout: CayleyLayout, parent: QWidget) -> Picture | None:
    plot = CayleyGraph(parent)
    return photograph(plot, 440 if len(layout.places) <= 24 else 640, lambda: plot.show_layout(layout))
