"""What lies over a Cayley table's colours: labels, lines and headings, in pixels and only where in sight."""

from collections.abc import Sequence
from math import ceil, floor
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPalette, QPen, QStaticText, QTransform

from permscope_desktop.compute.cayley.table import CayleyTable, Cell
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.cayley.lettering import CENTRED, LEAST_PIXELS, Lettering, font_of
from permscope_desktop.widgets.pictures.pixel_layer import PixelLayer

_STRIP = 10
_LARGEST_HEADING = QSizeF(130, 64)
_MOST_LABELS = 6000
_MOST_SHAPES = 10_000


class Headings(NamedTuple):
    """The depths of the two bands, and their lettering. If `is_turned`, the columns' labels read upwards."""

    left: float
    top: float
    pixels: int
    lines: int = 1
    is_turned: bool = False


class CellLayer(PixelLayer):
    """With `is_vector` it fills the cells too, since viewers blur an enlarged image."""

    def __init__(self, table: CayleyTable, tints: Sequence[QColor]) -> None:
        super().__init__()
        self.table, self._tints, self._lettering = table, tints, Lettering(table.labels)
        self.current: Cell | None = None
        self.is_vector = False
        self._texts: dict[tuple[int, int], dict[int, list[tuple[QPointF, QStaticText]]]] = {}

    def lettering_in(self, width: float, height: float) -> tuple[int, int]:
        """Large cells can spare a wider margin."""
        return self._lettering.fit(
            min(0.94 * width - 1, 0.76 * width + 6), min(0.92 * height, 0.7 * height + 5)
        )

    def headings(self, width: float, height: float) -> Headings:
        """For cells of this size. They keep their labels for longer than the cells do."""
        if self.lettering_in(width, height)[0] >= LEAST_PIXELS:
            most = _LARGEST_HEADING * fonts.scaled(100) / 100
            left, top = min(width, most.width()), min(height, most.height())
            return Headings(left, top, *self.lettering_in(left, top))
        pixels = min(int(min(width, height) - 0.5), fonts.scaled(10))
        depth = self._lettering.width(pixels) + 8
        if pixels < LEAST_PIXELS or depth > fonts.scaled(120):
            return Headings(_STRIP, _STRIP, 0)
        return Headings(depth, depth, pixels, is_turned=True)

    def body(self, transform: QTransform) -> QRectF:
        """The pixels of the cells that are in sight and not under a heading."""
        headings, count = self.headings(transform.m11(), transform.m22()), len(self.table)
        room = transform.mapRect(self.boundingRect()).adjusted(headings.left, headings.top, 0, 0)
        return room.intersected(transform.mapRect(QRectF(0, 0, count, count)))

    def paint_pixels(self, painter: QPainter, transform: QTransform) -> None:
        body, count = self.body(transform), len(self.table)
        if body.isEmpty():
            return
        seen = transform.inverted()[0].mapRect(body)
        rows = range(max(0, floor(seen.top() + 1e-6)), min(count, ceil(seen.bottom() - 1e-6)))
        columns = range(max(0, floor(seen.left() + 1e-6)), min(count, ceil(seen.right() - 1e-6)))
        self._paint_cells(painter, transform, rows, columns)
        self._paint_marks(painter, transform)
        self._paint_headings(painter, transform, body, rows, columns)
        self._paint_lines(painter, transform, body, rows, columns)

    def _paint_cells(self, painter: QPainter, transform: QTransform, rows: range, columns: range) -> None:
        width, height, count = transform.m11(), transform.m22(), len(rows) * len(columns)
        seen = self.table.products.table[rows.start : rows.stop, columns.start : columns.stop]
        first = transform.map(QPointF(columns.start, rows.start))
        if self.is_vector and count <= _MOST_SHAPES:
            for down, colours in enumerate(self.table.colours[seen].tolist()):
                for across, colour in enumerate(colours):
                    corner = first + QPointF(across * width, down * height)
                    painter.fillRect(QRectF(corner, QSizeF(width, height)), self._tints[colour])
        pixels, lines = self.lettering_in(width, height)
        if pixels < LEAST_PIXELS or count > _MOST_LABELS:
            return
        painter.setFont(font_of(pixels))
        painter.setPen(theme.colours().point)
        texts = self._texts.setdefault((pixels, lines), {})
        for down, products in enumerate(seen.tolist()):
            middle, step = first + QPointF(width / 2, (down + 0.5) * height), QPointF(width, 0)
            for product in products:
                if product not in texts:
                    texts[product] = _prepared(self._lettering.text(product, lines), pixels)
                for offset, text in texts[product]:
                    painter.drawStaticText(middle + offset, text)
                middle += step

    def _paint_marks(self, painter: QPainter, transform: QTransform) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(theme.colours().error, 2.5))
        for row, column in self.table.witness:
            box = transform.mapRect(QRectF(column, row, 1, 1))
            grown = max(0, 5 - box.height() / 2)
            painter.drawRoundedRect(box.adjusted(-grown, 1 - grown, grown, grown - 1), 6, 6)
        if self.current:
            painter.setPen(QPen(theme.colours().point, 2))
            painter.drawRect(transform.mapRect(QRectF(self.current[1], self.current[0], 1, 1)))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _paint_headings(
        self, painter: QPainter, transform: QTransform, body: QRectF, rows: range, columns: range
    ) -> None:
        width, height = transform.m11(), transform.m22()
        bands, whole = self.headings(width, height), transform.mapRect(self.boundingRect())
        left, top = body.left() - bands.left, body.top() - bands.top
        card = theme.surface(QPalette.ColorRole.Base)
        painter.fillRect(QRectF(left - 1, whole.top(), bands.left + 1, whole.height()), card)
        for row in rows[:: ceil(2 / height)]:
            box = QRectF(left, transform.dy() + row * height, bands.left, height * ceil(2 / height))
            self._paint_heading(painter, box, row, bands, 0)
        painter.fillRect(QRectF(whole.left(), top - 1, whole.width(), bands.top + 1), card)
        for column in columns[:: ceil(2 / width)]:
            box = QRectF(transform.dx() + column * width, top, width * ceil(2 / width), bands.top)
            self._paint_heading(painter, box, column, bands, 1)
        corner = QRectF(left, top, bands.left, bands.top)
        painter.fillRect(corner.adjusted(-1, -1, 0, 0), card)
        if bands.pixels:
            painter.setFont(font_of(max(bands.pixels, 11), bold=True))
            painter.drawText(corner, CENTRED, self.table.operator)

    def _paint_heading(
        self, painter: QPainter, box: QRectF, element: int, bands: Headings, axis: int
    ) -> None:
        is_current = self.current is not None and self.current[axis] == element
        lit = theme.surface(QPalette.ColorRole.Highlight)
        painter.fillRect(box, lit if is_current else self._tints[self.table.colours[element]])
        if not bands.pixels:
            return
        painter.setFont(font_of(bands.pixels))
        painter.setPen(
            theme.surface(QPalette.ColorRole.HighlightedText) if is_current else theme.colours().point
        )
        painter.save()
        painter.translate(box.center())
        painter.rotate(-90 * (bands.is_turned and axis))
        painter.drawText(QRectF(-1, -1, 2, 2), CENTRED, self._lettering.text(element, bands.lines))
        painter.restore()
        painter.setPen(theme.colours().point)

    def _paint_lines(
        self, painter: QPainter, transform: QTransform, body: QRectF, rows: range, columns: range
    ) -> None:
        bands, ink = self.headings(transform.m11(), transform.m22()), theme.colours().point
        left, top = body.left() - bands.left, body.top() - bands.top
        for step, pen, least in (
            (1, QPen(theme.surface(QPalette.ColorRole.Base), 1), 9),
            (self.table.block, QPen(ink, 2), 6),
        ):
            if step * transform.m22() >= least:
                ys = [transform.dy() + row * transform.m22() for row in rows[1:] if not row % step]
                xs = [transform.dx() + each * transform.m11() for each in columns[1:] if not each % step]
                painter.setPen(pen)
                painter.drawLines([QLineF(left, y, body.right(), y) for y in ys])
                painter.drawLines([QLineF(x, top, x, body.bottom()) for x in xs])
        painter.setPen(QPen(ink, 3, c=Qt.PenCapStyle.FlatCap))
        painter.drawLine(QLineF(left, body.top(), body.right(), body.top()))
        painter.drawLine(QLineF(body.left(), top, body.left(), body.bottom()))


def _prepared(label: str, pixels: int) -> list[tuple[QPointF, QStaticText]]:
    """Each line, laid out once, with its corner as seen from the middle of the cell."""
    lines, prepared = label.split("\n"), []
    for number, line in enumerate(lines):
        text = QStaticText(line)
        text.setTextFormat(Qt.TextFormat.PlainText)
        text.prepare(QTransform(), font_of(pixels))
        size = text.size()
        prepared.append((QPointF(-size.width() / 2, (number - len(lines) / 2) * size.height()), text))
    return prepared
