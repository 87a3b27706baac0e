"""The rows of the tab's tables, as workers write them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from permscope import progress
from permscope.perm import Perm
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.wording import clipped

SHOWN_LETTERS = 1200


@dataclass(frozen=True)
class ShownValue:
    """`in_full` writes what Copy takes, if that is not the `text`. `tone` names a colour of the theme."""

    text: str = ""
    in_full: Callable[[], str] | None = None
    tip: str = ""
    tone: str = ""
    is_prose: bool = False


@dataclass(frozen=True, eq=False)
class ShownLine:
    """A row that stands for an `element` has a short text for it that any field reads: `typed`."""

    values: tuple[ShownValue, ...]
    element: Perm | None = None
    typed: str = ""


class LineSource(Protocol):
    @property
    def explored(self) -> Explored: ...

    def __len__(self) -> int:
        """It costs nothing."""

    def line(self, place: int) -> ShownLine: ...


def write_lines(source: LineSource, places: Sequence[int]) -> tuple[LineSource, dict[int, ShownLine]]:
    lines = {}
    for place in places:
        progress.current().check()
        lines[place] = source.line(place)
    return source, lines


def element_value(explored: Explored, element: Perm) -> ShownValue:
    return ShownValue(explored.write(element), partial(explored.writer.write, element))


def text_value(text: str) -> ShownValue:
    return ShownValue(clipped(text, SHOWN_LETTERS), lambda: text)
