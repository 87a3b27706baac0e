"""The orbit graph's lettering, which keeps to sizes that can be read at any zoom."""

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QTransform

from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.graph.compute.layout import GraphPicture
from permscope_desktop.widgets import fonts, theme

_LEAST_PIXELS = 7
_SMALL_PIXELS = 9
_MOST_PIXELS = 15
_LABEL_WIDTHS = (1.4, 2.0)  # to stay inside a dot, and to stay clear of its neighbours
_LABEL_LENGTH = 6  # more is written where the dots are large enough
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
_BELOW = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextDontClip


class GraphText(pg.GraphicsObject):  # type: ignore[misc]
    """Writes each point in its dot and each caption under its orbit, wherever there is room."""

    def __init__(self, picture: GraphPicture) -> None:
        super().__init__()
        self._picture = picture
        self._labels = [str(dot.point) for dot in picture.dots]
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, self._picture.size.real, self._picture.size.imag).adjusted(-2, -2, 2, 2)

    def paint(self, painter: QPainter, *_: object) -> None:
        transform = painter.transform()
        painter.resetTransform()
        self._write_points(painter, transform)
        self._write_captions(painter, transform)

    def _write_points(self, painter: QPainter, transform: QTransform) -> None:
        font = fonts.scaled_font()
        painter.setPen(theme.colours().point)
        length = max(_LABEL_LENGTH, int(transform.m11() * _LABEL_WIDTHS[1] / _SMALL_PIXELS))
        for dot, whole in zip(self._picture.dots, self._labels, strict=True):
            label = clipped(whole, length)
            inside, spilling = (transform.m11() * min(0.58, width / len(label)) for width in _LABEL_WIDTHS)
            if round(spilling) >= _LEAST_PIXELS:
                font.setPixelSize(min(_MOST_PIXELS, round(max(inside, min(spilling, _SMALL_PIXELS)))))
                painter.setFont(font)
                painter.drawText(_spot(transform, dot.position), _CENTRED, label)

    def _write_captions(self, painter: QPainter, transform: QTransform) -> None:
        font = fonts.scaled_font(0.9)
        metrics = QFontMetricsF(font)
        painter.setFont(font)
        painter.setPen(theme.colours().muted)
        for caption in self._picture.captions:
            fits = metrics.horizontalAdvance(caption.text) <= caption.room.real * transform.m11()
            if fits and metrics.ascent() <= caption.room.imag * transform.m11():
                painter.drawText(_spot(transform, caption.position), _BELOW, caption.text)


def _spot(transform: QTransform, position: complex) -> QRectF:
    point = transform.map(QPointF(position.real, position.imag))
    return QRectF(point.x() - 0.5, point.y() - 0.5, 1, 1)
