"""Measures the lines that are drawn, as polygons and with none of the router's own geometry.

Lengths are in dot diameters.
"""

import random
import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage

from permscope.actions.blocks import block_systems
from permscope.chains.group import PermGroup
from permscope.formats.examples import examples
from permscope.formats.reader import read_group
from permscope.perm import Perm
from permscope.working.steps import Edge
from permscope_desktop.features.graph.compute.layout import layout_graph
from permscope_desktop.features.graph.orbit_graph import OrbitGraph
from permscope_desktop.features.working.compute.drawing import (
    DrawnArrow,
    DrawnPoint,
    StepDrawing,
    _tree_places,
)
from permscope_desktop.features.working.step_picture import StepPicture

pytestmark = pytest.mark.slow

TOUCHING = 0.07
STEP = 0.05


def typed(text):
    reading = read_group(text)
    return PermGroup.generated_by(reading.generators, reading.points)


def strokes(line):
    pieces = np.split(line, np.flatnonzero(np.isnan(line)))
    return [kept for piece in pieces if len(kept := piece[~np.isnan(piece)])]


def distances(points, path):
    moves = np.diff(path) != 0
    start, step = path[:-1][moves], np.diff(path)[moves]
    offsets = points[:, np.newaxis] - start
    return abs(offsets - np.clip((offsets / step).real, 0, 1) * step).min(axis=1)


def length(path):
    return abs(np.diff(path)).sum()


def resampled(path, step):
    along = np.concatenate([[0], np.cumsum(abs(np.diff(path)))])
    return np.interp(np.arange(step / 2, along[-1], step), along, path)


def assert_clear_of(dots, paths):
    for path in paths:
        assert distances(dots, path).min() > 0.52


def assert_apart(paths):
    """Two paths may touch for as long as a crossing takes."""
    for short, long in combinations(sorted(paths, key=length), 2):
        assert abs(short[[0, -1], np.newaxis] - long[[0, -1]]).min() > TOUCHING
        if distances(short, long).min() < TOUCHING + abs(np.diff(short)).max():
            shared = STEP * (distances(resampled(short, STEP), long) < TOUCHING).sum()
            assert shared <= max(0.5, 0.15 * length(short)) and shared < 0.6 * length(short)


def assert_none_hidden(paths):
    """A quarter of each path is clear of any one other. What covers more of it covers its middle."""
    middles = np.array([(path[len(path) // 2] + path[(len(path) - 1) // 2]) / 2 for path in paths])
    for number, path in enumerate(paths):
        for other in np.flatnonzero(distances(middles, path) < TOUCHING):
            if other != number:
                points = resampled(paths[other], length(paths[other]) / 40)
                assert (distances(points, path) < TOUCHING).mean() < 0.75


def check(picture):
    places = {dot.point: dot.position for dot in picture.dots}
    paths, heads = [], []
    for arrows in picture.arrows:
        drawn = strokes(arrows.line)
        for (source, target), path in zip(arrows.edges, drawn, strict=False):
            assert abs(path[0] - places[source]) < 0.6 and abs(path[-1] - places[target]) < 0.6
            assert length(path) > 0.4
        paths += drawn[: len(arrows.edges)]
        heads += drawn[len(arrows.edges) :]
    assert len(paths) == sum(len(arrows.edges) for arrows in picture.arrows)
    for path in paths:
        assert ((path.real > 0) & (path.real < picture.size.real) & (path.imag > 0)).all()
    dots = np.array(list(places.values()))
    assert_clear_of(dots, paths)
    assert all(distances(dots, head).min() > 0.5 for head in heads)
    (assert_apart if picture.is_tidy else assert_none_hidden)(paths)
    return picture


def random_group(rng, size, count, generators):
    """It has `count` blocks of `size`. Some generators are swaps, powers, inverses or repeats."""
    blocks = [list(range(size * b, size * b + size)) for b in range(count)]
    perms = []
    while len(perms) < generators:
        images = [p for block in rng.sample(blocks, count) for p in rng.sample(block, size)]
        cycles, seen = [], set()
        for start in images:
            cycle, point = [], start
            while point not in seen:
                seen.add(point)
                cycle.append(point)
                point = images[point]
            cycles += [cycle] * bool(cycle)
        perm = rng.choice([Perm.from_cycles(cycles)] * 3 + perms[-2:])
        perms.append(perm ** rng.choice([1, 1, -1, 2, max(1, perm.order() // 2)]))
    return PermGroup.generated_by(
        {f"g{n}": perm for n, perm in enumerate(perms)}, range(size * count)
    ), blocks


@pytest.mark.parametrize(
    "text",
    [
        "(1,2,3), (1,3)",
        "(1,2,3), (1,3,2)",
        "\n".join(f"g{n} = (1,2)" for n in range(8)),
        "\n".join(f"g{n} = (1,2,3)" for n in range(8)),
        "\n".join(f"g{n} = (1,2,3,4,5)^{n % 4 + 1}" for n in range(8)),
        f"a = ({','.join(map(str, range(40)))})\nb = a^2\nc = a^-1",
        f"a = ({','.join(map(str, range(120)))})\nb = (0,2)(1,60)(3,119)",
    ],
    ids=range(7),
)
def test_parallel_opposite_and_grazing_arrows_keep_apart(text):
    assert check(layout_graph(typed(text))).is_tidy


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.key)
def test_the_examples_are_tidy_with_and_without_blocks(example):
    group = typed(example.text)
    systems = [system for orbit in group.orbits() for system in list(block_systems(group, orbit))[:2]]
    for blocks in (None, *systems):
        assert check(layout_graph(group, blocks)).is_tidy


@pytest.mark.parametrize("seed", range(60))
def test_random_groups_are_tidy(seed):
    rng = random.Random(seed)
    size, count = rng.randint(1, 4), rng.randint(2, 6)
    group, blocks = random_group(rng, size, count, rng.randint(1, min(8, 80 // (size * count))))
    assert check(layout_graph(group, blocks if seed % 2 else None)).is_tidy


@pytest.mark.parametrize("seed", range(12))
def test_a_crowded_graph_hides_no_arrow_and_says_that_it_is_crowded(seed):
    rng = random.Random(seed)
    group, blocks = random_group(rng, rng.randint(4, 10), rng.randint(9, 12), 8)
    picture = check(layout_graph(group, blocks if seed % 2 else None))
    assert not picture.is_tidy and "close together" in picture.caption


def test_many_small_orbits_of_many_generators_hide_no_arrow():
    cycles = "".join(f"({p},{p + 1},{p + 2})" for p in range(0, 72, 3))
    assert not check(layout_graph(typed("\n".join(f"g{n} = {cycles}" for n in range(8))))).is_tidy


def shown(qtbot, widget, width=600, height=420):
    qtbot.addWidget(widget)
    widget.resize(width, height)
    widget.show()
    return widget


def curves(plot):
    items = [item for item in plot.view.addedItems if isinstance(item, pg.PlotCurveItem) and item.isVisible()]
    return [item.xData + 1j * item.yData for item in items]


def test_the_arrows_left_on_show_keep_apart(qtbot):
    graph = shown(qtbot, OrbitGraph())
    graph.show_picture(layout_graph(typed("(1,2,3), (1,2), (1,3), (1,3,2)")))
    qtbot.keyClick(graph, Qt.Key.Key_2)
    paths = [path for line in curves(graph) for path in strokes(line) if len(path) > 3]
    assert len(paths) == 7
    assert_apart(paths)


def test_the_exported_paths_keep_apart(qtbot):
    graph = shown(qtbot, OrbitGraph())
    graph.show_picture(layout_graph(typed("(1,2,3), (1,3)")))
    paths = []
    for element in ElementTree.fromstring(graph.as_svg()).findall(".//{*}path"):
        for stroke in element.get("d").split("M") * ("C" not in element.get("d")):
            points = [complex(float(x), float(y)) for x, y in re.findall(r"([-\d.e]+),([-\d.e]+)", stroke)]
            paths += [np.array(points)] * (len(points) > 5)
    assert len(paths) == 4
    assert_clear_of(np.array([dot.position for dot in graph.picture.dots]), paths)
    assert_apart(paths)


def random_tree(rng):
    """A path, a fan or a bush, with one more edge that may be a loop or double an edge of the tree."""
    count, parent = rng.randint(2, 26), rng.choice([lambda n: n - 1, lambda n: (n - 1) // 9, rng.randrange])
    edges = [Edge(parent(n), "a", n) for n in range(1, count)]
    old, point = rng.choice(edges), rng.randrange(count)
    source, target = rng.choice(
        [
            (point, point),
            (old.source, old.target),
            (old.target, old.source),
            (count - 1, 0),
            (point, old.target),
        ]
    )
    links = [
        *(DrawnArrow(edge, 0, False) for edge in edges),
        DrawnArrow(Edge(source, "b", target), 1, True, False),
    ]
    nodes = tuple(DrawnPoint(point, x, y) for point, (x, y) in _tree_places(0, edges).items())
    return StepDrawing("Tree", "", nodes, tuple(links), True)


@pytest.mark.parametrize("seed", range(60))
def test_the_arrows_of_a_step_keep_apart(qtbot, seed):
    rng = random.Random(seed)
    drawing = random_tree(rng)
    picture = shown(qtbot, StepPicture(), *rng.choice([(260, 300), (380, 440), (800, 560)]))
    picture.show_step(drawing)
    paths = [line / picture.dot_size for line in curves(picture)]
    assert len(paths) == len(drawing.links)
    assert_clear_of(np.array(list(picture.places.values())) / picture.dot_size, paths)
    assert_apart(paths)


@pytest.mark.parametrize(
    ("text", "blocks", "said", "unsaid"),
    [
        ("(1,2,3), (4,5,6)", None, ["Each ring is an orbit.", "An arrow"], ["block", "swap", "fixed"]),
        ("(1,2)(3)", None, ["fixed points", "swap"], ["block", "An arrow"]),
        ("(1,2,3,4), (1,3)", [(1, 3), (2, 4)], ["band are in one block"], ["grey"]),
        ("(1,2,3,4), (5,6)", [(1, 3), (2, 4)], ["band are in one block", "grey"], []),
        ("(1,2,3,4)(5,6)", [(1, 3, 5), (2, 4, 6)], ["Orbits that share blocks"], ["is an orbit"]),
        (f"({','.join(map(str, range(500)))})", None, ["18 of the 500"], ["is an orbit"]),
    ],
    ids=range(6),
)
def test_every_caption_says_what_is_drawn(qtbot, text, blocks, said, unsaid):
    graph = shown(qtbot, OrbitGraph())
    graph.show_picture(layout_graph(typed(text), blocks))
    svg = ElementTree.fromstring(graph.as_svg()).find("{*}desc").text
    for caption in (graph.caption.text(), svg, QImage.fromData(graph.as_png()).text("Description")):
        assert all(words in caption for words in said) and not any(words in caption for words in unsaid)
    rings = len(graph.picture.captions) - ("fixed" in svg)
    assert ("is an orbit" not in svg) or rings == sum(len(orbit) > 1 for orbit in typed(text).orbits())
