"""The selected subgroup and what can be done with it, or the meet and join of two."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from permscope_desktop.compute.lattice.nodes import Trait
from permscope_desktop.compute.lattice.titles import TitledSubgroup
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.compute.wording import capitalised
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.lattice_edits import selecting
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.state import State
from permscope_desktop.features.subgroups.compute.characteristic import (
    CharacteristicNote,
    characteristic_note,
)
from permscope_desktop.features.subgroups.compute.details import (
    DetailLine,
    SelectedSubgroup,
    SubgroupSelection,
    Surroundings,
    read_selection,
    remember,
    surroundings,
)
from permscope_desktop.features.subgroups.compute.entries import describe_traits
from permscope_desktop.features.subgroups.detail_list import DetailList
from permscope_desktop.features.subgroups.sylow_links import SylowLinks
from permscope_desktop.features.subgroups.uses import SubgroupUses
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import copying, fonts
from permscope_desktop.widgets.controls import Remark, column, push_button, row
from permscope_desktop.widgets.name_label import FoundNameLabel

_HINT = (
    "Click a subgroup for its generators, members, cosets and normaliser. "
    "Ctrl-click a second one for their meet and join."
)
_PICK_ANOTHER = "Now click another subgroup."
_WIDTH = 276


class _BesideTheCard(QSplitter):
    """Esc selects none from either side, also where the selection has no node or row."""

    def __init__(self, card: "DetailsCard") -> None:
        super().__init__()
        self._card = card

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._card.shown:
            self._card.pick(None)
        else:
            super().keyPressEvent(event)


class DetailsCard(QStackedWidget):
    """Every view picks through it. The last selection stays on show while the next is read.

    While nothing is selected it gives a hint, above the `sylow` subgroups if it has them.
    """

    def __init__(self, context: Context, sylow: SylowLinks | None = None) -> None:
        super().__init__()
        self._context, self._analysis, self._document = context, context.analysis, context.document
        self.selection: Channel[SubgroupSelection] = context.channel()
        self.around: Channel[Surroundings] = context.channel()
        self._note: Channel[CharacteristicNote] = context.channel()
        self._traits: frozenset[Trait] = frozenset()
        self._neighbours: Sequence[DetailLine] = ()
        self._lit: Selection | None = None
        self.sylow = sylow
        self._idle_page, self._page = self._build_idle_page(), self._build_page()
        self.setObjectName("card")
        self.addWidget(self._idle_page)
        self.addWidget(self._page)
        self.list.followed.connect(self.pick)
        self.cosets_button.clicked.connect(self._show_cosets)
        self.quotient_button.clicked.connect(self._show_quotient)
        self.pair_button.toggled.connect(self._show)
        self.selection.changed.connect(self._search)
        self.around.changed.connect(self._show)
        self._note.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _build_idle_page(self) -> QWidget:
        self.hint = Remark(limit=400)
        layout = column(self.hint, spacing=10)
        layout.setContentsMargins(8, 8, 8, 8)
        if self.sylow:
            self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
            layout.addWidget(self.sylow, 1)
            self.sylow.list.followed.connect(self.pick)
        else:
            self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        page = QWidget()
        page.setLayout(layout)
        return page

    def _build_page(self) -> QWidget:
        self.title = copying.ValueLabel("The selected subgroup")
        self.title.setFont(fonts.scaled_font(1.15, bold=True))
        self.name = FoundNameLabel(self._context, "Name of the subgroup")
        self.name.setFont(fonts.scaled_font(bold=True))
        self.quotient_name = FoundNameLabel(self._context, "Name of the quotient", "Quotient ≅ ")
        self.facts, self.remark, self.list = Remark(), Remark(), DetailList(self._context)
        self.cosets_button = push_button("Cosets", "Its members and its cosets, on the Elements tab.")
        self.quotient_button = push_button(
            "Quotient map", "For a normal subgroup N: the map onto G/N, on the Map tab."
        )
        self.pair_button = push_button(
            "Meet and join", "While this is pressed, a click picks a second subgroup, as Ctrl-click does."
        )
        self.pair_button.setCheckable(True)
        self.uses = SubgroupUses(self._context)
        self.uses.lay_out_in_a_column(self.cosets_button, self.quotient_button, self.pair_button)
        layout = column(
            self.title,
            row(self.name, None, self.quotient_name),
            self.facts,
            (self.list, 1),
            self.remark,
            self.uses,
            spacing=4,
        )
        layout.setContentsMargins(8, 8, 8, 8)
        page = QWidget()
        page.setLayout(layout)
        return page

    def beside(self, main: QWidget) -> QSplitter:
        splitter = _BesideTheCard(self)
        splitter.addWidget(main)
        splitter.addWidget(self)
        splitter.setChildrenCollapsible(False)
        splitter.setHandleWidth(8)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([1, fonts.scaled(_WIDTH)])
        return splitter

    @property
    def shown(self) -> tuple[SelectedSubgroup, ...]:
        value, proven = self.selection.value, self._analysis.proven.result
        is_current = value and proven and value.explored is proven.explored
        is_wanted = self.selection.phase in (Phase.BUSY, Phase.DONE)
        return value.subgroups if value and is_current and is_wanted else ()

    def pick(self, subgroup: TitledSubgroup | None, is_second: bool = False) -> None:
        """Picking one of two again as the second leaves the other."""
        proven, read = self._analysis.proven.result, self.selection.result
        if proven is None:
            return
        texts = read.texts if read else self._document.state.node.lattice.selected
        if subgroup is None:
            self.pair_button.setChecked(False)
            texts = ()
        elif is_second and subgroup.saved in texts:
            texts = tuple(text for text in texts if text != subgroup.saved) or texts
        elif is_second or (self.pair_button.isChecked() and not self._is_told_of(subgroup)):
            texts = tuple(dict.fromkeys((*texts[:1], subgroup.saved)))
        else:
            self.pair_button.setChecked(False)
            texts = (subgroup.saved,)
        if subgroup is not None:
            remember(proven.explored.group, subgroup)
        self._document.change(selecting, texts)
        self._light(Selection(subgroup.title, subgroup.group, proven.explored.geometry) if subgroup else None)

    def _is_told_of(self, subgroup: TitledSubgroup) -> bool:
        """Whether it is a link about two subgroups, such as their meet."""
        return len(self.shown) == 2 and any(line.target is subgroup for line in self.list.lines)

    def _light(self, selection: Selection | None) -> None:
        """What another view has lit since is not put out."""
        if selection or (self._lit and self._analysis.selected.selection is self._lit):
            self._analysis.select(selection)
        self._lit = selection

    def show_place(self, traits: frozenset[Trait], neighbours: Sequence[DetailLine]) -> None:
        """What only a list of subgroups knows of the selected one."""
        self._traits, self._neighbours = traits, neighbours
        self._show()

    def _refresh(self) -> None:
        if texts := self._document.state.node.lattice.selected:
            self.selection.follow(self._analysis.proven, _read, texts)
        else:
            self.selection.clear()
        self._search()

    def _search(self) -> None:
        if (read := self.selection.result) and read.subgroups:
            self.around.run(surroundings, read)
        else:
            self.around.clear()
        if read and len(read.subgroups) == 1 and Trait.NORMAL in read.subgroups[0].traits:
            self._note.run(characteristic_note, read.explored, read.subgroups[0].subgroup.group)
        else:
            self._note.clear()
        self._show()

    def _show(self) -> None:
        shown, around = self.shown, self.around.result
        if self.sylow:
            self.sylow.want(not shown)
        self._show_names(shown[0] if len(shown) == 1 else None)
        if not shown:
            self.pair_button.setChecked(False)
            self.hint.explain_own(self.selection, _HINT if self._analysis.proven.result else "")
            self.setCurrentWidget(self._idle_page)
            return
        assert self.selection.value
        writer, first, is_one = self.selection.value.explored.writer, shown[0], len(shown) == 1
        lines = list(around.lines) if around else []
        if is_one:
            subject = copying.as_shown(copying.Perms(first.subgroup.generators), writer)
            self.title.show_value(first.subgroup.title, subject, first.subgroup.listed)
            self.facts.say(self._facts(first, around), "")
            self.uses.offer(Subgroup(first.typed))
            note = self._note.result.lines if self._note.result else ()
            lines = [*first.lines, *note, *lines, *self._neighbours, *(around.conjugates if around else ())]
        else:
            self.title.show_value("Two subgroups", "Two subgroups")
            self.facts.say("Their meet is what they share. Their join is the least subgroup that holds both.")
        self.list.show_lines(lines, writer)
        self._enable(first if is_one else None)
        self.setCurrentWidget(self._page)

    def _show_names(self, only: SelectedSubgroup | None) -> None:
        read, group = self.selection.value, only.subgroup.group if only else None
        self.name.show_group(group)
        self.quotient_name.show_group(
            (read.explored.group, group) if read and group and only and only.quotient else None
        )

    def _facts(self, selected: SelectedSubgroup, around: Surroundings | None) -> str:
        traits = selected.traits | self._traits | (self._note.result or CharacteristicNote()).traits
        words = [
            "not normal" * (Trait.NORMAL not in traits),
            describe_traits(traits),
            around.remark if around else "",
        ]
        return f"{selected.sizes}.\n{capitalised(', '.join(filter(None, words)))}."

    def _enable(self, only: SelectedSubgroup | None) -> None:
        uses = self.uses
        for control in (uses.explore_button, uses.cosets_button, uses.name, self.cosets_button):
            control.setEnabled(only is not None)
        if only is None:
            uses.name_button.setEnabled(False)
            uses.remark.hide()
        self.quotient_button.setEnabled(only is not None and only.quotient is not None)
        if only and self.pair_button.isChecked():
            self.remark.say(_PICK_ANOTHER, "warning")
        else:
            self.remark.explain(self.around)
        self.remark.setVisible(bool(self.remark.text()))

    def _show_cosets(self) -> None:
        if self.shown:
            self._document.change(State.choosing_in_elements, view="Cosets", subgroup=self.shown[0].typed)
            self._context.topic_wanted.emit(Topic.ELEMENTS)

    def _show_quotient(self) -> None:
        if self.shown:
            self._document.change(State.with_pick, self.shown[0].quotient)
            self._context.topic_wanted.emit(Topic.MAP)


def _read(proven: Proven, texts: tuple[str, ...]) -> SubgroupSelection:
    return read_selection(proven.explored, texts)
