"""The tabs of results: a page for each row of the registry."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.features.registry import TABS, Tab
from permscope_desktop.shell.page import TabPage
from permscope_desktop.shell.stand_in import PermutationPage


class Tabs(QTabWidget):
    """The tab in front `is_chosen` if the person asked for it, and not if the window put it there."""

    library_wanted = Signal()
    comparison_wanted = Signal()

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self.pages: dict[str, TabPage] = {}
        self.is_chosen = False
        self.setAccessibleName("Results")
        for tab in TABS:
            self.pages[tab.title] = page = (PermutationPage if tab.needs_permutations else TabPage)(
                analysis, tab
            )
            page.context.topic_wanted.connect(self.choose)
            page.context.library_wanted.connect(self.library_wanted)
            page.context.comparison_wanted.connect(self.comparison_wanted)
            self.setTabToolTip(self.addTab(page, tab.title), tab.tip)
        self.currentChanged.connect(self._note_choice)
        self.tabBarClicked.connect(self._note_choice)

    @property
    def tab(self) -> Tab:
        """The one in front."""
        return TABS[self.currentIndex()]

    def turn_to(self, topic: Topic) -> None:
        self.setCurrentIndex([tab.topic for tab in TABS].index(topic))
        self.is_chosen = False

    def choose(self, topic: Topic) -> None:
        self.turn_to(topic)
        self.is_chosen = True

    def leave(self, topic: Topic) -> None:
        """If it is in front, it gives way to the group itself."""
        if self.tab.topic is topic:
            self.turn_to(Topic.GROUP)

    def _note_choice(self) -> None:
        self.is_chosen = True
