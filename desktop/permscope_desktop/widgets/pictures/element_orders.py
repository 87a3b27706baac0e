"""How many elements have each order, as bars."""

from bisect import bisect_left
from math import ceil, log10
from operator import itemgetter
from typing import NamedTuple

import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QFontMetrics, QKeyEvent, QKeySequence, QPalette, QWheelEvent
from PySide6.QtWidgets import QApplication, QScrollBar, QVBoxLayout, QWidget

from permscope.numbers import decimal, rough, superscript
from permscope.structure.properties import OrderCounts
from permscope_desktop.compute.element_orders import tabulate_orders
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.copying import PLAIN, copy_text
from permscope_desktop.widgets.pictures.bars import BarChart, round_ticks
from permscope_desktop.widgets.pictures.paper import photograph

_TITLE = "Element orders"
_MEANING = "The order of an element is how often it must be repeated to give the identity."
_MOST_SAMPLED_BARS, _MOST_BARS = 80, 2_000
_WIDEST_RATIO = 5_000  # of the tallest bar to the shortest, on a plain scale
_LEAST_HEIGHT = 0.015  # of the tallest bar's
_HEADROOM = 1.12
_LABEL_GAP = 6
_COUNT = itemgetter(1)
_CHOOSING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)


class _OrderBar(NamedTuple):
    """`example` is one of the orders that it stands for, or 0 if it is empty."""

    label: str
    orders: str
    elements: int
    example: int


class ElementOrders(BarChart):
    """A bar for each order that occurs; if they are too many, for each range between powers of ten.

    Bars never get too narrow for their labels: they scroll instead, unless the chart `is_whole`.
    """

    order_chosen = Signal(object)

    def __init__(self, parent: QWidget | None = None, is_whole: bool = False) -> None:
        self._bins: list[_OrderBar] = []
        super().__init__(_TITLE, _MEANING, parent)
        self._found: OrderCounts | None = None
        self._is_whole, self._summary = is_whole, ""
        self.current = 0
        self._band = pg.BarGraphItem(x=[1], height=[0], width=1)
        self._band.setZValue(-1)
        self.plot.addItem(self._band)
        self.scroll_bar = QScrollBar(Qt.Orientation.Horizontal)
        self.scroll_bar.setAccessibleName("The orders in sight")
        self.scroll_bar.hide()
        layout = self.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.insertWidget(layout.indexOf(self.caption), self.scroll_bar)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.canvas.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.canvas.viewport().installEventFilter(self)
        self.scroll_bar.valueChanged.connect(self.label_bars)
        self.canvas.scene().sigMouseMoved.connect(self._hover)
        self.canvas.scene().sigMouseClicked.connect(self._click)

    def show_counts(self, found: OrderCounts, note: str = "") -> None:
        is_binned = len(found.counts) > (_MOST_SAMPLED_BARS if found.is_sample else _MOST_BARS)
        if found is not self._found:
            self._found = found
            self._bins = _by_digits(found) if is_binned else _one_each(found)
            self.scroll_bar.setValue(0)
        if found.is_sample:
            kind = f"A sample of {_elements(found.total, 'random element')}."
        else:
            kind = f"Exact: {_elements(found.total, max_digits=12)}."
        self._summary = f"{kind}{' Bars go by powers of ten.' * is_binned} {note}".strip()
        self.heading.setText(
            _TITLE + ", in a sample" * found.is_sample + " (log scale)" * self._is_logarithmic
        )
        self.current = 0
        self.caption.setMinimumHeight(0)
        self.show_drawing(self._summary)

    def show_message(self, text: str) -> None:
        self._found, self._bins, self.current = None, [], 0
        self.heading.setText(_TITLE)
        self.scroll_bar.hide()
        super().show_message(text)

    @property
    def _is_logarithmic(self) -> bool:
        counts = [bar.elements for bar in self._bins if bar.elements]
        return max(counts) > _WIDEST_RATIO * min(counts)

    def draw(self) -> None:
        counts = [bar.elements for bar in self._bins]
        heights, ticks = _logarithmic(counts) if self._is_logarithmic else _plain(counts)
        self.draw_bars(heights, 0.76, _HEADROOM, ticks)
        self._show_current()

    def label_bars(self) -> None:
        """Crowded labels stand in two lines, by turns."""
        if not self._bins:
            return
        count, room = len(self._bins), max(self.plot.vb.width(), 1)
        longest = max((bar.label for bar in self._bins), key=len)
        widest = QFontMetrics(fonts.scaled_font(0.9)).horizontalAdvance(longest) + _LABEL_GAP
        lines = 1 if widest * (count + 1) <= room else 2
        fitting = max(1, int(lines * room / widest) - 1)
        shown = count if self._is_whole else min(count, fitting)
        self.scroll_bar.setPageStep(shown)
        self.scroll_bar.setRange(0, count - shown)
        QTimer.singleShot(0, self, self._show_scroll_bar)
        first, step = self.scroll_bar.value() + 1, ceil(shown / fitting)
        margin = (step if lines == 2 else 0.9) + max(0, min(5, fitting) - count) / 2
        self.plot.setXRange(first - margin, first + shown - 1 + margin, padding=0)
        numbers = range(first, first + shown, step)
        axis = self.plot.getAxis("bottom")
        axis.setStyle(hideOverlappingLabels=False)
        axis.setTicks([[(n, "\n" * ((n - 1) // step % lines) + self._bins[n - 1].label) for n in numbers]])
        axis.setHeight(lines * self.fontMetrics().height() + 4)

    def _show_scroll_bar(self) -> None:
        """Not while the canvas is resized, or the plot would keep the height that the bar takes from it."""
        self.scroll_bar.setVisible(bool(self._bins) and self.scroll_bar.maximum() > 0)

    def describe_bar(self, number: int) -> str:
        if not (self._found and 1 <= number <= len(self._bins)):
            return ""
        bar, noun = self._bins[number - 1], "sampled element" if self._found.is_sample else "element"
        return f"{_elements(bar.elements, noun)} of order {bar.orders}"

    def _go_to(self, number: int) -> None:
        """To a bar, or with 0 to none."""
        if number != self.current:
            self.current = number
            self.caption.setMinimumHeight(self.caption.height())  # so that the bars stay where they are
            self._show_current()

    def _show_current(self) -> None:
        top = max(self.bars.opts["height"]) * _HEADROOM * bool(self.current)
        tint = theme.surface(QPalette.ColorRole.Accent)
        tint.setAlphaF(0.22)
        self._band.setOpts(x=[self.current], height=[top], brush=tint, pen=pg.mkPen(None))
        self.caption.setText(self.describe_bar(self.current) or self._summary)
        self.setAccessibleDescription(self.caption.text())

    def _bar_at(self, in_scene: QPointF) -> int:
        number: int = round(self.plot.vb.mapSceneToView(in_scene).x())
        return number if 0 < number - self.scroll_bar.value() <= self.scroll_bar.pageStep() else 0

    def _hover(self, in_scene: QPointF) -> None:
        if self._bins:
            self._go_to(self._bar_at(in_scene))

    def _click(self, event: MouseClickEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._hover(event.scenePos())
            self._choose()

    def _choose(self) -> None:
        if self.current and (order := self._bins[self.current - 1].example):
            self.order_chosen.emit(order)

    def _step_to(self, number: int) -> None:
        self._go_to(min(max(number, 1), len(self._bins)))
        bar = self.scroll_bar
        bar.setValue(min(max(bar.value(), self.current - bar.pageStep()), self.current - 1))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent) and self.scroll_bar.isVisible():
            QApplication.sendEvent(self.scroll_bar, event)
            return True
        if event.type() == QEvent.Type.Leave and self._bins:
            self._go_to(0)
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        here, page = self.current, self.scroll_bar.pageStep()
        goals: dict[int, int] = {
            Qt.Key.Key_Left: here - 1,
            Qt.Key.Key_Right: here + 1,
            Qt.Key.Key_PageUp: here - page,
            Qt.Key.Key_PageDown: here + page,
            Qt.Key.Key_Home: 1,
            Qt.Key.Key_End: len(self._bins),
        }
        if (found := self._found) is None:
            super().keyPressEvent(event)
        elif event.matches(QKeySequence.StandardKey.Copy):
            copy_text(self, PLAIN.name, lambda: tabulate_orders(found))
        elif event.key() in goals:
            self._step_to(goals[event.key()])
        elif event.key() in _CHOOSING and here:
            self._choose()
        elif event.key() in _CHOOSING:
            self._step_to(1)
        else:
            super().keyPressEvent(event)


def _elements(count: int, noun: str = "element", max_digits: int = 24) -> str:
    return f"{rough(count, max_digits)} {noun}{'s' * (count != 1)}"


def _plain(counts: list[int]) -> tuple[list[float], list[tuple[int, str]]]:
    """No bar is too low to be seen."""
    least = _LEAST_HEIGHT * max(counts)
    return [count and max(count, least) for count in counts], round_ticks(max(counts), 3)


def _logarithmic(counts: list[int]) -> tuple[list[float], list[tuple[float, str]]]:
    """The axis starts below 1, so that a single element has a bar."""
    top = log10(max(counts))
    foot = top / 12
    ticks = [(foot + exponent, _power(exponent)) for exponent, _ in round_ticks(int(top), 4)]
    return [count and foot + log10(count) for count in counts], ticks


def _one_each(found: OrderCounts) -> list[_OrderBar]:
    labels = (str(order) if order < 10**7 else rough(order, 7) for order, _ in found.counts)
    return [
        _OrderBar(label, rough(order), count, order)
        for label, (order, count) in zip(labels, found.counts, strict=True)
    ]


def _by_digits(found: OrderCounts) -> list[_OrderBar]:
    """A bar's example is its commonest order."""
    counts, bars = found.counts, []
    for digits in range(len(decimal(counts[0][0])) - 1, len(decimal(counts[-1][0]))):
        part = counts[bisect_left(counts, (10**digits, 0)) : bisect_left(counts, (10 ** (digits + 1), 0))]
        orders, example = (
            f"from {_power(digits)} to below {_power(digits + 1)}",
            max(part, key=_COUNT, default=(0, 0)),
        )
        bars.append(_OrderBar(_power(digits), orders, sum(map(_COUNT, part)), example[0]))
    return bars


def _power(exponent: int) -> str:
    return str(10**exponent) if exponent < 3 else f"10{superscript(exponent)}"


def on_paper(found: OrderCounts, parent: QWidget) -> Picture | None:
    plot = ElementOrders(parent, is_whole=True)
    return photograph(plot, 260, lambda: plot.show_counts(found))
