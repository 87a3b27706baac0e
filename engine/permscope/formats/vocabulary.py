"""What a field may use, and the choice between a group's own terms, cubers' notation and the usual one."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from permscope.errors import InputError
from permscope.formats.fields import Elements, Lookup, read_elements
from permscope.formats.term_fields import NotInTerms, TermField
from permscope.lazy import once
from permscope.notation.brackets import split_outside
from permscope.notation.cubers import TwoReadings
from permscope.perm import Perm
from permscope.puzzles.facelets import cube_size
from permscope.puzzles.layout import Layout
from permscope.puzzles.turning import PuzzleNotation
from permscope.terms import Terms

_CYCLES = re.compile(r"\(\s*[0-9]+\s*[,) ]")
_SPACED_CYCLE = re.compile(r"\([0-9]++(?: ++[0-9]++)++\)(?!\s*+[^\W\d])")
_LONGEST_RESPELT = 60
_PRODUCT = re.compile(r"[*∘·⋅∙∗]")
_COMMUTATOR = re.compile(r"\[[^:]*,", re.DOTALL)
_SUBGROUP = re.compile(r"\s*[<⟨](.*)[>⟩]\s*", re.DOTALL)


class Typed(NamedTuple):
    """`note` tells of a choice that reading made."""

    elements: Elements
    note: str = ""


class Vocabulary:
    """The `generators`, and the other moves of the `layout` whose stickers they move, such as Rw.

    The group's own `terms` win over cycles and generators. Products run in the order that `right_to_left`
    gives, but a sequence in cubers' notation is always made from the left.
    """

    def __init__(
        self,
        generators: Mapping[str, Perm],
        layout: Layout | None = None,
        is_puzzle: bool = False,
        *,
        terms: Terms | None = None,
        right_to_left: bool = False,
    ) -> None:
        self.generators = {**generators, **terms.names} if terms else generators
        hidden = {
            second_name(name): generators[name]
            for name in (terms.names if terms else ())
            if name in generators
        }
        self._letters = {**hidden, **self.generators} if hidden else self.generators
        self.layout, self.is_puzzle = layout, is_puzzle
        self.terms, self.right_to_left = terms, right_to_left

    @property
    def is_additive(self) -> bool:
        return self.terms is not None and self.terms.is_additive

    def with_generators(self, generators: Mapping[str, Perm]) -> "Vocabulary":
        """With the same terms and order, and no puzzle."""
        return Vocabulary(generators, terms=self.terms, right_to_left=self.right_to_left)

    @once
    def notation(self) -> PuzzleNotation:
        return self._make_notation()

    def _make_notation(self) -> PuzzleNotation:
        """The 3×3×3 needs no second name for E, so there `e` stays the identity."""
        others = dict(self.layout.other_moves) if self.layout else {}
        if self.layout and cube_size(self.layout) == 3:
            others.pop("e", None)
        return PuzzleNotation({**others, **self.generators}, self.layout)

    def read(self, text: str, named: Lookup | None = None) -> Typed:
        """One element, or the generators of a subgroup."""
        if self.terms is None:
            return self._without_terms(text, named)
        field = TermField(text, self.terms, self._letters, self.right_to_left)
        try:
            elements = field.read(named)
        except InputError as error:
            return self._instead(error, self.terms, text, named)
        typed = Typed(elements, field.note) if field.has_terms else self._as_usual(text, named, elements)
        return Typed(typed.elements, typed.note + self._note_on_cycles(text, named, typed.elements))

    def _note_on_cycles(self, text: str, named: Lookup | None, elements: Elements) -> str:
        """For `(1 2)` where `(1,2)` is another element, such as a coset."""
        respelt = _SPACED_CYCLE.sub(lambda cycle: ",".join(cycle[0].split()), text)
        if self.terms is None or respelt == text or len(text) > _LONGEST_RESPELT:
            return ""
        with suppress(InputError):
            if TermField(respelt, self.terms, self._letters, self.right_to_left).read(named) != elements:
                return f" Cycles with spaces permute the points. In the group's own terms, write {respelt}."
        return ""

    def element(self, text: str) -> Perm:
        return one_element(self.read(text).elements)

    def has_terms(self, text: str) -> bool:
        """Whether the text uses the group's own terms, rightly or wrongly."""
        if self.terms is None:
            return False
        field = TermField(text, self.terms, self._letters, self.right_to_left)
        with suppress(InputError):
            field.read()
        return field.has_terms

    def _as_usual(self, text: str, named: Lookup | None, otherwise: Elements) -> Typed:
        """A text without terms means what it does in any other group."""
        try:
            return self._without_terms(text, named)
        except InputError:
            if "(" in text and "^" in text:  # an exponent after several cycles can be read two ways
                raise
            return Typed(otherwise)

    def _instead(self, error: InputError, terms: Terms, text: str, named: Lookup | None) -> Typed:
        """What the terms refuse may still be a permutation."""
        try:
            elements, note = self._without_terms(text, named)
        except InputError:
            raise error from None
        if not isinstance(error, NotInTerms) or all(terms.label(p) is not None for p in elements.perms):
            return Typed(elements, note)
        if not _CYCLES.match(error.typed):
            raise error
        return Typed(elements, f"{note} {error.message} So it is read as cycles.")

    def _without_terms(self, text: str, named: Lookup | None) -> Typed:
        """On a puzzle cubers' notation is tried first, and elsewhere last. Only commutators differ."""
        readers: list[Callable[[], Typed]] = [
            lambda: self._as_moves(text, named),
            lambda: Typed(read_elements(text, self._letters, named, self.right_to_left)),
        ]
        errors: list[InputError] = []
        is_algebra = _CYCLES.search(text) or (self.right_to_left and _PRODUCT.search(text))
        for reader in readers if self.is_puzzle and not is_algebra else reversed(readers):
            try:
                return reader()
            except InputError as error:
                if isinstance(error, TwoReadings) and not errors:
                    raise
                errors.append(error)
        raise errors[0]

    def _as_moves(self, text: str, named: Lookup | None) -> Typed:
        """A sequence, or a list of sequences and names of subgroups."""
        texts = [" " * start + item for start, item in items(text)]  # errors keep their place
        perms: list[Perm] = []
        if len(texts) > 1 and not all(map(str.strip, texts)):
            raise InputError("Something is missing beside a comma.")
        is_subgroup, note = bool(_SUBGROUP.fullmatch(text)) or len(texts) > 1, ""
        for item in texts:
            members = named(item.strip()) if named else None
            perms += [self.notation.evaluate(item)] if members is None else members
            is_subgroup |= members is not None
            if members is None and item.strip() == "e" and "e" not in self.generators:
                note = " As in cubers' notation, e is a slice move. The identity is ()."
        note += " As in cubers' notation, [A, B] is A B A' B'." * any(map(_COMMUTATOR.search, texts))
        note += " As in cubers' notation, moves are made from left to right." * self.right_to_left
        return Typed(Elements(tuple(perms), is_subgroup), note)


def one_element(elements: Elements) -> Perm:
    if elements.is_subgroup:
        raise InputError("Give one element. To multiply, write * in place of the comma.")
    return elements.perms[0]


def second_name(name: str) -> str:
    """For a generator whose name is a letter of the terms too, as the `a` of a subgroup of C12 is."""
    return f"h_{name}"


def items(text: str) -> Iterator[tuple[int, str]]:
    """The stretches between the commas outside all brackets, with their offsets, and without `<` and `>`."""
    bracketed = _SUBGROUP.fullmatch(text)
    start, end = bracketed.span(1) if bracketed else (0, len(text))
    for item in split_outside(text[start:end], ",", "()[]"):
        yield start, item
        start += len(item) + 1
