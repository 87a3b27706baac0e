"""A subgroup's members, and its left and right cosets side by side."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.questions import Subgroup
from permscope_desktop.document.recipes import Cosets, subgroup_recipe
from permscope_desktop.document.state import State
from permscope_desktop.features.elements.compute.cosets import CosetLines, CosetList, MemberLines
from permscope_desktop.features.elements.line_table import LineTable
from permscope_desktop.features.elements.subgroup_field import SubgroupField
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, push_button, row

_LEFT = "The element g times each member of H."
_RIGHT = "Each member of H times the element g."
_COLUMNS = (
    ("gH", _LEFT),
    ("Left cosets", _LEFT),
    ("", "Whether the left and the right coset of g are the same set."),
    ("Hg", _RIGHT),
    ("Right cosets", _RIGHT),
)
_MEMBERS = (("Members of H", "The elements of the subgroup."),)
_MEMBER_LINES = 3


class CosetsView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._cosets: Channel[CosetList] = context.channel()
        self.subgroup = SubgroupField(context, starts_suggested=True)
        self.members = LineTable(context, "The members of H", _MEMBERS, wide=(0,))
        self.table = LineTable(context, "The left and right cosets", _COLUMNS, wide=(1, 4))
        self.summary = Remark()
        self.explore_button = push_button("Explore H", "Make this subgroup the current group.")
        self.map_button = push_button("Quotient map", "Show the action on the cosets of H on the Map tab.")
        middle = row((self.summary, 1), self.explore_button, self.map_button)
        self.setLayout(column(self.subgroup, self.members, middle, (self.table, 1)))
        self.explore_button.clicked.connect(self._explore)
        self.map_button.clicked.connect(self._show_map)
        self.table.resized.connect(self._show)
        self.subgroup.chosen.changed.connect(self._refresh)
        self._cosets.changed.connect(self._show)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self._cosets.follow(self.subgroup.chosen, CosetList)
        self._show()

    def _show(self) -> None:
        cosets, is_busy = self._cosets.result, self._cosets.phase is Phase.BUSY
        members = MemberLines.fitting(cosets, self.table.letters) if cosets else None
        self.members.show_source(members, is_busy)
        self.table.show_source(CosetLines.fitting(cosets, self.table.letters) if cosets else None, is_busy)
        for button in (self.explore_button, self.map_button):
            button.setEnabled(cosets is not None)
        if not is_busy or self.members.lines.source is None:
            self._make_room(len(members) if members else 1)
        if cosets is None:
            if self.subgroup.chosen.own_message:  # which stands under the field
                self.summary.say("")
            else:
                self.summary.explain(self._cosets, NO_GROUP)
            return
        self.summary.say(cosets.summary, "")
        self.map_button.setText("Quotient map" if cosets.chosen.is_normal else "Act on the cosets")
        for place, title in zip((0, 3), cosets.headers, strict=True):
            self.table.lines.set_title(place, title)

    def _make_room(self, lines: int) -> None:
        table = self.members
        edges = table.horizontalHeader().sizeHint().height() + 2 * table.frameWidth()
        table.setFixedHeight(min(lines, _MEMBER_LINES) * table.line_height + edges)

    def _explore(self) -> None:
        if chosen := self.subgroup.chosen.result:
            document = self._context.document
            document.change(
                State.exploring, subgroup_recipe(Subgroup(chosen.text), document.state.node.names)
            )

    def _show_map(self) -> None:
        if chosen := self.subgroup.chosen.result:
            self._context.document.change(State.with_pick, Cosets(chosen.text))
            self._context.topic_wanted.emit(Topic.MAP)
