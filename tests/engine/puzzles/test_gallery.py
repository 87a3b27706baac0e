from hashlib import sha256
from itertools import combinations
from math import factorial

import numpy as np
import pytest

from permscope import Group
from permscope.puzzles.gallery import Signature, gallery
from permscope.puzzles.puzzle import StickerPuzzle

ENTRIES = {entry.key: entry for entry in gallery()}
every_puzzle = pytest.mark.parametrize("key", ENTRIES)

CENTRES = factorial(24) // 24**6
POSITIONS = {
    "cube2": 3_674_160,
    "cube3": 43_252_003_274_489_856_000,
    "cube4": 7401196841564901869874093974498574336000000000,
    "cube5": 282870942277741856536180333107150328293127731985672134721536000000000000000,
    "cube6": 3_674_160 * factorial(24) ** 2 * CENTRES**4,
    "cube7": 43_252_003_274_489_856_000 * factorial(24) ** 2 * CENTRES**6,
    "pyraminx": 933_120,
    "skewb": 3_149_280,
    "megaminx": 100669616553523347122516032313645505168688116411019768627200000000000,
    "top-spin": factorial(20),
    "hungarian-rings": factorial(38) // (factorial(9) * factorial(10)) ** 2,
    "two-triangles": 18,
}

# Saved documents rely on these.
DIGESTS = {
    "cube2": "0fc86306754be534",
    "cube3": "9a3e920ee67ce784",
    "cube4": "3b53f7a6c38f9079",
    "cube5": "3223f36c987725d6",
    "cube6": "b5bdde21bd435b80",
    "cube7": "d57442028910fd21",
    "pyraminx": "d1ac8f4abd634a62",
    "skewb": "c0cf5c88d667da6d",
    "megaminx": "e7283ca4e734ee0b",
    "top-spin": "2925219bff955b83",
    "hungarian-rings": "30bed77b170dd52d",
    "two-triangles": "43db881fa729bf2c",
}


def layout_of(key):
    return ENTRIES[key].layout()


def with_other_moves(key):
    return Group({**layout_of(key).moves, **layout_of(key).other_moves})


def digest(layout):
    moves = [(name, str(move)) for name, move in layout.moves.items()]
    return sha256(repr((moves, sorted(layout.colours.items()))).encode()).hexdigest()[:16]


@every_puzzle
def test_positions_number_as_published(key):
    assert StickerPuzzle(layout_of(key)).position_count() == POSITIONS[key]


@every_puzzle
def test_numbering_never_changes(key):
    assert digest(layout_of(key)) == DIGESTS[key]


@every_puzzle
def test_signature_is_that_of_the_moves(key):
    assert Signature.of(layout_of(key).moves.values()) == ENTRIES[key].signature


@every_puzzle
def test_reader_takes_the_names(key):
    moves = with_other_moves(key).generators
    moves = {
        name: move for name, move in moves.items() if name[1:] not in ("++", "--")
    }  # typed as moves only
    group = Group.parse("\n".join(f"{name} = {move}" for name, move in moves.items()))
    assert dict(group.generators) == dict(moves)
    assert all(group.evaluate(f"{name} {name}^2") == move**3 for name, move in moves.items())


@every_puzzle
def test_every_point_has_one_piece_a_paint_and_an_outline(key):
    layout = layout_of(key)
    points = sorted(point for piece in layout.pieces for point in piece.points)
    assert points == list(layout.colours) == list(layout.outlines) == list(range(1, len(points) + 1))
    assert set(layout.colours.values()) == set(range(len(layout.paints)))
    assert len({piece.name for piece in layout.pieces}) == len(layout.pieces)


@every_puzzle
def test_moves_keep_pieces_their_kinds_and_their_sense(key):
    kinds = {
        piece.points[start:] + piece.points[:start]: piece.kind
        for piece in layout_of(key).pieces
        for start in range(len(piece.points))
    }
    for move in with_other_moves(key).generators.values():
        assert {tuple(map(move, points)): kind for points, kind in kinds.items()} == kinds


def separated(first, second):
    """Whether some side of one convex polygon has all of the other outside it."""
    for polygon, other in (first, second), (second, first):
        sides = np.roll(polygon, -1) - polygon
        if (((other[:, None] - polygon) / sides).imag.max(axis=0) < 1e-6).any():
            return True
    return False


@every_puzzle
def test_drawing_is_wide_and_has_no_overlaps(key):
    polygons = [np.array(outline) @ [1, 1j] for outline in layout_of(key).outlines.values()]
    corners = np.concatenate(polygons)
    assert 1.3 < np.ptp(corners.real) / np.ptp(corners.imag) < 3
    discs = [(polygon, polygon.mean(), np.abs(polygon - polygon.mean()).max()) for polygon in polygons]
    for (first, here, radius), (second, there, other_radius) in combinations(discs, 2):
        assert abs(here - there) > radius + other_radius or separated(first, second)


@pytest.mark.parametrize("key", ["cube3", "cube7", "megaminx"])
def test_faces_turn_clockwise_on_the_net(key):
    layout = layout_of(key)
    places = {point: np.mean(outline, axis=0) @ [1, 1j] for point, outline in layout.outlines.items()}
    for colour, (face, centre) in enumerate(layout.captions.items()):
        move, middle = layout.moves[face], complex(*centre)
        for point in (point for point in places if layout.colours[point] == colour):
            turned = (places[point] - middle) * np.exp(2j * np.pi / move.order())
            assert places[move(point)] - middle == pytest.approx(turned, abs=1e-9)


@pytest.mark.parametrize(
    ("key", "move", "start", "end"),
    [
        ("cube3", "R", "UFR", "UBR"),
        ("cube3", "M", "UF", "DF"),
        ("cube4", "2R", "UFr", "UBr"),
        ("cube7", "3R", "Uf3r", "Bu3r"),
        ("pyraminx", "U", "FR", "FL"),
        ("pyraminx", "R", "DF", "FR"),
        ("skewb", "R", "R", "B"),
        ("megaminx", "U", "U-F", "U-L"),
    ],
)
def test_pieces_go_where_cubers_expect(key, move, start, end):
    points = {piece.name: piece.points for piece in layout_of(key).pieces}
    assert set(map(with_other_moves(key).generators[move], points[start])) == set(points[end])


def test_known_facts_of_the_cube():
    layout, group = layout_of("cube3"), with_other_moves("cube3")
    assert group.evaluate("U F R").order() == 80
    assert Group([layout.moves["U"], layout.moves["R"]]).order() == 73_483_200
    for word, same in {"x": "R M' L'", "y": "U E' D'", "z": "F S B'", "Rw": "R M'", "r": "R 2R"}.items():
        assert group.evaluate(word) == group.evaluate(same)
    [corner] = [piece for piece in layout.pieces if piece.name == "UFR"]
    assert [layout.paints[layout.colours[point]].name for point in corner.points] == ["white", "red", "green"]


def test_pyraminx_with_tips():
    layout = layout_of("pyraminx")
    assert Group([*layout.moves.values(), *(layout.other_moves[tip] for tip in "ulrb")]).order() == 75_582_720


@pytest.mark.parametrize(("name", "held", "opposite"), [("R", "L", "DR"), ("D", "U", "D")])
def test_a_megaminx_scramble_turns_all_but_one_face(name, held, opposite):
    layout = layout_of("megaminx")
    move, face = layout.other_moves[f"{name}++"], layout.moves[opposite]
    assert set(move.support()).isdisjoint(layout.moves[held].support())
    assert len(move.support()) == 132 - 26 - 1
    assert all(move(point) == face(face(point)) for point in face.support())
    assert layout.other_moves[f"{name}--"] == move.inverse()
