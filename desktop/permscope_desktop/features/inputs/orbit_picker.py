"""The list in which orbits are ticked and block systems, quotients or automorphisms are picked."""

from PySide6.QtCore import QModelIndex, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionButton,
    QStyleOptionViewItem,
    QTreeView,
    QWidget,
)

from permscope_desktop.compute.quotients import QuotientPage, list_quotients, place_of_quotient
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.name_finder import SCREENFUL, NameFinder
from permscope_desktop.document.recipes import Blocks, ByConjugation, Orbits, Quotient
from permscope_desktop.document.state import State
from permscope_desktop.features.inputs.automorphism_jobs import AutomorphismJobs
from permscope_desktop.features.inputs.branches import DETAIL, IS_LINK
from permscope_desktop.features.inputs.compute import OrbitList, SystemPage, list_orbits, list_systems
from permscope_desktop.features.inputs.model import OrbitTree
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import theme
from permscope_desktop.widgets.controls import Remark, as_card, column
from permscope_desktop.widgets.lazy_list import Index

_OPEN_AT_FIRST = 12
_SMALL_ORDER = 2_000  # up to here the quotients are listed unasked
_GAP = 7
_ON_THE_LINE = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft


class _RowPainter(QStyledItemDelegate):
    """A tick box for an orbit or a radio button for a system, its name, and fainter detail."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, option.fontMetrics.height() + 9)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(option.rect, option.palette.midlight())
        room = option.rect.adjusted(3, 0, -3, 0)
        if (state := index.data(Qt.ItemDataRole.CheckStateRole)) is not None:
            on = Qt.CheckState(state) == Qt.CheckState.Checked
            room.setLeft(self._paint_mark(painter, option, on, index.parent().isValid()) + _GAP)
        ink = option.palette.color(
            QPalette.ColorRole.Link if index.data(IS_LINK) else QPalette.ColorRole.Text
        )
        for text, colour in ((index.data(), ink), (index.data(DETAIL), theme.colours().muted)):
            if text and room.width() > 0:
                shown = option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideRight, room.width())
                painter.setPen(colour)
                painter.drawText(room, _ON_THE_LINE, shown)
                room.setLeft(room.left() + option.fontMetrics.horizontalAdvance(text) + _GAP)
        painter.restore()

    def _paint_mark(self, painter: QPainter, option: QStyleOptionViewItem, on: bool, radio: bool) -> int:
        style, element = QApplication.style(), QStyle.PrimitiveElement
        side = style.pixelMetric(QStyle.PixelMetric.PM_IndicatorWidth)
        mark = QStyleOptionButton()
        mark.rect = QRect(option.rect.left() + 3, option.rect.center().y() - side // 2 + 1, side, side)
        mark.palette = option.palette
        mark.palette.setColor(QPalette.ColorRole.Window, theme.colours().muted)  # the outline's source
        mark.state = QStyle.StateFlag.State_Enabled | (
            QStyle.StateFlag.State_On if on else QStyle.StateFlag.State_Off
        )
        style.drawPrimitive(
            element.PE_IndicatorRadioButton if radio else element.PE_IndicatorCheckBox, mark, painter
        )
        return mark.rect.right()


class _KeyedTree(QTreeView):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.clicked.emit(self.currentIndex())
        else:
            super().keyPressEvent(event)


class OrbitPicker(QWidget):
    picks = (Orbits, Blocks, Quotient, ByConjugation)

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._orbits: Channel[OrbitList] = Channel(analysis.jobs)
        self._systems: Channel[SystemPage] = Channel(analysis.jobs)
        self._quotients: Channel[QuotientPage] = Channel(analysis.jobs)
        self._picked: Channel[int | None] = Channel(analysis.jobs)
        self._names = NameFinder(Channel(analysis.jobs, background=True))
        self.model = OrbitTree(self)
        self.tree = as_card(_KeyedTree())
        self.tree.setModel(self.model)
        self.tree.setItemDelegate(_RowPainter(self.tree))
        self.tree.setAccessibleName("Orbits and blocks")
        self.tree.setHeaderHidden(True)
        self.tree.setUniformRowHeights(True)
        self.tree.setExpandsOnDoubleClick(False)
        self.tree.setSelectionMode(QTreeView.SelectionMode.NoSelection)
        self._automorphisms = AutomorphismJobs(analysis, self.model, self.tree)
        self.remark = Remark()
        self.setLayout(column((self.tree, 1), self.remark, top=8))
        self.tree.clicked.connect(self._toggle)
        self.tree.expanded.connect(lambda index: self.model.want_systems(index.row()))
        self.model.systems_wanted.connect(self._fetch_systems)
        self._orbits.changed.connect(self._show_orbits)
        self._systems.changed.connect(self._show_systems)
        self.model.branch_wanted.connect(self._fetch_branches)
        self._quotients.changed.connect(self._show_quotients)
        self._picked.changed.connect(self._show_picked)
        self._names.arrived.connect(self.tree.viewport().update)
        for signal in (self.tree.verticalScrollBar().valueChanged, self.tree.expanded, self.tree.collapsed):
            signal.connect(self._name_quotients)
        analysis.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._orbits.follow(self._analysis.current, list_orbits)
        self.model.show_pick(self._analysis.document.state.node.pick)
        self._fetch_branches()

    def _show_orbits(self) -> None:
        orbits = self._orbits.result
        if self._orbits.phase is not Phase.BUSY and orbits is not self.model.orbits:
            self._systems.clear()
            self.model.show_orbits(orbits)
            for row in range(min(len(orbits.orbits), _OPEN_AT_FIRST) if orbits else 0):
                self.tree.expand(self.model.index(row, 0))
                self.model.want_systems(row)
            self._fetch_branches()
        self._say()

    def _fetch_branches(self) -> None:
        self._fetch_quotients()
        self._automorphisms.refresh()

    def _fetch_quotients(self) -> None:
        proven, orbits, rows = self._analysis.proven.result, self.model.orbits, self.model.quotients
        pick = self._analysis.document.state.node.pick
        if proven is None or orbits is None or proven.explored.group is not orbits.group:
            self._quotients.clear()
        elif rows.wanted:
            self._quotients.run(list_quotients, proven.explored, rows.wanted)
        elif orbits.group.order() <= _SMALL_ORDER or isinstance(pick, Quotient):
            self.tree.expand(index := self.model.quotients_index())
            if index.isValid():
                self.model.want_systems(index.row())
        self._show_quotients()

    def _show_quotients(self) -> None:
        page, rows = self._quotients.result, self.model.quotients
        if page and rows.wanted and page is not rows.page:
            self.model.show_quotients(page)
        self._name_quotients()
        if rows.page and isinstance(pick := self._analysis.document.state.node.pick, Quotient):
            self._picked.run(place_of_quotient, rows.page, pick)
        else:
            self._picked.clear()
        self._show_picked()
        self._say()

    def _name_quotients(self) -> None:
        """A screenful of them, from the first that is in sight."""
        page, branch, top = (
            self._quotients.result,
            self.model.quotients_index(),
            self.tree.indexAt(QPoint(1, 1)),
        )
        entries = page.entries if page and self.tree.isExpanded(branch) else ()
        first = top.row() if top.parent() == branch else 0
        in_sight = self.tree.height() // self.fontMetrics().height()
        self._names.want((entry.quotient for entry in entries[max(first, 0) :]), max(in_sight, SCREENFUL))

    def _show_picked(self) -> None:
        self.model.show_picked_row(self.model.quotients, self._picked.result)

    def _fetch_systems(self) -> None:
        if wanted := self.model.next_wanted():
            self._systems.run(list_systems, self.model.orbits, *wanted)

    def _show_systems(self) -> None:
        if page := self._systems.result:
            self.model.show_page(page)
            self._fetch_systems()
        self._say()

    def _say(self) -> None:
        if self._systems.phase in (Phase.FAILED, Phase.CANCELLED):
            self.remark.explain(self._systems)
        elif self._quotients.phase in (Phase.FAILED, Phase.CANCELLED):
            self.remark.explain(self._quotients)
        elif self.model.orbits is None:
            self.remark.say("The group's orbits will be listed here.")
        else:
            self.remark.say("Tick orbits, or pick blocks or a quotient.")

    def _toggle(self, index: QModelIndex) -> None:
        if not index.isValid() or self._orbits.result is None:
            return
        if index.data(Qt.ItemDataRole.CheckStateRole) is not None:
            self._analysis.document.change(State.with_pick, self.model.toggled(index))
        elif recipe := self.model.recipe(index):
            self._analysis.document.change(State.exploring, recipe)
        elif index.parent().isValid():
            self.model.want_systems(index.parent().row(), more=True)
