"""The elements of a group in order: all of a small one, and those with the shortest words of a large one."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from permscope import progress
from permscope.factorise.shortest import ShortestWords
from permscope.notation.moves import write_moves
from permscope.numbers import decimal, grouped, rough
from permscope.perm import Perm, encode_all
from permscope.points import identity_row
from permscope.structure.cycle_types import cycle_type
from permscope.word import Word
from permscope_desktop.compute.automorphism_terms import AutomorphismTerms, conjugation_formula
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.wording import clipped, counted, points_text
from permscope_desktop.document.notations import WORDS
from permscope_desktop.features.elements.compute.lines import ShownLine, ShownValue, element_value, text_value

MOST_LISTED = 10_000
_LEAST_LISTED = 100
_SORTED_ENTRIES = 50_000_000
_FIXED_SHOWN = 8
_CONJUGATOR_LETTERS = 24

COLUMNS = {
    "Element": "The element, in the document's notation.",
    "Order": "How often the element must be repeated to give the identity.",
    "Sign": "Whether its permutation is a product of an even or an odd number of transpositions.",
    "Cycle type": "The lengths of its cycles, without fixed points: 3 · 2² is a 3-cycle and two 2-cycles.",
    "Inverse": "The element that undoes it.",
    "Word": "A shortest product of the generators and their inverses that gives it.",
    "Fixed points": "The points that its permutation leaves in place.",
}
KIND = "Kind"
AUTOMORPHISM_COLUMNS = {
    **COLUMNS,
    KIND: "An inner automorphism is the conjugation by an element. Any other is outer.",
}

_listed: WeakKeyDictionary[Explored, tuple[ShortestWords, Sequence[int], Mapping[str, str]]] = (
    WeakKeyDictionary()
)


@dataclass(frozen=True, eq=False)
class ListedElements:
    """`numbers` has, for each row, the number of its element among the `words`.

    `respelt` writes out the generators whose names the group's terms use for something else.
    """

    explored: Explored
    words: ShortestWords
    numbers: Sequence[int]
    respelt: Mapping[str, str]
    summary: str = ""

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def is_whole(self) -> bool:
        return len(self) == self.explored.group.order()

    def element(self, place: int) -> Perm:
        return self.words.element(self.numbers[place])

    def word(self, place: int) -> str:
        return self._spelt(self.words.word(self.numbers[place]))

    def _spelt(self, word: Word) -> str:
        """As the document multiplies. A puzzle's moves are made from the left in either order."""
        if not word:
            return "()"
        if self.explored.vocabulary.is_puzzle:
            return write_moves(word, self.explored.group.names)
        renamed = Word((self.respelt.get(name, name), power) for name, power in word)
        return str(self.explored.writer.in_order(renamed))

    def _with_inverse(self, place: int, element: Perm) -> tuple[ShownValue, ShownValue]:
        """Where the document shows words, none need be searched for: the list has shortest ones."""
        explored = self.explored
        if explored.notation == WORDS and explored.whole is None:
            word = self.words.word(self.numbers[place])
            return text_value(self._spelt(word)), text_value(self._spelt(word.inverse()))
        return element_value(explored, element), element_value(explored, element.inverse())

    def line(self, place: int) -> ShownLine:
        explored, element, word = self.explored, self.element(place), self.word(place)
        shape, (name, inverse) = cycle_type(element), self._with_inverse(place, element)
        values: tuple[ShownValue, ...] = (
            name,
            order_value(element),
            ShownValue(shape.sign, is_prose=True),
            text_value(str(shape)),
            inverse,
            text_value(word),
            fixed_points_value(explored, element),
        )
        if isinstance(explored.terms, AutomorphismTerms):
            values += (_kind_value(explored.terms.conjugator(element), explored.right_to_left),)
        return ShownLine(values, element, word if explored.geometry or "…" in name.text else name.text)


def columns_of(explored: Explored) -> dict[str, str]:
    return AUTOMORPHISM_COLUMNS if isinstance(explored.terms, AutomorphismTerms) else COLUMNS


def _kind_value(conjugator: str | None, right_to_left: bool) -> ShownValue:
    if conjugator is None:
        return ShownValue("outer", tip="No element's conjugation is this automorphism.", is_prose=True)
    by = clipped(conjugator, _CONJUGATOR_LETTERS)
    tip = f"{conjugation_formula(right_to_left)}, where g is {by}"
    return ShownValue(f"inner, by {by}", lambda: f"inner, by {conjugator}", tip, "image", is_prose=True)


def order_value(element: Perm) -> ShownValue:
    return ShownValue(rough(order := element.order()), partial(decimal, order))


def fixed_points_value(explored: Explored, element: Perm) -> ShownValue:
    domain = explored.group.domain
    places = np.flatnonzero(encode_all([element], domain)[0] == identity_row(len(domain))).astype(np.int32)
    if not len(places):
        return ShownValue("none", tone="muted", is_prose=True)
    text = points_text(domain.labels_at(places[: _FIXED_SHOWN + 1]), _FIXED_SHOWN)
    if len(places) > _FIXED_SHOWN:
        text = f"all {grouped(len(places))}" if not element else f"{counted(len(places), 'point')}: {text}"
    return ShownValue(text, lambda: points_text(domain.labels_at(places), len(places)))


def most_listed(degree: int) -> int:
    """So that a sort takes seconds at the most."""
    return max(_LEAST_LISTED, min(MOST_LISTED, _SORTED_ENTRIES // max(degree, 1)))


def list_elements(explored: Explored) -> ListedElements:
    """A whole group is in its natural order, and part of one by the length of the words."""
    if explored not in _listed:
        words = ShortestWords(explored.group, most_listed(explored.group.degree))
        numbers: Sequence[int] = range(len(words))
        if len(words) == explored.group.order():
            numbers = sorted(numbers, key=lambda number: natural_key(explored, words.element(number)))
        _listed[explored] = words, numbers, _respelt(explored)
    return ListedElements(explored, *_listed[explored])


def _respelt(explored: Explored) -> dict[str, str]:
    writer, generators = explored.writer.without_words, explored.group.generators if explored.terms else {}
    return {name: f"({writer.write(g)})" for name, g in generators.items() if not writer.reads_name(name, g)}


def list_with_summary(proven: Proven) -> ListedElements:
    listed = list_elements(proven.explored)
    return replace(listed, summary=summary_of(listed))


def summary_of(listed: ListedElements) -> str:
    if not listed.is_whole:
        return (
            f"Of {rough(listed.explored.group.order())} elements, these are the {grouped(len(listed))} "
            "with the shortest words. Sorting sorts only these."
        )
    counts = Counter(listed.element(place).order() for place in range(len(listed)))
    by_order = ", ".join(f"{grouped(count)} of order {order}" for order, count in sorted(counts.items()))
    return f"{counted(len(listed), 'element')}: {by_order}."


def sorted_by(listed: ListedElements, column: str, descending: bool) -> ListedElements:
    """Equal rows keep their order. A `column` that the table does not have leaves it as it is."""
    explored, words = listed.explored, listed.words
    keys: dict[str, Callable[[int], Any]] = {
        "Element": lambda number: natural_key(explored, words.element(number)),
        "Order": lambda number: words.element(number).order(),
        "Sign": lambda number: cycle_type(words.element(number)).sign,
        "Cycle type": lambda number: cycle_type(words.element(number)),
        "Inverse": lambda number: natural_key(explored, words.element(number).inverse()),
        "Word": lambda number: number,
        "Fixed points": lambda number: -cycle_type(words.element(number)).moved,
    }
    if isinstance(terms := explored.terms, AutomorphismTerms):
        keys[KIND] = lambda number: not terms.is_inner(words.element(number))
    if column not in keys:
        return listed
    progress.current().report("Sorting the elements")
    return replace(listed, numbers=sorted(listed.numbers, key=keys[column], reverse=descending))
