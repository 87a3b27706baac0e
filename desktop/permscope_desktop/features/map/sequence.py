"""The line that tells a map in short: kernel ↪ group ↠ image."""

from PySide6.QtWidgets import QWidget

from permscope.numbers import rough
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.current.context import Context
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import caption, row
from permscope_desktop.widgets.plain import ElidedLabel, tooltip

_INTO = "The kernel is a normal subgroup: the elements that map to the identity."
_ONTO = "The group maps onto the image. Its order is the kernel's times the image's."


class ExactSequence(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self.terms = {role: ElidedLabel() for role in ("kernel", "group", "image")}
        for role, term in self.terms.items():
            theme.set_tone(term, role)
        into, onto = caption("↪"), caption("↠")
        for arrow, meaning in ((into, _INTO), (onto, _ONTO)):
            arrow.setToolTip(tooltip(meaning))
            arrow.setFont(fonts.scaled_font(1.3))
        kernel, group, image = self.terms.values()
        self.setLayout(row(kernel, into, group, onto, image))
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        result = self._analysis.map.result
        self.setEnabled(result is not None)
        if result is not None:
            self._show(result)

    def _show(self, result: MapSummary) -> None:
        summaries = (result.kernel, result.source, result.image)
        for (role, term), summary in zip(self.terms.items(), summaries, strict=True):
            term.setText(f"{role} {rough(summary.order, 21)}")
