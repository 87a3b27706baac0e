"""Which tab comes forward, and when."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.shell.tabs import Tabs


class TabTurner(QObject):
    """Work opens on the tab that has most to say of it. Typing never leaves a tab that the person chose."""

    def __init__(self, tabs: Tabs, analysis: Analysis, in_lesson: Callable[[], bool]) -> None:
        super().__init__(tabs)
        self._tabs, self._analysis, self._in_lesson = tabs, analysis, in_lesson
        self._document = document = analysis.document
        self._route, self._pick = document.state.route, document.state.node.pick
        self._is_presented, self._shown_route = False, self._route
        document.loaded.connect(self._open)
        document.changed.connect(self._follow_pick)
        analysis.changed.connect(self._follow_presentation)
        analysis.nothing_to_suggest.connect(self.leave_map)

    def leave_map(self) -> None:
        """For when the Map tab has nothing that was meant for this group."""
        if not self._tabs.is_chosen:
            self._tabs.leave(Topic.MAP)

    def _open(self) -> None:
        state = self._document.state
        self._route, self._pick = state.route, state.node.pick
        self._tabs.turn_to(Topic.PUZZLE if state.puzzle else Topic.MAP if self._pick else Topic.GROUP)

    def _follow_pick(self) -> None:
        """A pick that the program suggests is no step of Undo."""
        state = self._document.state
        is_new = state.route == self._route and state.node.pick not in (None, self._pick)
        self._route, self._pick = state.route, state.node.pick
        if is_new and self._tabs.tab.topic in (Topic.GROUP, Topic.MAP) and self._document.history.count():
            self._tabs.choose(Topic.MAP)

    def _follow_presentation(self) -> None:
        """A tab comes forward for a presented group, and gives way to its permutations."""
        is_presented, route = self._analysis.presented is not None, self._document.state.route
        is_typed, self._shown_route = route == self._shown_route and not self._in_lesson(), route
        if is_presented != self._is_presented:
            self._is_presented = is_presented
            if is_typed and self._tabs.is_chosen:
                return
            if is_presented:
                self._tabs.turn_to(Topic.PRESENTATION)
            else:
                self._tabs.leave(Topic.PRESENTATION)
