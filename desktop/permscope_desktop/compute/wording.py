"""Short texts for values of any size."""

from collections.abc import Sequence

from permscope.numbers import grouped
from permscope.points import Point


def points_text(points: Sequence[Point], max_points: int = 60) -> str:
    listed = ", ".join(map(str, points[:max_points]))
    return listed if len(points) <= max_points else f"{listed}, …"


def counted(count: int, noun: str) -> str:
    return f"{grouped(count)} {noun}{'' if count == 1 else 's'}"


def clipped(text: str, length: int) -> str:
    """Unlike `cut_after`, this counts the "…" in the length."""
    return text if len(text) <= length else f"{text[: length - 1]}…"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def direction(right_to_left: bool) -> str:
    return "right to left" if right_to_left else "left to right"
