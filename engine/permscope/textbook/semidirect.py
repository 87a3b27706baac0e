"""Semidirect products N ⋊ H: the actions of H on N, and the different groups that they give.

An action takes h to the automorphism x → h⁻¹xh. Actions that are conjugate in Aut(N) give isomorphic groups,
so one of each class is tried, and the groups are then compared by an exhaustive search for isomorphisms.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from permscope.errors import InputError, LimitReached
from permscope.perm import Perm, product
from permscope.points import Ints, as_ints, identity_row
from permscope.search.listed_group import ListedGroup
from permscope.search.listed_maps import listed_isomorphism
from permscope.terms import BookGroup
from permscope.textbook.isomorphisms import Effort, PartialMaps, embeddings
from permscope.textbook.multiplication import MAX_TABLE_ORDER, Mask, Multiplication, tabulate
from permscope.textbook.operands import Operand
from permscope.textbook.tables import listed_group, shortest_words, written_word
from permscope.word import default_names

MAX_AUTOMORPHISMS = 25_000
MAX_GROUPS = 40


class _Automorphisms:
    """All those of a group, as `rows`, and as numbers that multiply from left to right. 0 is the identity."""

    def __init__(self, group: Multiplication, effort: Effort, refusal: str) -> None:
        stacks, count = [], 0
        for maps in embeddings(group, group, effort):
            stacks.append(maps)
            if (count := count + len(maps)) > MAX_AUTOMORPHISMS:
                raise LimitReached(refusal)
        rows = np.concatenate(stacks)
        self.rows: Ints = rows[np.lexsort(rows.T[::-1])]
        self._base = group.few_generators()
        self._weights = group.order ** np.arange(len(self._base), dtype=np.int64)
        keys = self.rows[:, self._base] @ self._weights
        self._by_key = np.argsort(keys).astype(np.int32)
        self._keys = keys[self._by_key]
        self.inverses = self._numbers(np.argsort(self.rows, axis=1)[:, self._base])

    def _numbers(self, images: np.ndarray) -> Ints:
        return self._by_key[np.searchsorted(self._keys, images @ self._weights)]

    def times(self, first: Ints, second: Ints) -> Ints:
        return self._numbers(
            self.rows[second[..., np.newaxis], self.rows[first[..., np.newaxis], self._base]]
        )


class _Part:
    """N or H as a table, with the elements that its generators are."""

    def __init__(self, operand: Operand) -> None:
        self.operand = operand
        self.group, self.generators = tabulate(operand.group, operand.right_to_left)
        self.words = shortest_words(self.group, self.generators)

    def own_letters(self) -> list[str | None]:
        """Where the book has a letter for a generator, such as r or i."""
        letters = {
            perm: name for name, perm in self.operand.letters.items() if len(name) == 1 and name != "e"
        }
        return [letters.get(perm) for perm in self.operand.book.generators.values()]

    def number(self, element: Perm) -> int | None:
        perms = list(self.operand.book.generators.values())
        step = -1 if self.operand.right_to_left else 1
        values = (product(perms[place] for place in word[::step]) for word in self.words)
        return next((number for number, value in enumerate(values) if value == element), None)


@dataclass(frozen=True)
class Twist:
    """An action. `rows[h, x]` is h⁻¹xh, and `remarks` tell of the group that it gives."""

    rows: Ints
    remarks: str = ""


class SemidirectProducts:
    """`letters` name the generators of N, and `top_letters` those of H."""

    def __init__(self, normal: Operand, top: Operand) -> None:
        self.title = f"{normal.title} ⋊ {top.title}"
        longest_orbit = max(np.bincount(operand.group.roots).max() for operand in (normal, top))
        if longest_orbit > MAX_TABLE_ORDER or normal.order * top.order > MAX_TABLE_ORDER:
            raise LimitReached(f"A semidirect product may have up to {MAX_TABLE_ORDER:,} elements.")
        self._normal, self._top = _Part(normal), _Part(top)
        own, count = self._normal.own_letters() + self._top.own_letters(), len(self._normal.generators)
        kept = [name if name and own.index(name) == place else "" for place, name in enumerate(own)]
        spare = iter(default_names(len(own), kept))
        names = [name or next(spare) for name in kept]
        self.letters, self.top_letters = names[:count], names[count:]
        self._instead = (
            f"State the action, as in {normal.title} ⋊[{self.top_letters[0]}^-1*{self.letters[0]}*"
            f"{self.top_letters[0]} = …] {top.title}."
        )
        self._effort = Effort(f"There are too many actions to compare. {self._instead}")

    def twists(self) -> list[Twist]:
        """A non-trivial action for each of the groups that such actions give, up to isomorphism."""
        found: list[tuple[Twist, ListedGroup]] = []
        trivial, *others = self._actions()
        direct = self._table(trivial).listed() if others else None
        for rows in others:
            self._effort.spend(3 * rows.size**2)
            group = (table := self._table(rows)).listed()
            if all(listed_isomorphism(group, other) is None for _, other in found):
                is_direct = direct is not None and listed_isomorphism(group, direct) is not None
                found.append((Twist(rows, self._remarks(rows, table, is_direct)), group))
            if len(found) > MAX_GROUPS:
                raise LimitReached(f"This could be more than {MAX_GROUPS} groups. {self._instead}")
        return [twist for twist, _ in found]

    def stated(self, images: Mapping[tuple[str, str], Perm], inverted: Sequence[str] = ()) -> Twist:
        """From h⁻¹xh for pairs (h, x) of letters, or hxh⁻¹ if h is `inverted`. Other pairs commute."""
        normal, top, turns = self._normal, self._top, []
        extension = PartialMaps(normal.group, normal.generators, self._effort)
        for h in self.top_letters:
            wanted = [
                normal.number(images[h, x]) if (h, x) in images else element
                for x, element in zip(self.letters, normal.generators, strict=True)
            ]
            (row,), (holds,) = extension.extend(np.array([wanted], dtype=np.int32), normal.group.times)
            if not holds or np.count_nonzero(row) < len(row) - 1:
                fault = "is not one-to-one" if holds else "breaks a relation"
                title = normal.operand.book.title
                raise InputError(f"What {h} does is no automorphism of {title}: it {fault}.")
            turns.append(np.argsort(row) if h in inverted else row)
        rows = np.tile(identity_row(normal.group.order), (top.group.order, 1))
        for element, parent, place in top.group.tree(top.generators):
            rows[element] = turns[place][rows[parent]]
        for place, (turn, generator) in enumerate(zip(turns, top.generators, strict=True)):
            for h in np.flatnonzero((turn[rows] != rows[top.group.table[:, generator]]).any(axis=1))[:1]:
                words = (*top.words[h], place), top.words[top.group.table[h, generator]]
                one, other = (written_word([self.top_letters[k] for k in word]) for word in words)
                raise InputError(
                    f"This is no action of {top.operand.book.title}: there {one} = {other}, "
                    "but the two would act differently."
                )
        return Twist(rows)

    def relations(self, twist: Twist) -> list[tuple[str, str, str]]:
        """Each h, x and h⁻¹xh for the generators that do not commute."""
        return [
            (h, x, written_word([self.letters[k] for k in self._normal.words[twist.rows[turn, element]]]))
            for h, turn in zip(self.top_letters, self._top.generators, strict=True)
            for x, element in zip(self.letters, self._normal.generators, strict=True)
            if twist.rows[turn, element] != element
        ]

    def group(self, twist: Twist) -> BookGroup:
        """Its elements are a word in N's letters, then one in H's."""
        normal, top, size = self._normal, self._top, self._normal.group.order
        labels = [
            written_word([*(self.letters[k] for k in first), *(self.top_letters[k] for k in second)])
            for second in top.words
            for first in normal.words
        ]
        elements = normal.generators + [element * size for element in top.generators]
        generators = dict(zip(self.letters + self.top_letters, elements, strict=True))
        table = self._table(twist.rows)
        return listed_group(self.title, table, labels, generators, normal.operand.right_to_left)

    def _table(self, rows: Ints) -> Multiplication:
        """The element x h has the number h |N| + x, and (x h)(y k) = x (h y h⁻¹) h k."""
        normal, top = self._normal.group, self._top.group
        bottom = normal.table[:, rows[top.inverses]].transpose(1, 0, 2)
        table = top.table[:, np.newaxis, :, np.newaxis] * normal.order + bottom[:, :, np.newaxis, :]
        return Multiplication(table.reshape(rows.size, rows.size))

    def _actions(self) -> Iterator[Ints]:
        """One from each class under conjugation in Aut(N), the trivial one first."""
        top, effort, title = self._top.group, self._effort, self._normal.operand.book.title
        refusal = f"{title} has over {MAX_AUTOMORPHISMS:,} automorphisms, too many to try. {self._instead}"
        automorphisms = _Automorphisms(self._normal.group, effort, refusal)
        every, times = identity_row(len(automorphisms.rows)), automorphisms.times
        generators = top.generators_among(self._top.generators) or [0]
        levels = [PartialMaps(top, generators[: count + 1], effort) for count in range(len(generators))]
        powers = [PartialMaps(top, [generator], effort) for generator in generators]

        def fitting(level: PartialMaps, images: list[int], candidates: Ints) -> Ints:
            tried = np.column_stack([np.tile(as_ints(images), (len(candidates), 1)), candidates])
            batches = np.split(tried, range(level.batch, len(tried), level.batch))
            holds: Mask = np.concatenate([level.extend(batch, times)[1] for batch in batches])
            return candidates[holds]

        possible = [fitting(power, [], every) for power in powers]

        def search(images: list[int], centraliser: Ints) -> Iterator[Ints]:
            if len(images) == len(levels):
                maps, _ = levels[-1].extend(np.array([images], dtype=np.int32), times)
                yield automorphisms.rows[maps[0]]
                return
            seen = np.zeros(len(every), dtype=np.bool_)
            for image in fitting(levels[len(images)], images, possible[len(images)]).tolist():
                if not seen[image]:
                    effort.spend(10 * len(centraliser))
                    conjugates = times(
                        times(automorphisms.inverses[centraliser], every[[image]]), centraliser
                    )
                    seen[conjugates] = True
                    yield from search([*images, image], centraliser[conjugates == image])

        return search([], every)

    def _remarks(self, rows: Ints, group: Multiplication, is_direct: bool) -> str:
        involutions = int(np.count_nonzero(group.orders == 2))
        centre = int((group.table == group.table.T).all(axis=1).sum())
        kind = "isomorphic to the direct product" if is_direct else _kind(group, involutions)
        if not kind and (rows[1:, 1:] != rows[0, 1:]).all():
            kind = "a Frobenius group"
        counted = f"{involutions} element{'s' * (involutions != 1)} of order 2" if involutions else ""
        return ", ".join(filter(None, [kind, counted, "" if kind else f"centre of order {centre}"]))


def _kind(group: Multiplication, involutions: int) -> str:
    """The name of a group with a cyclic subgroup of index 2, from how the other elements act on that."""
    half, cyclic = group.order // 2, np.flatnonzero(2 * group.orders == group.order)
    if not len(cyclic):
        return ""
    powers = [0, *(element for element, _, _ in group.tree([int(cyclic[0])]))]
    other = min(set(range(group.order)) - set(powers))
    exponent = powers.index(group.conjugates[cyclic[0], other])
    if exponent == half - 1:
        return "dihedral" if involutions > 1 else "dicyclic"
    names = {half // 2 - 1: "semidihedral", half // 2 + 1: "modular"}
    return names.get(exponent, "") if half.bit_count() == 1 else ""
