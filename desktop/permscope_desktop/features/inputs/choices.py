"""The groups that a text could mean, to pick from."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QListView

from permscope_desktop.widgets.controls import as_card
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.plain import tooltip


class ChoiceList(QListView):
    chosen = Signal(str)
    """Passes the whole text that has this meaning."""

    def __init__(self, lines: int = 4) -> None:
        super().__init__()
        self._lines = lines
        self._choices: tuple[tuple[str, str], ...] = ()
        self._rows = LazyList(self)
        self.setModel(self._rows)
        self.setAccessibleName("The groups that the text could mean")
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        as_card(self).hide()
        self.clicked.connect(self._choose)
        self.activated.connect(self._choose)

    def show_choices(self, choices: tuple[tuple[str, str], ...]) -> None:
        """Each is a description and a text."""
        if choices != self._choices:
            self._rows.show_rows(0, self._describe)
            self._choices = choices
            self._rows.show_rows(len(choices), self._describe)
            self.setVisible(bool(choices))
            self.setFixedHeight(min(len(choices), self._lines) * max(0, self.sizeHintForRow(0)) + 10)

    def _choose(self, index: QModelIndex) -> None:
        if index.row() < len(self._choices):
            self.chosen.emit(self._choices[index.row()][1])

    def _describe(self, place: int, role: int) -> str | QBrush | None:
        description, text = self._choices[place]
        if role == Qt.ItemDataRole.ForegroundRole:
            return self.palette().link()
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(f"{description}\n{text}")
        return description if role == Qt.ItemDataRole.DisplayRole else None
