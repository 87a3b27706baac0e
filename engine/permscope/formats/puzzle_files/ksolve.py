"""ksolve's .def files and twsearch's .tws files: commands, and blocks that close with End."""

import re

from permscope.formats.puzzle_files.blocks import FileWord, WordCursor, check_length, span_of
from permscope.formats.puzzle_files.definition import HUGE, Change, Fault, PieceSet, PuzzleDraft, SlotLook
from permscope.formats.puzzle_files.naming import is_rotation
from permscope.formats.puzzle_files.places import Places, PuzzleReading
from permscope.notation.cycles import first_repeat
from permscope.notation.source import quote

_BANDAGING = ("Block", "Illegal")
# These steer ksolve's search, and change neither the moves nor the solved position.
_STEERING = ("Ignore", "ForbiddenPairs", "ForbiddenGroups", "ParallelMoves", "MoveLimits", "Multiplicators")
_SKIPPED_BLOCKS = (*_STEERING, "Scramble", "ScrambleState", "ScrambleAlg", "RandomScramble")
_OPENERS = ("Move", "MoveTransformation", "Solved", "StartState", *_BANDAGING, *_SKIPPED_BLOCKS)
_OWN_COMMANDS = {
    "twsearch": ("StartState", "MoveTransformation", "MoveAlias", "MoveSequence", "Illegal"),
    "ksolve": (*_STEERING, "Block"),
}
_SUFFIXES = {".def": "ksolve", ".tws": "twsearch"}
_EITHER = "ksolve or twsearch"


def read_ksolve(text: str, title: str, suffix: str = "") -> PuzzleReading:
    check_length(text)
    program = _program(text, suffix)
    with Places(text, f"a {program} definition", span_of) as places:
        return places.reading(*_KsolveReader(text, title, program).read())


def _program(text: str, suffix: str) -> str:
    """A command that only one of them has says more than the suffix."""
    for program, commands in _OWN_COMMANDS.items():
        if re.search(rf"^[^\S\n]*+(?:{'|'.join(commands)})(?!\S)", text, re.MULTILINE):
            return program
    return _SUFFIXES.get(suffix, _EITHER)


class _KsolveReader:
    def __init__(self, text: str, title: str, program: str) -> None:
        self._text, self._words, self._program = text, WordCursor(text, _OPENERS), program
        self._puzzle = PuzzleDraft(title, has_rotations=program != "ksolve")
        self._sets_closed = False
        self._is_solved = False

    def read(self) -> tuple[PuzzleDraft, FileWord | None]:
        """With its last command. Bandaging is reported before an earlier fault: mending that is no help."""
        word, line = None, -1
        try:
            for word in self._words:
                self._command(word)
        except Fault:
            for word in WordCursor(self._text, ()):
                if word.line != line and word.text in _BANDAGING and word.text not in self._puzzle.sets:
                    self._command(word)
                line = word.line
            raise
        return self._puzzle, word

    def _command(self, word: FileWord) -> None:
        command = word.text
        if command in _BANDAGING:
            message = f"“{command}” makes this a bandaged puzzle: which moves are legal depends on the"
            raise Fault(f"{message} position, so the moves do not form a group.", word)
        if command == "Name":
            self._puzzle.name(self._words.rest_of_line(word))
        elif command == "Set":
            self._set(word)
        elif command in ("Solved", "StartState"):
            self._solved(word)
        elif command in ("Move", "MoveTransformation"):
            self._move(word)
        elif command in ("MoveAlias", "MoveSequence"):
            self._sequence(word)
        elif command in _SKIPPED_BLOCKS:
            name = self._words.rest_of_line(word) if "Scramble" in command else ""
            for _ in self._words.until_end(word, name, self._puzzle.sets):
                pass
        elif command == "ReplaceMoves":
            self._words.rest_of_line(word)
        else:
            self._unknown(word)

    def _unknown(self, word: FileWord) -> None:
        """ksolve passes over it. The remains of a block whose command is misspelt are never passed over."""
        line = [word.text, *self._words.rest_of_line(word).split()]
        is_block = "End" in line or word.text in self._puzzle.sets or word.text[0].isdigit()
        if self._program != "ksolve" or is_block:
            raise Fault(f"Expected a command such as Set, Solved or Move, not {quote(word.text)}.", word)
        self._puzzle.note("command", f"{quote(word.text)} is no command, so its line is skipped.", word)

    def _set(self, command: FileWord) -> None:
        if self._sets_closed:
            raise Fault("Every Set must come before the solved position and the moves.", command)
        name, size, twists = self._words.following(command, "name pieces twists")
        self._puzzle.add_set(name.text, size.number(1, HUGE), twists.number(1, HUGE), name)

    def _close_sets(self, command: FileWord) -> None:
        if not self._puzzle.sets:
            raise Fault("A line such as “Set CORNERS 8 3” must come before this.", command)
        self._sets_closed = True

    def _block(
        self, command: FileWord, name: str = ""
    ) -> dict[PieceSet, tuple[list[FileWord], list[FileWord]]]:
        self._close_sets(command)
        block = self._words.block(command, name, self._puzzle.sets)
        sets = [self._puzzle.set_named(listed.heading.text, listed.heading) for listed in block]
        return {pieces: listed.rows(pieces) for pieces, listed in zip(sets, block, strict=True)}

    def _solved(self, command: FileWord) -> None:
        if self._is_solved:
            raise Fault("The solved position is given twice.", command)
        self._is_solved, first = True, int(command.text == "Solved")
        least = 0 if self._program == "ksolve" else first
        for pieces, (labels, twists) in self._block(command).items():
            looks = self._puzzle.looks[pieces.name] = []
            for slot, word in enumerate(labels):
                label = None if word.text == "?" else word.number(least) - first
                if twists and twists[slot].text == "?":
                    looks.append(SlotLook(label, 0, 1))
                else:
                    looks.append(SlotLook(label, self._twist(pieces, twists, slot), pieces.twists))

    def _twist(self, pieces: PieceSet, twists: list[FileWord], slot: int) -> int:
        return self._puzzle.twist(pieces, twists[slot].number(), twists[slot]) if twists else 0

    def _move(self, command: FileWord) -> None:
        [name] = self._words.following(command, "name")
        block = self._block(command, name.text).items()
        changes = {pieces: self._change(pieces, *rows, command.text == "Move") for pieces, rows in block}
        self._puzzle.add_move(name.text, changes, name)
        if is_rotation(name.text) and self._program != "twsearch":
            self._puzzle.note("rotation", _doubt(quote(name.text), self._program), name)

    def _change(self, pieces: PieceSet, row: list[FileWord], twists: list[FileWord], is_old: bool) -> Change:
        """Unlike MoveTransformation, Move counts from 1, and lists twists by the slot that is left."""
        first = int(is_old)
        sources = [word.number(first, pieces.size - 1 + first) - first for word in row]
        if (repeat := first_repeat(sources)) >= 0:
            message = f"{sources[repeat] + first} stands twice in this row. A move uses each piece once."
            raise Fault(message, row[repeat])
        turns = [self._twist(pieces, twists, slot) for slot in range(pieces.size)]
        return Change(sources, [turns[source] for source in sources] if is_old else turns)

    def _sequence(self, command: FileWord) -> None:
        [name] = self._words.following(command, "name")
        if name.line != command.line or not (text := self._words.rest_of_line(command)):
            raise Fault(f"This line must have the form “{command.text} name moves”.", command)
        self._close_sets(command)
        text = text if "[" in text else text.replace(",", " ")  # twsearch allows commas between moves
        self._puzzle.add_sequence(name.text, text, name, is_alias=command.text == "MoveAlias")


def _doubt(name: str, program: str) -> str:
    if program == "ksolve":
        return f"{name} is a move like any other, as in ksolve. twsearch would take it for a rotation."
    return (
        f"{name} is taken for a rotation, as in twsearch. If this is a ksolve file, end its name with .def."
    )
