"""Which statement makes the final group, and which others it depends on. The rest are skipped."""

import re
from collections.abc import Callable, Collection, Iterable

from permscope import progress
from permscope.errors import InputError
from permscope.formats.programs.dialects import Dialect
from permscope.formats.programs.functions import MAKERS
from permscope.formats.programs.kinds import CALL, Kind
from permscope.formats.programs.splitting import ProgramSplitter
from permscope.formats.programs.steps import PRINTED_GROUP, ProgramStep, Steps
from permscope.notation.bulk import CLOSERS
from permscope.notation.source import Edit, Source, edited, quote

NOT_RUN = "Commands are never run here."

_GENERATORS = re.compile(r"(?i:.*gen.*)|gs|G|H")
_DATA_AND_PERMUTATIONS = {  # by whether the language writes cycles as they are, like GAP
    True: (r"\[[][0-9.,\s]*+", r"\("),
    False: (r"[][(){}0-9.,\s]++", r"[^\W\d] *+[(\[]"),
}
_FAMILY = re.compile(r"\s*+(?:[Ss]ym|[Aa]lt)")
_COERCED = r"\b(?:{0} ?[!(]|c?perm\( *+{0}\b)"
_ASKS_FOR_GENERATORS = re.compile(r"[Gg]en(?:s\b|erat)|Elements|[Ll]ist\(")
_OF_WORDS = re.compile(
    r"FreeGroup|\w?free_group|F?[Pp]?Group|FactorGroupFpGroupByRels|quo|quotient|ParseRelators|rec"
    r"|[Cc]omm|Inverse|inv|[Oo]ne|Id|Identity"
)
_COMMAND = re.compile(r"\b([^\W\d]\w\w++)[(<]|\b[A-Z]\(\[|->|\b(?:for|where|if)\b")
_STRAY = re.compile(r"cannot stand here|After \^|A minus sign|is not a (?:point|permutation|word)|one number")


def _is_balanced(code: str) -> bool:
    return all(code.count(opener) == code.count(closer) for opener, closer in CLOSERS.items())


def _holds_generators(step: ProgramStep) -> bool:
    return bool(_GENERATORS.fullmatch("".join(step.targets)))


class Program:
    """The source's text loses its prompts and comments, and the line ends within each statement."""

    def __init__(self, source: Source, dialect: Dialect, has_prompts: bool) -> None:
        self.source, self.dialect, self.has_prompts = source, dialect, has_prompts
        splitter = ProgramSplitter(source, dialect, has_prompts)
        self.steps, self.imports = Steps(splitter), splitter.imports
        self._text = splitter.text
        source.text = self._flattened(self._text, self.steps)
        self.fault = splitter.fault
        self._explanations: set[InputError] = set()
        self.title: str | None = None
        self._set_data_aside()
        self._group = self._last_group()

    def _flattened(self, text: str, steps: Iterable[ProgramStep]) -> str:
        spans = ((step.statement.start, step.statement.end) for step in steps)
        return edited(text, (Edit(a, b, self._text[a:b].replace("\n", " ")) for a, b in spans))

    @property
    def may_be_list(self) -> bool:
        """A person's list can borrow a language's marks, but has no prompts, imports or loops."""
        return not (self.has_prompts or self.imports or any(step.statement.is_block for step in self.steps))

    @property
    def is_well_formed(self) -> bool:
        """Whether all of it is assignments and calls in the language's own form."""
        endings, sign = ((";", ";;"), ":=") if self.dialect.needs_semicolon else (("", ";"), "=")
        return all(
            step.statement.ending in endings
            and (step.statement.sign == sign or CALL.match(step.code))
            and not step.code.startswith("<")
            for step in self.steps
        )

    def with_statements_whole(self, text: str) -> str:
        """Even in a list, an assignment runs to its semicolon."""
        return self._flattened(
            text, (s for s in self.steps if s.statement.ending and s.statement.sign == ":=")
        )

    def of_kind(self, *kinds: Kind) -> list[ProgramStep]:
        return [step for step in self.steps if step.kind in kinds and not step.is_asked]

    def _set_data_aside(self) -> None:
        """Among commands and real permutations, a bare list of numbers or a tuple is other data."""
        if self.may_be_list and not self.of_kind(Kind.OTHER, Kind.UNKNOWN):
            return
        bare, real = _DATA_AND_PERMUTATIONS[self.dialect.needs_semicolon]
        named = [step for step in self.of_kind(Kind.ELEMENT, Kind.LIST) if step.targets]
        data = [step for step in named if re.fullmatch(bare, step.code) and not _holds_generators(step)]
        if any(re.search(real, step.code) for step in named) or any(step.is_asked for step in self.steps):
            for step in data:
                step.kind = Kind.OTHER

    def _last_group(self) -> ProgramStep | None:
        """As it is written out, or else as it is printed. None leaves the single permutations."""
        if written := self.of_kind(Kind.PRESENTED) or self._permutation_groups():
            return written[-1]
        asked = [step for step in self.steps if step.is_asked]
        printed = [step for step in self.steps if self._prints_group(step)]
        lists = [step for step in self.of_kind(Kind.LIST) if len(step.targets) < 2]
        if from_library := self._from_library(printed, lists):
            return from_library[-1]
        if lists := [step for step in lists if step.targets or not step.statement.is_prompted] or lists:
            return lists[-1]
        if self.of_kind(Kind.ELEMENT):
            return next((step for step in reversed(asked) if step.uses), None)
        return next(iter(asked[-1:] or self.of_kind(Kind.FREE)[-1:] or printed), None)

    def _from_library(self, printed: list[ProgramStep], lists: list[ProgramStep]) -> list[ProgramStep]:
        """The printed groups that have a name, come from no other, and have no generators written above."""
        written = self.of_kind(Kind.ELEMENT) + [step for step in lists if _holds_generators(step)]
        first = min((step.statement.start for step in written), default=len(self._text))
        named = [step for step in printed if step.targets and step.statement.start < first]
        others = set(named)
        return [step for step in named if others.isdisjoint(step.uses.values())]

    def _permutation_groups(self) -> list[ProgramStep]:
        """A named group gives way to a later list of generators, and a symmetric one to its own elements."""
        groups = self.of_kind(Kind.GROUP)
        if not (groups and groups[-1].targets and _FAMILY.match(groups[-1].code)):
            return groups
        name, later = groups[-1].targets[0], self.steps[self.steps.index(groups[-1]) :]
        if listed := [step for step in later if step.kind is Kind.LIST and _holds_generators(step)]:
            return listed
        coerced = re.compile(_COERCED.format(re.escape(name)))
        has_elements = any(step.kind is Kind.ELEMENT and coerced.search(step.code) for step in later)
        is_used = any(step.kind in (Kind.OTHER, Kind.UNKNOWN) and name in step.uses for step in later)
        if len(groups) > 1 or is_used or not has_elements or "ym" not in groups[0].code:
            return groups
        message = f"{quote(name)} only says where the points lie. Its elements below are read."
        self.source.note("groups", message, groups[0].statement.start)
        return []

    def printed(self, step: ProgramStep) -> str:
        return self.source.text[slice(*step.statement.printed or (0, 0))]

    def _prints_group(self, step: ProgramStep) -> bool:
        printed = self.printed(step)[:1000]
        is_listed = re.match(r"\(|[\[{]\s*+[(A-Z]|[0-9]++-element", printed) and (
            (step.is_shown and not re.match(r"\([^(]", printed)) or _ASKS_FOR_GENERATORS.search(step.code)
        )
        return bool((is_listed or PRINTED_GROUP.match(printed)) and re.search(r"[0-9(]", printed))

    @property
    def final(self) -> ProgramStep | None:
        """The last step that gives the group's variable a value."""
        group = self._group
        return self.steps.last[group.targets[0]] if group and group.targets else group

    @property
    def is_presented(self) -> bool:
        if not (self._group and self.final and self._group.kind in (Kind.FREE, Kind.PRESENTED)):
            return False
        is_replaced = self.final.kind is Kind.GROUP or self.printed(self.final).startswith("Group(")
        return self.final is self._group or not is_replaced

    def needed_for(self, wanted: Collection[ProgramStep]) -> set[ProgramStep]:
        needed = set(wanted)
        for step in reversed(self.steps):
            needed.update(step.uses.values() if step in needed else ())
        return needed

    def follow(
        self,
        wanted: Collection[ProgramStep],
        read: Callable[[ProgramStep], None],
        forget: Callable[[str, InputError], None],
        needed: set[ProgramStep] | None = None,
    ) -> None:
        """Reads what is needed, in order. A value that cannot be read is an error only where it is used."""
        if self.fault and self.steps[-1] is not self.final:
            raise self.fault
        needed, wanted = needed or self.needed_for(wanted), set(wanted)
        for step in self.steps:
            progress.current().check()
            statement = step.statement
            try:
                if step not in needed:
                    self._skip(step)
                elif statement.is_block or step.is_linear or (step.changes and not step.is_asked):
                    raise self.cannot_read(step)
                else:
                    read(step)
                    self._skip_echo(step)
            except InputError as error:
                failure = self._explained(error, step)
                if step in wanted:
                    raise failure from None
                for name in (*step.changes, *step.targets, *statement.given):
                    forget(name, failure)
                self._skip(step)
        if self.fault:
            raise self.fault

    def quoted(self, step: ProgramStep) -> str:
        return quote(
            self.source.typed(step.statement.start, min(step.statement.end, step.statement.start + 200))
        )

    def cannot_read(self, step: ProgramStep) -> InputError:
        message = (
            f"Read as {self.dialect.name}, the group depends on {self.quoted(step)}, which cannot be read. "
            f"{NOT_RUN} Write its value out."
        )
        self._explanations.add(error := self.source.error(message, step.statement.start, step.statement.end))
        return error

    def _explained(self, error: InputError, step: ProgramStep) -> InputError:
        """An error from an earlier step has named that one."""
        if error in self._explanations:
            return error
        commands = [self.imports.get(name, name) for name in _COMMAND.findall(step.code)]
        message = f"Read as {self.dialect.name}: {error.message}"
        is_known = _OF_WORDS.fullmatch if self.is_presented else MAKERS.__contains__
        is_stray = _STRAY.search(message) or ("never closed" in message and _is_balanced(step.code))
        if is_stray or not all(map(is_known, commands)):
            message = self.cannot_read(step).message
        self._explanations.add(error := InputError(message, error.line, error.column, error.length))
        return error

    def _skip(self, step: ProgramStep) -> None:
        start, text = step.statement.start, self.quoted(step)
        if step.kind is Kind.TITLE:
            self.title = self.source.typed(start, step.statement.end).rstrip(": ")
            self.source.note("title", f"{text} is taken as the title.", start)
            return
        if self._group and step.kind in (self._group.kind, Kind.GROUP) and not step.is_asked:
            self.source.note("groups", "Of several groups, this one is read.", self._group.statement.start)
        if step.kind is Kind.ELEMENT and step.targets:
            message = f"{quote(step.targets[0])} is left out, since the list of generators does not use it."
            self.source.note("unused", message, start, each_time=True)
        else:
            verb = "and its answer are" if step.statement.printed else "is"
            self.source.note("skipped", f"{text} {verb} skipped.", start, each_time=True)

    def _skip_echo(self, step: ProgramStep) -> None:
        if printed := step.statement.printed:
            message = f"The answer {quote(self.printed(step))} is skipped."
            self.source.note("skipped", message, printed[0], each_time=True)
