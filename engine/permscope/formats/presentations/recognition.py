"""Where a presentation in a book's notation starts, from a quick look at the beginning of the text."""

import re
from typing import NamedTuple

from permscope.formats.sentences import is_prose
from permscope.notation.lexer import NAME, without_comments

GENERATORS_WORD = r"(?i:generators|gens)"
RELATORS_WORDS = ("relators", "relations", "rels")

BEGINNING = 2**17
_MOST_TITLES = 20
_LINE = re.compile(r"\S[^\r\n]*+")
_TITLE = re.compile(r"(?:[^\W\d]|[0-9]++[.-]|\([0-9, ]++\)[ -]\w{4})(?:[^=<>|^*[\]{}→↦;]|_\{\w++\})*+")
_NAMES = rf"\s*+(?:{NAME}[\s,'…]*+(?:\.\.\.[\s,]*+)?)*+"
_LEAD = r"(?:[^<>{}|^*;=\r\n]|_\{[\w,]{1,20}+\}|=(?! *+[(\[0-9])){0,200}?"
_NAMED = r"(?:[\w {}]{1,100}+(?::=|=|≅) *+)?"
_CERTAIN = re.compile(rf"{_LEAD}(?P<start><){_NAMES}[|:]")
_LISTED = re.compile(rf"(?P<start>){NAME}(?:\s*+,\s*+{NAME})++\s*+\|(?![^\r\n]*\|)")
_LABELLED = re.compile(
    rf"{GENERATORS_WORD} *+[:=]?(?P<start>)\s*+(?:(?!(?i:{'|'.join(RELATORS_WORDS)})\b){NAME}[\s,;]*+)*+"
    rf"(?i:{'|'.join(RELATORS_WORDS)})\b"
)
MAGMA_PRINT = re.compile(
    r"Finitely presented group (?:(\S++) )?on ([0-9]{1,9}) generators?\s++(?P<start>)Relations\b"
)
_LIKELY = re.compile(
    rf"{_NAMED}(?:gr?p *+)?(?P<start>)(?P<opener>[<{{(\[]?)(?P<names>{_NAMES})(?P<bar>[|:;])(?!=)"
)
_BARLESS = re.compile(rf"{_NAMED}(?P<start>)[<{{]")
_GROUP_NAME = re.compile(r"[A-Z][A-Za-z]*+_?\{?[0-9₀-₉]++\}? ?x?")
_ALIEN = re.compile(r"(?:sub|quo|ncl|PermutationGroup) *+$")
_OPERATOR = re.compile(r"[=^*'[⁰¹²³⁴-⁹]")
_NUMERIC = re.compile(r"[(\[{]\s*+[0-9]++[\s,]++[0-9]|\(\s*+[0-9]*+\s*+\)\s*+(?:[(,;>]|$)|[→↦]|->")


class Head(NamedTuple):
    """The spans of the lines above, where the presentation's line starts, and where it does itself."""

    titles: list[tuple[int, int]]
    line: int
    start: int
    is_labelled: bool = False


def find_head(text: str, is_expected: bool = False) -> Head | None:
    """Only titles may stand above. If a presentation `is_expected`, no other reading competes."""
    text = without_comments(text[:BEGINNING])
    titles: list[tuple[int, int]] = []
    under_prose = True
    for line in _LINE.finditer(text):
        if match := _head_at(text, line.start(), under_prose, is_expected):
            return Head(titles, line.start(), match.start("start"), match.re is _LABELLED)
        if len(titles) == _MOST_TITLES or len(line[0]) > 500 or not _TITLE.fullmatch(line[0]):
            return None
        titles.append((line.start(), line.start() + len(line[0].rstrip())))
        under_prose &= is_prose(line[0], lambda word: False, is_at_top=True)
    return None


def _head_at(text: str, start: int, under_prose: bool, is_expected: bool) -> re.Match[str] | None:
    if match := MAGMA_PRINT.match(text, start):
        return match
    if match := _CERTAIN.match(text, start):
        return None if _ALIEN.search(text[start : match.start("start")]) else match
    if match := _LABELLED.match(text, start) or _LISTED.match(text, start):
        return match if under_prose or is_expected else None
    match = _LIKELY.match(text, start)
    if match and not match["opener"] and re.search(r"[\r\n]\s*+\S|\w +\w", match["names"].strip()):
        match = None  # a title, and not a list of generators
    if match and is_expected and (match["opener"] or match["bar"] == "|"):
        return match
    if match and (under_prose or is_expected) and _has_relators(match):
        return match
    return _BARLESS.match(text, start) if is_expected else None


def _is_semidirect_product(head: re.Match[str], body: str) -> bool:
    """Such as `C7:C3^2` or `C7x|C3`, where the name before the sign is not used after it."""
    name = head["names"].strip()
    return not head["opener"] and bool(_GROUP_NAME.fullmatch(name)) and not body.lstrip().startswith(name)


def _has_relators(head: re.Match[str]) -> bool:
    """Tells `a; a^2` from `a: (1,2)`, `{a: b, b: a}`, `<a; b>` above definitions, and a table."""
    body = head.string[head.end() :]
    if _NUMERIC.search(body) or "|" in body or _is_semidirect_product(head, body):
        return False
    if head["opener"] == "<":
        return bool(head["names"].strip()) and not re.search("[=:]", body.partition(">")[2])
    if head["opener"] in ("(", "[") and head["bar"] != "|":
        return False
    letters = set(re.findall(r"[^\W\d_⁰¹²³⁴-⁹]", body))
    if not letters <= {*head["names"], *head["names"].upper(), "e"}:
        return head["opener"] == "{" and head["bar"] == "|" and not re.search(r"\}\s*+\w++ *+[=:]", body)
    if head["bar"] == "|":
        return bool(letters) or not re.search("[0-9]", body)
    return bool(letters and _OPERATOR.search(body))
