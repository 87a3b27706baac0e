"""How many elements have each order, as bars."""

from collections import Counter
from math import ceil

from PySide6.QtWidgets import QWidget

from permscope.numbers import decimal, rough, superscript
from permscope.structure.properties import OrderCounts
from permscope_desktop.compute.wording import counted
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.pictures.bars import BarChart
from permscope_desktop.widgets.pictures.paper import photograph

_MEANING = "The order of an element is how often it must be repeated to give the identity."
_MOST_BARS = 80


class ElementOrders(BarChart):
    """A bar for each order that occurs; if they are too many, for each range between powers of ten."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Element orders", _MEANING, parent)
        self._bins: list[tuple[str, str, int]] = []
        self._axis_name = ""

    def show_counts(self, found: OrderCounts) -> None:
        is_binned = len(found.counts) > _MOST_BARS
        self._axis_name = "order, in a random sample" if found.is_sample else "order"
        self._bins = _by_digits(found) if is_binned else _one_each(found)
        total = counted(found.total, "random element" if found.is_sample else "element")
        caption = f"A sample of {total}." if found.is_sample else f"Exact: {total}."
        self.show_drawing(caption + (" Bars go by powers of ten." if is_binned else ""))

    def draw(self) -> None:
        heights = [count for _, _, count in self._bins]
        self.plot.getAxis("bottom").setLabel(self._axis_name, color=theme.colours().muted.name())
        self.draw_bars(heights, 0.76, margin=0.9 + max(0, 5 - len(heights)) / 2, top=1.15, ticks=3)

    def label_bars(self) -> None:
        if names := [name for name, _, _ in self._bins]:
            widest = max(map(self.fontMetrics().horizontalAdvance, names)) + 4
            step = ceil(widest * (len(names) + 1) / max(self.plot.vb.width(), 1))
            self.plot.getAxis("bottom").setTicks([list(enumerate(names, 1))[::step]])

    def describe_bar(self, number: int) -> str:
        if not 1 <= number <= len(self._bins):
            return ""
        _, orders, count = self._bins[number - 1]
        return f"{counted(count, 'element')} of order {orders}"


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


def on_paper(found: OrderCounts, parent: QWidget) -> Picture | None:
    plot = ElementOrders(parent)
    return photograph(plot, 260, lambda: plot.show_counts(found))
