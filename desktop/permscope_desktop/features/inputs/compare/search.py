"""The jobs behind the Compare tab. None of them waits for another, once the target is read."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from permscope.perm import Perm
from permscope_desktop.compute.orders import MapSummary
from permscope_desktop.compute.presented import OrderVerdict, limited
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Images, ToGroup
from permscope_desktop.features.inputs.compare import answers
from permscope_desktop.features.inputs.compare.listing import (
    FIRST_ROWS,
    MOST_ROWS,
    MapListing,
    MapRow,
    name_images,
    place_of,
)
from permscope_desktop.features.inputs.compare.pairing import Pairing, TargetRequest, pair_up
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase

_EVERY = 150  # milliseconds between looks at the rows and names that are being found


class MapSearch(QObject):
    """`picked` has the place of the row that stands for the document's map."""

    changed = Signal()

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context, self._analysis = context, context.analysis
        self.pairing: Channel[Pairing] = context.channel()
        self.verdict: Channel[answers.IsomorphismAnswer] = context.channel()
        self.counting: Channel[answers.MapCounts] = context.channel()
        self.finding: Channel[bool] = context.channel()
        self.reason: Channel[str] = context.channel()
        self.picked: Channel[int | None] = context.channel()
        self._word_images: Channel[tuple[Perm, ...] | None] = context.channel()
        self._naming: Channel[None] = context.channel()
        self.listing: MapListing | None = None
        self._listed_counts: answers.MapCounts | None = None
        self._wanted = FIRST_ROWS
        self._is_updating = False
        self._timer = QTimer(self, interval=_EVERY, singleShot=True)
        self._timer.timeout.connect(self._update)
        shown = self.pairing, self.verdict, self.counting, self.finding, self.reason, self.picked
        for step in (*shown, self._word_images, self._naming):
            step.changed.connect(self._update)
        context.changed.connect(self._update)

    @property
    def counts(self) -> answers.MapCounts | None:
        return self._listed_counts or self.counting.result

    @property
    def drawable(self) -> tuple[Perm, ...] | None:
        """The images under the document's map, if that is from a finite presented group to the target."""
        return self._word_images.result if self.listing and self.listing.pairing.is_finite else None

    @property
    def can_show_more(self) -> bool:
        return self.finding.result is False and self._wanted < MOST_ROWS

    def show_more(self) -> None:
        self._wanted *= 2
        self._update()

    def _update(self) -> None:
        if self._is_updating:
            return
        self._is_updating = True
        try:
            self._read_target()
            self._ask(self.verdict, answers.judge)
            self._start_list()
            self._ask(self.counting, answers.count_maps, self._listed_counts is None)
            self._extend_list()
            self._explain()
            self._follow_rows()
        finally:
            self._is_updating = False
        if (self.finding.working or self._naming.working) and not self._timer.isActive():
            self._timer.start()
        self.changed.emit()

    def _ask(self, channel: Channel[Any], work: Callable[[Pairing], object], is_wanted: bool = True) -> None:
        if is_wanted:
            channel.follow(self.pairing, limited, self._context.document.state.coset_limit, work)
        else:
            channel.clear()

    def _read_target(self) -> None:
        analysis, state = self._analysis, self._context.document.state
        request = TargetRequest.of(state, analysis.title)
        source: Channel[Any] = analysis.verdict if analysis.presented else analysis.current
        if request.text:
            self.pairing.follow(source, limited, state.coset_limit, pair_up, request, delay=TYPING_PAUSE)
        else:
            self.pairing.clear()

    def _start_list(self) -> None:
        state, pairing, old = self._context.document.state, self.pairing.result, self.listing
        filters = state.node.entries.only_onto, state.node.entries.only_one_to_one
        if old is None or old.pairing is not pairing:
            self._listed_counts = None
        if pairing is None:
            self.listing = None
            return
        if old is None or (old.pairing, old.only_onto, old.only_one_to_one) != (pairing, *filters):
            old, self._wanted = MapListing(pairing, *filters), FIRST_ROWS
        self.listing = old
        self._listed_counts = self._listed_counts or answers.counts_in(old)

    def _extend_list(self) -> None:
        if (listing := self.listing) is None:
            self.finding.clear()
        elif answers.rules_out(self.counts, listing):
            listing.is_complete = True
            self.finding.clear()
        else:
            limit = self._context.document.state.coset_limit
            self.finding.run(limited, listing, limit, MapListing.extend, self._wanted)

    def _explain(self) -> None:
        counts, listing = self.counts, self.listing
        if counts and counts.all == 1:
            self._ask(self.reason, answers.explain_trivial)
        else:
            misses = bool(counts and listing and listing.only_onto and counts.onto == 0)
            self._ask(self.reason, answers.explain_none_onto, misses)

    def _follow_rows(self) -> None:
        if (listing := self.listing) is None:
            for channel in (self._naming, self._word_images, self.picked):
                channel.clear()
            return
        pairing, rows, node = listing.pairing, listing.rows, self._context.document.state.node
        if self._naming.phase is not Phase.BUSY or self.finding.phase is not Phase.BUSY:
            self._naming.run(name_images, pairing, rows)
        if isinstance(pairing.source, OrderVerdict):
            self._word_images.run(Pairing.read_word_map, pairing, node.sheet.map)
            self.picked.follow(self._word_images, _place_of_images, pairing, rows)
            return
        self._word_images.clear()
        if isinstance(node.pick, ToGroup | Images) and node.pick.target.strip() == pairing.request.text:
            self.picked.follow(self._analysis.map, _place_of_map, pairing, rows)
        else:
            self.picked.clear()


def _place_of_images(
    images: tuple[Perm, ...] | None, pairing: Pairing, rows: tuple[MapRow, ...]
) -> int | None:
    return None if images is None else place_of(pairing, rows, images)


def _place_of_map(mapped: MapSummary, pairing: Pairing, rows: tuple[MapRow, ...]) -> int | None:
    phi = mapped.picked.phi
    images: list[Perm] = list(map(phi.apply, phi.source.generators.values()))
    is_inside = phi.source is pairing.group and all(map(pairing.target.group.contains, images))
    return place_of(pairing, rows, images) if is_inside else None
