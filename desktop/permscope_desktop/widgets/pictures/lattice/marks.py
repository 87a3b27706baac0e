"""The shapes that tell one kind of subgroup from another, and their legend."""

from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPalette, QPen, QPolygonF

from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.lattice.nodes import MARKED, Trait
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.pictures.tints import blend

CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip

_COLOURS = {Trait.SYLOW: 2, Trait.MAXIMAL: 1, Trait.CENTRAL: 4, Trait.FRATTINI: 3}
_CORNERS = {Trait.SYLOW: (-1j, 1 + 0.8j, -1 + 0.8j), Trait.MAXIMAL: (-1.1j, 1, 1.1j, -1)}
_NOT_NORMAL, _FOLDED, _INDEX = "not normal", "conjugates", "index"
_RIM_GAP = 2.6  # pixels


def paint_box(painter: QPainter, box: QRectF, is_normal: bool, fill: QColor | None = None) -> None:
    """A normal subgroup has square corners and a heavy rim."""
    kernel = theme.colours().kernel
    painter.setPen(QPen(kernel, 1.7) if is_normal else QPen(theme.colours().muted, 1))
    painter.setBrush(fill or blend(kernel, 0.13 * is_normal))
    radius = 0 if is_normal else min(box.height() / 2, box.width() / 2, 10)
    painter.drawRoundedRect(box, radius, radius)


def paint_second_rim(painter: QPainter, box: QRectF) -> None:
    """For a characteristic subgroup."""
    painter.setPen(QPen(theme.colours().kernel, 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(box.adjusted(-_RIM_GAP, -_RIM_GAP, _RIM_GAP, _RIM_GAP))


def paint_mark(
    painter: QPainter, trait: Trait, centre: QPointF, radius: float, ink: QColor | None = None
) -> None:
    colour = ink or theme.category(_COLOURS[trait])
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    if trait in _CORNERS:
        painter.drawPolygon(
            QPolygonF([centre + QPointF(at.real, at.imag) * radius for at in _CORNERS[trait]])
        )
    elif trait is Trait.CENTRAL:
        painter.drawEllipse(centre, 0.8 * radius, 0.8 * radius)
    else:
        painter.setPen(QPen(colour, radius / 3.4))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(centre, 0.9 * radius, 0.62 * radius)
        painter.drawLine(centre - QPointF(0, 1.05 * radius), centre + QPointF(0, 1.05 * radius))


class LatticeLegend:
    """Only what the drawing has, in as many lines as the width asks for."""

    def __init__(self, layout: LatticeLayout) -> None:
        nodes = layout.nodes
        shown: dict[str, bool] = {
            Trait.NORMAL: True,
            Trait.CHARACTERISTIC: any(Trait.CHARACTERISTIC in node.traits for node in nodes),
            _NOT_NORMAL: any(Trait.NORMAL not in node.traits for node in nodes),
            **{trait.value: any(trait in node.traits for node in nodes) for trait in MARKED},
            _FOLDED: any(node.count > 1 for node in nodes),
            _INDEX: bool(layout.indices),
        }
        self.words = [word for word, is_shown in shown.items() if is_shown]
        self._font = fonts.scaled_font(0.86)
        self._metrics = QFontMetricsF(self._font)
        self._line = self._metrics.height() + 2

    def height(self, width: float) -> float:
        return max(sample.bottom() for _, sample in self._samples(width)) + 4

    def _samples(self, width: float) -> Iterator[tuple[str, QRectF]]:
        """Each word follows its sample."""
        x, y = 2.0, 6.0
        for word in self.words:
            sample = self._line * (0.7 if word in MARKED else 1.2)
            length = sample + 4 + self._metrics.horizontalAdvance(word)
            if x > 2 and x + length > width:
                x, y = 2.0, y + self._line
            yield word, QRectF(x, y + 2, sample, self._line - 4)
            x += length + 0.6 * self._line

    def paint(self, painter: QPainter, area: QRectF) -> None:
        painter.fillRect(area, theme.surface(QPalette.ColorRole.Base))
        painter.setFont(self._font)
        for word, place in self._samples(area.width()):
            sample = place.translated(area.topLeft())
            self._paint_sample(painter, word, sample)
            painter.setPen(theme.colours().muted)
            text = QRectF(
                sample.right() + 4, sample.top(), self._metrics.horizontalAdvance(word), sample.height()
            )
            painter.drawText(text, CENTRED, word)

    def _paint_sample(self, painter: QPainter, word: str, sample: QRectF) -> None:
        painter.setPen(theme.colours().muted)
        if word in MARKED:
            paint_mark(painter, Trait(word), sample.center(), sample.height() / 2.8)
        elif word == Trait.CHARACTERISTIC:
            paint_box(painter, inner := sample.adjusted(2, 2, -2, -2), True)
            paint_second_rim(painter, inner)
        elif word == _FOLDED:
            painter.drawText(sample, CENTRED, "×n")
        elif word == _INDEX:
            painter.drawLine(sample.bottomLeft(), sample.topRight())
            painter.fillRect(
                sample.adjusted(sample.width() / 4, 0, -sample.width() / 4, 0), blend(QColor(), 0)
            )
            painter.drawText(sample, CENTRED, "2")
        else:
            paint_box(painter, sample, word == Trait.NORMAL)
