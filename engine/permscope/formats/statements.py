"""The grammar of a whole text.

text      = { prose line | statement | printed remark | "," | ";" | "." | small word } [ table ]
statement = [ list marker ] [ lead-in ] [ name ("=" | ":=" | ":") ] ( phrase | product ) [ tail ]
"""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from typing import NamedTuple

from permscope.formats.elements import check_listed
from permscope.formats.indentation import Wraps
from permscope.formats.phrases import phrase_call
from permscope.formats.sentences import (
    CAPTION,
    DESCRIPTION,
    LEAD_IN,
    PRINTED_REMARK,
    SMALL_WORDS,
    TAIL,
    is_prose,
)
from permscope.formats.systems import GROUP_FUNCTIONS
from permscope.formats.tables.cells import SHEET_ERROR, refuse_sheet_error
from permscope.formats.tables.shapes import table_shape
from permscope.notation.arrows import read_arrows
from permscope.notation.lexer import NAME, Token
from permscope.notation.parser import Parser
from permscope.notation.source import Source, quote
from permscope.notation.tree import Call, Name, Node, Product
from permscope.notation.two_line import stacked

_ENDS = ("newline", ",", ";", ".", "end")

_DEFINITION = re.compile(
    rf"({NAME}'*+)(?:<[\w, ]++>(?= *+:=))?[ \t]*+(?::=|=|:(?=[ \t]*+(?:[(\[]|\w++ *+(?:[→↦]|->))))"
)
_MARKER = re.compile(
    r"(?:(?:[0-9]{1,5}|[a-z]|[ivx]{2,4})\.|[-+•◦▪‣●○■►])[ \t]++(?=\S)|[•◦▪‣●]|[0-9]{1,5}\.(?=\()"
)
_PLAIN = re.compile(rf"{NAME} *+:?= *+\([0-9]++[, ]")  # the usual line, which needs no other test
_STAR = re.compile(r"\*[ \t]++(?=\S)")
_COUNTER = re.compile(r"\(?([0-9]{1,5}|[a-zA-Z]|[ivx]{2,4})\)[ \t]++(?=[^\s,;#])")
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"]
_PARENT = re.compile(r"\w++\.(?=subgroup\()")
_SEPARATOR_HINT = re.compile(r"sep=.(?![^\r\n])")
_LINE = re.compile(r"[^\r\n#]{1,500}+(?![^\r\n#])")
_LABEL = re.compile(r"[^\W\d][\w'-]*+(?: [\w'-]++){1,20}+:(?!=)")
_INDENT = re.compile(r"[ \t]*+")


class Statement(NamedTuple):
    """`is_program` says that it is written for GAP or Magma."""

    name: Name | None
    value: Node
    is_program: bool


class Prose(NamedTuple):
    """A title or a heading."""

    start: int
    text: str


def _is_gap_call(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "Group"


class Statements:
    """`is_known` says whether a word means something by the time its line is reached."""

    def __init__(self, source: Source, functions: Container[str], is_known: Callable[[str], bool]) -> None:
        self._source = source
        self._text = source.text
        self._parser = Parser(source, functions, self._starts_another, check_item=self._check_item)
        self._list_depth = 0
        self._is_known = is_known
        self._defined: set[str] = set()
        self._wraps = Wraps(source)
        self._count = 0
        self._numbered = 0
        self._starred = False
        self._indent = 0

    def __iter__(self) -> Iterator[Statement | Prose]:
        parser = self._parser
        line_start: int | None = 0
        while (token := parser.token).kind != "end" or line_start is not None:
            if line_start is not None and (table := self._table(line_start)):
                yield from (Statement(name, value, False) for name, value in table)
                return
            if token.kind == "newline":
                line_start = parser.take().end
            elif token.kind == "end":
                return
            elif line_start is not None:
                self._indent, line_start = token.start - line_start, None
                if _PLAIN.match(self._text, token.start):
                    yield self._statement()
                    continue
                self._skip_marker()
                self._skip(CAPTION)
                if not (self._skip(_SEPARATOR_HINT) or self._skip_remark() or self._phrase()):
                    yield from self._prose()
            elif token.kind in _ENDS or (token.text in SMALL_WORDS and not self._definition()):
                parser.take()
            elif token.kind == "bulk" or not (self._skip_remark() or self._skip_words()):
                yield self._statement()

    def _table(self, line_start: int) -> Sequence[tuple[Name | None, Node]] | None:
        """It is asked of a comment too, which may be a row, or a spreadsheet's error in place of one."""
        if not self._count and (shape := table_shape(self._text, line_start)):
            from permscope.formats.tables.reader import read_table  # it would add to every start

            return read_table(self._source, shape)
        if error := SHEET_ERROR.match(self._text, line_start):
            refuse_sheet_error(self._source, Node(*error.span()))
        return None

    def _phrase(self) -> Call | None:
        token = self._parser.token
        is_free = token.kind == "name" and token.text not in self._defined
        return phrase_call(self._source, token.start) if is_free else None

    def _skip_remark(self) -> bool:
        match = PRINTED_REMARK.match(self._text, self._parser.token.start)
        if match:
            self._source.note("skipped", f"{quote(match[0])} is skipped.", match.start(), each_time=True)
            self._parser.move_to(match.end())
        return bool(match)

    def _skip_words(self) -> bool:
        """The words of a sentence that lead up to a generator, or that follow one."""
        if self._skip(LEAD_IN) or (self._count and self._skip(TAIL)):
            return True
        match = DESCRIPTION.match(self._text, self._parser.token.start)
        if not match or self._is_known(match[1]):
            return False
        self._source.note("description", f"{quote(match[0])} is taken as a description.", match.start())
        return self._skip(DESCRIPTION)

    def _skip(self, pattern: re.Pattern[str]) -> bool:
        if match := pattern.match(self._text, self._parser.token.start):
            self._parser.move_to(match.end())
        return bool(match)

    def _skip_marker(self) -> None:
        """`2)` might end a damaged cycle and `*` continue a product, so both must start at the top."""
        counter = _COUNTER.match(self._text, self._parser.token.start)
        if counter and self._is_next(counter[1]):
            self._numbered += 1
            self._skip(_COUNTER)
        elif (self._starred or not self._count) and self._skip(_STAR):
            self._starred = True
        else:
            self._skip(_MARKER)

    def _is_next(self, mark: str) -> bool:
        count = self._numbered
        if mark.isdigit():
            return int(mark) == count + 1
        is_next = mark.lower() in (chr(ord("a") + count), *_ROMAN[count : count + 1])
        return is_next and (count > 0 or not self._is_known(mark))

    def _prose(self) -> Iterator[Prose]:
        """The whole line, or else a label of several words before a colon."""
        if self._parser.token.kind == "bulk" or read_arrows(self._source, self._parser.token.start):
            return
        for pattern in (_LINE, _LABEL):
            match = pattern.match(self._text, self._parser.token.start)
            if (
                match
                and is_prose(match[0], self._is_known, not self._count)
                and not self._introduces_phrase()
            ):
                self._parser.move_to(match.end())
                yield Prose(match.start(), self._source.typed(*match.span()).strip())
                return

    def _introduces_phrase(self) -> bool:
        start = self._parser.token.start
        words = re.match(r"(?:Let +\w+ +be|Consider|Take) +", self._text[start : start + 100])
        return bool(words and phrase_call(self._source, start + words.end()))

    def _starts_another(self, token: Token, previous: Node) -> bool:
        """A definition may follow a bracket on the same line: `a = (1,2) b = (2,3)`."""
        after_bracket = self._text[previous.end - 1] in ")]}" and token.start > previous.end
        if TAIL.match(self._text, token.start):
            return True
        return token.text in SMALL_WORDS or (after_bracket and bool(self._definition()))

    def _definition(self) -> re.Match[str] | None:
        return _DEFINITION.match(self._text, self._parser.token.start)

    def _statement(self) -> Statement:
        parser, name = self._parser, None
        self._count += 1
        if match := self._definition():
            name = Name(*match.span(1), match[1])
            if name.text.endswith("'"):
                raise self._source.error(
                    "A prime means the inverse, so it cannot be in a name.", *match.span(1)
                )
            parser.move_to(match.end())
            parser.skip("newline")
            if parser.token.kind == "end" or self._definition():
                raise self._source.error("This name is not followed by a permutation.", *match.span())
        value = self._value(is_named=bool(name))
        self._check_end(value)
        if name:
            self._defined.add(name.text)
        return Statement(name, value, match[0].endswith(":=") if match else _is_gap_call(value))

    def _value(self, is_named: bool) -> Node:
        parser = self._parser
        if phrase := self._phrase() or read_arrows(self._source, parser.token.start):
            parser.move_to(phrase.end)
            return phrase
        self._skip(_PARENT)
        self._list_depth = 2 if parser.token.text in GROUP_FUNCTIONS else int(parser.token.kind in "<[{")
        value = parser.product()
        factors = list(value.factors) if isinstance(value, Product) else [value]
        for _ in self._continuations(value, is_named):
            parser.take()
            more = parser.product()
            if is_named and (rows := stacked(value, more)):
                message = (
                    "These rows are read as two-line notation. For a product of cycles, put * between them."
                )
                self._source.note("two-line", message, value.start)
                return rows
            if is_named:
                self._wraps.note_joined(more.start, self._indent, "continued")
            factors += more.factors if isinstance(more, Product) else [more]
            value = Product(value.start, more.end, factors, starred=False)
        return value

    def _check_item(self, item: Node, number: int, depth: int) -> None:
        check_listed(self._source, self._list_depth, item, number, depth)

    def _check_end(self, value: Node) -> None:
        parser = self._parser
        if parser.token.kind in ("=", ":=") and not TAIL.match(self._text, parser.token.start):
            message = "Only a name can stand before “=”. Give each generator its own line, or use commas."
            raise self._source.error(message, value.start, parser.token.end)
        if parser.token.kind not in _ENDS and not self._starts_another(parser.token, value):
            raise parser.unexpected()

    def _continuations(self, value: Node, is_named: bool) -> Iterator[object]:
        """Once for each further line of the value. Cycles indented under a definition belong to it."""
        parser = self._parser
        if not is_named:
            yield from range(self._wraps.lines_after(value) if parser.token.kind == "newline" else 0)
            return
        while parser.token.kind == "newline" and (indent := _INDENT.match(self._text, parser.token.end)):
            if len(indent[0]) <= self._indent or not self._text.startswith("(", indent.end()):
                return
            yield indent
