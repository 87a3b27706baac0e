"""The scramble files of ksolve and twsearch."""

from collections.abc import Iterator
from functools import partial

from permscope.formats.puzzle_files.blocks import FileWord, SetNumbers, WordCursor, span_of
from permscope.formats.puzzle_files.definition import Fault, PieceSet, PuzzleDraft, SlotLook
from permscope.formats.puzzle_files.places import Places
from permscope.formats.puzzle_files.scrambles.scramble import Placed, Scramble, fitted, unknown
from permscope.notation.source import quote

FORM = "a ksolve or twsearch scramble file"

_FIRST_LABEL = {"Scramble": 1, "ScrambleState": 0, "StartState": 0}
_OPENERS = (*_FIRST_LABEL, "ScrambleAlg", "RandomScramble", "CPOS")
_GUESSED = "Pieces that the file marks with ? stand as it hints, and are solved too."


def read_commands(text: str) -> Iterator[Scramble]:
    """What steers a solver's search is skipped."""
    words = WordCursor(text, _OPENERS)
    with Places(text, FORM, span_of):
        for word in words:
            if word.text in _OPENERS:
                yield _scramble(text, words, word)
            elif word.text in ("MaxDepth", "Slack"):
                words.following(word, "number")[0].number()
            elif word.text == "MoveLimits":
                list(words.until_end(word))
            elif word.text not in ("QTM", "HTM"):
                message = f"Expected a command such as Scramble or ScrambleAlg, not {quote(word.text)}."
                raise Fault(message, word)


def _scramble(text: str, words: WordCursor, command: FileWord) -> Scramble:
    name = words.rest_of_line(command)
    if command.text == "CPOS":
        return Scramble("", state=partial(_compact, text, command))
    if command.text in _FIRST_LABEL:
        return Scramble(name, state=partial(_state, text, command, words.block(command, name)))
    moves = " ".join(word.text for word in words.until_end(command, name))
    return Scramble(name, is_random=True) if command.text == "RandomScramble" else Scramble(name, moves)


def _compact(text: str, command: FileWord, puzzle: PuzzleDraft) -> Placed:
    with Places(text, "", span_of):
        raise Fault("twsearch's compact form CPOS is not read. Write it as a ScrambleState.", command)


def _state(text: str, command: FileWord, block: list[SetNumbers], puzzle: PuzzleDraft) -> Placed:
    shown = {}
    with Places(text, "", span_of):
        for listed in block:
            pieces = puzzle.set_named(listed.heading.text, listed.heading)
            looks = _looks(puzzle, pieces, listed, _FIRST_LABEL[command.text])
            shown[pieces] = fitted(puzzle, pieces, looks, listed.heading)
    is_hinted = any(word.text[0] == "?" and word.text[1:] for listed in block for word in listed.numbers)
    return Placed(puzzle.colours(shown), _GUESSED * is_hinted)


def _looks(puzzle: PuzzleDraft, pieces: PieceSet, listed: SetNumbers, first: int) -> list[SlotLook]:
    """`?2` is a piece that ksolve may ignore, with a hint of what it is."""
    labels, twists = listed.rows(pieces)
    has_blanks, looks = any(look.label is None for look in puzzle.solved(pieces)), []
    for slot, word in enumerate(labels):
        if word.text == "?" and not has_blanks:
            raise unknown(pieces, "pieces", word)
        label = None if word.text == "?" else _hinted(word) - first
        if twists and twists[slot].text == "?":
            looks.append(SlotLook(label, 0, 1))
        else:
            looks.append(SlotLook(label, _hinted(twists[slot]) if twists else 0, pieces.twists))
    return looks


def _hinted(word: FileWord) -> int:
    return word._replace(text=word.text.removeprefix("?")).number()
