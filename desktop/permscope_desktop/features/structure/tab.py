"""The current group taken apart, beside what is true of it as a whole."""

from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.features.structure.compute.parts import Structure
from permscope_desktop.features.structure.compute.series import SERIES
from permscope_desktop.features.structure.compute.splitting import Splits, take_apart
from permscope_desktop.features.structure.factor_shares import FactorShares
from permscope_desktop.features.structure.property_cards import LinksCard, PropertiesCard
from permscope_desktop.features.structure.tree_card import StructureView
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import column, row
from permscope_desktop.widgets.lazy_page import LazyPage
from permscope_desktop.widgets.order_card import OrderCard

_COUNTING_SECONDS = 30.0
_VIEWS = (
    ("", "Kernels and images", "The group split again and again, down to its composition factors."),
    *((kind.key, kind.tab, kind.meaning) for kind in SERIES),
)
_KEYS = [key for key, _, _ in _VIEWS]


class StructureTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self.structure: Channel[Structure] = context.channel()
        self.view = StructureView(context, self.structure)
        self.shares = FactorShares(self)
        self.facts = PropertiesCard(context, self.structure)
        self.links = LinksCard(context)
        self.orders = OrderCard(context, _COUNTING_SECONDS, "Exact counts are out of reach.")
        self.shares.setFixedHeight(3 * self.fontMetrics().height() + 48)
        self.series = LazyPage(context.analysis, f"{__package__}.series_card:SeriesCard")
        self.views, self._pages = QTabBar(expanding=False, drawBase=False), QStackedWidget()
        self._add_views()
        left = column(self.views, (self._pages, 1), spacing=0)
        right = column(self.facts, (self.links, 4), (self.orders, 5), spacing=8)
        self.setLayout(row((left, 13), (right, 7), spacing=10))
        self.view.selected.connect(self._show_shares)
        self.shares.leaf_clicked.connect(self.view.select)
        self.structure.changed.connect(self._show_shares)
        self.series.context.topic_wanted.connect(context.topic_wanted)
        self.views.currentChanged.connect(self._choose_view)
        context.changed.connect(self._refresh)

    def _add_views(self) -> None:
        self.views.setAccessibleName("Views of the structure")
        for _, title, meaning in _VIEWS:
            self.views.setTabToolTip(self.views.addTab(title), meaning)
        tree = QWidget()
        tree.setLayout(column((self.view, 1), self.shares, spacing=8, top=8))
        for page in tree, self.series:
            self._pages.addWidget(page)

    @property
    def _wanted_view(self) -> int:
        key = self._context.document.state.node.series
        return _KEYS.index(key) if key in _KEYS else 0

    def _choose_view(self, place: int) -> None:
        if place != self._wanted_view:
            self._context.document.change(State.with_series, _KEYS[place])
        self._pages.setCurrentIndex(min(place, 1))

    def _refresh(self) -> None:
        self.views.setCurrentIndex(self._wanted_view)
        proven = self._analysis.proven
        self.structure.follow(proven, _take_apart, self._context.document.state.node.splits)

    def _show_shares(self) -> None:
        if structure := self.structure.result:
            self.shares.show_shares(structure.shares, self.view.path)
        else:
            self.shares.show_message("")


def _take_apart(proven: Proven, splits: Splits) -> Structure:
    return take_apart(proven.explored, splits)
