"""Which block each point of an action on blocks stands for."""

from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QWidget

from permscope_desktop.compute.geometry import Geometry
from permscope_desktop.compute.naming import braced
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.current.analysis import Analysis
from permscope_desktop.document.recipes import Image, Points
from permscope_desktop.widgets.controls import Strip, caption, row
from permscope_desktop.widgets.plain import tooltip

_DISPLAY = Qt.ItemDataRole.DisplayRole
_TOOLTIP = Qt.ItemDataRole.ToolTipRole


class BlockLegend(QWidget):
    """Hidden while there are no blocks. The selected one lights up on the puzzle."""

    def __init__(self, title: str, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._blocks: tuple[Points, ...] = ()
        self._geometry: Geometry | None = None
        self.strip = Strip("The block for each point")
        self.setLayout(row(caption(title), (self.strip, 1)))
        self.strip.clicked.connect(self._select)
        self.strip.activated.connect(self._select)
        self.hide()

    def show_blocks(self, blocks: tuple[Points, ...], geometry: Geometry | None) -> None:
        """`geometry` is that of the group whose points are the blocks."""
        if blocks is not self._blocks or geometry is not self._geometry:
            self._blocks, self._geometry = blocks, geometry
            self.strip.rows.show_rows(len(blocks), partial(_describe, blocks, geometry))
            self.setVisible(bool(blocks))

    def _select(self, index: QModelIndex) -> None:
        number, pick = index.row() + 1, self._analysis.document.state.node.pick
        route = (Image(pick),) if pick else ()
        self._analysis.select(Selection(f"Block {number}", (number,), self._geometry, route))


def _describe(blocks: tuple[Points, ...], geometry: Geometry | None, place: int, role: int) -> str | None:
    if role not in (_DISPLAY, _TOOLTIP):
        return None
    pieces = f"{geometry.piece_names([place + 1], 3)} " if geometry else ""
    if role == _DISPLAY:
        return f"{place + 1} = {pieces}{braced(blocks[place], 8)}  "
    return tooltip(f"{pieces}{braced(blocks[place], 200)}")
