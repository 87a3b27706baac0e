"""The choice of the one element order whose classes are shown."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QComboBox, QStyle, QStyleOptionComboBox, QStylePainter

from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.plain import tooltip


class OrderBox(QComboBox):
    """Its list has a line on each order. Closed, it shows what stands before the colon."""

    order_chosen = Signal(object)
    """0 stands for all."""

    def __init__(self) -> None:
        super().__init__()
        self._choices: list[tuple[int, str]] = []
        self.setAccessibleName("The element order on show")
        self.setToolTip(tooltip("Show only the classes whose elements have one order."))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(12)
        self.setMaxVisibleItems(20)
        self.setStyleSheet("QComboBox { combobox-popup: 0; }")  # a list that scrolls
        self.view().setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.activated.connect(lambda place: self.order_chosen.emit(self._choices[place][0]))

    def offer(self, lines: Mapping[int, str], order: int) -> None:
        choices = [(0, "All orders"), *lines.items()]
        if choices != self._choices:
            self._choices = choices
            self.clear()
            self.addItems([line for _, line in choices])
            longest = max((line for _, line in choices), key=len)
            self.view().setMinimumWidth(self.fontMetrics().horizontalAdvance(longest) + fonts.scaled(40))
        self.setCurrentIndex([each for each, _ in choices].index(order))
        self.setEnabled(bool(lines))

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        option.currentText = option.currentText.partition(":")[0]
        painter = QStylePainter(self)
        painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
