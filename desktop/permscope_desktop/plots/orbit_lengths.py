"""The lengths of the basic orbits down a stabiliser chain, as bars."""

from math import ceil

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from permscope.numbers import grouped, rough
from permscope_desktop import fonts, plain, theme
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.models import terms
from permscope_desktop.plots.themed import ThemedPlot

_SEPARATE_BARS = 60
_HEADROOM = 1.18


class OrbitLengths(ThemedPlot):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Basic orbit lengths", terms.BASIC_ORBIT, parent)
        self._summary: GroupSummary | None = None
        self.plot = self.canvas.addPlot(enableMenu=False)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.bars = pg.BarGraphItem(x=[1], height=[0], width=1)
        self.plot.addItem(self.bars)
        self._figures: list[pg.TextItem] = []
        self.plot.vb.sigResized.connect(self._label_bars)
        self.canvas.scene().sigMouseMoved.connect(self._describe_bar)
        self.show_message("Enter some generators to see the chain's basic orbits.")

    def show_summary(self, summary: GroupSummary) -> None:
        self._summary = summary
        if summary.base:
            levels, order = counted(len(summary.base), "level"), rough(summary.order)
            self.show_drawing(f"{levels}. The lengths multiply to the order, {order}.")
        else:
            self.show_message("This group holds only the identity, so it has no basic orbits.")

    def draw(self) -> None:
        lengths = self._summary.orbit_lengths if self._summary else (1,)
        count, tallest = len(lengths), max(lengths)
        self.bars.setOpts(
            x=np.arange(1, count + 1),
            height=np.array(lengths),
            width=0.72 if count <= _SEPARATE_BARS else 1,
            brush=bar_colour(),
            pen=pg.mkPen(None),
        )
        margin = 0.6 + max(0, 6 - count) / 2
        self.plot.setRange(xRange=(1 - margin, count + margin), yRange=(0, tallest * _HEADROOM), padding=0)
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.setPen(theme.surface(QPalette.ColorRole.Mid))
            axis.setTextPen(theme.colours().muted)
            axis.setStyle(tickLength=0, tickFont=fonts.scaled_font(0.9), tickTextOffset=4)
        self.plot.getAxis("left").setTicks([round_ticks(tallest, 4)])
        self.plot.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance(grouped(tallest)) + 8)
        self._label_bars()

    def _label_bars(self) -> None:
        """Names the base points and writes the lengths where there is room; else numbers the levels."""
        while self._figures:
            self.plot.removeItem(self._figures.pop())
        if self._summary is None or not self._summary.base:
            return
        base, lengths = self._summary.base, self._summary.orbit_lengths
        room = self.plot.vb.width() / (max(len(base), 6) + 0.2)
        names = [clipped(str(point), 8) for point in base[:_SEPARATE_BARS]]
        figures = [grouped(length) for length in lengths[:_SEPARATE_BARS]]
        named = len(base) <= _SEPARATE_BARS and self._fit(names, room)
        axis = self.plot.getAxis("bottom")
        axis.setTicks([list(enumerate(names, 1)) if named else round_ticks(len(base), 6)[1:]])
        axis.setLabel("base point" if named else "level", color=theme.colours().muted.name())
        if named and self._fit(figures, room):
            for level, (length, figure) in enumerate(zip(lengths, figures, strict=True), 1):
                self._write(figure, level, length)

    def _fit(self, texts: list[str], room: float) -> bool:
        return max(map(self.fontMetrics().horizontalAdvance, texts)) < room

    def _write(self, text: str, level: int, length: int) -> None:
        figure = pg.TextItem(text, color=theme.colours().group, anchor=(0.5, 0.9))
        figure.setFont(fonts.scaled_font(0.9))
        figure.setPos(level, length)
        self.plot.addItem(figure)
        self._figures.append(figure)

    def _describe_bar(self, position: QPointF) -> None:
        level = round(self.plot.vb.mapSceneToView(position).x())
        tip = ""
        if self._summary and 1 <= level <= len(self._summary.base):
            point, length = self._summary.base[level - 1], self._summary.orbit_lengths[level - 1]
            tip = f"Level {level}: base point {point}, basic orbit of {counted(length, 'point')}"
        self.plot.vb.setToolTip(plain.tooltip(tip))


def bar_colour() -> QColor:
    """Neither the kernel's colour nor the image's."""
    colour = theme.category(2)
    colour.setAlphaF(0.72)
    return colour


def round_ticks(top: int, most: int) -> list[tuple[int, str]]:
    """Whole numbers from 0 to `top`, a round step apart."""
    least = ceil(top / most)
    unit = 10 ** (len(str(least)) - 1)
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least)
    return [(value, grouped(value)) for value in range(0, top + 1, step)]
