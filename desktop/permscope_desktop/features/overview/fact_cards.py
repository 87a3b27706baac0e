"""The cards that say what the group is, and what is true of it."""

from PySide6.QtWidgets import QFrame

from permscope.formats.structure_text import yes_or_no
from permscope.numbers import rough
from permscope.structure.properties import OrderCounts, is_solvable
from permscope.structure.splits import Factor
from permscope.structure.tree import decompose
from permscope_desktop.compute.automorphism_counts import AUT, MEANINGS, count_if_quick
from permscope_desktop.compute.element_orders import count_orders
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.point_meanings import book_points
from permscope_desktop.compute.properties import PROPERTIES, SOLVABLE, Size
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.recipes import ALL_AUTOMORPHISMS, Points
from permscope_desktop.document.state import State
from permscope_desktop.features.overview.compute.facts import (
    SEARCH_SECONDS,
    describe_cyclic,
    describe_nilpotent,
    list_factors,
    list_orders,
)
from permscope_desktop.features.overview.compute.identity import (
    Portrait,
    judge_strength,
    portray,
)
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Remark, column
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.plain import tooltip
from permscope_desktop.widgets.property_list import Abridged, PropertyList, answer_to

_LINES = 6
_STRONG = "Generators are strong if those that fix the first points of a base generate their stabiliser."


class IdentityCard(QFrame):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._portrait: Channel[Portrait] = context.channel()
        self._strength: Channel[str] = context.channel()
        self.title = ValueLabel("The group")
        self.title.setFont(fonts.scaled_font(bold=True))
        self.generators = [ValueLabel(f"Generator {number + 1}") for number in range(_LINES)]
        for line in self.generators:
            line.setFont(fonts.mono_font())
        self.points, self.strength = Remark(), Remark()
        layout = column(
            self.title, column(*self.generators, spacing=0), self.points, self.strength, spacing=4
        )
        layout.setContentsMargins(12, 8, 10, 8)
        self.setObjectName("card")
        self.setLayout(layout)
        self.strength.hide()
        self._portrait.changed.connect(self._show_portrait)
        self._strength.changed.connect(self._show_strength)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        analysis, state = self._analysis, self._context.document.state
        points_are = book_points(analysis.source.value, state.route)
        self._portrait.follow(analysis.current, portray, points_are)
        if (
            points_are and not state.node.base
        ):  # the generators are not the person's, nor a beginner's concern
            self._strength.clear()
        else:
            self._strength.follow(analysis.proven, _strength, state.node.base)
        name, proven = analysis.step_name(state.route), analysis.proven.result
        title = f"{name}, of order {rough(proven.summary.order, 21)}" if proven else name
        self.title.show_value(title, title)

    def _show_portrait(self) -> None:
        portrait = self._portrait.result
        lines = portrait.generators if portrait else ()
        for place, label in enumerate(self.generators):
            shown = lines[place:] if place == _LINES - 1 else lines[place : place + 1]
            label.show_value(",  ".join(shown), "\n".join(shown), "\n".join(shown))
            label.setVisible(bool(shown))
        self.points.say(portrait.points_are if portrait else self._portrait.own_message, "")

    def _show_strength(self) -> None:
        self.strength.say(self._strength.result or self._strength.own_message)
        self.strength.setVisible(bool(self.strength.text()))
        self.strength.setToolTip(self.strength.toolTip() or tooltip(_STRONG))


class MainProperties(PropertyList):
    def __init__(self, context: Context, orders: Channel[OrderCounts]) -> None:
        super().__init__(context)
        self.link("Classes", "The conjugacy classes, their sizes and their centralisers.", self._show_classes)
        self.link("Subgroups", "The subgroups and their lattice.", self._show_subgroups)
        known, factors = {each.name: each for each in PROPERTIES}, self.job(_factors)
        self.add("Cyclic", "The powers of one element are the whole group.", self.job(_cyclic), str)
        self.ask(known["Abelian"], "left")
        meaning = "Its lower central series reaches the identity. The class is the number of steps."
        self.add("Nilpotent", meaning, self.job(_nilpotent), str, side="right")
        self.add("Solvable", SOLVABLE, factors, lambda found: yes_or_no(is_solvable(found)), side="left")
        meaning = "It has just two normal subgroups: itself and the trivial one."
        self.add("Simple", meaning, factors, lambda found: yes_or_no(len(found) == 1), side="right")
        derived = self.job(answer_to, known["Derived subgroup"])
        self.add("Perfect", "It is its own derived subgroup.", derived, _perfect, side="left")
        self.ask(known["Primitive"], "right")
        for name in ("Transitive", "Centre"):
            self.ask(known[name])
        question = known["Derived subgroup"]
        self.add(question.name, question.meaning, derived, lambda size: size, question.recipe)
        self.add("Automorphisms", MEANINGS[AUT], self.job(_automorphisms), str, ALL_AUTOMORPHISMS)
        meaning = "The simple groups that it is built from, and in brackets how often each occurs."
        self.add("Composition factors", meaning, factors, list_factors)
        meaning = "The orders that its elements have, and in brackets how many have each."
        self.add("Element orders", meaning, orders, _abridged, is_own=False)

    def _show_classes(self) -> None:
        self._context.document.change(State.choosing_in_elements, view="Classes", class_order=0)
        self._context.topic_wanted.emit(Topic.ELEMENTS)

    def _show_subgroups(self) -> None:
        self._context.topic_wanted.emit(Topic.SUBGROUPS)


def _strength(proven: Proven, base: Points) -> str:
    return judge_strength(proven.explored.group, base)


def _cyclic(proven: Proven) -> str:
    return describe_cyclic(proven.explored)


def _automorphisms(proven: Proven) -> str:
    tally = count_if_quick(proven.explored.group, SEARCH_SECONDS)
    return tally.split if tally else "see the list on the left"


def _factors(proven: Proven) -> tuple[Factor, ...]:
    return decompose(proven.explored.group).factors


def _perfect(derived: str | Size) -> str:
    return yes_or_no(isinstance(derived, Size) and derived.index == 1)


def _nilpotent(proven: Proven) -> str:
    return describe_nilpotent(proven.explored.group)


def _abridged(found: OrderCounts) -> Abridged:
    return Abridged(list_orders(found), count_orders(found))
