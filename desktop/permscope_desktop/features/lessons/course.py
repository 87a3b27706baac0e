"""A person's way through a lesson: the page, the answers so far, and what each button does."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox, QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.features.lessons.compute.lesson import Lesson, Page, Scene
from permscope_desktop.features.lessons.compute.marking import Mark, Marker
from permscope_desktop.features.lessons.compute.progress import Attempt, LessonProgress
from permscope_desktop.features.lessons.panel import Cover, LessonPanel, flowed
from permscope_desktop.features.lessons.records import LessonRecords, LessonSource
from permscope_desktop.features.lessons.stage import Guard, Stage
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets.messages import tell

_Button = QMessageBox.StandardButton


class Course(QObject):
    """No page bars the way: Next always goes on."""

    changed = Signal()
    noted = Signal(str, str)

    def __init__(
        self, analysis: Analysis, guard: Guard, tabs: QTabWidget, records: LessonRecords, parent: QObject
    ) -> None:
        super().__init__(parent)
        self.panel, self.cover = LessonPanel(), Cover()
        self._progress: LessonProgress | None = None
        self._source: LessonSource = ""
        self._records = records
        self._document = analysis.document
        self._stage = Stage(analysis, guard, tabs, self)
        self._marker = Marker()
        self._mark: Channel[Mark] = Channel(analysis.jobs)
        self._answer: Channel[str] = Channel(analysis.jobs)
        self._reached: Channel[bool] = Channel(analysis.jobs)
        self._givens: Channel[str] = Channel(analysis.jobs)
        self._connect()
        self._document.changed.connect(self._watch)
        self._document.loaded.connect(self._uncover)
        tabs.currentChanged.connect(self._judge_deed)

    @property
    def lesson(self) -> Lesson | None:
        return self._progress.lesson if self._progress else None

    @property
    def number(self) -> int:
        return self._progress.number if self._progress else 0

    @property
    def is_covering(self) -> bool:
        question = self.lesson and self._page.question
        return bool(question and question.cover and not self._attempt.is_uncovered)

    def start(self, source: LessonSource, progress: LessonProgress) -> None:
        self._stage.show(progress.lesson.scenes[progress.number], partial(self._begin, source, progress))

    def turn(self, by: int) -> None:
        number = self.number + by
        if self._progress and number == len(self._progress.attempts):
            self._finish(self._progress)
        elif self.lesson and number >= 0:
            self._stage.show(self.lesson.scenes[number], partial(self._open, number))

    def close(self) -> None:
        self._progress = None
        self._records.set_unfinished(None)
        self._stage.give_up()
        self._stop()
        self.changed.emit()

    @property
    def _page(self) -> Page:
        assert self.lesson
        return self.lesson.pages[self.number]

    @property
    def _scene(self) -> Scene:
        assert self.lesson
        return self.lesson.scenes[self.number]

    @property
    def _attempt(self) -> Attempt:
        assert self._progress
        return self._progress.attempts[self.number]

    def _note(self, **changes: Any) -> None:
        """Amends the page's attempt, and keeps it with the place."""
        assert self._progress
        amended = self._progress.amend(replace(self._attempt, **changes))
        self._records.write(self._source, self._progress.place_record() | amended)
        self.panel.restart_button.setVisible(self._progress.has_begun)

    def _connect(self) -> None:
        panel = self.panel
        panel.back_button.clicked.connect(lambda: self.turn(-1))
        panel.next_button.clicked.connect(lambda: self.turn(1))
        panel.reset_button.clicked.connect(lambda: self.turn(0))
        panel.restart_button.clicked.connect(self._ask_to_restart)
        panel.close_button.clicked.connect(self.close)
        panel.check_button.clicked.connect(self._check)
        panel.field.returnPressed.connect(self._check)
        panel.field.textEdited.connect(self._typed)
        panel.hint_button.clicked.connect(self._hint)
        panel.answer_button.clicked.connect(self._give_away)
        self.cover.button.clicked.connect(self._uncover)
        self.cover.button.clicked.connect(panel.focus)
        self._document.changed.connect(
            lambda: panel.order_note.setVisible(self._document.state.right_to_left)
        )
        self._mark.changed.connect(self._show_mark)
        self._answer.changed.connect(self._show_answer)
        self._reached.changed.connect(self._judge_deed)
        self._givens.changed.connect(
            lambda: self.cover.givens.say(self._givens.result or self._givens.message, "")
        )

    def _stop(self) -> None:
        for channel in (self._mark, self._answer, self._reached, self._givens):
            channel.clear()

    def _begin(self, source: LessonSource, progress: LessonProgress) -> None:
        self._stop()
        self._source, self._progress = source, progress
        self._records.set_unfinished(source)
        self._open(progress.number)
        place = f"page {progress.number + 1} of {len(progress.attempts)}"
        if progress.notes:
            self.noted.emit("\n".join(progress.notes), "warning")
        elif progress.has_begun:
            self.noted.emit(
                f"You are back on {place}, and your answers are kept. Start again clears them.", ""
            )

    def _ask_to_restart(self) -> None:
        text = "Clear your answers in this lesson, and go to its first page?"
        box = tell(
            self.panel.window(), "Start again", text, QMessageBox.Icon.Question, _Button.Yes | _Button.Cancel
        )
        box.accepted.connect(self._restart)

    def _restart(self) -> None:
        def begin(source: LessonSource, lesson: Lesson) -> None:
            self._records.erase(source)
            self._begin(source, LessonProgress(lesson))

        if self.lesson:
            self._stage.show(self.lesson.scenes[0], partial(begin, self._source, self.lesson))

    def _open(self, number: int) -> None:
        assert self._progress and self.lesson
        self._stop()
        self._progress.number = number
        self._note()
        self.panel.show_page(self.lesson, number)
        self.panel.field.setText(self._attempt.text)
        if self.is_covering:
            self._givens.run(self._marker.givens, self._scene.state)
        if self._attempt.is_checked:
            self._check()
        self._watch()
        self.changed.emit()
        self.panel.focus()

    def _finish(self, progress: LessonProgress) -> None:
        """The answers stay, to be looked through from the first page."""
        lesson = progress.lesson
        asked = [each for page, each in zip(lesson.pages, progress.attempts, strict=True) if page.question]
        right = sum(bool(each.right) and not each.was_shown for each in asked)
        progress.number = 0
        self._note()
        self.close()
        score = f" You answered {right} of {len(asked)} yourself." if asked else ""
        self.noted.emit(f"You finished “{lesson.title}”.{score} The Lessons menu has more.", "success")

    def _uncover(self) -> None:
        if self.is_covering:
            self._note(is_uncovered=True)
            self.changed.emit()

    def _reveal(self) -> None:
        """Uncovers the results, unless they would answer the next page."""
        assert self.lesson
        pages, scenes, after = self.lesson.pages, self.lesson.scenes, self.number + 1
        question = pages[after].question if after < len(pages) else None
        if not (question and question.cover and scenes[after].state == self._scene.state):
            self._uncover()

    def _typed(self, text: str) -> None:
        """A hint stays, but no verdict on another text."""
        self._note(text=text, is_checked=False)
        if self._mark.working or self._answer.working or self.panel.verdict.property("tone") != "":
            self.panel.verdict.say("")
        self._mark.clear()
        self._answer.clear()

    def _check(self) -> None:
        if question := self._page.question:
            self._mark.clear()
            if text := self.panel.field.text().strip():
                self._note(is_checked=True)
                self._mark.run(self._marker.mark, question, self._scene.state, text)
            else:
                self.panel.verdict.say(f"Type {question.form}.")

    def _show_mark(self) -> None:
        if (mark := self._mark.result) is None:
            if self._mark.requested:
                self.panel.verdict.explain(self._mark)
        elif mark.is_right:
            self._note(right=self._attempt.text.strip())
            self._reveal()
            self._praise("✓ Right.")
            if self.panel.isAncestorOf(self.panel.window().focusWidget() or self.panel):
                self.panel.next_button.setFocus()
        else:
            self.panel.verdict.say(f"✗ {mark.reason}", "error")

    def _praise(self, words: str) -> None:
        if task := self._page.question or self._page.goal:
            self.panel.verdict.say(f"{words} {flowed(task.then)}".strip(), "success")

    def _hint(self) -> None:
        if question := self._page.question:
            self.panel.verdict.say(flowed(question.hint or question.usual_hint()), "")
        elif goal := self._page.goal:
            self.panel.verdict.say(flowed(goal.hint), "")

    def _give_away(self) -> None:
        if question := self._page.question:
            self._answer.clear()
            self._answer.run(self._marker.answer, question, self._scene.state)
        else:
            self._stage.show(self._scene.reaching(self._page.goal), self.panel.focus)

    def _show_answer(self) -> None:
        if (answer := self._answer.result) is not None:
            self._mark.clear()
            self._note(
                text=answer, is_checked=False, was_shown=self._attempt.was_shown or not self._attempt.right
            )
            self.panel.field.show_text(answer)
            self._reveal()
            self._praise("This is one right answer.")
        elif self._answer.requested:
            self.panel.verdict.explain(self._answer)

    def _watch(self) -> None:
        if self.lesson and (goal := self._page.goal):
            aim = self._scene.reaching(goal).state
            self._reached.run(self._marker.has_reached, goal, aim, self._document.state)

    def _judge_deed(self) -> None:
        if not (self.lesson and (goal := self._page.goal)) or self._reached.phase is not Phase.DONE:
            return
        if self._reached.value and goal.tab in ("", self._stage.tab):
            self._praise("✓ Done.")
        elif self.panel.verdict.property("tone") == "success":
            self.panel.verdict.say("")
