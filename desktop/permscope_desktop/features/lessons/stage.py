"""Sets a lesson's scenes in the window without losing anybody's work."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.state import State
from permscope_desktop.features.lessons.compute.lesson import Scene

Guard = Callable[[Callable[[], object]], object]
"""Calls its argument once the open work has been saved or given up."""


class Stage(QObject):
    """Other work is replaced only after the usual question. From scene to scene is a step of Undo.

    Scenes that share a walk keep the place in it.
    """

    def __init__(self, analysis: Analysis, guard: Guard, tabs: QTabWidget, parent: QObject) -> None:
        super().__init__(parent)
        self._analysis, self._document = analysis, analysis.document
        self._guard, self._tabs = guard, tabs
        self._text: str | None = None
        self._working = self._document.state.working
        self._document.loaded.connect(self.give_up)

    @property
    def tab(self) -> str:
        return self._tabs.tabText(self._tabs.currentIndex())

    def give_up(self) -> None:
        """From now on the open work is the person's own."""
        self._text = None

    def show(self, scene: Scene, then: Callable[[], object]) -> None:
        if not scene.state.text:
            then()
        elif self._document.path is None and self._document.state.text == self._text:
            same_walk = scene.state.working == self._working and scene.state.text == self._text
            place = (self._document.state if same_walk else scene.state).working
            self._document.change(_replaced, scene.state.with_working(place))
            self._document.mark_saved()
            if scene.state.text != self._text:
                self._analysis.source.retry()  # without the pause for typing
            self._arrive(scene, then)
        else:
            self._guard(partial(self._load, scene, then))

    def _load(self, scene: Scene, then: Callable[[], object]) -> None:
        self._document.load(scene.state)
        self._arrive(scene, then)

    def _arrive(self, scene: Scene, then: Callable[[], object]) -> None:
        self._text, self._working = scene.state.text, scene.state.working
        for place in range(self._tabs.count()):
            if self._tabs.tabText(place) == scene.tab:
                self._tabs.setCurrentIndex(place)
        then()


def _replaced(_: State, state: State) -> State:
    return state
