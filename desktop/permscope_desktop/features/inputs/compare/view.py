"""The Compare tab: a second group, whether the two are isomorphic, and the list of homomorphisms."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QSizePolicy, QWidget

from permscope.errors import LimitReached
from permscope.perm import Perm
from permscope_desktop.compute.codomains import ITSELF
from permscope_desktop.compute.presented import OrderVerdict, limited
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.presentation_entries import WordMap
from permscope_desktop.document.recipes import ToGroup
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.choices import ChoiceList
from permscope_desktop.features.inputs.compare import answers
from permscope_desktop.features.inputs.compare.listing import COLUMNS, ONE_TO_ONE, ONTO, MapListing, MapRow
from permscope_desktop.features.inputs.compare.pairing import Pairing
from permscope_desktop.features.inputs.compare.search import MapSearch
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import Field, Remark, column, link_button, row
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.picking_table import PickingTable
from permscope_desktop.widgets.plain import tooltip

_Direction = QBoxLayout.Direction
_LETTERS_A_LINE = 34
_MARGIN = 8
_HINT = "Type a second group, to see whether the two are isomorphic, and all the homomorphisms to it. Or try:"
_TARGET = "Any group that the editor reads, such as D4, Z_2 x Z_4 or <a | a^6>; or a subgroup, such as <a>."
_SUGGESTED = (
    ("Z_2, for the subgroups of index 2", "Z_2"),
    ("Z_12, a cyclic group", "Z_12"),
    ("S3, for the actions on 3 points", "S3"),
    ("S4, for the actions on 4 points", "S4"),
    ("D4, the symmetries of a square", "D4"),
    ("A5, the icosahedron's rotations", "A5"),
)


class ComparePicker(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._document = context, context.document
        self._search = MapSearch(context, self)
        self._picking: Channel[ToGroup | WordMap] = context.channel()
        self._picking_in: Pairing | None = None
        self._rows: Sequence[MapRow] = ()
        self.field = Field("The other group", "Isomorphic to…? Maps to…?")
        self.field.setToolTip(tooltip(_TARGET))
        self.notice, self.suggestions = Remark(), ChoiceList(lines=7)
        self.suggestions.setAccessibleName("Groups to compare with")
        self.verdict, self.footer = Remark(limit=360), Remark(limit=260)
        self.isomorphism_button = link_button(
            "Show how", "Pick an isomorphism, and see where it sends each element."
        )
        self.total = ValueLabel("The number of homomorphisms")
        self.total.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.onto, self.one_to_one = QCheckBox(), QCheckBox()
        self.onto.setAccessibleName("Only the maps that are onto")
        self.one_to_one.setAccessibleName("Only the maps that are one-to-one")
        self.onto.setToolTip(tooltip("List only the maps that reach every element of the target."))
        self.one_to_one.setToolTip(
            tooltip("List only the maps that keep all elements apart: the kernel is trivial.")
        )
        self.table = PickingTable("Homomorphisms", COLUMNS, wide=0)
        self.more_button = link_button("Show more", "Double the length of the list.")
        self.picture_button = link_button(
            "Draw this map", "Let the group act on its own elements, and show this map on the Map tab."
        )
        self._filters = row((self.onto, 2), (self.one_to_one, 3), spacing=0)
        self._results = QWidget()
        self._arrange()
        self._connect()

    def _arrange(self) -> None:
        self._results.setLayout(
            column(
                row((self.verdict, 1), self.isomorphism_button),
                self.total,
                self._filters,
                (self.table, 1),
                row((self.footer, 1), self.more_button, self.picture_button, spacing=2),
                spacing=3,
            )
        )
        self.setLayout(
            column(self.field, self.notice, self.suggestions, (self._results, 1000), None, spacing=4)
        )
        self.setFocusProxy(self.field)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.lines.tip_at = self.table.subject_at = lambda place: self._rows[place].account

    def _connect(self) -> None:
        self.field.textEdited.connect(lambda text: self._write(target=text))
        self.suggestions.chosen.connect(self._take_suggestion)
        self.onto.clicked.connect(lambda ticked: self._write(only_onto=ticked))
        self.one_to_one.clicked.connect(lambda ticked: self._write(only_one_to_one=ticked))
        self.table.picked.connect(self._pick_row)
        self.isomorphism_button.clicked.connect(self._pick_isomorphism)
        self.picture_button.clicked.connect(self._draw)
        self.more_button.clicked.connect(self._search.show_more)
        self._search.changed.connect(self._show)
        self._picking.changed.connect(self._use_pick)

    def _write(self, **entries: Any) -> None:
        self._document.change(State.with_entries, **entries)

    def _take_suggestion(self, text: str) -> None:
        self.field.setFocus()
        self._write(target=text)

    def _pick_row(self, place: int | None) -> None:
        if place is not None:
            self._pick(self._rows[place].images)
        elif self._context.analysis.presented:
            self._document.change(State.with_word_map, WordMap())
        else:
            self._document.change(State.with_pick, None)

    def _pick_isomorphism(self) -> None:
        if (verdict := self._search.verdict.result) and verdict.images is not None:
            self._pick(verdict.images)

    def _pick(self, images: tuple[Perm, ...]) -> None:
        self._write_down(Pairing.word_map if self._context.analysis.presented else Pairing.pick, images)

    def _draw(self) -> None:
        if (images := self._search.drawable) is not None:
            self._write_down(Pairing.pick, images)

    def _write_down(
        self, write: Callable[[Pairing, Any], ToGroup | WordMap], images: tuple[Perm, ...]
    ) -> None:
        """On a worker, since elements may be slow to write."""
        self._picking_in = self._search.pairing.result
        if self._picking_in:
            self._picking.clear()
            self._picking.run(limited, self._picking_in, self._document.state.coset_limit, write, images)

    def _use_pick(self) -> None:
        pick, pairing = self._picking.result, self._picking_in
        if pick is None or pairing is None or pairing is not self._search.pairing.result:
            self._show()
        elif isinstance(pick, WordMap):
            self._document.change(State.with_word_map, pick)
            self._context.topic_wanted.emit(Topic.PRESENTATION)
        else:
            is_presented = isinstance(pairing.source, OrderVerdict)
            self._document.change(State.mapping_its_elements if is_presented else State.with_pick, pick)
            self._context.topic_wanted.emit(Topic.MAP)

    def _show(self) -> None:
        node, listing = self._document.state.node, self._search.listing
        is_blank = not node.entries.target.strip()
        self.field.show_text(node.entries.target)
        self.suggestions.show_choices(self._suggested() if is_blank else ())
        self.notice.setVisible(listing is None)
        self._results.setVisible(listing is not None)
        if listing is None:
            self._rows = ()
            self.table.show_rows([])
            self.notice.explain_own(
                self._search.pairing, _HINT if is_blank else "There is no group to compare yet."
            )
        else:
            self._show_verdict()
            self._show_counts(listing)
            self._show_rows(listing)

    def _suggested(self) -> tuple[tuple[str, str], ...]:
        analysis = self._context.analysis
        verdict = analysis.verdict.result
        if analysis.presented and not (verdict and isinstance(verdict.order, int)):
            return _SUGGESTED
        named = ((f"Its subgroup {each.name}", each.name) for each in self._document.state.node.names)
        return ("The group itself", ITSELF), *named, *_SUGGESTED

    def _show_verdict(self) -> None:
        channel = self._search.verdict
        answer = channel.result
        self.isomorphism_button.setVisible(answer is not None and answer.images is not None)
        if answer is None:
            is_open = isinstance(channel.error, LimitReached)
            self.verdict.say(f"Isomorphic? {channel.message}", "warning" if is_open else "muted")
        elif answer.images is None:
            self.verdict.say(answer.text, "")
        else:
            self.verdict.say(f"✓ {answer.text}", "success")

    def _show_counts(self, listing: MapListing) -> None:
        counts, counting = self._search.counts, self._search.counting
        room, metrics = self.width(), self.total.fontMetrics()
        ending = "; counting…" * (counting.phase is Phase.BUSY)
        text = shown = answers.total_text(listing, counts) + ending
        if metrics.horizontalAdvance(text) > room - _MARGIN:
            shown = capitalised(answers.number_text(listing, counts)) + ending
        exact = counts.all if counts and counts.all is not None else text
        self.total.show_value(shown, exact, f"{text}\n{counting.error or ''}".strip())
        onto, one_to_one = (counts.onto, counts.one_to_one) if counts else (None, None)
        self.onto.setText(f"{ONTO} {answers.count_text(onto)} onto")
        self.one_to_one.setText(f"{ONE_TO_ONE} {answers.count_text(one_to_one)} one-to-one")
        is_stacked = len(self.onto.text() + self.one_to_one.text()) > _LETTERS_A_LINE
        self._filters.setDirection(_Direction.TopToBottom if is_stacked else _Direction.LeftToRight)
        self.onto.setChecked(listing.only_onto)
        self.one_to_one.setChecked(listing.only_one_to_one)

    def _show_rows(self, listing: MapListing) -> None:
        search, self._rows = self._search, listing.rows
        self.table.show_rows([each.cells() for each in self._rows])
        if search.picked.phase is not Phase.BUSY:
            self.table.mark([] if search.picked.result is None else [search.picked.result])
        self.more_button.setVisible(search.can_show_more)
        self.picture_button.setVisible(search.drawable is not None)
        self.footer.say(*self._footnote(listing))
        self.footer.setVisible(bool(self.footer.text()) or self.picture_button.isVisibleTo(self))

    def _footnote(self, listing: MapListing) -> tuple[str, str]:
        search = self._search
        if self._picking.phase is Phase.FAILED and self._picking_in is listing.pairing:
            return self._picking.message, "error"
        if search.finding.phase is Phase.BUSY:
            return "Looking for more…", "muted"
        if not listing.is_complete:
            start = answers.partial_text(listing, search.counts) if listing.rows else ""
            return f"{start} {search.finding.message}".strip(), "warning" if search.finding.error else "muted"
        return search.reason.result or ("" if listing.rows else answers.none_text(listing)), ""
