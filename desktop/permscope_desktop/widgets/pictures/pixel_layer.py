"""An item that covers its view and paints in pixels, so that lines and letters are sharp at any zoom."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QTransform


class PixelLayer(pg.GraphicsObject):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def paint_pixels(self, painter: QPainter, transform: QTransform) -> None:
        """`transform` leads from the view's coordinates to the painter's."""
        raise NotImplementedError

    def boundingRect(self) -> QRectF:
        view = self.getViewBox()
        return QRectF(view.viewRect()) if isinstance(view, pg.ViewBox) else QRectF()

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        transform = painter.transform()
        if transform.m11() > 0 and transform.m22() > 0:
            painter.resetTransform()
            self.paint_pixels(painter, transform)
