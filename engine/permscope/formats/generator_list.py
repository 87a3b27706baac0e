"""Generators as a person lists them. Every line must be understood."""

from typing import NamedTuple

from permscope.errors import InputError
from permscope.formats.elements import Member, is_commutator
from permscope.formats.phrases import phrase_call
from permscope.formats.statements import Prose, Statement, Statements
from permscope.formats.systems import FUNCTIONS, Systems
from permscope.notation.names import IDENTITY_NAMES
from permscope.notation.source import Source, quote
from permscope.notation.tree import Bracket, Call, Cycles, Name, Node, Product
from permscope.notation.two_line import stacked
from permscope.perm import Perm
from permscope.points import Point

_LIST_NAMES = frozenset({"gens", "generators", "gs", "G", "H"})


class TwoGroups(InputError):
    """Two names stand on one line. The place is that of the second."""


class Generators(NamedTuple):
    """`points` are all that were mentioned. No unnamed generator gets one of the names that are `taken`."""

    members: list[Member]
    points: set[Point]
    title: str | None
    taken: set[str]


def read_list(source: Source, right_to_left: bool) -> Generators:
    return _ListReader(source, right_to_left).read()


def note_order_of_code(source: Source, offset: int) -> None:
    """For a document that multiplies from right to left."""
    message = "This is code, so its products run from left to right, as in its own system."
    source.note("order of code", message, offset)


def _rank(statement: Statement) -> bool:
    """In a program a bare list may hold anything, so a group counts before it."""
    name, value, is_program = statement
    return not (is_program and name and isinstance(value, Bracket) and name.text not in _LIST_NAMES)


class _ListReader:
    def __init__(self, source: Source, right_to_left: bool) -> None:
        self._source = source
        self._meaning = Systems(source, {})
        self._meaning.take_order(right_to_left)
        self._functions = set(FUNCTIONS)
        self._title: str | None = None
        self._defined: set[str] = set()
        self._above: Node | None = None
        self._singles: list[tuple[Node, Member]] = []
        self._lists: list[Statement] = []

    def read(self) -> Generators:
        for statement in Statements(self._source, self._functions, self._is_known):
            if isinstance(statement, Prose):
                self._add_prose(statement)
            else:
                self._add(statement)
        if not self._singles and not self._lists:
            raise InputError("There are no generators. Type one on each line, such as (1,2,3)(4,5).", 1, 1)
        members = self._chosen_list() if self._lists else [member for _, member in self._singles]
        self._meaning.check_count(len(members), Node(0, 1))
        return Generators(members, self._meaning.points, self._title, self._defined)

    def _is_known(self, word: str) -> bool:
        return word in IDENTITY_NAMES or word in self._defined or bool(self._meaning.names.spellings(word))

    def _add_prose(self, prose: Prose) -> None:
        if self._title is None and not self._singles and not self._lists:
            self._title = prose.text.strip('":,; \t')
            self._source.note("title", f"{quote(prose.text)} is taken as the title.", prose.start)
        else:
            message = f"{quote(prose.text)} is taken as a heading, and skipped."
            self._source.note("heading", message, prose.start, each_time=True)

    def _add(self, statement: Statement) -> None:
        name, value, _ = statement
        meaning = self._meaning
        self._take_conventions(statement)
        self._demote_group_name(statement)
        if name:
            self._claim(name)
        meaning.check_count(len(self._singles) + len(self._lists) + 1, value)
        if self._is_list(statement):
            self._lists.append(statement)
            meaning.group_names.update([name.text] if name else [])
            return
        self._refuse_words_after_group(value)
        self._note_stacked(statement)
        if is_commutator(value):
            self._source.note("commutator", f"{meaning.quote(value)} is read as a commutator.", value.start)
        perm = meaning.element(value)
        self._singles.append(
            (name or Node(value.start, value.end), Member(name.text if name else None, perm))
        )
        if name:
            meaning.define(name.text, perm)

    def _take_conventions(self, statement: Statement) -> None:
        meaning, (_, value, is_program) = self._meaning, statement
        meaning.exponent_covers_run = is_program
        meaning.products_from_right = meaning.right_to_left and not is_program
        if is_program and meaning.right_to_left:
            note_order_of_code(self._source, value.start)

    def _refuse_words_after_group(self, value: Node) -> None:
        """They may change what is meant, as "act on pairs" does, so they are not skipped."""
        first, word = value.factors[:2] if isinstance(value, Product) else (None, None)
        is_group = isinstance(first, Bracket) and first.opener == "<"
        if is_group and isinstance(word, Name) and not self._is_known(word.text):
            words = quote(self._source.typed(word.start, value.end))
            message = f"The words {words} after the group are not understood. Put # before them to skip them."
            raise self._source.error(message, word.start, value.end)

    def _note_stacked(self, statement: Statement) -> None:
        above, self._above = self._above, statement.value
        if statement.name or not isinstance(above, Cycles) or not (rows := stacked(above, statement.value)):
            return
        if self._source.text[above.end : statement.value.start].strip(" \t\r") == "\n":
            message = "These lines are read as two cycles. For two-line notation write (1 2 3; 2 3 1)."
            self._source.note("two cycles", message, rows.start)

    def _demote_group_name(self, following: Statement) -> None:
        """A name such as M24, alone above the generators, is their title."""
        if len(self._lists) == 1 and not self._singles:
            name, value, _ = self._lists[0]
            if not name and self._is_group_name(value):
                self._refuse_second_name(value, following)
                self._lists.clear()
                self._add_prose(Prose(value.start, self._source.typed(value.start, value.end)))

    def _is_group_name(self, value: Node) -> bool:
        by_name = self._meaning.short_name(value) or (isinstance(value, Call) and "L" in value.function)
        return bool(by_name or phrase_call(self._source, value.start))

    def _refuse_second_name(self, first: Node, following: Statement) -> None:
        """In `S7, A7` the first is no title of the second."""
        second, meaning = following.value, self._meaning
        text = self._source.text
        is_beside = not following.name and not {"\n", "\r"} & set(text[first.end : second.start])
        if (
            is_beside
            and self._is_group_name(second)
            and " " not in text[second.start : second.end].split("(")[0]
        ):
            names = f"{meaning.quote(first)} and {meaning.quote(second)}"
            error = meaning.error(f"{names} are two groups. Give one at a time.", second)
            raise TwoGroups(error.message, error.line, error.column, error.length)

    def _claim(self, name: Name) -> None:
        if name.text in self._defined:
            raise self._meaning.error(f"The name {quote(name.text)} is already taken. Choose another.", name)
        self._defined.add(name.text)
        self._functions.discard(name.text)

    def _is_list(self, statement: Statement) -> bool:
        """`c = [a,b]` is a commutator, but `[a,b]`, `gens = [a,b]` and `c := [a,b]` are lists."""
        name, value, is_program = statement
        if is_commutator(value):
            return not name or name.text in _LIST_NAMES or is_program
        if isinstance(value, Name) and any(other and other.text == value.text for other, _, _ in self._lists):
            return True
        return self._meaning.is_list(value)

    def _evaluate_list(self, statement: Statement) -> list[Member]:
        name, value, _ = statement
        meaning = self._meaning
        self._take_conventions(statement)
        members = meaning.listed(value) if isinstance(value, Bracket) else meaning.members(value)
        if name:
            meaning.lists[name.text] = members
        return members

    def _chosen_list(self) -> list[Member]:
        """Lists are read last, so that `<a,b>` may stand above the definitions of a and b."""
        meaning = self._meaning
        lists = [(statement, self._evaluate_list(statement)) for statement in self._lists]
        last = max(lists, key=lambda item: (_rank(item[0]), item[0].value.start))
        (chosen, members), earlier = last, [item for item in lists if item is not last]
        perms = [member.perm for member in members]
        for (name, value, _), others in earlier:
            if [other.perm for other in others] == perms:
                members = others if any(other.name for other in others) else members
            elif not name:
                raise meaning.error("There are several lists of generators. Join them into one.", value)
            elif name.text not in meaning.used:
                self._source.note("groups", "Of several groups, this one is read.", chosen.value.start)
        self._account_for_singles(set(perms))
        self._title = self._title or self._title_of(chosen)
        return members

    def _title_of(self, statement: Statement) -> str | None:
        """`S4`, or the name in `D_8 = <…>`. A program's variable is no title."""
        name, value, is_program = statement
        if name:
            return None if is_program or name.text.islower() else name.text
        return self._source.typed(value.start, value.end) if self._meaning.short_name(value) else None

    def _account_for_singles(self, listed: set[Perm]) -> None:
        defined = set(self._meaning.generators.values())
        for place, (name, perm) in self._singles:
            if not name and perm not in listed and perm not in defined:
                raise self._meaning.error("This permutation stands outside the list of generators.", place)
            if name and name not in self._meaning.used:
                message = f"{quote(name)} is left out, since the list of generators does not use it."
                self._source.note("unused", message, place.start, each_time=True)
