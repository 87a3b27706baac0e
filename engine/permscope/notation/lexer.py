"""Tokens. The parser and the highlighter share the one table of patterns."""

import re
from typing import NamedTuple

from permscope.notation import bulk
from permscope.notation.source import Source
from permscope.notation.tree import Node
from permscope.notation.two_line import slashed

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWER = str.maketrans(_RAISED + "⁻⁺", "0123456789-+", "^*{}() \t")
_LETTER = rf"[^\W\d{_RAISED}]"
_SIGNED = r"[ \t]*+[-+]?[ \t]*+[0-9]++"

NAME = rf"(?:∞|[0-9]*+{_LETTER}(?:(?<=_)\{{\w++\}}|{_LETTER}++|[0-9\u0300-\u036f]++)*+)"

_PATTERNS = {
    "newline": r"(?:\r\n?|\n)(?:[ \t]*+(?:\r\n?|\n)){0,4096}+",
    "comment": r"(?<=> )#\w++;\s*+[0-9]++(?![^\r\n])"  # Magma's order of a group, with the answer
    r"|(?:#|//|%|```|(?<!\w)--(?![^ \t]))[^\r\n]*+|/\*(?s:.*?)(?:\*/|\Z)|\(\*(?s:.*?)(?:\*\)|\Z)",
    "prompt": r"(?<![^\r\n]) *+(?:gap>|sage:|>>>|\.\.\.\.?:|\.\.\.(?=  | [])A-Z])|ghci>"
    r"|(?:In ?|Out)\[[0-9]+\](?://\w+)?(?::=|=|:))|(?<![^\r\n])>(?=[ \t]++\S)",
    # Magma's S!(1,2), and Python's size=9, say only where the points lie.
    "aside": r"[A-Za-z]\w{0,30}+(?:\([0-9]++\))? ?!(?= ?[(\[])|(?<=\()gens ?="
    r"|,\s*+(?:size|check|domain|canonicalize|dups) ?= ?(?:\w*+\([^()]*+\)|\w++|\[[^][]*+\])(?=\s*+[,)])",
    "space": r"[ \t`]++",
    "name": NAME,
    "decimal": r"[0-9]++\.[0-9]++",
    "number": r"[0-9]++",
    "power": rf"(?:\^|\*\*)[ \t]*+(?:{_SIGNED}|\{{{_SIGNED}[ \t]*+\}}|\((?:-[0-9]++|[0-9])\))"
    rf"|[⁻⁺]?[{_RAISED}]++",
    "quoted": r"""(?<![\w)\]}'])'[^'\r\n]*+'|"[^"\r\n]*+\"""",
    "symbol": r":=|[-()\[\]{}<>,;|*/~^'=:]|(?<![\t.])(?<!\. )\.(?!\S)",
    "unknown": r"(?s:.)",
}
TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()))
_UNREAD = re.compile(f"{_PATTERNS['comment']}|{_PATTERNS['prompt']}")
COMMENT_ENDS = {"/*": "*/", "(*": "*)"}
_SKIPPED = {"space", "comment", "prompt", "aside"}


class Token(NamedTuple):
    """`kind` is a pattern's name, the symbol itself, "end", or "bulk" for a ready-made `node`."""

    kind: str
    start: int
    end: int
    text: str = ""
    node: Node | None = None


def token_at(source: Source, start: int, stop: int) -> Token:
    """The first token from `start` on that is not a space, a comment or a prompt."""
    while match := TOKEN.match(source.text, start, stop):
        kind, text = match.lastgroup or "", match[0]
        if (closer := COMMENT_ENDS.get(text[:2])) and not text.endswith(closer, 2):
            raise source.error(f"This comment is never closed: “{closer}” is missing.", start, start + 2)
        if kind in _SKIPPED:
            start = match.end()
        elif kind == "number" and (rows := slashed(source, start, stop)):
            return Token("bulk", start, rows.end, text, rows)
        elif kind != "symbol":
            return Token(kind, start, match.end(), text)
        elif node := _bulk(source, start, stop, text):
            return Token("bulk", start, node.end, text, node)
        else:
            return Token(text, start, match.end(), text)
    return Token("end", stop, stop)


def _bulk(source: Source, start: int, stop: int, symbol: str) -> Node | None:
    if symbol == "(":
        bulk.check_size(source, start, stop)
        return bulk.read_cycles(source, start, stop) or bulk.read_dotted(source, start, stop)
    if symbol not in "[{":
        return None
    return bulk.read_row(source, start, stop, symbol) or bulk.read_range(source, start, stop)


def without_comments(text: str) -> str:
    """Comments and prompts become spaces, so that every character keeps its offset."""
    return _UNREAD.sub(lambda match: " " * len(match[0]), text)


def exponent_digits(power: str) -> str:
    """The signed digits of a "power" token."""
    return power.translate(_LOWER).lstrip("+")
