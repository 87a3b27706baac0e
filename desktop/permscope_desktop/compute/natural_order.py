"""The order in which elements are listed."""

import re
from typing import Any
from unicodedata import normalize

from permscope.perm import Perm
from permscope.structure.cycle_types import cycle_type, first_places
from permscope_desktop.compute.explored import Explored

_COMPARED_POINTS = 64
_POWER = re.compile(r"([^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹])(?:\^?[-⁻]?([0-9⁰¹²³⁴⁵⁶⁷⁸⁹]+))?")
_NUMBER = re.compile("[0-9]+")


def natural_key(explored: Explored, element: Perm) -> tuple[Any, ...]:
    """The identity first. Then own terms as a book lists them, or cycles by their type and their points."""
    if explored.terms and (label := explored.terms.label(element)):
        return bool(element), [_term_key(part) for part in label.split(",")]
    shape = cycle_type(element)
    return shape.moved, shape, first_places(element, _COMPARED_POINTS)


def _term_key(text: str) -> tuple[Any, ...]:
    """The last letter counts most, as in e, r, r², s, rs. Then come numbers, and last a minus sign."""
    found = _POWER.findall(text)
    powers = [(letter, int(normalize("NFKC", power or "1"))) for letter, power in found if letter != "e"]
    return powers[::-1], list(map(int, _NUMBER.findall(_POWER.sub("", text)))), "-" in text or "−" in text
