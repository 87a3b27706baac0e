"""Plots drawn out of sight, for the white page of a report."""

from collections.abc import Callable

from PySide6.QtCore import Qt

from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets.pictures.themed import ThemedPlot

_DRAWN_WIDTH = 800
_PAGE_WIDTH = 600


def photograph(
    plot: ThemedPlot, height: int, show: Callable[[], object], caption: str = ""
) -> Picture | None:
    """`show` fills the plot, which is deleted afterwards. Without a `caption`, the plot's own is taken."""
    plot.setWindowFlag(Qt.WindowType.Tool)
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.canvas.setFixedSize(_DRAWN_WIDTH, height)
    plot.show()
    show()
    caption = f"{plot.accessibleName()}. {caption or plot.caption.text()}".strip()
    picture = (
        Picture(plot.as_png(), _PAGE_WIDTH, height * _PAGE_WIDTH // _DRAWN_WIDTH, caption)
        if plot.has_picture
        else None
    )
    plot.hide()
    plot.deleteLater()
    return picture
