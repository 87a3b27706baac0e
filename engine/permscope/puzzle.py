"""The public face of a puzzle."""

import re
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from permscope.chains.group import PermGroup
from permscope.checks import as_list, unexpected
from permscope.errors import InputError
from permscope.formats.opening import open_file
from permscope.formats.puzzle_files.naming import generator_names
from permscope.group import Group, public_group
from permscope.lazy import Unpickled, once
from permscope.notation.source import quote
from permscope.perm import Perm
from permscope.puzzles import puzzle
from permscope.puzzles.gallery import gallery
from permscope.puzzles.layout import Layout, Piece
from permscope.puzzles.refit import refitted
from permscope.puzzles.turning import PuzzleNotation
from permscope.wording import first_names


class Puzzle(Unpickled):
    """A group, and which of the points that it moves look alike. See `load_puzzle` and `from_gallery`."""

    def __init__(self, core: puzzle.StickerPuzzle) -> None:
        self._core = core
        self._group = public_group(core.group)

    @staticmethod
    def from_gallery(key: str, moves: Iterable[str] | str | None = None) -> "Puzzle":
        """The puzzle with a key such as "cube3". `moves`, as in "M U" or "U2 R2", become the generators."""
        entries = {entry.key: entry for entry in gallery()}
        if not isinstance(key, str) or key not in entries:
            raise unexpected(f"one of the keys {', '.join(entries)}", key)
        layout = entries[key].layout()
        if moves is None:
            return Puzzle(puzzle.StickerPuzzle(layout))
        return Puzzle(puzzle.StickerPuzzle(layout, PermGroup.generated_by(_generators(layout, moves))))

    @property
    def group(self) -> Group:
        return self._group

    def position_count(self) -> int:
        """How many positions that look different can be reached."""
        return self._core.position_count()

    def evaluate(self, text: str) -> Perm:
        """The permutation of a sequence in cubers' notation. It need not lie in the group."""
        if not isinstance(text, str):
            raise unexpected('a sequence of moves as text, such as "R U R\'"', text)
        return self._notation.evaluate(text)

    @once
    def _notation(self) -> PuzzleNotation:
        """A generator such as U2 reads rightly without its name, which would make U2R ambiguous."""
        layout = self._core.layout
        renamed = {name: move for name, move in self._core.group.generators.items() if "_" in name}
        return PuzzleNotation({**layout.moves, **layout.other_moves, **renamed}, layout)


def _generators(layout: Layout, moves: Iterable[str] | str) -> dict[str, Perm]:
    notation = PuzzleNotation({**layout.moves, **layout.other_moves}, layout)
    texts = _separated(moves) if isinstance(moves, str) else as_list(moves, "a list of moves")
    values = {}
    for text in texts:
        if not isinstance(text, str) or not text.strip():
            raise unexpected("a move or a sequence as text", text)
        try:
            sequence = notation.parse(text)
        except InputError as error:
            raise InputError(f"In the generator {quote(text)}: {error.message}") from None
        if isinstance(moves, str) and len(sequence) > 1 and text[0] not in "([":
            raise InputError(
                f"{quote(text)} could be one generator or several. Add spaces, or put it in brackets."
            )
        values[text.strip()] = notation.value(sequence)
    names = generator_names(values, [*notation.known, *values])
    return {names[text]: value for text, value in values.items()}


def _separated(moves: str) -> list[str]:
    """The stretches between the spaces and commas outside all brackets. `<R, U>` will do."""
    texts, depth = [""], 0
    for character in re.sub(r"^\s*[<⟨]|[>⟩]\s*$", "", moves):
        depth += (character in "([") - (character in ")]")
        if depth <= 0 and (character == "," or character.isspace()):
            texts.append("")
        else:
            texts[-1] += character
    return list(filter(None, texts))


def load_puzzle(path: str | PathLike[str], moves: Iterable[str] | str | None = None) -> Puzzle:
    """The puzzle in any file that Permscope reads. `moves` names the generators, and may name rotations."""
    layout = _layout(path)
    if moves is None:
        return Puzzle(puzzle.StickerPuzzle(layout))
    known = {**layout.moves, **layout.other_moves}
    names = (
        moves.replace(",", " ").split()
        if isinstance(moves, str)
        else as_list(moves, "a list of the moves' names")
    )
    for name in names:
        if not isinstance(name, str) or name not in known:
            listed = first_names(list(known), 60)
            raise InputError(f"{quote(str(name))} is not a move. The moves are {listed}.")
    return Puzzle(puzzle.StickerPuzzle(layout, PermGroup.generated_by({name: known[name] for name in names})))


def _layout(path: str | PathLike[str]) -> Layout:
    opened = open_file(path)
    saved = opened.layout(Path(path))
    if saved and opened.puzzle_source is not None:
        return saved
    reading = opened.read()
    if layout := refitted(saved, PermGroup.generated_by(reading.generators)):
        return layout
    pieces = tuple(Piece(str(point), "points", (point,)) for point in reading.points)
    colours = {point: colour for colour, point in enumerate(reading.points)}
    return Layout(reading.title or "", reading.generators, pieces, colours)
