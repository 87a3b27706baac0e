"""The stabiliser chain of the current group, on a base of one's choice."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Points, Stabiliser
from permscope_desktop.document.state import State
from permscope_desktop.features.chain.base_picker import BasePicker
from permscope_desktop.features.chain.compute import on_base
from permscope_desktop.features.chain.membership import MembershipField
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.card_link import CardLink
from permscope_desktop.widgets.controls import NO_GROUP, column, row
from permscope_desktop.widgets.group_view import GroupView
from permscope_desktop.widgets.pictures.orbit_lengths import OrbitLengths


class ChainTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._summary: Channel[GroupSummary] = context.channel()
        self._plot = OrbitLengths(self)
        self.base = BasePicker(context)
        self.view = GroupView("Group", "group", self)
        self.membership = MembershipField(context)
        cards = row((self.view, 3), (self._plot, 2), spacing=10)
        self.setLayout(column(self.base, (cards, 1), self.membership, spacing=8))
        CardLink(self.view, context, self._image)
        self.view.stabiliser_requested.connect(self._explore)
        self._summary.changed.connect(self._show)
        context.changed.connect(self._refresh)
        self._show()

    def _image(self) -> GroupSummary | None:
        mapped = self._analysis.map.result
        return mapped.image if mapped and self._summary.result else None

    def _explore(self, points: Points) -> None:
        if self._summary.result is not None:
            self._context.document.change(State.exploring, Stabiliser(tuple(points)))

    def _refresh(self) -> None:
        mapped = self._analysis.map.result
        base = self._context.document.state.node.base
        self._summary.follow(self._analysis.proven, on_base, base, mapped)

    def _show(self) -> None:
        summary, busy = self._summary.result, self._summary.phase is Phase.BUSY
        if summary is not None:
            self.view.show_summary(summary)
            self._plot.show_summary(summary)
        elif not busy or self.view.summary is None:
            self.view.show_message(self._summary.message or NO_GROUP)
            self._plot.show_message("")
        self.view.set_stale(busy)
