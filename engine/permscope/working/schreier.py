"""Schreier's lemma: the elements u(p)·s·u(pˢ)⁻¹ generate the stabiliser of the root."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from permscope import progress
from permscope.lazy import once
from permscope.perm import Perm
from permscope.points import Point
from permscope.word import Word
from permscope.working.steps import (
    FINE,
    MAIN,
    OUTLINE,
    Edge,
    Row,
    Rows,
    Step,
    StepTable,
    Tick,
    Walk,
    whole_row,
)
from permscope.working.tree import SchreierTree

_MOST_COMPARED = 2_000_000
"""Entries times points, up to which every entry is multiplied out to find the distinct ones."""


class SchreierGenerator:
    """The one for a point and a generator. It is multiplied out only when asked."""

    def __init__(self, tree: SchreierTree, point: Point, name: str) -> None:
        self._tree = tree
        self.edge = Edge(point, name, tree.generators[name](point))
        self.is_tree_edge = tree.has_edge(self.edge)

    @property
    def word(self) -> Word:
        there, back = self._tree.word(self.edge.source), self._tree.word(self.edge.target)
        return there * Word([(self.edge.name, 1)]) * back.inverse()

    @once
    def perm(self) -> Perm:
        there, back = map(self._tree.representative, (self.edge.source, self.edge.target))
        return there * self._tree.generators[self.edge.name] * back.inverse()


class SchreierTable(StepTable):
    """A row is a point, a generator, the image, and the Schreier generator as a word and multiplied out."""


class LemmaBegun(Step):
    root: Point
    points: int
    generators: int


class EntryMade(Step):
    root: Point
    entry: SchreierGenerator


class EntriesCounted(Step):
    """`others` counts the entries that are no edge of the tree."""

    points: int
    generators: int
    others: int


class StabiliserGenerated(Step):
    """`distinct` has those of the `others` that are not the identity, each once, unless they are too many."""

    root: Point
    others: int
    distinct: tuple[Perm, ...] | None


def schreier_walk(generators: Mapping[str, Perm], root: Point) -> Walk[Sequence[Perm]]:
    tree = SchreierTree(root, generators).close()
    orbit, others = tree.table(), list[int]()

    def tables(count: int, changed: Sequence[tuple[int, int]] = ()) -> tuple[StepTable, ...]:
        return orbit, SchreierTable(rows=Rows(count, partial(_row, tree)), changed=changed)

    yield LemmaBegun(root, len(tree), len(generators), tables=tables(0), picture=tree.picture())
    size = len(tree) * len(generators)
    for place in range(size):
        entry = _entry(tree, place)
        if not entry.is_tree_edge:
            others.append(place)
        level = FINE if entry.is_tree_edge else OUTLINE if len(others).bit_count() == 1 else MAIN
        shown = tables(place + 1, whole_row(place, 5))
        yield EntryMade(root, entry, tables=shown, picture=tree.picture(entry.edge), level=level)
    yield EntriesCounted(len(tree), len(generators), len(others), tables=tables(size), picture=tree.picture())
    found = Rows(len(others), lambda number: _entry(tree, others[number]).perm)
    degree = max((len(generator.support()) for generator in generators.values()), default=0)
    distinct = tuple(dict.fromkeys(_moving(found))) if size * degree <= _MOST_COMPARED else None
    yield StabiliserGenerated(root, len(others), distinct, tables=tables(size), picture=tree.picture())
    return found if distinct is None else distinct


def _moving(perms: Sequence[Perm]) -> Iterator[Perm]:
    for done, perm in enumerate(perms):
        progress.current().report("Comparing the Schreier generators", done, len(perms))
        if perm:
            yield perm


def _entry(tree: SchreierTree, place: int) -> SchreierGenerator:
    point, name = divmod(place, len(tree.names))
    return SchreierGenerator(tree, tree.points[point], tree.names[name])


def _row(tree: SchreierTree, place: int) -> Row:
    entry = _entry(tree, place)
    edge = entry.edge
    value = Tick.TREE_EDGE if entry.is_tree_edge else entry.perm
    return edge.source, edge.name, edge.target, entry.word, value
