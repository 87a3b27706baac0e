"""Paints a Cayley graph and its legend."""

from collections.abc import Sequence
from math import ceil

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPalette, QPen, QPolygonF, QTransform

from permscope_desktop.compute.arcs import Arcs, Places
from permscope_desktop.compute.cayley.graph import CayleyLayout, LegendEntry
from permscope_desktop.compute.cayley.measures import arcs_of
from permscope_desktop.compute.cayley.products import Numbering
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.cayley.lettering import (
    CENTRED,
    LEAST_PIXELS,
    Lettering,
    font_of,
    terse,
)
from permscope_desktop.widgets.pictures.pixel_layer import PixelLayer
from permscope_desktop.widgets.pictures.tints import blend, distinct_tints

_DASHES = ((), (4, 2), (1, 1.5), (5, 1.5, 1, 1.5))
_SAMPLE = 34
_STRAIGHT = 2e-3


class GraphDrawing(PixelLayer):
    def __init__(self, graph: CayleyLayout) -> None:
        super().__init__()
        self.graph, self.lettering = graph, Lettering(terse(graph.labels))
        self.selected: int | None = None

    def paint_pixels(self, painter: QPainter, transform: QTransform) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        graph = self.graph
        paint_edges(
            painter, transform, arcs_of(graph.places, graph.edges, graph.bends), graph.kinds, graph.legend
        )
        self._paint_nodes(painter, transform)

    def _paint_nodes(self, painter: QPainter, transform: QTransform) -> None:
        graph, size, colours = self.graph, QSizeF(transform.m11(), transform.m22()), theme.colours()
        pixels, lines = self.lettering.fit(size.width() * 0.96, size.height() * 0.96, is_round=True)
        painter.setFont(font_of(pixels))
        cosets = np.zeros(len(graph.places), dtype=int) if graph.cosets is None else graph.cosets
        tints = [blend(colours.muted, 0.08)] if graph.cosets is None else distinct_tints(cosets.max() + 1)
        for node, place in enumerate(_in_pixels(graph.places, transform).tolist()):
            box = QRectF(QPointF(place.real - size.width() / 2, place.imag - size.height() / 2), size)
            painter.setBrush(tints[cosets[node]])
            if node == self.selected:
                painter.setPen(QPen(theme.surface(QPalette.ColorRole.Accent), 4))
            else:
                painter.setPen(QPen(colours.muted, 1) if node else QPen(colours.point, 2))
            painter.drawEllipse(box)
            if pixels >= LEAST_PIXELS:
                painter.setPen(colours.point)
                painter.drawText(box, CENTRED, self.lettering.text(node, lines))


class GraphLegend(pg.GraphicsWidget):  # type: ignore[misc]
    """A line for each generator: in a column beside the graph, or in a row above it if the card is narrow."""

    def __init__(self, is_row: bool = False) -> None:
        super().__init__()
        self._is_row = is_row
        self._legend: Sequence[LegendEntry] = ()
        self._texts: list[str] = []
        self._cell = QSizeF(1, 1)
        self.widthChanged.connect(self._make_room)

    def show_legend(self, graph: CayleyLayout) -> None:
        self._legend, self._texts = graph.legend, [f"{graph.operator} {each.label}" for each in graph.legend]
        metrics = QFontMetricsF(fonts.scaled_font())
        widths = (metrics.horizontalAdvance(text) + _SAMPLE + 12 for text in self._texts)
        self._cell = QSizeF(max(widths, default=0) + 8 * self._is_row, 1.4 * metrics.height())
        self._make_room()
        self.update()

    def _columns(self) -> int:
        return max(1, int(self.size().width() // self._cell.width())) if self._is_row else 1

    def _make_room(self) -> None:
        if self._is_row:
            self.setFixedHeight(ceil(len(self._texts) / self._columns()) * self._cell.height())
        else:
            self.setFixedWidth(self._cell.width())

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(fonts.scaled_font())
        width, step = self._cell.width(), self._cell.height()
        for kind, (colour, text) in enumerate(zip(self._legend, self._texts, strict=True)):
            down, across = divmod(kind, self._columns())
            line: Places = np.array([2, _SAMPLE], dtype=complex)
            line += complex(width * across, step * (down + 0.5))
            paint_lines(painter, [line], _pen(self._legend, kind, 2), 0 if colour.is_involution else 10)
            painter.setPen(theme.colours().point)
            box = QRectF(width * across + _SAMPLE + 8, step * down, width, step)
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)


def paint_edges(
    painter: QPainter, transform: QTransform, arcs: Arcs, kinds: Numbering, legend: Sequence[LegendEntry]
) -> None:
    """`transform` leads to pixels from units in which a node has diameter 1."""
    paths, size = _in_pixels(arcs.paths(17), transform), transform.m22()
    width, head = min(2.4, 0.9 + size / 45), min(13, 3 + size / 6)
    for kind, colour in enumerate(legend):
        own = kinds == kind
        lines = [
            path if abs(turn) > _STRAIGHT else path[::16]
            for path, turn in zip(paths[own], arcs.turn[own], strict=True)
        ]
        paint_lines(painter, lines, _pen(legend, kind, width), 0 if colour.is_involution else head)


def _pen(legend: Sequence[LegendEntry], kind: int, width: float) -> QPen:
    """Generators that both have arrowheads, or both have none, differ in dashes as well as in colour."""
    pen = QPen(theme.category(kind), width, c=Qt.PenCapStyle.FlatCap)
    alike = sum(each.is_involution == legend[kind].is_involution for each in legend[:kind])
    if dashes := _DASHES[alike % len(_DASHES)]:
        pen.setDashPattern(dashes)
    return pen


def paint_lines(painter: QPainter, lines: Sequence[Places], pen: QPen, head: float) -> None:
    """Each ends in an arrowhead of this length, if any."""
    heads = QPainterPath()
    painter.setPen(pen)
    for line in lines:
        points = line.tolist()
        if head and (length := abs(points[-2] - points[-1])):
            tip, back = points[-1], (points[-2] - points[-1]) / length
            heads.addPolygon(_polygon([tip + head * back * w for w in (0, 1 + 0.42j, 0.8, 1 - 0.42j, 0)]))
            points[-1] = tip + back * min(length, 0.6 * head)
        painter.drawPolyline(_polygon(points))
    heads.setFillRule(Qt.FillRule.WindingFill)
    painter.fillPath(heads, QColor(pen.color()))


def _polygon(points: list[complex]) -> QPolygonF:
    return QPolygonF([QPointF(point.real, point.imag) for point in points])


def _in_pixels(places: Places, transform: QTransform) -> Places:
    across, down = (
        places.real * transform.m11() + transform.dx(),
        places.imag * transform.m22() + transform.dy(),
    )
    return across + 1j * down
