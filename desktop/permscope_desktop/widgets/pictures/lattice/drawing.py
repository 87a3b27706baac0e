"""Paints a lattice: its edges and nodes, the orders at the left, and the legend below."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QPainter, QPalette, QPen, QTransform

from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.lattice.nodes import LINE_HEIGHT, MARK_WIDTH, SIDE_PADDING, Trait
from permscope_desktop.compute.lattice.routing import INDEX_SCALE
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.lattice.marks import (
    CENTRED,
    LatticeLegend,
    paint_box,
    paint_mark,
    paint_second_rim,
)
from permscope_desktop.widgets.pictures.pixel_layer import PixelLayer
from permscope_desktop.widgets.pictures.tints import blend

_Role = QPalette.ColorRole
_PIXELS = 13
"""The size of the text that the layout's lengths are for."""
_LEAST_PIXELS, _LEAST_INDEX_PIXELS = 8, 7
_LARGEST = 1.2  # beside the application's text
_DIMMED = 0.28
_AXIS_TITLE = "order"


@dataclass(frozen=True)
class LatticeLights:
    """`tags` has a word or two for each lit node. If some are `wanted`, the others are dimmed.

    `tones` gives nodes a field of the theme's `Colours`. The edges between them are drawn as the image's.
    """

    selected: Collection[int] = ()
    related: Collection[int] = ()
    tags: Mapping[int, str] = field(default_factory=dict)
    wanted: Collection[int] | None = None
    tones: Mapping[int, str] = field(default_factory=dict)


class LatticeDrawing(PixelLayer):
    def __init__(self, layout: LatticeLayout) -> None:
        super().__init__()
        self.layout, self.lights = layout, LatticeLights()
        self.legend = LatticeLegend(layout)
        self.boxes: list[QRectF] = []
        """The nodes in pixels, as last painted."""
        self._axis_font = fonts.scaled_font(0.86)
        axis = QFontMetricsF(self._axis_font)
        self.axis_width = (
            max(map(axis.horizontalAdvance, [_AXIS_TITLE, *(text for text, _ in layout.levels)])) + 10
        )
        self.title_height = axis.height()
        self._needs = {is_brief: self._measure(is_brief) for is_brief in (False, True)}
        self._lines = [
            [QLineF(a.real, a.imag, b.real, b.imag) for a, b in pairwise(c)] for c in layout.courses
        ]

    def _measure(self, is_brief: bool) -> np.ndarray:
        """The true width and height of each label, with its count and its marks."""
        width = QFontMetricsF(_font(4 * _PIXELS)).horizontalAdvance
        return np.array(
            [
                complex(
                    (max(map(width, lines)) + width(node.multiple)) / 4 + MARK_WIDTH * len(node.marks),
                    LINE_HEIGHT * len(lines),
                )
                for node in self.layout.nodes
                for lines in [node.label(is_brief)]
            ]
        )

    def lettering(self, across: float, down: float) -> tuple[int, bool]:
        """The size of the labels where a unit has so many pixels, and whether they must be brief."""
        sizes, usual = self.layout.sizes, QFontInfo(fonts.scaled_font()).pixelSize()
        for is_brief, needs in self._needs.items():
            wide, high = (
                across * sizes.real / (needs.real + SIDE_PADDING),
                down * sizes.imag / (needs.imag + 1),
            )
            pixels = int(min(_PIXELS * min(wide.min(), high.min()), _LARGEST * usual))
            if pixels >= _LEAST_PIXELS:
                return pixels, is_brief
        return pixels, True

    def paint_pixels(self, painter: QPainter, transform: QTransform) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        area, layout = transform.mapRect(self.boundingRect()), self.layout
        pixels, is_brief = self.lettering(transform.m11(), transform.m22())
        self.boxes = [_box(transform, *pair) for pair in zip(layout.centres, layout.sizes, strict=True)]
        self._paint_edges(painter, transform)
        self._paint_indices(painter, transform, pixels)
        for node, box in enumerate(self.boxes):
            if box.intersects(area):
                self._paint_node(painter, node, pixels, is_brief)
        for node, tag in self.lights.tags.items():
            self._paint_tag(painter, node, tag, area)
        self._paint_axis(painter, transform, area)
        self.legend.paint(painter, area.adjusted(0, area.height() - self.legend.height(area.width()), 0, 0))

    def _paint_edges(self, painter: QPainter, transform: QTransform) -> None:
        """Those of a selected node stand out."""
        plain: list[QLineF] = []
        toned: list[QLineF] = []
        lit: list[QLineF] = []
        for edge, lines in zip(self.layout.edges, self._lines, strict=True):
            if all(node in self.lights.tones for node in edge):
                toned += map(transform.map, lines)
            else:
                is_lit = not self.lights.tones and any(node in self.lights.selected for node in edge)
                (lit if is_lit else plain).extend(map(transform.map, lines))
        is_faint = self.lights.wanted is not None or len(self.layout.edges) > 100
        painter.setPen(QPen(blend(theme.colours().muted, 0.45 if is_faint else 0.8), 1))
        painter.drawLines(plain)
        painter.setPen(QPen(theme.colours().image, 2))
        painter.drawLines(toned)
        painter.setPen(QPen(theme.surface(_Role.Accent), 2))
        painter.drawLines(lit)

    def _paint_indices(self, painter: QPainter, transform: QTransform, most: int) -> None:
        pixels = min(
            round(INDEX_SCALE * most),
            int(INDEX_SCALE * _PIXELS * 1.1 * min(transform.m11(), transform.m22())),
        )
        if pixels < _LEAST_INDEX_PIXELS:
            return
        painter.setFont(_font(pixels))
        painter.setPen(theme.colours().muted)
        for mark in self.layout.indices:
            box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(mark.text) + 3, pixels)
            box.moveCenter(transform.map(QPointF(mark.centre.real, mark.centre.imag)))
            painter.fillRect(box, theme.surface(_Role.Base))
            painter.drawText(box, CENTRED, mark.text)

    def _paint_node(self, painter: QPainter, number: int, pixels: int, is_brief: bool) -> None:
        node, box, lights = self.layout.nodes[number], self.boxes[number], self.lights
        is_selected, scale = number in lights.selected, pixels / _PIXELS
        is_dimmed = lights.wanted is not None and number not in lights.wanted and not is_selected
        fill = theme.surface(_Role.Highlight) if is_selected else None
        if not is_selected and (number in lights.tags or number in lights.tones):
            fill = blend(self._tone(number), 0.25)
        elif not is_selected and number in lights.related:
            fill = blend(theme.surface(_Role.Accent), 0.3)
        ink = theme.surface(_Role.HighlightedText) if is_selected else None
        painter.setOpacity(_DIMMED if is_dimmed else 1)
        paint_box(painter, box, Trait.NORMAL in node.traits, fill)
        if Trait.CHARACTERISTIC in node.traits:
            paint_second_rim(painter, box)
        x = box.center().x() + scale * self._needs[is_brief][number].real / 2
        for mark in reversed(node.marks):
            x -= scale * MARK_WIDTH
            paint_mark(
                painter, mark, QPointF(x + 0.62 * scale * MARK_WIDTH, box.center().y()), 4.3 * scale, ink
            )
        if pixels >= _LEAST_PIXELS - 1:
            painter.setFont(_font(pixels))
            self._paint_label(painter, number, is_brief, x, ink)
        painter.setOpacity(1)

    def _paint_label(
        self, painter: QPainter, number: int, is_brief: bool, right: float, ink: QColor | None
    ) -> None:
        node, box = self.layout.nodes[number], self.boxes[number]
        scale, lines = painter.font().pixelSize() / _PIXELS, node.label(is_brief)
        left = box.center().x() - scale * self._needs[is_brief][number].real / 2
        count = QFontMetricsF(painter.font()).horizontalAdvance(node.multiple)
        painter.setPen(ink or theme.colours().muted)
        painter.drawText(QRectF(right - count, box.top(), count, box.height()), CENTRED, node.multiple)
        painter.setPen(ink or theme.surface(_Role.Text))
        for place, line in enumerate(lines):
            top = box.center().y() + scale * LINE_HEIGHT * (place - len(lines) / 2)
            painter.drawText(QRectF(left, top, right - count - left, scale * LINE_HEIGHT), CENTRED, line)

    def _tone(self, node: int) -> QColor:
        return QColor(getattr(theme.colours(), self.lights.tones.get(node, "image")))

    def _paint_tag(self, painter: QPainter, node: int, tag: str, area: QRectF) -> None:
        """It sits on the node's upper left corner, where the edges are fewest."""
        font = fonts.scaled_font(0.8, bold=True)
        box, metrics, colour = self.boxes[node], QFontMetricsF(font), self._tone(node)
        plate = QRectF(0, 0, metrics.horizontalAdvance(tag) + 8, metrics.height())
        plate.moveBottomRight(box.topLeft() + QPointF(min(box.width() / 2 - 4, plate.width()), 2))
        plate.moveLeft(max(plate.left(), area.left() + self.axis_width))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawRoundedRect(plate, 3, 3)
        painter.setFont(font)
        painter.setPen(theme.surface(_Role.Base))
        painter.drawText(plate, CENTRED, tag)

    def _paint_axis(self, painter: QPainter, transform: QTransform, area: QRectF) -> None:
        """An order that would touch the one above it is left out."""
        strip = QRectF(area.left(), area.top(), self.axis_width - 6, area.height())
        painter.fillRect(strip, theme.surface(_Role.Base))
        painter.setFont(self._axis_font)
        painter.setPen(theme.colours().muted)
        heights = [(text, transform.map(QPointF(0, y)).y()) for text, y in reversed(self.layout.levels)]
        last = -np.inf
        for text, y in [(_AXIS_TITLE, area.top() + self.title_height / 2), *heights]:
            if y - last >= 0.85 * self.title_height:
                line = QRectF(strip.left(), y - self.title_height, strip.width() - 2, 2 * self.title_height)
                painter.drawText(line, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, text)
                last = y


def _font(pixels: int) -> QFont:
    font = fonts.scaled_font()
    font.setPixelSize(max(pixels, 1))
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)  # so that widths scale evenly
    return font


def _box(transform: QTransform, centre: complex, size: complex) -> QRectF:
    corner = centre - size / 2
    return transform.mapRect(QRectF(corner.real, corner.imag, size.real, size.imag))
