"""A report as sections of paragraphs, tables and pictures. Every string here is plain text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from permscope.errors import Cancelled, PermscopeError


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Listing:
    """Text whose lines and spaces count."""

    text: str


@dataclass(frozen=True)
class TextTable:
    """Without a `header`, each row is a name and its value.

    If the cells are too wide for columns of plain text, `line` is the format in which a row reads there.
    With `keeps_case`, the header is mathematics, which plain text must not put in lower case.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    line: str = ""
    keeps_case: bool = False


@dataclass(frozen=True)
class Picture:
    """`width` and `height` are its size on the page, in CSS pixels."""

    png: bytes
    width: int
    height: int
    caption: str


@dataclass(frozen=True)
class Figure:
    """A picture yet to be drawn. Writers pass over it.

    `painter` is the "module:function" that takes the `subject` and a widget, and gives the `Picture`, if any.
    With a `place`, it leaves its section for that place among the pictures that close the report.
    """

    painter: str
    subject: object
    place: int = 0


Block = Heading | Paragraph | Listing | TextTable | Picture | Figure


@dataclass(frozen=True)
class Section:
    heading: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Outline:
    title: str
    sections: Sequence[Section]


def as_far_as_it_goes(blocks: Callable[..., Iterable[Block]], *args: object) -> Iterator[Block]:
    """An error ends these blocks, and not the report."""
    try:
        yield from blocks(*args)
    except Cancelled:
        raise
    except PermscopeError as error:
        yield Paragraph(f"This has no answer. {error}")
