"""The rows of the tab's tables, as workers write them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Protocol

from permscope import progress
from permscope.numbers import decimal, rough, shortened
from permscope.perm import Perm
from permscope.points import Ints
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.compute.wording import clipped

SHOWN_LETTERS = 1200
_LISTED_LETTERS = 100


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
    """A row that stands for an `element` has a short text for it that any field reads: `typed`.

    Selecting the row lights its `selection`, or else its element.
    """

    values: tuple[ShownValue, ...]
    element: Perm | None = None
    typed: str = ""
    selection: Selection | None = None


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


def typed_form(element: ShownValue) -> str:
    """Its text, unless that was cut short."""
    return "" if "…" in element.text else element.text


def number_value(number: int, max_digits: int = 12) -> ShownValue:
    return ShownValue(rough(number, max_digits), partial(decimal, number), shortened(number))


def rows_value(explored: Explored, rows: Ints, brackets: str = "{}", rest: int = 0) -> ShownValue:
    """Elements in brackets, of which only as many are written as a line can show. There are `rest` more."""

    def listed(write: Callable[[Perm], str], letters: float) -> str:
        texts = []
        for row in rows:
            progress.current().check()
            texts.append(write(explored.group.decode(row)))
            if (letters := letters - len(texts[-1]) - 2) < 0:
                break
        return brackets[0] + ", ".join(texts + ["…"] * (len(texts) < len(rows) + rest)) + brackets[1]

    return ShownValue(listed(explored.write, _LISTED_LETTERS), partial(listed, explored.writer.write, inf))
