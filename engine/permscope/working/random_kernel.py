"""A kernel from random elements.

If p is a preimage of φ(g), then g·p⁻¹ lies in the kernel, and it is uniform there when g is uniform.
A subgroup K of the kernel is all of it exactly when |K| · |image| = |G|.
"""

from random import Random

from permscope.chains.group import PermGroup
from permscope.maps.map import Map
from permscope.perm import Perm
from permscope.working.steps import (
    MAIN,
    OUTLINE,
    Count,
    PointsPicture,
    Row,
    Step,
    StepTable,
    Tick,
    Walk,
    so_far,
    whole_row,
)


class Draw(StepTable):
    """The rows are g, φ(g), p and g·p⁻¹, each after its name."""

    number: int


class Tally(StepTable):
    """A row is a draw's number, its g·p⁻¹, whether that was new, |K| after it, and |K| · |image|."""

    group_order: int


class DrawingBegun(Step):
    group_order: int
    image_order: int


class ElementDrawn(Step):
    g: Perm
    image: Perm
    preimage: Perm


class QuotientTried(Step):
    quotient: Perm
    order_before: int
    order: int


class OrdersAgree(Step):
    order: int
    image_order: int
    draws: int


def random_kernel_walk(phi: Map, rng: Random) -> Walk[PermGroup]:
    group_order, image_order = phi.source.order(), phi.image().order()
    generators, kernel = list[Perm](), phi.source.subgroup([])
    rows: list[Row] = [(Tick.NONE, Tick.NONE, Tick.NONE, Count(1), Count(image_order))]

    def tally(changed: bool = True) -> StepTable:
        return Tally(group_order, rows=so_far(rows), changed=whole_row(len(rows) - 1, 5) if changed else ())

    picture = _orbits_of(kernel)
    yield DrawingBegun(group_order, image_order, tables=(tally(),), picture=picture)
    while (before := kernel.order()) * image_order < group_order:
        g, number = phi.source.random_element(rng), len(rows)
        p = phi.lift(image := phi.apply(g))
        drawn: list[Row] = [("g", g), ("φ(g)", image), ("p", p)]
        table = Draw(number, rows=[*drawn, ("g*p⁻¹", None)], changed=[(0, 1), (1, 1), (2, 1)])
        yield ElementDrawn(g, image, p, tables=(tally(False), table), picture=picture, level=MAIN)

        quotient = g * p.inverse()
        if is_new := not kernel.contains(quotient):
            generators.append(quotient)
            kernel = phi.source.subgroup(generators)
            picture = _orbits_of(kernel)
        order = kernel.order()
        rows.append(
            (number, quotient, Tick.YES if is_new else Tick.NO, Count(order), Count(order * image_order))
        )
        table = Draw(number, rows=[*drawn, ("g*p⁻¹", quotient)], changed=[(3, 1)])
        yield QuotientTried(
            quotient,
            before,
            order,
            tables=(tally(), table),
            picture=picture,
            level=OUTLINE if is_new else MAIN,
        )
    yield OrdersAgree(kernel.order(), image_order, len(rows) - 1, tables=(tally(),), picture=picture)
    return kernel


def _orbits_of(group: PermGroup) -> PointsPicture:
    return PointsPicture(group.orbits())
