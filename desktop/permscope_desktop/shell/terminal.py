"""Writes text that any terminal can show, and that none will obey."""

import re
from typing import TextIO

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
_ASCII = str.maketrans(
    {"\u202f": " ", "·": "*", "…": "...", "“": '"', "”": '"', "‘": "'", "’": "'", "–": "-"}
    | dict(zip(_SUPERSCRIPTS, "0123456789", strict=True))
    | dict(zip(_SUBSCRIPTS, "0123456789", strict=True))
    | {"×": "x", "⋊": ":", "≀": "wr", "∗": "*", "∘": "o", "∞": "inf"}
)


def write(text: str, stream: TextIO | None) -> None:
    """`stream` is None where the process was started without it."""
    if stream is None:
        return
    text = _CONTROLS.sub(lambda control: f"\\x{ord(control[0]):02x}", text)
    stream.write(_spell_for(stream.encoding or "utf-8", text))
    stream.flush()


def _spell_for(encoding: str, text: str) -> str:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        plain = re.sub(f"[{_SUPERSCRIPTS}]+", r"^\g<0>", text).translate(_ASCII)
        return plain.encode(encoding, "backslashreplace").decode(encoding)
    return text
