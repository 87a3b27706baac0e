"""A Cayley table as an image with a pixel for each product, to zoom and pan."""

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPaintDevice, QTransform
from PySide6.QtWidgets import QMenu, QWidget

from permscope_desktop.compute.cayley.table import CayleyTable, Cell
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.copying import copy_text
from permscope_desktop.widgets.pictures.cayley.cells import CellLayer
from permscope_desktop.widgets.pictures.cayley.lettering import LEAST_PIXELS
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot
from permscope_desktop.widgets.pictures.tints import distinct_tints
from permscope_desktop.widgets.pictures.view_keys import DIRECTIONS, ZOOMS

_MEANING = (
    "Each cell has the product of its row and its column, in the colour of that element or of its coset."
)
_TALLEST_CELL = 56  # in pixels, so that a tiny table is not blown up to fill the card
_STRETCHES = (1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5)
_EASY_PIXELS = 13
_MARGIN = 2
_PAGES: dict[int, int] = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class CayleyTablePlot(ThemedPlot):
    cell_changed = Signal()
    """The mouse or the keys have made another cell, or none, the `current` one."""
    cell_chosen = Signal()
    """The `current` cell was clicked, or Enter was pressed."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Cayley table", _MEANING, parent)
        self.table: CayleyTable | None = None
        self.current: Cell | None = None
        self.cells: CellLayer | None = None
        self.view = self.canvas.addViewBox(lockAspect=True, enableMenu=False, invertY=True)
        self.view.disableAutoRange()
        self.view.sigResized.connect(self._refit)
        self.view.sigRangeChangedManually.connect(self._leave_fit)
        self.canvas.scene().sigMouseClicked.connect(self._click)
        self.canvas.scene().sigMouseMoved.connect(self._hover)
        self._is_fitted = True
        self.show_message("Enter a group to see its Cayley table.")

    def show_table(self, table: CayleyTable) -> None:
        if table is not self.table or not self.has_picture:
            self.table, self.current = table, None
            self.show_drawing(table.caption)
            self.fit()
            self.cell_changed.emit()

    def draw(self) -> None:
        self.view.clear()
        if self.table:
            tints = distinct_tints(int(self.table.colours.max()) + 1)
            colours = np.array([tint.getRgb() for tint in tints], dtype=np.uint8)[self.table.colours]
            pixels = colours.view(np.uint32).take(self.table.products.table).view(np.uint8)
            size = len(self.table)
            self.view.addItem(pg.ImageItem(pixels.reshape(size, size, 4), axisOrder="row-major", levels=None))
            self.cells = CellLayer(self.table, tints)
            self.cells.current = self.current
            self.view.addItem(self.cells, ignoreBounds=True)

    def fit(self) -> None:
        """Brings the whole table into view, with cells as wide as their labels need."""
        self._is_fitted = True
        width, height = float(self.view.width()) - 2 * _MARGIN, float(self.view.height()) - 2 * _MARGIN
        if not (self.table and self.cells) or min(width, height) < 20:
            return
        count, cells = len(self.table), self.cells

        def tallest(stretch: float, left: float, top: float) -> float:
            return max(
                1e-3,
                min((width - left) / count / stretch, (height - top) / count, fonts.scaled(_TALLEST_CELL)),
            )

        def legibility(stretch: float) -> float:
            size = tallest(stretch, width / (count + 1), height / (count + 1))
            pixels, lines = cells.lettering_in(size * stretch, size)
            return min(pixels, fonts.scaled(_EASY_PIXELS)) * (pixels >= LEAST_PIXELS) * 0.85**lines

        stretch = max(_STRETCHES, key=legibility)
        size = tallest(stretch, width / (count + 1), height / (count + 1))
        for _ in range(2):
            bands = cells.headings(size * stretch, size)
            size = min(size, tallest(stretch, bands.left, bands.top))
        bands = cells.headings(size * stretch, size)
        area = QRectF(0, 0, self.view.width() / size / stretch, self.view.height() / size)
        area.moveCenter(QPointF(count - bands.left / size / stretch, count - bands.top / size) / 2)
        self.view.setLimits(minYRange=None, maxYRange=None)
        self.view.setAspectLocked(True, stretch)
        self.view.setRange(area, padding=0)
        self.view.setLimits(minYRange=min(3, area.height()), maxYRange=2 * area.height())

    def copy(self) -> None:
        if self.table and self.has_picture:
            copy_text(self, "a table", self.table.as_text, len(self.table) <= 60)

    def add_export_actions(self, menu: QMenu, lead: str = "Export") -> None:
        super().add_export_actions(menu, lead)
        if menu.parent() is self:
            menu.addAction("Copy for a spreadsheet", self.copy).setEnabled(self.has_picture)

    def paint_on(self, device: QPaintDevice) -> None:
        """Without the cursor."""
        assert self.cells
        self.cells.is_vector, self.cells.current = True, None
        try:
            super().paint_on(device)
        finally:
            self.cells.is_vector, self.cells.current = False, self.current

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if not (self.table and self.has_picture):
            super().keyPressEvent(event)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key in ZOOMS:
            row, column = self.current or (0, 0)
            self.view.scaleBy((ZOOMS[key], ZOOMS[key]), center=QPointF(column + 0.5, row + 0.5))
            self._leave_fit()
        elif key in DIRECTIONS or key in _PAGES:
            self._step(DIRECTIONS.get(key) or 1j * _PAGES[key] * max(1, self.view.viewRect().height() // 2))
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current:
            self.cell_chosen.emit()
        else:
            super().keyPressEvent(event)

    def _step(self, step: complex) -> None:
        assert self.table and self.cells
        wanted = (self.current[0] + step.imag, self.current[1] + step.real) if self.current else (0, 0)
        row, column = (int(min(max(each, 0), len(self.table) - 1)) for each in wanted)
        self._set_current((row, column))
        transform, room = self._to_scene(), self.view.viewRect()
        bands = self.cells.headings(transform.m11(), transform.m22())
        room.adjust(bands.left / transform.m11(), bands.top / transform.m22(), 0, 0)
        across = min(0, column - room.left()) + max(0, column + 1 - room.right())
        self.view.translateBy((across, min(0, row - room.top()) + max(0, row + 1 - room.bottom())))

    def _to_scene(self) -> QTransform:
        self.view.updateMatrix()
        return QTransform(self.view.childGroup.sceneTransform())

    def _hover(self, in_scene: QPointF) -> None:
        if self.table and self.cells:
            point, last = self.view.mapSceneToView(in_scene), len(self.table) - 1
            is_inside = self.cells.body(self._to_scene()).contains(in_scene)
            self._set_current((min(int(point.y()), last), min(int(point.x()), last)) if is_inside else None)

    def _set_current(self, cell: Cell | None) -> None:
        if cell != self.current and self.cells:
            self.current = self.cells.current = cell
            self.cells.update()
            self.cell_changed.emit()

    def _click(self, event: MouseClickEvent) -> None:
        self.setFocus()
        self._hover(event.scenePos())
        if event.double():
            self.fit()
        elif event.button() == Qt.MouseButton.LeftButton and self.current:
            self.cell_chosen.emit()

    def _leave_fit(self, *_: object) -> None:
        self._is_fitted = False

    def _refit(self) -> None:
        if self._is_fitted:
            self.fit()


def on_paper(table: CayleyTable, parent: QWidget) -> Picture | None:
    plot = CayleyTablePlot(parent)
    return photograph(plot, 640, lambda: plot.show_table(table))
