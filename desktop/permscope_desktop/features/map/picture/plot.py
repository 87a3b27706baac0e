"""The picture of a map, to point at, zoom and export."""

from collections.abc import Collection

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPaintDevice
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from permscope_desktop.document.map_views import GRAPHS, SETS, TABLES
from permscope_desktop.features.map.compute.arrangement import Boxes
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.compute.stages import PictureNames, TheoremStage, stage_caption
from permscope_desktop.features.map.compute.subject import DrawnMap
from permscope_desktop.features.map.picture.layer import MapLayer
from permscope_desktop.features.map.picture.nodes import GraphsLayer, SetsLayer
from permscope_desktop.features.map.picture.tables import TablesLayer
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, theme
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
        self.heading.hide()
        self.view = self.canvas.addViewBox(row=0, col=0, enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self._legend = GraphLegend(is_row=True)
        self._legend.setFixedHeight(0)
        self.canvas.addItem(self._legend, row=1, col=0)
        self.canvas.ci.setSpacing(0)
        self.view.sigResized.connect(self.fit)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(lambda place: self.point_at(self._spot_at(place)))

    def put_beside_caption(self, controls: QWidget) -> None:
        """The caption gets a fixed height, so that the picture stands still while it changes."""
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        self.caption.setFont(fonts.scaled_font())
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.caption.setFixedHeight(fonts.scaled(32))
        theme.set_tone(self.caption, "")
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
        layer, fibres = self.layer, self.subject.fibres
        layer.position, layer.names, layer.pointed, layer.marked = (
            self.position,
            self._names,
            self.pointed,
            self._marked,
        )
        layer.update()
        stage = TheoremStage(int(np.ceil(self.position)))
        self.caption.setText(
            fibres.describe(self.pointed)
            if self.pointed
            else stage_caption(fibres, stage, self.subject.style)
        )
        self.canvas.setAccessibleDescription(self.caption.text())

    def _all_spots(self) -> tuple[list[MapSpot], Boxes]:
        assert self.layer
        if self._spots is None:
            spots, boxes = zip(*map(self.layer.spots, self.layer.sides), strict=True)
            self._spots = [spot for side in spots for spot in side], np.concatenate(boxes)
        return self._spots

    def _centre_of(self, spot: MapSpot) -> QPointF:
        spots, boxes = self._all_spots()
        return QPointF(*boxes[spots.index(spot), :2])

    def _spot_at(self, in_scene: QPointF) -> MapSpot | None:
        if not (self.layer and self.has_picture):
            return None
        point, (spots, boxes) = self.view.mapSceneToView(in_scene), self._all_spots()
        outside = (abs(boxes[:, :2] - (point.x(), point.y())) - boxes[:, 2:] / 2).max(axis=1)
        return spots[outside.argmin()] if outside.min() <= _REACH else None

    def _step(self, direction: complex) -> None:
        """To the nearest spot that way, and best straight ahead. The first key goes to the identity."""
        spot, (spots, boxes) = MapSpot(MapSide.SOURCE, 0), self._all_spots()
        if self.pointed:
            here = self._centre_of(self.pointed)
            apart = (boxes[:, 0] - here.x() + 1j * (boxes[:, 1] - here.y())) / direction
            costs = np.where(apart.real > 0.5, apart.real + 4 * abs(apart.imag), np.inf)
            spot = spots[costs.argmin()] if costs.min() < np.inf else self.pointed
        self.point_at(spot)
        if not self.view.viewRect().contains(centre := self._centre_of(spot)):
            self.view.translateBy(centre - self.view.viewRect().center())

    def _click(self, event: MouseClickEvent) -> None:
        self.setFocus()
        self.point_at(self._spot_at(event.scenePos()))
        if event.double():
            self.fit()
        elif event.button() == Qt.MouseButton.LeftButton and self.pointed:
            self.chosen.emit(self.pointed)


def on_paper(subject: tuple[DrawnMap, PictureNames], parent: QWidget) -> Picture | None:
    plot, (drawn, names) = MapPlot(parent), subject
    plot.show_names(names)
    return photograph(plot, 320 if len(drawn.fibres.source) <= 12 else 440, lambda: plot.show_map(drawn))
