"""The picked map: its picture, and its kernel and its image side by side."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QStackedWidget, QWidget

from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Image, Kernel, Points, Stabiliser
from permscope_desktop.document.state import State
from permscope_desktop.features.map.compute.translation import with_partners
from permscope_desktop.features.map.sequence import ExactSequence
from permscope_desktop.features.map.two_way import TwoWayField
from permscope_desktop.features.map.views import MapViews
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.block_legend import BlockLegend
from permscope_desktop.widgets.card_link import CardLink
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, row
from permscope_desktop.widgets.copying import CopyButton, Remarked, ValueLabel
from permscope_desktop.widgets.group_view import GroupView

_NO_PICK = (
    "Choose a map on the left to see its kernel and image.\n"
    "Tick an orbit, pick a block system, or type a partition, generator images or a new action.\n\n"
    "The Chain tab shows the group itself and its stabilisers."
)


class MapTab(QStackedWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._shown: MapSummary | None = None
        self._paired: Channel[tuple[GroupSummary, GroupSummary]] = context.channel()
        self._title = ValueLabel("The map")
        self.copy_button = CopyButton("Copy map", "the map", lambda: self._title.subject)
        self.sequence = ExactSequence(context)
        self.kernel = GroupView("Kernel", "kernel", self)
        self.image = GroupView("Image", "image", self)
        self.legend = BlockLegend("The image's points\nare blocks", context.analysis)
        self.remark = Remark()
        self.two_way = TwoWayField(context)
        self.notice = Remark(limit=1500)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._results, self._notice_card = QWidget(), QFrame()
        cards = QWidget()
        cards.setLayout(column(row((self.kernel, 1), (self.image, 1), spacing=10), top=8))
        self.views = MapViews(context, cards)
        self._results.setLayout(
            column(self._sequence(), self.remark, (self.views, 1), self.legend, self.two_way, spacing=6)
        )
        self._notice_card.setObjectName("card")
        self._notice_card.setLayout(column(self.notice))
        self.notice.setMargin(40)
        self.addWidget(self._notice_card)
        self.addWidget(self._results)
        for view, recipe in ((self.kernel, Kernel), (self.image, Image)):
            view.explore_requested.connect(partial(self._explore, recipe))
            view.stabiliser_requested.connect(partial(self._explore, recipe))
        self.views.kernel.explore_button.clicked.connect(lambda: self._explore(Kernel))
        self.views.image.explore_button.clicked.connect(lambda: self._explore(Image))
        CardLink(self.kernel, context)
        CardLink(self.image, context, lambda: self._shown.source if self._shown else None)
        self._paired.changed.connect(self._show_pairs)
        context.changed.connect(self._refresh)

    def _sequence(self) -> QWidget:
        self._title.setFont(fonts.scaled_font(bold=True))
        line = QWidget()
        line.setLayout(row(self._title, self.copy_button, None, self.sequence))
        return line

    def _explore(self, recipe: type[Kernel | Image], points: Points = ()) -> None:
        if result := self._analysis.map.result:
            further = [Stabiliser(tuple(points))] if points else []
            self._context.document.change(State.exploring, recipe(result.picked.pick), *further)

    def _refresh(self) -> None:
        channel = self._analysis.map
        if channel.result is not None:
            self._show(channel.result)
        elif channel.phase is not Phase.BUSY or self.currentWidget() is self._notice_card:
            current = self._analysis.current
            self.notice.explain(
                channel if current.result else current, _NO_PICK if current.result else NO_GROUP
            )
            self.setCurrentWidget(self._notice_card)
        for view in (self.kernel, self.image):
            view.set_stale(channel.result is None)
        for term in (self._title, self.copy_button, self.remark):
            term.setEnabled(channel.result is not None)
        self._paired.follow(channel, with_partners)

    def _show_pairs(self) -> None:
        """Lifting takes a while in a large group, so the cards do not wait for it."""
        if paired := self._paired.result:
            self.kernel.show_generators(paired[0])
            self.image.show_generators(paired[1])

    def _show(self, result: MapSummary) -> None:
        self.views.follow()
        self.setCurrentWidget(self._results)
        if result is self._shown:
            return
        self._shown = result
        self._title.show_value(result.picked.title, map_subject(result))
        self.remark.say(result.picked.remark)
        self.remark.setVisible(bool(result.picked.remark))
        self.kernel.show_summary(result.kernel)
        self.image.show_summary(result.image)
        self.legend.show_blocks(result.picked.blocks, result.image.geometry)


def map_subject(result: MapSummary) -> Remarked:
    """The map as it is copied: under its title, and the block that each point of the image stands for."""

    def remarks() -> Iterator[str]:
        yield result.picked.title
        for number, block in enumerate(result.picked.blocks, 1):
            yield f"Point {number} of the image is the block {{{', '.join(map(str, block))}}}"

    return Remarked(result.picked.phi, remarks)
