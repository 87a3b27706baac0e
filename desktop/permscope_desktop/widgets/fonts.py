"""Fonts, the size of the text, and the lengths that follow it."""

import gc
from functools import cache
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics, QGuiApplication, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QWidget

_UNLIMITED = 2**24 - 1  # a widget's greatest size when none is set
_DESIGNED_HEIGHT = 15  # of a line of text, in pixels


def text_size() -> int:
    """In per cent of the system's."""
    return int(_application().property("text_size") or 100)


def set_text_size(size: int) -> None:
    """Widgets' own fonts, and the limits set on their sizes, change in proportion."""
    app, ratio = _application(), size / text_size()
    if ratio == 1:
        return
    app.setProperty("text_size", size)
    gc.collect()  # a collection within allWidgets() would destroy widgets that it has listed
    widgets = [each for each in app.allWidgets() if not each.isWindow()]
    fonts = {each: each.font() for each in widgets if each.testAttribute(Qt.WidgetAttribute.WA_SetFont)}
    for widget in widgets:
        _scale_limits(widget, ratio)
    app.setFont(_enlarged(app.font(), ratio))
    mono_font().setPointSizeF(app.font().pointSizeF())
    for widget, font in fonts.items():
        widget.setFont(_enlarged(font, ratio))
    app.setStyleSheet(app.styleSheet())  # under a style sheet, widgets do not follow the font by themselves
    for widget in filter(QWidget.isVisible, widgets):  # those that fit text to their size do so again
        app.postEvent(widget, QResizeEvent(widget.size(), widget.size()))


def _scale_limits(widget: QWidget, ratio: float) -> None:
    most = (widget.maximumWidth(), widget.maximumHeight())
    widget.setMinimumSize(widget.minimumSize() * ratio)
    widget.setMaximumSize(*(n if n == _UNLIMITED else round(n * ratio) for n in most))
    if isinstance(widget, QHeaderView) and widget.orientation() == Qt.Orientation.Horizontal:
        for section in range(widget.count() - widget.stretchLastSection()):
            if widget.sectionResizeMode(section) == QHeaderView.ResizeMode.Interactive:
                widget.resizeSection(section, round(widget.sectionSize(section) * ratio))


def _enlarged(font: QFont, ratio: float) -> QFont:
    font.setPointSizeF(round(font.pointSizeF() * ratio, 4))
    return font


def scaled(pixels: int) -> int:
    """A length that holds text, grown with the font."""
    return round(pixels * max(1, QFontMetrics(QGuiApplication.font()).height() / _DESIGNED_HEIGHT))


@cache
def mono_font() -> QFont:
    """One shared font, which follows the size of the text."""
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setFamilies(["Cascadia Mono", "Consolas", "Menlo", "DejaVu Sans Mono", font.family()])
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(QGuiApplication.font().pointSizeF())
    return font


def scaled_font(scale: float = 1.0, bold: bool = False) -> QFont:
    """The application's font, for headings and small print."""
    font = QGuiApplication.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(bold)
    return font


def _application() -> QApplication:
    return cast(QApplication, QApplication.instance())
