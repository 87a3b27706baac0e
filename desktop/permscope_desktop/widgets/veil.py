"""Dims a result that is out of date. (An opacity effect leaves ghosts of text over item views.)"""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QWidget


class Veil(QWidget):
    """Covers its parent with the colour of the ground, and lets the mouse through."""

    def __init__(
        self, parent: QWidget, ground: QPalette.ColorRole = QPalette.ColorRole.Base, opacity: float = 0.5
    ) -> None:
        super().__init__(parent)
        self._ground, self._opacity = ground, opacity
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        keep_over(self, parent)

    def showEvent(self, event: QShowEvent) -> None:
        self.raise_()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setOpacity(self._opacity)
            painter.fillRect(event.rect(), self.palette().brush(self._ground))


def keep_over(cover: QWidget, parent: QWidget) -> None:
    """Gives a child that is in no layout the size of its parent, from here on."""
    cover.resize(parent.size())
    parent.installEventFilter(_Resizer(cover))


class _Resizer(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent) and isinstance(cover := self.parent(), QWidget):
            cover.resize(event.size())
        return False
