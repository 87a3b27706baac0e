"""Copying values in full, however little of them is on screen.

Whatever shows a value keeps the thing itself, its *subject*: a `Perm`, a `PermGroup`, an order, `Points`,
`Perms` or a `Remarked` map, or `AsShown` in other terms. A notation is one more entry in `NOTATIONS`, and
then stands in every menu.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from itertools import islice

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from permscope.chains.group import PermGroup
from permscope.formats import writers
from permscope.formats.presentations.writers import WRITERS
from permscope.maps.map import Map
from permscope.numbers import decimal, format_prime_powers, grouped
from permscope.perm import Perm, common_domain
from permscope.points import Point
from permscope.presented.presentation import Presentation
from permscope_desktop.compute.writing import ElementWriter
from permscope_desktop.jobs.one_off import OneOffJobs
from permscope_desktop.widgets.plain import ElidedLabel, tooltip


@dataclass(frozen=True)
class Points:
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Perms:
    perms: tuple[Perm, ...]


@dataclass(frozen=True)
class Remarked:
    """A value with the comments that go above it."""

    value: writers.Writable
    remarks: Callable[[], Iterable[str]]


@dataclass(frozen=True)
class AsShown:
    """Plain Copy writes the value with the `writer`, unless its `text` is known. The rest copy cycles."""

    value: Perm | Perms | PermGroup
    writer: ElementWriter
    text: str = ""


Subject = AsShown | Perm | PermGroup | Remarked | int | Points | Perms | Presentation | str

MENU_BUTTON_STYLE = (
    "QPushButton { padding-right: 20px; }"
    "QPushButton::menu-indicator { subcontrol-position: center right; right: 5px; }"
)
_WRITABLE = (AsShown, Perm, PermGroup, Remarked, Perms)
_AT_ONCE = 20_000
"""A subject of up to this many points or bits is written faster than a worker would start."""


def as_shown(subject: Subject, writer: ElementWriter, text: str = "") -> Subject:
    if writer.is_plain or not isinstance(subject, Perm | Perms | PermGroup):
        return subject
    return AsShown(subject, writer, text)


def as_text(subject: Subject) -> str:
    """The whole value, with nothing left out."""
    match subject:
        case AsShown(text=text) if text:
            return text
        case AsShown(Perm() as perm, writer):
            return writer.write(perm)
        case AsShown(Perms(perms), writer):
            return ",\n".join(map(writer.write, perms or [Perm()]))
        case AsShown(PermGroup() as group, writer):
            return writer.subgroup(group.generators.values())
        case int():
            return decimal(subject)
        case Points(points):
            return ", ".join(map(str, points))
        case Perms(perms):
            return ",\n".join(map(str, perms)) or "()"
        case str() | Presentation():
            return str(subject)
        case _:
            return _in_syntax(writers.PLAIN, subject)


def _in_syntax(syntax: writers.Syntax, subject: AsShown | Perm | PermGroup | Remarked | Perms) -> str:
    match subject:
        case AsShown(value, _):
            return _in_syntax(syntax, value)
        case Remarked(value, remarks):
            return syntax.write(value, remarks())
        case Perms(perms):
            return syntax.write(PermGroup.generated_by({f"s{n}": perm for n, perm in enumerate(perms, 1)}))
        case _:
            return syntax.write(subject)


def _size(subject: Subject | Map) -> int:
    """Roughly the work of writing it. A group may have to find its generators first."""
    match subject:
        case AsShown():
            return _AT_ONCE + 1
        case int():
            return subject.bit_length()
        case Points(points):
            return len(points)
        case Perm():
            return len(common_domain([subject]))
        case Perms(perms):
            return len(perms) * _size(perms[0]) if perms else 0
        case PermGroup():
            return subject.degree**2
        case Map():
            return subject.source.degree**2 + len(subject.target) ** 2
        case Presentation():
            return sum(1 for relator in subject.relators for _ in islice(relator, _AT_ONCE + 1))
        case Remarked(value):
            return _size(value)
        case _:
            return 0


@dataclass(frozen=True)
class Notation:
    """A way to write the subjects of some types."""

    name: str
    types: tuple[type, ...]
    write: Callable[..., str]
    title: str


PLAIN = Notation("plain text", (object,), as_text, "&Copy")
PRIME_POWERS = Notation("prime powers", (int,), format_prime_powers, "Copy as &prime powers")
NOTATIONS = (
    PLAIN,
    Notation("cycles", (AsShown,), lambda shown: as_text(shown.value), "Copy as c&ycles"),
    Notation("grouped digits", (int,), grouped, "Copy with &grouped digits"),
    PRIME_POWERS,
    *(
        Notation(syntax.title, _WRITABLE, partial(_in_syntax, syntax), f"Copy as {syntax.title}")
        for syntax in writers.SYNTAXES
        if syntax is not writers.PLAIN
    ),
    *(Notation(name, (Presentation,), write, f"Copy as {name}") for name, write in WRITERS.items()),
)


def copy(widget: QWidget, subject: Subject, notation: Notation = PLAIN) -> None:
    """A large subject is written on a worker of the widget's window."""
    copy_text(widget, notation.name, partial(notation.write, subject), _size(subject) <= _AT_ONCE)


def copy_text(widget: QWidget, name: str, write: Callable[[], str], at_once: bool = False) -> None:
    """`name` is that of the notation. The latest copy wins."""
    clipboard, one_off = QGuiApplication.clipboard(), OneOffJobs.of(widget)
    turn = (clipboard.property("turn") or 0) + 1
    clipboard.setProperty("turn", turn)
    caveat = (
        ", but out of date: it is from an earlier text" if one_off and one_off.results_are_outdated else ""
    )

    def deliver(text: str) -> None:
        if clipboard.property("turn") == turn:
            clipboard.setText(text)
            if one_off is not None:
                one_off.notify(f"Copied as {name}{caveat}")

    if one_off is None or at_once:
        deliver(write())
    else:
        one_off.run("Cannot copy", write, deliver)


def add_copy_actions(menu: QMenu, subject: Subject, usual: Notation | None = PLAIN) -> None:
    """One action for each notation that suits the subject. Ctrl+C stands beside the `usual` one."""
    for notation in NOTATIONS:
        if isinstance(subject, notation.types):
            action = menu.addAction(notation.title, partial(copy, menu, subject, notation))
            if notation is usual:
                action.setShortcut(QKeySequence.StandardKey.Copy)


class CopyMenu(QMenu):
    """Lists the notations for whatever `subject` gives when it opens."""

    def __init__(self, title: str, subject: Callable[[], Subject | None], parent: QWidget) -> None:
        super().__init__(title, parent)
        self.subject = subject
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        self.clear()
        subject = self.subject()
        for notation in NOTATIONS:
            if subject is not None and isinstance(subject, notation.types):
                name = notation.name[0].upper() + notation.name[1:]
                self.addAction(name, partial(copy, self, subject, notation))


class CopyButton(QPushButton):
    def __init__(self, text: str, what: str, subject: Callable[[], Subject | None]) -> None:
        super().__init__(text)
        self.setAccessibleName(f"Copy {what}")
        self.setToolTip(tooltip(f"Copy {what} as plain text, for another system, or as LaTeX."))
        self.setMenu(CopyMenu(text, subject, self))
        self.setStyleSheet(MENU_BUTTON_STYLE)


class ValueLabel(ElidedLabel):
    """Shows a short text for a value, and copies all of it. Tab reaches it."""

    def __init__(self, name: str, notation: Notation = PLAIN, parent: QWidget | None = None) -> None:
        super().__init__(parent=parent)
        self.subject: Subject = ""
        self._notation = notation
        self.setObjectName("value")
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_value(self, text: str, subject: Subject, tip: str = "") -> None:
        self.subject = subject
        self.setText(text)
        self.setToolTip(tooltip(tip or text))
        self.setAccessibleDescription(text)

    def copy(self) -> None:
        copy(self, self.subject, self._notation)

    def fill_menu(self, menu: QMenu) -> None:
        add_copy_actions(menu, self.subject, self._notation)
