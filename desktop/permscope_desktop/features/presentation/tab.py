"""The Presentation tab: for a presented group its words, subgroups and maps; for permutations, relators."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from permscope_desktop.compute.orders import Proven
from permscope_desktop.current.context import Context
from permscope_desktop.features.presentation.card import Card, RelatorList
from permscope_desktop.features.presentation.compute import Listed, present_group
from permscope_desktop.features.presentation.map_card import MapCard
from permscope_desktop.features.presentation.subgroup_card import SubgroupCard
from permscope_desktop.features.presentation.word_card import WordCard
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Remark, column, heading, row

_NO_GROUP = "Type a presentation such as <a, b | a^2, b^3, (ab)^5> on the left, or permutations to get one."


class RelatorCard(Card):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._listed: Channel[Listed] = context.channel()
        self.relators = RelatorList("the presentation")
        title = heading("A presentation on these generators", "Every relation follows from those listed.")
        self._arrange(title, (self.relators, 1))
        self._listed.changed.connect(lambda: self.relators.follow(self._listed))
        context.changed.connect(lambda: self._ask(self._listed, self._analysis.proven, _present))


class PresentationTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._analysis = context.analysis
        self.words, self.subgroup = WordCard(context), SubgroupCard(context)
        self.found, self.map = RelatorCard(context), MapCard(context)
        for card in (self.subgroup, self.found, self.map):
            card.setMinimumWidth(fonts.scaled(270))
            card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.notice = Remark()
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        cards = row((self.subgroup, 6), (self.found, 6), (self.map, 5))
        self.setLayout(column(self.words, (cards, 1), (self.notice, 1), spacing=8))
        context.changed.connect(self._refresh)

    def _refresh(self) -> None:
        presented = self._analysis.presented is not None
        permutations = self._analysis.current.result is not None
        self.words.setVisible(presented)
        self.subgroup.setVisible(presented)
        self.found.setVisible(permutations)
        self.map.setVisible(presented or permutations)
        self.notice.setVisible(not (presented or permutations))
        self.notice.explain(self._analysis.current, _NO_GROUP)


def _present(proven: Proven) -> Listed:
    return present_group(proven.explored)
