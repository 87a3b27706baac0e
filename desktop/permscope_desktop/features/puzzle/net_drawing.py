"""Where each sticker stands and how each colour looks. A layout without outlines gets rows of squares."""

from collections.abc import Iterator, Mapping
from colorsys import hls_to_rgb
from dataclasses import dataclass, field
from itertools import groupby
from math import ceil

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPolygonF

from permscope.points import Point
from permscope.puzzles.layout import Layout, Piece

MOST_STICKERS = 600
_MOST_KINDS = 12
_GAP = 0.3
_HEADING = 0.9
_LEAST_COLUMNS = 6

_Runs = list[tuple[Piece, tuple[Point, ...]]]
"""Pieces, each with those of its points that are drawn."""
_Corners = list[tuple[tuple[Point, ...], float, float]]


@dataclass(frozen=True)
class Look:
    """`mark` is written on the sticker where its colour alone would not tell which it is."""

    colour: QColor
    name: str
    mark: str = ""


UNKNOWN = Look(QColor("#8d96a5"), "")


@dataclass(frozen=True, eq=False)
class NetDrawing:
    """A caption is centred on its place, and a heading starts at its own."""

    shapes: Mapping[Point, QPolygonF]
    pieces: Mapping[Point, Piece]
    looks: Mapping[int, Look]
    captions: Mapping[str, QPointF] = field(default_factory=dict)
    headings: Mapping[str, QRectF] = field(default_factory=dict)

    def bounds(self) -> QRectF:
        bounds = QRectF()
        for box in (*(shape.boundingRect() for shape in self.shapes.values()), *self.headings.values()):
            bounds |= box
        for place in self.captions.values():
            bounds |= QRectF(place.x(), place.y(), 1e-6, bounds.height() / 16)
        return bounds


def middle(shape: QPolygonF) -> QPointF:
    corners = shape.toList()[: shape.size() - shape.isClosed()]
    return sum(corners, QPointF()) / len(corners)


def draw_layout(layout: Layout, aspect: float) -> NetDrawing:
    """`aspect` is the room's width over its height, which a plain drawing fills as well as it can."""
    if layout.outlines:
        runs = [(piece, piece.points) for piece in layout.pieces]
        shapes = {p: QPolygonF([QPointF(*xy) for xy in corners]) for p, corners in layout.outlines.items()}
        captions = {text: QPointF(*place) for text, place in layout.captions.items()}
        return NetDrawing(shapes, _owners(runs), _looks(layout, runs), captions)
    runs = list(_shown(layout))
    widths = {_LEAST_COLUMNS * 1.12**step for step in range(24)}
    kinds = list(_by_kind(runs))
    width = min(widths, key=lambda width: max(width / aspect, _rows(kinds, width)[2]))
    corners, headings, _ = _rows(kinds, width)
    places = {
        point: (x + i % int(width), y + i // int(width))
        for points, x, y in corners
        for i, point in enumerate(points)
    }
    used = max([_LEAST_COLUMNS, *(x + 1 for x, _ in places.values())])
    shapes = {point: QPolygonF(QRectF(x, y, 1, 1)) for point, (x, y) in places.items()}
    boxes = {kind: QRectF(0, y, used, _HEADING) for kind, y in headings.items()}
    return NetDrawing(shapes, _owners(runs), _looks(layout, runs), headings=boxes)


def _shown(layout: Layout) -> Iterator[tuple[Piece, tuple[Point, ...]]]:
    room, kinds = MOST_STICKERS, set()
    for piece in layout.pieces:
        kinds.add(piece.kind)
        if room <= 0 or len(kinds) > _MOST_KINDS:
            return
        yield piece, piece.points[:room]
        room -= len(piece.points)


def _by_kind(runs: _Runs) -> Iterator[tuple[str, _Runs]]:
    kinds = list({piece.kind: None for piece, _ in runs})
    ordered = sorted(runs, key=lambda run: kinds.index(run[0].kind))
    return ((kind, list(group)) for kind, group in groupby(ordered, lambda run: run[0].kind))


def _rows(kinds: list[tuple[str, _Runs]], width: float) -> tuple[_Corners, dict[str, float], float]:
    """The pieces' corners, the headings' heights, and the whole height. A piece's squares touch."""
    corners: _Corners = []
    headings, y = {}, 0.0
    for kind, group in kinds:
        headings[kind], x, y, tall = y, 0.0, y + _HEADING, 1
        for _, points in group:
            across = min(len(points), int(width))
            if x + across > width:
                x, y = 0, y + tall + _GAP
            corners.append((points, x, y))
            x, tall = x + across + _GAP, ceil(len(points) / across)
        y += tall + _GAP
    return corners, headings, y


def _owners(runs: _Runs) -> dict[Point, Piece]:
    return {point: piece for piece, points in runs for point in points}


def _looks(layout: Layout, runs: _Runs) -> dict[int, Look]:
    """Without paints, a piece has a hue, its stickers grow paler, and each bears its home's label."""
    if layout.paints:
        return {
            number: Look(QColor(paint.rgb), paint.name, paint.name if paint.name.isdigit() else "")
            for number, paint in enumerate(layout.paints)
        }
    looks: dict[int, Look] = {}
    for _, group in _by_kind(runs):
        for number, (_, points) in enumerate(group):
            for turn, point in enumerate(points):
                tint = hls_to_rgb((0.6 + 0.9 * number / len(group)) % 1, 0.66 + 0.3 * turn / len(points), 0.7)
                look = Look(QColor.fromRgbF(*tint), f"the sticker of {point}", str(point))
                looks.setdefault(layout.colours[point], look)
    return looks
