"""How many elements have each order, as bars."""

from collections import Counter
from math import ceil

import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from permscope.numbers import decimal, grouped, rough, superscript
from permscope.structure.properties import OrderCounts
from permscope_desktop import fonts, plain, theme
from permscope_desktop.compute.wording import counted
from permscope_desktop.plots.orbit_lengths import bar_colour, round_ticks
from permscope_desktop.plots.themed import ThemedPlot

_MEANING = "The order of an element is how often it must be repeated to give the identity."
_MOST_BARS = 80


class ElementOrders(ThemedPlot):
    """A bar for each order that occurs; if they are too many, for each range between powers of ten."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Element orders", _MEANING, parent)
        self._bins: list[tuple[str, str, int]] = []
        self._axis_name = ""
        self.plot = self.canvas.addPlot(enableMenu=False)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.bars = pg.BarGraphItem(x=[0], height=[0], width=0.76)
        self.plot.addItem(self.bars)
        self.plot.vb.sigResized.connect(self._name_bars)
        self.canvas.scene().sigMouseMoved.connect(self._describe_bar)

    def show_counts(self, found: OrderCounts) -> None:
        is_binned = len(found.counts) > _MOST_BARS
        self._axis_name = "order, in a random sample" if found.is_sample else "order"
        self._bins = _by_digits(found) if is_binned else _one_each(found)
        total = counted(found.total, "random element" if found.is_sample else "element")
        caption = f"A sample of {total}." if found.is_sample else f"Exact: {total}."
        self.show_drawing(caption + (" Bars go by powers of ten." if is_binned else ""))

    def draw(self) -> None:
        heights = [count for _, _, count in self._bins]
        self.bars.setOpts(x=list(range(len(heights))), height=heights, brush=bar_colour(), pen=pg.mkPen(None))
        margin, tallest = 0.9 + max(0, 5 - len(heights)) / 2, max(heights)
        self.plot.setRange(xRange=(-margin, len(heights) - 1 + margin), yRange=(0, tallest * 1.15), padding=0)
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.setPen(theme.surface(QPalette.ColorRole.Mid))
            axis.setTextPen(theme.colours().muted)
            axis.setStyle(tickLength=0, tickFont=fonts.scaled_font(0.9), tickTextOffset=4)
        self.plot.getAxis("bottom").setLabel(self._axis_name, color=theme.colours().muted.name())
        self.plot.getAxis("left").setTicks([round_ticks(tallest, 3)])
        self.plot.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance(grouped(tallest)) + 8)
        self._name_bars()

    def _name_bars(self) -> None:
        if names := [name for name, _, _ in self._bins]:
            widest = max(map(self.fontMetrics().horizontalAdvance, names)) + 4
            step = ceil(widest * (len(names) + 1) / max(self.plot.vb.width(), 1))
            self.plot.getAxis("bottom").setTicks([list(enumerate(names))[::step]])

    def _describe_bar(self, position: QPointF) -> None:
        place, tip = round(self.plot.vb.mapSceneToView(position).x()), ""
        if 0 <= place < len(self._bins):
            _, orders, count = self._bins[place]
            tip = f"{counted(count, 'element')} of order {orders}"
        self.plot.vb.setToolTip(plain.tooltip(tip))


def _one_each(found: OrderCounts) -> list[tuple[str, str, int]]:
    return [(rough(order, 7), rough(order), count) for order, count in found.counts]


def _by_digits(found: OrderCounts) -> list[tuple[str, str, int]]:
    counts: Counter[int] = Counter()
    for order, count in found.counts:
        counts[len(decimal(order)) - 1] += count
    return [
        (_power(digits), f"from {_power(digits)} to below {_power(digits + 1)}", counts[digits])
        for digits in range(min(counts), max(counts) + 1)
    ]


def _power(exponent: int) -> str:
    return str(10**exponent) if exponent < 3 else f"10{superscript(exponent)}"
