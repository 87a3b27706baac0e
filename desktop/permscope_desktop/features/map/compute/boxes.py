"""Rectangles, many at a time."""

from math import ceil

import numpy as np

from permscope_desktop.compute.arcs import Numbers

Boxes = Numbers
"""The last axis has the x and y of the centre, the width and the height."""

NO_BOX = np.zeros(4)


def cells_of(headings: Boxes) -> Boxes:
    """The cells of a table, by row and column. Its columns stand in the order of its rows."""
    x, top, width, height = headings[0]
    return boxes_at(x + width * (1 + (headings[:, 1] - top) / height), headings[:, 1:2], width, height)


def grown(boxes: Boxes, across: float, down: float | None = None) -> Boxes:
    """By so much on every side. Some size is always left."""
    sizes = np.maximum(boxes[..., 2:] + (2 * across, 2 * (across if down is None else down)), 1e-3)
    return np.concatenate([boxes[..., :2], sizes], axis=-1)


def boxes_at(*parts: Numbers | float) -> Boxes:
    return np.stack(np.broadcast_arrays(*parts), axis=-1).astype(float)


def around(boxes: Boxes) -> Boxes:
    low, high = (boxes[:, :2] - boxes[:, 2:] / 2).min(axis=0), (boxes[:, :2] + boxes[:, 2:] / 2).max(axis=0)
    return np.concatenate([(low + high) / 2, high - low])


def split(boxes: Boxes, share: float) -> tuple[Boxes, Boxes]:
    """The left part has this share."""
    x, y, width, height = np.moveaxis(boxes, -1, 0)
    left = boxes_at(x - width * (1 - share) / 2, y, width * share, height)
    return left, boxes_at(x + width * share / 2, y, width * (1 - share), height)


def grid(room: Boxes, count: int, columns: int) -> Boxes:
    rows, (down, across) = ceil(count / columns), np.divmod(np.arange(count), columns)
    width, height = room[2] / columns, room[3] / rows
    xs, ys = room[0] + width * (across - (columns - 1) / 2), room[1] + height * (down - (rows - 1) / 2)
    return boxes_at(xs, ys, width, height)
