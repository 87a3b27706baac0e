"""A program as steps, each linked to the earlier ones that set its variables."""

import re
from dataclasses import dataclass, field

from permscope import progress
from permscope.formats.families import is_group
from permscope.formats.programs.changes import assigned, changed_in_place, reordered
from permscope.formats.programs.kinds import CALL, LINEAR, METHOD_QUESTION, QUESTION, Kind, kind_of
from permscope.formats.programs.splitting import FAILURE, ProgramSplitter, StatementSpan
from permscope.formats.sentences import is_prose
from permscope.notation.labels import balanced_end
from permscope.notation.lexer import NAME
from permscope.notation.names import Names

OF_WORDS = (Kind.FREE, Kind.PRESENTED, Kind.WORDS)
PRINTED_GROUP = re.compile(r"(?![\[<])[^\n]*?(?:[Gg]roup|Sym\(|Alt\()")

_NAME = re.compile(rf"[0-9, ()]{{1,4096}}+|(?<!\.)({NAME}(?:\.[^\W\d]\w*+)?)|\w++")
_FUNCTION = re.compile(r"(?:def|function|procedure)\b(?: ++(\w++))?")
_LAST = re.compile(r"\blast\b")  # GAP's name for the value before
_SHOWN = re.compile(r"(?:(?:[Pp]rint|Display|View)\b\s*+\(?)?\s*+(\w++)(?:\.gens)?\s*+\)?")
_GENERATED = re.compile(r"\b(?:Group|PermutationGroup|sub)\s*+[(\[<]")
_OPENER = re.compile(r"[(\[<]|(?=\))")
_SETS_ITEM = re.compile(r"\]\s*+:?=(?!=)|\+=")
_BY_PLACE = re.compile(r"\w\[ *+[0-9]|\w\.[0-9]|\w, *+\w++ *+:?=")
_SYMPY_PRINT = "PermutationGroup([\n"
_GROUPS = (Kind.GROUP, Kind.PRESENTED)
_NO_DATA = (Kind.UNKNOWN, Kind.OTHER, Kind.WORDS)
_FIXED = (Kind.ELEMENT, Kind.GROUP, Kind.FREE, Kind.PRESENTED)


@dataclass(eq=False)
class ProgramStep:
    """`code` is the value's, and `uses` has the step that last set each name in it."""

    statement: StatementSpan
    code: str
    uses: dict[str, "ProgramStep"]
    value_end: int
    kind: Kind = Kind.UNKNOWN
    changes: set[str] = field(default_factory=set)  # the names that it makes unknown
    effects: set[str] | None = None  # for a function, those that a call does
    aliases: set[str] = field(default_factory=set)  # after `b := a`, both are one list
    is_linear: bool = False
    is_shown: bool = False  # a later statement printed it, or its generators
    is_asked: bool = False  # the value only stands in a question, as in Size(Group(a, b))

    @property
    def targets(self) -> tuple[str, ...]:
        return self.statement.targets


def _is_title(step: ProgramStep) -> bool:
    """Words, or a group's name alone."""
    statement = step.statement
    if statement.targets or statement.is_prompted or statement.ending or statement.is_block:
        return False
    is_name = is_group(step.code) or re.match(r"P?[SG]?L\w?\([0-9, ]++\)", step.code)
    is_import = step.code.startswith(("from ", "import ", "using "))
    return bool(is_name) or (not is_import and is_prose(step.code, lambda word: False, is_at_top=True))


def _end_of_group(code: str, start: int) -> int | None:
    """After its first bracket. One that has none, as `F/rels`, ends with the bracket round it."""
    if not (opener := _OPENER.search(code, start)):
        return None
    if opener[0] == "<":
        return code.rfind(">") + 1
    return balanced_end(code, opener.start()) if opener[0] else opener.start()


class Steps(list[ProgramStep]):
    """`last` has the step that last sets each name."""

    def __init__(self, splitter: ProgramSplitter) -> None:
        self._splitter, self._dialect = splitter, splitter.dialect
        self.last: dict[str, ProgramStep] = {}
        self._names = Names()
        self._has_free_group = False
        for statement in (statements := splitter.statements()):
            progress.current().check()
            if self._is_comparison(statement):
                statement.targets, statement.sign, statement.value = (), "", statement.start
            code = splitter.code[statement.value : statement.end]
            if self and not self[-1].targets and "last" in code and _LAST.search(code):
                self[-1].statement.targets, self.last["last"] = ("last",), self[-1]
            step = ProgramStep(statement, code, self._uses(code), statement.end)
            if statement is statements[0] and len(statements) > 1 and _is_title(step):
                step.kind = Kind.TITLE
            else:
                self._classify(step)
            if not self._takes_as_answer(step):
                self._add(step)

    def _is_comparison(self, statement: StatementSpan) -> bool:
        """Where := assigns, = does so only as a slip: to a new name, with no true or false after it."""
        if statement.sign != "=" or not self._dialect.needs_semicolon:
            return False
        is_answered = statement.printed and self._splitter.text.startswith(
            ("true", "false"), statement.printed[0]
        )
        return bool(is_answered) or statement.targets[0] in self.last or self._has_free_group

    def _uses(self, code: str) -> dict[str, ProgramStep]:
        """Names may run together, as in `(ab)^5`."""
        words = {part for word in _NAME.findall(code) for part in (word, word.partition(".")[0])}
        for word in [word for word in words if 0 < len(word) < 100 and word not in self.last]:
            words.update(name for spelling in self._names.spellings(word) for name, _ in spelling)
        return {word: self.last[word] for word in words if word in self.last}

    def _bound(self, name: str) -> Kind | None:
        if (step := self.last.get(name)) is None:
            return None
        if name in step.changes:
            return Kind.UNKNOWN
        is_whole = step.targets[:1] == (name,) and not (step.kind is Kind.LIST and step.targets[1:])
        return step.kind if is_whole else Kind.WORDS if step.kind in OF_WORDS else Kind.ELEMENT

    def _kind(self, code: str) -> Kind:
        if (call := CALL.match(code)) and call[1] in self._splitter.imports:
            code = self._splitter.imports[call[1]] + code[call.end(1) :]
        return kind_of(code, self._bound)

    def _classify(self, step: ProgramStep) -> None:
        statement = step.statement
        if statement.printed and FAILURE.match(self._splitter.text, statement.printed[0]):
            step.kind, statement.targets, statement.given = Kind.OTHER, (), ()
        elif function := _FUNCTION.match(step.code):
            statement.targets += tuple(filter(None, function.groups()))
            step.kind, step.effects = Kind.OTHER, self._changes(step)
        elif not statement.is_block:
            is_heading = is_group(step.code) and not (statement.ending or statement.is_prompted)
            is_idle = not step.targets and (step.code in step.uses or is_heading)
            step.kind = Kind.OTHER if is_idle else self._kind(step.code)
            self._find_group(step)
        if step.kind not in (*OF_WORDS, Kind.UNKNOWN) and any(s.kind in OF_WORDS for s in step.uses.values()):
            step.kind = Kind.WORDS
        is_data = step.kind in (Kind.ELEMENT, Kind.LIST, Kind.GROUP)
        if LINEAR.match(step.code) or (is_data and any(other.is_linear for other in step.uses.values())):
            step.kind, step.is_linear = Kind.UNKNOWN, True
        if step.effects is None and (step.uses or step.kind in _NO_DATA):
            step.changes |= self._changes(step)

    def _find_group(self, step: ProgramStep) -> None:
        """Narrows a question to the group that it is about. Anything else after a group makes another."""
        statement, code = step.statement, step.code
        question = QUESTION.match(code)
        start = question.end() if question else 0
        printed = self._splitter.text[slice(*statement.printed or (0, 0))]
        may_ask = not step.targets and step.kind in _NO_DATA and not PRINTED_GROUP.match(printed[:1000])
        if may_ask and self._kind(code[start:]) not in _GROUPS and (nested := _GENERATED.search(code)):
            start = nested.start()
        kind = self._kind(code[start:])
        if kind not in (_GROUPS if start else (Kind.GROUP,)):
            return
        end = _end_of_group(code, start)
        rest = code[end:].strip() if end else ""
        is_used = rest.startswith((".", "//")) and not step.targets and _GENERATED.match(code, start)
        if (
            METHOD_QUESTION.match(rest)
            or (start and rest[:1] in ",)]")
            or (is_used and not printed[:1].isalpha())
        ):
            step.kind, step.is_asked = kind, True
            step.changes, statement.targets = set(step.targets), ()
        elif rest != "[1]":
            step.kind = Kind.UNKNOWN if rest[:1] in (".", "=", "/", "^", "*") and not start else step.kind
            return
        statement.value, step.value_end = statement.value + start, statement.value + (end or len(code))

    def _changes(self, step: ProgramStep) -> set[str]:
        """A function that changes any list may change the lists that it is given."""
        called = [other for other in step.uses.values() if other.effects is not None]
        lists = changed_in_place(step.code, self._dialect)
        if any(
            changed_in_place(other.code, self._dialect) or _SETS_ITEM.search(other.code) for other in called
        ):
            lists.update(name for name, other in step.uses.items() if other.effects is None)
        if (shuffled := reordered(step.code)) and _BY_PLACE.search(self._splitter.code):
            lists |= shuffled
        lists = {name for name in lists if self._bound(name) not in _FIXED}
        names = lists.union(*(other.effects or () for other in called))
        names |= assigned(step.code, self._dialect) if step.kind in _NO_DATA else set()
        return names.union(*(self.last[name].aliases for name in lists if name in self.last))

    def _takes_as_answer(self, step: ProgramStep) -> bool:
        """With no prompts, bare data on the line after a command is what it printed."""
        statement, needs_semicolon = step.statement, self._dialect.needs_semicolon
        if not self or statement.is_prompted or statement.targets or statement.ending:
            return False
        last = self[-1]
        is_command = last.kind in _NO_DATA and last.code.endswith(")") and bool(CALL.search(last.code))
        if needs_semicolon:
            prints = last.statement.ending == ";"
            is_echo = step.kind is Kind.GROUP and (is_command or last.kind is Kind.GROUP)
            is_answer = prints and (is_echo or (is_command and step.code[0] in "(["))
        else:
            is_answer = is_command and not last.targets and step.code.startswith(("(", "[", _SYMPY_PRINT))
        if is_answer:
            last.statement.printed = (last.statement.printed or (statement.start,))[0], statement.end
        return is_answer

    def _add(self, step: ProgramStep) -> None:
        """What is printed for a bare `G` or its generators is the answer to the command that made G."""
        statement = step.statement
        shown = _SHOWN.fullmatch(step.code) if statement.printed and not step.targets else None
        if shown and (maker := step.uses.get(shown[1])) and maker.kind is Kind.UNKNOWN:
            maker.statement.printed, maker.is_shown = statement.printed, True
            statement.printed = None
        self.append(step)
        self._has_free_group |= step.kind is Kind.FREE
        step.aliases = step.uses[step.code].aliases if step.code in step.uses else set()
        step.aliases.update(step.targets[:1])
        for name in (*step.changes, *step.targets, *statement.given):
            if name not in self.last:
                self._names.add(name)
            self.last[name] = step
