"""The views of the group's subgroups."""

from permscope_desktop.current.context import Context
from permscope_desktop.document.lattice_edits import turning_to, view_in_front
from permscope_desktop.document.lattice_entries import LATTICE, NORMAL, SEARCH, SYLOW
from permscope_desktop.widgets.view_tabs import ViewTabs

_VIEWS = (
    (LATTICE, "catalogue_view:CatalogueView", "All the subgroups, and which lie in which."),
    (NORMAL, "catalogue_view:NormalView", "The normal subgroups, each the kernel of a map onto a quotient."),
    (SYLOW, "sylow_view:SylowView", "The largest subgroups whose order is a power of a prime."),
    (SEARCH, "search_view:SearchView", "Stabilisers, centralisers, conjugacy and named subgroups."),
)


class SubgroupsTab(ViewTabs):
    def __init__(self, context: Context) -> None:
        super().__init__(context, "Views of the subgroups", __package__, _VIEWS)

    def wanted(self) -> str:
        return view_in_front(self.document.state.node)

    def remember(self, title: str) -> None:
        self.document.change(turning_to, title)
