"""A text that ends in a group's name or an expression: its title, its definitions, and stretches of it.

text = [ title line ] { name "=" value } [ name "=" ] expression
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from permscope.errors import Ambiguous, InputError, LimitReached
from permscope.formats.sentences import is_prose
from permscope.notation.brackets import without_arrows
from permscope.notation.lexer import NAME, without_comments
from permscope.notation.source import Edit, Source, edited, quote, with_plain_line_ends
from permscope.progress import OverBudget

LONGEST_EXPRESSION_TEXT = 20_000

_LINE = re.compile(r"\S[^\r\n]*+")
_DEFINITION = re.compile(rf"(?:[Ll]et ++)?({NAME}) *+(:=|=|(?<= )be(?= ))|(?:Consider|Take) ")


class Stretch(NamedTuple):
    start: int
    end: int


class ExpressionText:
    """`flat` is the plain text, without comments. `values` has each line after its `name =`."""

    def __init__(self, typed: str) -> None:
        self._typed, self.source = typed, Source(typed)
        self.flat = with_plain_line_ends(without_comments(self.source.text))
        self.values: list[Stretch] = []
        self.names: list[str | None] = []
        for line in _LINE.finditer(self.flat) if len(self.flat) == len(typed) else ():
            head = _DEFINITION.match(self.flat, *line.span())
            end = line.start() + len(line[0].rstrip(" \t.;"))
            start = min(head.end(), end) if head else self.flat.rfind("\n", 0, line.start()) + 1
            self.values.append(self.trimmed(start, end))
            self.names.append(head and head[1])

    def __getitem__(self, stretch: Stretch) -> str:
        return " ".join(self.flat[slice(*stretch)].split())

    def typed(self, stretch: Stretch) -> str:
        return self._typed[slice(*stretch)]

    def trimmed(self, start: int, end: int) -> Stretch:
        """A LaTeX command is kept whole, though its plain spelling starts with spaces."""
        part = self.flat[start:end]
        first = start + len(part) - len(part.lstrip())
        end = first + len(part.strip())
        while start < first < end and self._typed[first - 1] not in "$ \t\r\n\ufeff":
            first -= 1
        return Stretch(first, end)

    def has_title(self) -> bool:
        first = self.values[0]
        return len(self.values) > 1 and not self.names[0] and is_prose(self[first], lambda _: False, True)

    def title(self) -> str | None:
        if not self.has_title():
            name = self.names[-1]
            return name if name and not name.islower() else None
        title = self.typed(self.values[0])
        self.source.note("title", f"{quote(title)} is taken as the title.", self.values[0].start)
        return title.strip('":,; \t')

    def definition(self, use: Stretch) -> Stretch | None:
        """The value that an earlier line gives to this name."""
        lines = zip(self.names[::-1], self.values[::-1], strict=True)
        return next((value for name, value in lines if name == self[use] and value.end < use.start), None)

    def outline(self, stretch: Stretch) -> str:
        """The text up to the stretch's end, with NUL before its start and for all that its brackets hold."""
        depth, characters = 0, ["\0" * stretch.start]
        for character in without_arrows(self.flat[slice(*stretch)]):
            depth -= depth > 0 and character in ")]}>"
            characters.append("\0" if depth else character)
            depth += character in "([{<"
        return "".join(characters)

    def inside(self, stretch: Stretch, brackets: str) -> Stretch | None:
        """What one pair of brackets round the whole stretch holds."""
        opener, closer = map(re.escape, brackets)
        match = re.compile(rf"\s*+{opener}(\0*+){closer}").fullmatch(self.outline(stretch), stretch.start)
        return match and self.trimmed(*match.span(1))

    def items(self, stretch: Stretch) -> list[Stretch]:
        parts = re.compile("[^,;]++").finditer(self.outline(stretch), stretch.start)
        return [item for part in parts if self[item := self.trimmed(*part.span())]]

    def error(self, message: str, stretch: Stretch) -> InputError:
        return self.source.error(message, *stretch)

    def ambiguous(
        self, message: str, stretch: Stretch, choices: Iterable[tuple[str, Iterable[Edit]]]
    ) -> Ambiguous:
        """The message names the first choice, for those who see no list."""
        texts = tuple((description, edited(self._typed, sorted(edits))) for description, edits in choices)
        grown = len(texts[0][1]) - len(self._typed)
        example = texts[0][1][stretch.start : stretch.end + grown]
        error = self.error(f"{message} Choose one, such as {example}.", stretch)
        return Ambiguous(error.message, error.line, error.column, error.length, texts)

    @contextmanager
    def blaming(self, stretch: Stretch) -> Iterator[None]:
        """Gives its place to a refusal by code that sees only a part of the text."""
        try:
            yield
        except (Ambiguous, OverBudget):
            raise
        except InputError as error:
            raise self.error(error.message, stretch) from None
        except LimitReached as error:
            raise self.error(str(error), stretch) from None
