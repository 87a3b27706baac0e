"""Cutting a text where it stands in no bracket. Whether the brackets match is left to the parsers."""

from collections.abc import Iterator
from itertools import pairwise

_ALL_PAIRS = "()[]{}<>⟨⟩"


def without_arrows(text: str) -> str:
    """As long as the text, but the arrow in `x -> 2x` closes no bracket."""
    return text.replace("->", "  ")


def _outside(text: str, marks: str, pairs: str = _ALL_PAIRS) -> Iterator[int]:
    """The offsets of those of the `marks` that stand in none of the `pairs` of brackets."""
    openers, closers, depth = pairs[::2], pairs[1::2], 0
    for place, character in enumerate(without_arrows(text)):
        depth += (character in openers) - (character in closers)
        if not depth and character in marks:
            yield place


def split_outside(text: str, marks: str, pairs: str = _ALL_PAIRS) -> list[str]:
    cuts = [-1, *_outside(text, marks, pairs), len(text)]
    return [text[start + 1 : end] for start, end in pairwise(cuts)]


def inside(text: str) -> str | None:
    """What one pair of round brackets round the whole text holds."""
    text = text.strip()
    is_whole = text.startswith("(") and next(_outside(text, ")"), None) == len(text) - 1
    return text[1:-1] if is_whole else None
