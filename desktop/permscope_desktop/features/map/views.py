"""The Map tab's views. All but the cards are built when they are first shown."""

from PySide6.QtCore import QSignalBlocker, QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QStackedLayout, QTabBar, QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.map_views import CHAINS, GRAPHS, LATTICES, MAP_VIEWS, SETS, TABLES
from permscope_desktop.document.state import State
from permscope_desktop.features.map.brief import GroupBrief
from permscope_desktop.features.map.compute.views import view_in_front, views_on_offer
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import column, row
from permscope_desktop.widgets.lazy_page import LazyPage

_Direction = QBoxLayout.Direction
_BRIEFS_WIDTH = 360
_DRAWN = {
    SETS: ("picture_view:SetsView", "Each coset of the kernel, and the element that it maps to."),
    GRAPHS: ("picture_view:GraphsView", "The group's Cayley graph, collapsing onto the image's."),
    TABLES: ("picture_view:TablesView", "The group's Cayley table, whose blocks are the image's table."),
    LATTICES: ("lattice_view:LatticesView", "The image's subgroups, lit among the group's."),
}
_CHAINS_TIP = "The kernel and the image, each with a base, strong generators and a stabiliser chain."


class MapViews(QWidget):
    def __init__(self, context: Context, cards: QWidget) -> None:
        super().__init__()
        self._analysis, self._document = context.analysis, context.document
        self.kernel, self.image = GroupBrief(context, "kernel"), GroupBrief(context, "image")
        self.bar, self._stack = QTabBar(), QStackedLayout()
        self.bar.setAccessibleName("Views of the map")
        self.bar.setDrawBase(False)
        self.bar.setExpanding(False)
        self.bar.setUsesScrollButtons(False)
        self.pages = {
            title: LazyPage(self._analysis, f"{__package__}.{_DRAWN[title][0]}") for title in _DRAWN
        }
        self._top = row(row(self.bar, None), row(None, self.kernel, self.image, spacing=10), spacing=2)
        self.setLayout(column(self._top, (self._stack, 1), spacing=0))
        for title in MAP_VIEWS:  # a stack without a parent would show its first page as a window
            self.bar.setTabToolTip(
                self.bar.addTab(title), _DRAWN[title][1] if title in _DRAWN else _CHAINS_TIP
            )
            self._stack.addWidget(self.pages.get(title, cards))
        self._turn_to(CHAINS)
        self.bar.currentChanged.connect(lambda at: self._document.change(State.with_map_view, MAP_VIEWS[at]))

    @property
    def in_front(self) -> str:
        return MAP_VIEWS[self._stack.currentIndex()]

    def minimumSizeHint(self) -> QSize:
        width = max(self.bar.sizeHint().width(), self._stack.minimumSize().width())
        return QSize(width, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Where it is narrow, the kernel and the image get a line of their own."""
        super().resizeEvent(event)
        is_narrow = self.width() < self.bar.sizeHint().width() + fonts.scaled(_BRIEFS_WIDTH)
        self._top.setDirection(_Direction.BottomToTop if is_narrow else _Direction.LeftToRight)

    def follow(self) -> None:
        """Without a result, the view in front stays."""
        if result := self._analysis.map.result:
            offered = views_on_offer(result)
            with QSignalBlocker(self.bar):
                for place, title in enumerate(MAP_VIEWS):
                    if self.bar.isTabVisible(place) != (title in offered):
                        self.bar.setTabVisible(place, title in offered)
                        self.bar.setTabText(place, title)  # or else the bar keeps its width
            self._turn_to(view_in_front(result, self._document.state.node.map_view))

    def _turn_to(self, title: str) -> None:
        with QSignalBlocker(self.bar):
            self.bar.setCurrentIndex(MAP_VIEWS.index(title))
        self._stack.setCurrentIndex(MAP_VIEWS.index(title))
        for brief in (self.kernel, self.image):
            brief.setVisible(title != CHAINS)
