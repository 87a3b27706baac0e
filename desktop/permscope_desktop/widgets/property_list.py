"""A card of facts about the current group, each found by a job of its own."""

from collections.abc import Callable
from functools import partial
from typing import Any, Literal, NamedTuple, TypeVar

from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton

from permscope.numbers import rough
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.properties import Property, Size
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Recipe
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.controls import caption, column, heading, link_button, row
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.name_label import FoundNameLabel
from permscope_desktop.widgets.plain import tooltip

T = TypeVar("T")

Side = Literal["left", "right"] | None
"""Two short answers may share a line."""

_UNKNOWN = "\N{EN DASH}"


class Abridged(NamedTuple):
    """An answer whose tooltip and copy say more than its line."""

    brief: str
    whole: str


class PropertyList(QFrame):
    """In a card that `is_narrow`, a subgroup's size stands under its name."""

    def __init__(self, context: Context, is_narrow: bool = False) -> None:
        super().__init__()
        self._context, self._is_narrow = context, is_narrow
        self.answers: dict[str, ValueLabel] = {}
        self.buttons: dict[str, QPushButton] = {}
        self.names: dict[str, FoundNameLabel] = {}
        self.setObjectName("card")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(12, 8, 8, 6)
        self._grid.setVerticalSpacing(1)
        self._grid.setHorizontalSpacing(10)
        self._grid.setColumnStretch(1, 1)
        self._top = row(heading("Properties", "They speak of the points that the group moves."), None)
        self._grid.addLayout(self._top, 0, 0, 1, -1)

    def link(self, text: str, meaning: str, go: Callable[[], object]) -> None:
        """A way to somewhere else, beside the heading."""
        self.buttons[text] = button = link_button(text, meaning)
        button.clicked.connect(lambda: go())
        self._top.addWidget(button)

    def job(self, work: Callable[..., T], *args: object) -> Channel[T]:
        """It has `work(proven, *args)` for the current group."""
        channel: Channel[T] = self._context.channel()
        self._context.changed.connect(lambda: channel.follow(self._context.analysis.proven, work, *args))
        return channel

    def ask(self, question: Property, side: Side = None) -> None:
        channel = self.job(answer_to, question)
        self.add(question.name, question.meaning, channel, lambda answer: answer, question.recipe, side=side)

    def add(
        self,
        name: str,
        meaning: str,
        channel: Channel[T],
        write: Callable[[T], str | Size | Abridged],
        recipe: Recipe | None = None,
        is_own: bool = True,
        side: Side = None,
    ) -> None:
        """Unless the channel `is_own`, another place says why it has stopped."""
        title, line = caption(name), self._grid.rowCount() - (side == "right")
        title.setToolTip(tooltip(meaning))
        self.answers[name] = answer = ValueLabel(name)
        button = self._button(name, recipe) if recipe else None
        if button and self._is_narrow:
            self._grid.addLayout(
                column(row(title, (self._name_label(name), 1), button), answer, spacing=0, top=2),
                line,
                0,
                1,
                2,
            )
        else:
            start = 2 * (side == "right")
            if button:
                cell = row(answer, (self._name_label(name), 1), column(None, button, None, spacing=0))
            else:
                cell = row((answer, 1))
            self._grid.addWidget(title, line, start)
            self._grid.addLayout(cell, line, start + 1, 1, 1 if side else -1)
            self._grid.setColumnStretch(start + 1, 1)
        self._grid.setRowStretch(line, int(not self._is_narrow))
        channel.changed.connect(partial(self._show, name, channel, write, is_own))

    def _name_label(self, name: str) -> FoundNameLabel:
        self.names[name] = label = FoundNameLabel(self._context, f"{name}: name")
        label.take_spare_room()
        return label

    def _button(self, name: str, recipe: Recipe) -> QPushButton:
        self.buttons[name] = button = link_button("Explore")
        button.setEnabled(False)
        button.setAccessibleName(f"Explore the {name.lower()}")
        button.clicked.connect(lambda: self._context.document.change(State.exploring, recipe))
        return button

    def _show(
        self, name: str, channel: Channel[Any], write: Callable[[Any], str | Size | Abridged], is_own: bool
    ) -> None:
        is_known, label = channel.result is not None, self.answers[name]
        unknown = channel.own_message if is_own or channel.working else ""
        answer = write(channel.result) if is_known else unknown or _UNKNOWN
        if isinstance(answer, Size):
            label.show_value(answer.text(partial(rough, max_digits=9)), answer.order, str(answer))
        elif isinstance(answer, Abridged):
            label.show_value(answer.brief, answer.whole, answer.whole)
        else:
            label.show_value(answer, answer)
        theme.set_tone(label, "" if is_known else "muted")
        if name in self.names:
            is_proper = isinstance(answer, Size) and 1 not in (answer.order, answer.index)
            self.names[name].show_group(answer.group if isinstance(answer, Size) and is_proper else None)
        if name in self.buttons:
            self.buttons[name].setEnabled(is_known)


def answer_to(proven: Proven, question: Property) -> str | Size:
    return question.answer(proven.explored.group)
