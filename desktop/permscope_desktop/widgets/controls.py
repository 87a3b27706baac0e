"""Small pieces that several panels are built from."""

from typing import Any, TypeVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QListView,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from permscope_desktop.compute.wording import clipped
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.plain import label, tooltip

F = TypeVar("F", bound=QFrame)

NO_GROUP = "Type a name such as Z_12 or D4 on the left, or generators, or choose from the library of groups."

Item = QWidget | QLayout | tuple[QWidget | QLayout, int] | None
"""Something to lay out, perhaps with its stretch. None is empty room."""


def row(*items: Item, spacing: int = 8) -> QBoxLayout:
    return _fill(QHBoxLayout(), items, spacing)


def column(*items: Item, spacing: int = 6, top: int = 0) -> QBoxLayout:
    layout = _fill(QVBoxLayout(), items, spacing)
    layout.setContentsMargins(0, top, 0, 0)
    return layout


def _fill(layout: QBoxLayout, items: tuple[Item, ...], spacing: int) -> QBoxLayout:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for item in items:
        thing, stretch = item if isinstance(item, tuple) else (item, 0)
        if thing is None:
            layout.addStretch(1)
        elif isinstance(thing, QLayout):
            layout.addLayout(thing, stretch)
        else:
            layout.addWidget(thing, stretch)
    return layout


def as_card(frame: F) -> F:
    """Gives a view the theme's rounded frame, with room for the corners."""
    frame.setObjectName("card")
    frame.setStyleSheet("QFrame#card { padding: 3px; }")
    return frame


def heading(text: str, meaning: str = "") -> QLabel:
    made = label(text)
    made.setFont(fonts.scaled_font(bold=True))
    made.setToolTip(tooltip(meaning))
    return made


def caption(text: str, wrap: bool = False) -> QLabel:
    made = label(text, wrap)
    theme.set_tone(made, "muted")
    return made


def push_button(text: str, meaning: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tooltip(meaning))
    return made


def link_button(text: str, meaning: str = "") -> QPushButton:
    """The theme draws it like a link."""
    made = push_button(text, meaning)
    made.setObjectName("link")
    return made


class MovesButton(QCheckBox):
    """For one part of the window what the header's switch is for all. Only a puzzle shows it."""

    def __init__(self, what: str) -> None:
        super().__init__("As moves")
        self.setToolTip(tooltip(f"Write {what} as sequences of the generators, in cubers' notation."))
        self.hide()


class Field(QLineEdit):
    """A line of notation, of any length."""

    def __init__(self, name: str, placeholder: str) -> None:
        super().__init__()
        self.setMaxLength(2**31 - 1)
        self.setFont(fonts.mono_font())
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)

    def show_text(self, text: str) -> None:
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)


class Remark(QLabel):
    """A few wrapped lines under an input: a hint, a verdict or an error. The tooltip has the rest."""

    def __init__(self, limit: int = 240) -> None:
        super().__init__()
        self._limit = limit
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        policy = self.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        self.setSizePolicy(policy)

    def say(self, text: str, tone: str = "muted") -> None:
        self.setText(clipped(text, self._limit))
        self.setToolTip(tooltip(text) if len(text) > self._limit else "")
        theme.set_tone(self, tone)

    def minimumSizeHint(self) -> QSize:
        """Room for every line at its present width."""
        least = super().minimumSizeHint()
        return QSize(least.width(), self.heightForWidth(self.width())) if self.isVisible() else least

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.updateGeometry()

    def explain(self, channel: Channel[Any], hint: str = "") -> None:
        """Says why the channel has no result, or the hint if none was asked for."""
        self.say(channel.message or hint, "error" if channel.phase is Phase.FAILED else "muted")

    def explain_own(self, channel: Channel[Any], hint: str = "") -> None:
        """For a part that stands beside the one which says what has stopped them both."""
        if channel.own_message:
            self.explain(channel)
        else:
            self.say(hint)


class Strip(QListView):
    """Short items that flow like words, at most two lines high."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows = LazyList(self)
        self.setModel(self.rows)
        self.setAccessibleName(name)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setSpacing(2)
        self.setFrameShape(QListView.Shape.NoFrame)
        self.viewport().setAutoFillBackground(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(2 * self.fontMetrics().height() + 10)
