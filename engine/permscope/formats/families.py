"""Groups that are known by name, as they stand among generators and in scripts."""

import re
import unicodedata

from permscope.errors import InputError
from permscope.numbers import prime_powers
from permscope.perm import Perm
from permscope.textbook.standard import MATHIEU, standard_generators

_SHORT_NAME = re.compile(r"([SACZDM]|Sym|Alt|Dih)_?(?:([0-9]+)|\{([0-9]+)\})")


def short_name(text: str) -> tuple[str, int] | None:
    """The family and the number in a name such as S5, A_6 or D₄."""
    match = _SHORT_NAME.fullmatch(unicodedata.normalize("NFKC", text[:100]))
    return (match[1][0], int(match[2] or match[3])) if match else None


def is_group(text: str) -> bool:
    """M2 has the form of a group's name, but is a cuber's move."""
    name = short_name(text)
    return name is not None and (name[0] != "M" or name[1] in MATHIEU)


def is_known_alone(family: str) -> bool:
    """Whether a family such as GL is read when its name is the whole text."""
    from permscope.textbook.names import is_classical

    return is_classical(family)


def generators(family: str, number: int) -> list[Perm]:
    """PSL is PSL(2,p). The errors have no place: the caller adds it."""
    if family != "PSL":
        return standard_generators(family, number)
    from permscope.textbook.names import named_group

    group = named_group(f"PSL(2,{number})")
    if group is None or prime_powers(number)[0][1] > 1:
        raise InputError(f"Inside a longer text PSL(2,p) needs a prime. Give PSL(2,{number}) alone.")
    return list(group.generators.values())
