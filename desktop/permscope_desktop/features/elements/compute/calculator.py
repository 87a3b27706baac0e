"""One typed element in every form, and what it makes with a second."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import islice

from permscope.chains.group import PermGroup
from permscope.errors import InputError
from permscope.numbers import grouped, rough, superscript
from permscope.perm import Perm
from permscope.points import MAX_POINTS, Point, sorted_points
from permscope.structure.cycle_types import cycle_type, transpositions
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.orders import Proven
from permscope_desktop.compute.patience import for_at_most
from permscope_desktop.compute.wording import counted, direction
from permscope_desktop.features.elements.compute.lines import (
    ShownLine,
    ShownValue,
    element_value,
    text_value,
    typed_form,
)
from permscope_desktop.features.elements.compute.listing import COLUMNS, MOST_LISTED, order_value

_SHOWN = 60
_FILLED_IN = 30
"""Two-line form shows the fixed points too, up to this many points in all."""
_WORD_EFFORT = 0.3
_WORD_SECONDS = 1.0
_LONG_BASE = 40

_TIMES = re.compile(r"(?<=[\s)])times(?=[\s(])|×")


@dataclass(frozen=True, eq=False)
class Calculation:
    """Without a group, `explored` is the trivial one. `word` is None while it is being looked for."""

    explored: Explored
    has_group: bool
    x: Perm
    y: Perm | None
    note: str
    lines: tuple[ShownLine, ...] = ()
    word: ShownValue | None = None
    can_look_longer: bool = False

    def __len__(self) -> int:
        return len(self.lines)

    def line(self, place: int) -> ShownLine:
        return self.lines[place]

    def is_member(self, element: Perm) -> bool:
        return self.has_group and self.explored.group.contains(element)

    def is_sum(self, *elements: Perm) -> bool:
        return self.explored.vocabulary.is_additive and all(map(self.is_member, elements))


@dataclass(frozen=True, eq=False)
class PowerLines:
    """From the first power to the identity, or as far as a table goes."""

    explored: Explored
    x: Perm
    count: int
    is_sum: bool

    def __len__(self) -> int:
        return self.count

    def line(self, place: int) -> ShownLine:
        exponent = place + 1
        name = "x" if not place else f"{exponent}x" if self.is_sum else f"x{superscript(exponent)}"
        return _element_line(self.explored, ShownValue(name, tone="muted"), self.x**exponent)


def powers(found: Calculation) -> PowerLines:
    return PowerLines(found.explored, found.x, min(found.x.order(), MOST_LISTED), found.is_sum(found.x))


def calculate_in(proven: Proven, x: str, y: str) -> Calculation:
    return calculate(proven.explored, x, y)


def calculate_alone(right_to_left: bool, x: str, y: str) -> Calculation:
    return calculate(Explored(PermGroup.generated_by({}), right_to_left=right_to_left), x, y, has_group=False)


def calculate(explored: Explored, x: str, y: str = "", has_group: bool = True) -> Calculation:
    """While no `x` is typed, a generator stands in as an example."""
    first, note = _read(explored, "x", x) if x.strip() else (_example(explored), "")
    second, other_note = _read(explored, "y", y) if y.strip() else (None, "")
    note = f"Products run from {direction(explored.right_to_left)}.{note or other_note}"
    return _with_lines(Calculation(explored, has_group, first, second, note))


def _example(explored: Explored) -> Perm:
    return next(filter(None, explored.group.generators.values()), Perm("(1,2,3)(4,5)"))


def with_word(found: Calculation, is_patient: bool = True) -> Calculation:
    """Apart from the rest, since a word may take long: many seconds, where the base is long."""
    if not found.is_member(found.x):
        return found
    is_hurried = not is_patient and len(found.explored.group.table) > _LONG_BASE
    with for_at_most(_WORD_SECONDS if is_hurried else None):
        text = found.explored.writer.spell(found.x, _WORD_EFFORT)
        word = text_value(text) if text else ShownValue("none was found", tone="warning", is_prose=True)
        return _with_lines(replace(found, word=word))
    word = ShownValue("none was found quickly", tone="muted", is_prose=True)
    return _with_lines(replace(found, word=word, can_look_longer=True))


def _read(explored: Explored, name: str, text: str) -> tuple[Perm, str]:
    """A list of two is a commutator here, where no subgroup can be meant."""
    text = _respelt(text, "times" in explored.vocabulary.generators)
    try:
        elements, note = explored.vocabulary.read(text)
        if elements.is_subgroup and len(elements.perms) == 2 and text.lstrip().startswith("["):
            elements, note = explored.vocabulary.read(f"{text}^1")
    except InputError as error:
        place = f", column {error.column}" if error.column else ""
        raise InputError(f"In {name}{place}: {error.message}") from None
    if elements.is_subgroup:
        raise InputError(f"Give one element as {name}. To multiply, write * in place of the comma.")
    return elements.perms[0], note


def _respelt(text: str, times_is_a_name: bool) -> str:
    """Nothing but a product can be meant here, even between numbers or the names of groups."""
    return text if times_is_a_name else _TIMES.sub(lambda found: "*".ljust(len(found[0])), text)


def _with_lines(found: Calculation) -> Calculation:
    return replace(found, lines=(*_about_x(found), *_with_y(found)))


def _caption(text: str, meaning: str) -> ShownValue:
    return ShownValue(text, tip=meaning, tone="muted", is_prose=True)


def _element_line(explored: Explored, caption: ShownValue, element: Perm) -> ShownLine:
    value = element_value(explored, element)
    return ShownLine((caption, value), element, typed_form(value))


def _about_x(found: Calculation) -> Iterator[ShownLine]:
    explored, x, shape = found.explored, found.x, cycle_type(found.x)

    def line(name: str, value: ShownValue, meaning: str = "") -> ShownLine:
        return ShownLine((_caption(name, meaning or COLUMNS.get(name, "")), value), x)

    cycles = explored.writer.cycles(x, _SHOWN)
    if explored.write(x, _SHOWN) != cycles:
        yield _element_line(explored, _caption("x", COLUMNS["Element"]), x)
    yield line(
        "Cycles",
        ShownValue(cycles, partial(explored.writer.cycles, x)),
        "As a product of cycles that share no point.",
    )
    top, bottom = _two_rows(found)
    yield line("Two-line form", top, "Under each point stands its image.")
    yield line("", bottom)
    order = direction(explored.right_to_left)
    swaps = ShownValue(_transposed(explored, x, _SHOWN), partial(_transposed, explored, x, MAX_POINTS))
    yield line("Transpositions", swaps, f"As a product of swaps of two points, multiplied from {order}.")
    yield line("Order", order_value(x))
    sign = f"{shape.sign}: {counted(shape.transpositions, 'transposition')}"
    yield line("Sign", ShownValue(sign, lambda: shape.sign, is_prose=True))
    yield line("Cycle type", text_value(str(shape)))
    yield _element_line(explored, _caption("Inverse", COLUMNS["Inverse"]), x.inverse())
    if found.has_group:
        answer, tone = ("yes", "success") if found.is_member(x) else ("no", "warning")
        meaning = "Whether it is a product of the current group's generators."
        yield line("In the group", ShownValue(answer, tone=tone, is_prose=True), meaning)
    if found.is_member(x):
        word = found.word or ShownValue("Searching…", tone="muted", is_prose=True)
        yield line("Word", word, "A short product of the generators that gives it.")


def _transposed(explored: Explored, x: Perm, most: int) -> str:
    """With spaces for commas, where `(1,2)` would be read as a pair."""
    swaps = [f"({a},{b})" for a, b in islice(transpositions(x, explored.right_to_left), most + 1)]
    text = "".join(swaps[:most]) + "…" * (len(swaps) > most) or "()"
    return text.replace(",", " ") if swaps and explored.vocabulary.has_terms(swaps[0]) else text


def _two_rows(found: Calculation) -> tuple[ShownValue, ShownValue]:
    x, points = found.x, _upper_row(found)
    columns = [(str(point), str(x(point))) for point in points[:_SHOWN]]
    widths, rest = [max(map(len, column)) for column in columns], " …" * (len(points) > _SHOWN)

    def in_full() -> str:
        rows = (" ".join(map(str, row)) for row in (points, map(x, points)))
        return f"({'; '.join(rows)})" if len(points) > 1 else "()"

    top, bottom = (" ".join(map(str.rjust, row, widths)) + rest for row in zip(*columns, strict=True))
    return ShownValue(top, in_full), ShownValue(bottom, in_full)


def _upper_row(found: Calculation) -> list[Point]:
    """A member is shown on the group's points, and any other from 1 on, unless those are too many."""
    moved = list(found.x.support())
    if found.is_member(found.x) and found.explored.group.degree:
        points = list(found.explored.group.points)
    elif moved and isinstance(moved[-1], int) and moved[-1] <= _FILLED_IN:
        points = sorted_points([*moved, *range(1, moved[-1])])
    else:
        points = moved
    return (points if len(points) <= _FILLED_IN else moved or points[:_FILLED_IN]) or [1]


def _with_y(found: Calculation) -> Iterator[ShownLine]:
    explored, x, y = found.explored, found.x, found.y
    if y is None:
        return
    products: list[tuple[str, str, tuple[Perm, ...]]] = [
        ("xy", "The product, in the document's order.", (x, y)),
        ("yx", "The product the other way round.", (y, x)),
        ("y⁻¹xy", "The conjugate of x by y.", (y.inverse(), x, y)),
        ("yxy⁻¹", "The conjugate of x by y, as other books define it.", (y, x, y.inverse())),
        ("x⁻¹y⁻¹xy", "The commutator, which is the identity if xy = yx.", (x.inverse(), y.inverse(), x, y)),
        ("xyx⁻¹y⁻¹", "The commutator, as other books define it.", (x, y, x.inverse(), y.inverse())),
    ]
    if found.is_sum(x, y):
        products = [("x + y", "The sum.", (x, y)), ("x − y", "The difference.", (x, y.inverse()))]
    yield _with_remark(_element_line(explored, _caption("y", "The second element."), y), found, y)
    for name, meaning, factors in products:
        product = reduce(explored.multiply, factors)
        yield _with_remark(_element_line(explored, _caption(name, meaning), product), found, product)


def _with_remark(line: ShownLine, found: Calculation, element: Perm) -> ShownLine:
    remark = f"order {rough(element.order())}, {cycle_type(element).sign}"
    if found.has_group and not found.is_member(element):
        remark += ", not in the group"
    return replace(line, values=(*line.values, ShownValue(remark, tone="muted", is_prose=True)))


def powers_title(lines: PowerLines) -> str:
    title = "Multiples" if lines.is_sum else "Powers"
    return title if lines.count < MOST_LISTED else f"The first {grouped(lines.count)} {title.lower()}"
