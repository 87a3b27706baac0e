"""The restriction to an invariant set Δ, by Butler's method and his Algorithm 1.

Take base points from Δ until their stabiliser fixes all of Δ. That stabiliser is the kernel, and the levels
above it, relabelled, are a chain of the image.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from permscope.chains.chain import Chain, ChainLevel
from permscope.chains.group import PermGroup
from permscope.perm import Perm
from permscope.points import Point, sorted_points
from permscope.working.map_parts import Namer, NumberedBlocks, Preimage, in_column, indexed, order_below
from permscope.working.steps import (
    MAIN,
    Count,
    PointsPicture,
    Row,
    Rows,
    Step,
    StepTable,
    Tick,
    Walk,
    so_far,
    whole_row,
)


class Restricted(NamedTuple):
    image: PermGroup
    kernel: PermGroup
    preimage: Perm | None


class LabelVector(StepTable):
    """A row is α and l[α]."""


class InverseVector(StepTable):
    """A row is i and l_inv[i]."""


class SplitBase(StepTable):
    """A row is a base point's name, the point, its label, its basic orbit and the order of its stabiliser."""

    group_order: int


class SplitGenerators(StepTable):
    """A row is a strong generator's name, the generator and its image."""


class Gammas(StepTable):
    """A row is i, αᵢ, its label, that label's image and γᵢ."""

    wanted: Perm


class Factors(StepTable):
    """A row is i, the point that uᵢ takes αᵢ to, uᵢ, and the product g so far."""


class PointsLabelled(Step):
    points: Sequence[Point]


class GeneratorRestricted(Step):
    """`example` is a point of Δ that it moves, that point's image, and their two labels."""

    name: str
    image: Perm
    example: tuple[Point, Point, int, int] | None


class BasePointTaken(Step):
    earlier: Sequence[Point]
    base_level: ChainLevel


class BaseSplit(Step):
    alphas: Sequence[Point]
    betas: Sequence[Point]


class KernelReadOff(Step):
    names: Sequence[str]
    betas: Sequence[Point]
    order: int


class ImageReadOff(Step):
    base: Sequence[int]
    order: int
    kernel_order: int


class LiftBegun(Step):
    wanted: Perm
    alphas: Sequence[Point]


class GammaFound(Step):
    i: int
    alpha: Point
    label: int
    label_image: int
    gamma: Point


class FactorChosen(Step):
    """The g so far takes `point` to `gamma`. `u` is None if `point` is not in the basic orbit."""

    i: int
    alpha: Point
    gamma: Point
    point: Point
    u: Perm | None


class LiftChecked(Step):
    preimage: Preimage


class _Labels(NumberedBlocks):
    """Each point of Δ is a block, so Butler's l is π and his l_inv is b."""

    def __init__(self, group: PermGroup, points: Iterable[Point]) -> None:
        self.delta = tuple(sorted_points(points))
        super().__init__(group, [[point] for point in self.delta])
        self.l, self.l_inv, self._inverse_rows = self.pi, self.b, list(self.b.items())
        self._classes = [each for each in (self.delta, [p for p in self.l if not self.l[p]]) if each]

    def vector(self, *changed: Point) -> StepTable:
        return LabelVector(rows=self._pi_rows, changed=in_column(1, map(list(self.l).index, changed)))

    def inverse_vector(self, *changed: int) -> StepTable:
        return InverseVector(rows=self._inverse_rows, changed=in_column(1, (i - 1 for i in changed)))

    def picture(self, marked: Sequence[Point] = ()) -> PointsPicture:
        return PointsPicture(self._classes, marked)


def restriction_walk(group: PermGroup, points: Iterable[Point], wanted: Perm) -> Walk[Restricted]:
    """`points` are a union of orbits, and `wanted` permutes their labels 1, 2, …"""
    labels = _Labels(group, points)
    tables = labels.vector(), labels.inverse_vector()
    yield PointsLabelled(labels.delta, tables=tables, picture=labels.picture())
    for name, image, move, table in labels.generator_images():
        moved, example = move[1:3] if move else (), move and (move[1], move[2], move[0], move[3])
        tables, picture = (labels.vector(*moved), table), labels.picture(moved)
        yield GeneratorRestricted(name, image, example, tables=tables, picture=picture, level=MAIN)
    chain = Chain(group.table_from(group.own_places(labels.delta)), group.domain)
    r = sum(labels.l[point] > 0 for point in chain.base)
    groups = yield from _split(chain, r, labels, Namer(group))
    return Restricted(*groups, (yield from _preimage(chain, r, labels, wanted)))


def _base_table(chain: Chain, r: int, labels: _Labels, count: int, changed: Iterable[int]) -> StepTable:
    def row(depth: int) -> Row:
        level = chain.levels[depth]
        name = indexed("α", depth + 1) if depth < r else indexed("β", depth - r + 1)
        label = labels.l[level.point] or Tick.NONE
        return name, level.point, label, frozenset(level.orbit), Count(level.stabiliser_order)

    cells = [cell for depth in changed for cell in whole_row(depth, 5)]
    return SplitBase(chain.order, rows=Rows(count, row), changed=cells)


def _split(chain: Chain, r: int, labels: _Labels, namer: Namer) -> Walk[tuple[PermGroup, PermGroup]]:
    alphas, betas, length = chain.base[:r], chain.base[r:], len(chain.base)
    for depth, level in enumerate(chain.levels[:r]):
        table, picture = (
            _base_table(chain, r, labels, depth + 1, [depth]),
            labels.picture(alphas[: depth + 1]),
        )
        yield BasePointTaken(alphas[:depth], level, tables=(table,), picture=picture, level=MAIN)
    upper, lower = (_base_table(chain, r, labels, length, part) for part in (range(r), range(r, length)))
    yield BaseSplit(alphas, betas, tables=(lower,), picture=labels.picture(chain.base))

    strong = [(name, perm, labels.image(perm)) for name, perm in namer.named(chain.strong_generators).items()]
    kernel = {name: perm for name, perm, image in strong if not image}
    fixing = in_column(1, (place for place, row in enumerate(strong) if not row[2]))
    moving = in_column(2, (place for place, row in enumerate(strong) if row[2]))
    order = order_below(chain, r)
    tables = lower, SplitGenerators(rows=strong, changed=fixing)
    yield KernelReadOff(tuple(kernel), betas, order, tables=tables, picture=labels.picture(betas))
    tables, base = (upper, SplitGenerators(rows=strong, changed=moving)), [labels.l[p] for p in alphas]
    yield ImageReadOff(base, chain.order // order, order, tables=tables, picture=labels.picture(alphas))
    return PermGroup.generated_by([image for *_, image in strong if image]), PermGroup.generated_by(kernel)


def _preimage(chain: Chain, r: int, labels: _Labels, wanted: Perm) -> Walk[Perm | None]:
    """Algorithm 1. None if the element is not in the image."""
    alphas, gammas, rows = chain.base[:r], list[Point](), list[Row]()
    blank = [(i, alpha, labels.l[alpha], None, None) for i, alpha in enumerate(alphas, 1)]
    tables: tuple[StepTable, ...] = labels.inverse_vector(), Gammas(wanted, rows=blank)
    yield LiftBegun(wanted, alphas, tables=tables, picture=labels.picture(alphas))
    for i, alpha in enumerate(alphas, 1):
        image = int(wanted(labels.l[alpha]))
        gammas.append(labels.l_inv[image])
        rows.append(facts := (i, alpha, labels.l[alpha], image, gammas[-1]))
        table = Gammas(wanted, rows=[*rows, *blank[i:]], changed=[(i - 1, 3), (i - 1, 4)])
        tables, picture = (labels.inverse_vector(image), table), labels.picture((alpha, gammas[-1]))
        yield GammaFound(*facts, tables=tables, picture=picture, level=MAIN)

    g, factors = Perm(), list[Row]()
    for i, (level, gamma) in enumerate(zip(chain.levels, gammas, strict=False), 1):
        point, goals = g.inverse()(gamma), Gammas(wanted, rows=rows, changed=[(i - 1, 4)])
        if point not in level.orbit:
            tables = goals, _base_table(chain, r, labels, r, [i - 1])
            yield FactorChosen(i, level.point, gamma, point, None, tables=tables, picture=labels.picture())
            return None
        u = level.representative(point)
        factors.append((i, point, u, g := u * g))
        tables = goals, Factors(rows=so_far(factors), changed=whole_row(i - 1, 4))
        picture = labels.picture((level.point, gamma))
        yield FactorChosen(i, level.point, gamma, point, u, tables=tables, picture=picture, level=MAIN)
    preimage = Preimage(wanted, g, labels.image(g), order_below(chain, r))
    tables = Gammas(wanted, rows=rows), Factors(rows=factors, changed=[(r - 1, 3)] if r else ())
    yield LiftChecked(preimage, tables=tables, picture=labels.picture())
    return g if preimage.image == wanted else None
