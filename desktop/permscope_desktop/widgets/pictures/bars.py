"""A chart of counts as upright bars."""

from collections.abc import Sequence
from math import ceil

import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from permscope.numbers import grouped
from permscope_desktop.widgets import fonts, plain, theme
from permscope_desktop.widgets.pictures.themed import ThemedPlot


class BarChart(ThemedPlot):
    """The bars stand at 1, 2, 3 and so on."""

    def __init__(self, title: str, meaning: str, parent: QWidget | None = None) -> None:
        super().__init__(title, meaning, parent)
        self.plot = self.canvas.addPlot(enableMenu=False)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.bars = pg.BarGraphItem(x=[1], height=[0], width=1)
        self.plot.addItem(self.bars)
        self.plot.vb.sigResized.connect(self.label_bars)
        self.canvas.scene().sigMouseMoved.connect(self._show_tip)

    def label_bars(self) -> None:
        raise NotImplementedError

    def describe_bar(self, number: int) -> str:
        raise NotImplementedError

    def draw_bars(
        self, heights: Sequence[float], width: float, top: float, ticks: Sequence[tuple[float, str]]
    ) -> None:
        """`top` is in heights of the tallest bar. The colour is neither the kernel's nor the image's."""
        count, tallest, colour = len(heights), max(heights), theme.category(2)
        colour.setAlphaF(0.72)
        places = list(range(1, count + 1))
        self.bars.setOpts(x=places, height=list(heights), width=width, brush=colour, pen=pg.mkPen(None))
        self.plot.setYRange(0, tallest * top, padding=0)
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.setPen(theme.surface(QPalette.ColorRole.Mid))
            axis.setTextPen(theme.colours().muted)
            axis.setStyle(tickLength=0, tickFont=fonts.scaled_font(0.9), tickTextOffset=4)
        self.plot.getAxis("left").setTicks([list(ticks)])
        self.plot.getAxis("left").setWidth(max(self.fontMetrics().horizontalAdvance(t) for _, t in ticks) + 8)
        self.label_bars()

    def _show_tip(self, position: QPointF) -> None:
        number = round(self.plot.vb.mapSceneToView(position).x())
        self.plot.vb.setToolTip(plain.tooltip(self.describe_bar(number)))


def round_ticks(top: int, most: int) -> list[tuple[int, str]]:
    """Whole numbers from 0 to `top`, a round step apart."""
    least = ceil(top / most)
    unit = 10 ** (len(str(least)) - 1)
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least)
    return [(value, grouped(value)) for value in range(0, top + 1, step)]
