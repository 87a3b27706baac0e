"""The page for a row of the registry."""

from permscope_desktop.current.analysis import Analysis
from permscope_desktop.features.registry import Tab
from permscope_desktop.widgets.lazy_page import LazyPage


class TabPage(LazyPage):
    def __init__(self, analysis: Analysis, tab: Tab) -> None:
        super().__init__(analysis, f"{tab.module('tab')}:{tab.title}Tab")
