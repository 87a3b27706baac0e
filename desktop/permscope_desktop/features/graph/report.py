"""The report's section on orbits and blocks."""

from collections.abc import Iterator
from dataclasses import replace

from permscope.formats.analysis import GroupAnalysis, MapOrders, OrbitSummary, analyse
from permscope_desktop.compute.naming import describe_blocks
from permscope_desktop.compute.wording import counted
from permscope_desktop.features.graph.compute.layout import layout_graph
from permscope_desktop.report.limits import PAGE, Limits, rest
from permscope_desktop.report.outline import Block, Figure, Heading, Paragraph, Section, TextTable
from permscope_desktop.report.snapshot import Snapshot

_HEADER = ("Action", "Blocks", "Image's order", "Kernel's order")
_LINE = "{0}: image of order {2}, kernel of order {3}\n  {1}"


def sections(snapshot: Snapshot) -> Iterator[Section]:
    group, blocks = snapshot.explored.group, snapshot.map.picked.blocks if snapshot.map else ()
    graph = layout_graph(group, blocks or None, snapshot.state.node.base)
    figure = Figure(f"{__package__}.orbit_graph:on_paper", graph, 1)
    yield Section("Orbits and blocks", [*orbit_blocks(analyse(group), PAGE), figure])


def orbit_blocks(found: GroupAnalysis, limits: Limits) -> Iterator[Block]:
    for number, orbit in enumerate(found.orbits, 1):
        yield Heading(f"Orbit {number}: {counted(len(orbit.points), 'point')}")
        yield from _orbit(orbit, limits)
    if found.further_orbits:
        yield Heading("Further orbits, not analysed")
        yield from limits.paragraphs(found.further_orbits, limits.listed)
    if found.fixed_points:
        yield from (Heading("Fixed points"), Paragraph(limits.listed(found.fixed_points)))


def _orbit(orbit: OrbitSummary, limits: Limits) -> Iterator[Block]:
    def orders(of: MapOrders) -> tuple[str, str]:
        return limits.order(of.image), limits.order(of.kernel)

    limits = replace(limits, points=limits.points_of(len(orbit.points)))
    rows = [("Restriction", "", *orders(orbit.restriction))]
    for system in orbit.block_systems:
        shown = system.blocks[: max(1, limits.points // len(system.blocks[0]))]
        blocks = " | ".join([*map(limits.listed, shown), *rest(len(system.blocks), len(shown))])
        rows.append((describe_blocks(system.blocks), f"{{{blocks}}}", *orders(system.action)))
    yield from (Paragraph(limits.listed(orbit.points)), TextTable(_HEADER, rows, _LINE))
    if not orbit.block_systems:
        yield Paragraph("Primitive: it has no block system but the trivial ones.")
    if orbit.more_block_systems:
        yield Paragraph(f"These are only the first {len(orbit.block_systems)} block systems found.")
