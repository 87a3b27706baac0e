"""All the subgroups, or the normal ones: a drawing or a list, beside what is selected."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QWidget

from permscope.perm import Perm
from permscope_desktop.compute.lattice.layout import LatticeLayout
from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.document.lattice_edits import turning_to
from permscope_desktop.document.lattice_entries import SYLOW, LatticeEntries
from permscope_desktop.features.subgroups.catalogue_bar import CatalogueBar
from permscope_desktop.features.subgroups.compute.catalogue import SubgroupCatalogue, SubgroupSurvey, arranged
from permscope_desktop.features.subgroups.compute.characteristic import with_characteristic, with_marks
from permscope_desktop.features.subgroups.compute.details import DetailLine
from permscope_desktop.features.subgroups.compute.entries import ENTRY_COLUMNS
from permscope_desktop.features.subgroups.compute.inclusions import chart
from permscope_desktop.features.subgroups.compute.placement import (
    SelectionPlaces,
    describe_neighbours,
    place_selection,
    unknown_neighbours,
)
from permscope_desktop.features.subgroups.details_card import DetailsCard
from permscope_desktop.features.subgroups.named_table import NamedTable
from permscope_desktop.features.subgroups.polling import poll
from permscope_desktop.features.subgroups.sylow_links import SylowLinks
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import copying
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, link_button, row
from permscope_desktop.widgets.pictures.lattice.drawing import LatticeLights
from permscope_desktop.widgets.pictures.lattice.named import NamedLattice

_OUT_OF_REACH = "The group is too large to list all its subgroups. These are the normal ones."


class CatalogueView(QWidget):
    """Survey → whole catalogue → folded or spread → layout, a job each. `catalogue` is the one on show.

    The characteristic ones are marked later, in the layout as it is.
    """

    only_normal = False

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._survey: Channel[SubgroupSurvey] = context.channel()
        self._whole: Channel[SubgroupCatalogue] = context.channel()
        self._arranged: Channel[SubgroupCatalogue] = context.channel()
        self._judged: Channel[SubgroupCatalogue] = context.channel()
        self._drawn: tuple[LatticeLayout, SubgroupCatalogue] | None = None
        self._layout: Channel[LatticeLayout] = context.channel()
        self._places: Channel[SelectionPlaces] = context.channel()
        self._neighbours: Channel[list[DetailLine]] = context.channel()
        self.catalogue: SubgroupCatalogue | None = None
        self._unfinished: SubgroupCatalogue | None = None
        self._matching: list[int] = []
        self._filtered: tuple[object, ...] = ()
        self.details = DetailsCard(context, SylowLinks(context))
        self.setLayout(column(self.details.beside(self._build_main(context))))
        self.picture.picked.connect(self._pick)
        self.table.picked.connect(
            lambda row, is_second: self._pick(None if row is None else self._matching[row], is_second)
        )
        self.sylow_button.clicked.connect(lambda: self._document.change(turning_to, SYLOW))
        poll(self._whole, self._look)
        for channel in (self._survey, self._whole, self._arranged, self._judged, self._layout):
            channel.changed.connect(self._refresh)
        for source in (self.details.selection, self.details.around, self._places, self._neighbours):
            source.changed.connect(self._locate)
        context.changed.connect(self._refresh)

    def _build_main(self, context: Context) -> QWidget:
        self.bar, self.remark, self.notice = CatalogueBar(self._document), Remark(), Remark(limit=600)
        self.sylow_button = link_button("Sylow subgroups", "How many there are for each prime.")
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.notice.setObjectName("card")
        self.picture = NamedLattice(context)
        self.table = NamedTable(context, "The subgroups", ENTRY_COLUMNS, wide=0)
        self.table.subject_at = self._subject
        self._pages = QStackedWidget()
        for page in (self.notice, self.picture, self.table):
            self._pages.addWidget(page)
        main = QWidget()
        main.setLayout(
            column(self.bar, row((self.remark, 1), self.sylow_button), (self._pages, 1), spacing=4)
        )
        return main

    @property
    def _chosen(self) -> LatticeEntries:
        return self._document.state.node.lattice

    def _pick(self, place: int | None, is_second: bool) -> None:
        if self.catalogue and (place is not None or not is_second):
            self.details.pick(None if place is None else self.catalogue.entries[place].subgroup, is_second)

    def _subject(self, row: int) -> copying.Subject | None:
        if self.catalogue is None:
            return None
        generators = self.catalogue.entries[self._matching[row]].subgroup.generators
        return copying.as_shown(copying.Perms(generators), self.catalogue.explored.writer)

    def _look(self) -> None:
        survey, seen = self._survey.result, self._unfinished
        if survey is not None and len(survey) > (len(seen.entries) if seen else 0):
            self._unfinished = survey.so_far()
            self._refresh()

    def _refresh(self) -> None:
        self._survey.follow(self._analysis.proven, _survey, self.only_normal)
        self._whole.follow(self._survey, SubgroupSurvey.finish)
        self._arranged.follow(self._whole, arranged, self._chosen.folding)
        self._judged.follow(self._arranged, with_characteristic)
        survey, finished = self._survey.result, self._arranged.result
        if survey is None or (self._unfinished and self._unfinished.explored is not survey.explored):
            self._unfinished = None
        if finished and finished.is_drawn(self._chosen.form):
            self._layout.run(chart, finished)
        elif not finished or self._layout.phase is not Phase.DONE:
            self._layout.clear()
        self.catalogue = self._judged.result or finished or self._whole.result or self._unfinished
        self._show()
        self._locate()

    def _show(self) -> None:
        catalogue, survey = self.catalogue, self._survey.result
        is_out_of_reach = survey is not None and survey.is_out_of_reach
        stopped = self._whole.own_message if catalogue and self._whole.phase is not Phase.BUSY else ""
        notes = [_OUT_OF_REACH * is_out_of_reach, catalogue.shortfall if catalogue else "", stopped]
        self.remark.say(" ".join(filter(None, notes)), "warning" if any(notes[1:]) else "muted")
        self.remark.setVisible(any(notes))
        self.sylow_button.setVisible(is_out_of_reach)
        self.bar.setVisible(catalogue is not None)
        if catalogue is None:
            self._explain(self._whole if self._analysis.current.result else self._analysis.current)
            return
        self._filter(catalogue)
        self.bar.show_catalogue(catalogue, sum(catalogue.entries[place].count for place in self._matching))
        if not catalogue.is_drawn(self._chosen.form):
            self._pages.setCurrentWidget(self.table)
        elif layout := self._layout.result:
            if (layout, catalogue) != self._drawn:
                self._drawn = layout, catalogue
                groups = [entry.family.representative for entry in catalogue.entries]
                self.picture.show_named(with_marks(layout, catalogue), groups, catalogue.headline)
            self._pages.setCurrentWidget(self.picture)
        else:
            self._explain(self._layout if self._arranged.result else self._arranged)

    def _explain(self, channel: Channel[Any]) -> None:
        self.notice.explain(channel, NO_GROUP)
        self._pages.setCurrentWidget(self.notice)

    def _filter(self, catalogue: SubgroupCatalogue) -> None:
        if (asked := (catalogue, self._chosen.trait, self._chosen.order)) != self._filtered:
            self._filtered, self._matching = asked, catalogue.matching(self._chosen)
            listed = [catalogue.entries[place] for place in self._matching]
            self.table.show_groups(
                [each.cells for each in listed], [each.family.representative for each in listed]
            )

    def _locate(self) -> None:
        catalogue, selection, around = (
            self._judged.result or self._arranged.result,
            self.details.selection.result,
            self.details.around.result,
        )
        if catalogue is None or (selection and selection.explored is not catalogue.explored):
            self._places.clear()
        else:
            pair = around.meet_and_join if around else ()
            self._places.run(place_selection, catalogue, selection, pair, self._element())
        self._light(self._selected())

    def _element(self) -> tuple[str, Perm] | None:
        """The one that was selected in another tab."""
        lit = self._analysis.selected.selection
        return (lit.title, lit.subject) if lit and isinstance(lit.subject, Perm) and not lit.route else None

    def _selected(self) -> list[int]:
        """A subgroup that has an entry of its own is found at once."""
        known = self.catalogue.places if self.catalogue else {}
        if all(text in known for text in self._chosen.selected):
            return [known[text] for text in self._chosen.selected]
        found = self._places.value
        return list(found.selected) if found and found.catalogue is self.catalogue else []

    def _light(self, selected: list[int]) -> None:
        catalogue, places = self.catalogue, self._places.result
        entries = catalogue.entries if catalogue else ()
        only = selected[0] if len(selected) == len(self.details.shown) == 1 else None
        is_drawn = bool(catalogue and catalogue.is_drawn(self._chosen.form))
        if catalogue and catalogue.is_complete and only is not None and not is_drawn:
            self._neighbours.run(describe_neighbours, catalogue, only)
        else:
            self._neighbours.clear()
        if is_drawn:
            related = [
                p
                for p, each in enumerate(entries)
                if only is not None and each.family is entries[only].family
            ]
            wanted = set(self._matching) if len(self._matching) < len(entries) else None
            self.picture.light(LatticeLights(selected, related, places.tags if places else {}, wanted))
        self.table.mark([self._matching.index(place) for place in selected if place in self._matching])
        traits = frozenset() if only is None else entries[only].traits
        self.details.show_place(
            traits, self._neighbours.result or unknown_neighbours(self._neighbours.message)
        )


class NormalView(CatalogueView):
    only_normal = True


def _survey(proven: Proven, only_normal: bool) -> SubgroupSurvey:
    return SubgroupSurvey(proven.explored, only_normal)
