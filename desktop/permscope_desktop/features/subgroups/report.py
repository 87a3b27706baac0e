"""The report's section on the subgroups: their lattice and lists, the named ones, and the questions asked."""

from collections.abc import Iterator

from permscope.chains.group import PermGroup
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import LISTED_SECONDS, in_full, name_within
from permscope_desktop.compute.naming import describe_question
from permscope_desktop.compute.subgroups import Scope
from permscope_desktop.compute.wording import points_text
from permscope_desktop.document.questions import OrbitMaps, Question, is_complete
from permscope_desktop.document.state import GroupNode
from permscope_desktop.features.subgroups.compute.characteristic import characteristic_note
from permscope_desktop.features.subgroups.compute.questions import NAMED_HEADER, answer, list_named
from permscope_desktop.features.subgroups.compute.sections import list_blocks
from permscope_desktop.report.limits import PAGE
from permscope_desktop.report.outline import (
    Block,
    Heading,
    Listing,
    Paragraph,
    Section,
    TextTable,
    as_far_as_it_goes,
)
from permscope_desktop.report.snapshot import Snapshot

_MAX_GENERATORS = 60


def sections(snapshot: Snapshot) -> Iterator[Section]:
    yield Section("Subgroups", list(_blocks(snapshot.explored, snapshot.state.node)))


def _blocks(explored: Explored, node: GroupNode) -> Iterator[Block]:
    scope = explored.scope(node.names)
    yield from as_far_as_it_goes(list_blocks, explored, node.lattice)
    if node.names:
        yield Heading("Named subgroups")
        yield TextTable(NAMED_HEADER, list(list_named(scope)))
    for question in filter(is_complete, reversed(node.questions)):
        yield Heading(describe_question(question, node.names, 200))
        yield from as_far_as_it_goes(_answer, explored, scope, question)


def _answer(explored: Explored, scope: Scope, question: Question) -> Iterator[Block]:
    finding = answer(scope, question)
    note = characteristic_note(explored, finding.normal).sentence if finding.normal else ""
    yield Paragraph(f"{finding.verdict}. {finding.detail} {note}".rstrip())
    if isinstance(finding.value, PermGroup) and (name := in_full(name_within(finding.value, LISTED_SECONDS))):
        yield Paragraph(f"It is isomorphic to {name}.")
    if finding.lines:
        most = PAGE.points if isinstance(question, OrbitMaps) else _MAX_GENERATORS
        yield Listing(f"{finding.heading}: {points_text(finding.lines, most)}")
