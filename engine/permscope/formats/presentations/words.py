"""Words in the generators of a presented group."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce

from permscope.errors import InputError
from permscope.notation.lexer import NAME, Token, token_at
from permscope.notation.names import IDENTITY_NAMES, Names, Spelling
from permscope.notation.parser import Parser
from permscope.notation.source import Note, Source, quote
from permscope.notation.tree import Bracket, Call, Cycles, Exponent, Name, Node, Numbers, Quoted, Raised
from permscope.notation.words import Syllables, Words
from permscope.presented.presentation import MAX_LETTERS
from permscope.word import Word

IDENTITIES = frozenset({"One", "one", "Id", "Identity"})
FUNCTIONS = IDENTITIES | {"Comm", "comm", "Inverse", "inv"}

_LOST_POWER = re.compile(r"(?<=[^\W\d]|[])])-[0-9]++|(?<=[])])[0-9]++(?=[^\W\d])")
_CLOSER = re.compile(r">[ \t]++(?:[;≅]|[#%] [^\r\n]*+\s*+\Z)")  # the lexer takes it for a prompt
_NAMED_LIST = re.compile(rf"\s*+{NAME} *+:?= *+(?=[<\[{{])")
_COMPLAINTS = {
    "end": "Something is missing at the end: a word such as a*b^-1.",
    "newline": "Something is missing at the end of this line: a word such as a*b^-1.",
    "-": "A minus sign can only stand in an exponent, as in a^-1.",
    "decimal": "An exponent is a whole number, and a generator is a name.",
    "…": "It is not clear what the dots stand for. Write everything out.",
    "+": "Write the group's operation as a product: a*b for a+b, and a^2 for 2a.",
}


class WordParser(Parser):
    """A line that starts with an operator goes on. `a-1` is `a^-1` that has lost its superscript."""

    def __init__(self, source: Source, start: int = 0, end: int | None = None) -> None:
        self.functions = set(FUNCTIONS)
        inside = Quoted(start - 1, (len(source.text) if end is None else end) + 1, "", 0)
        super().__init__(source, self.functions, inside=inside, selects=True)

    def move_to(self, offset: int) -> None:
        super().move_to(offset)
        token, text = self.token, self.source.text
        if text.endswith(("\n", "\r"), 0, offset) and _CLOSER.match(text, offset):
            self.token = Token(">", offset, offset + 1, ">")
        elif token.kind in ("-", "name") and (power := _LOST_POWER.match(text, offset)):
            self.source.note("lowered", f"{quote(power[0])} is read as an exponent.", offset)
            self.token = Token("power", *power.span(), power[0])
        elif token.kind == "newline":
            following = token_at(self.source, token.end, self.stop)
            self.token = following if following.kind in ("*", "=", "power") else token

    def unexpected(self) -> InputError:
        complaint = _COMPLAINTS.get(self.token.text if self.token.kind == "unknown" else self.token.kind)
        if complaint and not (self._open and self.token.kind == "end"):
            return self.error(complaint, self.token)
        return super().unexpected()

    def _label(self, is_first: bool) -> None:
        """A word has no points, so no bracket is the name of one."""


class GroupWords(Words):
    """`values` are the words that a program's variables stand for. They hide generators of their names.

    `numbers` are the variables that can be exponents, and `reasons` say why others have no known value.
    """

    def __init__(
        self,
        source: Source,
        names: Sequence[str],
        is_program: bool = False,
        reasons: Mapping[str, InputError] | None = None,
    ) -> None:
        self._reasons = {} if reasons is None else reasons
        super().__init__(source, Names([*names, *self._reasons]))
        self.generators = tuple(names)
        self.values: dict[str, Syllables] = {}
        self.numbers: dict[str, str] = {}
        self._is_program = is_program
        self._total = 0
        has_capitals = not is_program and all(re.fullmatch("[a-z]", name) for name in names)
        self._with_capitals = Names([*names, *map(str.upper, names)] if has_capitals else ())

    def word(self, node: Node) -> Word:
        syllables = self.element(node)
        self._total += len(syllables)
        if self._total > MAX_LETTERS:
            raise self.error(f"Written out, the words have more than {MAX_LETTERS:,} factors.", node)
        return Word(syllables)

    def define(self, name: str, word: Word) -> None:
        self.names.add(name)
        self.values[name] = list(iter(word))

    def generator(self, name: str) -> Syllables:
        if reason := self._reasons.get(re.split(r"[.\[]", name)[0]) if self._reasons else None:
            raise reason
        return self.values.get(name, [(name, 1)])

    def spelling(self, node: Name) -> Spelling:
        if self.names.find(node.text):
            return super().spelling(node)
        if node.text not in IDENTITY_NAMES and (inverses := self._capitals(node)):
            return inverses
        spelling = super().spelling(node)
        if spelling and node.text in IDENTITY_NAMES:
            self._note("identity", node, "is read as a product of generators. For the identity write 1.")
        if spelling and "".join(name for name, _ in spelling) != node.text:
            self._note("digits", node, "is no generator, so its digits are read as exponents.")
        return spelling

    def _capitals(self, node: Name) -> Spelling | None:
        """Only if every generator is one small letter, so that a capital can mean nothing else."""
        if node.text.islower() or not (spellings := self._with_capitals.spellings(node.text)):
            return None
        capital = next((name for name, _ in spellings[0] if name.isupper()), None)
        if capital is None:
            return None
        message = f"Capital letters are read as inverses: {capital} is {capital.lower()}^-1."
        self.source.note("capitals", message, node.start)
        return [(name.lower(), "-" * name.isupper() + digits) for name, digits in spellings[0]]

    def raised(self, node: Raised) -> Syllables:
        return super().raised(replace(node, exponents=list(map(self._as_exponent, node.exponents))))

    def _as_exponent(self, node: Node) -> Node:
        """The lexer takes the brackets of `a^(12)` for a cycle."""
        match node:
            case Cycles(cycles=[[number]]):
                return Exponent(node.start, node.end, str(number))
            case Name(text=name) if name in self.numbers:
                return Exponent(node.start, node.end, self.numbers[name])
        return node

    def commutator(self, left: Syllables, right: Syllables, node: Node) -> Syllables:
        if not isinstance(node, Call) and not self._is_program:
            message = "A commutator [x,y] is read as x^-1*y^-1*x*y, as in GAP."
            self.source.note("commutator", message, node.start)
        return super().commutator(left, right, node)

    def other(self, node: Node) -> Syllables:
        match node:
            case Call(function=function) if function in IDENTITIES:
                return []
            case Call(function="Inverse" | "inv", argument=Bracket(items=[inner])):
                return self.power(self.element(inner), "-1", node)
            case Call(function="Comm" | "comm", argument=Bracket(items=[_, _, *_] as items)):
                return self._left_normed(items, node)
            case Bracket(opener="[" | "(", items=[_, _, *_] as items) if set(node.separators) == {","}:
                if node.opener == "(" and not self._is_program:
                    self._note("round", node, "is read as a commutator, as in Magma.")
                if len(items) > 2:
                    self._note("left-normed", node, "is read from the left: [x,y,z] is [[x,y],z].")
                return self._left_normed(items, node)
            case Bracket(opener="[", items=[inner], separators=[]) if not self._is_program:
                return self.element(inner)
            case Numbers(opener="[", values=[1, 1]):
                return []
        return super().other(node)

    def _left_normed(self, items: list[Node], node: Node) -> Syllables:
        return reduce(lambda left, right: self.commutator(left, right, node), map(self.element, items))

    def _note(self, topic: str, node: Node, predicate: str) -> None:
        self.source.note(topic, f"{self.quote(node)} {predicate}", node.start)

    def unknown(self, node: Node) -> InputError:
        listed = Names(self.generators)
        hint = f"The generators are {listed.summary()}." if listed else "The group has no generators."
        return self.error(
            f"No generator is called {quote(self.source.typed(node.start, node.end))}. {hint}", node
        )


def read_words(text: str, names: Sequence[str], notes: list[Note] | None = None) -> tuple[list[Word], bool]:
    """One word or a list of them, and whether it is a list. The choices made are added to `notes`."""
    parser = WordParser(source := Source(text))
    parser.functions.difference_update(names)
    if named := _NAMED_LIST.match(source.text):
        parser.move_to(named.end())
    parser.skip("newline")
    if parser.token.kind == "end":
        return [], True
    items, is_list = _items(parser.whole((",", ";")), bool(named), source)
    words = list(map(GroupWords(source, names).word, items))
    if notes is not None:
        notes += source.notes
    return words, is_list


def _items(tree: Bracket, is_named: bool, source: Source) -> tuple[list[Node], bool]:
    match tree.items:
        case [Bracket(opener="[", items=[_, _], separators=[","])] if not is_named:
            pass
        case [Bracket(opener="<" | "[" | "{") as listed]:
            if "|" in listed.separators:
                raise source.error("Give only words here, without relators.", listed.start, listed.end)
            return listed.items, True
        case [Numbers(values=[1], start=start, end=end)]:
            return [Cycles(start, end, [[]])], True
    return tree.items, bool(tree.separators)
