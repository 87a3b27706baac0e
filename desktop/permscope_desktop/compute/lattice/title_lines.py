"""A subgroup's title, broken into lines for a drawing."""

from permscope.chains.group import PermGroup
from permscope_desktop.compute.explored import Explored
from permscope_desktop.document.notations import WORDS

_LINE_LETTERS = 12


def title_lines(explored: Explored, title: str) -> tuple[str, ...]:
    """Cycles of single digits lose their commas, as in a book."""
    parts = _split_outside_brackets(title)
    if explored.terms is None and explored.notation != WORDS and _has_single_digits(explored.group):
        parts = [part.replace(",", "") for part in parts]
    lines = parts[:1]
    for part in parts[1:]:
        if len(lines[-1]) + len(part) + 2 <= _LINE_LETTERS:
            lines[-1] += f", {part}"
        else:
            lines[-1:] = f"{lines[-1]},", part
    return tuple(lines)


def _has_single_digits(group: PermGroup) -> bool:
    return group.degree <= 10 and all(point in range(10) for point in group.points)


def _split_outside_brackets(title: str) -> list[str]:
    parts: list[str] = []
    for piece in title.split(", "):
        if parts and sum(map(parts[-1].count, "([{")) > sum(map(parts[-1].count, ")]}")):
            parts[-1] += f", {piece}"
        else:
            parts.append(piece)
    return parts
