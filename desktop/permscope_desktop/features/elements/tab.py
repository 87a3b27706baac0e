"""The views of the group's elements."""

from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.widgets.view_tabs import ViewTabs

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


class ElementsTab(ViewTabs):
    def __init__(self, context: Context) -> None:
        super().__init__(context, "Views of the elements", __package__, VIEWS)

    def wanted(self) -> str:
        return self.document.state.node.elements.view

    def remember(self, title: str) -> None:
        self.document.change(State.choosing_in_elements, view=title)
