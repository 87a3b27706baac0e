"""Tab follows the layout, however late a control was made, and a ring shows where it has arrived."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QLayout, QScrollArea, QSplitter, QTabWidget, QWidget

from permscope_desktop.widgets import theme


def move_focus(root: QWidget, forwards: bool) -> bool:
    """Goes to the next control, or the one before. The focus may be on or inside any widget."""
    widgets = list(_in_order(root))[:: 1 if forwards else -1]
    current: QWidget | None = root.window().focusWidget()
    while current is not None and current not in widgets:
        current = current.parentWidget()
    start = widgets.index(current) + 1 if current is not None else 0
    stop = next(filter(_is_stop, widgets[start:] + widgets[:start]), None)
    if stop is not None:
        focus_on(stop, Qt.FocusReason.TabFocusReason if forwards else Qt.FocusReason.BacktabFocusReason)
    return stop is not None


def tab_stops(widget: QWidget) -> Iterator[QWidget]:
    """The controls on show that Tab reaches."""
    return filter(_is_stop, _in_order(widget))


def _is_stop(widget: QWidget) -> bool:
    takes_tab = bool(widget.focusPolicy() & Qt.FocusPolicy.TabFocus)
    return takes_tab and widget.isEnabled() and widget.focusProxy() is None


def _in_order(widget: QWidget | None) -> Iterator[QWidget]:
    if widget is not None and widget.isVisible():
        yield widget
        for part in _parts(widget):
            yield from _in_order(part)


def _parts(widget: QWidget) -> list[QWidget | None]:
    if isinstance(widget, QTabWidget):
        return [widget.tabBar(), widget.currentWidget()]
    if isinstance(widget, QSplitter):
        return [widget.widget(place) for place in range(widget.count())]
    if isinstance(widget, QScrollArea):
        return [widget.widget()]
    layout = widget.layout()
    if layout is None:
        return []
    children = widget.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly)
    places = {child: place for child in children if (place := _place(child, layout))}
    return [*sorted(places, key=places.__getitem__)]


def _place(widget: QWidget, layout: QLayout) -> tuple[int, ...]:
    """The indices that lead to it through nested layouts."""
    if (index := layout.indexOf(widget)) >= 0:
        return (index,)
    for inner in layout.children():
        if isinstance(inner, QLayout) and (place := _place(widget, inner)):
            return (layout.indexOf(inner), *place)
    return ()


def focus_on(widget: QWidget, reason: Qt.FocusReason) -> None:
    """Also rings the control, and scrolls to it."""
    widget.window().setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
    widget.setFocus(reason)
    ring = widget.findChild(FocusRing, options=Qt.FindChildOption.FindDirectChildrenOnly)
    (ring or FocusRing(widget)).show()
    parent = widget.parentWidget()
    while parent is not None:
        if isinstance(parent, QScrollArea) and (content := parent.widget()):
            middle = widget.mapTo(content, widget.rect().center())
            parent.ensureVisible(middle.x(), middle.y(), widget.width() // 2 + 8, widget.height() // 2 + 8)
        parent = parent.parentWidget()


class FocusRing(QWidget):
    """Lies over a control until that loses the focus."""

    def __init__(self, control: QWidget) -> None:
        super().__init__(control)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(control.size())
        control.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self.hide()
        elif event.type() == QEvent.Type.Resize and isinstance(watched, QWidget):
            self.resize(watched.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.surface(QPalette.ColorRole.Accent), 2))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
