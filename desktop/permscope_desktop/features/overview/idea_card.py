"""The maps worth trying, each a click away from the Map tab."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QPushButton,
    QSizePolicy,
    QStyle,
    QStyleOptionButton,
    QStylePainter,
)

from permscope.numbers import rough
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.state import State
from permscope_desktop.features.overview.compute.ideas import PROPOSERS, Idea, Proposer, try_out
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import Remark, caption, heading
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.plain import tooltip, without_mnemonic

_MOST = 6
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
_NONE = "There is no quick map to suggest. Choose one of your own on the left."


class _ElidedLink(QPushButton):
    """It ends in "…" when it is short of room, so that the card never pushes the tab wider."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("link")
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def minimumSizeHint(self) -> QSize:
        hint = self.sizeHint()
        return QSize(min(hint.width(), fonts.scaled(80)), hint.height())

    def paintEvent(self, event: QPaintEvent) -> None:
        option, metrics = QStyleOptionButton(), self.fontMetrics()
        self.initStyleOption(option)
        if (lacking := self.sizeHint().width() - self.width()) > 0:
            room = metrics.horizontalAdvance(self.text()) - lacking
            option.text = metrics.elidedText(self.text(), Qt.TextElideMode.ElideRight, room)
        QStylePainter(self).drawControl(QStyle.ControlElement.CE_PushButton, option)


class _IdeaLine(NamedTuple):
    button: QPushButton
    kernel: ValueLabel
    image: ValueLabel


class IdeaCard(QFrame):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._channels: dict[Proposer, Channel[tuple[Idea, ...]]] = {p: context.channel() for p in PROPOSERS}
        self.ideas: list[Idea] = []
        self.remark = Remark()
        self.setObjectName("card")
        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(12, 8, 12, 6)
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(0, 1)
        grid.addWidget(heading("Maps worth trying", "Click one to see its kernel and its image."), 0, 0)
        for place, role in enumerate(("kernel", "image"), 1):
            grid.addWidget(title := caption(role), 0, place, _RIGHT)
            title.setToolTip(tooltip(f"The order of the map's {role}."))
        self.lines = [self._add_line(place) for place in range(_MOST)]
        grid.addWidget(self.remark, _MOST + 1, 0, 1, 3)
        self.compare_button = _ElidedLink()
        self.compare_button.setText("Is it isomorphic to another group?")
        self.compare_button.setToolTip(tooltip("Type one on the left, and see all the maps to it too."))
        self.compare_button.clicked.connect(context.comparison_wanted)
        grid.addWidget(self.compare_button, _MOST + 2, 0, 1, 3, _LEFT)
        for channel in self._channels.values():
            channel.changed.connect(self._show)
        context.changed.connect(self._refresh)
        self._show()

    def _add_line(self, place: int) -> _IdeaLine:
        line = _IdeaLine(_ElidedLink(), ValueLabel("Order of the kernel"), ValueLabel("Order of the image"))
        line.button.clicked.connect(partial(self._pick, place))
        theme.set_tone(line.kernel, "kernel")
        theme.set_tone(line.image, "image")
        for column, widget in enumerate(line):
            self._grid.addWidget(widget, place + 1, column, _RIGHT if column else _LEFT)
        return line

    def _pick(self, place: int) -> None:
        self._context.document.change(State.with_pick, self.ideas[place].pick)
        self._context.topic_wanted.emit(Topic.MAP)

    def _refresh(self) -> None:
        for propose, channel in self._channels.items():
            channel.follow(self._context.analysis.proven, _try, propose)

    def _show(self) -> None:
        channels = self._channels.values()
        self.ideas = _best([channel.result or () for channel in channels])
        for place, line in enumerate(self.lines):
            for widget in line:
                widget.setVisible(place < len(self.ideas))
        for line, idea in zip(self.lines, self.ideas, strict=False):
            line.button.setText(without_mnemonic(clipped(idea.title, 60)))
            line.button.setToolTip(tooltip(f"{idea.title}. {idea.meaning}"))
            for label, order in ((line.kernel, idea.kernel_order), (line.image, idea.image_order)):
                label.show_value(rough(order, 9), order, rough(order, 100))
        if unfinished := next((channel for channel in channels if channel.result is None), None):
            self.remark.explain_own(unfinished)
        else:
            self.remark.say("" if self.ideas else _NONE)
        self.remark.setVisible(bool(self.remark.text()))


def _best(kinds: list[tuple[Idea, ...]]) -> list[Idea]:
    """In their order. Of too many, those that lose nothing go first, and then the later ones."""
    ideas = [idea for kind in kinds for idea in kind]
    kept = sorted(ideas, key=lambda idea: idea.kernel_order == 1)[:_MOST]
    return [idea for idea in ideas if idea in kept]


def _try(proven: Proven, propose: Proposer) -> tuple[Idea, ...]:
    return try_out(proven.explored, propose)
