"""What the Map tab draws, against the map itself applied to every element."""

from functools import cache
from itertools import combinations

import numpy as np
import pytest

from permscope.errors import LimitReached
from permscope_desktop.compute.orders import estimate, prove, summarise_map
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.map_views import CHAINS, GRAPHS, LATTICES, SETS, TABLES
from permscope_desktop.document.recipes import Cosets, Images, Orbits, Quotient, Sets
from permscope_desktop.features.map.compute.arrangement import LabelNeeds
from permscope_desktop.features.map.compute.arrangers import GraphsArranger, SetsArranger, TablesArranger
from permscope_desktop.features.map.compute.correspondence import find_correspondence
from permscope_desktop.features.map.compute.fibres import MapSide, MapSpot, find_fibres
from permscope_desktop.features.map.compute.graphs import lay_out_graphs
from permscope_desktop.features.map.compute.stages import TheoremStage
from permscope_desktop.features.map.compute.views import view_in_front

pytestmark = pytest.mark.slow

SOURCE, QUOTIENT, TARGET = MapSide


def images(target, *texts):
    return Images(tuple(zip("ab", texts, strict=False)), target)


MAPS = {
    "S4 to S3": ("S4", images("S3", "(1,3)", "(1,2)")),
    "Z24 to Z18": ("Z_24", images("Z_18", "3")),
    "D4 to V4": ("D4", Quotient("<(1,3)(2,4)>")),
    "S3 in S4": ("a = (1,2,3)\nb = (1,2)", images("S4", "(1,2,3)", "(1,2)")),
    "S3 in S12": ("a = (1,2,3)\nb = (1,2)", images("S12", "(1,2,3)(4,5,6)", "(1,2)(4,5)")),
    "trivial": ("Q8", images("Z_4", "0", "0")),
    "of one element": ("a = ()", images("Z_2", "0")),
    "on cosets": ("Q8", Cosets("-1")),
    "on an orbit": ("(1,2,3)(4,5), (1,2)", Orbits((4,))),
    "order 120": ("S5", Sets("2")),
    "many subgroups": ("(1,2), (3,4), (5,6), (7,8)", Orbits((1, 3))),
    "huge": ("S12", Orbits((1,))),
}
SMALL = list(MAPS)[:9]


@cache
def mapped(name, right_to_left=False):
    resolver, (text, pick) = Resolver(), MAPS[name]
    explored = resolver.explore(resolver.read(text, right_to_left).root, ())
    return summarise_map(prove(estimate(explored)), resolver, pick)


@pytest.mark.parametrize("right_to_left", [False, True])
@pytest.mark.parametrize("name", SMALL)
def test_fibres_tables_and_labels_are_those_of_the_map(name, right_to_left):
    result = mapped(name, right_to_left)
    fibres, phi, codomain = find_fibres(result), result.picked.phi, result.picked.codomain
    source, target = fibres.source.elements, fibres.target.elements
    assert set(source) == set(phi.source.elements()) and not source[0]
    assert [phi.apply(x) for x in source] == [target[coset] for coset in fibres.cosets]
    assert len(set(target)) + fibres.unlisted == (codomain or phi.image()).order()
    assert fibres.coset_count == phi.image().order()
    for side, elements, summary in ((SOURCE, source, result.source), (TARGET, target, result.image)):
        assert [summary.writer.vocabulary.element(label) for label in fibres.labels[side]] == list(elements)
        for (row, column), product in np.ndenumerate(fibres.table(side)):
            assert result.explored.multiply(elements[row], elements[column]) == elements[product]


def test_a_line_says_what_maps_to_what():
    fibres = find_fibres(mapped("Z24 to Z18"))
    assert fibres.labels[TARGET][:8] == ("0", "3", "6", "9", "12", "15", "1", "2")
    assert fibres.describe(MapSpot(SOURCE, 7)) == "7 ↦ 3, as does all of its coset 1+K = {1, 7, 13, 19}."
    assert fibres.describe(MapSpot(TARGET, 0)) == "The kernel K = {0, 6, 12, 18} ↦ 0."
    assert fibres.describe(MapSpot(TARGET, 6)) == "Nothing maps to 1: it is not in the image."
    assert fibres.describe(MapSpot(SOURCE, 3, 5)) == "3 + 5 = 8   ↦   9 + 15 = 6"
    quotient = find_fibres(mapped("D4 to V4"))
    assert quotient.labels[QUOTIENT] == quotient.labels[TARGET] == ("N", "rN", "sN", "rsN")
    assert find_fibres(mapped("S3 in S12")).unlisted == 479_001_594


@pytest.mark.parametrize(
    ("name", "right_to_left"), [("S4 to S3", True), ("S3 in S4", False), ("on cosets", False)]
)
def test_every_edge_multiplies_by_its_generator_or_by_the_image_of_that(name, right_to_left):
    result = mapped(name, right_to_left)
    fibres, phi = find_fibres(result), result.picked.phi
    graphs = lay_out_graphs(result, fibres)
    steps = graphs.key.generators
    for graph, elements, moves in (
        (graphs.apart, fibres.source.elements, steps),
        (graphs.gathered, fibres.source.elements, steps),
        (graphs.image, fibres.target.elements, [*map(phi.apply, steps)]),
    ):
        for (start, end), kind in zip(graph.edges, graph.kinds, strict=True):
            assert result.explored.multiply(elements[start], moves[kind]) == elements[end]
    assert (graphs.apart.edges == graphs.gathered.edges).all()
    collapsed = {
        frozenset(edge) for edge in fibres.cosets[graphs.gathered.edges].tolist() if len(set(edge)) > 1
    }
    assert collapsed == set(map(frozenset, graphs.image.edges.tolist()))


def lie_within(boxes, frames):
    return (abs(boxes[..., :2] - frames[..., :2]) <= (frames[..., 2:] - boxes[..., 2:]) / 2 + 1e-6).all()


def overlap(boxes):
    apart = abs(boxes[:, None, :2] - boxes[:, :2]) - (boxes[:, None, 2:] + boxes[:, 2:]) / 2
    return (apart.max(axis=2) < -1e-6).sum() > len(boxes)


@pytest.mark.parametrize("name", [*SMALL[:7], "order 120"])
def test_at_every_stage_elements_keep_apart_and_inside_their_frames(name):
    result, size = mapped(name), 520 + 220j if name in ("trivial", "Z24 to Z18") else 900 + 340j
    fibres, needs = (
        find_fibres(result),
        [LabelNeeds(70, lambda width, height: min(width / 5, height, 14))] * 3,
    )
    arrangers = [SetsArranger(fibres, needs, size, 1), TablesArranger(fibres, needs, size, 1)]
    if name in SMALL:
        arrangers.append(GraphsArranger(fibres, needs, size, 1, lay_out_graphs(result, fibres)))
    for arranger in arrangers:
        for stage, now in zip(TheoremStage, arranger.stages(), strict=True):
            sides = (
                [*MapSide] if stage in (TheoremStage.QUOTIENT, TheoremStage.ISOMORPHISM) else [SOURCE, TARGET]
            )
            assert lie_within(
                now.frames[sides], np.array([size.real / 2, size.imag / 2, size.real, size.imag])
            )
            assert not overlap(now.frames[sides])
            for side in sides:
                assert lie_within(now.of(side), now.frames[side]) and not overlap(now.of(side))
        if isinstance(arranger, SetsArranger):
            assert lie_within(now.source, now.hulls[fibres.cosets])
            assert np.allclose(now.hulls[:, 1], now.target[: fibres.coset_count, 1])


def members(subgroup):
    return frozenset(subgroup.group.elements())


@pytest.mark.parametrize(
    ("name", "nodes", "lit"),
    [
        ("S4 to S3", 11, 4),
        ("D4 to V4", 10, 5),
        ("trivial", 6, 1),
        ("S3 in S4", 6, 6),
        ("many subgroups", 5, 5),
    ],
)
def test_the_lit_subgroups_are_the_full_preimages_with_the_same_inclusions(name, nodes, lit):
    result = mapped(name)
    found, phi = find_correspondence(result), result.picked.phi
    assert (len(found.images), len(set(found.preimages)), found.is_whole) == (
        nodes,
        lit,
        name != "many subgroups",
    )
    assert ("too large" in found.caption) != found.is_whole
    kernel, values = frozenset(phi.kernel().elements()), {x: phi.apply(x) for x in phi.source.elements()}
    for node, subgroup in enumerate(found.source.subgroups):
        image, partner = {values[x] for x in members(subgroup)}, found.image.subgroups[found.images[node]]
        assert (
            (kernel <= members(subgroup)) == (node in found.preimages) == (" holds " in found.describe(node))
        )
        conjugators = [phi.apply(g) for g in kernel][:1] if node in found.preimages else set(values.values())
        assert any({g.inverse() * x * g for x in image} == members(partner) for g in conjugators)
    if nodes == lit:
        assert (found.source.layout.centres == found.image.layout.centres).all()
    for side in (found.source, found.image):
        assert [int(text) for text, _ in side.layout.levels] == sorted({each.order() for each in side.groups})
    for first, second in combinations(range(lit), 2):
        edge = found.preimages[first], found.preimages[second]
        assert ((first, second) in found.image.layout.edges) == (edge in found.source.layout.edges)


def test_what_is_too_large_is_refused_and_leaves_the_cards_in_front():
    huge = mapped("huge")
    for find in (find_fibres, find_correspondence):
        with pytest.raises(LimitReached, match="drawn for"):
            find(huge)
    assert [view_in_front(huge, view) for view in ("", GRAPHS, LATTICES)] == [CHAINS, CHAINS, LATTICES]
    assert [view_in_front(mapped("order 120"), view) for view in ("", TABLES, "?")] == [SETS, TABLES, SETS]
