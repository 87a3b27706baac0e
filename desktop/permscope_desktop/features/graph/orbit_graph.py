"""The orbits and blocks as a graph, with an arrow from each point to its image under each generator."""

from collections.abc import Sequence
from html import escape

import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPen
from PySide6.QtWidgets import QGraphicsPathItem, QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.graph.compute.layout import Arrows, Dot, GraphPicture, Halo
from permscope_desktop.features.graph.compute.rings import BAND_WIDTH
from permscope_desktop.features.graph.lettering import GraphText
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import plain, theme
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot
from permscope_desktop.widgets.pictures.tints import blend
from permscope_desktop.widgets.pictures.view_keys import DIRECTIONS, ZOOMS, steer

_MEANING = "The points, joined to their images under the generators."
_HINT = "Scroll to zoom, drag to move, double-click to fit."
_FEW_EDGES = 60
_LEAST_SPAN = 8.0
"""In dots, so that a tiny group is not blown up to fill the card."""


class OrbitGraph(ThemedPlot):
    point_clicked = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Orbits and blocks", _MEANING, parent)
        self.picture: GraphPicture | None = None
        self.view = self.canvas.addViewBox(lockAspect=True, enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self.legend = pg.LegendItem(verSpacing=-4)
        self.legend.setParentItem(self.canvas.ci)
        self.legend.setToolTip(
            "Click a generator's line, or press 1 for the first and so on, to hide or show its arrows."
        )
        self.legend.anchor((1, 0), (1, 0))
        self.view.sigResized.connect(self.fit)
        self.canvas.scene().sigMouseClicked.connect(self._fit_on_double_click)
        self.show_message("Enter some generators to see their orbits.")

    def show_picture(self, picture: GraphPicture) -> None:
        self.picture = picture
        if picture.dots:
            self.explain(picture.caption)
            self.show_drawing(f"{picture.caption} {_HINT}")
            self.fit()
        else:
            self.show_message("This group moves no points, so there is nothing to draw.")

    def fit(self) -> None:
        """Brings the whole picture into view."""
        if self.picture:
            size = self.picture.size
            spare = max(0.0, _LEAST_SPAN - size.imag) / 2
            self.view.setRange(QRectF(0, -spare, size.real, size.imag + 2 * spare), padding=0.02)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key == Qt.Key.Key_Home:
            self.fit()
        elif key in ZOOMS or key in DIRECTIONS:
            steer(self.view, key)
        elif 0 <= key - Qt.Key.Key_1 < len(self.legend.items):
            self._toggle_arrows(key - Qt.Key.Key_1)
        else:
            super().keyPressEvent(event)

    def _toggle_arrows(self, place: int) -> None:
        sample, _ = self.legend.items[place]
        sample.item.setVisible(not sample.item.isVisible())
        sample.update()

    def draw(self) -> None:
        self.view.clear()
        self.legend.clear()
        if self.picture:
            self._draw_halos(self.picture.halos)
            self._draw_arrows(self.picture.arrows)
            self._draw_dots(self.picture.dots)
            self.view.addItem(GraphText(self.picture))

    def _draw_halos(self, halos: Sequence[Halo]) -> None:
        for halo in halos:
            pen = QPen(blend(theme.category(halo.colour), 0.15), BAND_WIDTH)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            band = QGraphicsPathItem(pg.arrayToQPath(halo.line.real, halo.line.imag))
            band.setPen(pen)
            self.view.addItem(band)

    def _draw_arrows(self, arrows: Sequence[Arrows]) -> None:
        few = sum(len(generator.edges) for generator in arrows) <= _FEW_EDGES
        self.legend.setLabelTextColor(theme.colours().point)
        for number, generator in enumerate(arrows):
            pen = pg.mkPen(theme.category(number), width=1.6 if few else 1)
            line = generator.line
            curve = pg.PlotCurveItem(line.real, line.imag, connect="finite", pen=pen, antialias=True)
            self.view.addItem(curve)
            self.legend.addItem(curve, escape(clipped(generator.name, 10)))
        names = [clipped(generator.name, 10) for generator in arrows]
        width = max(map(self.fontMetrics().horizontalAdvance, names), default=0)
        self.canvas.ci.setContentsMargins(0, 0, width + 52, 0)

    def _draw_dots(self, dots: Sequence[Dot]) -> None:
        numbers = {dot.colour for dot in dots}
        grey = blend(theme.colours().muted, 0.6)
        colours = {number: grey if number is None else theme.category(number) for number in numbers}
        pens = {number: pg.mkPen(colour, width=1.4) for number, colour in colours.items()}
        brushes = {n: pg.mkBrush(blend(c, 0.1 if n is None else 0.35)) for n, c in colours.items()}
        scatter = pg.ScatterPlotItem(
            x=[dot.position.real for dot in dots],
            y=[dot.position.imag for dot in dots],
            data=list(range(len(dots))),
            pen=[pens[dot.colour] for dot in dots],
            brush=[brushes[dot.colour] for dot in dots],
            size=1,
            pxMode=False,
            antialias=True,
            hoverable=True,
            hoverPen=pg.mkPen(theme.colours().point, width=2),
            tip=lambda x, y, data: plain.tooltip(dots[data].description),
        )
        scatter.sigClicked.connect(self._report_click)
        self.view.addItem(scatter)

    def _report_click(self, _: pg.ScatterPlotItem, spots: Sequence[pg.SpotItem]) -> None:
        if self.picture:
            self.point_clicked.emit(self.picture.dots[spots[0].data()].point)

    def _fit_on_double_click(self, event: MouseClickEvent) -> None:
        if event.double():
            self.fit()


def on_paper(picture: GraphPicture, parent: QWidget) -> Picture | None:
    plot = OrbitGraph(parent)
    return photograph(plot, 500, lambda: plot.show_picture(picture), picture.caption)
