"""A subgroup given by words: its index, members, coset table and presentation."""

from functools import partial
from math import inf

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QPushButton, QTableView, QTabWidget, QWidget

from permscope.presented.enumeration import NotDecided
from permscope_desktop.compute.naming import describe_words
from permscope_desktop.current.context import Context
from permscope_desktop.document.presentation_entries import CosetAction
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation import compute
from permscope_desktop.features.presentation.card import Card, RelatorList, explain, give_reply
from permscope_desktop.features.presentation.compute import ListedCosets
from permscope_desktop.features.presentation.inclusion import InclusionFields
from permscope_desktop.features.presentation.low_index_view import LowIndexView
from permscope_desktop.features.presentation.model import CosetModel
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Field, Remark, as_card, caption, column, heading, row
from permscope_desktop.widgets.copying import copy_text
from permscope_desktop.widgets.go_on_button import GoOnButton
from permscope_desktop.widgets.plain import tooltip

_FRAME_AND_BAR = 24
_PLACEHOLDER = "trivial, or type words: {}, {}^2"
_NO_TABLE = (
    "A subgroup of finite index has a coset table. Type its generators above, pick one under Low index, "
    "or use a map's kernel."
)
_COSETS, _RELATORS, _LOW_INDEX = range(3)


class SubgroupCard(Card):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._facts: Channel[compute.SubgroupFacts] = context.channel()
        self._cosets: Channel[ListedCosets | None] = context.channel()
        self._member: Channel[compute.Reply] = context.channel()
        self._listed: Channel[compute.Listed] = context.channel()
        self._included: Channel[compute.Reply] = context.channel()
        self.field = Field("Generators of the subgroup", "")
        self.drop_button = QPushButton("Clear")
        self.facts, self.membership = Remark(limit=160), Remark(limit=80)
        self.go_on = GoOnButton(context.analysis)
        self.member = Field("A word to test", "a word")
        self.model = CosetModel(self)
        self.table = _coset_view(self.model)
        self.no_table = Remark()
        self.no_table.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.relators = RelatorList("the subgroup's presentation")
        self.inclusion = InclusionFields()
        self.copy_button = QPushButton("Copy table")
        self.copy_button.setToolTip(tooltip("Copy the whole coset table, to paste into a spreadsheet."))
        self.views, cosets, presented = QTabWidget(), QWidget(), QWidget()
        presented.setLayout(column((self.relators, 1), self.inclusion))
        cosets.setLayout(column(self.table, self.no_table, top=6))
        self.views.addTab(cosets, "Coset table")
        self.views.addTab(presented, "Its presentation")
        self.low_index = LowIndexView(context)
        self.views.addTab(self.low_index, "Low index")
        self.views.setTabToolTip(0, "Where each generator takes each right coset. Coset 1 is the subgroup.")
        self.views.setTabToolTip(1, "New generators with the words that they stand for, and their relators.")
        self.views.setTabToolTip(2, "All the subgroups up to an index, and the quotients that they give.")
        self.explore_button = QPushButton("Explore the action on the cosets")
        self.explore_button.setToolTip(tooltip("The generators become permutations, for all the other tabs."))
        self._arrange(
            row(heading("Subgroup"), (self.field, 1), self.drop_button),
            self.facts,
            row(self.go_on, None),
            row(caption("Contains"), (self.member, 1), (self.membership, 1)),
            (self.views, 1),
            row(self.explore_button, None, self.copy_button),
        )
        self._connect()

    def _connect(self) -> None:
        self.field.textEdited.connect(lambda text: self._write(subgroup=text))
        self.drop_button.clicked.connect(lambda: self._write(subgroup=""))
        self.member.textEdited.connect(lambda text: self._write(member=text))
        self.views.currentChanged.connect(self._turn)
        self.explore_button.clicked.connect(
            lambda: self._context.document.change(State.exploring, CosetAction(self._sheet.subgroup))
        )
        self.copy_button.clicked.connect(self._copy_table)
        self.inclusion.edited.connect(lambda text, back: self._write(included=text, rewriting=back))
        self._facts.changed.connect(self._follow_facts)
        for channel in (self._cosets, self._member, self._listed, self._included):
            channel.changed.connect(self._show)
        self._context.changed.connect(self._refresh)

    def _turn(self, place: int) -> None:
        self._write(presents_subgroup=place == _RELATORS, lists_subgroups=place == _LOW_INDEX)

    def _copy_table(self) -> None:
        if cosets := self._cosets.result:
            copy_text(self, "a table", partial(compute.table_text, cosets))

    def _refresh(self) -> None:
        sheet = self._sheet
        words = sheet.subgroup if isinstance(sheet.subgroup, str) else None
        self.field.show_text(words or "")
        presented = self._analysis.presented
        names = (presented.group.names[:2] if presented else ()) or ("a", "b")
        example = _PLACEHOLDER.format(names[0], names[-1])
        self.field.setPlaceholderText(describe_words(sheet.subgroup, 60) if words is None else example)
        self.drop_button.setVisible(words is None)
        self.member.show_text(sheet.member)
        self.views.setCurrentIndex(_LOW_INDEX if sheet.lists_subgroups else int(sheet.presents_subgroup))
        self._ask(self._facts, self._analysis.verdict, compute.find_subgroup, sheet.subgroup)
        self._follow_facts()

    def _follow_facts(self) -> None:
        sheet = self._sheet
        self._ask(self._cosets, self._facts, compute.list_cosets)
        asks = self._facts.result and sheet.member.strip()
        self._ask(self._member, self._facts, compute.check_member, sheet.member, wanted=asks)
        presents = self._facts.result and sheet.presents_subgroup
        self._ask(self._listed, self._facts, compute.present_subgroup, wanted=presents)
        includes = (
            presents and self._facts.result and self._facts.result.index != inf and sheet.included.strip()
        )
        self._ask(
            self._included, self._facts, compute.include, sheet.included, sheet.rewriting, wanted=includes
        )
        self._show()

    def _show(self) -> None:
        facts, cosets = self._facts.result, self._cosets.result
        if facts:
            self.facts.say(facts.text, "")
        else:
            explain(self.facts, self._facts)
        self.go_on.offer(isinstance(self._facts.error, NotDecided) and self._sheet.subgroup != "")
        give_reply(self.membership, self._member, "")
        self.relators.follow(self._listed, "It needs a subgroup of finite index.")
        self.inclusion.setVisible(self._listed.result is not None)
        self.inclusion.follow(self._sheet, self._included)
        self.copy_button.setVisible(cosets is not None and self.views.currentIndex() == _COSETS)
        if cosets is not self.model.cosets:
            self.model.show_cosets(cosets)
            self._fit_columns()
        self.table.setVisible(cosets is not None)
        self.no_table.setVisible(cosets is None)
        self.no_table.say(self._cosets.message if facts and facts.index != inf else _NO_TABLE)
        self.explore_button.setEnabled(cosets is not None)

    def _fit_columns(self) -> None:
        digit, header = self.table.fontMetrics().horizontalAdvance("0"), self.table.horizontalHeader()
        for place in range(min(self.model.columnCount(), 200)):
            width = max(digit * len(str(self.model.rowCount())) + 12, header.sectionSizeHint(place), 44)
            header.resizeSection(place, width)
        spare = self.views.width() - header.length() - _FRAME_AND_BAR
        header.resizeSection(1, max(16 * digit, header.sectionSize(1) + spare))


def _coset_view(model: CosetModel) -> QTableView:
    view = as_card(QTableView())
    view.setModel(model)
    view.setAccessibleName("Coset table")
    view.setFont(fonts.mono_font())
    view.setWordWrap(False)
    view.setShowGrid(False)
    view.setAlternatingRowColors(True)
    view.setTabKeyNavigation(False)
    view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    view.horizontalHeader().setHighlightSections(False)
    view.verticalHeader().hide()
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 6)
    return view
