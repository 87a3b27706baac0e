"""A highlighted view of generators, and the limits past which Qt cannot lay text out in time."""

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QSyntaxHighlighter, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from permscope.formats.highlight import spans
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.steps import common_ends
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.controls import as_card

_EDITABLE_LINE = 20_000
_EDITABLE_TEXT = 500_000
_EXCERPT_LINE = 160
_EXCERPT_LINES = 100
_HIGHLIGHTED_LINE = 4000
_HIGHLIGHTED_TEXT = 20_000


def is_editable(text: str) -> bool:
    """Wrapping one long line takes Qt quadratic time."""
    return len(text) <= _EDITABLE_TEXT and max(map(len, text.split("\n"))) <= _EDITABLE_LINE


def excerpt(text: str) -> str:
    *lines, rest = f"{text}\n".split("\n", _EXCERPT_LINES)
    return "\n".join([*(clipped(line, _EXCERPT_LINE) for line in lines), "…" if rest else ""])


class _Highlighter(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        if self.currentBlock().position() > _HIGHLIGHTED_TEXT:
            return
        colours = theme.colours()
        line = text[:_HIGHLIGHTED_LINE]
        for start, length, kind in spans(line):
            colour = colours.bracket if kind == "operator" else getattr(colours, kind)
            first = start if line.isascii() else _units(line[:start])
            self.setFormat(first, _units(line[start : start + length]), colour)


class TextView(QPlainTextEdit):
    overflowed = Signal(object)
    """Passes the whole text that a paste would have made, if it is too long to edit."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._dark = theme.is_dark()
        self._highlighter = _Highlighter(self.document())
        self.setFont(fonts.mono_font())
        self.setUndoRedoEnabled(False)
        self.setTabChangesFocus(True)
        self.setAccessibleName(name)
        as_card(self)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if theme.is_change(event) and self._dark != theme.is_dark():
            self._dark = theme.is_dark()
            self._highlighter.rehighlight()

    def insertFromMimeData(self, source: QMimeData) -> None:
        cursor, old = self.textCursor(), self.toPlainText().encode("utf-16-le", "surrogatepass")
        ends = (old[: 2 * cursor.selectionStart()], old[2 * cursor.selectionEnd() :])
        text = source.text().join(end.decode("utf-16-le", "surrogatepass") for end in ends)
        if is_editable(text):
            super().insertFromMimeData(source)
        else:
            self.overflowed.emit(text)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The view has no history of its own, so its Undo and Redo would be dead."""
        menu = self.createStandardContextMenu()
        for action in menu.actions():
            if action.objectName() in ("edit-undo", "edit-redo"):
                menu.removeAction(action)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(event.globalPos())

    def replace_text(self, text: str) -> None:
        """Quietly changes the stretch that differs, and puts the cursor after it."""
        old = self.toPlainText()
        start, tail = common_ends(old, text)
        cursor = self.textCursor()
        cursor.setPosition(_units(old[:start]))
        cursor.setPosition(_units(old[: len(old) - tail]), QTextCursor.MoveMode.KeepAnchor)
        self.blockSignals(True)
        cursor.insertText(text[start : len(text) - tail])
        self.blockSignals(False)
        self.setTextCursor(cursor)

    def mark(self, line: int, column: int, length: int, colour: QColor) -> QTextEdit.ExtraSelection:
        """A place past the end of its line is marked on the last character."""
        document = self.document()
        block = document.findBlockByNumber(min(line, document.blockCount()) - 1)
        text = block.text()
        start = max(0, min(column, len(text)) - 1)
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + _units(text[:start]))
        end = block.position() + _units(text[: start + max(1, length)])
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        style = QTextCharFormat()
        style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        style.setUnderlineColor(colour)
        style.setBackground(QColor(colour.red(), colour.green(), colour.blue(), 60))
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = cursor, style
        return mark


def _units(text: str) -> int:
    """The length as Qt counts it."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2
