"""The current group taken apart, beside what is true of it as a whole."""

from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.features.structure.compute.parts import Structure
from permscope_desktop.features.structure.compute.splitting import Splits, take_apart
from permscope_desktop.features.structure.factor_shares import FactorShares
from permscope_desktop.features.structure.property_cards import LinksCard, PropertiesCard
from permscope_desktop.features.structure.tree_card import StructureView
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets.controls import column, row
from permscope_desktop.widgets.order_card import OrderCard

_COUNTING_SECONDS = 30.0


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
        left = column((self.view, 1), self.shares, spacing=8)
        right = column(self.facts, (self.links, 4), (self.orders, 5), spacing=8)
        self.setLayout(row((left, 13), (right, 7), spacing=10))
        self.view.selected.connect(self._show_shares)
        self.shares.leaf_clicked.connect(self.view.select)
        self.structure.changed.connect(self._show_shares)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        proven = self._analysis.proven
        self.structure.follow(proven, _take_apart, self._context.document.state.node.splits)

    def _show_shares(self) -> None:
        if structure := self.structure.result:
            self.shares.show_shares(structure.shares, self.view.path)
        else:
            self.shares.show_message("")


def _take_apart(proven: Proven, splits: Splits) -> Structure:
    return take_apart(proven.explored, splits)
