"""A card whose picture pyqtgraph draws, in the theme's colours."""

from collections.abc import Iterator
from contextlib import contextmanager

import pyqtgraph as pg
from PySide6.QtCore import QCoreApplication, QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QPaintDevice, QPainter, QPalette, QPen
from PySide6.QtWidgets import QWidget

from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.card import PNG_SCALE, PictureCard


class ThemedPlot(PictureCard):
    """A subclass puts its items on `canvas`, and makes them in `draw`, which runs again for a new theme."""

    _drawn_in: tuple[bool, int] | None = None

    def __init__(self, title: str, meaning: str, parent: QWidget | None = None) -> None:
        canvas = pg.GraphicsLayoutWidget()
        canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        super().__init__(title, meaning, canvas, parent)
        self.canvas = canvas
        canvas.ci.setContentsMargins(0, 0, 0, 0)

    def draw(self) -> None:
        raise NotImplementedError

    def picture_size(self) -> QSize:
        return QSize(self.canvas.viewport().size())

    def show_drawing(self, caption: str) -> None:
        super().show_drawing(caption)
        self._redraw()

    def show_message(self, text: str) -> None:
        self._drawn_in = None
        super().show_message(text)

    def as_png(self) -> bytes:
        with self._wider_curves(PNG_SCALE):
            return super().as_png()

    @contextmanager
    def _wider_curves(self, factor: float) -> Iterator[None]:
        """A curve's width counts pixels of the device, so an enlarged picture would have faint lines."""
        curves = [item for item in self.canvas.scene().items() if isinstance(item, pg.PlotCurveItem)]
        pens = [(curve, curve.opts["pen"]) for curve in curves if curve.opts["pen"] is not None]
        for curve, pen in pens:
            wider = QPen(pen)
            wider.setWidthF(pen.widthF() * factor)
            curve.setPen(wider)
        try:
            yield
        finally:
            for curve, pen in pens:
                curve.setPen(pen)

    def paint_on(self, device: QPaintDevice) -> None:
        """Layouts that wait for the event loop are settled first."""
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        area = self.canvas.viewport().rect()
        with QPainter(device) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.canvas.render(painter, QRectF(area), area)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if theme.is_change(event) and self._drawn_in not in (None, (theme.is_dark(), fonts.text_size())):
            self._redraw()

    def _redraw(self) -> None:
        self._drawn_in = (theme.is_dark(), fonts.text_size())
        self.canvas.setBackground(theme.surface(QPalette.ColorRole.Base))
        self.draw()
