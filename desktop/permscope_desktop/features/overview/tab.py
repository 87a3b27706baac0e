"""What the current group is, at a glance."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QWidget

from permscope_desktop.current.context import Context
from permscope_desktop.features.overview.compute.facts import SEARCH_SECONDS
from permscope_desktop.features.overview.fact_cards import IdentityCard, MainProperties
from permscope_desktop.features.overview.idea_card import IdeaCard
from permscope_desktop.features.overview.name_card import NameCard
from permscope_desktop.features.overview.picture import GroupPicture
from permscope_desktop.features.overview.start import StartPage
from permscope_desktop.jobs.pool import Phase
from permscope_desktop.widgets.controls import Remark, column, row
from permscope_desktop.widgets.order_card import OrderCard


class OverviewTab(QStackedWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self.start = StartPage(context)
        self.notice = Remark(limit=600)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.orders = OrderCard(context, SEARCH_SECONDS, "The Structure tab looks further.")
        self.identity, self.facts = IdentityCard(context), MainProperties(context, self.orders.best)
        self.picture, self.maps = GroupPicture(context), IdeaCard(context)
        self.named = NameCard(context)
        self._cards = QWidget()
        left = column(self.identity, (self.facts, 1), (self.orders, 1), spacing=8)
        right = column((self.picture, 1), self.maps, spacing=8)
        self._cards.setLayout(column(self.named, (row((left, 1), (right, 1), spacing=10), 1), spacing=8))
        for page in (self.start, self.notice, self._cards):
            self.addWidget(page)
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        current = self._analysis.current
        if current.phase in (Phase.FAILED, Phase.CANCELLED):
            self.notice.explain(current)
            self.setCurrentWidget(self.notice)
        else:
            self.setCurrentWidget(self.start if current.value is None else self._cards)
