"""The card that says what the group is called."""

from PySide6.QtWidgets import QFrame, QSizePolicy

from permscope_desktop.compute.group_names import other_names
from permscope_desktop.current.context import Context
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import column, row
from permscope_desktop.widgets.name_label import NO_NAME, NameLabel
from permscope_desktop.widgets.plain import ElidedLabel


class NameCard(QFrame):
    """It has the same height before the name is found."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._names = context.analysis.names
        self.name = NameLabel("The group's name", prefix="")
        self.name.setFont(fonts.scaled_font(1.5, bold=True))
        self.name.setMaximumWidth(fonts.scaled(440))
        self.meaning, self.others = ElidedLabel(), ElidedLabel()
        theme.set_tone(self.others, "muted")
        for line in (self.meaning, self.others):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = row(self.name, (column(self.meaning, self.others, spacing=0), 1), spacing=14)
        layout.setContentsMargins(12, 3, 10, 3)
        self.setObjectName("card")
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setMinimumHeight(2 * self.fontMetrics().height() + 10)
        self._names.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        channel = self._names.group
        name = channel.result
        self.name.show_name(name)
        self.name.setVisible(bool(self.name.text()))
        unknown = {Phase.DONE: NO_NAME, Phase.BUSY: "Looking for its name…"}.get(
            channel.phase, channel.message
        )
        self.meaning.setText(name.meaning if name else unknown)
        theme.set_tone(self.meaning, "" if name else "muted")
        self.others.setText(other_names(name) if name else "")
        self.others.setVisible(bool(self.others.text()))
