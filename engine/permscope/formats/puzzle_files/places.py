"""From a reader's faults and notes to lines and columns."""

from collections.abc import Callable
from typing import NamedTuple

from permscope.errors import InputError
from permscope.formats.puzzle_files.definition import Fault, PuzzleDraft
from permscope.notation.source import Note
from permscope.puzzles.layout import Layout


class PuzzleReading(NamedTuple):
    """The `definition` has the sets that scrambles refer to. A GAP export has none."""

    layout: Layout
    notes: tuple[Note, ...] = ()
    definition: PuzzleDraft | None = None


class Places:
    """Inside `with`, a `Fault` becomes an `InputError` that names the `form` of the file, if one is given.

    `span_of` gives the offset and the length of a place.
    """

    def __init__(self, text: str, form: str, span_of: Callable[[object], tuple[int, int]]) -> None:
        self._text, self._form, self._span_of = text, form, span_of

    def __enter__(self) -> "Places":
        return self

    def __exit__(self, kind: object, fault: BaseException | None, traceback: object) -> None:
        if isinstance(fault, Fault):
            message = f"{fault.message} The file is read as {self._form}." if self._form else fault.message
            raise InputError(message, *self._find(fault.place)) from None

    def reading(self, puzzle: PuzzleDraft, end: object) -> PuzzleReading:
        layout = puzzle.layout(end)
        notes = (Note(text, *self._find(place)[:2], topic) for topic, (text, place) in puzzle.notes.items())
        return PuzzleReading(layout, tuple(notes), puzzle)

    def _find(self, place: object) -> tuple[int, int, int]:
        at, length = self._span_of(place)
        return self._text.count("\n", 0, at) + 1, at - self._text.rfind("\n", 0, at), length
