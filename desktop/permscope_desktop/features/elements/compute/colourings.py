"""The number of colourings of the moved points, by Burnside's lemma, with its working."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from math import log10

import numpy as np

from permscope import progress
from permscope.chains.group import PermGroup
from permscope.conjugacy.counting import colourings, cycle_index
from permscope.errors import InputError, LimitReached
from permscope.numbers import decimal, grouped, rough, shortened, subscript, written_power
from permscope.structure.cycle_types import CycleType
from permscope_desktop.compute.element_orders import require_classes
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.patience import within
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.features.elements.compute.lines import (
    ShownLine,
    ShownValue,
    number_value,
    text_value,
)
from permscope_desktop.features.elements.compute.sums import in_sum, short_sum, written_mean

USUAL_COLOURS = 2
MOST_DIGITS = 40_000
COLOURING_COLUMNS = {
    "Cycle type": "The lengths of an element's cycles on the coloured points. A fixed point is a 1-cycle.",
    "Elements": "How many elements have this cycle type.",
    "Cycles": "How many cycles such an element has.",
    "Colourings kept": "An element keeps a colouring that gives each of its cycles one colour.",
    "Product": "The number of elements times the colourings that each keeps.",
}

_COLOUR_DIGITS = 18
_NAMED_POINTS = 12
_INDEX_LETTERS = 84
_QUICK_SECONDS = 1.0

Term = tuple[CycleType, int]


class CycleIndex:
    """`terms` has each cycle type with its number of elements, those with the most cycles first."""

    def __init__(self, explored: Explored) -> None:
        self.explored, group = explored, explored.group
        found, self.points = _cycle_index(group), len(group.moved_places)
        places = np.argsort([kind.transpositions for kind, _ in found], kind="stable")
        self.terms: list[Term] = [found[place] for place in places.tolist()]
        self.text = f"({short_sum(self.terms, self._monomial, _INDEX_LETTERS)}) / {in_sum(group.order())}"
        self.whole_text = f"({' + '.join(map(self._typed, self.terms))})/{decimal(group.order())}"

    def cycles(self, kind: CycleType) -> int:
        return self.points - kind.transpositions

    def with_fixed(self, kind: CycleType) -> CycleType:
        fixed = self.points - kind.moved
        return CycleType((*kind.counts, (1, fixed))) if fixed else kind

    def _monomial(self, term: Term) -> str:
        powers = [written_power(f"x{subscript(n)}", times) for n, times in self.with_fixed(term[0]).counts]
        return in_sum(term[1]) * (term[1] > 1) + "".join(powers[::-1]) or "1"

    def _typed(self, term: Term) -> str:
        """As other programs read it."""
        progress.current().check()
        powers = [f"x{n}" + f"^{times}" * (times > 1) for n, times in self.with_fixed(term[0]).counts]
        return "*".join([decimal(term[1])] * (term[1] > 1) + powers[::-1]) or "1"


def _cycle_index(group: PermGroup) -> tuple[Term, ...]:
    """That of a product comes quickly, however many classes it has."""
    with suppress(LimitReached):
        return within(_QUICK_SECONDS, group.kept, cycle_index)
    try:
        require_classes(group)
    except progress.OverBudget:
        raise
    except LimitReached as error:
        raise LimitReached(f"It did not follow from the group's parts within a second. {error}") from None
    return group.kept(cycle_index)


def index_of(proven: Proven) -> CycleIndex:
    return CycleIndex(proven.explored)


def describe_points(explored: Explored, points_are: str) -> str:
    """Which are coloured. `points_are` is what a book says of them."""
    group, places = explored.group, explored.group.moved_places
    if not len(places):
        return "The group moves no point, so there is nothing to colour."
    points = group.domain.labels_at(places)
    named = explored.geometry.name(points) if explored.geometry else points_text(points, _NAMED_POINTS)
    if explored.element_points:
        points_are = explored.element_points.sentence(points)
    text = f"The {grouped(len(points))} points that the group moves are coloured: {named}."
    if staying := group.degree - len(points):
        text += f" That leaves out {counted(staying, 'point')} that no element moves."
    return f"{text.replace('….', '…')} {points_are}".strip()


def read_colours(text: str) -> int:
    digits = text.strip() or str(USUAL_COLOURS)
    if not (digits.isascii() and digits.isdigit() and len(digits) <= _COLOUR_DIGITS and int(digits)):
        raise InputError(
            f"Give the number of colours as a whole number from 1, of up to {_COLOUR_DIGITS} digits."
        )
    return int(digits)


@dataclass(frozen=True)
class ColouringCount:
    colours: int
    count: int
    headline: str


def count_colourings(explored: Explored, text: str) -> ColouringCount:
    """It may be known where the working is out of reach."""
    colours, group = read_colours(text), explored.group
    if len(group.moved_places) * log10(colours) > MOST_DIGITS:
        raise LimitReached(f"The working would have numbers of more than {grouped(MOST_DIGITS)} digits.")
    count = colourings(group, colours)
    return ColouringCount(colours, count, f"{shortened(count, 45)} colouring{'s' * (count > 1)}")


def count_in(proven: Proven, text: str) -> ColouringCount:
    return count_colourings(proven.explored, text)


@dataclass(frozen=True, eq=False)
class ColouringLines:
    """A line for each cycle type, and one for their sum."""

    index: CycleIndex
    colours: int
    count: int
    working: str

    @property
    def explored(self) -> Explored:
        return self.index.explored

    def __len__(self) -> int:
        return len(self.index.terms) + 1

    def line(self, place: int) -> ShownLine:
        order, index = self.explored.group.order(), self.index
        if place == len(index.terms):
            name, blank = ShownValue("Sum", tone="muted", is_prose=True), ShownValue()
            return ShownLine(
                (name, number_value(order, 21), blank, blank, number_value(self.count * order, 21))
            )
        kind, elements = index.terms[place]
        kept = self.colours ** (cycles := index.cycles(kind))
        power = f"{_power(self.colours, cycles)} {'= ' * (kept < 10**15)}" * (cycles > 1)
        values = (
            text_value(str(index.with_fixed(kind))),
            number_value(elements, 21),
            number_value(cycles),
            ShownValue(power + rough(kept, 15), partial(decimal, kept)),
            number_value(elements * kept, 21),
        )
        return ShownLine(values)


def _power(colours: int, cycles: int) -> str:
    return written_power(grouped(colours), cycles) or "1"


def work_out(index: CycleIndex, found: ColouringCount) -> ColouringLines:
    def product(term: Term) -> str:
        return f"{in_sum(term[1])}×{_power(found.colours, index.cycles(term[0]))}"

    order = index.explored.group.order()
    working = written_mean(index.terms, product, found.count * order, order)
    return ColouringLines(index, found.colours, found.count, working)
