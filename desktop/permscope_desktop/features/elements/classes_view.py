"""The table of conjugacy classes, under the class equation and over the selected class."""

from PySide6.QtWidgets import QWidget

from permscope.numbers import rough
from permscope.perm import Perm
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context
from permscope_desktop.document.element_entries import ElementEntries
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.class_finder import ClassFinder
from permscope_desktop.features.elements.class_pane import ClassPane
from permscope_desktop.features.elements.column_sorter import ColumnSorter
from permscope_desktop.features.elements.compute.chosen_class import (
    ChosenElement,
    locate,
    note_element,
    read_in,
)
from permscope_desktop.features.elements.compute.class_lines import (
    CLASS_COLUMNS,
    MOST_OFFERED,
    SORTABLE,
    ClassHeadlines,
    ClassLines,
    arranged,
    headlines_of,
    last_column,
)
from permscope_desktop.features.elements.compute.class_list import ClassList
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.features.elements.order_box import OrderBox
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import Remark, caption, column, row
from permscope_desktop.widgets.copying import ValueLabel

_EQUATION = "The class equation: the group's order is the sum of the sizes of its classes."
_TITLES = list(CLASS_COLUMNS)
_WIDE = {"Members": (5,), "Pieces": (6,), "": (0,)}


class ClassesView(QWidget):
    """An element that is selected anywhere is noted in the document, and the table follows that."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self._finder = ClassFinder(context, self)
        self._headlines: Channel[ClassHeadlines] = context.channel()
        self._lines: Channel[ClassLines] = context.channel()
        self._noted: Channel[ChosenElement | None] = context.channel()
        self._chosen: Channel[ChosenElement | None] = context.channel()
        self._located: Channel[tuple[ClassList, int | None]] = context.channel()
        self._seen: Selection | None = None
        self.table = LineTable(context, "The conjugacy classes", CLASS_COLUMNS.items(), wide=(0,))
        self._sorter = ColumnSorter(self.table, SORTABLE)
        self.pane = ClassPane(context, self._chosen)
        self._lay_out()
        self._sorter.chosen.connect(lambda title, down: self._choose(class_sort=title, class_descending=down))
        self.order_box.order_chosen.connect(self._filter)
        for table in (self.pane.members, self.pane.generators):
            table.lighting.connect(self._pass_over)
        self._analysis.selected.changed.connect(self._follow_selection)
        self._noted.changed.connect(self._remember)
        for signal in (self._finder.changed, self._chosen.changed, context.changed):
            signal.connect(self._refresh)
        self._headlines.changed.connect(self._show_headlines)
        self._lines.changed.connect(self._show_lines)
        self._located.changed.connect(self._mark)

    def _lay_out(self) -> None:
        self.equation, self.count = ValueLabel("The class equation"), caption("")
        self.equation.setFont(fonts.scaled_font(1.25, bold=True))
        self.orders, self.counts = ValueLabel("Element orders"), ValueLabel("How many have each order")
        theme.set_tone(self.counts, "muted")
        self.remark = Remark(limit=400)
        self.order_box = OrderBox()
        self._facts = QWidget()
        self._facts.setLayout(
            column(row(caption("Element orders"), (self.orders, 1)), self.counts, spacing=1)
        )
        self.table.show_columns(_TITLES[len(SORTABLE) :], _WIDE[""])
        self.setLayout(
            column(
                row((self.equation, 1), self.count),
                row((self._facts, 1), (self.remark, 1), self.order_box),
                (self.table, 5),
                (self.pane, 3),
            )
        )

    @property
    def _entries(self) -> ElementEntries:
        return self._document.state.node.elements

    def _choose(self, **entries: object) -> None:
        self._document.change(State.choosing_in_elements, **entries)

    def _filter(self, order: int) -> None:
        if order != self._entries.class_order:
            self._choose(class_order=order, class_of="" if order else self._entries.class_of)

    def _pass_over(self, selection: Selection) -> None:
        """A member or a generator under the table lights up, and leaves the class as it is."""
        self._seen = selection

    def _follow_selection(self) -> None:
        selection, proven = self._analysis.selected.selection, self._analysis.proven.result
        if self.isVisible() and proven and selection is not self._seen:
            self._seen = selection
            if selection and isinstance(selection.subject, Perm) and not selection.route:
                self._noted.run(note_element, proven.explored, selection.subject)

    def _remember(self) -> None:
        """A filter that would hide the class is lifted."""
        if self._noted.phase is Phase.DONE:
            noted, order = self._noted.value, self._entries.class_order
            if noted and noted.explored is self._analysis.current.result:
                self._choose(class_of=noted.text, class_order=order if order == noted.order else 0)
            self._noted.clear()
            self._mark()

    def _refresh(self) -> None:
        entries, classes = self._entries, self._finder.best
        self._follow_selection()
        self._sorter.show_sort(entries.class_sort, entries.class_descending)
        self._headlines.follow(classes, headlines_of)
        if entries.class_of:
            self._chosen.follow(self._analysis.proven, read_in, entries.class_of)
        else:
            self._chosen.clear()
        if (chosen := self._chosen.result) and classes.result and chosen.explored is classes.result.explored:
            self._located.follow(classes, locate, chosen)
        else:
            self._located.clear()
        self._lines.follow(
            classes, arranged, entries.class_order, entries.class_sort, entries.class_descending
        )
        self._show_headlines()
        self._mark()

    def _show_headlines(self) -> None:
        said, order = self._headlines.result, self._entries.class_order
        is_complete = said is not None and bool(said.equation)
        lines = dict(said.choices if said else ())
        if order and order not in lines:
            is_absent = is_complete and len(lines) < MOST_OFFERED
            lines[order] = f"Order {rough(order)}" + ": no element has it" * is_absent
        if said is None or not is_complete:
            self.equation.show_value(text := said.count if said else "Conjugacy classes", text)
        else:
            self.equation.show_value(
                said.equation, said.whole_equation, f"{_EQUATION}\n{said.whole_equation}"
            )
            self.orders.show_value(said.orders, said.orders)
            self.counts.show_value(lines.get(order, said.counts), said.counts, said.counts)
        self.count.setText(said.count if said and is_complete else "")
        if said and said.warning:
            self.remark.say(said.warning, "warning")
        elif self._headlines.requested and said is None:
            self.remark.explain(self._headlines)
        else:
            self._finder.explain(self.remark)
        self._facts.setVisible(is_complete)
        self.remark.setVisible(not is_complete)
        self.order_box.offer(lines, order)

    def _show_lines(self) -> None:
        lines = self._lines.result
        if lines is not None:
            last = last_column(lines.classes)
            self.table.show_columns(
                [title for title in _TITLES[len(SORTABLE) :] if title != last], _WIDE[last]
            )
        self.table.show_source(lines or None, self._lines.phase is Phase.BUSY)
        self._mark()

    def _mark(self) -> None:
        """With one order on show and nothing selected, its first class is the example."""
        lines, located, entries = self._lines.result, self._located.result, self._entries
        if not lines or self._noted.requested:
            return
        if located and located[0] is lines.classes:
            self.table.mark(lines, lines.place_of(located[1]))
        elif entries.class_order and not entries.class_of and lines.classes.ranked.is_final:
            self.table.mark(lines, 0, lights=True)
        elif self._chosen.phase is not Phase.BUSY and self._chosen.result is None:
            self.table.mark(lines, None)
