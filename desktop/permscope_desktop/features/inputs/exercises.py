"""Texts from exercises that are more than one group: `A_4, D_4 in S_4`, `<15> in Z_24` or `S_7, A_7`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from permscope.errors import Cancelled, PermscopeError
from permscope.formats.reader import Reading, read_group
from permscope_desktop.compute.explored import Explored

_LONGEST = 300
_MOST_POINTS = 500
_WITHIN = re.compile(r"(?:\s*\w+\s*=)?(.+)(?:\s(?:in|of)\s|[≤⊆⊂⊲⊴◁∈]|\s<=?\s|\\(?:leq?|subseteq)\b)([^=]+)")
_AND = re.compile(r",?\s(?:and|or)\s")


class Lead(NamedTuple):
    """A group to have as the text, and perhaps a subgroup of it whose cosets to show."""

    description: str
    group: str
    subgroup: str = ""


def may_have_leads(text: str) -> bool:
    text = text.strip()
    if len(text) > _LONGEST or "\n" in text:
        return False
    return bool(_WITHIN.fullmatch(text)) or (
        text[:1].isalpha() and "=" not in text and len(_listed(text)) > 1
    )


def find_leads(text: str, right_to_left: bool) -> tuple[Lead, ...]:
    text = text.strip().rstrip(".?")
    if within := _WITHIN.fullmatch(text):
        return tuple(_subgroups(within[1].strip(), within[2].strip(), right_to_left))
    names = _listed(text)
    if len(names) < 2 or not all(_named(name, right_to_left) for name in names):
        return ()
    return tuple(Lead(name, name) for name in names)


def _subgroups(text: str, name: str, right_to_left: bool) -> Iterator[Lead]:
    """The text is one subgroup if it can be, and else a list of them."""
    reading = _named(name, right_to_left)
    if reading is None or len(reading.points) > _MOST_POINTS:
        return
    scope = Explored(reading.group(), terms=reading.terms, right_to_left=right_to_left).scope()

    def is_read(subgroup: str) -> bool:
        try:
            scope.typed(subgroup)
        except Cancelled:
            raise
        except PermscopeError:
            return False
        return True

    listed = _listed(text)
    whole = ", ".join(listed)
    are_apart = all(each[:1] in "<⟨{" or _named(each, right_to_left) for each in listed) or not is_read(whole)
    for subgroup in listed if are_apart else [whole]:
        if is_read(subgroup):
            yield Lead(f"Cosets in {name} of {subgroup}", name, subgroup)


def _named(text: str, right_to_left: bool) -> Reading | None:
    try:
        reading = read_group(text, right_to_left)
    except Cancelled:
        raise
    except PermscopeError:
        return None
    return reading if reading.points_are else None


def _listed(text: str) -> list[str]:
    """What stands between the commas outside all brackets."""
    text, parts, depth = _AND.sub(",", text), [""], 0
    for character in text:
        depth += (character in "([{<⟨") - (character in ")]}>⟩")
        if character == "," and not depth:
            parts.append("")
        else:
            parts[-1] += character
    return [part.strip() for part in parts]
