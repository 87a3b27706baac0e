"""The scrambles of a file, as positions of the puzzle on show."""

from dataclasses import dataclass, replace

from permscope import progress
from permscope.errors import InputError
from permscope.formats.puzzle_files import read_puzzle_file
from permscope.formats.puzzle_files.definition import PuzzleDraft
from permscope.formats.puzzle_files.scrambles import NotAPuzzle, read_scrambles
from permscope.formats.puzzle_files.scrambles.scramble import Scramble
from permscope_desktop.compute.explored import Explored, as_puzzle
from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.play import Painting, ScrambleFile
from permscope_desktop.document.state import PuzzleFile, SavedPuzzle, State
from permscope_desktop.features.puzzle.compute.board import Board
from permscope_desktop.features.puzzle.compute.positions import as_painting

MOST_STICKERS = 2_000_000
"""In all the scrambles that list pieces."""

_UNPAINTED = Painting()
_NO_DEFINITION = "It lists pieces by the numbers of a definition file, and this puzzle is not from one."


@dataclass(frozen=True)
class ScrambleChoice:
    """The `painting`, then the `moves`. If it does not fit the puzzle, `fault` says why."""

    name: str
    painting: Painting = _UNPAINTED
    moves: str = ""
    is_random: bool = False
    remark: str = ""
    fault: str = ""


def list_choices(board: Board, saved: SavedPuzzle | None, file: ScrambleFile) -> list[ScrambleChoice]:
    scrambles, definition = read_scrambles(file.source, file.name), None
    if states := sum(scramble.state is not None for scramble in scrambles):
        if states * len(board.layout.colours) > MOST_STICKERS:
            raise InputError(f"Scrambles times stickers pass the limit of {MOST_STICKERS:,}.")
        definition = _definition(board, saved)
    return [_choice(board, definition, scramble) for scramble in scrambles]


def first_choice(state: State, refusal: NotAPuzzle) -> tuple[ScrambleFile, ScrambleChoice]:
    """The file with its first scramble that fits the typed puzzle."""
    file = ScrambleFile(refusal.source, refusal.name)
    if (root := _typed_group(state)) is None:
        raise InputError(refusal.message)
    choices = list_choices(Board(as_puzzle(root)), state.puzzle, file)
    choices = [choice for choice in choices if not choice.is_random] or choices  # those fit any puzzle
    if first := next((choice for choice in choices if not choice.fault), None):
        return file, first
    why = [f"“{clipped(c.name, 40)}” does not fit the open puzzle. {c.fault}" for c in choices[:1]]
    raise InputError("\n\n".join([*why, refusal.message]))


def _typed_group(state: State) -> Explored | None:
    try:
        root = Resolver().read(state.text, state.right_to_left, state.puzzle).root
    except InputError:
        return None
    return root if isinstance(root, Explored) and root.group.generators else None


def _definition(board: Board, saved: SavedPuzzle | None) -> PuzzleDraft | None:
    if not isinstance(saved, PuzzleFile):
        return None
    layout, _, definition = read_puzzle_file(saved.source, saved.name)
    return definition if layout.pieces == board.layout.pieces else None


def _choice(board: Board, definition: PuzzleDraft | None, scramble: Scramble) -> ScrambleChoice:
    progress.current().check()
    choice = ScrambleChoice(scramble.name, moves=scramble.moves, is_random=scramble.is_random)
    try:
        if scramble.state is None:
            board.notation.parse(scramble.moves)
            return choice
        if definition is None:
            return replace(choice, fault=_NO_DEFINITION)
        position, remark = scramble.state(definition)
    except InputError as error:
        return replace(choice, fault=str(error) if scramble.state else error.message)
    return replace(choice, painting=as_painting(board, position), remark=remark)
