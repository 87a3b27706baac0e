"""A group's order as a headline."""

from PySide6.QtGui import QFontMetrics, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from permscope.numbers import grouped, rough, shortened
from permscope_desktop.widgets import fonts, terms
from permscope_desktop.widgets.copying import ValueLabel

_SCALES = (1.55, 1.35, 1.15, 1.0)


class OrderLabel(ValueLabel):
    """Shows all the digits in the largest type that has room for them, or else a shorter form."""

    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(name, parent=parent)
        self._forms = [""]
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(QFontMetrics(fonts.scaled_font(_SCALES[0])).height() + 2)

    def show_order(self, order: int) -> None:
        self._forms = [shortened(order), shortened(order, 18), rough(order, 9)]
        self.show_value(self._forms[0], order, f"{terms.ORDER}\n{grouped(order)}")
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """A label that is not on screen has no width to go by yet, and keeps the fullest form."""
        choices = [(text, fonts.scaled_font(scale)) for text in self._forms for scale in _SCALES]
        fitting = (c for c in choices if QFontMetrics(c[1]).horizontalAdvance(c[0]) < self.width())
        text, font = next(fitting, choices[-1]) if self.isVisible() else choices[0]
        tip = self.toolTip()
        self.setFont(font)
        self.setText(text)
        self.setToolTip(tip)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit()
