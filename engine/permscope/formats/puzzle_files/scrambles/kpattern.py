"""A KPattern: one position of a KPuzzle, in JSON."""

from copy import copy
from functools import partial

from permscope.formats.puzzle_files.definition import PuzzleDraft
from permscope.formats.puzzle_files.json_values import Value, json_places, read_json
from permscope.formats.puzzle_files.kpuzzle import orbit_parts, read_looks
from permscope.formats.puzzle_files.scrambles.scramble import Placed, Scramble, fitted

FORM = "a KPattern scramble file"


def read_kpattern(text: str, name: str) -> Scramble:
    with json_places(text, FORM):
        return Scramble(name, state=partial(_state, text, read_json(text)))


def _state(text: str, root: Value, puzzle: PuzzleDraft) -> Placed:
    puzzle = copy(puzzle)
    puzzle.notes = {}  # those of the pattern alone
    with json_places(text):
        parts = orbit_parts(puzzle, root).items()
        for name in puzzle.sets:
            root.need(name)
        shown = {
            pieces: fitted(puzzle, pieces, read_looks(puzzle, pieces, part), part.path)
            for pieces, part in parts
        }
    return Placed(puzzle.colours(shown), " ".join(message for message, _ in puzzle.notes.values()))
