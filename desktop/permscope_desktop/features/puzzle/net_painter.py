"""Paints a drawing of a puzzle into a rectangle, on the screen or for export."""

from collections.abc import Container
from dataclasses import dataclass, field
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPalette, QPen, QPolygonF, QTransform

from permscope.points import Point
from permscope.puzzles.puzzle import Position
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.features.puzzle.net_drawing import UNKNOWN, Look, NetDrawing, middle
from permscope_desktop.widgets import fonts, theme

_INK = QColor("#14161b")
_MARGIN = 3
_LARGEST_SQUARE = 56
_LEAST_TEXT = 7
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip


@dataclass
class NetScene:
    """With `lit`, all other stickers fade."""

    drawing: NetDrawing
    position: Position = field(default_factory=dict)
    lit: Container[Point] | None = None
    labels: bool = False
    captions: bool = True

    def look(self, point: Point) -> Look:
        return self.drawing.looks.get(self.position.get(point, -1), UNKNOWN)

    def fitting(self, area: QRectF) -> QTransform:
        bounds, room = self.drawing.bounds(), area.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        if bounds.isEmpty():
            return QTransform()
        scale = min(room.width() / bounds.width(), room.height() / bounds.height())
        scale = min(scale, _LARGEST_SQUARE) if self.drawing.headings else scale
        shift = room.center() - bounds.center() * scale
        return QTransform(scale, 0, 0, scale, shift.x(), shift.y())

    def paint(self, painter: QPainter, area: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        fit = self.fitting(area)
        shapes = {point: fit.map(shape) for point, shape in self.drawing.shapes.items()}
        captions = {text: fit.map(place) for text, place in self.drawing.captions.items() if self.captions}
        hand = _Hand(painter, self.labels, list(captions.values()))
        for point in sorted(shapes, key=self._is_bright):
            hand.sticker(point, shapes[point], self.look(point), self._is_bright(point))
        size = min(14, max(10, fit.mapRect(self.drawing.bounds()).width() / 40))
        for text, place in captions.items():
            hand.caption(text, place, size)
        for text, box in self.drawing.headings.items():
            hand.heading(text, fit.mapRect(box))

    def _is_bright(self, point: Point) -> bool:
        return self.lit is None or point in self.lit


class _Hand:
    """Paints the parts of one picture. It keeps its own fonts, since exports are painted on workers."""

    def __init__(self, painter: QPainter, labels: bool, captions: list[QPointF]) -> None:
        self._painter, self._labels, self._captions = painter, labels, captions
        self._muted, self._dark = theme.colours().muted, theme.is_dark()
        self._font = cache(_font)

    def sticker(self, point: Point, shape: QPolygonF, look: Look, bright: bool) -> None:
        painter, side = self._painter, _side(shape)
        fill = look.colour if bright else _faded(look.colour, 0.16)
        edge = _INK if bright else _faded(self._muted, 0.35)
        if bright and self._dark and fill.lightness() < 60:
            edge = self._muted
        painter.setPen(QPen(edge, min(1.6, max(0.5, side / 18)), j=Qt.PenJoinStyle.RoundJoin))
        painter.setBrush(fill)
        painter.drawPolygon(shape)
        if not (look.mark or self._labels):
            return
        painter.setPen(_ink_on(fill) if bright else self._muted)
        centre = middle(shape)
        captioned = any((place - centre).manhattanLength() < side / 4 for place in self._captions)
        if self._labels and (look.mark or captioned):
            self._write(str(point), centre + QPointF(0, side * 0.34), side * 0.9, side * 0.26)
            self._write(look.mark, centre - QPointF(0, side * 0.1), side * 0.9, side * 0.42, bold=True)
        else:
            self._write(look.mark or str(point), centre, side * 0.92, side * 0.46)

    def caption(self, text: str, place: QPointF, size: float) -> None:
        """On a plate of the card's colour, so that it can be read over any stickers."""
        painter = self._painter
        width = max(size * 1.25, self._set_font(size, bold=True).horizontalAdvance(text) + size * 0.4)
        plate = QRectF(place.x() - width / 2, place.y() - size * 0.62, width, size * 1.24)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.surface(QPalette.ColorRole.Base))
        painter.drawRoundedRect(plate, size / 2.5, size / 2.5)
        painter.setPen(theme.colours().point)
        painter.drawText(plate, _CENTRED, text)

    def heading(self, text: str, box: QRectF) -> None:
        if box.height() >= _LEAST_TEXT:
            metrics = self._set_font(min(13, box.height() * 0.9))
            self._painter.setPen(self._muted)
            text = metrics.elidedText(capitalised(text[:200]), Qt.TextElideMode.ElideRight, box.width())
            flags = Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextDontClip
            self._painter.drawText(box.adjusted(0, 0, 0, -box.height() / 10), flags, text)

    def _write(self, text: str, at: QPointF, width: float, size: float, bold: bool = False) -> None:
        """Text that would be too small to read is left to the tooltip."""
        size = min(16, max(size, _LEAST_TEXT))
        size *= min(1, width / max(1, self._font(round(size), bold)[1].horizontalAdvance(text[:40])))
        if text and round(size) >= _LEAST_TEXT - 1:
            self._set_font(size, bold)
            self._painter.drawText(QRectF(at.x() - width, at.y() - size, 2 * width, 2 * size), _CENTRED, text)

    def _set_font(self, size: float, bold: bool = False) -> QFontMetricsF:
        font, metrics = self._font(round(size), bold)
        self._painter.setFont(font)
        return metrics


def _side(shape: QPolygonF) -> float:
    """The side of a square with the same area."""
    corners = shape.toList()
    pairs = zip(corners, corners[1:] + corners[:1], strict=True)
    return float(abs(sum(a.x() * b.y() - a.y() * b.x() for a, b in pairs) / 2) ** 0.5)


def _faded(colour: QColor, share: float) -> QColor:
    card = theme.surface(QPalette.ColorRole.Base)
    pairs = ((colour.red(), card.red()), (colour.green(), card.green()), (colour.blue(), card.blue()))
    red, green, blue = (round(share * own + (1 - share) * other) for own, other in pairs)
    return QColor(red, green, blue)


def _ink_on(fill: QColor) -> QColor:
    return _INK if 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF() > 0.45 else QColor("white")


def _font(pixels: int, bold: bool) -> tuple[QFont, QFontMetricsF]:
    font = fonts.scaled_font(bold=bold)
    font.setPixelSize(max(1, pixels))
    return font, QFontMetricsF(font)
