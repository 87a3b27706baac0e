"""The one way from a file of any kind to typed text. A new kind of file gets a branch in `open_file`."""

from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from permscope.errors import InputError
from permscope.formats.document import Damage, Envelope, is_document, read_document
from permscope.formats.files import read_file
from permscope.formats.presentations import is_presentation
from permscope.formats.presentations.regular import read_regular
from permscope.formats.puzzle_files import is_puzzle_file, read_puzzle, read_puzzle_file, saved_layout
from permscope.formats.puzzle_files.naming import generator_text
from permscope.formats.puzzle_files.scrambles import refuse_scrambles
from permscope.formats.reader import Reading, is_explorer_file, read_group
from permscope.notation.source import Note
from permscope.puzzles.layout import Layout


@dataclass(frozen=True)
class Opened:
    """`text` is for the editor. `guesses` tell of choices made in getting it from the file.

    From `puzzle_source`, `read_puzzle` rebuilds the layout whose moves the text lists.
    """

    text: str
    guesses: tuple[Note, ...] = ()
    document: Envelope | None = None
    puzzle_source: str | None = None

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(note.message for note in self.guesses)

    @property
    def right_to_left(self) -> bool:
        return self.document is not None and self.document.right_to_left

    def read(self) -> Reading:
        reading = read_permutations(self.text, self.right_to_left)
        return replace(reading, notes=self.guesses + reading.notes)

    def layout(self, path: Path) -> Layout | None:
        """The puzzle that the file at `path` is or holds."""
        if self.puzzle_source is not None:
            return read_puzzle(self.puzzle_source, path.name)
        return puzzle_in(self.document, path) if self.document else None


def read_permutations(text: str, right_to_left: bool = False) -> Reading:
    """Generators as they are typed, or those of a finite presented group acting on its own elements."""
    return read_regular(text) if is_presentation(text) else read_group(text, right_to_left)


def puzzle_in(document: Envelope, path: Path) -> Layout | None:
    """The puzzle that a document holds, with the moves that it had before any edit to the text."""
    try:
        match document.rest.get("puzzle"):
            case None:
                return None
            case {"kind": "gallery", "key": str(key)}:
                return saved_layout(key=key)
            case {"kind": "file", "source": str(source), **rest}:
                return saved_layout(source=source, name=str(rest.get("name", "")))
        fault = "must be a gallery's key or a file's source"
    except InputError as error:
        fault = f"cannot be read. {str(error).rstrip('.')}"
    raise Damage("puzzle", fault).in_file(path)


def open_file(path: str | PathLike[str]) -> Opened:
    """Typed text is not parsed yet, so that the editor can show a mistake in its place."""
    path = Path(path)
    content, guesses = read_file(path)
    if is_document(path, content):
        document = read_document(path, content)
        return Opened(document.text, guesses, document)
    if is_explorer_file(content):
        from permscope.formats.book.group_explorer import explorer_table  # it would add to every start

        return Opened(explorer_table(content).text, guesses)
    refuse_scrambles(content, path.name, guesses)
    if is_puzzle_file(content, path.name):
        layout, notes, _ = read_puzzle_file(content, path.name)
        return Opened(generator_text(layout), guesses + notes, puzzle_source=content)
    return Opened(content, guesses)
