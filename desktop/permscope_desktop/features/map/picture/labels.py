"""The labels of one side of a map, in boxes of any size."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from permscope_desktop.features.map.compute.arrangement import LabelNeeds
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.pictures.cayley.lettering import (
    CENTRED,
    LEAST_PIXELS,
    Lettering,
    font_of,
    terse,
)

_EASY_PIXELS, _GOOD_PIXELS, _LARGEST_PIXELS = 10, 14, 16


class SideLabels:
    """As the document writes them, unless only the terse forms can be read."""

    def __init__(self, labels: Sequence[str]) -> None:
        self._full, self._terse = Lettering(labels), Lettering(terse(labels))
        self._chosen = self._full, 1
        width = max(self._full.width(fonts.scaled(_GOOD_PIXELS)) + fonts.scaled(18), fonts.scaled(34))
        self.needs = LabelNeeds(width, self._legibility)

    def _fit(self, width: float, height: float, is_round: bool) -> tuple[Lettering, int, int]:
        room = (0.98 * width, 0.98 * height) if is_round else (max(0.8 * width, width - 12), 0.94 * height)
        for lettering in (self._full, self._terse):
            pixels, lines = lettering.fit(*room, is_round)
            if pixels >= fonts.scaled(_EASY_PIXELS):
                break
        return lettering, min(pixels, fonts.scaled(_LARGEST_PIXELS)), lines

    def _legibility(self, width: float, height: float) -> float:
        """Where nothing can be read, the larger dot is better."""
        lettering, pixels, lines = self._fit(width, height, False)
        if pixels < LEAST_PIXELS:
            return min(width, height, 20) / 4
        return float(
            min(pixels, fonts.scaled(_GOOD_PIXELS)) * 0.92 ** (lines - 1) + (lettering is self._full)
        )

    def prepare(self, painter: QPainter, width: float, height: float, is_round: bool = False) -> bool:
        """Sets the font for boxes of this size, and says whether it can be read."""
        lettering, pixels, lines = self._fit(width, height, is_round)
        self._chosen = lettering, lines
        painter.setFont(font_of(pixels))
        return pixels >= LEAST_PIXELS

    def write(self, painter: QPainter, box: QRectF, element: int) -> None:
        lettering, lines = self._chosen
        painter.drawText(box, CENTRED, lettering.text(element, lines))
