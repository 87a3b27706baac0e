"""A card that shows one group: its name, order, base, strong generators and stabiliser chain."""

from typing import Literal

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFontMetrics, QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QGridLayout,
    QHeaderView,
    QLabel,
    QMenu,
    QPushButton,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from permscope.numbers import grouped
from permscope.points import Point
from permscope_desktop.compute.geometry import with_piece
from permscope_desktop.compute.summary import GroupSummary
from permscope_desktop.compute.wording import clipped, counted, points_text
from permscope_desktop.widgets import copying, fonts, keys, plain, terms, theme
from permscope_desktop.widgets.chain_tree import ChainTreeModel, StrongGeneratorModel
from permscope_desktop.widgets.controls import MovesButton, caption, link_button, row
from permscope_desktop.widgets.copying import CopyButton, Perms, Points, ValueLabel, as_shown
from permscope_desktop.widgets.name_label import NameLabel
from permscope_desktop.widgets.order_label import OrderLabel
from permscope_desktop.widgets.tree_view import LazyTreeView
from permscope_desktop.widgets.veil import Veil

Role = Literal["kernel", "image", "group"]

_MEANINGS = {"kernel": terms.KERNEL, "image": terms.IMAGE, "group": terms.GROUP}
_GENERATOR_SHARE = 0.2
"""The part of the card's height that the list of strong generators may take."""


class GroupView(QFrame):
    summary_changed = Signal()
    explore_requested = Signal()
    stabiliser_requested = Signal(object)
    """Passes the base points, as a tuple, whose stabiliser is wanted."""

    def __init__(self, title: str, role: Role, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.summary: GroupSummary | None = None
        self._stale = False
        self._partner = ""
        self.setObjectName("card")
        self.setAccessibleName(title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 10, 8)
        layout.setSpacing(2)
        layout.addLayout(self._build_heading(title, role))
        self._pages = QStackedLayout()
        layout.addLayout(self._pages, 1)
        self.message_label = caption("", wrap=True)
        self.message_label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages.addWidget(self.message_label)
        self._body = self._build_body(title)
        self._pages.addWidget(self._body)
        self._veil = Veil(self._body)
        self.show_message("")

    def show_summary(self, summary: GroupSummary) -> None:
        """Shows a fresh result. The summary already on show keeps its open rows."""
        if summary is not self.summary:
            self._set_summary(summary)
            self._show_facts(summary)
        self._pages.setCurrentWidget(self._body)
        self._lay_out_lists()
        self.set_stale(False)

    def show_generators(self, summary: GroupSummary) -> None:
        """Lists the strong generators of the group on show, with any images or preimages."""
        self.generator_model.show_summary(summary)
        perms = Perms(tuple(generator.perm for generator in summary.strong_generators))
        partners = ", with their images" * summary.has_images + ", each ↤ a preimage" * summary.has_preimages
        count = f"{grouped(len(perms.perms))}{partners}"
        tip = keys.named("Ctrl+C copies them all.")
        self.generator_count.show_value(
            count if perms.perms else "none", as_shown(perms, summary.writer), tip
        )
        self.generator_list.setVisible(bool(perms.perms))
        self.generator_list.setColumnHidden(2, not partners)
        self._fit_images(all(g.image is not None and not g.image for g in summary.strong_generators))
        self._partner = "Its &preimage" if summary.has_preimages else "Its &image"

    def show_message(self, text: str) -> None:
        """Puts a sentence in the place of the group."""
        self._set_summary(None)
        self.message_label.setText(text)
        self._pages.setCurrentWidget(self.message_label)
        self.set_stale(False)

    def set_stale(self, stale: bool) -> None:
        """Dims a result that no longer answers the input. It can be read and copied, but not explored."""
        self._stale = stale and self.summary is not None
        self._veil.setVisible(self._stale)
        self.stale_label.setVisible(self._stale)
        self._update_buttons()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._lay_out_lists()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.summary is not None:
            self.title_label.contextMenuEvent(event)

    def _build_heading(self, title: str, role: Role) -> QBoxLayout:
        self.title_label = ValueLabel(f"{title}: generators", parent=self)
        self.title_label.show_value(title, title, _MEANINGS[role])
        self.title_label.setFont(fonts.scaled_font(1.15, bold=True))
        theme.set_tone(self.title_label, role)
        self._meaning = _MEANINGS[role]
        self.name_label = NameLabel(f"{title}: name")
        self.name_label.setFont(fonts.scaled_font(1.15))
        self.name_label.take_spare_room()
        self.stale_label = _term("out of date", "This is the last result; the input has changed since.")
        self.explore_button = QPushButton("Explore", self)
        self.explore_button.setAccessibleName(f"Explore the {role}")
        self.explore_button.setToolTip(f"Make the {role} the current group, to take it apart in turn.")
        self.explore_button.setHidden(role == "group")
        self.explore_button.clicked.connect(self.explore_requested)
        self.copy_button = CopyButton(
            "Copy", f"the {role}", lambda: self.title_label.subject if self.summary else None
        )
        return row(
            self.title_label, (self.name_label, 1), self.stale_label, self.copy_button, self.explore_button
        )

    def _build_body(self, title: str) -> QWidget:
        body = QWidget(self)
        layout = QVBoxLayout(body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._build_facts(title))
        layout.addSpacing(6)
        self._add_generators(layout, title)
        layout.addSpacing(4)
        self._add_chain(layout, title)
        return body

    def _build_facts(self, title: str) -> QGridLayout:
        self.order_label = OrderLabel(f"{title}: order")
        self.prime_label = ValueLabel(f"{title}: order as prime powers", copying.PRIME_POWERS)
        self.base_label = ValueLabel(f"{title}: base")
        grid = QGridLayout()
        grid.setHorizontalSpacing(10)
        grid.setColumnStretch(1, 1)
        facts = (
            (_term("Order", terms.ORDER), self.order_label),
            (_term("Primes", terms.PRIME_POWERS), self.prime_label),
            (_term("Base", terms.BASE), self.base_label),
        )
        for place, (term, value) in enumerate(facts):
            grid.addWidget(term, place, 0)
            grid.addWidget(value, place, 1)
        return grid

    def _add_generators(self, layout: QVBoxLayout, title: str) -> None:
        self.generator_count = ValueLabel(f"{title}: all strong generators")
        theme.set_tone(self.generator_count, "muted")
        self.generator_model = StrongGeneratorModel(self)
        self.generator_list = LazyTreeView(self.generator_model, f"{title}: strong generators")
        self.generator_list.setRootIsDecorated(False)
        self.generator_list.menu_opening.connect(self._extend_generator_menu)
        header = self.generator_list.header()
        header.setStretchLastSection(False)
        for column in (1, 2):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.moves_button = MovesButton("the strong generators, their partners and the coset representatives")
        term = _term("Strong generators", terms.STRONG_GENERATORS, bold=True)
        layout.addLayout(row(term, self.generator_count, None, self.moves_button))
        layout.addWidget(self.generator_list)

    def _add_chain(self, layout: QVBoxLayout, title: str) -> None:
        self.chain_model = ChainTreeModel(self)
        self.chain_tree = LazyTreeView(self.chain_model, f"{title}: stabiliser chain")
        self.chain_tree.selectionModel().currentChanged.connect(self._update_buttons)
        self.chain_tree.menu_opening.connect(self._extend_chain_menu)
        self.chain_tree.setMinimumHeight(3 * self.fontMetrics().height())
        self.stabiliser_button = link_button("")
        self.stabiliser_button.setCursor(Qt.CursorShape.PointingHandCursor)
        self.stabiliser_button.clicked.connect(self._request_stabiliser)
        self._trivial_note = _term("This group holds only the identity, so its chain is empty.", "")
        self._trivial_note.setWordWrap(True)
        layout.addLayout(row(_term("Stabiliser chain", terms.CHAIN, bold=True), None, self.stabiliser_button))
        layout.addWidget(self._trivial_note)
        layout.addWidget(self.chain_tree, 1)

    def _set_summary(self, summary: GroupSummary | None) -> None:
        self.summary = summary
        self.generator_model.show_summary(summary)
        self.chain_model.show_summary(summary)
        title = self.title_label.text()
        self.title_label.show_value(
            title, as_shown(summary.group, summary.writer) if summary else title, self._meaning
        )
        self.summary_changed.emit()

    def _show_facts(self, summary: GroupSummary) -> None:
        self.order_label.show_order(summary.order)
        self.prime_label.show_value(summary.prime_text, summary.order)
        base = points_text([with_piece(summary.geometry, p) for p in summary.base[:201]], 200) or "empty"
        tip = f"{counted(len(summary.base), 'point')}: {base}" if summary.base else terms.BASE
        self.base_label.show_value(base, Points(summary.base), tip)
        self.show_generators(summary)
        self.moves_button.setVisible(summary.writer.offers_moves)
        self._trivial_note.setHidden(bool(summary.base))
        self.stabiliser_button.setVisible(bool(summary.base))

    def _fit_images(self, trivial: bool) -> None:
        """A column of identities leaves the room to the generators."""
        modes = QHeaderView.ResizeMode
        self.generator_list.header().setSectionResizeMode(2, modes.Fixed if trivial else modes.Stretch)
        if trivial:
            is_plain = self.summary is None or self.summary.partner_writer.is_plain
            room = QFontMetrics(fonts.mono_font()).horizontalAdvance("↦ ()" if is_plain else "↦ (0,0,0)")
            self.generator_list.setColumnWidth(2, room + 16)

    def _lay_out_lists(self) -> None:
        """The generators take whole rows, up to their share; the chain has the rest."""
        generators = self.summary.strong_generators if self.summary else ()
        advance = self.fontMetrics().horizontalAdvance
        if generators:
            height = self.generator_list.sizeHintForRow(0)
            rows = min(len(generators), max(2, int(self.height() * _GENERATOR_SHARE) // height))
            self.generator_list.setFixedHeight(rows * height)
            self.generator_list.setColumnWidth(0, advance(generators[-1].name) + 14)
        wanted = advance("Coset representatives") + 2 * self.chain_tree.indentation() + 14
        self.chain_tree.setColumnWidth(0, min(wanted, self.width() // 2))

    def _fixed_points(self) -> tuple[Point, ...]:
        return self.chain_model.fixed_points(self.chain_tree.currentIndex())

    def _update_buttons(self) -> None:
        points = self._fixed_points()
        current = self.summary is not None and not self._stale
        self.copy_button.setEnabled(self.summary is not None)
        self.explore_button.setEnabled(current)
        self.stabiliser_button.setEnabled(current and bool(points))
        self.stabiliser_button.setText(_stabiliser_title(points))
        tip = f"Make the subgroup that fixes {points_text(points, 12)} the current group."
        self.stabiliser_button.setToolTip(plain.tooltip(f"{tip}\nPick a deeper level to fix more points."))

    def _request_stabiliser(self) -> None:
        if self.stabiliser_button.isEnabled():
            self.stabiliser_requested.emit(self._fixed_points())

    def _extend_chain_menu(self, menu: QMenu) -> None:
        menu.addSeparator()
        action = menu.addAction(self.stabiliser_button.text(), self._request_stabiliser)
        action.setEnabled(self.stabiliser_button.isEnabled())

    def _extend_generator_menu(self, menu: QMenu) -> None:
        """The keyboard moves by rows, so the menu is its way to the image."""
        index = self.generator_list.currentIndex().siblingAtColumn(2)
        if image := self.generator_model.cell_at(index).subject:
            shown = self.generator_model.as_shown(index, image())
            copying.add_copy_actions(menu.addMenu(self._partner), shown, usual=None)
        copying.add_copy_actions(
            menu.addMenu("&All strong generators"), self.generator_count.subject, usual=None
        )


def _stabiliser_title(points: tuple[Point, ...]) -> str:
    names = [
        clipped(str(point), 12) for point in (points if len(points) <= 2 else (points[0], "…", points[-1]))
    ]
    return plain.without_mnemonic(f"Explore stabiliser of {', '.join(names)}")


def _term(text: str, meaning: str, bold: bool = False) -> QLabel:
    term = caption(text)
    term.setFont(fonts.scaled_font(bold=bold))
    term.setToolTip(plain.tooltip(meaning))
    return term
