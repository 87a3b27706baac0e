"""What an empty window offers."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QPushButton

from permscope_desktop.current.context import Context
from permscope_desktop.document.state import State
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import Remark, column, heading, push_button, row

_COLUMNS = 2  # three are too wide with large text
_GROUPS = {
    "Z_12": "the clock: adding modulo 12",
    "U(8)": "multiplying modulo 8",
    "D4": "the symmetries of a square",
    "Q8": "the quaternions",
    "S4": "every order of four things",
    "GL(2,3)": "2×2 matrices modulo 3",
}
_ADVICE = "Type its name on the left, or its generators such as (1,2,3,4), or start from one of these."


class StartPage(QFrame):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        title, advice = heading("Which group?"), Remark()
        title.setFont(fonts.scaled_font(1.5, bold=True))
        advice.say(_ADVICE)
        for text in (title, advice):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.buttons = {text: QPushButton(f"{text}\n{meaning}") for text, meaning in _GROUPS.items()}
        grid = QGridLayout()
        grid.setSpacing(8)
        for place, (name, button) in enumerate(self.buttons.items()):
            button.setStyleSheet("QPushButton { padding: 12px 16px; border-radius: 8px; }")
            button.clicked.connect(partial(self._enter, name))
            grid.addWidget(button, *divmod(place, _COLUMNS))
        self.library_button = push_button("Search the library of groups…", "By name, by kind or by order.")
        self.library_button.clicked.connect(context.library_wanted)
        parts = (title, advice, row(None, grid, None), row(None, self.library_button, None))
        self.setObjectName("card")
        self.setLayout(column(None, *parts, None, spacing=16))

    def _enter(self, name: str) -> None:
        self._context.document.change(State.with_text, name)
        self._context.analysis.source.retry()  # without the pause for typing
