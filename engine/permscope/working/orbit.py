"""An orbit, breadth first, with its Schreier tree."""

from collections.abc import Mapping, Sequence

from permscope.perm import Perm
from permscope.points import Point
from permscope.working.steps import FINE, MAIN, OUTLINE, Edge, Step, Walk, so_far
from permscope.working.tree import SchreierTree


class OrbitBegun(Step):
    root: Point


class PointFound(Step):
    root: Point
    edge: Edge


class PointKnown(Step):
    edge: Edge


class OrbitClosed(Step):
    root: Point
    orbit: Sequence[Point]


def orbit_walk(generators: Mapping[str, Perm], root: Point) -> Walk[SchreierTree]:
    """The outline has a step each time that the orbit doubles."""
    tree = SchreierTree(root, generators)
    yield OrbitBegun(root, tables=(tree.table(root),), picture=tree.picture())
    for point in tree.points:
        for name, generator in generators.items():
            edge = Edge(point, name, generator(point))
            if edge.target in tree:
                table = tree.table(edge.target, columns=1)
                yield PointKnown(edge, tables=(table,), picture=tree.picture(edge), level=FINE)
                continue
            tree.add(edge)
            level = OUTLINE if len(tree).bit_count() == 1 else MAIN
            yield PointFound(
                root, edge, tables=(tree.table(edge.target),), picture=tree.picture(edge), level=level
            )
    yield OrbitClosed(root, so_far(tree.points), tables=(tree.table(),), picture=tree.picture())
    return tree
