"""The bars of the current group's element orders, each of which leads to an example."""

from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtWidgets import QStackedWidget

from permscope.errors import LimitReached
from permscope.numbers import rough
from permscope.structure.properties import OrderCounts, element_of_order
from permscope_desktop.compute.element_orders import (
    are_orders_known,
    best_orders,
    first_orders,
    require_classes,
)
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.patience import within
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel, Phase

if TYPE_CHECKING:
    from permscope_desktop.widgets.pictures.element_orders import ElementOrders

_CLICK = "Click a bar for an example."
_CLASS_SECONDS = 3.0


class _OrderExample(NamedTuple):
    """Without a `selection` it is to be found among the classes."""

    order: int
    selection: Selection | None = None
    text: str = ""


class OrderCard(QStackedWidget):
    """A listing or a sample shows first. Then `best` gives the exact counts this many `seconds`.

    `advice` stands under a sample that stays. Plots are slow to import, so the chart is made when needed.
    """

    def __init__(self, context: Context, seconds: float, advice: str) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._seconds, self._advice = seconds, advice
        self._first: Channel[OrderCounts] = context.channel()
        self.best: Channel[OrderCounts] = context.channel()
        self._example: Channel[_OrderExample] = context.channel()
        self._first.changed.connect(self._refresh)
        self.best.changed.connect(self._show)
        self._example.changed.connect(self._show_example)
        context.changed.connect(self._refresh)

    @cached_property
    def chart(self) -> "ElementOrders":
        from permscope_desktop.widgets.pictures.element_orders import ElementOrders

        self.addWidget(chart := ElementOrders(self))
        chart.order_chosen.connect(self._choose)
        return chart

    @property
    def _counts(self) -> OrderCounts | None:
        return self.best.result or self._first.result

    def _refresh(self) -> None:
        """Another view may have found the classes since."""
        proven = self._analysis.proven
        self._first.follow(proven, _first)
        if proven.result is None or self._first.result is None:
            self._example.clear()
            self.best.share_fate(self._first)
        else:
            group = proven.result.explored.group
            self.best.run(best_orders, group, self._seconds)
            if self.best.result and self.best.result.is_sample and are_orders_known(group):
                self.best.retry()

    def _show(self) -> None:
        if counts := self._counts:
            self.chart.show_counts(counts, self._note(counts))
        elif self.count():
            self.chart.show_message(self._first.own_message)

    def _note(self, counts: OrderCounts) -> str:
        if self._example.message:
            return self._example.message
        if not counts.is_sample:
            return _CLICK
        if self.best.phase is Phase.BUSY:
            return "Looking for the exact counts…"
        return self.best.message or f"{self._advice} {_CLICK}"

    def _choose(self, order: int) -> None:
        if (counts := self._counts) and (proven := self._analysis.proven.result):
            self._example.run(_find_example, proven.explored, order, counts.is_sample)

    def _show_example(self) -> None:
        """The Classes view selects the first class that it is left with."""
        if (found := self._example.result) is None:
            self._show()
            return
        self._example.clear()
        self._analysis.select(found.selection)
        if found.selection is None:
            self._turn_to(view="Classes", class_order=found.order, class_of="")
        else:
            self._turn_to(view="Calculator", x=found.text)

    def _turn_to(self, **entries: object) -> None:
        self._context.document.change(State.choosing_in_elements, **entries)
        self._context.topic_wanted.emit(Topic.ELEMENTS)


def _first(proven: Proven) -> OrderCounts:
    return first_orders(proven.explored.group)


def _find_example(explored: Explored, order: int, is_sampled: bool) -> _OrderExample:
    if not is_sampled:
        with suppress(LimitReached):
            within(_CLASS_SECONDS, require_classes, explored.group)
            return _OrderExample(order)
    element = element_of_order(explored.group, order)
    selection = Selection(f"An element of order {rough(order)}", element, explored.geometry)
    return _OrderExample(order, selection, explored.writer.without_words.write(element))
