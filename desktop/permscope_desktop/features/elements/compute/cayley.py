"""The Cayley table and graph that the document asks for."""

from permscope.errors import InputError, LimitReached, NotAMember
from permscope.numbers import grouped
from permscope.perm import Perm
from permscope_desktop.compute.cayley.graph import GRAPH_LIMIT, CayleyLayout, lay_out_cayley
from permscope_desktop.compute.cayley.products import require_order
from permscope_desktop.compute.cayley.table import (
    TABLE_LIMIT,
    CayleyTable,
    by_cosets,
    tabulate,
    tabulate_quotient,
)
from permscope_desktop.compute.explored import Explored
from permscope_desktop.document.cayley_entries import QUOTIENT, SUBGROUP, CayleyEntries
from permscope_desktop.document.questions import Names
from permscope_desktop.features.elements.compute.subgroup import ChosenSubgroup


def tables_on_offer(chosen: ChosenSubgroup | None) -> set[str]:
    """Those besides the group's own."""
    if chosen is None:
        return set()
    sizes = {SUBGROUP: chosen.group.order()} | ({QUOTIENT: chosen.index} if chosen.is_normal else {})
    return {kind for kind, size in sizes.items() if size <= TABLE_LIMIT}


def find_table(explored: Explored, chosen: ChosenSubgroup | None, kind: str) -> CayleyTable:
    """The group's own table stands in for a `kind` that is not on offer."""
    offered = tables_on_offer(chosen)
    if chosen and kind in offered:
        if kind == QUOTIENT:
            return tabulate_quotient(explored, chosen.group)
        return tabulate(explored.subgroup(chosen.group))
    try:
        table = tabulate(explored)
    except LimitReached as error:
        raise LimitReached(f"{error} {_offer(offered)}") from None
    return by_cosets(table, chosen.group) if chosen else table


def _offer(offered: set[str]) -> str:
    ways = [way for kind, way in ((QUOTIENT, "“Quotient G/H”"), (SUBGROUP, "“H alone”")) if kind in offered]
    if ways:
        return f"Press {' or '.join(ways)} for a table that fits."
    return (
        f"A subgroup H of order up to {grouped(TABLE_LIMIT)} has a table, and so has the quotient by a "
        "normal one of index up to that: type or choose one above."
    )


def find_graph(
    explored: Explored, chosen: ChosenSubgroup | None, names: Names, generators: str, style: str
) -> CayleyLayout:
    require_order(explored.group, GRAPH_LIMIT, "Cayley graph")
    typed = _read_generators(explored, names, generators) if generators.strip() else None
    return lay_out_cayley(explored, typed, chosen.group if chosen else None, style)


def _read_generators(explored: Explored, names: Names, text: str) -> tuple[Perm, ...]:
    try:
        perms = tuple(explored.scope(names).typed(text).elements.perms)
    except (InputError, NotAMember) as error:
        raise InputError(f"The generators cannot be read. {error}") from None
    for perm in perms:
        if not explored.group.contains(perm):
            raise InputError(f"The generator {explored.write(perm)} is not in the group.")
    return perms


def as_dragged(layout: CayleyLayout, entries: CayleyEntries) -> CayleyLayout:
    moved = entries.moved_in(layout.key)
    return layout.with_moved(moved) if moved else layout
