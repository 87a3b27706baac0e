"""Which element each point of an automorphism group stands for."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.element_points import ElementPoints
from permscope_desktop.compute.explored import Explored
from permscope_desktop.document.recipes import Points
from permscope_desktop.widgets.controls import Strip, caption, row
from permscope_desktop.widgets.plain import tooltip

_MEANING = "Automorphisms permute the elements of the group that they came from. Each point is one of those."


class ElementLegend(QWidget):
    """Hidden unless the points are elements."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: Explored | None = None
        self.strip = Strip("The element for each point")
        title = caption("Its points\nare elements")
        title.setToolTip(tooltip(_MEANING))
        self.setLayout(row(title, (self.strip, 1)))
        self.hide()

    def show_group(self, explored: Explored | None) -> None:
        if explored is not self._shown:
            self._shown, meanings = explored, explored.element_points if explored else None
            points = explored.group.points if explored and meanings else ()
            self.strip.rows.show_rows(len(points), partial(_describe, meanings, points))
            self.setVisible(bool(points))


def _describe(meanings: ElementPoints | None, points: Points, place: int, role: int) -> str | None:
    if meanings and role == Qt.ItemDataRole.DisplayRole:
        return f"{points[place]}: {meanings.text(points[place])}   "
    if meanings and role == Qt.ItemDataRole.ToolTipRole:
        return tooltip(f"Point {points[place]} is the element {meanings.text(points[place])}.")
    return None
