"""The manual's window: a page, the way back, and a search."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor, QTextDocument
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from permscope_desktop.shell.manual.browser import Browser
from permscope_desktop.shell.manual.topics import CONTENTS
from permscope_desktop.widgets import keys, plain

_Key = QKeySequence.StandardKey
_Move = QTextCursor.MoveOperation


class Viewer(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle("Permscope manual")
        self.browser = Browser()
        self.back = _button("Back", self.browser.backward)
        self.forward = _button("Forward", self.browser.forward)
        self.contents = _button("&Contents", lambda: self.open(CONTENTS))
        self.search = QLineEdit(
            placeholderText=keys.named("Find in this page (Ctrl+F)"), clearButtonEnabled=True
        )
        self.search.setAccessibleName("Find in this page")
        self.next = _button("&Next", self._find)
        self.remark = plain.label(wrap=True)
        self._arrange()
        self._connect()
        self._follow_history()
        self._say("")

    def open(self, link: str) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.browser.go(link)
        self.browser.setFocus()
        self.raise_()
        self.activateWindow()

    def _arrange(self) -> None:
        bar = QHBoxLayout()
        for widget in (self.back, self.forward, self.contents, self.search, self.next):
            bar.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(self.remark)
        layout.addWidget(self.browser, 1)
        room = self.screen().availableSize()
        self.resize(min(940, room.width()), min(820, room.height() - 60))

    def _connect(self) -> None:
        self.browser.historyChanged.connect(self._follow_history)
        self.browser.sourceChanged.connect(lambda _: self._say(""))
        self.browser.led_outside.connect(self._copy_address)
        self.search.textChanged.connect(self._find_afresh)
        self.search.returnPressed.connect(self._find)
        actions: dict[QKeySequence.StandardKey | str, Callable[[], object]] = {
            "Alt+Left": self.browser.backward,
            "Alt+Right": self.browser.forward,
            _Key.Find: self._start_search,
            _Key.FindNext: self._find,
            _Key.FindPrevious: lambda: self._find(backwards=True),
            _Key.ZoomIn: self.browser.zoomIn,
            _Key.ZoomOut: self.browser.zoomOut,
            _Key.Cancel: self.close,
        }
        for key, action in actions.items():
            shortcut = QShortcut(self)
            shortcut.setKeys(keys.bound(key) if isinstance(key, str) else QKeySequence.keyBindings(key))
            shortcut.activated.connect(action)

    def _follow_history(self) -> None:
        self.back.setEnabled(self.browser.isBackwardAvailable())
        self.forward.setEnabled(self.browser.isForwardAvailable())

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find_afresh(self) -> None:
        cursor = self.browser.textCursor()
        cursor.setPosition(cursor.selectionStart())
        self.browser.setTextCursor(cursor)
        self._find()

    def _find(self, backwards: bool = False) -> None:
        """Goes round at the end of the page."""
        text, document = self.search.text(), self.browser.document()
        flags = QTextDocument.FindFlag.FindBackward if backwards else QTextDocument.FindFlag(0)
        edge = QTextCursor(document)
        edge.movePosition(_Move.End if backwards else _Move.Start)
        matches = (document.find(text, start, flags) for start in (self.browser.textCursor(), edge))
        match = next((each for each in matches if not each.isNull()), None)
        if match:
            self.browser.setTextCursor(match)
        self._say("" if match or not text else "That is not on this page.")

    def _copy_address(self, address: str) -> None:
        QApplication.clipboard().setText(address)
        self._say(f"That link leads outside the manual. Its address is copied: {address}")

    def _say(self, text: str) -> None:
        self.remark.setText(text)
        self.remark.setVisible(bool(text))


def _button(text: str, action: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: action())
    return button
