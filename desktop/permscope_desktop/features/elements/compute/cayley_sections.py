"""The Cayley table and graph of a small group in the report, as the tab has them."""

from collections.abc import Iterator

from permscope.errors import InputError, NotAMember
from permscope_desktop.compute.cayley.graph import GRAPH_LIMIT
from permscope_desktop.compute.cayley.table import TABLE_LIMIT, CayleyTable
from permscope_desktop.document.cayley_entries import QUOTIENT, SUBGROUP, CayleyEntries
from permscope_desktop.features.elements.compute.cayley import (
    as_dragged,
    find_graph,
    find_table,
    tables_on_offer,
)
from permscope_desktop.features.elements.compute.subgroup import ChosenSubgroup, choose_subgroup
from permscope_desktop.report.outline import (
    Block,
    Figure,
    Heading,
    Paragraph,
    Section,
    TextTable,
    as_far_as_it_goes,
)
from permscope_desktop.report.snapshot import Snapshot

SMALL_ORDER = 60
"""A larger group's pictures are in the report only if something was chosen for them."""

_WRITTEN_ORDER = 12
_WRITTEN_WIDTH = 110
_PICTURES = "permscope_desktop.widgets.pictures.cayley"


def cayley_sections(snapshot: Snapshot) -> Iterator[Section]:
    order, entries = snapshot.explored.group.order(), snapshot.state.node.elements
    chosen = _subgroup(snapshot)
    is_wanted = order <= TABLE_LIMIT and entries.view == "Cayley table"
    if order <= SMALL_ORDER or is_wanted or entries.cayley.table in tables_on_offer(chosen):
        yield Section("Cayley table", list(as_far_as_it_goes(_tables, snapshot, chosen)))
    is_wanted = entries.view == "Cayley graph" or entries.cayley != CayleyEntries(entries.cayley.table)
    if order <= SMALL_ORDER or (is_wanted and order <= GRAPH_LIMIT):
        yield Section("Cayley graph", list(as_far_as_it_goes(_graph, snapshot, chosen)))


def _subgroup(snapshot: Snapshot) -> ChosenSubgroup | None:
    """The section on cosets says why a text cannot be read."""
    node = snapshot.state.node
    try:
        text = node.elements.subgroup
        return choose_subgroup(snapshot.explored, node.names, text) if text.strip() else None
    except (InputError, NotAMember):
        return None


def _tables(snapshot: Snapshot, chosen: ChosenSubgroup | None) -> Iterator[Block]:
    explored, asked = snapshot.explored, snapshot.state.node.elements.cayley.table
    if explored.group.order() <= TABLE_LIMIT:
        yield from _table(find_table(explored, chosen, ""))
    for kind, title in ((QUOTIENT, "The quotient G/H"), (SUBGROUP, "The subgroup H")):
        if kind in tables_on_offer(chosen) and kind in (QUOTIENT, asked):
            yield Heading(title)
            yield from _table(find_table(explored, chosen, kind))


def _table(table: CayleyTable) -> Iterator[Block]:
    """Written out if it fits a page. Cosets need the colours as well."""
    width = (len(table) + 1) * max(map(len, table.labels))
    is_written = len(table) <= _WRITTEN_ORDER and width <= _WRITTEN_WIDTH
    yield Paragraph(table.caption)
    if is_written:
        header, *rows = table.rows()
        yield TextTable(header, rows, keeps_case=True)
    if table.block or not is_written:
        yield Figure(f"{_PICTURES}.table:on_paper", table)


def _graph(snapshot: Snapshot, chosen: ChosenSubgroup | None) -> Iterator[Block]:
    node = snapshot.state.node
    entries = node.elements.cayley
    layout = find_graph(snapshot.explored, chosen, node.names, entries.generators, entries.layout)
    yield Paragraph(layout.caption)
    yield Figure(f"{_PICTURES}.graph:on_paper", as_dragged(layout, entries))
