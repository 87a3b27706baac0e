"""The line that tells a map in short: kernel ↪ group ↠ image."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from permscope.numbers import rough
from permscope_desktop.compute.group_names import in_full, name_tip
from permscope_desktop.current.context import Context
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import caption, row
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.plain import tooltip

if TYPE_CHECKING:
    from permscope.naming.names import GroupName

_INTO = "The kernel is a normal subgroup: the elements that map to the identity."
_ONTO = "The group maps onto the image. Its order is the kernel's times the image's."
_LONGEST_NAME = 32  # letters; three longer ones would leave the map's title no room


class ExactSequence(QWidget):
    """Each term is its name, or its order while it has none that fits."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self.terms = {role: ValueLabel(f"The {role} in short") for role in ("kernel", "group", "image")}
        for role, term in self.terms.items():
            theme.set_tone(term, role)
        into, onto = caption("↪"), caption("↠")
        for arrow, meaning in ((into, _INTO), (onto, _ONTO)):
            arrow.setToolTip(tooltip(meaning))
            arrow.setFont(fonts.scaled_font(1.3))
        kernel, group, image = self.terms.values()
        self.setLayout(row(kernel, into, group, onto, image))
        context.changed.connect(self._refresh)
        self._analysis.names.changed.connect(self._refresh)

    def _refresh(self) -> None:
        result, names = self._analysis.map.result, self._analysis.names
        self.setEnabled(result is not None)
        if result is not None:
            self._show("kernel", result.kernel.order, names.kernel.result)
            self._show("group", result.source.order, names.group.result)
            self._show("image", result.image.order, names.image.result)

    def _show(self, role: str, order: int, name: "GroupName | None") -> None:
        tip = f"The {role}, of order {rough(order, 21)}\n{name_tip(name)}".strip()
        if name and 0 < len(text := in_full(name)) <= _LONGEST_NAME:
            self.terms[role].show_value(text, name.plain or text, tip)
        else:
            self.terms[role].show_value(f"{role} {rough(order, 21)}", order, tip)
