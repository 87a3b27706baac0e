"""Labels and tooltips in which a user's text stays text, and is never read as markup."""

from html import escape

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QLabel, QMenu, QWidget

from permscope.wording import cut_after

_TOOLTIP_LENGTH = 1200
_TOOLTIP_LINE = 100
_LABEL_LENGTH = 600  # more than the widest screen shows, so measuring the rest would be wasted


def label(text: str = "", wrap: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    made.setWordWrap(wrap)
    made.setText(text)
    return made


def without_mnemonic(text: str) -> str:
    """For a button or a menu, which would take "&" for the mark of a key."""
    return text.replace("&", "&&")


def tooltip(text: str) -> str:
    """Markup that shows `text` literally, in lines and at a length that fit a screen."""
    if not text:
        return ""
    shown = cut_after(text, _TOOLTIP_LENGTH)
    lines = [piece for line in shown.split("\n") for piece in _fold(line)]
    return f'<p style="white-space:pre">{"<br>".join(map(escape, lines))}</p>'


def _fold(line: str) -> list[str]:
    """Breaks after a space, comma or bracket where there is one."""
    pieces = []
    while len(line) > _TOOLTIP_LINE:
        end = 1 + line.rfind(" ", _TOOLTIP_LINE // 2, _TOOLTIP_LINE)
        end = end or 1 + max(line.rfind(mark, 0, _TOOLTIP_LINE) for mark in ",)\u202f") or _TOOLTIP_LINE
        pieces.append(line[:end])
        line = line[end:]
    return [*pieces, line]


class ElidedLabel(QLabel):
    """One line that ends in "…" when it is short of room. Its tooltip and Copy give the whole text."""

    elision = Qt.TextElideMode.ElideRight

    def __init__(self, text: str = "", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._text = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setText(text)

    def text(self) -> str:
        return self._text

    def setText(self, text: str) -> None:
        self._text = text
        self.setToolTip(tooltip(text))
        self._elide()
        self.updateGeometry()

    def clear(self) -> None:
        self.setText("")

    def copy(self) -> None:
        QGuiApplication.clipboard().setText(self._text)

    def fill_menu(self, menu: QMenu) -> None:
        menu.addAction("&Copy", self.copy)

    def sizeHint(self) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self._line()) + 2
        return QSize(width + self.width() - self._room(), super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        hint = self.sizeHint()
        return QSize(min(hint.width(), 2 * hint.height()), hint.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._elide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._text:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.fill_menu(menu)
            menu.popup(event.globalPos())

    def _line(self) -> str:
        return self._text[:_LABEL_LENGTH].replace("\n", " ")

    def _room(self) -> int:
        return self.contentsRect().width() - 2 * self.margin()

    def _elide(self) -> None:
        super().setText(self.fontMetrics().elidedText(self._line(), self.elision, self._room()))
