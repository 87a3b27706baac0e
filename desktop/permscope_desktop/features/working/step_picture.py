"""The picture of a step: a Schreier tree, or points in coloured classes."""

from cmath import phase
from collections.abc import Sequence
from functools import partial
from html import escape
from math import degrees

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from permscope.points import Point
from permscope_desktop.compute.arcs import Arcs, Flags, Places
from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.working.compute.drawing import DrawnArrow, StepDrawing
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, plain, theme
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.routing import untangle
from permscope_desktop.widgets.pictures.themed import ThemedPlot

_MEANING = "An arrow leads from a point to its image. A dashed one is not an edge of the tree."
_LARGEST_DOT = 28
_WIDEST_GAP = 80
_MARGIN = 24
_LEGEND_HEIGHT = 18
_MOST_NAMES = 8
_SHRINKINGS = 0.88 ** np.arange(30)
_LINE_POINTS = 40


class StepPicture(ThemedPlot):
    """It is laid out in pixels. `places` has the centre of each point, and `dot_size` its width."""

    point_clicked = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Picture of the step", _MEANING, parent)
        self.drawing: StepDrawing | None = None
        self.places: dict[Point, complex] = {}
        self.dot_size = 0.0
        self.view = self.canvas.addViewBox(enableMenu=False, enableMouse=False, invertY=True)
        self.view.disableAutoRange()
        self.view.sigResized.connect(self.draw)

    def show_step(self, drawing: StepDrawing | None) -> None:
        self.drawing = drawing
        if drawing is None or not drawing.nodes:
            self.show_message("This step has no picture.")
        else:
            self.heading.setText(clipped(drawing.title, 36))
            self.explain(_MEANING if drawing.is_tree else drawing.caption)
            self.show_drawing(drawing.caption)

    def draw(self) -> None:
        self.view.clear()
        if self.drawing and self.drawing.nodes:
            self.dot_size, lines = self._route(self.drawing.links, self._lay_out(self.drawing))
            for link, line in zip(self.drawing.links, lines, strict=False):
                self._draw_link(link, line)
            self._draw_nodes(self.drawing, self.dot_size)
            self._draw_legend(self.drawing.links)

    def _lay_out(self, drawing: StepDrawing) -> float:
        """Gives the largest size that a dot may have."""
        width, height = max(self.view.width(), 100), max(self.view.height(), 100)
        self.view.setRange(QRectF(0, 0, width, height), padding=0)
        columns, rows = max(node.x for node in drawing.nodes), max(node.y for node in drawing.nodes)
        across = min((width - 2 * _MARGIN) / max(columns, 1), _WIDEST_GAP)
        down = min((height - 2 * _MARGIN - _LEGEND_HEIGHT) / max(rows, 1), _WIDEST_GAP)
        corner = complex(width - columns * across, height + _LEGEND_HEIGHT - rows * down) / 2
        self.places = {node.point: corner + complex(node.x * across, node.y * down) for node in drawing.nodes}
        if drawing.is_tree and down < _LARGEST_DOT and not columns:
            for node in drawing.nodes:  # a long path zigzags, to give its points room
                self.places[node.point] += across * (node.y % 2 - 0.5) / 1.5
            across, down = across / 1.5, 2.4 * down
        return float(min(_LARGEST_DOT, 0.92 * across, (0.62 if drawing.is_tree else 0.92) * down))

    def _route(self, links: Sequence[DrawnArrow], largest: float) -> tuple[float, Sequence[Places]]:
        """The size of a dot, and the line of each link. The dots shrink until all lines get past them."""
        number = {point: place for place, point in enumerate(self.places)}
        places, corner = np.array(list(self.places.values())), self.view.viewRect().bottomRight()
        ends = [(number[link.edge.source], number[link.edge.target]) for link in links]
        edges = np.array(ends, dtype=np.intp).reshape(-1, 2)
        bends = np.array([self._bend(link, links) for link in links])
        order = np.lexsort((abs(places[edges[:, 0]] - places[edges[:, 1]]), [not k.in_tree for k in links]))
        for size in largest * _SHRINKINGS:
            frame = partial(_inside, complex(corner.x(), corner.y()) / size)
            if arcs := untangle(places / size, edges[order], bends[order], frame):
                return float(size), list(size * arcs[np.argsort(order)].paths(_LINE_POINTS))
        return largest, []

    def _bend(self, link: DrawnArrow, links: Sequence[DrawnArrow]) -> float:
        """An edge of the tree is straight if it can be. A loop stands away from its point's edges."""
        point = link.edge.source
        if point != link.edge.target:
            return 0.0 if link.in_tree else 0.5
        pairs = [(other.edge.source, other.edge.target) for other in links]
        away = [
            self.places[point] - self.places[p] for pair in pairs if point in pair for p in pair if p != point
        ]
        return phase(sum(z / abs(z) for z in away) + 0.1)

    def _draw_link(self, link: DrawnArrow, line: Places) -> None:
        colour, style = (
            theme.category(link.colour),
            Qt.PenStyle.SolidLine if link.in_tree else Qt.PenStyle.DashLine,
        )
        pen = pg.mkPen(colour, width=3.2 if link.stressed and link.in_tree else 1.6, style=style)
        self.view.addItem(pg.PlotCurveItem(line.real, line.imag, pen=pen, antialias=True))
        angle, length = (
            degrees(phase(line[-2] - line[-1])),
            min(self.dot_size / 2, 13 if link.stressed else 9),
        )
        head = pg.ArrowItem(angle=angle, headLen=length, tipAngle=45, pen=None, brush=colour)
        head.setPos(line[-1].real, line[-1].imag)
        self.view.addItem(head)

    def _draw_nodes(self, drawing: StepDrawing, size: float) -> None:
        ink, card = theme.colours().point, theme.surface(QPalette.ColorRole.Base)
        spots = []
        for number, node in enumerate(drawing.nodes):
            place = self.places[node.point]
            rim = theme.colours().muted if node.colour is None else theme.category(node.colour)
            fill = card if node.colour is None else pg.mkColor(rim.red(), rim.green(), rim.blue(), 80)
            pen = pg.mkPen(ink, width=2.6) if node.marked else pg.mkPen(rim, width=1.2)
            spots.append({"pos": (place.real, place.imag), "pen": pen, "brush": fill, "data": number})
            self._draw_label(clipped(str(node.point), 6), place, size)
        scatter = pg.ScatterPlotItem(
            spots,
            size=size,
            pxMode=False,
            antialias=True,
            hoverable=True,
            tip=lambda x, y, data: plain.tooltip(str(drawing.nodes[data].point)),
        )
        scatter.sigClicked.connect(self._report_click)
        self.view.addItem(scatter)

    def _draw_label(self, text: str, place: complex, size: float) -> None:
        label = pg.TextItem(text, theme.colours().point, anchor=(0.5, 0.5))
        room = 0.85 * size / max(self.fontMetrics().horizontalAdvance(text), self.fontMetrics().height())
        label.setFont(fonts.scaled_font(min(max(room, 0.6), 1)))
        label.textItem.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        label.setPos(place.real, place.imag)
        label.setZValue(1)
        self.view.addItem(label)

    def _draw_legend(self, links: Sequence[DrawnArrow]) -> None:
        names = sorted({(link.colour, link.edge.name) for link in links})
        keys = [
            f'<b style="color: {theme.category(colour).name()}">→{escape(clipped(name, 8))}</b>'
            for colour, name in names[:_MOST_NAMES]
        ]
        legend = pg.TextItem(html=" &nbsp;".join(keys))
        legend.setPos(-4, -4)
        self.view.addItem(legend)

    def _report_click(self, _: pg.ScatterPlotItem, spots: Sequence[pg.SpotItem]) -> None:
        if self.drawing and self.drawing.is_tree:
            self.point_clicked.emit(self.drawing.nodes[spots[0].data()].point)


def _inside(corner: complex, arcs: Arcs) -> Flags:
    paths = arcs.paths(7)
    inside = (paths.real > 0) & (paths.real < corner.real) & (paths.imag > 0) & (paths.imag < corner.imag)
    return np.asarray(inside.all(axis=-1))


def on_paper(drawing: StepDrawing, parent: QWidget) -> Picture | None:
    plot, rows = StepPicture(parent), max((node.y for node in drawing.nodes), default=0)
    plot.setAccessibleName(drawing.title)
    return photograph(plot, min(100 + int(60 * rows), 560), lambda: plot.show_step(drawing))
