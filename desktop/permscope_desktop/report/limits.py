"""How much of a long list or number a report shows: on a `PAGE`, or in a `TERMINAL`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from permscope.numbers import grouped, shortened
from permscope.points import Point
from permscope_desktop.report.outline import Block, Paragraph, TextTable

T = TypeVar("T")

MAX_TYPED = 6000
"""The characters of a listing."""


@dataclass(frozen=True)
class Limits:
    """`sample` is the points shown where many long things stand together. `main_order` writes a headline."""

    rows: int
    points: int
    sample: int
    order: Callable[[int], str]
    main_order: Callable[[int], str]

    def points_of(self, degree: int) -> int:
        return self.points if degree <= self.points else self.sample

    def listed(self, points: Sequence[Point]) -> str:
        return ", ".join([*map(str, points[: self.points]), *rest(len(points), self.points)])

    def table(
        self, header: Sequence[str], items: Sequence[T], row: Callable[[T], Sequence[str]], line: str = ""
    ) -> Iterator[Block]:
        if items:
            yield TextTable(header, [row(item) for item in items[: self.rows]], line)
        yield from map(Paragraph, rest(len(items), self.rows))

    def paragraphs(self, items: Sequence[T], write: Callable[[T], str]) -> Iterator[Block]:
        return map(Paragraph, [*map(write, items[: self.rows]), *rest(len(items), self.rows)])


PAGE = Limits(60, 200, 24, shortened, partial(shortened, max_digits=600))
TERMINAL = Limits(40, 60, 60, partial(shortened, keep="start"), grouped)


def rest(count: int, shown: int) -> list[str]:
    return [f"… and {grouped(count - shown)} more"] if count > shown else []
