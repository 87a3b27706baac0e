"""One question at a time about subgroups or orbits, its answer, and the subgroups that have names."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QFrame, QListView, QPushButton, QSpinBox, QStackedWidget, QWidget

from permscope.chains.group import PermGroup
from permscope.numbers import grouped
from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.document.questions import Definition, Named, Names, Question, is_complete, used_names
from permscope_desktop.document.state import State
from permscope_desktop.features.subgroups.compute.characteristic import (
    CharacteristicNote,
    characteristic_note,
)
from permscope_desktop.features.subgroups.compute.questions import Finding, answer
from permscope_desktop.features.subgroups.named_list import NamedSubgroups
from permscope_desktop.features.subgroups.question_form import QuestionForm
from permscope_desktop.features.subgroups.uses import SubgroupUses
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import NO_GROUP, Remark, column, heading, row
from permscope_desktop.widgets.copying import CopyButton, Subject, as_shown
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.name_label import FoundNameLabel
from permscope_desktop.widgets.plain import ElidedLabel, tooltip

_HINT = "Choose what to find, and fill in the fields. The answer appears here as you type."


class SearchView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._finding: Channel[Finding] = context.channel()
        self._note: Channel[CharacteristicNote] = context.channel()
        self.form = QuestionForm(context)
        self.notice = Remark(limit=600)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.uses = SubgroupUses(context)
        self.uses.lay_out_in_a_row()
        self.named = NamedSubgroups(context)
        self._answer = self._build_answer()
        self._card = QStackedWidget()
        self._card.setObjectName("card")
        self._card.addWidget(self.notice)
        self._card.addWidget(self._answer)
        self.setLayout(column(self.form, (self._card, 3), (self.named, 2), spacing=10))
        self.number.valueChanged.connect(
            lambda number: context.document.change(State.with_entries, map_number=number)
        )
        self.named.opened.connect(self._open)
        self._finding.changed.connect(self._show)
        self._note.changed.connect(self._show_detail)
        context.changed.connect(self._refresh)

    def _build_answer(self) -> QWidget:
        self.verdict, self.detail, self._heading = ElidedLabel(), Remark(), heading("")
        self.verdict.setFont(fonts.scaled_font(1.15, bold=True))
        self.name = FoundNameLabel(self._context, "Name of the answer")
        self.name.setFont(fonts.scaled_font(1.15))
        theme.set_tone(self._heading, "muted")
        self.copy_button = CopyButton("Copy", "the answer", self._value)
        self.explore_button = QPushButton("Explore N(H)/H")
        self.explore_button.setToolTip("Go to N(H), and on to its action on the points that H fixes.")
        self.explore_button.clicked.connect(self._explore)
        self.number = QSpinBox(minimum=1)
        self.number.setAccessibleName("Which G-map")
        self.lines = LazyList(self)
        self._list = QListView()
        self._list.setModel(self.lines)
        self._list.setAccessibleName("The answer")
        self._list.setFont(fonts.mono_font())
        self._list.setFrameShape(QFrame.Shape.NoFrame)
        self._list.setSelectionMode(QListView.SelectionMode.NoSelection)
        self._list.setResizeMode(QListView.ResizeMode.Adjust)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = row(self.verdict, self.name, None, self.explore_button, self.copy_button)
        middle = row(self._heading, self.number, None)
        layout = column(top, self.detail, middle, (self._list, 1), self.uses, spacing=4)
        layout.setContentsMargins(12, 8, 10, 8)
        page = QWidget()
        page.setLayout(layout)
        return page

    def _value(self) -> Subject | None:
        finding = self._finding.result
        return None if finding is None or finding.value is None else as_shown(finding.value, finding.writer)

    def _explore(self) -> None:
        if finding := self._finding.result:
            self._context.document.change(State.exploring, *finding.route)

    def _open(self, named: Named) -> None:
        self._context.document.change(State.showing_named, named)

    def _refresh(self) -> None:
        self._ask()
        self._show()

    def _ask(self) -> None:
        node = self._context.document.state.node
        if is_complete(node.question):
            names, number = used_names(node.names, *node.question.texts), max(node.entries.map_number, 1) - 1
            self._finding.follow(
                self._analysis.proven, _answer, names, node.question, number, delay=TYPING_PAUSE
            )
        else:
            self._finding.clear()

    def _show(self) -> None:
        finding, question = self._finding.result, self._context.document.state.node.question
        if finding and finding.normal and (proven := self._analysis.proven.result):
            self._note.run(characteristic_note, proven.explored, finding.normal)
        else:
            self._note.clear()
        self.copy_button.setEnabled(self._value() is not None)
        self.name.show_group(finding.value if finding and isinstance(finding.value, PermGroup) else None)
        if finding is not None:
            self._show_finding(finding)
            self.uses.setVisible(isinstance(question, Definition))
            if isinstance(question, Definition):
                self.uses.offer(question)
        elif self._finding.working and self.number.hasFocus():
            self.lines.show_rows(0, partial(_line, ()))
        else:
            current = self._analysis.current
            self.notice.explain(*((self._finding, _HINT) if current.result else (current, NO_GROUP)))
            self._card.setCurrentWidget(self.notice)

    def _show_finding(self, finding: Finding) -> None:
        self.verdict.setText(finding.verdict)
        self._show_detail()
        self._heading.setText(finding.heading)
        self.explore_button.setVisible(bool(finding.route))
        self._show_number(finding.maps)
        is_map = finding.maps > 0
        self._list.setFlow(QListView.Flow.LeftToRight if is_map else QListView.Flow.TopToBottom)
        self._list.setWrapping(is_map)
        self._list.setSpacing(6 if is_map else 0)
        self.lines.show_rows(len(finding.lines), partial(_line, finding.lines))
        self._card.setCurrentWidget(self._answer)

    def _show_detail(self) -> None:
        if finding := self._finding.result:
            self.detail.say(
                f"{finding.detail} {(self._note.result or CharacteristicNote()).sentence}".rstrip(), ""
            )

    def _show_number(self, maps: int) -> None:
        """The group may have fewer maps than when the number was chosen, and then the last is shown."""
        number = max(1, min(self._context.document.state.node.entries.map_number, maps))
        with QSignalBlocker(self.number):
            self.number.setVisible(maps > 1)
            self.number.setMaximum(max(maps, 1))
            self.number.setSuffix(f" of {grouped(maps)}")
            if number != self.number.value():
                self.number.setValue(number)


def _line(lines: Sequence[str], place: int, role: int) -> str | None:
    if role == Qt.ItemDataRole.ToolTipRole:
        return tooltip(lines[place])
    return lines[place] if role == Qt.ItemDataRole.DisplayRole else None


def _answer(proven: Proven, names: Names, question: Question, number: int) -> Finding:
    return answer(proven.explored.scope(names), question, number)
