"""The generators and relators of a program's final presented group."""

import re

from permscope.errors import InputError
from permscope.formats.presentations import free_groups
from permscope.formats.presentations.kbmag import read_rewriting_system
from permscope.formats.presentations.relators import read_equations, relators_of
from permscope.formats.presentations.textbook import read_bracket
from permscope.formats.presentations.words import GroupWords, WordParser
from permscope.formats.programs.following import NOT_RUN, Program
from permscope.formats.programs.kinds import CALL, FREE_GROUP, MAGMA_GROUP, QUOTIENT, REWRITING_SYSTEM, Kind
from permscope.formats.programs.steps import ProgramStep
from permscope.notation.lexer import NAME, Token
from permscope.notation.names import Names
from permscope.notation.source import quote
from permscope.notation.tree import Bracket, Name, Node, Numbers
from permscope.presented.presentation import Presentation
from permscope.word import Word

_GENERATORS = re.compile(r"(?:Explode\()?\s*+(\w++)\.gens\)?")
_NAMING = re.compile(rf"\w++(?:\.\w++|\[[0-9]++\])++|{_GENERATORS.pattern}")
_PARSE_RELATORS = re.compile(r'ParseRelators\s*+\([^"]*+"([^"]*+)"\s*+\)')
_LIKE_RELATORS = re.compile(r"[/^]|\*\*")
_HIDDEN_QUOTIENT = re.compile(r"/\s*+[\[(]|\bquo|FpGroup\(")

_Words = tuple[Word, ...]


class PresentationReader:
    def __init__(self, program: Program) -> None:
        self.program, self._source = program, program.source
        self._meaning: GroupWords | None = None
        self._is_named = True
        self._groups: dict[str, _Words] = {}
        self._lists: dict[str, _Words] = {}
        self._reasons: dict[str, InputError] = {}
        self._numbers: dict[str, str] = {}
        self._relators: dict[ProgramStep, _Words] = {}

    def read(self) -> Presentation:
        program, final = self.program, self.program.final
        assert final is not None
        needed = program.needed_for([final])
        for step in program.of_kind(Kind.WORDS, Kind.UNKNOWN):  # they may give the generators their names
            if step.targets and _NAMING.fullmatch(step.code) and needed.issuperset(step.uses.values()):
                needed.add(step)
        program.follow([final], self._read, self._forget, needed)
        if final not in self._relators or self._meaning is None:
            raise program.cannot_read(final)
        if final.kind is Kind.FREE:
            self._require_no_relators(final)
        return self._renamed(self._meaning, self._relators[final], final)

    def _require_no_relators(self, free: ProgramStep) -> None:
        for step in self.program.steps[self.program.steps.index(free) :]:
            if step.targets and step.code.startswith("["):
                name, end = step.targets[0], step.statement.end + len(step.statement.ending)
                message = f"The list {quote(name)} is never used. End with a line such as G := F/{name}."
                raise self._source.error(f"Read as {self.program.dialect.name}: {message}", end, end)
            is_stray = not (step.targets or step.statement.is_prompted) and _LIKE_RELATORS.search(step.code)
            is_call = step.targets and step.kind is Kind.UNKNOWN and CALL.match(step.code)
            is_made = is_call and free in self.program.needed_for([step])
            if is_stray or is_made or _HIDDEN_QUOTIENT.search(step.code):
                raise self.program.cannot_read(step)
        self._source.note("free", "There are no relators, so this is a free group.", free.statement.start)

    def _renamed(self, meaning: GroupWords, relators: _Words, final: ProgramStep) -> Presentation:
        """After `F := FreeGroup(2); a := F.1; b := F.2;` the generators are a and b."""
        aliases: dict[str, str] = {}
        for name, value in meaning.values.items():
            if re.fullmatch(NAME, name) and len(value) == 1 and value[0][1] == 1:
                aliases.setdefault(value[0][0], name)
        if self._is_named or len(aliases) < len(meaning.generators):
            return Presentation(meaning.generators, relators)
        self._source.note(
            "renamed", "The generators take the names of their variables.", final.statement.start
        )
        renamed = (Word((aliases[name], power) for name, power in word) for word in relators)
        return Presentation(tuple(aliases[name] for name in meaning.generators), tuple(renamed))

    def _forget(self, name: str, reason: InputError) -> None:
        self._reasons[name] = reason
        self._groups.pop(name, None)
        self._lists.pop(name, None)
        self._numbers.pop(name, None)
        if self._meaning:
            self._meaning.names.add(name)

    def _read(self, step: ProgramStep) -> None:
        statement = step.statement
        for name in step.targets:
            self._numbers.pop(name, None)
        self._parser = parser = WordParser(self._source, statement.value, step.value_end)
        if (relators := self._group(step)) is not None:
            self._relators[step] = relators
            self._name_group(step, relators)
        elif not step.targets:
            raise self.program.cannot_read(step)
        else:
            self._assign(step)
        parser.skip(".")
        if parser.token.kind != "end" and not re.fullmatch(
            r"\[[01]\]", self._source.text[parser.token.start : step.value_end]
        ):
            raise parser.unexpected()
        for name in (*step.targets, *statement.given):
            self._reasons.pop(name, None)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self._source.text, self._parser.token.start):
            self._parser.move_to(match.end())
        return match

    def _group(self, step: ProgramStep) -> _Words | None:
        """The relators, if a free group or a quotient stands here."""
        parser, statement = self._parser, step.statement
        if step.code in self._groups:
            return self._groups[parser.take().text]
        if step.kind not in (Kind.FREE, Kind.PRESENTED):
            return None
        if self._take(FREE_GROUP):
            given = [Name(statement.start, statement.value, name) for name in statement.given]
            first = self.program.dialect.first_index
            names, is_named = free_groups.declared(self._source, parser.atom(), given, first)
            self._begin(names, is_named)
            return self._list() if self._take(re.compile("/")) else ()
        if self._take(MAGMA_GROUP) or self._take(REWRITING_SYSTEM):
            found = (
                read_rewriting_system(parser) if step.code.startswith("rec") else read_bracket(parser, True)
            )
            self._begin(found.names)
            return found.relators
        if not (match := self._take(QUOTIENT)):
            raise self._unknown(step.code, statement.value)
        parent = match[2] or match[3]
        if parent not in self._groups and (parent in step.uses or self.program.of_kind(Kind.FREE)):
            raise self._unknown(parent, match.start(2 if match[2] else 3))
        relators = self._groups.get(parent, ())
        if match["opener"] == "<":
            return relators + self._bracket(Token("<", *match.span("opener"), "<"))
        relators += self._list()
        if "(" in match[0] and not self._take(re.compile(r"\)")):
            raise parser.error("Expected “)” after the list of relators.", parser.token)
        return relators

    def _unknown(self, name: str, start: int) -> InputError:
        message = f"No group above is called {quote(name)}."
        return self._reasons.get(name) or self._source.error(message, start, start + len(name))

    def _begin(self, names: tuple[str, ...], is_named: bool = True) -> GroupWords:
        for name in names:
            self._reasons.pop(name, None)
            self._numbers.pop(name, None)
        self._meaning = GroupWords(self._source, names, is_program=True, reasons=self._reasons)
        self._meaning.numbers = self._numbers
        self._groups, self._lists, self._is_named = {}, {}, is_named
        return self._meaning

    def _name_group(self, step: ProgramStep, relators: _Words) -> None:
        for group in step.targets[:1]:
            self._groups[group] = relators
            self._select(group)
        is_free = step.kind is Kind.FREE
        self._define_generators(step.targets[1:] if is_free and step.targets[1:] else step.statement.given)

    def _select(self, group: str) -> None:
        """Makes `F.1`, `F.a`, `F[1]` and `F.gens[1]` known."""
        names = self._meaning.generators if self._meaning else ()
        first = self.program.dialect.first_index
        places = range(first, first + len(names))
        self._define_generators([f"{group}.{name}" for name in names])
        for pattern in ("{}.{}", "{}[{}]", "{}.gens[{}]"):
            self._define_generators([pattern.format(group, place) for place in places])

    def _define_generators(self, variables: "tuple[str, ...] | list[str]") -> None:
        if meaning := self._meaning:
            if variables and len(variables) != len(meaning.generators):
                message = (
                    f"The group has {len(meaning.generators)} generators, but {len(variables)} are named."
                )
                raise self._parser.error(message, self._parser.token)
            for variable, name in zip(variables, meaning.generators, strict=False):
                meaning.define(variable, Word([(name, 1)]))

    def _assign(self, step: ProgramStep) -> None:
        parser, (name, *others) = self._parser, step.targets
        if (match := _GENERATORS.fullmatch(step.code)) and self._take(_GENERATORS):
            if match[1] not in self._groups:
                raise self._unknown(match[1], step.statement.value)
            self._define_generators(step.targets) if others else self._select(name)
        elif parser.token.kind in ("[", "{") or step.code in self._lists or step.code.startswith("ParseRel"):
            self._lists[name] = self._list()
        elif step.code.isdigit() and step.code != "1":
            self._numbers[name] = parser.take().text
        elif self._meaning is None:
            if self.program.of_kind(Kind.FREE):
                raise self.program.cannot_read(step)
            raise parser.error('Start with a free group, such as F := FreeGroup("a", "b").', parser.token)
        else:
            nodes = parser.whole([","] * len(others)).items
            if len(nodes) != len(step.targets):
                raise self.program.cannot_read(step)
            for target, word in zip(step.targets, list(map(self._meaning.word, nodes)), strict=True):
                self._meaning.define(target, word)

    def _words(self, start: int) -> GroupWords:
        """Without a free group above, the generators are the names in the list at `start`."""
        if self._meaning is not None:
            return self._meaning
        names = free_groups.used(self._source, start)
        message = f"No free group is given, so the generators are taken to be {Names(names).summary()}."
        self._source.note("inferred", message if names else "There are no generators.", start)
        meaning = self._begin(names)
        if numbered := re.compile(r"\b(\w++)\.[0-9]").search(self._source.text, start):
            self._select(numbered[1])
        return meaning

    def _list(self) -> _Words:
        parser = self._parser
        if match := self._take(_PARSE_RELATORS):
            inside = WordParser(self._source, *match.span(1))
            meaning = GroupWords(self._source, self._words(match.start()).generators)
            return tuple(relators_of(read_equations(inside, None, is_program=False), meaning))
        if parser.token.kind in ("[", "(", "{"):
            self._words(parser.token.start)
            return self._bracket(parser.take())
        if isinstance(node := parser.token.node, Numbers) and set(node.values) == {1}:
            self._words(parser.take().start)
            return ()
        if parser.token.text not in self._lists:
            message = f"Expected a list of relators such as [a^2, b^3], or the name of one. {NOT_RUN}"
            raise self._reasons.get(parser.token.text) or parser.error(message, parser.token)
        return self._lists[parser.take().text]

    def _bracket(self, opener: Token) -> _Words:
        meaning = self._words(opener.start)
        equations = list(read_equations(self._parser, opener, is_program=True))
        if len(equations) == 1 and isinstance(only := equations[0][0], Name) and only.text in self._lists:
            return self._lists[only.text]
        pairs = [pair for sides in equations if (pair := _pair(sides))]
        if pairs and len(pairs) == len(equations):
            message = "Each pair [x, y] is the equation x = y, as in GAP. For a commutator write Comm(x, y)."
            self._source.note("pairs", message, opener.start)
            equations = pairs
        elif pairs:
            self._source.note("commutator", "A pair [x, y] is read as Comm(x, y).", pairs[0][0].start)
        return tuple(relators_of(equations, meaning))


def _pair(sides: list[Node]) -> list[Node] | None:
    match sides:
        case [Bracket(opener="[", items=[_, _] as items)]:
            return items
    return None
