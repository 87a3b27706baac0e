"""The presentation as it was read, and words reduced in it."""

from random import getrandbits

from PySide6.QtWidgets import QPushButton

from permscope_desktop.compute.presented import limited
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation.card import Card, give_reply
from permscope_desktop.features.presentation.compute import Reply, random_word, reduce_word
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Field, Remark, caption, heading, row
from permscope_desktop.widgets.copying import CopyButton, ValueLabel
from permscope_desktop.widgets.plain import tooltip


class WordCard(Card):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._reduced: Channel[Reply] = context.channel()
        self._random: Channel[str] = context.channel()
        self.field = Field("A word", "a word to reduce")
        self.reduced = ValueLabel("The reduced word")
        self.reduced.setFont(fonts.mono_font())
        self.remark = Remark(limit=110)
        self.random_button = QPushButton("Random element")
        self.random_button.setToolTip(
            tooltip("A random element; uniform if the group is known to be finite.")
        )
        self.copy_button = CopyButton(
            "Copy presentation",
            "the presentation",
            lambda: presented.group.presentation if (presented := context.analysis.presented) else None,
        )
        asked = row(heading("Word"), (self.field, 1), caption("="), (self.reduced, 1))
        self._arrange(asked, row((self.remark, 1), self.random_button, self.copy_button))
        self.field.textEdited.connect(lambda text: self._write(word=text))
        self.random_button.clicked.connect(self._draw)
        self._reduced.changed.connect(self._show)
        self._random.changed.connect(self._take_random)
        context.changed.connect(self._refresh)

    def _draw(self) -> None:
        limit = self._context.document.state.coset_limit
        self._random.follow(self._analysis.verdict, limited, limit, random_word, getrandbits(64))

    def _take_random(self) -> None:
        if word := self._random.result:
            self._random.clear()
            self._context.document.change(State.with_random_word, word)
        elif self._random.error:
            self.remark.explain(self._random)

    def _refresh(self) -> None:
        word, verdict = self._sheet.word, self._analysis.verdict
        self.field.show_text(word)
        self.random_button.setEnabled(verdict.result is not None)
        if verdict.result is None:
            self._random.clear()
        self._ask(self._reduced, verdict, reduce_word, word, wanted=word.strip())
        self._show()

    def _show(self) -> None:
        text = self._reduced.result.text if self._reduced.result else ""
        self.reduced.show_value(clipped(text, 400), text)
        give_reply(self.remark, self._reduced, "Type a word in the generators to see its normal form.")
