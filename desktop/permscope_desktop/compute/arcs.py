"""Arcs of circles in the complex plane, many at a time. A dot has diameter 1."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Places = NDArray[np.complex128]
Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]
Edges = NDArray[np.intp]
"""A row for each arrow: the numbers of the dots that it leads from and to."""

RIM = 0.56
"""How far from the centre of a dot an arrow starts or ends."""

_LEAST_BEND = 1e-3  # straight to the eye, but with a centre
_LOOP_RADIUS = 0.52
_HEAD = 0.26 * np.exp(0.45j)


@dataclass(frozen=True, eq=False)
class Arcs:
    """Each runs through `centre + spoke * exp(i * turn * t)` for t from -1 to 1.

    The three arrays have one shape, and broadcast against the arguments of the methods.
    """

    centre: Places
    spoke: Places
    turn: Numbers

    @staticmethod
    def between(starts: Places | complex, ends: Places | complex, bends: Numbers) -> "Arcs":
        """From rim to rim. A bend is the angle to the straight line, and is positive to its left."""
        bends = np.where(abs(bends) < _LEAST_BEND, _LEAST_BEND, bends)
        spoke = -0.5j * (ends - starts) / np.sin(bends)
        return _trimmed((starts + ends) / 2 - spoke * np.cos(bends), spoke, bends)

    @staticmethod
    def loops(place: complex, directions: Numbers) -> "Arcs":
        spoke = _LOOP_RADIUS * np.exp(1j * directions)
        return _trimmed(place + spoke, spoke, np.full(len(directions), pi))

    @staticmethod
    def joined(parts: Sequence["Arcs"]) -> "Arcs":
        return Arcs(
            np.concatenate([np.zeros(0, dtype=complex), *(part.centre for part in parts)]),
            np.concatenate([np.zeros(0, dtype=complex), *(part.spoke for part in parts)]),
            np.concatenate([np.zeros(0), *(part.turn for part in parts)]),
        )

    def __getitem__(self, index: Any) -> "Arcs":
        return Arcs(self.centre[index], self.spoke[index], self.turn[index])

    def __setitem__(self, index: Any, other: "Arcs") -> None:
        self.centre[index], self.spoke[index], self.turn[index] = other.centre, other.spoke, other.turn

    @property
    def lengths(self) -> Numbers:
        lengths: Numbers = 2 * np.abs(self.spoke * self.turn)
        return lengths

    def at(self, t: ArrayLike) -> Places:
        places: Places = self.centre + self.spoke * np.exp(1j * self.turn * np.asarray(t))
        return places

    def paths(self, count: int) -> Places:
        """So many points of each arc, along a new last axis."""
        return self[..., np.newaxis].at(np.linspace(-1, 1, count))

    def pass_near(self, places: Places, distance: float) -> Flags:
        """Whether each place lies beside the arc, not beyond its ends, and within the distance."""
        seen = (places - self.centre) * (1 / self.spoke)
        size = abs(seen)
        near: Flags = (abs(size - 1) < distance / abs(self.spoke)) & (seen.real >= size * np.cos(self.turn))
        return near

    def line(self, headed: Flags, count: int) -> Places:
        """One line, broken by NaNs, through `count` points of each arc and through the arrowheads."""
        paths = self.paths(count)
        tips, gaps = paths[:, -1], np.full(len(paths), complex(np.nan, np.nan))
        back = np.exp(1j * np.angle(self.at(1 - abs(_HEAD) / self.lengths) - tips))
        heads = np.column_stack([tips + _HEAD * back, tips, tips + _HEAD.conjugate() * back, gaps])
        return np.concatenate([np.column_stack([paths, gaps]).ravel(), heads[headed].ravel()])


def _trimmed(centre: Places, spoke: Places, turn: Numbers) -> Arcs:
    inside = 2 * np.arcsin(np.minimum(1, RIM / 2 / abs(spoke)))
    return Arcs(centre, spoke, np.sign(turn) * np.maximum(abs(turn) - inside, 1e-9))
