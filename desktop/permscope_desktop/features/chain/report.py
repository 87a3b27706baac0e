"""The report's sections on the current group: the route to it, and its chain."""

from collections.abc import Iterator

from permscope.perm import Perm
from permscope_desktop.compute.naming import describe_recipe
from permscope_desktop.features.chain.compute import summary_with_images
from permscope_desktop.report.group import block_legend, group_blocks, perm_table
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import Block, Figure, Paragraph, Section
from permscope_desktop.report.snapshot import Snapshot


def sections(snapshot: Snapshot) -> Iterator[Section]:
    summary = summary_with_images(snapshot.explored, snapshot.state.node.base, snapshot.map)
    yield Section("Explored route", list(_route(snapshot)))
    yield Section(
        "Group",
        [
            *group_blocks(summary),
            Figure("permscope_desktop.widgets.pictures.orbit_lengths:on_paper", summary, 2),
        ],
    )


def _route(snapshot: Snapshot) -> Iterator[Block]:
    if route := snapshot.state.route:
        steps = list(enumerate([snapshot.title, *map(describe_recipe, route)]))
        yield from PAGE.table(("Step", "Group"), steps, lambda step: (str(step[0]), step[1]))
        yield Paragraph("The rest of this report is about the last of these groups. Its generators are:")
        yield from perm_table(
            ("Name", "Generator"),
            snapshot.explored.group.generators or {"": Perm()},
            PAGE,
            snapshot.explored.writer,
        )
        yield from block_legend(snapshot.explored.blocks)
