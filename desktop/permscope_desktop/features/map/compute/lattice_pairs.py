"""Layouts of two lattices that stand side by side, and should look alike."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from permscope_desktop.compute.arcs import Numbers
from permscope_desktop.compute.lattice.layout import LatticeLayout, lay_out_lattice, short_number
from permscope_desktop.compute.lattice.nodes import LatticeNode


def lay_out_twins(
    first: Sequence[LatticeNode], second: Sequence[LatticeNode], edges: Sequence[tuple[int, int]]
) -> tuple[LatticeLayout, LatticeLayout]:
    """One shape, with room for the labels of both. The orders of the two are in proportion."""
    roomy = [
        max(own, replace(own, lines=other.lines), key=lambda node: abs(node.room(False)))
        for own, other in zip(first, second, strict=True)
    ]
    shape = lay_out_lattice(roomy, edges)
    return _relabelled(shape, first), _relabelled(shape, second)


def _relabelled(shape: LatticeLayout, nodes: Sequence[LatticeNode]) -> LatticeLayout:
    orders = sorted({node.order for node in nodes})
    return replace(
        shape,
        nodes=tuple(replace(node, is_flat=shape.nodes[0].is_flat) for node in nodes),
        levels=tuple((short_number(order), y) for order, (_, y) in zip(orders, shape.levels, strict=True)),
    )


def facing(layout: LatticeLayout, places: Numbers) -> LatticeLayout:
    """Or its mirror image, whichever has its nodes more like these places from left to right."""
    if np.dot(layout.centres.real - layout.centres.real.mean(), places - places.mean()) >= 0:
        return layout
    width = layout.extent.real
    return replace(
        layout,
        centres=width - layout.centres.conjugate(),
        courses=tuple(tuple(width - at.conjugate() for at in course) for course in layout.courses),
        indices=tuple(mark._replace(centre=width - mark.centre.conjugate()) for mark in layout.indices),
    )
