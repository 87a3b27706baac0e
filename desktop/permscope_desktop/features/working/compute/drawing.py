"""A step's picture, cut down to what can be seen and laid out on a grid."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, sqrt

from permscope.points import Point
from permscope.working.steps import Edge, Picture, PointsPicture, TreePicture
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.working.compute.words import text

TRACE_HINT = "Click a point to trace its representative."
_MOST_NODES = 26
_LONGEST_PATH = 16
_MOST_DOTS = 96
_WIDEST_ROW = 8


@dataclass(frozen=True)
class DrawnPoint:
    point: Point
    x: float
    y: float
    colour: int | None = None
    marked: bool = False


@dataclass(frozen=True)
class DrawnArrow:
    edge: Edge
    colour: int
    stressed: bool
    in_tree: bool = True


@dataclass(frozen=True)
class StepDrawing:
    title: str
    caption: str
    nodes: tuple[DrawnPoint, ...]
    links: tuple[DrawnArrow, ...] = ()
    is_tree: bool = False


def draw(picture: Picture, traced: Point | None = None, colours: str = "") -> StepDrawing:
    """`traced` is a point of the tree that was clicked. `colours` is the caption of a picture of points."""
    return _tree(picture, traced) if isinstance(picture, TreePicture) else _points(picture, colours)


def _tree(picture: TreePicture, clicked: Point | None) -> StepDrawing:
    newest, traced = picture.newest, picture.traced if clicked is None else clicked
    ends = [] if newest is None else [newest.source, newest.target]
    path = () if traced is None else picture.path(traced)
    edges = _edges_shown(picture, [*map(picture.path, ends), path])
    places = _tree_places(picture.root, edges)
    colours = {name: number for number, name in enumerate(picture.names)}
    stressed = {*path[:_MOST_NODES], newest}
    links = [DrawnArrow(edge, colours[edge.name], edge in stressed) for edge in edges]
    if newest and newest not in edges and all(end in places for end in ends):
        links.append(DrawnArrow(newest, colours[newest.name], True, in_tree=False))
    marked = {traced, *ends[1:]}
    nodes = tuple(DrawnPoint(point, x, y, marked=point in marked) for point, (x, y) in places.items())
    caption = TRACE_HINT
    if traced is not None:
        word, perm = picture.representative(traced)
        value = " = ".join(dict.fromkeys((text(word), text(perm))))
        caption = f"u({traced}) = {value} takes {picture.root} to {traced}."
    if len(edges) < len(picture.edges):
        caption += f" The picture has {len(nodes)} of the {counted(len(picture.edges) + 1, 'point')}."
    return StepDrawing(f"Schreier tree of {picture.root}", caption, nodes, tuple(links), True)


def _edges_shown(picture: TreePicture, paths: Sequence[Sequence[Edge]]) -> list[Edge]:
    """The first edges, and the paths that are short enough. Each comes after the one that leads to it."""
    first = picture.edges[: _MOST_NODES - 1]
    if len(picture.edges) >= _MOST_NODES:
        first = first[: _MOST_NODES // 2]
    return list(dict.fromkeys([*first, *(e for path in paths if len(path) <= _LONGEST_PATH for e in path)]))


def _tree_places(root: Point, edges: Sequence[Edge]) -> dict[Point, tuple[float, float]]:
    """Each leaf has a column of its own, and a parent stands over the middle of its children."""
    children, places, leaves = defaultdict(list), {}, 0
    for edge in edges:
        children[edge.source].append(edge.target)

    def place(point: Point, depth: int) -> float:
        nonlocal leaves
        below = [place(child, depth + 1) for child in children[point]]
        x = (below[0] + below[-1]) / 2 if below else leaves
        leaves += not below
        places[point] = (x, float(depth))
        return x

    place(root, 0)
    return places


def _points(picture: PointsPicture, colours: str) -> StepDrawing:
    """A class starts a new row unless it fits in what is left of the last."""
    total, nodes, x, y = sum(map(len, picture.classes)), list[DrawnPoint](), 0.0, 0.0
    widest = max(map(len, picture.classes), default=1)
    width = max(min(widest, _WIDEST_ROW), ceil(sqrt(min(total, _MOST_DOTS))))
    for colour, points in enumerate(picture.classes[:_MOST_DOTS]):
        if x and x + len(points) > width:
            x, y = 0, y + 1.2
        for point in points[: _MOST_DOTS - len(nodes)]:
            if x >= width:
                x, y = 0, y + 1
            nodes.append(DrawnPoint(point, x, y, colour, point in picture.marked))
            x += 1
        x += 0.5
    caption = f"The picture has {len(nodes)} of the {counted(total, 'point')}." if len(nodes) < total else ""
    return StepDrawing("Points", f"{colours} {caption}".strip(), tuple(nodes))
