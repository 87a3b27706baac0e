"""Two cards on the current group as a whole: its properties, and the links between its orbits."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton, QScrollArea

from permscope.chains.group import PermGroup
from permscope.formats.structure_text import yes_or_no
from permscope.numbers import rough
from permscope.structure.properties import is_solvable
from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.structure.compute.parts import Structure
from permscope_desktop.features.structure.compute.properties import PROPERTIES, Property, Size, link_sentences
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.controls import Remark, caption, column, heading, link_button, row
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.plain import tooltip

T = TypeVar("T")

_UNKNOWN = "\N{EN DASH}"


class PropertiesCard(QFrame):
    def __init__(self, context: Context, structure: Channel[Structure]) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self.answers: dict[str, ValueLabel] = {}
        self.buttons: dict[str, QPushButton] = {}
        self._channels: dict[Property, Channel[str | Size]] = {q: context.channel() for q in PROPERTIES}
        self.setObjectName("card")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(12, 8, 8, 6)
        self._grid.setVerticalSpacing(1)
        self._grid.setHorizontalSpacing(16)
        self._grid.setColumnStretch(1, 1)
        self._grid.addWidget(heading("Properties", "They speak of the points that the group moves."), 0, 0)
        self._add("Solvable", "Every composition factor is cyclic.", structure, _solvable)
        for question, channel in self._channels.items():
            self._add(question.name, question.meaning, channel, lambda answer: answer, self._button(question))
        context.changed.connect(self._refresh)

    def _add(
        self,
        name: str,
        meaning: str,
        channel: Channel[T],
        write: Callable[[T], str | Size],
        button: QPushButton | None = None,
    ) -> None:
        title, line = caption(name), self._grid.rowCount()
        title.setToolTip(tooltip(meaning))
        self.answers[name] = answer = ValueLabel(name)
        if button is None:
            self._grid.addWidget(title, line, 0)
            self._grid.addWidget(answer, line, 1)
        else:
            self._grid.addLayout(column(row(title, None, button), answer, spacing=0, top=2), line, 0, 1, 2)
        channel.changed.connect(partial(self._show, name, channel, write))

    def _button(self, question: Property) -> QPushButton | None:
        if (recipe := question.recipe) is None:
            return None
        self.buttons[question.name] = button = link_button("Explore")
        button.setEnabled(False)
        button.setAccessibleName(f"Explore the {question.name.lower()}")
        button.clicked.connect(lambda: self._context.document.change(State.exploring, recipe))
        return button

    def _refresh(self) -> None:
        for question, channel in self._channels.items():
            channel.follow(self._analysis.proven, _ask, question.answer)

    def _show(self, name: str, channel: Channel[Any], write: Callable[[Any], str | Size]) -> None:
        is_known = channel.result is not None
        unknown = channel.own_message if channel in self._channels.values() or channel.working else ""
        answer = write(channel.result) if is_known else unknown or _UNKNOWN
        if isinstance(answer, Size):
            brief = answer.text(partial(rough, max_digits=9))
            self.answers[name].show_value(brief, answer.order, str(answer))
        else:
            self.answers[name].show_value(answer, answer)
        theme.set_tone(self.answers[name], "" if is_known else "muted")
        if name in self.buttons:
            self.buttons[name].setEnabled(is_known)


class LinksCard(QFrame):
    """It shows only for a group with several orbits."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._sentences: Channel[tuple[str, ...]] = context.channel()
        self.text = Remark(limit=20_000)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setAccessibleName("How the orbits are linked")
        area.setWidget(self.text)
        area.setMinimumHeight(6 * self.fontMetrics().height())
        for widget in (area.viewport(), self.text):
            widget.setAutoFillBackground(False)
        meaning = "What an element does to one orbit can limit what it does to another."
        layout = column(heading(area.accessibleName(), meaning), area, spacing=3)
        layout.setContentsMargins(12, 8, 4, 6)
        self.setObjectName("card")
        self.setLayout(layout)
        self.hide()
        self._sentences.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._sentences.follow(self._analysis.proven, _links)

    def _show(self) -> None:
        channel = self._sentences
        if channel.result is None:
            self.text.explain(channel)
        else:
            self.text.say("\n".join(channel.result), "")
        if channel.phase is not Phase.BUSY:
            self.setVisible(channel.requested and channel.result != ())


def _ask(proven: Proven, answer: Callable[[PermGroup], T]) -> T:
    return answer(proven.explored.group)


def _links(proven: Proven) -> tuple[str, ...]:
    return link_sentences(proven.explored.group, proven.explored.geometry)


def _solvable(structure: Structure) -> str:
    return yes_or_no(is_solvable(structure.top.factors))
