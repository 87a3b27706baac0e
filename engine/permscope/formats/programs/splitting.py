"""A program's statements, by its language's own rules, each with what the system printed for it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from permscope import progress
from permscope.errors import InputError
from permscope.formats.programs.changes import changed_in_place
from permscope.formats.programs.dialects import GAP, MAGMA, Dialect
from permscope.formats.programs.idioms import FILLER, imported, respelt
from permscope.notation.bulk import CLOSERS
from permscope.notation.lexer import COMMENT_ENDS, NAME
from permscope.notation.source import Source, with_plain_line_ends

_MOST_STATEMENTS = 100_000
_MODULES = {"sympy", "sage", "Oscar", "PermutationGroups", "libgap"}
_NUMBERS = r"(?:[0-9, ]{1,4096}+|\([0-9,\s]{0,4096}+\)){1,64}+"  # passed over in bulk
_SPACE = re.compile(r"\s*+")
_INFIX = r"(?:in|notin|mod|div|and|or|not|where|is|cat|meet|join|eq|ne|select|else|print|return|local)"
_OPEN_END = re.compile(rf"(?:[-+/^,=|&]|(?<!import )\*|\b{_INFIX})\Z")
_GOES_ON = re.compile(r"[*/^,|=]|:=|>(?!>)")
_WORD_GOES_ON = re.compile(rf"(?!print|return|local){_INFIX}\b")
_TARGETS = re.compile(
    rf"(?:(?:let|const|global) ++)?\(?(?P<first>{NAME}(?:\.\w++)?) *+(?:\.?<(?P<given>[\w, ]*+)>)?"
    rf"(?P<others> *+,(?:[ ,()]*+{NAME})*+[ ,)]*+|: *+(?:Perm|[Ll]ist)[\w\[\]]*+)?"
    r"\s*+(?P<sign>:=|=(?!=))\s*+"
)
_PRINTS = re.compile(r"[Pp]rint|Display|display|show")
_CYCLES = re.compile(r"\([0-9,\s()]*+")
_DATA = re.compile(r"[(\[{]|<(?![a-z]{2,} )|\w*(?:Group|Permutation)\(|p \[")
FAILURE = re.compile(r'(?:Syntax e|E)rror\b|ERROR:|Traceback \(|File "|>> |-{20}')
"""The answer to a statement that assigned nothing."""
_UNQUOTED = re.compile(r"^[ \t]*+(?:[^>\s]|>>>)", re.M)
_QUOTE = re.compile(r"^[ \t]*+(?:> )++(?=[^\s;])", re.M)
_SMILEY = re.compile(r"[^\W\d]++ [^=(\[{]*[^\w\s]\([^=(]*+")
_COMMENT_ENDS = COMMENT_ENDS | {"#=": "=#"}
_WRAPPED = 60  # a printed line that is shorter has not been wrapped


@dataclass(eq=False)
class StatementSpan:
    """`value` is the offset after `:=`, and `printed` the span of the answer."""

    start: int
    end: int
    ending: str  # its semicolons
    is_block: bool
    value: int = 0
    targets: tuple[str, ...] = ()
    given: tuple[str, ...] = ()  # the generators' names in `F<a,b> := …`
    sign: str = ""
    is_prompted: bool = False
    printed: tuple[int, int] | None = None


class ProgramSplitter:
    """`text` has no prompts or comments, and `code` no insides of strings either. Offsets are kept.

    In `code`, a string of cycles has single quotation marks, and any other has double ones.
    """

    def __init__(self, source: Source, dialect: Dialect, has_prompts: bool) -> None:
        self._source, self.dialect = source, dialect
        self._prompted: set[int] = set()
        self.fault: InputError | None = None
        """A statement that never ends may hide others."""
        text = with_plain_line_ends(source.text)
        if dialect is not MAGMA and not _UNQUOTED.search(text):
            text = re.sub(r"(?m)^([ \t]*+)>", r"\1 ", text)
        elif not has_prompts and "> " in text:
            text = _QUOTE.sub(lambda match: " " * len(match[0]), text)
        text, starts = self._without_prompts(text) if has_prompts else (text, [])
        self.imports = imported(text) if "import " in text else {}
        self._exchanges = list(pairwise([0, *starts, len(text)]))
        modules = _MODULES.union(list(self.imports)[:100])
        texts = [respelt(self._masked(text[a:b], "comment"), modules) for a, b in self._exchanges]
        self._filled = "".join(texts)
        self.text = self._filled.replace(FILLER, " ")
        self.code = "".join(self._masked(part, "string") for part in texts).replace(FILLER, " ")
        self._tokens = re.compile(
            rf"{_NUMBERS}|(?P<open>[(\[{{])|(?P<close>[)\]}}])|(?P<end>;++)|(?P<line>\n\s*+)"
            rf"|(?<![\w.])(?:(?P<unblock>{dialect.closer or '(?!)'})|(?P<block>{dialect.opener}))\b|\w++"
        )

    def _without_prompts(self, text: str) -> tuple[str, list[int]]:
        """Also where each exchange starts. Magma has one prompt, so its exchanges start after output."""
        starts, last_line = [], -1

        def blank(match: re.Match[str]) -> str:
            nonlocal last_line
            progress.current().check()
            if match["first"] or self.dialect is not GAP:  # where > may quote a message
                self._prompted.add(match.start())
            if match["first"]:
                if self.dialect is not MAGMA or text[last_line : match.start()].strip().count("\n"):
                    starts.append(match.start())
                last_line = match.start()
            return " " * len(match[0])

        pattern = rf"^[ \t]*+(?:(?P<first>{self.dialect.prompt})|{self.dialect.more})"
        return re.sub(pattern, blank, text, flags=re.M), starts

    def _masked(self, text: str, what: str) -> str:
        def mask(match: re.Match[str]) -> str:
            progress.current().check()
            if match.lastgroup != what:
                return match[0]
            if (closer := _COMMENT_ENDS.get(match[0][:2])) and not match[0].endswith(closer, 2):
                return "(".ljust(len(match[0]))  # so that it is found never to end
            if what == "string":
                mark = "'" if match[0].startswith("(", 1) else '"'
                return mark.ljust(len(match[0]) - 1) + mark
            return "\n".join(" " * len(line) for line in match[0].split("\n"))

        pattern = f"(?P<comment>{self.dialect.comment})|(?P<string>{self.dialect.string})|{_NUMBERS}"
        return re.sub(pattern, mask, text, flags=re.M)

    def statements(self) -> list[StatementSpan]:
        found: list[StatementSpan] = []
        for start, stop in self._exchanges:
            last = None
            for statement, unclosed in self._pieces(start, stop):
                if last and start in self._prompted and self._is_answer(statement, last, unclosed):
                    last.printed = (last.printed or (statement.start,))[0], statement.end
                    continue
                is_last = stop == len(self.code)
                if unclosed is not None and is_last and not _SMILEY.fullmatch(self.code, statement.start):
                    self.fault = self._never_ends(unclosed)
                found.append(last := statement)
                if len(found) > _MOST_STATEMENTS:
                    message = f"There are more statements than the limit of {_MOST_STATEMENTS:,}."
                    raise self._source.error(message, statement.start, statement.end)
        return found

    def _never_ends(self, start: int) -> InputError:
        text = self._source.text
        if closer := _COMMENT_ENDS.get(text[start : start + 2]) or CLOSERS.get(text[start]):
            fault = f"{'comment' if closer[1:] else 'bracket'} is never closed: “{closer}” is missing"
        else:
            fault = "block never ends"
        return self._source.error(f"Read as {self.dialect.name}, this {fault}.", start, start + 1)

    def _is_answer(self, piece: StatementSpan, last: StatementSpan, unclosed: int | None) -> bool:
        """All up to the next prompt is, but for what follows a silent statement, or was clearly typed."""
        dialect, code = self.dialect, self.code
        if piece.is_prompted or not (last.printed or "\n" in code[last.end : piece.start]):
            return False
        if FAILURE.match(self.text, (last.printed or (piece.start,))[0]):
            return piece.sign != ":=" or bool(last.printed and not piece.ending)
        if not last.printed and dialect.answer:
            return bool(re.search(dialect.answer, self._source.text[last.end : piece.start]))
        is_data = _DATA.match(code, piece.value)
        if piece.targets:
            is_typed = is_data or piece.sign == ":=" or not dialect.needs_semicolon
            return not is_typed or last.is_block or bool(_PRINTS.match(code, last.start))
        is_silent = last.targets and last.ending != dialect.echoing and not last.printed
        if is_silent or changed_in_place(code[piece.start : piece.end][:1000], dialect):
            return False
        if not (is_data and last.targets and _CYCLES.fullmatch(code, last.value, last.end)):
            return True
        return self._column(last.printed[1]) >= _WRAPPED if last.printed else unclosed is None

    def _column(self, offset: int) -> int:
        return offset - self.code.rfind("\n", 0, offset) - 1

    def _pieces(self, start: int, stop: int) -> Iterator[tuple[StatementSpan, int | None]]:
        """Each with what it leaves open. Lines that never reach a semicolon are statements of their own."""
        code, dialect = self.code, self.dialect
        starts, blocks, is_block = [self._after_space(start, stop)], 0, False
        openers: list[int] = []
        for token in self._tokens.finditer(code, start, stop):
            progress.current().check()
            kind = token.lastgroup
            if kind == "line" and blocks and not (dialect.closer or openers):
                blocks = self._column(token.end()) > self._column(starts[-1])
            if kind == "open":
                openers.append(token.start())
            elif kind == "close":
                del openers[-1:]
            elif openers or not kind or token.start() < starts[-1]:
                pass
            elif kind == "block":
                begins = token.start() == starts[-1] or token[0] in ("function", "procedure", "begin", "do")
                blocks += begins or bool(blocks and dialect.closer)
                is_block |= begins
            elif blocks:
                blocks -= kind == "unblock"
            elif kind == "end":
                yield from self._piece(starts[0], token.start(), token[0], is_block)
                starts, is_block = [self._after_space(token.end(), stop)], False
            elif kind == "line" and self._may_end(starts[-1], token):
                starts.append(token.end())
                if not dialect.needs_semicolon or code[token.end() : token.end() + 1] not in "([":
                    for first, end in pairwise(starts):
                        yield from self._piece(first, end, "", is_block)
                    starts, is_block = starts[-1:], False
        for first, end in pairwise(starts):
            yield from self._piece(first, end, "", is_block)
        unclosed = openers[-1] if openers else starts[-1] if blocks and dialect.closer else None
        yield from self._piece(starts[-1], stop, "", is_block, unclosed)

    def _after_space(self, start: int, stop: int) -> int:
        match = _SPACE.match(self.code, start, stop)
        return match.end() if match else start

    def _may_end(self, start: int, line: re.Match[str]) -> bool:
        code, following = self.code, line.end()
        before = code[max(start, line.start() - 200) : line.start()].rstrip()
        targets = _TARGETS.match(code, following)
        if targets and (targets["sign"] == ":=" or not before.endswith((",", "|", "*"))):
            return True
        is_wrapped = code.startswith("(", following) and self._column(following) > self._column(start)
        if is_wrapped or (self.dialect.needs_semicolon and _WORD_GOES_ON.match(code, following)):
            return False
        return not (_OPEN_END.search(before[-12:]) or _GOES_ON.match(code, following))

    def _piece(
        self, start: int, end: int, ending: str, is_block: bool, unclosed: int | None = None
    ) -> Iterator[tuple[StatementSpan, int | None]]:
        if (end := start + len(self.code[start:end].rstrip())) == start:
            return
        is_prompted = start - self._column(start) in self._prompted
        statement = StatementSpan(start, end, ending, is_block, start, is_prompted=is_prompted)
        if match := _TARGETS.match(self.code, start, end):
            statement.value, statement.sign = match.end(), match["sign"]
            statement.targets = match["first"], *re.findall(NAME, (match["others"] or "").partition(":")[0])
            statement.given = tuple(re.findall(NAME, match["given"] or ""))
        while self._filled.endswith(FILLER, 0, statement.start):
            statement.start -= 1
        yield statement, unclosed
