"""The kernel and the image in one line, for the views that do not show their cards."""

from PySide6.QtWidgets import QWidget

from permscope.numbers import rough
from permscope_desktop.compute.group_names import in_full, name_tip
from permscope_desktop.current.context import Context
from permscope_desktop.widgets import fonts, terms, theme
from permscope_desktop.widgets.controls import link_button, row
from permscope_desktop.widgets.copying import ValueLabel, as_shown

_MEANINGS = {"kernel": terms.KERNEL, "image": terms.IMAGE}


class GroupBrief(QWidget):
    """The `role` is "kernel" or "image"."""

    def __init__(self, context: Context, role: str) -> None:
        super().__init__()
        self._analysis, self._role = context.analysis, role
        self.label = ValueLabel(f"The {role}, in short")
        self.label.setFont(fonts.scaled_font(bold=True))
        theme.set_tone(self.label, role)
        self.explore_button = link_button(
            "Explore", f"Make the {role} the current group, to take it apart in turn."
        )
        self.explore_button.setAccessibleName(f"Explore the {role}")
        self.setLayout(row(self.label, self.explore_button, spacing=2))
        context.changed.connect(self._refresh)
        self._analysis.names.changed.connect(self._refresh)

    def _refresh(self) -> None:
        result = self._analysis.map.result
        self.setEnabled(result is not None)
        if result is not None:
            summary, name = getattr(result, self._role), getattr(self._analysis.names, self._role).result
            called = f" {in_full(name)}," if in_full(name) and summary.order > 1 else ":"
            text = f"{self._role.capitalize()}{called} order {rough(summary.order, 9)}"
            tip = "\n".join([text, _MEANINGS[self._role], name_tip(name)]).strip()
            self.label.show_value(text, as_shown(summary.group, summary.writer), tip)
