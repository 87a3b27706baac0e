"""The report's section on what the group is. Its other properties are in the section on structure."""

from collections.abc import Iterator

from permscope.numbers import rough
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.point_meanings import book_points
from permscope_desktop.features.overview.compute.automorphism_section import automorphism_sections
from permscope_desktop.features.overview.compute.facts import describe_cyclic
from permscope_desktop.features.overview.compute.ideas import PROPOSERS, try_out
from permscope_desktop.features.overview.compute.identity import judge_strength, plain_points
from permscope_desktop.report.group import name_blocks
from permscope_desktop.report.outline import Block, Heading, Paragraph, Section, TextTable, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot


def sections(snapshot: Snapshot) -> Iterator[Section]:
    yield Section("Overview", list(as_far_as_it_goes(_overview, snapshot)))
    yield from automorphism_sections(snapshot)


def _overview(snapshot: Snapshot) -> Iterator[Block]:
    explored, state = snapshot.explored, snapshot.state
    yield from name_blocks(name_within(explored.group))
    yield Paragraph(book_points(snapshot.source, state.route) or plain_points(explored))
    yield Paragraph(judge_strength(explored.group, state.node.base))
    yield TextTable((), [("Cyclic", describe_cyclic(explored))])
    if ideas := [idea for propose in PROPOSERS for idea in try_out(explored, propose)]:
        yield Heading("Maps worth trying")
        rows = [(idea.title, rough(idea.kernel_order), rough(idea.image_order)) for idea in ideas]
        yield TextTable(("Map", "Order of the kernel", "Order of the image"), rows)
