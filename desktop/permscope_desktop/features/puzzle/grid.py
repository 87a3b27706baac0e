"""Small controls, and even columns for many of them."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QSizePolicy, QWidget

from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.plain import without_mnemonic

SIDE_WIDTH = 300
_GAP = 3
_SCROLL_BAR = 11


def tick_box(text: str) -> QCheckBox:
    return QCheckBox(without_mnemonic(text))


class Grid(QScrollArea):
    """It is as high as its rows, and scrolls when there is less room."""

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Maximum)

    def fill(self, items: Sequence[QWidget], together: int = 1) -> None:
        """Each run of `together` items stays in one row."""
        holder = QWidget()
        grid = QGridLayout(holder)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(_GAP)
        widest = max((item.sizeHint().width() for item in items), default=1) + _GAP
        columns = together * max(1, min(6, (fonts.scaled(SIDE_WIDTH) - _SCROLL_BAR) // widest) // together)
        for place, item in enumerate(items):
            item.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            grid.addWidget(item, *divmod(place, columns))
            grid.setColumnStretch(place % columns, 1)
        self.setWidget(holder)
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        holder = self.widget()
        return QSize(SIDE_WIDTH, holder.sizeHint().height() if holder else 0)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, min(self.sizeHint().height(), 48))
