"""The views of the group's elements. Each is built from a `Context` of its own, when it is first shown."""

from PySide6.QtWidgets import QTabWidget

from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.widgets.lazy_page import LazyPage

VIEWS = (
    ("Table", "table_view:ElementTableView", "Every element, with its order, sign, inverse and word."),
    ("Classes", "classes_view:ClassesView", "The conjugacy classes, centralisers and element orders."),
    ("Calculator", "calculator_view:CalculatorView", "Products, powers, conjugates and transpositions."),
    ("Cosets", "cosets_view:CosetsView", "The members of a subgroup, and its left and right cosets."),
    ("Cayley table", "cayley_table_view:CayleyTableView", "Every product, in colour, and the quotients."),
    ("Cayley graph", "cayley_graph_view:CayleyGraphView", "The elements, joined by the generators."),
    ("Fixed points", "fixed_points_view:FixedPointsView", "The orbit and the stabiliser of every point."),
    ("Colourings", "colourings_view:ColouringsView", "How many ways there are to colour the points."),
)
"""The title, which documents hold; the "module:Class" in this folder; and the tooltip."""


class ElementsTab(QTabWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._document = context.document
        self.pages: dict[str, LazyPage] = {}
        self.setAccessibleName("Views of the elements")
        for title, panel, tip in VIEWS:
            self.pages[title] = page = LazyPage(context.analysis, f"{__package__}.{panel}")
            page.context.topic_wanted.connect(context.topic_wanted)
            self.setTabToolTip(self.addTab(page, title), tip)
        self._refresh()
        self.currentChanged.connect(self._remember)
        context.changed.connect(self._refresh)

    def _wanted(self) -> LazyPage:
        return self.pages.get(self._document.state.node.elements.view, self.pages["Table"])

    def _refresh(self) -> None:
        self.setCurrentWidget(self._wanted())

    def _remember(self, place: int) -> None:
        if self.widget(place) is not self._wanted():
            self._document.change(State.choosing_in_elements, view=self.tabText(place))
