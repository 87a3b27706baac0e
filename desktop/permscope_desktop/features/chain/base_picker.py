"""The points that the base is to start with, picked one by one or typed."""

from functools import partial
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from permscope.errors import InputError
from permscope.formats.fields import read_points
from permscope_desktop.compute.geometry import with_piece
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.context import Context
from permscope_desktop.document.recipes import Points
from permscope_desktop.document.state import State
from permscope_desktop.widgets.controls import Field, Remark, Strip, column, heading, row
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_CHOSEN_COLOURS: dict[int, QPalette.ColorRole] = {
    Qt.ItemDataRole.BackgroundRole: QPalette.ColorRole.Highlight,
    Qt.ItemDataRole.ForegroundRole: QPalette.ColorRole.HighlightedText,
}


class BasePicker(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis = context, context.analysis
        self._points: Points = ()
        self._base: Points = ()
        self._judged: object = None
        self.field = Field("Base starts with", "click points below, or type them")
        self.reset_button = QPushButton("Reset")
        self.strip = Strip("Points")
        self.strip.setSelectionMode(Strip.SelectionMode.NoSelection)
        self.remark = Remark()
        self.remark.hide()
        title = heading("Base starts with", "A base: points that only the identity fixes all at once.")
        self.setLayout(
            column(row(title, (self.field, 1), self.reset_button), self.remark, self.strip, spacing=4)
        )
        self.field.textEdited.connect(self._typed)
        self.field.returnPressed.connect(lambda: self._typed(self.field.text()))
        self.reset_button.clicked.connect(lambda: context.document.change(State.with_base, ()))
        self.strip.clicked.connect(self._toggle)
        context.changed.connect(self._refresh)

    def _read(self, text: str) -> Points:
        return tuple(dict.fromkeys(read_points(text.rstrip(", "), self._points))) if text.strip(", ") else ()

    def _typed(self, text: str) -> None:
        try:
            base = self._read(text)
        except InputError:
            base = self._base
        self._context.document.change(State.typing_base, text, base)

    def _objection(self, text: str) -> str:
        """The points of the group decide how the text is read, and may have changed since it was typed."""
        try:
            return "" if self._read(text) == self._base else "Press Enter to use these points."
        except InputError as error:
            return error.message

    def _toggle(self, index: QModelIndex) -> None:
        point = self._points[index.row()]
        self._context.document.change(State.toggling_base_point, point)
        if current := self._analysis.current.result:
            self._analysis.select(Selection(f"Point {point}", (point,), current.geometry))

    def _refresh(self) -> None:
        node, current = self._context.document.state.node, self._analysis.current.result
        points = current.group.points if current else ()
        if points is not self._points:
            self._points, self._judged = points, None
            self.strip.rows.show_rows(len(points), partial(self._describe, points))
        if (node.base, node.entries.base) != self._judged:
            self._base, self._judged = node.base, (node.base, node.entries.base)
            self.field.show_text(node.typed_base)
            self.remark.say(self._objection(node.entries.base) if node.entries.base else "", "error")
            self.remark.setVisible(bool(self.remark.text()))
        self.strip.viewport().update()

    def _describe(self, points: Points, place: int, role: int) -> Any:
        if role == _DISPLAY:
            return f" {points[place]} "
        if role == Qt.ItemDataRole.ToolTipRole and (current := self._analysis.current.result):
            return tooltip(f"Point {with_piece(current.geometry, points[place])}")
        if role in _CHOSEN_COLOURS and points[place] in self._base:
            return QApplication.palette().brush(_CHOSEN_COLOURS[role])
        return None
