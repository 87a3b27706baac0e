"""The report's sections on the elements."""

from collections.abc import Iterator

from permscope_desktop.features.elements.compute.subgroup import choose_subgroup
from permscope_desktop.report.outline import Block, Paragraph, Section, as_far_as_it_goes
from permscope_desktop.report.snapshot import Snapshot


def sections(snapshot: Snapshot) -> Iterator[Section]:
    if snapshot.state.node.elements.subgroup.strip():
        yield Section("Cosets", list(as_far_as_it_goes(_cosets, snapshot)))


def _cosets(snapshot: Snapshot) -> Iterator[Block]:
    node = snapshot.state.node
    yield Paragraph(choose_subgroup(snapshot.explored, node.names, node.elements.subgroup).facts)
