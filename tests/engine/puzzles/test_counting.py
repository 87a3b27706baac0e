import json
from dataclasses import replace
from math import factorial
from random import Random

import pytest

from permscope import Perm
from permscope.chains.group import PermGroup
from permscope.formats import report
from permscope.formats.analysis import analyse_opened
from permscope.formats.opening import open_file
from permscope.formats.puzzle_files import read_puzzle, saved_layout
from permscope.puzzles import counting
from permscope.puzzles.counting import count_positions
from permscope.puzzles.gallery import gallery
from permscope.puzzles.layout import Layout, Piece
from permscope.puzzles.puzzle import StickerPuzzle
from permscope_desktop.shell.terminal_report import analysis_text

pytestmark = pytest.mark.slow

CUBE = 43_252_003_274_489_856_000
FACES = "U D L R F B"


def as_file(key, moves, kinds=None):
    """A gallery puzzle as a twsearch file, with a piece for each sticker."""
    layout = saved_layout(key)
    known = {**layout.moves, **layout.other_moves}
    points = [p for piece in layout.pieces if not kinds or piece.kind in kinds for p in piece.points]
    slot = {point: number for number, point in enumerate(points, 1)}
    lines = [f"Set P {len(points)} 1", "Solved", "P", " ".join(str(layout.colours[p] + 1) for p in points)]
    for name in moves.split():
        lines += ["End", f"Move {name}", "P", " ".join(str(slot[known[name].inverse()(p)]) for p in points)]
    return "\n".join([*lines, "End"])


def counts_of(*arguments):
    return count_positions(StickerPuzzle(read_puzzle(as_file(*arguments))))


@pytest.mark.parametrize(("named", "certainty"), [(" x y", "known"), ("", "inferred")])
@pytest.mark.parametrize(
    ("key", "moves", "published"),
    [
        ("cube2", FACES, 3_674_160),
        ("cube3", f"{FACES} M E S", CUBE),
        ("cube4", f"{FACES} 2U 2D 2L 2R 2F 2B", 7401196841564901869874093974498574336000000000),
    ],
)
def test_published_counts_are_those_up_to_rotation(key, moves, published, named, certainty):
    counts = counts_of(key, moves + named)
    assert (counts.positions, counts.rotations, counts.up_to_rotation) == (24 * published, 24, published)
    assert (counts.is_exact, counts.certainty) == (True, certainty)


def test_rotations_outside_the_group_do_not_count():
    assert counts_of("cube3", f"{FACES} x y").up_to_rotation == CUBE
    assert counts_of("cube2", "U D x y").rotations == 4


def test_a_cube_without_centres_may_be_the_void_cube():
    counts = counts_of("cube3", FACES, ("corners", "edges"))
    assert (counts.positions, counts.up_to_rotation, counts.certainty) == (CUBE, CUBE // 12, "possible")
    with_centres = counts_of("cube3", FACES)
    assert (with_centres.up_to_rotation, with_centres.certainty) == (CUBE, "unknown")


@pytest.mark.parametrize("entry", gallery(), ids=lambda entry: entry.key)
def test_the_gallery_holds_its_puzzles_still(entry):
    counts = count_positions(StickerPuzzle(entry.layout()))
    assert (counts.rotations, counts.up_to_rotation, counts.certainty) == (1, counts.positions, "known")


def test_symmetric_positions_of_alike_centres():
    """Only the 9 half turns and the 6 quarter turns can keep six colours of four centres each."""
    counts = counts_of("cube4", f"{FACES} 2U 2D 2L 2R 2F 2B", ("centres",))
    everything = factorial(24) // 24**6
    assert counts.positions == everything
    assert counts.up_to_rotation == (everything + 9 * factorial(12) // 2**6 + 6 * factorial(6)) // 24
    assert counts.is_exact


def random_puzzle(rng):
    def shuffle(sizes):
        points, cycles = rng.sample(range(1, 8), 7), []
        for size in sizes:
            cycles.append([points.pop() for _ in range(size)])
        return Perm.from_cycles(cycles)

    shapes = [[2], [3], [2, 2], [2, 2, 2], [3, 3], [4, 2], [4], [6]]
    turn, other, outsider = (shuffle(rng.choice(shapes)) for _ in range(3))
    colours = {point: rng.randrange(rng.choice([2, 3])) for point in range(1, 8)}
    pieces = tuple(Piece(str(point), "points", (point,)) for point in colours)
    rotations = (rng.choice([turn, turn, outsider]),)
    return StickerPuzzle(Layout("", {"a": turn, "b": other}, pieces, colours, rotations=rotations))


def orbits_by_brute_force(puzzle):
    elements, solved = set(puzzle.group.elements()), puzzle.layout.colours
    rotations = elements & set(PermGroup.generated_by(puzzle.layout.rotations).elements())
    positions = {tuple(solved[g(point)] for point in solved) for g in elements}
    return len({min(tuple(shown[r(p) - 1] for p in solved) for r in rotations) for shown in positions})


def allow(monkeypatch, *methods):
    for limit in {"_MOST_ARRANGED", "_MOST_LISTED", "_MOST_ALIKE"}.difference(methods):
        monkeypatch.setattr(counting, limit, 0)


@pytest.mark.parametrize("method", ["_MOST_ARRANGED", "_MOST_LISTED", "_MOST_ALIKE"])
def test_each_method_agrees_with_brute_force(method, monkeypatch):
    allow(monkeypatch, method)
    rng, beyond_division = Random(3), 0
    for _ in range(60):
        counts, truth = count_positions(puzzle := random_puzzle(rng)), orbits_by_brute_force(puzzle)
        assert counts.up_to_rotation == truth if counts.is_exact else counts.up_to_rotation <= truth
        assert counts.is_exact or method == "_MOST_ARRANGED"
        beyond_division += counts.is_exact and truth * counts.rotations > counts.positions
    assert beyond_division > 15


def test_a_count_that_cannot_be_had_is_called_a_bound(monkeypatch, tmp_path):
    allow(monkeypatch)
    (path := tmp_path / "centres.tws").write_text(as_file("cube4", f"{FACES} 2U 2D 2R 2L x y", ("centres",)))
    analysis = analyse_opened(open_file(path), path)
    assert not analysis.counts.is_exact
    assert "at least 135" in analysis_text(analysis) and "lower bound" in analysis_text(analysis)


def test_edited_generators_keep_the_gallerys_rotations():
    layout = saved_layout("cube2")
    free = replace(layout, moves={**layout.moves, "x": layout.other_moves["x"], "y": layout.other_moves["y"]})
    assert count_positions(StickerPuzzle(free)).up_to_rotation == 3_674_160


def test_the_report_gives_both_counts(tmp_path):
    (path := tmp_path / "cube.tws").write_text(as_file("cube2", f"{FACES} x y"))
    analysis = analyse_opened(open_file(path), path)
    text = analysis_text(analysis).replace("\u202f", " ")
    assert "look different  88 179 840\n" in text and "of the whole   3 674 160\n" in text
    assert json.loads(report.as_json(analysis))["puzzle"] == {
        "positions": "88179840",
        "rotations": "24",
        "rotations_are": "known",
        "positions_up_to_rotation": "3674160",
        "exact": True,
    }
