"""The picture of a map, to point at, zoom and export."""

from collections.abc import Collection
from math import ceil

import numpy as np
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPaintDevice, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from permscope_desktop.document.map_views import GRAPHS, SETS, TABLES
from permscope_desktop.features.map.compute.boxes import Boxes
from permscope_desktop.features.map.compute.fibres import MapSpot
from permscope_desktop.features.map.compute.stages import PictureNames, TheoremStage, stage_caption
from permscope_desktop.features.map.compute.subject import DrawnMap
from permscope_desktop.features.map.picture.layer import MapLayer
from permscope_desktop.features.map.picture.nodes import GraphsLayer, SetsLayer
from permscope_desktop.features.map.picture.tables import TablesLayer
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import plain
from permscope_desktop.widgets.controls import row
from permscope_desktop.widgets.pictures.cayley.drawing import GraphLegend
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot
from permscope_desktop.widgets.pictures.view_keys import DIRECTIONS, ZOOMS

_MEANING = (
    "The elements of the group, gathered into the cosets of the kernel. Each coset has the colour and the "
    "place of its image. The kernel is blue, and an orange line runs round the image."
)
_LAYERS: dict[str, type[MapLayer]] = {SETS: SetsLayer, GRAPHS: GraphsLayer, TABLES: TablesLayer}
_CHOOSING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
_REACH = 2  # pixels


class MapPlot(ThemedPlot):
    """Its caption tells the stage, or what is pointed at."""

    chosen = Signal(object)
    """The `MapSpot` that was clicked, or on which Enter was pressed."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Picture of the map", _MEANING, parent)
        self.subject: DrawnMap | None = None
        self.layer: MapLayer | None = None
        self.position = float(TheoremStage.MAP)
        self.pointed: MapSpot | None = None
        self._names = PictureNames()
        self._marked: Collection[MapSpot] = ()
        self._spots: tuple[list[MapSpot], Boxes] | None = None
        self._place, self._hint = 0, ""
        self.heading.hide()
        self.view = self.canvas.addViewBox(row=0, col=0, enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self._legend = GraphLegend(is_row=True)
        self._legend.setFixedHeight(0)
        self.canvas.addItem(self._legend, row=1, col=0)
        self.canvas.ci.setSpacing(0)
        self.view.sigResized.connect(self.fit)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)

    def put_beside_caption(self, controls: QWidget) -> None:
        """The caption is then in ordinary text, not in small print."""
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        self._hint = " Point, click, or scroll to zoom."
        self.caption.hide()
        self.caption = plain.label(wrap=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        layout.addLayout(row((self.caption, 1), controls))

    def show_map(self, subject: DrawnMap) -> None:
        if subject is not self.subject or not self.has_picture:
            self.subject, self.pointed, self._marked = subject, None, ()
            self.show_drawing(stage_caption(subject.fibres, TheoremStage.MAP, subject.style))

    def show_names(self, names: PictureNames) -> None:
        self._names = names
        self._update()

    def mark(self, spots: Collection[MapSpot]) -> None:
        self._marked = spots
        self._update()

    def go_to(self, position: float) -> None:
        """A stage, or a place between two."""
        self.position, self.pointed, self._spots = position, None, None
        self._update()

    def point_at(self, spot: MapSpot | None) -> None:
        if spot != self.pointed:
            self.pointed = spot
            self._update()

    def draw(self) -> None:
        self.view.clear()
        if self.subject:
            self.layer = _LAYERS[self.subject.style](self.subject)
            self.view.addItem(self.layer, ignoreBounds=True)
            if self.subject.graphs:
                self._legend.show_legend(self.subject.graphs.key)
            self._fit_caption()
            self.fit()
            self._update()

    def fit(self) -> None:
        """The view's units are its pixels, until it is zoomed."""
        width, height = max(self.view.width(), 1), max(self.view.height(), 1)
        if self.layer:
            self._spots = None
            self.layer.arrange(complex(width, height))
            self.view.setLimits(
                xMin=0, xMax=width, yMin=0, yMax=height, minXRange=width / 12, minYRange=height / 12
            )
            self.view.setRange(QRectF(0, 0, width, height), padding=0)
            self.layer.update()

    def position_of(self, spot: MapSpot) -> QPoint:
        """In the canvas's viewport."""
        return QPoint(self.canvas.mapFromScene(self.view.mapViewToScene(self._centre_of(spot))))

    def paint_on(self, device: QPaintDevice) -> None:
        """Without the pointer."""
        self.point_at(None)
        super().paint_on(device)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_caption()

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self.point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if not (self.layer and self.has_picture):
            super().keyPressEvent(event)
        elif key in DIRECTIONS:
            self._step(DIRECTIONS[key])
        elif key in ZOOMS:
            self.view.scaleBy(
                (ZOOMS[key], ZOOMS[key]), self._centre_of(self.pointed) if self.pointed else None
            )
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key in _CHOOSING and self.pointed:
            self.chosen.emit(self.pointed)
        elif key == Qt.Key.Key_Escape and self.pointed:
            self.point_at(None)
        else:
            super().keyPressEvent(event)

    def _update(self) -> None:
        if not (self.layer and self.subject and self.has_picture):
            return
        layer = self.layer
        layer.position, layer.names, layer.pointed, layer.marked = (
            self.position,
            self._names,
            self.pointed,
            self._marked,
        )
        layer.update()
        stage = TheoremStage(ceil(self.position))
        self.caption.setText(
            self.subject.fibres.describe(self.pointed) if self.pointed else self._told(stage)
        )
        self.canvas.setAccessibleDescription(self.caption.text())

    def _told(self, stage: TheoremStage) -> str:
        assert self.subject
        return stage_caption(self.subject.fibres, stage, self.subject.style) + self._hint * (
            stage is TheoremStage.MAP
        )

    def _fit_caption(self) -> None:
        """It has room for the words of every stage, so that the picture stands still while they change."""
        if self.subject and self._hint:
            metrics, room = self.caption.fontMetrics(), QRect(0, 0, self.caption.width(), 0)
            needs = (
                metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, self._told(s)) for s in TheoremStage
            )
            self.caption.setFixedHeight(
                max(2 * metrics.lineSpacing(), *(each.height() for each in needs)) + 2
            )

    def _all_spots(self) -> tuple[list[MapSpot], Boxes]:
        assert self.layer
        if self._spots is None:
            spots, boxes = zip(*map(self.layer.spots, self.layer.sides), strict=True)
            self._spots = [spot for side in spots for spot in side], np.concatenate(boxes)
        return self._spots

    def _centre_of(self, spot: MapSpot) -> QPointF:
        spots, boxes = self._all_spots()
        return QPointF(*boxes[spots.index(spot), :2])

    def _point_at_place(self, place: int | None) -> None:
        """By its place among all spots, since an element heads both a row and a column."""
        self._place = place or 0
        self.point_at(None if place is None else self._all_spots()[0][place])

    def _hover(self, in_scene: QPointF) -> None:
        if self.layer and self.has_picture:
            point, boxes = self.view.mapSceneToView(in_scene), self._all_spots()[1]
            outside = (abs(boxes[:, :2] - (point.x(), point.y())) - boxes[:, 2:] / 2).max(axis=1)
            self._point_at_place(int(outside.argmin()) if outside.min() <= _REACH else None)

    def _step(self, direction: complex) -> None:
        """To the nearest spot that way, and best straight ahead. The first key goes to the identity."""
        place, boxes = 0, self._all_spots()[1]
        if self.pointed:
            apart = (boxes[:, :2] - boxes[self._place, :2]) @ (1, 1j) / direction
            costs = np.where(apart.real > 0.5, apart.real + 4 * abs(apart.imag), np.inf)
            place = int(costs.argmin()) if costs.min() < np.inf else self._place
        self._point_at_place(place)
        if not self.view.viewRect().contains(centre := QPointF(*boxes[place, :2])):
            self.view.translateBy(centre - self.view.viewRect().center())

    def _click(self, event: MouseClickEvent) -> None:
        self.setFocus()
        self._hover(event.scenePos())
        if event.double():
            self.fit()
        elif event.button() == Qt.MouseButton.LeftButton and self.pointed:
            self.chosen.emit(self.pointed)


def on_paper(subject: tuple[DrawnMap, PictureNames], parent: QWidget) -> Picture | None:
    plot, (drawn, names) = MapPlot(parent), subject
    plot.show_names(names)
    return photograph(plot, 320 if len(drawn.fibres.source) <= 12 else 440, lambda: plot.show_map(drawn))
