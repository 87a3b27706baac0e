"""A map f given by the images of the generators (Leedham-Green, Praeger and Soicher).

The pairs (s, f(s)) generate a subgroup F of G × H. They define a homomorphism exactly when a base B for G
is a base for F, and then the kernel is the stabiliser in F of a base C for H.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from permscope import progress
from permscope.chains.chain import Chain, ChainLevel
from permscope.chains.group import PermGroup
from permscope.chains.rows import side_by_side
from permscope.maps.by_images import images_group
from permscope.maps.witness import failing_relator
from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Word, letter_count
from permscope.working.map_parts import generators_below, in_column, order_below
from permscope.working.steps import (
    MAIN,
    Count,
    PointsPicture,
    Row,
    Rows,
    Step,
    StepTable,
    Walk,
    so_far,
    whole_row,
)

_MOST_PIECES = 24


class ImageAndKernel(NamedTuple):
    image: PermGroup
    kernel: PermGroup


class Copies(StepTable):
    """A row is a point of H, and the point that stands for it beside G's."""


class Pairs(StepTable):
    """A row is a generator's name, s, f(s) and the pair as one permutation."""


class GraphChain(StepTable):
    """A row is a point of C or of B, its basic orbit under F, and the order of its stabiliser."""

    of_target: bool
    order: int


class GraphElements(StepTable):
    """A row is an element of F and its two parts. They generate the stabiliser of `fixed`."""

    fixed: Sequence[Point]


class RelatorPieces(StepTable):
    """A row is a piece of the relator, and the two parts of the product up to its end."""

    relator: Word


class PairsFormed(Step):
    """`points` stand for H's. They are H's own unless G has one of those too."""

    points: Sequence[Point]
    are_copies: bool


class BaseTestBegun(Step):
    base: Sequence[Point]


class GraphPointFixed(Step):
    earlier: Sequence[Point]
    base_level: ChainLevel


class BaseTestPassed(Step):
    order: int


class BaseTestFailed(Step):
    witness: Perm
    order: int


class RelatorChosen(Step):
    relator: Word


class PieceMultiplied(Step):
    piece: Word
    g: Perm
    h: Perm


class RelatorFails(Step):
    relator: Word
    image: Perm


class TargetBaseChosen(Step):
    base: Sequence[Point]


class KernelStabilises(Step):
    order: int


class ImageRestricted(Step):
    order: int
    kernel_order: int


class _Graph:
    """F, on G's points and copies of H's."""

    def __init__(self, group: PermGroup, target: PermGroup) -> None:
        points = target.domain.labels_at(target.moved_places)
        self.copies = dict(zip(points, _beside(group, points), strict=True))
        self._own = {copy: point for point, copy in self.copies.items()}
        self._classes = [each for each in (group.points, tuple(self._own)) if each]
        pairs = {n: g * _carried(target.generators[n], self.copies) for n, g in group.generators.items()}
        self.group = PermGroup.generated_by(pairs)
        self.pairs = Pairs(rows=[(n, group.generators[n], target.generators[n], pairs[n]) for n in pairs])

    def parts(self, pair: Perm) -> tuple[Perm, Perm]:
        """In G, and in H on its own points."""
        h = _carried(pair, self._own)
        return pair * _carried(h, self.copies).inverse(), h

    def elements(self, chain: Chain, depth: int, column: int) -> StepTable:
        pairs = generators_below(chain, depth)
        rows = Rows[Row](len(pairs), lambda place: (pairs[place], *self.parts(pairs[place])))
        return GraphElements(chain.base[:depth], rows=rows, changed=in_column(column, range(len(pairs))))

    def picture(self, marked: Sequence[Point] = ()) -> PointsPicture:
        return PointsPicture(self._classes, marked)


def _beside(group: PermGroup, points: Sequence[Point]) -> Iterable[Point]:
    if not any(point in group.domain.index for point in points):
        return points
    last = max((point for point in group.points if isinstance(point, int)), default=0)
    return range(last + 1, last + 1 + len(points))


def _carried(perm: Perm, names: Mapping[Point, Point]) -> Perm:
    """What it does on the keys, which it permutes, under their new names."""
    progress.current().check()
    return Perm.from_mapping({new: names[perm(point)] for point, new in names.items()})


def images_walk(group: PermGroup, images: Sequence[Perm]) -> Walk[ImageAndKernel | Word]:
    """If the images define no homomorphism, the result is a relator that they break."""
    target = images_group(group.names, images)
    graph = _Graph(group, target)
    points, are_copies = tuple(graph.copies.values()), any(p != copy for p, copy in graph.copies.items())
    tables = (graph.pairs, Copies(rows=list(graph.copies.items()))) if are_copies else (graph.pairs,)
    yield PairsFormed(points, are_copies, tables=tables, picture=graph.picture())
    if (yield from _test_base(graph, group.chain().base)):
        return (yield from _split(graph, [graph.copies[point] for point in target.chain().base]))
    relator = failing_relator(side_by_side(group.rows, target.rows), group.degree, group.names)
    yield from _multiply_out(graph, relator)
    return relator


def _chain_table(chain: Chain, count: int, of_target: bool, changed: bool = False) -> StepTable:
    def row(depth: int) -> Row:
        level = chain.levels[depth]
        return level.point, frozenset(level.orbit), Count(level.stabiliser_order)

    cells = whole_row(count - 1, 3) if changed and count else ()
    return GraphChain(of_target, chain.order, rows=Rows(count, row), changed=cells)


def _fix(graph: _Graph, base: Sequence[Point], of_target: bool) -> Walk[Chain]:
    begun = TargetBaseChosen if of_target else BaseTestBegun
    yield begun(base, tables=(graph.pairs,), picture=graph.picture(base))
    chain = graph.group.chain(base)
    for depth, level in enumerate(chain.levels[: len(base)]):
        tables = _chain_table(chain, depth + 1, of_target, True), graph.elements(chain, depth + 1, 0)
        picture = graph.picture(base[: depth + 1])
        yield GraphPointFixed(base[:depth], level, tables=tables, picture=picture, level=MAIN)
    return chain


def _test_base(graph: _Graph, base: Sequence[Point]) -> Walk[bool]:
    chain, picture = (yield from _fix(graph, base, of_target=False)), graph.picture(base)
    table, left = _chain_table(chain, len(base), False, True), generators_below(chain, len(base))
    if left:
        tables = table, graph.elements(chain, len(base), 2)
        yield BaseTestFailed(
            graph.parts(left[0])[1], order_below(chain, len(base)), tables=tables, picture=picture
        )
    else:
        yield BaseTestPassed(chain.order, tables=(table, graph.pairs), picture=picture)
    return not left


def _split(graph: _Graph, base: Sequence[Point]) -> Walk[ImageAndKernel]:
    chain, picture = (yield from _fix(graph, base, of_target=True)), graph.picture(base)
    order, table = order_below(chain, len(base)), _chain_table(chain, len(base), True)
    yield KernelStabilises(order, tables=(table, graph.elements(chain, len(base), 1)), picture=picture)
    yield ImageRestricted(
        chain.order // order, order, tables=(table, graph.elements(chain, 0, 2)), picture=picture
    )
    image = PermGroup.generated_by([graph.parts(pair)[1] for pair in chain.strong_generators])
    return ImageAndKernel(image, PermGroup.generated_by(generators_below(chain, len(base))))


def _multiply_out(graph: _Graph, relator: Word) -> Walk[None]:
    """Letter by letter if the relator is short, and otherwise in longer pieces."""
    syllables = list(iter(relator))
    if letter_count(relator) <= _MOST_PIECES:
        syllables = [(name, 1 if power > 0 else -1) for name, power in syllables for _ in range(abs(power))]
    size, pair, rows = -(-len(syllables) // _MOST_PIECES), Perm(), list[Row]()
    yield RelatorChosen(relator, tables=(graph.pairs,), picture=graph.picture())
    for start in range(0, len(syllables), size):
        pair *= graph.group.evaluate(piece := Word(syllables[start : start + size]))
        rows.append((piece, *(parts := graph.parts(pair))))
        table = RelatorPieces(relator, rows=so_far(rows), changed=whole_row(len(rows) - 1, 3))
        picture = graph.picture(pair.support())
        yield PieceMultiplied(piece, *parts, tables=(table, graph.pairs), picture=picture, level=MAIN)
    table = RelatorPieces(relator, rows=rows, changed=[(len(rows) - 1, 1), (len(rows) - 1, 2)])
    yield RelatorFails(relator, parts[1], tables=(table, graph.pairs), picture=picture)
