"""The composition factors as one bar, each as long as its share of the logarithm of the order."""

from bisect import bisect_right
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from permscope_desktop.features.structure.compute.parts import FactorShare
from permscope_desktop.report.outline import Picture
from permscope_desktop.widgets import fonts, plain, theme
from permscope_desktop.widgets.pictures.paper import photograph
from permscope_desktop.widgets.pictures.themed import ThemedPlot

_MEANING = "A factor is as long as the logarithm of its order, so lengths add up as orders multiply."
_SEPARATE_PIECES = 150
_FIRST_COLOUR = 2  # the two before it are the kernel's and the image's


class FactorShares(ThemedPlot):
    leaf_clicked = Signal(str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__("Shares of the order", _MEANING, parent)
        self._shares: tuple[FactorShare, ...] = ()
        self._path = ""
        self.canvas.setMinimumHeight(30)
        self.box = self.canvas.addViewBox(enableMenu=False, enableMouse=False)
        self.box.setRange(xRange=(0, 1), yRange=(0, 1), padding=0)
        self.bars = pg.BarGraphItem(x0=[0], width=[1], height=1)
        self.box.addItem(self.bars)
        self._names: list[pg.TextItem] = []
        self.box.sigResized.connect(self._name_pieces)
        self.canvas.scene().sigMouseMoved.connect(self._describe)
        self.canvas.scene().sigMouseClicked.connect(self._clicked)

    def show_shares(self, shares: tuple[FactorShare, ...], path: str = "") -> None:
        """Lights up the part at `path`."""
        self._shares, self._path = shares, path
        if not shares:
            self.show_message("There are no factors.")
        elif path:
            lit = sum(share.width for share in shares if self._is_lit(share))
            self.show_drawing(f"The selected group has {_percent(lit)} of the logarithm of the order.")
        else:
            self.show_drawing("Each factor's share of the logarithm of the order.")

    def draw(self) -> None:
        shares = self._shares
        numbers = {factor: n for n, factor in enumerate(dict.fromkeys(share.factor for share in shares))}
        gap = theme.surface(QPalette.ColorRole.Base) if len(shares) <= _SEPARATE_PIECES else None
        self.bars.setOpts(
            x0=[share.start for share in shares],
            width=[share.width for share in shares],
            brushes=[_colour(numbers[share.factor], self._is_lit(share)) for share in shares],
            pen=pg.mkPen(gap),
        )
        self._name_pieces()

    def _is_lit(self, share: FactorShare) -> bool:
        return share.path.startswith(self._path)

    def _name_pieces(self) -> None:
        while self._names:
            self.box.removeItem(self._names.pop())
        metrics, length = self.fontMetrics(), self.box.width()
        for share in self._shares:
            if (room := share.width * length) > 12 and metrics.horizontalAdvance(share.text) + 4 < room:
                ink = QPalette.ColorRole.Base if self._is_lit(share) else QPalette.ColorRole.Text
                name = pg.TextItem(share.text, color=theme.surface(ink), anchor=(0.5, 0.5))
                name.setFont(fonts.scaled_font(0.92, bold=True))
                name.setPos(share.start + share.width / 2, 0.5)
                self.box.addItem(name)
                self._names.append(name)

    def _share_at(self, position: QPointF) -> FactorShare | None:
        place = bisect_right(self._shares, self.box.mapSceneToView(position).x(), key=lambda s: s.start)
        return self._shares[place - 1] if place else None

    def _describe(self, position: QPointF) -> None:
        share = self._share_at(position)
        self.box.setToolTip(plain.tooltip(f"{share.text}: {_percent(share.width)}" if share else ""))

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (share := self._share_at(event.scenePos())):
            self.leaf_clicked.emit(share.path)


def _colour(number: int, is_lit: bool) -> QColor:
    colour = theme.category(_FIRST_COLOUR + number % (theme.CATEGORY_COUNT - _FIRST_COLOUR))
    colour.setAlphaF(1 if is_lit else 0.22)
    return colour


def _percent(share: float) -> str:
    return "under 0.1%" if share < 0.001 else "over 99.9%" if 0.999 < share < 1 - 1e-9 else f"{share:.1%}"


def on_paper(shares: tuple[FactorShare, ...], parent: QWidget) -> Picture | None:
    plot = FactorShares(parent)
    return photograph(plot, 60, lambda: plot.show_shares(shares))
