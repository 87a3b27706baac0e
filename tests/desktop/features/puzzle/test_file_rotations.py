import pytest

from permscope_desktop.compute.explored import as_puzzle
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.state import PuzzleFile
from permscope_desktop.features.puzzle.compute.board import Board

RING = "Set P 3 1\nMove a\nP\n2 1 3\nEnd\nMove y\nP\n2 3 1\nEnd"


@pytest.mark.parametrize(("name", "ways_to_hold"), [("ring.tws", 3), ("ring.def", 1)])
def test_a_ksolve_move_is_no_rotation_even_when_it_is_no_generator(name, ways_to_hold):
    root = Resolver().read("a = (1,2)", puzzle=PuzzleFile(RING, name)).root
    assert len(Board(as_puzzle(root)).rotations) == ways_to_hold
