"""Schreier–Sims: a chain is complete when each level's Schreier generators sift through the levels below."""

from collections.abc import Mapping, Sequence
from itertools import product

from permscope.chains.group import PermGroup, seeded
from permscope.perm import Perm
from permscope.points import Point
from permscope.working.draft import Draft
from permscope.working.schreier import SchreierGenerator
from permscope.working.sift import Sifted, strip
from permscope.working.steps import FINE, MAIN, Edge, Step, Walk, nested
from permscope.working.tree import SchreierTree

_MOST_WORK = 500_000
"""Levels × points of basic orbits × degree, past which testing every Schreier generator takes too long."""


class ChainBegun(Step):
    base: tuple[Point, ...]


class OrderGiven(Step):
    order: int


class SchreierTested(Step):
    depth: int
    point: Point
    edge: Edge
    element: Perm
    is_last_level: bool


class RandomTested(Step):
    element: Perm
    reached: int


class NothingNew(Step):
    element: Perm


class GeneratorAdded(Step):
    """`name` joins the levels `depths`. `point` is the base point of the last, which may be new."""

    name: str
    residue: Perm
    depths: range
    point: Point
    is_new_level: bool
    length: int


class LevelComplete(Step):
    depth: int
    point: Point
    is_last_level: bool


class ChainComplete(Step):
    base: tuple[Point, ...]
    lengths: tuple[int, ...]
    order: int
    by_order: bool = False


def chain_walk(group: PermGroup, first_points: Sequence[Point] = ()) -> Walk[Draft]:
    """By Schreier generators if the group is small enough, and otherwise by random elements."""
    lengths = [level.size for level in group.table.levels]
    if len(lengths) * sum(lengths) * group.degree <= _MOST_WORK:
        return schreier_sims_walk(group.generators, first_points)
    return random_schreier_sims_walk(group, first_points)


def schreier_sims_walk(generators: Mapping[str, Perm], first_points: Sequence[Point] = ()) -> Walk[Draft]:
    draft = yield from _begin(generators, first_points)
    tested: set[tuple[int, Point, str]] = set()
    depth = len(draft.trees) - 1
    while depth >= 0:
        depth = yield from _test_level(draft, depth, tested)
    return (yield from _end(draft, by_order=False))


def random_schreier_sims_walk(group: PermGroup, first_points: Sequence[Point] = ()) -> Walk[Draft]:
    """It stops at the group's known order, which only a complete chain reaches."""
    draft = yield from _begin(group.generators, first_points)
    order, rng = group.order(), seeded()
    yield OrderGiven(order, tables=draft.tables(), picture=draft.picture())
    while draft.order < order:
        element = group.random_element(rng)
        yield RandomTested(element, draft.order, tables=draft.tables(), picture=draft.picture(), level=MAIN)
        yield from _absorb(draft, element, 0)
    return (yield from _end(draft, by_order=True))


def _begin(generators: Mapping[str, Perm], first_points: Sequence[Point]) -> Walk[Draft]:
    base = list(first_points)
    for perm in generators.values():
        if perm and all(perm(point) == point for point in base):
            base.append(perm.support()[0])
    draft = Draft(base, generators, is_complete=False)
    yield ChainBegun(draft.base, tables=draft.tables(*range(len(base))), picture=draft.picture())
    return draft


def _end(draft: Draft, by_order: bool) -> Walk[Draft]:
    draft.is_complete = True
    tables, picture = draft.tables(), draft.picture()
    yield ChainComplete(draft.base, draft.lengths, draft.order, by_order, tables=tables, picture=picture)
    return draft


def _test_level(draft: Draft, depth: int, tested: set[tuple[int, Point, str]]) -> Walk[int]:
    """Gives the level to test next. Representatives never change, so nothing is tested twice."""
    tree, is_last = draft.trees[depth], depth + 1 == len(draft.trees)
    for point, name in product(tree.points, tree.names):
        if (depth, point, name) in tested or (entry := SchreierGenerator(tree, point, name)).is_tree_edge:
            continue
        tested.add((depth, point, name))
        tables, picture, level = draft.tables(depth), tree.picture(entry.edge), MAIN if entry.perm else FINE
        yield SchreierTested(
            depth, tree.root, entry.edge, entry.perm, is_last, tables=tables, picture=picture, level=level
        )
        if entry.perm and (sifted := (yield from _absorb(draft, entry.perm, depth + 1))).residue:
            return sifted.depth
    yield LevelComplete(depth, tree.root, is_last, tables=draft.tables(depth), picture=tree.picture())
    return depth - 1


def _absorb(draft: Draft, element: Perm, start: int) -> Walk[Sifted]:
    """Sifts from `start`, and adds what is left. The first level already generates the whole group."""
    sifted = yield from nested(strip(draft, element, start), FINE)
    residue, depth = sifted.residue, sifted.depth
    if not residue:
        yield NothingNew(element, tables=draft.tables(), picture=draft.picture(depth), level=MAIN)
        return sifted
    if is_new := depth == len(draft.trees):
        draft.splice(depth, depth, SchreierTree(residue.support()[0], {}))
    depths, tree = range(max(start, 1), depth + 1), draft.trees[depth]
    name = draft.adopt(residue, depths)
    tables = draft.tables(*reversed(depths), new=name)
    yield GeneratorAdded(
        name, residue, depths, tree.root, is_new, len(tree), tables=tables, picture=tree.picture()
    )
    return sifted
