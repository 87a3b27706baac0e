"""One question about subgroups or orbits, and its fields."""

from PySide6.QtWidgets import QComboBox, QWidget

from permscope_desktop.compute.prompts import QUESTIONS, place_of
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.widgets.controls import Field, Remark, caption, column, heading, row


class QuestionForm(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self.choice = QComboBox()
        self.choice.setAccessibleName("Question")
        self.choice.addItems([prompt.title for prompt in QUESTIONS])
        self.choice.setMaxVisibleItems(len(QUESTIONS))
        self._meaning = Remark()
        self._labels = caption(""), caption("")
        self.fields = Field("First input", ""), Field("Second input", "")
        blanks = row(self._labels[0], (self.fields[0], 1), self._labels[1], (self.fields[1], 1))
        self.setLayout(column(row(heading("Find"), self.choice, (self._meaning, 1)), blanks, spacing=8))
        self.choice.activated.connect(self._choose)
        for field in self.fields:
            field.textEdited.connect(self._typed)
        context.changed.connect(self._refresh)

    def _choose(self, place: int) -> None:
        prompt, document = QUESTIONS[place], self._context.document
        earlier = (each for each in document.state.node.questions if place_of(QUESTIONS, each) == place)
        document.change(State.with_question, next(earlier, prompt.make(*[""] * len(prompt.blanks))))

    def _typed(self) -> None:
        prompt = QUESTIONS[self.choice.currentIndex()]
        texts = [field.text() for field in self.fields[: len(prompt.blanks)]]
        self._context.document.change(State.with_question, prompt.make(*texts))

    def _refresh(self) -> None:
        question, proven = self._context.document.state.node.question, self._analysis.proven.result
        self.choice.setCurrentIndex(place_of(QUESTIONS, question))
        prompt = QUESTIONS[self.choice.currentIndex()]
        self._meaning.say(prompt.meaning)
        for widget in (self._labels[1], self.fields[1]):
            widget.setVisible(len(prompt.blanks) > 1)
        for blank, text, label, field in zip(
            prompt.blanks, question.texts, self._labels, self.fields, strict=False
        ):
            label.setText(blank.label)
            field.setAccessibleName(blank.label or "Not needed")
            field.setPlaceholderText(blank.placeholder(proven.explored.group if proven else None))
            field.show_text(text)
