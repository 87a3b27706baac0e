"""A word on either side of the inclusion of a subgroup that has new generators."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from permscope_desktop.document.presentation_entries import PresentationEntries
from permscope_desktop.features.presentation.card import give_reply
from permscope_desktop.features.presentation.compute import Reply
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import Field, Remark, caption, column, row


class InclusionFields(QWidget):
    edited = Signal(str, bool)
    """The text, and whether it is in the group's generators."""

    def __init__(self) -> None:
        super().__init__()
        self.inner = Field("A word in the new generators", "in the new generators")
        self.outer = Field("A word in the group's generators", "in the group's")
        self.remark = Remark(limit=110)
        self.setLayout(column(row(self.inner, caption("⇄"), self.outer), self.remark, spacing=4))
        self.inner.textEdited.connect(lambda text: self.edited.emit(text, False))
        self.outer.textEdited.connect(lambda text: self.edited.emit(text, True))

    def follow(self, sheet: PresentationEntries, channel: Channel[Reply]) -> None:
        typed, filled = (self.outer, self.inner) if sheet.rewriting else (self.inner, self.outer)
        typed.show_text(sheet.included)
        filled.show_text(channel.result.text if channel.result else "")
        give_reply(self.remark, channel, "Type a word on either side to map or lift it.")
