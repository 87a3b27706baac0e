"""Groups whose elements are all listed by name: Cayley tables, and words in a few letters."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import groupby

import numpy as np

from permscope import progress
from permscope.errors import InputError
from permscope.lazy import once
from permscope.notation.source import plain
from permscope.numbers import superscript
from permscope.perm import Perm, decode, encode
from permscope.points import Domain, Ints, as_point, identity_row
from permscope.terms import BookGroup, Terms
from permscope.textbook.multiplication import Multiplication
from permscope.textbook.small_actions import small_action
from permscope.word import default_names

_LETTER = re.compile(r"[^\W\d_](?:_?[0-9]++|[₀-₉]++)?|[A-Za-z]{2,}+[0-9]*+")
_RAISED = re.compile("[⁻⁰¹²³⁴-⁹]++")
_IDLE = re.compile(r"(?<!\w) | (?!\w)|[{}]|_")


class NoGroup(InputError):
    """A table's fault. `cell` is the row and the column of an entry that shows it."""

    def __init__(self, message: str, cell: tuple[int, int] = (0, 0)) -> None:
        super().__init__(message)
        self.cell = cell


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
    return between.join(letter + superscript(count) * (count > 1) for letter, count in runs) or "e"


def checked_table(names: Sequence[str], table: Ints, sign: str = "·") -> tuple[Multiplication, list[str]]:
    """The group and its elements' names, with the identity moved to the front. Else it raises `NoGroup`."""
    _check_latin(names, table, sign)
    every = identity_row(len(names))
    identities = np.flatnonzero((table == every).all(axis=1) & (every == table.T).all(axis=1))
    if not len(identities):
        raise _no_identity(names, table, sign)
    _check_associative(names, table, int(identities[0]), sign)
    order = np.argsort(every != identities[0], kind="stable")
    renumbered = np.argsort(order).astype(np.int32)[table[np.ix_(order, order)]]
    return Multiplication(renumbered), [names[old] for old in order]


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


def _check_latin(names: Sequence[str], table: Ints, sign: str) -> None:
    for kind, lines in (("row", table), ("column", table.T)):
        for line in np.flatnonzero((np.sort(lines, axis=1) != identity_row(len(names))).any(axis=1)).tolist():
            entries = lines[line].tolist()
            second = next(place for place, entry in enumerate(entries) if entries.index(entry) < place)
            cells = [(line, place) for place in (entries.index(entries[second]), second)]
            cells = cells if kind == "row" else [(row, column) for column, row in cells]
            one, other = (f"{names[row]}{sign}{names[column]}" for row, column in cells)
            value = names[entries[second]]
            raise NoGroup(
                f"This is no group: {value} stands twice in the {kind} of {names[line]}, "
                f"as {one} = {other} = {value}.",
                cells[1],
            )


def _no_identity(names: Sequence[str], table: Ints, sign: str) -> NoGroup:
    """In a Latin square only one element fixes the first, so no other can be the identity."""
    only, every = int(np.argmin(table[:, 0])), identity_row(len(names))
    cells = [(only, int(column)) for column in np.flatnonzero(table[only] != every)]
    row, column = (cells + [(int(row), only) for row in np.flatnonzero(table[:, only] != every)])[0]
    return NoGroup(
        f"This is no group: it has no identity. Only {names[only]} has {names[only]}{sign}{names[0]} = "
        f"{names[0]}, but {names[row]}{sign}{names[column]} = {names[table[row, column]]}.",
        (row, column),
    )


def _check_associative(names: Sequence[str], table: Ints, identity: int, sign: str) -> None:
    """Light's test: the b with (a·b)·c = a·(b·c) for all a and c are closed under products."""
    passed = identity_row(len(names)) == identity
    while not passed.all():
        progress.current().check()
        b = int(np.argmin(passed))
        for a, c in np.argwhere(table[table[:, b]] != table[:, table[b]])[:1].tolist():
            x, y, z, ab, bc = (names[k] for k in (a, b, c, table[a, b], table[b, c]))
            raise NoGroup(
                f"This is no group: it is not associative. {x}{sign}({y}{sign}{z}) = {x}{sign}{bc} = "
                f"{names[table[a, table[b, c]]]}, but ({x}{sign}{y}){sign}{z} = {ab}{sign}{z} = "
                f"{names[table[table[a, b], c]]}.",
                (a, b),
            )
        passed[b], count = True, 0
        while count < (count := int(np.count_nonzero(passed))):
            passed[table[np.ix_(passed, passed)]] = True
