"""Groups named in words, where they stand in a longer text."""

from permscope.notation.source import Source
from permscope.notation.tree import Call, Cycles
from permscope.textbook.phrases import PHRASE, phrase_meaning


def phrase_call(source: Source, start: int) -> Call | None:
    """The phrase that fills the rest of the line, as the call that it stands for."""
    match = PHRASE.match(source.text, start)
    if not match or not (meaning := phrase_meaning(match)):
        return None
    return Call(*match.span(), meaning[0], Cycles(*match.span(), [[meaning[1]]]))
