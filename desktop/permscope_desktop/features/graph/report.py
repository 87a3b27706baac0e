"""The report's section on orbits and blocks."""

from collections.abc import Iterator

from permscope.chains.group import PermGroup
from permscope.formats.analysis import MapOrders, OrbitSummary, analyse
from permscope.formats.outline import Block, Heading, Paragraph, Table
from permscope.numbers import shortened
from permscope_desktop.compute.naming import braced, describe_blocks
from permscope_desktop.compute.wording import counted, points_text
from permscope_desktop.export.limits import MAX_POINTS, SAMPLE, points_shown, table


def orbit_blocks(group: PermGroup) -> Iterator[Block]:
    found = analyse(group)
    for number, orbit in enumerate(found.orbits, 1):
        yield Heading(f"Orbit {number}: {counted(len(orbit.points), 'point')}")
        yield from _orbit(orbit)
    if found.further_orbits:
        yield Heading("Further orbits, not analysed")
        yield from table((), found.further_orbits, lambda points: (braced(points, MAX_POINTS),))
    if found.fixed_points:
        yield Paragraph(f"Fixed points: {points_text(found.fixed_points, MAX_POINTS)}")


def _orbit(orbit: OrbitSummary) -> Iterator[Block]:
    rows = [
        ("On the orbit", braced(orbit.points, points_shown(len(orbit.points))), *_orders(orbit.restriction))
    ]
    for system in orbit.block_systems:
        most = SAMPLE if len(orbit.points) <= MAX_POINTS else 3
        blocks = points_text([braced(block) for block in system.blocks[: most + 1]], most)
        rows.append((f"On {describe_blocks(system.blocks)}", blocks, *_orders(system.action)))
    yield Table(("Action", "Points", "Image's order", "Kernel's order"), rows)
    if not orbit.block_systems:
        yield Paragraph("The action is primitive: it has no block system but the trivial ones.")
    if orbit.more_block_systems:
        yield Paragraph(f"These are only the first {len(orbit.block_systems)} block systems found.")


def _orders(orders: MapOrders) -> tuple[str, str]:
    return shortened(orders.image), shortened(orders.kernel)
