"""Messages in plain text, none of which blocks the event loop."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QMessageBox, QPushButton, QWidget

from permscope_desktop.widgets.controls import Remark, as_card, row


def tell(
    window: QWidget,
    title: str,
    text: str,
    icon: QMessageBox.Icon = QMessageBox.Icon.Warning,
    buttons: QMessageBox.StandardButton = QMessageBox.StandardButton.Ok,
) -> QMessageBox:
    box = QMessageBox(icon, title, text, buttons, window)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box


class Banner(QFrame):
    """News that needs no answer."""

    def __init__(self) -> None:
        super().__init__()
        self.remark = Remark(limit=400)
        self.button = QPushButton("Dismiss")
        layout = row((self.remark, 1), self.button)
        layout.setContentsMargins(8, 2, 2, 2)
        self.setLayout(layout)
        self.button.clicked.connect(self.hide)
        as_card(self).hide()

    def say(self, text: str, tone: str = "warning") -> None:
        self.remark.say(text, tone)
        self.setVisible(bool(text))
