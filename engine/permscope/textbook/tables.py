"""Groups whose elements are all listed by name: Cayley tables, and words in a few letters."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np

from permscope.lazy import once
from permscope.notation.source import plain
from permscope.numbers import written_power
from permscope.perm import Perm, decode, encode
from permscope.points import Domain, Ints, as_point
from permscope.terms import BookGroup, Terms
from permscope.textbook.multiplication import Multiplication
from permscope.textbook.small_actions import small_action
from permscope.word import default_names

_LETTER = re.compile(r"[^\W\d_](?:_?[0-9]++|[₀-₉]++)?|[A-Za-z]{2,}+[0-9]*+")
_RAISED = re.compile("[⁻⁰¹²³⁴-⁹]++")
_IDLE = re.compile(r"(?<!\w) | (?!\w)|[{}]|_")


def lookup_key(name: str) -> str:
    """The same for r², r^2 and r^{2}, and for -1 and −1."""
    name = _RAISED.sub(r"^\g<0>", name)
    return _IDLE.sub("", " ".join(plain(unicodedata.normalize("NFKC", name)).split()))


class ListedTerms(Terms):
    """Element number k has `labels[k]`, and is `rows[k]`. `letters` are the numbers of the `names`."""

    def __init__(
        self,
        labels: Sequence[str],
        rows: Ints,
        domain: Domain,
        letters: Mapping[str, int],
        is_additive: bool = False,
    ) -> None:
        self._labels, self._rows, self._domain, self.is_additive = labels, rows, domain, is_additive
        self.names = {name: self.perm(number) for name, number in letters.items()}

    def perm(self, number: int) -> Perm:
        return decode(self._rows[number], self._domain)

    @once
    def _by_row(self) -> dict[bytes, str]:
        return {row.tobytes(): label for row, label in zip(self._rows, self._labels, strict=True)}

    @once
    def _by_text(self) -> dict[str, int]:
        exact = {label: number for number, label in enumerate(self._labels)}
        return {lookup_key(label): number for label, number in exact.items()} | exact

    def label(self, element: Perm) -> str | None:
        row = encode(element, self._domain)
        return None if row is None else self._by_row.get(row.tobytes())

    def element(self, text: str) -> Perm | None:
        number = self._by_text.get(text.strip(), self._by_text.get(lookup_key(text)))
        return None if number is None else self.perm(number)


def listed_group(
    title: str,
    group: Multiplication,
    labels: Sequence[str],
    generators: Mapping[str, int],
    right_to_left: bool,
    letters: Mapping[str, int] | None = None,
    is_additive: bool = False,
) -> BookGroup:
    """From right to left an element is its inverse's permutation, since inverting reverses products."""
    rows, points_are = small_action(group)
    domain = Domain.numbered(rows.shape[1])
    rows = rows[group.inverses] if right_to_left else rows
    terms = ListedTerms(labels, rows, domain, {**generators, **(letters or {})}, is_additive)
    perms = {name: terms.perm(number) for name, number in generators.items()}
    return BookGroup(title, perms, domain.labels, points_are, terms, group.order)


def shortest_words(group: Multiplication, generators: Sequence[int]) -> list[tuple[int, ...]]:
    """For each element, the places of the generators that multiply to it."""
    words: list[tuple[int, ...]] = [()] * group.order
    for element, parent, place in group.tree(generators):
        words[element] = (*words[parent], place)
    return words


def written_word(letters: Sequence[str]) -> str:
    """Such as a²b, or f1*f2² where names are longer. The identity is e."""
    runs = [(letter, len(list(run))) for letter, run in groupby(letters)]
    between = "*" if any(len(letter) > 1 for letter, _ in runs) else ""
    return between.join(written_power(letter, count) for letter, count in runs) or "e"


def table_group(
    title: str, group: Multiplication, names: Sequence[str], right_to_left: bool, is_additive: bool = False
) -> BookGroup:
    """Its generators are elements with short names, which they keep if those can stand in a word."""
    letters = _letters(names)
    preferred = sorted(range(group.order), key=lambda k: (len(names[k]), -group.orders[k], k))
    chosen = group.generators_among(preferred) or [0]
    spare = iter(default_names(len(chosen), {*names, *(letter for name in names for letter in name)}))
    generators = {names[k] if k and names[k] in letters else next(spare): k for k in chosen}
    return listed_group(title, group, names, generators, right_to_left, letters, is_additive)


def terms_of_rows(
    group: Multiplication, names: Sequence[str], domain: Domain, right_to_left: bool, is_additive: bool
) -> ListedTerms | None:
    """For the action on points with the elements' names, in which a row of the table is a permutation."""
    places = domain.places(list(map(as_point, names)))
    if len(domain) != group.order or len(set(places.tolist()) - {-1}) != group.order:
        return None
    rows = np.ascontiguousarray(places[group.table][:, np.argsort(places)])
    is_kept = right_to_left or np.array_equal(group.table, group.table.T)  # a row multiplies on the left
    return ListedTerms(names, rows if is_kept else rows[group.inverses], domain, {}, is_additive)


def _letters(names: Sequence[str]) -> dict[str, int]:
    """Without those that run others together, as `ab` does, so that `ab^2` is a·b²."""
    known = set(names)
    return {
        name: number
        for number, name in enumerate(names)
        if _LETTER.fullmatch(name) and (len(name) == 1 or not known.issuperset(name))
    }
