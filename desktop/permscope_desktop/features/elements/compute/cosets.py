"""The members of a subgroup, and its left and right cosets, in lines of a given width."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import ceil

from permscope.chains.group import seeded
from permscope.maps.transversal import CommonTransversal, CosetPair
from permscope.numbers import grouped, rough
from permscope.perm import Perm
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.natural_order import natural_key
from permscope_desktop.features.elements.compute.lines import ShownLine, ShownValue
from permscope_desktop.features.elements.compute.listing import ListedElements, list_elements, most_listed
from permscope_desktop.features.elements.compute.subgroup import ChosenSubgroup

_SHOWN_WHOLE = 120
"""A coset of up to this many members is shown whole."""
_LINES_OF_A_PART = 3
_LONGEST_NAME = 24
_SAMPLE = 24
_COSETS_AN_ELEMENT = 5


class CosetList:
    """The first `count` left and right cosets, on common representatives, which are found when wanted.

    Most members have at most `member_letters` letters, and most names of cosets `name_letters`.
    """

    def __init__(self, chosen: ChosenSubgroup) -> None:
        self.chosen, self.explored = chosen, chosen.explored
        explored, group = self.explored, self.explored.group
        self.is_additive = explored.vocabulary.is_additive
        self._elements = list_elements(explored)
        self.members = list_elements(explored.subgroup(chosen.group))
        self.count = min(chosen.index, most_listed(group.degree) // _COSETS_AN_ELEMENT)
        self.pairs = CommonTransversal(group, chosen.group, self._elements.element, len(self._elements))
        self.shows_whole = self.members.is_whole and len(self.members) <= _SHOWN_WHOLE
        rng = seeded()
        self.member_letters = max(len(explored.write(group.random_element(rng))) for _ in range(_SAMPLE))
        self.name_letters = max(len(self.name(n, True)) for n in range(min(self.count, _SAMPLE)))

    @property
    def headers(self) -> tuple[str, str]:
        return ("g + H", "H + g") if self.is_additive else ("gH", "Hg")

    @property
    def summary(self) -> str:
        index = self.chosen.index
        if index == 1:
            return "H is the whole group, and its own only coset."
        same = "They are the same." if self.chosen.is_normal else "Those marked ≠ differ."
        part = f" The first {grouped(self.count)} of each are listed." if self.count < index else ""
        return f"{rough(index)} left cosets, and as many right ones. {same}{part}"

    def representative(self, pair: CosetPair) -> str:
        """A text that fields read, or "" if there is no short one."""
        texts = [self.explored.write(pair.element)]
        if pair.place is not None:
            texts.insert(0 if self.explored.geometry else 1, self._elements.word(pair.place))
        return next((text for text in texts if len(text) <= _LONGEST_NAME), "")

    def name(self, number: int, is_left: bool) -> str:
        if not number:
            return "H"
        text = self.representative(self.pairs[number]) or f"g{number + 1}"
        if self.is_additive:
            return f"{text} + H" if is_left else f"H + {text}"
        if text[0] not in "([" and any(mark in text for mark in " *+-−^"):
            text = f"({text})"
        return f"{text}H" if is_left else f"H{text}"

    def coset(self, number: int, is_left: bool, start: int = 0, stop: int | None = None) -> list[Perm]:
        """A coset that is shown whole is in the natural order, so that equal ones look alike."""
        element, multiply = self.pairs[number].element, self.explored.multiply

        def member(place: int) -> Perm:
            other = self.members.element(place)
            return multiply(element, other) if is_left else multiply(other, element)

        places = range(len(self.members))
        if not self.shows_whole:
            return list(map(member, places[start:stop]))
        return sorted(map(member, places), key=partial(natural_key, self.explored))[start:stop]

    def as_set(self, number: int, is_left: bool, most: int, write: Callable[[Perm], str]) -> str:
        members = self.coset(number, is_left, 0, most)
        rest = ", …" if len(members) < self.chosen.group.order() else ""
        return f"{{{', '.join(map(write, members))}{rest}}}"

    def in_full(self, number: int, is_left: bool) -> str:
        return self.as_set(number, is_left, len(self.members), self.explored.writer.write)


def _stretch(explored: Explored, members: list[Perm], is_first: bool, is_last: bool) -> str:
    """One line of a set."""
    return f"{'{' if is_first else ' '}{', '.join(map(explored.write, members))}{'}' if is_last else ','}"


def _rest(order: int, shown: int) -> str:
    return f" … and {rough(order - shown)} more}}"


@dataclass(frozen=True)
class MemberLines:
    cosets: CosetList
    a_line: int

    @staticmethod
    def fitting(cosets: CosetList, letters: int) -> "MemberLines":
        return MemberLines(cosets, max(1, (letters - 2) // (cosets.member_letters + 2)))

    @property
    def explored(self) -> Explored:
        return self.cosets.explored

    @property
    def _members(self) -> ListedElements:
        return self.cosets.members

    def __len__(self) -> int:
        return ceil(len(self._members) / self.a_line) + (not self._members.is_whole)

    def line(self, place: int) -> ShownLine:
        start, listed = place * self.a_line, len(self._members)
        members = [self._members.element(n) for n in range(start, min(start + self.a_line, listed))]
        text = (
            _stretch(self.explored, members, not place, place == len(self) - 1)
            if members
            else _rest(self.cosets.chosen.group.order(), listed)
        )
        return ShownLine((ShownValue(text, partial(self.cosets.in_full, 0, True)),))


@dataclass(frozen=True)
class CosetLines:
    """Each pair of cosets takes the same number of lines."""

    cosets: CosetList
    a_line: int

    @staticmethod
    def fitting(cosets: CosetList, letters: int) -> "CosetLines":
        room = (letters - 5) // 2 - cosets.name_letters - 4
        return CosetLines(cosets, max(1, room // (cosets.member_letters + 2)))

    @property
    def explored(self) -> Explored:
        return self.cosets.explored

    @property
    def _is_whole(self) -> bool:
        members = self.cosets.members
        return self.cosets.shows_whole or (
            members.is_whole and len(members) <= _LINES_OF_A_PART * self.a_line
        )

    @property
    def _height(self) -> int:
        return ceil(len(self.cosets.members) / self.a_line) if self._is_whole else _LINES_OF_A_PART + 1

    def __len__(self) -> int:
        return self.cosets.count * self._height

    def line(self, place: int) -> ShownLine:
        number, depth = divmod(place, self._height)
        pair = self.cosets.pairs[number]
        tone = "" if pair.are_equal else "warning"
        left, right = (self._side(number, is_left, depth, tone) for is_left in (True, False))
        tip = "These two cosets are equal." if pair.are_equal else "These two cosets differ."
        mark = ShownValue("" if depth else "=" if pair.are_equal else "≠", tip=tip, tone=tone or "success")
        return ShownLine((*left, mark, *right), pair.element, self.cosets.representative(pair))

    def _side(self, number: int, is_left: bool, depth: int, tone: str) -> tuple[ShownValue, ShownValue]:
        cosets, start, is_last = self.cosets, depth * self.a_line, depth == self._height - 1
        if is_last and not self._is_whole:
            text = _rest(cosets.chosen.group.order(), min(start, len(cosets.members)))
        else:
            members = cosets.coset(number, is_left, start, start + self.a_line)
            text = _stretch(self.explored, members, not depth, is_last) if members else ""
        name = ShownValue("" if depth else cosets.name(number, is_left), tone=tone)
        return name, ShownValue(text, partial(cosets.in_full, number, is_left))
