"""The report's sections on the elements: a small group's table, and the calculation and cosets asked for."""

from collections.abc import Iterator

from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.wording import clipped
from permscope_desktop.document.element_entries import ElementEntries
from permscope_desktop.document.state import GroupNode
from permscope_desktop.features.elements.compute.calculator import calculate, powers, with_word
from permscope_desktop.features.elements.compute.cayley_sections import cayley_sections
from permscope_desktop.features.elements.compute.class_sections import class_sections
from permscope_desktop.features.elements.compute.cosets import CosetList
from permscope_desktop.features.elements.compute.listing import (
    columns_of,
    list_elements,
    sorted_by,
    summary_of,
)
from permscope_desktop.features.elements.compute.subgroup import choose_subgroup
from permscope_desktop.report.limits import MAX_TYPED, PAGE, rest
from permscope_desktop.report.outline import Block, Listing, Paragraph, Section, TextTable, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot

_TABLED_ORDER = 24
_POWERS = 12
_MEMBERS = 24
_PARTS_OF_LONG_COSETS = 4
_LONG_MEMBER = 40


def sections(snapshot: Snapshot) -> Iterator[Section]:
    explored, node = snapshot.explored, snapshot.state.node
    if explored.group.order() <= _TABLED_ORDER or node.elements.sort:
        yield Section("Elements", list(as_far_as_it_goes(_table, explored, node.elements)))
    if node.elements.x.strip():
        yield Section("Calculation", list(as_far_as_it_goes(_calculation, explored, node.elements)))
    if node.elements.subgroup.strip():
        yield Section("Cosets", list(as_far_as_it_goes(_cosets, explored, node)))
    yield from class_sections(snapshot)
    yield from cayley_sections(snapshot)


def _table(explored: Explored, entries: ElementEntries) -> Iterator[Block]:
    """That of a larger group is here only if it was sorted."""
    listed = list_elements(explored)
    yield Paragraph(summary_of(listed))
    rows = sorted_by(listed, entries.sort, entries.descending)
    yield from PAGE.table(
        list(columns_of(explored)),
        range(len(rows)),
        lambda place: [value.text for value in rows.line(place).values],
    )


def _calculation(explored: Explored, entries: ElementEntries) -> Iterator[Block]:
    typed = (f"{name} = {text}" for name, text in (("x", entries.x), ("y", entries.y)) if text.strip())
    yield Listing(clipped("\n".join(typed), MAX_TYPED))
    found = with_word(calculate(explored, entries.x, entries.y))
    yield Paragraph(found.note)
    rows = [
        (name.text, "; ".join(v.text for v in values)) for name, *values in (x.values for x in found.lines)
    ]
    cyclic = powers(found)
    first = [cyclic.line(place).values[1].text for place in range(min(len(cyclic), _POWERS))]
    title = "Multiples" if cyclic.is_sum else "Powers"
    yield TextTable((), [*rows, (title, ", ".join([*first, *rest(found.x.order(), _POWERS)]))])


def _cosets(explored: Explored, node: GroupNode) -> Iterator[Block]:
    yield Listing(clipped(f"H = {node.elements.subgroup}", MAX_TYPED))
    chosen = choose_subgroup(explored, node.names, node.elements.subgroup)
    cosets = CosetList(chosen)
    most = _MEMBERS if cosets.member_letters < _LONG_MEMBER else _PARTS_OF_LONG_COSETS

    def side(number: int, is_left: bool) -> str:
        return f"{cosets.name(number, is_left)} = {cosets.as_set(number, is_left, most, explored.write)}"

    rows = [
        (side(number, True), "=" if cosets.pairs[number].are_equal else "≠", side(number, False))
        for number in range(min(cosets.count, most))
    ]
    yield Paragraph(f"{chosen.facts} {chosen.note}".strip())
    yield TextTable(("Left coset", "", "Right coset"), rows)
    yield from map(Paragraph, rest(chosen.index, len(rows)))
