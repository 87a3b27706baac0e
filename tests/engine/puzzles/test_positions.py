from random import Random

import pytest
from hypothesis import given

from oracles import groups
from permscope import InputError, Perm
from permscope.chains.group import PermGroup
from permscope.puzzles.effect import describe_effect, piece_cycles
from permscope.puzzles.gallery import gallery
from permscope.puzzles.plain import plain_layout
from permscope.puzzles.puzzle import StickerPuzzle, turned
from permscope.puzzles.reach import obstacle

pytestmark = pytest.mark.slow

LAYOUTS = {entry.key: entry.layout for entry in gallery()}
CUBE = StickerPuzzle(LAYOUTS["cube3"]())
MOVES = CUBE.layout.moves


def pieces(puzzle, kind):
    return [piece.points for piece in puzzle.layout.pieces if piece.kind == kind]


CORNERS, EDGES = pieces(CUBE, "corners"), pieces(CUBE, "edges")


def why(puzzle, *cycles):
    return obstacle(puzzle, turned(puzzle.layout.colours, Perm.from_cycles(cycles)))


def test_each_law_of_the_cube_is_found():
    twisted = why(CUBE, CORNERS[0])
    assert twisted.sentence == "The corners can be in these places, but not twisted like this."
    assert set(twisted.points) == set(CORNERS[0])
    assert "edges can be in these places, but not flipped" in why(CUBE, EDGES[0]).sentence
    swapped = why(CUBE, *zip(*CORNERS[:2], strict=True))
    assert swapped.test == "link" and swapped.sentence.endswith("are each possible, but not together.")
    assert "corners" in swapped.sentence and "edges" in swapped.sentence and "centres" not in swapped.sentence
    assert "that way round" in why(CUBE, CORNERS[0][:2]).sentence
    assert why(CUBE, *zip(*CORNERS[:2], strict=True), *zip(*EDGES[:2], strict=True)) is None


def test_pieces_that_are_missing_or_doubled():
    solved = CUBE.layout.colours
    one_colour = solved | dict.fromkeys(EDGES[0], 0)
    assert obstacle(CUBE, one_colour).sentence.endswith("is white and white, unlike any of the edges.")
    doubled = solved | {a: solved[b] for a, b in zip(*EDGES[:2], strict=True)}
    assert obstacle(CUBE, doubled).test == "count"


def test_places_that_no_moves_give():
    megaminx = StickerPuzzle(LAYOUTS["megaminx"]())
    assert why(megaminx, *zip(*pieces(megaminx, "corners")[:2], strict=True)).test == "blocks"
    two_faces = StickerPuzzle(CUBE.layout, PermGroup.generated_by({name: MOVES[name] for name in "UR"}))
    assert obstacle(two_faces, turned(CUBE.layout.colours, MOVES["D"])).test == "piece"


@given(groups.generator_lists(7), groups.perms(7))
def test_any_group_gives_a_reason_exactly_for_what_it_lacks(generators, element):
    group = PermGroup.generated_by(generators, range(1, 8))
    puzzle = StickerPuzzle(plain_layout(group), group)
    found = obstacle(puzzle, turned(puzzle.layout.colours, element))
    assert (found is None) == group.contains(element)
    assert found is None or (found.points and found.sentence.endswith("."))


@pytest.mark.parametrize(
    "key", ["cube2", "cube4", "pyraminx", "skewb", "hungarian-rings", "top-spin", "megaminx"]
)
def test_a_painted_position_is_solved(key):
    puzzle = StickerPuzzle(LAYOUTS[key]())
    position = turned(puzzle.layout.colours, puzzle.group.random_element(Random(1)))
    word = puzzle.solve(puzzle.element_for(position), effort=0.05)
    assert turned(position, puzzle.group.evaluate(word)) == puzzle.layout.colours


def test_look_alike_centres_count_once():
    cube = StickerPuzzle(LAYOUTS["cube4"]())
    assert cube.position_count() == 7401196841564901869874093974498574336000000000 < cube.group.order()
    assert not cube.solve(cube.alike.random_element(Random(0)).inverse(), effort=0.01)


def test_effects_on_the_pieces():
    cycles = list(piece_cycles(CUBE.layout, MOVES["R"] * MOVES["U"]))
    assert sorted((len(cycle.pieces), bool(cycle.twist)) for cycle in cycles) == [
        (1, True),
        (5, True),
        (7, False),
    ]
    assert sorted(str(cycle)[-1] for cycle in cycles) == sorted(")+−")
    edges_held = CUBE.holding(piece for piece in CUBE.layout.pieces if piece.kind == "edges")
    assert describe_effect(CUBE.layout, edges_held.generators.values()) == "only moves corners"
    assert describe_effect(CUBE.layout, [Perm.from_cycles(CORNERS[:3])]) == "only twists corners"
    assert describe_effect(CUBE.layout, [Perm()]) == "does nothing"


def test_generators_that_tear_pieces_apart_are_refused():
    with pytest.raises(InputError, match="as wholes"):
        StickerPuzzle(
            CUBE.layout, PermGroup.generated_by([Perm.from_cycles([[CORNERS[0][0], CORNERS[1][0]]])])
        )
