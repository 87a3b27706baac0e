"""The Sylow subgroups: how many there are for each prime, and those of one prime."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.features.subgroups.compute.entries import ENTRY_COLUMNS, SubgroupEntry
from permscope_desktop.features.subgroups.compute.sylow import (
    SYLOW_COLUMNS,
    SylowRow,
    SylowSurvey,
    members_heading,
    place_among,
    survey_of,
    sylow_members,
)
from permscope_desktop.features.subgroups.details_card import DetailsCard
from permscope_desktop.features.subgroups.named_table import NamedTable
from permscope_desktop.features.subgroups.polling import poll
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import NO_GROUP, Remark, caption, column
from permscope_desktop.widgets.picking_table import PickingTable
from permscope_desktop.widgets.plain import ElidedLabel

_TRIVIAL = "No prime divides the order of the trivial group, so it has no Sylow subgroups to list."
_CLICK = "Click a prime to list its Sylow subgroups."
_MEMBER_COLUMNS = {title: ENTRY_COLUMNS[title] for title in ("Generators", "Properties")}
_PRIMES_IN_SIGHT = 9


class SylowView(QWidget):
    """The lower table is for the prime of the selected subgroup, or else for the last that was."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self._survey: Channel[SylowSurvey] = context.channel()
        self._rows: Channel[tuple[SylowRow, ...]] = context.channel()
        self._members: Channel[list[SubgroupEntry]] = context.channel()
        self._places: Channel[list[int]] = context.channel()
        self._shown: tuple[SylowRow, ...] = ()
        self._prime = 0
        self.details = DetailsCard(context)
        self.setLayout(column(self.details.beside(self._build_main(context))))
        self.primes.picked.connect(self._pick_prime)
        self.members.picked.connect(self._pick_member)
        poll(self._rows, self._refresh)
        for channel in (self._survey, self._rows, self._members, self._places, self.details.selection):
            channel.changed.connect(self._refresh)
        context.changed.connect(self._refresh)

    def _build_main(self, context: Context) -> QWidget:
        self.notice, self.remark, self.heading = Remark(limit=600), Remark(), ElidedLabel()
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.notice.setObjectName("card")
        self.heading.setFont(fonts.scaled_font(bold=True))
        self.primes = NamedTable(context, "The Sylow subgroups for each prime", SYLOW_COLUMNS, wide=3)
        self.members = PickingTable("The Sylow subgroups for one prime", _MEMBER_COLUMNS, wide=0)
        self._tables = QWidget()
        self._tables.setLayout(
            column(caption(_CLICK), self.primes, self.heading, self.remark, (self.members, 1))
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(self.notice)
        self._pages.addWidget(self._tables)
        return self._pages

    def _pick_prime(self, place: int | None, is_second: bool) -> None:
        if place is None:
            self.details.pick(None)
            return
        self._prime = self._shown[place].prime
        if (subgroup := self._shown[place].subgroup) or not is_second:
            self.details.pick(subgroup, is_second)
        self._refresh()

    def _pick_member(self, place: int | None, is_second: bool) -> None:
        if members := self._members.result:
            self.details.pick(None if place is None else members[place].subgroup, is_second)

    def _refresh(self) -> None:
        self._survey.follow(self._analysis.proven, survey_of)
        self._rows.follow(self._survey, SylowSurvey.finish)
        survey = self._survey.result
        self._shown = survey.rows if survey else ()
        if not survey or not self._shown:
            self._members.clear()
            self._places.clear()
            current = self._analysis.current
            self.notice.explain(*((self._survey, _TRIVIAL) if current.result else (current, NO_GROUP)))
            self._pages.setCurrentWidget(self.notice)
            return
        place = self._place_of_prime()
        self._show_primes(place)
        self._show_members(survey, self._shown[place])
        self._pages.setCurrentWidget(self._tables)

    def _place_of_prime(self) -> int:
        read = self.details.selection.result
        for selected in read.subgroups if read else ():
            order = selected.subgroup.group.order()
            self._prime = next(
                (row.prime for row in self._shown if row.prime**row.power == order), self._prime
            )
        return next((place for place, row in enumerate(self._shown) if row.prime == self._prime), 0)

    def _show_primes(self, place: int) -> None:
        table, missing = self.primes, "…" if self._rows.phase is Phase.BUSY else "not found"
        groups = [row.subgroup.group if row.subgroup else None for row in self._shown]
        table.show_groups([row.cells(missing) for row in self._shown], groups)
        table.mark([place])
        edges = table.header().sizeHint().height() + 2 * table.frameWidth()
        table.setFixedHeight(min(len(self._shown), _PRIMES_IN_SIGHT) * table.sizeHintForRow(0) + edges)

    def _show_members(self, survey: SylowSurvey, row: SylowRow) -> None:
        if row.count is None:
            self._members.clear()
        else:
            self._members.run(sylow_members, survey.explored, row)
        if read := self.details.selection.result:
            self._places.follow(self._members, place_among, read)
        else:
            self._places.clear()
        self.heading.setText(members_heading(row))
        self.members.show_rows([(each.cells[0], each.cells[-1]) for each in self._members.result or ()])
        if self._places.phase is not Phase.BUSY:
            self.members.mark(self._places.result or ())
        if row.problem:
            self.remark.say(row.problem, "warning")
        else:
            self.remark.explain(self._rows if row.count is None else self._members)
        self.remark.setVisible(bool(self.remark.text()))
