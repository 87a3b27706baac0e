"""A picture of the group. Plots are slow to import, so none is made before there is something to draw."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedWidget

from permscope_desktop.compute.cayley.graph import CayleyLayout, lay_out_cayley
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.current.context import Context
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.pictures.card import PictureCard

if TYPE_CHECKING:
    from permscope_desktop.widgets.pictures.cayley.graph import CayleyGraph
    from permscope_desktop.widgets.pictures.orbit_lengths import OrbitLengths

_MOST_NODES = 60  # more cannot be told apart in a quarter of the window
_MOST_LABELLED = 24
_CROWDED = "Point at a node for its name, or scroll to zoom."
_MOST_ARROWS = 64
_MOST_POINTS = 5_000


class GroupPicture(QStackedWidget):
    """The Cayley graph of a small group, and the basic orbits of any other."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._subject: Channel[CayleyLayout | GroupSummary] = context.channel()
        self._subject.changed.connect(self._show)
        context.changed.connect(lambda: self._subject.follow(context.analysis.proven, _subject))

    @cached_property
    def graph(self) -> "CayleyGraph":
        from permscope_desktop.widgets.pictures.cayley.graph import CayleyGraph

        self.addWidget(plot := CayleyGraph(self, has_legend_above=True))
        return plot

    @cached_property
    def lengths(self) -> "OrbitLengths":
        from permscope_desktop.widgets.pictures.orbit_lengths import OrbitLengths

        self.addWidget(plot := OrbitLengths(self))
        return plot

    def _show(self) -> None:
        subject = self._subject.result
        if isinstance(subject, CayleyLayout):
            self.setCurrentWidget(self.graph)
            self.graph.show_layout(subject)
        elif subject is not None:
            self.setCurrentWidget(self.lengths)
            self.lengths.show_summary(subject)
        elif isinstance(card := self.currentWidget(), PictureCard):
            card.show_message(self._subject.own_message)


def _subject(proven: Proven) -> CayleyLayout | GroupSummary:
    """The arrows are the generators that stand beside the picture, unless they would make a tangle."""
    group = proven.explored.group
    if proven.summary.order > _MOST_NODES or group.degree > _MOST_POINTS:
        return proven.summary
    own = list(group.generators.values())
    is_clear = len(own) <= 3 and len(own) * proven.summary.order <= _MOST_ARROWS
    layout = lay_out_cayley(proven.explored, own if is_clear else None)
    return replace(layout, caption=_CROWDED) if proven.summary.order > _MOST_LABELLED else layout
