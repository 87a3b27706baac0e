"""The lesson's card under the results, and the cover that stands in for them. All text is plain."""

import re

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QPushButton, QScrollArea, QWidget

from permscope_desktop.compute.wording import clipped
from permscope_desktop.features.lessons.compute.lesson import Lesson
from permscope_desktop.widgets import fonts, keys, theme
from permscope_desktop.widgets.controls import (
    Field,
    Remark,
    as_card,
    caption,
    column,
    heading,
    link_button,
    row,
)
from permscope_desktop.widgets.plain import ElidedLabel

_MOST_TEXT = 20_000


class LessonPanel(QFrame):
    """The page's text is on the left, and what it asks on the right."""

    def __init__(self) -> None:
        super().__init__()
        self.title, self.place = ElidedLabel(), ElidedLabel()
        theme.set_tone(self.place, "muted")
        self.place.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.place.elision = Qt.TextElideMode.ElideLeft
        self.title.setFont(fonts.scaled_font(bold=True))
        self.text, self.ask, self.verdict = Remark(_MOST_TEXT), Remark(_MOST_TEXT), Remark(2000)
        self.ask.setFont(fonts.scaled_font(bold=True))
        self.order_note = caption(
            "Answers here multiply from left to right, whatever the header says.", wrap=True
        )
        self.order_note.hide()
        self.field = Field("Your answer", "")
        self.field.setAcceptDrops(False)  # a dropped file goes to the window
        self.check_button = QPushButton("Check")
        self.hint_button = _link("Hint", "Say how to go about it.")
        self.answer_button = _link("Show an answer", "")
        self.reset_button = _link("Reset page", "Set the window as this page found it.")
        self.restart_button = _link("Start again", "Clear your answers, and go to the first page.")
        self.back_button, self.next_button = QPushButton("Back"), QPushButton("Next")
        self.close_button = _link(
            "Close", "Leave the lesson. Your place and answers are kept, and the group stays open."
        )
        self.back_button.setToolTip(keys.named("Alt+Left"))
        self.next_button.setToolTip(keys.named("Alt+Right"))
        for button in (self.check_button, self.back_button, self.next_button):
            button.setAutoDefault(True)  # so that Enter presses it
        self._arrange()
        as_card(self).setAccessibleName("Lesson")

    def show_page(self, lesson: Lesson, number: int) -> None:
        page, count = lesson.pages[number], len(lesson.pages)
        task = page.question or page.goal
        self.title.setText(page.title)
        self.place.setText(f"{clipped(lesson.title, 32)}  ·  {number + 1} of {count}")
        self.text.say(flowed(page.text), "")
        self.ask.say(flowed(task.ask) if task else "", "")
        self.verdict.say("")
        self._task.setVisible(task is not None)
        self.field.setVisible(page.question is not None)
        self.field.setPlaceholderText(page.question.form if page.question else "")
        self.field.setAccessibleDescription(self.ask.text())
        self.check_button.setVisible(page.question is not None)
        self.hint_button.setVisible(bool(page.question or (task and task.hint)))
        self.answer_button.setText("Show an answer" if page.question else "Do it for me")
        self.back_button.setEnabled(number > 0)
        self.next_button.setText("Finish" if number + 1 == count else "Next page")
        self._reading.verticalScrollBar().setValue(0)

    def focus(self) -> None:
        (self.next_button if self.field.isHidden() else self.field).setFocus()

    def _arrange(self) -> None:
        self._reading = _scrolling("The lesson's text", column(self.text, None))
        self._task = QWidget()
        helps = column(self.hint_button, self.answer_button, None, spacing=0)
        self._task.setLayout(
            column(
                self.ask,
                self.order_note,
                row((self.field, 1), self.check_button, spacing=4),
                (row((_scrolling("The verdict", column(self.verdict, None)), 1), helps, spacing=4), 1),
                spacing=3,
            )
        )
        ways = (self.restart_button, self.reset_button, self.close_button, self.back_button, self.next_button)
        top = row((self.title, 1), (self.place, 1), *ways)
        layout = column(top, (row((self._reading, 8), (self._task, 9), spacing=18), 1), spacing=4)
        layout.setContentsMargins(8, 3, 4, 2)
        self.setLayout(layout)


class Cover(QFrame):
    """Shows what a question gives, in place of the results that would answer it."""

    def __init__(self) -> None:
        super().__init__()
        self.givens = Remark(_MOST_TEXT)
        self.givens.setFont(fonts.mono_font())
        self.button = QPushButton("Uncover the results")
        why = caption("The results would give answers away, so they are covered for now.", wrap=True)
        layout = column(
            heading("Work it out first"),
            why,
            (_scrolling("What is given", column(self.givens, None, top=10)), 1),
            row(self.button, None),
        )
        layout.setContentsMargins(16, 14, 16, 14)
        self.setLayout(layout)
        as_card(self).hide()


def flowed(text: str) -> str:
    """An empty line starts a paragraph; other line ends are spaces."""
    return "\n".join(re.sub(r"[ \t]*\n[ \t]*", " ", part) for part in re.split(r"\n\s*\n", text.strip()))


def _link(text: str, meaning: str) -> QPushButton:
    button = link_button(text, meaning)
    button.setAutoDefault(True)
    return button


def _scrolling(name: str, layout: QLayout) -> QScrollArea:
    inner, area = QWidget(), QScrollArea(widgetResizable=True)
    inner.setLayout(layout)
    area.setWidget(inner)
    area.setAccessibleName(name)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setMinimumHeight(2 * area.fontMetrics().height())
    inner.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area
