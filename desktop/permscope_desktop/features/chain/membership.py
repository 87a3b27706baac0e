"""The membership test."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.chain.compute import Membership, check_membership
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel
from permscope_desktop.widgets.controls import Field, Remark, column, heading, row


class MembershipField(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._verdict: Channel[Membership] = context.channel()
        self.field = Field("Is it in the group?", "(1,2)(3,4)")
        self.remark = Remark()
        title = heading("Is it in the group?", "Sifting divides by one coset representative a level.")
        self.setLayout(column(row(title, (self.field, 1)), self.remark, spacing=4))
        self.field.textEdited.connect(lambda text: context.document.change(State.with_member, text))
        self._verdict.changed.connect(self._show)
        context.changed.connect(self._refresh)
        self._show()

    def _refresh(self) -> None:
        self.field.show_text(self._context.document.state.member)
        if text := self.field.text().strip():
            self._verdict.follow(self._analysis.proven, check_membership, text, delay=TYPING_PAUSE)
        else:
            self._verdict.clear()

    def _show(self) -> None:
        if verdict := self._verdict.result:
            self.remark.say(verdict.remark, "success" if verdict.is_member else "warning")
        else:
            self.remark.explain_own(
                self._verdict, "Type an element, a permutation or some moves, to sift through the chain."
            )
