"""A scramble, and the position that a list of pieces describes."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from permscope.formats.puzzle_files.definition import Fault, PieceSet, PuzzleDraft, SlotLook
from permscope.notation.source import quote
from permscope.puzzles.puzzle import Position

_PATTERN = "It stands for many positions, as the goal of a search does."


class Placed(NamedTuple):
    position: Position
    remark: str = ""


class Scramble(NamedTuple):
    """It is random, or a `state` of the pieces of a definition file, or else `moves` from solved.

    `state` raises an `InputError` if it does not fit the definition.
    """

    name: str
    moves: str = ""
    state: Callable[[PuzzleDraft], Placed] | None = None
    is_random: bool = False


def unknown(pieces: PieceSet, what: str, place: object) -> Fault:
    return Fault(f"It leaves {what} of {quote(pieces.name)} open. {_PATTERN}", place)


def fitted(puzzle: PuzzleDraft, pieces: PieceSet, looks: Sequence[SlotLook], place: object) -> list[SlotLook]:
    """The looks, showing as much of each twist as the solved position does."""
    solved = puzzle.solved(pieces)
    labels, wanted = (Counter(look.label for look in each) for each in (looks, solved))
    if labels != wanted:
        why = f" {_PATTERN}" if len(labels) < len(wanted) else ""
        raise Fault(f"It has other pieces in {quote(pieces.name)} than the solved puzzle has.{why}", place)
    moduli: Mapping[object, set[int]] = {label: set() for label in wanted}
    for look in solved:
        moduli[look.label].add(look.modulus)
    shown = []
    for label, twist, modulus in looks:
        if not (coarser := [each for each in moduli[label] if modulus % each == 0]):
            raise unknown(pieces, "twists", place)
        shown.append(SlotLook(label, twist, max(coarser)))
    return shown
