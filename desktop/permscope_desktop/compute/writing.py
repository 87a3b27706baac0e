"""Elements as the document shows them: in the group's own terms, as cycles or as words."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from permscope.chains.group import PermGroup
from permscope.errors import InputError, LimitReached, NotAMember
from permscope.factorise.solver import short_word
from permscope.formats.vocabulary import Vocabulary
from permscope.lazy import once
from permscope.notation.moves import write_moves
from permscope.perm import Perm, elide
from permscope.word import Word, mirrored
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.notations import CYCLES, TERMS, WORDS

LIST_EFFORT = 0.05
"""For one of many rows: a few more moves, in a twentieth of the time."""

_LETTERS_A_POINT = 5
_LONGEST_CAPTION = 16


@dataclass(frozen=True, eq=False)
class ElementWriter:
    """What it writes in full, the `vocabulary` reads back. Anything but cycles may be slow: use a worker.

    Words are in the generators of the first of the `groups` whose names the vocabulary has not given away.
    """

    vocabulary: Vocabulary
    groups: tuple[PermGroup, ...] = ()
    notation: str = TERMS

    @property
    def is_plain(self) -> bool:
        """Whether it writes what `str` does."""
        return self.notation != WORDS and self.vocabulary.terms is None

    @property
    def operator(self) -> str:
        """Cycles and words are multiplied, even in a group whose own terms are added."""
        return "+" if self.vocabulary.is_additive and self.notation == TERMS else "·"

    @property
    def offers_moves(self) -> bool:
        """Whether it is a puzzle's, and does not write moves already."""
        return self.vocabulary.is_puzzle and self.notation != WORDS

    @once
    def in_words(self) -> "ElementWriter":
        return replace(self, notation=WORDS)

    @once
    def without_words(self) -> "ElementWriter":
        """For saying what a generator is, where its name would say nothing."""
        return replace(self, notation=TERMS) if self.notation == WORDS else self

    def write(self, element: Perm, most: int | None = None, effort: float = LIST_EFFORT) -> str:
        """In full, or cut short after about `most` points."""
        terms, text = self.vocabulary.terms, None
        if self.notation == WORDS:
            text = self.spell(element, effort)
        if text is None and terms and self.notation != CYCLES:
            text = terms.label(element)
        if text is None:
            return self.cycles(element, most)
        return text if most is None else clipped(text, _LETTERS_A_POINT * most)

    def cycles(self, element: Perm, most: int | None = None) -> str:
        """With spaces for commas, where `(1,2)` would be read as a pair."""
        text = str(element) if most is None else elide(element, most)
        first = text[: text.find(")") + 1]
        return text.replace(",", " ") if element and self.vocabulary.has_terms(first) else text

    def spell(self, element: Perm, effort: float = LIST_EFFORT) -> str | None:
        """A word, or a puzzle's moves in the order in which they are made. None if there is none."""
        group = self._spelling_group
        try:
            if group is None or not group.contains(element):
                return None
            word = short_word(group, element, effort)
        except LimitReached:
            return None
        if self.vocabulary.is_puzzle:
            return write_moves(word, group.names) or "()"
        return str(self.in_order(word)) if word else "()"

    def in_order(self, word: Word) -> Word:
        """The word that has, in the document's order, the value that `word` has from left to right."""
        return mirrored(word) if self.vocabulary.right_to_left else word

    def definition(self, name: str, element: Perm, most: int = 60) -> str:
        """What a generator is: never a word, nor just its name."""
        text = self.without_words.write(element, most)
        return self.cycles(element, most) if text == name else text

    def introduction(self, name: str, element: Perm, most: int = 60) -> str:
        """`a = r`; but `a³ (generator a)` where the group's own terms give that name to another element."""
        if self.reads_name(name, element):
            return f"{name} = {self.definition(name, element, most)}"
        return f"{self.without_words.write(element, most)} (generator {name})"

    def caption(self, name: str, element: Perm) -> str:
        """A generator's name, with what it is in the group's own terms if there are any."""
        terms = self.vocabulary.terms
        label = terms.label(element) if terms and self.notation != CYCLES else None
        if label is None or label == name:
            return name
        label = clipped(label, _LONGEST_CAPTION)
        return f"{name} = {label}" if self.reads_name(name, element) else label

    def subgroup(self, generators: Iterable[Perm]) -> str:
        listed = [perm for perm in dict.fromkeys(generators) if perm] or [Perm()]
        return f"<{', '.join(map(self.write, listed))}>"

    @contextmanager
    def naming_outsiders(self, role: str = "the group") -> Iterator[None]:
        """Has an element that is no member named as it is shown."""
        try:
            yield
        except NotAMember as error:
            if self.vocabulary.terms is None or not isinstance(error.element, Perm):
                raise
            shown = self.without_words.write(error.element, 60)
            raise NotAMember(f"{shown} is not in {role}.", error.element) from None

    def reads_name(self, name: str, element: Perm) -> bool:
        """Whether a field takes the name for this element."""
        if self.vocabulary.terms is None:
            return self.vocabulary.generators.get(name) == element
        try:
            return self.vocabulary.element(name) == element
        except InputError:
            return False

    @once
    def _spelling_group(self) -> PermGroup | None:
        fitting = (g for g in self.groups if all(self.reads_name(*pair) for pair in g.generators.items()))
        return next(fitting, None)


PLAIN_WRITER = ElementWriter(Vocabulary({}))
