"""Where a line of piece cycles may wrap: between pieces, and nowhere else."""

import re

_JOINER, _HARD_SPACE = "\u2060", "\u00a0"
_BESIDE_SIGN = re.compile(r"(?<=\S)(?=[-+−~])|(?<=[-+−~,}])(?=\S)")
_BEFORE_NUMBER = re.compile(r"(?<=\w) (?=[0-9]++(?:[+−~][0-9]*+)?[,)])")


def unbroken(cycles: str) -> str:
    """Qt would break before the sign of `(UF)+`, and inside `U-F` and `CORNERS 3`."""
    return _BESIDE_SIGN.sub(_JOINER, _BEFORE_NUMBER.sub(_HARD_SPACE, cycles))


def as_typed(shown: str) -> str:
    """The text without what `unbroken` put in."""
    return shown.replace(_JOINER, "").replace(_HARD_SPACE, " ")
