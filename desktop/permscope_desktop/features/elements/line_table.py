"""The table that the views share. It asks for the rows in sight, copies values, and passes elements on."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QHeaderView, QMenu, QTableView

from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.lines import LineSource, ShownLine, write_lines
from permscope_desktop.features.elements.model import LineModel
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import as_card
from permscope_desktop.widgets.copying import PLAIN, CopyMenu, copy_text
from permscope_desktop.widgets.tree_view import CellPainter
from permscope_desktop.widgets.veil import Veil

_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_PAGE = 16
_PADDING = 14
_MEASURED_LETTERS = 200


class LineTable(QTableView):
    """The columns in `wide` share the room that is left over.

    The old rows stay, dimmed, until the first of a new source are written.
    """

    resized = Signal()
    line_changed = Signal()
    """The `line` may be another."""
    lighting = Signal(object)
    """Passes the `Selection` that a row is about to make."""
    menu_opening = Signal(object)

    def __init__(
        self, context: Context, name: str, columns: Iterable[tuple[str, str]], wide: Sequence[int]
    ) -> None:
        super().__init__()
        self._analysis, self._wide = context.analysis, wide
        self.lines = LineModel(columns, self)
        self.written: Channel[tuple[LineSource, dict[int, ShownLine]]] = context.channel()
        self._wanted: LineSource | None = None
        self._needs = [0] * len(self.lines.columns)
        self._is_stale = self._is_to_light = self._is_to_mark = False
        self._mark: tuple[LineSource, int | None, bool] | None = None
        self._veil = Veil(self)
        self._veil.hide()
        self._dress(name)
        self.written.changed.connect(self._take)
        self.verticalScrollBar().valueChanged.connect(self._ask)
        self.selectionModel().currentRowChanged.connect(self._select)
        self.clicked.connect(self._select)

    def _dress(self, name: str) -> None:
        self.setModel(self.lines)
        self.setItemDelegate(CellPainter(self.lines.cell_at, lambda _, cell: cell.text, self))
        self.setAccessibleName(name)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setMinimumSectionSize(0)
        header.setHighlightSections(False)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        as_card(self)

    @property
    def line(self) -> ShownLine | None:
        """The current one, unless it is out of date."""
        return None if self._veil.isVisibleTo(self) else self.lines.line_at(self.currentIndex().row())

    @property
    def letters(self) -> int:
        """How many fit across it, beside a scroll bar."""
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width() - _PADDING
        return 100 * room // QFontMetrics(fonts.mono_font()).horizontalAdvance("0" * 100)

    @property
    def line_height(self) -> int:
        return self.fontMetrics().height() + 6

    def show_source(self, source: LineSource | None, is_coming: bool = False) -> None:
        """With no source the table is emptied, unless another `is_coming`."""
        self._is_stale = source is None and is_coming
        if not self._is_stale:
            self._wanted = source
        if self._wanted is None and self.lines.source is not None:
            self.lines.set_source(None, {})
        self._ask()

    def show_columns(self, hidden: Collection[str], wide: Sequence[int]) -> None:
        self._wide = wide
        for column, (title, _) in enumerate(self.lines.columns):
            self.setColumnHidden(column, title in hidden)
        self._fit()

    def mark(self, source: LineSource, place: int | None, lights: bool = False) -> None:
        """Makes a row current, once the source is on show. The same mark again leaves the table as it is."""
        if self._mark != (source, place, lights):
            self._mark, self._is_to_mark = (source, place, lights), True
            self._show_mark()

    def _show_mark(self) -> None:
        """A row that the person has just selected goes first."""
        if not (self._mark and self._is_to_mark and self._mark[0] == self.lines.source):
            return
        _, place, lights = self._mark
        if not self._is_to_light and (row := -1 if place is None else place) != self.currentIndex().row():
            self.executeDelayedItemsLayout()
            self.setCurrentIndex(index := self.lines.index(row, 0))
            self.scrollTo(index, QTableView.ScrollHint.PositionAtCenter)
        self._is_to_mark = False
        if lights:
            self._select(self.currentIndex())

    def send_to_calculator(self, name: str = "x") -> None:
        if (line := self.line) and line.typed:
            self._analysis.document.change(
                State.choosing_in_elements, view="Calculator", **{name: line.typed}
            )

    def send_to_cosets(self) -> None:
        if (line := self.line) and line.typed:
            subgroup = f"<{line.typed}>"
            self._analysis.document.change(State.choosing_in_elements, view="Cosets", subgroup=subgroup)

    def _in_sight(self, is_new: bool = False) -> range:
        """In whole pages."""
        first = 0 if is_new else max(self.rowAt(0), 0)
        end = first + self.viewport().height() // self.line_height + 1
        count = 0 if self._wanted is None else len(self._wanted)
        return range(first - first % _PAGE, min(end + _PAGE - end % _PAGE, count))

    def _ask(self) -> None:
        is_new = self._wanted != self.lines.source
        places = tuple(place for place in self._in_sight(is_new) if is_new or not self.lines.line_at(place))
        if places:
            self.written.run(write_lines, self._wanted, places)
        else:
            self.written.clear()
        self._veil.setVisible(self._is_stale or self._wanted != self.lines.source)
        self.line_changed.emit()

    def _take(self) -> None:
        self.viewport().update()
        if self.written.result is None:
            return
        source, lines = self.written.result
        if source == self.lines.source:
            self.lines.add(lines, self._in_sight())
        else:
            self._needs, self._is_to_light = [0] * len(self._needs), False
            self.lines.set_source(source, lines)
            self.scrollToTop()
            self._is_to_mark = self._mark is not None and self._mark[0] == source
        self._measure(lines)
        self._veil.setVisible(self._is_stale)
        self._show_mark()
        self._light()
        self._ask()

    def _measure(self, lines: Mapping[int, ShownLine]) -> None:
        mono, prose = QFontMetrics(fonts.mono_font()), self.fontMetrics()
        for column, need in enumerate(self._needs):
            values = [line.values[column] for line in lines.values() if column < len(line.values)]
            for value in sorted(values, key=lambda value: len(value.text))[-3:]:
                width = (prose if value.is_prose else mono).horizontalAdvance(value.text[:_MEASURED_LETTERS])
                self._needs[column] = need = max(need, width + _PADDING)
        self._fit()

    def _fit(self) -> None:
        """The narrow columns get what they need, and the others equal shares of the rest."""
        self.verticalHeader().setDefaultSectionSize(self.line_height)
        header, room = self.horizontalHeader(), self.viewport().width()
        widths = {
            column: need if header.isHidden() else max(need, header.sectionSizeHint(column))
            for column, need in enumerate(self._needs)
            if not self.isColumnHidden(column)
        }
        widths |= dict.fromkeys(self._wide, max(widths[column] for column in self._wide))
        for done, column in enumerate(sorted(widths, key=widths.__getitem__)):
            widths[column] = min(widths[column], room // (len(widths) - done))
            room -= widths[column]
        for column, width in widths.items():
            header.resizeSection(column, width + (room // len(self._wide) if column in self._wide else 0))

    def _select(self, index: QModelIndex) -> None:
        is_marking = self._is_to_mark and self._mark is not None and self._mark[0] == self.lines.source
        self._is_to_light = index.isValid() and not is_marking
        self._light()
        self.line_changed.emit()

    def _light(self) -> None:
        """A row may be selected before it is written."""
        line, source = self.line, self.lines.source
        if self._is_to_light and line and source is not None:
            self._is_to_light = False
            selection, explored = line.selection, source.explored
            if selection is None and line.element is not None and explored.group.contains(line.element):
                selection = Selection(
                    clipped(line.typed, 60) or "The element", line.element, explored.geometry
                )
            if selection is not None:
                self.lighting.emit(selection)
                self._analysis.select(selection)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
        self._ask()
        self.resized.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Rows that will not come leave word why."""
        super().paintEvent(event)
        if self.written.phase in (Phase.FAILED, Phase.CANCELLED):
            with QPainter(self.viewport()) as painter:
                painter.fillRect(self.viewport().rect(), self.palette().base())
                painter.drawText(self.viewport().rect(), _CENTRED, self.written.message)

    def _copy(self) -> None:
        """A caption or a blank stands for the value beside it."""
        index = self.currentIndex()
        value = self.lines.value_at(index)
        if not index.column() and (value.tone == "muted" or not value.text):
            value = self.lines.value_at(index.siblingAtColumn(1))
        if value.text:
            copy_text(self, PLAIN.name, value.in_full or (lambda: value.text), at_once=value.in_full is None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.send_to_calculator()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self.setCurrentIndex(self.indexAt(event.pos()))
        if (line := self.line) is None:
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("&Copy", self._copy).setShortcut(QKeySequence.StandardKey.Copy)
        if line.element is not None:
            menu.addMenu(CopyMenu("Copy the &permutation as", lambda: line.element, menu))
        if line.typed:
            menu.addSeparator()
            for name in "xy":
                menu.addAction(f"Calculate with it as &{name}", partial(self.send_to_calculator, name))
            menu.addAction("Cosets of its cyclic &subgroup", self.send_to_cosets)
        self.menu_opening.emit(menu)
        menu.popup(event.globalPos())
