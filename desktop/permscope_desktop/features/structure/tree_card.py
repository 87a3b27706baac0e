"""The tree of kernels and images, and what can be done with the selected one."""

from collections import deque

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QComboBox, QFrame, QHeaderView, QMenu

from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.recipes import Pick
from permscope_desktop.document.splits import showing_map, with_split, with_usual_splits
from permscope_desktop.document.state import State
from permscope_desktop.features.structure.compute.parts import HEADERS, Part, Structure
from permscope_desktop.features.structure.compute.splitting import SplitChoice, choices
from permscope_desktop.features.structure.model import NamedTreeModel, part_row
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import (
    NO_GROUP,
    Remark,
    caption,
    column,
    heading,
    link_button,
    push_button,
    row,
)
from permscope_desktop.widgets.plain import ElidedLabel
from permscope_desktop.widgets.tree_view import LazyTreeView

_ROWS_AT_FIRST = 12
_MEANING = "The simple groups that remain when the group is split again and again. 3⁷ is C3 seven times."


class StructureView(QFrame):
    """`path` is that of the selected part."""

    selected = Signal()

    def __init__(self, context: Context, structure: Channel[Structure]) -> None:
        super().__init__()
        self._document, self._structure = context.document, structure
        self._context, self._analysis = context, context.analysis
        self._route = self._document.state.route
        self._choices: Channel[tuple[SplitChoice, ...]] = context.channel()
        self._offered: list[Pick | None] = []
        self.path = ""
        self.factors = ElidedLabel()
        self.factors.setFont(fonts.scaled_font(1.15, bold=True))
        self.model = NamedTreeModel(HEADERS, context, self)
        self.tree = self._make_tree()
        self.story, self.warning = Remark(), Remark()
        self.story.setMinimumHeight(2 * self.fontMetrics().height())
        self.story.setAlignment(Qt.AlignmentFlag.AlignBottom)
        self.split = QComboBox(minimumContentsLength=12)
        self.split.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.split.setAccessibleName("Split the selected group")
        self.explore = push_button("Explore", "Makes the selected group the current one.")
        self.show_map = push_button("Show map", "Opens the map that made the selected group in the Map tab.")
        self.reset = link_button("Usual splits", "Forgets every split that you chose in this tree.")
        self._arrange()
        self._connect()
        self._show()

    def select(self, path: str) -> None:
        """Opens the way to a part, or to the nearest one above it."""
        if structure := self._structure.result:
            index = self.model.index(0, 0)
            for part in structure.top.towards(path)[1:]:
                self._open(index)
                index = self.model.index(int(part.path[-1] == "k"), 0, index)
            self.tree.setCurrentIndex(index)
            self.tree.scrollTo(index)

    def _make_tree(self) -> LazyTreeView:
        tree = LazyTreeView(self.model, "Kernels and images")
        tree.setHeaderHidden(False)
        tree.setStyleSheet("QTreeView#values::item { padding: 3px 0; }")
        header, letter = tree.header(), self.fontMetrics().horizontalAdvance("0")
        header.setStretchLastSection(False)
        header.setSectionsMovable(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(1, 12 * letter)
        header.resizeSection(2, 14 * letter)
        header.resizeSection(3, 16 * letter)
        header.moveSection(3, 1)
        return tree

    def _arrange(self) -> None:
        layout = column(
            row(heading("Composition factors", _MEANING), (self.factors, 1), self.reset, spacing=12),
            (self.tree, 1),
            self.warning,
            self.story,
            row(caption("Split"), (self.split, 1), self.show_map, self.explore),
        )
        layout.setContentsMargins(12, 8, 10, 10)
        self.setObjectName("card")
        self.setLayout(layout)

    def _connect(self) -> None:
        self._structure.changed.connect(self._show)
        self._document.loaded.connect(self._forget_selection)
        self._choices.changed.connect(self._offer_splits)
        self.tree.selectionModel().currentRowChanged.connect(self._note_selection)
        self.tree.clicked.connect(self._light)
        self.tree.menu_opening.connect(self._add_actions)
        self.split.activated.connect(self._choose_split)
        self.explore.clicked.connect(self._explore)
        self.show_map.clicked.connect(self._show_map)
        self.reset.clicked.connect(lambda: self._document.change(with_usual_splits))

    @property
    def _way(self) -> list[Part]:
        """From the top to the selected part."""
        structure = self._structure.result
        return structure.top.towards(self.path) if structure else []

    def _show(self) -> None:
        structure, state = self._structure.result, self._document.state
        if state.route != self._route:
            self._route, self.path = state.route, ""
        self.model.set_rows([part_row(structure.top)] if structure else [])
        parts = sorted(structure.top, key=lambda part: len(part.path)) if structure else []
        self.model.finder.want((part.group for part in parts), _ROWS_AT_FIRST)
        self.factors.setText(structure.top.factor_text if structure else "")
        self.warning.say(" ".join(structure.problems) if structure else "", "warning")
        self.warning.setVisible(bool(self.warning.text()))
        self.reset.setVisible(bool(state.node.splits))
        if structure:
            self._open_top()
            self.select(self.path)
        else:
            self._show_selection()

    def _forget_selection(self) -> None:
        self.path = ""

    def _open(self, index: QModelIndex) -> None:
        self.model.fetchMore(index)
        self.tree.expand(index)

    def _open_top(self) -> None:
        waiting, rows = deque([self.model.index(0, 0)]), 1
        while waiting and rows < _ROWS_AT_FIRST:
            self._open(index := waiting.popleft())
            rows += (count := self.model.rowCount(index))
            waiting.extend(self.model.index(place, 0, index) for place in range(count))

    def _note_selection(self, index: QModelIndex) -> None:
        if isinstance(part := self.model.tag_at(index), Part):
            self.path = part.path
            self._show_selection()
            self.selected.emit()
            if part.path or self.tree.hasFocus():
                self._light(index)

    def _light(self, index: QModelIndex) -> None:
        if isinstance(part := self.model.tag_at(index), Part):
            self._analysis.select(Selection(part.title, part.group, part.geometry, part.route))

    def _show_selection(self) -> None:
        way = self._way
        self.explore.setEnabled(len(way) > 1)
        self.show_map.setEnabled(bool(way and way[0].pick))
        if way:
            self.story.say(f"{way[-1].title}. {way[-1].story}", "")
            self._choices.run(choices, way[-1])
        else:
            self.story.explain(self._structure, NO_GROUP)
            self._choices.clear()
        self._offer_splits()

    def _offer_splits(self) -> None:
        self.split.clear()
        self.split.setEnabled(bool(way := self._way))
        if not way:
            return
        part = way[-1]
        usual = f"on {part.acts_on}" if part.pick else "no further"
        offers: dict[Pick | None, str] = {None: "as usual" if part.is_chosen else f"as usual: {usual}"}
        offers |= {choice.pick: f"on {choice.text}" for choice in self._choices.result or ()}
        if part.is_chosen:
            offers.setdefault(part.pick, usual)
        elif part.pick:
            offers.pop(part.pick, None)
        self._offered = list(offers)
        self.split.addItems(list(offers.values()))
        self.split.setCurrentIndex(self._offered.index(part.pick) if part.is_chosen else 0)
        if note := self._choices.message or ("There is no other split to offer." if len(offers) == 1 else ""):
            self.split.addItem(note)
            self.split.setItemData(len(offers), 0, Qt.ItemDataRole.UserRole - 1)  # its flags: disabled

    def _choose_split(self, place: int) -> None:
        if way := self._way:
            part, pick = way[-1], self._offered[place]
            if part.problem or pick != (part.pick if part.is_chosen else None):
                self._document.change(with_split, part.path, pick)

    def _add_actions(self, menu: QMenu) -> None:
        for button in (self.explore, self.show_map):
            menu.addAction(button.text(), button.click).setEnabled(button.isEnabled())

    def _explore(self) -> None:
        self._document.change(State.exploring, *self._way[-1].route)

    def _show_map(self) -> None:
        source = self._way[-2:][0]
        if source.pick is not None:
            self._context.topic_wanted.emit(Topic.MAP)
            self._document.change(showing_map, source.route, source.pick)
