from pathlib import Path
from random import Random

import pytest

from permscope import Group, Perm, load
from permscope.puzzles.gallery import GalleryEntry, gallery
from permscope.puzzles.puzzle import StickerPuzzle
from permscope.puzzles.recognise import recognise

EXAMPLES = Path(__file__).parents[3] / "resources" / "examples"


def renamed(perm, labels):
    return Perm.from_cycles([labels[point] for point in cycle] for cycle in perm.cycles())


def cube():
    return dict(load(EXAMPLES / "rubiks-cube.txt").generators)


@pytest.mark.parametrize("entry", gallery(), ids=lambda entry: entry.key)
@pytest.mark.parametrize("label", [int, "p{}".format], ids=["numbers", "names"])
def test_disguised_puzzle_is_recognised(entry, label):
    rng, own = Random(1), entry.layout()
    labels = dict(zip(own.colours, map(label, rng.sample(range(400), len(own.colours))), strict=True))
    moves = rng.sample(list(own.moves.values()), len(own.moves))
    generators = {f"g{place}": renamed(move, labels) for place, move in enumerate(moves)}
    layout = recognise(generators)
    assert (layout.title, layout.moves) == (entry.title, generators)
    assert len(layout.colours) == len(own.colours)
    sticker_at = {outline: point for point, outline in own.outlines.items()}
    stickers = {point: sticker_at[outline] for point, outline in layout.outlines.items()}
    assert {renamed(generator, stickers) for generator in generators.values()} == set(moves)
    assert len(StickerPuzzle(layout).families) == len(StickerPuzzle(own).families)


@pytest.mark.parametrize("entry", gallery(), ids=lambda entry: entry.key)
def test_own_moves_keep_their_places(entry):
    assert recognise(entry.layout().moves).outlines == entry.layout().outlines


@pytest.mark.parametrize("case", [str.upper, str.lower])
def test_example_cube_lies_face_by_face(case):
    layout = recognise({case(name): move for name, move in cube().items()})
    for tens, paint in enumerate(["green", "white", "orange", "yellow", "red", "blue"]):
        assert {layout.paints[layout.colours[10 * tens + unit]].name for unit in range(1, 10)} == {paint}
    assert case is str.lower or layout.other_moves["x"](5) == 15


def test_usual_names_go_if_the_user_means_something_else():
    moves = cube()
    layout = recognise(moves | {"U": moves["F"], "F": moves["U"]})
    assert not layout.other_moves
    assert not layout.captions


def test_near_misses_are_refused():
    moves = cube()
    assert recognise(moves | {"U": moves["U"].inverse()}) is None
    assert recognise(moves | {"U": renamed(moves["U"], {p: p for p in range(60)} | {12: 2, 2: 12})}) is None
    assert recognise(Group.parse("(1,2,3)\n(4,5,6)\n(1,4)(2,5)").generators) is None


def test_other_groups_build_no_layout(monkeypatch):
    monkeypatch.delattr(GalleryEntry, "layout")
    assert recognise({}) is None
    assert recognise(load(EXAMPLES / "m24.txt").generators) is None
    assert recognise({name: move**2 for name, move in cube().items()}) is None
