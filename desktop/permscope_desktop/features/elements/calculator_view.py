"""The calculator: any element in every form, its powers, and its products with a second."""

from functools import partial

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.calculator import (
    Calculation,
    PowerLines,
    calculate_alone,
    calculate_in,
    powers,
    powers_title,
    with_word,
)
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets.controls import Field, Remark, column, heading, link_button, row

_HINT = "Type any element as x, in the group or not: (1 3 4 5)(2 3 4), a^2*b, a^b, [a, b] or 1 2 3 / 2 3 1."
_FACTS = (("", ""), ("The element", "What x is, and what it makes with y."), ("", ""))
_POWERS = (("", ""), ("Powers", "The members of the cyclic subgroup that x generates."))


def _hint(found: Calculation) -> str:
    generators = found.explored.group.generators.values()
    start = "This is a generator." if found.x in generators else "This is an example."
    if (terms := found.explored.terms) is None:
        return f"{start} {_HINT}"
    more = "a sum" if terms.is_additive else "a product with * and ^"
    return f"{start} Type any element as x, the way the table shows it, or {more}."


class CalculatorView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._found: Channel[Calculation] = context.channel()
        self._spelt: Channel[Calculation] = context.channel()
        self._powers: Channel[PowerLines] = context.channel()
        self.first, self.second = Field("Element x", ""), Field("Element y", "optional")
        self._awaited: Calculation | None = None
        self.remark = Remark()
        self.longer_button = link_button("Look longer for a word", "In so large a group that takes a while.")
        self.longer_button.hide()
        self.longer_button.clicked.connect(self._look_longer)
        self.facts = LineTable(context, "About the element", _FACTS, wide=(1,))
        self.powers = LineTable(context, "Its powers", _POWERS, wide=(1,))
        fields = row(
            heading(
                "x", "Cycles, two-line notation, a word or the group's own terms, and any product of them."
            ),
            (self.first, 2),
            heading("y", "A second element, to multiply and conjugate by."),
            (self.second, 1),
        )
        remarks = row((self.remark, 1), self.longer_button)
        self.setLayout(column(fields, remarks, (row((self.facts, 2), (self.powers, 1)), 1)))
        for name, field in (("x", self.first), ("y", self.second)):
            field.textEdited.connect(partial(self._type, name))
        for channel in (self._found, self._spelt, self._powers):
            channel.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _type(self, name: str, text: str) -> None:
        self._document.change(State.with_elements, **{name: text})

    def _look_longer(self) -> None:
        self._awaited = self._found.result
        self._show()

    def _refresh(self) -> None:
        state = self._document.state
        x, y = state.node.elements.x, state.node.elements.y
        self.first.show_text(x)
        self.second.show_text(y)
        delay = TYPING_PAUSE if x or y else 0
        if self._analysis.proven.phase is Phase.IDLE:
            self._found.run(calculate_alone, state.right_to_left, x, y, delay=delay)
        else:
            self._found.follow(self._analysis.proven, calculate_in, x, y, delay=delay)
        self._show()

    def _show(self) -> None:
        self._spelt.follow(self._found, with_word, self._found.result is self._awaited)
        self.longer_button.setVisible(bool(self._spelt.result and self._spelt.result.can_look_longer))
        self._powers.follow(self._found, powers)
        found, is_busy = self._found.result, self._found.phase is Phase.BUSY
        self.facts.show_source(self._spelt.result or found, is_busy)
        self.powers.show_source(self._powers.result, self._powers.phase is Phase.BUSY)
        if lines := self._powers.result:
            self.powers.lines.set_title(1, powers_title(lines))
        if found is None:
            self.remark.explain(self._found)
        elif self._spelt.phase in (Phase.FAILED, Phase.CANCELLED):
            self.remark.explain(self._spelt)
        elif self.first.text().strip():
            self.remark.say(found.note)
        else:
            self.first.setPlaceholderText(clipped(found.line(0).values[1].text, 60))
            self.remark.say(f"{_hint(found)} {found.note}")
