"""New actions: on cosets, on sets and tuples of points, and on conjugates."""

from PySide6.QtWidgets import QComboBox, QPushButton, QWidget

from permscope_desktop.compute.prompts import ACTIONS, place_of
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Action
from permscope_desktop.document.state import State
from permscope_desktop.widgets.controls import Field, Remark, column, heading, row


class ActionPicker(QWidget):
    picks = Action

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.choice = QComboBox()
        self.choice.setAccessibleName("Act on")
        self.choice.addItems([prompt.title for prompt in ACTIONS])
        self.choice.setMinimumWidth(120)
        self.field = Field("", "")
        self.remark = Remark(limit=170)
        self.use_button = QPushButton("Use this action")
        top = row(heading("Act on"), (self.choice, 1))
        self.setLayout(column(top, self.field, self.remark, row(self.use_button, None), None, top=8))
        self.choice.activated.connect(self._choose)
        self.field.textEdited.connect(self._use_typed)
        self.field.returnPressed.connect(self._use_typed)
        self.use_button.clicked.connect(self._use_typed)
        analysis.changed.connect(self._refresh)

    def _choose(self, place: int) -> None:
        actions = self._analysis.document.state.node.actions
        self._use(next((each.text for each in actions if place_of(ACTIONS, each) == place), ""))

    def _use_typed(self) -> None:
        self._use(self.field.text())

    def _use(self, text: str) -> None:
        self._analysis.document.change(State.with_pick, ACTIONS[self.choice.currentIndex()].make(text))

    def _refresh(self) -> None:
        node, proven = self._analysis.document.state.node, self._analysis.proven.result
        in_use = isinstance(node.pick, Action)
        action = node.pick if isinstance(node.pick, Action) else next(iter(node.actions), None)
        self.choice.setCurrentIndex(place_of(ACTIONS, action) if action else 0)
        prompt = ACTIONS[self.choice.currentIndex()]
        self.field.show_text(action.text if action else "")
        self.field.setAccessibleName(prompt.blanks[0].label)
        self.field.setPlaceholderText(prompt.blanks[0].placeholder(proven.explored.group if proven else None))
        self.use_button.setVisible(bool(self.field.text().strip()) and not in_use)
        if not in_use:
            self.remark.say(prompt.meaning)
        elif result := self._analysis.map.result:
            self.remark.say(f"✓ {result.picked.title}.", "success")
        else:
            self.remark.explain_own(self._analysis.map)
