"""The net of a position, for a report."""

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter
from PySide6.QtWidgets import QWidget

from permscope_desktop.features.puzzle.compute.positions import PositionVerdict
from permscope_desktop.features.puzzle.net_drawing import draw_layout
from permscope_desktop.features.puzzle.net_painter import NetScene
from permscope_desktop.report.outline import Picture

_WIDTH, _HEIGHT, _SCALE = 600, 400, 2


def on_paper(shown: tuple[PositionVerdict, bool], _parent: QWidget) -> Picture:
    image, buffer = QImage(QSize(_WIDTH, _HEIGHT) * _SCALE, QImage.Format.Format_RGB32), QBuffer()
    image.setDevicePixelRatio(_SCALE)
    image.fill(QColor("white"))
    verdict, labels = shown
    with QPainter(image) as painter:
        drawing = draw_layout(verdict.standing.board.layout, _WIDTH / _HEIGHT)
        NetScene(drawing, verdict.standing.position, labels=labels).paint(
            painter, QRectF(0, 0, _WIDTH, _HEIGHT)
        )
    QImageWriter(buffer, b"PNG").write(image)
    return Picture(bytes(buffer.data().data()), _WIDTH, _HEIGHT, verdict.sentence)
