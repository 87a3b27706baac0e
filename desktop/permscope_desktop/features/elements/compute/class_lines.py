"""The table of conjugacy classes, and what stands above it."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from permscope.numbers import decimal, grouped, rough
from permscope.perm import Perm
from permscope.puzzles.effect import PieceCycle, piece_cycles, turning_verb
from permscope.puzzles.layout import Layout
from permscope_desktop.compute.element_orders import count_orders, in_ranges
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.spotlight import Selection
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.notations import WORDS
from permscope_desktop.features.elements.compute.class_list import ClassList
from permscope_desktop.features.elements.compute.lines import (
    ShownLine,
    ShownValue,
    element_value,
    number_value,
    rows_value,
    text_value,
    typed_form,
)
from permscope_desktop.features.elements.compute.listing import COLUMNS
from permscope_desktop.features.elements.compute.sums import in_sum, short_sum

SORTABLE = {
    "Representative": "One member of the class. The others are its conjugates, g⁻¹xg.",
    "Order": "The order that every member has.",
    "Size": "How many members the class has.",
    "Centraliser": "How many elements commute with a member. Times the size, this is the group's order.",
    "Cycle type": COLUMNS["Cycle type"],
}
CLASS_COLUMNS = {
    **SORTABLE,
    "Members": "The elements of the class.",
    "Pieces": "What a member does to the pieces. A sign marks a cycle that brings them back turned.",
}
MOST_OFFERED = 2_000

_WRITTEN_TERMS = 16
_EQUATION_LETTERS = 80
_STICKER_LETTERS = 22
_FEW_ORDERS = 12
_NAMED_CYCLES = 24


def last_column(classes: ClassList) -> str:
    """The one that follows those that sort, if any."""
    return "Pieces" if classes.explored.layout else "Members" if classes.is_small else ""


@dataclass(frozen=True, eq=False)
class ClassLines:
    """`numbers` has the class of each row."""

    classes: ClassList
    numbers: np.ndarray

    @property
    def explored(self) -> Explored:
        return self.classes.explored

    def __len__(self) -> int:
        return len(self.numbers)

    def place_of(self, number: int | None) -> int | None:
        return (
            next(iter(np.flatnonzero(self.numbers == number).tolist()), None) if number is not None else None
        )

    def line(self, place: int) -> ShownLine:
        explored, number = self.explored, int(self.numbers[place])
        found, element = self.classes.ranked.classes[number], self.classes.representative(number)
        name, last = element_value(explored, element), last_column(self.classes)
        is_cut = last == "Pieces" and explored.notation != WORDS  # the pieces say more than the stickers
        values = (
            replace(name, text=clipped(name.text, _STICKER_LETTERS), tip=name.text) if is_cut else name,
            number_value(found.order),
            number_value(found.size),
            number_value(explored.group.order() // found.size),
            text_value(str(found.cycle_type)),
            rows_value(explored, self.classes.members[number]) if last == "Members" else ShownValue(),
            describe_pieces(explored.layout, element) if explored.layout else ShownValue(),
        )
        return ShownLine(values, element, typed_form(name), class_selection(explored, element))


def class_selection(explored: Explored, element: Perm) -> Selection:
    return Selection(f"A class of order {rough(element.order())}", element, explored.geometry)


def arranged(classes: ClassList, order: int = 0, column: str = "", descending: bool = False) -> ClassLines:
    """Those of one element order, or with 0 all. Equal rows keep their usual order."""
    ranked, numbers = classes.ranked, classes.usual
    if order:
        rank = ranked.orders.values.index(order) if order in ranked.orders.values else -1
        numbers = numbers[ranked.orders.ranks[numbers] == rank]
    ranks = (
        classes.natural,
        ranked.orders.ranks,
        ranked.sizes.ranks,
        -ranked.sizes.ranks,
        ranked.types.ranks,
    )
    if (key := dict(zip(SORTABLE, ranks, strict=True)).get(column)) is not None:
        numbers = numbers[np.argsort(-key[numbers] if descending else key[numbers], kind="stable")]
    return ClassLines(classes, numbers)


def describe_pieces(layout: Layout, element: Perm) -> ShownValue:
    """Such as "corners: 3-cycle; edges: 2 swaps, 4 flipped"."""
    cycles, kinds = list(piece_cycles(layout, element)), dict[str, Counter[tuple[int, str]]]()
    for cycle in cycles:
        kinds.setdefault(cycle.pieces[0].kind, Counter())[len(cycle.pieces), _turn(cycle)] += 1
    text = "; ".join(
        f"{kind}: {', '.join(_cycles(*shape, count) for shape, count in sorted(shapes.items())[::-1])}"
        for kind, shapes in kinds.items()
    )
    named = " ".join(cycle.text(_NAMED_CYCLES) for cycle in cycles[:_NAMED_CYCLES])
    return ShownValue(text or "nothing", tip=f"{text}\n{named}".strip(), is_prose=True)


def _turn(cycle: PieceCycle) -> str:
    """The cycle's mark, or for a piece that stays in place what is done to it."""
    mark = cycle.text(1).rpartition(")")[2]
    if len(cycle.pieces) > 1:
        return mark
    return "flipped" if turning_verb(cycle.pieces[0]) == "flips" else f"twisted{mark}"


def _cycles(length: int, turn: str, count: int) -> str:
    if length == 1:
        return f"{count} {turn}"
    name = "swap" if length == 2 else f"{length}-cycle"
    return f"{name}{turn}" if count == 1 else f"{count}{' ' if length == 2 else ' × '}{name}s{turn}"


@dataclass(frozen=True)
class ClassHeadlines:
    """`choices` has each element order with a line on it. Without all the classes there is no `equation`."""

    count: str
    choices: tuple[tuple[int, str], ...]
    equation: str = ""
    whole_equation: str = ""
    orders: str = ""
    counts: str = ""
    warning: str = ""


def headlines_of(classes: ClassList) -> ClassHeadlines:
    ranked, order = classes.ranked, classes.explored.group.order()
    count, elements = _classes(len(ranked.classes)), dict(classes.orders.counts if classes.orders else ())
    choices = tuple(
        (each, f"Order {rough(each)}: {_members(elements.get(each))}{_classes(number)}")
        for each, number in ranked.orders.counts()[:MOST_OFFERED]
    )
    if classes.orders is None:
        return ClassHeadlines(f"The first {count}", choices, warning=describe_shortfall(classes))
    sizes, orders = ranked.sizes.counts(), in_ranges(ranked.orders.values)
    if len(ranked.classes) <= _WRITTEN_TERMS:
        sizes = [(size, 1) for size, number in sizes for _ in range(number)]
    if len(elements) > _FEW_ORDERS:
        orders = f"{grouped(len(elements))} orders, up to {rough(max(elements))}: {orders}"
    letters = _EQUATION_LETTERS - len(in_sum(order))
    terms = short_sum(sizes, lambda term: f"{grouped(term[1])}×" * (term[1] > 1) + in_sum(term[0]), letters)
    whole = " + ".join(f"{number}*" * (number > 1) + decimal(size) for size, number in sizes)
    equation, whole = f"{in_sum(order)} = {terms}", f"{decimal(order)} = {whole}"
    return ClassHeadlines(count, choices, equation, whole, orders, count_orders(classes.orders))


def describe_shortfall(classes: ClassList) -> str:
    ranked = classes.ranked
    if not ranked.shortfall:
        return ""
    held = f"{rough(ranked.covered, 12)} of the {rough(classes.explored.group.order(), 12)} elements"
    return f"The list of classes is partial. {clipped(ranked.shortfall, 200)} Those listed hold {held}."


def _classes(count: int) -> str:
    return f"{grouped(count)} class{'es' * (count != 1)}"


def _members(count: int | None) -> str:
    return "" if count is None else f"{rough(count)} element{'s' * (count > 1)} in "
