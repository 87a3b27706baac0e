"""Groups that are known by name, as they stand among generators and in scripts."""

import re
import unicodedata

from permscope.textbook.standard import MATHIEU, standard_generators

__all__ = ["generators", "is_group", "short_name"]

_SHORT_NAME = re.compile(r"([SACZDM]|Sym|Alt|Dih)_?(?:([0-9]+)|\{([0-9]+)\})")

generators = standard_generators


def short_name(text: str) -> tuple[str, int] | None:
    """The family and the number in a name such as S5, A_6 or D₄."""
    match = _SHORT_NAME.fullmatch(unicodedata.normalize("NFKC", text[:100]))
    return (match[1][0], int(match[2] or match[3])) if match else None


def is_group(text: str) -> bool:
    """M2 has the form of a group's name, but is a cuber's move."""
    name = short_name(text)
    return name is not None and (name[0] != "M" or name[1] in MATHIEU)
