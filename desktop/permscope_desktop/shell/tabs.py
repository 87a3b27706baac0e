"""The tabs of results: a page for each row of the registry."""

from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.current.context import Topic
from permscope_desktop.features.registry import TABS, Tab
from permscope_desktop.shell.page import TabPage
from permscope_desktop.shell.stand_in import PermutationPage


class Tabs(QTabWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self.pages: dict[str, TabPage] = {}
        self.setAccessibleName("Results")
        for tab in TABS:
            self.pages[tab.title] = page = (PermutationPage if tab.needs_permutations else TabPage)(
                analysis, tab
            )
            page.context.topic_wanted.connect(self.turn_to)
            self.setTabToolTip(self.addTab(page, tab.title), tab.tip)

    @property
    def tab(self) -> Tab:
        """The one in front."""
        return TABS[self.currentIndex()]

    def turn_to(self, topic: Topic) -> None:
        self.setCurrentIndex([tab.topic for tab in TABS].index(topic))

    def leave(self, topic: Topic) -> None:
        """If it is in front, it gives way to the group itself."""
        if self.tab.topic is topic:
            self.turn_to(Topic.GROUP)
