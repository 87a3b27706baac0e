"""Elements' labels in small boxes: broken into lines where that lets the letters be larger."""

import re
from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF

from permscope.numbers import superscript
from permscope_desktop.compute.wording import clipped
from permscope_desktop.widgets import fonts

CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
LEAST_PIXELS = 7

_FEW = 12
_DIGIT_CYCLES = re.compile(r"\(\)|(?:\([0-9](?:,[0-9])++\))++")
_POWER = re.compile(r"\^(-?)([0-9]++)")
_WORD = re.compile(r"\(\)|(?:[^\W\d_](?:\^-?[0-9]++)?(?:\*|\Z))++")
_MATRIX = re.compile(r"\[\[[^][ ]++(?:\],\[[^][ ]++)++\]\]")
_LONGEST = 36
_MOST_LINES = 3
_MEASURED_AT = 40
_BREAKS = (re.compile(r"(?<=\))(?=\()|(?<=\],)|(?<=;)"), re.compile(r"(?<=[,* ])|(?<=\))(?=\()"))


class Lettering:
    """One size for all the labels, so that none looks more important."""

    def __init__(self, labels: Sequence[str]) -> None:
        self._labels = [clipped(label, _LONGEST) for label in labels]
        metrics = QFontMetricsF(font_of(_MEASURED_AT))
        longest = sorted(self._labels, key=len)[-24:]
        self._boxes = []
        for count in range(1, _MOST_LINES + 1):
            broken = [_broken(label, count).split("\n") for label in longest]
            width = max(metrics.horizontalAdvance(line) for lines in broken for line in lines)
            self._boxes.append((max(width, 1) / _MEASURED_AT, 1.17 * max(map(len, broken))))

    def width(self, pixels: float) -> float:
        """Of the widest label on one line."""
        return self._boxes[0][0] * pixels

    def fit(self, width: float, height: float, is_round: bool = False) -> tuple[int, int]:
        """The font's size in pixels, and the number of lines. A further line has to be worth it."""
        shares = [(across / max(width, 1), down / max(height, 1)) for across, down in self._boxes]
        sizes = [1 / (abs(complex(x, 0.8 * y)) if is_round else max(x, y)) for x, y in shares]
        sizes = [min(size, fonts.scaled(17)) for size in sizes]
        best = max(range(_MOST_LINES), key=lambda more: min(sizes[more], fonts.scaled(13)) * 0.85**more)
        return int(sizes[best] + 0.3), best + 1

    def text(self, number: int, lines: int) -> str:
        return _broken(self._labels[number], lines)


def terse(labels: Sequence[str]) -> Sequence[str]:
    """For many nodes: `(12)(34)` for cycles of single digits, `a⁻¹b`, and `1 0; 1 1` for a matrix."""
    if len(labels) <= _FEW:
        return labels
    if "()" in labels and all(map(_DIGIT_CYCLES.fullmatch, labels)):  # pairs have no ()
        return [label.replace(",", "") for label in labels]
    if all(map(_WORD.fullmatch, labels)):
        return [_POWER.sub(_raised, label).replace("*", "") for label in labels]
    if all(map(_MATRIX.fullmatch, labels)):
        return [label[2:-2].replace("],[", "; ").replace(",", " ") for label in labels]
    return labels


def _raised(power: re.Match[str]) -> str:
    return "⁻" * len(power[1]) + superscript(int(power[2]))


def font_of(pixels: int, bold: bool = False) -> QFont:
    font = fonts.scaled_font(bold=bold)
    font.setPixelSize(max(pixels, 1))
    return font


@lru_cache(maxsize=8192)
def _broken(label: str, lines: int) -> str:
    """Between cycles or the rows of a matrix if that is nearly even, and else after a comma."""
    share = len(label) / lines
    if lines == 1 or len(label) < 8:
        return label
    for pattern, slack in zip(_BREAKS, (3, share), strict=True):
        cuts = [found.start() for found in pattern.finditer(label) if 0 < found.start() < len(label)]
        cut = min(reversed(cuts), key=lambda place: abs(place - share), default=0)
        if cut and abs(cut - share) <= slack:
            return f"{label[:cut].rstrip('; ')}\n{_broken(label[cut:].lstrip(), lines - 1)}"
    return label
