"""The stickers, pieces and turns of a solid that planes cut into layers."""

from collections.abc import Mapping, Sequence
from math import cos, sin, tau
from typing import NamedTuple

import numpy as np

from permscope.perm import Perm, decode
from permscope.points import Domain, Point
from permscope.puzzles.layout import Layout, Outline, Piece
from permscope.puzzles.net import reading_order, unfold
from permscope.puzzles.solids import PAINTS, Floats, Solid, split


class UnnamedPiece(NamedTuple):
    """A piece before it has a name. Its faces are in order of precedence, and its points run clockwise.

    `clockwise` has the face of each point.
    """

    faces: tuple[str, ...]
    layers: Mapping[str, int]
    points: tuple[Point, ...]
    clockwise: tuple[str, ...]


class CutSolid:
    """Planes cross every axis at each of the `heights`, and `order` turns about an axis make a full turn.

    Layers count from 1 at the axis's end. Stickers count from 1, face by face, as one reads the net.
    """

    def __init__(
        self, solid: Solid, axes: Mapping[str, Floats], heights: Sequence[float], order: int
    ) -> None:
        self.solid, self.axes, self.heights, self.order = solid, axes, heights, order
        self._net = unfold(solid)
        self._stickers = [(face, polygon) for face in solid.normals for polygon in self._cut(face)]
        self._domain = Domain.numbered(len(self._stickers))
        self._centres = np.array([polygon.mean(axis=0) for _, polygon in self._stickers])
        self._layers = {
            name: 1 + np.less.outer(self._centres @ axis, heights).sum(axis=1) for name, axis in axes.items()
        }
        self._rotations = {name: self._rotation(axis, order) for name, axis in axes.items()}

    def _cut(self, face: str) -> list[Floats]:
        parts = [self.solid.polygon(face)]
        for axis in self.axes.values():
            for height in self.heights:
                parts = [half for part in parts for half in split(part, axis, height)]
        centres = self._net[face](np.array([part.mean(axis=0) for part in parts]))
        return [parts[place] for place in reading_order(centres)]

    def _rotation(self, axis: Floats, order: int) -> list[int]:
        """Where each sticker goes when the whole solid turns clockwise, seen from the axis's end."""
        angle, centres = tau / order, self._centres
        along = np.outer(centres @ axis, axis)
        turned = along + (centres - along) * cos(angle) + np.cross(centres, axis) * sin(angle)
        return list(np.linalg.norm(turned[:, None] - centres, axis=2).argmin(axis=1))

    def turn(self, axis: str, first: int = 1, last: int | None = None) -> Perm:
        """Turns one layer, or all from `first` to `last`."""
        turning = (self._layers[axis] >= first) & (self._layers[axis] <= (last or first))
        row = np.where(turning, self._rotations[axis], np.arange(len(turning)))
        return decode(row.astype(np.int32), self._domain)

    def rotation(self, axis: str) -> Perm:
        return self.turn(axis, 1, len(self.heights) + 1)

    def rotation_about(self, direction: Floats, order: int) -> Perm:
        row = self._rotation(direction / np.linalg.norm(direction), order)
        return decode(np.array(row, dtype=np.int32), self._domain)

    def layers(self, axis: str) -> list[Perm]:
        return [self.turn(axis, layer) for layer in range(1, len(self.heights) + 2)]

    def cells(self) -> list[UnnamedPiece]:
        """Stickers that no plane separates lie on one piece."""
        together: dict[tuple[int, ...], dict[str, int]] = {}
        for place, (face, _) in enumerate(self._stickers):
            layers = tuple(int(layer[place]) for layer in self._layers.values())
            together.setdefault(layers, {})[face] = place + 1
        return [self._cell(layers, points) for layers, points in together.items()]

    def _cell(self, layers: tuple[int, ...], points: Mapping[str, int]) -> UnnamedPiece:
        faces = sorted(points, key=self.solid.precedence.index)
        anticlockwise = len(faces) == 3 and self.anticlockwise(faces)
        twist = [faces[0], faces[2], faces[1]] if anticlockwise else faces
        by_axis = dict(zip(self.axes, layers, strict=True))
        return UnnamedPiece(tuple(faces), by_axis, tuple(points[face] for face in twist), tuple(twist))

    def anticlockwise(self, faces: Sequence[str]) -> bool:
        """Whether three faces run anticlockwise round their corner, seen from outside."""
        return bool(np.linalg.det([self.solid.normals[face] for face in faces]) > 0)

    def layout(
        self,
        title: str,
        moves: Mapping[str, Perm],
        other_moves: Mapping[str, Perm],
        rare_moves: Mapping[str, Perm],
        pieces: Sequence[Piece],
    ) -> Layout:
        faces = list(self.solid.normals)
        colours: dict[Point, int] = {}
        outlines: dict[Point, Outline] = {}
        for point, (face, polygon) in enumerate(self._stickers, 1):
            colours[point] = faces.index(face)
            outlines[point] = tuple((corner.real, corner.imag) for corner in self._net[face](polygon))
        captions = {face: (self._net[face].centre.real, self._net[face].centre.imag) for face in faces}
        paints = tuple(PAINTS[name] for name in self.solid.paints)
        others = {name: move for name, move in other_moves.items() if name not in moves}
        rotations = tuple(map(self.rotation, self.axes))
        rare = {name: move for name, move in rare_moves.items() if name not in moves and name not in others}
        return Layout(
            title,
            moves,
            tuple(pieces),
            colours,
            others,
            paints,
            outlines,
            captions,
            rotations,
            rare_moves=rare,
        )
