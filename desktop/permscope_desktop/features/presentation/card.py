"""What the cards of the Presentation tab are built on."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QListView, QWidget

from permscope.presented.enumeration import NotDecided
from permscope_desktop.compute.presented import limited
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.presentation_entries import PresentationEntries
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation.compute import Listed, Reply
from permscope_desktop.jobs.pool import TYPING_PAUSE, Channel
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Item, Remark, as_card, column, row
from permscope_desktop.widgets.copying import CopyButton
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.plain import tooltip


class Card(QFrame):
    """Shows a part of the current group's `PresentationEntries`, and writes back to it."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self.setObjectName("card")

    @property
    def _sheet(self) -> PresentationEntries:
        return self._context.document.state.node.sheet

    def _arrange(self, *items: Item) -> None:
        layout = column(*items)
        layout.setContentsMargins(12, 10, 12, 10)
        self.setLayout(layout)

    def _write(self, **entries: Any) -> None:
        self._context.document.change(State.with_sheet, **entries)

    def _ask(
        self,
        channel: Channel[Any],
        source: Channel[Any],
        work: Callable[..., object],
        *args: object,
        wanted: object = True,
    ) -> None:
        """Follows the source under the document's coset limit. Typed `args` wait for a pause."""
        if wanted:
            limit, delay = self._context.document.state.coset_limit, TYPING_PAUSE if any(args) else 0
            channel.follow(source, limited, limit, work, *args, delay=delay)
        else:
            channel.clear()


def give_reply(remark: Remark, channel: Channel[Reply], hint: str) -> None:
    if reply := channel.result:
        remark.say(reply.remark, reply.tone)
    else:
        explain(remark, channel, hint)


def explain(remark: Remark, channel: Channel[Any], hint: str = "") -> None:
    """An open question is no error."""
    if isinstance(channel.error, NotDecided):
        remark.say(channel.message, "warning")
    else:
        remark.explain(channel, hint)


class RelatorList(QWidget):
    """A computed presentation, a line at a time."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.listed: Listed | None = None
        self.rows = LazyList(self)
        self.view = as_card(QListView())
        self.view.setModel(self.rows)
        self.view.setAccessibleName(name)
        self.view.setFont(fonts.mono_font())
        self.view.setUniformItemSizes(True)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remark = Remark()
        self.copy_button = CopyButton("Copy", name, lambda: self.listed.presentation if self.listed else None)
        self.setLayout(column(row((self.remark, 1), self.copy_button), (self.view, 1), top=6))

    def follow(self, channel: Channel[Listed], hint: str = "") -> None:
        if channel.result is not self.listed:
            self.listed = channel.result
            self.rows.show_rows(len(self.listed.lines) if self.listed else 0, self._describe)
        self.copy_button.setEnabled(self.listed is not None)
        explain(self.remark, channel, f"{self.listed.summary}." if self.listed else hint)

    def _describe(self, place: int, role: int) -> str | None:
        line = clipped(self.listed.lines[place], 1000) if self.listed else ""
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(line.replace("*", " * "))
        return line if role == Qt.ItemDataRole.DisplayRole else None
