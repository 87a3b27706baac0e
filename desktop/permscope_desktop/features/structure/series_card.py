"""One series of normal subgroups, and the generators of the selected term."""

from collections.abc import Iterator

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QFrame, QHeaderView, QMenu

from permscope.numbers import grouped, rough, shortened
from permscope.perm import Perm
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.spotlight import Lit, Selection
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.state import State
from permscope_desktop.features.structure.compute.series import (
    SERIES_HEADERS,
    FoundSeries,
    SeriesTerm,
    TermDetails,
    series_named,
    term_details,
)
from permscope_desktop.features.structure.model import NamedTreeModel, cell_for_name
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, heading, push_button, row
from permscope_desktop.widgets.copying import CopyButton, Subject, as_shown
from permscope_desktop.widgets.lazy_tree import Cell, LazyTreeModel, Row
from permscope_desktop.widgets.tree_view import LazyTreeView

_GENERATOR_LINES = 5


class SeriesCard(QFrame):
    """It shows the series that the document names."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis, self._document = context, context.analysis, context.document
        self._series: Channel[FoundSeries] = context.channel()
        self._details: Channel[TermDetails] = context.channel()
        self.title, self.meaning, self.verdict, self.story = heading(""), Remark(), Remark(), Remark()
        self.model = NamedTreeModel(SERIES_HEADERS, context, self)
        self.generator_model = LazyTreeModel([""], self)
        self.table = LazyTreeView(self.model, "The terms of the series")
        self.generators = LazyTreeView(self.generator_model, "Generators of the selected term")
        self.copy = CopyButton("Copy", "the selected term", self._subject)
        self.quotient = push_button("Show quotient", "Opens the map onto the quotient by the selected term.")
        self.explore = push_button("Explore", "Makes the selected term the current group.")
        self._arrange()
        self._connect()

    def _arrange(self) -> None:
        self.table.setHeaderHidden(False)
        self.table.setStyleSheet("QTreeView#values::item { padding: 3px 0; }")
        header, letter = self.table.header(), self.fontMetrics().horizontalAdvance("0")
        header.setSectionsMovable(False)
        header.resizeSection(0, 23 * letter)
        header.resizeSection(1, 13 * letter)
        header.resizeSection(3, 16 * letter)
        header.moveSection(3, 1)
        header.setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        for view in self.table, self.generators:
            view.setRootIsDecorated(False)
        self.generators.setFixedHeight(_GENERATOR_LINES * (self.fontMetrics().height() + 3))
        layout = column(
            column(self.title, self.meaning, self.verdict, spacing=2),
            (self.table, 1),
            self.story,
            self.generators,
            row(self.copy, None, self.quotient, self.explore),
        )
        layout.setContentsMargins(12, 8, 10, 10)
        self.setObjectName("card")
        self.setLayout(layout)

    def _connect(self) -> None:
        self._context.changed.connect(self._refresh)
        self._series.changed.connect(self._show)
        self._details.changed.connect(self._show_details)
        self.table.selectionModel().currentRowChanged.connect(self._note_selection)
        self.table.clicked.connect(self._light_term)
        self.table.menu_opening.connect(self._add_actions)
        self.generators.selectionModel().currentRowChanged.connect(self._light_generator)
        self.generators.clicked.connect(self._light_generator)
        self.explore.clicked.connect(self._explore)
        self.quotient.clicked.connect(self._show_quotient)

    @property
    def _explored(self) -> Explored | None:
        proven = self._analysis.proven.result
        return proven.explored if proven else None

    @property
    def _term(self) -> SeriesTerm | None:
        term = self.model.tag_at(self.table.currentIndex())
        return term if isinstance(term, SeriesTerm) else None

    def _refresh(self) -> None:
        if (kind := series_named(self._document.state.node.series)) is None:
            return
        self.title.setText(kind.title)
        self.meaning.say(kind.meaning)
        if explored := self._explored:
            self._series.run(kind.find, explored.group)
        else:
            self._series.share_fate(self._analysis.proven)
        self._show_verdict()
        self._ask_details()

    def _show(self) -> None:
        """The second term is selected at first, since the first says nothing new."""
        terms = self._series.result.terms if self._series.result else ()
        self.model.set_rows(map(self._row, terms))
        self.model.finder.want(term.group for term in terms)
        self.table.setCurrentIndex(self.model.index(min(1, len(terms) - 1), 0))
        self._show_verdict()
        self._ask_details()

    def _show_verdict(self) -> None:
        if series := self._series.result:
            self.verdict.say(series.verdict, "")
        else:
            self.verdict.explain(self._series, NO_GROUP)

    def _row(self, term: SeriesTerm) -> Row:
        order = term.group.order()
        cells = (
            Cell(term.title, term.meaning, lambda: self._subject() or term.title),
            Cell(rough(order, 9), shortened(order), lambda: order),
            Cell(term.factor, subject=(lambda: term.factor) if term.factor else None),
            cell_for_name(term.group),
        )
        return Row(cells, tag=term)

    def _note_selection(self) -> None:
        self._ask_details()
        if self.table.hasFocus():
            self._light_term()

    def _ask_details(self) -> None:
        if (explored := self._explored) and (term := self._term):
            self._details.run(term_details, explored, term)
        else:
            self._details.clear()
        self._show_buttons()

    def _show_details(self) -> None:
        details, explored = self._details.result, self._explored
        self.generator_model.set_rows(_generator_rows(details, explored) if details and explored else ())
        if details:
            self.story.say(f"{details.term.symbol}: {details.term.meaning} Its generators:", "")
        else:
            self.story.explain(self._details)
        self._show_buttons()

    def _show_buttons(self) -> None:
        details = self._details.result
        self.explore.setEnabled(bool(details and details.route))
        for button in self.copy, self.quotient:
            button.setEnabled(details is not None)

    def _subject(self) -> Subject | None:
        details, explored = self._details.result, self._explored
        return as_shown(details.term.group, explored.writer) if details and explored else None

    def _light_term(self) -> None:
        if term := self._term:
            self._light(f"{term.symbol} of the {self.title.text().lower()}", term.group)

    def _light_generator(self, index: QModelIndex) -> None:
        if isinstance(perm := self.generator_model.tag_at(index), Perm) and (term := self._term):
            self._light(f"A generator of {term.symbol}", perm)

    def _light(self, title: str, subject: Lit) -> None:
        if explored := self._explored:
            self._analysis.select(Selection(title, subject, explored.geometry))

    def _add_actions(self, menu: QMenu) -> None:
        for button in self.explore, self.quotient:
            menu.addAction(button.text(), button.click).setEnabled(button.isEnabled())

    def _explore(self) -> None:
        if details := self._details.result:
            self._document.change(State.exploring, *details.route)

    def _show_quotient(self) -> None:
        if details := self._details.result:
            self._document.change(State.with_pick, details.quotient)
            self._context.topic_wanted.emit(Topic.MAP)


def _generator_rows(details: TermDetails, explored: Explored) -> Iterator[Row]:
    def generator_row(perm: Perm, text: str) -> Row:
        return Row((Cell(text, subject=lambda: as_shown(perm, explored.writer), mono=True),), tag=perm)

    yield from (generator_row(*each) for each in details.generators)
    if rest := details.count - len(details.generators):
        yield Row((Cell(f"… and {grouped(rest)} more, which Copy includes", tone="muted"),))
