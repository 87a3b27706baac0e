"""Rings of dots with their arrows, and rows of boxes, in the complex plane. A dot has diameter 1."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import pi, sin

import numpy as np

from permscope_desktop.compute.arcs import Arcs, Edges, Flags, Numbers, Places
from permscope_desktop.widgets.pictures.routing import fan_out, untangle

GAP = 1.4
"""Between boxes."""
BAND_WIDTH = 1.45

_ASPECT = 1.9
_RUN_GAP = 0.45  # in spacings, so that two bands never touch
_BAND_POINTS = 4  # for each dot
_REACH = 1.3  # of an arrow beyond the ring
_WIDENINGS = (1, 1.3, 1.7, 2.2)
_USUAL_LOAD = 3.5  # arrows for each dot


@dataclass(frozen=True, eq=False)
class Ring:
    """Dots on a circle, in a box whose corner is at 0.

    `bands` has the line through each run of several dots. In a tidy ring no arc runs along another.
    """

    places: Places
    bands: dict[int, Places]
    arcs: Arcs
    size: complex
    is_tidy: bool


def make_ring(runs: Sequence[int], edges: Edges, tidy: bool) -> Ring:
    """Runs of so many dots, with gaps between them. It grows, if that makes it as `tidy` as was asked."""
    angles, step = _angles(runs)
    least = _spacing(len(angles)) / (2 * sin(step / 2)) if len(angles) > 1 else 0.0
    roomy = least * max(1, len(edges) / len(angles) / _USUAL_LOAD)
    for radius in (roomy * widening for widening in _WIDENINGS if tidy):
        places, frame = radius * np.exp(1j * angles), partial(_within, radius + _REACH)
        order = np.argsort(abs(places[edges[:, 0]] - places[edges[:, 1]]).round(6), kind="stable")
        if arcs := untangle(places, edges[order], fan_out(places, edges, frame)[order], frame):
            return _boxed(runs, angles, radius, arcs[np.argsort(order)], is_tidy=True)
    places = least * np.exp(1j * angles)
    bends = fan_out(places, edges, partial(_within, least + _REACH))
    arcs = Arcs.between(places[edges[:, 0]], places[edges[:, 1]], bends)
    return _boxed(runs, angles, least, arcs, is_tidy=False)


def _angles(runs: Sequence[int]) -> tuple[Numbers, float]:
    """Clockwise on screen from the top, and the least step. Two lie side by side, and four make a square."""
    count, gap = sum(runs), _RUN_GAP if 1 < len(runs) < sum(runs) else 0.0
    step = 2 * pi / (count + gap * len(runs))
    centred = runs[0] if gap else 2 if count in (2, 4) else 1
    steps = np.arange(count) + gap * np.repeat(np.arange(len(runs)), runs) - (centred - 1) / 2
    return step * steps - pi / 2, step


def _spacing(count: int) -> float:
    """Few dots stand far apart, to leave room for their arrows."""
    return max(1.2, min(2.8, 1 + 7 / count))


def _within(radius: float, arcs: Arcs) -> Flags:
    return abs(arcs.centre + arcs.spoke) <= radius


def _boxed(runs: Sequence[int], angles: Numbers, radius: float, arcs: Arcs, is_tidy: bool) -> Ring:
    places: Places = radius * np.exp(1j * angles)
    bands: dict[int, Places] = {}
    for number, (run, end) in enumerate(zip(runs, np.cumsum(runs), strict=True)):
        if run > 1:
            turns = np.linspace(angles[end - run], angles[end - 1], _BAND_POINTS * run)
            curve = np.asarray(radius * np.exp(1j * turns), dtype=complex)
            bands[number] = places if len(places) == 2 else curve
    wide, thin = np.concatenate([places, *bands.values()]), arcs.paths(9).ravel()
    margins = np.repeat([0.75, 0.2], [len(wide), len(thin)])
    drawn = np.concatenate([wide, thin])
    low = complex((drawn.real - margins).min(), (drawn.imag - margins).min())
    high = complex((drawn.real + margins).max(), (drawn.imag + margins).max())
    bands = {number: band - low for number, band in bands.items()}
    return Ring(places - low, bands, replace(arcs, centre=arcs.centre - low), high - low, is_tidy)


def pack(boxes: Sequence[complex]) -> tuple[list[complex], complex]:
    """The boxes' corners, in centred rows that suit a wide picture, and the size of the whole."""
    widths = np.cumsum([box.real + GAP for box in boxes]).tolist() or [0.0]
    packings = [_rows(boxes, width) for width in widths]
    return min(packings, key=lambda packing: max(packing[1].real / _ASPECT, packing[1].imag))


def _rows(boxes: Sequence[complex], limit: float) -> tuple[list[complex], complex]:
    rows: list[list[complex]] = []
    for box in boxes:
        if not rows or _width([*rows[-1], box]) > limit:
            rows.append([])
        rows[-1].append(box)
    width = max(map(_width, rows), default=0.0)
    corners = []
    top = 0.0
    for row in rows:
        left, height = (width - _width(row)) / 2, max(box.imag for box in row)
        for box in row:
            corners.append(complex(left, top + (height - box.imag) / 2))
            left += box.real + GAP
        top += height
    return corners, complex(width, top)


def _width(row: Sequence[complex]) -> float:
    return sum(box.real + GAP for box in row) - GAP
