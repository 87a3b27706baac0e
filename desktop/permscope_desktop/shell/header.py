"""Which group is current: the way to it, its name and order, and what its points stand for."""

from html import escape
from itertools import islice
from math import inf

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from permscope.errors import LimitReached
from permscope.numbers import format_prime_powers, shortened
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import name_beside
from permscope_desktop.compute.presented import size_text
from permscope_desktop.compute.wording import clipped, counted
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.presentation_entries import CosetAction, WordImage
from permscope_desktop.document.recipes import Image
from permscope_desktop.document.state import State
from permscope_desktop.jobs.pool import Channel, Phase
from permscope_desktop.shell.switches import DocumentSwitches
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.block_legend import BlockLegend
from permscope_desktop.widgets.controls import caption, column, row
from permscope_desktop.widgets.copying import Subject, ValueLabel, as_shown
from permscope_desktop.widgets.element_legend import ElementLegend
from permscope_desktop.widgets.go_on_button import GoOnButton
from permscope_desktop.widgets.name_label import NameLabel
from permscope_desktop.widgets.plain import ElidedLabel

_CRUMBS = 3
_NAMED = 16
_PROBABLE_DIGITS = 24
_POLL_EVERY = 100
_UNPROVEN = "The order is at least this, and almost surely equal to it."
_NO_ORDER = {Phase.BUSY: "Order …", Phase.IDLE: "No generators yet"}


class Header(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.crumbs = QLabel()
        self.crumbs.setTextFormat(Qt.TextFormat.RichText)
        self.crumbs.setFont(fonts.scaled_font(1.3))
        self.crumbs.setWordWrap(True)
        self.crumbs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.name = NameLabel("Name of the current group")
        self.name.setFont(fonts.scaled_font(1.3))
        self.name.setMaximumWidth(fonts.scaled(380))
        self.order = ValueLabel("Order")
        self.order.setFont(fonts.scaled_font(bold=True))
        self.primes = ElidedLabel()
        self.primes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        theme.set_tone(self.primes, "muted")
        self.degree = caption("")
        self.generators = ValueLabel("Generators of the explored group")
        theme.set_tone(self.generators, "muted")
        self.legend = BlockLegend("Its points\nare blocks", analysis)
        self.element_legend = ElementLegend()
        self.go_on = GoOnButton(analysis)
        self.switches = DocumentSwitches(analysis)
        facts = row(self.degree, self.order, (self.primes, 1), self.go_on, self.switches)
        self.title_row = row((self.crumbs, 1000), self.name, None)
        self.details = QWidget()
        self.details.setLayout(column(facts, self.generators, self.legend, self.element_legend, spacing=3))
        self.setLayout(column(self.title_row, self.details, spacing=3))
        self._poll = QTimer(self, interval=_POLL_EVERY, singleShot=True)
        self._poll.timeout.connect(self._show_proof)
        self._defined: Channel[tuple[list[str], Subject]] = Channel(analysis.jobs)
        self._defined.changed.connect(self._show_generators)
        self.crumbs.linkActivated.connect(self._go)
        analysis.changed.connect(self._refresh)
        analysis.names.changed.connect(self._show_name)

    def _go(self, length: str) -> None:
        document = self._analysis.document
        document.change(State.at, document.state.route[: int(length)])

    def _refresh(self) -> None:
        self._show_trail()
        current = self._analysis.current.result
        self.legend.show_blocks(current.blocks if current else (), current.geometry if current else None)
        self.element_legend.show_group(current)
        self._ask_for_generators()
        self.degree.setText(f"{counted(len(current.group.points), 'point')}  ·" if current else "")
        self.degree.setVisible(current is not None)
        verdict = self._analysis.verdict.result
        self.go_on.offer(verdict is not None and verdict.order is None)
        if self._analysis.presented:
            self._show_verdict()
        else:
            self._show_order()

    def _show_trail(self) -> None:
        """It is no wider than its text, so that the name stands right beside it."""
        if (trail := self._trail()) != self.crumbs.text():
            line = QTextDocument(defaultFont=self.crumbs.font(), documentMargin=2)
            line.setHtml(trail)
            self.crumbs.setText(trail)
            width = round(1.02 * line.idealWidth())
            self.crumbs.setMinimumWidth(min(width, fonts.scaled(100)))
            self.crumbs.setMaximumWidth(width)

    def _show_name(self) -> None:
        analysis = self._analysis
        title, name = analysis.step_name(analysis.document.state.route), analysis.names.group.result
        self.name.show_name(name if name_beside(title, name) else None)

    def _show_verdict(self) -> None:
        channel = self._analysis.verdict
        if (verdict := channel.result) is None:
            self.order.show_value(_NO_ORDER.get(channel.phase, "Order unknown"), "")
            self.primes.setText(channel.message)
        elif verdict.order is None:
            self.order.show_value("Order not decided", "not decided", "The group may be finite or infinite.")
            self.primes.setText(verdict.reason)
        elif verdict.order == inf:
            self.order.show_value("Infinite", "infinite")
            self.primes.setText(f"Proof: {verdict.reason}")
        else:
            order = int(verdict.order)
            self.order.show_value(f"Order {size_text(order)}", order)
            self.primes.setText(f"= {format_prime_powers(order)}")

    def _show_order(self) -> None:
        proven, probable = self._analysis.proven, self._analysis.probable.result
        if proven.result is not None:
            summary = proven.result.summary
            self.order.show_value(f"Order {summary.order_text}", summary.order)
            self.primes.setText(f"= {summary.prime_text}")
        elif probable is not None:
            text = f"Probable order {shortened(probable.order, _PROBABLE_DIGITS)}"
            self.order.show_value(text, probable.order, _UNPROVEN)
            self._show_proof()
        else:
            self.order.show_value(_NO_ORDER.get(proven.phase, "Order unknown"), "")
            self.primes.setText(proven.message if isinstance(proven.error, LimitReached) else "")

    def _show_proof(self) -> None:
        proven = self._analysis.proven
        if proven.working:
            text, done, total = proven.status
            share = f" ({100 * done // total}%)" if total else ""
            self.primes.setText(f"checking… {text}{share}".strip())
            self._poll.start()
        elif proven.requested and proven.result is None:
            self.primes.setText(f"not checked: {proven.message}")

    def _ask_for_generators(self) -> None:
        """Words and images use these names, so they are shown unless they are the ones in the editor."""
        route = self._analysis.document.state.route
        are_typed = all(isinstance(recipe, Image | CosetAction | WordImage) for recipe in route)
        self.generators.setVisible(not are_typed)
        if are_typed:
            self._defined.clear()
        else:
            self._defined.follow(self._analysis.current, _definitions)

    def _show_generators(self) -> None:
        if self._defined.result is None:
            self.generators.show_value("", "")
        else:
            lines, group = self._defined.result
            self.generators.show_value(f"Generated by {',  '.join(lines) or '()'}", group, "\n".join(lines))

    def _trail(self) -> str:
        route = self._analysis.document.state.route
        names = (self._analysis.step_name(route[:length]) for length in range(len(route) + 1))
        *earlier, last = (escape(clipped(name, 48)) for name in names)
        links = [f'<a href="{i}" style="text-decoration:none">{name}</a>' for i, name in enumerate(earlier)]
        if len(links) >= _CRUMBS:
            links[1:-1] = ["…"]
        return " › ".join([*links, f"<b>{last}</b>"])


def _definitions(explored: Explored) -> tuple[list[str], Subject]:
    writer, generators = explored.writer.without_words, explored.group.generators
    lines = [writer.introduction(name, perm, 24) for name, perm in islice(generators.items(), _NAMED)]
    return lines + ["…"] * (len(generators) > _NAMED), as_shown(explored.group, writer)
