"""Scroll bars for whatever has too little room, so that nothing is clipped and the window need not grow."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QScrollArea, QWidget


class Scroller(QScrollArea):
    """It is not seen until the layout, at its smallest, does not fit."""

    def __init__(self, layout: QLayout) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidgetResizable(True)
        content = _Content()
        content.setLayout(layout)
        self.setWidget(content)
        for widget in (content, self.viewport()):
            widget.setAutoFillBackground(False)


class _Content(QWidget):
    def heightForWidth(self, width: int) -> int:
        """A scroll area would otherwise give wrapped text, and all beside it, the height that they prefer."""
        return self.minimumSizeHint().height()
