"""The generators as they were read, a few lines high."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QListView, QMenu

from permscope.perm import Perm, elide
from permscope_desktop.compute.wording import clipped
from permscope_desktop.widgets import copying, fonts
from permscope_desktop.widgets.lazy_list import LazyList
from permscope_desktop.widgets.plain import tooltip

_DISPLAY, _TOOLTIP = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole
_LINES = 3
_TOOLTIP_POINTS = 200


class Understood(QListView):
    def __init__(self) -> None:
        super().__init__()
        self._generators: list[tuple[str, Perm]] = []
        self._labels: dict[str, str] = {}
        self._rows = LazyList(self)
        self.setModel(self._rows)
        self.setAccessibleName("The generators as they were read")
        self.setFont(fonts.mono_font())
        self.setUniformItemSizes(True)
        self.setFrameShape(QListView.Shape.NoFrame)
        self.viewport().setAutoFillBackground(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hide()

    def show_generators(self, generators: Mapping[str, Perm], labels: Sequence[str | None] = ()) -> None:
        """`labels` has them in the group's own terms. One that only repeats the name gives way to cycles."""
        self._generators = list(generators.items())
        self._labels = {
            name: text for name, text in zip(generators, labels, strict=False) if text and text != name
        }
        self._rows.show_rows(len(generators), partial(_describe, self._generators, self._labels))
        self.setVisible(bool(generators))
        self.setFixedHeight(min(len(generators), _LINES) * max(0, self.sizeHintForRow(0)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy) and self.currentIndex().isValid():
            name, perm = self._generators[self.currentIndex().row()]
            copying.copy(self, f"{name} = {self._labels.get(name, perm)}")
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self.setCurrentIndex(self.indexAt(event.pos()))
        if self.currentIndex().isValid():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            copying.add_copy_actions(menu, self._generators[self.currentIndex().row()][1], usual=None)
            menu.popup(event.globalPos())


def _describe(
    generators: list[tuple[str, Perm]], labels: Mapping[str, str], place: int, role: int
) -> str | None:
    name, perm = generators[place]
    if role == _DISPLAY:
        return f"{name} = {clipped(labels.get(name, ''), 300) or elide(perm)}"
    own = f" = {clipped(labels[name], 600)}" if name in labels else ""
    return tooltip(f"{name}{own} = {elide(perm, _TOOLTIP_POINTS)}") if role == _TOOLTIP else None
