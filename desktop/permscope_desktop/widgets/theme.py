"""The look of the application, light and dark: palette, colours with a meaning, and icon.

A widget that keeps a colour reads it again when `is_change` says so of an event in its `changeEvent`.
The style sheet knows `QFrame#card`, `QPushButton#link` and the labels that `set_tone` colours.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, fields
from functools import cache
from importlib.resources import files
from typing import cast

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette, QPixmap
from PySide6.QtWidgets import QApplication, QWidget

_Role = QPalette.ColorRole
_ON_PAPER = ContextVar("on_paper", default=False)
_CHANGES = (QEvent.Type.PaletteChange, QEvent.Type.StyleChange)


@dataclass(frozen=True)
class Colours:
    """Each can be read as text on the window and on a card. Kernel and image are blue and orange."""

    kernel: QColor
    image: QColor
    group: QColor
    error: QColor
    warning: QColor
    success: QColor
    muted: QColor
    name: QColor
    point: QColor
    bracket: QColor
    comment: QColor


# Each pair is (light, dark).
_MEANINGS = {
    "kernel": ("#0b63ad", "#6cb8f5"),
    "image": ("#a85200", "#f5ac4e"),
    "group": ("#3d4759", "#c5cddb"),
    "error": ("#c0223b", "#ff8a96"),
    "warning": ("#856200", "#e6cb5c"),
    "success": ("#00745a", "#52cfa8"),
    "muted": ("#5f6877", "#9ba4b3"),
    "name": ("#7a3ea8", "#cfa6f5"),
    "point": ("#1c2330", "#e6e9ef"),
    "bracket": ("#5f6877", "#9ba4b3"),
    "comment": ("#4d7362", "#8bb09e"),
}
_SURFACES = {
    _Role.Window: ("#f3f4f7", "#1b1e24"),
    _Role.WindowText: ("#1c2330", "#e6e9ef"),
    _Role.Base: ("#ffffff", "#24282f"),
    _Role.AlternateBase: ("#f3f5f8", "#2b3038"),
    _Role.Text: ("#1c2330", "#e6e9ef"),
    _Role.PlaceholderText: ("#6f7887", "#8d96a5"),
    _Role.Button: ("#fbfbfd", "#313640"),
    _Role.ButtonText: ("#1c2330", "#e6e9ef"),
    _Role.BrightText: ("#ffffff", "#ffffff"),
    _Role.ToolTipBase: ("#ffffff", "#313640"),
    _Role.ToolTipText: ("#1c2330", "#e6e9ef"),
    _Role.Highlight: ("#3569b8", "#3b66a8"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Accent: ("#3569b8", "#6c9ee8"),
    _Role.Link: ("#0b63ad", "#6cb8f5"),
    _Role.LinkVisited: ("#7a3ea8", "#cfa6f5"),
    _Role.Light: ("#ffffff", "#454c58"),
    _Role.Midlight: ("#e7eaef", "#353b45"),
    _Role.Mid: ("#d3d8e0", "#3f4652"),
    _Role.Dark: ("#a3abb8", "#14161b"),
    _Role.Shadow: ("#6f7887", "#0b0c0f"),
}
_DISABLED_TEXT = ("#98a0ad", "#6a7280")
_CATEGORIES = (
    ("#1f77c4", "#6cb8f5"),
    ("#d9770b", "#f5ac4e"),
    ("#00926e", "#52cfa8"),
    ("#c2549a", "#ee9bcb"),
    ("#6b55c9", "#a99af5"),
    ("#9c8a00", "#e8dc66"),
    ("#b8372b", "#f27d6b"),
    ("#2a9fb5", "#9be3ee"),
    ("#85583a", "#c49c7c"),
    ("#667080", "#aab3c2"),
)
CATEGORY_COUNT = len(_CATEGORIES)

_STYLE_SHEET = """
QFrame#card {{ background: palette(base); border: 1px solid palette(mid); border-radius: 8px; }}
QTreeView#values::item {{ padding: 1px 0; }}
QLabel#value:focus {{ background: palette(midlight); border-radius: 3px; }}
QPushButton#link {{ background: none; border-color: transparent; color: {link}; padding: 1px 4px; }}
QPushButton#link:hover {{ background: palette(midlight); }}
QPushButton#link:focus {{ border-color: {accent}; }}
QPushButton#link:disabled {{ color: {handle}; }}
QPushButton {{
    background: palette(button); border: 1px solid palette(mid); border-radius: 5px; padding: 4px 12px;
}}
QPushButton:hover {{ background: palette(midlight); }}
QPushButton:pressed, QPushButton:checked {{ background: palette(mid); }}
QPushButton:focus {{ border-color: {accent}; }}
QLineEdit {{
    background: palette(base); border: 1px solid palette(mid); border-radius: 5px; padding: 3px 4px;
}}
QLineEdit:focus {{ border-color: {accent}; }}
QTabWidget::pane {{ border: none; border-top: 1px solid palette(mid); top: -1px; }}
QTabBar::tab {{ color: {muted}; padding: 6px 10px; border: none; border-bottom: 2px solid transparent; }}
QTabBar::tab:hover {{ color: palette(text); }}
QTabBar::tab:selected {{ color: palette(text); border-bottom-color: {accent}; }}
QTabBar::tab:selected:focus {{ background: palette(midlight); }}
QScrollBar {{ background: transparent; }}
QScrollBar:vertical {{ width: 11px; }}
QScrollBar:horizontal {{ height: 11px; }}
QScrollBar::handle {{ background: {handle}; border-radius: 3px; margin: 2px; }}
QScrollBar::handle:vertical {{ min-height: 24px; }}
QScrollBar::handle:horizontal {{ min-width: 24px; }}
QScrollBar::handle:hover {{ background: {muted}; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
QFileDialog QToolButton:enabled {{ background: {handle}; border-radius: 4px; padding: 3px; }}
QToolTip {{ color: palette(text); background: palette(base); border: 1px solid palette(mid); padding: 3px; }}
"""


def apply(app: QApplication) -> None:
    """Dresses the application, and again whenever the system turns light or dark."""
    if not app.property("themed"):
        app.setProperty("themed", True)
        app.setStyle("Fusion")
        app.styleHints().colorSchemeChanged.connect(lambda scheme: _dress(app, scheme))
    _dress(app, app.styleHints().colorScheme())


def choose(name: str) -> None:
    """The theme "light" or "dark", or "" for the system's."""
    app = cast(QApplication, QApplication.instance())
    app.setProperty("theme", name)
    apply(app)


def _dress(app: QApplication, scheme: Qt.ColorScheme) -> None:
    wish = app.property("theme") or os.environ.get("PERMSCOPE_THEME", "").lower()
    dark = wish == "dark" if wish in ("dark", "light") else scheme == Qt.ColorScheme.Dark
    if app.property("dark") is dark:
        return
    app.setProperty("dark", dark)
    app.setPalette(_palette(dark))
    boxes = _palette(dark)
    boxes.setColor(_Role.Window, QColor("#c5cddb"))  # Fusion outlines a tick box in a darker shade of this
    app.setPalette(boxes, "QCheckBox")  # type: ignore[arg-type]
    app.setStyleSheet(_style_sheet(dark))


def _palette(dark: bool) -> QPalette:
    palette = QPalette()
    for role, pair in _SURFACES.items():
        palette.setColor(role, QColor(pair[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    return palette


def _style_sheet(dark: bool) -> str:
    tones = [f'QLabel[tone="{name}"] {{ color: {pair[dark]}; }}' for name, pair in _MEANINGS.items()]
    return "\n".join(tones) + _STYLE_SHEET.format(
        link=_SURFACES[_Role.Link][dark],
        accent=_SURFACES[_Role.Accent][dark],
        muted=_MEANINGS["muted"][dark],
        handle=_DISABLED_TEXT[dark],
    )


def is_dark() -> bool:
    return not _ON_PAPER.get() and QGuiApplication.palette().color(_Role.Window).lightness() < 128


@contextmanager
def on_paper() -> Iterator[None]:
    """Whatever is drawn inside has the light colours."""
    token = _ON_PAPER.set(True)
    try:
        yield
    finally:
        _ON_PAPER.reset(token)


def surface(role: QPalette.ColorRole) -> QColor:
    return QColor(_SURFACES[role][is_dark()])


def is_change(event: QEvent) -> bool:
    """Whether a widget's `changeEvent` may mean new colours."""
    return event.type() in _CHANGES


def colours() -> Colours:
    return _colours(is_dark())


@cache
def _colours(dark: bool) -> Colours:
    return Colours(**{field.name: QColor(_MEANINGS[field.name][dark]) for field in fields(Colours)})


def category(number: int) -> QColor:
    """The colour of a block, orbit or generator. They repeat after `CATEGORY_COUNT`."""
    return QColor(_CATEGORIES[number % CATEGORY_COUNT][is_dark()])


def set_tone(label: QWidget, tone: str) -> None:
    """Colours a label by a field of `Colours`, in either theme; "" is ordinary text."""
    if tone != label.property("tone"):
        label.setProperty("tone", tone)
        label.style().unpolish(label)
        label.style().polish(label)


def app_icon() -> QIcon:
    pixmap = QPixmap()
    pixmap.loadFromData(files("permscope_resources").joinpath("icons/permscope.svg").read_bytes())
    return QIcon(pixmap)
