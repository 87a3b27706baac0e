"""A puzzle's net, or a plain drawing of any group's points, with the stickers of a position."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPaintDevice,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from permscope.points import Point
from permscope.puzzles.layout import Layout
from permscope.puzzles.puzzle import Position
from permscope_desktop.features.puzzle.net_drawing import NetDrawing, draw_layout, middle
from permscope_desktop.features.puzzle.net_painter import NetScene
from permscope_desktop.widgets import plain, theme
from permscope_desktop.widgets.pictures.card import PictureCard

_MEANING = "Each sticker is a point. Arrow keys go from one to the next, and Space clicks it."
_STEPS: dict[int, complex] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: -1j,
    Qt.Key.Key_Down: 1j,
}
_PRESSES = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)


class NetView(PictureCard):
    sticker_clicked = Signal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        canvas = NetCanvas()
        super().__init__("Puzzle", _MEANING, canvas, parent)
        self.canvas = canvas
        self.heading.hide()
        self.caption.hide()
        self.setFocusProxy(canvas)
        canvas.sticker_clicked.connect(self.sticker_clicked)

    def show_layout(self, layout: Layout) -> None:
        """A new layout is shown solved, with nothing lit."""
        if layout is not self.canvas.puzzle:
            self.canvas.show_layout(layout)
        shown, total = len(self.canvas.scene.drawing.shapes), len(layout.colours)
        self.show_drawing(f"Only {shown:,} of the {total:,} points are drawn." if shown < total else "")
        self.caption.setVisible(shown < total)
        if not total:
            self.show_message("There are no points to draw.")

    def show_position(self, position: Position) -> None:
        """A point that is left out, or has an unknown colour, is grey."""
        self.canvas.scene.position = position
        self.canvas.update()

    def set_labels(self, shown: bool) -> None:
        self.canvas.scene.labels = shown
        self.canvas.update()

    def set_lit(self, points: Iterable[Point] | None) -> None:
        """The other stickers fade. With no points, none does."""
        self.canvas.scene.lit = frozenset(points or ()) or None
        self.canvas.update()

    def paint_on(self, device: QPaintDevice) -> None:
        with QPainter(device) as painter:
            painter.fillRect(self.canvas.rect(), theme.surface(QPalette.ColorRole.Base))
            self.canvas.scene.paint(painter, QRectF(self.canvas.rect()))


class NetCanvas(QWidget):
    sticker_clicked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.puzzle: Layout | None = None
        self.scene = NetScene(NetDrawing({}, {}, {}))
        self.current: Point | None = None
        self._by_keys = False
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_layout(self, layout: Layout) -> None:
        self.puzzle, self.current = layout, None
        self.scene = replace(self.scene, position=layout.colours, lit=None)
        self._arrange()

    def centre_of(self, point: Point) -> QPointF:
        centre = middle(self.scene.drawing.shapes[point])
        return self.scene.fitting(QRectF(self.rect())).map(centre)

    def sticker_at(self, place: QPointF) -> Point | None:
        place = self.scene.fitting(QRectF(self.rect())).inverted()[0].map(place)
        shapes = self.scene.drawing.shapes.items()
        return next((p for p, shape in shapes if shape.containsPoint(place, Qt.FillRule.OddEvenFill)), None)

    def describe(self, point: Point) -> str:
        piece, look = self.scene.drawing.pieces[point], self.scene.look(point)
        where = f"one of the {piece.kind}" if piece.name == str(point) else f"on {piece.name} ({piece.kind})"
        return f"Point {point}, {where}" + (f"\nShows {look.name}" if look.name else "")

    def sizeHint(self) -> QSize:
        return QSize(420, 300)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            point = self.sticker_at(QPointF(event.pos()))
            text = "" if point is None else self.describe(point)
            QToolTip.showText(event.globalPos(), plain.tooltip(text), self)
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.puzzle and not self.puzzle.outlines:
            self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        area = QRectF(self.rect())
        with QPainter(self) as painter:
            self.scene.paint(painter, area)
            if self.hasFocus() and self._by_keys and self.current is not None:
                shape = self.scene.fitting(area).map(self.scene.drawing.shapes[self.current])
                painter.setBrush(Qt.BrushStyle.NoBrush)
                for role, width in ((QPalette.ColorRole.Base, 6), (QPalette.ColorRole.Accent, 3)):
                    painter.setPen(QPen(theme.surface(role), width, j=Qt.PenJoinStyle.RoundJoin))
                    painter.drawPolygon(shape)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = self.sticker_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and point is not None:
            self.current, self._by_keys = point, False
            self.update()
            self.sticker_clicked.emit(point)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and self.scene.drawing.shapes:
            self._go_to(self._neighbour(_STEPS[event.key()]))
        elif event.key() in _PRESSES and self.current is not None:
            self.sticker_clicked.emit(self.current)
        else:
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        if self.puzzle:
            self.scene.drawing = draw_layout(self.puzzle, max(1, self.width()) / max(1, self.height()))
            self.update()

    def _go_to(self, point: Point) -> None:
        self.current, self._by_keys = point, True
        self.setAccessibleDescription(self.describe(point))
        place = self.mapToGlobal(self.centre_of(point)).toPoint()
        QToolTip.showText(place, plain.tooltip(self.describe(point)), self)
        self.update()

    def _neighbour(self, step: complex) -> Point:
        """The nearest sticker in that direction, where going sideways counts double."""
        centres = {p: middle(shape) for p, shape in self.scene.drawing.shapes.items()}
        if self.current is None:
            return next(iter(centres))
        shifts = {point: centre - centres[self.current] for point, centre in centres.items()}
        ways = {point: complex(shift.x(), shift.y()) / step for point, shift in shifts.items()}
        costs = {point: way.real + 2 * abs(way.imag) for point, way in ways.items() if way.real > 1e-6}
        return min(costs, key=costs.__getitem__, default=self.current)
