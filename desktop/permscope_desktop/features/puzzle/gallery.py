"""The ready-made puzzles, each with its picture."""

from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QPushButton, QSizePolicy, QWidget

from permscope import progress
from permscope.puzzles.gallery import GalleryEntry, gallery
from permscope.puzzles.layout import Layout
from permscope_desktop.features.puzzle.net_drawing import draw_layout
from permscope_desktop.features.puzzle.net_painter import NetScene
from permscope_desktop.jobs.pool import Channel, Jobs
from permscope_desktop.widgets import fonts
from permscope_desktop.widgets.controls import caption, column, row
from permscope_desktop.widgets.scroller import Scroller

_COLUMNS = 4
_MARGIN = 10


class Gallery(QDialog):
    chosen = Signal(object)
    """Passes the gallery's entry."""
    file_wanted = Signal()

    def __init__(self, jobs: Jobs, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Puzzle gallery")
        self.tiles = {entry.key: _Tile(entry.title) for entry in gallery()}
        self._grid = grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(8)
        tiles = Scroller(grid)
        for place, entry in enumerate(gallery()):
            grid.addWidget(self.tiles[entry.key], *divmod(place, _COLUMNS))
            self.tiles[entry.key].clicked.connect(partial(self._choose, entry))
        self.open_button, close = QPushButton("Open a puzzle file…"), QPushButton("Close")
        self.open_button.clicked.connect(self.accept)
        self.open_button.clicked.connect(self.file_wanted)
        close.clicked.connect(self.reject)
        kinds = caption("ksolve .def, twsearch .tws, KPuzzle .json or Twizzle's GAP export", wrap=True)
        layout = column((tiles, 1), row(self.open_button, (kinds, 1), close), spacing=12)
        layout.setContentsMargins(14, 14, 14, 12)
        self.setLayout(layout)
        self._layouts: Channel[list[Layout]] = Channel(jobs)
        self._layouts.changed.connect(self._show_pictures)

    def open(self) -> None:
        self._layouts.run(_build_all)
        self._layouts.resume()
        self.resize(
            (self._grid.sizeHint() + QSize(40, fonts.scaled(70))).boundedTo(
                self.screen().availableSize() * 0.92
            )
        )
        super().open()

    def _choose(self, entry: GalleryEntry) -> None:
        self.accept()
        self.chosen.emit(entry)

    def _show_pictures(self) -> None:
        for tile, layout in zip(self.tiles.values(), self._layouts.result or (), strict=False):
            tile.scene = NetScene(draw_layout(layout, 1), layout.colours, captions=False)
            tile.update()


class _Tile(QPushButton):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.scene: NetScene | None = None
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setStyleSheet(
            "QPushButton { text-align: bottom; padding-bottom: 8px; border-radius: 8px; }"
            "QPushButton:focus { border-width: 3px; }"
        )

    def sizeHint(self) -> QSize:
        return QSize(max(200, super().sizeHint().width()), 166)

    def minimumSizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self.fontMetrics().height() + 90)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.scene:
            below = self.fontMetrics().height() + _MARGIN + 2
            with QPainter(self) as painter:
                self.scene.paint(painter, QRectF(self.rect().adjusted(_MARGIN, _MARGIN, -_MARGIN, -below)))


def _build_all() -> list[Layout]:
    layouts = []
    for done, entry in enumerate(gallery()):
        progress.current().report("Drawing the puzzles", done, len(gallery()))
        layouts.append(entry.layout())
    return layouts
