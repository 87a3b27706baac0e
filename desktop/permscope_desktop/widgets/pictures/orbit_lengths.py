"""The lengths of the basic orbits down a stabiliser chain, as bars."""

import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from permscope.numbers import grouped, rough
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, terms, theme
from permscope_desktop.widgets.pictures.bars import BarChart, round_ticks
from permscope_desktop.widgets.pictures.paper import photograph

_SEPARATE_BARS = 60
_HEADROOM = 1.18


class OrbitLengths(BarChart):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Basic orbit lengths", terms.BASIC_ORBIT, parent)
        self._summary: GroupSummary | None = None
        self._figures: list[pg.TextItem] = []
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
        width = 0.72 if len(lengths) <= _SEPARATE_BARS else 1
        margin = 0.6 + max(0, 6 - len(lengths)) / 2
        self.plot.setXRange(1 - margin, len(lengths) + margin, padding=0)
        self.draw_bars(lengths, width, _HEADROOM, round_ticks(max(lengths), 4))

    def label_bars(self) -> None:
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

    def describe_bar(self, number: int) -> str:
        if not (self._summary and 1 <= number <= len(self._summary.base)):
            return ""
        point, length = self._summary.base[number - 1], self._summary.orbit_lengths[number - 1]
        return f"Level {number}: base point {point}, basic orbit of {counted(length, 'point')}"


def on_paper(summary: GroupSummary, parent: QWidget) -> Picture | None:
    plot = OrbitLengths(parent)
    return photograph(plot, 300, lambda: plot.show_summary(summary))
