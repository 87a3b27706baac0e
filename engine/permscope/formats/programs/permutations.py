"""The generators of a program's final group of permutations."""

import re
from functools import partial
from typing import NamedTuple

from permscope.errors import InputError
from permscope.formats.elements import Member, check_listed, is_commutator
from permscope.formats.generator_list import Generators, note_order_of_code, read_list
from permscope.formats.programs.dialects import SYMPY
from permscope.formats.programs.expressions import Translation
from permscope.formats.programs.following import NOT_RUN, Program
from permscope.formats.programs.functions import MAKERS
from permscope.formats.programs.kinds import CALL, QUESTION, Kind
from permscope.formats.programs.steps import ProgramStep
from permscope.formats.programs.variables import Variables
from permscope.notation.parser import Parser
from permscope.notation.source import quote
from permscope.notation.tree import Bracket, Node, Quoted

_LITERAL = re.compile(r"[0-9]++|\[\s*+[\[('][][()0-9,'\s]*+")
_HOLDS_CYCLE = re.compile(r"(?<![\w.])\(\s*+[0-9]++[,\s]++[0-9]|[0-9] *+[→↦]|'\s|\bPerm\w*+\(")
_DOMAIN = re.compile(r"\APermutationGroup\(\[\[[^(].*domain *+= *+[\[(]([^])]*+)", re.S)
_LOOSE_CARET = re.compile(r"\^ *+[^\W\d]\w*+ *+\*|\*(?<!\*\*) *+\w++ *+\^ *+[^\W\d]")


class _Value(NamedTuple):
    """`is_ordered` says that the other system has the same generators, which a named group need not."""

    members: list[Member]
    is_list: bool
    is_ordered: bool = False


class PermutationReader:
    def __init__(self, program: Program, right_to_left: bool) -> None:
        self._program, self._source = program, program.source
        self._meaning = Variables(program)
        self._meaning.right_to_left = right_to_left
        if right_to_left:
            note_order_of_code(self._source, 0)
        self._functions = {*MAKERS, *(name for name, real in program.imports.items() if real in MAKERS)}
        self._literals: dict[ProgramStep, Node] = {}
        self._values: dict[ProgramStep, _Value] = {}

    def read(self) -> Generators:
        program, final = self._program, self._program.final
        wanted = [final] if final else self._singles()
        program.follow(wanted, self._read, self._meaning.forget)
        if final and not self._values[final].is_list:
            raise program.cannot_read(final)
        wanted = [step for step in wanted if self._values[step].is_list][-1:] or wanted
        members = [member for step in wanted for member in self._values[step].members]
        self._meaning.check_count(len(members), Node(wanted[-1].statement.start, wanted[-1].statement.end))
        taken = {
            name for step in program.of_kind(Kind.ELEMENT, Kind.LIST, Kind.GROUP) for name in step.targets
        }
        name = final.targets[0] if final and final.statement.sign == "=" and final.targets else ""
        title = program.title or (name if name and not name.islower() else None)
        return Generators(members, self._meaning.points, title, taken)

    def _singles(self) -> list[ProgramStep]:
        """With no group, each permutation is a generator. So what may be one is never skipped."""
        program, elements = self._program, self._program.of_kind(Kind.ELEMENT)
        if not elements:
            raise self._no_group()
        has_names = any(step.targets for step in elements)
        steps = program.steps[program.steps.index(elements[0]) :]
        wanted: dict[ProgramStep, None] = {}
        for step in steps:
            if step.targets and (step.kind is Kind.ELEMENT or self._may_be_generator(step)):
                wanted |= dict.fromkeys(program.steps.last[name] for name in step.targets)
            elif step.kind is Kind.ELEMENT and not (step.statement.is_prompted and (has_names or step.uses)):
                wanted[step] = None
        needed = program.needed_for(wanted)
        for step in (step for step in program.steps if step not in needed):
            if step.kind is Kind.ELEMENT and step.targets:
                again = program.steps.last[step.targets[0]].statement
                message = f"The name {quote(step.targets[0])} is already taken. Choose another."
                raise self._source.error(message, again.start, again.value)
            is_data = step.kind in (Kind.UNKNOWN, Kind.OTHER) and _HOLDS_CYCLE.search(step.code)
            if is_data and not (step.targets or step.statement.is_prompted or QUESTION.match(step.code)):
                raise program.cannot_read(step)
        if not wanted:
            raise self._no_group()
        return list(wanted)

    def _may_be_generator(self, step: ProgramStep) -> bool:
        return step.kind is Kind.UNKNOWN and not re.match(r"[0-9\"]|true|false", self._program.printed(step))

    def _no_group(self) -> InputError:
        program = self._program
        if program.fault:
            return program.fault
        for pattern in (r"\A\w*(?:[Gg]roup|Product)\s*+[(<\[]", r"[Gg]roup\w*+\s*+[(<\[]"):
            if makers := [step for step in program.steps if re.search(pattern, step.code)]:
                return program.cannot_read(makers[-1])
        message = (
            f"Read as {program.dialect.name}, the text has no generators. {NOT_RUN} Paste the generators."
        )
        place = program.steps[-1].statement if program.steps else Node(0, 1)
        return self._source.error(message, place.start, place.end)

    def _read(self, step: ProgramStep) -> None:
        """`a, b = …` takes a list apart, but in `H, inclusion = sub(…)` the group comes first."""
        try:
            value = self._written(step)
        except InputError:
            if (printed := self._printed(step)) is None:
                raise
            value = printed
        members, meaning = value.members, self._meaning
        for name in (*step.targets[1:], *step.statement.given):
            meaning.forget(name, self._program.cannot_read(step))
        if value.is_list and (len(step.targets) < 2 or step.kind is Kind.GROUP):
            names = step.statement.given if value.is_ordered and self._program.dialect.first_index else ()
            for name in step.targets[:1]:
                meaning.define_list(name, members, value.is_ordered, step.kind is Kind.LIST)
        elif names := step.targets:
            if len(members) != len(names) or (value.is_list and not value.is_ordered):
                raise self._program.cannot_read(step)
            value = _Value(
                [Member(name, perm) for name, (_, perm) in zip(names, members, strict=True)], False
            )
        for name, member in zip(names, members, strict=False):
            meaning.forget(name)
            meaning.define(name, member.perm)
        self._values[step] = value

    def _written(self, step: ProgramStep) -> _Value:
        meaning, statement = self._meaning, step.statement
        if self._program.dialect is SYMPY and _LOOSE_CARET.search(step.code):
            message = "In Python ^ binds less tightly than *, and in Sage more. Add brackets."
            raise self._source.error(message, statement.value, step.value_end)
        domain = _DOMAIN.search(step.code)
        if domain and (listed := re.findall(r"\w+|[\"']", domain[1])) != list(
            map(str, range(1, len(listed) + 1))
        ):
            message = "These images go by the order of the domain. Write the generators in cycles."
            raise self._source.error(message, statement.value, step.value_end)
        call = CALL.match(step.code) if ".subgroup(" in step.code[:100] and not step.is_asked else None
        span = Quoted(statement.value - 1 + (call.start(1) if call else 0), step.value_end + 1, "", 0)
        functions = self._functions - step.uses.keys()
        check = partial(check_listed, self._source, 2 * (step.kind is Kind.GROUP))
        parser = Parser(self._source, functions, inside=span, check_item=check, selects=True)
        items = parser.whole([","] * bool(step.targets[1:])).items
        if _LITERAL.fullmatch(step.code) and len(step.targets) == 1:
            self._literals[step] = items[0]
        literals = {name: self._literals[used] for name, used in step.uses.items() if used in self._literals}
        translation = Translation(self._program, meaning, literals)
        items = [translation.plain(item, fills=False) for item in items]
        node = items[0] if len(items) == 1 else Bracket(span.start, span.end, "", items, [])
        if not (meaning.is_list(node) or is_commutator(node)):
            return _Value([Member(None, meaning.element(node))], False)
        members = meaning.listed(node) if isinstance(node, Bracket) else meaning.members(node)
        is_flat = not (isinstance(node, Bracket) and any(map(meaning.is_list, node.items)))
        return _Value(members, True, translation.is_ordered and is_flat)

    def _printed(self, step: ProgramStep) -> _Value | None:
        """What the system printed for a command. It must be one permutation, or else a list or a group."""
        if not step.statement.printed or not re.search(
            r"\(\s*+[0-9)]|[Gg]roup|Cycles|Sym|Alt", self._program.printed(step)
        ):
            return None
        start, end = step.statement.printed
        try:
            found = read_list(self._source.part(start, end), right_to_left=False)
        except InputError:
            return None
        is_list = not self._source.text.startswith("(", start) or len(found.members) > 1
        if (
            is_list
            and self._source.text.startswith("(", start)
            and not (step.is_shown or ".gens" in step.code)
        ):
            return None
        self._meaning.mention(found.points, Node(start, end))
        self._source.note(
            "printed", f"The answer to {self._program.quoted(step)} is read.", start, each_time=True
        )
        step.statement.printed = None
        return _Value(found.members, is_list)
