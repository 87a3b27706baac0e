"""A tab that needs permutations, and says how to get some while the group is only presented."""

from math import inf

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.document.presentation_entries import CosetAction
from permscope_desktop.document.state import State
from permscope_desktop.features.registry import Tab
from permscope_desktop.shell.page import TabPage
from permscope_desktop.widgets.controls import Remark, column, heading, row

_ADVICE = "On the Presentation tab, explore the action on the cosets of a subgroup, or the image of a map."


class PermutationPage(TabPage):
    def __init__(self, analysis: Analysis, tab: Tab) -> None:
        super().__init__(analysis, tab)
        self._analysis = analysis
        title, advice = heading("This tab needs permutations"), Remark()
        advice.say(_ADVICE)
        for text in (title, advice):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.regular_button = QPushButton("Let the group act on its own elements")
        self.back_button = QPushButton("Go to Presentation")
        self.stand_in = QWidget()
        buttons = row(None, self.regular_button, self.back_button, None)
        self.stand_in.setLayout(column(None, title, advice, buttons, None, spacing=10))
        self._column.addWidget(self.stand_in)
        self.regular_button.clicked.connect(lambda: analysis.document.change(State.exploring, CosetAction()))
        self.back_button.clicked.connect(lambda: self.context.topic_wanted.emit(Topic.PRESENTATION))
        analysis.changed.connect(self._cover)
        self._cover()

    def _set_active(self, active: bool) -> None:
        super()._set_active(active)
        self._cover()

    def _cover(self) -> None:
        covered, verdict = self._analysis.presented is not None, self._analysis.verdict.result
        self.stand_in.setVisible(covered)
        self.regular_button.setVisible(verdict is not None and verdict.order not in (None, inf))
        if self.panel is not None:
            self.panel.setHidden(covered)
