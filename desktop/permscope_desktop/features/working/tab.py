"""An algorithm on the current group, one step at a time."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QSplitter, QWidget

from permscope.points import Point
from permscope.working.steps import FINE, OUTLINE
from permscope_desktop.compute.wording import counted
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.document.walk_place import WalkPlace
from permscope_desktop.features.working.chooser import Chooser
from permscope_desktop.features.working.compute.entry import convention
from permscope_desktop.features.working.compute.frames import (
    Run,
    StepFrame,
    begin,
    frame,
    subject_of,
    working_of,
)
from permscope_desktop.features.working.sheets import Sheets
from permscope_desktop.features.working.step_picture import StepPicture
from permscope_desktop.features.working.stepper import Stepper
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel, Phase
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import NO_GROUP, Remark, caption, column, row

_Key = Qt.Key


class WorkingTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._run: Channel[Run] = context.channel()
        self._frame: Channel[StepFrame] = context.channel()
        self.shown: StepFrame | None = None
        self._traced: tuple[object, Point] | None = None
        self.chooser, self.stepper, self.sheets = Chooser(context.document), Stepper(), Sheets()
        self.picture = StepPicture(self)
        self.convention = caption("", wrap=True)
        self.convention.hide()
        self.sentence = Remark(420)
        self.sentence.setFont(fonts.scaled_font(1.1))
        self.sentence.setMinimumHeight(3 * self.sentence.fontMetrics().lineSpacing())
        self.unfold_button = QPushButton(objectName="link")  # type: ignore[call-overload]
        self.unfold_button.setToolTip("Show the steps that led to this one")
        self._body = QSplitter(childrenCollapsible=False, handleWidth=10)
        self._body.setStyleSheet("QSplitter::handle { image: none; }")
        self._body.addWidget(self.sheets)
        self._body.addWidget(self.picture)
        self._body.setSizes([560, 320])
        said = row((self.sentence, 1), self.unfold_button)
        self.setLayout(column(self.chooser, self.convention, self.stepper, said, (self._body, 1)))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._connect()
        self._show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The keys that the widget with the focus has no use for."""
        stepper, place = self.stepper, self.shown.place if self.shown else None
        buttons: dict[int, QPushButton] = {
            _Key.Key_Home: stepper.first_button,
            _Key.Key_Left: stepper.back_button,
            _Key.Key_Right: stepper.next_button,
            _Key.Key_End: stepper.last_button,
            _Key.Key_P: stepper.play_button,
        }
        if event.key() in buttons:
            buttons[event.key()].click()
        elif place and event.text() in ("+", "=", "-"):
            self._move(detail=min(max(place.detail + (-1 if event.text() == "-" else 1), OUTLINE), FINE))
        else:
            super().keyPressEvent(event)

    def _connect(self) -> None:
        self.stepper.moved.connect(self._step_to)
        self.stepper.detail.activated.connect(lambda detail: self._move(detail=detail))
        self.chooser.walks.activated.connect(lambda: self.setFocus())
        for field in self.chooser.fields:
            field.returnPressed.connect(self.setFocus)
        for button in (*self.stepper.findChildren(QPushButton), self.unfold_button):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # after a click, the arrow keys come here
        self.unfold_button.clicked.connect(self._unfold)
        self.picture.point_clicked.connect(self._trace)
        self.sheets.point_clicked.connect(self._trace)
        self._run.changed.connect(self._ask_for_frame)
        self._frame.changed.connect(self._show)
        self._context.changed.connect(self._refresh)

    @property
    def _working(self) -> WalkPlace:
        return working_of(self._context.document.state, self._analysis.presented is not None)

    def _move(self, **changes: Any) -> None:
        self._context.document.change(State.with_working, replace(self._working, **changes))

    def _step_to(self, number: int) -> None:
        self._move(step=number)

    def _unfold(self) -> None:
        if self.shown and (place := self.shown.place).folded:
            self._move(step=int(place.numbers[place.rank - 1]) + 1, detail=FINE)

    def _trace(self, point: Point) -> None:
        if self.shown and self._frame.result is self.shown:
            self._traced = (self._run.result, self._working), point
            self._ask_for_frame()

    def _refresh(self) -> None:
        state, current = self._context.document.state, self._analysis.current
        source, working = self._analysis.presented or current.result, self._working
        self.convention.setText(convention(source))
        self.convention.setVisible(bool(self.convention.text()))
        self.chooser.offer_all(self._analysis.presented is None)
        if source is None:
            self._run.share_fate(current)
        else:
            delay = TYPING_PAUSE if any(field.hasFocus() for field in self.chooser.fields) else 0
            self._run.run(begin, subject_of(source, state), working.walk, working.inputs, delay=delay)
        self._ask_for_frame()

    def _ask_for_frame(self) -> None:
        """A traced point holds for the step at which it was clicked."""
        working, run = self._working, self._run.result
        self.chooser.show_working(working, run.texts if run else {})
        if self._traced and self._traced[0] != (run, working):
            self._traced = None
        self._frame.follow(self._run, frame, working.step, working.detail, self._traced and self._traced[1])

    def _show(self) -> None:
        """A step stays in view while another of the same walk is on its way."""
        found, old = self._frame.result, self.shown
        if found is None and old and old.run is self._run.result and self._frame.phase is Phase.BUSY:
            return
        self.shown = found
        self.stepper.show_place(found.place if found else None)
        self.sheets.show_sheets(found.sheets if found else ())
        self.picture.show_step(found.drawing if found else None)
        self.picture.setVisible(bool(found and found.drawing))
        folded = found.place.folded if found else 0
        self.unfold_button.setText(f"Unfold {counted(folded, 'step')}")
        self.unfold_button.setVisible(folded > 0)
        if found:
            self.sentence.say(found.sentence, "")
        else:
            self.sentence.explain(self._frame, NO_GROUP)
