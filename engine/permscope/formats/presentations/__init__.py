"""A presentation as people write it: `<a, b | a^2 = b^3 = (ab)^5 = 1>`, or for another system."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from permscope.errors import InputError
from permscope.formats.presentations.recognition import BEGINNING, find_head
from permscope.formats.presentations.textbook import read_textbook
from permscope.formats.presentations.words import read_words
from permscope.formats.programs.dialects import recognise
from permscope.notation.source import Note, Source
from permscope.presented.presentation import Presentation

if TYPE_CHECKING:
    from permscope.formats.presentations.programs import PresentationReader

__all__ = ["PresentationReading", "is_presentation", "read_presentation", "read_words"]

_RULED_TABLE = re.compile(r"\\begin\{tabular\}\{[^{}|]*+\|")  # whose columns, {c|cc}, look like one
_MAY_PRESENT = re.compile(r"FreeGroup|free_group|FpGroup|Group *+<|isRWS|quo *+[<(]|/\s*+(?:\[|rel)")


@dataclass(frozen=True)
class PresentationReading:
    presentation: Presentation
    title: str | None
    notes: tuple[Note, ...]


def is_presentation(text: str) -> bool:
    """True for one that is half typed too, and false for permutations."""
    if _RULED_TABLE.search(text, 0, BEGINNING):
        return False
    beginning = Source(text[:BEGINNING])
    if _MAY_PRESENT.search(beginning.text):
        with suppress(InputError):
            if _program_reader(Source(text)):
                return True
    return find_head(beginning.text) is not None


def read_presentation(text: str) -> PresentationReading:
    source = Source(text)
    if reader := _program_reader(source.fresh()):
        return PresentationReading(reader.read(), reader.program.title, reader.program.source.notes)
    return PresentationReading(*read_textbook(source), source.notes)


def _program_reader(source: Source) -> "PresentationReader | None":
    """If the text is a program whose final group is presented. The imports would add to every start."""
    if not (recognised := recognise(source.text)):
        return None
    from permscope.formats.presentations.programs import PresentationReader
    from permscope.formats.programs.following import Program

    program = Program(source, *recognised)
    return PresentationReader(program) if program.is_presented else None
