"""The subgroups of low index in a presented group, and the quotients that they give."""

import time
from dataclasses import dataclass, replace

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.numbers import grouped, rough
from permscope.presented.group import PresentedGroup
from permscope.presented.low_index import TableClass, classes_of_index
from permscope.presented.presentation import as_power
from permscope.presented.subgroup import with_table
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.presented import OrderVerdict
from permscope_desktop.compute.wording import clipped, counted

USUAL_INDEX = 6
LARGEST_INDEX = 1_000
MOST_CLASSES = 200

COLUMNS = {
    "Index": "The number of cosets of the subgroup.",
    "Conjugates": "How many subgroups the row stands for. A normal subgroup has no other conjugates.",
    "Quotient": "The group of permutations of the cosets: the quotient by the core of the subgroup.",
    "Generators": "Words that generate the subgroup.",
}

_SECONDS_A_PAGE = 0.3
_SECONDS_A_NAME = 0.3


@dataclass(frozen=True, eq=False)
class LowIndexEntry:
    index: int
    conjugates: int
    quotient: PermGroup
    words: str


@dataclass(frozen=True, eq=False)
class LowIndexPage:
    """It has every class of index up to `reached`, and if it `is_cut` some of the next index."""

    group: PresentedGroup
    wanted: int
    entries: tuple[LowIndexEntry, ...] = ()
    reached: int = 0
    is_cut: bool = False
    has_every_index: bool = False

    @property
    def is_finished(self) -> bool:
        return self.is_cut or self.has_every_index or self.reached == self.wanted

    @property
    def summary(self) -> str:
        complete = [entry for entry in self.entries if entry.index <= self.reached]
        subgroups = counted(sum(entry.conjugates for entry in complete), "subgroup")
        classes = f"{grouped(len(complete))} class{'es' * (len(complete) > 1)}"
        index = "finite index" if self.has_every_index else f"index up to {grouped(self.reached)}"
        text = f"{subgroups} of {index}, in {classes}."
        if self.is_cut:
            return f"{text} The list stops after {MOST_CLASSES} classes, at index {self.reached + 1}."
        return text

    def rows(self, names: tuple[str, ...] = ()) -> list[tuple[str, ...]]:
        """Under `COLUMNS`. A quotient that has no name yet goes by its order."""
        return [
            (
                str(entry.index),
                "normal" if entry.conjugates == 1 else str(entry.conjugates),
                (names[place] if place < len(names) else "") or f"order {rough(entry.quotient.order())}",
                f"⟨{clipped(entry.words, 600)}⟩",
            )
            for place, entry in enumerate(self.entries)
        ]


def read_index(text: str) -> int:
    digits = text.strip() or str(USUAL_INDEX)
    if not (digits.isascii() and digits.isdigit() and len(digits) < 9 and 1 <= int(digits) <= LARGEST_INDEX):
        raise InputError(f"The index is a whole number from 1 to {grouped(LARGEST_INDEX)}.")
    return int(digits)


def first_page(verdict: OrderVerdict, text: str) -> LowIndexPage:
    return with_next_index(LowIndexPage(verdict.presented.group, read_index(text)))


def search_on(verdict: OrderVerdict, text: str, earlier: LowIndexPage | None = None) -> LowIndexPage:
    """Goes on index by index for a moment, so that the first rows need not wait for the last."""
    deadline = time.monotonic() + _SECONDS_A_PAGE
    page = with_next_index(earlier) if earlier else first_page(verdict, text)
    while not page.is_finished and time.monotonic() < deadline:
        page = with_next_index(page)
    return page


def with_next_index(page: LowIndexPage) -> LowIndexPage:
    index, entries = page.reached + 1, list(page.entries)
    progress.current().report(f"Looking for subgroups of index {grouped(index)}", page.reached, page.wanted)
    search = classes_of_index(page.group.presentation, index)
    while True:
        try:
            found = next(search)
        except StopIteration as end:
            return replace(page, entries=tuple(entries), reached=index, has_every_index=not end.value)
        if len(entries) == MOST_CLASSES:
            return replace(page, entries=tuple(entries), is_cut=True)
        entries.append(_entry(page.group, found))


def _entry(group: PresentedGroup, found: TableClass) -> LowIndexEntry:
    words = filter(None, with_table(group, found.table).words)
    found.table.action.order()
    text = ", ".join(dict.fromkeys(map(as_power, words))) or "1"
    return LowIndexEntry(len(found.table), found.size, found.table.action, text)


def name_quotients(page: LowIndexPage) -> tuple[str, ...]:
    names = (name_within(entry.quotient, _SECONDS_A_NAME) for entry in page.entries)
    return tuple(name.full if name else "" for name in names)
