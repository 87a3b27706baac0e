"""The views of the group's subgroups. Each is built from a `Context` of its own, when it is first shown."""

from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.lattice_edits import turning_to, view_in_front
from permscope_desktop.document.lattice_entries import LATTICE, NORMAL, SEARCH, SYLOW
from permscope_desktop.widgets.lazy_page import LazyPage

_VIEWS = (
    (LATTICE, "catalogue_view:CatalogueView", "All the subgroups, and which lie in which."),
    (NORMAL, "catalogue_view:NormalView", "The normal subgroups, each the kernel of a map onto a quotient."),
    (SYLOW, "sylow_view:SylowView", "The largest subgroups whose order is a power of a prime."),
    (SEARCH, "search_view:SearchView", "Stabilisers, centralisers, conjugacy and named subgroups."),
)


class SubgroupsTab(QTabWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._document = context.document
        self.pages: dict[str, LazyPage] = {}
        self.setAccessibleName("Views of the subgroups")
        for title, panel, tip in _VIEWS:
            self.pages[title] = page = LazyPage(context.analysis, f"{__package__}.{panel}")
            page.context.topic_wanted.connect(context.topic_wanted)
            self.setTabToolTip(self.addTab(page, title), tip)
        self._refresh()
        self.currentChanged.connect(self._remember)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self.setCurrentWidget(self.pages[view_in_front(self._document.state.node)])

    def _remember(self, place: int) -> None:
        if self.tabText(place) != view_in_front(self._document.state.node):
            self._document.change(turning_to, self.tabText(place))
