"""A map as Cayley tables: the blocks of the source's table are the cells of the image's."""

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPalette, QPen

from permscope_desktop.compute.cayley.products import Numbering
from permscope_desktop.features.map.compute.arrangement import Arranger, MapArrangement
from permscope_desktop.features.map.compute.arrangers import TablesArranger
from permscope_desktop.features.map.compute.boxes import Boxes, cells_of
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot
from permscope_desktop.features.map.picture.colours import ink_on
from permscope_desktop.features.map.picture.layer import QUOTIENT, SOURCE, TARGET, MapLayer, rect, ring_pen
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.cayley.lettering import CENTRED
from permscope_desktop.widgets.pictures.tints import mix

_MOST_SLIDING = 48
"""A larger table is painted as an image, whose rows jump to their places."""
_LEAST_RULED = 7
_IMAGE_PIXELS = 720


class TablesLayer(MapLayer):
    def arranger(self, size: complex, unit: float) -> Arranger:
        return TablesArranger(self.fibres, [labels.needs for labels in self.labels], size, unit)

    def spots(self, side: MapSide) -> tuple[list[MapSpot], Boxes]:
        spots, headings = super().spots(side)
        count = len(spots)
        cells = [MapSpot(side, row, column) for row in range(count) for column in range(count)]
        return spots * 2 + cells, np.concatenate(
            [headings, _above(headings), cells_of(headings).reshape(-1, 4)]
        )

    def paint_side(self, painter: QPainter, now: MapArrangement, side: MapSide) -> None:
        headings, fills, colours = now.of(side), self.fills(side), self.fibres.colours(side)
        table, cells = self.fibres.table(side), cells_of(now.of(side))
        faint = theme.surface(QPalette.ColorRole.Base)
        faint.setAlphaF(0.3)
        shades = colours[table]
        shades[colours == self.fibres.coset_count] = shades[:, colours == self.fibres.coset_count] = (
            len(fills) - 1
        )
        _fill_cells(painter, cells, shades, fills)
        for strip in (headings, _above(headings)):
            _fill_cells(painter, strip[np.newaxis], colours[np.newaxis], fills)
        if self.labels[side].prepare(painter, *headings[0, 2:]):
            self._write(painter, side, cells, table, shades)
            for strip in (headings, _above(headings)):
                self._write(painter, side, strip, np.arange(len(strip)), colours)
            painter.setPen(theme.colours().point)
            corner = rect(headings[0]).translated(0, -headings[0, 3])
            painter.drawText(corner, CENTRED, self.fibres.operators[side is TARGET])
            self._rule(painter, headings, 1, QPen(theme.surface(QPalette.ColorRole.Base), 1))
        else:
            self._rule(painter, headings, 1, QPen(faint, 1))
            if (
                side is SOURCE
                and self.position >= 2
                and self.labels[QUOTIENT].prepare(painter, *now.hulls[0, 2:])
            ):
                blocks = self.fibres.table(QUOTIENT)
                self._write(painter, QUOTIENT, cells_of(now.hulls), blocks, blocks)
        if side is SOURCE and self.position >= 2 and self.fibres.kernel_order > 1:
            self._rule(
                painter, headings, self.fibres.kernel_order, QPen(theme.surface(QPalette.ColorRole.Base), 2.5)
            )
        self._rule(painter, headings, len(headings), QPen(theme.surface(QPalette.ColorRole.Base), 4))
        self._rule(painter, headings, len(headings), ring_pen(2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for element in self.marked_on(side):
            painter.drawRect(rect(headings[element]))

    def paint_in_flight(self, painter: QPainter, now: MapArrangement, side: MapSide, share: float) -> None:
        starts = now.hulls if side is SOURCE else now.quotient
        ends = now.of(MapSide(side + 1))[: len(starts)]
        _fill_cells(
            painter, cells_of(starts + share * (ends - starts)), self.fibres.table(QUOTIENT), self.colours
        )

    def paint_pointer(self, painter: QPainter, now: MapArrangement, spot: MapSpot) -> None:
        """The cell or heading, and the block and the cells that answer to it."""
        painter.setPen(ring_pen(2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        row, column = spot.element, spot.column
        headings = now.of(spot.side)
        painter.drawRect(rect(headings[row] if column is None else cells_of(headings)[row, column]))
        cosets = self.fibres.colours(spot.side)[[row] if column is None else [row, column]]
        if cosets.max() < self.fibres.coset_count:
            others = [now.of(side) for side in self.sides[1:]]
            if column is None:
                painter.drawRects([rect(each[cosets[0]]) for each in others])
            else:
                tables = others + [now.hulls] * (self.position >= 2)
                painter.drawRects([rect(cells_of(each)[cosets[0], cosets[1]]) for each in tables])

    def _write(
        self,
        painter: QPainter,
        side: MapSide,
        boxes: Boxes,
        elements: NDArray[np.integer],
        shades: NDArray[np.integer],
    ) -> None:
        fills, lit = self.fills(side), self.lit_coset
        inks = [mix(fill, ink_on(fill), 1 if lit in (None, n) else 0.45) for n, fill in enumerate(fills)]
        inks[-1] = mix(fills[-1], inks[-1], 0.7)
        for box, element, shade in zip(
            boxes.reshape(-1, 4), elements.ravel().tolist(), shades.ravel().tolist(), strict=True
        ):
            painter.setPen(inks[shade])
            self.labels[side].write(painter, rect(box), element)

    def _rule(self, painter: QPainter, headings: Boxes, step: int, pen: QPen) -> None:
        """A line before every so many rows and columns."""
        first, count = rect(headings[0]), len(headings)
        painter.setPen(pen)
        if step * first.height() >= _LEAST_RULED:
            right, bottom = first.right() + count * first.width(), first.top() + count * first.height()
            for place in range(0, count, step):
                x, y = first.right() + place * first.width(), first.top() + place * first.height()
                painter.drawLines(
                    [QLineF(first.left(), y, right, y), QLineF(x, first.top() - first.height(), x, bottom)]
                )


def _above(headings: Boxes) -> Boxes:
    """The headings of the columns."""
    above: Boxes = cells_of(headings)[0] - (0, headings[0, 3], 0, 0)
    return above


def _fill_cells(
    painter: QPainter, cells: Boxes, shades: Numbering | NDArray[np.int16], fills: list[QColor]
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    if shades.size <= _MOST_SLIDING**2:
        for box, shade in zip(cells.reshape(-1, 4), shades.ravel().tolist(), strict=True):
            painter.fillRect(rect(box), fills[shade])
    else:
        order = np.argsort(cells[:, 0, 1]).repeat(
            _IMAGE_PIXELS // len(cells)
        )  # viewers blur an enlarged image
        pixels = np.array([fill.rgb() for fill in fills], dtype=np.uint32)[shades][np.ix_(order, order)]
        data, first = pixels.tobytes(), rect(cells[0, 0])
        image = QImage(data, len(order), len(order), QImage.Format.Format_RGB32)
        painter.drawImage(QRectF(first.topLeft(), first.size() * len(cells)), image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
